"""The chapters of an SSTB bridge's calculations."""

import math
import re
from collections.abc import Iterator, Sequence
from typing import Any

import shapely

from trailbridge.compose.report import Chapter, Diagram, Listing
from trailbridge.compose.survey_report import survey_chapter
from trailbridge.core import solids
from trailbridge.core.checks import Check
from trailbridge.core.library import Entry
from trailbridge.core.solids import Body, Material
from trailbridge.drafting import projection
from trailbridge.standards.sstb import catalogue
from trailbridge.standards.sstb.cables import sag_ratio
from trailbridge.standards.sstb.data import CABLE, PLACING, UNIT_WEIGHTS, library
from trailbridge.standards.sstb.design import Foundation, SstbDesign

_HEADINGS = ("Quantity", "Value", "From")
_METHOD = (
    "Sections marked § are those of the Short-Span Trail Bridge Standard, Technical Handbook, "
    "Suspended Type, Vol. I. Load case A is dead load with full wind; case B is full load with a third "
    "of the wind. Each check is shown at its worse case. Passive earth and side friction are not counted. "
    "The ground is taken to be drained. A block's fill is laid and bonded so that it stands by itself: "
    "its walls are not designed to retain loose stone. Each anchor is sized for the worst row of its table, "
    "to the handbook's checks, so this bridge may have strength to spare. "
    "The sizes are not the official ones."
)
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
Rows = list[tuple[str, str, str]]


def chapters(design: SstbDesign) -> list[Chapter]:
    guys = [
        check
        for check in design.checks
        if "windguy" in check.id or check.id.startswith(("windtie", "clamp", "link"))
    ]
    main = [check for check in design.checks if check not in guys]
    found = [
        *([survey_chapter(design.survey)] if design.survey else []),
        *([_placing(design)] if design.placements else []),
        Chapter(
            "Span, cables and walkway",
            _METHOD,
            _HEADINGS,
            _span(design),
            (),
            [each for each in main if not each.bank],
        ),
        *(_bank(design, bank, [each for each in main if each.bank == bank.side]) for bank in design.banks),
    ]
    if design.windguys:
        found += _windguys(design, guys)
    rows = [
        (_named(name.partition(".")[2]), _shown(value), why)
        for each in _entries(design)
        for name, value, why in each.marked("assumed")
    ]
    words = "The handbook does not give these. All are listed from each library table that the design uses."
    return [*found, Chapter("Assumed values", words, ("Name", "Value", "Reason"), rows)]


def _placing(design: SstbDesign) -> Chapter:
    rows = [
        [
            str(n),
            f"{each.span_m:.2f}",
            *(
                f"{block} at ch. {at.chainage_m:.2f}, level {at.level_m:.2f}"
                for block, at in zip(each.anchors, each.saddles, strict=True)
            ),
            f"{each.mass_t:.1f}",
            "; ".join(f"{cut_m:+z.2f}" for cut_m in each.cuts_m),
            "; ".join(each.limits).capitalize(),
        ]
        for n, each in enumerate(design.placements, 1)
    ]
    words = (
        f"Saddles are tried every {PLACING['step_m']:g} m, with each tower height, "
        "under the rules of §3.3.3. "
        "The mass is that of towers, anchors, walkway and cables. Of placements that weigh about the same, "
        "the one with less cut and fill comes first. The survey cannot show houses, trails or loose ground: "
        "see the places on site."
    )
    headings = ("No.", "Span m", "Left saddle", "Right saddle", "Mass t", "Cut (+) or fill m", "Limited by")
    listing = Listing(
        "The best placements", "The first is designed and drawn; its siting checks follow.", headings, rows
    )
    return Chapter("Placing the saddles", words, listings=[listing])


def _flood_source(design: SstbDesign) -> str:
    mark = design.survey.flood if design.survey else None
    if mark and round(mark.level_m or 0, 2) == design.file.site.flood_m:
        return f"as in the survey: {mark.source}"
    return "stated in the bridge file" + ", and taken to be on the survey's datum" * bool(design.survey)


def _span(design: SstbDesign) -> Rows:
    span = design.as_built.span
    return [
        ("Span l", f"{span.span_m:.2f} m", "saddle to saddle" + ", on the built towers" * design.is_measured),
        ("Level difference h", f"{abs(span.rise_m):.2f} m", "of the walkway saddles"),
        ("High flood level", f"{design.file.site.flood_m:.2f} m", _flood_source(design)),
        ("Cables", str(span.cables), f"handrail + walkway; {span.cables.total('area_mm2'):.0f} mm² in all"),
        ("Dead-load sag bd", f"{span.dead.sag_m:.3f} m", f"l / {sag_ratio(span.span_m)}, §3.2.3"),
        (
            "Hoisting sag",
            f"{span.hoisting.sag_m:.3f} m",
            f"{CABLE['hoisting_share']:g} × dead-load sag, §3.3.4",
        ),
        ("Dead load", f"{span.dead_kn_per_m:.3f} kN/m", "walkway and cables, §3.2.1"),
        (
            "Full load w",
            f"{span.full_kn_per_m:.3f} kN/m",
            f"with {span.live_kn_per_m2:.2f} kN/m² on {span.walkway_cm} cm, §3.2.1",
        ),
        (
            "Full-load sag b",
            f"{span.full.sag_m:.3f} m",
            f"dead-load length + stretch, with EA = {span.stiffness_kn:.0f} kN",
        ),
        (
            "Unit weights, kN/m³",
            _shown([UNIT_WEIGHTS[each] for each in _WEIGHED]),
            "concrete; masonry; laid stone",
        ),
        ("Greatest tension", f"{span.max_tension_kn:.1f} kN", "at the higher saddle"),
    ]


