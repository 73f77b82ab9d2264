"""19Dcon70 and 19Dcon106: how the walkway is fitted."""

import numpy as np
import shapely

from trailbridge.compose.slots import add_slot
from trailbridge.core import solids
from trailbridge.core.solids import Body, Material, Point2, about
from trailbridge.drafting import projection, style
from trailbridge.drafting.marks import Rect
from trailbridge.drafting.sheet import Sheet
from trailbridge.drafting.view import View
from trailbridge.standards.sstb import panels
from trailbridge.standards.sstb.cables import FIXATION_ROPE
from trailbridge.standards.sstb.crossbeam import BEAM, HANDRAIL_ROPE_MM, SUSPENDER, WALKWAY_ROPE_MM, Crossbeam
from trailbridge.standards.sstb.panels import BAY_MM, GAP_MM, panel
from trailbridge.standards.sstb.sheets.wording import notes
from trailbridge.standards.sstb.tower import RADIUS_MM, tower_head
from trailbridge.standards.sstb.walkway import FENCE, FIRST_CROSSBEAM_MM, Deck
from trailbridge.standards.suspended.data import HANDRAIL_MM

_REACH_MM = 3250 + BAY_MM  # of deck shown at each end
_DECK_MM = panel("standard").side.depth_mm


def draw(sheet: Sheet, beam: Crossbeam, laid: Deck | None) -> None:
    """With no bridge's own deck, the far end is a typical one."""
    deck = laid or Deck(20 * BAY_MM - 200, len(beam.rows_mm))
    top, plans = sheet.area.main.rows(150, 120, gap=1)
    if len(beam.rows_mm) == 2:
        across, details = top.columns(182, 80, gap=1)
        hook, foot = details.rows(1, 1.3)
    else:
        (across, hook), (plans, foot) = top.columns(208, 55, gap=1), plans.columns(165, 98, gap=1)
    for room, view in (
        (across, _cross_section(beam)),
        (hook, _hook_detail(beam)),
        (foot, _foot_detail(beam)),
    ):
        sheet.views(room, [[view]], scales=(5, 10, 20))
    start, end = plans.rows(1, 1, gap=1)
    sheet.views(start, [[_end_plan(beam, deck, at_start=True)]], scales=(25, 50))
    sheet.views(end, [[_end_plan(beam, deck, at_start=False, typical=laid is None)]], scales=(25, 50))
    rest = sheet.views(sheet.area.side.rows(1, 1.4)[0], [[_side_view(beam)]], at_top=True)
    words = notes(
        "walkway", "ORDER OF FITTING", cut_m=FENCE["cut_length_m"], mesh=FENCE.count("wire_spacing_mm")
    )
    add_slot(sheet, "schedules", sheet.flow([sheet.area.side.below(rest.y1)], [words]))


def _named(beam: Crossbeam, name: str) -> str:
    return f"{name} {beam.steel(1).mark(name)}"


def _assembly(view: View, beam: Crossbeam) -> None:
    """Looking along the bridge at one crossbeam, through the panels in front of it."""
    deck = [
        body.moved(-BAY_MM + GAP_MM / 2, row, _DECK_MM)
        for row in beam.rows_mm
        for body in panel("standard").bodies
    ]
    view.cut([*deck, *beam.bodies, beam.washers], (-100, 0, 0))
    for y_mm in beam.deck_holes_mm:
        view.rod([(y_mm, _DECK_MM), (y_mm, -25)], 10, "LINK")
        for head_or_nut in (
            (_DECK_MM, _DECK_MM + 6.5),
            (-beam.angle.thickness_mm - 12, -beam.angle.thickness_mm),
        ):
            view.rod([(y_mm, z) for z in head_or_nut], 17, "LINK")
    for side in (-1, 1):
        view.rod(beam.j_bolt_line(side), beam.j_bolt.diameter_mm, "BAR")
        view.rod(beam.suspender_line(side), beam.suspender.diameter_mm, "BAR")
        nuts = Rect(
            side * beam.bolt_y_mm - 8.5,
            beam.washer.depth_mm,
            side * beam.bolt_y_mm + 8.5,
            beam.washer.depth_mm + 16,
        )
        view.line([*nuts.corners, nuts.corners[0]])
        view.line(solids.arc((side * beam.pin_y_mm, beam.pin_mm[1]), 11, 0, 360, 60))
        ropes = (
            *(((y_mm, beam.cable_mm[1]), WALKWAY_ROPE_MM) for y_mm in beam.cables_y_mm),
            (beam.handrail_mm, HANDRAIL_ROPE_MM),
            (beam.fixation_mm, FIXATION_ROPE.diameter_mm),
        )
        for (y_mm, z_mm), size_mm in ropes:
            view.rod([(side * y_mm, z_mm)], size_mm)


