"""The chapters of a B2P bridge's calculations."""

from trailbridge.compose.report import Chapter, Listing
from trailbridge.compose.survey_report import survey_chapter
from trailbridge.core.library import Entry
from trailbridge.standards.b2p import catalogue
from trailbridge.standards.b2p.cable_choice import Option, in_words
from trailbridge.standards.b2p.data import CABLE, LOAD, SITING, library
from trailbridge.standards.b2p.design import B2pDesign, Foundation
from trailbridge.standards.b2p.results import compared
from trailbridge.standards.suspended.calculations import (
    HEADINGS,
    Rows,
    assumed_chapter,
    bank_chapter,
    closing_rows,
    named,
    shown,
    span_rows,
)
from trailbridge.standards.suspended.data import shared

_METHOD = (
    "Sections marked § are those of the Bridges to Prosperity Suspended Pedestrian Bridge Manual, Vol. 3 "
    "Part 1. It gives no checks of stability, so those marked SSTB are the Short-Span Trail Bridge "
    "Standard's, from which it derives. Load case A is dead load with the wind, whose pull on the cables "
    "is included; case B is full load with 0.3 of the wind. The allowance of 1.25 in §1.1.4 is taken only "
    "for the limbs, in case A. Each check is shown at its worse case. Passive earth and side friction are "
    "not counted, nor does a ramp lean on its tiers. The ground is taken to be drained, down to the flood "
    "level. A ramp's fill is laid so that it stands by itself, and its bearing in front of the deadman is "
    "not checked. The sizes are not those of the official drawings."
)
_PLACED = (
    "Saddles are tried every {step:g} m, with each count of tiers, under the rules of §2.4 and §2.5. The "
    "least masonry is taken, and then the least span. The survey cannot show houses, trails or loose "
    "ground: see the places on site."
)
OPTION_HEADINGS = ("Handrail + walkway", "Factor", "To order, m", "Mass kg", "Reels used", "Result")


def chapters(design: B2pDesign) -> list[Chapter]:
    own = [each for each in design.checks if not each.bank]
    listing = Listing(
        "Cables from the stock",
        f"Each is cut to {CABLE['order_share']:g} × (span + {CABLE['order_ends_m']:g} + the distances to "
        "both anchors), §2.7. The lightest that reaches the factor, and is in stock, is taken.",
        OPTION_HEADINGS,
        option_rows(design),
    )
    words = "The manual does not give these. All are listed from each library table that the design uses."
    return [
        *([survey_chapter(design.survey)] if design.survey else []),
        *([Chapter("Placing the towers", _PLACED.format(step=SITING["step_m"]))] if design.placed else []),
        Chapter("Span, cables and deck", _METHOD, HEADINGS, _span(design), (), own, [listing]),
        *(_bank(design, bank) for bank in design.banks),
        assumed_chapter(words, _entries(design)),
    ]


def option_rows(design: B2pDesign) -> list[list[str]]:
    def verdict(option: Option) -> str:
        if not option.works:
            return "Not enough in stock" if option.is_strong else "Too weak"
        return (
            "Taken"
            if option is design.options[0]
            else "Heavier"
            if option.mass_kg > design.options[0].mass_kg + 0.001
            else "As heavy"
        )

    return [
        [
            in_words(each.span.cables),
            f"{each.span.safety_factor:.{2 if each.is_strong else 3}f}",
            f"{each.length_m:.1f}",
            f"{each.mass_kg:.0f}",
            "; ".join(
                f"{count or 'too short:'} of {rope.reel_m:g} m, {rope.name}"
                for rope, count in each.reels.items()
            ),
            verdict(each),
        ]
        for each in compared(design)
    ]


def _span(design: B2pDesign) -> Rows:
    span = design.as_built.span
    stretch = (
        f"dead-load length × {1 + CABLE['live_stretch']:g}, §2.7"
        + "; or less, by its elastic stretch" * span.prestretched
    )
    return [
        *span_rows(design),
        *(
            (
                f"{each.role.capitalize()} rope",
                f"{each.rope.breaking_kn:.1f} kN",
                f"breaking load, as stated; {each.rope.kg_per_m:.2f} kg/m",
            )
            for each in span.cables.main
        ),
        ("Design sag bd", f"{span.sag_m:.3f} m", f"{span.sag_rule}, §2.4"),
        ("Low point f", f"{span.dead.dip_m:.3f} m", "(4 bd − h)² / (16 bd) under the lower saddle, §2.5"),
        ("Hoisting sag", f"{span.hoisting.sag_m:.3f} m", f"{span.hoisting_share:g} × design sag"),
        *((name, f"{mass:.1f} kg/m", "from the parts") for name, mass in design.decking.kg_per_m.items()),
        ("Dead load", f"{span.dead_kn_per_m:.3f} kN/m", "those, and the cables"),
        (
            "The manual's full load",
            f"{span.own_kn_per_m:.3f} kN/m",
            f"with {LOAD['live_kn_per_m2']:g} kN/m², §1.1.1",
        ),
        (
            "The look-up tool's",
            f"{span.look_up_kn_per_m:.3f} kN/m",
            f"the cables, a steel deck and {span.live_kn_per_m2:.2f} kN/m², SSTB §3.2.1",
        ),
        ("Full load w", f"{span.full_kn_per_m:.3f} kN/m", "the greater of the two"),
        ("Full-load sag b", f"{span.full.sag_m:.3f} m", stretch),
        *closing_rows(span),
    ]


def _bank(design: B2pDesign, bank: Foundation) -> Chapter:
    anchor = bank.anchor
    sizes = [
        (named(name.rpartition(".")[2]), shown(value), f"Computed. {why}")
        for name, value, why in catalogue.stored_sizes(anchor.kind).marked("computed")
    ]
    sizes += [("Ramp raised, mm", f"{anchor.raised_mm:g}", "To meet this site's hill")] * bool(
        anchor.raised_mm
    )
    checks = [each for each in design.checks if each.bank == bank.side]
    return bank_chapter(bank, design.as_built.span, checks, sizes, "SSTB §2.4.5")


def _entries(design: B2pDesign) -> list[Entry]:
    drums = [bank.anchor.kind.drums for bank in design.banks]
    unused = {
        "weathered_rock": all(bank.site.ground.name != "weathered-rock" for bank in design.banks),
        "drum": not any(drums),
        "gravity": all(drums),
    }
    files = [
        *map(shared, ("rules", "tables", "anchors")),
        *map(library, ("rules", "tables", "anchors", "tower", "deck")),
    ]
    return [each.table(key) for each in files for key in each.data if not unused.get(key)]
