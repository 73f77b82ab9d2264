"""The checks of a drum under one load case (SSTB §3.2.3)."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Protocol

from trailbridge.core.checks import Check, factor
from trailbridge.core.solids import Point2
from trailbridge.mechanics.stability import Force, FreeBody
from trailbridge.standards.suspended.abutment import Abutment
from trailbridge.standards.suspended.cables import LoadCase
from trailbridge.standards.suspended.data import STABILITY, STRESS, Ground
from trailbridge.standards.suspended.pier_checks import loaded_stays
from trailbridge.takeoff.bar_sizes import area_mm2


class DrumShape(Protocol):
    @property
    def centres(self) -> Sequence[Point2]: ...

    @property
    def base_mm(self) -> float:
        """The level of the rock platform."""

    @property
    def diameter_mm(self) -> float: ...

    @property
    def depth_mm(self) -> float: ...

    @property
    def in_pit(self) -> bool: ...

    @property
    def plug_mm2(self) -> float:
        """The concrete that runs on through the platform, in one pour."""

    @property
    def rods(self) -> int: ...

    @property
    def rod_mm(self) -> float: ...

    @property
    def rod_circle_mm(self) -> float:
        """The radius at which the rods resist a moment."""

    @property
    def embedded_mm(self) -> float: ...


@dataclass(frozen=True)
class Pull:
    """The cables of one role on one drum."""

    name: str
    tension_kn: float
    slope_rad: float  # up from the drum
    height_m: float  # above the platform
    wrap_rad: float

    @property
    def forward_kn(self) -> float:
        return self.tension_kn * math.cos(self.slope_rad)

    @property
    def lift_kn(self) -> float:
        return self.tension_kn * math.sin(self.slope_rad)


def anchor_checks(anchor: Abutment, drum: DrumShape, case: LoadCase, ground: Ground) -> list[Check]:
    """The handbook takes T max itself here, with nothing off for the saddle's friction."""
    pulls = [
        Pull(
            f"{each.stay.role} cables",
            each.forces.forestay_kn / anchor.kind.drums,
            each.stay.slope_rad,
            (each.stay.centre[2] - anchor.lowest_mm) / 1000,
            each.stay.wrap_rad,
        )
        for each in loaded_stays(anchor, case)
    ]
    return drum_checks(drum, pulls, ground, f"Case {case.name}")


def drum_checks(drum: DrumShape, pulls: Sequence[Pull], ground: Ground, case: str) -> list[Check]:
    forward_kn, lift_kn = sum(each.forward_kn for each in pulls), max(0, sum(each.lift_kn for each in pulls))
    moment_knm = sum(each.forward_kn * each.height_m for each in pulls)
    found = [
        replace(_shear(drum, forward_kn), free_body=_free_body(drum, pulls)),
        _bond(drum, lift_kn, moment_knm),
        _loop(max(pulls, key=lambda each: each.slope_rad)),
    ]
    if drum.in_pit:
        found += [_pit_pressure(drum, forward_kn, moment_knm, ground), _pit_uplift(drum, lift_kn)]
    return [replace(check, working=f"{case}: {check.working}") for check in found]


def _free_body(drum: DrumShape, pulls: Sequence[Pull]) -> FreeBody:
    x_m, z_m, half_m = drum.centres[0][0] / 1000, drum.base_mm / 1000, drum.diameter_mm / 2000
    forces = [Force(each.name, x_m, z_m + each.height_m, -each.lift_kn, each.forward_kn) for each in pulls]
    return FreeBody(forces, (x_m - half_m, z_m), (x_m + half_m, z_m), 2 * half_m)


def _shear(drum: DrumShape, forward_kn: float) -> Check:
    """In a pit the concrete runs on through the platform, and takes its share."""
    rod_mm2, concrete_mm2 = area_mm2(drum.rod_mm), drum.plug_mm2
    limit_kn = (drum.rods * rod_mm2 * STRESS["rod_shear"] + concrete_mm2 * STRESS["concrete_shear"]) / 1000
    concrete = f" + {concrete_mm2:.0f} × {STRESS['concrete_shear']:g}" * drum.in_pit
    working = f"{forward_kn:.1f} kN against {drum.rods} × {rod_mm2:.0f} × {STRESS['rod_shear']:g}{concrete} N"
    formula = "T cos α ≤ N A τs" + " + (π D² / 4) τc" * drum.in_pit
    return Check(
        "drum-shear", "Shear on a drum", forward_kn, "≤", limit_kn, "kN", "§3.2.3", working, formula=formula
    )


def _bond(drum: DrumShape, lift_kn: float, moment_knm: float) -> Check:
    """The handbook's uplift, and besides it the moment of the pull above the rock, on the rearmost rod."""
    radius_m = drum.rod_circle_mm / 1000
    rod_kn = (lift_kn + 2 * moment_knm / radius_m) / drum.rods
    stress = rod_kn * 1000 / (math.pi * drum.rod_mm * drum.embedded_mm)
    working = (
        f"({lift_kn:.1f} + 2 × {moment_knm:.1f} / {radius_m:.2f}) kN / "
        f"({drum.rods} × π × {drum.rod_mm:g} × {drum.embedded_mm:g})"
    )
    formula = "(T sin α + 2 M / r) / (N π d l)"
    return Check(
        "rod-bond",
        "Anchor rod bond",
        stress,
        "≤",
        STRESS["bond"],
        "N/mm²",
        "§3.2.3",
        working,
        formula=formula,
    )


def _loop(pull: Pull) -> Check:
    """Friction alone keeps the loop from riding up or down; the drum's head is a reserve."""
    friction = STABILITY["cable_friction"]
    value = factor(friction * pull.wrap_rad * pull.forward_kn / 2, abs(pull.lift_kn))
    working = f"{friction:g} × {pull.wrap_rad:.2f} × {pull.forward_kn:.1f} / (2 × {abs(pull.lift_kn):.1f})"
    formula, limit = "µ θ T cos α / (2 T sin α), with θ the loop's wrap in radians", STABILITY["sliding"]
    return Check(
        "loop-grip", "Loop's grip factor", value, "≥", limit, "", "assumed", working, formula=formula
    )


def _pit_pressure(drum: DrumShape, forward_kn: float, moment_knm: float, ground: Ground) -> Check:
    """A rigid pier that turns in its pit, pressing hardest at the top."""
    diameter_m, depth_m = drum.diameter_mm / 1000, drum.depth_mm / 1000
    pressure = (4 * forward_kn + 6 * moment_knm / depth_m) / (diameter_m * depth_m)
    working = (
        f"(4 × {forward_kn:.1f} + 6 × {moment_knm:.1f} / {depth_m:.2f}) / ({diameter_m:.2f} × {depth_m:.2f})"
    )
    formula, limit = "(4 T cos α + 6 M / l) / (D l)", ground.bearing_kn_per_m2
    return Check(
        "pit-pressure",
        "Pressure on the pit's side",
        pressure,
        "≤",
        limit,
        "kN/m²",
        "assumed",
        working,
        formula=formula,
    )


def _pit_uplift(drum: DrumShape, lift_kn: float) -> Check:
    stress = lift_kn * 1000 / (math.pi * drum.diameter_mm * drum.depth_mm)
    working = f"{lift_kn:.1f} kN / (π × {drum.diameter_mm:g} × {drum.depth_mm:g})"
    formula, limit = "T sin α / (π D l)", STRESS["interface_shear"]
    return Check(
        "pit-uplift",
        "Uplift on the pit's side",
        stress,
        "≤",
        limit,
        "N/mm²",
        "assumed",
        working,
        formula=formula,
    )
