"""Siting checks, walls, steps and drains, on plain ground whose answers can be seen."""

import math

import pytest
from pytest import approx

import trailbridge
from trailbridge.standards.suspended import stairs
from trailbridge.standards.suspended.data import GROUNDS
from trailbridge.standards.suspended.site import BankSite
from trailbridge.standards.suspended.walls import wall_behind
from trailbridge.survey.profile import Profile, Station


@pytest.fixture
def surveyed(stated, tmp_path):
    """The left tower's front is at chainage 0.75, and assumes ground at 98.7 (soil) or 99.1 (rock)."""

    def check(ground, hill_deg=0, foot_m=98.7, edge_m=4.0, bed_m=30.0, span_m=60, keys=""):
        points = [
            (-40, foot_m + 40.75 * math.tan(math.radians(hill_deg))),
            (0.75, foot_m),
            (edge_m, foot_m - 1),
        ]
        points += [
            (edge_m + 1, foot_m - 2),
            (bed_m, 84),
            (span_m - 3, 98),
            (span_m - 0.75, 99.1),
            (span_m + 30, 99.1),
        ]
        (tmp_path / "ground.csv").write_text(
            "chainage,level\n" + "".join(f"{x},{z:.3f}\n" for x, z in points)
        )
        path = stated(span_m, 70, f'ground = "{ground}"\nsaddle_chainage = 0\n{keys}')
        path.write_text(path.read_text().replace("[site]", '[site]\nsurvey = "ground.csv"'))
        result = trailbridge.check(path)
        return result, {
            each["id"].removeprefix("left-"): each
            for each in result.data["checks"]
            if each["bank"] != "right"
        }

    return check


@pytest.mark.parametrize(
    ("site", "name", "value", "status"),
    [
        ({}, "edge", 3.25, "pass"),
        ({"edge_m": 3.7}, "edge", 2.95, "fail"),
        ({"bed_m": 22.0}, "slope-line", math.degrees(math.atan(14.7 / 21.25)), "pass"),
        ({"bed_m": 21.5}, "slope-line", math.degrees(math.atan(14.7 / 20.75)), "fail"),
        ({"foot_m": 98.4, "hill_deg": 15}, "fill", 0.3, "pass"),
        ({"foot_m": 98.35, "hill_deg": 15}, "fill", 0.35, "fail"),
        # The toe is 0.6 m further down a fall of 1 in 3.25, and the base is at 98.0.
        ({}, "toe", 0.7 - 0.6 / 3.25, "pass"),
        ({"foot_m": 98.4, "hill_deg": 15, "edge_m": 1.75}, "toe", -0.2, "warning"),
        ({"foot_m": 100.3}, "cut", 1.6, "warning"),
        ({"foot_m": 100.3}, "ground-clearance", None, "fail"),
    ],
)
def test_siting(surveyed, site, name, value, status):
    check = surveyed("gravelly-soil", **site)[1][name]
    assert check["status"] == status and (value is None or check["value"] == approx(value, abs=0.001))


@pytest.mark.parametrize(
    ("site", "anchor"),
    [
        ({"hill_deg": 9.9}, "4F"),
        ({"hill_deg": 10.1}, "1S"),
        ({"foot_m": 97.7}, "5F"),
        ({"foot_m": 96.7}, "6F"),
    ],
)
def test_the_survey_decides_topography_and_tower_height(surveyed, site, anchor):
    assert surveyed("gravelly-soil", **site)[0].data["left"]["anchor"] == anchor


def test_under_a_steep_hill_a_larger_block_is_taken_with_a_warning_unless_one_is_stated(surveyed):
    result, _ = surveyed("silty-soil", hill_deg=28)
    assert (
        result.passed
        and result.data["left"]["anchor"] in ("2S", "3S")
        and "tables' 1S fails" in result.warnings[0]
    )
    assert surveyed("silty-soil", hill_deg=28, keys='anchor = "1S"')[1]["block-sliding"]["status"] == "fail"


@pytest.mark.parametrize(
    ("ground", "hill_deg", "wall"),
    [
        ("gravelly-soil", 0, None),
        ("gravelly-soil", 25, "retaining"),
        ("gravelly-soil", 36, "breast"),
        ("weathered-rock", 25, "breast"),
        ("fractured-rock", 25, "breast"),
        ("hard-rock", 25, None),
    ],
)
def test_the_ground_decides_the_wall(surveyed, ground, hill_deg, wall):
    assert surveyed(ground, hill_deg)[0].data["left"]["wall"] == wall


@pytest.mark.parametrize(
    ("ground", "face_m", "wanted"),
    [
        # Height with 0.5 m of foundation; top; base at 0.7, 0.29 and 0.55 of the height; material.
        ("sandy-soil", 2.5, (3000, 600, 2100, "Dry stone")),
        ("soft-rock", 4.5, (5000, 500, 1450, "Dry stone")),
        ("soft-rock", 6.5, (7000, 500, 3850, "Stone masonry 1:6")),
    ],
)
def test_wall_sizes(ground, face_m, wanted):
    site = BankSite("right", GROUNDS[ground], 0, 0, Profile(tuple(Station(x, face_m) for x in (-9, 0, 50))))
    wall = wall_behind((6000, 0), site)
    assert (wall.height_mm, wall.top_mm, wall.base_mm, wall.material.value) == approx(wanted)


def test_the_hill_at_tokre_ghat_has_a_wall_and_a_drain(tokre):
    assert all(words in tokre.words["SO"] for words in ("retaining wall", "Drain 300 × 300"))
    assert all(words in tokre.words["QTY"] for words in ("Steps and wall: Dry stone", "Open catch drain"))


@pytest.mark.parametrize(
    ("drop_mm", "treads", "rise_mm"), [(300, 0, 0), (350, 1, 175), (2875, 16, 2875 / 17)]
)
def test_steps_have_equal_risers(drop_mm, treads, rise_mm):
    line = stairs.flight((0, 0), lambda _: -drop_mm)
    assert [z for _, z in line[1::2]] == approx([-rise_mm * (n + 1) for n in range(treads)])
