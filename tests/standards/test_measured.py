import pytest

import trailbridge
from trailbridge import InputError


@pytest.fixture
def measured(bridge_file):
    def write(**values):
        path = bridge_file()
        lines = (f"{key} = {value}" for key, value in values.items())
        path.write_text("\n".join([path.read_text(encoding="utf-8"), "[measured]", *lines]), encoding="utf-8")
        return path

    return write


def statuses(data):
    return {each["id"]: each["status"] for each in data["checks"]}


def test_the_hoisting_level_is_worked_again_and_ch_shows_both(measured, only_sheets, read_set, tmp_path):
    only_sheets("CH")
    path = measured(span=70.3, left_saddle_level=100.85, right_saddle_level=100.50)
    found = read_set(trailbridge.build(path, tmp_path).pdf.parent)
    # §6.7.1: bh = 0.95 × 70.3 / 20 = 3.33925; fmin = (13.357 − 0.35)² / 53.428 = 3.16654.
    assert found.data["hoisting_level_m"] == pytest.approx(100.50 - 3.16654, abs=1e-4)
    assert (found.data["span_m"], found.data["measured"]["span_m"]) == (70, 70.3)
    for pair in ("70.00 70.30", "100.80 100.85", "100.55 100.50", "97.35 97.33"):
        assert pair in found.words["CH"]


def test_what_is_not_measured_is_as_designed_and_the_steel_stays(measured, bridge_file):
    designed = trailbridge.check(bridge_file()).data
    data = trailbridge.check(measured(span=70.3)).data
    # fmin = (13.357 − 0.25)² / 53.428 = 3.21542.
    assert data["hoisting_level_m"] == pytest.approx(100.55 - 3.21542, abs=1e-4)
    assert all(data[key] == designed[key] for key in ("cables", "steel_kg", "deck", "left", "right"))


def test_the_checks_run_again(measured):
    # 0.3 m lower on both banks leaves 4.82 m of the design's 5.12 m.
    result = trailbridge.check(measured(left_saddle_level=100.50, right_saddle_level=100.25))
    (failure,) = result.failures
    assert "Freeboard, as built" in failure and "4.82" in failure


def test_towers_far_from_the_design_get_a_warning_and_short_steel_is_found(measured):
    assert statuses(trailbridge.check(measured(span=70.3)).data)["measured-difference"] == "pass"
    found = statuses(trailbridge.check(measured(span=80)).data)
    assert [found[f"measured-{each}"] for each in ("difference", "deck", "cable-length")] == [
        "warning",
        "warning",
        "fail",
    ]


def test_a_span_that_cannot_be_this_bridges_is_refused(measured):
    with pytest.raises(InputError, match=r"measured\.span = 7\.03"):
        trailbridge.check(measured(span=7.03))


def test_ch_does_not_pass_a_designed_value_for_a_measured_one(measured, only_sheets, read_set, tmp_path):
    only_sheets("CH")
    found = read_set(trailbridge.build(measured(span=70.3, left_saddle_level=100.85), tmp_path).pdf.parent)
    assert "100.55 Not measured: 100.55" in found.words["CH"] and "100.80 100.85" in found.words["CH"]
    assert found.data["measured"]["right_saddle_level_m"] is None


def test_the_windguys_weight_hangs_on_the_measured_span(checked):
    soil, more = 'ground = "sandy-soil"', "[windguys]\n[measured]\nspan = 62\nright_saddle_level = 100.4"
    found = {each["id"]: each for each in checked(60, 70, soil, soil, more).data["checks"]}
    # Windguys, ties and clamps, as made for 60 m, are 324.8 + 57.9 + 94.8 kg: 0.0755 kN/m over 62 m.
    # w = 0.41 + 0.1238 + 0.0755 + 0.7 × (3 + 50 / 62) = 3.274 kN/m stretches the sag from 3.10 to 3.577 m.
    # T = 3.274 × 62² / (8 × 3.577) × √(1 + (14.71 / 62)²) = 452.0 kN.
    check = found["windguy-weight"]
    assert check["value"] == pytest.approx(1942 / 452.0, abs=0.005)
    assert check["value"] < found["cable-safety-factor"]["value"]
    assert check["title"] == "Cable safety factor with windguys, as built"


def test_the_index_says_which_checks_are_as_built(measured, only_sheets, read_set, tmp_path):
    only_sheets()
    words = read_set(trailbridge.build(measured(span=70.3), tmp_path).pdf.parent).words["INDEX"]
    assert "the checks are as built" not in words
    assert "Siting and any windguys are checked as designed" in words
