"""The checks of a drum under one load case (§3.2.3)."""

import math

from trailbridge.core.checks import Check
from trailbridge.standards.sstb.cables import LoadCase
from trailbridge.standards.sstb.data import STRESS
from trailbridge.standards.sstb.drum_anchor import DRUM, DrumAnchor
from trailbridge.standards.sstb.tower_checks import loaded_stays
from trailbridge.takeoff.bars import area_mm2


def shear_check(anchor: DrumAnchor, case: LoadCase) -> Check:
    """The handbook takes T max itself here, with nothing off for the saddle's friction."""
    pull_kn = sum(
        each.forces.forestay_kn * math.cos(each.stay.slope_rad) for each in loaded_stays(anchor, case)
    )
    rod_mm2 = area_mm2(DRUM["rod_mm"])
    working = f"case {case.name}: T cos α / (N A) = {pull_kn:.1f} kN / ({anchor.rods:g} × {rod_mm2:.0f})"
    stress = pull_kn * 1000 / (anchor.rods * rod_mm2)
    return Check(
        "rod-shear", "Anchor rod shear", stress, "≤", STRESS["rod_shear"], "N/mm²", "§3.2.3", working
    )


def bond_check(anchor: DrumAnchor, case: LoadCase) -> Check:
    """The handbook's uplift, and besides it the moment of the pull above the rock, on the rearmost rod."""
    lift_kn = moment_knm = 0.0
    for each in loaded_stays(anchor, case):
        tension_kn, slope_rad = each.forces.forestay_kn, each.stay.slope_rad
        lift_kn += tension_kn * math.sin(slope_rad)
        moment_knm += tension_kn * math.cos(slope_rad) * (each.stay.centre[2] - anchor.lowest_mm) / 1000
    rod_kn = (lift_kn + 2 * moment_knm / (anchor.rod_circle_mm / 1000)) / anchor.rods
    stress = rod_kn * 1000 / (math.pi * DRUM["rod_mm"] * anchor.embedment_mm)
    working = (
        f"case {case.name}: T sin α = {lift_kn:.1f} kN and M = {moment_knm:.1f} kNm put {rod_kn:.1f} kN "
        f"on one rod, over π × {DRUM['rod_mm']:g} × {anchor.embedment_mm:g}"
    )
    return Check("rod-bond", "Anchor rod bond", stress, "≤", STRESS["bond"], "N/mm²", "§3.2.3", working)