def _either(point: Point2) -> list[Point2]:
    return [point, (-point[0], point[1])]


def _cross_section(beam: Crossbeam) -> View:
    view = View("CROSS-SECTION", projection.FRONT)
    _assembly(view, beam)
    view.line([(0, beam.cable_underside_mm), (0, 250)], "CENTRE")
    view.dims("top", *_either(beam.handrail_mm), text="<> at the towers")
    view.dims("bottom", *_either(beam.cable_mm), *_either((beam.half_mm, beam.underside_mm)), overall=True)
    edge_mm = beam.rows_mm[-1] + panels.WIDTH_MM / 2
    view.dim((-edge_mm, _DECK_MM), (edge_mm, _DECK_MM), 9, "<> walkway")
    under = [
        (beam.cable_y_mm, beam.cable_underside_mm),
        (beam.handrail_mm[0], beam.cable_underside_mm + HANDRAIL_MM),
    ]
    view.dims("right", *under, text="<> between the cables' undersides")
    middle = tuple(np.add(beam.pin_mm, beam.handrail_mm) / 2 - (15, 0))
    view.label("Handrail cable Ø{{ handrail_cable_mm }}", *_either(beam.handrail_mm))
    view.label(
        f"{beam.cable_count} walkway cables Ø{{{{ walkway_cable_mm }}}}",
        *_either((beam.cables_y_mm[0], beam.cable_mm[1])),
    )
    view.label("Fixation cable Ø{{ fixation_cable_mm }}", *_either(beam.fixation_mm))
    view.label(_named(beam, "Suspender"), *_either(middle))
    view.label(f"Crossbeam {beam.number}/1 to 3", *_either((150, -30)), inside=True)
    view.label("Deck panel 08A, 09A or 10A", *((row, _DECK_MM) for row in beam.rows_mm))
    view.label("Deck bolt 08A/4, nut underneath", *((y, _DECK_MM + 6) for y in beam.deck_holes_mm))
    view.label(f"{_named(beam, 'J-bolt')}: detail 2", *_either((beam.bolt_y_mm, beam.underside_mm - 15)))
    view.label("Detail 1", *_either((beam.handrail_mm[0], beam.handrail_mm[1] - 90)))
    return view


def _foot_detail(beam: Crossbeam) -> View:
    view = View("DETAIL 2", projection.FRONT, text_mm=style.NOTE_MM)
    view.crop((beam.cable_y_mm - 70, beam.cable_underside_mm - 20), (beam.half_mm + 30, 120))
    _assembly(view, beam)
    view.label(_named(beam, "J-bolt"), (beam.cable_y_mm, beam.cable_underside_mm - 10))
    view.label(
        f"2 nuts {beam.steel(1).mark('J-bolt nuts')} on washer {beam.steel(1).mark('Washer plate')}",
        (beam.bolt_y_mm, 21),
    )
    view.label(_named(beam, "Seat plate"), (beam.bolt_y_mm + 15, beam.underside_mm))
    view.label(f"Pin {beam.steel(1).mark('Suspender pin')} through the eye", beam.pin_mm)
    view.label("Fixation cable", beam.fixation_mm)
    return view


def _hook_detail(beam: Crossbeam) -> View:
    """As finished: the tail is wound round the shank."""
    view = View("DETAIL 1", projection.FRONT, text_mm=style.NOTE_MM)
    rod_mm, rope_mm = SUSPENDER["diameter_mm"], HANDRAIL_ROPE_MM
    radius_mm = (SUSPENDER["hook_throat_mm"] + rod_mm) / 2
    view.rod(
        [(-radius_mm, -130), *solids.arc((0, 0), radius_mm, 180, -20, 15), (rod_mm - radius_mm, -50)],
        rod_mm,
        "BAR",
    )
    for turn in range(2):
        z_mm = -50 - turn * 1.6 * rod_mm
        view.rod(
            [(1.3 * rod_mm - radius_mm, z_mm), (-1.3 * rod_mm - radius_mm, z_mm - 0.8 * rod_mm)],
            rod_mm,
            "BAR",
        )
    view.rod([(0, (SUSPENDER["hook_throat_mm"] - rope_mm) / 2)], rope_mm)
    view.label("Handrail cable", (0, 4))
    view.label("Wind the tail twice round the shank", (1.3 * rod_mm - radius_mm, -66))
    view.label(_named(beam, "Suspender"), (-radius_mm - rod_mm / 2, -110), (rod_mm / 2 - radius_mm, -110))
    return view


