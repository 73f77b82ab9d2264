"""What the sheets share: their notes, a bank's ground, and the lines of its cables."""

import math
from collections.abc import Iterable
from typing import Any

from trailbridge.compose.fields import Fields
from trailbridge.compose.wording import standard_notes
from trailbridge.core import solids
from trailbridge.core.solids import Body, Material, Point2, Point3, about, box
from trailbridge.drafting import projection, style
from trailbridge.drafting.tables import Block
from trailbridge.drafting.view import View
from trailbridge.standards.taplejung import workshop
from trailbridge.standards.taplejung.design import Bank
from trailbridge.standards.taplejung.silhouette import surface
from trailbridge.standards.taplejung.tower import RADIUS_MM

AXIS: Point3 = (0, 0, 0)
TEXT_MM = 2.2


def notes(
    name: str,
    fields: Fields | None = None,
    title: str = "NOTES",
    text_mm: float = style.NOTE_MM,
    **variant: Any,
) -> Block:
    return standard_notes("taplejung", name, title, text_mm, fields, **variant)


def view_of(title: str, camera: projection.Camera | None = None) -> View:
    return View(title, camera, text_mm=TEXT_MM)


def at(points: Iterable[Point2], y_mm: float = 0) -> list[Point3]:
    return [(x, y_mm, z) for x, z in points]


def earth(bank: Bank) -> list[Body]:
    """The ground that is left, and the backfill."""
    line = [(-1e5, 0.0), *surface(bank), (2e5, bank.anchor.stay.ground_mm), (2e5, -1e5), (-1e5, -1e5)]
    whole = solids.prism_across(line, about(0, 3e4))
    dug = solids.union(workshop.pits(bank)) ^ whole
    return [
        Body("ground", bank.ground.material, whole - dug),
        Body("fill", Material.BACKFILL, dug - bank.built - _seat(bank)),
    ]


def _seat(bank: Bank) -> solids.Solid:
    tower = bank.tower
    return box((-1e5, tower.toe_mm), about(0, tower.walkway.seat_width_mm), (tower.walkway.support_top_mm, 1))


def over_saddle(bank: Bank, reach_mm: float) -> list[Point2]:
    """A cable's centre, from `reach_mm` down the forestay to as far down the backstay."""
    tower, saddle = bank.tower, bank.stays.true
    fore, back = saddle.forestay_rad, saddle.backstay_rad
    radius_mm = RADIUS_MM + tower.ropes.diameter_mm / 2
    arc = solids.arc(
        (0, tower.height_mm - RADIUS_MM), radius_mm, 90 + math.degrees(fore), 90 - math.degrees(back)
    )
    (x0, z0), (x1, z1) = arc[0], arc[-1]
    return [
        (x0 - reach_mm, z0 - reach_mm * math.tan(fore)),
        *arc,
        (x1 + reach_mm, z1 - reach_mm * math.tan(back)),
    ]
