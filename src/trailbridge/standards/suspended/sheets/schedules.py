"""BBS and STEEL: every bar, and all the steel by drawing and category."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from typing import Protocol

from trailbridge.compose.bar_schedule import method_table
from trailbridge.compose.fields import Fields
from trailbridge.drafting import part_views, style, tables
from trailbridge.drafting.sheet import Sheet
from trailbridge.drafting.tables import Column, Row, Sketch, Table
from trailbridge.standards.suspended.sheets.common import site_notes
from trailbridge.takeoff.bars import Bar, bend_radius_mm
from trailbridge.takeoff.order import Order
from trailbridge.takeoff.steel import CATEGORIES, Part, SteelDrawing, grand_totals_kg

_SKETCH_MM = {"00": 15, "11": 26, "21": 31, "51": 28, "75": 24}


class WithSteel(Protocol):
    @property
    def steel(self) -> Sequence[SteelDrawing]: ...


def draw_bars(sheet: Sheet, design: WithSteel, fields: Fields) -> None:
    sheet.flow([sheet.area.main], [_bar_schedule(design)])
    sheet.flow(
        [sheet.area.side],
        [
            _by_diameter(design),
            method_table(bar for _, bar, _ in _bars(design)),
            site_notes("bars", fields, text_mm=style.TEXT_MM),
        ],
    )


def _bars(design: WithSteel) -> list[tuple[Part, Bar, Counter[str]]]:
    """Each distinct bar, with its count on each bank."""
    found: dict[tuple[int, Bar], tuple[Part, Bar, Counter[str]]] = {}
    for drawing in design.steel:
        for part, bar in drawing.bars:
            found.setdefault((part.number, bar), (part, bar, Counter()))[2][str(drawing.bank)] += (
                part.count * drawing.units
            )
    return sorted(found.values(), key=lambda each: each[0].number)


def _bar_schedule(design: WithSteel) -> Table:
    numbers = ("Left bank", "Right bank", "Nos in all")
    columns = [
        Column("Member", 28),
        Column("Mark", 12, "centre"),
        Column("Ø mm", 12, "centre"),
        *(Column(name, 13, "right") for name in numbers),
        Column("Shape code", 14, "centre"),
        Column("Sketch, outside dimensions in mm", 95),
        Column("Cut length mm", 20, "right"),
        Column("Total length m", 20, "right"),
        Column("Mass kg", 17, "right"),
    ]
    rows = [
        Row(
            [
                part.name + ", plain rod" * bar.plain,
                str(part.number),
                str(bar.diameter_mm),
                *(str(counts[side] or "–") for side in ("left", "right")),
                str(counts.total()),
                bar.shape,
                Sketch(part_views.bar_views(bar, lettered=True), _SKETCH_MM[bar.shape]),
                str(bar.length_mm),
                f"{counts.total() * bar.length_mm / 1000:.2f}",
                f"{counts.total() * part.unit_mass_kg:.2f}",
            ]
        )
        for part, bar, counts in _bars(design)
    ]
    return Table("BAR BENDING SCHEDULE", columns, rows, style.TEXT_MM)


def _by_diameter(design: WithSteel) -> Table:
    totals: dict[tuple[float, str], list[float]] = defaultdict(lambda: [0.0, 0.0])
    for part, bar, counts in _bars(design):
        totals[bar.diameter_mm, bar.section][0] += counts.total() * bar.length_mm / 1000
        totals[bar.diameter_mm, bar.section][1] += counts.total() * part.unit_mass_kg
    rows = [
        Row([section, f"{bend_radius_mm(size):g}", f"{length_m:.2f}", f"{mass_kg:.2f}"])
        for (size, section), (length_m, mass_kg) in sorted(totals.items())
    ]
    rows.append(Row(["All", "", "", f"{sum(mass for _, mass in totals.values()):.2f}"], bold=True))
    columns = [
        Column("Bar", 36),
        Column("Bend radius r", 28, "right"),
        Column("Length m", 22, "right"),
        Column("Mass kg", 22, "right"),
    ]
    return Table("TOTALS BY DIAMETER", columns, rows, style.TEXT_MM)


def draw_steel(sheet: Sheet, design: WithSteel, fields: Fields) -> None:
    sheet.flow([sheet.area.main], [_by_drawing(design), _by_section(design), _bought(design)])
    key = Table(
        "CATEGORIES",
        [Column("", 1, "centre"), Column("", 8)],
        tables.rows(*CATEGORIES.items()),
        style.TEXT_MM,
    )
    sheet.flow([sheet.area.side], [key, site_notes("steel", fields, text_mm=style.TEXT_MM)])


def _by_drawing(design: WithSteel) -> Table:
    columns = [
        Column("Drawing", 17),
        Column("Title", 100),
        Column("Make", 12, "right"),
        *(Column(key, 18, "right") for key in CATEGORIES),
    ]

    def masses(totals: dict[str, float]) -> list[str]:
        return [f"{totals[key]:.2f}" if totals[key] else "–" for key in CATEGORIES]

    rows = [
        Row(
            [
                each.number,
                each.title + f": {each.bank} bank" * bool(each.bank),
                str(each.units),
                *masses(each.totals_kg()),
            ]
        )
        for each in design.steel
    ]
    return Table(
        "STEEL BY DRAWING, KG",
        columns,
        [*rows, Row(["All", "", "", *masses(grand_totals_kg(design.steel))], True)],
        style.TEXT_MM,
    )


def _by_section(design: WithSteel) -> Table:
    columns = [
        Column("Section", 2),
        Column("For parts", 5),
        Column("Net length m", 1.6, "right"),
        Column("Mass kg", 1.6, "right"),
    ]
    lots = Order(design.steel).sections
    rows = ([each.name, each.marks, f"{each.length_m:.2f}", f"{each.mass_kg:.2f}"] for each in lots)
    return Table("SECTIONS TO CUT IN THE SHOP", columns, tables.rows(*rows), style.TEXT_MM)


def _bought(design: WithSteel) -> Table:
    columns = [
        Column("Item", 2.6),
        Column("Parts", 4.4),
        Column("Nos", 1.6, "right"),
        Column("Mass kg", 1.6, "right"),
    ]
    rows = (
        [each.name, each.marks, str(each.number), f"{each.mass_kg:.2f}"]
        for each in Order(design.steel).fixtures
    )
    return Table("BOUGHT IN: BOLTS (C) AND CABLE FITTINGS (D)", columns, tables.rows(*rows), style.TEXT_MM)
