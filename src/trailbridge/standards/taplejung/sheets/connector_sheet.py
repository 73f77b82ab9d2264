"""S1: a suspender's two connectors (§2.3). The strap grips the cables; the eye bolt adjusts the length."""

import shapely

from trailbridge.compose.slots import add_slot
from trailbridge.core import solids
from trailbridge.core.solids import Material, Point2
from trailbridge.drafting.fasteners import bolt, nut
from trailbridge.drafting.sheet import Sheet
from trailbridge.drafting.view import View
from trailbridge.standards.suspended.sheets.steel_tables import parts_table
from trailbridge.standards.taplejung.data import SUSPENDER
from trailbridge.standards.taplejung.deck import connector_parts
from trailbridge.standards.taplejung.sheets.common import notes, view_of
from trailbridge.standards.taplejung.walkway import (
    ADJUSTMENT_MM,
    EYE_BOLT_MM,
    EYE_BOLT_SIZE_MM,
    LIP_HOLE_MM,
    LIP_MM,
    Strap,
)

_ROD_MM, _EYE_MM = SUSPENDER["rod_mm"], SUSPENDER["eye_mm"]
_WIDTH_MM, _THICK_MM = SUSPENDER.value("strap_mm")
_BOLT_AT_MM, _ROD_AT_MM, _END_MM = SUSPENDER.value("strap_holes_mm")
_GAP_MM, _NECK_MM = 3, 70
_BELOW_MM = ADJUSTMENT_MM + 35  # of an eye bolt's shank, below the lip's top: room for the lip and the nuts


def draw(sheet: Sheet, strap: Strap, lip_mm: float) -> None:
    top, table = sheet.area.upper.rows(2.9, 1, gap=1)
    for room, view in zip(
        top.columns(1, 1, 1), (_strap_end(strap), _strap_side(strap), _eye_bolt(lip_mm)), strict=True
    ):
        sheet.views(room, [[view]], scales=(2, 5))
    sheet.flow(
        [table], [parts_table(connector_parts(strap), sketch_mm=300, title="CONNECTORS OF ONE SUSPENDER")]
    )
    totals, words = sheet.area.lower.columns(1, 1.4)
    sheet.flow([words], [notes("connectors", adjustment=ADJUSTMENT_MM)])
    add_slot(sheet, "schedules", [totals])


def draw_eye(view: View, inside: Point2, way: Point2) -> Point2:
    """A suspender's end, seen flat. Its eye bears at `inside`, and its rod runs the `way` from there.

    Returns where the rod leaves off.
    """

    def place(along: float, across: float = 0) -> Point2:
        return inside[0] + along * way[0] - across * way[1], inside[1] + along * way[1] + across * way[0]

    radius, neck = (_EYE_MM + _ROD_MM) / 2, _EYE_MM + 2 * _ROD_MM
    ring = [place(*each) for each in solids.arc((_EYE_MM / 2, 0), radius, 40, 320, 10)]
    view.rod([place(_NECK_MM), place(neck), *ring, place(neck - 2, -_ROD_MM / 2)], _ROD_MM, "BAR")
    for n in (0, 1):
        view.rod(
            [
                place(neck + n * (_ROD_MM + 1), -1.5 * _ROD_MM),
                place(neck + 4 + n * (_ROD_MM + 1), 1.5 * _ROD_MM),
            ],
            _ROD_MM,
            "BAR",
        )
    return place(_NECK_MM)


def draw_eye_bolt(view: View, lip: Point2, lip_mm: float) -> None:
    """Set midway. `lip` is the top of the hole that it passes through."""
    (x, z), size = lip, EYE_BOLT_SIZE_MM
    centre = z + EYE_BOLT_MM - _EYE_MM / 2
    view.geometry(
        shapely.Point(x, centre)
        .buffer(_EYE_MM / 2 + size)
        .difference(shapely.Point(x, centre).buffer(_EYE_MM / 2))
        .boundary,
        "SEEN",
    )
    view.rod([(x, centre - _EYE_MM / 2 - size), (x, z - _BELOW_MM)], size, "BAR")
    nut(view, (x, z - lip_mm), -90, size, 2)


