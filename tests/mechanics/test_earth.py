from math import cos, radians, sin, sqrt, tan

import numpy as np
import pytest
from pytest import approx

from trailbridge.mechanics.earth import active_thrust_kn_per_m, bulging_pressure_kn_per_m2, uplift_wedge_m2


def coulomb(friction_deg, wall_deg, slope_deg):
    phi, delta, beta = map(radians, (friction_deg, wall_deg, slope_deg))
    root = sqrt(sin(phi + delta) * sin(phi - beta) / (cos(delta) * cos(beta)))
    return cos(phi) ** 2 / (cos(delta) * (1 + root) ** 2)


@pytest.mark.parametrize("friction", [25, 30, 35])
def test_level_ground_on_a_smooth_wall_gives_rankine(friction):
    rankine = tan(radians(45 - friction / 2)) ** 2 * 18 * 3**2 / 2
    assert active_thrust_kn_per_m([(0, 3), (50, 3)], 18, friction, 0) == approx(rankine, rel=1e-3)


@pytest.mark.parametrize(("friction", "wall", "slope"), [(30, 20, 0), (35, 23, 20), (30, 15, -10)])
def test_sloping_ground_on_a_rough_wall_gives_coulomb(friction, wall, slope):
    surface = [(0, 3), (50, 3 + 50 * tan(radians(slope)))]
    expected = coulomb(friction, wall, slope) * 18 * 3**2 / 2
    assert active_thrust_kn_per_m(surface, 18, friction, wall) == approx(expected, rel=1e-3)


def test_a_bank_that_levels_off_pushes_less_than_an_endless_one():
    thrust = active_thrust_kn_per_m([(0, 3), (1, 3 + tan(radians(20)))], 18, 30, 0)
    assert coulomb(30, 0, 0) * 81 * 1.01 < thrust < coulomb(30, 0, 20) * 81 * 0.99


def test_ground_below_the_heel_does_not_push():
    assert active_thrust_kn_per_m([(0, -1), (50, -1)], 18, 30, 20) == 0


def test_uplift_wedge_is_a_rectangle_and_one_triangle():
    assert uplift_wedge_m2(1.0, 3.0) == approx(3 + sqrt(3) * 3 / 2)


def test_bulging_pressure_is_the_peak_over_the_depth():
    n = np.linspace(0, 1, 10_001)
    assert bulging_pressure_kn_per_m2(400, 5) == approx(max(0.28 * 400 / 25 * n**2 / (0.16 + n**2) ** 3))
