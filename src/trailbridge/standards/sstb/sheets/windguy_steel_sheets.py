"""11A and 50A: the fittings of a windtie, and the steel of a windguy's end, for the workshop."""

from trailbridge.compose.slots import add_slot
from trailbridge.core import solids
from trailbridge.core.solids import Body, Material, Point2, about
from trailbridge.drafting import part_views, projection, style
from trailbridge.drafting.sheet import Sheet
from trailbridge.drafting.view import View
from trailbridge.standards.sstb.crossbeam import BEAM, crossbeam
from trailbridge.standards.sstb.data import ROPES
from trailbridge.standards.sstb.sheets import drum_views
from trailbridge.standards.sstb.sheets.wording import call_bars, notes
from trailbridge.standards.sstb.windguys.anchors import (
    ANCHORAGE,
    EMBEDDED_MM,
    FLAT,
    PIN,
    WindguyAnchor,
    WindguyBlock,
    WindguyDrum,
)
from trailbridge.standards.sstb.windguys.layout import TIE_ROPE
from trailbridge.standards.sstb.windguys.steel import CLAMP, LINK, PLATE, clamp_steel, fork_parts
from trailbridge.standards.suspended.data import BACKSTAY
from trailbridge.standards.suspended.sheets.common import draw_bars
from trailbridge.standards.suspended.sheets.steel_tables import parts_table
from trailbridge.takeoff.members import Member

_LARGEST = ROPES[max(ROPES)]


def draw_clamp(sheet: Sheet) -> None:
    views, parts = sheet.area.main.rows(140, 128)
    clamp, links = views.rows(1.25, 1)
    sheet.views(clamp, [[_clamp_plan(), _clamp_section()]])
    sheet.views(links, [[_links()]])
    made = [part for part in clamp_steel(_LARGEST, 1).parts if isinstance(part.shape, Member)]
    add_slot(sheet, "parts", sheet.flow([parts], [parts_table(made, tall=1.25, sketch_mm=170)]))
    add_slot(sheet, "totals", sheet.flow([sheet.area.side], [notes("windtie", text_mm=style.TEXT_MM)]))


def _tie(view: View, bolt: Point2) -> None:
    """Round its thimble on a bolt, and off to the right with its grips."""
    size_mm, (x_mm, y_mm), reach_mm = TIE_ROPE.diameter_mm, bolt, 420
    grips = [x_mm + 110 + index * TIE_ROPE.grip_spacing_mm for index in range(TIE_ROPE.grips)]
    loop = solids.arc((x_mm + 12, y_mm), 27, 70, 290, 15)
    line = [
        (x_mm + reach_mm, y_mm + size_mm / 2),
        (grips[0] - 10, y_mm + size_mm / 2),
        *loop,
        (grips[0] - 10, y_mm - size_mm / 2),
    ]
    view.rod([*line, (grips[-1] + 50, y_mm - size_mm / 2)], size_mm)
    for at_mm in grips:
        view.rod([(at_mm, y) for y in about(y_mm, 4 * size_mm)], size_mm, "BAR")
    view.dims("bottom", *((at_mm, y_mm - 2 * size_mm) for at_mm in grips))
    _thimble(view, (x_mm + 12, y_mm), 16, 1)
    view.balloon(5, (x_mm + 45, y_mm + 8))
    view.balloon(6, *((at_mm, y_mm + 2 * size_mm) for at_mm in grips))
    view.label(f"Tie Ø{size_mm}", (x_mm + reach_mm - 20, y_mm + size_mm))


def _thimble(view: View, centre: Point2, radius_mm: float, way: int) -> None:
    """Its point is towards the grips, which lie that way along x."""
    point, ring = (centre[0] + way * 4 * radius_mm, centre[1]), solids.arc((0, 0), radius_mm, 76, 284, 13)
    view.line([point, *((centre[0] + way * u, centre[1] + v) for u, v in ring), point], "FINE")


