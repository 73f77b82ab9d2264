"""Revision clouds round what changed on a finished sheet. They break where they would cross a word."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
import shapely
from shapely import Polygon, STRtree
from shapely.affinity import translate
from shapely.geometry.base import BaseGeometry

from trailbridge.core.solids import Floats, Point2
from trailbridge.drafting import style
from trailbridge.drafting.flatten import Group, Item, Line
from trailbridge.drafting.lettering import Ruler
from trailbridge.drafting.marks import (
    Fill,
    Mark,
    Rect,
    Stroke,
    Text,
    bounds_of,
    lettered,
    lines_of,
    points_of,
    polygons_of,
)
from trailbridge.drafting.sheet import FreeArea

_JOINED_MM, _TOUCHING_MM = 4, 1.5  # changes within twice this share a cloud
# Margins and scallops, the boldest first. The finest passes between a table's rows.
_STYLES_MM = ((1.2, 4.0), (1.8, 4.0), (2.6, 4.0), (3.6, 4.0), (0.6, 2.4), (0.3, 2.0))
_CLEAR_MM = 0.35
_MOST_BROKEN = 0.15  # of its length, past which a cloud takes in the words that it crosses
_MOST_GROWTHS = 8
_LINE_CHARACTERS = 45
_TRIANGLE = np.array([(-1.45, -0.45), (1.45, -0.45), (0, 2.1), (-1.45, -0.45)])  # in its letter's heights
_NEAR_MM, _FAR_MM = (3.5, 5, 7), (10, 14, 20, 28, 40, 70)


def clouds(
    texts: Sequence[Text],
    lines: Sequence[Floats],
    whole: Sequence[Rect],
    letter: str,
    page: Sequence[Group],
    area: FreeArea,
) -> list[Mark]:
    """Round these texts, lines and whole views. `page` is all that is on the sheet, with its frame."""
    items = [item for group in page for item in group.items if item.layer != style.STAMP]
    words = STRtree([Polygon(item.corners(_CLEAR_MM)) for item in items if isinstance(item, Text)])
    views, rest = _whole_views(lines, page)
    boxes = [*(each.bounds for each in texts), *map(bounds_of, rest), *whole]
    regions = [*views, *_regions(boxes, words)]
    rings = [_clearest(region, words, area.inside) for region in regions]
    ink = STRtree([*map(_shape, items), *rings])
    flags = _Flags(letter, words, ink, area.inside, [])
    marks = [mark for ring in rings for mark in flags.beside(ring)]
    avoided = STRtree([*words.geometries, *flags.taken])
    marks += _pointers(texts, ink, area.inside)
    return [*marks, *(stroke for ring in rings for stroke in _broken(ring, avoided))]


def _pointers(texts: Sequence[Text], ink: STRtree, inside: Rect) -> Iterator[Mark]:
    """At the end of each line of notes that changed, since its cloud may hold its neighbours too."""
    for text in (each for each in texts if len(each.string) > _LINE_CHARACTERS and not each.angle_deg):
        x, y = text.bounds.x1 + 0.8, text.at[1] + text.height / 2
        head = Polygon([(x, y), (x + 2, y - 0.9), (x + 2, y + 0.9)])
        words = (each for each in ink.geometries[ink.query(head, "intersects")] if isinstance(each, Polygon))
        if x + 2 < inside.x1 and not any(words):
            yield Fill(head, style.REVISION)


def _shape(item: Item) -> BaseGeometry:
    if isinstance(item, Text):
        return Polygon(item.corners(_CLEAR_MM))
    return shapely.LineString(item.points) if isinstance(item, Line) else item.shape()


def _whole_views(lines: Sequence[Floats], page: Sequence[Group]) -> tuple[list[Polygon], list[Floats]]:
    """Views that changed from end to end, and the other lines. To follow each line would hide the drawing."""
    views, rest = list[Polygon](), list(lines)
    for clip, items in ((group.clip, group.items) for group in page if group.clip):
        within = [clip.overlaps(bounds_of(each)) for each in rest]
        if own := [each for each, inside in zip(rest, within, strict=True) if inside]:
            spread = bounds_of(np.concatenate(own))
            if spread.width > clip.width / 2 and spread.height > clip.height / 4:
                hull = shapely.GeometryCollection([*map(_shape, items)]).convex_hull
                views += polygons_of(hull.intersection(shapely.box(*clip)))
                rest = [each for each, inside in zip(rest, within, strict=True) if not inside]
    return views, rest


def _regions(changed: Sequence[Rect], words: STRtree) -> list[Polygon]:
    """One that cannot be drawn clear of words is taken apart, and each part grown until it can."""
    found = []
    for region in _joined(changed, _JOINED_MM):
        own = [each for each in changed if region.intersects(shapely.box(*each))]
        found += _grown(own, words) if _in_the_way(region, words) else [region]
    return [Polygon(each.exterior) for each in polygons_of(shapely.union_all(found))]


def _in_the_way(region: Polygon, words: STRtree) -> list[Rect]:
    ring = _clearest(region, words, Rect(0, 0, *style.PAGE_MM))
    crossed = _crossed(ring, words) if _broken_share(ring, words) > _MOST_BROKEN else []
    return [Rect(*each.bounds).grown(-_CLEAR_MM) for each in crossed]


def _grown(boxes: list[Rect], words: STRtree) -> list[Polygon]:
    """There is no room for a cloud between two lines of a note."""
    for _ in range(_MOST_GROWTHS):
        regions = _joined(boxes, _TOUCHING_MM)
        if not (more := [box for each in regions for box in _in_the_way(each, words)]):
            break
        boxes = [*boxes, *more]
    return regions


def _joined(changed: Sequence[Rect], reach_mm: float) -> list[Polygon]:
    """Square-cornered, with no holes."""
    boxes = [shapely.box(*each.grown(reach_mm)) for each in changed]
    groups = [Polygon(each.exterior) for each in polygons_of(shapely.union_all(boxes))]
    # A notch that is smaller than the rest of its cloud only makes it hard to follow.
    plain = [each.envelope if each.area > 0.7 * each.envelope.area else each for each in groups]
    joined = shapely.union_all(plain).buffer(0.01 - reach_mm, join_style="mitre")
    return [Polygon(each.exterior) for each in polygons_of(joined)]


def _crossed(line: BaseGeometry, words: STRtree) -> list[BaseGeometry]:
    return list(words.geometries[words.query(line, "intersects")])


def _broken_share(ring: BaseGeometry, words: STRtree) -> float:
    return float(shapely.union_all(_crossed(ring, words)).intersection(ring).length / ring.length)


def _clearest(region: Polygon, words: STRtree, inside: Rect) -> BaseGeometry:
    within, rings = shapely.box(*inside.grown(-1.4)), []
    for margin_mm, scallop_mm in _STYLES_MM:
        # Close beside a figure, a scallop would read as one more.
        wider = shapely.union_all([translate(region, side * max(1.2 - margin_mm, 0)) for side in (-1, 0, 1)])
        parts = polygons_of(wider.buffer(margin_mm, quad_segs=2).simplify(0.2).intersection(within))
        rings.append(_scalloped(max(parts, key=lambda part: part.area, default=region), scallop_mm))
    return min(rings, key=lambda ring: round(20 * _broken_share(ring, words)))


def _scalloped(region: Polygon, scallop_mm: float) -> BaseGeometry:
    ring = shapely.orient_polygons(region).exterior
    shares = np.linspace(0, 1, max(6, round(ring.length / scallop_mm)) + 1)
    cusps = shapely.get_coordinates(shapely.line_interpolate_point(ring, shares, normalized=True))
    chords, along = np.diff(cusps, axis=0)[:, None], np.linspace(0, 1, 7)[:-1, None]
    outwards: Floats = chords[..., ::-1] * (1, -1) * 0.24 * np.sqrt(np.sin(along * math.pi))
    return shapely.LinearRing((cusps[:-1, None] + chords * along + outwards).reshape(-1, 2).round(3))


def _broken(line: BaseGeometry, words: STRtree) -> Iterator[Stroke]:
    clear = shapely.LineString(line.coords).difference(shapely.union_all(_crossed(line, words)))
    rest = shapely.line_merge(shapely.MultiLineString(list(lines_of(clear))))
    return (Stroke(points_of(each), style.REVISION) for each in lines_of(rest) if each.length > 0.8)


@dataclass(frozen=True)
class _Flags:
    """The triangles that hold the letter."""

    letter: str
    words: STRtree
    ink: STRtree
    inside: Rect
    taken: list[BaseGeometry]

    def beside(self, ring: BaseGeometry) -> list[Mark]:
        """On blank paper near it; else small, across a table's rules; else further off."""
        tries = [
            *((reach, style.TEXT_MM, True) for reach in _NEAR_MM),
            *((reach, style.LEAST_TEXT_MM, False) for reach in (2.5, *_NEAR_MM, -3, -5, 10)),
            *((reach, style.TEXT_MM, True) for reach in _FAR_MM),
        ]
        for reach_mm, size_mm, on_blank in tries:
            if at := self._spot(ring, reach_mm, size_mm, on_blank):
                self.taken.append(triangle := Polygon(self._corners(size_mm) + at))
                letter = lettered(
                    Ruler(), self.letter, at, size_mm, "centre", bold=True, layer=style.REVISION
                )
                tail = _broken(shapely.shortest_line(triangle, ring), self.words)
                return [Stroke(points_of(triangle), style.REVISION), letter, *(tail if reach_mm > 7 else ())]
        return []

    def _corners(self, size_mm: float) -> Floats:
        corners: Floats = _TRIANGLE * size_mm * (1 + 0.45 * (len(self.letter) - 1))
        return corners

    def _spot(self, ring: BaseGeometry, reach_mm: float, size_mm: float, on_blank: bool) -> Point2 | None:
        """Of the letter's foot, towards the cloud's top right."""
        track = Polygon(ring.coords).buffer(reach_mm, quad_segs=3).boundary
        spots = (shapely.get_coordinates(shapely.segmentize(track, 0.7)) - (0, size_mm / 2)).round(1)
        spots = spots[np.argsort(-spots.sum(axis=1), kind="stable")]
        triangles = shapely.polygons(spots[:, None] + self._corners(size_mm) * 1.1)
        letter = lettered(Ruler(), self.letter, (0, 0), size_mm, "centre", bold=True)
        letters = shapely.polygons(spots[:, None] + np.array(letter.corners(0.1, descent=0.1)))
        free = np.array(shapely.contains(shapely.box(*self.inside), triangles))
        free &= ~shapely.intersects(shapely.GeometryCollection(self.taken), triangles)
        free[self.words.query(triangles, "intersects")[0]] = False
        free[self.ink.query(triangles if on_blank else letters, "intersects")[0]] = False
        return (float(spots[free][0, 0]), float(spots[free][0, 1])) if free.any() else None
