"""Finds the tables in a file, among its titles, notes and totals, and takes the one that is meant."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from trailbridge.survey import blocks, columns
from trailbridge.survey.cells import is_figure
from trailbridge.survey.grid import Grid, Row
from trailbridge.survey.headings import folded, layout, meaning
from trailbridge.survey.keys import SurveyKeys, setting
from trailbridge.survey.log import Log, quoted
from trailbridge.survey.table import Column, Table

_MOST_TURNED_ROWS = 100
_MOST_NAMED = 8


def find_tables(grids: Sequence[Grid], log: Log) -> list[Table]:
    keys = log.keys
    found = [table for grid in grids for table in _headed(grid, keys)]
    short = [grid for grid in grids if len(grid.rows) <= _MOST_TURNED_ROWS]
    found = found or [table for grid in short for table in _headed(grid.turned(), keys)]
    found = found or [table for grid in grids for table in _unheaded(grid, log)]
    if not found:
        raise _no_table(grids, log)
    return [each for each in found if len(each.rows) > 2] or found


def chosen(names: Sequence[str], titles: Sequence[str], log: Log, noun: str = "table") -> int:
    """The index of the one that the keys ask for, or of the only one."""
    asked, everything = log.keys.survey_table, range(len(names))
    if asked is None:
        matches = list(everything)
    elif isinstance(asked, int):
        matches = [n for n in everything if n + 1 == asked]
    else:
        matches = [n for n in everything if folded(asked) in map(folded, titles[n].split("\n"))]
        matches = matches or [n for n in everything if folded(asked) in folded(titles[n])]
    if len(matches) == 1:
        others = [name for n, name in enumerate(names) if n != matches[0]]
        log.notes += [f"Not read: the {noun} {name}." for name in others[:_MOST_NAMED]]
        return matches[0]
    listed = "".join(f"\n  {n + 1}: {names[n]}" for n in everything[:_MOST_NAMED])
    listed += f"\n  and {len(names) - _MOST_NAMED} more" * (len(names) > _MOST_NAMED)
    fault = (
        f"there are {len(names)} {noun}s that could be the survey"
        if asked is None
        else f"{quoted(str(asked))} matches {len(matches)} of the {noun}s"
    )
    raise log.error(
        f"{fault}:{listed}\nChoose one by its number or name, as in {setting('table', len(names))}."
    )


def _kind(found: Sequence[Column]) -> str | None:
    return layout({each.role for each in found if each.role})


def _is_words(row: Row) -> bool:
    return sum(map(bool, row.cells)) > 1 and sum(map(is_figure, row.cells)) < 2


def _headings_at(rows: Sequence[Row], n: int, keys: SurveyKeys) -> list[Column] | None:
    """From this row, or from it and the next, where each heading takes two lines."""
    if not _is_words(rows[n]):
        return None
    if not keys.survey_columns and not any(meaning(cell).role for cell in rows[n].cells):
        pair = n + 1 < len(rows) and _is_words(rows[n + 1])
        if not pair or not any(meaning(cell).role for cell in rows[n + 1].cells):
            return None
    under = rows[n + 1 : n + 301]
    single = columns.headed(rows[n].cells, under, keys)
    if under and _is_words(under[0]) and not any(map(is_figure, under[0].cells)):
        double = columns.headed(rows[n].over(under[0]), under[1:], keys)
        second = columns.headed(under[0].cells, under[1:], keys)
        if _kind(double) and _known(double) > max(_known(single), _known(second)):
            return double
    return single if _kind(single) else None


def _known(found: Sequence[Column]) -> int:
    return sum(each.role is not None for each in found) if _kind(found) else 0


def _headed(grid: Grid, keys: SurveyKeys) -> list[Table]:
    rows, starts = grid.rows, dict[int, list[Column]]()
    for n in range(len(rows)):
        found = _headings_at(rows, n, keys)
        # The second line of a heading is no new one.
        if found and not (n - 1 in starts and _known(starts[n - 1]) > _known(found)):
            starts[n] = found
    tables: list[Table] = []
    for start, end in pairwise([*starts, len(rows)]):
        for group in columns.side_by_side(starts[start]):
            above = rows[start - 1] if start and _is_title(rows[start - 1]) else None
            own = " ".join(filter(None, (above.cell(each.at) for each in group))) if above else ""
            table = Table(grid, _kind(group) or "", group, rows[start], own)
            tables += blocks.filled(table, rows[start + 1 : end], keys)
    return blocks.joined(tables)


def _is_title(row: Row) -> bool:
    return not any(map(is_figure, row.cells))


def _unheaded(grid: Grid, log: Log) -> Iterator[Table]:
    found = columns.unheaded(grid.rows, log.keys)
    if not (kind := _kind(found)):
        return
    table = Table(grid, kind, found, None)
    start = next((n for n, row in enumerate(grid.rows) if blocks.is_whole(row, table)), None)
    if start is None:
        return
    # Headings that are not known may mean anything, such as depths.
    above = [grid.rows[start - 1].cell(each.at) for each in table.readings] if start else [""]
    if all(above) and not any(map(is_figure, above)) and not log.keys.survey_columns:
        return
    # A first row with a slip in it must not pass for a title.
    while start and blocks.is_garbled(grid.rows[start - 1], table):
        start -= 1
    yield from blocks.filled(table, grid.rows[start:], log.keys)


def _no_table(grids: Sequence[Grid], log: Log) -> Exception:
    mend = (
        'Head the columns "chainage" and "level", or name them by heading or number, as in '
        f"{setting('columns', {'chainage': 1, 'level': 2})}."
    )
    for grid in grids:
        for above, row in pairwise([None, *grid.rows[:300]]):
            if row and sum(map(is_figure, row.cells)) > 1:
                log.sheet = grid.sheet
                if above and _is_words(above):
                    headings = ", ".join(quoted(each) for each in above.cells[:12] if each)
                    return log.error(f"the headings {headings} do not make a survey. {mend}", above.number)
                return log.error(f"there are no headings to say which column is which. {mend}", row.number)
    return log.error(
        "there is no table of numbers in it. A profile needs at least 3 points, "
        "each with its chainage and level."
    )
