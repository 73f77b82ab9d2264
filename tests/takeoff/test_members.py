import math

import pytest
from pytest import approx

from trailbridge.takeoff.members import CurvedPlate, Hole, Member, Rod


@pytest.mark.parametrize(("length", "mass"), [(910, 2.73), (1270, 3.81)])
def test_masses_of_the_handbooks_angles(length, mass):
    assert Member(40, 5, length, angle_kg_per_m=3.0).mass_kg == approx(mass)


def test_a_flat_weighs_its_volume_of_steel():
    assert Member(100, 10, 2000).mass_kg == approx(0.1 * 0.01 * 2 * 7850)


def test_section_moduli():
    # The 40 × 40 × 5 angle's centroid is 11.83 from its heel, and I is 55,615 mm⁴.
    assert Member(30, 5, 100).modulus_mm3 == approx(750)
    assert Member(40, 5, 100, angle_kg_per_m=3.0).modulus_mm3 == approx(55_615 / 28.17, rel=1e-3)


@pytest.mark.parametrize("upright", [False, True])
def test_a_hole_goes_through_one_leg_of_an_angle(upright):
    angle = Member(40, 5, 100, (Hole(50, 22, 14, upright),), angle_kg_per_m=3.0)
    assert 375 * 100 - angle.solid.volume() == approx(math.pi * 7**2 * 5, rel=0.02)


def test_rolling_a_plate_keeps_its_volume_and_mass():
    plate = CurvedPlate(120, 10, 400, radius_mm=250)
    assert plate.solid.volume() == approx(120 * 10 * 400, rel=0.005)
    assert plate.mass_kg == approx(3.768)


def test_a_rod_is_cut_to_the_next_5_mm_of_its_centre_line():
    rod = Rod(10, ((0, 0), (300, 400), (300, 897)))
    assert (rod.length_mm, rod.mass_kg) == (1000, approx(0.617, abs=0.001))
