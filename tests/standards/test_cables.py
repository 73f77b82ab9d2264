import pytest
from pytest import approx

from trailbridge.standards.sstb.cables import Span, cable_check, tabled_combination


def tabled(span_m, walkway_cm):
    return Span(span_m, span_m / 25, walkway_cm, tabled_combination(span_m, walkway_cm))


@pytest.mark.parametrize(
    ("span_m", "walkway_cm", "wanted"),
    [
        (50, 70, (2.90, 369, 4.18)),
        (90, 70, (5.08, 624, 3.11)),
        (60, 106, (3.63, 612, 3.17)),
        (120, 106, (6.84, 1201, 2.92)),
    ],
)
def test_full_load_sag_tension_and_factor(span_m, walkway_cm, wanted):
    span = tabled(span_m, walkway_cm)
    assert (span.full.sag_m, span.max_tension_kn, span.safety_factor) == approx(wanted, rel=0.01)


@pytest.mark.parametrize(("span_m", "sag_m"), [(80, 4.0), (80.1, 80.1 / 22)])
def test_the_sag_rule_changes_after_80_m(span_m, sag_m):
    assert tabled(span_m, 70).dead.sag_m == approx(sag_m)


def test_the_tables_own_cables_only_warn_and_name_the_next_combination():
    check = cable_check(tabled(105, 106))
    assert check.status == "warning" and "2 Ø32 + 4 Ø32" in check.message()


def test_other_cables_under_the_factor_fail(checked):
    result = checked(88, 70, 'ground = "hard-rock"', more='[cables]\nwalkway = "2x26"')
    assert any("Cable safety factor" in each for each in result.failures)


def test_a_bare_cable_is_pulled_with_its_own_weight():
    # 3.8 kg/m on 70 m at a sag of 3.325 − 0.2: H = 0.03728 × 4900 / 25 = 7.31 kN, at a slope of 0.179.
    span = Span(70, 0, 70, tabled_combination(70, 70))
    assert span.hoisting_kn(span.cables.walkway.rope) == approx(7.42, abs=0.01)


def test_a_fixation_cables_pieces_make_up_its_length(tokre):
    fixation = next(each for each in tokre.data["cables"] if each["role"] == "fixation")
    assert sum(fixation["pieces_m"]) == approx(fixation["cutting_length_m"])
    assert fixation["pieces_m"][1] > 70 - 2 * 1.5 + 2 * 0.6
