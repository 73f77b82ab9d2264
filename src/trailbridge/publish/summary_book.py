"""summary.xlsx: how each bridge of a batch fared, and one order for all that were built."""

import math
import os
from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import count
from pathlib import Path
from typing import NamedTuple

from trailbridge.core.errors import InputError
from trailbridge.publish import workbook
from trailbridge.publish.workbook import Field, Tab
from trailbridge.takeoff.job import Job
from trailbridge.takeoff.order import natural
from trailbridge.takeoff.quantities import Work

FILE = "summary.xlsx"
_KINDS = STOCK, BOUGHT, CABLE, CEMENT, SUNDRIES = (
    "Steel, from stock",
    "Bought in",
    "Cable",
    "Cement",
    "Sundries",
)
_MOST_CHARACTERS = 30_000  # of a cell


class Wanted(NamedTuple):
    kind: str
    item: str
    unit: str
    amount: float
    mass_kg: float
    remark: str = ""


class Line(NamedTuple):
    """One bridge."""

    name: str
    source: str
    status: str
    why: Sequence[str]
    standard: str = ""
    span_m: float | None = None
    anchors: Sequence[str] = ("", "")
    folder: str = ""
    warnings: Sequence[str] = ()
    steel_kg: float | None = None
    wanted: Sequence[Wanted] = ()


def wanted(job: Job, works: Sequence[Work], bag_kg: int, standard: str) -> Iterator[Wanted]:
    """As its own pack and estimate have them."""
    for plan in job.cutting.plans:
        length_m = plan.stock_mm / 1000
        if plan.bars:
            yield Wanted(
                STOCK,
                f"{plan.section}, {length_m:g} m long",
                "nos",
                plan.bars,
                plan.bars * length_m * plan.kg_per_m,
            )
        for each in plan.too_long:
            mass_kg = each.number * each.length_mm / 1000 * plan.kg_per_m
            yield Wanted(
                STOCK,
                f"{plan.section}, {each.length_mm / 1000:g} m long",
                "nos",
                each.number,
                mass_kg,
                "Longer than stock",
            )
    for lot in (*job.order.bought, *job.order.ready_made):
        number = lot.number + job.spares(lot)
        yield Wanted(BOUGHT, lot.name, "nos", number, number * lot.mass_kg / lot.number)
    for cable in job.order.cables:
        cut = f"{cable.number} × {cable.length_m:g} m, each in one piece"
        # One diameter is another rope, of another strength, in each standard.
        yield Wanted(
            CABLE, f"{cable.section}, for {standard}", "m", cable.number * cable.length_m, cable.mass_kg, cut
        )
    cement_kg = (
        sum(e.amounts.get(at, 0) * e.mix.cement_kg for e in works if e.mix) for at in ("left", "right", None)
    )
    if bags := sum(math.ceil(round(each / bag_kg, 6)) for each in cement_kg):
        yield Wanted(CEMENT, f"Cement, in bags of {bag_kg} kg", "bags", bags, bags * bag_kg)
    for supply in job.order.supplies:
        name = f"{supply.name}: {supply.detail.partition(', by the')[0]}"
        yield Wanted(SUNDRIES, name, supply.unit, supply.amount, supply.mass_kg)


def _bridges(lines: Sequence[Line]) -> Tab:
    fields = [
        *(
            Field(*each)
            for each in (("Bridge", 24), ("From", 22), ("Status", 13), ("Standard", 14), ("Span m", 9, 2))
        ),
        *(Field(*each) for each in (("Left anchor", 14), ("Right anchor", 14))),
        *(Field(f"{each} kg", 11, 0) for each in ("Steel", "Cable", "Cement")),
        *(Field(*each) for each in (("Folder", 20), ("Why", 60), ("Warnings", 60))),
    ]
    tab = Tab(
        "Bridges",
        "Bridges",
        fields,
        ["Only those that were built, and pass, have masses and are in the order."],
    )
    for line in lines:
        masses = (
            sum(e.mass_kg for e in line.wanted if e.kind == kind) if line.wanted else None
            for kind in (CABLE, CEMENT)
        )
        words = ("\n".join(each)[:_MOST_CHARACTERS] for each in (line.why, line.warnings))
        tab.start(
            line.name,
            line.source,
            line.status,
            line.standard,
            line.span_m,
            *line.anchors,
            line.steel_kg,
            *masses,
            line.folder,
            *words,
        )
    tab.start("Total", *[None] * 6, *(tab.sum(each) for each in (7, 8, 9)), bold=True)
    return tab


def _by_bridge(lines: Sequence[Line]) -> Tab:
    fields = [
        Field("Folder", 20),
        Field("Kind", 16),
        Field("Item", 48),
        Field("Unit", 6),
        Field("Amount", 11, 1),
        Field("Mass kg", 12, 1),
        Field("Remark", 30),
    ]
    tab = Tab("By bridge", "What each bridge takes", fields)
    for folder, each in ((line.folder, each) for line in lines for each in line.wanted):
        tab.start(folder, *each[:3], round(each.amount, 6), round(each.mass_kg, 6), each.remark)
    return tab


def _order(lines: Sequence[Line], parts: Tab) -> Tab:
    notes = [
        f"For {sum(bool(each.wanted) for each in lines)} of the {len(lines)} bridges. "
        "Each one's stock follows its own cutting plan, and bought parts include their spares.",
        "Cables must come in the pieces that By bridge lists. Each bridge's pack has the specifications.",
        "Cable that a bridge file lists as in stock is counted too. Take off what you already hold.",
    ]
    fields = [
        Field("Kind", 16),
        Field("Item", 56),
        Field("Unit", 6),
        Field("Amount", 12, 1),
        Field("Mass kg", 13, 1),
    ]
    tab, (items, amounts, masses) = (
        Tab("Order", "One order for them all", fields, notes),
        (parts.outside(parts.span(n)) for n in (2, 4, 5)),
    )
    distinct = {each[:3] for line in lines for each in line.wanted}
    for named in sorted(distinct, key=lambda each: (_KINDS.index(each[0]), natural(each[1]), each)):
        item = tab.start(*named)[1]
        for column in (amounts, masses):
            tab.put(workbook.sum_if(items, item, column))
    tab.start("Total", None, None, None, tab.sum(4) if distinct else 0, bold=True)
    return tab


def write(out: Path, lines: Sequence[Line]) -> list[str]:
    """Returns a warning if an earlier one had been edited, and was set aside."""
    path, parts, kept = out / FILE, _by_bridge(lines), []
    new = out / f".{FILE}.{os.getpid()}"
    try:
        out.mkdir(parents=True, exist_ok=True)
        workbook.write(
            new, [_bridges(lines), _order(lines, parts), parts], f"Summary of {len(lines)} bridges"
        )
        if path.exists() and not workbook.is_untouched(path):
            names = (out / f"summary.edited{f'-{n}' * (n > 1)}.xlsx" for n in count(1))
            aside = path.rename(next(each for each in names if not each.exists()))
            kept.append(f"{path} is not as it was generated, so it is kept as {aside.name}.")
        new.replace(path)
    except OSError as error:
        raise InputError(f"{path} cannot be written ({error.strerror}). Close it, and build again.") from None
    finally:
        with suppress(OSError):
            new.unlink()
    return kept
