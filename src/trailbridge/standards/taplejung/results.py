"""The design as plain data: design.json, and the fields of every template."""

import math
from typing import Any

from trailbridge.core.checks import with_status
from trailbridge.standards.taplejung import workshop
from trailbridge.standards.taplejung.checks import checks
from trailbridge.standards.taplejung.design import Bank, TaplejungDesign
from trailbridge.standards.taplejung.layout import rating
from trailbridge.takeoff.steel import grand_totals_kg


def results(design: TaplejungDesign) -> dict[str, Any]:
    file, span, found, (cable,) = design.file, design.span, checks(design), workshop.order(design).cables
    return {
        "format": file.format,
        "standard": file.standard,
        **file.bridge.model_dump(exclude={"span", "sag", "camber"}),
        **file.title_block.model_dump(),
        **rating(span),
        "camber_m": file.bridge.camber,
        "level_difference_m": abs(span.dead.rise_m),
        "lowest_level_m": design.lowest_m[1],
        "high_flood_level_m": file.site.high_flood_level,
        "freeboard_m": design.freeboard_m,
        "min_freeboard_reason": file.site.min_freeboard_reason,
        "hoisting_sag_m": design.hoisting.sag_m,
        "hoisting_level_m": design.hoisting_level_m,
        "full_load_sag_m": span.full.sag_m,
        "dead_load_kg_per_m": span.dead_kg_per_m,
        "full_load_kg_per_m": span.full_kg_per_m,
        "horizontal_force_kn": span.horizontal_kn,
        "max_tension_kn": span.max_tension_kn,
        "cable_safety_factor": span.safety_factor,
        "main_cable_mm": cable.diameter_mm,
        "cables": [
            {
                "role": "main",
                "count": cable.number,
                "diameter_mm": cable.diameter_mm,
                "cutting_length_m": cable.length_m,
                "mass_kg": cable.mass_kg,
            }
        ],
        "walkway_drawing": design.deck.walkway.drawing,
        "support_drawing": design.deck.walkway.support_drawing,
        "head_drawing": design.left.tower.head_drawing,
        "grips": {"main": "{} grips at {}".format(*span.ropes.grips)},
        "suspenders": [
            {
                "id": each.mark,
                "x_m": each.x_m,
                "between_eyes_mm": design.between_eyes_mm(each),
                "cut_mm": design.cut_mm(each),
            }
            for each in design.hangers
        ],
        **{bank.side: _bank(bank) for bank in design.banks},
        "checks": [each.as_json() for each in found],
        "warnings": [*design.remarks, *(each.message() for each in with_status(found, "warning"))],
        "steel_kg": grand_totals_kg(design.steel),
    }


def _bank(bank: Bank) -> dict[str, Any]:
    tower, anchor = bank.tower, bank.anchor
    anchor_m3 = sum(each.volume_m3 for each in anchor.bodies)
    return {
        "side": bank.side,
        "ground": bank.ground.name,
        "anchor": anchor.NAME,
        "drawing": anchor.DRAWING,
        "tower_drawing": tower.drawing,
        "tower_height_m": tower.height_mm / 1000,
        "saddle_chainage_m": bank.saddle_chainage_m,
        "saddle_level_m": bank.saddle_level_m,
        "tower_front_chainage_m": bank.chainage_m(tower.toe_mm),
        "levels_m": bank.levels_m,
        "forestay_deg": math.degrees(bank.stays.true.forestay_rad),
        "h_over_n": bank.stays.lean,
        "tower_m3": tower.volume_m3,
        "anchor_m3": anchor_m3,
        "volume_m3": sum(each.volume_m3 for each in tower.bodies if each is not tower.landing) + anchor_m3,
    }
