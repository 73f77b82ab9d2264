"""BBS for any structure, from a list of bars."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from functools import partial

from trailbridge.compose import cutting_sheet
from trailbridge.compose.plans import SiteSheet
from trailbridge.core.notes import note_lines
from trailbridge.core.units import KG_PER_LB
from trailbridge.core.workshop import Fabrication
from trailbridge.drafting import bar_sketches, style, tables
from trailbridge.drafting.sheet import Sheet
from trailbridge.drafting.tables import Block, Column, Row, Table
from trailbridge.takeoff.bars import Bar, BarLine, printed
from trailbridge.takeoff.stock import Cutting, Overlong

_COLUMNS = [
    Column("Member", 26),
    Column("Mark", 14, "centre"),
    Column("Size", 11, "centre"),
    Column("Mem-\nbers", 11, "right"),
    Column("In each", 11, "right"),
    Column("Nos in all", 11, "right"),
    Column("Shape code", 12, "centre"),
    Column("Sketch: outside dimensions, not to scale", 112),
    Column("Cut length", 21, "right"),
    Column("Total length m", 18, "right"),
    Column("Mass kg", 18, "right"),
]


def sheets(
    lines: Sequence[BarLine], cutting: Cutting, settings: Fabrication, warnings: Sequence[str]
) -> list[SiteSheet]:
    return [
        SiteSheet(
            "BBS", "Bar bending schedule", partial(_draw, lines=lines, cutting=cutting, warnings=warnings)
        ),
        cutting_sheet.sheet(cutting, settings),
    ]


def _draw(sheet: Sheet, lines: Sequence[BarLine], cutting: Cutting, warnings: Sequence[str]) -> None:
    overlong = {each.piece.mark: each for each in cutting.overlong}
    rows = [_row(line, overlong.get(line.mark)) for line in lines]
    length_m = sum(each.count * each.bar.length_mm for each in lines) / 1000
    sums = (f"{length_m:.2f}", f"{sum(each.mass_kg for each in lines):.2f}")
    rows.append(Row(["All", *[""] * 4, str(sum(each.count for each in lines)), "", "", "", *sums], bold=True))
    sheet.flow([sheet.area.main], [Table("BAR BENDING SCHEDULE", _COLUMNS, rows, 2.2, rigid=True)])
    bars = [each.bar for each in lines]
    words = note_lines(
        "schedule", bars=bars, overlong=overlong, us=any(bar.size.name[0] == "#" for bar in bars)
    )
    blocks: list[Block] = [_by_size(lines), tables.notes("NOTES", words), method_table(bars, style.NOTE_MM)]
    sheet.flow([sheet.area.side], [*blocks, *([tables.notes("WARNINGS", warnings)] if warnings else [])])


def _row(line: BarLine, overlong: Overlong | None) -> Row:
    bar = line.bar
    cut = printed(bar.length_mm, bar.imperial) + "\nas stated" * (bar.stated_mm is not None)
    if overlong:
        cut += "\nTOO LONG" + (f"\n{overlong.laps} lap{'s' * (overlong.laps > 1)}" if overlong.laps else "")
    return Row(
        [
            line.member,
            line.mark,
            bar.size.name + "\nplain" * bar.plain,
            *map(str, (line.members, line.each, line.count)),
            bar.shape,
            bar_sketches.picture(bar),
            cut,
            f"{line.count * bar.length_mm / 1000:.2f}",
            f"{line.mass_kg:.2f}",
        ]
    )


def _radius(bar: Bar) -> str:
    """In inches it is rounded up, since it is a least radius."""
    return printed(bar.radius_mm + (bar.step_mm / 8 - 0.1) * bar.imperial, bar.imperial)


def _by_size(lines: Sequence[BarLine]) -> Table:
    found: dict[str, list[BarLine]] = defaultdict(list)
    for line in sorted(lines, key=lambda each: (each.bar.plain, each.bar.diameter_mm)):
        found[line.bar.section].append(line)
    pounds = any(each.bar.imperial for each in lines)

    def figures(own: Sequence[BarLine]) -> list[str]:
        length_m, mass_kg = sum(e.count * e.bar.length_mm for e in own) / 1000, sum(e.mass_kg for e in own)
        return [f"{length_m:.2f}", f"{mass_kg:.2f}", *([f"{mass_kg / KG_PER_LB:.0f}"] if pounds else [])]

    rows = [
        Row([name, _radius(bar), f"{bar.size.kg_per_m:g}", *figures(own)])
        for name, own in found.items()
        for bar in [own[0].bar]
    ]
    names = ("Radius r", "kg/m", "Length m", "Mass kg", *(["Mass lb"] if pounds else []))
    columns = [Column("Bar", 1.6), *(Column(name, 1, "right") for name in names)]
    return Table("TOTALS BY SIZE", columns, [*rows, Row(["All", "", "", *figures(lines)], bold=True)])


def method_table(bars: Iterable[Bar], text_mm: float = style.TEXT_MM) -> Table:
    rows = tables.rows(*sorted({(bar.shape, bar.formula) for bar in bars}))
    return Table(
        "CUT LENGTHS, TO BS 8666:2005", [Column("Shape", 1, "centre"), Column("Length", 5)], rows, text_mm
    )
