"""Each standard drawing as a template, with nothing in its slots."""

from functools import partial

from trailbridge.compose.plans import StandardSheet
from trailbridge.standards.sstb.anchor import Anchor
from trailbridge.standards.sstb.crossbeam import Crossbeam
from trailbridge.standards.sstb.panels import Panel
from trailbridge.standards.sstb.saddles import foundation_steel
from trailbridge.standards.sstb.sheets import (
    crossbeam_sheet,
    deadman_sheet,
    drum_sheet,
    panel_sheet,
    saddle_sheet,
    tower_sheet,
    walkway_sheet,
    windguy_anchor_sheet,
    windguy_steel_sheets,
)
from trailbridge.standards.sstb.tower import TowerHead
from trailbridge.standards.sstb.walkway import Deck
from trailbridge.standards.sstb.windguys.anchors import WindguyAnchor
from trailbridge.standards.sstb.windguys.steel import CLAMP_TITLE, end_steel
from trailbridge.standards.suspended.sheets.anchor_views import Variant


def _variant(walkway_cm: int, walkway_cables: int) -> dict[str, int]:
    return {"walkway_cm": walkway_cm, "walkway_cables": walkway_cables}


def _variant_of(anchor: Anchor) -> dict[str, int]:
    return _variant(anchor.tower.head.walkway_cm, anchor.cables.walkway.count)


def anchor(variant: Variant) -> StandardSheet:
    assert isinstance(variant.anchor, Anchor)
    kind = variant.anchor.kind
    draw = partial((drum_sheet if kind.drums else deadman_sheet).draw, variant=variant)
    return StandardSheet(
        kind.drawing, f"{kind.title}: {kind.block}", draw, variant.side, variant=_variant_of(variant.anchor)
    )


def tower(head: TowerHead, cables: int) -> StandardSheet:
    title, draw = (
        f"Masonry tower and RCC core, {head.walkway_cm} cm walkway",
        partial(tower_sheet.draw, head=head, cables=cables),
    )
    return StandardSheet(head.drawing, title, draw, variant=_variant(head.walkway_cm, cables))


def walkway(beam: Crossbeam, deck: Deck | None) -> StandardSheet:
    width_cm, draw = beam.walkway_cm, partial(walkway_sheet.draw, beam=beam, laid=deck)
    return StandardSheet(
        beam.walkway_drawing,
        f"Walkway fitting, {width_cm} cm walkway",
        draw,
        variant=_variant(width_cm, beam.cable_count),
    )


def crossbeam(beam: Crossbeam) -> StandardSheet:
    draw = partial(crossbeam_sheet.draw, beam=beam)
    return StandardSheet(
        beam.number, beam.steel(1).title, draw, variant=_variant(beam.walkway_cm, beam.cable_count)
    )


def panel(deck_panel: Panel) -> StandardSheet:
    return StandardSheet(
        deck_panel.number, deck_panel.steel(1).title, partial(panel_sheet.draw, panel=deck_panel)
    )


def saddles(held: Anchor, side: str) -> StandardSheet:
    steel, draw = (
        foundation_steel(held, False, side),
        partial(saddle_sheet.draw, head=held.tower.head, cables=held.cables.walkway.count),
    )
    return StandardSheet(steel.number, steel.title, draw, side, variant=_variant_of(held))


def windguy_anchor(held: WindguyAnchor, side: str) -> StandardSheet:
    return StandardSheet(
        held.kind.drawing, held.kind.title, partial(windguy_anchor_sheet.draw, anchor=held, side=side), side
    )


def windtie() -> StandardSheet:
    return StandardSheet("11A", CLAMP_TITLE, windguy_steel_sheets.draw_clamp)


def windguy_end(held: WindguyAnchor, side: str) -> StandardSheet:
    steel = end_steel(held, side)
    return StandardSheet(steel.number, steel.title, partial(windguy_steel_sheets.draw_end, anchor=held), side)
