"""08A, 09A and 10A: a deck panel, for the workshop."""

from trailbridge.compose.slots import add_slot
from trailbridge.drafting import projection
from trailbridge.drafting.sheet import Sheet
from trailbridge.drafting.view import View
from trailbridge.standards.sstb.panels import HOLE_Y_MM, PANEL, WIDTH_MM, Panel
from trailbridge.standards.sstb.sheets.wording import notes
from trailbridge.standards.suspended.sheets.steel_tables import parts_table

_HALF_MM = WIDTH_MM / 2


def draw(sheet: Sheet, panel: Panel) -> None:
    assembly, parts = sheet.area.main.rows(1.15, 1)
    sheet.views(assembly, [[_plan(panel)], [_long_section(panel)]])
    sheet.flow([parts], [parts_table(panel.steel(1).parts, tall=1.6, end_views=True, sketch_mm=144)])
    across, rest = sheet.area.side.rows(1, 1.5)
    whole, edge = across.rows(1, 1.25)
    sheet.views(whole, [[_cross_section(panel)]])
    sheet.views(edge, [[_edge_detail(panel)]])
    add_slot(sheet, "totals", sheet.flow([rest], [notes("panel", kind=panel.kind)]))


def _plan(panel: Panel) -> View:
    view = View(f"{panel.kind.upper()} PANEL, PLAN", projection.plan())
    view.show(panel.bodies)
    holes = [(x_mm, HOLE_Y_MM) for x_mm in panel.holes_mm]
    view.dims("top", (0, _HALF_MM), *holes, (panel.length_mm, _HALF_MM), overall=True)
    view.dims("left", (0, -_HALF_MM), (holes[0][0], -HOLE_Y_MM), holes[0], (0, _HALF_MM), overall=True)
    between_mm = (panel.ribs_mm[1] + panel.ribs_mm[2]) / 2
    view.balloon(1, (between_mm, -_HALF_MM))
    view.balloon(2, (panel.length_mm, panel.treads_mm[3] + 10))
    view.label(f"{2 * len(holes)} holes Ø{PANEL['hole_mm']:g}", *((x, -y) for x, y in holes))
    view.section_mark("A", (between_mm + 20, 0), "right")
    view.section_mark("B", (0, 0), "top")
    return view


def _long_section(panel: Panel) -> View:
    view = View("SECTION B-B")
    view.cut(panel.bodies, (0, 0, 0))
    depth_mm, ribs = panel.side.depth_mm, panel.ribs_mm
    inner = [(x, -depth_mm) for x in ribs[1:-1]]
    ends = (0, -depth_mm), (panel.length_mm, -depth_mm)
    if len(inner) > 10:
        view.dims(
            "bottom",
            ends[0],
            inner[0],
            inner[-1],
            ends[1],
            text=["<>", f"{len(inner) - 1} spaces of {panel.rib_spacing_mm} = <>"],
        )
    else:
        view.dims("bottom", ends[0], *inner, ends[1])
    view.dims("left", (0, 0), ends[0])
    view.balloon(3, *((x, -depth_mm + 15) for x in ribs[1:3]))
    view.label("End ribs flush; others dimensioned to their centres", (panel.length_mm, -depth_mm + 15))
    return view


def _cut(title: str, panel: Panel) -> View:
    view = View(title, projection.FRONT)
    view.cut(panel.bodies, (panel.ribs_mm[1] + 20, 0, 0))
    return view


def _cross_section(panel: Panel) -> View:
    view = _cut("SECTION A-A", panel)
    depth_mm = panel.side.depth_mm
    view.dims("top", (-_HALF_MM, 0), (_HALF_MM, 0))
    view.dims("right", (_HALF_MM, 0), (_HALF_MM, -depth_mm))
    view.balloon(1, (-_HALF_MM, -depth_mm / 2))
    view.label(
        f"{len(panel.treads_mm)} treads, part 2, equally spaced", *((y + 2, -15) for y in panel.treads_mm)
    )
    return view


def _edge_detail(panel: Panel) -> View:
    view = _cut("WELDS", panel)
    tread_mm, depth_mm, leg_mm = panel.tread.width_mm, panel.side.depth_mm, panel.side.width_mm
    first_mm, second_mm = panel.treads_mm[:2]
    view.crop((-_HALF_MM - 5, -depth_mm - 5), (second_mm + tread_mm + 10, 5))
    view.dims(
        "top", *((y, 0) for y in (-_HALF_MM, leg_mm - _HALF_MM, first_mm, first_mm + tread_mm, second_mm))
    )
    view.dims("left", (-_HALF_MM, 0), (-_HALF_MM, -tread_mm), (-_HALF_MM, -depth_mm))
    view.label("Fillet 3, both faces of each rib", (panel.side.thickness_mm - _HALF_MM, -depth_mm + 12))
    view.label("Fillet 3, both sides of each tread, at each rib", (second_mm + 3, -tread_mm))
    return view
