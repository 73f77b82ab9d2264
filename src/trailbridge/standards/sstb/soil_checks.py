"""The checks of a gravity block and its deadman under one load case (§3.2.3)."""

import math
from collections.abc import Sequence

from trailbridge.core.checks import Check, factor
from trailbridge.core.solids import Material, Point2
from trailbridge.mechanics import earth
from trailbridge.mechanics.beams import floating_beam, rcc_moment_knm
from trailbridge.mechanics.stability import Force, FreeBody
from trailbridge.standards.sstb import tower_checks
from trailbridge.standards.sstb.cables import LoadCase
from trailbridge.standards.sstb.data import STABILITY, STRESS, UNIT_WEIGHTS, Ground
from trailbridge.standards.sstb.soil_anchor import DEADMAN, SoilAnchor
from trailbridge.standards.sstb.tower_checks import loaded_stays, weight_kn, weights
from trailbridge.takeoff.bars import area_mm2


def block_free_body(anchor: SoilAnchor, case: LoadCase, ground: Ground, behind: Sequence[Point2]) -> FreeBody:
    """`behind` is the ground's surface from the block's back. Passive earth is not counted."""
    x_m, z_m = (each / 1000 for each in anchor.centre)
    cables = [
        Force(f"{each.stay.role} cables", x_m, z_m, -each.forces.lift_kn, each.forces.pull_kn)
        for each in loaded_stays(anchor, case)
    ]
    toe, heel = ((x / 1000, z / 1000) for x, z in (anchor.base_line[0], anchor.base_line[-1]))
    forces = [*weights(anchor.block_bodies), *cables, _earth(anchor, ground, behind)]
    return FreeBody(forces, toe, heel, anchor.width_mm / 1000)


def _earth(anchor: SoilAnchor, ground: Ground, behind: Sequence[Point2]) -> Force:
    surface = [((x - anchor.back_mm) / 1000, (z - anchor.lowest_mm) / 1000) for x, z in behind]
    lean_deg = STABILITY["wall_friction_share"] * ground.friction_deg
    thrust_kn = (
        anchor.width_mm
        / 1000
        * earth.active_thrust_kn_per_m(surface, ground.kn_per_m3, ground.friction_deg, lean_deg)
    )
    lean, z_m = math.radians(lean_deg), anchor.lowest_mm / 1000 + max(surface[0][1], 0) / 3
    return Force(
        "active earth", anchor.back_mm / 1000, z_m, thrust_kn * math.sin(lean), thrust_kn * math.cos(lean)
    )


def block_checks(anchor: SoilAnchor, case: LoadCase, ground: Ground, behind: Sequence[Point2]) -> list[Check]:
    body = block_free_body(anchor, case, ground, behind)
    return [
        tower_checks.sliding("Block", body, anchor.dip_rad, ground, case),
        tower_checks.overturning("Block", body, case),
        tower_checks.bearing("Block", body, ground, case),
        _uplift(anchor, case),
    ]


def _uplift(anchor: SoilAnchor, case: LoadCase) -> Check:
    side_m = anchor.deadman_mm / 1000
    # The wedge leans forward from the deadman, so its cover is taken where the top is lowest over it.
    cover_mm = anchor.top_line[-1][1] - anchor.deadman_top_mm
    reach_mm = anchor.back_mm - anchor.deadman_mm - cover_mm * math.tan(math.radians(30))
    cover_m = (min(anchor.top_mm(reach_mm), anchor.top_line[-1][1]) - anchor.deadman_top_mm) / 1000
    wedge_kn = (
        earth.uplift_wedge_m2(side_m, cover_m) * anchor.width_mm / 1000 * UNIT_WEIGHTS[Material.STONE_FILL]
    )
    beam_kn = weight_kn(anchor.holder)
    lift_kn = sum(each.forces.lift_kn for each in loaded_stays(anchor, case))
    working = (
        f"case {case.name}: (wedge + deadman) / Tb sin α = ({wedge_kn:.1f} + {beam_kn:.1f}) / {lift_kn:.1f}"
    )
    value = factor(wedge_kn + beam_kn, lift_kn)
    return Check(
        "deadman-uplift", "Deadman uplift factor", value, "≥", STABILITY["uplift"], "", "§3.2.3", working
    )


def wall_check(anchor: SoilAnchor, case: LoadCase) -> Check:
    """The fill bulges over the deadman's height; the wall holds by friction in its bed joint."""
    pull_kn = sum(each.forces.pull_kn for each in loaded_stays(anchor, case))
    pressure = earth.bulging_pressure_kn_per_m2(pull_kn, anchor.length_mm / 1000)
    thrust_kn = pressure * anchor.deadman_mm / 1000
    peak_mm = anchor.back_mm - anchor.deadman_mm - math.sqrt(0.08) * anchor.length_mm
    height_m = (anchor.top_mm(peak_mm) - anchor.centre[1]) / 1000
    wall_kn = UNIT_WEIGHTS[Material.MASONRY_1_6] * anchor.wall_mm / 1000 * height_m
    friction_deg = STABILITY["masonry_friction_deg"]
    value = factor(wall_kn * math.tan(math.radians(friction_deg)), thrust_kn)
    working = (
        f"case {case.name}: {wall_kn:.1f} × tan {friction_deg:g}° / {thrust_kn:.1f} kN/m, "
        f"at {pressure:.1f} kN/m²"
    )
    return Check(
        "curtain-wall", "Curtain wall bulging factor", value, "≥", STABILITY["sliding"], "", "§3.2.3", working
    )


def deadman_section(anchor: SoilAnchor) -> tuple[float, float]:
    """Effective depth and tension steel: half of the circle of bars, at that half's centroid."""
    depth_mm = anchor.deadman_mm / 2 + 2 * anchor.bar_circle_mm / math.pi
    return depth_mm, anchor.deadman_bars / 2 * area_mm2(DEADMAN["bar_mm"])


def deadman_checks(anchor: SoilAnchor, case: LoadCase) -> list[Check]:
    loads = [
        (side * each.stay.centre[1] / 1000, each.forces.backstay_kn / 2)
        for each in loaded_stays(anchor, case)
        for side in (-1, 1)
    ]
    moment_knm, shear_kn = floating_beam(anchor.width_mm / 1000, loads)
    width_mm, (depth_mm, steel_mm2) = anchor.deadman_mm, deadman_section(anchor)
    resistance = rcc_moment_knm(
        width_mm, depth_mm, steel_mm2, STRESS["concrete_bending"], STRESS["bar_tension"]
    )
    section = f"case {case.name}: b = {width_mm:g}, d = {depth_mm:.0f}"
    shear, most = shear_kn * 1000 / (width_mm * depth_mm), STRESS["concrete_shear"]
    return [
        Check("deadman-bending", "Deadman moment", moment_knm, "≤", resistance, "kNm", "§3.2.3", section),
        Check(
            "deadman-shear",
            "Deadman shear",
            shear,
            "≤",
            most,
            "N/mm²",
            "§3.2.3",
            f"{section}, V = {shear_kn:.1f} kN",
        ),
    ]
