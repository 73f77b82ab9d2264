"""Workbooks whose formulas are live and whose values are stored. One expression gives both."""

import datetime
import io
import math
import textwrap
import zipfile
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cache, partial
from pathlib import Path
from typing import Any, NamedTuple

import xlsxwriter
from xlsxwriter.utility import xl_rowcol_to_cell

_FIRST_ROW = 3  # under the title, the subtitle and the headings
_A4 = 9
_LINE_PT = 15
_NO_DATE = datetime.datetime(2000, 1, 1)  # so that the same input gives the same bytes


@dataclass(frozen=True)
class Live:
    """A formula, with what it comes to."""

    text: str
    value: Any
    loose: bool = False  # a sum or difference, which needs brackets in a product

    def _with(self, sign: str, other: "Live | float", apply: Callable[[Any, Any], Any]) -> "Live":
        right = other if isinstance(other, Live) else Live(f"{other:.12g}", other)
        loose = sign in "+-"
        texts = [
            f"({each.text})" if each.loose and (not loose or each is right) else each.text
            for each in (self, right)
        ]
        # Whatever is divided by must be bracketed, unless it is one cell or number.
        if sign == "/" and not right.loose and set(right.text) & set("*/"):
            texts[1] = f"({texts[1]})"
        return Live(sign.join(texts), apply(self.value, right.value), loose)

    def __add__(self, other: "Live | float") -> "Live":
        return self._with("+", other, lambda a, b: a + b)

    def __sub__(self, other: "Live | float") -> "Live":
        return self._with("-", other, lambda a, b: a - b)

    def __mul__(self, other: "Live | float") -> "Live":
        return self._with("*", other, lambda a, b: a * b)

    def __truediv__(self, other: "Live | float") -> "Live":
        return self._with("/", other, lambda a, b: a / b)

    def rounded(self, places: int) -> "Live":
        return Live(f"ROUND({self.text},{places})", round(self.value + 1e-9, places))

    def rounded_up(self) -> "Live":
        """But not for a rounding error."""
        return Live(f"ROUNDUP(ROUND({self.text},6),0)", math.ceil(round(self.value, 6)))


def total(terms: Iterable[Live]) -> Live:
    first, *others = list(terms) or [Live("0", 0)]
    return sum(others, first)


Value = str | float | Live | None


class Field(NamedTuple):
    heading: str
    width: float = 11
    places: int | None = None  # None for text, or a number as it is


@dataclass
class Tab:
    name: str
    title: str
    fields: Sequence[Field]
    notes: Sequence[str] = ()
    rows: list[list[Value]] = field(default_factory=list)
    bold: set[int] = field(default_factory=set)

    def start(self, *cells: Value, bold: bool = False) -> list[Live]:
        """A new row. Returns a reference to each of its cells so far."""
        self.bold |= {len(self.rows)} if bold else set()
        self.rows.append([])
        return [self.put(cell) for cell in cells]

    def put(self, cell: Value) -> Live:
        """The next cell of the last row."""
        self.rows[-1].append(cell)
        return self.cell(len(self.rows) - 1, len(self.rows[-1]) - 1)

    def cell(self, row: int, column: int) -> Live:
        cell = self.rows[row][column]
        return Live(
            xl_rowcol_to_cell(row + _FIRST_ROW, column), cell.value if isinstance(cell, Live) else cell
        )

    def span(self, column: int, first: int = 0, last: int | None = None) -> Live:
        """Down a column, to the last row unless another is given. Its value is a list."""
        rows = range(first, len(self.rows) if last is None else last + 1)
        values = [self.cell(n, column).value if column < len(self.rows[n]) else None for n in rows]
        ends = (xl_rowcol_to_cell(n + _FIRST_ROW, column) for n in (first, max(first, rows.stop - 1)))
        return Live(":".join(ends), values)

    def sum(self, column: int, first: int = 0, last: int | None = None) -> Live:
        cells = self.span(column, first, last)
        return Live(f"SUM({cells.text})", sum(each for each in cells.value if isinstance(each, int | float)))

    def outside(self, reference: Live) -> Live:
        """A cell or span of this sheet, as another refers to it."""
        return Live(f"'{self.name}'!{reference.text}", reference.value)


def sum_if(keys: Live, key: Live, amounts: Live) -> Live:
    """SUMIF would take a key for a pattern, or for a number."""
    found = (amount or 0 for each, amount in zip(keys.value, amounts.value, strict=True) if each == key.value)
    return Live(f"SUMPRODUCT(--EXACT({keys.text},{key.text}),{amounts.text})", sum(found))


