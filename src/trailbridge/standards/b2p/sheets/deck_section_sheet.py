"""W22 and W42: the deck in section, across and along."""

import numpy as np

from trailbridge.compose.slots import add_slot
from trailbridge.core.solids import about
from trailbridge.drafting import projection, style
from trailbridge.drafting.sheet import Sheet
from trailbridge.drafting.view import View
from trailbridge.standards.b2p.data import FIXINGS, SUNDRIES, TIMBER
from trailbridge.standards.b2p.deck import BAY_MM, PLANK_MM, ROWS, THICK_MM, Deck
from trailbridge.standards.b2p.fixings import HOLE_Y_MM, SUSPENDER
from trailbridge.standards.b2p.sheets.deck_model import Stretch, draw_fixings, draw_pictorial
from trailbridge.standards.b2p.sheets.wording import notes, rope_name
from trailbridge.standards.b2p.tower import HANDRAIL_Y_MM
from trailbridge.standards.suspended.data import HANDRAIL_MM


def draw(sheet: Sheet, deck: Deck) -> None:
    stretch, x_mm = Stretch(deck, (BAY_MM - 150, 2 * BAY_MM + 150)), BAY_MM
    sections, picture = sheet.area.upper.columns(318, 65, gap=1)
    sheet.views(sections, [[_across(stretch, x_mm), _along(stretch)]], scales=(10, 20, 25))
    sheet.views(picture, [[_isometric(stretch)]], scales=(50, 100))
    words, schedule = sheet.area.lower.columns(1.6, 1)
    sheet.flow(
        [words],
        [
            notes(
                "deck_section",
                title="ORDER OF FITTING",
                decking=deck.decking,
                fence=SUNDRIES.count("fence_mm"),
                drop=round(HANDRAIL_MM + deck.decking.cables.handrail.rope.diameter_mm - stretch.rope_mm),
            )
        ],
    )
    add_slot(sheet, "schedules", [schedule])
    sheet.tuck_legend()


def _across(stretch: Stretch, x_mm: float) -> View:
    view, cables = View("SECTION A-A", projection.FRONT), stretch.decking.cables
    view.cut([*stretch.frames, *stretch.planks], (x_mm + 0.5, 0, 0), beyond=False)
    for side in (-1, 1):
        view.line([(side * y, z) for y, z in stretch.fence], "HIDDEN")
    draw_fixings(view, stretch, x_mm)
    half_mm, edge_mm = TIMBER["crossbeam_mm"] / 2, TIMBER["width_mm"] / 2
    between = ["<>"] * (len(stretch.cables_y_mm) // 2 - 1)
    view.dims(
        "bottom", *((y, 0) for y in stretch.cables_y_mm), text=[*between, "<> between cables", *between]
    )
    view.dims("bottom", *((y, stretch.rope_mm) for y in about(0, 2 * half_mm)))
    view.dims("top", *((y, HANDRAIL_MM + 40) for y in about(0, 2 * HANDRAIL_Y_MM)))
    view.dim((-edge_mm, stretch.top_mm), (edge_mm, stretch.top_mm), 12, f"{ROWS} planks = <>")
    view.dims("left", (stretch.cables_y_mm[0], 0), (-HANDRAIL_Y_MM, HANDRAIL_MM), text="<>, under the cables")
    view.dims(
        "right", (edge_mm, stretch.top_mm), (HANDRAIL_Y_MM, HANDRAIL_MM + cables.handrail.rope.diameter_mm)
    )
    for group in cables.main:
        ends = (line[0] for line in stretch.cables(group.role))
        view.label(f"{group.count} {group.role} cables {rope_name(group.role)}", *ends)
    number = stretch.decking.drawings[2]
    view.label(
        f"Suspender, {number}/51",
        *(
            (side * (HOLE_Y_MM + HANDRAIL_Y_MM) / 2 - side * 8, (HANDRAIL_MM + stretch.beam_top_mm) / 2)
            for side in (-1, 1)
        ),
    )
    view.label(f"J-bolt, {number}/1", *(line[len(line) // 2] for line in stretch.bolts(x_mm)))
    fence = np.array(stretch.fence[1:3])
    view.label(
        "Fence", *(fence.T @ (1 - share, share) * (side, 1) for share in (0.4, 0.7) for side in (-1, 1))
    )
    view.section_mark("B", (0, 60, 0), "right")
    return view


def _along(stretch: Stretch) -> View:
    view, cables, (x0, x1) = View("SECTION B-B"), stretch.decking.cables, stretch.x_mm
    beam, (first, second) = stretch.decking.crossbeam, stretch.stations_mm
    view.crop((x0 + 1, -60), (x1 - 1, 2000))
    for group in cables.main:
        view.rod(stretch.cables(group.role)[-1], group.rope.diameter_mm)
    for x_mm in stretch.stations_mm:
        view.rod(
            [(x_mm, stretch.top_mm), (x_mm, HANDRAIL_MM + cables.handrail.rope.diameter_mm + 8)],
            SUSPENDER.diameter_mm,
            "BAR",
        )
        view.rod([(x_mm, stretch.rope_mm), (x_mm, -FIXINGS["j_bolt_mm"])], FIXINGS["j_bolt_mm"], "BAR")
    view.cut([*stretch.frames, *stretch.planks], (0, 60, 0), beyond=False)
    view.dims("bottom", (first, -12), (second, -12), text="<>, along the cable")
    levels_mm = (stretch.rope_mm, stretch.beam_top_mm, stretch.seat_mm, stretch.top_mm)
    view.dims("right", *((second + beam.width_mm / 2, z) for z in levels_mm))
    view.label(
        f"Crossbeam {beam.width_mm} × {beam.thickness_mm} × {beam.length_mm}",
        (first + beam.width_mm / 2, stretch.rope_mm + 30),
    )
    view.label(f"Plank {PLANK_MM} × {THICK_MM}", *((first + mm, stretch.top_mm) for mm in (300, 500, 700)))
    if stretch.decking.nailers:
        view.label(
            f"Nailer {PLANK_MM} × {THICK_MM} × {TIMBER['width_mm']:g}",
            (second - PLANK_MM / 2, stretch.beam_top_mm + 25),
        )
    view.label("Suspender", (first, 700), (second, 700))
    view.section_mark("A", (first, 0, 0), "right")
    return view


def _isometric(stretch: Stretch) -> View:
    view = View("ISOMETRIC", projection.isometric(), text_mm=style.NOTE_MM)
    draw_pictorial(view, stretch, [*stretch.undrilled, *stretch.planks])
    (x0, x1), (_, low, high, *_) = stretch.x_mm, stretch.fence
    rise = np.subtract(high, low)
    for x_mm in np.linspace(x0, x1, 10):
        view.line([(x_mm, *low), (x_mm, *high)], "HATCH")
    for share in np.linspace(0, 1, 7):
        view.line([(x_mm, *(low + share * rise)) for x_mm in (x0, x1)], "HATCH")
    view.label("Fence, on both sides", (x0, *(low + 0.7 * rise)), (x1, *(low + 0.7 * rise)))
    return view
