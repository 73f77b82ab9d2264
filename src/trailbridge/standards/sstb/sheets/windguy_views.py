"""The windguys on a view of the whole bridge."""

import math
from functools import partial

from trailbridge.core import solids
from trailbridge.core.solids import Body, Point3
from trailbridge.drafting.view import View
from trailbridge.standards.sstb.windguys.layout import Windguys
from trailbridge.standards.suspended.sheets.common import both_sides
from trailbridge.standards.suspended.sheets.whole_bridge import Overlay
from trailbridge.standards.suspended.site import hillward


def in_mm(point: Point3) -> Point3:
    return point[0] * 1000, point[1] * 1000, point[2] * 1000


def anchors(guys: Windguys, side: str) -> Body:
    """Both of one bank, at their chainage, offsets and level."""
    end, way, skew_rad = guys.end(side), hillward(side), guys.skew_rad(side)
    cos, sin = math.cos(skew_rad), math.sin(skew_rad)
    rows: list[list[float]] = [
        [way * cos, -way * sin, 0, end.chainage_m * 1000],
        [sin, cos, 0, guys.anchor_offset_m * 1000],
        [0, 0, 1, end.ground_m * 1000],
    ]
    return Body(
        "anchors",
        end.anchor.bodies[-1].material,
        solids.mirrored_pair(solids.transformed(end.anchor.envelope, rows)),
    )


def _label(view: View, guys: Windguys) -> None:
    nodes = [in_mm(node) for node in guys.nodes]
    between = (
        [(a + b) / 2 for a, b in zip(*pair, strict=True)] for pair in (nodes[:2], nodes[-2:], nodes[1:3])
    )
    view.label(f"Windguys 2 Ø{guys.rope.diameter_mm}", *between)


def in_profile(view: View, guys: Windguys) -> None:
    view.line([in_mm(node) for node in guys.nodes], "LINK")
    _label(view, guys)


def in_plan(view: View, guys: Windguys) -> None:
    for line in both_sides([in_mm(node) for node in guys.nodes]):
        view.line(line, "SEEN")
    for tie in guys.ties:
        for line in both_sides([in_mm(tie.pin), in_mm(tie.clamp)]):
            view.line(line, "LINK")
    for side, node in (("left", guys.nodes[0]), ("right", guys.nodes[-1])):
        view.geometry(view.shadow([anchors(guys, side)]).boundary, "SEEN")
        x_mm, y_mm, _ = in_mm(node)
        view.label(
            guys.end(side).anchor.kind.drawing,
            *((x_mm + hillward(side) * 500, way * y_mm, 0) for way in (-1, 1)),
            inside=True,
        )
    _label(view, guys)
    x_mm, y_mm, _ = in_mm(guys.nodes[-1])
    view.dims("right", (x_mm, -y_mm, 0), (x_mm, y_mm, 0))


def overlay(guys: Windguys) -> Overlay:
    return Overlay(partial(in_profile, guys=guys), partial(in_plan, guys=guys))
