"""CS1 and CS2: the cross support that each pair of suspenders carries."""

from trailbridge.compose.slots import add_slot
from trailbridge.core.solids import about
from trailbridge.drafting import projection
from trailbridge.drafting.sheet import Sheet
from trailbridge.drafting.view import View
from trailbridge.standards.suspended.sheets.steel_tables import parts_table
from trailbridge.standards.taplejung.deck import panel_parts
from trailbridge.standards.taplejung.sheets import model
from trailbridge.standards.taplejung.sheets.common import notes, view_of
from trailbridge.standards.taplejung.walkway import FLAT_MM, LIP_HOLE_MM, LIP_MM, WIRES_MM, Walkway


def draw(sheet: Sheet, walkway: Walkway) -> None:
    top, table = (
        sheet.area.upper.rows(1, 1.15, gap=1) if walkway.is_hybrid else sheet.area.upper.rows(2.2, 1, gap=1)
    )
    made, lip, picture = top.columns(1.7, 1, 1.1, gap=1)
    sheet.views(made, [[_front(walkway), _side(walkway)]], scales=(10, 20, 25))
    sheet.views(lip, [[_lip(walkway)]], scales=(1, 2, 5))
    sheet.views(picture, [[_isometric(walkway)]], scales=(20, 25, 50))
    parts = parts_table(panel_parts(walkway), sketch_mm=300, tall=1.05, title="PARTS OF ONE CROSS SUPPORT")
    totals, words = sheet.area.lower.columns(1, 1.4)
    sheet.flow([table], [parts])
    sheet.flow([words], [notes("support", walkway=walkway)])
    add_slot(sheet, "schedules", [totals])


def _front(walkway: Walkway) -> View:
    view, half, top = view_of("AS MADE", projection.FRONT), walkway.width_mm / 2, walkway.lip_top_mm
    view.show(model.support(walkway))
    foot, hangers = -walkway.depth_mm, about(0, 2 * walkway.hanger_y_mm)
    holes = [(y, foot) for y, _ in walkway.stringers]
    for y, z in holes:
        view.line([(y, z - 25), (y, walkway.support_top_mm + 25)], "CENTRE")
    view.dims("top", *((y, top) for y in hangers), text="<> between the lips' holes")
    view.dims("bottom", *holes)
    view.balloon(1, (half / 2, walkway.support_top_mm))
    if walkway.is_hybrid:
        for y in hangers:
            view.rod([(y, walkway.foot_mm + 20)], walkway.bolt_mm, "BAR")
        view.balloon(3, (hangers[1] - FLAT_MM / 2, top / 2))
        view.balloon(4, (hangers[0], walkway.foot_mm + 20))
    else:
        view.dims("bottom", (-half, foot), (half, foot), text="<> inside")
    return view


def _side(walkway: Walkway) -> View:
    view = view_of("END")
    view.show(model.support(walkway))
    view.dims(
        "right",
        *((FLAT_MM / 2, z) for z in (walkway.foot_mm, WIRES_MM[0], WIRES_MM[-1], walkway.lip_top_mm)),
        overall=True,
    )
    if not walkway.is_hybrid:
        for z in WIRES_MM:
            view.rod([(0, z)], 6, "BAR")
    return view


def _lip(walkway: Walkway) -> View:
    view, top = (
        view_of("LIP", projection.side() if walkway.is_hybrid else projection.FRONT),
        walkway.lip_top_mm,
    )
    hole = model.hanger_x_mm(walkway) if walkway.is_hybrid else walkway.hanger_y_mm
    back = hole - LIP_HOLE_MM
    view.crop((back - 5, top - 35), (back + LIP_MM + 5, top + 10))
    view.show(model.support(walkway))
    view.line([(hole, top + 8), (hole, top - 20)], "CENTRE")
    view.dims("top", (back, top), (hole, top), (back + LIP_MM, top))
    view.dims("right", (back + LIP_MM, top), (back + LIP_MM, top - walkway.flat_mm))
    view.label("Ø11, for the eye bolt", (hole, top - walkway.flat_mm))
    return view


def _isometric(walkway: Walkway) -> View:
    view = view_of("IN PLACE", projection.isometric())
    view.show(
        [
            *model.support(walkway),
            *model.stringers(walkway, (-350, 550)),
            *model.planks(walkway, (0, 165, 330)),
        ]
    )
    view.label("Walkway: {{ walkway_drawing }}", (330, walkway.width_mm / 3, 0), inside=True)
    return view
