"""Places on the whole bridge, in the world's millimetres."""

from collections.abc import Callable
from typing import NamedTuple

from trailbridge.core.solids import Point3
from trailbridge.drafting.view import View
from trailbridge.mechanics.cable import Parabola
from trailbridge.standards.suspended.design import SuspendedDesign
from trailbridge.standards.suspended.sheets.common import world

_BEYOND_MM = 2000


def extent_mm(design: SuspendedDesign) -> tuple[float, float]:
    left, right = (bank.site.chainage_m(bank.works.end_mm + _BEYOND_MM) * 1000 for bank in design.banks)
    return left, right


def on_cable(
    design: SuspendedDesign, cable: Parabola, x_m: float, above_mm: float = 0, y_mm: float = 0
) -> Point3:
    return world(design.left.site, -x_m * 1000, cable.height_m(x_m) * 1000 + above_mm, y_mm)


class Overlay(NamedTuple):
    """What a standard adds to the views of the whole bridge."""

    in_profile: Callable[[View], None]
    in_plan: Callable[[View], None]
