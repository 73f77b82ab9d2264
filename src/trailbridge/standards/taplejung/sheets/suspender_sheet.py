"""HANG: where each suspender goes, and the length that the smith cuts."""

from trailbridge.compose.fields import Fields
from trailbridge.core.units import METRIC
from trailbridge.drafting import style
from trailbridge.drafting.sheet import Sheet
from trailbridge.drafting.tables import Table
from trailbridge.drafting.view import View
from trailbridge.standards.hangers.drawing import draw_hangers, hanger_table
from trailbridge.standards.taplejung import silhouette
from trailbridge.standards.taplejung.data import SUSPENDER
from trailbridge.standards.taplejung.design import TaplejungDesign
from trailbridge.standards.taplejung.sheets import elevation
from trailbridge.standards.taplejung.sheets.common import TEXT_MM, notes, view_of
from trailbridge.standards.taplejung.sheets.connector_sheet import draw_eye

_LARGE_ROWS = 70  # that fit one page in the larger letters


def draw(sheet: Sheet, design: TaplejungDesign, fields: Fields) -> None:
    top = sheet.area.upper.rows(1, 2.3)[0]
    sheet.views(top, [[_elevation(design)]])
    sheet.flow(sheet.area.main.below(top.y0 - 2).columns(1, 1), [_table(design)])
    detail, words = sheet.area.side.below(top.y0 - 2).rows(1, 1.7)
    sheet.views(detail, [[_suspender(design)]], scales=(5, 10, 20, 25))
    extra = 2 * SUSPENDER["eye_allowance_mm"] - SUSPENDER["eye_mm"]
    sheet.flow(
        [words],
        [notes("suspenders", fields, design=design, extra=round(extra), rod=SUSPENDER.count("rod_mm"))],
    )


def _elevation(design: TaplejungDesign) -> View:
    view, deck = View("SUSPENDERS, LOOKING DOWNSTREAM", unit="m", text_mm=TEXT_MM), design.deck
    elevation.draw_walkway(view, design)
    draw_hangers(view, design.form, design.hangers, 0)
    places = [(1000 * x, 1000 * z) for x, z in (deck.left_m, deck.right_m)]
    view.dims(
        "bottom",
        *places,
        *map(silhouette.saddle, design.banks),
        text=("<>", f"<>, in {deck.panels} equal panels", "<>"),
    )
    return view


def _suspender(design: TaplejungDesign) -> View:
    shortest = min(design.hangers, key=design.between_eyes_mm)
    # A draft may have one that cannot be made.
    length = max(design.between_eyes_mm(shortest), SUSPENDER["shortest_mm"])
    view = view_of("A SUSPENDER")
    view.rod(
        [draw_eye(view, (0, 0), (1, 0)), draw_eye(view, (length, 0), (-1, 0))], SUSPENDER["rod_mm"], "BAR"
    )
    view.dims(
        "bottom",
        (0, 0),
        (length, 0),
        text=f"Between eyes: <>{f' for {shortest.mark}' * (length == design.between_eyes_mm(shortest))}",
    )
    view.dims("top", (0, 0), (SUSPENDER["eye_mm"], 0))
    view.label("Two tight turns", (length - 45, 14))
    return view


def _table(design: TaplejungDesign) -> Table:
    text_mm = style.TEXT_MM if len(design.hangers) <= _LARGE_ROWS else style.NOTE_MM
    own = {
        "Along the cable": lambda each: f"{1000 * design.along_cable_m(each):.0f}",
        "Between eyes": lambda each: str(design.between_eyes_mm(each)),
        "Cut": lambda each: str(design.cut_mm(each)),
        "Part": lambda each: str(design.part_of(each)),
    }
    return hanger_table("SUSPENDERS, IN MM: MAKE 2 OF EACH", design.hangers, METRIC, own, "Cut", text_mm)