def write(path: Path, tabs: Sequence[Tab], subtitle: str) -> None:
    # In memory, so that a fault of the disk comes as an OSError.
    with xlsxwriter.Workbook(saved := io.BytesIO(), {"in_memory": True}) as book:
        book.set_properties({"title": subtitle, "created": _NO_DATE})
        style = cache(lambda **looks: book.add_format(looks))
        for tab in tabs:
            _sheet(book.add_worksheet(tab.name), tab, subtitle, style)
    path.write_bytes(saved.getvalue())


def _sheet(sheet: Any, tab: Tab, subtitle: str, style: Callable[..., Any]) -> None:
    sheet.write_string(0, 0, tab.title, style(bold=True, font_size=14))
    sheet.write_string(1, 0, subtitle, style(italic=True))
    heading = style(bold=True, border=1, text_wrap=True, valign="top", bg_color="#E0E0E0")
    for at, each in enumerate(tab.fields):
        sheet.set_column(at, at, each.width)
        sheet.write_string(_FIRST_ROW - 1, at, each.heading, heading)
    _make_room(sheet, _FIRST_ROW - 1, [each.heading for each in tab.fields], tab.fields)
    for n, row in enumerate(tab.rows):
        _make_room(sheet, n + _FIRST_ROW, row, tab.fields)
        for at, each in enumerate(tab.fields):
            looks = {"border": 1, "bold": n in tab.bold, "valign": "top"}
            _cell(
                sheet, (n + _FIRST_ROW, at), row[at] if at < len(row) else None, each, partial(style, **looks)
            )
    across = sum(each.width for each in tab.fields)
    for n, note in enumerate(tab.notes, len(tab.rows) + _FIRST_ROW + 1):
        sheet.merge_range(n, 0, n, len(tab.fields) - 1, "", style(text_wrap=True, valign="top"))
        sheet.write_string(n, 0, note, style(text_wrap=True, valign="top"))
        sheet.set_row(n, _LINE_PT * _lines(note, across))
    sheet.freeze_panes(_FIRST_ROW, 0)
    sheet.repeat_rows(0, _FIRST_ROW - 1)
    sheet.set_paper(_A4)
    sheet.set_margins(0.5, 0.5, 0.6, 0.7)
    sheet.fit_to_pages(1, 0)
    sheet.set_footer("&L&A&RPage &P of &N")
    if across > 125:
        sheet.set_landscape()


def _lines(text: str, width: float) -> int:
    return sum(len(textwrap.wrap(line, max(int(width), 1))) for line in text.split("\n"))


def _make_room(sheet: Any, row: int, cells: Sequence[Value], fields: Sequence[Field]) -> None:
    """LibreOffice does not make a row taller for text that wraps."""
    texts = (each.value if isinstance(each, Live) else each for each in cells)
    lines = (
        _lines(text, each.width) for text, each in zip(texts, fields, strict=False) if isinstance(text, str)
    )
    if (most := max(lines, default=1)) > 1:
        sheet.set_row(row, _LINE_PT * most)


def _cell(sheet: Any, at: tuple[int, int], value: Value, column: Field, style: Callable[..., Any]) -> None:
    """Text is always written as text, whatever it starts with."""
    places = column.places
    number = style(
        num_format="General" if places is None else "#,##0" + f".{'0' * places}" * bool(places), align="right"
    )
    if isinstance(value, Live):
        sheet.write_formula(
            *at,
            f"={value.text}",
            style(text_wrap=True) if places is None and isinstance(value.value, str) else number,
            value.value,
        )
    elif isinstance(value, str) and value:
        # The prefix keeps it text when the cell is edited, too.
        sheet.write_string(*at, value, style(text_wrap=True, quote_prefix=value[0] in "=+-@0123456789"))
    elif isinstance(value, str) or value is None:
        sheet.write_blank(*at, None, number)
    else:
        sheet.write_number(*at, value, number)


def is_untouched(path: Path) -> bool:
    """A spreadsheet program that saves it puts in the date."""
    with suppress(zipfile.BadZipFile, KeyError, IsADirectoryError), zipfile.ZipFile(path) as book:
        return book.read("docProps/core.xml").count(_NO_DATE.isoformat().encode()) == 2
    return False
