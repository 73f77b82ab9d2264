"""ORDER: what to make, what to buy for it, and what the pack holds."""

import math
from collections.abc import Iterator, Sequence
from itertools import groupby

from trailbridge.compose.fields import Fields
from trailbridge.compose.plans import Entry
from trailbridge.core.notes import note_lines
from trailbridge.core.units import MM_PER_INCH
from trailbridge.drafting import tables
from trailbridge.drafting.sheet import Sheet
from trailbridge.drafting.tables import Column, Row, Table
from trailbridge.takeoff.cutting import CuttingPlan
from trailbridge.takeoff.job import Job
from trailbridge.takeoff.steel import CATEGORIES, ZINC_SHARE, grand_totals_kg

_TEXT_MM = 2.5


def draw(sheet: Sheet, entries: Sequence[Entry], job: Job, results: Fields) -> None:
    warnings = [tables.notes("WARNINGS", job.warnings, _TEXT_MM)] if job.warnings else []
    words = tables.notes(
        "NOTES",
        [*note_lines(f"{results['standard']}/order", results=results), *note_lines("order", order=job.order)],
        2.2,
    )
    rest = sheet.flow([sheet.area.main], [*warnings, _to_make(job), _to_buy(job), words])
    sheet.flow([sheet.area.side, *rest], [_masses(job), _contents(entries)])


def _to_make(job: Job) -> Table:
    columns = [
        *(Column("Drawing", 17), Column("Title", 128), Column("Bank", 14)),
        *(
            Column(name, 26, "right")
            for name in ("Make", f"{job.mass_unit} each, finished", f"{job.mass_unit} in all")
        ),
    ]
    rows = (
        [
            *(each.number, each.title, (each.bank or "").capitalize(), str(each.units)),
            *(job.mass(each.totals_kg(units)["A"]) for units in (1, each.units)),
        ]
        for each in job.order.steel
    )
    return Table("TO MAKE", columns, tables.rows(*rows), _TEXT_MM)


def _to_buy(job: Job) -> Table:
    names = (
        f"Stock length {job.order.units.name('m')}",
        "Lengths",
        f"Bought, {job.mass_unit}",
        f"In the parts, {job.mass_unit}",
        "Waste %",
    )
    columns = [Column("Material", 42), *(Column(name, 26, "right") for name in names), Column("Remark", 65)]
    return Table(
        "TO BUY; FIXINGS AND SUPPLIES ARE ON SHEET BUY", columns, tables.rows(*_stock(job)), _TEXT_MM
    )


def _stock(job: Job) -> Iterator[list[str]]:
    for lot, plan in zip((*job.order.sections, *job.order.bar_sizes), job.cutting.plans, strict=True):
        figures = (
            f"{job.order.units.number(plan.stock_mm / 1000, 'm'):.4g}",
            str(plan.bars),
            job.mass(plan.stock_kg, 1),
            job.mass(lot.mass_kg),
        )
        more = sum(each.number for each in plan.too_long)
        yield [
            lot.name,
            *figures,
            f"{plan.waste_percent(plan.bars):.1f}",
            f"AND {more} LONGER: see CUT" if more else _short_piece(plan, job),
        ]
    for plan in job.cutting.reels:
        cables = [each for each in job.order.cables if each.section == plan.section]
        mass_kg = sum(each.mass_kg for each in cables)
        yield [
            plan.section,
            "–",
            "–",
            job.mass(mass_kg, 1),
            job.mass(mass_kg),
            "–",
            " + ".join(f"{each.number} × {each.length_m:.1f} m" for each in cables),
        ]


def _short_piece(plan: CuttingPlan, job: Job) -> str:
    used_mm = plan.stock_mm - plan.patterns[0].offcut_mm
    used = f"{math.ceil(used_mm / MM_PER_INCH)} in" if job.order.units.imperial else f"{used_mm} mm"
    return f"A piece of {used} is enough" if plan.bars == 1 and used_mm < plan.stock_mm / 2 else ""


def _masses(job: Job) -> Table:
    totals, order = grand_totals_kg(job.order.steel), job.order
    steel = [(f"{key}  {CATEGORIES[key]}", totals[key]) for key in "BCDR"]
    steel.append((f"Zinc, on {totals['g']:.2f} kg of B", ZINC_SHARE * totals["g"]))
    others = [
        ("Cables", sum(each.mass_kg for each in order.cables)),
        *((each.name, each.mass_kg) for each in order.supplies),
        ("Spare bolts, nuts and grips", job.spare_kg),
    ]
    rows = [
        *(Row([name, job.mass(mass_kg)]) for name, mass_kg in steel if mass_kg),
        Row(["A  All the steel", job.mass(totals["A"])], True),
        *(Row([name, job.mass(mass_kg)]) for name, mass_kg in others if mass_kg),
        Row(
            [
                f"To send, as {job.porter_loads} porter loads",
                job.mass(totals["A"] + sum(kg for _, kg in others)),
            ],
            True,
        ),
    ]
    return Table("MASSES", [Column("Of", 4), Column(job.mass_unit, 1.3, "right")], rows, _TEXT_MM)


def _contents(entries: Sequence[Entry]) -> Table:
    rows = []
    for _, group in groupby(entries, lambda each: (each.number, each.bank)):
        first, *others = group
        title = first.title + f", {first.bank} bank" * bool(first.bank)
        rows.append([f"{first.page}–{others[-1].page}" if others else str(first.page), first.number, title])
    columns = [Column("Sheet", 14, "right"), Column("Drawing", 18), Column("Title", 86)]
    return Table("IN THIS PACK", columns, tables.rows(*rows), 2.2)