def _side_view(beam: Crossbeam) -> View:
    view = View("SIDE VIEW, WITH FENCE", text_mm=style.NOTE_MM)
    (x0, x1), handrail_mm, fixation_mm = (-200, 2 * BAY_MM + 200), beam.handrail_mm[1], beam.fixation_mm[1]
    view.crop((x0, -200), (x1, handrail_mm + 100))
    beams = [body.moved(bay * BAY_MM) for bay in range(3) for body in beam.bodies]
    deck = [panel("standard").bodies[0].moved(bay * BAY_MM + GAP_MM / 2, 0, _DECK_MM) for bay in (-2, 0, 2)]
    view.show([*beams, *deck])
    pitch_mm, height_mm = FENCE.count("wire_spacing_mm"), handrail_mm - fixation_mm
    starts = range(-2000, 4000, pitch_mm)
    mesh = shapely.MultiLineString(
        [[(x, fixation_mm), (x + way * height_mm * 0.7, handrail_mm)] for x in starts for way in (-1, 1)]
    )
    view.geometry(mesh.intersection(shapely.box(x0, fixation_mm, BAY_MM + 300, handrail_mm)), "HATCH")
    for z_mm in (beam.cable_mm[1], fixation_mm, handrail_mm):
        view.rod([(x0, z_mm), (x1, z_mm)], 0)
    for bay in range(3):
        view.rod([(bay * BAY_MM, 0), (bay * BAY_MM, handrail_mm + 25)], 0, "BAR")
    view.dims("bottom", *((bay * BAY_MM, beam.cable_underside_mm) for bay in range(3)))
    view.label("Fence, woven on site", (BAY_MM + 250, 700), inside=True)
    view.label("Fixation cable", (1600, fixation_mm))
    view.label("Handrail cable", (1600, handrail_mm))
    return view


def _end_plan(beam: Crossbeam, deck: Deck, at_start: bool, typical: bool = False) -> View:
    """Laid out along the cable. x is measured from the end crossbeam."""
    view = View(
        "PANELS AT THE START" if at_start else "PANELS AT THE FAR END" + ", TYPICAL" * typical,
        projection.plan(),
        text_mm=style.NOTE_MM,
    )
    origin_mm, way = (0, 1) if at_start else (deck.length_mm, -1)
    reach_mm, saddle_mm = way * _REACH_MM, -way * FIRST_CROSSBEAM_MM
    view.crop((saddle_mm - way * 150, -beam.half_mm - 60), (reach_mm, beam.half_mm + 60))
    shown = _laid_panels(view, beam, deck, origin_mm, typical)
    places = [x - origin_mm for x in deck.crossbeams_mm if abs(x - origin_mm) < _REACH_MM]
    width_mm, across_mm = BEAM["gap_mm"] + 2 * beam.angle.width_mm, about(0, 2 * beam.half_mm)
    beams = [
        Body("beam", Material.STEEL, solids.box(about(x, width_mm), across_mm, (-40, 0))) for x in places
    ]
    view.show([*shown, *beams])
    for side in (-1, 1):
        view.rod([(saddle_mm, side * beam.cable_y_mm), (reach_mm, side * beam.cable_y_mm)], 0, "FINE")
    view.line([(saddle_mm, -beam.half_mm), (saddle_mm, beam.half_mm)], "CENTRE")
    paving_mm = saddle_mm + way * RADIUS_MM
    view.line(
        [
            (saddle_mm - way * 150, y) if n in (0, 3) else (paving_mm, y)
            for n, y in enumerate(np.repeat(about(0, 2 * tower_head(beam.walkway_cm).inner_mm), 2))
        ]
    )
    ends = [(saddle_mm, -beam.half_mm), *((x, -beam.half_mm) for x in places)]
    view.dims(
        "bottom",
        *ends,
        text=["<>"] * (len(places) - 2) + ["Last bay, <> in this example" if typical else "<>", "<>"],
    )
    view.label("Saddles' centre line", (saddle_mm, 150), (saddle_mm, -150))
    view.label(f"Crossbeam {beam.number}", *((x, beam.half_mm) for x in places))
    return view


def _laid_panels(view: View, beam: Crossbeam, deck: Deck, origin_mm: float, typical: bool) -> list[Body]:
    """Those near one end of the deck. Each that is wholly in sight is named on the view."""
    shown = []
    for y_mm, row in zip(beam.rows_mm, deck.rows, strict=True):
        for laid in (each for each in row if abs(each.start_mm - origin_mm) < _REACH_MM + 2 * BAY_MM):
            x_mm = laid.start_mm - origin_mm
            box = solids.box((x_mm, x_mm + laid.length_mm), about(y_mm, panels.WIDTH_MM), (0, _DECK_MM))
            shown.append(Body(laid.kind, Material.STEEL, box))
            if max(abs(x_mm), abs(x_mm + laid.length_mm)) < _REACH_MM:
                cut = f", cut to {laid.length_mm:.0f}" * (laid.kind == "special" and not typical)
                view.note(
                    f"{laid.kind.capitalize()} {panel(laid.kind).number}{cut}",
                    (x_mm + laid.length_mm / 2, y_mm),
                )
    return shown
