import math

import pytest
from pytest import approx
from shapely import LineString

from trailbridge.takeoff.bars import Bar, bend_radius_mm

SHAPES = [("00", (1500,), 0), ("11", (1000, 500), 1), ("21", (500, 2000, 600), 2), ("51", (700, 900, 300), 5)]


@pytest.mark.parametrize(
    ("bar", "exact", "scheduled"),
    [
        (Bar(12, "11", (1000, 300)), 1276, 1300),
        (Bar(16, "21", (300, 2000, 300)), 2536, 2550),
        (Bar(8, "51", (250, 450, 115)), 1550, 1550),
        (Bar(10, "75", (600, 400)), 2254, 2275),
    ],
)
def test_cut_lengths_to_bs_8666(bar, exact, scheduled):
    assert (round(bar.exact_length_mm), bar.length_mm) == (exact, scheduled)


def test_lengths_round_up_to_25_mm_but_not_for_a_rounding_error():
    assert [Bar(10, "00", (a,)).length_mm for a in (1000, 1000 + 1e-11, 1001)] == [1000, 1000, 1025]


def test_bend_radii():
    assert [bend_radius_mm(d) for d in (8, 16, 20, 25, 32, 40)] == [16, 32, 70, 87, 112, 140]


@pytest.mark.parametrize("diameter", [8, 16, 25])
@pytest.mark.parametrize(("shape", "legs", "bends"), SHAPES)
def test_each_formula_agrees_with_the_centre_line(shape, legs, bends, diameter):
    # The formulas take 0.5 r off for a bend, where geometry takes (2 − π/2)(r + d/2).
    bar = Bar(diameter, shape, legs)
    rounding = bends * (0.5 * bar.radius_mm - (2 - math.pi / 2) * (bar.radius_mm + diameter / 2))
    assert LineString(bar.centre_line()).length == approx(bar.exact_length_mm + rounding, abs=0.5 * bends)


def test_a_ring_with_its_lap_agrees_with_its_centre_line():
    assert LineString(Bar(10, "75", (600, 400)).centre_line()).length == approx(2254, rel=1e-3)


@pytest.mark.parametrize(
    ("shape", "legs", "outside"),
    [
        ("11", (1000, 300), (0, 0, 1000, 300)),
        ("21", (300, 2000, 400), (0, 0, 2000, 400)),
        ("51", (250, 450, 115), (0, 0, 250, 450)),
        ("75", (600, 400), (-300, -300, 300, 300)),
    ],
)
def test_dimensions_are_to_the_outside_of_the_bar(shape, legs, outside):
    steel = LineString(Bar(12, shape, legs).centre_line()).buffer(6, cap_style="flat")
    assert steel.bounds == approx(outside, abs=0.5)


@pytest.mark.parametrize(("length", "mass"), [(2100, 3.32), (2500, 3.95)])
def test_masses_of_the_handbooks_16_mm_bars(length, mass):
    assert round(Bar(16, "00", (length,)).mass_kg, 2) == mass
