"""QTY: works, materials and transport weights by bank; and the short table on each anchor drawing."""

import math
from collections.abc import Callable, Sequence

from trailbridge.compose.fields import Fields
from trailbridge.core.solids import Material
from trailbridge.drafting import style, tables
from trailbridge.drafting.sheet import Sheet
from trailbridge.drafting.tables import Column, Row, Table
from trailbridge.standards.sstb.bill import Bill, bill, pipe_m
from trailbridge.standards.sstb.data import GROUT, MIXES
from trailbridge.standards.sstb.deadman_anchor import DEADMAN
from trailbridge.standards.sstb.design import Foundation, SstbDesign
from trailbridge.standards.sstb.sheets.common import notes
from trailbridge.standards.sstb.walkway import FENCE
from trailbridge.standards.sstb.windguys.anchors import WindguyAnchor
from trailbridge.standards.sstb.windguys.steel import all_steel
from trailbridge.takeoff.quantities import CEMENT_BAG_KG, volumes_m3
from trailbridge.takeoff.steel import grand_totals_kg

Line = tuple[str, str, Callable[[Bill], float], int]  # item, unit, amount, decimal places


def draw(sheet: Sheet, design: SstbDesign, fields: Fields) -> None:
    bills = [bill(bank, design.windguys) for bank in design.banks]
    blocks = [
        _by_bank("WORKS", _works(), bills),
        _by_bank("MATERIALS", _materials(), bills),
        _transport(design, bills),
    ]
    sheet.flow([sheet.area.main], blocks)
    words = notes(
        "quantities",
        text_mm=style.TEXT_MM,
        fields=fields,
        pipe_m=pipe_m(design),
        pipe_mm=DEADMAN.count("pipe_mm"),
    )
    sheet.flow([sheet.area.side], [_mixes(), words])


def _volumes(prefix: str, field: str) -> list[Line]:
    def amount(material: Material) -> Callable[[Bill], float]:
        return lambda each: getattr(each, field).get(material, 0.0)

    return [
        (
            f"{prefix}: {material.value}",
            "m³",
            amount(material),
            2,
        )
        for material in Material
    ]


def _works() -> list[Line]:
    return [
        *_volumes("Excavation", "excavation_m3"),
        *_volumes("Tower", "tower_m3"),
        *_volumes("Anchor", "anchor_m3"),
        *_volumes("Windguy anchors", "windguy_m3"),
        ("Mortar 1:1 in the rods' holes", "litres", lambda each: each.grout_m3 * 1000, 0),
        *_volumes("Steps and wall", "site_m3"),
        ("Backfill, compacted", "m³", lambda each: each.backfill_m3, 2),
        ("Open catch drain", "m", lambda each: each.drain_m, 1),
    ]


def _bags(each: Bill) -> int:
    return math.ceil(each.materials.cement_kg / CEMENT_BAG_KG)


def _materials() -> list[Line]:
    return [
        (f"Cement, in bags of {CEMENT_BAG_KG} kg", "bags", _bags, 0),
        ("Sand", "m³", lambda each: each.materials.sand_m3, 1),
        ("Gravel", "m³", lambda each: each.materials.gravel_m3, 1),
        ("Stone", "m³", lambda each: each.materials.stone_m3, 1),
    ]


def _figures(amounts: Sequence[float], places: int) -> list[str]:
    """With their total, which is that of the figures as printed."""
    rounded = [round(amount, places) for amount in amounts]
    return [f"{amount:.{places}f}" if amount else "–" for amount in (*rounded, sum(rounded))]


def _by_bank(title: str, lines: Sequence[Line], bills: Sequence[Bill]) -> Table:
    columns = [
        Column("Item", 5),
        Column("Unit", 1),
        *(Column(name, 1.6, "right") for name in ("Left bank", "Right bank", "Total")),
    ]
    rows = [
        Row([name, unit, *_figures([amount(each) for each in bills], places)], least_mm=6)
        for name, unit, amount, places in lines
        if any(amount(each) for each in bills)
    ]
    return Table(title, columns, rows, style.TEXT_MM)


def _transport(design: SstbDesign, bills: Sequence[Bill]) -> Table:
    walkway = design.walkway
    guys_kg = [each.totals_kg()["A"] for each in all_steel(design.windguys)] if design.windguys else []
    weights: dict[str, list[float]] = {
        "Cement": [*(_bags(each) * CEMENT_BAG_KG for each in bills), 0],
        "Saddles, grips and bars": [*(bank.steel.totals_kg()["A"] for bank in design.banks), 0],
        "Crossbeams, suspenders, deck and bolts": [0, 0, grand_totals_kg(walkway.steel)["A"]],
        **({"Windguy anchorages and tie fittings": [*guys_kg[1:], guys_kg[0]]} if guys_kg else {}),
        "Cables": [0, 0, sum(cable.mass_kg for cable in design.cut_cables)],
        f"Fence wire, 12 SWG: {walkway.fence_wires} lengths of {FENCE['cut_length_m']:g} m": [
            0,
            0,
            walkway.fence_kg,
        ],
    }
    sums = [sum(round(row[n]) for row in weights.values()) for n in range(3)]
    columns = [
        Column("Item", 4.4),
        *(Column(name, 1.6, "right") for name in ("Left bank", "Right bank", "Span", "Total")),
    ]
    rows = [Row([name, *_figures(row, 0)], least_mm=6) for name, row in weights.items()]
    return Table(
        "TRANSPORT WEIGHTS, KG", columns, [*rows, Row(["All", *_figures(sums, 0)], True, 6)], style.TEXT_MM
    )


def _mixes() -> Table:
    columns = [
        Column("Work", 38),
        *(Column(name, 17, "right") for name in ("Cement kg", "Sand m³", "Gravel m³", "Stone m³")),
    ]
    mixes = {**{material.value: mix for material, mix in MIXES.items()}, "Mortar 1:1": GROUT}
    rows = (
        [
            name,
            f"{mix.cement_kg:g}" if mix.cement_kg else "–",
            *(f"{each:.2f}" if each else "–" for each in (mix.sand_m3, mix.gravel_m3, mix.stone_m3)),
        ]
        for name, mix in mixes.items()
    )
    return Table("FOR ONE CUBIC METRE OF WORK", columns, tables.rows(*rows), style.TEXT_MM)


def _volume_table(title: str, rows: dict[str, dict[Material, float]]) -> Table:
    kinds = [material for material in Material if any(material in volumes for volumes in rows.values())]
    columns = [Column("m³", 14), *(Column(material.value, 20, "right") for material in kinds)]
    cells = (
        [name, *(f"{volumes[each]:.2f}" if each in volumes else "–" for each in kinds)]
        for name, volumes in rows.items()
    )
    return Table(title, columns, tables.rows(*cells))


def anchor_quantities(bank: Foundation) -> Table:
    found = bill(bank)
    return _volume_table(
        "QUANTITIES; THE REST ARE ON QTY", {"Tower": found.tower_m3, "Block": found.anchor_m3}
    )


def windguy_quantities(anchor: WindguyAnchor) -> Table:
    return _volume_table("QUANTITIES", {"One anchor": volumes_m3(anchor.bodies)})
