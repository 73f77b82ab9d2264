"""The checks of a windguy anchor, by the methods of the main ones (§3.2.3)."""

import math
from dataclasses import replace

from trailbridge.core.checks import Check
from trailbridge.mechanics.stability import Force, FreeBody
from trailbridge.standards.sstb import block_checks
from trailbridge.standards.sstb.backstays import wrap_rad
from trailbridge.standards.sstb.data import STEEL_N_PER_MM2, STRESS, Ground
from trailbridge.standards.sstb.drum_checks import Pull, drum_checks
from trailbridge.standards.sstb.windguys.anchors import (
    BLOCK,
    HAIRPIN,
    WindguyAnchor,
    WindguyBlock,
    WindguyDrum,
)
from trailbridge.takeoff.bars import area_mm2

_CASE = "Full wind"


def prove(anchor: WindguyAnchor, tension_kn: float, slope_rad: float, ground: Ground) -> list[Check]:
    """`slope_rad` is up from the anchor."""
    pull = Pull("windguy", tension_kn, slope_rad, anchor.cable_mm / 1000, wrap_rad(*anchor.loop_mm))
    if isinstance(anchor, WindguyDrum):
        # A loop that is pulled down rests on the platform.
        found = drum_checks(anchor.drum, [pull], ground, _CASE)
    else:
        assert isinstance(anchor, WindguyBlock)
        found = [*_stability(anchor, pull, ground), *_hairpin(anchor, tension_kn)]
    return [
        replace(
            each, id=f"windguy-{each.id}", title=f"Windguy anchor: {each.title[0].lower()}{each.title[1:]}"
        )
        for each in found
    ]


def _stability(block: WindguyBlock, pull: Pull, ground: Ground) -> list[Check]:
    toe, heel, *_ = block.outline
    forces = [
        *block_checks.weights(block.bodies),
        *block_checks.active_earth(heel, block.width_mm, ground, [(heel[0], 0), (heel[0] + 1000, 0)]),
        Force(pull.name, 0, pull.height_m, -pull.lift_kn, pull.forward_kn),
    ]
    body = FreeBody(
        forces, (toe[0] / 1000, toe[1] / 1000), (heel[0] / 1000, heel[1] / 1000), block.width_mm / 1000
    )
    return [
        block_checks.sliding("Block", body, block.dip_rad, ground, _CASE),
        block_checks.overturning("Block", body, _CASE),
        block_checks.bearing("Block", body, ground.bearing_kn_per_m2, _CASE),
    ]


def _hairpin(block: WindguyBlock, tension_kn: float) -> list[Check]:
    rod_mm, (x0, x1) = HAIRPIN["diameter_mm"], block.core_x_mm
    areas = (
        ("hairpin-tension", "T / (2 A)", 2 * area_mm2(rod_mm), STEEL_N_PER_MM2),
        ("hairpin-bond", "T / (2 π d l)", 2 * math.pi * rod_mm * HAIRPIN["embedded_mm"], STRESS["bond"]),
        (
            "core-shear",
            "T / (4 b l), between core and masonry",
            4 * BLOCK["core_mm"] * (x1 - x0),
            STRESS["interface_shear"],
        ),
    )
    return [
        Check(
            name,
            name.replace("-", " ").capitalize(),
            tension_kn * 1000 / mm2,
            "≤",
            limit,
            "N/mm²",
            "assumed",
            f"{_CASE}: {tension_kn:.1f} kN / {mm2:.0f} mm²",
            formula=formula,
        )
        for name, formula, mm2, limit in areas
    ]
