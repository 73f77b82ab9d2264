"""The chapters of an SSTB bridge's calculations."""

from collections.abc import Iterator

from trailbridge.compose.report import Chapter, Listing
from trailbridge.compose.survey_report import survey_chapter
from trailbridge.core.checks import Check
from trailbridge.core.library import Entry
from trailbridge.standards.sstb import catalogue
from trailbridge.standards.sstb.cables import sag_ratio
from trailbridge.standards.sstb.data import CABLE, PLACING, library
from trailbridge.standards.sstb.design import Foundation, SstbDesign
from trailbridge.standards.suspended.calculations import (
    HEADINGS,
    Rows,
    assumed_chapter,
    bank_chapter,
    closing_rows,
    diagram,
    named,
    shown,
    span_rows,
)
from trailbridge.standards.suspended.data import shared

_METHOD = (
    "Sections marked § are those of the Short-Span Trail Bridge Standard, Technical Handbook, "
    "Suspended Type, Vol. I. Load case A is dead load with full wind; case B is full load with a third "
    "of the wind. Each check is shown at its worse case. Passive earth and side friction are not counted. "
    "The ground is taken to be drained. A block's fill is laid and bonded so that it stands by itself: "
    "its walls are not designed to retain loose stone. Each anchor is sized for the worst row of its table, "
    "to the handbook's checks, so this bridge may have strength to spare. "
    "The sizes are not the official ones."
)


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
            HEADINGS,
            _span(design),
            (),
            [each for each in main if not each.bank],
        ),
        *(_bank(design, bank, [each for each in main if each.bank == bank.side]) for bank in design.banks),
    ]
    if design.windguys:
        found += _windguys(design, guys)
    words = "The handbook does not give these. All are listed from each library table that the design uses."
    return [*found, assumed_chapter(words, _entries(design))]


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


def _span(design: SstbDesign) -> Rows:
    span = design.as_built.span
    return [
        *span_rows(design),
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
        *closing_rows(span),
    ]


def _sizes(entry: Entry) -> Rows:
    found = ((name.rpartition(".")[2], value, why) for name, value, why in entry.marked("computed"))
    return [
        (
            named(f"{'tower' if key in catalogue.TOWER_SIZES else 'anchor'}.{key}"),
            shown(value),
            f"Computed. {why}",
        )
        for key, value, why in found
    ]


def _bank(design: SstbDesign, bank: Foundation, checks: list[Check]) -> Chapter:
    sizes = _sizes(catalogue.stored_sizes(bank.anchor.kind, design.span.walkway_cm))
    return bank_chapter(bank, design.as_built.span, checks, sizes, "§2.4.5")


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
    yield Chapter("Windguys", words, HEADINGS, rows, (), [each for each in checks if not each.bank])
    for end in guys.ends:
        own, kind = [each for each in checks if each.bank == end.site.side], end.anchor.kind
        bodies = end.anchor.bodies if kind.form == "block" else [end.anchor.holder]
        diagrams = [diagram(f"Windguy {kind.form}", bodies, each) for each in own if each.free_body]
        sizes = _sizes(library(f"anchors/{kind.drawing}"))
        yield Chapter(
            f"{end.site.side.capitalize()} windguy anchors: {kind.drawing}",
            f"{kind.title}.",
            HEADINGS,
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
    files = [
        *(each(name) for name in ("rules", "tables", "anchors") for each in (shared, library)),
        *map(library, ("tower", "walkway", *(["windguys"] if guys else []))),
    ]
    return [each.table(key) for each in files for key in each.data if not unused.get(key)]
