import json

import pytest

from trailbridge.core.checks import Check, factor, governing


def check(value, sense="≥", id="freeboard", **more):
    return Check(id, "Freeboard", value, sense, 5.0, "m", "§3.3.3", **more)


@pytest.mark.parametrize(
    ("value", "sense", "status"),
    [
        (5.1, "≥", "pass"),
        (4.9, "≥", "fail"),
        (4.9, "≤", "pass"),
        (5.1, "≤", "fail"),
        (None, "≥", "not-checked"),
    ],
)
def test_status(value, sense, status):
    assert check(value, sense).status == status


def test_a_value_on_its_limit_passes_despite_rounding():
    assert check(8.2 - 3.2).value < 5
    assert check(8.2 - 3.2).status == "pass"


def test_a_value_that_is_not_a_number_never_passes():
    assert check(float("nan")).status == "fail"


def test_advice_warns_and_says_should():
    assert check(4, breach="warning").status == "warning"
    assert "should be at least" in check(4, breach="warning").message()


def test_a_message_gives_the_value_limit_source_and_mend():
    message = check(4.2, mend="Raise the saddles.", bank="left").message()
    assert all(part in message for part in ("left bank", "4.20 m", "least 5.00 m", "§3.3.3", "Raise the"))


def test_a_near_miss_does_not_print_as_its_limit():
    assert "is 4.998 m" in check(4.998).message()


def test_a_factor_with_nothing_driving_it_passes_and_fits_in_json():
    assert factor(30, 20) == 1.5
    assert float(json.dumps(factor(30, 0), allow_nan=False)) > 3


def test_the_worst_load_case_governs_each_check():
    cases = [check(7), check(6), check(8), check(1, "≤", "tilt"), check(4, "≤", "tilt")]
    assert [each.value for each in governing(cases)] == [6, 4]
