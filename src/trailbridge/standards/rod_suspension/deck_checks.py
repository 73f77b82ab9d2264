"""The timber in working stress: under the worst crowd, the wind and a lean on the handrail."""

import math
from collections.abc import Iterator
from itertools import pairwise

from trailbridge.core.checks import Check, limited
from trailbridge.mechanics.beams import simple_moment
from trailbridge.standards.rod_suspension.data import ANCHOR, LOADS, TIMBER
from trailbridge.standards.rod_suspension.design import RodDesign
from trailbridge.standards.rod_suspension.joints import bearing_n_per_mm2

_BENDING, _SHEAR, _BEARING = (TIMBER[f"{each}_n_per_mm2"] for each in ("bending", "shear", "bearing"))
_SHORTER = "Shorten the span or the bays, or narrow the deck."
_WIND = "Shorten the span, or have stays designed under the deck (Fig. 1.42)."


def beam_checks(design: RodDesign) -> Iterator[Check]:
    """Those that more plies can mend."""
    found, (width, depth), span_m = design.envelope, design.framing.sound_beam_mm, design.span_m
    area, modulus = width * depth, width * depth**2 / 6
    chord_kn = design.wind_kn_per_m * span_m**2 / 8 / (design.framing.beam_centres_mm / 1000)
    sizes, windy = f"A {area:.0f} mm², Z {modulus:.0f} mm³", LOADS["wind_with_crowd"]
    yield limited(
        "beam_bending",
        "Beam under the worst crowd",
        "N/mm²",
        1e6 * found.moment_knm / modulus + 1000 * windy * chord_kn / area,
        _BENDING,
        f"M / Z + {windy:g} N / A",
        f"M {found.moment_knm:.1f} kNm, the wind's N {chord_kn:.1f} kN, {sizes}",
        _SHORTER,
    )
    yield limited(
        "beam_shear",
        "Beam in shear",
        "N/mm²",
        1500 * found.shear_kn / area,
        _SHEAR,
        "1.5 V / A",
        f"V {found.shear_kn:.1f} kN, {sizes}",
        _SHORTER,
    )
    yield limited(
        "stiffness",
        "Deck's movement under the worst crowd",
        "mm",
        1000 * found.deflection_m,
        1000 * span_m / TIMBER["span_over_deflection"],
        "∫ M m / E I",
        f"E I {design.framing.rigidity_knm2:.0f} kNm², with the rods' stretch",
        "Deepen the rods' form, or shorten the span.",
    )
    lifted_knm = design.uplift_kn_per_m * span_m**2 / 8
    yield limited(
        "uplift",
        "Beam under wind and uplift, rods slack",
        "N/mm²",
        1e6 * lifted_knm / modulus + 1000 * chord_kn / area,
        _BENDING,
        "u L² / 8 Z + N / A",
        f"u {design.uplift_kn_per_m:.2f} kN/m, N {chord_kn:.1f} kN, {sizes}",
        _WIND,
    )
    yield from _bracing_checks(design)


def _bracing_checks(design: RodDesign) -> Iterator[Check]:
    framing, shear_kn = design.framing, design.wind_kn_per_m * design.span_m / 2
    flattest = min(design.deck.diagonals, key=lambda each: each.angle_rad)
    force_kn = shear_kn / math.sin(flattest.angle_rad)
    yield limited(
        "bracing_screws",
        "Screws of a diagonal",
        "kN",
        force_kn,
        framing.plies * TIMBER["screw_kn"],
        "w L / 2 sin α, on a screw in each ply",
        f"w {design.wind_kn_per_m:.2f} kN/m, α {math.degrees(flattest.angle_rad):.0f}°",
        _WIND,
    )
    # Two diagonals meet a beam side by side, so their forces miss each other.
    apart_mm = (
        flattest.foot_mm
        + (framing.braced_mm - framing.beam_centres_mm) / math.tan(flattest.angle_rad)
        + framing["crossbeam_width"]
    )
    modulus = framing.plies * framing["beam_depth"] * framing["ply"] ** 2 / 6
    yield limited(
        "bracing_offset",
        "Plies bent sideways between diagonals",
        "N/mm²",
        500 * shear_kn * apart_mm / modulus,
        _BENDING,
        "V e / 2 Z",
        f"V {shear_kn:.1f} kN, e {apart_mm:.0f} mm, Z {modulus:.0f} mm³",
        _WIND,
    )


