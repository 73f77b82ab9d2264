"""A template's things as our own marks, once they are on the page and their fields are filled."""

import math
import re
from collections.abc import Callable, Iterable, Iterator
from typing import get_args

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from trailbridge.core.units import Unit
from trailbridge.drafting import dimensions
from trailbridge.drafting.hatches import Family
from trailbridge.drafting.marks import Fill, Mark, Measure, Stroke, Text, points_of, polygons_of
from trailbridge.drafting.paragraphs import Paragraph
from trailbridge.drafting.reading.things import Band, Dimensioned, Thing

_PERIODS_MM = (0.8, 30.0)  # of dashes that can be told from a line
_FINEST_HATCH_MM = 0.2
_MOST_STROKES = 200_000  # in one hatch
_HEAVIEST_MM = 2.11


def marks(things: Iterable[Thing], printed: Callable[[str], str], scale: int = 1) -> Iterator[Mark]:
    """All but the logos."""
    things = list(things)
    words = shapely.MultiPoint([each.bounds.centre for each in things if isinstance(each, Paragraph)])
    for thing in things:
        if isinstance(thing, Paragraph):
            yield from thing.texts(printed(thing.source))
        elif isinstance(thing, Stroke):
            yield _stroke(thing)
        elif isinstance(thing, Fill):
            yield from _fill(thing, words)
        elif isinstance(thing, Dimensioned):
            yield from _measure(thing, list(marks(thing.things, printed)), scale)


def _stroke(line: Stroke) -> Stroke:
    period = sum(line.dashes)
    by = 1 if not period or _PERIODS_MM[0] <= period <= _PERIODS_MM[1] else 5 / period
    weight_mm = min(max(line.weight_mm or 0, line.width if isinstance(line, Band) else 0), _HEAVIEST_MM)
    dashes = tuple(each * by for each in line.dashes) if period else ()
    return Stroke(line.points, line.layer, weight_mm or None, dashes)


def _fill(fill: Fill, words: BaseGeometry) -> Iterator[Mark]:
    """A pattern that is too fine to plot leaves its outline, as does a solid that would hide words."""
    across_mm = math.hypot(fill.bounds.width, fill.bounds.height)
    hides = (
        not fill.families and min(fill.bounds.width, fill.bounds.height) > 2 and fill.area.intersects(words)
    )
    if not hides and sum(_strokes(each, across_mm) for each in fill.families) <= _MOST_STROKES:
        yield fill
    else:
        yield from (Stroke(points_of(each.exterior), fill.layer, 0.13) for each in polygons_of(fill.area))


def _strokes(family: Family, across_mm: float) -> float:
    turn = math.radians(family.angle_deg)
    gap_mm = abs(family.offset[1] * math.cos(turn) - family.offset[0] * math.sin(turn))
    period_mm = sum(map(abs, family.dashes)) if family.dashes else across_mm
    if not period_mm or gap_mm < (1e-3 if family.dashes else _FINEST_HATCH_MM):
        return math.inf
    return across_mm / gap_mm * (across_mm / period_mm + 2) * max(len(family.dashes) / 2, 1)


def _measure(found: Dimensioned, drawn: list[Mark], scale: int) -> Iterator[Mark]:
    """It stays a dimension only if its figure is what it measures."""
    first, second, through, further = found.points
    along = np.subtract(further, through) / (math.dist(further, through) or 1)
    length_mm = abs(float(np.subtract(second, first) @ along)) * scale
    words = [each for each in drawn if isinstance(each, Text)]
    for unit in get_args(Unit) * (len(words) == 1):
        figure = re.escape(dimensions.figure(length_mm, unit))
        pattern, count = re.subn(
            rf"(?<![\d.]){figure}(?![\d.])(?!.*(?<![\d.]){figure}(?![\d.]))", "<>", words[0].string
        )
        if count and not re.search(r"[\\{}^%]", pattern):
            strokes = tuple(each for each in drawn if isinstance(each, Stroke))
            angle_deg = round(math.degrees(math.atan2(along[1], along[0])), 6)
            yield Measure(first, second, through, angle_deg, pattern, unit, strokes, words[0])
            yield from (each for each in drawn if not isinstance(each, Stroke | Text))
            return
    yield from drawn
