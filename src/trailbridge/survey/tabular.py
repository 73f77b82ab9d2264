"""From a file's cells to points: takes the table, reduces it, and accounts for every other row."""

import re
from collections.abc import Callable, Sequence

from trailbridge.core.errors import InputError
from trailbridge.survey import (
    abney,
    coordinates,
    finding,
    level_book,
    listed,
    tacheometry,
    waters,
)
from trailbridge.survey.blocks import LEVEL_LINE
from trailbridge.survey.cells import is_figure
from trailbridge.survey.columns import STATED
from trailbridge.survey.grid import Grid
from trailbridge.survey.keys import setting
from trailbridge.survey.log import ROUNDING_M, Log, Point, quoted
from trailbridge.survey.reading import Reading
from trailbridge.survey.table import Table
from trailbridge.survey.water_marks import line_level_m, water_marks

_REDUCTIONS: dict[str, Callable[[Reading], list[Point]]] = {
    "profile": listed.points,
    "coordinates": coordinates.points,
    "Abney level": abney.points,
    "tacheometry": tacheometry.points,
    "level book": level_book.points,
}


def read_table(grids: Sequence[Grid], log: Log) -> tuple[list[Point], list[waters.Mark]]:
    tables = finding.find_tables(grids, log)
    titles = [f"{each.title}\n{each.grid.sheet}" for each in tables]
    table = tables[finding.chosen([str(each) for each in tables], titles, log)]
    log.sheet, log.kind, log.table = table.grid.sheet, table.kind, f"the table {table}"
    log.row_word = "column" if table.grid.transposed else "row"
    log.refuse_too_many(len(table.rows))
    log.rows = [row.number for row in table.rows]
    _refuse_unmet_columns(table, log)
    _refuse_split_numbers(table, log)
    reading = Reading(table, log)
    try:
        points = _REDUCTIONS[table.kind](reading)
    except InputError as error:
        unknown = ", ".join(str(each) for each in table.columns[:30] if each.heading and not each.role)
        hint = f" Not read, as the heading is not known: {unknown}. site.survey_columns can name it."
        raise InputError(f"{error}{hint if unknown else ''}") from None
    marks = list(water_marks(reading, points, grids, [each for each in tables if each is not table]))
    reading.account()
    _account_for_rest(reading, marks)
    return points, marks


def _refuse_unmet_columns(table: Table, log: Log) -> None:
    for role, asked in log.keys.survey_columns.items():
        column = table.column(role)
        if not column or (column.at + 1 != asked and column.rank != STATED):
            headings = ", ".join(str(each) for each in table.columns if each.heading)
            raise log.error(
                f"there is no column {quoted(str(asked))} for the {role}. The table has {headings}."
            )


def _refuse_split_numbers(table: Table, log: Log) -> None:
    """A decimal comma between commas makes two cells of one number."""
    if table.grid.delimiter != ",":
        return
    width = len(table.heading_row.cells) if table.heading_row else min(len(row.cells) for row in table.rows)
    _doubt_lone_fraction(table, log)
    for row in (each for each in table.rows if len(each.cells) > width):
        for at in (each.at for each in table.readings):
            if re.fullmatch(r"[-+]?\d+,\d+", pair := f"{row.cell(at)},{row.cell(at + 1)}") and (
                is_figure(row.cell(width))
                or not row.cells[-1]
                or at + 1 not in (each.at for each in table.readings)
            ):
                raise log.error(
                    f'"{pair}" may be one number, for the row has more cells than the table. '
                    "Write numbers with a decimal point, and put quotes round text that holds a comma.",
                    row.number,
                )


def _doubt_lone_fraction(table: Table, log: Log) -> None:
    """Digits in the remarks, beside the only level that has no decimals."""
    level, remarks = table.column("level"), table.column("remarks")
    if level and remarks and remarks.at == level.at + 1 and len(table.rows) > 3:
        whole = [row for row in table.rows if row.cell(level.at).lstrip("-").isdigit()]
        split = [row for row in table.rows if row.cell(remarks.at).isdigit()]
        if len(split) == 1 and split[0] in whole and len(whole) < len(table.rows) / 2:
            pair = f"{split[0].cell(level.at)},{split[0].cell(remarks.at)}"
            log.doubt(f'"{pair}" may be one number, with a decimal comma.', split[0].number, grave=False)


def _account_for_rest(reading: Reading, marks: Sequence[waters.Mark]) -> None:
    table, log = reading.table, reading.log
    if table.heading_row is None and not log.keys.survey_columns:
        log.notes.append(
            "There are no headings. If the columns are not as taken, "
            f"say {setting('columns', {'chainage': 1, 'level': 2})}."
        )
    first = (table.heading_row or table.rows[0]).number
    if above := [row for row in table.grid.rows if row.number < first]:
        log.leave_out("above the table", *(row.number for row in above))
        # With no headings to mark the table's start, a spoilt first point looks like a title.
        spoilt = table.heading_row is None and any(
            is_figure(above[-1].cell(each.at)) for each in table.readings
        )
        if spoilt and not waters.names_water(above[-1].words):
            log.warn(f"{quoted(above[-1].words)} is left out, as it lacks a number.", above[-1].number)
    for row, reason, warn in table.passed_over:
        log.leave_out(reason, row.number)
        if reason == LEVEL_LINE and (level_m := line_level_m(reading, row)) is not None:
            warn = not any(each.level_m and abs(each.level_m - level_m) < ROUNDING_M for each in marks)
        if warn:
            log.warn(f"{quoted(row.words)} is left out, as {reason}.", row.number)
