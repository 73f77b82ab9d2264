"""A bar's sketch for a bending schedule. It is to no scale, so that a short hook on a long bar shows."""

import math
from collections.abc import Iterator
from functools import partial
from itertools import pairwise

import numpy as np
import shapely

from trailbridge.core.solids import Point2
from trailbridge.drafting import bar_outlines, style
from trailbridge.drafting.dimensions import Dimension
from trailbridge.drafting.lettering import Ruler
from trailbridge.drafting.marks import Align, Fill, Mark, Rect, Stroke, Text, bounds_of, lettered
from trailbridge.drafting.requests import Side
from trailbridge.drafting.tables import Picture
from trailbridge.takeoff.bar_shapes import as_points, turns
from trailbridge.takeoff.bars import Bar, printed

_TEXT_MM = 2.2
_STAND_OFF_MM = 2.4
_FREE_WIDTH_MM = 58
_FREE_HEIGHT_MM = 28


def picture(bar: Bar) -> Picture:
    if bar.shape == "99":
        return Picture(partial(_free, bar), max(_FREE_HEIGHT_MM, 3.3 * len(bar.legs_mm) / 2 + 2))
    top, bottom = _reach(bar_outlines.outline(bar))
    return Picture(partial(_coded, bar), top - bottom + 1.6)


def _reach(outline: bar_outlines.Outline) -> tuple[float, float]:
    box, sides = bounds_of(outline.line), {side for side, _, _ in outline.dims.values()}
    room = _STAND_OFF_MM + 1.6 * _TEXT_MM
    labels = (at[1] + 1.2 * _TEXT_MM for at, _, _ in outline.labels.values())
    return max(box.y1 + 1 + (room - 1) * ("top" in sides), *labels, -math.inf), box.y0 - 1 - (room - 1) * (
        "bottom" in sides
    )


def _coded(bar: Bar, cell: Rect, ruler: Ruler) -> Iterator[Mark]:
    outline = bar_outlines.outline(bar)
    dx, dy = cell.centre[0] - bounds_of(outline.line).centre[0], cell.centre[1] - sum(_reach(outline)) / 2
    line = [(x + dx, y + dy) for x, y in outline.line]
    words = {
        letter: f"{letter} = {printed(leg, bar.imperial and (bar.shape, letter) != ('77', 'C'))}"
        for letter, leg in bar.legs.items()
    }
    yield Stroke(line, "BAR")
    for letter, (side, (x0, y0), (x1, y1)) in outline.dims.items():
        ends = ((x0 + dx, y0 + dy), (x1 + dx, y1 + dy))
        yield from _dimension(words[letter], side, ends, bounds_of(line).grown(_STAND_OFF_MM), ruler)
    for letter, ((x, y), align, more) in outline.labels.items():
        yield lettered(ruler, words[letter] + more, (x + dx, y + dy), _TEXT_MM, align)


def _dimension(words: str, side: Side, ends: tuple[Point2, Point2], box: Rect, ruler: Ruler) -> list[Mark]:
    """Its figure lies level, outside its line."""
    x, y = np.mean(ends, axis=0).tolist()
    places: dict[Side, tuple[Point2, Point2, Align]] = {
        "top": ((x, box.y1), (x, box.y1 + 1.0), "centre"),
        "bottom": ((x, box.y0), (x, box.y0 - 1.0 - _TEXT_MM), "centre"),
        "left": ((box.x0, y), (box.x0 - 1.3, y - _TEXT_MM / 2), "right"),
        "right": ((box.x1, y), (box.x1 + 1.3, y - _TEXT_MM / 2), "left"),
    }
    through, at, align = places[side]
    lines = Dimension(*ends, through, 90 * (side in ("left", "right")), "").strokes
    if side in ("top", "bottom") and ruler.width_mm(words, _TEXT_MM) + 3 > math.dist(*ends):
        # A wide figure would lie on the extension lines, so they stop at the dimension line.
        lines = [
            Stroke([(u, min(max(v, box.y0), box.y1)) for u, v in each.points], each.layer)
            for each in lines[::2]
        ]
    return [*lines, lettered(ruler, words, at, _TEXT_MM, align, layer="DIMENSION")]


def _free(bar: Bar, cell: Rect, ruler: Ruler) -> Iterator[Mark]:
    """In its true proportions, beside the order of bending."""
    corners = as_points(bar.legs_mm)
    box, room = bounds_of(corners), cell._replace(x1=cell.x0 + _FREE_WIDTH_MM).grown(-5.5)
    scale = min(room.width / max(box.width, 1), room.height / max(box.height, 1))
    line = [(x, y) for x, y in ((np.array(corners) - box.centre) * scale + room.centre).tolist()]
    yield from (Stroke(line, "BAR"), Fill(shapely.Point(line[0]).buffer(0.6, quad_segs=3), "MARK"))
    figures = [printed(round(math.dist(*leg)), bar.imperial) for leg in pairwise(corners)]
    yield from _beside_legs(line, figures, room.grown(5), ruler)
    bends = (
        f", bend {abs(math.degrees(turn)):.0f}° {'left' if turn > 0 else 'right'}"
        if abs(turn) > 0.005
        else ", go on"
        for turn in turns(corners)
    )
    steps = [
        "On the centre line, from the dot:",
        *map("".join, zip(figures, (*bends, " to the end"), strict=True)),
    ]
    top = cell.centre[1] + (len(steps) - 1) * 1.65 - 1
    for n, step in enumerate(steps):
        yield lettered(ruler, step, (room.x1 + 7, top - 3.3 * n), style.NOTE_MM)


def _beside_legs(line: list[Point2], figures: list[str], room: Rect, ruler: Ruler) -> Iterator[Text]:
    """Where there is room. The order of bending has them all."""
    taken = shapely.LineString(line).buffer(0.9).union(shapely.box(*room).exterior)
    for (start, end), words in zip(pairwise(line), figures, strict=True):
        (dx, dy), (x, y) = np.subtract(end, start) / math.dist(start, end), np.mean((start, end), axis=0)
        reach = 1.3 + abs(dy) * ruler.width_mm(words, style.NOTE_MM) / 2 + abs(dx) * style.NOTE_MM * 0.75
        for way in (1, -1):
            at = (float(x + way * dy * reach), float(y - way * dx * reach - style.NOTE_MM * 0.41))
            text = lettered(ruler, words, at, style.NOTE_MM, "centre", layer="DIMENSION")
            if not taken.intersects(area := shapely.box(*text.bounds)):
                taken = taken.union(area.buffer(0.6))
                yield text
                break
