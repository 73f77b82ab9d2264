"""AG1 and AR1: one bank's anchor, with its deadman and the cables' loops."""

import math

from trailbridge.compose.slots import add_slot
from trailbridge.core.solids import Point2, about
from trailbridge.drafting import projection
from trailbridge.drafting.sheet import Sheet
from trailbridge.drafting.view import View
from trailbridge.standards.suspended.sheets.anchor_views import level_field
from trailbridge.standards.suspended.sheets.common import call_mark, draw_bars, river_and_hill
from trailbridge.standards.suspended.site import hillward
from trailbridge.standards.taplejung.anchors import MARKS, Anchor
from trailbridge.standards.taplejung.deadman import CAGE_MM, LOOP_MM, SIDE_MM
from trailbridge.standards.taplejung.design import Bank
from trailbridge.standards.taplejung.pinned import Pinned
from trailbridge.standards.taplejung.sheets.common import AXIS, at, earth, notes, view_of

_AROUND_MM = 800


def draw(sheet: Sheet, bank: Bank) -> None:
    main, details = sheet.area.upper.columns(1.15, 1, gap=2)
    sheet.views(main, [[_section(bank)], [_plan(bank)]], scales=(25, 50, 100, 200, 250))
    top, middle = details.rows(1.45, 1, gap=1)
    deadman, picture = top.columns(1, 1, gap=1)
    sheet.views(deadman, [[_deadman(bank)]], scales=(20, 25, 50))
    sheet.views(picture, [[_isometric(bank)]], scales=(50, 100, 200, 250, 400))
    sheet.views(middle, [[_cage(bank.anchor)]], scales=(20, 25, 50, 100))
    schedules, words = sheet.area.lower.columns(1, 1.35)
    sheet.flow([words], [notes("anchor", anchor=bank.anchor, pinned=isinstance(bank.anchor, Pinned))])
    add_slot(sheet, "schedules", [schedules])
    sheet.tuck_legend()


def _grips(anchor: Anchor) -> list[Point2]:
    count, spacing_mm = anchor.deadman.ropes.grips
    return [anchor.along(anchor.throat_mm + n * spacing_mm) for n in range(count)]


def _stay(anchor: Anchor) -> list[Point2]:
    """From the first grip to a little past the last."""
    count, spacing_mm = anchor.deadman.ropes.grips
    return [anchor.along(anchor.throat_mm + each) for each in (0, count * spacing_mm + 400)]


def _lowest_mm(anchor: Anchor) -> float:
    return anchor.extent_mm[1] - (anchor.rod_depth_mm if isinstance(anchor, Pinned) else 0)


def _section(bank: Bank) -> View:
    anchor, (_, hill) = bank.anchor, river_and_hill(bank.side)
    view, size = (
        view_of("SECTION A-A", projection.side(hillward(bank.side))),
        anchor.deadman.ropes.diameter_mm,
    )
    (front, base, back, top), (x, z), stay = anchor.extent_mm, anchor.deadman.centre, _stay(anchor)
    ahead_mm = min(front - _AROUND_MM, stay[1][0] - 100)
    view.crop(*at([(ahead_mm, _lowest_mm(anchor) - 300), (back + _AROUND_MM + 300, 1e5)]))
    with view.site():
        view.cut(earth(bank), AXIS, beyond=False)
    view.cut(anchor.bodies, AXIS, beyond=False)
    for line in (anchor.loop, stay):
        view.rod(at(line), size)
    _draw_grips(view, anchor)
    view.dims("bottom", *at((each, base) for each in (front, x - SIDE_MM / 2, x, back)), overall=True)
    heights = (_lowest_mm(anchor), base, z + SIDE_MM / 2, anchor.stay.ground_mm, top)
    view.dims(hill, *at((back, each) for each in heights), overall=True)
    view.level((back - 100, 0, top), level_field("top"))
    view.level((front, 0, base), level_field("base"))
    view.level((front - _AROUND_MM + 150, 0, anchor.stay.ground_mm), level_field("anchor_ground"))
    view.label(
        f"{anchor.deadman.ropes.count} cables Ø{{{{ main_cable_mm }}}}, up to the saddle "
        f"at {math.degrees(anchor.stay.angle_rad):.0f}°",
        *at(stay[1:]),
    )
    view.label(
        f"{{{{ grips.main }}}}; the first {anchor.throat_mm} from the deadman's centre", *at(_grips(anchor))
    )
    view.label(f"Deadman: its centre {x:g} behind the saddle's", (x, 0, z), inside=True)
    if isinstance(anchor, Pinned):
        *_, rods = anchor.bars()
        draw_bars(view, rods)
        words = f"Mark {MARKS[rods.name]}: {len(rods.lines)} Ø{rods.bar.diameter_mm}, "
        words += f"grouted in Ø{anchor.drill_mm} holes"
        view.label(words, *((rods.lines[n][0][0], 0, base - anchor.rod_depth_mm / 2) for n in (0, -1)))
    return view


