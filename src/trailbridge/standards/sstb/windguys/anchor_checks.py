"""The checks of a windguy anchor, by the methods of the main ones (§3.2.3)."""

import math
from dataclasses import replace

from trailbridge.core.checks import Check
from trailbridge.mechanics.stability import Force, FreeBody
from trailbridge.standards.sstb.windguys.anchors import (
    ANCHORAGE,
    BLOCK,
    EMBEDDED_MM,
    FLAT,
    PIN,
    WindguyAnchor,
    WindguyBlock,
    WindguyDrum,
)
from trailbridge.standards.suspended import block_checks
from trailbridge.standards.suspended.backstays import wrap_rad
from trailbridge.standards.suspended.data import STEEL_N_PER_MM2, STRESS, Ground
from trailbridge.standards.suspended.drum_checks import Pull, drum_checks

_CASE = "Full wind"


def prove(anchor: WindguyAnchor, tension_kn: float, slope_rad: float, ground: Ground) -> list[Check]:
    """`slope_rad` is up from the anchor."""
    pull = Pull("windguy", tension_kn, slope_rad, anchor.cable_mm / 1000, wrap_rad(*anchor.loop_mm))
    if isinstance(anchor, WindguyDrum):
        found = drum_checks(anchor.drum, [pull], ground, _CASE)
    else:
        assert isinstance(anchor, WindguyBlock)
        found = [*_stability(anchor, pull, ground), *_anchorage(anchor, tension_kn)]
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


def _anchorage(block: WindguyBlock, tension_kn: float) -> list[Check]:
    """Each stress is the tension over an area, which for the pin's bending is its modulus over a lever."""
    (x0, x1), width_mm, thickness_mm = block.core_x_mm, FLAT.width_mm, FLAT.thickness_mm
    lever_mm, shear = (ANCHORAGE["gap_mm"] / 4 + thickness_mm / 2) / 2, STRESS["interface_shear"]
    areas = (
        (
            "pin-bending",
            "T (gap / 8 + t / 4) / Z",
            math.pi * PIN.diameter_mm**3 / 32 / lever_mm,
            STEEL_N_PER_MM2,
        ),
        (
            "flat-tension",
            "T / (2 t (b − hole))",
            2 * thickness_mm * (width_mm - ANCHORAGE["pin_hole_mm"]),
            STEEL_N_PER_MM2,
        ),
        (
            "flat-bond",
            "T / (2 (b + 2 t) l), with nothing for the inner faces",
            2 * (width_mm + 2 * thickness_mm) * EMBEDDED_MM,
            STRESS["bond"],
        ),
        ("core-shear", "T / (3 b l), on the core's sides and bed", 3 * BLOCK["core_mm"] * (x1 - x0), shear),
        (
            "bed-joint-shear",
            "T / (length × width), in the mortar under the core",
            block.length_mm * block.width_mm,
            shear,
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
