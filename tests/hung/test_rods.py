"""The chapter's eight bridges, the balance of every joint, and what is refused."""

import math

import hung_bridges
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

import trailbridge
from trailbridge import InputError
from trailbridge.mechanics.funicular import Hanging
from trailbridge.mechanics.stiffened import Stiffened
from trailbridge.standards.rod_suspension.data import RODS

KN_PER_LB, M_PER_FT = 0.0044482216, 0.3048


def pounds(result, role="main"):
    return [each["force_kn"] / KN_PER_LB for each in result.data["rods"] if each["role"] == role]


@pytest.mark.parametrize(
    ("feet", "rods", "wanted"),
    [
        (40, {"left_deg": 45, "right_deg": 45}, [1980, 1980]),
        (40, {"left_deg": 30, "right_deg": 30}, [2800, 2800]),
        (40, {"left_deg": 66.2, "right_deg": 66.2}, [1530, 1530]),
        # Bridges 4 and 6 have no printed forces. H = Σ loads / (tan α + tan β).
        (40, {"left_deg": 45, "right_deg": 15}, [3123, 2286]),
        (40, {"left_deg": 45, "right_deg": -10}, [4807, 3452]),
        (60, {"left_deg": 45, "right_deg": 45}, [3960, 2800, 3960]),
        (60, {"left_deg": 45, "right_deg": 30}, [5021, 3629, 4099]),
        (80, {"max_force": "5940 lb"}, [5940, 4428, 4428, 5940]),
        (100, {"max_force": "9900 lb", "slope_deg": {"R3": 0}}, [9900, 8631, 8164, 8631, 9900]),
    ],
    ids=["1", "2", "3", "4a", "4b", "5", "6", "7", "8"],
)
def test_the_chapters_bridges(rodded, feet, rods, wanted):
    result = rodded(feet, rods=rods)
    assert pounds(result) == approx(wanted, abs=1) and result.passed
    assert pounds(result, "hanger") == approx([2800] * (len(wanted) - 1), abs=0.1)


def test_the_half_inch_rod_is_corrected():
    rod = next(each for each in RODS if each.diameter_mm == approx(12.7))
    assert rod.allowable_kn / KN_PER_LB == approx(12960)


def test_the_anchors_positions_give_bridge_5(rodded):
    """45° over a 20 ft bay, from joints 8 ft up."""
    result = rodded(
        60, rods={"lowest_joint": "8 ft"}, left={"anchor_height": "28 ft"}, right={"anchor_height": "28 ft"}
    )
    assert pounds(result) == approx([3960, 2800, 3960], abs=1)
    assert [each["height_m"] / M_PER_FT for each in result.data["joints"]] == approx([8, 8])


def test_metres_give_the_same_bridge_as_feet(rodded):
    rods = {"left_deg": 45, "right_deg": 30}
    metric = rodded(
        bridge={"span": 18.288, "bay": 6.096, "deck_width": 1.2192}, loads={"total": "3.35162 kPa"}, rods=rods
    )
    assert (
        pounds(metric) == approx(pounds(rodded(60, rods=rods)), rel=5e-4) and metric.data["units"] == "metric"
    )


@given(
    st.lists(st.tuples(st.floats(2, 7), st.floats(1, 40)), min_size=2, max_size=12),
    st.floats(10, 70),
    st.floats(-5, 70),
)
def test_every_joint_balances(bays, left_deg, right_deg):
    places, loads = [0, *np.cumsum([length for length, _ in bays])], [load for _, load in bays[1:]]
    line = Hanging(places, loads)
    form = line.solved([line.slope(0, -left_deg), line.slope(-1, right_deg)], 2.5)
    points = np.array(form.points_m)
    pulls = [
        force * (end - start) / math.dist(start, end)
        for force, start, end in zip(form.forces_kn, points, points[1:], strict=False)
    ]
    for load, before, after in zip(loads, pulls, pulls[1:], strict=False):
        assert after - before == approx([0, load], abs=1e-6)
    assert (form.angles_deg[0], form.angles_deg[-1], points[1:-1, 1].min()) == approx(
        (-left_deg, right_deg, 2.5), abs=1e-6
    )


@pytest.mark.parametrize("seed", range(12))
def test_every_joint_of_a_whole_design_balances(seed, tmp_path):
    """From the coordinates and forces of design.json alone, which are rounded."""
    data = trailbridge.check(hung_bridges.write_rod_suspension(seed, tmp_path)).data
    left, right = ((data[side]["pin_x_m"], data[side]["pin_height_m"]) for side in ("left", "right"))
    points = np.array([left, *((each["x_m"], each["height_m"]) for each in data["joints"]), right])
    forces = [each["force_kn"] for each in data["rods"]]
    for n in range(1, len(points) - 1):
        ways = [(points[m] - points[n]) / math.dist(points[m], points[n]) for m in (n - 1, n + 1)]
        assert forces[2 * n - 2] * ways[0] + forces[2 * n] * ways[1] == approx(
            [0, forces[2 * n - 1]], abs=2e-3
        )