def _bolt(view: View, x_mm: float, grip_mm: Point2, size_mm: float) -> None:
    low_mm, high_mm = grip_mm
    view.rod([(x_mm, high_mm), (x_mm, low_mm - 1.6 * size_mm)], size_mm, "BAR")
    for ends in ((high_mm, high_mm + 0.65 * size_mm), (low_mm, low_mm - 1.2 * size_mm)):
        view.rod([(x_mm, each) for each in ends], 1.5 * size_mm, "BAR")


def _guy_x_mm() -> float:
    return (PLATE.holes[0].x_mm + PLATE.holes[1].x_mm) / 2


def _clamp_plan() -> View:
    view, y_mm = (
        View("AT THE WINDGUY, TOP PLATE OFF", projection.plan(), text_mm=style.NOTE_MM),
        PLATE.width_mm / 2,
    )
    view.show([Body("plate", Material.STEEL, PLATE.solid)])
    view.rod([(_guy_x_mm(), y) for y in (-70, 170)], _LARGEST.diameter_mm)
    view.rod([(x, PLATE.width_mm + 20) for x in about(_guy_x_mm(), 90)], 30, "BAR")
    _tie(view, (PLATE.holes[-1].x_mm, y_mm))
    view.balloon(1, (0, y_mm))
    view.label("Part 7, on the side towards midspan", (_guy_x_mm() + 45, PLATE.width_mm + 25))
    view.label(
        "Windguy Ø{{ windguy_cable_mm }}; the larger size is drawn",
        (_guy_x_mm() + _LARGEST.diameter_mm / 2, 150),
    )
    view.section_mark("A", (0, y_mm), "top")
    return view


def _clamp_section() -> View:
    view, gap_mm = View("SECTION A-A", text_mm=style.NOTE_MM), _LARGEST.diameter_mm
    plates = [
        Body("plate", Material.STEEL, PLATE.solid.translate((0, 0, z)))
        for z in (0, gap_mm + PLATE.thickness_mm)
    ]
    view.cut(plates, (0, PLATE.width_mm / 2, 0), beyond=False)
    view.rod([(_guy_x_mm(), gap_mm / 2)], gap_mm)
    for hole in PLATE.holes:
        _bolt(view, hole.x_mm, (-PLATE.thickness_mm, gap_mm + PLATE.thickness_mm), CLAMP["bolt_mm"])
    view.dims(
        "top",
        *(
            (x, gap_mm + PLATE.thickness_mm)
            for x in (0, *(hole.x_mm for hole in PLATE.holes), PLATE.length_mm)
        ),
    )
    view.balloon(1, (0, -5))
    view.balloon(3, *((hole.x_mm, -35) for hole in PLATE.holes))
    return view


def _links() -> View:
    view, beam = (
        View("AT ANY CROSSBEAM, ALONG THE BRIDGE", projection.FRONT, text_mm=style.NOTE_MM),
        crossbeam(70, 2),
    )
    (y_mm, z_mm), (near, far) = beam.pin_mm, LINK.holes
    turned: list[list[float]] = [
        [0, 0, 1, -BEAM["gap_mm"] / 2 - beam.angle.thickness_mm],
        [1, 0, 0, y_mm - near.x_mm],
        [0, 1, 0, z_mm - near.gauge_mm],
    ]
    view.crop((y_mm - 160, -150), (y_mm + 600, 150))
    view.rod(beam.suspender_line(1), beam.suspender.diameter_mm, "BAR")
    _tie(view, (y_mm + far.x_mm - near.x_mm, z_mm))
    view.show([*beam.bodies, Body("link", Material.STEEL, solids.transformed(LINK.solid, turned))])
    view.label("Part 2, one each side of the crossbeam", (y_mm + 45, z_mm - LINK.width_mm / 2))
    view.label("Part 4, in place of the suspender's pin", (y_mm, z_mm))
    view.balloon(4, (y_mm + far.x_mm - near.x_mm, z_mm))
    view.label("Crossbeam", (y_mm - 130, 0))
    return view


