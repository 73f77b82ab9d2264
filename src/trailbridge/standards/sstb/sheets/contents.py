"""Which sheets a bridge needs, in order, and what goes in each template's slots."""

from functools import partial
from typing import Any

from trailbridge.compose.composer import IndexSheet, Plan, SiteSheet, StandardSheet
from trailbridge.compose.fields import Fields
from trailbridge.standards.sstb.design import Foundation, SstbDesign
from trailbridge.standards.sstb.panels import NUMBERS, panel
from trailbridge.standards.sstb.sheets import (
    arrangement,
    crossbeam_sheet,
    drum_sheet,
    hoisting,
    index,
    panel_sheet,
    quantities,
    saddle_sheet,
    schedules,
    setting_out,
    soil_sheet,
    tower_sheet,
    walkway_sheet,
)
from trailbridge.standards.sstb.sheets.anchor_views import Variant
from trailbridge.standards.sstb.sheets.common import bar_table
from trailbridge.standards.sstb.sheets.steel_tables import parts_table, totals_table


def contents(design: SstbDesign, fields: Fields) -> tuple[IndexSheet, list[Plan]]:
    site: dict[str, Any] = {"design": design, "fields": fields}
    plans: list[Plan] = [
        SiteSheet("GA", "General arrangement", partial(arrangement.draw, **site)),
        SiteSheet("SO", "Setting out and excavation", partial(setting_out.draw, **site)),
        *(_anchor(bank) for bank in design.banks),
        _tower(design),
        _walkway(design),
        SiteSheet("CH", "Cables and hoisting", partial(hoisting.draw, **site)),
        *_walkway_steel(design),
        *(_foundation_steel(bank) for bank in design.banks),
        SiteSheet("BBS", "Bar bending schedule", partial(schedules.draw_bars, **site)),
        SiteSheet("STEEL", "Steel summary", partial(schedules.draw_steel, **site)),
        SiteSheet("QTY", "Quantities", partial(quantities.draw, **site)),
    ]
    return IndexSheet("INDEX", "Index, design data and general notes", partial(index.draw, **site)), plans


def _anchor(bank: Foundation) -> Plan:
    anchor, kind = bank.anchor, bank.anchor.kind
    draw = partial(
        (drum_sheet if kind.on_rock else soil_sheet).draw,
        variant=Variant(anchor, bank.side, bank.hoisting, bank.works),
    )
    in_tower = {each.name for each in anchor.tower.head.bars}
    bars = [(part, bar) for part, bar in bank.steel.bars if part.name not in in_tower]
    blocks = [bar_table(f"BARS: PARTS OF {bank.steel.number}", bars), quantities.anchor_quantities(bank)]
    return StandardSheet(kind.drawing, f"{kind.title}: {kind.block}", draw, bank.side, {"schedules": blocks})


def _tower(design: SstbDesign) -> Plan:
    head = design.left.anchor.tower.head
    bars = design.left.steel.bars[: len(head.bars)]
    title = f"Masonry tower and RCC core, {head.walkway_cm} cm walkway"
    return StandardSheet(
        head.drawing,
        title,
        partial(tower_sheet.draw, head=head),
        None,
        {"schedules": [bar_table("BARS OF ONE TOWER", bars)]},
    )


def _walkway(design: SstbDesign) -> Plan:
    width_cm, draw = design.span.walkway_cm, partial(walkway_sheet.draw, walkway=design.walkway)
    return StandardSheet(
        f"19Dcon{width_cm}",
        f"Walkway fitting, {width_cm} cm walkway",
        draw,
        None,
        {"schedules": [schedules.walkway_counts(design)]},
    )


def _walkway_steel(design: SstbDesign) -> list[Plan]:
    beam, (beams, *decks) = design.walkway.crossbeam, design.walkway.steel
    parts = parts_table(beams, crossbeam_sheet.working_drawings(beam), sketch_mm=170)
    plans: list[Plan] = [
        StandardSheet(
            beams.number,
            beams.title,
            partial(crossbeam_sheet.draw, beam=beam),
            None,
            {"parts": [parts], "totals": [totals_table(beams, "set")]},
        )
    ]
    for kind, steel in zip(NUMBERS, decks, strict=True):
        slots = {
            "parts": [parts_table(steel, tall=1.6, end_views=True, sketch_mm=132)],
            "totals": [totals_table(steel, "panel")],
        }
        plans.append(
            StandardSheet(
                steel.number, steel.title, partial(panel_sheet.draw, panel=panel(kind)), None, slots
            )
        )
    return plans


def _foundation_steel(bank: Foundation) -> Plan:
    steel, anchor = bank.steel, bank.anchor
    draw = partial(saddle_sheet.draw, head=anchor.tower.head, anchor_drawing=anchor.kind.drawing)
    return StandardSheet(
        steel.number,
        steel.title,
        draw,
        bank.side,
        {"parts": [parts_table(steel)], "totals": [totals_table(steel, "set")]},
    )
