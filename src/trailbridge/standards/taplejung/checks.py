"""Every check of a design, in the order that the index lists them."""

from collections.abc import Iterator
from dataclasses import replace

from trailbridge.core.checks import Check, limited
from trailbridge.core.units import METRIC
from trailbridge.standards.hangers.schedule import long_enough
from trailbridge.standards.taplejung import cables, walkway_checks
from trailbridge.standards.taplejung.data import ANCHOR, CABLE, SITE
from trailbridge.standards.taplejung.design import Bank, TaplejungDesign
from trailbridge.standards.taplejung.layout import least_drop_m, live_kg_per_m


def load_checks(design: TaplejungDesign) -> list[Check]:
    """Of the loads that the file states. The others come from the parts and the guideline."""
    loads = design.file.loads
    stated = (loads.dead_kg_per_m, loads.full_kg_per_m)
    return [check for check, load in zip(_load_checks(design), stated, strict=True) if load]


def _load_checks(design: TaplejungDesign) -> Iterator[Check]:
    span, parts = design.span, design.parts_kg_per_m
    guideline = replace(
        span, full_kg_per_m=max(span.dead_kg_per_m, parts) + live_kg_per_m(design.file.bridge.walkway_cm)
    )
    yield Check(
        "dead_load",
        "Stated dead load",
        span.dead_kg_per_m,
        "≥",
        parts,
        "kg/m",
        "the parts",
        mend="The hoisting level is worked from the parts' weight. "
        "Remove loads.dead_kg_per_m to use it throughout.",
        breach="warning",
    )
    yield Check(
        "full_load",
        "Stated full load",
        span.full_kg_per_m,
        "≥",
        guideline.full_kg_per_m,
        "kg/m",
        "App. V",
        f"{max(span.dead_kg_per_m, parts):.1f} + {live_kg_per_m(design.file.bridge.walkway_cm):.0f}",
        "It is under the guideline of 300 kg/m², at which the cables' factor would be "
        f"{guideline.safety_factor:.2f}, and the towers and anchors are not proved. Remove "
        "loads.full_kg_per_m to design for it.",
        "warning",
        formula="dead + 300 kg/m² × the width, or 150 kg/m if more",
    )


def _cable_check(span: cables.Span) -> Check:
    stronger = (
        e
        for e in cables.usual(span.ropes.new)
        if replace(span, ropes=e).safety_factor >= 1.03 * CABLE["safety_factor"]
    )
    better = next(
        (f'Use cables.main = "{e.count}x{e.diameter_mm}", or deepen the sag.' for e in stronger),
        "Deepen the sag, or shorten the span.",
    )
    return Check(
        "cable_safety_factor",
        "Cable safety factor",
        span.safety_factor,
        "≥",
        CABLE["safety_factor"],
        "",
        "App. III A",
        f"{span.ropes.breaking_kn:.0f} / {span.max_tension_kn:.1f} kN",
        f"They allow {span.allowable_kg_per_m:.0f} kg/m, dead load included. {better}",
        formula="breaking load / the tension at the higher saddle",
    )


def _freeboard_check(design: TaplejungDesign) -> Check:
    short_m = design.least_freeboard_m - (design.freeboard_m or 0)
    return Check(
        "freeboard",
        "Freeboard",
        design.freeboard_m,
        "≥",
        design.least_freeboard_m,
        "m",
        "stated" if design.file.site.min_freeboard else "§2.1",
        f"The walkway's underside is at {design.lowest_m[1]:.2f}",
        "State site.high_flood_level."
        if design.freeboard_m is None
        else f"Raise the walkway by {short_m:.2f} m.",
    )


def span_checks(design: TaplejungDesign) -> Iterator[Check]:
    span, deck = design.span, design.deck
    yield _cable_check(span)
    yield _freeboard_check(design)
    mend = "Raise the towers by {}, or take as much off the sag or the camber."
    yield long_enough(design.hangers, least_drop_m(deck.walkway, span.ropes), mend, METRIC)
    yield Check(
        "headroom",
        "Cables above the landings",
        min(design.cable_level_m(x, design.loaded) - z for x, z in (deck.left_m, deck.right_m)),
        "≥",
        SITE["headroom_m"],
        "m",
        "assumed",
        mend="People pass under them to go round a tower. Raise the towers.",
        breach="warning",
    )
    yield replace(
        limited(
            "walkway_slope",
            "Walkway's slope",
            "%",
            100 * deck.steepest,
            100 * SITE["steepest_walkway"],
            "(rise + 4 × camber) / length",
            f"over {deck.gap_m:.2f} m",
            "Lessen the camber, or build up the lower landing.",
        ),
        breach="warning",
    )
    yield limited(
        "level_difference",
        "Level difference of the saddles",
        "m",
        abs(span.dead.rise_m),
        span.dead.span_m / SITE["level_difference_ratio"],
        f"span / {SITE['level_difference_ratio']:g}",
        "",
        "State a greater tower_height on the lower bank.",
    )


def deck_checks(design: TaplejungDesign) -> Iterator[Check]:
    walkway, span = design.deck.walkway, design.span
    load_n = walkway_checks.panel_n(
        max(span.full_kg_per_m, design.parts_kg_per_m + live_kg_per_m(walkway.width_mm // 10))
    )
    yield from walkway_checks.timber_checks(walkway)
    yield from walkway_checks.support_checks(walkway, load_n)
    yield from walkway_checks.suspender_checks(walkway, load_n)
    yield walkway_checks.slip_check(load_n, max(abs(span.full.slope(design.hangers[n].x_m)) for n in (0, -1)))


def bank_checks(bank: Bank) -> list[Check]:
    tower, anchor, (of_the_tower, of_the_anchor) = bank.tower, bank.anchor, bank.proofs
    grips, spacing_mm = tower.ropes.grips
    found = [
        Check(
            "slope_line",
            "Slope from the bank's foot to the landing",
            None,
            "≤",
            SITE["slope_line_deg"],
            "°",
            "§2.1",
            mend="There is no survey. Measure it on site.",
        ),
        *of_the_tower,
        Check(
            "anchor_clearance",
            "Anchor behind the tower",
            (anchor.extent_mm[0] - tower.heel_mm) / 1000,
            "≥",
            ANCHOR["clear_of_tower_mm"] / 1000,
            "m",
            "assumed",
            mend="Flatten towers.backstay_deg, or raise the tower.",
        ),
        Check(
            "grip_room",
            "Backstay, from saddle to first grip",
            anchor.free_m,
            "≥",
            (grips * spacing_mm / 1000 + CABLE["tail_m"]),
            "m",
            "assumed",
            mend="The grips need more room. Flatten towers.backstay_deg.",
        ),
        *of_the_anchor,
    ]
    return [replace(each, id=f"{bank.side}_{each.id}", bank=bank.side) for each in found]


def checks(design: TaplejungDesign) -> list[Check]:
    return [
        *load_checks(design),
        *span_checks(design),
        *deck_checks(design),
        *(e for bank in design.banks for e in bank_checks(bank)),
    ]
