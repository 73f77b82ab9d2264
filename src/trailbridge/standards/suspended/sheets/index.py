"""INDEX: the bridge's data, the list of drawings, the general notes, and every check."""

from collections.abc import Sequence

from trailbridge.compose.fields import Fields
from trailbridge.compose.index_tables import bank_checks, drawing_list, pairs_table, span_checks
from trailbridge.compose.plans import Entry
from trailbridge.drafting import tables
from trailbridge.drafting.sheet import Sheet
from trailbridge.drafting.tables import Column, Table
from trailbridge.standards.suspended.design import BankDesign, SuspendedDesign
from trailbridge.standards.suspended.sheets.common import level, site_notes

_TEXT_MM = 2.5
_MEASURED = (
    "See CH. This table is as designed. Checked as built: the saddles' levels, the main cables, the deck's "
    "freeboard and length, and the loads on towers and main anchors. "
    "Siting and any windguys are checked as designed."
)


def draw(sheet: Sheet, entries: Sequence[Entry], design: SuspendedDesign, fields: Fields) -> None:
    warnings = [tables.notes("WARNINGS", fields["warnings"], _TEXT_MM)] if fields["warnings"] else []
    first, second = sheet.area.main.columns(1, 1, gap=6)
    data = [_site_data(design), _design_data(design), _banks(design), drawing_list(entries)]
    words = [
        site_notes("general", fields, "GENERAL NOTES", _TEXT_MM),
        site_notes("materials", fields, "MATERIALS", _TEXT_MM, design=design),
    ]
    rest = sheet.flow([first, second], data)
    rest = sheet.flow(rest[-1:], [*warnings, *words])
    sheet.flow([sheet.area.side, *rest], [span_checks(design.checks), bank_checks(design.checks)])


def _site_data(design: SuspendedDesign) -> Table:
    bridge, site = design.file.bridge, design.file.site
    return pairs_table(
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
    return pairs_table(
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
            ("Towers as measured", _MEASURED * design.is_measured),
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
