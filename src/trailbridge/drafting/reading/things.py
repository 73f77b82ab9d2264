"""What a template is made of, and how each thing is moved, turned, scaled and cut."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from trailbridge.core.solids import Floats, Point2
from trailbridge.drafting.hatches import Family
from trailbridge.drafting.marks import Fill, Logo, Rect, Stroke, enclosing, lines_of, points_of, segments_of
from trailbridge.drafting.paragraphs import Paragraph


@dataclass(frozen=True)
class Band(Stroke):
    """A polyline with a width, which grows with it as a line's weight does not."""

    width: float = 0.0


@dataclass(frozen=True)
class Dimensioned:
    """A linear dimension, as CAD drew it."""

    things: Sequence["Thing"]
    points: Sequence[Point2]  # its two ends, a point of its line, and one further along that
    layer: str

    @property
    def bounds(self) -> Rect:
        return enclosing(each.bounds for each in self.things)


Thing = Stroke | Fill | Paragraph | Logo | Dimensioned


@dataclass(frozen=True)
class Move:
    matrix: Floats  # 2 × 2, on rows of x and y
    shift: Floats

    @classmethod
    def of(cls, by: float = 1, shift: Point2 = (0, 0), turn_deg: float = 0) -> "Move":
        cos, sin = math.cos(math.radians(turn_deg)), math.sin(math.radians(turn_deg))
        return cls(np.array([[cos, sin], [-sin, cos]]) * by, np.array(shift, dtype=float))

    def then(self, other: "Move") -> "Move":
        return Move(self.matrix @ other.matrix, self.shift @ other.matrix + other.shift)

    @property
    def by(self) -> float:
        return math.sqrt(abs(float(np.linalg.det(self.matrix))))

    def points(self, points: Sequence[Point2]) -> list[Point2]:
        return [(x, y) for x, y in (np.array(points) @ self.matrix + self.shift).tolist()]

    def direction(self, angle_deg: float) -> tuple[float, float]:
        """Its new angle, and how much a length along it grows."""
        x, y = np.array([math.cos(math.radians(angle_deg)), math.sin(math.radians(angle_deg))]) @ self.matrix
        return round(math.degrees(math.atan2(y, x)), 6), math.hypot(x, y)


def moved(thing: Thing, move: Move, dashes_by: float | None = None) -> Thing:
    if isinstance(thing, Stroke):
        by = move.by if dashes_by is None else dashes_by
        line = replace(
            thing, points=move.points(thing.points), dashes=tuple(each * by for each in thing.dashes)
        )
        return replace(line, width=line.width * move.by) if isinstance(line, Band) else line
    if isinstance(thing, Fill):
        area = shapely.transform(thing.area, lambda points: points @ move.matrix + move.shift)
        return replace(thing, area=area, families=[_family(each, move) for each in thing.families])
    if isinstance(thing, Logo):
        corner, right, top = move.points(thing.points)
        return replace(thing, points=(corner, right, top))
    if isinstance(thing, Dimensioned):
        things = [moved(each, move, dashes_by) for each in thing.things]
        return replace(thing, things=things, points=move.points(thing.points))
    return _paragraph(thing, move)


def _family(family: Family, move: Move) -> Family:
    angle_deg, along = move.direction(family.angle_deg)
    x, y = (np.array(family.offset) @ move.matrix).tolist()
    return Family(
        angle_deg, move.points([family.base])[0], (x, y), tuple(each * along for each in family.dashes)
    )


def _paragraph(words: Paragraph, move: Move) -> Paragraph:
    (angle_deg, along), (_, across) = (move.direction(words.angle_deg + turn) for turn in (0, 90))
    align = words.align
    # In a mirrored block, words keep their place and still read forwards.
    if np.linalg.det(move.matrix) < 0:
        angle_deg, align = (
            angle_deg + 180,
            "right" if align == "left" else "left" if align == "right" else align,
        )
    room = words.room and Rect(*(np.array(words.room) * (along, across, along, across)).tolist())
    return replace(
        words,
        at=move.points([words.at])[0],
        height=round(words.height * across, 6),
        angle_deg=angle_deg % 360,
        align=align,
        squeeze=round(words.squeeze * along / (across or 1), 4),
        wrap_mm=words.wrap_mm * along,
        stretch_mm=words.stretch_mm * along,
        room=room,
    )


def within(thing: Thing, window: BaseGeometry) -> Iterator[Thing]:
    """Words are in or out, whole."""
    if window.contains(shapely.box(*thing.bounds.grown(1e-6))):
        yield thing
    elif isinstance(thing, Stroke):
        parts = lines_of(window.intersection(shapely.LineString(thing.points)))
        yield from (replace(thing, points=points_of(each)) for each in parts)
    elif isinstance(thing, Fill):
        if (area := window.intersection(thing.area)).area:
            yield replace(thing, area=area)
    elif isinstance(thing, Dimensioned):
        yield from (part for each in thing.things for part in within(each, window))
    elif window.intersects(shapely.Point(thing.at if isinstance(thing, Paragraph) else thing.bounds.centre)):
        yield thing


def segments(things: Sequence[Thing]) -> Floats:
    """As (n, 2, 2)."""
    return segments_of(each.points for each in things if isinstance(each, Stroke))
