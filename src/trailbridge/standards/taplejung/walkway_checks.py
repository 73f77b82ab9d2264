"""The walkway and its suspenders in working stress (Appendices III D and V), and the lightest that passes."""

import math
from collections.abc import Iterator
from itertools import product

from trailbridge.core.checks import Check, factor, limited, with_status
from trailbridge.core.units import KN_PER_KG
from trailbridge.mechanics.beams import simple_moment
from trailbridge.standards.taplejung.data import LOAD, N_PER_MM2, SUSPENDER, WALKWAY
from trailbridge.standards.taplejung.walkway import (
    EYE_BOLT_SIZE_MM,
    FLAT_MM,
    LIP_HOLE_MM,
    PLANK_MM,
    PLANK_WIDTH_MM,
    STRAP_HOLE_MM,
    STRINGER_MM,
    Walkway,
)
from trailbridge.takeoff.bar_sizes import area_mm2

_THREAD_SHARE = 0.74
_N_PER_KG = 1000 * KN_PER_KG
_NARROWER = "Narrow the walkway, or state a lower load."


def panel_n(full_kg_per_m: float) -> float:
    return _N_PER_KG * max(LOAD["factored_point_kg"], full_kg_per_m * WALKWAY["panel_mm"] / 1000)


def _stress(name: str, title: str, value: float, kind: str, formula: str, working: str) -> Check:
    return limited(name, title, "N/mm²", value, N_PER_MM2[kind], formula, working, _NARROWER, "App. V")


def timber_checks(walkway: Walkway) -> Iterator[Check]:
    porter_n, (first, width), (second, _) = _N_PER_KG * LOAD["porter_kg"], *walkway.stringers[:2]
    span_mm, panel_mm = second - first, WALKWAY["panel_mm"]
    yield _stress(
        "plank",
        "Plank in bending",
        1.5 * porter_n * span_mm / (PLANK_WIDTH_MM * PLANK_MM**2),
        "sal_bending",
        "6 (P l / 4) / b d²",
        f"P {porter_n:.0f} N, l {span_mm:.0f}, b {PLANK_WIDTH_MM}, d {PLANK_MM}",
    )
    planks_n = _N_PER_KG * WALKWAY["sal_kg_per_m3"] * PLANK_MM * panel_mm * span_mm / 2e9
    working = f"P {porter_n:.0f} N, W {planks_n:.0f} N, l {panel_mm:.0f}, b {width:g}, d {STRINGER_MM}"
    yield _stress(
        "stringer",
        "Side stringer in bending",
        6 * simple_moment(panel_mm, porter_n, 0, planks_n) / (width * STRINGER_MM**2),
        "sal_bending",
        "6 (P l / 4 + W l / 8) / b d²",
        working,
    )
    yield _stress(
        "stringer_shear",
        "Side stringer in shear",
        1.5 * (porter_n + planks_n / 2) / (width * STRINGER_MM),
        "sal_shear",
        "1.5 (P + W / 2) / b d",
        working,
    )
    half_mm = WALKWAY["lap_mm"] / 2
    yield _stress(
        "stringer_lap",
        "Side stringer at its lap",
        12 * (porter_n * (1 - half_mm / panel_mm) + planks_n / 2) * half_mm / (width * STRINGER_MM**2),
        "sal_bending",
        "6 R a / 2 b (d / 2)²: both halves bend, since they are bolted",
        f"{working}, a {half_mm:g}",
    )


