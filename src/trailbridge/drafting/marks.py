"""What a drawing is made of, in millimetres on paper."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal, NamedTuple

import numpy as np
import shapely
from shapely import LineString, Polygon
from shapely.geometry.base import BaseGeometry

from trailbridge.core.solids import Floats, Material, Point2
from trailbridge.core.units import Unit
from trailbridge.drafting.hatches import Family
from trailbridge.drafting.lettering import ASCENT, Ruler, reach

Align = Literal["left", "centre", "right"]
ALIGN_SHARE = {"left": 0.0, "centre": 0.5, "right": 1.0}


class Rect(NamedTuple):
    x0: float
    y0: float
    x1: float
    y1: float

    @property
    def width(self) -> float:
        return self.x1 - self.x0

    @property
    def height(self) -> float:
        return self.y1 - self.y0

    @property
    def centre(self) -> Point2:
        return (self.x0 + self.x1) / 2, (self.y0 + self.y1) / 2

    @property
    def corners(self) -> list[Point2]:
        return [(self.x0, self.y0), (self.x1, self.y0), (self.x1, self.y1), (self.x0, self.y1)]

    def grown(self, by: float) -> "Rect":
        return Rect(self.x0 - by, self.y0 - by, self.x1 + by, self.y1 + by)

    def moved(self, dx: float, dy: float) -> "Rect":
        return Rect(self.x0 + dx, self.y0 + dy, self.x1 + dx, self.y1 + dy)

    def overlaps(self, other: "Rect") -> bool:
        return self.x0 < other.x1 and other.x0 < self.x1 and self.y0 < other.y1 and other.y0 < self.y1

    def holds(self, other: "Rect") -> bool:
        return self.x0 <= other.x0 and other.x1 <= self.x1 and self.y0 <= other.y0 and other.y1 <= self.y1

    def columns(self, *shares: float, gap: float = 4) -> list["Rect"]:
        edges = np.cumsum([0, *shares]) / sum(shares) * (self.width + gap) + self.x0
        return [
            Rect(float(edges[n]), self.y0, float(edges[n + 1]) - gap, self.y1) for n in range(len(shares))
        ]

    def rows(self, *shares: float, gap: float = 4) -> list["Rect"]:
        """From the top down."""
        edges = self.y1 - np.cumsum([0, *shares]) / sum(shares) * (self.height + gap)
        return [
            Rect(self.x0, float(edges[n + 1]) + gap, self.x1, float(edges[n])) for n in range(len(shares))
        ]

    def below(self, y: float) -> "Rect":
        return Rect(self.x0, self.y0, self.x1, max(y, self.y0))


def enclosing(rects: Iterable[Rect]) -> Rect:
    x0, y0, x1, y1 = zip(*rects, strict=True)
    return Rect(min(x0), min(y0), max(x1), max(y1))


def bounds_of(points: Sequence[Point2] | Floats) -> Rect:
    """Most are of two or four points, for which numpy is slower."""
    xs, ys = zip(*(points.tolist() if isinstance(points, np.ndarray) else points), strict=True)
    return Rect(float(min(xs)), float(min(ys)), float(max(xs)), float(max(ys)))


@dataclass(frozen=True)
class Stroke:
    points: Sequence[Point2]
    layer: str
    weight_mm: float | None = None  # where it is not its layer's
    dashes: tuple[float, ...] = ()  # on and off in turn; they count only with a weight

    @property
    def bounds(self) -> Rect:
        return bounds_of(self.points)


@dataclass(frozen=True)
class Circle:
    centre: Point2
    radius: float
    layer: str

    @property
    def bounds(self) -> Rect:
        return Rect(*self.centre, *self.centre).grown(self.radius)


@dataclass(frozen=True)
class Fill:
    area: BaseGeometry
    layer: str
    material: Material | None = None  # None is solid black,
    families: Sequence[Family] = ()  # unless it has a pattern of its own

    @property
    def bounds(self) -> Rect:
        return Rect(*self.area.bounds)


@dataclass(frozen=True)
class Text:
    string: str
    at: Point2  # on the baseline
    height: float
    width: float
    align: Align = "left"
    angle_deg: float = 0.0
    bold: bool = False
    layer: str = "TEXT"
    squeeze: float = 1.0

    def corners(self, margin: float = 0.0, descent: float | None = None) -> list[Point2]:
        start, (above, below) = -self.width * ALIGN_SHARE[self.align], reach(self.string)
        below = below if descent is None or above > ASCENT else descent
        upright = Rect(start, -below * self.height, start + self.width, above * self.height).grown(margin)
        cos, sin = math.cos(math.radians(self.angle_deg)), math.sin(math.radians(self.angle_deg))
        return [(self.at[0] + u * cos - v * sin, self.at[1] + u * sin + v * cos) for u, v in upright.corners]

    @property
    def start(self) -> Point2:
        back, angle = self.width * ALIGN_SHARE[self.align], math.radians(self.angle_deg)
        return self.at[0] - back * math.cos(angle), self.at[1] - back * math.sin(angle)

    @property
    def bounds(self) -> Rect:
        return bounds_of(self.corners())


@dataclass(frozen=True)
class Measure:
    """A dimension. Its figure is whatever the distance between its points comes to."""

    first: Point2
    second: Point2
    through: Point2  # a point of the dimension line
    angle_deg: float
    pattern: str  # such as "Ø<>"
    unit: Unit
    strokes: tuple[Stroke, ...]
    text: Text

    @property
    def bounds(self) -> Rect:
        return enclosing([self.text.bounds, *(stroke.bounds for stroke in self.strokes)])


Mark = Stroke | Circle | Fill | Text | Measure


@dataclass(frozen=True)
class Logo:
    """A picture on the paper."""

    name: str  # of its file
    data: bytes
    pixels: tuple[int, int]
    points: tuple[Point2, Point2, Point2]  # its bottom left, bottom right and top left corners
    layer: str

    def shape(self) -> BaseGeometry:
        corner, right, top = np.array(self.points)
        return Polygon([corner, right, right + top - corner, top])

    @property
    def bounds(self) -> Rect:
        return Rect(*self.shape().bounds)


@dataclass(frozen=True, eq=False)
class Figure:
    """Marks about an origin. With a scale it is a view: it lives in model space, behind a viewport."""

    marks: Sequence[Mark]
    scale: int | None = None
    insets: Sequence[tuple[Point2, "Figure"]] = field(default=())

    @cached_property
    def bounds(self) -> Rect:
        inner = (figure.bounds.moved(*offset) for offset, figure in self.insets)
        return enclosing([*(mark.bounds for mark in self.marks), *inner])


def lettered(
    ruler: Ruler,
    string: str,
    at: Point2,
    height: float,
    align: Align = "left",
    angle_deg: float = 0,
    bold: bool = False,
    layer: str = "TEXT",
) -> Text:
    return Text(string, at, height, ruler.width_mm(string, height, bold), align, angle_deg, bold, layer)


def outline(rect: Rect, layer: str) -> Stroke:
    return Stroke([*rect.corners, rect.corners[0]], layer)


def arrowhead(tip: Point2, tail: Point2, layer: str, length: float = 2.0) -> Fill:
    along = np.subtract(tail, tip) * length / math.dist(tip, tail)
    across = np.array([-along[1], along[0]]) * 0.2
    return Fill(Polygon([tip, tip + along + across, tip + along - across]), layer)


def lines_of(geometry: BaseGeometry) -> Iterator[LineString]:
    for part in shapely.get_parts(geometry):
        if isinstance(part, LineString) and not part.is_empty:
            yield part
        elif hasattr(part, "geoms"):
            yield from lines_of(part)


def polygons_of(geometry: BaseGeometry) -> Iterator[Polygon]:
    for part in shapely.get_parts(geometry):
        if isinstance(part, Polygon) and not part.is_empty:
            yield part
        elif hasattr(part, "geoms"):
            yield from polygons_of(part)


def segments_of(lines: Iterable[Sequence[Point2] | Floats]) -> Floats:
    """The straight pieces of them all, as (n, 2, 2)."""
    pairs = (np.stack([each[:-1], each[1:]], axis=1) for each in map(np.asarray, lines))
    return np.concatenate([np.empty((0, 2, 2)), *pairs])


def point_of(vector: Floats) -> Point2:
    return float(vector[0]), float(vector[1])


def points_of(line: BaseGeometry) -> list[Point2]:
    return [(x, y) for x, y in shapely.get_coordinates(line).tolist()]
