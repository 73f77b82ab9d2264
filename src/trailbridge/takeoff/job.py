"""An order as one workshop will carry it out: with its stock, its spares and its porters."""

import re
from dataclasses import dataclass
from functools import cached_property

from trailbridge.core.workshop import Fabrication
from trailbridge.takeoff import packing, stock
from trailbridge.takeoff.members import Member
from trailbridge.takeoff.order import Lot, Order


@dataclass(frozen=True)
class Job:
    order: Order
    settings: Fabrication

    @property
    def mass_unit(self) -> str:
        return self.order.units.name("kg")

    def mass(self, mass_kg: float, places: int = 2) -> str:
        """As the pack's sheets print it."""
        return f"{self.order.units.number(mass_kg, 'kg'):.{places}f}"

    @cached_property
    def cutting(self) -> stock.Cutting:
        return stock.for_order(self.order, self.settings)

    @cached_property
    def loads(self) -> list[packing.Load]:
        return packing.loads(self.order, self.settings)

    @property
    def porter_loads(self) -> int:
        return sum(each.loads * each.porters for each in self.loads)

    @property
    def warnings(self) -> list[str]:
        return [str(each) for each in self.cutting.overlong]

    def spares(self, lot: Lot) -> int:
        return lot.spares(self.settings.spare_percent) if lot.name in self._spared else 0

    @cached_property
    def _spared(self) -> set[str]:
        return {each.name for each in self.order.spared}

    @property
    def spare_kg(self) -> float:
        return self.order.spare_kg(self.settings.spare_percent)

    @cached_property
    def profiles(self) -> dict[str, tuple[Lot, Member]]:
        """By the name of its file, which gives the thickness, since a profile holds no text."""
        return {
            f"{'-'.join(re.findall(r'[A-Za-z0-9]+', lot.name))}-{round(flat.thickness_mm, 2):g}mm.dxf": (
                lot,
                flat,
            )
            for lot, flat in self.order.plates
        }
