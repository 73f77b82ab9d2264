"""What the sheets share: views in the set's units, their notes, and the fork's outline."""

import math
from typing import Any

import shapely
from shapely import affinity
from shapely.geometry.base import BaseGeometry

from trailbridge.compose.wording import standard_notes
from trailbridge.core.solids import Point2
from trailbridge.drafting.projection import Camera
from trailbridge.drafting.tables import Block
from trailbridge.drafting.view import View
from trailbridge.standards.rod_suspension.data import RodSize
from trailbridge.standards.rod_suspension.design import RodDesign


def view_of(design: RodDesign, title: str, camera: Camera | None = None, text_mm: float = 2.2) -> View:
    return View(title, camera, unit=design.units.dimension, text_mm=text_mm)


def notes(name: str, design: RodDesign, title: str = "NOTES", text_mm: float = 2.2, **more: Any) -> Block:
    units = design.units
    known = {"design": design, "framing": design.framing, "units": units, "size": units.size, **more}
    return standard_notes("rod-suspension", name, title, text_mm, **known)


def fork(rod: RodSize, pin: Point2, angle_deg: float, rod_mm: float) -> BaseGeometry:
    """From the side, with a stub of its rod, which leaves the pin at this angle."""
    width, length = rod.fork_mm
    body = shapely.union_all(
        [
            shapely.Point(0, 0)
            .buffer(width / 2, quad_segs=10)
            .union(shapely.box(0, -0.3 * width, 0.6 * length, 0.3 * width))
            .convex_hull,
            shapely.box(0, -0.22 * width, length - width / 2, 0.22 * width),
            shapely.box(0, -rod.diameter_mm / 2, length + rod_mm, rod.diameter_mm / 2),
        ]
    )
    return affinity.translate(affinity.rotate(body, angle_deg, (0, 0)), *pin)


def draw_fork(view: View, rod: RodSize, pin: Point2, angle_deg: float, rod_mm: float = 25) -> BaseGeometry:
    """Returns what it covers."""
    shape = fork(rod, pin, angle_deg, rod_mm)
    view.geometry(shape.boundary, "SEEN")
    view.geometry(shapely.Point(pin).buffer(rod.pin_mm / 2, quad_segs=8).boundary, "SEEN")
    return shape


def along(start: Point2, angle_deg: float, length_mm: float) -> Point2:
    angle = math.radians(angle_deg)
    return start[0] + length_mm * math.cos(angle), start[1] + length_mm * math.sin(angle)