def support_checks(walkway: Walkway, load_n: float) -> Iterator[Check]:
    """A middle stringer takes half of the load, as in the report."""
    half_mm = walkway.hanger_y_mm if walkway.is_hybrid else (walkway.width_mm + walkway.flat_mm) / 2
    middle = 0.5 * (len(walkway.stringers) == 3)
    moment = load_n / 2 * (middle * half_mm + (1 - middle) * (half_mm + walkway.stringers[0][0]))
    working, bolt_mm2 = f"P {load_n:.0f} N, M {moment:.0f} Nmm", area_mm2(walkway.bolt_mm)
    if walkway.is_hybrid:
        modulus = walkway.support.modulus_mm3
        yield _stress(
            "support",
            "Cross angle in bending",
            moment / modulus,
            "steel_tension",
            "M / Z",
            f"{working}, Z {modulus:.0f} mm³",
        )
        yield _stress(
            "support_bolt",
            "Upright's bolt in shear",
            load_n / 2 / bolt_mm2,
            "bolt_shear",
            "P / 2 A",
            f"{working}, A {bolt_mm2:.0f} mm²",
        )
        return
    arm_mm = STRINGER_MM + (PLANK_MM + walkway.flat_mm) / 2
    for name, title, section_mm2, kind in (
        ("support", "Cross flat in tension", (FLAT_MM - walkway.hole_mm) * walkway.flat_mm, "steel_tension"),
        ("support_plank", "Plank over it in compression", PLANK_MM * PLANK_WIDTH_MM, "sal_compression"),
        ("support_bolt", "Clamping bolt in shear", bolt_mm2, "bolt_shear"),
    ):
        yield _stress(
            name,
            title,
            moment / arm_mm / section_mm2,
            kind,
            "M / z A, as a composite beam",
            f"{working}, z {arm_mm:g}, A {section_mm2:.0f} mm²",
        )


def suspender_checks(walkway: Walkway, load_n: float) -> Iterator[Check]:
    each_n, rod_mm, (_, strap_mm) = load_n / 2, SUSPENDER["rod_mm"], SUSPENDER.value("strap_mm")
    arm_mm, working = LIP_HOLE_MM - walkway.flat_mm / 2, f"T {load_n / 2:.0f} N"
    yield _stress(
        "lip",
        "Upright's lip in bending",
        6 * each_n * arm_mm / (FLAT_MM * walkway.flat_mm**2),
        "steel_tension",
        "6 T e / b t²",
        f"{working}, e {arm_mm:g}, b {FLAT_MM}, t {walkway.flat_mm}",
    )
    for name, title, section_mm2, kind in (
        ("suspender", "Suspender in tension", area_mm2(rod_mm), "steel_tension"),
        ("eye_bolt", "Eye bolt in tension", _THREAD_SHARE * area_mm2(EYE_BOLT_SIZE_MM), "bolt_tension"),
        ("strap", "Strap under the suspender", min(rod_mm, STRAP_HOLE_MM) * strap_mm, "bolt_bearing"),
    ):
        yield _stress(name, title, each_n / section_mm2, kind, "T / A", f"{working}, A {section_mm2:.0f} mm²")


def slip_check(load_n: float, slope: float) -> Check:
    clamped_n = N_PER_MM2["bolt_tension"] * _THREAD_SHARE * area_mm2(EYE_BOLT_SIZE_MM)
    sine, cosine = slope / math.hypot(1, slope), 1 / math.hypot(1, slope)
    held_n, sliding_n = SUSPENDER["friction"] * (2 * clamped_n + load_n / 2 * cosine), load_n / 2 * sine
    return Check(
        "strap_slip",
        "Strap against sliding down the cables",
        factor(held_n, sliding_n),
        "≥",
        1.5,
        "",
        "App. III C",
        f"{held_n:.0f} / {sliding_n:.0f} N",
        "State a smaller sag, or bind the cables with wire below each steep strap.",
        "warning",
        formula="μ (2 × the bolt's pull + T cos α) / T sin α",
    )


def lightest(kind: str, width_mm: int, full_kg_per_m: float) -> Walkway:
    """The heaviest, if none passes."""
    load_n, sizes = (
        panel_n(full_kg_per_m),
        (WALKWAY.value(key) for key in ("flat_thicknesses_mm", "bolts_mm", "angles")),
    )
    found = [Walkway(kind, width_mm, flat, bolt, tuple(angle)) for flat, bolt, angle in product(*sizes)]
    passing = (
        e
        for e in found
        if not with_status([*support_checks(e, load_n), *suspender_checks(e, load_n)], "fail")
    )
    return next(passing, found[-1])
