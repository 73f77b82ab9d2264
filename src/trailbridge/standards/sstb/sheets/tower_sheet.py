"""20Dcon70 and 20Dcon106: the tower's limbs, RCC cores and beam, and its saddles."""

from trailbridge.compose.slots import add_slot
from trailbridge.core import solids
from trailbridge.core.solids import Body, Material, about
from trailbridge.drafting import projection, style
from trailbridge.drafting.sheet import Sheet
from trailbridge.drafting.view import View
from trailbridge.standards.sstb import saddles
from trailbridge.standards.sstb.sheets.wording import call_bars, notes
from trailbridge.standards.sstb.tower import (
    BACK_MM,
    BASE_TOP_MM,
    BEAM_Z_MM,
    MASONRY,
    PATH_MM,
    PLATE_MM,
    RADIUS_MM,
    RCC,
    SPRINGING_MM,
    TowerHead,
)
from trailbridge.standards.suspended.data import HANDRAIL_MM
from trailbridge.standards.suspended.sheets.common import draw_bars

_SHOWN_FROM_MM = BEAM_Z_MM[0] - 120
_FRONT_MM = -MASONRY["front_mm"]


def draw(sheet: Sheet, head: TowerHead, cables: int) -> None:
    outside, sections = sheet.area.upper.columns(228, 154, gap=2)
    sheet.views(outside, [[_front(head, cables), _side(head)], [_plan(head, cables), _sill(head, cables)]])
    across, lower = sections.rows(1, 1)
    core, picture = lower.columns(78, 75, gap=1)
    for room, view in (
        (across, _across(head, cables)),
        (core, _core(head)),
        (picture, _isometric(head, cables)),
    ):
        sheet.views(room, [[view]], scales=(25, 50))
    detail, words, schedule = sheet.area.lower.columns(62, 112, 88)
    sheet.views(detail, [[_core_plan(head)]])
    sheet.flow([words], [notes("tower", cover=RCC.count("cover_mm"), path=PATH_MM)])
    add_slot(sheet, "schedules", sheet.flow([schedule], [sheet.legend()]))


def _isometric(head: TowerHead, cables: int) -> View:
    view = View("ISOMETRIC", projection.isometric(), text_mm=style.NOTE_MM)
    masonry = [
        Body(each.name, each.material, each.solid.trim_by_plane((0, 0, 1), _SHOWN_FROM_MM))
        for each in _bodies(head)
    ]
    view.show([*masonry, *saddles.placed_saddles(head, walkway_cables=cables)])
    view.label("Hump", (-350, head.outer_mm - 120, SPRINGING_MM + 350), inside=True)
    view.label("Limb", (0, -head.outer_mm, 250), inside=True)
    view.label("Beam", (0, -head.outer_mm, sum(BEAM_Z_MM) / 2), inside=True)
    view.label("Sill", (-250, 50, -75), inside=True)
    view.label("River side", (_FRONT_MM, 0, BASE_TOP_MM - 250), inside=True)
    return view


def _bodies(head: TowerHead) -> list[Body]:
    """The head on the top of its base, which the anchor drawing carries on down."""
    frame, limbs = head.bodies
    base = solids.box((_FRONT_MM, BACK_MM), about(0, 2 * head.outer_mm), (2 * _SHOWN_FROM_MM, BASE_TOP_MM))
    return [frame, Body("masonry", Material.MASONRY_1_4, base - frame.solid + limbs.solid)]


def _upright(title: str, camera: projection.Camera) -> View:
    view = View(title, camera)
    view.crop((-9000, _SHOWN_FROM_MM), (9000, 9000))
    return view


