"""WS2, WS3 and WH3: the walkway, and how it meets a landing."""

import shapely

from trailbridge.compose.slots import add_slot
from trailbridge.core.solids import Body, Material, about, box
from trailbridge.drafting import projection
from trailbridge.drafting.fasteners import bolt
from trailbridge.drafting.sheet import Sheet
from trailbridge.drafting.view import View
from trailbridge.standards.taplejung.data import TOWER, WALKWAY
from trailbridge.standards.taplejung.deck import Deck
from trailbridge.standards.taplejung.sheets import model
from trailbridge.standards.taplejung.sheets.common import notes, view_of
from trailbridge.standards.taplejung.sheets.connector_sheet import draw_eye_bolt
from trailbridge.standards.taplejung.tower import POCKET_MM, POST_MM, STRINGER_BOLT_MM
from trailbridge.standards.taplejung.walkway import (
    EYE_BOLT_MM,
    PLANK_MM,
    PLANK_WIDTH_MM,
    STRINGER_MM,
    WIRES_MM,
    Walkway,
)

_SEAT_MM, _LAP_MM = TOWER["seat_mm"], WALKWAY["lap_mm"]
_PANELS = 3
_STUB_MM = 150  # of a suspender


def draw(sheet: Sheet, deck: Deck) -> None:
    left, right = sheet.area.upper.columns(155, 230, gap=1)
    sheet.views(left, [[_across(deck.walkway)]], scales=(10, 20))
    sheet.views(right, [[_side(deck)], [_plan(deck)]], scales=(20, 25, 50))
    lap, words = sheet.area.lower.columns(1, 1.5)
    sheet.views(lap, [[_lap(deck.walkway)]], scales=(10, 20))
    add_slot(sheet, "schedules", sheet.flow([words], [notes("walkway", deck=deck)]))
    sheet.tuck_legend()


def _across(walkway: Walkway) -> View:
    view, half, top = view_of("CROSS-SECTION", projection.FRONT), walkway.width_mm / 2, walkway.lip_top_mm
    timber = [*model.stringers(walkway, (-200, 200)), *model.planks(walkway, [0])]
    view.cut([*timber, *model.support(walkway)], (-60, 0, 0))
    for y, _ in walkway.stringers:
        bolt(view, (y, 0), (y, -walkway.clamped_mm), walkway.bolt_mm, (35, 0))
    hangers = about(0, 2 * walkway.hanger_y_mm)
    for y in hangers:
        draw_eye_bolt(view, (y, top), walkway.flat_mm)
        view.rod([(y, top + EYE_BOLT_MM), (y, top + EYE_BOLT_MM + _STUB_MM)], 8, "BAR")
    wire_y = walkway.hanger_y_mm if walkway.is_hybrid else half - 3
    for place in ((side * wire_y, z) for side in (-1, 1) for z in WIRES_MM):
        view.rod([place], 6, "BAR")
    view.dims("top", *((y, top + EYE_BOLT_MM + _STUB_MM) for y in hangers), text="Suspenders and cables <>")
    view.dims(
        "bottom",
        *((y + side * b / 2, -walkway.depth_mm) for y, b in walkway.stringers for side in (-1, 1)),
        overall=True,
    )
    view.dims("right", *((hangers[1] + 20, z) for z in (walkway.support_top_mm, -PLANK_MM, 0, top)))
    view.label(f"Plank {PLANK_MM} × {PLANK_WIDTH_MM}", (half / 2, 0))
    view.label("Clamping bolt", *((y, 10) for y, _ in walkway.stringers))
    view.label(
        f"Cross {'angle' if walkway.is_hybrid else 'flat'}: {walkway.support_drawing}",
        (-half / 2, -walkway.depth_mm),
    )
    view.label(
        f"{len(WIRES_MM)} fence wires Ø4, at 150, {'through' if walkway.is_hybrid else 'tied to'} the holes",
        (-wire_y, WIRES_MM[3]),
    )
    view.label("Eye bolt: S1", (hangers[0] + 5, top + 40))
    view.label("Suspender: HANG", (hangers[1] - 4, top + EYE_BOLT_MM + _STUB_MM / 2))
    return view


def _supports_mm(deck: Deck) -> list[float]:
    return [1000 * deck.panel_m * n for n in range(1, _PANELS + 1)]


def _planks_mm(deck: Deck, panels: float) -> list[float]:
    return [
        1000 * deck.panel_m * n / deck.planks_in_a_panel
        for n in range(-1, round(panels * deck.planks_in_a_panel) + 1)
    ]


