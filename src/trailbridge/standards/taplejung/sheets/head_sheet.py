"""SD1 and SD2: the slab and saddle that crown both towers, and the steel of their landings."""

import shapely

from trailbridge.compose.slots import add_slot
from trailbridge.core import solids
from trailbridge.core.solids import Body, Material, about
from trailbridge.drafting import projection
from trailbridge.drafting.fitting import Grid
from trailbridge.drafting.part_views import sketch_view
from trailbridge.drafting.sheet import Sheet
from trailbridge.drafting.view import View
from trailbridge.standards.suspended.sheets.common import call_mark, draw_bars
from trailbridge.standards.suspended.sheets.steel_tables import parts_table
from trailbridge.standards.taplejung.sheets.common import AXIS, at, notes, view_of
from trailbridge.standards.taplejung.tower import (
    GUIDE_MM,
    LUG,
    MARKS,
    PLATE_MM,
    RADIUS_MM,
    SADDLE_LENGTH_MM,
    SLAB_MM,
    TOP_MM,
    Tower,
)

_LUG_DEG = 35


def draw(sheet: Sheet, tower: Tower) -> None:
    drawings, table = sheet.area.upper.columns(205, 180, gap=2)
    top, middle = drawings.rows(1.15, 1, gap=1)
    along, seat = top.columns(1.6, 1, gap=1)
    sheet.views(along, [[_along(tower)]], scales=(10, 20, 25))
    sheet.views(seat, [[_seat(tower)]], scales=(2, 5, 10))
    sheet.views(middle, [[_across(tower)]], scales=(20, 25, 50, 100))
    made = [each for each in tower.steel(None).parts if each.category != "R"]
    rest = sheet.flow(
        [table],
        [
            parts_table(
                made, {"Guide": (_guide(tower), 26)}, sketch_mm=95, title="PARTS OF ONE TOWER: MAKE 2 SETS"
            )
        ],
    )
    words, bars = sheet.area.lower.columns(1.5, 1)
    sheet.flow([words], [notes("head", tower=tower)])
    add_slot(sheet, "schedules", [*rest, bars])
    sheet.tuck_legend()


def _head(tower: Tower) -> list[Body]:
    return [each for each in tower.bodies if each.name in ("saddle", "slab")]


def _along(tower: Tower) -> View:
    view, (along, across, dowels) = view_of("HEAD, ALONG THE BRIDGE"), tower.bars()
    view.cut(_head(tower), AXIS, beyond=False)
    for placed in (along, across, dowels):
        draw_bars(view, placed)
    centre, foot = (0, tower.height_mm - RADIUS_MM), tower.top_mm - SLAB_MM
    view.dim(centre, solids.arc(centre, RADIUS_MM, 60, 60)[0], text="R<>")
    view.dims("top", *at((x, tower.top_mm) for x in (*about(0, TOP_MM), *about(0, SADDLE_LENGTH_MM))))
    view.dims("bottom", *(dowels.lines[n][0] for n in (0, -1)))
    view.dims(
        "right",
        *at([(TOP_MM / 2, foot), (TOP_MM / 2, tower.top_mm), tower.saddle_outline[2], (0, tower.height_mm)]),
    )
    call_mark(view, MARKS[along.name], along, *((x, 0, along.lines[1][0][2]) for x in (-380, 380)))
    call_mark(view, MARKS[dowels.name], dowels, *(dowels.lines[n][1] for n in (0, -1)))
    if tower.saddle == "steel":
        _plate(view, tower)
    return view


def _plate(view: View, tower: Tower) -> None:
    centre = (0, tower.height_mm - RADIUS_MM)
    guide = solids.arc(centre, RADIUS_MM + GUIDE_MM / 2, 38, 142)
    view.rod(guide, GUIDE_MM, "BAR")
    for deg in about(90, 2 * _LUG_DEG):
        ends = [solids.arc(centre, RADIUS_MM - PLATE_MM - each, deg, deg)[0] for each in (0, LUG.length_mm)]
        view.rod(ends, LUG.thickness_mm, "BAR")
    view.balloon(2, guide[3], guide[-4])
    view.label(f"Part 3, {_LUG_DEG}° from the crown", ends[1])


def _seat(tower: Tower) -> View:
    """Across one side's cables, at the crown."""
    view, size, half = view_of("UNDER THE CABLES"), tower.ropes.diameter_mm, tower.plate_width_mm / 2
    block = solids.region(solids.box(about(0, 2 * half + 80), (-70, 0), (0, 1)).project())
    for n in range(count := tower.ropes.count // 2):
        view.rod([(place := (n - (count - 1) / 2) * size, size / 2)], size)
    view.label(f"{count} Ø{size}", (place, size))
    if tower.saddle == "stone":
        ribs = [shapely.box(side * half, 0, side * (half + 40), size) for side in (-1, 1)]
        view.area(shapely.union_all([block, *ribs]), Material.DRESSED_STONE)
        view.dims("top", *((y, size) for y in (*about(0, 2 * half), *about(0, 2 * half + 80))))
        view.dims("right", (half + 40, 0), (half + 40, size))
        view.label("Ground smooth", (10 - half, 0))
        return view
    plate = solids.region(solids.box((-half, half), (-PLATE_MM, 0), (0, 1)).project())
    view.area(block.difference(plate), Material.RCC)
    view.area(plate, Material.STEEL)
    guides = [(y, GUIDE_MM / 2) for y in about(0, 2 * half - GUIDE_MM)]
    for each in guides:
        view.rod([each], GUIDE_MM, "BAR")
    view.dims("top", *((y, GUIDE_MM) for y in about(0, 2 * half)))
    view.balloon(1, (-half / 3, -PLATE_MM))
    view.balloon(2, *guides)
    return view


def _across(tower: Tower) -> View:
    view, (along, across, dowels) = view_of("HEAD, ACROSS THE BRIDGE", projection.FRONT), tower.bars()
    view.cut(_head(tower), AXIS, beyond=False)
    for placed in (along, across, dowels):
        draw_bars(view, placed)
    cables = [
        (0, y, tower.height_mm + tower.ropes.diameter_mm / 2) for y in about(0, 2 * tower.walkway.hanger_y_mm)
    ]
    for each in cables:
        view.rod([each], tower.ropes.diameter_mm)
    edges = [(0, y, tower.height_mm) for y in about(0, tower.saddle_width_mm)]
    view.dims("top", *cables, *edges, overall=True)
    view.dims("bottom", *(line[0] for line in dowels.lines))
    view.dims("bottom", *((0, y, tower.top_mm - SLAB_MM) for y in about(0, tower.width_mm)))
    between = [
        (0, (along.lines[a][0][1] + along.lines[b][0][1]) / 2, across.lines[0][0][2])
        for a, b in ((2, 4), (-3, -5))
    ]
    call_mark(view, MARKS[across.name], across, *between)
    view.label("Centre of one side's cables", *cables)
    return view


def _guide(tower: Tower) -> Grid:
    view, line = sketch_view(), tower.plate.face(RADIUS_MM + GUIDE_MM / 2)
    view.rod(line, GUIDE_MM, "BAR")
    view.dims("bottom", line[0], line[-1])
    view.label(f"Bend to R{RADIUS_MM} inside", line[len(line) // 2])
    return [[view]]
