"""Tables and notes: blocks that take what they can of a space, and run on to the next."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from itertools import accumulate, chain
from typing import NamedTuple, Protocol

import numpy as np
import shapely

from trailbridge.core.solids import Material, Point2
from trailbridge.drafting import style
from trailbridge.drafting.fitting import Grid, fit, usual_scales
from trailbridge.drafting.lettering import Ruler, pitch, reach
from trailbridge.drafting.marks import (
    Align,
    Figure,
    Fill,
    Mark,
    Measure,
    Rect,
    Stroke,
    Text,
    lettered,
    outline,
)

_PAD_MM = 1.1
_GIVE_MM = 0.6  # of a cell's padding, to save breaking a word
_HEADING_MM = 4.8
_AGAIN = " (continued)"
_UNDER_A_TITLE_MM = 9
_LEAST_SKETCH_MM = 60
_LEAST_NOTES_MM = 55
_MOST_ON_A_PAGE = 70  # rows


class Block(Protocol):
    def take(self, width: float, height: float, ruler: Ruler) -> tuple[Figure | None, "Block | None"]:
        """What fits, hanging down and right from the origin, and what is left."""

    def least_width_mm(self, ruler: Ruler) -> float: ...


class Column(NamedTuple):
    heading: str
    share: float
    align: Align = "left"
    layer: str = "TEXT"


@dataclass(frozen=True)
class Sketch:
    """Views in a cell, at a scale of their own."""

    grid: Grid
    height_mm: float


@dataclass(frozen=True)
class Picture:
    """Marks in a cell, drawn to suit it and to no scale."""

    draw: Callable[[Rect, Ruler], Iterable[Mark]]
    height_mm: float


Cell = str | Sketch | Picture


@dataclass(frozen=True)
class Row:
    cells: Sequence[Cell]  # the last cell runs to the table's edge
    bold: bool = False
    least_mm: float = 0.0
    heads: bool = False  # it titles the rows under it, so it is repeated over them on a further page


@dataclass(frozen=True)
class Table:
    title: str
    columns: Sequence[Column]
    rows: Sequence[Row]
    text_mm: float = style.NOTE_MM
    ruled: bool = True
    continued: bool = False
    layer: str | None = None  # for the whole of it
    rigid: bool = False  # its pictures need their columns' whole width

    def take(self, width: float, height: float, ruler: Ruler) -> tuple[Figure | None, "Table | None"]:
        edges = [0.0, *accumulate(self._widths(width, ruler))]
        title = self.title + _AGAIN * self.continued
        lines = ruler.wrap(title, width, style.TEXT_MM, bold=True) if self.title else []
        marks: list[Mark] = [heading(line, ruler, -n * _HEADING_MM) for n, line in enumerate(lines)]
        top = y = -_HEADING_MM * len(lines)
        head = (
            [Row([column.heading for column in self.columns], bold=True)]
            if any(c.heading for c in self.columns)
            else []
        )
        insets: list[tuple[Point2, Figure]] = []
        taken = -len(head)
        for row in chain(head, self.rows):
            cells = [
                Rect(edges[n], 0, edges[n + 1 if n + 1 < len(row.cells) else -1], y)
                for n in range(len(row.cells))
            ]
            row_mm = max(
                row.least_mm,
                *(self._height(cell, rect, row, ruler) for cell, rect in zip(row.cells, cells, strict=True)),
            )
            if row_mm + _UNDER_A_TITLE_MM * row.heads - y > height + 1e-6:
                break
            self._draw(row, [rect._replace(y0=y - row_mm) for rect in cells], ruler, marks, insets)
            y, taken = y - row_mm, taken + 1
        if taken < min(1, len(self.rows)):
            return None, self
        if self.ruled:
            marks.append(outline(Rect(0, y, width, top), "BORDER"))
        if self.layer:
            marks = [replace(each, layer=self.layer) for each in marks if not isinstance(each, Measure)]
        return Figure(marks, insets=insets), self._after(taken)

    def _after(self, taken: int) -> "Table | None":
        if taken == len(self.rows):
            return None
        over = [] if self.rows[taken].heads else [row for row in self.rows[:taken] if row.heads][-1:]
        over = [replace(row, cells=[f"{str(row.cells[0]).removesuffix(_AGAIN)}{_AGAIN}"]) for row in over]
        return replace(self, rows=[*over, *self.rows[taken:]], continued=True)

    def _widths(self, width: float, ruler: Ruler) -> list[float]:
        """By their shares, except that a column is widened for its longest word while others can spare it."""
        total = sum(column.share for column in self.columns)
        widths = np.array([column.share * width / total for column in self.columns])
        if self.rigid or not self.ruled:
            return [float(each) for each in widths]
        needed = np.minimum(self._needed_mm(ruler), 2 * widths)
        short, spare = np.maximum(needed - widths, 0), np.maximum(widths - needed, 0)
        moved = min(short.sum(), spare.sum())
        return [
            float(each) for each in widths + moved * (short / (short.sum() or 1) - spare / (spare.sum() or 1))
        ]

    def _needed_mm(self, ruler: Ruler) -> list[float]:
        """For each column's longest word."""
        whole = [
            Row([column.heading for column in self.columns], True),
            *(row for row in self.rows[:_MOST_ON_A_PAGE] if len(row.cells) == len(self.columns)),
        ]

        def longest(index: int) -> float:
            cells = ((cell, row.bold) for row in whole if isinstance(cell := row.cells[index], str))
            widths = (
                ruler.width_mm(word, self.text_mm, bold) for cell, bold in cells for word in ruler.words(cell)
            )
            return max(widths, default=0)

        return [longest(n) + 2 * _PAD_MM + 0.01 for n in range(len(self.columns))]

    def least_width_mm(self, ruler: Ruler) -> float:
        """Any narrower, and a figure would be broken in two, or a sketch have no room."""
        sketched = any(not isinstance(cell, str) for row in self.rows for cell in row.cells)
        return sum(self._needed_mm(ruler)) - _GIVE_MM * len(self.columns) / 2 + _LEAST_SKETCH_MM * sketched

    def _lines(self, text: str, rect: Rect, row: Row, ruler: Ruler) -> list[str]:
        width_mm = rect.width - 2 * _PAD_MM * self.ruled
        lines = ruler.wrap(text, width_mm, self.text_mm, row.bold)
        if self.ruled and len(lines) > 1 and not set(ruler.words(text)) <= {*ruler.words(" ".join(lines))}:
            return ruler.wrap(text, width_mm + _GIVE_MM, self.text_mm, row.bold)
        return lines

    def _height(self, cell: Cell, rect: Rect, row: Row, ruler: Ruler) -> float:
        if not isinstance(cell, str):
            return cell.height_mm
        lines = len(self._lines(cell, rect, row, ruler))
        return self.text_mm * (lines * pitch(cell, style.LINE_PITCH) + (0.55 if self.ruled else 0.2))

    def _draw(
        self,
        row: Row,
        rects: list[Rect],
        ruler: Ruler,
        marks: list[Mark],
        insets: list[tuple[Point2, Figure]],
    ) -> None:
        if self.ruled:
            marks.append(
                Stroke([(0, rects[0].y0), (rects[-1].x1, rects[0].y0)], "BORDER" if row.bold else "TABLE")
            )
            marks += [Stroke([(rect.x0, rect.y0), (rect.x0, rect.y1)], "TABLE") for rect in rects[1:]]
        for cell, rect, column in zip(row.cells, rects, self.columns, strict=False):
            if isinstance(cell, Sketch):
                inset, scale = _sketch(cell, rect, ruler)
                insets.append(inset)
                marks.append(scale)
            elif isinstance(cell, Picture):
                marks += cell.draw(rect, ruler)
            else:
                spans = rect is rects[-1] and len(rects) < len(self.columns)
                words = self._words(cell, rect, "left" if spans else column.align, row, ruler)
                marks += (
                    words if column.layer == "TEXT" else [replace(each, layer=column.layer) for each in words]
                )

    def _words(self, text: str, rect: Rect, align: Align, row: Row, ruler: Ruler) -> list[Text]:
        lines, step, pad = (
            self._lines(text, rect, row, ruler),
            self.text_mm * pitch(text, style.LINE_PITCH),
            _PAD_MM * self.ruled,
        )
        x = {"left": rect.x0 + pad, "centre": rect.centre[0], "right": rect.x1 - pad}[align]
        centred = rect.centre[1] + (len(lines) - 1) * step / 2 - self.text_mm * 0.43
        first = centred if self.ruled else rect.y1 - self.text_mm * (reach(text)[0] + 0.08)
        return [
            lettered(ruler, line, (x, first - n * step), self.text_mm, align, bold=row.bold)
            for n, line in enumerate(lines)
            if line
        ]


