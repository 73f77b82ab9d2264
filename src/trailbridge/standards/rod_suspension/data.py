"""The standard's values, from drawing_library/, and its table of rods."""

import math
from typing import NamedTuple

from trailbridge.core.library import Entry, entry
from trailbridge.core.units import KN_PER_LB, MM_PER_INCH, Units

FILES = [entry("rod_suspension", name) for name in ("rods", "deck")]
ROD, PLATE, ANCHOR = (FILES[0].table(name) for name in ("rod", "plate", "anchor"))
LOADS, TIMBER, SIZES = (FILES[1].table(name) for name in ("loads", "timber", "sizes"))
STEEL_KG_PER_MM3 = 7.9e-6


def size_mm(table: Entry, key: str, units: Units) -> float:
    return float(table.value(key)[units.imperial] * (MM_PER_INCH if units.imperial else 1))


def stock_mm(table: Entry, key: str, units: Units) -> list[float]:
    return [each * (MM_PER_INCH if units.imperial else 1.0) for each in table.value(key)[units.imperial]]


def rounded_up(length_mm: float, step_in: float, step_mm: float, units: Units) -> float:
    step = step_in * MM_PER_INCH if units.imperial else step_mm
    return math.ceil(length_mm / step - 1e-6) * step


class RodSize(NamedTuple):
    """With its fork."""

    diameter_mm: float
    pin_mm: float
    jaw_mm: float
    throat_mm: float
    edge_mm: float  # from the hole's centre to the plate's edge
    take_up_mm: float
    allowable_kn: float

    @property
    def area_mm2(self) -> float:
        return math.pi / 4 * self.diameter_mm**2

    @property
    def upset_mm(self) -> float:
        """Over a hanger's thread."""
        return ROD["upset_share"] * self.diameter_mm

    @property
    def stiffness_kn(self) -> float:
        return self.area_mm2 * ROD["modulus_n_per_mm2"] / 1000

    @property
    def fork_mm(self) -> tuple[float, float]:
        """Its width and length."""
        width, length = ROD.value("fork_pins")
        return width * self.pin_mm, length * self.pin_mm

    def mass_kg(self, length_mm: float, forks: int) -> float:
        """A fork is taken as half of the cylinder round it."""
        fork_mm3 = math.pi / 8 * self.fork_mm[0] ** 2 * self.fork_mm[1]
        return STEEL_KG_PER_MM3 * (self.area_mm2 * length_mm + forks * fork_mm3)

    def hole_mm(self, units: Units) -> float:
        return rounded_up(self.pin_mm + PLATE["hole_clearance_mm"], 1 / 16, 1, units)

    def rim_mm(self, units: Units) -> float:
        """The edge distance, as a plate or a lug is made."""
        return rounded_up(self.edge_mm - 0.2, 1 / 16, 1, units)

    def name(self, units: Units) -> str:
        return f'Ø{self.diameter_mm / MM_PER_INCH:.3f}"' if units.imperial else f"Ø{self.diameter_mm:.1f}"


# The table's three smaller rods are left out: the chapter uses nothing under a quarter of an inch.
RODS = [
    RodSize._make([*(MM_PER_INCH * each for each in inches), KN_PER_LB * pounds])
    for *inches, pounds in FILES[0].table("table").value("sizes")
]
