"""The checks of a tower under one load case (§3.2.3)."""

import math
from collections.abc import Iterable
from dataclasses import dataclass

from trailbridge.core.checks import Check, factor
from trailbridge.core.solids import Body
from trailbridge.mechanics.beams import rcc_moment_knm
from trailbridge.mechanics.cable import SaddleForces
from trailbridge.mechanics.stability import Force, FreeBody
from trailbridge.standards.sstb.anchor import Anchor
from trailbridge.standards.sstb.backstays import Backstay
from trailbridge.standards.sstb.cables import LoadCase
from trailbridge.standards.sstb.data import CABLE, STABILITY, STEEL_N_PER_MM2, STRESS, UNIT_WEIGHTS, Ground
from trailbridge.standards.sstb.tower import BACK_MM, BEAM_Z_MM, HANDRAIL_MM, PLATE_MM, RADIUS_MM, RCC
from trailbridge.takeoff.bars import area_mm2


@dataclass(frozen=True)
class LoadedStay:
    """All the cables of one role, on both sides."""

    stay: Backstay
    forces: SaddleForces
    wind_kn: float


def loaded_stays(anchor: Anchor, case: LoadCase) -> list[LoadedStay]:
    shares = [(stay, stay.group.count * case.cables.share(stay.role)) for stay in anchor.main_backstays]
    return [
        LoadedStay(
            stay,
            SaddleForces(
                share * case.tension_kn, case.forestay_rad, stay.slope_rad, CABLE["saddle_friction"]
            ),
            share * case.wind_kn,
        )
        for stay, share in shares
    ]


def weights(bodies: Iterable[Body]) -> list[Force]:
    return [
        Force(body.name, body.centroid_mm[0] / 1000, body.centroid_mm[2] / 1000, weight_kn(body))
        for body in bodies
    ]


def weight_kn(body: Body) -> float:
    return body.volume_m3 * UNIT_WEIGHTS[body.material]


def overturning(part: str, body: FreeBody, case: LoadCase) -> Check:
    resisting, driving = body.moments_knm()
    working = f"case {case.name}: resisting / driving moments = {resisting:.1f} / {driving:.1f} kNm"
    value, limit = factor(resisting, driving), STABILITY["overturning"]
    return Check(
        f"{part.lower()}-overturning", f"{part} overturning factor", value, "≥", limit, "", "§3.2.3", working
    )


def sliding(part: str, body: FreeBody, dip_rad: float, ground: Ground, case: LoadCase) -> Check:
    normal_kn, along_kn = body.on_plane_kn(dip_rad)
    value = factor(max(normal_kn, 0) * math.tan(math.radians(ground.friction_deg)), along_kn)
    working = (
        f"case {case.name}: R'V tan φ / R'H = {normal_kn:.1f} × tan {ground.friction_deg:g}° / {along_kn:.1f}"
    )
    limit = STABILITY["sliding"]
    return Check(
        f"{part.lower()}-sliding", f"{part} sliding factor", value, "≥", limit, "", "§3.2.3", working
    )


def bearing(part: str, body: FreeBody, ground: Ground, case: LoadCase, sideways_knm: float = 0) -> Check:
    return Check(
        f"{part.lower()}-bearing",
        f"{part} ground pressure",
        body.pressure_kn_per_m2(sideways_knm),
        "≤",
        ground.bearing_kn_per_m2,
        "kN/m²",
        "§3.2.3",
        f"case {case.name}: {body.normal_kn:.1f} kN on {body.base_m:.2f} × {body.width_m:.2f} m, "
        f"e = {body.eccentricity_m:.3f} m, sideways moment {sideways_knm:.1f} kNm",
    )


def tower_free_body(anchor: Anchor, case: LoadCase) -> FreeBody:
    tower = anchor.tower
    cables = [
        Force(
            f"{each.stay.role} cables", 0, each.stay.saddle[2] / 1000, each.forces.down_kn, _forward_kn(each)
        )
        for each in loaded_stays(anchor, case)
    ]
    base_m = tower.foundation_mm / 1000
    toe, heel = (tower.toe_x_mm / 1000, base_m), (BACK_MM / 1000, base_m)
    return FreeBody([*weights(tower.bodies), *cables], toe, heel, tower.footing_width_mm / 1000)


