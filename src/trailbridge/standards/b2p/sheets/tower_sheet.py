"""T1: the tower, its bars and its saddles."""

from collections.abc import Sequence
from dataclasses import replace

from trailbridge.compose.slots import add_slot
from trailbridge.core import solids
from trailbridge.core.solids import about
from trailbridge.drafting import projection, style
from trailbridge.drafting.sheet import Sheet
from trailbridge.drafting.view import View
from trailbridge.standards.b2p.data import HEAD, SADDLE
from trailbridge.standards.b2p.sheets.wording import notes
from trailbridge.standards.b2p.tower import (
    BEAM_FOOT_MM,
    GUIDE,
    HALF_MM,
    INNER_MM,
    LUG,
    MARKS,
    OUTER_MM,
    PAD_MM,
    PLATE,
    SHOULDER_MM,
    TIER_TOP_MM,
    TowerHead,
    saddle,
)
from trailbridge.standards.suspended.data import HANDRAIL_MM
from trailbridge.standards.suspended.sheets.common import call_mark, draw_bars
from trailbridge.standards.suspended.sheets.steel_tables import parts_table
from trailbridge.takeoff.placed_bars import PlacedBars

_SCALES = (25, 50)


def draw(sheet: Sheet, head: TowerHead) -> None:
    top, middle = sheet.area.upper.rows(104, 100, gap=1)
    sheet.views(top, [[_front(head), _side(head), _across(head)]], scales=_SCALES)
    plan, picture, details, schedule = middle.columns(128, 78, 62, 117, gap=1)
    sheet.views(plan, [[_plan(head)]], scales=_SCALES)
    sheet.views(picture, [[_isometric(head)]], scales=_SCALES)
    for room, view in zip(details.rows(1, 1, gap=1), (_limb(head), _saddle()), strict=True):
        sheet.views(room, [[view]], scales=(10, 20, 25, 50))
    parts, words = sheet.area.lower.columns(150, 112)
    made = [each for each in head.parts if each.category == "B"]
    rest = sheet.flow([schedule], [parts_table(made, sketch_mm=70, tall=0.9, title="PARTS OF ONE TOWER")])
    sheet.flow([words], [notes("tower", cover=HEAD.count("cover_mm"), path=HEAD.count("path_mm"), head=head)])
    add_slot(sheet, "schedules", [parts, *rest])
    sheet.tuck_legend()


def _view(title: str, camera: projection.Camera) -> View:
    return View(title, camera, text_mm=style.NOTE_MM)


def _call(view: View, placed: PlacedBars, *targets: Sequence[float]) -> None:
    call_mark(view, MARKS[placed.name], placed, *targets)


def _front(head: TowerHead) -> View:
    view, half_mm = _view("FRONT, FROM THE RIVER", projection.FRONT), PAD_MM[1] / 2
    view.show([head.frame, *head.saddles])
    draw_bars(view, head.bars[2])
    view.line([(0, BEAM_FOOT_MM - 50), (0, 200)], "CENTRE")
    limbs = [(side * y, HANDRAIL_MM - 20) for y in (INNER_MM, OUTER_MM) for side in (-1, 1)]
    view.dims("bottom", *((y, BEAM_FOOT_MM) for y in about(0, PAD_MM[1])))
    crowns = [(side * head.handrail_y_mm, HANDRAIL_MM) for side in (-1, 1)]
    view.dims("top", *crowns, *limbs)
    view.dims("left", (-half_mm, BEAM_FOOT_MM), (-half_mm, TIER_TOP_MM), (head.cables_y_mm[0], 0), crowns[0])
    view.label("Handrail saddle", *crowns)
    view.label(f"{head.walkway_cables} walkway saddles", *((y, 0) for y in head.cables_y_mm))
    view.label("Top of the tiers", (half_mm - 100, TIER_TOP_MM))
    return view


