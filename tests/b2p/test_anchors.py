"""The stored sizes, and their checks against sums done by hand."""

import math
import tomllib

import pytest
from pytest import approx

from trailbridge.core.solids import MM3_PER_M3, union
from trailbridge.standards.b2p import catalogue, sizing
from trailbridge.standards.b2p.kinds import all_kinds
from trailbridge.standards.b2p.span import Span
from trailbridge.standards.b2p.tower import tower_head

each_kind = pytest.mark.parametrize("kind", all_kinds(), ids=lambda kind: kind.drawing + kind.size)


@each_kind
def test_the_stored_sizes_pass_their_worst_duties_and_a_smaller_anchor_does_not(kind):
    sizes = catalogue.stored_sizes(kind).numbers()
    assert list(sizing.faults(kind, sizes)) == []
    key, step_mm = ("axis_mm", 250) if kind.drums else ("end_mm", 100)
    assert any(sizing.faults(kind, sizes | {key: sizes[key] - step_mm}))
    assert catalogue.stored_volume_m3(kind) == approx(sizing.volume_m3(kind, sizes), abs=0.051)


def test_sizing_1g60_again_gives_its_file():
    stored = catalogue.library("anchors/1G60").data
    assert tomllib.loads(sizing.library_text("1G60")) == stored


@each_kind
def test_no_space_is_counted_twice_and_the_cables_lie_within_the_walls(kind):
    anchor = catalogue.make_anchor(kind, catalogue.usual_cables(kind))
    assert anchor.volume_m3 == approx(
        union(each.solid for each in anchor.bodies).volume() / MM3_PER_M3, rel=1e-4
    )
    assert anchor.tower.head.handrail_y_mm + 100 <= anchor.block_width_mm / 2 - anchor.block_wall_mm


def test_the_towers_bars_lie_within_its_concrete():
    head = tower_head(4)
    for x, y, z in (point for placed in head.bars[:2] for line in placed.lines for point in line):
        probe = head.frame.solid.cube((60, 60, 60), True).translate((x, y, z))
        assert (probe - head.frame.solid).volume() < 1


def test_the_examples_ramp_by_hand(checked):
    """1G60 on level silt: 3.0 by 9.65, with its base 0.8 down in 8.55, and its top 0.8 down in 8.65."""
    checks = {each["id"]: each["value"] for each in checked().data["checks"]}
    side_m2 = 9.65 * 2.5 + 0.8 * (8.55 / 2 + 1.1) - 0.8 * 8.65 / 2
    fill_m3 = 2.1 * (side_m2 - 0.25 * 9.65 - 0.4 * 2.26 - 0.6 * 1.18 - 1.1 * 1.1) - 1.3
    weight_kn = 17 * fill_m3 + 22 * (3.63 + 1.3) + 21 * (3 * side_m2 - fill_m3 - 3.63 - 1.3)
    pull_kn = lift_kn = 0
    for share, drop_m in ((2 / 3, 2.65), (1 / 3, 3.75)):
        slope = math.atan(drop_m / 10)
        tension_kn = share * 577 * (1 - 0.1 * 0.268) / (1 + 0.1 * math.sin(slope))
        pull_kn, lift_kn = pull_kn + tension_kn * math.cos(slope), lift_kn + tension_kn * math.sin(slope)
    earth_kn = 0.297 * 17 * 2.1**2 / 2 * 3
    down, along, dip = weight_kn - lift_kn + 0.34 * earth_kn, pull_kn + 0.94 * earth_kn, math.atan(0.8 / 8.55)
    sliding = (
        (down * math.cos(dip) + along * math.sin(dip))
        * math.tan(math.radians(30))
        / (along * math.cos(dip) - down * math.sin(dip))
    )
    uplift = (17 * 3 * 1.4 * (2.2 + 1.4 * 0.577) / 2 + 22 * 3.63) / lift_kn
    assert (checks["right-block-sliding"], checks["right-deadman-uplift"]) == approx(
        (sliding, uplift), rel=0.02
    )


def test_a_flood_over_the_ramps_base_buoys_it_up(checked):
    """With the flood 0.6 over the left base, what is under it is 3 × 0.6 × (1.1 + 0.75 × 8.55 / 2)."""
    short = {
        "= 60.0": "= 20.0",
        "= 102.0": "= 100.0",
        "= 96.5": "= 98.8",
        "[left]": 'min_freeboard = 1\nmin_freeboard_reason = "Still"\n[left]',
    }
    checks = {each["id"]: each for each in checked(short).data["checks"]}
    wet, dry = checks["left-flood-sliding"], checks["left-block-sliding"]
    assert "7.8 m³ under water" in wet["working"] and wet["value"] < dry["value"]
    assert "left-flood-sliding" not in {each["id"] for each in checked().data["checks"]}


def test_the_wind_pulls_on_the_cables():
    """0.57 kN/m down and 1.843 across, at the full-load sag of 3.66, with the other saddle 2 m lower."""
    along_kn = math.hypot(0.568, 1.843) * 60**2 / (8 * 3.663)
    six = catalogue.plain_cables(26, 4, 26)
    windy, _ = Span(60, 2, 100, six, 0.401).load_cases("right")
    assert (windy.tension_kn, windy.wind_kn) == approx(
        (math.hypot(along_kn, 0.568 * 30 + along_kn / 30), 1.843 * 30), rel=0.005
    )
