import math

import numpy as np
import pytest
from pytest import approx
from shapely import LineString

from trailbridge.takeoff.bar_shapes import SHAPES
from trailbridge.takeoff.bar_sizes import BY_NAME
from trailbridge.takeoff.bars import Bar, bend_radius_mm, feet_and_inches

# The legs; the right-angled bends that the formula allows for; and its length in Ø12, by hand.
CODES = {
    "00": ((1500,), 0, 1500),
    "11": ((1000, 500), 1, 1476),
    "12": ((1200, 800, 300), 0, 1856.6),
    "13": ((900, 300, 600), 0, 1651.8),
    "21": ((500, 2000, 600), 2, 3052),
    "25": ((600, 500, 300, 250, 2000), 0, 3100),
    "26": ((600, 700, 900, 300), 0, 2200),
    "31": ((300, 400, 900, 350), 3, 1878),
    "33": ((900, 300, 350), 0, 2962),
    "41": ((300, 400, 900, 450, 250), 4, 2204),
    "44": ((300, 400, 900, 450, 250), 4, 2204),
    "46": ((600, 700, 2400, 300, 500), 0, 4900),
    "51": ((700, 900, 300), 5, 3680),
    "63": ((700, 900, 300), 6, 4556),
    "67": ((4000, 3000), 0, 4000),
    "75": ((600, 400), 0, 2247.3),
    "77": ((500, 50, 6), 0, 9198.6),
    # Two legs of 500, less (2 − π/2) of the centre line's radius of 30.
    "99": ((0, 0, 300, 400, 700, 100), 0, 987.1),
}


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


def test_every_shape_is_tested():
    assert CODES.keys() == SHAPES.keys()


@pytest.mark.parametrize("shape", CODES)
def test_each_formula_gives_its_length_by_hand(shape):
    legs, _, length = CODES[shape]
    assert Bar(12, shape, legs).exact_length_mm == approx(length, abs=0.06)


@pytest.mark.parametrize("diameter", [8, 16, 25])
@pytest.mark.parametrize("shape", CODES)
def test_each_formula_agrees_with_the_centre_line(shape, diameter):
    # The formulas take 0.5 r off for a bend, where geometry takes (2 − π/2)(r + d/2).
    legs, bends, _ = CODES[shape]
    bar = Bar(diameter, shape, legs)
    rounding = bends * (0.5 * bar.radius_mm - (2 - math.pi / 2) * (bar.radius_mm + diameter / 2))
    # These four formulas are the standard's own approximations.
    within = (
        0.6 * diameter + 4 if shape in ("25", "26", "33", "46") else max(0.5 * bends, bar.length_mm / 1000)
    )
    assert LineString(bar.centre_line()).length == approx(bar.exact_length_mm + rounding, abs=within)


@pytest.mark.parametrize(("pitch", "within"), [(50, 0.001), (100, 0.003), (300, 0.00001)])
def test_a_helix_agrees_with_its_line_in_space(pitch, within):
    angles = np.linspace(0, 6 * math.tau, 20_000)
    line = np.stack([244 * np.cos(angles), 244 * np.sin(angles), pitch * angles / math.tau], axis=1)
    length = np.linalg.norm(np.diff(line, axis=0), axis=1).sum()
    assert Bar(12, "77", (500, pitch, 6)).exact_length_mm == approx(length, rel=within)


@pytest.mark.parametrize(
    ("size", "lb_per_ft"), [("#3", 0.376), ("#5", 1.043), ("#9", 3.400), ("#11", 5.313), ("#18", 13.6)]
)
def test_us_sizes_weigh_what_astm_a615_tables(size, lb_per_ft):
    assert BY_NAME[size].kg_per_m == approx(lb_per_ft * 0.45359237 / 0.3048, rel=0.004)


def test_feet_and_inches_are_printed_to_a_quarter():
    assert [feet_and_inches(each) for each in (19964.4, 304.7, 165.1, 927.2)] == [
        "65'-6\"",
        "1'-0\"",
        '6½"',
        "3'-0½\"",
    ]


@pytest.mark.parametrize(
    ("shape", "legs", "outside"),
    [
        ("11", (1000, 300), (0, 0, 1000, 300)),
        ("21", (300, 2000, 400), (0, 0, 2000, 400)),
        ("51", (250, 450, 115), (0, 0, 250, 450)),
        ("12", (1200, 800, 300), (0, 0, 1200, 800)),
        ("13", (900, 300, 600), (0, 0, 900, 300)),
        ("31", (300, 400, 900, 450), (0, 0, 900, 450)),
        ("33", (900, 300, 350), (0, 0, 900, 300)),
        ("41", (300, 400, 900, 450, 250), (0, 0, 900, 450)),
        ("44", (300, 400, 900, 450, 250), (-288, 0, 1138, 450)),
        ("63", (250, 450, 115), (0, 0, 250, 450)),
        ("75", (600, 400), (-300, -300, 300, 300)),
    ],
)
def test_dimensions_are_to_the_outside_of_the_bar(shape, legs, outside):
    steel = LineString(Bar(12, shape, legs).centre_line()).buffer(6, cap_style="flat")
    assert steel.bounds == approx(outside, abs=0.5)


@pytest.mark.parametrize(("length", "mass"), [(2100, 3.32), (2500, 3.95)])
def test_masses_of_the_handbooks_16_mm_bars(length, mass):
    assert round(Bar(16, "00", (length,)).mass_kg, 2) == mass
