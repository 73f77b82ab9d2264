"""The checks of a tower under one load case (§3.2.3)."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace

from trailbridge.core.checks import Check
from trailbridge.core.solids import Body, Point2
from trailbridge.mechanics.beams import rcc_moment_knm
from trailbridge.mechanics.cable import SaddleForces
from trailbridge.mechanics.stability import Force, FreeBody
from trailbridge.standards.sstb.anchor import Anchor
from trailbridge.standards.sstb.backstays import Backstay
from trailbridge.standards.sstb.block_checks import bearing, overturning, sliding, weights
from trailbridge.standards.sstb.cables import LoadCase
from trailbridge.standards.sstb.data import CABLE, STEEL_N_PER_MM2, STRESS, Ground
from trailbridge.standards.sstb.tower import BACK_MM, BEAM_Z_MM, HANDRAIL_MM, PLATE_MM, RADIUS_MM, RCC, Tower
from trailbridge.takeoff.bar_sizes import area_mm2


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


def _free_body(stays: list[LoadedStay], bodies: Iterable[Body], toe_mm: Point2, width_mm: float) -> FreeBody:
    cables = [
        Force(
            f"{each.stay.role} cables", 0, each.stay.saddle[2] / 1000, each.forces.down_kn, _forward_kn(each)
        )
        for each in stays
    ]
    x_m, z_m = (each / 1000 for each in toe_mm)
    return FreeBody([*weights(bodies), *cables], (x_m, z_m), (BACK_MM / 1000, z_m), width_mm / 1000)


def _wind_knm(stays: list[LoadedStay], about_mm: float) -> float:
    return sum(each.wind_kn * (each.stay.saddle[2] - about_mm) / 1000 for each in stays)


def _forward_kn(each: LoadedStay) -> float:
    """A backstay that is skew in plan holds the tower back a little less."""
    return each.forces.forward_kn + each.forces.pull_kn * (1 - math.cos(each.stay.skew_rad))


def footing_checks(tower: Tower, stays: list[LoadedStay], case: LoadCase, ground: Ground) -> list[Check]:
    body = _free_body(stays, tower.bodies, (tower.toe_x_mm, tower.foundation_mm), tower.footing_width_mm)
    wind_knm, name = _wind_knm(stays, tower.foundation_mm), f"Case {case.name}"
    working = (
        f"{name}: 6 × {abs(body.eccentricity_m):.3f} / {body.base_m:.2f} + "
        f"6 × ({wind_knm:.1f} / {body.normal_kn:.1f}) / {body.width_m:.2f}"
    )
    ratio, formula = body.kern_ratio(wind_knm), "6 e / B + 6 (wind moment / N) / width"
    return [
        overturning("Tower", body, name),
        sliding("Tower", body, 0, ground, name),
        Check(
            "tower-middle-third",
            "Tower middle third, 6e/B",
            ratio,
            "≤",
            1,
            "",
            "§3.2.3",
            working,
            formula=formula,
        ),
        bearing("Tower", body, ground.bearing_kn_per_m2, name, wind_knm),
    ]


def joint_checks(tower: Tower, stays: list[LoadedStay], case: LoadCase) -> list[Check]:
    """The masonry on its footing. The joint may open at the back, and takes no tension."""
    body = _free_body(stays, tower.bodies[:-1], tower.face[0], 2 * tower.head.outer_mm)
    wind_knm, name = _wind_knm(stays, tower.footing_top_mm), f"Case {case.name}"
    pressure = bearing("Masonry", body, STRESS["masonry_bearing"] * 1000, name, wind_knm, on="joint")
    return [overturning("Masonry", body, name), replace(pressure, source="assumed")]


def head_checks(anchor: Anchor, case: LoadCase) -> list[Check]:
    stays = loaded_stays(anchor, case)
    steepest_deg = max(math.degrees(each.stay.slope_rad) for each in stays)
    limit_deg = CABLE["steepest_backstay_deg"]
    slopes = ", ".join(f"{each.stay.role} {math.degrees(each.stay.slope_rad):.1f}°" for each in stays)
    return [
        Check(
            "backstay-slope",
            "Backstay slope",
            steepest_deg,
            "≤",
            limit_deg,
            "°",
            "assumed",
            slopes,
            formula="α, from the saddle to the anchor",
        ),
        _limbs(anchor, stays[0], case),
        _core(stays[0], case),
        _saddle(stays, case),
    ]


def _limbs(anchor: Anchor, handrail: LoadedStay, case: LoadCase) -> Check:
    """Both limbs tipping towards the river on the beam's top, by weight alone: their bars are a reserve."""
    joint_mm = BEAM_Z_MM[1]
    cables = Force("handrail cables", 0, HANDRAIL_MM / 1000, handrail.forces.down_kn, _forward_kn(handrail))
    toe, heel = ((side * RADIUS_MM / 1000, joint_mm / 1000) for side in (-1, 1))
    return overturning(
        "Limb", FreeBody([*weights(anchor.tower.head.limbs), cables], toe, heel, 1), f"Case {case.name}"
    )


def _core(handrail: LoadedStay, case: LoadCase) -> Check:
    """One core bent sideways by the wind, and by a backstay that leaves it askew."""
    sideways_kn = (handrail.wind_kn + handrail.forces.pull_kn * abs(math.sin(handrail.stay.skew_rad))) / 2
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


def _saddle(stays: list[LoadedStay], case: LoadCase) -> Check:
    """The cable presses T/R on the plate, which spreads it as far as its own bending allows."""
    tension_kn = max(each.forces.forestay_kn / each.stay.group.count for each in stays)
    limit = STRESS["concrete_bearing"]
    spread_mm = 2 * PLATE_MM * math.sqrt(STEEL_N_PER_MM2 / (3 * limit))
    pressure = tension_kn * 1000 / (RADIUS_MM + PLATE_MM) / spread_mm
    working = f"Case {case.name}: {tension_kn:.1f} kN / ({RADIUS_MM + PLATE_MM:g} × {spread_mm:.0f})"
    return Check(
        "saddle-bearing",
        "Pressure under a saddle",
        pressure,
        "≤",
        limit,
        "N/mm²",
        "assumed",
        working,
        formula="T / (R × bearing width)",
    )
