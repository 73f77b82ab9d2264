"""The design as plain data: design.json, and the fields of every template."""

import math
from typing import Any

from trailbridge.core.checks import with_status
from trailbridge.standards.sstb.data import Rope
from trailbridge.standards.sstb.design import Foundation, Placement, SstbDesign
from trailbridge.standards.sstb.site import SIDES
from trailbridge.standards.sstb.windguys.layout import Windguys
from trailbridge.survey import account
from trailbridge.takeoff.steel import grand_totals_kg


def results(design: SstbDesign) -> dict[str, Any]:
    file, span = design.file, design.span
    return {
        "format": file.format,
        "standard": file.standard,
        **file.bridge.model_dump(exclude={"span"}),
        **file.title_block.model_dump(),
        "span_m": span.span_m,
        "level_difference_m": abs(span.rise_m),
        "dead_load_sag_m": span.dead.sag_m,
        "lowest_level_m": design.lowest_level_m,
        "high_flood_level_m": file.site.flood_m,
        "freeboard_m": design.freeboard_m,
        "min_freeboard_m": file.site.freeboard_m,
        "min_freeboard_reason": file.site.min_freeboard_reason,
        "hoisting_sag_m": design.as_built.span.hoisting.sag_m,
        "hoisting_level_m": design.as_built.hoisting_level_m,
        "measured": _measured(design) if design.is_measured else None,
        "hoisting_bank": design.hoisting_bank.side,
        "full_load_sag_m": span.full.sag_m,
        "max_tension_kn": span.max_tension_kn,
        "cable_safety_factor": span.safety_factor,
        "water_level_m": file.site.water_level,
        "surveyed": design.profile.surveyed,
        "survey": account.summary(design.survey) if design.survey else None,
        "placements": [_placement(each) for each in design.placements],
        "cables": [
            {
                "role": cable.group.role,
                "count": cable.group.count,
                "diameter_mm": cable.group.rope.diameter_mm,
                "cutting_length_m": cable.cutting_length_m,
                "mass_kg": cable.mass_kg,
                "pieces_m": list(cable.pieces_m),
            }
            for cable in design.cut_cables
        ],
        **dict.fromkeys(("windguy_cable_mm", "windtie_cable_mm")),
        **{f"{cable.group.role}_cable_mm": cable.group.rope.diameter_mm for cable in design.cut_cables},
        "grips": dict.fromkeys(("windguy", "windtie"))
        | {cable.group.role: _grips(cable.group.rope) for cable in design.cut_cables},
        "windguys": _windguys(design.windguys) if design.windguys else None,
        "deck": _deck(design),
        **{bank.side: _bank(bank, design.windguys) for bank in design.banks},
        "checks": [check.as_json() for check in design.checks],
        "warnings": [*design.remarks, *(check.message() for check in with_status(design.checks, "warning"))],
        "steel_kg": grand_totals_kg(design.steel),
    }


def _measured(design: SstbDesign) -> dict[str, Any]:
    """What was not measured is null. The rest follows from what was."""
    built = design.as_built
    return {
        **{f"{key}_m": value for key, value in design.file.measured},
        "hoisting_level_m": built.hoisting_level_m,
        "deck_length_m": built.walkway.deck.length_mm / 1000,
        "cable_safety_factor": built.span.safety_factor,
        "dead_load_sag_m": built.span.dead.sag_m,
        "lowest_level_m": built.lowest_level_m,
        "freeboard_m": built.freeboard_m,
        "max_tension_kn": built.span.max_tension_kn,
    }


def _placement(found: Placement) -> dict[str, Any]:
    banks = {
        side: {
            "anchor": anchor,
            "tower_height_m": saddle.tower_m,
            "saddle_chainage_m": saddle.chainage_m,
            "saddle_level_m": saddle.level_m,
        }
        for side, anchor, saddle in zip(SIDES, found.anchors, found.saddles, strict=True)
    }
    return {"span_m": found.span_m, "mass_t": found.mass_t, **banks, "limits": list(found.limits)}


def _deck(design: SstbDesign) -> dict[str, Any]:
    deck = design.walkway.deck
    return {
        "length_m": deck.length_mm / 1000,
        "crossbeams": deck.bays + 1,
        "last_bay_mm": round(deck.last_bay_mm),
        **{f"{kind}_panels": deck.count(kind) for kind in ("standard", "half", "special")},
    }


def _bank(bank: Foundation, guys: Windguys | None) -> dict[str, Any]:
    site, anchor = bank.site, bank.anchor
    return {
        "side": bank.side,
        "ground": site.ground.name,
        "topography": bank.topography,
        "anchor": anchor.kind.block,
        "drawing": anchor.kind.drawing,
        "steel_drawing": bank.steel.number,
        "tower_height_m": anchor.kind.tower_m,
        "saddle_chainage_m": site.saddle_chainage_m,
        "saddle_level_m": site.saddle_level_m,
        "tower_front_chainage_m": bank.front_chainage_m,
        "levels_m": {name: site.level_m(z_mm) for name, z_mm in anchor.levels_mm.items()},
        "volume_m3": anchor.volume_m3,
        "excavation_m3": bank.works.excavation_m3,
        "wall": bank.works.wall.kind if bank.works.wall else None,
        "windguy": _windguy_anchor(guys, bank.side) if guys else None,
    }


def _grips(rope: Rope) -> str:
    return f"{rope.grips} grips at {rope.grip_spacing_mm:g}"


def _windguys(guys: Windguys) -> dict[str, Any]:
    ties = [
        {
            "crossbeam": tie.crossbeam,
            **dict(zip(("chainage_m", "offset_m", "level_m"), tie.clamp, strict=True)),
            "length_m": tie.length_m,
            "cutting_length_m": tie.cut_m,
        }
        for tie in guys.ties
    ]
    return {"sag_m": guys.sag_m, "max_tension_kn": max(guys.tensions_kn), "ties": ties}


def _windguy_anchor(guys: Windguys, side: str) -> dict[str, Any]:
    end = guys.end(side)
    return {
        "drawing": end.anchor.kind.drawing,
        "chainage_m": end.chainage_m,
        "offset_m": guys.anchor_offset_m,
        "skew_deg": math.degrees(guys.skew_rad(side)),
        **{f"{name}_m": end.level_m(z_mm) for name, z_mm in end.anchor.levels_mm.items()},
    }