def draw_end(sheet: Sheet, anchor: WindguyAnchor) -> None:
    views, parts = sheet.area.main.rows(126, 143, gap=2)
    top, bottom = views.rows(1.6, 1, gap=1)
    rooms = [parts]
    if isinstance(anchor, WindguyDrum):
        cage, rods = views.columns(1.4, 1)
        sheet.views(cage, [[drum_views.windguy_section(anchor)]])
        sheet.views(rods, [[drum_views.plan(anchor.drum)]])
    elif isinstance(anchor, WindguyBlock):
        sheet.views(top, [[_cage(anchor)]])
        sheet.views(bottom, [[_eye(anchor)]])
        rooms = sheet.flow(
            rooms, [parts_table(fork_parts(), {"Pin": ([[_pin()]], 22)}, tall=1.3, sketch_mm=170)]
        )
    add_slot(sheet, "parts", rooms)
    add_slot(
        sheet,
        "totals",
        sheet.flow([sheet.area.side], [notes("windguy_end", text_mm=style.TEXT_MM, anchor=anchor)]),
    )


def _pin() -> View:
    view = part_views.sketch_view()
    view.rod(PIN.centre_line, PIN.diameter_mm, "BAR")
    view.dims("top", *((x, PIN.diameter_mm / 2) for x, _ in PIN.centre_line))
    view.dims("right", *((PIN.length_mm, y) for y in about(0, PIN.diameter_mm)), text="Ø<>")
    return view


def _cage(block: WindguyBlock) -> View:
    view, (bars, links) = View("FLATS AND CAGE, PLAN", projection.plan()), block.bars
    view.geometry(view.shadow([block.holder]).boundary, "PHANTOM")
    for placed in (links, bars):
        draw_bars(view, placed)
    view.show(block.steel)
    half_mm, face_mm = ANCHORAGE["gap_mm"] / 2, ANCHORAGE["standing_mm"]
    view.dims(
        "top", (0, half_mm), (face_mm, half_mm), (face_mm + EMBEDDED_MM, half_mm), text=["<>", "<> cast in"]
    )
    view.dims("left", *((-ANCHORAGE["end_mm"], y) for y in (-half_mm, half_mm)))
    view.balloon(1, (150, -half_mm - FLAT.thickness_mm))
    view.balloon(2, (0, -PIN.length_mm / 2))
    call_bars(view, bars, *((x, bars.lines[0][0][1]) for x in (800, 1200)))
    call_bars(view, links, *((links.lines[-2][0][0], y) for y in (-120, 120)))
    return view


def _eye(anchor: WindguyAnchor) -> View:
    view, z_mm, size_mm = View("THE CABLE'S END"), anchor.cable_mm, anchor.rope.diameter_mm
    view.rod([(anchor.path[-1][0] - 200, 0, z_mm), *anchor.path], size_mm)
    view.rod([(0, 0, z_mm)], PIN.diameter_mm, "BAR")
    _thimble(view, (0, z_mm), 1.5 * size_mm - 4, -1)
    for x_mm in anchor.grips_mm:
        view.rod([(x_mm, z) for z in about(z_mm - size_mm / 2, 4 * size_mm)], size_mm, "BAR")
    ends = (0, *anchor.grips_mm, anchor.grips_mm[-1] - BACKSTAY["tail_mm"])
    view.dims("bottom", *((x_mm, z_mm - 2.5 * size_mm) for x_mm in ends))
    view.balloon(5, *((x_mm, z_mm + 1.5 * size_mm) for x_mm in anchor.grips_mm))
    view.balloon(4, (-60, z_mm + 0.8 * size_mm))
    view.label("Windguy Ø{{ windguy_cable_mm }}", (anchor.path[-1][0] - 150, z_mm + size_mm / 2))
    return view
