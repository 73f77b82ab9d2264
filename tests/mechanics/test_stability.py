import math

from pytest import approx

from trailbridge.mechanics.stability import Force, FreeBody


def block(pull_kn, lift_kn=0):
    """300 kN on a base 3 m long and 2 m wide, pulled at 1 m above its heel."""
    forces = [Force("weight", 1.5, 1, down_kn=300), Force("cable", 3, 1, -lift_kn, pull_kn)]
    return FreeBody(forces, toe=(0, 0), heel=(3, 0), width_m=2)


def test_a_block_at_rest_presses_evenly():
    assert (block(0).eccentricity_m, block(0).pressure_kn_per_m2()) == approx((0, 50))


def test_both_lift_and_pull_drive_overturning():
    assert block(60, lift_kn=20).moments_knm() == approx((450, 60 + 60))


def test_pressure_inside_the_middle_third_is_n_over_a_plus_m_over_z():
    assert block(60).eccentricity_m == approx(0.2)
    assert block(60).pressure_kn_per_m2() == approx(50 + 60 / 3)
    assert block(60).pressure_kn_per_m2(sideways_knm=-20) == approx(50 + 60 / 3 + 20 / 2)


def test_the_middle_third_ends_at_a_sixth_of_the_base():
    assert block(150).kern_ratio() == block(-150).kern_ratio() == approx(1)


def test_pressure_outside_the_middle_third_is_a_triangle():
    # The resultant is 0.5 m from the toe, so 1.5 m of the base bears.
    assert block(300).pressure_kn_per_m2() == approx(2 * 300 / (1.5 * 2))


def test_a_block_that_lifts_off_is_never_within_its_middle_third():
    assert block(0, lift_kn=300).kern_ratio() > 1
    assert block(0, lift_kn=400).kern_ratio() > 1


def test_a_dipping_base_sets_the_weight_against_the_pull():
    assert block(100).on_plane_kn(math.asin(0.28)) == approx((288 + 28, 96 - 84))


def test_the_dip_is_taken_from_the_toe_and_heel():
    body = FreeBody(block(100).forces, toe=(0, 0), heel=(4.8, -1.4), width_m=2)
    assert (body.base_m, body.normal_kn) == approx((5, 316))
