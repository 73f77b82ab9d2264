"""The works and materials of one bank, measured from its solids."""

from dataclasses import dataclass

from trailbridge.core.solids import Material
from trailbridge.standards.sstb.data import GROUT, MIXES
from trailbridge.standards.sstb.design import Foundation
from trailbridge.takeoff.quantities import Materials, materials, volumes_m3


@dataclass(frozen=True)
class Bill:
    excavation_m3: dict[Material, float]
    tower_m3: dict[Material, float]
    anchor_m3: dict[Material, float]
    site_m3: dict[Material, float]  # walls and steps
    backfill_m3: float
    grout_m3: float
    drain_m: float

    @property
    def materials(self) -> Materials:
        total = Materials().plus(GROUT, self.grout_m3)
        for volumes in (self.tower_m3, self.anchor_m3, self.site_m3):
            total = total.plus(materials(volumes, MIXES))
        return total


def bill(bank: Foundation) -> Bill:
    anchor, works = bank.anchor, bank.works
    return Bill(
        {works.undisturbed.material: works.excavation_m3},
        volumes_m3([*anchor.tower.bodies, anchor.tower.paving]),
        volumes_m3(anchor.block_bodies),
        volumes_m3(works.built),
        works.backfill.volume_m3,
        anchor.grout_m3,
        works.drain.length_mm / 1000 if works.drain else 0.0,
    )