def _draw_grips(view: View, anchor: Anchor) -> None:
    size, angle = anchor.deadman.ropes.diameter_mm, anchor.stay.angle_rad
    dx, dz = (2.2 * size * each for each in (math.sin(angle), math.cos(angle)))
    for x, z in _grips(anchor):
        view.rod(at([(x - dx, z - dz), (x + dx, z + dz)]), size, "BAR")


def _plan(bank: Bank) -> View:
    anchor, (river, hill) = bank.anchor, river_and_hill(bank.side)
    view, deadman = view_of("PLAN", projection.plan(hillward(bank.side))), anchor.deadman
    (front, _, back, _), half, end = anchor.extent_mm, deadman.length_mm / 2, _stay(anchor)[1][0]
    view.show(anchor.bodies, hidden=[deadman.body])
    view.buried(_cables(anchor), deadman.ropes.diameter_mm, anchor.bodies)
    view.line([(min(end, front) - 200, 0, 0), (back + 200, 0, 0)], "CENTRE")
    view.dims(hill, *((back, y, 0) for y in (-half, 0, half)), overall=True)
    view.dims(river, *((end, y, 0) for y in about(0, 2 * deadman.cable_y_mm)))
    if isinstance(anchor, Pinned):
        *_, rods = anchor.bars()
        for line in rods.lines:
            view.rod(line[:1], rods.bar.diameter_mm, "BAR")
        view.dims("bottom", *(rods.lines[n][0] for n in (0, -1)), text="Rods <>")
    view.section_mark("A", AXIS, "top")
    view.pointer("FLOW", (min(end, front) - 300, half - 300, 0), "top")
    return view


def _cables(anchor: Anchor) -> list[list[tuple[float, float, float]]]:
    places = (side * y for side in (-1, 1) for y in anchor.deadman.loops_y_mm)
    return [at([_stay(anchor)[1], *anchor.loop], y) for y in places]


def _deadman(bank: Bank) -> View:
    anchor, view = bank.anchor, view_of("DEADMAN", projection.side(hillward(bank.side)))
    deadman, (x, z), (bars, links, *rods) = anchor.deadman, anchor.deadman.centre, anchor.bars()
    view.crop(
        *at([(x - SIDE_MM / 2 - 120, z - SIDE_MM / 2 - 60), (x + SIDE_MM / 2 + 10, z + SIDE_MM / 2 + 120)])
    )
    view.cut([deadman.body], AXIS, beyond=False)
    view.rod(at(anchor.loop), deadman.ropes.diameter_mm)
    for placed in (bars, links, *rods):
        draw_bars(view, placed)
    view.dims(
        "bottom",
        *at((x + side * each / 2, z - SIDE_MM / 2) for each in (SIDE_MM, CAGE_MM) for side in (-1, 1)),
    )
    view.dims(river_and_hill(bank.side)[1], *at((x + SIDE_MM / 2, each) for each in about(z, SIDE_MM)))
    view.label(f"Loop R{LOOP_MM:g}, in Ø{deadman.hose_mm} hose", *at(anchor.loop[3:8:2]))
    call_mark(view, MARKS[bars.name], bars, *(line[0] for line in bars.lines))
    return view


def _cage(anchor: Anchor) -> View:
    view, deadman = view_of("DEADMAN, FROM THE FRONT", projection.FRONT), anchor.deadman
    (x, z), (bars, links, *_) = deadman.centre, anchor.bars()
    view.show([deadman.body])
    draw_bars(view, bars)
    draw_bars(view, links)
    loops = [side * y for side in (-1, 1) for y in deadman.loops_y_mm]
    for y in loops:
        view.rod([(x, y, each) for each in about(z, 2 * LOOP_MM)], deadman.ropes.diameter_mm)
    ends = about(0, deadman.length_mm)
    view.dims("top", *((x, y, z + SIDE_MM / 2) for y in (*ends, *loops)))
    if isinstance(anchor, Pinned):
        for y in anchor.rods_y_mm:
            view.line([(x, y, z - SIDE_MM / 2 - 100), (x, y, z + SIDE_MM / 2 - 60)], "HIDDEN")
        view.dims("bottom", *((x, y, z - SIDE_MM / 2 - 100) for y in (*ends, *anchor.rods_y_mm)))
    call_mark(view, MARKS[links.name], links, *((x, links.lines[n][0][1], z) for n in (0, -1)))
    return view


def _isometric(bank: Bank) -> View:
    anchor, view = bank.anchor, view_of("ISOMETRIC", projection.isometric(hillward(bank.side)))
    view.show(anchor.bodies, hidden=[anchor.deadman.body])
    view.buried(_cables(anchor), anchor.deadman.ropes.diameter_mm, anchor.bodies)
    if isinstance(anchor, Pinned):
        *_, rods = anchor.bars()
        view.buried(rods.lines, rods.bar.diameter_mm, anchor.bodies, dashed=False, layer="BAR")
    (x, z), half = anchor.deadman.centre, anchor.deadman.length_mm / 2
    view.label("Deadman", (x, -half, z), inside=True)
    return view
