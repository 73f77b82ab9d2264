"""Parts a text file into cells, by whichever separator reveals its numbers."""

import csv
import io
import re
from collections.abc import Callable, Iterator
from itertools import pairwise

from trailbridge.survey.angles import angle
from trailbridge.survey.cells import is_figure
from trailbridge.survey.grid import Grid, Row
from trailbridge.survey.headings import meaning, unit_named
from trailbridge.survey.log import NOTES_ALLOWED, Log

SPACES, ALIGNED = " ", "aligned"
# A comma may also be a decimal mark, and a space lie in a name, so they lose a tie.
_DELIMITERS = ("\t", ";", "|", ",", ALIGNED, SPACES)
_SAMPLE_LINES = 400


def read_grid(text: str, log: Log, is_heading: Callable[[str], bool] | None = None) -> Grid:
    """A list of words is parted by its headings, since it may have few numbers."""
    if text.count("\n") > log.most[0]:
        log.refuse_too_many(len(re.findall(r"^[^\d\n]*\d", text, re.MULTILINE)) - NOTES_ALLOWED)
    sample = "\n".join(re.sub(r"\n\s*\n", "\n", text[:200_000]).split("\n")[:_SAMPLE_LINES])
    delimiter = max(
        _DELIMITERS[:4] if is_heading else _DELIMITERS,
        key=lambda each: _headings(sample, each, is_heading) if is_heading else _score(sample, each),
    )
    rows: list[Row] = []
    number = 0
    try:
        for number, cells in enumerate(_split(text, delimiter), 1):
            if any(cells := [cell.strip() for cell in cells]):
                _refuse_open_quote(cells, delimiter, number, log)
                rows.append(Row(number, cells))
    except csv.Error:
        raise log.error("a cell is too long. Is a quotation mark left open?", number + 1) from None
    return Grid(rows, delimiter=delimiter)


def _is_reading(cell: str) -> bool:
    return is_figure(cell) or ("°" in cell and angle(cell) is not None)


def _headings(sample: str, delimiter: str, is_heading: Callable[[str], bool]) -> int:
    try:
        return max((sum(map(is_heading, cells[:100])) for cells in _split(sample, delimiter)), default=0)
    except csv.Error:
        return 0


def _score(sample: str, delimiter: str) -> int:
    """The rows with two numbers, and with no scraps of others."""
    try:
        rows = [[cell.strip() for cell in cells] for cells in _split(sample, delimiter)]
    except csv.Error:
        return 0
    scrap = re.compile(r"[-+\d.,;|\s]*[,;|\s][-+\d.,;|\s]*")
    numbers = sum(
        2 - any(scrap.fullmatch(cell) and not is_figure(cell) for cell in cells)
        for cells in rows
        if sum(map(_is_reading, cells[:100])) > 1
    )
    return numbers + any(sum(bool(meaning(cell).role) for cell in cells[:100]) > 1 for cells in rows)


def _split(text: str, delimiter: str) -> Iterator[list[str]]:
    if delimiter == ALIGNED:
        return _by_position(text.expandtabs().split("\n"))
    if delimiter == SPACES:
        return map(_by_spaces, text.split("\n"))
    # A line's only quotation mark, alone in its cell, is a ditto.
    apart = re.escape(delimiter)
    text = re.sub(rf'(?m)^((?:[^"\n]*{apart})?)"(?={apart}[^"\n]*$)', r"\1〃", text) if '"' in text else text
    return csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)


def _by_spaces(line: str) -> list[str]:
    """A unit stays with its number or heading, and a heading of two words stays whole."""
    cells: list[str] = []
    for word in line.lstrip("# ").split():
        if cells and not word[-1].isdigit() and _belongs(cells[-1], word):
            cells[-1] += f" {word}"
        else:
            cells.append(word)
    return cells


def _belongs(before: str, word: str) -> bool:
    if unit_named(word) or word.lower() in ("in", "en"):
        # A capital M after a number is more likely a point's name.
        return not (word in ("M", "G") and is_figure(before))
    joined, apart = meaning(f"{before} {word}").role, (meaning(before).role, meaning(word).role)
    return joined is not None and not is_figure(before) and (not all(apart) or joined == apart[1])


def _by_position(lines: list[str]) -> Iterator[list[str]]:
    """Columns lined up with spaces, in which a cell may be blank. They part where no line has a mark."""
    numeric = [n for n, line in enumerate(lines[:2000]) if sum(map(_is_reading, line.split()[:100])) > 1]
    if not numeric:
        return
    above = [line for line in lines[: numeric[0]] if re.search(r"\w", line)][-3:]
    headings = [line for line in above if sum(bool(meaning(each).role) for each in line.split()) > 1][-1:]
    marked = {
        at
        for line in (*headings, *(lines[n] for n in numeric))
        for at, char in enumerate(line)
        if char != " "
    }
    starts = [0, *(at for at in sorted(marked) if at > min(marked) and not {at - 1, at - 2} & marked)]
    for line in lines:
        whole = any(line[at - 1 : at + 1].count(" ") == 0 for at in starts[1:] if at < len(line))
        yield (
            re.split(r"  +", line.strip())
            if whole
            else [line[a:b] for a, b in pairwise([*starts, len(line)])]
        )


def _refuse_open_quote(cells: list[str], delimiter: str, number: int, log: Log) -> None:
    """It would swallow the rows under it."""
    for cell in cells:
        if "\n" in cell and any(
            sum(is_figure(each.strip()) for each in line.split(delimiter)) > 1
            for line in cell.split("\n")[1:]
        ):
            raise log.error("a quotation mark is opened and not closed. Remove it.", number)
