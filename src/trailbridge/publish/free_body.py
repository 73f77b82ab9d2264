"""The sketch of a free body for the calculations: its outline, and a numbered arrow for each force."""

import math

import shapely
from reportlab.graphics import shapes
from reportlab.lib import colors

from trailbridge.compose.report import Diagram
from trailbridge.core.solids import Point2
from trailbridge.drafting import lettering
from trailbridge.drafting.marks import Rect, lines_of

_MARGIN_PT = 34
_TAG_PT = 5.5
_ARROWS_PT = range(12, 80, 4)


def sketch(diagram: Diagram, width_pt: float, height_pt: float) -> shapes.Drawing:
    body, font = diagram.body, lettering.font(False).fontName
    points = [shapely.Point(force.x_m, force.z_m) for force in body.forces]
    extent = Rect(*shapely.GeometryCollection([*diagram.outlines, *points]).bounds)
    scale = min((width_pt - 2 * _MARGIN_PT) / extent.width, (height_pt - 2 * _MARGIN_PT) / extent.height)
    drawing = shapes.Drawing(width_pt, extent.height * scale + 2 * _MARGIN_PT)

    def at(x_m: float, z_m: float) -> Point2:
        return width_pt / 2 + (x_m - extent.centre[0]) * scale, _MARGIN_PT + (z_m - extent.y0) * scale

    for line in (each for area in diagram.outlines for each in lines_of(area.boundary)):
        drawing.add(
            shapes.PolyLine(
                [n for x, z in line.coords for n in at(x, z)], strokeColor=colors.grey, strokeWidth=0.5
            )
        )
    (toe_x, toe_y), heel = at(*body.toe), at(*body.heel)
    drawing.add(shapes.Line(toe_x, toe_y, *heel, strokeWidth=1.2))
    drawing.add(shapes.String(toe_x - 3, toe_y - 8, "Toe", fontName=font, fontSize=8, textAnchor="end"))
    drawing.add(shapes.String(0, 2, "River on the left", fontName=font, fontSize=8))
    tags: list[Point2] = []
    for force in body.forces:
        _arrow(drawing, at(force.x_m, force.z_m), math.atan2(-force.down_kn, -force.forward_kn), tags)
    for number, (x, y) in enumerate(tags, 1):
        drawing.add(shapes.Circle(x, y, _TAG_PT, fillColor=colors.white, strokeWidth=0.5))
        drawing.add(shapes.String(x, y - 2.5, str(number), fontName=font, fontSize=8, textAnchor="middle"))
    return drawing


def _arrow(drawing: shapes.Drawing, start: Point2, angle_rad: float, tags: list[Point2]) -> None:
    """From the point of action. It is drawn longer where its tag would cover another."""

    def along(distance: float, aside: float = 0) -> Point2:
        cos, sin = math.cos(angle_rad), math.sin(angle_rad)
        return start[0] + distance * cos - aside * sin, start[1] + distance * sin + aside * cos

    def clearance(length: float) -> float:
        return min([3 * _TAG_PT, *(math.dist(along(length + _TAG_PT), tag) for tag in tags)])

    length = max(_ARROWS_PT, key=clearance)
    drawing.add(shapes.Circle(*start, 1.2, fillColor=colors.black))
    drawing.add(shapes.Line(*start, *along(length), strokeWidth=0.8))
    drawing.add(
        shapes.Polygon([*along(length), *along(length - 6, 2), *along(length - 6, -2)], strokeWidth=0)
    )
    tags.append(along(length + _TAG_PT))