def _sketch(cell: Sketch, rect: Rect, ruler: Ruler) -> tuple[tuple[Point2, Figure], Text]:
    """The views, and their scale in a strip at the cell's right."""
    longest = style.scale_name(50 if 50 in usual_scales(cell.grid) else 8)
    room = rect._replace(x1=rect.x1 - ruler.width_mm(longest, style.LEAST_TEXT_MM) - 1).grown(-0.8)
    figure = fit(cell.grid, room.width, room.height, ruler)
    offset = (room.centre[0] - figure.bounds.centre[0], room.centre[1] - figure.bounds.centre[1])
    scale = style.scale_name(figure.insets[0][1].scale or 1)
    return (offset, figure), lettered(
        ruler, scale, (rect.x1 - 0.8, rect.y0 + 1.1), style.LEAST_TEXT_MM, "right"
    )


def heading(title: str, ruler: Ruler, top: float = 0) -> Text:
    return lettered(ruler, title, (0, top - style.TEXT_MM * 1.15), style.TEXT_MM, bold=True)


def rows(*cells: Sequence[Cell]) -> list[Row]:
    return [Row(each) for each in cells]


def notes(title: str, lines: Sequence[str], text_mm: float = style.NOTE_MM) -> "Notes":
    return Notes(title, [Row([f"{number}.", line]) for number, line in enumerate(lines, 1)], text_mm)


