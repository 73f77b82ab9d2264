"""The tables are typed again here from §3.3.4 B and §3.3.5, by the last span of each row."""

import pytest

from trailbridge.standards.sstb import selection
from trailbridge.standards.sstb.cables import tabled_combination
from trailbridge.standards.suspended.data import GROUNDS

SOILS = ("gravelly-soil", "sandy-soil", "silty-soil")
# Width, then for each last span the block behind a 2.4, 3.4 and 4.4 m tower. "a/b/c" is by soil.
FLAT = {
    70: {45: "1F 2F 3F", 90: "4F 5F 6F", 120: "7F 8F 9F"},
    106: {
        30: "1F 2F 3F",
        60: "4F 5F 6F",
        75: "7F 8F 9F",
        90: "10F 8F 11F",
        105: "12F 8F 13F",
        120: "12F/14F/14F 15F 13F",
    },
}
SLOPE = {
    70: {60: "1S", 90: "2S", 120: "3S"},
    106: {40: "1S", 60: "2S", 75: "3S", 90: "4S/5S/6S", 105: "7S/7S/8S", 120: "8S/8S/9S"},
}
# Single and double drums.
HARD = {70: {90: "1HRS 1HRD", 120: "2HRS 2HRD"}, 106: {60: "1HRS 1HRD", 120: "2HRS 2HRD"}}
FRACTURED = {70: {90: "1FRS 1FRD", 120: "2FRD 2FRD"}, 106: {60: "1FRS 1FRD", 120: "2FRD 2FRD"}}
CABLES = {
    70: {50: "2 Ø26 + 2 Ø26", 90: "2 Ø26 + 2 Ø32", 100: "2 Ø26 + 4 Ø26", 120: "2 Ø26 + 4 Ø32"},
    106: {
        40: "2 Ø26 + 2 Ø26",
        60: "2 Ø26 + 2 Ø32",
        75: "2 Ø26 + 4 Ø26",
        105: "2 Ø26 + 4 Ø32",
        120: "2 Ø32 + 4 Ø32",
    },
}


def both_sides(table):
    """Each row at its first span, 0.1 m past the row before, and at its last."""
    return [
        (width, span, row)
        for width, rows in table.items()
        for before, (last, row) in zip([14.9, *rows], rows.items(), strict=False)
        for span in (round(before + 0.1, 1), last)
    ]


def by_soil(cell, soil):
    return (cell.split("/") * 3)[SOILS.index(soil)]


@pytest.mark.parametrize(("width", "span", "row"), both_sides(FLAT))
@pytest.mark.parametrize("soil", SOILS)
def test_flat_ground(width, span, row, soil):
    found = [selection.select(span, width, GROUNDS[soil], "flat", tower).block for tower in (2.4, 3.4, 4.4)]
    assert found == [by_soil(cell, soil) for cell in row.split()]


@pytest.mark.parametrize(("width", "span", "row"), both_sides(SLOPE))
@pytest.mark.parametrize("soil", [*SOILS, "weathered-rock"])
def test_hill_slope(width, span, row, soil):
    wanted = by_soil(row, soil.replace("weathered-rock", "silty-soil"))
    assert selection.select(span, width, GROUNDS[soil], "slope", 2.4).block == wanted


@pytest.mark.parametrize(
    ("ground", "width", "span", "row"),
    [
        (ground, *each)
        for ground, table in (("hard-rock", HARD), ("fractured-rock", FRACTURED), ("soft-rock", FRACTURED))
        for each in both_sides(table)
    ],
)
def test_rock(ground, width, span, row):
    found = [
        selection.select(span, width, GROUNDS[ground], "flat", 2.0, drums).block
        for drums in ("single", "double")
    ]
    assert found == row.split()


@pytest.mark.parametrize(("width", "span", "row"), both_sides(CABLES))
def test_cables(width, span, row):
    assert str(tabled_combination(span, width)) == row


def test_drawing_numbers_and_cable_counts_are_those_of_the_drawing_list():
    wanted = {f"{n}F": 20 + n for n in range(1, 16)} | {f"{n}S": 40 + n for n in range(1, 10)}
    wanted |= dict(zip(["1HRS", "2HRS", "1HRD", "2HRD", "1FRS", "1FRD", "2FRD"], range(61, 68), strict=True))
    two_cables = {*range(21, 27), 41, 42, 61, 63, 65, 66}
    found = {block: (kind.drawing, kind.walkway_cables) for block, kind in selection.anchor_types().items()}
    assert found == {block: (f"{n}Dcon", 2 if n in two_cables else 4) for block, n in wanted.items()}
