"""TS1 and TS2: one bank's tower and landing."""

import math

from trailbridge.compose.slots import add_slot
from trailbridge.core.solids import Point3, about
from trailbridge.drafting import projection
from trailbridge.drafting.sheet import Sheet
from trailbridge.drafting.view import View
from trailbridge.standards.suspended.sheets.anchor_views import level_field
from trailbridge.standards.suspended.sheets.common import river_and_hill
from trailbridge.standards.suspended.site import hillward
from trailbridge.standards.taplejung.design import Bank
from trailbridge.standards.taplejung.sheets import model
from trailbridge.standards.taplejung.sheets.common import AXIS, at, earth, notes, over_saddle, view_of
from trailbridge.standards.taplejung.tower import POCKET_MM, TOP_MM

_AROUND_MM = 700
_COURSES = {
    "slab": "Slab: {{ head_drawing }}",
    "head": "In mortar 1:4",
    "shaft": "Dry stone",
    "footing": "In mortar 1:6",
}


def draw(sheet: Sheet, bank: Bank) -> None:
    sheet.views(
        sheet.area.main, [[_section(bank), _front(bank)], [_plan(bank), None]], scales=(25, 50, 100, 200, 250)
    )
    picture, words = sheet.area.side.rows(1, 1.05, gap=1)
    sheet.views(picture, [[_isometric(bank)]], scales=(50, 100, 200, 250, 400))
    add_slot(sheet, "schedules", sheet.flow([words], [notes("tower", tower=bank.tower)]))
    sheet.tuck_legend()


def _section(bank: Bank) -> View:
    tower, (river, hill) = bank.tower, river_and_hill(bank.side)
    view = view_of("SECTION A-A", projection.side(hillward(bank.side)))
    foot, extent = tower.foundation_mm, (tower.edge_mm - _AROUND_MM, tower.heel_mm + _AROUND_MM)
    view.crop(*at([(extent[0], foot - 300), (max(extent[1], 1400), 1e5)]))
    with view.site():
        view.cut(earth(bank), AXIS, beyond=False)
    view.cut([*tower.bodies, *model.posts(tower)], AXIS)
    cable = over_saddle(bank, 1100)
    view.rod(at(cable), tower.ropes.diameter_mm)
    view.line(at([(0, foot - 100), (0, tower.height_mm + 250)]), "CENTRE")
    view.dims(
        "bottom", *at([(x, foot) for x in (tower.edge_mm, tower.toe_mm, 0, tower.heel_mm)]), overall=True
    )
    view.dims("top", *at([(x, tower.top_mm) for x in about(0, TOP_MM)]))
    joints = [(tower.faces_mm(z)[1], z) for _, _, low, high in tower.courses for z in (low, high)]
    view.dims(hill, *at([*joints, (0, tower.height_mm)]))
    view.dims(river, *at([(tower.edge_mm, foot), (tower.edge_mm, 0), (0, tower.height_mm)]))
    for name, place in (
        ("saddle", (0, tower.height_mm)),
        ("ground", (tower.toe_mm - 500, 0)),
        ("footing", (tower.heel_mm, foot)),
    ):
        view.level(at([place])[0], level_field(name))
    for name, _, low, high in tower.courses:
        view.label(_COURSES[name], *at([(x, (low + high) / 2) for x in (-300, 300)]), inside=True)
    view.label("Forestay, to the river", *at(cable[:1]))
    view.label(f"Backstay, {math.degrees(bank.stays.true.backstay_rad):.0f}°", *at(cable[-1:]))
    return view


def _front(bank: Bank) -> View:
    tower, view = bank.tower, view_of("FRONT, FROM THE RIVER", projection.FRONT)
    view.show([*tower.bodies, *model.posts(tower)])

    def across(width_mm: float, z_mm: float) -> list[Point3]:
        return [(0, y, z_mm) for y in about(0, width_mm)]

    cables = across(2 * tower.walkway.hanger_y_mm, tower.height_mm + tower.ropes.diameter_mm / 2)
    for each in cables:
        view.rod([each], tower.ropes.diameter_mm)
    view.line([(0, 0, tower.foundation_mm - 100), (0, 0, tower.height_mm + 150)], "CENTRE")
    view.dims("top", *cables)
    view.dims("top", *across(tower.saddle_width_mm, tower.top_mm), *across(tower.width_mm, tower.top_mm))
    view.dims(
        "bottom",
        *across(tower.walkway.seat_width_mm, tower.walkway.support_top_mm),
        *across(tower.width_mm, tower.foundation_mm),
        overall=True,
    )
    post = model.post_mm(tower)
    view.label("Fence post: {{ head_drawing }}", *((0, y, 800) for y in about(0, 2 * post[1])))
    view.label(f"Seat, {-tower.walkway.support_top_mm:g} deep", (0, 150, tower.walkway.support_top_mm))
    return view


def _plan(bank: Bank) -> View:
    tower, (river, hill) = bank.tower, river_and_hill(bank.side)
    view, half = view_of("PLAN", projection.plan(hillward(bank.side))), tower.width_mm / 2
    view.show([*tower.bodies, *model.posts(tower)])
    for y in about(0, 2 * tower.walkway.hanger_y_mm):
        view.line([(x, y, 0) for x in (-1400, tower.heel_mm + 300)], "CABLE")
    view.line([(tower.edge_mm - 300, 0, 0), (tower.heel_mm + 300, 0, 0)], "CENTRE")
    x, y = model.post_mm(tower)
    places = (tower.edge_mm, tower.edge_mm + POCKET_MM, tower.toe_mm, *about(0, TOP_MM), tower.heel_mm)
    view.dims("bottom", *((each, -half, 0) for each in places))
    view.dims(river, (x, -y, 0), (x, y, 0), text="Posts <>")
    view.dims(hill, (tower.heel_mm, -half, 0), (tower.heel_mm, 0, 0), (tower.heel_mm, half, 0))
    for each in ((x, y_mm, 0) for y_mm, _ in tower.walkway.stringers):
        view.rod([each], 12, "BAR")
    view.label("Landing, in mortar 1:6", (tower.toe_mm - 500, half - 400, 0), inside=True)
    view.section_mark("A", AXIS, "top")
    view.pointer("FLOW", (tower.edge_mm - 400, half - 500, 0), "top")
    return view


def _isometric(bank: Bank) -> View:
    tower, view = bank.tower, view_of("ISOMETRIC", projection.isometric(hillward(bank.side)))
    bodies = [*tower.bodies, *model.posts(tower)]
    view.show(bodies)
    line = over_saddle(bank, 1200)
    view.buried(
        (at(line, y) for y in about(0, 2 * tower.walkway.hanger_y_mm)),
        tower.ropes.diameter_mm,
        bodies,
        dashed=False,
    )
    view.label("Landing", (tower.toe_mm - 600, -tower.width_mm / 2 + 400, 0), inside=True)
    view.label("Saddle", (0, -tower.saddle_width_mm / 2, tower.top_mm + 150), inside=True)
    return view
