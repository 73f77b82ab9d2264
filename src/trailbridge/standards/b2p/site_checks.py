"""The checks of an anchor that only a site and its cables can give."""

import math
from collections.abc import Sequence
from dataclasses import replace

from trailbridge.core.checks import Check
from trailbridge.core.solids import Body, Material
from trailbridge.mechanics.stability import Force
from trailbridge.standards.b2p.data import RAMP
from trailbridge.standards.b2p.gravity import GravityAnchor
from trailbridge.standards.b2p.span import Span
from trailbridge.standards.suspended import block_checks
from trailbridge.standards.suspended.data import GRAVITY_KN_PER_KG, HOOK, STRESS, Ground
from trailbridge.standards.suspended.design import BankDesign


def flood_check(anchor: GravityAnchor, dry: Sequence[Check], flood_mm: float, ground: Ground) -> Check:
    """The ramp slides as before, but is buoyed up where it lies under the flood."""
    body = next(each for each in dry if each.id == "block-sliding").free_body
    sunk = Body("water", Material.BACKFILL, anchor.envelope.trim_by_plane((0, 0, -1), -flood_mm))
    lift = Force("buoyancy", body.heel[0], body.heel[1], -1000 * GRAVITY_KN_PER_KG * sunk.volume_m3)
    buoyed = replace(body, forces=[*body.forces, lift])
    check = block_checks.sliding(
        "Flood", buoyed, anchor.dip_rad, ground, f"With {sunk.volume_m3:.1f} m³ under water"
    )
    return replace(
        check,
        title="Block sliding factor in flood",
        limit=RAMP["flood_sliding"],
        source="assumed",
        free_body=None,
    )


def pit_check(bank: BankDesign) -> Check:
    depth_m = bank.works.depth_mm / 1000
    return Check(
        *("pit-depth", "Depth of the pit", depth_m, "≤", RAMP["deepest_pit_m"], "m", "assumed"),
        f"{bank.works.excavation_m3:.0f} m³ to dig",
        "The ramp is long, and suits gentle ground. Find a flatter place, or have the cut designed and "
        "shored.",
        "warning",
        formula="from the crest of the cut to its lowest floor",
    )


def hook_check(span: Span) -> Check:
    pull_kn = max(span.hoisting_kn(each.rope) for each in span.cables.main)
    bond_mm2 = 2 * math.pi * HOOK["diameter_mm"] * HOOK["embedded_mm"]
    return Check(
        *(
            "hook-bond",
            "Erection hook bond",
            1000 * pull_kn / bond_mm2,
            "≤",
            STRESS["bond"],
            "N/mm²",
            "assumed",
        ),
        f"{pull_kn:.1f} kN / {bond_mm2:.0f} mm²",
        formula="one bare cable's pull / (2 π d l)",
    )
