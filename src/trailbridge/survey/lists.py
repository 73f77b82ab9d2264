"""Reads a list of bars or rates through the survey's readers, so that it may be saved in the same ways."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from trailbridge.core import textfile
from trailbridge.core.errors import InputError
from trailbridge.core.figures import UNIT_NAMES, Mark, decimal_mark
from trailbridge.core.values import TEXT_LIMIT, one_line
from trailbridge.survey import files
from trailbridge.survey.cells import figure, is_figure
from trailbridge.survey.grid import Grid, Row
from trailbridge.survey.headings import folded
from trailbridge.survey.keys import SurveyKeys
from trailbridge.survey.log import Log, quoted
from trailbridge.survey.table import Column

MOST_ROWS = 20_000
_NOTHING = ("-", "–", "—", '"', "〃")
_HEADED_WITHIN = 200  # rows


class ListKind(NamedTuple):
    noun: str
    headings: Mapping[str, str]  # by role, parted by bars
    needed: Sequence[str]
    numeric: Sequence[str]

    def column(self, at: int, heading: str) -> Column:
        text = folded(heading[:100])
        words, aside = (re.findall(r"[^\W_]+", each) for each in (re.sub(r"[(\[].*?[)\]]", " ", text), text))
        unit = next((UNIT_NAMES[each] for each in aside[:0:-1] if each in UNIT_NAMES), None)
        bare = [each for n, each in enumerate(words) if not (n and (each in UNIT_NAMES or each == "en"))]
        for name in (" ".join(words), " ".join(bare)):
            if role := next(
                (role for role, names in self.headings.items() if name in names.split("|")), None
            ):
                whole = len(words) == len(aside) and name == " ".join(words)
                return Column(at, heading, role, unit=None if whole else unit)
        return Column(at, heading)


class Entry(NamedTuple):
    row: Row
    columns: Mapping[str, Column]
    width: int  # of its headings

    def __call__(self, role: str) -> str:
        cell = self.row.cell(self.columns[role].at) if role in self.columns else ""
        return "" if cell in _NOTHING else cell


@dataclass
class Listing:
    kind: ListKind
    log: Log
    grid: Grid
    entries: list[Entry]
    faults: list[tuple[int, str]] = field(default_factory=list)

    @cached_property
    def mark(self) -> Mark | None:
        """The decimal mark, where the list's numbers prove one."""
        figures = (
            figure(entry(role), stations=False) for entry in self.entries for role in self.kind.numeric
        )
        marks = {
            mark for each in figures if each and not each.settled and (mark := decimal_mark(each.digits))
        }
        return marks.pop() if len(marks) == 1 else None

    def fault(self, entry: Entry, text: str) -> None:
        self.faults.append((entry.row.number, text))

    def name(self, entry: Entry, role: str) -> str:
        """Less the apostrophe that keeps it text in a spreadsheet."""
        if len(text := one_line(re.sub(r"^'(?=[-=+@])", "", entry(role)))) > TEXT_LIMIT:
            self.fault(entry, f"the {role} may be {TEXT_LIMIT} characters at most. Shorten it.")
        return text

    def refuse_faults(self) -> None:
        """All at once, so that a list is mended in one sitting."""
        if self.faults:
            raise InputError("\n".join(str(self.log.error(text, row)) for row, text in sorted(self.faults)))


def read_list(path: Path, kind: ListKind, sheet: str | None = None) -> Listing:
    log = Log(path, SurveyKeys(), noun=kind.noun, most=(MOST_ROWS, "rows"))
    data = textfile.read_bytes(path, kind.noun, files.LIMIT_MB)
    grids = files.grids(data, log, lambda cell: kind.column(0, cell).role is not None)
    found = [(grid, entries) for grid in grids if (entries := list(_entries(grid, kind, log)))]
    named = [each for each in found if sheet is None or folded(each[0].sheet) == folded(sheet)]
    if len(named) != 1:
        raise _unsettled(kind, [grid.sheet for grid, _ in found], sheet, log)
    grid, entries = named[0]
    log.sheet = grid.sheet
    log.refuse_too_many(len(entries))
    listing = Listing(kind, log, grid, entries)
    for entry in entries if grid.delimiter == "," else ():
        if any(map(is_figure, entry.row.cells[entry.width :])):
            listing.fault(
                entry, "it has more cells than headings. Put quotes round a cell that holds a comma."
            )
    return listing


def _unsettled(kind: ListKind, sheets: Sequence[str], asked: str | None, log: Log) -> InputError:
    log.sheet = ""
    if not sheets:
        return log.error(
            f"there is no {kind.noun} in it. Put rows under the headings {', '.join(kind.needed)}."
        )
    fault = "there are several" if asked is None else f"no sheet {quoted(asked)} has one"
    return log.error(
        f"{fault}. The {kind.noun} could be on {' or '.join(map(quoted, sheets))}. "
        "Keep one, or for a bar list name it with --sheet."
    )


def _headed(cells: Sequence[str], kind: ListKind) -> list[Column]:
    known = [column for at, cell in enumerate(cells[:100]) if cell and (column := kind.column(at, cell)).role]
    return known if {each.role for each in known} >= set(kind.needed) else []


def _entries(grid: Grid, kind: ListKind, log: Log) -> Iterator[Entry]:
    """Headings may be repeated, and may take two lines."""
    columns, width, skipped = dict[str, Column](), 0, -1
    for n, row in enumerate(grid.rows):
        if n == skipped or (not columns and n > _HEADED_WITHIN):
            continue
        found = [] if any(map(is_figure, row.cells)) else _headed(row.cells, kind)
        under = grid.rows[n + 1] if grid.rows[n + 1 : n + 2] and (found or not columns) else None
        if under and not any(map(is_figure, (*row.cells, *under.cells))):
            joined = [
                f"{row.cell(at)} {under.cell(at)}".strip() for at in range(max(map(len, (row[1], under[1]))))
            ]
            double = _headed(joined, kind)
            if double and len(double) >= len(found) and len(double) > len(_headed(under.cells, kind)):
                found, skipped = double, n + 1
        if found:
            log.sheet = grid.sheet
            columns, width = _by_role(found, row, log), len(row.cells)
        elif columns:
            yield Entry(row, columns, width)


def _by_role(found: Sequence[Column], row: Row, log: Log) -> dict[str, Column]:
    columns: dict[str, Column] = {}
    for each in found:
        if (other := columns.setdefault(each.role or "", each)) is not each:
            raise log.error(f"{other} and {each} could each be the {each.role}. Rename one.", row.number)
    return columns
