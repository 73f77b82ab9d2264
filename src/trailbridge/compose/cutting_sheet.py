"""CUT: how each stock length and reel is cut."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial

from trailbridge.compose.plans import SiteSheet
from trailbridge.core.notes import note_lines
from trailbridge.core.units import MM_PER_INCH, architectural
from trailbridge.core.workshop import Fabrication
from trailbridge.drafting import stock_bars, style, tables
from trailbridge.drafting.sheet import Sheet
from trailbridge.drafting.tables import Block, Column, Row, Table
from trailbridge.takeoff.bars import printed
from trailbridge.takeoff.cutting import CuttingPlan
from trailbridge.takeoff.stock import Cutting

_TEXT_MM = 2.2


def sheet(cutting: Cutting, settings: Fabrication) -> SiteSheet:
    return SiteSheet("CUT", "Cutting plan", partial(_draw, cutting=cutting, settings=settings))


def _draw(page: Sheet, cutting: Cutting, settings: Fabrication) -> None:
    rows = [
        row
        for plan in cutting.plans
        for imperial in [plan.section in cutting.imperial]
        for row in _rows(
            plan, "length", partial(printed, imperial=imperial), partial(_cut, imperial=imperial)
        )
    ]
    blocks: list[Block] = [_overlong(cutting)] if cutting.overlong else []
    blocks += [_patterns("CUT FROM STOCK", "Lengths", "Offcut", rows)] if rows else []
    if reels := [row for plan in cutting.reels for row in _rows(plan, "reel", _metres, _metres)]:
        blocks.append(_patterns("CUT FROM REELS", "Reels", "Left over", reels))
    page.flow([page.area.main], blocks)
    words = note_lines("cutting", settings=settings, cutting=cutting)
    page.flow([page.area.side], [*_waste(cutting), tables.notes("NOTES", words)])


def _cut(length_mm: float, imperial: bool) -> str:
    """Bars are given to a quarter of an inch, but a plate may be cut to a sixteenth."""
    is_finer = round(length_mm / MM_PER_INCH * 16) % 4
    return architectural(length_mm) if imperial and is_finer else printed(length_mm, imperial)


def _metres(length_mm: float) -> str:
    return f"{length_mm / 1000:.1f} m"


def _rows(
    plan: CuttingPlan, noun: str, length: Callable[[float], str], cut: Callable[[float], str]
) -> Iterator[Row]:
    if plan.patterns:
        title = f"{plan.section}: {plan.bars} {noun}{'s' * (plan.bars > 1)} of {length(plan.stock_mm)}"
        title += f", of which {length(plan.net_mm)} is bought" * (noun == "reel")
        yield Row([title], bold=True, heads=True)
    for each in plan.patterns:
        pieces = " + ".join(f"{p.number}\u00a0×\u00a0{cut(p.length_mm)}\u00a0[{p.mark}]" for p in each.pieces)
        yield Row([str(each.bars), stock_bars.picture(each, plan), pieces, length(each.offcut_mm)])


def _patterns(title: str, count: str, rest: str, rows: Sequence[Row]) -> Table:
    columns = [
        Column(count, 15, "right"),
        Column("Each is cut so; black is left over", 130),
        Column("Pieces from each: number × length [mark]", 102),
        Column(rest, 18, "right"),
    ]
    return Table(title, columns, rows, _TEXT_MM, rigid=True)


def _overlong(cutting: Cutting) -> Table:
    columns = [
        Column("Section", 28),
        Column("Mark", 22),
        *(Column(name, 17, "right") for name in ("Nos", "Length", "Stock")),
        Column("What it needs", 118),
        Column("Laps add, m", 24, "right"),
    ]
    rows = (
        [
            each.section,
            each.piece.mark,
            str(each.piece.number),
            *(printed(length_mm, each.imperial) for length_mm in (each.piece.length_mm, each.stock_mm)),
            each.remedy,
            f"{each.piece.number * each.laps * each.lap_mm / 1000:.1f}" if each.laps else "–",
        ]
        for each in cutting.overlong
    )
    return Table("TOO LONG FOR THE STOCK, AND SO NOT IN THE PLAN", columns, tables.rows(*rows), _TEXT_MM)


def _waste(cutting: Cutting) -> Iterator[Table]:
    names = ("Plan uses", "Lower bound", "Waste %", "Least waste %")
    columns = [Column("Section", 2.1), *(Column(name, 1, "right") for name in names)]
    for title, plans in (
        ("STOCK LENGTHS AND WASTE", cutting.plans),
        ("REELS: WASTE IS WHAT IS LEFT ON THEM", cutting.reels),
    ):
        rows = [
            Row(
                [
                    p.section + ", and see TOO LONG" * bool(p.too_long),
                    str(p.bars),
                    str(p.least_bars),
                    *(f"{p.waste_percent(n):.1f}" for n in (p.bars, p.least_bars)),
                ]
            )
            for p in plans
        ]
        yield from [Table(title, columns, rows, style.NOTE_MM)] if rows else ()
