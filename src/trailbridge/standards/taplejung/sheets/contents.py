"""Which sheets a bridge has, in order, and what goes in each template's slot; and the blank library."""

from collections.abc import Callable
from functools import partial

from trailbridge.compose.fields import Fields
from trailbridge.compose.plans import IndexSheet, Plan, SiteSheet, StandardSheet
from trailbridge.standards.hangers import index
from trailbridge.standards.suspended.sheets import schedules
from trailbridge.standards.suspended.sheets.common import bar_table
from trailbridge.standards.suspended.sheets.quantities import volume_table
from trailbridge.standards.suspended.sheets.steel_tables import totals_table
from trailbridge.standards.taplejung import layout
from trailbridge.standards.taplejung.checks import checks
from trailbridge.standards.taplejung.design import Bank, TaplejungDesign
from trailbridge.standards.taplejung.input import TaplejungFile
from trailbridge.standards.taplejung.pinned import Pinned
from trailbridge.standards.taplejung.sheets import (
    anchor_sheet,
    arrangement,
    connector_sheet,
    head_sheet,
    hoisting_sheet,
    quantities_sheet,
    setting_out,
    support_sheet,
    suspender_sheet,
    tower_sheet,
    walkway_sheet,
)
from trailbridge.standards.taplejung.sheets.common import notes
from trailbridge.takeoff.quantities import volumes_m3


def contents(design: TaplejungDesign, fields: Fields) -> tuple[IndexSheet, list[Plan]]:
    def site(number: str, title: str, draw: Callable[..., None]) -> SiteSheet:
        return SiteSheet(number, title, partial(draw, design=design, fields=fields))

    plans: list[Plan] = [
        site("GA", "General arrangement", arrangement.draw),
        site("SO", "Setting out and excavation", setting_out.draw),
        *_standard_sheets(design),
        site("HANG", "Suspender schedule", suspender_sheet.draw),
        site("CH", "Cable list and hoisting", hoisting_sheet.draw),
        site("BBS", "Bar bending schedule", schedules.draw_bars),
        site("STEEL", "Steel list", schedules.draw_steel),
        site("QTY", "Quantities and timber", quantities_sheet.draw),
    ]
    words = [
        notes("general", fields, "GENERAL NOTES", 2.2),
        notes("materials", fields, "MATERIALS", 2.2, design=design),
    ]
    draw = partial(index.draw, fields=fields, data=_data(design), words=words, checks=checks(design))
    return IndexSheet("INDEX", "Index, design data and general notes", draw), plans


def _data(design: TaplejungDesign) -> list[tuple[str, str]]:
    span, bridge = design.span, design.file.bridge
    shape = (
        "level"
        if not bridge.camber
        else f"{'cambered' if bridge.camber > 0 else 'sagging'} {abs(bridge.camber):.2f} m"
    )
    return [
        ("Standard", "Improved local bridge, after Traditional Suspension Bridges in Taplejung District"),
        ("Span", f"{bridge.span:.2f} m, saddle to saddle"),
        ("Walkway", f"{bridge.walkway.capitalize()}, {bridge.walkway_cm} cm wide, {shape}"),
        ("Cables", f"{span.ropes}, {'new' if span.ropes.new else 'used'}"),
        (
            "Sag",
            f"Dead load {span.dead.sag_m:.2f} m; full load {span.full.sag_m:.2f}, "
            f"or {design.loaded.sag_m:.2f} with the backstays' stretch; "
            f"hoisting {design.hoisting.sag_m:.2f}",
        ),
        (
            "Loads",
            f"Dead {span.dead_kg_per_m:.0f} kg/m; full {span.full_kg_per_m:.0f}; "
            f"the cables alone, but not the rest, would allow {span.allowable_kg_per_m:.0f}",
        ),
        *(
            (
                f"{e.side.capitalize()} ground, drained",
                f"{e.ground.label}: {e.ground.bearing_kn_per_m2:g} kN/m², "
                f"friction {e.anchor.stay.friction:.2f}",
            )
            for e in design.banks
        ),
        ("Greatest tension", f"{span.max_tension_kn:.1f} kN; horizontally {span.horizontal_kn:.1f}"),
    ]


