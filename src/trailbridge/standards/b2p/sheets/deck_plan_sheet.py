"""W21 and W41: the deck from above at both ends, from the side, and in isometric."""

import shapely

from trailbridge.compose.slots import add_slot
from trailbridge.core.solids import about
from trailbridge.drafting import projection, style
from trailbridge.drafting.sheet import Sheet
from trailbridge.drafting.view import View
from trailbridge.standards.b2p.data import TIMBER
from trailbridge.standards.b2p.deck import ROWS, Deck
from trailbridge.standards.b2p.fixings import HOLE_Y_MM
from trailbridge.standards.b2p.sheets.deck_model import Stretch, draw_pictorial
from trailbridge.standards.b2p.sheets.wording import notes, rope_name
from trailbridge.standards.b2p.tower import HANDRAIL_Y_MM
from trailbridge.standards.suspended.data import HANDRAIL_MM

_SHOWN_MM = 4200
_MESH_MM = 100  # as it is drawn


def draw(sheet: Sheet, deck: Deck, for_this_bridge: bool) -> None:
    """A blank drawing shows a right end by way of example."""
    plans, middle = sheet.area.upper.rows(86, 120, gap=1)
    ends = (Stretch(deck, (0, _SHOWN_MM)), Stretch(deck, (deck.length_mm - _SHOWN_MM + 200, deck.length_mm)))
    titles = ("PLAN, AT THE LEFT BANK", "PLAN, AT THE RIGHT BANK" + ": AN EXAMPLE" * (not for_this_bridge))
    for room, title, stretch in zip(plans.columns(197, 186, gap=1), titles, ends, strict=True):
        sheet.views(room, [[_plan(title, stretch)]], scales=(25, 50))
    side, picture = middle.columns(215, 168, gap=1)
    sheet.views(side, [[_elevation(Stretch(deck, (0, 3250)))]], scales=(20, 25, 50))
    sheet.views(picture, [[_isometric(Stretch(deck, (0, 1700)))]], scales=(25, 50))
    words, schedule = sheet.area.lower.columns(1.15, 1)
    sheet.flow([words], [notes("deck_plan", decking=deck.decking)])
    add_slot(sheet, "schedules", [schedule])


def _plan(title: str, stretch: Stretch) -> View:
    view, (x0, x1), half_mm = (
        View(title, projection.plan(), text_mm=style.NOTE_MM),
        stretch.x_mm,
        TIMBER["crossbeam_mm"] / 2,
    )
    at_left = x0 == 0
    view.crop((x0 + (-10 if at_left else 10), -half_mm - 100), (x1 + (-10 if at_left else 10), half_mm + 100))
    view.show([*stretch.planks, *stretch.undrilled])
    for line in stretch.cables("handrail"):
        view.line(line, "CABLE")
    for y_mm in stretch.cables_y_mm:
        view.line([(x, y_mm) for x in ((x0 + 900, x1) if at_left else (x0, x1 - 900))], "HIDDEN")
    for x_mm in stretch.stations_mm:
        for y_mm in about(0, 2 * HOLE_Y_MM):
            view.rod([(x_mm, y_mm, 0)], 0)
    end_mm = x0 if at_left else x1
    view.dims("bottom", (end_mm, -TIMBER["width_mm"] / 2), *((x, -half_mm) for x in stretch.stations_mm))
    edges = sorted({y for row in range(ROWS) for y in stretch.row_y_mm(row)})
    view.dims("left" if at_left else "right", *((end_mm, y) for y in edges), overall=True)
    for row, joints in enumerate(stretch.deck.joints_mm):
        start, end = joints[:2] if at_left else joints[-2:]
        view.note(
            f"{end - start} long", (end_mm + (300 if at_left else -300), sum(stretch.row_y_mm(row)) / 2)
        )
        for x_mm in (each for each in joints[1:-1] if x0 < each < x1):
            view.line([(x_mm, y) for y in stretch.row_y_mm(row)], "CUT")
    if at_left:
        view.label("Handrail cable", *((x, HANDRAIL_Y_MM) for x in (1500, 2500)))
        view.label("Walkway cables, under the deck", *((x, stretch.cables_y_mm[-1]) for x in (3500, 2500)))
        view.label("Crossbeam", *((x + 50, half_mm - 130) for x in stretch.stations_mm[2:]))
    return view


def _elevation(stretch: Stretch) -> View:
    view, cables = View("SIDE, AT THE LEFT BANK, LAID LEVEL", text_mm=style.NOTE_MM), stretch.decking.cables
    (_, x1), stations = stretch.x_mm, stretch.stations_mm
    view.crop((-300, -100), (x1 - 10, 2000))
    view.show([*stretch.planks, *stretch.undrilled])
    for group in cables.main:
        _, _, z_mm = stretch.cables(group.role)[0][0]
        view.rod([(-300, z_mm), (x1, z_mm)], group.rope.diameter_mm)
        view.label(
            f"{group.count} {group.role} cables {rope_name(group.role)}",
            *((x, z_mm) for x in (500, 1500, 2500)),
        )
    for x_mm in stations:
        view.line(
            [(x_mm, 0, z) for z in (stretch.rope_mm, HANDRAIL_MM + cables.handrail.rope.diameter_mm + 8)],
            "BAR",
        )
    bay = shapely.box(stations[-2], stretch.top_mm, x1, HANDRAIL_MM)
    mesh = [[(x, 0), (x + way * 1200, 1200)] for x in range(0, 5000, _MESH_MM) for way in (-1, 1)]
    view.geometry(shapely.MultiLineString(mesh).intersection(bay), "HATCH")
    view.dims("bottom", (0, stretch.seat_mm), *((x, stretch.rope_mm) for x in stations))
    view.dims("left", (-300, 0), (-300, HANDRAIL_MM))
    view.label("Fence, in every bay", (stations[-2] + 50, 650), (stations[-2] + 50, 850))
    view.label("Suspender", (stations[1], 600), (stations[0], 600))
    return view


def _isometric(stretch: Stretch) -> View:
    view = View("ISOMETRIC, WITHOUT THE FENCE", projection.isometric(), text_mm=style.NOTE_MM)
    draw_pictorial(view, stretch, [*stretch.undrilled, *stretch.planks])
    view.label("Planks", (400, 200, stretch.top_mm), (600, 0, stretch.top_mm), inside=True)
    view.label(
        "Crossbeam", *((x, -TIMBER["crossbeam_mm"] / 2, stretch.rope_mm + 30) for x in stretch.stations_mm)
    )
    view.label("Handrail cable", *((x, HANDRAIL_Y_MM, HANDRAIL_MM + 13) for x in (500, 1500)))
    return view
