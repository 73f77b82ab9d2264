import math

from pytest import approx

from trailbridge.core import solids
from trailbridge.core.solids import Body, Material

TRIANGLE = [(0, 0), (3000, 0), (0, 1500)]


def body(solid, name=""):
    return Body(name, Material.RCC, solid)


def test_a_wedge_has_its_centroid_at_the_third_points():
    wedge = body(solids.prism_across(TRIANGLE, (0, 2000)))
    assert (wedge.volume_m3, *wedge.centroid_mm) == approx((4.5, 1000, 1000, 500))


def test_a_prism_along_the_bridge_may_be_outlined_in_either_direction():
    wedge = body(solids.prism_along(TRIANGLE[::-1], (2000, 0))).moved(z_mm=100)
    assert (wedge.volume_m3, *wedge.centroid_mm) == approx((4.5, 1000, 1000, 600))


def test_a_cylinder_is_within_half_a_percent_of_round():
    assert body(solids.cylinder((0, 0), 2000, (0, 1000))).volume_m3 == approx(math.pi, rel=0.005)


def test_a_mirrored_pair_balances_on_the_axis():
    pair = body(solids.mirrored_pair(solids.box((0, 1000), (500, 1500), (0, 1000))))
    assert (pair.volume_m3, pair.centroid_mm[1]) == approx((2, 0), abs=1e-9)


def test_carving_counts_no_space_twice_and_drops_what_is_swallowed():
    lengths = {"core": 1000, "wall": 3000, "lost": 2000}
    carved = solids.carved(body(solids.box((0, x), (0, 1000), (0, 1000)), n) for n, x in lengths.items())
    assert {each.name: each.volume_m3 for each in carved} == approx({"core": 1, "wall": 2})


def test_a_slice_keeps_holes_and_the_islands_in_them():
    outer, hole, island = (solids.box((-r, r), (-r, r), (0, 1)) for r in (5, 3, 1))
    assert solids.region((outer - hole + island).slice(0.5)).area == approx(100 - 36 + 4)