def _standard_sheets(design: TaplejungDesign) -> list[StandardSheet]:
    deck, walkway, ropes, tower = design.deck, design.deck.walkway, design.span.ropes, design.left.tower
    steel = {each.number: each for each in design.steel}
    cables = {"cables": ropes.count, "mm_cables": ropes.diameter_mm}
    wide = {"cm_width": design.file.bridge.walkway_cm}
    support = wide | {
        "stringers": len(walkway.stringers),
        "mm_flat": walkway.flat_mm,
        "mm_bolts": walkway.bolt_mm,
    }
    support |= {"mm_angle": round(walkway.angle[0])} if walkway.is_hybrid else {}
    return [
        *map(_tower, design.banks),
        StandardSheet(
            tower.head_drawing,
            f"Tower head, {tower.saddle} saddle",
            partial(head_sheet.draw, tower=tower),
            schedules={"schedules": [bar_table("BARS OF ONE TOWER", tower.steel(None).bars)]},
            variant=wide | cables | {"mm_tower_width": tower.width_mm, "dowels": tower.dowels},
        ),
        *map(_anchor, design.banks),
        StandardSheet(
            walkway.drawing,
            f"Walkway, {walkway.kind}",
            partial(walkway_sheet.draw, deck=deck),
            variant=support | {"mm_panels": round(1000 * deck.panel_m)},
        ),
        StandardSheet(
            walkway.support_drawing,
            "Cross angle and uprights" if walkway.is_hybrid else "Cross flat",
            partial(support_sheet.draw, walkway=walkway),
            schedules={"schedules": [totals_table(steel[walkway.support_drawing], "support")]},
            variant=support,
        ),
        StandardSheet(
            "S1",
            "Suspender connectors",
            partial(connector_sheet.draw, strap=design.strap, lip_mm=walkway.flat_mm),
            schedules={"schedules": [totals_table(steel["S1"], "set")]},
            variant=cables,
        ),
    ]


def _tower(bank: Bank) -> StandardSheet:
    tower = bank.tower
    sizes = {
        "height": tower.height_mm,
        "width": tower.width_mm,
        "front_batter": tower.front_mm,
        "back_batter": tower.back_mm,
        "in_mortar": tower.mortared_mm,
    }
    return StandardSheet(
        tower.drawing,
        f"Tower and landing, {tower.saddle} saddle",
        partial(tower_sheet.draw, bank=bank),
        bank.side,
        {"schedules": [volume_table("QUANTITIES", {"Tower": volumes_m3(tower.bodies)})]},
        {f"mm_{name}": size for name, size in sizes.items()},
    )


def _anchor(bank: Bank) -> StandardSheet:
    anchor, (front, base, back, top) = bank.anchor, bank.anchor.extent_mm
    sizes = {
        "length": back - front,
        "depth": top - base,
        "width": anchor.deadman.length_mm,
        "from_saddle": anchor.deadman.centre[0],
    }
    variant = {f"mm_{name}": round(size) for name, size in sizes.items()} | {
        "cables": anchor.deadman.ropes.count
    }
    if isinstance(anchor, Pinned):
        variant |= {"rods": 2 * len(anchor.rods_y_mm), "mm_in_rock": anchor.rod_depth_mm}
    blocks = [
        bar_table("BARS", anchor.steel(None).bars),
        volume_table("QUANTITIES", {"Anchor": volumes_m3(anchor.bodies)}),
    ]
    return StandardSheet(
        anchor.DRAWING,
        anchor.NAME,
        partial(anchor_sheet.draw, bank=bank),
        bank.side,
        {"schedules": blocks},
        variant,
    )


def templates() -> list[StandardSheet]:
    """Each drawing once, for the left bank of a 50 m bridge."""
    found: dict[str, StandardSheet] = {}
    for walkway, saddle, ground in (
        ("hybrid", "steel", "gravelly-soil"),
        ("three-stringer", "stone", "hard-rock"),
        ("two-stringer", "steel", "gravelly-soil"),
    ):
        typical = {
            "format": 1,
            "standard": "taplejung",
            "bridge": {"name": "Typical", "span": 50, "walkway": walkway},
            "towers": {"saddle": saddle},
            "left": {"ground": ground, "ground_level": 100},
        }
        for sheet in _standard_sheets(layout.designed(TaplejungFile.model_validate(typical), ())):
            found.setdefault(sheet.number, sheet)
    return sorted(found.values(), key=lambda each: each.number)
