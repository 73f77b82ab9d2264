"""The Taplejung report's own figures, hand calculations, and what is refused."""

import json
import math

import pytest
from pytest import approx

from trailbridge import InputError, building
from trailbridge.core.solids import Material
from trailbridge.standards.taplejung import workshop

KN_PER_TONNE = 9.80665
UNSTATED = {"dead_kg_per_m": None, "full_kg_per_m": None}


def check_of(result, name):
    return next(each for each in result.data["checks"] if each["id"] == name)


def test_example_3_has_the_reports_cable(cabled):
    data = cabled().data
    assert data["horizontal_force_kn"] / KN_PER_TONNE == approx(18.5, abs=0.1)
    assert data["full_load_sag_m"] == approx(3.38, abs=0.015)
    assert data["left"]["forestay_deg"] == approx(15.1, abs=0.1)


@pytest.mark.parametrize(("saddle", "ratio"), [("steel", 0.224), ("stone", 0.503)])
def test_example_3_leans_on_its_tower_as_the_report_finds(cabled, saddle, ratio):
    assert cabled(towers={"saddle": saddle}).data["left"]["h_over_n"] == approx(ratio, abs=0.003)


def test_example_3_has_the_reports_tower_and_an_anchor_with_a_factor(cabled):
    result = cabled()
    assert result.passed and result.data["left"]["tower_m3"] == approx(24.5, abs=0.05)
    assert check_of(result, "left_tower_overturning")["value"] == approx(5.3, abs=0.05)
    assert 22.95 <= result.data["left"]["anchor_m3"] <= 23.3  # 23.0, to the next 50 mm of length


def test_a_load_under_the_guideline_warns_and_none_takes_the_guideline(cabled):
    assert any("300 kg/m²" in each for each in cabled().warnings)
    result = cabled(loads=UNSTATED, cables={"main": None})
    assert result.data["full_load_kg_per_m"] - result.data["dead_load_kg_per_m"] == approx(300 * 0.8)
    assert result.passed and not result.warnings


def test_a_narrow_walkway_takes_the_guidelines_least_load(cabled):
    data = cabled(loads=UNSTATED, bridge={"walkway_cm": 50}).data
    assert data["full_load_kg_per_m"] - data["dead_load_kg_per_m"] == approx(150)


@pytest.mark.parametrize(
    ("span_m", "sag_ratio", "cables", "kg_per_m"),
    [
        (78, 0.038, "4x19", 130),  # I 3, the worked one of Appendix III A
        # By hand: 14.8 t rises to 76.55 t, which stretches it by 0.00369 to a sag of 5.02 m.
        (87, 0.044, "2x44", 406),
        # 12.86 t rises to 101.57 t, which stretches it by 0.00399 to a sag of 3.13 m.
        (60, 0.035, "2x44 + 2x26", 707),
    ],
)
def test_existing_bridges_are_rated_by_appendix_3a(cabled, span_m, sag_ratio, cables, kg_per_m):
    result = cabled(
        bridge={"span": span_m, "sag": round(span_m * sag_ratio, 3)},
        loads={"dead_kg_per_m": 60, "full_kg_per_m": None},
        cables={"main": cables},
        towers={"height": None},
    )
    assert result.data["allowable_load_kg_per_m"] == approx(kg_per_m, rel=0.03)


def test_a_failing_bridge_is_rated_all_the_same(hung_file, cli):
    changes = {"bridge": {"span": 78, "sag": 2.964}, "loads": {"dead_kg_per_m": 60, "full_kg_per_m": None}}
    run = cli("check", hung_file("taplejung", **changes), "--json")
    data = json.loads(run.stdout)
    assert run.exit_code == 1 and data["allowable_load_kg_per_m"] == approx(130, abs=4)
    assert 'Use cables.main = "' in run.stderr


def test_at_its_rating_a_cable_is_at_a_third_of_its_strength(cabled):
    """4 × 138.7 mm² at 48 kg/mm²."""
    rated = cabled().data["allowable_load_kg_per_m"]
    found = cabled(loads={"full_kg_per_m": rated}).data["horizontal_force_kn"]
    assert found / KN_PER_TONNE == approx(554.8 * 0.048, rel=1e-3)


