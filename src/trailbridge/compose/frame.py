"""The A3 frame and title block, from templates/frame.dxf.

Its slots are `inside`, `title` and `scale_bar`. An MTEXT in it is a cell: its text wraps and shrinks to
its width and its defined height.
"""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import cache

import ezdxf
import numpy as np
import shapely
from ezdxf.document import Drawing
from ezdxf.entities import DXFGraphic, MText

from trailbridge.compose.fields import Fields, render, rewrite
from trailbridge.compose.slots import take_slots
from trailbridge.core.errors import InputError
from trailbridge.core.resources import TEMPLATES
from trailbridge.drafting import dxf, style
from trailbridge.drafting.lettering import ASCENT, DESCENT, Ruler
from trailbridge.drafting.marks import Figure, Fill, Mark, Rect, Text, lettered, outline
from trailbridge.drafting.sheet import FreeArea

_FIELD = re.compile(r"\{\{.*?\}\}")
# The span and the walkway's width are the content of other sheets, and only label this one.
_NO_REVISION = re.compile(r"\b(?:date|span_m|walkway_cm|sheet\.(?:scale|page|count|revision|description))\b")
_SQUEEZES = (1.0, 0.9, 0.8, 0.7, 0.6)
_CELL_PITCH = 1.45
_STAMP_MM = 19.0


@dataclass(frozen=True)
class Frame:
    area: FreeArea
    scale_bar: Rect
    entities: tuple[DXFGraphic, ...]

    def for_any_structure(self) -> "Frame":
        """With a dash in the cells that only a bridge can fill."""
        entities = tuple(entity.copy() for entity in self.entities)
        for entity in entities:
            if isinstance(entity, MText) and re.search(r"span_m|walkway_cm|sheet\.bank", entity.text):
                entity.text = "–"
            elif entity.dxftype() == "TEXT":
                entity.dxf.text = entity.dxf.text.replace("Bridge", "Job")
        return replace(self, entities=entities)

    def put_on(self, doc: Drawing, fields: Fields, scale: int) -> None:
        self._put_on(doc, lambda text: render(text, fields), scale)

    def content(self, fields: Fields) -> list[Text]:
        """The cells whose change is a revision of the sheet."""
        cells = (
            each for each in self.entities if isinstance(each, MText) and not _NO_REVISION.search(each.text)
        )
        return [text for cell in cells for text in _cell(cell, lambda words: render(words, fields))]

    def put_on_blank(self, doc: Drawing, known: Fields, scale: int) -> None:
        """A field that needs more than is known stays as it is."""

        def filled(found: re.Match[str]) -> str:
            try:
                return render(found[0], known)
            except InputError:
                return found[0]

        self._put_on(doc, lambda text: _FIELD.sub(filled, text), scale)

    def _put_on(self, doc: Drawing, printed: Callable[[str], str], scale: int) -> None:
        marks = scale_bar(self.scale_bar, scale)
        for entity in self.entities:
            if isinstance(entity, MText):
                marks += _cell(entity, printed)
            else:
                rewrite([_copy_to(doc, entity)], printed)
        dxf.add_figure(doc, Figure(marks), (0, 0))


@cache
def standard_frame() -> Frame:
    layout = ezdxf.readfile(TEMPLATES / "frame.dxf").modelspace()
    slots = take_slots(layout)
    return Frame(FreeArea(slots["inside"][0], slots["title"][0]), slots["scale_bar"][0], tuple(layout))


def _copy_to(doc: Drawing, entity: DXFGraphic) -> DXFGraphic:
    dxf.layer(doc, entity.dxf.layer if entity.dxf.layer in style.LAYERS else "BORDER")
    dxf.paper(doc).add_foreign_entity(entity)
    copied: DXFGraphic = dxf.paper(doc)[-1]
    return copied


def _cell(cell: MText, printed: Callable[[str], str]) -> list[Text]:
    source = str(cell.plain_text())
    text, data, ruler = printed(source), cell.dxf, Ruler(holds_fields=printed(source) == source)
    rect = Rect(data.insert.x, data.insert.y - data.defined_height, data.insert.x + data.width, data.insert.y)
    bold = data.style == dxf.TEXT_STYLES[True]
    for height, squeeze in _sizes(data.char_height):
        lines = ruler.wrap(text, rect.width / squeeze, height, bold)
        tall = height * (ASCENT + DESCENT + (len(lines) - 1) * _CELL_PITCH)
        # Shrinking reads better than a word broken in two.
        wide = max(ruler.width_mm(line, height, bold) for line in lines) * squeeze > rect.width + 1e-6
        if tall <= rect.height and not wide and (" ".join(lines) == text or height <= style.LEAST_TEXT_MM):
            first = rect.centre[1] + tall / 2 - height * ASCENT
            placed = (
                lettered(ruler, line, (rect.x0, first - n * height * _CELL_PITCH), height, bold=bold)
                for n, line in enumerate(lines)
                if line
            )
            return [replace(each, width=each.width * squeeze, squeeze=squeeze) for each in placed]
    raise InputError(
        f'"{text}" is too long for the title block\'s {source} cell, even in small letters. Shorten it.'
    )


def _sizes(largest_mm: float) -> Iterator[tuple[float, float]]:
    yield from (
        (round(float(each), 2), 1.0) for each in np.arange(largest_mm, style.LEAST_TEXT_MM + 0.01, -0.1)
    )
    yield from ((style.LEAST_TEXT_MM, squeeze) for squeeze in _SQUEEZES)


def scale_bar(room: Rect, scale: int) -> list[Mark]:
    """It stays true on a photocopy of any size."""
    ruler, size = Ruler(), style.LEAST_TEXT_MM
    step_mm = max(
        each * 10**power
        for power in range(6)
        for each in (1, 2, 5)
        if each * 10**power / scale <= room.width / 7.5
    )
    unit, per_unit = ("m", 1000) if step_mm >= 500 else ("mm", 1)
    step, x0, y0 = step_mm / scale, room.x0 + 1, room.y0 + 1
    marks: list[Mark] = [outline(Rect(x0, y0, x0 + 5 * step, y0 + 1.3), "TABLE")]
    marks += [Fill(shapely.box(x0 + n * step, y0, x0 + (n + 1) * step, y0 + 1.3), "MARK") for n in (0, 2, 4)]
    marks += [
        lettered(ruler, f"{n * step_mm / per_unit:g}", (x0 + n * step, y0 + 2.3), size, "centre")
        for n in range(6)
    ]
    return [*marks, lettered(ruler, f"{unit} at 1:{scale} on A3", (x0 + 5 * step + 4, y0), size)]


def stamp(doc: Drawing, words: str) -> None:
    text = lettered(
        Ruler(), words, (style.PAGE_MM[0] / 2, style.PAGE_MM[1] / 2), _STAMP_MM, "centre", 28, True, "STAMP"
    )
    dxf.add_figure(doc, Figure([text]), (0, 0))
