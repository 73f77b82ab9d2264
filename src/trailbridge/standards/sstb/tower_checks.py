"""The checks of a tower under one load case (§3.2.3)."""

from trailbridge.core.checks import Check
from trailbridge.mechanics.beams import rcc_moment_knm
from trailbridge.standards.sstb.anchor import Anchor
from trailbridge.standards.sstb.tower import BACK_MM, BEAM_Z_MM, PLATE_MM, RADIUS_MM, RCC, Tower
from trailbridge.standards.suspended import pier_checks
from trailbridge.standards.suspended.cables import LoadCase
from trailbridge.standards.suspended.data import HANDRAIL_MM, STRESS
from trailbridge.standards.suspended.pier_checks import LoadedStay, loaded_stays
from trailbridge.takeoff.bar_sizes import area_mm2


def joint_checks(tower: Tower, stays: list[LoadedStay], case: LoadCase) -> list[Check]:
    """The masonry on its footing."""
    joint, width_mm = (tower.face[0], BACK_MM), 2 * tower.head.outer_mm
    return pier_checks.joint_checks(stays, tower.bodies[:-1], joint, width_mm, case)


def head_checks(anchor: Anchor, case: LoadCase) -> list[Check]:
    stays = loaded_stays(anchor, case)
    return [
        pier_checks.slope_check(stays),
        pier_checks.limb_check(anchor.tower.head.limbs, (-RADIUS_MM, BEAM_Z_MM[1]), stays[0], case),
        _core(stays[0], case),
        pier_checks.saddle_check(stays, PLATE_MM, case),
    ]


def _core(handrail: LoadedStay, case: LoadCase) -> Check:
    """One core bent sideways by the wind, and by a backstay that leaves it askew."""
    sideways_kn = pier_checks.sideways_kn(handrail)
    lever_m = (HANDRAIL_MM - BEAM_Z_MM[1]) / 1000
    depth_mm = RCC["core_width_mm"] - RCC["cover_mm"] - RCC["link_mm"] - RCC["bar_mm"] / 2
    steel_mm2 = RCC["bars_a_face"] * area_mm2(RCC["bar_mm"])
    limit = rcc_moment_knm(
        RCC["core_length_mm"], depth_mm, steel_mm2, STRESS["concrete_bending"], STRESS["bar_tension"]
    )
    section = f"d = {depth_mm:.0f}, As = {steel_mm2:.0f} mm²"
    working = f"Case {case.name}: {sideways_kn:.1f} kN × {lever_m:.2f} m; {section}"
    formula = "(wind + Tb cos α sin skew) / 2 × height ≤ min(σs As, σc b x / 2) (d − x / 3)"
    return Check(
        "core-bending",
        "Core moment",
        sideways_kn * lever_m,
        "≤",
        limit,
        "kNm",
        "§3.2.3",
        working,
        formula=formula,
    )
