from pytest import approx

from trailbridge.takeoff.earthworks import Floor, above, ground_solid, pit

LEVEL = ground_solid([(-20_000, 0), (20_000, 0)])
FLOOR = Floor((0, -3000), (4000, -3000), width_mm=2000)


def test_a_battered_pit_follows_the_prismoidal_formula():
    assert (pit([FLOOR], 1 / 3) ^ LEVEL).volume() / 1e9 == approx(3 / 6 * (4 * 2 + 4 * 5 * 3 + 6 * 4))


def test_an_upright_pit_in_a_slope_takes_the_mean_depth():
    slope = ground_solid([(-10_000, -2500), (10_000, 2500)])
    assert (pit([FLOOR], 0) ^ slope).volume() / 1e9 == approx(4 * 2 * 3.5)


def test_floors_that_overlap_are_dug_once():
    shallow = Floor((3000, -1000), (6000, -1000), width_mm=2000)
    assert (pit([FLOOR, shallow], 0) ^ LEVEL).volume() / 1e9 == approx(24 + 2 * 2 * 1)


def test_a_stage_is_the_part_above_a_level():
    assert (pit([FLOOR], 0) ^ LEVEL ^ above(-1000)).volume() / 1e9 == approx(8)


def test_a_sloping_floor_is_straight():
    assert Floor((1000, 0), (5000, -800), 2000).level_mm(2000) == approx(-200)
