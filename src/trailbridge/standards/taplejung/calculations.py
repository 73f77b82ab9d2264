"""The chapters of calculations.pdf."""

import math
from collections.abc import Iterator

import shapely

from trailbridge.compose.report import Chapter, Diagram
from trailbridge.core.notes import note_lines
from trailbridge.core.units import KN_PER_KG
from trailbridge.standards.taplejung import checks, tower_checks
from trailbridge.standards.taplejung.block import Block
from trailbridge.standards.taplejung.data import RULES
from trailbridge.standards.taplejung.design import Bank, TaplejungDesign

_HEADINGS = ("Quantity", "Value", "From")


def chapters(design: TaplejungDesign) -> list[Chapter]:
    assumed = [(name.partition(".")[2], str(value), why) for name, value, why in RULES.marked("assumed")]
    return [
        Chapter(
            "Loads and cables",
            _words("cables"),
            _HEADINGS,
            _span(design),
            checks=[*checks.load_checks(design), *checks.span_checks(design)],
        ),
        Chapter("Walkway and suspenders", _words("walkway"), checks=list(checks.deck_checks(design))),
        *(
            Chapter(
                f"{bank.side.capitalize()} bank",
                _words("bank"),
                _HEADINGS,
                _stays(bank),
                list(_diagrams(bank)),
                checks.bank_checks(bank),
            )
            for bank in design.banks
        ),
        Chapter("Assumed values", _words("assumed"), ("Name", "Value", "Why"), assumed),
    ]


def _words(name: str) -> str:
    return " ".join(note_lines("taplejung/calculations", part=name))


def _span(design: TaplejungDesign) -> list[tuple[str, str, str]]:
    span, ropes = design.span, design.span.ropes
    return [
        (
            "Cables",
            f"{ropes}, {'new' if ropes.new else 'used'}",
            f"A {ropes.area_mm2:.1f} mm², E A {ropes.stiffness_kn:.0f} kN (App. III A)",
        ),
        ("Dead load", f"{span.dead_kg_per_m:.1f} kg/m", f"The parts come to {design.parts_kg_per_m:.1f}"),
        (
            "Full load",
            f"{span.full_kg_per_m:.1f} kg/m",
            "Stated" if design.file.loads.full_kg_per_m else "App. V",
        ),
        ("Dead-load sag", f"{span.dead.sag_m:.2f} m", f"Length {span.dead.length_m():.3f} m"),
        (
            "Full-load sag",
            f"{span.full.sag_m:.2f} m",
            f"Length {span.full.length_m():.3f} m. With the backstays' stretch it is "
            f"{design.loaded.sag_m:.2f} m",
        ),
        (
            "Horizontal force",
            f"{span.horizontal_kn:.1f} kN",
            f"w s² / 8 y: {span.horizontal_kn / KN_PER_KG / 1000:.1f} t",
        ),
        (
            "Allowable load",
            f"{span.allowable_kg_per_m:.0f} kg/m",
            "At which that force is a third of the breaking load",
        ),
        ("Hoisting sag", f"{design.hoisting.sag_m:.2f} m", f"Under {ropes.kg_per_m:.1f} kg/m"),
    ]


def _stays(bank: Bank) -> list[tuple[str, str, str]]:
    saddle, tower = bank.stays.true, bank.tower
    return [
        ("Forestay", f"{saddle.forestay_kn:.1f} kN", f"At {math.degrees(saddle.forestay_rad):.1f}°"),
        (
            "Backstay",
            f"{saddle.backstay_kn:.1f} kN",
            f"At {math.degrees(saddle.backstay_rad):.1f}°, with μ {saddle.friction:g} (App. IV, equation 3)",
        ),
        ("H / N", f"{bank.stays.lean:.3f}", "Equation 5"),
        ("Toe from the saddle", f"{-tower.toe_mm / 1000:.2f} m", "1.5 h H / N, or more"),
        ("Tower", f"{tower.volume_m3:.1f} m³", "Without its saddle, footing and landing"),
        (
            "Pull on the anchor",
            f"{bank.anchor.stay.pull_kn:.1f} kN",
            "The more of the backstay's tension and the horizontal force",
        ),
    ]


def _diagrams(bank: Bank) -> Iterator[Diagram]:
    tower = bank.tower
    outlines = [tower.saddle_outline, *(tower.outline(low, high) for _, _, low, high in tower.courses)]
    shapes = [shapely.Polygon([(x / 1000, z / 1000) for x, z in each]) for each in outlines]
    yield Diagram(
        "the tower, under full load", shapes, tower_checks.above(tower, bank.stays.true, tower.foundation_mm)
    )
    if isinstance(bank.anchor, Block):
        front, base, back, top = (each / 1000 for each in bank.anchor.extent_mm)
        yield Diagram(
            "the anchor, under full load",
            [shapely.box(front, base, back, top)],
            bank.anchor.free_body,
        )
