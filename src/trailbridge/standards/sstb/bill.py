"""The works and materials of one bank, measured from its solids."""

import math
from dataclasses import dataclass

from trailbridge.core.solids import Material
from trailbridge.standards.sstb.data import GROUT, MIXES
from trailbridge.standards.sstb.design import Foundation, SstbDesign
from trailbridge.standards.sstb.tower import BACK_MM, RADIUS_MM
from trailbridge.standards.sstb.windguys.layout import Windguys
from trailbridge.takeoff.quantities import Materials, materials, volumes_m3


@dataclass(frozen=True)
class Bill:
    excavation_m3: dict[Material, float]
    tower_m3: dict[Material, float]
    anchor_m3: dict[Material, float]
    site_m3: dict[Material, float]  # walls and steps
    windguy_m3: dict[Material, float]  # both anchors of the bank
    backfill_m3: float
    grout_m3: float
    drain_m: float

    @property
    def materials(self) -> Materials:
        total = Materials().plus(GROUT, self.grout_m3)
        for volumes in (self.tower_m3, self.anchor_m3, self.site_m3, self.windguy_m3):
            total = total.plus(materials(volumes, MIXES))
        return total


def bill(bank: Foundation, windguys: Windguys | None = None) -> Bill:
    anchor, works = bank.anchor, bank.works
    guys = [windguys.end(bank.side).anchor] * 2 if windguys else []
    return Bill(
        {works.undisturbed.material: works.excavation_m3 + sum(each.excavation_m3 for each in guys)},
        volumes_m3([*anchor.tower.bodies, anchor.tower.paving]),
        volumes_m3(anchor.block_bodies),
        volumes_m3([*works.built, works.packing]),
        volumes_m3(body for each in guys for body in each.bodies),
        works.backfill.volume_m3 + sum(each.backfill.volume_m3 for each in guys),
        anchor.grout_m3 + sum(each.grout_m3 for each in guys),
        works.drain.length_mm / 1000 if works.drain else 0.0,
    )


def pipe_m(design: SstbDesign) -> int:
    """Through the paving of both towers, and round a deadman where the cables must slide."""
    anchor, cables = design.hoisting_bank.anchor, design.span.cables
    paved_mm = 2 * (RADIUS_MM + BACK_MM) * sum(group.count for group in cables.groups[1:])
    loops_mm = sum(
        stay.group.count * (stay.wrap_rad * stay.core_mm + 2 * stay.throat_mm)
        for stay in anchor.main_backstays
    )
    return math.ceil((paved_mm + loops_mm * (not anchor.kind.drums)) / 1000)
