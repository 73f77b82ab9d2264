"""The design as plain data: design.json, and the fields of every template."""

from typing import Any

from trailbridge.core.checks import with_status
from trailbridge.standards.sstb.data import SITING
from trailbridge.standards.sstb.design import Foundation, SstbDesign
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
        "high_flood_level_m": file.site.high_flood_level,
        "freeboard_m": design.freeboard_m,
        "min_freeboard_m": file.site.min_freeboard or SITING["freeboard_m"],
        "min_freeboard_reason": file.site.min_freeboard_reason,
        "hoisting_sag_m": span.hoisting.sag_m,
        "hoisting_level_m": design.hoisting_level_m,
        "hoisting_bank": design.hoisting_bank.side,
        "full_load_sag_m": span.full.sag_m,
        "max_tension_kn": span.max_tension_kn,
        "cable_safety_factor": span.safety_factor,
        "surveyed": design.profile.surveyed,
        "cables": [
            {
                "role": cable.group.role,
                "count": cable.group.count,
                "diameter_mm": cable.group.rope.diameter_mm,
                "cutting_length_m": cable.cutting_length_m,
                "mass_kg": cable.mass_kg,
            }
            for cable in design.cut_cables
        ],
        **{f"{group.role}_cable_mm": group.rope.diameter_mm for group in span.cables.groups},
        "deck": _deck(design),
        **{bank.side: _bank(bank) for bank in design.banks},
        "checks": [check.as_json() for check in design.checks],
        "warnings": [*design.remarks, *(check.message() for check in with_status(design.checks, "warning"))],
        "steel_kg": grand_totals_kg(design.steel),
    }


def _deck(design: SstbDesign) -> dict[str, Any]:
    deck = design.walkway.deck
    return {
        "length_m": deck.length_mm / 1000,
        "crossbeams": deck.bays + 1,
        "last_bay_mm": round(deck.last_bay_mm),
        **{f"{kind}_panels": deck.count(kind) for kind in ("standard", "half", "special")},
    }


def _bank(bank: Foundation) -> dict[str, Any]:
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
    }
