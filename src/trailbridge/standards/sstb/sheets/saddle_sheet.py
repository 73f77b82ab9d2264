"""20D2, 20D4, 20D4S, 60D2 and 60D4: the saddles, grips and bars of one foundation, for the workshop."""

from trailbridge.compose.slots import add_slot
from trailbridge.core import solids
from trailbridge.core.solids import about
from trailbridge.drafting import projection, style
from trailbridge.drafting.sheet import Sheet
from trailbridge.drafting.view import View
from trailbridge.standards.sstb import saddles
from trailbridge.standards.sstb.saddles import GUIDE, LUG, LUG_DEG, PLATE, SPACER_TOP_MM
from trailbridge.standards.sstb.sheets.wording import notes
from trailbridge.standards.sstb.tower import PLATE_MM, RADIUS_MM, TowerHead
from trailbridge.standards.suspended.sheets.steel_tables import parts_table


def draw(sheet: Sheet, head: TowerHead, cables: int) -> None:
    left, right = sheet.area.inside.grown(-3).columns(1, 1)
    assembly, first = left.rows(96, 174, gap=1)
    saddle, pair = assembly.rows(1.3, 1, gap=1)
    sheet.views(
        saddle,
        [[_side(cables), *([_end("HANDRAIL", 1), _end("WALKWAY", 2)] if cables == 4 else [_end("END", 1)])]],
    )
    sheet.views(pair, [[_pair(head, cables)]])
    rooms = [first, right._replace(y0=sheet.area.upper.y0 + 40)]
    add_slot(
        sheet,
        "parts",
        sheet.flow(rooms, [parts_table(saddles.tower_parts(head, cables), title="PARTS FOR THE TOWER")]),
    )
    foot = right._replace(y1=sheet.area.upper.y0 + 38)
    sheet.flow([foot._replace(x1=sheet.area.main.x1)], [notes("saddles", tower=head.drawing)])
    add_slot(sheet, "totals", [sheet.area.side._replace(y1=foot.y1 + 2)])


def _side(cables: int) -> View:
    view = View("SADDLE: MAKE 2 OF EACH" if cables == 4 else "SADDLE: MAKE 4", text_mm=style.NOTE_MM)
    view.show(saddles.saddle_bodies())
    roots, tips = (
        solids.arc(PLATE.centre, radius, 90 + LUG_DEG, 90 - LUG_DEG)
        for radius in (RADIUS_MM, RADIUS_MM - LUG.length_mm)
    )
    view.dims("top", *((x, GUIDE.width_mm) for x in about(0, GUIDE.length_mm)))
    view.dims("bottom", roots[0], roots[-1], text="<> at the plate")
    view.line([(0, -170), (0, GUIDE.width_mm + 15)], "CENTRE")
    view.balloon(1, PLATE.face(RADIUS_MM + PLATE_MM)[2])
    view.balloon(2, (GUIDE.length_mm / 2, GUIDE.width_mm / 2))
    view.balloon(3, tips[0])
    view.label("Square to the plate; fillet 5 all round", roots[-1])
    return view


def _end(title: str, cables: int) -> View:
    """`cables` lie on this one saddle."""
    view = View(title, projection.FRONT, text_mm=style.NOTE_MM)
    view.show(saddles.saddle_bodies(cables))
    guides, plate = saddles.guides_mm(cables), PLATE if cables == 1 else saddles.PAIR_PLATE
    faces = [y for centre in guides for y in about(centre, GUIDE.thickness_mm)][1:-1]
    view.dims("top", *((y, GUIDE.width_mm) for y in faces))
    view.dims("bottom", *((y, PLATE.face(RADIUS_MM)[0][1]) for y in about(0, plate.width_mm)))
    if cables == 1:
        view.label("Fillet 8, outside and ends only", (guides[-1] + GUIDE.thickness_mm / 2, 0))
    else:
        view.label("Middle guide: bevel, weld through, grind flush", (0, GUIDE.width_mm / 2))
        view.balloon(10, (plate.width_mm / 2, -60))
    return view


def _pair(head: TowerHead, cables: int) -> View:
    view = View("WALKWAY SADDLES ON THE SPACER", projection.BACK, text_mm=style.NOTE_MM)
    spacer = saddles.spacer(head)
    view.crop((-9000, SPACER_TOP_MM - spacer.depth_mm - 2), (9000, 100))
    view.cut(
        [*saddles.placed_saddles(head, ("walkway",), cables), saddles.spacer_body(head)],
        (0.5, 0, 0),
        beyond=False,
    )
    view.geometry(view.shadow([saddles.spacer_body(head)]).boundary, "SEEN")
    under_mm = SPACER_TOP_MM - spacer.thickness_mm
    bolts = about(0, 2 * head.walkway_y_mm)
    for y_mm in bolts:
        view.rod([(y_mm, SPACER_TOP_MM), (y_mm, SPACER_TOP_MM - 38)], 12, "BAR")
        for top_mm, foot_mm in ((-PLATE_MM, SPACER_TOP_MM), (under_mm, under_mm - 12)):
            view.rod([(y_mm, top_mm), (y_mm, foot_mm)], 19, "BAR")
    view.dims("top", *((y_mm, GUIDE.width_mm) for y_mm in bolts))
    view.balloon(4, (100, SPACER_TOP_MM - 40), (-100, SPACER_TOP_MM - 40))
    view.label(
        "Part 5: weld its head under the 2 walkway saddles, fillet 4",
        (bolts[0] + 9, -14),
        (bolts[1] - 9, -14),
    )
    return view