def _diagram(name: str, bodies: Sequence[Body], check: Check) -> Diagram:
    turned = (projection.side().solid(body.solid) for body in bodies)
    outlines = [
        shapely.transform(projection.tidy(solids.region(each.project())), lambda points: points / 1000)
        for each in turned
    ]
    case = check.working.partition(":")[0]
    return Diagram(f"{name}, {case[0].lower()}{case[1:]}", outlines, check.free_body)


def _sizes(entry: Entry) -> Rows:
    found = ((name.rpartition(".")[2], value, why) for name, value, why in entry.marked("computed"))
    return [
        (
            _named(f"{'tower' if key in catalogue.TOWER_SIZES else 'anchor'}.{key}"),
            _shown(value),
            f"Computed. {why}",
        )
        for key, value, why in found
    ]


def _earth(bank: Foundation) -> Rows:
    ground, anchor = bank.site.ground, bank.anchor
    if ground.is_rock:
        return []
    height_m = (bank.works.behind[0][1] - anchor.lowest_mm) / 1000
    how = f"Coulomb's wedge, γ = {ground.kn_per_m3:g} kN/m³, leaning at 2φ/3. Steps count as soil"
    return [("Height of active earth", f"{height_m:.2f} m", how)]


def _bank(design: SstbDesign, bank: Foundation, checks: list[Check]) -> Chapter:
    anchor, ground, kind = bank.anchor, bank.site.ground, bank.anchor.kind
    rows = [
        ("Ground", ground.label, f"{ground.bearing_kn_per_m2:g} kN/m², φ = {ground.friction_deg:g}°, §2.4.5"),
        *(
            (
                f"Case {case.name}, at the saddles",
                f"{case.tension_kn:.1f} kN",
                f"slope β = {math.degrees(case.forestay_rad):.1f}°; wind {case.wind_kn:.1f} kN",
            )
            for case in design.as_built.span.load_cases(bank.side)
        ),
        *_earth(bank),
        *_sizes(catalogue.stored_sizes(kind, design.span.walkway_cm)),
    ]
    parts = {
        "block-sliding": ("Block and deadman", anchor.block_bodies),
        "drum-shear": ("One drum", [anchor.holder]),
        "tower-sliding": ("Tower", anchor.tower.bodies),
    }
    diagrams = [
        _diagram(*parts[each.id.removeprefix(f"{bank.side}-")], each) for each in checks if each.free_body
    ]
    words = f"{kind.title}, {kind.drawing}. "
    words += f"Over a saddle, Tb = Tf (1 − µ sin β) / (1 + µ sin α), with µ = {CABLE['saddle_friction']:g}."
    return Chapter(f"{bank.side.capitalize()} bank: {kind.block}", words, _HEADINGS, rows, diagrams, checks)


def _windguys(design: SstbDesign, checks: list[Check]) -> Iterator[Chapter]:
    guys = design.windguys
    assert guys is not None
    rows = [
        ("Chord", f"{guys.chord_m:.2f} m", "between the towers' fronts"),
        ("Sag in plan", f"{guys.sag_m:.2f} m", f"with {len(guys.ties)} ties a side"),
    ]
    words = (
        "The handbook gives no method. Each is a parabola in plan, and alone takes the whole wind (§3.2.1). "
        "Their weight is not in the foundations' loads: as the deck sinks under a crowd, they take it up."
    )
    yield Chapter("Windguys", words, _HEADINGS, rows, (), [each for each in checks if not each.bank])
    for end in guys.ends:
        own, kind = [each for each in checks if each.bank == end.site.side], end.anchor.kind
        bodies = end.anchor.bodies if kind.form == "block" else [end.anchor.holder]
        diagrams = [_diagram(f"Windguy {kind.form}", bodies, each) for each in own if each.free_body]
        sizes = _sizes(library(f"anchors/{kind.drawing}"))
        yield Chapter(
            f"{end.site.side.capitalize()} windguy anchors: {kind.drawing}",
            f"{kind.title}.",
            _HEADINGS,
            sizes,
            diagrams,
            own,
        )


def _entries(design: SstbDesign) -> list[Entry]:
    kinds, guys = [bank.anchor.kind for bank in design.banks], design.windguys
    unused = {
        "narrow": True,
        "placing": not design.placements,
        "walkway_70": design.span.walkway_cm != 70,
        "walkway_106": design.span.walkway_cm != 106,
        "weathered_rock": all(bank.site.ground.name != "weathered-rock" for bank in design.banks),
        "drum": not any(kind.drums for kind in kinds)
        and not (guys and any(end.anchor.kind.form == "drum" for end in guys.ends)),
    }
    files = ["rules", "tables", "anchors", "tower", "walkway", *(["windguys"] if guys else [])]
    return [library(name).table(key) for name in files for key in library(name).data if not unused.get(key)]


def _named(key: str) -> str:
    """A library key in words: `saddle.radius_mm` is "Saddle: radius, mm"."""
    for suffix, unit in _UNITS.items():
        key = re.sub(rf"_{suffix}(?=$|\.)", f", {unit}", key)
    words = key.replace(".", ": ").replace("_", " ")
    return words[0].upper() + words[1:]


def _shown(value: Any) -> str:
    if isinstance(value, list):
        return ", ".join(map(_shown, value))
    if isinstance(value, dict):
        return ", ".join(f"{key.replace('_', ' ')} {_shown(each)}" for key, each in value.items())
    return f"{value:g}" if isinstance(value, int | float) else str(value)
