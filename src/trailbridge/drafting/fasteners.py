"""Nuts and bolts from the side, in the usual proportions to their diameter."""

import math

import shapely
from shapely import affinity

from trailbridge.core.solids import Point2
from trailbridge.drafting.view import View


def _block(view: View, face: Point2, angle_deg: float, from_mm: float, to_mm: float, width_mm: float) -> None:
    shape = affinity.rotate(shapely.box(from_mm, -width_mm / 2, to_mm, width_mm / 2), angle_deg, (0, 0))
    view.geometry(affinity.translate(shape, *face).boundary, "SEEN")


def nut(
    view: View, face: Point2, angle_deg: float, diameter_mm: float, count: int = 1, washer_mm: float = 0
) -> None:
    """With its washer, on the face. The angle points away from that."""
    washer = (0.35 if washer_mm else 0.2) * diameter_mm
    _block(view, face, angle_deg, 0, washer, washer_mm or 2.2 * diameter_mm)
    for n in range(count):
        _block(
            view,
            face,
            angle_deg,
            washer + 0.8 * n * diameter_mm,
            washer + 0.8 * (n + 1) * diameter_mm,
            1.6 * diameter_mm,
        )


def bolt(view: View, head: Point2, tail: Point2, diameter_mm: float, washers_mm: Point2 = (0, 0)) -> None:
    """Through all that lies between two faces. `washers_mm` are the sizes of plate washers at each."""
    angle = math.atan2(tail[1] - head[1], tail[0] - head[0])
    tip = tail[0] + 1.7 * diameter_mm * math.cos(angle), tail[1] + 1.7 * diameter_mm * math.sin(angle)
    view.rod([head, tip], diameter_mm, "BAR")
    nut(view, head, math.degrees(angle) + 180, diameter_mm, 1, washers_mm[0])
    nut(view, tail, math.degrees(angle), diameter_mm, 1, washers_mm[1])
