"""SO, for the windguys: where their anchors stand, and each tie's place and length."""

import math

from trailbridge.compose.fields import Fields
from trailbridge.drafting import projection, tables
from trailbridge.drafting.sheet import Sheet
from trailbridge.drafting.tables import Column, Table
from trailbridge.drafting.view import View
from trailbridge.standards.sstb.design import SstbDesign
from trailbridge.standards.sstb.sheets import windguy_views
from trailbridge.standards.sstb.sheets.windguy_views import in_mm
from trailbridge.standards.sstb.sheets.wording import notes
from trailbridge.standards.sstb.windguys.anchors import LAYOUT
from trailbridge.standards.sstb.windguys.layout import Windguys
from trailbridge.standards.suspended.sheets import arrangement, whole_bridge
from trailbridge.standards.suspended.sheets.common import in_place, level, world

_MOST_NUMBERS = 20


def draw(sheet: Sheet, design: SstbDesign, fields: Fields) -> None:
    guys = design.windguys
    assert guys is not None
    top, _ = sheet.area.upper.rows(160, 46)
    sheet.views(top, [[_plan(design, guys)], [_profile(design, guys)]])
    rooms = sheet.area.main.below(top.y0 - 2).columns(1, 1)
    rest = sheet.flow(rooms, [_ties(guys)])
    sheet.flow(
        rest[-1:],
        [
            notes(
                "windguys",
                fields=fields,
                end=LAYOUT["tie_end_m"],
                side=guys.pulling_side,
                pull=round(LAYOUT["tight_share"] * max(guys.tensions_kn)),
            )
        ],
    )
    sheet.flow([sheet.area.side.below(top.y0 - 2)], [_anchors(guys)])


def _plan(design: SstbDesign, guys: Windguys) -> View:
    view = View("PLAN", projection.plan(), unit="m")
    first, last = in_mm(guys.nodes[0]), in_mm(guys.nodes[-1])
    for bank in design.banks:
        view.geometry(view.shadow(in_place(bank.anchor.bodies, bank.site)).boundary, "LINK")
    for y_mm in (-design.span.walkway_cm * 5, design.span.walkway_cm * 5):
        view.line([(first[0], y_mm), (last[0], y_mm)], "LINK")
    view.line([world(bank.site, bank.anchor.back_mm + 500, 0) for bank in design.banks], "CENTRE")
    windguy_views.in_plan(view, guys)
    view.line([first, last], "CENTRE")
    middle_mm = (first[0] + last[0]) / 2
    view.dims("left", first, (middle_mm, LAYOUT["vertex_m"] * 1000), (first[0], 0))
    view.dims("top", first, last, text="<> between the towers' fronts")
    every = math.ceil(len(guys.ties) / _MOST_NUMBERS)
    for number, tie in list(enumerate(guys.ties, 1))[::every]:
        view.note(f"T{number}", (tie.clamp[0] * 1000, -tie.clamp[1] * 1000))
    view.pointer("FLOW", (middle_mm, LAYOUT["vertex_m"] * 1000 + 600), "top")
    return view


def _profile(design: SstbDesign, guys: Windguys) -> View:
    view = View("PROFILE, UNDER FULL WIND", unit="m")
    view.line(arrangement.cable_line(design, design.span.dead), "CABLE")
    windguy_views.in_profile(view, guys)
    for tie in guys.ties:
        view.line([in_mm(tie.pin), in_mm(tie.clamp)], "FINE")
    for side, node in (("left", guys.nodes[0]), ("right", guys.nodes[-1])):
        view.geometry(view.shadow([windguy_views.anchors(guys, side)]).boundary, "SEEN")
        view.level(in_mm(node), level(node[2]))
    view.label(
        "Walkway cables",
        *(
            whole_bridge.on_cable(design, design.span.dead, design.span.span_m * share)
            for share in (0.1, 0.9)
        ),
    )
    view.dims(
        "bottom",
        in_mm(guys.nodes[0]),
        in_mm(guys.ties[0].clamp),
        in_mm(guys.ties[-1].clamp),
        in_mm(guys.nodes[-1]),
    )
    return view


def _ties(guys: Windguys) -> Table:
    names = ("Crossbeam", "Chainage", "Offset", "Level", "Mark at", "Length", "Cut")
    rows = (
        [
            f"T{number}",
            str(tie.crossbeam),
            *map(level, (*tie.clamp, along_m, tie.length_m)),
            f"{tie.cut_m:.1f}",
        ]
        for number, (tie, along_m) in enumerate(zip(guys.ties, guys.along_m[1:], strict=False), 1)
    )
    return Table(
        "WINDTIES, ONE ON EACH SIDE",
        [Column("Tie", 0.6), *(Column(name, 1, "right") for name in names)],
        tables.rows(*rows),
    )


def _anchors(guys: Windguys) -> Table:
    def cells(side: str) -> list[str]:
        end, slope_deg = guys.end(side), math.degrees(guys.pull(side)[1])
        figures = (end.chainage_m, guys.anchor_offset_m, end.ground_m, end.level_m(end.anchor.cable_mm))
        return [
            end.anchor.kind.drawing,
            *map(level, figures),
            f"{math.degrees(guys.skew_rad(side)):.1f}°: {math.tan(guys.skew_rad(side)) * 5:.2f} in 5",
            f"{abs(slope_deg):.1f}° {'up' if slope_deg > 0 else 'down'}",
        ]

    names = (
        "Drawing",
        "Chainage, as peg 1",
        "Offset each side",
        "Ground level",
        "Cable level",
        "Skew to the axis",
        "Slope to the river",
    )
    columns = [
        Column("Pin or drum's centre", 1.3),
        Column("Left bank", 1, "right"),
        Column("Right bank", 1, "right"),
    ]
    return Table(
        "WINDGUY ANCHORS", columns, tables.rows(*zip(names, cells("left"), cells("right"), strict=True))
    )
