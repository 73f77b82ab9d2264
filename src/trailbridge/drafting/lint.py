"""Finds clutter on a finished sheet, from its DXF alone."""

from collections.abc import Iterator, Sequence

import numpy as np
import shapely
from ezdxf.document import Drawing
from shapely import STRtree

from trailbridge.drafting import style
from trailbridge.drafting.flatten import Area, Group, Line, flatten
from trailbridge.drafting.lettering import DESCENT
from trailbridge.drafting.marks import Rect, Text
from trailbridge.drafting.sheet import FreeArea

_SLACK_MM = 0.15  # few letters fill their whole box


def lint(doc: Drawing, area: FreeArea) -> list[str]:
    groups = flatten(doc)
    items = [item for group in groups for item in group.items if item.layer != style.STAMP]
    texts = [item for item in items if isinstance(item, Text) and item.string.strip()]
    lines = [item for item in items if isinstance(item, Line)]
    boxes = np.array([_inked(text) for text in texts], dtype=object)
    return [
        *(
            f"text under {style.LEAST_TEXT_MM} mm: {_name(t)}"
            for t in texts
            if t.height < style.LEAST_TEXT_MM - 1e-6
        ),
        *(
            f"text on text: {_name(texts[a])} and {_name(texts[b])}"
            for a, b in _touching(boxes, boxes)
            if a < b
        ),
        *(
            f"line through text: {_name(texts[a])}"
            for a in _struck(boxes, [shapely.LineString(each.points) for each in lines])
        ),
        *(
            f"hatch under text: {_name(texts[a])}"
            for a in _struck(boxes, [each.shape() for each in items if isinstance(each, Area)])
        ),
        *_crossed_leaders(lines),
        *_strays(groups, texts, area),
    ]


def _inked(text: Text) -> shapely.Polygon:
    """Figures stand on the baseline, so a leader may come close under them."""
    hangs = any(char in "gjpqyQJ,;()/[]{}_|@§µØ" for char in text.string)
    return shapely.Polygon(text.corners(-_SLACK_MM, descent=DESCENT if hangs else 0.05))


def _name(text: Text) -> str:
    return f"'{text.string[:30]}' at {text.at[0]:.0f},{text.at[1]:.0f}"


def _touching(shapes: np.ndarray, others: Sequence[shapely.Geometry] | np.ndarray) -> list[tuple[int, int]]:
    return [(a, b) for a, b in STRtree(others).query(shapes, "intersects").T.tolist()]


def _struck(boxes: np.ndarray, others: Sequence[shapely.Geometry]) -> list[int]:
    return sorted({a for a, _ in _touching(boxes, others)})


def _crossed_leaders(lines: list[Line]) -> Iterator[str]:
    leaders = np.array(
        [shapely.LineString(each.points) for each in lines if each.layer.endswith("LEADER")], dtype=object
    )
    for a, b in _touching(leaders, leaders):
        if a < b:
            x, y = leaders[a].coords[0]
            yield f"leaders cross near {x:.0f},{y:.0f}"


def _strays(groups: list[Group], texts: list[Text], area: FreeArea) -> Iterator[str]:
    def outside(rect: Rect) -> bool:
        return not shapely.box(*area.inside).contains(shapely.box(*rect))

    yield from (f"text outside the frame: {_name(text)}" for text in texts if outside(text.bounds))
    clips = [group.clip.grown(-0.7) for group in groups if group.clip]
    for index, clip in enumerate(clips):
        where = f"the view at {clip.centre[0]:.0f},{clip.centre[1]:.0f}"
        if outside(clip) or clip.overlaps(area.title):
            yield f"{where} leaves the free area"
        if any(clip.overlaps(other) for other in clips[:index]):
            yield f"{where} overlaps another"
