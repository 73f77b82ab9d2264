"""Which sheets a bridge needs, in order, and what goes in each template's slots; and the blank library."""

from dataclasses import replace
from functools import partial
from typing import Any

from trailbridge.compose.fields import Fields
from trailbridge.compose.plans import IndexSheet, Plan, SiteSheet, StandardSheet
from trailbridge.drafting import tables
from trailbridge.drafting.tables import Block, Column, Row, Table
from trailbridge.standards.b2p import catalogue
from trailbridge.standards.b2p.data import TIMBER
from trailbridge.standards.b2p.deck import Deck, Decking
from trailbridge.standards.b2p.design import B2pDesign, Foundation
from trailbridge.standards.b2p.kinds import all_kinds
from trailbridge.standards.b2p.ramp import Ramp
from trailbridge.standards.b2p.sheets import (
    deck_detail_sheet,
    deck_plan_sheet,
    deck_section_sheet,
    drum_sheet,
    gravity_sheet,
    quantities_sheet,
    tower_sheet,
)
from trailbridge.standards.b2p.sheets.anchor_sheet import variant_of
from trailbridge.standards.b2p.tower import tower_head
from trailbridge.standards.suspended.sheets import (
    arrangement,
    hoisting,
    index,
    quantities,
    schedules,
    setting_out,
)
from trailbridge.standards.suspended.sheets.common import bar_table
from trailbridge.standards.suspended.sheets.steel_tables import pieces_table, totals_table
from trailbridge.standards.suspended.site_works import SiteWorks

_EXAMPLE_DECK_MM = 59_540


def contents(design: B2pDesign, fields: Fields) -> tuple[IndexSheet, list[Plan]]:
    site: dict[str, Any] = {"design": design, "fields": fields}
    tower, deck = design.left.anchor.tower.head.steel("left"), design.steel[-1]
    slots: list[dict[str, list[Block]]] = [
        {"schedules": [quantities_sheet.timber_table(design)]},
        {"schedules": [_deck_mass(design.decking)]},
        {"totals": [totals_table(deck, "set"), pieces_table(deck)]},
    ]
    both = [
        bar_table("BARS OF ONE TOWER", tower.bars),
        totals_table(replace(tower, units=2, bank=None), "tower"),
    ]
    plans: list[Plan] = [
        SiteSheet("GA", "General arrangement", partial(arrangement.draw, **site)),
        SiteSheet("SO", "Setting out and excavation", partial(setting_out.draw, **site)),
        *map(_filled_anchor, design.banks),
        replace(_tower(design.span.cables.walkway.count), schedules={"schedules": both}),
        *(replace(each, schedules=own) for each, own in zip(_deck(design.deck, True), slots, strict=True)),
        SiteSheet("CH", "Cables and hoisting", partial(hoisting.draw, **site)),
        SiteSheet("BBS", "Bar bending schedule", partial(schedules.draw_bars, **site)),
        SiteSheet("STEEL", "Steel summary", partial(schedules.draw_steel, **site)),
        SiteSheet("QTY", "Quantities and timber", partial(quantities_sheet.draw, **site)),
    ]
    return IndexSheet("INDEX", "Index, design data and general notes", partial(index.draw, **site)), plans


def _anchor(anchor: Ramp, side: str, hoisting: bool, works: SiteWorks | None = None) -> StandardSheet:
    kind = anchor.kind
    draw = partial(
        (drum_sheet if kind.drums else gravity_sheet).draw, variant=variant_of(anchor, side, hoisting, works)
    )
    variant = {
        "walkway_cables": anchor.cables.walkway.count,
        "up_to_m": kind.up_to_m,
        "ramp_raised_mm": round(anchor.raised_mm),
    }
    return StandardSheet(kind.drawing, kind.title, draw, side, variant=variant)


def _filled_anchor(bank: Foundation) -> Plan:
    clamps = (
        [
            str(each.number),
            f"{each.name}: {each.shape.section.replace(' clamp', ',').lower()}",
            str(each.count),
        ]
        for each in bank.steel.parts
        if each.category == "D"
    )
    columns = [Column("Part", 1, "centre"), Column("Clamps", 10), Column("Nos", 1, "right")]
    blocks = [
        bar_table("BARS", bank.steel.bars),
        Table("", columns, tables.rows(*clamps)),
        quantities.anchor_quantities(bank),
    ]
    return replace(
        _anchor(bank.anchor, bank.side, bank.hoisting, bank.works), schedules={"schedules": blocks}
    )


def _tower(walkway_cables: int) -> StandardSheet:
    head = tower_head(walkway_cables)
    draw = partial(tower_sheet.draw, head=head)
    return StandardSheet(
        head.drawing, "Tower and saddles, 1.0 m deck", draw, variant={"walkway_cables": walkway_cables}
    )


def _deck(deck: Deck, for_this_bridge: bool) -> list[StandardSheet]:
    decking, (plan, section, detail) = deck.decking, deck.decking.drawings
    cables, nailers = f"{decking.cables.walkway.count} walkway cables", {"nailers": int(decking.nailers)}
    draw_plan = partial(deck_plan_sheet.draw, deck=deck, for_this_bridge=for_this_bridge)
    return [
        StandardSheet(plan, f"Decking plan, {cables}", draw_plan, variant={"plank_mm": decking.board_mm}),
        StandardSheet(
            section,
            f"Decking section, {cables}",
            partial(deck_section_sheet.draw, deck=deck),
            variant=nailers,
        ),
        StandardSheet(
            detail,
            f"Decking detail, {cables}, {'with' if decking.nailers else 'no'} nailer",
            partial(deck_detail_sheet.draw, deck=deck),
            variant={"walkway_cable_mm": round(decking.cables.walkway.rope.diameter_mm)},
        ),
    ]


def _deck_mass(decking: Decking) -> Table:
    rows = [Row([name, f"{mass:.1f}"]) for name, mass in decking.kg_per_m.items()]
    total = Row(["All, without the cables", f"{sum(decking.kg_per_m.values()):.1f}"], bold=True)
    return Table(
        "DEAD LOAD THAT THE DESIGN ALLOWS", [Column("Of", 3), Column("kg/m", 1, "right")], [*rows, total]
    )


def templates() -> list[StandardSheet]:
    """The 17 of §2.8, for the left bank. 1D60 shows its medium drum."""
    kinds = {each.drawing: each for each in all_kinds()}.values()
    anchors = [
        _anchor(catalogue.make_anchor(each, catalogue.usual_cables(each)), "left", True) for each in kinds
    ]
    decks = (
        Deck(
            Decking(catalogue.plain_cables(26, count, 26), nailers, round(1000 * TIMBER["long_board_m"])),
            _EXAMPLE_DECK_MM,
        )
        for count in (2, 4)
        for nailers in (True, False)
    )
    drawn: dict[str, StandardSheet] = {}
    for sheet in (sheet for deck in decks for sheet in _deck(deck, False)):
        drawn.setdefault(sheet.number, sheet)
    return [*anchors, _tower(4), *drawn.values()]