def _forward_kn(each: LoadedStay) -> float:
    """A backstay that is skew in plan holds the tower back a little less."""
    return each.forces.forward_kn + each.forces.pull_kn * (1 - math.cos(each.stay.skew_rad))


def footing_checks(anchor: Anchor, case: LoadCase, ground: Ground) -> list[Check]:
    body = tower_free_body(anchor, case)
    wind_knm = sum(
        each.wind_kn * (each.stay.saddle[2] - anchor.tower.foundation_mm) / 1000
        for each in loaded_stays(anchor, case)
    )
    working = (
        f"case {case.name}: 6e/B along and across the bridge, with e = {body.eccentricity_m:.3f} m "
        f"on {body.base_m:.2f} m and a wind moment of {wind_knm:.1f} kNm"
    )
    ratio = body.kern_ratio(wind_knm)
    return [
        overturning("Tower", body, case),
        sliding("Tower", body, 0, ground, case),
        Check("tower-middle-third", "Tower middle third, 6e/B", ratio, "≤", 1, "", "§3.2.3", working),
        bearing("Tower", body, ground, case, wind_knm),
    ]


def head_checks(anchor: Anchor, case: LoadCase) -> list[Check]:
    stays = loaded_stays(anchor, case)
    steepest_deg = max(math.degrees(each.stay.slope_rad) for each in stays)
    limit_deg = CABLE["steepest_backstay_deg"]
    return [
        Check("backstay-slope", "Backstay slope", steepest_deg, "≤", limit_deg, "°", "assumed"),
        _limbs(anchor, stays[0], case),
        _core(stays[0], case),
        _saddle(stays, case),
    ]


def _limbs(anchor: Anchor, handrail: LoadedStay, case: LoadCase) -> Check:
    """Both limbs tipping towards the river on the beam's top, by weight alone: their bars are a reserve."""
    joint_mm = BEAM_Z_MM[1]
    above = [
        Body(body.name, body.material, body.solid.trim_by_plane((0, 0, 1), 0))
        for body in anchor.tower.head.bodies
    ]
    cables = Force("handrail cables", 0, HANDRAIL_MM / 1000, handrail.forces.down_kn, _forward_kn(handrail))
    toe, heel = ((side * RADIUS_MM / 1000, joint_mm / 1000) for side in (-1, 1))
    return overturning("Limb", FreeBody([*weights(above), cables], toe, heel, 1), case)


def _core(handrail: LoadedStay, case: LoadCase) -> Check:
    """One core bent sideways by the wind, and by a backstay that leaves it askew."""
    sideways_kn = (handrail.wind_kn + handrail.forces.pull_kn * abs(math.sin(handrail.stay.skew_rad))) / 2
    lever_m = (HANDRAIL_MM - BEAM_Z_MM[1]) / 1000
    depth_mm = RCC["core_width_mm"] - RCC["cover_mm"] - RCC["link_mm"] - RCC["bar_mm"] / 2
    steel_mm2 = RCC["bars_a_face"] * area_mm2(RCC["bar_mm"])
    limit = rcc_moment_knm(
        RCC["core_length_mm"], depth_mm, steel_mm2, STRESS["concrete_bending"], STRESS["bar_tension"]
    )
    working = f"case {case.name}: {sideways_kn:.1f} kN × {lever_m:.2f} m"
    return Check("core-bending", "Core moment", sideways_kn * lever_m, "≤", limit, "kNm", "§3.2.3", working)


def _saddle(stays: list[LoadedStay], case: LoadCase) -> Check:
    """The cable presses T/R on the plate, which spreads it as far as its own bending allows."""
    tension_kn = max(each.forces.forestay_kn / each.stay.group.count for each in stays)
    limit = STRESS["concrete_bearing"]
    spread_mm = 2 * PLATE_MM * math.sqrt(STEEL_N_PER_MM2 / (3 * limit))
    pressure = tension_kn * 1000 / (RADIUS_MM + PLATE_MM) / spread_mm
    working = (
        f"case {case.name}: T / (R × width) = "
        f"{tension_kn:.1f} kN / ({RADIUS_MM + PLATE_MM:g} × {spread_mm:.0f})"
    )
    return Check(
        "saddle-bearing", "Pressure under a saddle", pressure, "≤", limit, "N/mm²", "assumed", working
    )