@dataclass(frozen=True)
class Notes:
    title: str
    rows: Sequence[Row]
    text_mm: float
    continued: bool = False

    def least_width_mm(self, ruler: Ruler) -> float:
        return _LEAST_NOTES_MM

    def take(self, width: float, height: float, ruler: Ruler) -> tuple[Figure | None, Block | None]:
        if width < _LEAST_NOTES_MM:
            return None, self
        longest = max((len(str(row.cells[0])) for row in self.rows), default=0)
        indent = ruler.width_mm("8." if longest < 3 else "88.", self.text_mm) + 1.5
        columns = [Column("", indent), Column("", width - indent)]
        figure, rest = Table(self.title, columns, self.rows, self.text_mm, False, self.continued).take(
            width, height, ruler
        )
        return figure, rest and replace(self, rows=rest.rows, continued=rest.continued)


@dataclass(frozen=True)
class Legend:
    materials: Sequence[Material]

    def least_width_mm(self, ruler: Ruler) -> float:
        return 0

    def take(self, width: float, height: float, ruler: Ruler) -> tuple[Figure | None, Block | None]:
        swatch, size = Rect(0, -4.2, 8, 0), style.NOTE_MM
        column = swatch.width + 3.5 + max(ruler.width_mm(each.value, size) for each in self.materials)
        across = max(1, int((width + 2) // column))
        marks: list[Mark] = [heading("LEGEND", ruler)]
        for index, material in enumerate(self.materials):
            rect = swatch.moved(index % across * column, -_HEADING_MM - index // across * (swatch.height + 1))
            marks += [Fill(shapely.box(*rect), "HATCH", material), outline(rect, "TABLE")]
            marks.append(lettered(ruler, material.value, (rect.x1 + 1.5, rect.centre[1] - size / 2), size))
        figure = Figure(marks)
        return (figure, None) if -figure.bounds.y0 <= height else (None, self)
