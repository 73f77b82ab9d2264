"""Marks with a fixed place on a view: section marks, pointers and the band under a profile."""

import math
from collections.abc import Sequence
from itertools import pairwise

import numpy as np
import shapely

from trailbridge.core.solids import Point2
from trailbridge.drafting import style
from trailbridge.drafting.dimensions import Tiers
from trailbridge.drafting.lettering import Ruler
from trailbridge.drafting.marks import Mark, Rect, Stroke, arrowhead, lettered
from trailbridge.drafting.requests import OUTWARDS, Band, EndFigure, Label, Pointer, SectionMark, Side

_STUB_MM = 4.5
_ARROW_MM = 5.0
_POINTER_MM = 12.0


def _plus(point: Point2, way: Point2, distance: float) -> Point2:
    return point[0] + way[0] * distance, point[1] + way[1] * distance


def section_mark(request: SectionMark, scale: int, tiers: Tiers) -> tuple[list[Mark], list[Label]]:
    """Heavy stubs outside the dimensions, with arrows in the direction of view."""
    x, y = request.point[0] / scale, request.point[1] / scale
    level = request.looking in ("top", "bottom")
    sides: tuple[Side, Side] = ("left", "right") if level else ("top", "bottom")
    marks: list[Mark] = []
    letters = []
    for side in sides:
        edge = tiers.take(side, 1.5, _STUB_MM)
        inner = (edge, y) if level else (x, edge)
        foot = _plus(inner, OUTWARDS[side], _STUB_MM - 1)
        tip = _plus(foot, OUTWARDS[request.looking], _ARROW_MM)
        marks += [Stroke([inner, _plus(inner, OUTWARDS[side], _STUB_MM)], "CUT"), Stroke([foot, tip], "MARK")]
        marks.append(arrowhead(tip, foot, "MARK", 2.8))
        letters.append(Label(((tip[0] * scale, tip[1] * scale),), request.letter, "note", ""))
    return marks, letters


def pointer(request: Pointer, scale: int) -> tuple[list[Mark], list[Label]]:
    tail = (request.point[0] / scale, request.point[1] / scale)
    tip, middle = (_plus(tail, OUTWARDS[request.towards], _POINTER_MM * share) for share in (1, 0.5))
    words = Label(tuple((x * scale, y * scale) for x, y in (middle, tip, tail)), request.text, "note", "")
    return [Stroke([tail, tip], "SEEN"), arrowhead(tip, tail, "MARK", 3.5)], [words]


def _band_columns(request: Band, scale: int) -> list[tuple[Point2, float, list[str]]]:
    """Each with the x of its figures. Of columns that would touch, the more important one stays."""
    pitch = 1.9 * style.NOTE_MM
    kept: list[tuple[Point2, float, list[str]]] = []
    for n, ((x, y), figures) in enumerate(request.columns):
        point, trials = (x / scale, y / scale), [x / scale]
        if any(list(figures) == other for _, _, other in kept):
            continue
        # A cliff has two levels at one place, and both are needed.
        if kept and (n < request.needed or any(other[0] == point[0] for other, _, _ in kept)):
            (nearest, _), taken, _ = min(kept, key=lambda each: abs(each[1] - point[0]))
            trials.append(taken + math.copysign(pitch, point[0] - nearest))
        free = (at for at in trials if all(abs(at - other) > pitch - 1e-6 for _, other, _ in kept))
        if (at := next(free, None)) is not None:
            kept.append((point, at, list(figures)))
    return kept


def band(request: Band, scale: int, extent: Rect, tiers: Tiers, ruler: Ruler) -> list[Mark]:
    """Upright figures in rows."""
    size, kept = style.NOTE_MM, _band_columns(request, scale)
    heights = [
        max(ruler.width_mm(figures[row], size) for _, _, figures in kept) + 2.5
        for row in range(len(request.headings))
    ]
    top = tiers.take("bottom", 2, sum(heights))
    rules = [float(each) for each in top - np.cumsum([0, *heights])]
    left, right = (
        min(extent.x0, *(x - 2.5 for _, x, _ in kept)),
        max(extent.x1, *(x + 2.5 for _, x, _ in kept)),
    )
    start = left - max(ruler.width_mm(heading, size) for heading in request.headings) - 3
    marks: list[Mark] = [Stroke([(start, y), (right, y)], "FINE") for y in rules]
    marks += [Stroke([(x, top), (x, rules[-1])], "FINE") for x in (start, left, right)]
    marks += [Stroke([point, (point[0], top + 2), (x, top)], "HATCH") for point, x, _ in kept]
    for row, (upper, lower) in enumerate(pairwise(rules)):
        middle = (upper + lower) / 2
        marks.append(lettered(ruler, request.headings[row], (start + 1.5, middle - size / 2), size))
        marks += [
            lettered(ruler, figures[row], (x + size / 2, middle), size, "centre", 90)
            for _, x, figures in kept
        ]
    return marks


def end_figures(wanted: Sequence[EndFigure], scale: int, lines: Sequence[Stroke], ruler: Ruler) -> list[Mark]:
    """The first has the first choice."""
    size, found = style.NOTE_MM, list[Mark]()
    ink = shapely.STRtree([shapely.LineString(each.points) for each in lines] if wanted else [])
    for each in wanted:
        x, y = each.at[0] / scale, each.at[1] / scale
        middle = y - 1.3 - ruler.width_mm(each.text, size) / 2
        text = lettered(ruler, each.text, (x + size / 2, middle), size, "centre", 90)
        room = shapely.box(*text.bounds.grown(0.7))
        if not len(ink.query(room, "intersects")) and not any(
            room.intersects(shapely.box(*other.bounds.grown(1))) for other in found
        ):
            found.append(text)
    return found
