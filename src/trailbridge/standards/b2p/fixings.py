"""The suspender and the J-bolt, with y from the axis, and z from the walkway cable's underside."""

import math

import numpy as np
import shapely

from trailbridge.core import solids
from trailbridge.core.solids import Point2
from trailbridge.standards.b2p.data import FIXINGS, TIMBER
from trailbridge.standards.b2p.tower import HANDRAIL_Y_MM
from trailbridge.standards.suspended.cables import CableSet
from trailbridge.standards.suspended.data import HANDRAIL_MM
from trailbridge.takeoff.bars import Bar
from trailbridge.takeoff.members import Rod

SUSPENDER = Bar(FIXINGS.count("suspender_mm"), "00", (FIXINGS["suspender_cut_mm"],), plain=True)
HOLE_Y_MM = TIMBER["crossbeam_mm"] / 2 - FIXINGS["hole_from_end_mm"]
_PLAY_MM = 1
_UNDER_THE_PLANKS_MM = 8


def j_bolt(rope_mm: float) -> Rod:
    """About the cable's centre line, with its shank on the side of +y."""
    size_mm = FIXINGS["j_bolt_mm"]
    radius_mm = math.ceil(rope_mm / 2) + _PLAY_MM + size_mm / 2
    hook = solids.arc((0, radius_mm - size_mm / 2), radius_mm, 0, -180, 15)
    top_mm = math.floor(rope_mm) + TIMBER["crossbeam_depth_mm"] - _UNDER_THE_PLANKS_MM
    return Rod(size_mm, ((radius_mm, top_mm), *hook, (-radius_mm, math.floor(rope_mm) - 3)))


def suspender_line(cables: CableSet) -> list[Point2]:
    """From its lower twist: round the crossbeam's end, up through its hole, over the handrail and back."""
    half_mm, back_mm = SUSPENDER.diameter_mm / 2, FIXINGS["turn_back_mm"]
    under_mm, rope_mm = cables.walkway.rope.diameter_mm, cables.handrail.rope.diameter_mm
    top_mm, end_mm = under_mm + TIMBER["crossbeam_depth_mm"], TIMBER["crossbeam_mm"] / 2 + half_mm
    loop = solids.arc((HANDRAIL_Y_MM, HANDRAIL_MM + rope_mm / 2), rope_mm / 2 + half_mm, 175, -5, 20)

    def on_shank(z_mm: float) -> Point2:
        return float(np.interp(z_mm, (top_mm, loop[0][1]), (HOLE_Y_MM, loop[0][0]))) + 2 * half_mm, z_mm

    foot = [
        (end_mm, top_mm),
        (end_mm, under_mm - half_mm),
        (HOLE_Y_MM, under_mm - half_mm),
        (HOLE_Y_MM, top_mm),
    ]
    return [on_shank(top_mm + back_mm), *foot, *loop, on_shank(HANDRAIL_MM - back_mm)]


def twist_mm(cables: CableSet) -> float:
    """What is left of the rod at each end, to wind round its shank."""
    return (SUSPENDER.length_mm - shapely.LineString(suspender_line(cables)).length) / 2
