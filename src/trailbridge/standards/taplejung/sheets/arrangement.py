"""GA: the elevation and plan, with the tables of the cables and banks."""

import shapely

from trailbridge.compose.fields import Fields
from trailbridge.core.solids import about
from trailbridge.drafting import style, tables
from trailbridge.drafting.sheet import Sheet
from trailbridge.drafting.tables import Column, Table
from trailbridge.drafting.view import View
from trailbridge.standards.hangers.drawing import draw_hangers
from trailbridge.standards.suspended.sheets.common import level
from trailbridge.standards.taplejung import silhouette
from trailbridge.standards.taplejung.design import Bank, TaplejungDesign
from trailbridge.standards.taplejung.sheets import elevation
from trailbridge.standards.taplejung.sheets.common import TEXT_MM, notes
from trailbridge.standards.taplejung.silhouette import on, saddle
from trailbridge.standards.taplejung.tower import TOP_MM


def draw(sheet: Sheet, design: TaplejungDesign, fields: Fields) -> None:
    sheet.views(sheet.area.upper, [[_elevation(design)], [_plan(design)]])
    left, right = sheet.area.lower.columns(1, 1.2)
    warnings = [tables.notes("WARNINGS", fields["warnings"])] if fields["warnings"] else []
    sheet.flow([left], [_banks(design)])
    sheet.flow([right], [notes("arrangement", fields, design=design), *warnings])
    sheet.tuck_overflow(sheet.area.upper)
    sheet.tuck_legend()


def _elevation(design: TaplejungDesign) -> View:
    view, dead, deck = (
        View("ELEVATION, LOOKING DOWNSTREAM", unit="m", text_mm=TEXT_MM),
        design.span.dead,
        design.deck,
    )
    elevation.draw_ground(view, design)
    elevation.draw_banks(view, design)
    elevation.draw_walkway(view, design)
    draw_hangers(view, design.form, design.hangers, 0, named=False)
    saddles, middle = (
        [saddle(each) for each in design.banks],
        silhouette.on_cable(design, dead, dead.span_m / 2),
    )
    view.line(saddles, "CENTRE")
    view.dim((middle[0], middle[1] + 1000 * dead.sag_m), middle, 0, "<>", 90)
    view.dims("top", *((1000 * x, 1000 * z) for x, z in (deck.left_m, deck.right_m)), text="Walkway <>")
    view.dims(
        "top",
        *saddles,
        *(on(e, *e.anchor.deadman.centre) for e in design.banks),
        text=("<>", "Span <>", "<>"),
    )
    for bank in design.banks:
        view.level(saddle(bank), level(bank.saddle_level_m))
        view.level(on(bank, bank.tower.heel_mm + 500, 0), level(bank.ground_level_m))
        view.label(bank.tower.drawing, on(bank, 0, bank.tower.height_mm / 2), inside=True)
        view.label(
            bank.anchor.DRAWING,
            on(bank, bank.anchor.extent_mm[2] - 200, bank.anchor.extent_mm[3] - 200),
            inside=True,
        )
    view.label(
        f"{design.span.ropes} cables; dead-load sag {dead.sag_m:.2f}",
        *(silhouette.on_cable(design, dead, e * dead.span_m) for e in (0.25, 0.3, 0.2)),
    )
    under = [(1000 * x, 1000 * deck.level_m(x)) for x in (e * dead.span_m for e in (0.7, 0.65, 0.35))]
    view.label(f"Walkway {deck.walkway.drawing}, on {len(design.hangers)} pairs of suspenders", *under)
    _flood(view, design)
    return view


def _flood(view: View, design: TaplejungDesign) -> None:
    (x_m, lowest_m), flood_m = design.lowest_m, design.file.site.high_flood_level
    ground, middle = shapely.LineString(silhouette.ground_line(design)), 500 * design.span.dead.span_m
    lowest = 1000 * x_m, 1000 * lowest_m
    view.label(f"Underside {level(lowest_m)}, at its lowest", lowest)
    view.label("Ground: schematic", *((e * middle, ground.bounds[1]) for e in (1.15, 0.85)))
    if flood_m is None:
        return
    shores = shapely.get_coordinates(
        ground.intersection(shapely.LineString([(0, 1000 * flood_m), (2 * middle, 1000 * flood_m)]))
    )
    if len(shores) > 1:
        ends = min(shores[:, 0].min(), lowest[0]), max(shores[:, 0].max(), lowest[0])
        view.line([(x, 1000 * flood_m) for x in ends], "PHANTOM")
        view.level((0.85 * middle, 1000 * flood_m), f"{level(flood_m)} highest flood")
        view.dim((lowest[0], 1000 * flood_m), lowest, 0, "<>", 90)


def _plan(design: TaplejungDesign) -> View:
    view, deck, walkway = View("PLAN", unit="m", text_mm=TEXT_MM), design.deck, design.deck.walkway

    def outline(bank: Bank, x0: float, x1: float, width_mm: float) -> None:
        view.geometry(
            shapely.box(on(bank, x0, 0)[0], -width_mm / 2, on(bank, x1, 0)[0], width_mm / 2).boundary, "SEEN"
        )

    edges = []
    for bank in design.banks:
        tower, (front, _, back, _) = bank.tower, bank.anchor.extent_mm
        for x0, x1 in ((tower.edge_mm, tower.toe_mm), (tower.toe_mm, tower.heel_mm), about(0, TOP_MM)):
            outline(bank, x0, x1, tower.width_mm)
        outline(bank, front, back, bank.anchor.deadman.length_mm)
        edges += [(on(bank, x, 0)[0], -tower.width_mm / 2) for x in (back, tower.edge_mm, 0)]
        view.note(
            f"{bank.side.upper()} BANK", (on(bank, (tower.heel_mm + front) / 2, 0)[0], tower.width_mm / 2)
        )
    ends = [on(bank, *bank.anchor.deadman.centre)[0] for bank in design.banks]
    for y in about(0, 2 * walkway.hanger_y_mm):
        view.line([(x, y) for x in ends], "CABLE")
    for x in deck.supports_m:
        view.line([(1000 * x, y) for y in about(0, walkway.width_mm)], "FINE")
    view.dims("bottom", *edges, overall=True)
    view.pointer("FLOW", (500 * design.span.dead.span_m, 1200), "top")
    return view


def _banks(design: TaplejungDesign) -> Table:
    def cells(bank: Bank) -> dict[str, str]:
        levels, (front, _, back, _) = bank.levels_m, bank.anchor.extent_mm
        return {
            "Ground": bank.ground.label,
            "Tower; saddle above the landing": f"{bank.tower.drawing}; {bank.tower.height_mm / 1000:.2f}",
            "Saddle: chainage; level": f"{level(bank.saddle_chainage_m)}; {level(levels['saddle'])}",
            "Landing's edge: chainage; level": "; ".join(map(level, bank.edge_m)),
            "Tower's foundation level": level(levels["footing"]),
            "Anchor": bank.anchor.DRAWING,
            "Anchor: front and back chainage": "; ".join(level(bank.chainage_m(x)) for x in (front, back)),
            "Anchor: base and top level": f"{level(levels['base'])}; {level(levels['top'])}",
        }

    left, right = map(cells, design.banks)
    columns = [Column("In metres", 2), Column("Left bank", 1.2, "right"), Column("Right bank", 1.2, "right")]
    return Table(
        "TOWERS AND ANCHORS",
        columns,
        tables.rows(*([name, left[name], right[name]] for name in left)),
        style.NOTE_MM,
    )
