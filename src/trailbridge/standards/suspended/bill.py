"""The works and materials of one bank, measured from its solids."""

from collections.abc import Iterator
from dataclasses import dataclass

from trailbridge.core.solids import Material
from trailbridge.standards.suspended.cables import CutCable
from trailbridge.standards.suspended.data import GROUT, MIXES
from trailbridge.standards.suspended.design import BankDesign
from trailbridge.takeoff.order import Cable
from trailbridge.takeoff.quantities import Materials, Work, materials, volumes_m3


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


def bank_bill(bank: BankDesign) -> Bill:
    anchor, works = bank.anchor, bank.works
    return Bill(
        {works.undisturbed.material: works.excavation_m3},
        volumes_m3([*anchor.tower.bodies, anchor.tower.paving]),
        volumes_m3(anchor.block_bodies),
        volumes_m3([*works.built, works.packing]),
        {},
        works.backfill.volume_m3,
        anchor.grout_m3,
        works.drain.length_mm / 1000 if works.drain else 0.0,
    )


_PARTS = {
    "Tower": "tower_m3",
    "Anchor": "anchor_m3",
    "Windguy anchors": "windguy_m3",
    "Steps and wall": "site_m3",
}


def bank_works(left: Bill, right: Bill) -> Iterator[Work]:
    bills: dict[str | None, Bill] = {"left": left, "right": right}
    for ground in (Material.SOIL, Material.ROCK):
        dug = {side: each.excavation_m3.get(ground, 0.0) for side, each in bills.items()}
        yield Work("Earthworks", f"Excavation in {ground.value.lower()}", "m³", dug)
    for part, name in _PARTS.items():
        for material, mix in MIXES.items():
            volumes = {side: getattr(each, name).get(material, 0.0) for side, each in bills.items()}
            yield Work(part, material.value, "m³", volumes, mix)
    litres = {side: 1000 * each.grout_m3 for side, each in bills.items()}
    yield Work("Anchor rods", "Mortar 1:1", "litre", litres, Materials().plus(GROUT, 0.001))
    yield Work("Earthworks", "Backfill", "m³", {side: each.backfill_m3 for side, each in bills.items()})
    yield Work("Earthworks", "Open catch drain", "m", {side: each.drain_m for side, each in bills.items()})


def ordered_cable(cut: CutCable) -> Cable:
    group = cut.group
    return Cable(
        group.role,
        group.count,
        group.rope.diameter_mm,
        cut.cutting_length_m,
        group.rope.kg_per_m,
        cut.pieces_m,
    )
