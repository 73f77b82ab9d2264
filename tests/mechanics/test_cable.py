import math

import numpy as np
import pytest
from pytest import approx

from trailbridge.mechanics.cable import Parabola, SaddleForces, reloaded


def chords_m(span, sag, rise, start, end):
    x = np.linspace(start, end, 20_001)
    return np.hypot(np.diff(x), np.diff(rise * x / span - 4 * sag * x * (span - x) / span**2)).sum()


def test_sag_is_measured_from_the_chord_at_midspan():
    cable = Parabola(60, 3, rise_m=2)
    assert [cable.height_m(x) for x in (0, 30, 60)] == approx([0, 1 - 3, 2])


@pytest.mark.parametrize("rise", [0, 0.25, -0.25, 2.8, -2.8])
def test_dip_follows_the_handbook_formula_whichever_saddle_is_higher(rise):
    assert Parabola(70, 3.5, rise).dip_m == approx((4 * 3.5 - abs(rise)) ** 2 / (16 * 3.5))


def test_lowest_point_lies_towards_the_lower_saddle():
    assert Parabola(80, 4, rise_m=2).lowest_x_m == approx(35)
    assert Parabola(80, 4, rise_m=-2).lowest_x_m == approx(45)


def test_a_cable_that_climbs_all_the_way_is_lowest_at_its_saddle():
    cable = Parabola(40, 1, rise_m=6)
    assert (cable.lowest_x_m, cable.dip_m) == (0, 0)


@pytest.mark.parametrize("shape", [(70, 3.5, 0), (120, 5.45, 4.8), (20, 6, -3)])
def test_length_agrees_with_numerical_integration(shape):
    assert Parabola(*shape).length_m() == approx(chords_m(*shape, 0, shape[0]))
    assert Parabola(*shape).length_m(3, 17) == approx(chords_m(*shape, 3, 17))


def test_tension_is_the_resultant_of_the_pull_and_half_the_load():
    cable = Parabola(80, 4)
    assert cable.horizontal_kn(3) == cable.tension_kn(3, 40) == approx(600)
    assert cable.max_tension_kn(3) == approx(math.hypot(600, 120))


@pytest.mark.parametrize("rise", [2, -2])
def test_the_higher_saddle_carries_the_greatest_tension(rise):
    assert Parabola(80, 4, rise).max_tension_kn(3) == approx(math.hypot(600, 120 + 600 * 2 / 80))


def test_neither_the_same_load_nor_a_rigid_cable_changes_the_sag():
    assert reloaded(Parabola(70, 3.5, 1), 0.6, 0.6, 160_000).sag_m == approx(3.5)
    assert reloaded(Parabola(70, 3.5, 1), 0.6, 3.0, 1e15).sag_m == approx(3.5)


def test_a_reloaded_cable_grows_by_its_elastic_stretch():
    sag = reloaded(Parabola(80, 4), 0.5, 3, 160_000).sag_m
    before, after = chords_m(80, 4, 0, 0, 80), chords_m(80, sag, 0, 0, 80)
    assert after - before == approx((3 * 800 / sag * after - 0.5 * 800 / 4 * before) / 160_000, rel=1e-4)


def test_tokre_ghat_at_full_load():
    # 2 Ø26 + 2 Ø32: 1468 mm² and 12.62 kg/m. Walkway 42 kg/m; live load (300 + 5000 / l) kg/m² on 0.7 m.
    dead, live = (12.62 + 42) / 100, (3 + 50 / 70) * 0.7
    full = reloaded(Parabola(70, 3.5, 0.25), dead, dead + live, 110 * 1468)
    assert full.max_tension_kn(dead + live) == approx(484, rel=0.01)


def test_a_smooth_saddle_with_equal_slopes_is_only_pressed_down():
    forces = SaddleForces(100, math.radians(30), math.radians(30), friction=0)
    assert (forces.backstay_kn, forces.down_kn, forces.forward_kn) == approx((100, 100, 0))


def test_saddle_friction_eases_the_backstay():
    forces = SaddleForces(106, math.asin(0.28), math.asin(0.6), friction=0.1)
    assert forces.backstay_kn == approx(97.2)  # 106 × 0.972 / 1.06
    assert (forces.pull_kn, forces.lift_kn) == approx((77.76, 58.32))
    assert (forces.down_kn, forces.forward_kn) == approx((29.68 + 58.32, 101.76 - 77.76))