def test_a_beam_on_one_unyielding_hanger_is_a_two_span_beam():
    """Under an even load w, the middle takes 1.25 w L, and the moment there is w L² / 8."""
    found = Stiffened([0, 6, 12], [6 * 2.0], 5000, 0).envelope(2.0, [0], 0)
    assert (found.share, found.moment_knm, found.bearing_kn) == approx(
        (1.25, 2 * 36 / 8, 0.375 * 12), rel=0.003
    )


def test_a_crowd_on_one_of_two_spans_lifts_the_far_end():
    """By w L / 16."""
    assert Stiffened([0, 6, 12], [12], 5000, 0).envelope(0, [0], 2.0).lifting_kn == approx(12 / 16, rel=0.01)


SLOPES = {"left_deg": 45, "right_deg": 45}


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({}, "left open. State rods.max_force, or both"),
        ({"rods": {"left_deg": 45}}, "left open by rods.left_deg.*State 1 more of"),
        (
            {"rods": SLOPES | {"max_force": "3000 lb"}},
            "max_force is 3,000 lb, which contradicts.*State 3,960 lb",
        ),
        ({"rods": SLOPES | {"slope_deg": {"R2": 10}}}, "R2 is 10.0°, which contradicts.*State 0.0°"),
        ({"rods": {"max_force": "2000 lb"}}, "no form has less than 2,800 lb"),
        ({"rods": {"slope_deg": {"R9": 0}}}, "R1 to R3"),
        ({"rods": SLOPES | {"main": "0.3 in"}}, "a rod of the table"),
    ],
)
def test_conditions_that_settle_no_form_are_named(rodded, changes, words):
    with pytest.raises(InputError, match=words):
        rodded(60, **changes)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"rods": {"left_deg": -20, "right_deg": -20}}, "would be in compression"),
        ({"rods": SLOPES, "left": {"anchor_height": "15 ft"}}, "below the deck: joint J"),
        ({"rods": {"left_deg": 2, "right_deg": 2}}, "rods.max_force"),
        ({"rods": SLOPES | {"lowest_joint": "1 ft"}}, "too short for its fittings. Raise the joints by"),
        ({"rods": SLOPES | {"main": "0.25 in"}}, "State a larger rods.main"),
    ],
)
def test_a_form_that_cannot_stand_fails_with_its_remedy(hung_file, cli, changes, words):
    run = cli("check", hung_file("rod-suspension", bridge={"span": "60 ft"}, **changes))
    assert run.exit_code == 1 and words in run.stderr


def test_the_beams_bearing_on_a_sill_is_checked(rodded):
    """Two bays of l on a spring, whose share of a rigid prop's force is k."""
    data = rodded(40, rods=SLOPES | {"main": "0.375 in", "hanger": "0.375 in"}).data
    bay_m, half_m = 20 * M_PER_FT, 2 * M_PER_FT
    dead, total = data["dead_load_kpa"] * half_m, 70 * KN_PER_LB / M_PER_FT**2 * half_m
    # Four plies, 0.67 × 203.2 by 400.4 mm. Two rods of l √2 take 1 / √2; the hanger is 8 ft + 35 in long.
    beam = (2 * bay_m) ** 3 / 48 / (6900 * 0.67 * 203.2 * 400.4**3 / 12e9)
    rods = (bay_m * math.sqrt(2) + 3.327) / (193 * math.pi / 4 * 9.525**2)
    k = beam / (beam + rods)
    # A load ξ l from the far sill puts ξ / 2 − k (3 ξ − ξ³) / 4 on this one: it lifts up to ξ² = 3 − 2 / k.
    crowd = bay_m * (1 - 5 * k / 8 + k * (3 - 2 / k) ** 2 / 16)
    force_kn = 3 / 8 * dead * bay_m + (total - dead) * crowd + total * M_PER_FT  # with 1 ft past the sill
    check = {each["id"]: each for each in data["checks"]}["sill_bearing"]
    assert data["plies"] == 4 and k > 2 / 3
    assert check["value"] == approx(1000 * force_kn / 203.2**2, rel=0.005)
    assert (check["limit"], check["source"], check["status"]) == (1.95, "assumed", "pass")
