"""The tables of QTY, and the short one on each anchor drawing."""

import math
from collections.abc import Callable, Mapping, Sequence
from functools import partial

from trailbridge.core.solids import Material
from trailbridge.drafting import style, tables
from trailbridge.drafting.tables import Column, Row, Table
from trailbridge.standards.suspended.bill import Bill, bank_bill
from trailbridge.standards.suspended.data import GROUT, MIXES
from trailbridge.standards.suspended.design import BankDesign
from trailbridge.standards.suspended.site import SIDES
from trailbridge.takeoff.steel import SteelDrawing

Line = tuple[str, str, Callable[[Bill], float], int]  # item, unit, amount, decimal places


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


def _figures(amounts: Sequence[float], places: int) -> list[str]:
    """With their total, which is that of the figures as printed."""
    rounded = [round(amount, places) for amount in amounts]
    return [f"{amount:.{places}f}" if amount else "–" for amount in (*rounded, sum(rounded))]


def bags(each: Bill, bag_kg: float) -> int:
    return math.ceil(each.materials.cement_kg / bag_kg)


def bank_tables(bills: Sequence[Bill], bag_kg: float) -> list[Table]:
    materials: list[Line] = [
        (f"Cement, in bags of {bag_kg:g} kg", "bags", partial(bags, bag_kg=bag_kg), 0),
        ("Sand", "m³", lambda each: each.materials.sand_m3, 1),
        ("Gravel", "m³", lambda each: each.materials.gravel_m3, 1),
        ("Stone", "m³", lambda each: each.materials.stone_m3, 1),
    ]
    return [_by_bank("WORKS", _works(), bills), _by_bank("MATERIALS", materials, bills)]


def steel_kg(drawings: Sequence[SteelDrawing]) -> list[float]:
    """The left bank's, the right bank's and the span's."""
    return [sum(each.totals_kg()["A"] for each in drawings if each.bank == at) for at in (*SIDES, None)]


def transport_table(bills: Sequence[Bill], bag_kg: float, others_kg: Mapping[str, Sequence[float]]) -> Table:
    """The cement, and then the others. Each has the left bank's, the right bank's and the span's."""
    weights_kg = {"Cement": [*(bags(each, bag_kg) * bag_kg for each in bills), 0], **others_kg}
    sums = [sum(round(row[n]) for row in weights_kg.values()) for n in range(3)]
    columns = [
        Column("Item", 4.4),
        *(Column(name, 1.6, "right") for name in ("Left bank", "Right bank", "Span", "Total")),
    ]
    rows = [Row([name, *_figures(row, 0)], least_mm=6) for name, row in weights_kg.items()]
    return Table(
        "TRANSPORT WEIGHTS, KG", columns, [*rows, Row(["All", *_figures(sums, 0)], True, 6)], style.TEXT_MM
    )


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


def mixes_table(grouted: bool = True, dressed: bool = False) -> Table:
    columns = [
        Column("Work", 38),
        *(Column(name, 17, "right") for name in ("Cement kg", "Sand m³", "Gravel m³", "Stone m³")),
    ]
    mixes = {
        **{
            material.value: mix
            for material, mix in MIXES.items()
            if dressed or material is not Material.DRESSED_STONE
        },
        **({"Mortar 1:1": GROUT} if grouted else {}),
    }
    rows = (
        [
            name,
            f"{mix.cement_kg:g}" if mix.cement_kg else "–",
            *(f"{each:.2f}" if each else "–" for each in (mix.sand_m3, mix.gravel_m3, mix.stone_m3)),
        ]
        for name, mix in mixes.items()
    )
    return Table("FOR ONE CUBIC METRE OF WORK", columns, tables.rows(*rows), style.TEXT_MM)


def volume_table(title: str, rows: dict[str, dict[Material, float]]) -> Table:
    kinds = [material for material in Material if any(material in volumes for volumes in rows.values())]
    columns = [Column("m³", 14), *(Column(material.value, 20, "right") for material in kinds)]
    cells = (
        [name, *(f"{volumes[each]:.2f}" if each in volumes else "–" for each in kinds)]
        for name, volumes in rows.items()
    )
    return Table(title, columns, tables.rows(*cells))


def anchor_quantities(bank: BankDesign) -> Table:
    found = bank_bill(bank)
    return volume_table(
        "QUANTITIES; THE REST ARE ON QTY", {"Tower": found.tower_m3, "Block": found.anchor_m3}
    )