@pytest.mark.parametrize(("camber_m", "right_m"), [(0, 100), (0.15, 100), (-0.6, 101.2)])
def test_each_suspender_fills_the_gap_between_cable_and_walkway(cabled, camber_m, right_m):
    """S1 and the walkway: 85 from the cables' centre to the eye; then 100 of eye bolt, on a lip 1000 up."""
    data = cabled(bridge={"camber": camber_m}, right={"ground_level": right_m}).data
    first, last = data["left"]["tower_front_chainage_m"] + 1.5, data["right"]["tower_front_chainage_m"] - 1.5
    for each in data["suspenders"]:
        x, along = each["x_m"] / 50, (each["x_m"] - first) / (last - first)
        cable_m = 104.6 + (right_m - 100) * x - 4 * 3 * x * (1 - x) + 0.0095
        deck_m = 100 + (right_m - 100) * along + 4 * camber_m * along * (1 - along)
        assert each["between_eyes_mm"] == approx(1000 * (cable_m - deck_m) - 1185, abs=3.6)
        assert each["cut_mm"] - each["between_eyes_mm"] == 325
    assert len(data["suspenders"]) == math.ceil(last - first) - 1


def test_the_hoisting_sag_stretches_to_the_dead_load_sag(cabled):
    """The report's elongation equation, over the span's cable and both backstays."""
    data = cabled(loads=UNSTATED).data

    def length_m(sag_m):
        return 50 * (1 + 8 / 3 * (sag_m / 50) ** 2)

    def pull_kg(kg_per_m, sag_m):
        return kg_per_m * 50**2 / 8 / sag_m

    bare_m = data["hoisting_sag_m"]
    more_kg = pull_kg(data["dead_load_kg_per_m"], 3) - pull_kg(0.0094 * 554.8, bare_m)
    stretched_m = (length_m(3) - length_m(bare_m)) * 554.8 * 10500 / more_kg
    assert 50.5 + 2 * 8.4 < stretched_m < 50.5 + 2 * 12.2  # to the grips at least, and the deadmen at most
    assert data["hoisting_level_m"] == approx(104.6 - bare_m)


def test_new_rope_is_hoisted_higher(cabled):
    assert cabled(cables={"new": True}).data["hoisting_sag_m"] < cabled().data["hoisting_sag_m"] - 0.2


def test_hard_rock_takes_rods_and_soil_a_block(cabled):
    data = cabled(right={"ground": "hard-rock"}).data
    assert (data["left"]["drawing"], data["right"]["drawing"]) == ("AG1", "AR1")


@pytest.mark.parametrize(
    ("changes", "failing", "mend"),
    [
        ({"towers": {"height": 4.0}}, "shortest_hanger", "Raise the towers by 0.38 m"),
        ({"bridge": {"camber": 2.0}}, "shortest_hanger", "off the sag or the camber"),
        ({"site": {"high_flood_level": 96.0}}, "freeboard", "Raise the walkway by 1.15 m"),
        ({"cables": {"main": "2x19"}}, "cable_safety_factor", 'Use cables.main = "2x26"'),
        ({"left": {"anchor_level": 103.5}}, "left_anchor_clearance", "Flatten towers.backstay_deg"),
    ],
)
def test_a_failure_says_what_would_work(hung_file, cli, changes, failing, mend):
    run = cli("check", hung_file("taplejung", **changes), "--json")
    assert run.exit_code == 1 and mend in run.stderr
    assert failing in {each["id"] for each in json.loads(run.stdout)["checks"] if each["status"] == "fail"}


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"bridge": {"span": 150}}, "from 10 to 120 m"),
        ({"bridge": {"sag": 9}}, "from 1.00 to 6.25 m"),
        ({"cables": {"main": "4x20"}}, "19, 26, 32, 44 mm"),
        ({"loads": {"full_kg_per_m": 30}}, "includes the dead load"),
        ({"left": {"anchor": "rods"}}, "needs hard rock"),
        ({"site": {"min_freeboard": 3}}, "min_freeboard_reason"),
        ({"towers": {"width": 1.2}}, "needs 1.65 m or more"),
    ],
)
def test_bad_input_is_named(cabled, changes, words):
    with pytest.raises(InputError, match=words):
        cabled(**changes)


def test_soft_rock_is_billed_as_rock_and_gravel_as_soil(hung_file):
    design = building.designed(hung_file("taplejung", left={"ground": "soft-rock"})).design
    assert [list(workshop.bill(bank).excavation_m3) for bank in design.banks] == [
        [Material.ROCK],
        [Material.SOIL],
    ]
