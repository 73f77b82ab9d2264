"""What design.json holds for any suspended bridge. It is also the fields of every template."""

from collections.abc import Mapping
from typing import Any

from trailbridge.core.checks import with_status
from trailbridge.standards.suspended.cables import Rope
from trailbridge.standards.suspended.design import BankDesign, SuspendedDesign
from trailbridge.survey import account
from trailbridge.takeoff.steel import grand_totals_kg


def span_results(design: SuspendedDesign, own: Mapping[str, Any]) -> dict[str, Any]:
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
        | {cable.group.role: _grips(cable.group.rope, design.GRIP) for cable in design.cut_cables},
        **own,
        "checks": [check.as_json() for check in design.checks],
        "warnings": [*design.remarks, *(check.message() for check in with_status(design.checks, "warning"))],
        "steel_kg": grand_totals_kg(design.steel),
    }


def _measured(design: SuspendedDesign) -> dict[str, Any]:
    """What was not measured is null. The rest follows from what was."""
    built = design.as_built
    return {
        **{f"{key}_m": value for key, value in design.file.measured},
        "hoisting_level_m": built.hoisting_level_m,
        "deck_length_m": built.deck_length_m,
        "cable_safety_factor": built.span.safety_factor,
        "dead_load_sag_m": built.span.dead.sag_m,
        "lowest_level_m": built.lowest_level_m,
        "freeboard_m": built.freeboard_m,
        "max_tension_kn": built.span.max_tension_kn,
    }


def bank_results(bank: BankDesign, steel_drawing: str) -> dict[str, Any]:
    site, anchor = bank.site, bank.anchor
    return {
        "side": bank.side,
        "ground": site.ground.name,
        "topography": bank.topography,
        "anchor": anchor.kind.block,
        "drawing": anchor.kind.drawing,
        "steel_drawing": steel_drawing,
        "tower_height_m": anchor.kind.tower_m,
        "saddle_chainage_m": site.saddle_chainage_m,
        "saddle_level_m": site.saddle_level_m,
        "tower_front_chainage_m": bank.front_chainage_m,
        "levels_m": {name: site.level_m(z_mm) for name, z_mm in anchor.levels_mm.items()},
        "volume_m3": anchor.volume_m3,
        "excavation_m3": bank.works.excavation_m3,
        "wall": bank.works.wall.kind if bank.works.wall else None,
    }


def _grips(rope: Rope, name: str) -> str:
    return f"{rope.grips} {name}s at {rope.grip_spacing_mm:g}"
