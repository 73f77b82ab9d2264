"""The checks that any tower takes under one load case (SSTB §3.2.3)."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace

from trailbridge.core.checks import Check
from trailbridge.core.solids import Body, Point2
from trailbridge.mechanics.cable import SaddleForces
from trailbridge.mechanics.stability import Force, FreeBody
from trailbridge.standards.suspended.abutment import Abutment
from trailbridge.standards.suspended.backstays import Backstay
from trailbridge.standards.suspended.block_checks import bearing, overturning, sliding, weights
from trailbridge.standards.suspended.cables import LoadCase
from trailbridge.standards.suspended.data import CABLE, STEEL_N_PER_MM2, STRESS, Ground
from trailbridge.standards.suspended.tower import Pier


@dataclass(frozen=True)
class LoadedStay:
    """All the cables of one role, on both sides."""

    stay: Backstay
    forces: SaddleForces
    wind_kn: float


def loaded_stays(anchor: Abutment, case: LoadCase) -> list[LoadedStay]:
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


def _free_body(
    stays: list[LoadedStay], bodies: Iterable[Body], toe_mm: Point2, heel_mm: float, width_mm: float
) -> FreeBody:
    cables = [
        Force(
            f"{each.stay.role} cables", 0, each.stay.saddle[2] / 1000, each.forces.down_kn, forward_kn(each)
        )
        for each in stays
    ]
    x_m, z_m = (each / 1000 for each in toe_mm)
    return FreeBody([*weights(bodies), *cables], (x_m, z_m), (heel_mm / 1000, z_m), width_mm / 1000)


def _wind_knm(stays: list[LoadedStay], about_mm: float) -> float:
    return sum(each.wind_kn * (each.stay.saddle[2] - about_mm) / 1000 for each in stays)


def forward_kn(each: LoadedStay) -> float:
    """A backstay that is skew in plan holds the tower back a little less."""
    return each.forces.forward_kn + each.forces.pull_kn * (1 - math.cos(each.stay.skew_rad))


def footing_checks(tower: Pier, stays: list[LoadedStay], case: LoadCase, ground: Ground) -> list[Check]:
    body = _free_body(
        stays, tower.bodies, (tower.toe_x_mm, tower.foundation_mm), tower.back_mm, tower.footing_width_mm
    )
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


def joint_checks(
    stays: list[LoadedStay],
    bodies: Iterable[Body],
    joint: tuple[Point2, float],
    width_mm: float,
    case: LoadCase,
) -> list[Check]:
    """Masonry on a bed joint, given by its toe and its heel's x. It may open, and takes no tension."""
    body = _free_body(stays, bodies, *joint, width_mm)
    wind_knm, name = _wind_knm(stays, joint[0][1]), f"Case {case.name}"
    pressure = bearing("Masonry", body, STRESS["masonry_bearing"] * 1000, name, wind_knm, on="joint")
    return [overturning("Masonry", body, name), replace(pressure, source="assumed")]


def slope_check(stays: list[LoadedStay]) -> Check:
    steepest_deg = max(math.degrees(each.stay.slope_rad) for each in stays)
    slopes = ", ".join(f"{each.stay.role} {math.degrees(each.stay.slope_rad):.1f}°" for each in stays)
    return Check(
        *("backstay-slope", "Backstay slope", steepest_deg, "≤", CABLE["steepest_backstay_deg"], "°"),
        *("assumed", slopes),
        formula="α, from the saddle to the anchor",
    )


def limb_check(limbs: Iterable[Body], toe_mm: Point2, handrail: LoadedStay, case: LoadCase) -> Check:
    """Both limbs tipping towards the river, by weight alone: their bars are a reserve."""
    return overturning("Limb", _free_body([handrail], limbs, toe_mm, -toe_mm[0], 1000), f"Case {case.name}")


def sideways_kn(handrail: LoadedStay) -> float:
    """On one limb: the wind, and the pull of a backstay that leaves it askew."""
    return (handrail.wind_kn + handrail.forces.pull_kn * abs(math.sin(handrail.stay.skew_rad))) / 2


def saddle_check(stays: list[LoadedStay], plate_mm: float, case: LoadCase) -> Check:
    """The cable presses T/R on the plate, which spreads it as far as its own bending allows."""
    tension_kn = max(each.forces.forestay_kn / each.stay.group.count for each in stays)
    limit, radius_mm = STRESS["concrete_bearing"], stays[0].stay.head.crown_radius_mm
    spread_mm = 2 * plate_mm * math.sqrt(STEEL_N_PER_MM2 / (3 * limit))
    pressure = tension_kn * 1000 / radius_mm / spread_mm
    working = f"Case {case.name}: {tension_kn:.1f} kN / ({radius_mm:g} × {spread_mm:.0f})"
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