def _front(head: TowerHead, cables: int) -> View:
    view = _upright("FRONT, FROM THE RIVER", projection.FRONT)
    view.show([*_bodies(head), *saddles.placed_saddles(head, walkway_cables=cables)], hidden=[head.bodies[0]])
    view.line([(0, _SHOWN_FROM_MM), (0, 100)], "CENTRE")
    view.dims("bottom", *((y, _SHOWN_FROM_MM) for y in about(0, 2 * head.outer_mm)))
    crowns = [(side * head.handrail_y_mm, HANDRAIL_MM) for side in (-1, 1)]
    view.dims("top", *crowns, *((side * head.outer_mm, HANDRAIL_MM - PLATE_MM) for side in (-1, 1)))
    view.dim((-head.walkway_y_mm, 40), (head.walkway_y_mm, 40), 5)
    view.dims("left", (-head.outer_mm, BASE_TOP_MM), (-head.walkway_y_mm, 0), crowns[0])
    view.label("Handrail saddle, parts 1 to 3", *crowns)
    view.label(
        f"Walkway saddle, parts {'2, 3, 10' if cables == 4 else '1 to 3'}",
        *((side * head.walkway_y_mm, -70) for side in (-1, 1)),
    )
    return view


def _side(head: TowerHead) -> View:
    view = _upright("SIDE", projection.side())
    view.show([*_bodies(head), *saddles.placed_saddles(head, ("handrail",))], hidden=[head.bodies[0]])
    view.line([(0, _SHOWN_FROM_MM), (0, HANDRAIL_MM + 100)], "CENTRE")
    view.dim((0, SPRINGING_MM), solids.arc((0, SPRINGING_MM), RADIUS_MM, 35, 35)[0], text="R<>")
    view.dims(
        "bottom",
        (_FRONT_MM, _SHOWN_FROM_MM),
        *((x, BASE_TOP_MM) for x in about(0, 2 * RADIUS_MM)),
        (BACK_MM, _SHOWN_FROM_MM),
    )
    view.dims(
        "right",
        (BACK_MM, BASE_TOP_MM),
        (RADIUS_MM, SPRINGING_MM),
        (0, HANDRAIL_MM - PLATE_MM),
        (0, HANDRAIL_MM),
    )
    view.label("Hump", (-300, SPRINGING_MM + 150), inside=True)
    return view


def _plan(head: TowerHead, cables: int) -> View:
    view = View("PLAN", projection.FRONT_PLAN)
    view.show(
        [*_bodies(head), *saddles.placed_saddles(head, walkway_cables=cables)],
        hidden=[saddles.spacer_body(head)],
    )
    faces = [(-RADIUS_MM, side * y, 0) for y in (head.inner_mm, head.outer_mm) for side in (-1, 1)]
    view.dims("bottom", *faces)
    view.dims("left", (_FRONT_MM, -head.outer_mm, 0), (0, -head.outer_mm, 0), (BACK_MM, -head.outer_mm, 0))
    view.label("Spacer, part 4", (0, 100, 0), (0, -100, 0))
    view.note("River side", (_FRONT_MM + 130, 0, 0))
    view.section_mark("A", (0, 0, 0), "top")
    view.section_mark("B", (0, -head.walkway_y_mm, 0), "left")
    view.section_mark("C", (0, head.handrail_y_mm, 0), "left")
    return view


def _across(head: TowerHead, cables: int) -> View:
    view = _upright("SECTION A-A", projection.FRONT)
    view.cut(
        [*_bodies(head), *saddles.placed_saddles(head, walkway_cables=cables), saddles.spacer_body(head)],
        (1, 0, 0),
    )
    beam_bars, beam_links, core_bars, core_links = head.bars
    for placed in (beam_links, core_links, beam_bars, core_bars):
        draw_bars(view, placed)
    view.dims("top", *((y, SPRINGING_MM) for y in (head.inner_mm, head.core_outer_mm, head.outer_mm)))
    view.dims("right", *((head.outer_mm, z) for z in (*BEAM_Z_MM, SPRINGING_MM)))
    call_bars(view, beam_bars, *((0, y, beam_bars.lines[1][0][2]) for y in (100, -100)))
    call_bars(view, core_bars, *((0, line[0][1], 700) for line in core_bars.lines))
    call_bars(view, core_links, *((0, side * (head.inner_mm + 110), 300) for side in (-1, 1)))
    view.section_mark("D", (0, 0, 200), "bottom")
    return view


