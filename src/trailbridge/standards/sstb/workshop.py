"""What this bridge asks of a workshop, and its bill of works."""

from collections.abc import Iterator

from trailbridge.core.solids import Material
from trailbridge.standards.sstb.bill import Bill, bill, pipe_m
from trailbridge.standards.sstb.data import GROUT, MIXES
from trailbridge.standards.sstb.deadman_anchor import DEADMAN
from trailbridge.standards.sstb.design import SstbDesign
from trailbridge.standards.sstb.walkway import FENCE, WIRE_KG
from trailbridge.takeoff.order import Cable, Order, Supply
from trailbridge.takeoff.quantities import Materials, Work

_PARTS = {
    "Tower": "tower_m3",
    "Anchor": "anchor_m3",
    "Windguy anchors": "windguy_m3",
    "Steps and wall": "site_m3",
}


def order(design: SstbDesign) -> Order:
    cables = [
        Cable(
            group.role,
            group.count,
            group.rope.diameter_mm,
            each.cutting_length_m,
            group.rope.kg_per_m,
            each.pieces_m,
        )
        for each in design.cut_cables
        for group in [each.group]
    ]
    detail = f"12 SWG, galvanized, cut to {FENCE['cut_length_m']:g} m"
    return Order(design.steel, cables, [Supply("Fence wire", detail, design.walkway.fence_wires, WIRE_KG)])


def works(design: SstbDesign) -> list[Work]:
    return [each for each in _works(design) if any(each.amounts.values())]


def _works(design: SstbDesign) -> Iterator[Work]:
    bills: dict[str | None, Bill] = {bank.side: bill(bank, design.windguys) for bank in design.banks}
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
    yield Work("Cables and walkway", "Bridge erection", "m", {None: design.span.span_m})
    yield Work(
        "Cable sleeves", f"PE pipe Ø{DEADMAN.count('pipe_mm')}", "m", {None: pipe_m(design)}, bought=True
    )
