"""One soil block and one drum, worked from their sizes with plain arithmetic and no solids."""

from math import asin, atan, atan2, cos, hypot, pi, radians, sin, sqrt, tan

import pytest
from pytest import approx

from trailbridge.standards.sstb import catalogue, selection
from trailbridge.standards.sstb.cables import tabled_combination
from trailbridge.standards.suspended.cables import LoadCase
from trailbridge.standards.suspended.data import GROUNDS

TOWER = {"front_mm": 750, "toe_mm": 500, "footing_width_mm": 2600}
CABLES = tabled_combination(70, 70)
TENSION, FORESTAY = 480, radians(13)
# Handrail and walkway: share of the load by area, saddle's height, saddle's offset, cable's radius.
ROLES = [(292 / 734, 1.1, 0.675, 0.013), (442 / 734, 0.0, 0.37, 0.016)]


def proved(block, ground, behind, **sizes):
    anchor = catalogue.make_anchor(selection.anchor_types()[block], 70, CABLES, TOWER | sizes)
    checks = catalogue.prove(
        anchor, [LoadCase("B", TENSION, FORESTAY, 6, CABLES, 25)], GROUNDS[ground], behind
    )
    return {check.id: check.value for check in checks}


def slope(height, radius, x, z):
    """Of the tangent from (x, z) to the cable on its saddle, which is rolled to 0.51 m."""
    drop = height - 0.51 - z
    return atan2(drop, x) + asin((0.51 + radius) / hypot(x, drop))


@pytest.fixture(scope="module")
def block():
    """6 × 3 m, level top at +0.1, base from −2.0 down to −3.2, walls 0.5, deadman 0.9; ground at −1.3."""
    sizes = {"length_mm": 6000, "width_mm": 3000, "drop_mm": 1200, "wall_mm": 500, "deadman_mm": 900}
    return proved(
        "4F", "sandy-soil", [(6750, -1300), (40_000, -1300)], footing_mm=600, deadman_bars=12, **sizes
    )


def block_forces():
    """Down and forward, with moment arms from the toe at x = 0.75, z = −2.0."""
    whole = 3 * (6 * 2.1 + 5.1 * 1.2 / 2 + 0.9 * 1.2)
    whole_moment = 3 * (6 * 2.1 * 3 + 5.1 * 1.2 / 2 * 3.4 + 0.9 * 1.2 * 5.55)
    deadman = 0.9 * 0.9 * 3
    # The fill is 2 m wide, under a 0.25 cap, from 0.4 behind the toe to 0.4 before the back.
    front = 1.85 + 0.4 * 1.2 / 5.1
    pieces = [(4.7 * front, 2.75), (4.7 * (3.05 - front) / 2, 0.4 + 4.7 * 2 / 3), (0.5 * 2.15, 5.35)]
    fill, fill_moment = 2 * sum(area for area, _ in pieces), 2 * sum(area * arm for area, arm in pieces)
    # Four casings, 0.2 square, run about 4.8 m each through the fill.
    casing = 4 * 0.04 * 4.8
    weight = 21 * whole - 4 * fill + deadman + 5 * casing
    moment = 21 * whole_moment - 4 * fill_moment + deadman * 5.55 + 5 * casing * 3.2
    pull = lift = 0
    for share, height, _, radius in ROLES:
        alpha = slope(height, radius, 6.3, -2.75)
        backstay = share * TENSION * (1 - 0.1 * sin(FORESTAY)) / (1 + 0.1 * sin(alpha))
        pull, lift = pull + backstay * cos(alpha), lift + backstay * sin(alpha)
    phi, delta = radians(33), radians(22)
    coulomb = cos(phi) ** 2 / (cos(delta) * (1 + sqrt(sin(phi + delta) * sin(phi) / cos(delta))) ** 2)
    earth = coulomb * 18 * 1.9**2 / 2 * 3
    return weight, moment, pull, lift, earth * sin(delta), earth * cos(delta)


def test_block_sliding(block):
    weight, _, pull, lift, earth_down, earth_forward = block_forces()
    down, forward, dip = weight - lift + earth_down, pull + earth_forward, atan(1.2 / 5.1)
    factor = (
        (down * cos(dip) + forward * sin(dip)) * tan(radians(33)) / (forward * cos(dip) - down * sin(dip))
    )
    assert block["block-sliding"] == approx(factor, rel=0.005)


def test_block_overturning(block):
    # The cables and the earth both push below the toe, so their level parts resist.
    _, moment, pull, lift, earth_down, earth_forward = block_forces()
    resisting = moment + pull * 0.75 + earth_down * 6 + earth_forward * (1.2 - 1.9 / 3)
    assert block["block-overturning"] == approx(resisting / (lift * 5.55), rel=0.005)


def test_deadman_uplift(block):
    wedge = (0.9 + 0.9 + 2.4 * tan(radians(30))) * 2.4 / 2 * 3 * 17
    assert block["deadman-uplift"] == approx((wedge + 22 * 0.9 * 0.9 * 3) / block_forces()[3], rel=0.005)


def drum_forces():
    """The drum's axis is 5 m behind the saddles, and its platform at −1.2."""
    forward = lift = moment = 0
    for (share, height, offset, radius), above in zip(ROLES, (0.2, 0.1), strict=True):
        # The slope in the cable's own plane is a little less than it is in side view.
        side_view = slope(height, radius, 5, above - 1.2)
        alpha = atan(tan(side_view) * cos(atan(offset / (5 - 0.52 * sin(side_view)))))
        forward, lift = forward + share * TENSION * cos(alpha), lift + share * TENSION * sin(alpha)
        moment += share * TENSION * cos(alpha) * above
    return forward, lift, moment


DRUM = {"footing_mm": 300, "distance_mm": 5000, "diameter_mm": 1100, "rods": 20, "depth_mm": 1500}


def test_drum_on_rods():
    found, (forward, lift, moment) = proved("1HRS", "hard-rock", [], **DRUM), drum_forces()
    assert found["drum-shear"] == approx(forward, rel=0.002)
    assert found["rod-bond"] == approx((lift + 2 * moment / 0.45) * 1000 / (20 * pi * 25 * 1500), rel=0.002)


def test_drum_in_a_pit():
    found, (forward, lift, moment) = proved("1FRS", "soft-rock", [], **DRUM), drum_forces()
    assert found["pit-pressure"] == approx((4 * forward + 6 * moment / 1.5) / (1.1 * 1.5), rel=0.002)
    assert found["pit-uplift"] == approx(lift / (pi * 1.1 * 1.5) / 1000, rel=0.002)


@pytest.mark.parametrize(
    ("ground", "concrete_kn"), [("hard-rock", 0), ("soft-rock", 0.3 * pi * 550**2 / 1000)]
)
def test_a_drums_shear_strength(checked, ground, concrete_kn):
    data = checked(70, 70, f'ground = "{ground}"').data
    sizes = catalogue.stored_sizes(selection.anchor_types()[data["left"]["anchor"]], 70)
    limit = next(check["limit"] for check in data["checks"] if check["id"] == "left-drum-shear")
    assert sizes["diameter_mm"] == 1100 and limit == approx(
        sizes["rods"] * 490.87 * 0.06 + concrete_kn, rel=1e-4
    )
