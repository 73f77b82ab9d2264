"""Searches a table, and all that lies round it, for flood and water levels."""

from collections.abc import Iterator, Sequence

from trailbridge.core.figures import METRES_IN
from trailbridge.survey import waters
from trailbridge.survey.blocks import LEVEL_LINE
from trailbridge.survey.cells import figure
from trailbridge.survey.grid import Grid, Row
from trailbridge.survey.log import Point, quoted
from trailbridge.survey.profile import peg_name
from trailbridge.survey.reading import Reading
from trailbridge.survey.table import Table
from trailbridge.survey.waters import Mark


def water_marks(
    reading: Reading, points: Sequence[Point], grids: Sequence[Grid], others: Sequence[Table]
) -> Iterator[Mark]:
    """`others` are tables that were not chosen, whose levels belong to another site."""
    table, unit, lines = reading.table, _level_unit(reading), dict(_level_lines(reading))
    by_row = {each.row: each for each in (*reading.log.unplaced, *points)}
    levels_m = {peg_name(each.name): each.level_m for each in points if each.name}
    own = [each.at for each in table.columns if each.role in ("point", "remarks")]
    reading.taken |= {at: ("remarks", None) for at in own if at not in reading.taken}
    elsewhere = {id(row) for each in others for row in each.rows}
    for grid in [table.grid, *(each for each in grids if each.sheet != table.grid.sheet)]:
        for row in grid.rows:
            if id(row) in elsewhere or row is table.heading_row or not waters.names_water(row.words):
                continue
            if grid is table.grid and row.number in by_row:
                yield from waters.in_remarks(row, own, by_row[row.number], levels_m, unit, reading.mark)
            elif grid is table.grid and row.number in lines:
                yield lines[row.number]
            else:
                yield from waters.in_note(row, unit, reading.mark, levels_m)
    yield from _in_columns(reading, unit)


def _level_unit(reading: Reading) -> str:
    level = reading.table.column("level")
    taken = reading.taken.get(level.at, ("", ""))[1] if level else None
    return taken or reading.log.keys.survey_units or "m"


def line_level_m(reading: Reading, row: Row) -> float | None:
    """Of a row that was passed over as a level line."""
    level = reading.table.column("level")
    found = figure(row.cell(level.at)) if level else None
    return found.value(reading.mark) * METRES_IN[found.unit or _level_unit(reading)] if found else None


def _level_lines(reading: Reading) -> Iterator[tuple[int, Mark]]:
    """Points at one level, plotted to draw the water: by the row that names them, their own or a title."""
    table = reading.table
    aside = {row.number: row for row, _, _ in table.passed_over}
    for row, reason, _ in table.passed_over:
        if reason == LEVEL_LINE and (level_m := line_level_m(reading, row)) is not None:
            for label in filter(None, (row, aside.get(row.number - 1))):
                for cell in label.cells:
                    if kind := waters.named(cell):
                        yield label.number, Mark(kind, f"{quoted(cell)} in row {label.number}", level_m)


def _in_columns(reading: Reading, unit: str) -> Iterator[Mark]:
    table = reading.table
    for column in table.columns:
        if kind := waters.named(column.heading):
            cells = filter(None, (figure(row.cell(column.at), stations=False) for row in table.rows))
            for each in dict.fromkeys(cells):
                scale = METRES_IN.get(each.unit or column.unit or unit, 1.0)
                yield Mark(kind, str(column), each.value(reading.mark) * scale)
    if table.heading_row:
        beside = waters.in_note(table.heading_row, unit, reading.mark, {})
        yield from (each for each in beside if each.level_m is not None)
