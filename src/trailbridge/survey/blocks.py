"""Sorts the rows under a heading into the table's own, its notes and totals, and what follows it."""

import re
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from trailbridge.survey.angles import angle
from trailbridge.survey.cells import is_figure
from trailbridge.survey.columns import in_order, values
from trailbridge.survey.grid import Row
from trailbridge.survey.headings import folded
from trailbridge.survey.keys import SurveyKeys
from trailbridge.survey.table import Column, Table
from trailbridge.survey.vocabulary import CARRIED_ON, STATISTICS, SUMS
from trailbridge.survey.waters import names_water

LEVEL_LINE = "a level line, not ground"
_LONGEST_NAME = 8


class _Block(NamedTuple):
    """Rows with nothing between them."""

    rows: list[Row]
    title: str
    after_total: bool


def _holds(row: Row, column: Column) -> bool:
    cell = row.cell(column.at)
    return angle(cell) is not None if column.role == "vertical_angle" else is_figure(cell)


def is_whole(row: Row, table: Table) -> bool:
    return sum(_holds(row, each) for each in table.readings) > 1


def is_garbled(row: Row, table: Table) -> bool:
    """Its readings are there, but are not all numbers."""
    cells = [row.cell(each.at) for each in table.readings]
    return all(re.search(r"\d", cell) and len(cell) < 15 for cell in cells) and not names_water(row.words)


def _is_total(row: Row, skip: int | None) -> bool:
    words = [(at, folded(cell)) for at, cell in enumerate(row.cells) if cell and not cell[-1].isdigit()]
    if not words:
        return False
    first = next(at for at, cell in enumerate(row.cells) if cell)
    # Among remarks, "max" or "total collapse" only describes a point.
    return any(
        (SUMS.match(text) or STATISTICS.match(text))
        if at == first and at != skip
        else SUMS.fullmatch(text.strip(":= "))
        for at, text in words
    )


def numbers_columns(row: Row) -> bool:
    cells = [cell.strip("()") for cell in row.cells if cell]
    return len(cells) > 2 and cells == [str(n + 1) for n in range(len(cells))]


def filled(table: Table, rows: Sequence[Row], keys: SurveyKeys) -> list[Table]:
    """The table with its rows, and any more tables that follow under the same headings."""
    found = _blocks(table, rows)
    chainage, level = table.column("chainage"), table.column("level")
    single = table.kind == "profile" and not table.column("offset") and keys.survey_distances != "partial"
    if not (single and chainage and level) or len(found) < 2:
        table.rows = [row for block in found for row in block.rows]
        return [table] if table.rows else []
    tables, reach = [table], list[float]()
    for block in found:
        last, own = tables[-1], values(block.rows, chainage.at)
        if not _overlap(reach, own):
            last.rows += block.rows
        elif len(own) > 1 and len(set(values(block.rows, level.at))) == 1:
            last.passed_over += [(row, LEVEL_LINE, False) for row in block.rows]
            continue
        elif min(len(own), len(last.rows)) > 2 and (block.title or block.after_total or in_order(own)):
            tables.append(replace(table, title=block.title, rows=block.rows, totals=[], passed_over=[]))
            reach = []
        elif block.after_total:
            last.passed_over += [(row, "under the table's total", True) for row in block.rows]
            continue
        else:
            last.rows += block.rows
        reach = [extreme([*reach, *own]) for extreme in (min, max)] if own else reach
    return [each for each in tables if each.rows]


def _overlap(first: Sequence[float], second: Sequence[float]) -> bool:
    return bool(first and second) and min(second) < max(first) and max(second) > min(first)


def _blocks(table: Table, rows: Sequence[Row]) -> list[_Block]:
    readings, remarks = table.readings, table.column("remarks")
    station = table.column("station") if table.kind in ("Abney level", "tacheometry") else None
    last_whole = next((row.number for row in reversed(rows) if is_whole(row, table)), 0)
    found: list[_Block] = []
    title, after_total, previous = "", False, -1
    for row in rows:
        numbers, words = sum(_holds(row, each) for each in readings), row.words
        inside = bool(found) and row.number < last_whole
        if not found and table.heading_row and numbers_columns(row):
            table.passed_over.append((row, "the columns' numbers", False))
        elif _is_total(row, remarks.at if remarks else None):
            table.totals.append(row)
            table.passed_over.append((row, "a total", inside and numbers == len(readings)))
            after_total = True
        elif (
            numbers < 2
            and table.kind in ("profile", "coordinates")
            and _is_aside(row, table, numbers, inside, previous)
        ):
            table.passed_over.append((row, "a note", numbers > 0 and not names_water(words)))
            title = title if numbers else words
        elif (
            numbers == 0
            and table.kind not in ("profile", "coordinates")
            and not _is_booked(row, table, station)
        ):
            table.passed_over.append((row, "a note", False))
        else:
            if row.number != previous + 1:
                found.append(_Block([], title, after_total))
            found[-1].rows.append(row)
            title, after_total, previous = "", False, row.number
    return found


def _is_aside(row: Row, table: Table, numbers: int, inside: bool, previous: int) -> bool:
    """A row that lacks a number is a note only if it cannot be a point with a slip in it."""
    cells = [row.cell(each.at) for each in table.readings]
    if names_water(row.words) and not is_figure(cells[0]):
        return True
    if is_garbled(row, table):
        return False
    if numbers == 0 and len(parts := re.split(r"[\s;|,]+", row.words)) > 1 and all(map(is_figure, parts)):
        return False  # a point, typed with another separator
    if numbers == 0:
        return not (inside and all(cells))
    labelled = not is_figure(next(filter(None, row.cells))) and not is_figure(cells[0])
    return labelled and not inside and row.number > previous + 1 and previous > 0


def _is_booked(row: Row, table: Table, station: Column | None) -> bool:
    """A row of a field book with no good reading: a new station, or a slip that must be reported."""
    first = next(filter(None, row.cells))
    cells = [cell for each in table.readings if (cell := row.cell(each.at)) and cell is not first]
    name = row.cell(station.at) if station else ""
    named = 0 < len(name) <= _LONGEST_NAME and (row.words == name or any(len(each) < 15 for each in cells))
    named = named and not names_water(row.words)
    chainage = table.column("chainage")
    placed = table.kind == "level book" and chainage is not None and is_figure(row.cell(chainage.at))
    return named or placed or any(re.match(r"[-+]?\d", cell) and len(cell) < 15 for cell in cells)


def joined(tables: list[Table]) -> list[Table]:
    """Headings repeated at the top of a page do not start a new table."""
    kept = tables[:1]
    for table in tables[1:]:
        last = kept[-1]
        same = [each[::2] for each in last.columns if each.role] == [
            each[::2] for each in table.columns if each.role
        ]
        carried = table.title in ("", last.title) or CARRIED_ON.search(folded(table.title))
        chainage = table.column("chainage")
        again = chainage and _overlap(values(last.rows, chainage.at), values(table.rows, chainage.at))
        if same and carried and not again and table.heading_row not in (None, last.heading_row):
            last.rows += table.rows
            last.totals += table.totals
            last.passed_over += table.passed_over
        else:
            kept.append(table)
    return kept
