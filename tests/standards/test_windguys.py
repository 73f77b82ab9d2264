import math

import pytest
from pytest import approx

from trailbridge.mechanics.stays import stay_levels_m

SOIL, HARD, SOFT = (f'ground = "{name}"' for name in ("sandy-soil", "hard-rock", "soft-rock"))


@pytest.mark.parametrize(
    ("left", "right", "cable_mm", "wanted"),
    [
        (SOIL, SOIL, 26, "51 51"),
        (SOIL, SOIL, 32, "53 53"),
        (SOIL, HARD, 26, "51 57"),
        (SOFT, SOIL, 32, "58 53"),
        (HARD, SOFT, 26, "57 52"),
        (SOFT, HARD, 32, "58 54"),
    ],
)
def test_anchors_follow_the_handbooks_tables(checked, left, right, cable_mm, wanted):
    result = checked(120, 70, left, right, f"[windguys]\ncable_mm = {cable_mm}")
    assert result.passed
    assert [result.data[side]["windguy"]["drawing"] for side in ("left", "right")] == [
        f"{n}Acon" for n in wanted.split()
    ]


def test_there_are_none_without_the_table(checked):
    data = checked(60, 70, SOIL).data
    assert data["windguys"] is None and [each["role"] for each in data["cables"]] == [
        "handrail",
        "walkway",
        "fixation",
    ]


def test_the_default_layout(checked):
    data = checked(60, 70, SOIL, SOIL, "[windguys]").data
    ties, anchor = data["windguys"]["ties"], data["left"]["windguy"]
    assert (anchor["chainage_m"], anchor["offset_m"]) == (0.75, 8.0)
    assert [tie["crossbeam"] for tie in ties] == list(range(7, 56, 6))
    assert [tie["offset_m"] for tie in ties] == approx(
        [2 + 6 * ((tie["chainage_m"] - 30) / 29.25) ** 2 for tie in ties], abs=1e-3
    )
    # H = 0.5 × 58.5² / (8 × 6) = 35.65 kN, and the end length leans 0.37 in plan.
    assert data["windguys"]["max_tension_kn"] == approx(35.65 * math.hypot(1, 0.37), rel=0.01)
    cut = {each["role"]: each for each in data["cables"]}
    assert cut["windtie"]["cutting_length_m"] == approx(sum(tie["cutting_length_m"] for tie in ties))
    assert 3 < cut["windguy"]["cutting_length_m"] - (58.5 + 8 * 36 / (3 * 58.5)) < 6


@pytest.mark.parametrize(
    ("span_m", "keys", "check"),
    [
        (120, "sag = 4", "windguy-safety-factor"),
        (120, "sag = 30\ntie_spacing = 12", "clamp-slip"),
        (20, "sag = 0.2", "left-windguy-room"),
    ],
)
def test_a_poor_layout_fails(checked, span_m, keys, check):
    data = checked(span_m, 106, SOIL, SOIL, f"[windguys]\n{keys}").data
    assert check in [each["id"] for each in data["checks"] if each["status"] == "fail"]


def test_ties_are_spaced_in_whole_bays_and_the_user_is_told(checked):
    result = checked(60, 70, SOIL, SOIL, "[windguys]\ntie_spacing = 4.5")
    first, second, *_ = result.data["windguys"]["ties"]
    assert second["crossbeam"] - first["crossbeam"] == 4 and "taken as 4 m" in result.warnings[0]


def test_one_tie_and_two_lengths_share_a_node():
    # 2 × (10 / 5) z + 1 × (z − 3) + 0.2 × 5 = 0
    assert stay_levels_m([0, 5, 10], (0, 0), [3], [1], 10, 0.2) == approx([0, 0.4, 0])


def test_an_untied_stay_hangs_in_a_parabola():
    levels_m = stay_levels_m(range(0, 41, 10), (0, 4), [0] * 3, [0] * 3, 20, 0.1)
    assert levels_m[2] == approx(2 - 0.1 * 40**2 / (8 * 20))
