"""The design as plain data: design.json, and the fields of every template."""

from dataclasses import replace
from typing import Any

from trailbridge.standards.b2p.cable_choice import Option, in_words, rope_of
from trailbridge.standards.b2p.data import WALKWAY_CM
from trailbridge.standards.b2p.design import B2pDesign, Foundation
from trailbridge.standards.b2p.ropes import StockRope
from trailbridge.standards.suspended.results import bank_results, span_results

_MOST_OPTIONS = 6


def results(design: B2pDesign) -> dict[str, Any]:
    ropes = {each.role: rope_of(each) for each in design.span.cables.main}
    built = design.as_built
    own = {
        "walkway_cm": WALKWAY_CM,
        "prestretched": design.span.prestretched,
        "setting": design.file.site.setting,
        "plank_length": design.decking.board_mm / 1000,
        "low_point_m": design.span.dead.dip_m,
        "full_load_freeboard_m": design.lower_saddle_m - design.span.full.dip_m - design.file.site.flood_m,
        "settled_level_m": built.lowest_level_m,
        "highest_settled_level_m": built.lower_saddle_m
        - replace(built.span.dead, sag_m=built.span.least_sag_m).dip_m,
        "ropes": {role: _rope(each) for role, each in ropes.items()},
        "cable_options": [_option(each) for each in compared(design)],
        "deck": _deck(design),
        **{bank.side: _bank(bank) for bank in design.banks},
    }
    return span_results(design, own)


def compared(design: B2pDesign) -> list[Option]:
    """The one that is taken, and the next lightest that reach the factor."""
    return [design.options[0], *(each for each in design.options[1:_MOST_OPTIONS] if each.is_strong)]


def _rope(rope: StockRope) -> dict[str, Any]:
    return {
        "name": rope.name,
        "breaking_kn": rope.breaking_kn,
        "clamp": rope.clamp,
        "clamps": rope.grips,
        "clamp_spacing_mm": rope.grip_spacing_mm,
        "torque_ft_lb": rope.torque_ft_lb,
        "torque_nm": round(rope.torque_nm),
    }


def _option(option: Option) -> dict[str, Any]:
    return {
        "cables": in_words(option.span.cables),
        "safety_factor": option.span.safety_factor,
        "length_m": option.length_m,
        "mass_kg": option.mass_kg,
        "reels": {rope.name: count for rope, count in option.reels.items()},
        "in_stock": not option.shortages,
    }


def _deck(design: B2pDesign) -> dict[str, Any]:
    deck, (plan, section, detail) = design.deck, design.decking.drawings
    return {
        "length_m": design.deck_length_m,
        "crossbeams": len(deck.crossbeams_mm),
        "planks": sum(each.number for each in deck.planks),
        "timber_m3": sum(each.volume_m3 for each in deck.timber),
        "mass_kg_per_m": sum(design.decking.kg_per_m.values()),
        "plan": plan,
        "section": section,
        "detail": detail,
    }


def _bank(bank: Foundation) -> dict[str, Any]:
    anchor = bank.anchor
    return bank_results(bank, bank.steel.number) | {
        "tiers": anchor.kind.tiers,
        "ground_level_m": bank.site.level_m(anchor.tower.ground_mm),
        "anchor_distance_m": anchor.distance_mm / 1000,
        "ramp_raised_m": anchor.raised_mm / 1000,
    }
