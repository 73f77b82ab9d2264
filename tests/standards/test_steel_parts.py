import pytest
from pytest import approx

from trailbridge.standards.sstb import catalogue, selection, walkway_checks
from trailbridge.standards.sstb.cables import Span, tabled_combination
from trailbridge.standards.sstb.saddles import foundation_steel
from trailbridge.standards.sstb.walkway import Walkway


def steel(block, walkway_cm, span_m):
    anchor = catalogue.make_anchor(
        selection.anchor_types()[block], walkway_cm, tabled_combination(span_m, walkway_cm)
    )
    return foundation_steel(anchor, True, "left")


@pytest.mark.parametrize(("walkway_cm", "spacer_kg", "bar_kg"), [(70, 2.73, 3.32), (106, 3.81, 3.95)])
def test_the_masses_of_the_handbooks_example(walkway_cm, spacer_kg, bar_kg):
    drawing = steel("2S", walkway_cm, 60)
    assert (drawing.part("Spacer").unit_mass_kg, drawing.part("Beam bar").unit_mass_kg) == (spacer_kg, bar_kg)
    grips = [drawing.part(f"Grip for the {role} cable") for role in ("handrail", "walkway")]
    assert [(part.count, part.mass_kg) for part in grips] == [(10, 11.00), (12, 15.60)]


@pytest.mark.parametrize(
    ("block", "span_m", "number"),
    [
        ("1F", 30, "20D2"),
        ("3S", 110, "20D4"),
        ("2FRD", 110, "20D4S"),
        ("1FRD", 80, "60D2"),
        ("2HRS", 110, "60D4"),
    ],
)
def test_each_family_has_its_steel_drawing(block, span_m, number):
    assert steel(block, 70, span_m).number == number


def test_four_cables_take_wide_saddles_and_twice_the_grips():
    drawing = steel("3S", 70, 110)
    names = ("Saddle plate", "Wide saddle plate", "Cable guide", "Grip for the walkway cable")
    assert [drawing.part(name).count for name in names] == [2, 2, 2 * 2 + 2 * 3, 4 * 6]


@pytest.mark.parametrize(
    ("walkway_cm", "span_m", "number", "most_kg"),
    [(70, 40, "02D", 42), (70, 110, "02D4", 42), (106, 40, "03D", 57), (106, 110, "03D4", 57)],
)
def test_each_walkway_is_within_its_mass_and_stresses(walkway_cm, span_m, number, most_kg):
    walkway = Walkway(Span(span_m, 0, walkway_cm, tabled_combination(span_m, walkway_cm)))
    assert walkway.crossbeam.number == number and 0.9 * most_kg < walkway.kg_per_m <= most_kg
    assert {check.status for check in walkway_checks.all_checks(walkway)} == {"pass"}


@pytest.mark.parametrize("span_m", [15, 33.3, 70, 84, 119.9])
def test_panels_cover_the_deck_along_the_cable(span_m):
    walkway = Walkway(Span(span_m, 0, 106, tabled_combination(span_m, 106)))
    sag_m = walkway.span.dead.sag_m
    assert walkway.deck.length_mm / 1000 == approx(span_m + 8 * sag_m**2 / (3 * span_m) - 2 * 0.57, abs=0.03)
    for row in walkway.deck.rows:
        assert sum(panel.length_mm + 20 for panel in row) == approx(walkway.deck.length_mm)
        assert 200 < row[-1].length_mm <= 2230
