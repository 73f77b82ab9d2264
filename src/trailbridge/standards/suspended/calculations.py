"""The parts of the calculations that suspended bridges share."""

import math
import re
from collections.abc import Iterable, Sequence
from typing import Any

import shapely

from trailbridge.compose.report import Chapter, Diagram
from trailbridge.core import solids
from trailbridge.core.checks import Check
from trailbridge.core.library import Entry
from trailbridge.core.solids import Body, Material
from trailbridge.drafting import projection
from trailbridge.standards.suspended.cables import CableSpan
from trailbridge.standards.suspended.data import CABLE, UNIT_WEIGHTS
from trailbridge.standards.suspended.design import BankDesign, SuspendedDesign

HEADINGS = ("Quantity", "Value", "From")
Rows = list[tuple[str, str, str]]
_UNITS = {
    "kn_per_m3": "kN/m³",
    "n_per_mm2": "N/mm²",
    "mm": "mm",
    "m": "m",
    "deg": "°",
    "kg": "kg",
    "kn": "kN",
}

_WEIGHED = (Material.RCC, Material.MASONRY_1_6, Material.STONE_FILL)


def _flood_source(design: SuspendedDesign) -> str:
    mark = design.survey.flood if design.survey else None
    if mark and round(mark.level_m or 0, 2) == design.file.site.flood_m:
        return f"as in the survey: {mark.source}"
    return "stated in the bridge file" + ", and taken to be on the survey's datum" * bool(design.survey)


def diagram(name: str, bodies: Sequence[Body], check: Check) -> Diagram:
    turned = (projection.side().solid(body.solid) for body in bodies)
    outlines = [
        shapely.transform(projection.tidy(solids.region(each.project())), lambda points: points / 1000)
        for each in turned
    ]
    case = check.working.partition(":")[0]
    return Diagram(f"{name}, {case[0].lower()}{case[1:]}", outlines, check.free_body)


def _earth(bank: BankDesign) -> Rows:
    ground, anchor = bank.site.ground, bank.anchor
    if ground.is_rock:
        return []
    height_m = (bank.works.behind[0][1] - anchor.lowest_mm) / 1000
    how = f"Coulomb's wedge, γ = {ground.kn_per_m3:g} kN/m³, leaning at 2φ/3. Steps count as soil"
    return [("Height of active earth", f"{height_m:.2f} m", how)]


def named(key: str) -> str:
    """A library key in words: `saddle.radius_mm` is "Saddle: radius, mm"."""
    for suffix, unit in _UNITS.items():
        key = re.sub(rf"_{suffix}(?=$|\.)", f", {unit}", key)
    words = key.replace(".", ": ").replace("_", " ")
    return words[0].upper() + words[1:]


def shown(value: Any) -> str:
    if isinstance(value, list):
        return ", ".join(map(shown, value))
    if isinstance(value, dict):
        return ", ".join(f"{key.replace('_', ' ')} {shown(each)}" for key, each in value.items())
    return f"{value:g}" if isinstance(value, int | float) else str(value)


def span_rows(design: SuspendedDesign) -> Rows:
    span = design.as_built.span
    return [
        ("Span l", f"{span.span_m:.2f} m", "saddle to saddle" + ", on the built towers" * design.is_measured),
        ("Level difference h", f"{abs(span.rise_m):.2f} m", "of the walkway saddles"),
        ("High flood level", f"{design.file.site.flood_m:.2f} m", _flood_source(design)),
        ("Cables", str(span.cables), f"handrail + walkway; {span.cables.total('area_mm2'):.0f} mm² in all"),
    ]


def closing_rows(span: CableSpan) -> Rows:
    return [
        (
            "Unit weights, kN/m³",
            shown([UNIT_WEIGHTS[each] for each in _WEIGHED]),
            "concrete; masonry; laid stone",
        ),
        ("Greatest tension", f"{span.max_tension_kn:.1f} kN", "at the higher saddle"),
    ]


def bank_chapter(
    bank: BankDesign, span: CableSpan, checks: Sequence[Check], sizes: Rows, source: str
) -> Chapter:
    """`source` is that of the ground's figures."""
    anchor, ground, kind = bank.anchor, bank.site.ground, bank.anchor.kind
    rows = [
        (
            "Ground",
            ground.label,
            f"{ground.bearing_kn_per_m2:g} kN/m², φ = {ground.friction_deg:g}°, {source}",
        ),
        *(
            (
                f"Case {case.name}, at the saddles",
                f"{case.tension_kn:.1f} kN",
                f"slope β = {math.degrees(case.forestay_rad):.1f}°; wind {case.wind_kn:.1f} kN",
            )
            for case in span.load_cases(bank.side)
        ),
        *_earth(bank),
        *sizes,
    ]
    parts = {
        "block-sliding": ("Block and deadman", anchor.block_bodies),
        "drum-shear": ("One drum", [anchor.holder]),
        "tower-sliding": ("Tower", anchor.tower.bodies),
    }
    diagrams = [
        diagram(*parts[each.id.removeprefix(f"{bank.side}-")], each) for each in checks if each.free_body
    ]
    words = f"{kind.title}, {kind.drawing}. "
    words += f"Over a saddle, Tb = Tf (1 − µ sin β) / (1 + µ sin α), with µ = {CABLE['saddle_friction']:g}."
    return Chapter(f"{bank.side.capitalize()} bank: {kind.block}", words, HEADINGS, rows, diagrams, checks)


def assumed_chapter(words: str, entries: Iterable[Entry]) -> Chapter:
    rows = [
        (named(name.partition(".")[2]), shown(value), why)
        for each in entries
        for name, value, why in each.marked("assumed")
    ]
    return Chapter("Assumed values", words, ("Name", "Value", "Reason"), rows)
