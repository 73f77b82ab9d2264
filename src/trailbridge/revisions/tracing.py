"""A sheet's lines and words, to a tenth of a millimetre: enough to compare it, and to show it as it was."""

import base64
import hashlib
import json
import lzma
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
import shapely
from ezdxf.document import Drawing

from trailbridge.core.solids import Floats
from trailbridge.drafting import lettering, style
from trailbridge.drafting.flatten import Area, Item, Line, flatten
from trailbridge.drafting.marks import Rect, Text, bounds_of, enclosing

_STEPS_PER_MM = 10
_LINE_CHARACTERS = 100
_MOST_BYTES = 20_000_000
_TITLE = "TITLE-BORDER"  # a line from corner to corner of the title block
_NOT_CONTENT = (style.REGISTER, style.REVISION, style.STAMP)


class Trace(NamedTuple):
    layer: str
    points: Floats


class View(NamedTuple):
    lines: list[Trace]
    texts: list[Text]
    scale: int = 1

    @property
    def bounds(self) -> Rect:
        rects = [*(bounds_of(each.points) for each in self.lines), *(each.bounds for each in self.texts)]
        return enclosing(rects or [Rect(0, 0, 0, 0)])


@dataclass(frozen=True)
class Tracing:
    """Each view is its lines, its texts and its scale. The last is the paper itself.

    A line is its layer, and then x and y in steps, each from the point before.
    A text is its string, x, y, height, alignment, angle, boldness and squeeze.
    """

    data: bytes  # JSON

    @cached_property
    def digest(self) -> str:
        return hashlib.sha256(self.data).hexdigest()[:16]

    @cached_property
    def views(self) -> list[View]:
        return [
            View(list(map(_trace, lines)), list(map(_text, texts)), scale)
            for lines, texts, scale in json.loads(self.data)
        ]

    @property
    def title_block(self) -> Rect:
        return bounds_of(self.views[-1].lines[-1].points)

    def packed(self) -> list[str]:
        """In short lines, so that a sheet that is not revised is no change to git."""
        text = base64.b64encode(lzma.compress(self.data, preset=4)).decode()
        return [text[at : at + _LINE_CHARACTERS] for at in range(0, len(text), _LINE_CHARACTERS)]


def unpacked(lines: Sequence[str]) -> Tracing:
    """Raises ValueError if it is damaged."""
    try:
        return Tracing(lzma.LZMADecompressor().decompress(base64.b64decode("".join(lines)), _MOST_BYTES))
    except lzma.LZMAError as error:
        raise ValueError(str(error)) from None


def traced(doc: Drawing, titles: Sequence[Text], block: Rect) -> Tracing:
    """Of a sheet that is not yet framed. `titles` are those of the title `block` that count as content."""
    page = flatten(doc)
    groups = [[item for item in group.items if item.layer not in _NOT_CONTENT] for group in page]
    groups[-1] += [*titles, Line(np.array(block.corners[::2]), _TITLE, 0, ())]
    views = [
        [
            [line for item in items for line in _lines(item)],
            [_words(item) for item in items if isinstance(item, Text)],
            group.scale,
        ]
        for items, group in zip(groups, page, strict=True)
    ]
    return Tracing(json.dumps(views, separators=(",", ":")).encode())


def _lines(item: Item) -> list[list[Any]]:
    """A hatch is left out, as its outline is drawn too."""
    paths = (
        [item.points]
        if isinstance(item, Line)
        else item.rings
        if isinstance(item, Area) and not item.families
        else []
    )
    found = []
    for points in paths:
        plain = (
            shapely.get_coordinates(
                shapely.simplify(shapely.linestrings(points), 0.04, preserve_topology=False)
            )
            if len(points) > 5
            else points
        )
        steps = np.rint((plain if len(plain) > 1 else points) * _STEPS_PER_MM).astype(int)
        found.append([item.layer, *steps[0].tolist(), *np.diff(steps, axis=0).ravel().tolist()])
    return found


def _words(text: Text) -> list[Any]:
    x, y = (round(each * _STEPS_PER_MM) for each in text.at)
    return [
        text.string,
        x,
        y,
        round(text.height, 2),
        text.align,
        round(text.angle_deg),
        int(text.bold),
        text.squeeze,
    ]


def _trace(line: Sequence[Any]) -> Trace:
    return Trace(line[0], np.cumsum(np.reshape(line[1:], (-1, 2)), axis=0) / _STEPS_PER_MM)


def _text(words: Sequence[Any]) -> Text:
    string, x, y, height, align, angle_deg, bold, squeeze = words
    at, width = (
        (x / _STEPS_PER_MM, y / _STEPS_PER_MM),
        lettering.width_mm(string, height, bool(bold)) * squeeze,
    )
    return Text(string, at, height, width, align, angle_deg, bool(bold), squeeze=squeeze)