def _side(head: TowerHead) -> View:
    view, hump_mm = _view("SIDE", projection.side()), HANDRAIL_MM + SHOULDER_MM
    view.show([head.frame, *head.saddles], hidden=[head.frame])
    view.line([(0, BEAM_FOOT_MM - 50), (0, HANDRAIL_MM + 100)], "CENTRE")
    centre = (0, HANDRAIL_MM + PLATE.centre[1])
    view.dim(centre, solids.arc(centre, PLATE.radius_mm, 48, 48)[0], text="R<>")
    view.dims("bottom", *((x, BEAM_FOOT_MM) for x in about(0, PAD_MM[0])))
    view.dims("top", *((x, hump_mm) for x in about(0, 2 * HALF_MM)))
    view.dims(
        "right", (PAD_MM[0] / 2, TIER_TOP_MM), (HALF_MM, SHOULDER_MM), (HALF_MM, hump_mm), (0, HANDRAIL_MM)
    )
    view.label(f"Sill, R{PLATE.radius_mm:g}", (-200, -58), (200, -58))
    return view


def _across(head: TowerHead) -> View:
    view, (bars, links, pins) = _view("SECTION A-A", projection.FRONT), head.bars
    view.cut([head.frame, *head.saddles], (1, 0, 0), beyond=False)
    for placed in (links, bars, pins):
        draw_bars(view, placed)
    top_mm = pins.lines[0][1][2]
    row = [(y, top_mm) for y in head.pins_y_mm]
    view.dim(row[len(row) // 2 - 1], row[len(row) // 2], 8)
    _call(view, bars, *((y, BEAM_FOOT_MM + HEAD["cover_mm"]) for y in (0, -200, 200)))
    _call(
        view,
        links,
        *((0, side * OUTER_MM - side * HEAD["cover_mm"], links.lines[2][0][2]) for side in (-1, 1)),
    )
    call_mark(
        view,
        MARKS[pins.name],
        replace(pins, spacing=f"at {head.pair_mm:g}, standing {HEAD['pin_standing_mm']:g}"),
        *row,
    )
    view.section_mark("B", (0, 0, 450), "bottom")
    return view


def _plan(head: TowerHead) -> View:
    view = _view("PLAN", projection.FRONT_PLAN)
    view.show([head.frame, *head.saddles])
    draw_bars(view, head.bars[2])
    centres = [*head.cables_y_mm, *about(0, 2 * head.handrail_y_mm)]
    view.dims("bottom", *((-HALF_MM + 90, y, 0) for y in centres))
    view.dims("left", *((x, -PAD_MM[1] / 2, 0) for x in (*about(0, PAD_MM[0]), 0)))
    view.section_mark("A", (0, 0, 0), "top")
    return view


def _limb(head: TowerHead) -> View:
    view, (bars, links, _) = _view("LIMB, B-B", projection.plan()), head.bars
    view.crop((-HALF_MM - 10, INNER_MM - 10), (HALF_MM + 10, OUTER_MM + 10))
    view.cut([head.frame], (0, 0, 450), beyond=False)
    view.rod(links.lines[-1], links.bar.diameter_mm, "LINK")
    tops = [end for line in bars.lines for end in (line[0], line[-1]) if end[1] > 0]
    for top in tops:
        view.rod([top], bars.bar.diameter_mm, "BAR")
    view.dims("bottom", *((x, INNER_MM) for x in about(0, 2 * HALF_MM)))
    view.dims("right", (HALF_MM, INNER_MM), (HALF_MM, OUTER_MM))
    view.label(f"Mark {MARKS[bars.name]}, in each corner", *tops)
    return view


def _saddle() -> View:
    view = _view("HANDRAIL SADDLE", projection.side())
    view.show(saddle(True))
    roots, tips = (
        solids.arc(PLATE.centre, radius, 90 + SADDLE["lug_deg"], 90 - SADDLE["lug_deg"])
        for radius in (PLATE.radius_mm, PLATE.radius_mm - LUG.length_mm)
    )
    view.dims("bottom", roots[0], roots[-1])
    view.balloon(1, PLATE.face(PLATE.radius_mm + PLATE.thickness_mm)[2])
    view.balloon(3, tips[-1])
    view.label(f"Part 2: a pair, {SADDLE['guide_gap_mm']:g} clear", (0, GUIDE.width_mm))
    return view


def _isometric(head: TowerHead) -> View:
    view = _view("ISOMETRIC", projection.isometric())
    view.show([head.frame, *head.saddles])
    view.label("Limb", (0, -OUTER_MM, 350), inside=True)
    view.label("Sill", (-HALF_MM, 0, -310), inside=True)
    view.label("Pad", (0, -PAD_MM[1] / 2, -570), inside=True)
    return view
