"""INDEX: the bridge's data, the list of drawings, the general notes, and every check."""

from collections.abc import Sequence

from trailbridge.compose.fields import Fields
from trailbridge.compose.plans import Entry
from trailbridge.core.checks import VERDICTS, Check
from trailbridge.drafting import style, tables
from trailbridge.drafting.sheet import Sheet
from trailbridge.drafting.tables import Column, Row, Table
from trailbridge.standards.suspended.design import BankDesign, SuspendedDesign
from trailbridge.standards.suspended.sheets.common import level, site_notes

_TEXT_MM = 2.5


def draw(sheet: Sheet, entries: Sequence[Entry], design: SuspendedDesign, fields: Fields) -> None:
    warnings = [tables.notes("WARNINGS", fields["warnings"], _TEXT_MM)] if fields["warnings"] else []
    first, second = sheet.area.main.columns(1, 1, gap=6)
    data = [_site_data(design), _design_data(design), _banks(design), _drawings(entries)]
    words = [
        site_notes("general", fields, "GENERAL NOTES", _TEXT_MM),
        site_notes("materials", fields, "MATERIALS", _TEXT_MM, design=design),
    ]
    rest = sheet.flow([first, second], data)
    rest = sheet.flow(rest[-1:], [*warnings, *words])
    sheet.flow([sheet.area.side, *rest], [_span_checks(design.checks), _bank_checks(design.checks)])


def _pairs(title: str, pairs: Sequence[tuple[str, str]]) -> Table:
    return Table(
        title, [Column("", 1), Column("", 2)], tables.rows(*(pair for pair in pairs if pair[1])), _TEXT_MM
    )


def _site_data(design: SuspendedDesign) -> Table:
    bridge, site = design.file.bridge, design.file.site
    return _pairs(
        "BRIDGE AND SITE",
        [
            ("Bridge", bridge.name),
            ("Number", bridge.number),
            ("District", bridge.district),
            ("River", bridge.river),
            ("Standard", design.TITLE),
            (
                "Survey",
                f"{len(design.survey.profile.stations):,} points on the axis"
                if design.survey
                else "None: the ground is schematic",
            ),
            ("High flood level", f"{level(site.flood_m)} m"),
            ("Water level", "" if site.water_level is None else f"{level(site.water_level)} m"),
        ],
    )


def _design_data(design: SuspendedDesign) -> Table:
    span = design.span
    return _pairs(
        "DESIGN DATA",
        [
            ("Span; walkway", f"{span.span_m:.2f} m; {span.walkway_cm} cm"),
            (
                "Cables",
                "; ".join(
                    f"{group.role} {group}" for group in (cable.group for cable in design.cut_cables[:4])
                )
                .capitalize()
                .replace("ø", "Ø"),
            ),
            (
                "Sag",
                f"Hoisting {level(span.hoisting.sag_m)}; dead load {level(span.dead.sag_m)}; "
                f"full load {level(span.full.sag_m)} m",
            ),
            ("Lowest point; freeboard", f"{level(design.lowest_level_m)} m; {level(design.freeboard_m)} m"),
            (
                "Towers as measured",
                "See CH. This table is as designed; the checks are as built." * design.is_measured,
            ),
            ("Loads", span.loads_in_words),
            (
                "Greatest cable tension",
                f"{span.max_tension_kn:.0f} kN; safety factor {span.safety_factor:.2f}",
            ),
        ],
    )


def _banks(design: SuspendedDesign) -> Table:
    def cells(bank: BankDesign) -> list[str]:
        ground, kind = bank.site.ground, bank.anchor.kind
        return [
            ground.label + ("" if ground.is_rock else f", {bank.topography}"),
            f"{ground.bearing_kn_per_m2:g} kN/m²; {ground.friction_deg:g}°",
            f"{kind.block}; {kind.tower_m:.1f} m",
            f"{level(bank.site.saddle_chainage_m)}; {level(bank.site.saddle_level_m)}",
        ]

    names = ("Ground", "Bearing; friction", "Anchor; tower height", "Saddle's chainage; level")
    columns = [Column("Bank", 1.1), Column("Left", 1), Column("Right", 1)]
    return Table(
        "", columns, tables.rows(*zip(names, cells(design.left), cells(design.right), strict=True)), _TEXT_MM
    )


def _drawings(entries: Sequence[Entry]) -> Table:
    columns = [
        Column("Sheet", 12, "right", style.REGISTER),
        Column("Drawing", 21),
        Column("Title", 76),
        Column("Bank", 11),
        Column("Rev.", 10, "centre", style.REGISTER),
    ]
    rows = (
        [
            str(each.page),
            each.number,
            each.title + " (OFFICE'S DRAWING)" * bool(each.template),
            (each.bank or "").capitalize(),
            each.letter,
        ]
        for each in entries
    )
    return Table("LIST OF DRAWINGS", columns, tables.rows(*rows), _TEXT_MM)


def _limit(check: Check) -> str:
    return f"{check.sense} {check.figure(check.limit)}"


def _span_checks(checks: Sequence[Check]) -> Table:
    columns = [
        Column("Check", 44),
        Column("Value", 21, "right"),
        Column("Limit", 24, "right"),
        Column("Source", 17),
        Column("Result", 20),
    ]
    rows = [
        Row(
            [each.title, each.figure(each.value), _limit(each), each.source, VERDICTS[each.status]],
            each.status in ("fail", "warning"),
        )
        for each in checks
        if not each.bank
    ]
    return Table("CHECKS OF THE SPAN", columns, rows)


def _bank_checks(checks: Sequence[Check]) -> Table:
    by_title: dict[str, dict[str | None, Check]] = {}
    for check in (each for each in checks if each.bank):
        by_title.setdefault(check.title, {})[check.bank] = check

    def cell(check: Check | None) -> str:
        if check is None or check.value is None:
            return VERDICTS["not-checked"] if check else ""
        value, limit = (
            check.figure(number).removesuffix(check.unit).strip() for number in (check.value, check.limit)
        )
        return (
            f"{value} {check.sense} {limit} {VERDICTS[check.status]}"
            if check.status == "pass"
            else f"{value} {VERDICTS[check.status]}: limit {limit}"
        )

    rows = []
    for title, banks in by_title.items():
        unit = next(iter(banks.values())).unit
        breached = any(each.status in ("fail", "warning") for each in banks.values())
        rows.append(
            Row(
                [title + f", {unit}" * bool(unit), cell(banks.get("left")), cell(banks.get("right"))],
                breached,
            )
        )
    return Table(
        "CHECKS OF EACH BANK, AT THE WORSE LOAD CASE",
        [Column("Check", 54), Column("Left", 30), Column("Right", 30)],
        rows,
    )
