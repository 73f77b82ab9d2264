"""01D to 03D4: the crossbeam with its J-bolts and suspenders, for the workshop."""

from trailbridge.compose.slots import add_slot
from trailbridge.core.solids import about
from trailbridge.drafting import part_views, projection
from trailbridge.drafting.fitting import Grid
from trailbridge.drafting.marks import bounds_of
from trailbridge.drafting.sheet import Sheet
from trailbridge.drafting.view import View
from trailbridge.standards.sstb.crossbeam import BEAM, J_BOLT, SUSPENDER, Crossbeam
from trailbridge.standards.sstb.panels import HOLE_X_MM
from trailbridge.standards.sstb.sheets.wording import notes
from trailbridge.standards.suspended.sheets.steel_tables import parts_table


def draw(sheet: Sheet, beam: Crossbeam) -> None:
    assembly, parts = sheet.area.main.rows(76 - beam.pair_mm / 4, 194 + beam.pair_mm / 4, gap=1)
    sheet.views(assembly, [[_elevation(beam)], [_plan(beam)]])
    special: dict[str, tuple[Grid, float]] = {
        "Suspender": ([[_suspender(beam)]], 19),
        "J-bolt": ([[_j_bolt(beam)]], 30 + beam.pair_mm / 4),
    }
    sheet.flow([parts], [parts_table(beam.steel(1).parts, special, sketch_mm=180)])
    section, ends, rest = sheet.area.side.rows(52, 62, 94, gap=1)
    sheet.views(section, [[_section(beam)]])
    for room, view in zip(ends.rows(1.15, 1, gap=1), (_eye(beam), _hook(beam)), strict=True):
        sheet.views(room, [[view]])
    add_slot(
        sheet,
        "totals",
        sheet.flow(
            [rest], [notes("crossbeam", fitting=beam.walkway_drawing if len(beam.rows_mm) > 1 else "")]
        ),
    )


def _elevation(beam: Crossbeam) -> View:
    view = View("CROSSBEAM, ELEVATION", projection.FRONT)
    view.show(beam.bodies, hidden=[beam.bodies[2]])
    holes = [(side * beam.bolt_y_mm, beam.underside_mm) for side in (-1, 1)]
    view.dims(
        "bottom",
        *holes,
        *((side * beam.half_mm, -beam.angle.depth_mm) for side in (-1, 1)),
        text=["<>", "<> between the seat plates' holes"],
    )
    view.balloon(1, (-beam.half_mm / 2, 0))
    view.balloon(2, (beam.cable_y_mm - 25, beam.underside_mm))
    view.balloon(3, (0, -5))
    view.section_mark("A", (beam.bolt_y_mm, 0), "left")
    return view


def _plan(beam: Crossbeam) -> View:
    view = View("PLAN", projection.FRONT_PLAN)
    view.show(beam.bodies)
    view.dims("left", (-beam.half_mm, -HOLE_X_MM), (-beam.half_mm, HOLE_X_MM))
    view.label("Packer, centred", (0, 0))
    seat_mm = beam.bolt_y_mm + BEAM["seat_edge_mm"]
    view.label(
        f"Seat, {beam.seat.width_mm:g} along the beam",
        *((side * (seat_mm - beam.seat.width_mm + 10), 0) for side in (1, -1)),
    )
    return view


def _section(beam: Crossbeam) -> View:
    view = View("SECTION A-A")
    view.cut(
        [body.moved(0, -2 * beam.bolt_y_mm) for body in beam.bodies[:2]],
        (0, -beam.bolt_y_mm, 0),
        beyond=False,
    )
    half_mm, leg_mm, seat_mm = BEAM["gap_mm"] / 2, beam.angle.width_mm, beam.seat.length_mm / 2
    view.dims("top", *((side * x, 0) for x in (half_mm, half_mm + leg_mm) for side in (-1, 1)))
    view.dims("bottom", (-seat_mm, beam.underside_mm), (seat_mm, beam.underside_mm))
    view.dims("left", (-half_mm - leg_mm, 0), (-seat_mm, -leg_mm), (-seat_mm, beam.underside_mm))
    view.label("Fillet 4, full width, both angles", (half_mm + beam.angle.thickness_mm, -leg_mm))
    view.balloon(1, (half_mm + leg_mm, -2))
    view.balloon(2, (seat_mm, beam.underside_mm + 3))
    return view


def _suspender(beam: Crossbeam) -> View:
    view = part_views.sketch_view()
    view.rod(beam.suspender.centre_line, beam.suspender.diameter_mm, "BAR")
    view.dims(
        "top", (0, 15), (beam.suspender_mm, 22), text="<> inside the eye to inside the hook: see the details"
    )
    return view


def _eye(beam: Crossbeam) -> View:
    view = View("PART 5, EYE", text_mm=2.0)
    rod_mm, closed_mm, lap_mm = SUSPENDER["diameter_mm"], SUSPENDER["eye_length_mm"], SUSPENDER["eye_lap_mm"]
    view.crop((-20, -20), (closed_mm + lap_mm + 20, 60))
    view.rod(beam.suspender.centre_line, rod_mm, "BAR")
    view.dims(
        "top",
        (0, 15),
        (closed_mm - SUSPENDER["eye_throat_mm"], 35),
        (closed_mm, 1.5 * rod_mm),
        (closed_mm + lap_mm, 1.5 * rod_mm),
    )
    view.dims("left", (10, rod_mm / 2), (10, rod_mm / 2 + SUSPENDER["eye_throat_mm"]))
    view.label("Weld 5, full lap, both sides", (closed_mm + lap_mm / 2, rod_mm / 2))
    return view


def _hook(beam: Crossbeam) -> View:
    view = View("PART 5, HOOK", text_mm=2.0)
    rod_mm, throat_mm, end_mm = SUSPENDER["diameter_mm"], SUSPENDER["hook_throat_mm"], beam.suspender_mm
    tail = beam.suspender.centre_line[-1]
    view.crop((tail[0] - 10, -20), (end_mm + 20, 70))
    view.rod(beam.suspender.centre_line, rod_mm, "BAR")
    view.dims("top", tail, (end_mm, (throat_mm + rod_mm) / 2))
    view.dim((end_mm - 60, rod_mm / 2), (end_mm - 60, rod_mm / 2 + throat_mm))
    view.label("Leave open", (tail[0] + 30, tail[1] - rod_mm / 2))
    return view


def _j_bolt(beam: Crossbeam) -> View:
    view = part_views.sketch_view()
    line, rod_mm = beam.j_bolt.centre_line, beam.j_bolt.diameter_mm
    view.rod(line, rod_mm, "BAR")
    box, (end_mm, shank_mm), thread_mm = bounds_of(line).grown(rod_mm / 2), line[-1], J_BOLT["thread_mm"]
    view.line([(end_mm - thread_mm, shank_mm + side * rod_mm / 2) for side in (-1, 1)], "FINE")
    view.dims("bottom", (box.x0, 0), (end_mm, box.y0))
    view.label(f"Thread {thread_mm:g} long", (end_mm - thread_mm / 2, shank_mm + rod_mm / 2))
    view.dims("top", (box.x0, 0), (line[0][0], box.y1))
    view.dims("left", *((0, y) for y in about(0, J_BOLT["throat_mm"] + beam.pair_mm)))
    view.label(f"R{J_BOLT['throat_mm'] / 2:g} inside", line[4])
    return view
