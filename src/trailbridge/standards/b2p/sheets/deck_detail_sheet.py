"""W23, W24, W43 and W44: one crossbeam, with or without a nailer, and its suspenders and J-bolts."""

import math

from trailbridge.compose.slots import add_slot
from trailbridge.core.solids import about
from trailbridge.drafting import part_views, projection, style
from trailbridge.drafting.sheet import Sheet
from trailbridge.drafting.view import View
from trailbridge.standards.b2p.data import FIXINGS, TIMBER
from trailbridge.standards.b2p.deck import BAY_MM, Deck
from trailbridge.standards.b2p.fixings import HOLE_Y_MM, SUSPENDER, j_bolt, twist_mm
from trailbridge.standards.b2p.sheets.deck_model import Stretch, draw_fixings
from trailbridge.standards.b2p.sheets.wording import notes
from trailbridge.standards.b2p.tower import HANDRAIL_Y_MM
from trailbridge.standards.suspended.data import HANDRAIL_MM
from trailbridge.standards.suspended.sheets.steel_tables import parts_table

_AT_MM = BAY_MM  # a crossbeam on which planks are joined
_NAIL_FROM_END_MM, _NAIL_FROM_EDGE_MM, _SCREW_Y_MM = 30, 45, 150


def draw(sheet: Sheet, deck: Deck) -> None:
    stretch, decking = Stretch(deck, (_AT_MM - 300, _AT_MM + 300)), deck.decking
    top, middle = sheet.area.upper.rows(108, 96, gap=1)
    beam, picture, head = top.columns(180, 140, 62, gap=1)
    sheet.views(beam, [[_beam_side(stretch)], [_beam_plan(stretch)]], scales=(10, 20))
    sheet.views(picture, [[_isometric(stretch)]], scales=(10, 20, 25))
    sheet.views(head, [[_head(stretch)]], scales=(5, 10))
    foot, joint, parts = middle.columns(140, 124, 118, gap=1)
    sheet.views(foot, [[_foot(stretch)]], scales=(5, 10))
    sheet.views(joint, [[_joint(stretch)]], scales=(5, 10))
    special = {"J-bolt": ([[_bolt(stretch)]], 46.0)}
    rest = sheet.flow(
        [parts], [parts_table(decking.steel(1).parts, special, sketch_mm=62, title="PARTS FOR ONE CROSSBEAM")]
    )
    words, totals = sheet.area.lower.columns(1.9, 1)
    sizes = {
        "nail": FIXINGS.count("nail_mm"),
        "screw": FIXINGS.value("screw_mm"),
        "twist": 10 * math.floor(twist_mm(decking.cables) / 10),
    }
    sheet.flow([words], [notes("deck_detail", decking=decking, **sizes)])
    add_slot(sheet, "totals", [totals, *rest])
    sheet.tuck_legend()


def _view(title: str, camera: projection.Camera) -> View:
    return View(title, camera, text_mm=style.NOTE_MM)


def _beam_side(stretch: Stretch) -> View:
    view, half_mm = _view("CROSSBEAM", projection.FRONT), TIMBER["crossbeam_mm"] / 2
    bodies = [stretch.crossbeam(_AT_MM), *stretch.nailers(_AT_MM)]
    view.show(bodies, hidden=bodies)
    view.dims(
        "right",
        *((half_mm, z) for z in (stretch.rope_mm, stretch.beam_top_mm)),
        (TIMBER["width_mm"] / 2, stretch.seat_mm),
    )
    if stretch.decking.nailers:
        ends = ((y, stretch.seat_mm) for y in (*about(0, TIMBER["width_mm"]), *about(0, 2 * _SCREW_Y_MM)))
        view.dims("top", *ends, overall=True)
        for y_mm in about(0, 2 * _SCREW_Y_MM):
            view.line(
                [(y_mm, stretch.seat_mm), (y_mm, stretch.seat_mm - FIXINGS.value("screw_mm")[1])], "BAR"
            )
        view.label("Nailer, on 2 screws", *((y, stretch.seat_mm - 70) for y in about(0, 2 * _SCREW_Y_MM)))
    return view


def _beam_plan(stretch: Stretch) -> View:
    view, beam = _view("CROSSBEAM, FROM ABOVE", projection.FRONT_PLAN), stretch.decking.crossbeam
    view.show([stretch.crossbeam(_AT_MM)])
    (near_mm, far_mm), ends, holes = (
        about(_AT_MM, beam.width_mm),
        about(0, beam.length_mm),
        about(0, 2 * HOLE_Y_MM),
    )
    view.dims(
        "bottom",
        *((near_mm, y, 0) for y in ends),
        *((_AT_MM, y, 0) for y in (*holes, *stretch.bolts_y_mm)),
        overall=True,
    )
    view.dims("right", (near_mm, ends[1], 0), (far_mm, ends[1], 0))
    view.label(f"2 holes Ø{FIXINGS['suspender_hole_mm']:g}", *((_AT_MM, y, 0) for y in holes))
    recess = "recessed Ø{} × {}".format(*FIXINGS.value("recess_mm"))
    view.label(
        f"{len(stretch.bolts_y_mm)} holes Ø{FIXINGS['j_bolt_hole_mm']:g}, {recess}",
        *((_AT_MM + 20, y, 0) for y in stretch.bolts_y_mm),
    )
    return view