def _landing(walkway: Walkway) -> Body:
    half, depth = walkway.width_mm / 2, POST_MM - WALKWAY["fence_mm"] + 50
    seat = box((-POCKET_MM, 1), about(0, walkway.seat_width_mm), (walkway.support_top_mm, 1))
    return Body(
        "landing",
        Material.MASONRY_1_6,
        box((-_SEAT_MM - 150, 0), (-half - 160, half + 160), (-depth, 0)) - seat,
    )


def _side(deck: Deck) -> View:
    walkway, supports = deck.walkway, _supports_mm(deck)
    view, end, top = view_of("AT THE LEFT LANDING, CUT ON A STRINGER"), supports[-1] + 250, walkway.lip_top_mm
    steel = [each for x in supports for each in model.support(walkway, x)]
    timber = [*model.stringers(walkway, (-_SEAT_MM, end)), *model.planks(walkway, _planks_mm(deck, _PANELS))]
    view.cut([_landing(walkway), *timber, *steel], (0, walkway.stringers[0][0], 0))
    post, hung = -_SEAT_MM / 2, [x + model.hanger_x_mm(walkway) for x in supports]
    view.geometry(shapely.box(post - 25, 0, post + 25, top).boundary, "SEEN")
    view.line(
        [(post - 25, 0), (post - 25, top - POST_MM), (post + 25, top - POST_MM), (post + 25, 0)], "HIDDEN"
    )
    view.rod([(post, 45), (post, 15 - STRINGER_BOLT_MM)], 12, "BAR")
    for z in WIRES_MM:
        view.line([(post, z), (end, z)], "FINE")
    for n, x in enumerate(hung, 1):
        view.rod([(x, top), (x, top + EYE_BOLT_MM + 50)], 8, "BAR")
        view.note(f"H{n}", (x, top + EYE_BOLT_MM + 50))
    view.dims(
        "bottom",
        (-_SEAT_MM, top - POST_MM - 50),
        (0, top - POST_MM - 50),
        *((x, -walkway.depth_mm) for x in supports),
    )
    view.dims("left", (post - 25, top - POST_MM), (-_SEAT_MM - 150, 0), (post - 25, top))
    view.label("Stringer's bolt, head down in the mortar: {{ head_drawing }}", (post + 6, -250))
    view.label("Fence post", (post + 25, top - 50))
    return view


def _plan(deck: Deck) -> View:
    walkway, supports = deck.walkway, _supports_mm(deck)
    view, planks = view_of("PLAN, WITH THE FIRST PLANKS ONLY", projection.plan()), _planks_mm(deck, 0.5)
    steel = [each for x in supports for each in model.support(walkway, x)]
    view.show(
        [
            _landing(walkway),
            *steel,
            *model.stringers(walkway, (-_SEAT_MM, supports[-1] + 250)),
            *model.planks(walkway, planks),
        ]
    )
    for n, (y, width) in enumerate(walkway.stringers):
        x = supports[n]
        for end, layer in zip(about(x, _LAP_MM), ("SEEN", "HIDDEN"), strict=True):
            view.line([(end, each) for each in about(y, width)], layer)
        words = f"{STRINGER_MM} × {width:g}, lapped at H{n + 1}, H{n + 4}…"
        view.label(words, (x + _LAP_MM / 2 + 60, y + width / 2), (x - _LAP_MM / 2 - 60, y - width / 2))
        for each in supports:
            view.rod([(each, y)], walkway.bolt_mm, "BAR")
    view.dims("bottom", *((x, -walkway.width_mm / 2) for x in planks[-2:]), text="Planks at <>")
    view.pointer("FLOW", (supports[-1] + 450, 0), "top")
    return view


def _lap(walkway: Walkway) -> View:
    view, foot, (left, right) = view_of("A STRINGER'S LAP"), walkway.support_top_mm, about(0, _LAP_MM)
    middle, y = foot + STRINGER_MM / 2, walkway.stringers[0][0]
    whole = shapely.box(-300, foot, 300, -PLANK_MM)
    first = shapely.box(-300, foot, right, middle).union(shapely.box(-300, foot, left, -PLANK_MM))
    for each in (first, whole.difference(first)):
        view.area(each, Material.TIMBER)
    view.cut([*model.planks(walkway, [0]), *model.support(walkway)], (0, y, 0), beyond=False)
    bolt(view, (0, 0), (0, -walkway.clamped_mm), walkway.bolt_mm, (35, 0))
    ties = about(0, _LAP_MM - 80)
    for x in ties:
        bolt(view, (x, -PLANK_MM), (x, foot), 8)
    view.dims("bottom", *((x, foot) for x in (left, *ties, right)), overall=True)
    view.label("Lap bolts: let their heads into the planks", (ties[1], 8 - PLANK_MM))
    view.dims("right", *((300, z) for z in (foot, middle, -PLANK_MM)))
    view.label("Tar the faces", (-60, middle))
    return view