def _sill(head: TowerHead, cables: int) -> View:
    view = _upright("SECTION B-B", projection.side())
    at = (0, -head.walkway_y_mm + 1, 0)
    view.cut(
        [*_bodies(head), *saddles.placed_saddles(head, ("walkway",), cables), saddles.spacer_body(head)],
        at,
        beyond=False,
    )
    beam_bars, beam_links = head.bars[:2]
    draw_bars(view, beam_links)
    draw_bars(view, beam_bars)
    view.line(
        [(-RADIUS_MM, BASE_TOP_MM), (-RADIUS_MM, PATH_MM), (BACK_MM, PATH_MM), (BACK_MM, BASE_TOP_MM)],
        "PHANTOM",
    )
    view.dims("bottom", *((x, BEAM_Z_MM[0]) for x in about(0, RCC["beam_length_mm"])))
    view.dims("right", (RCC["beam_length_mm"] / 2, BEAM_Z_MM[1]), (0, 0), (BACK_MM, PATH_MM))
    call_bars(view, beam_links, *((x, BEAM_Z_MM[0] + RCC["cover_mm"]) for x in (-150, 150)))
    view.label(f"Sill R{RADIUS_MM:g}, cast with the beam", (-200, -100), (200, -100), inside=True)
    view.label("Paving 1:3:6, after the sag is set", (500, PATH_MM), (-400, PATH_MM))
    view.pointer("RIVER", (-150, PATH_MM + 330), "left")
    view.label("Spacer, part 4, on bolt, part 5", (0, saddles.SPACER_TOP_MM))
    return view


def _core(head: TowerHead) -> View:
    view = _upright("SECTION C-C", projection.side())
    view.cut(
        [*_bodies(head), *saddles.placed_saddles(head, ("handrail",))],
        (0, head.handrail_y_mm + 1, 0),
        beyond=False,
    )
    beam_bars, beam_links, core_bars, core_links = head.bars
    for placed in (beam_links, core_links, core_bars, beam_bars):
        draw_bars(view, placed)
    cable = solids.arc((0, SPRINGING_MM), RADIUS_MM + PLATE_MM + 15, 102, 60)
    view.rod([(cable[0][0] - 500, cable[0][1] - 106), *cable, (cable[-1][0] + 400, cable[-1][1] - 231)], 0)
    view.dims("right", (RCC["beam_length_mm"] / 2, BEAM_Z_MM[1]), (0, HANDRAIL_MM))
    view.label("The cable touches the plate only", cable[0])
    call_bars(view, beam_bars, *(line[0] for line in beam_bars.lines))
    return view


def _core_plan(head: TowerHead) -> View:
    view = View("SECTION D-D", projection.plan(), text_mm=2.0)
    view.crop((-RADIUS_MM - 10, head.inner_mm - 10), (RADIUS_MM + 10, head.outer_mm + 10))
    view.cut(_bodies(head), (0, 0, 200), beyond=False)
    core_bars, core_links = head.bars[2:]
    view.rod(core_links.lines[-1], core_links.bar.diameter_mm, "LINK")
    tops = [line[0] for line in core_bars.lines if line[0][1] > 0]
    for top in tops:
        view.rod([top], core_bars.bar.diameter_mm, "BAR")
    view.dims(
        "bottom", *((x, head.inner_mm) for x in (*about(0, 2 * RADIUS_MM), *about(0, RCC["core_length_mm"])))
    )
    view.dims("right", *((RADIUS_MM, y) for y in (head.inner_mm, head.core_outer_mm, head.outer_mm)))
    view.label(f"Mark {saddles.BAR_MARKS[core_bars.name]}: {len(tops)} in each core", *tops)
    return view