def _foot(stretch: Stretch) -> View:
    view, line = _view("AT THE CROSSBEAM'S END", projection.FRONT), stretch.suspenders(_AT_MM)[0]
    view.crop((190, -40), (760, line[0][2] + 70))
    view.cut([*stretch.frames, *stretch.planks], (_AT_MM + 0.5, 0, 0), beyond=False)
    draw_fixings(view, stretch, _AT_MM)
    view.label(f"Mark 51: 2 Ø{SUSPENDER.diameter_mm:g}, wound on itself", line[0])
    view.label("J-bolt, part 1, on each cable", stretch.bolts(_AT_MM)[-1][7])
    view.label("Nut, part 2, in its recess", (stretch.bolts_y_mm[-1], stretch.beam_top_mm - 20))
    view.dims("right", (TIMBER["crossbeam_mm"] / 2, stretch.beam_top_mm), line[0])
    return view


def _head(stretch: Stretch) -> View:
    view, line = _view("AT THE HANDRAIL", projection.FRONT), stretch.suspenders(_AT_MM)[0]
    view.crop((HANDRAIL_Y_MM - 80, line[-1][2] - 90), (HANDRAIL_Y_MM + 60, HANDRAIL_MM + 80))
    draw_fixings(view, stretch, _AT_MM)
    view.dims("right", line[-1], (HANDRAIL_Y_MM, HANDRAIL_MM))
    view.label("Close the loop tight on the cable", line[9])
    view.label("Wind on all that is left", line[-1])
    return view


def _joint(stretch: Stretch) -> View:
    view, row = (
        _view("A JOINT OF THE PLANKS", projection.side()),
        next(n for n, each in enumerate(stretch.deck.joints_mm) if _AT_MM in each),
    )
    view.crop((_AT_MM - 220, stretch.rope_mm - 10), (_AT_MM + 220, stretch.top_mm + 10))
    view.cut(
        [*stretch.frames, *stretch.planks],
        (0, stretch.row_y_mm(row)[1] - _NAIL_FROM_EDGE_MM - 90, 0),
        beyond=False,
    )
    nails = about(_AT_MM, 2 * _NAIL_FROM_END_MM)
    for x_mm in nails:
        view.rod([(x_mm, stretch.top_mm), (x_mm, stretch.top_mm - FIXINGS["nail_mm"])], 5, "BAR")
    view.dims("top", *((x, stretch.top_mm) for x in (*nails, _AT_MM)))
    view.dims("bottom", *((x, stretch.rope_mm) for x in about(_AT_MM, stretch.decking.crossbeam.width_mm)))
    view.label(
        f"2 nails in each plank, {_NAIL_FROM_EDGE_MM} from its edges",
        *((x, stretch.seat_mm - 60) for x in nails),
    )
    return view


def _bolt(stretch: Stretch) -> View:
    view, rod = part_views.sketch_view(), j_bolt(stretch.rope_mm)
    view.rod(rod.centre_line, rod.diameter_mm, "BAR")
    (radius_mm, top_mm), half_mm, tip = rod.centre_line[0], rod.diameter_mm / 2, rod.centre_line[-1]
    foot = (0, -rod.diameter_mm)
    view.dims("right", foot, (radius_mm + half_mm, top_mm))
    view.dims("left", foot, (tip[0] - half_mm, tip[1]))
    view.dims("top", (tip[0] + half_mm, tip[1]), (radius_mm - half_mm, top_mm))
    view.label(f"M{rod.diameter_mm:g} × {FIXINGS['thread_mm']:g}", (radius_mm - half_mm, top_mm - 25))
    return view


def _isometric(stretch: Stretch) -> View:
    view = _view("ISOMETRIC, WITHOUT PLANKS", projection.isometric())
    bodies = [stretch.crossbeam(_AT_MM), *stretch.nailers(_AT_MM)]
    view.show(bodies)
    view.buried(stretch.cables("walkway"), 0, bodies, dashed=False)
    shanks = [
        [*line[:5], (line[4][0], line[4][1], stretch.beam_top_mm + 350)]
        for line in stretch.suspenders(_AT_MM)
    ]
    view.buried([*shanks, *stretch.bolts(_AT_MM)], 0, bodies, dashed=False, layer="LINK")
    view.label("Crossbeam", (_AT_MM, -TIMBER["crossbeam_mm"] / 2 + 120, stretch.beam_top_mm), inside=True)
    view.label("Walkway cables", *(line[0] for line in stretch.cables("walkway")))
    view.label("Suspender", *(line[-1] for line in shanks))
    if stretch.decking.nailers:
        view.label("Nailer", (_AT_MM, 0, stretch.seat_mm), inside=True)
    return view
