"""On a survey."""

import b2p_bridges
import pytest
from pytest import approx

import trailbridge
from trailbridge import InputError

# Level terraces at 100, which end 4 and 46 m along in banks that are steeper than 35°.
VALLEY = [(-40, 100), (4, 100), (7, 97), (22, 94), (28, 94), (43, 97), (46, 100), (90, 100)]
PLACED = {
    "span = 60.0\n": "",
    "ground_level = 100.0\n": "",
    "ground_level = 102.0\n": "",
    "[site]": '[site]\nsurvey = "s.csv"',
}


@pytest.fixture
def sited(checked, tmp_path):
    def run(points=VALLEY, edits=None, **pegs):
        rows = sorted([*((x, z, "") for x, z in points), *((x, 100, name) for name, x in pegs.items())])
        (tmp_path / "s.csv").write_text(
            "point,chainage,level\n" + "".join(f"{n},{x},{z}\n" for x, z, n in rows)
        )
        return checked(PLACED | (edits or {}))

    return run


def fronts(result):
    return [result.data[side]["tower_front_chainage_m"] for side in ("left", "right")]


def test_the_towers_stand_as_near_as_the_edge_rule_allows(sited):
    result = sited()
    assert result.passed and fronts(result) == approx([1, 49], abs=0.25) and fronts(result)[0] <= 1
    assert result.data["left"]["drawing"] == "1G60" and not any(
        e["status"] == "not-checked" for e in result.data["checks"]
    )


def test_a_higher_flood_takes_more_tiers(sited):
    """At 51 m the sag is 2.55, so one tier leaves 98.85 less the flood."""
    result = sited(edits={"= 96.5": "= 97.6"})
    assert result.passed and result.data["left"]["tiers"] == result.data["right"]["tiers"] == 2


def test_lawful_points_l_and_r_are_the_foundations_fronts(sited):
    result = sited(L=0.3, R=49.4)
    assert (
        fronts(result) == approx([0.3, 49.4])
        and result.data["span_m"] == approx(49.1 + 2.8)
        and not result.warnings
    )


def test_points_that_are_too_near_the_edge_are_moved_with_a_warning(sited):
    result = sited(L=3.0, R=50.5)
    assert (
        result.passed
        and fronts(result)[0] <= 1
        and "moved from the survey's points L and R" in result.warnings[0]
    )


def test_a_stated_saddle_or_span_is_kept(sited):
    assert sited(edits={"# tiers = 1": "saddle_chainage = -3.3"}).data["left"]["saddle_chainage_m"] == -3.3
    assert sited(edits={"nailers": "span = 55.1\nnailers"}).data["span_m"] == 55.1


def test_a_river_that_is_too_wide_fails_and_says_so(sited):
    result = sited([(x + 90 * (x > 25), z) for x, z in VALLEY])
    assert "No placement with a span of 20 to 120 m" in result.failures[0]


def test_a_survey_that_stops_under_the_ramp_is_refused(sited):
    with pytest.raises(InputError, match="stops short of the left anchor"):
        sited(
            [(-5, 100), *VALLEY[1:]],
            {"# tiers = 1": "saddle_chainage = -1", "[cables]": "saddle_chainage = 51\n[cables]"},
        )


def test_on_a_hill_the_ramp_is_raised_to_meet_the_ground(sited):
    left = sited([(-40, 104.2), (2, 100), *VALLEY[1:]]).data["left"]
    back_m = left["saddle_chainage_m"] - 10.55
    assert left["ramp_raised_m"] > 0 and left["levels_m"]["top"] == approx(100 + (2 - back_m) / 10, abs=0.03)


def test_random_bridges_keep_the_manuals_rules_and_reach_every_anchor(tmp_path):
    results = [trailbridge.check(b2p_bridges.write_bridge(seed, tmp_path)) for seed in range(30)]
    assert [
        (n, e.failures, b2p_bridges.faults(e.data))
        for n, e in enumerate(results)
        if e.failures or b2p_bridges.faults(e.data)
    ] == []
    assert len({each.data[side]["drawing"] for each in results for side in ("left", "right")}) == 8
