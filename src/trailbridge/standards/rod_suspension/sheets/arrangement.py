"""GA: the elevation and plan, with every pin's coordinates."""

from trailbridge.core.solids import Point2, about
from trailbridge.drafting import style, tables
from trailbridge.drafting.sheet import Sheet
from trailbridge.drafting.tables import Column, Table
from trailbridge.drafting.view import View
from trailbridge.standards.rod_suspension.design import RodDesign
from trailbridge.standards.rod_suspension.sheets import elevation, model
from trailbridge.standards.rod_suspension.sheets.common import notes, view_of


def draw(sheet: Sheet, design: RodDesign) -> None:
    sheet.views(sheet.area.upper, [[_elevation(design)], [_plan(design)]])
    table, words = sheet.area.lower.columns(1.9, 1)
    sheet.flow([table], [_pins(design)])
    sheet.flow([words], [notes("GA", design, text_mm=style.NOTE_MM)])
    sheet.tuck_legend()


def _elevation(design: RodDesign) -> View:
    view, points, supports = (
        view_of(design, "ELEVATION, LOOKING DOWNSTREAM"),
        elevation.points_mm(design),
        design.deck.supports_mm,
    )
    for part in (
        elevation.draw_rock,
        elevation.draw_beam,
        elevation.draw_crossbeams,
        elevation.draw_handrail,
    ):
        part(view, design)
    elevation.draw_rods(view, design, named=True)
    foot = design.framing.crossbeam_foot_mm
    view.dims("bottom", *((x, foot) for x in supports))
    view.dims("bottom", (0, foot), (supports[-1], foot), text="Span <>")
    view.dims("top", points[0], points[-1], text="<> between the anchors' pins")
    view.dims("left", (design.deck.ends_mm[0], 0), points[0])
    view.dims("right", (design.deck.ends_mm[1], 0), points[-1])
    lowest = min(points[1:-1], key=lambda each: each[1])
    view.dim((lowest[0], 0), lowest, -5, angle_deg=90)
    for n in range(len(points) - 1):
        view.note(f"R{n + 1}", *elevation.on_rod(design, n))
    for n, point in enumerate(points[1:-1], 1):
        view.note(f"J{n}", point)
    for point, side in ((points[0], "Left"), (points[-1], "Right")):
        view.label(f"{side} anchor: A1", point)
    view.label(
        "Deck: D1, D2", *((share * supports[-1], design.framing.beam_foot_mm) for share in (0.4, 0.6, 0.15))
    )
    view.label("Rock: schematic", (500, foot - 200))
    return view


def _plan(design: RodDesign) -> View:
    view, framing, deck = view_of(design, "PLAN, WITHOUT THE BOARDS"), design.framing, design.deck
    (x0, x1), half, points = deck.ends_mm, framing.width_mm / 2, elevation.points_mm(design)
    for side in model.SIDES:
        elevation.outline(view, x0, side * framing.inner_y_mm, x1, side * half, "FINE")
        view.line([(x, side * framing.hanger_y_mm) for x, _ in (points[0], points[-1])], "CABLE")
    for x in deck.supports_mm:
        left, right = about(x, framing["crossbeam_width"])
        elevation.outline(view, left, -framing.crossbeam_mm / 2, right, framing.crossbeam_mm / 2)
    braced = framing.braced_mm / 2
    for each in deck.diagonals:
        start = each.x_mm + each.foot_mm / 2
        view.line([(start, -each.way * braced), (start + each.run_mm, each.way * braced)], "FINE")
    view.dims("left", *((points[0][0], side * framing.hanger_y_mm) for side in model.SIDES))
    view.dims("right", (x1, -half), (x1, half))
    view.pointer("FLOW", (deck.supports_mm[1] / 2, framing.crossbeam_mm / 2 + 150), "top")
    view.label(
        "Handrail on " + ("each side" if framing.rails == 2 else "this side"),
        *((e * x1, half) for e in (0.7, 0.8, 0.6)),
    )
    return view


def _pins(design: RodDesign) -> Table:
    size, points, none = design.units.size, elevation.points_mm(design), ("", "")

    def at(point: Point2, offset: Point2 = (0, 0)) -> tuple[str, str]:
        return size(point[0] + offset[0]), size(point[1] + offset[1])

    rows = [["Left anchor", *at(points[0]), *none, *none, ""]]
    for n, each in enumerate(points[1:-1]):
        left, right, hanger = (at(each, pin) for pin in design.plates.pins_mm(n))
        rows.append([f"J{n + 1}", *at(each), *left, *right, hanger[1]])
    rows.append(["Right anchor", *at(points[-1]), *none, *none, ""])
    names = [f"{name} {axis}" for name in ("Centre", "Left pin", "Right pin") for axis in "xz"]
    columns = [Column("At", 1), *(Column(each, 1, "right") for each in (*names, "Hanger pin z"))]
    return Table("PINS: x FROM THE LEFT SILL'S CENTRE, z ABOVE THE DECK", columns, tables.rows(*rows))