def _strap_end(strap: Strap) -> View:
    view, under, size = view_of("STRAP, ALONG THE CABLES"), -strap.under_mm, strap.ropes.diameter_mm
    near, far = _GAP_MM / 2, _GAP_MM / 2 + _THICK_MM
    legs = [
        shapely.box(-far, under - _END_MM, -near, under + _THICK_MM),
        shapely.box(near, under - _BOLT_AT_MM - 20, far, under + _THICK_MM),
    ]
    inside = strap.round_them(0).union(shapely.box(-near, under - 5, near, 0))
    view.area(shapely.union_all([strap.round_them(_THICK_MM), *legs]).difference(inside), Material.STEEL)
    for each in strap.centres_mm:
        view.geometry(shapely.Point(each).buffer(size / 2).boundary, "SEEN")
    bolt(view, (-far, under - _BOLT_AT_MM), (far, under - _BOLT_AT_MM), EYE_BOLT_SIZE_MM)
    draw_eye(view, (-far / 2, -strap.bearing_mm), (0, -1))
    view.dims("left", (0, 0), (0, -strap.bearing_mm), text="<> to the eye's inside")
    view.label(f"Cable Ø{size}", strap.centres_mm[0], inside=True)
    view.balloon(1, (0, strap.round_them(_THICK_MM).bounds[3]))
    view.balloon(2, (far + 8, under - _BOLT_AT_MM + 8))
    view.label("Suspender: HANG", (0, -strap.bearing_mm - _NECK_MM + 5))
    return view


def _strap_side(strap: Strap) -> View:
    view, under, half = view_of("STRAP, FROM THE SIDE"), -strap.under_mm, _WIDTH_MM / 2
    (_, low, _, high), top = strap.round_them(0).bounds, strap.round_them(_THICK_MM).bounds[3]
    view.geometry(shapely.box(-half, under - _END_MM, half, top).boundary, "SEEN")
    for z, side in ((z, side) for z in (low, high) for side in (-1, 1)):
        view.line([(side * half, z), (side * (half + 35), z)], "SEEN")
    view.line([(-half, under - _BOLT_AT_MM - 20), (half, under - _BOLT_AT_MM - 20)], "SEEN")
    view.geometry(shapely.Polygon(solids.ring((0, under - _BOLT_AT_MM), 9.5, 6)).boundary, "SEEN")
    view.geometry(shapely.Point(0, under - _ROD_AT_MM).buffer(5.5).boundary, "SEEN")
    view.rod([(0, -strap.bearing_mm + _ROD_MM / 2), (0, -strap.bearing_mm - _NECK_MM)], _ROD_MM, "BAR")
    view.dims("right", *((half, under - each) for each in (0, _BOLT_AT_MM, _ROD_AT_MM, _END_MM)))
    view.dims("top", (-half, top), (half, top))
    view.label("Cables", (-half - 25, high))
    return view


def _eye_bolt(lip_mm: float) -> View:
    view, size, back = view_of("EYE BOLT, SET MIDWAY"), EYE_BOLT_SIZE_MM, -LIP_HOLE_MM
    lip = shapely.box(back, -lip_mm, back + LIP_MM, 0).union(
        shapely.box(back, -_BELOW_MM - 10, back + lip_mm, 0)
    )
    view.area(lip.difference(shapely.box(-5.5, -lip_mm, 5.5, 0)), Material.STEEL)
    draw_eye_bolt(view, (0, 0), lip_mm)
    view.rod([(0, EYE_BOLT_MM - _ROD_MM / 2), (0, EYE_BOLT_MM + 35)], _ROD_MM, "BAR")
    view.dims("right", (size / 2, -_BELOW_MM), (back + LIP_MM, 0), (0, EYE_BOLT_MM), overall=True)
    view.dims("left", (0, EYE_BOLT_MM - _EYE_MM), (0, EYE_BOLT_MM), text="Ø<>")
    view.balloon(3, (size / 2, 30))
    view.label("Suspender's lower eye", (-_ROD_MM / 2, EYE_BOLT_MM + 25))
    view.label("Lip: {{ support_drawing }}", (back, -30))
    return view
