"""The checks of a gravity block and its deadman under one load case (SSTB §3.2.3)."""

import math
from collections.abc import Sequence
from dataclasses import replace

from trailbridge.core.checks import Check, factor
from trailbridge.core.solids import Material, Point2
from trailbridge.mechanics import earth
from trailbridge.mechanics.beams import floating_beam, rcc_moment_knm
from trailbridge.mechanics.stability import Force, FreeBody
from trailbridge.standards.suspended import block_checks
from trailbridge.standards.suspended.block_checks import weight_kn, weights
from trailbridge.standards.suspended.cables import LoadCase
from trailbridge.standards.suspended.data import STABILITY, STRESS, UNIT_WEIGHTS, Ground
from trailbridge.standards.suspended.deadman import DeadmanBlock
from trailbridge.standards.suspended.pier_checks import loaded_stays


def _free_body(anchor: DeadmanBlock, case: LoadCase, others: Sequence[Force]) -> FreeBody:
    """Passive earth and side friction are not counted."""
    x_m, z_m = (each / 1000 for each in anchor.centre)
    cables = [
        Force(f"{each.stay.role} cables", x_m, z_m, -each.forces.lift_kn, each.forces.pull_kn)
        for each in loaded_stays(anchor, case)
    ]
    toe, heel = ((x / 1000, z / 1000) for x, z in (anchor.base_line[0], anchor.base_line[-1]))
    return FreeBody([*others, *cables], toe, heel, anchor.width_mm / 1000)


def stability_checks(
    anchor: DeadmanBlock, case: LoadCase, ground: Ground, behind: Sequence[Point2]
) -> list[Check]:
    thrust = block_checks.active_earth(anchor.base_line[-1], anchor.width_mm, ground, behind)
    body, name = _free_body(anchor, case, [*weights(anchor.block_bodies), *thrust]), f"Case {case.name}"
    return [
        block_checks.sliding("Block", body, anchor.dip_rad, ground, name),
        block_checks.overturning("Block", body, name),
        block_checks.bearing("Block", body, ground.bearing_kn_per_m2, name),
        _hoisting(anchor, case, ground),
    ]


def _hoisting(anchor: DeadmanBlock, case: LoadCase, ground: Ground) -> Check:
    """The bare cables would drag the deadman, and the first of its walls, up the sloping base."""
    body = _free_body(anchor, replace(case, tension_kn=case.hoisting_kn), weights(anchor.at_hoisting))
    check = block_checks.sliding("Hoisting", body, anchor.dip_rad, ground, "Bare cables")
    return replace(check, title="Deadman sliding factor at hoisting", source="assumed", free_body=None)


def uplift_check(anchor: DeadmanBlock, case: LoadCase) -> Check:
    side_m, width_m = anchor.deadman_mm / 1000, anchor.width_mm / 1000
    # The wedge leans forward from the deadman, so its cover is taken where the top is lowest over it.
    cover_mm = anchor.top_line[-1][1] - anchor.deadman_top_mm
    reach_mm = anchor.back_mm - anchor.deadman_mm - cover_mm * math.tan(math.radians(30))
    cover_m = (min(anchor.top_mm(reach_mm), anchor.top_line[-1][1]) - anchor.deadman_top_mm) / 1000
    wedge_kn = earth.uplift_wedge_m2(side_m, cover_m) * width_m * UNIT_WEIGHTS[Material.STONE_FILL]
    beam_kn = weight_kn(anchor.holder)
    lift_kn = sum(each.forces.lift_kn for each in loaded_stays(anchor, case))
    return Check(
        "deadman-uplift",
        "Deadman uplift factor",
        factor(wedge_kn + beam_kn, lift_kn),
        "≥",
        STABILITY["uplift"],
        "",
        "§3.2.3",
        f"Case {case.name}: ({wedge_kn:.1f} + {beam_kn:.1f}) / {lift_kn:.1f} kN, "
        f"with b = {side_m:.2f}, H = {cover_m:.2f}, L = {width_m:.2f} m",
        formula="(γ L H (2 b + H tan 30°) / 2 + deadman) / (Tb sin α)",
    )


def wall_check(anchor: DeadmanBlock, case: LoadCase) -> Check:
    """The fill bulges over the deadman's height; the wall holds by friction in its bed joint."""
    pull_kn = sum(each.forces.pull_kn for each in loaded_stays(anchor, case))
    pressure = earth.bulging_pressure_kn_per_m2(pull_kn, anchor.length_mm / 1000)
    peak_mm = anchor.back_mm - anchor.deadman_mm - math.sqrt(0.08) * anchor.length_mm
    height_m, side_m = (anchor.top_mm(peak_mm) - anchor.centre[1]) / 1000, anchor.deadman_mm / 1000
    wall_kn = UNIT_WEIGHTS[Material.MASONRY_1_6] * anchor.wall_mm / 1000 * height_m
    friction_deg = STABILITY["masonry_friction_deg"]
    return Check(
        "curtain-wall",
        "Curtain wall bulging factor",
        factor(wall_kn * math.tan(math.radians(friction_deg)), pressure * side_m),
        "≥",
        STABILITY["sliding"],
        "",
        "§3.2.3",
        f"Case {case.name}: {wall_kn:.1f} kN/m × tan {friction_deg:g}° "
        f"/ ({pressure:.1f} kN/m² × {side_m:.2f} m)",
        formula="wall's weight × tan φ / (σ b); σ = 1.62 Tb cos α / length², at the curve's peak",
    )


def beam_checks(anchor: DeadmanBlock, case: LoadCase) -> list[Check]:
    loads = [
        (side * each.stay.centre[1] / 1000, each.forces.backstay_kn / 2)
        for each in loaded_stays(anchor, case)
        for side in (-1, 1)
    ]
    moment_knm, shear_kn = floating_beam(anchor.width_mm / 1000, loads)
    width_mm, (depth_mm, steel_mm2) = anchor.deadman_mm, anchor.section
    most_knm = rcc_moment_knm(
        width_mm, depth_mm, steel_mm2, STRESS["concrete_bending"], STRESS["bar_tension"]
    )
    shear, most = shear_kn * 1000 / (width_mm * depth_mm), STRESS["concrete_shear"]
    bent = f"Case {case.name}: b = {width_mm:g}, d = {depth_mm:.0f}, As = {steel_mm2:.0f} mm²"
    sheared = f"Case {case.name}: {shear_kn:.1f} kN / ({width_mm:g} × {depth_mm:.0f})"
    rule = "M under the cables, bearing evenly on the fill ≤ min(σs As, σc b x / 2) (d − x / 3)"
    return [
        Check(
            "deadman-bending",
            "Deadman moment",
            moment_knm,
            "≤",
            most_knm,
            "kNm",
            "assumed",
            bent,
            formula=rule,
        ),
        Check(
            "deadman-shear",
            "Deadman shear",
            shear,
            "≤",
            most,
            "N/mm²",
            "assumed",
            sheared,
            formula="V / (b d)",
        ),
    ]


def all_checks(anchor: DeadmanBlock, case: LoadCase, ground: Ground, behind: Sequence[Point2]) -> list[Check]:
    found = [*stability_checks(anchor, case, ground, behind), uplift_check(anchor, case)]
    return [*found, *beam_checks(anchor, case), wall_check(anchor, case)]
