"""Which sheets a bridge needs, in order, and what goes in each template's slots."""

from dataclasses import replace
from functools import partial
from typing import Any

from trailbridge.compose.fields import Fields
from trailbridge.compose.plans import IndexSheet, Plan, SiteSheet, StandardSheet
from trailbridge.drafting.tables import Block
from trailbridge.standards.sstb.design import Foundation, SstbDesign
from trailbridge.standards.sstb.panels import NUMBERS, panel
from trailbridge.standards.sstb.saddles import tower_parts
from trailbridge.standards.sstb.sheets import (
    counts,
    quantities_sheet,
    standard_sheets,
    windguy_layout,
    windguy_views,
)
from trailbridge.standards.sstb.sheets.anchor_parts import variant
from trailbridge.standards.sstb.windguys.layout import End, Windguys
from trailbridge.standards.sstb.windguys.steel import all_steel, end_steel, fork_parts
from trailbridge.standards.suspended.sheets import (
    arrangement,
    hoisting,
    index,
    quantities,
    schedules,
    setting_out,
)
from trailbridge.standards.suspended.sheets.common import bar_table
from trailbridge.standards.suspended.sheets.steel_tables import parts_table, pieces_table, totals_table
from trailbridge.takeoff.steel import Bought, SteelDrawing


def contents(design: SstbDesign, fields: Fields) -> tuple[IndexSheet, list[Plan]]:
    site: dict[str, Any] = {"design": design, "fields": fields}
    guys, walkway = design.windguys, design.walkway
    overlay = windguy_views.overlay(guys) if guys else None
    plans: list[Plan] = [
        SiteSheet("GA", "General arrangement", partial(arrangement.draw, **site, overlay=overlay)),
        SiteSheet("SO", "Setting out and excavation", partial(setting_out.draw, **site)),
        *(
            [SiteSheet("SO", "Windguys: setting out and ties", partial(windguy_layout.draw, **site))]
            if guys
            else []
        ),
        *map(_anchor, design.banks),
        *map(_windguy_anchor, guys.ends if guys else ()),
        _tower(design),
        _filled(
            standard_sheets.walkway(walkway.crossbeam, walkway.deck),
            schedules=[counts.walkway_counts(design)],
        ),
        SiteSheet("CH", "Cables and hoisting", partial(hoisting.draw, **site)),
        *_walkway_steel(design),
        *map(_foundation_steel, design.banks),
        *(_windguy_steel(guys) if guys else []),
        SiteSheet("BBS", "Bar bending schedule", partial(schedules.draw_bars, **site)),
        SiteSheet("STEEL", "Steel summary", partial(schedules.draw_steel, **site)),
        SiteSheet("QTY", "Quantities", partial(quantities_sheet.draw, **site)),
    ]
    return IndexSheet("INDEX", "Index, design data and general notes", partial(index.draw, **site)), plans


def _filled(template: StandardSheet, **slots: list[Block]) -> Plan:
    return replace(template, schedules=slots)


def _totals(steel: SteelDrawing, unit: str) -> list[Block]:
    return [totals_table(steel, unit), pieces_table(steel)]


def _anchor(bank: Foundation) -> Plan:
    in_tower = {each.name for each in bank.anchor.tower.head.bars}
    bars = [(part, bar) for part, bar in bank.steel.bars if part.name not in in_tower]
    return _filled(
        standard_sheets.anchor(variant(bank.anchor, bank.side, bank.hoisting, bank.works)),
        schedules=[
            bar_table(f"BARS: PARTS OF {bank.steel.number}", bars),
            quantities.anchor_quantities(bank),
        ],
    )


def _windguy_anchor(end: End) -> Plan:
    bars = bar_table("BARS OF ONE ANCHOR: PARTS OF 50A", end_steel(end.anchor, end.site.side).bars)
    return _filled(
        standard_sheets.windguy_anchor(end.anchor, end.site.side),
        schedules=[bars, counts.windguy_quantities(end.anchor)],
    )


def _tower(design: SstbDesign) -> Plan:
    head = design.left.anchor.tower.head
    bars = bar_table("BARS OF ONE TOWER", design.left.steel.bars[: len(head.bars)])
    return _filled(standard_sheets.tower(head, design.span.cables.walkway.count), schedules=[bars])


def _walkway_steel(design: SstbDesign) -> list[Plan]:
    beams, *decks = design.walkway.steel
    return [
        _filled(standard_sheets.crossbeam(design.walkway.crossbeam), totals=_totals(beams, "set")),
        *(
            _filled(standard_sheets.panel(panel(kind)), totals=_totals(steel, "panel"))
            for kind, steel in zip(NUMBERS, decks, strict=True)
        ),
    ]


def _foundation_steel(bank: Foundation) -> Plan:
    in_tower = tower_parts(bank.anchor.tower.head, bank.anchor.cables.walkway.count)
    own = parts_table(
        [part for part in bank.steel.parts if part not in in_tower], title="PARTS FOR THE CABLES AND ANCHOR"
    )
    return _filled(
        standard_sheets.saddles(bank.anchor, bank.side), parts=[own], totals=[totals_table(bank.steel, "set")]
    )


def _windguy_steel(guys: Windguys) -> list[Plan]:
    clamps, *ends = all_steel(guys)
    bought = parts_table(
        [part for part in clamps.parts if isinstance(part.shape, Bought)], sketch_mm=170, title=""
    )
    return [
        _filled(standard_sheets.windtie(), parts=[bought], totals=_totals(clamps, "set")),
        *(
            _filled(
                standard_sheets.windguy_end(end.anchor, end.site.side),
                parts=[
                    parts_table(
                        [each for each in steel.parts if each not in fork_parts()],
                        sketch_mm=170,
                        title="PARTS FOR THE CABLE AND CONCRETE",
                    )
                ],
                totals=_totals(steel, "set"),
            )
            for end, steel in zip(guys.ends, ends, strict=True)
        ),
    ]