def support_checks(design: RodDesign) -> Iterator[Check]:
    framing, force_kn = design.framing, design.hanger_kn
    width, depth = framing["crossbeam_width"], framing["crossbeam_depth"]
    arm_mm, sizes = framing.hanger_y_mm - framing.beam_centres_mm / 2, f"b {width:.0f}, d {depth:.0f}"
    yield limited(
        "crossbeam_bending",
        "Crossbeam in bending",
        "N/mm²",
        6000 * force_kn * arm_mm / (width * depth**2),
        _BENDING,
        "6 P a / b d²",
        f"P {force_kn:.1f} kN, a {arm_mm:.0f}, {sizes}",
        _SHORTER,
    )
    yield limited(
        "crossbeam_shear",
        "Crossbeam in shear",
        "N/mm²",
        1500 * force_kn / (width * depth),
        _SHEAR,
        "1.5 P / b d",
        f"P {force_kn:.1f} kN, {sizes}",
        _SHORTER,
    )
    yield limited(
        "timber_bearing",
        "Timber on a bearing plate",
        "N/mm²",
        bearing_n_per_mm2(design.bearing, force_kn),
        _BEARING,
        "P / net area",
        f"P {force_kn:.1f} kN, plate {design.bearing.width_mm:.0f} square",
        _SHORTER,
    )
    yield from _sill_checks(design)


def _sill_checks(design: RodDesign) -> Iterator[Check]:
    framing, loading = design.framing, design.loading
    # The envelope ends at the sill's centre, and the deck runs on past it.
    past_kn = max(loading.total_kpa, loading.dead_kpa) * loading.half_width_m * framing["past_sill"] / 1000
    force_kn, seat_mm = design.envelope.bearing_kn + past_kn, framing["crossbeam_width"]
    yield limited(
        "sill_bearing",
        "Beam bearing on a sill",
        "N/mm²",
        1000 * force_kn / (framing.beam_mm * seat_mm),
        _BEARING,
        "R / b s, under the worst crowd",
        f"R {force_kn:.1f} kN, b {framing.beam_mm:.0f}, s {seat_mm:.0f}",
        _SHORTER,
    )
    lifted_kn, shear_kn = (
        each * design.span_m / 2 for each in (design.uplift_kn_per_m, design.wind_kn_per_m)
    )
    yield limited(
        "hold_down",
        "Cleat at a sill, lifted",
        "kN",
        max(lifted_kn, design.envelope.lifting_kn),
        2 * TIMBER["bolt_kn"],
        "the more of u L / 2 and the crowd's, on two bolts",
        f"{lifted_kn:.1f} and {design.envelope.lifting_kn:.1f} kN",
        _WIND,
    )
    yield limited(
        "sill_bolts",
        "Sill and its cleats, pushed sideways",
        "kN",
        shear_kn,
        min(2 * TIMBER["sill_bolt_kn"], 4 * TIMBER["bolt_kn"]),
        "w L / 2, on two sill bolts and on four cleat bolts",
        f"w {design.wind_kn_per_m:.2f} kN/m",
        _WIND,
    )


def walkway_checks(design: RodDesign) -> Iterator[Check]:
    framing, point_kn, lean_kn = design.framing, LOADS["point_kn"], LOADS["rail_kn"]
    span_mm, depth = framing.beam_centres_mm, framing["board_thickness"] - TIMBER["erosion_mm"]
    spread_kn = design.loading.total_kpa * framing["board_width"] * span_mm / 1e6
    yield limited(
        "board",
        "Deck board in bending",
        "N/mm²",
        6000 * simple_moment(span_mm, point_kn, 0, spread_kn) / (framing["board_width"] * depth**2),
        _BENDING,
        "6 (P l / 4 + W l / 8) / b d²",
        f"P {point_kn:g} kN, W {spread_kn:.2f} kN, l {span_mm:.0f}, d {depth:.0f}",
        "Narrow the deck.",
    )
    lower, upper = framing.post_bolts_mm
    arm_mm, width = framing["rail_height"] - upper, framing["post_width"] - framing["bolt_hole"]
    yield limited(
        "post",
        "Post in bending",
        "N/mm²",
        6000 * lean_kn * arm_mm / (width * framing["post_foot"] ** 2),
        _BENDING,
        "6 P h / b d², less the hole",
        f"P {lean_kn:g} kN, h {arm_mm:.0f}, b {width:.0f}, d {framing['post_foot']:.0f}",
    )
    bolt_kn = lean_kn * (1 + arm_mm / (upper - lower))
    yield limited(
        "post_washer",
        "Timber under a post's washer",
        "N/mm²",
        1000 * bolt_kn / (framing["washer"] ** 2 - framing["bolt_hole"] ** 2),
        _BEARING,
        "P (1 + h / s) / net area",
        f"{bolt_kn:.1f} kN on a washer {framing['washer']:.0f} square",
    )
    outside, spacing = framing["rail_diameter"], max(b - a for a, b in pairwise(design.deck.posts_mm))
    modulus = math.pi / 32 * (outside**4 - (outside - 2 * framing["rail_wall"]) ** 4) / outside
    yield limited(
        "handrail",
        "Handrail in bending",
        "N/mm²",
        250 * lean_kn * spacing / modulus,
        0.6 * ANCHOR["bolt_yield_n_per_mm2"],
        "P l / 4 Z",
        f"P {lean_kn:g} kN, l {spacing:.0f}, Z {modulus:.0f} mm³",
    )
