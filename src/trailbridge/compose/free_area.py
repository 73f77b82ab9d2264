"""Finds the blank part of a page."""

import math
from collections.abc import Iterator, Sequence

import numpy as np
import shapely
from PIL import Image, ImageDraw

from trailbridge.drafting.marks import Fill, Rect, Stroke, polygons_of
from trailbridge.drafting.paragraphs import Paragraph
from trailbridge.drafting.reading.paging import PAGE
from trailbridge.drafting.reading.things import Dimensioned, Thing
from trailbridge.drafting.sheet import FreeArea

Mask = np.ndarray  # whether each square millimetre is blank, by y and then x
_MOST_CORNERS = 60  # that are tried, each way
_WIDEST_TITLE_MM = 250  # past which it is a band across the sheet


def blank(things: Sequence[Thing], within: Rect) -> Mask:
    picture = Image.new("1", (int(PAGE.x1), int(PAGE.y1)), 1)
    _ink(ImageDraw.Draw(picture), things)
    found = np.zeros((picture.height, picture.width), dtype=bool)
    x0, y0, x1, y1 = (max(round(each), 0) for each in within)
    found[y0:y1, x0:x1] = np.array(picture)[y0:y1, x0:x1]
    return found


def _ink(pen: ImageDraw.ImageDraw, things: Sequence[Thing]) -> None:
    for thing in things:
        if isinstance(thing, Dimensioned):
            _ink(pen, thing.things)
        elif isinstance(thing, Stroke):
            pen.line([(math.floor(x + 1e-6), math.floor(y + 1e-6)) for x, y in thing.points], 0)
        elif isinstance(thing, Fill):
            for each in polygons_of(thing.area):
                outline = shapely.get_coordinates(each.exterior).astype(int).ravel().tolist()
                pen.polygon(outline, None if each.interiors else 0, 0)
        elif not isinstance(thing, Paragraph) or thing.source:
            pen.rectangle([math.floor(each) for each in thing.bounds], 0)


def is_blank(mask: Mask, rect: Rect) -> bool:
    x0, y0, x1, y1 = (max(int(each), 0) for each in rect)
    return bool(mask[y0 : y1 + 1, x0 : x1 + 1].all())


def free_area(mask: Mask) -> FreeArea | None:
    """The largest blank rectangle, less a title block at its bottom right. With none there, that is empty."""
    best = max(
        (each for top in _edges(mask[::-1], 0) for each in _shapes(mask, len(mask) - top)), default=None
    )
    return FreeArea(*best[1:]) if best else None


def _edges(mask: Mask, axis: int) -> list[int]:
    """Where the most blank paper starts."""
    starts = (np.diff(mask.astype(int), axis=axis, prepend=0) > 0).sum(axis=1 - axis)
    return [int(each) for each in np.argsort(-starts, kind="stable")[:_MOST_CORNERS] if starts[each]]


def _shapes(mask: Mask, top: int) -> Iterator[tuple[float, Rect, Rect]]:
    """Those that hang from this height, each with its area."""
    depths = np.cumprod(mask[:top][::-1], axis=0).sum(axis=0)
    rises = np.flatnonzero(np.diff(depths, prepend=0) > 0)
    for left in rises[np.argsort(-depths[rises], kind="stable")][:_MOST_CORNERS].tolist():
        stairs = np.minimum.accumulate(depths[left:])
        ends = np.flatnonzero(np.diff(stairs, append=0)) + 1
        wide, deep = ends[None, :], stairs[ends - 1][:, None]
        areas = ends[:, None] * deep + (wide - ends[:, None]) * deep.T
        areas = np.where((wide >= ends[:, None]) & (wide - ends[:, None] <= _WIDEST_TITLE_MM), areas, 0)
        near, far = np.unravel_index(areas.argmax(), areas.shape)
        inside = Rect(left, top - int(deep[near, 0]), left + int(ends[far]), top)
        yield (
            float(areas.max()),
            inside,
            inside._replace(x0=left + int(ends[near]), y1=top - int(deep[far, 0])),
        )


def lowest_patch(mask: Mask, width_mm: int, height_mm: int) -> Rect | None:
    inked = np.pad((~mask).cumsum(axis=0).cumsum(axis=1), ((1, 0), (1, 0)))
    h, w = height_mm, width_mm
    spots = np.argwhere(inked[h:, w:] - inked[:-h, w:] - inked[h:, :-w] + inked[:-h, :-w] == 0)
    if not len(spots):
        return None
    y = int(spots[0, 0])
    x = int(spots[spots[:, 0] == y, 1].max())
    return Rect(x, y, x + w, y + h)
