"""The checks of the windguys, their ties and their places."""

import math
from dataclasses import replace
from itertools import pairwise

import numpy as np
import shapely
from shapely import affinity

from trailbridge.core import solids
from trailbridge.core.checks import Check, factor
from trailbridge.standards.sstb.anchor import Anchor
from trailbridge.standards.sstb.cables import Span, cable_check
from trailbridge.standards.sstb.crossbeam import BEAM
from trailbridge.standards.sstb.data import CABLE, LOAD
from trailbridge.standards.sstb.windguys import anchor_checks
from trailbridge.standards.sstb.windguys.anchors import LAYOUT
from trailbridge.standards.sstb.windguys.layout import TIE_ROPE, Windguys
from trailbridge.standards.sstb.windguys.steel import CLAMP, clamp_steel
from trailbridge.standards.suspended.data import GRAVITY_KN_PER_KG, STABILITY, STRESS
from trailbridge.standards.suspended.siting import needing_ground
from trailbridge.takeoff.bar_sizes import area_mm2

_OFF_AXIS = "The survey is of the axis alone: check the edge, slope line and flood level on site."
_CLOSER = "State a smaller windguys.tie_spacing."


def span_checks(guys: Windguys, built: Span | None, flood_m: float, freeboard_m: float) -> list[Check]:
    """Only their weight is put on the `built` span, if it was measured. The rest is as designed."""
    lowest_m = min(level_m for _, _, level_m in guys.nodes[1:-1])
    return [
        *_cables(guys),
        *_fittings(guys),
        _carried(guys, built),
        Check(
            "windguy-freeboard",
            "Windguy freeboard",
            lowest_m - flood_m,
            "≥",
            freeboard_m,
            "m",
            "§3.3.3",
            f"{lowest_m:.2f} − {flood_m:.2f}",
            "Raise the saddles, or make sure that no flood carries trees as high as the windguys.",
            "warning",
            formula="lowest clamp − flood level",
        ),
        *needing_ground([_clearance(guys)], guys.ends[0].site.profile),
    ]


def _cables(guys: Windguys) -> list[Check]:
    guy_kn, tie_kn = max(guys.tensions_kn), max(tie.tension_kn for tie in guys.ties)
    wind = LOAD["wind_kn_per_m"]
    along = f"; H = {wind:g} × {guys.chord_m:.2f}² / (8 × {guys.sag_m:.2f}) = {guys.along_kn:.1f} kN"
    each = (
        ("Windguy", guys.rope, guy_kn, along, "State a greater windguys.sag, or windguys.cable_mm = 32."),
        ("Windtie", TIE_ROPE, tie_kn, "", _CLOSER),
    )
    return [
        Check(
            f"{name.lower()}-safety-factor",
            f"{name} safety factor",
            rope.breaking_kn / tension_kn,
            "≥",
            CABLE["safety_factor"],
            "",
            "assumed",
            f"{rope.breaking_kn:g} / {tension_kn:.1f} kN{more}",
            mend,
            formula="breaking load / T max, with the whole wind on one side",
        )
        for name, rope, tension_kn, more, mend in each
    ]


def _fittings(guys: Windguys) -> list[Check]:
    slip_kn = max(abs(before - after) for before, after in pairwise(guys.tensions_kn))
    tie_kn, pin_mm2 = max(tie.tension_kn for tie in guys.ties), area_mm2(BEAM["pin_mm"])
    slip = factor(4 * CLAMP["friction"] * CLAMP["bolt_kn"], slip_kn)
    slipping = f"4 × {CLAMP['friction']:g} × {CLAMP['bolt_kn']:g} / {slip_kn:.2f} kN"
    rule = "2 faces × 2 bolts × µ × bolt force / change of tension; the stop is a reserve"
    shear, shearing = tie_kn * 1000 / (2 * pin_mm2), f"{tie_kn:.1f} kN / (2 × {pin_mm2:.0f} mm²)"
    return [
        Check(
            "clamp-slip",
            "Clamp slip factor",
            slip,
            "≥",
            STABILITY["sliding"],
            "",
            "assumed",
            slipping,
            _CLOSER,
            formula=rule,
        ),
        Check(
            "link-shear",
            "Link bolt shear",
            shear,
            "≤",
            STRESS["rod_shear"],
            "N/mm²",
            "assumed",
            shearing,
            _CLOSER,
            formula="T / (2 A)",
        ),
    ]


def _carried(guys: Windguys, built: Span | None) -> Check:
    """In still air the windguys hang from the walkway. The handbook's tables leave their weight out."""
    span, clamps = built or guys.walkway.span, clamp_steel(guys.rope, 2 * len(guys.ties))
    mass_kg = sum(cable.mass_kg for cable in guys.cut_cables) + clamps.totals_kg()["A"]
    loaded = replace(span, added_kn_per_m=mass_kg * GRAVITY_KN_PER_KG / span.span_m)
    check = cable_check(loaded)
    return replace(
        check,
        id="windguy-weight",
        title="Cable safety factor with windguys" + (", as built" if built else ""),
        source="assumed",
        breach="warning",
    )


def _clearance(guys: Windguys) -> Check:
    profile, (chainages_m, _, levels_m) = guys.ends[0].site.profile, zip(*guys.nodes, strict=True)
    places = {*chainages_m, *(x_m for x_m, _ in profile.between(chainages_m[0], chainages_m[-1]))}
    clear_m, at_m = min(
        (float(np.interp(x_m, chainages_m, levels_m)) - profile.level_m(x_m), x_m) for x_m in places
    )
    return Check(
        "windguy-clearance",
        "Windguy above the ground",
        clear_m,
        "≥",
        0,
        "m",
        "assumed",
        f"least at chainage {at_m:.2f}",
        f"Trench the bank under it at chainage {at_m:.2f}.",
        "warning",
        formula="windguy's level − ground level on the axis",
    )


def footprint(guys: Windguys, side: str) -> shapely.Geometry:
    """An anchor in plan, in its tower's axes and in millimetres."""
    end = guys.end(side)
    x0, y0, _, x1, y1, _ = end.anchor.envelope.bounding_box()
    turned = affinity.rotate(shapely.box(x0, y0, x1, y1), math.degrees(guys.skew_rad(side)), origin=(0, 0))
    placed: shapely.Geometry = affinity.translate(
        turned, end.site.x_mm(end.chainage_m), guys.anchor_offset_m * 1000
    )
    return placed


def bank_checks(guys: Windguys, side: str, main: Anchor) -> list[Check]:
    end, mend = guys.end(side), "State a greater windguys.sag."
    taken = solids.region(
        solids.union([main.envelope, *(body.solid for body in main.tower.bodies)]).project()
    )
    clear_m = shapely.distance(footprint(guys, side), taken) / 1000
    working, rule = (
        f"at {guys.anchor_offset_m:.2f} m from the axis",
        "least distance in plan to the tower and block",
    )
    return [
        *(
            replace(each, mend=mend)
            for each in anchor_checks.prove(end.anchor, *guys.pull(side), end.site.ground)
        ),
        Check(
            "windguy-siting",
            "Windguy anchor: behind the bank's edge",
            None,
            "≥",
            end.site.ground.edge_m,
            "m",
            "§3.3.3",
            mend=_OFF_AXIS,
            formula="as for a tower",
        ),
        Check(
            "windguy-room",
            "Windguy anchor: clear of the main one",
            clear_m,
            "≥",
            LAYOUT["clear_m"],
            "m",
            "assumed",
            working,
            mend,
            formula=rule,
        ),
    ]
