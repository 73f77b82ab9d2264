from pytest import approx

from trailbridge.mechanics.beams import floating_beam, rcc_column_knm, rcc_moment_knm, simple_moment


def test_a_lightly_reinforced_section_is_limited_by_its_steel():
    # m = 18.67; 150 x² = m × 300 × (500 − x) gives x = 119.2.
    assert rcc_moment_knm(300, 500, 300, 5, 230) == approx(230 * 300 * (500 - 119.2 / 3) / 1e6, rel=1e-3)


def test_a_heavily_reinforced_section_is_limited_by_its_concrete():
    # 150 x² = m × 2000 × (500 − x) gives x = 249.6.
    expected = 5 / 2 * 300 * 249.6 * (500 - 249.6 / 3) / 1e6
    assert rcc_moment_knm(300, 500, 2000, 5, 230) == approx(expected, rel=1e-3)


def test_a_floating_beam_under_a_central_load_is_two_cantilevers():
    assert floating_beam(4, [(0, 100)]) == approx((25 * 2**2 / 2, 50))


def test_a_floating_beam_loaded_at_its_ends_is_a_simple_span_upside_down():
    assert floating_beam(4, [(-2, 50), (2, 50)]) == approx((25 * 4**2 / 8, 50))


def test_a_floating_beam_with_long_overhangs_is_worst_at_its_loads():
    assert floating_beam(3, [(-0.37, 60), (0.37, 60)]) == approx((40 * 1.13**2 / 2, 40 * 1.13))


def test_simple_span_moments():
    assert simple_moment(4, 10) == approx(10)
    assert simple_moment(4, 10, patch=4) == simple_moment(4, 0, spread_load=10) == approx(5)
    assert simple_moment(4, 10, patch=1) == approx(5 * 2 - 5 * 0.25)


def test_a_column_with_no_load_is_a_beam_and_a_light_load_helps_it():
    assert rcc_column_knm(300, 550, 500, 300, 0, (5, 230)) == approx(
        rcc_moment_knm(300, 500, 300, 5, 230), rel=1e-3
    )
    # With the concrete at 5 and x = 125: it pushes 218.75 kN, and the steel pulls 402 × 93.33 × 227 / 125.
    expected = 218.75 * (0.2 - 0.125 / 3) + 68.14 * 0.152
    assert rcc_column_knm(700, 400, 352, 402, 218.75 - 68.14, (5, 230)) == approx(expected, rel=1e-3)
