"""Reads a list of bars or rates through the survey's readers, so that it may be saved in the same ways."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from trailbridge.core import textfile
from trailbridge.core.errors import InputError
from trailbridge.core.figures import UNIT_NAMES, Mark
from trailbridge.core.values import TEXT_LIMIT, one_line
from trailbridge.survey import files
from trailbridge.survey.blocks import numbers_columns
from trailbridge.survey.cells import DASHES, DITTOS, as_text, is_figure, proven_mark
from trailbridge.survey.grid import Grid, Row
from trailbridge.survey.headings import folded
from trailbridge.survey.keys import SurveyKeys
from trailbridge.survey.log import Log, quoted
from trailbridge.survey.table import Column

MOST_ROWS = 20_000
FEET_AND_INCHES = "ft-in"
SPLIT_ROW = "it has more cells than headings. Put quotes round a cell that holds a comma."
_HEADED_WITHIN = 200  # rows
_WORD = re.compile(r"(?:[^\W_]|[\u0900-\u097f])+")


class ListKind(NamedTuple):
    noun: str
    headings: Mapping[str, str]  # a pattern for each role; the first that matches is taken
    needed: Sequence[str]
    numeric: Sequence[str]

    def column(self, at: int, heading: str) -> Column:
        text = folded(heading[:100])
        words, every = (_WORD.findall(each) for each in (re.sub(r"[(\[].*?[)\]]", " ", text), text))
        bare = [each for n, each in enumerate(words) if not (n and each in (*UNIT_NAMES, "en", "nos"))]
        for name in (words, bare):
            matches = (
                role for role, pattern in self.headings.items() if re.fullmatch(pattern, " ".join(name))
            )
            if role := next(matches, None):
                units = [UNIT_NAMES[each] for each in every[1:] if each in UNIT_NAMES and each not in name]
                both = "ft" in units and "in" in units[units.index("ft") :]
                return Column(
                    at, heading, role, unit=FEET_AND_INCHES if both else next(reversed(units), None)
                )
        return Column(at, heading)


class Entry(NamedTuple):
    row: Row
    columns: Mapping[str, Column]
    headings: Sequence[str]

    def __call__(self, role: str, above: str = "") -> str:
        """A dash is a blank, and a ditto is `above`."""
        cell = self.row.cell(self.columns[role].at) if role in self.columns else ""
        return "" if cell in DASHES else above if cell.lower() in (*DITTOS, "do") else cell

    def is_ditto(self, role: str) -> bool:
        return not self(role) and bool(self(role, above="above"))


@dataclass
class Listing:
    kind: ListKind
    log: Log
    grid: Grid
    entries: list[Entry]
    faults: list[tuple[int, str]] = field(default_factory=list)

    @cached_property
    def mark(self) -> Mark | None:
        return proven_mark(entry(role) for entry in self.entries for role in self.kind.numeric)

    def fault(self, entry: Entry, text: str) -> None:
        self.faults.append((entry.row.number, text))

    def is_split(self, entry: Entry) -> bool:
        """A number with a comma in it makes two cells. That is a fault."""
        split = self.grid.delimiter == "," and any(map(is_figure, entry.row.cells[len(entry.headings) :]))
        if split:
            self.fault(entry, SPLIT_ROW)
        return split

    def name(self, entry: Entry, role: str) -> str:
        if len(text := one_line(as_text(entry(role)))) > TEXT_LIMIT:
            self.fault(entry, f"the {role} may be {TEXT_LIMIT} characters at most. Shorten it.")
        return text

    def refuse_faults(self, hint: str = "") -> None:
        """All at once, so that a list is mended in one sitting."""
        if self.faults:
            lines = (str(self.log.error(text, row)) for row, text in sorted(set(self.faults)))
            raise InputError("\n".join(filter(None, (*lines, hint))))


def read_list(path: Path, kind: ListKind, sheet: str | None = None) -> Listing:
    log = Log(path, SurveyKeys(), noun=kind.noun, most=(MOST_ROWS, "rows"))
    data = textfile.read_bytes(path, kind.noun, files.LIMIT_MB)
    grids = files.grids(data, log, lambda cell: kind.column(0, cell).role is not None)
    found = [(grid, entries) for grid in grids if (entries := list(_entries(grid, kind, log)))]
    named = [each for each in found if sheet is None or folded(each[0].sheet) == folded(sheet)]
    log.sheet = ""
    if not found:
        raise _no_list(kind, grids, log)
    if len(named) != 1:
        fault = "there are several" if sheet is None else f"no sheet {quoted(sheet)} has one"
        raise log.error(
            f"{fault}. The {kind.noun} could be on {' or '.join(quoted(grid.sheet) for grid, _ in found)}. "
            "Keep one, or for a bar list name it with --sheet."
        )
    grid, entries = named[0]
    log.sheet = grid.sheet
    log.refuse_too_many(len(entries))
    return Listing(kind, log, grid, entries)


def _no_list(kind: ListKind, grids: Sequence[Grid], log: Log) -> InputError:
    rows = (row for grid in grids for row in grid.rows[:_HEADED_WITHIN])
    known = max(
        ({kind.column(0, cell).role for cell in row.cells[:100]} for row in rows), key=len, default=set()
    )
    missing = [each for each in kind.needed if each not in known]
    lacking = f"No column is headed {' or '.join(missing)}. " if 0 < len(missing) < len(kind.needed) else ""
    return log.error(
        f"there is no {kind.noun} in it. {lacking}Put rows under the headings {', '.join(kind.needed)}."
    )


def _headed(cells: Sequence[str], kind: ListKind) -> list[Column]:
    known = [column for at, cell in enumerate(cells[:100]) if cell and (column := kind.column(at, cell)).role]
    return known if {each.role for each in known} >= set(kind.needed) else []


def _headings(row: Row, under: Row | None, kind: ListKind) -> tuple[list[str], bool]:
    """This row's cells; or, if that reads better, those joined with the next row's."""
    if not under or any(map(is_figure, under.cells)):
        return row.cells, False
    # Under a heading that spans several columns, each has only its own letter.
    joined = [
        each if kind.column(0, each).role or not under.cell(at) else under.cell(at)
        for at, each in enumerate(row.over(under))
    ]
    single, second, double = (len(_headed(each, kind)) for each in (row.cells, under.cells, joined))
    return (joined, True) if double >= single and double > second else (row.cells, False)


def _entries(grid: Grid, kind: ListKind, log: Log) -> Iterator[Entry]:
    """Headings may be repeated, and may take two lines."""
    columns, headings, skipped = dict[str, Column](), list[str](), -1
    for n, row in enumerate(grid.rows):
        if n == skipped or (not columns and n > _HEADED_WITHIN):
            continue
        if not any(map(is_figure, row.cells)) and (not columns or _headed(row.cells, kind)):
            cells, double = _headings(row, next(iter(grid.rows[n + 1 : n + 2]), None), kind)
            if found := _headed(cells, kind):
                log.sheet = grid.sheet
                columns, headings, skipped = _by_role(found, row, log), cells, n + double
        elif columns and not numbers_columns(row):
            yield Entry(row, columns, headings)


def _by_role(found: Sequence[Column], row: Row, log: Log) -> dict[str, Column]:
    columns: dict[str, Column] = {}
    for each in found:
        if (other := columns.setdefault(each.role or "", each)) is not each:
            raise log.error(f"{other} and {each} could each be the {each.role}. Rename one.", row.number)
    return columns
