"""Reads whole columns of a table, with one decimal mark and a settled unit. Refuses what reads two ways."""

from collections.abc import Sequence
from functools import cached_property

from trailbridge.core.figures import METRES_IN, Mark, decimal_mark, reads_two_ways
from trailbridge.core.values import TEXT_LIMIT, one_line
from trailbridge.survey import angles
from trailbridge.survey.cells import Figure, figure, is_figure
from trailbridge.survey.grid import Row
from trailbridge.survey.headings import PART_OF_ANGLE, folded, unit_named
from trailbridge.survey.keys import setting
from trailbridge.survey.log import ROUNDING_M, Log, quoted
from trailbridge.survey.table import Column, Table
from trailbridge.survey.vocabulary import FEET

_FARTHEST_M = 1e8
_NOTHING = ("", "-", "–", "—", '"', "〃")  # a dash or a ditto stands for a blank
_LONGEST_REMARK_AS_NAME = 20
_SAMPLE_ROWS = 2000


class Reading:
    def __init__(self, table: Table, log: Log) -> None:
        self.table, self.log, self.rows = table, log, table.rows
        self.taken: dict[int, tuple[str, str | None]] = {}  # each column's role and unit

    def has(self, role: str) -> bool:
        return self.table.column(role) is not None

    def column(self, role: str) -> Column:
        heading = self.table.heading_row
        rivals, at = self.table.rivals(role), [heading.number] if heading else []
        if not rivals:
            name = role.replace("_", " ")
            raise self.log.error(
                f'this {self.table.kind} table needs a column headed "{name}". '
                f"Add one, or name it, as in {setting('columns', {role: 1})}.",
                *at,
            )
        filled = [each for each in rivals if any(row.cell(each.at) for row in self.rows)] or rivals
        if role not in ("point", "remarks") and not all(self._same(filled[0], each) for each in filled[1:]):
            raise self.log.error(
                f"{' and '.join(map(str, filled))} could each be the {role.replace('_', ' ')}. "
                f"Choose one, as in {setting('columns', {role: filled[0].at + 1})}.",
                *at,
            )
        self.taken.setdefault(filled[0].at, (role, None))
        return filled[0]

    def _same(self, first: Column, second: Column) -> bool:
        """One column may repeat another, in the same unit or in a different one."""
        ratio = METRES_IN.get(second.unit or "m", 1) / METRES_IN.get(first.unit or "m", 1)
        pairs = ((figure(row.cell(first.at)), figure(row.cell(second.at))) for row in self.rows)
        return all(a == b or (a and b and abs(a.value() - b.value() * ratio) < ROUNDING_M) for a, b in pairs)

    def texts(self, role: str) -> list[str]:
        if not self.has(role):
            return [""] * len(self.rows)
        at = self.column(role).at
        return [row.cell(at) for row in self.rows]

    def names(self, role: str = "point") -> list[str]:
        """With no column of names, short remarks serve."""
        if role == "point" and not self.has(role):
            return [
                one_line(each) if len(each) <= _LONGEST_REMARK_AS_NAME else ""
                for each in self.texts("remarks")
            ]
        names = ["" if each in _NOTHING else one_line(each) for each in self.texts(role)]
        for row, name in zip(self.rows, names, strict=True):
            if len(name) > TEXT_LIMIT:
                raise self.log.error(
                    f"a name may be {TEXT_LIMIT} characters at most. Shorten it.", row.number
                )
        return names

    def required(self, role: str) -> list[float]:
        self.column(role)
        found = self.lengths(role)
        for row, each in zip(self.rows, found, strict=True):
            if each is None:
                raise self.missing(role, row)
        return [each for each in found if each is not None]

    def missing(self, role: str, row: Row) -> Exception:
        return self.log.error(
            f"{role.replace('_', ' ')} is empty. Give a number, or remove the row.", row.number
        )

    def lengths(self, role: str, cells: Sequence[str] | None = None) -> list[float | None]:
        """In metres; None for a blank. `cells` stands in for the column's own."""
        if not self.has(role):
            return [None] * len(self.rows)
        column = self.column(role)
        figures = [
            self._figure(role, cell, row)
            for row, cell in zip(self.rows, cells or self.texts(role), strict=True)
        ]
        unit = self._unit(column, figures)
        self.taken[column.at] = (role, unit)
        return [
            self._value(each, row) * METRES_IN[each.unit or unit] if each else None
            for row, each in zip(self.rows, figures, strict=True)
        ]

    def _figure(self, role: str, cell: str, row: Row) -> Figure | None:
        found = figure(cell, stations=role == "chainage")
        if cell not in _NOTHING and (found is None or abs(found.value()) > _FARTHEST_M):
            name = role.replace("_", " ")
            raise self.log.error(f"{name} is {quoted(cell)}. Give a number, such as 98.30.", row.number)
        return found

    @cached_property
    def _marks(self) -> set[Mark]:
        """The decimal marks that the table's numbers prove."""
        if self.log.keys.survey_decimal:
            return {self.log.keys.survey_decimal}
        numeric = [
            each.at for each in self.table.columns if each.role not in (None, "point", "station", "remarks")
        ]
        figures = (figure(row.cell(at)) for row in self.rows[:_SAMPLE_ROWS] for at in numeric)
        return {mark for each in figures if each and (mark := decimal_mark(each.digits))}

    @property
    def mark(self) -> Mark:
        comma = self._marks == {"comma"} or (not self._marks and self.table.grid.delimiter == ";")
        return "comma" if comma else "point"

    def _value(self, found: Figure, row: Row) -> float:
        if found.settled or not reads_two_ways(found.digits):
            return found.value()
        own: Mark = "comma" if "," in found.digits else "point"
        if self.log.keys.survey_decimal or own in self._marks:
            return found.value(self.log.keys.survey_decimal or own)
        if own == "point" and not self._marks:
            return found.value()
        if own == "comma" and not self._marks and self.table.grid.delimiter == ";":
            return found.value("comma")
        if self._groups_thousands:
            return found.value(self.mark)
        raise self.log.error(
            f'"{found.digits}" may be in thousands or have decimals. '
            f"Say which mark parts the decimals, as in {setting('decimal', own)}.",
            row.number,
        )

    @cached_property
    def _groups_thousands(self) -> bool:
        figures = (figure(cell) for row in self.rows[:_SAMPLE_ROWS] for cell in row.cells)
        return any(each and "," in each.digits and "." in each.digits for each in figures)

    def _unit(self, column: Column, figures: Sequence[Figure | None]) -> str:
        """Of the cells that name none."""
        stated, heading = self.log.keys.survey_units, self.table.heading_row
        at = [heading.number] if heading else []
        if column.unit and column.unit not in METRES_IN:
            raise self.log.error(f"{column} is in a unit that is not read. Give metres or feet.", *at)
        if column.unit:
            if stated and (stated == "ft") != (column.unit == "ft"):
                self.log.warn(f"{column} is read in {column.unit}, as headed, and not in {stated}.", *at)
            stations = any("+" in row.cell(column.at)[1:] for row in self.rows[:20])
            return "m" if column.unit == "km" and stations else column.unit
        named = {each.unit for each in figures if each}
        if len(named) == 1 and (only := next(iter(named))):
            return only
        if not stated and named and (hint := self._feet(column, figures)):
            raise self.log.error(
                f"{column} names no unit, and {hint[0]}. Give the unit in its heading, "
                f'or as {setting("units", "ft")}; "m" for metres.',
                hint[1],
            )
        return stated or "m"

    def _feet(self, column: Column, figures: Sequence[Figure | None]) -> tuple[str, int] | None:
        """A reason, with its row, to doubt that bare numbers are metres."""
        first = self.rows[0].number
        for other in self.table.columns:
            if other.role and "ft" in (other.unit, self.taken.get(other.at, ("", ""))[1]):
                return (
                    f"{other} is in feet",
                    self.table.heading_row.number if self.table.heading_row else first,
                )
        for row, each in zip(self.rows, figures, strict=True):
            if each and (each.unit == "ft" or (each.whole % 1000 and not each.unit)):
                return f"{quoted(row.cell(column.at))} suggests feet", row.number
        for other in self.table.readings:
            if (cell := figure(self.rows[0].cell(other.at))) and cell.unit == "ft":
                return f"{other} is in feet", first
        if cell_unit := next((each for each in self.rows[0].cells if unit_named(each) == "ft"), None):
            return f"a cell says {quoted(cell_unit)}", first
        if self.log.formatted_in == "ft":
            return "the workbook has a number format in feet", first
        above = (row for row in self.table.grid.rows[:200] if row.number < first)
        notes = (*above, *(row for row, _, _ in self.table.passed_over))
        said = next(
            (row for row in notes if row != self.table.heading_row and FEET.search(folded(row.words))), None
        )
        return (f"a note says {quoted(said.words)}", said.number) if said else None

    def degrees(self, role: str, unit_if_bare: str | None) -> list[float | None]:
        """`unit_if_bare` serves where no cell, heading or key gives the unit."""
        column, found = self.column(role), list[float | None]()
        self._refuse_split_angle(column)
        read = [angles.angle(cell) for cell in self.texts(role)]
        named = {each.unit for each in read if each and each.unit}
        unit = (
            column.unit or self.log.keys.survey_angles or (named.pop() if len(named) == 1 else unit_if_bare)
        )
        unit = "d.mmss" if unit == "degrees" and self.log.keys.survey_angles == "d.mmss" else unit
        for row, each in zip(self.rows, read, strict=True):
            cell, own = row.cell(column.at), each and (each.unit or unit)
            if each and each.value and own not in ("degrees", "gon", "d.mmss", "%"):
                raise self.log.error(
                    f"the angle {quoted(cell)} may be in degrees, gon or d.mmss. "
                    f"Say which in its heading, or as {setting('angles', 'gon')}.",
                    row.number,
                )
            found.append(angles.in_degrees(each.value, own or "") if each else None)
            if found[-1] is None and cell not in _NOTHING:
                name = role.replace("_", " ")
                raise self.log.error(f"{name} is {quoted(cell)}. Give an angle, such as -7°20'.", row.number)
        self.taken[column.at] = (role, unit)
        return found

    def _refuse_split_angle(self, column: Column) -> None:
        after = next((each for each in self.table.columns if each.at == column.at + 1), None)
        heading = folded(after.heading) if after and not after.role else None
        minutes = heading is not None and (heading in ("", "'", "c") or PART_OF_ANGLE.search(heading))
        if minutes and (
            row := next((each for each in self.rows if is_figure(each.cell(column.at + 1))), None)
        ):
            raise self.log.error(
                f"{column} seems to run on into the next. Give each angle in one cell.", row.number
            )

    def account(self) -> None:
        for column in self.table.columns:
            role, unit = self.taken.get(column.at, (None, None))
            if role or any(row.cell(column.at) for row in self.rows):
                heading = one_line(column.heading)[:TEXT_LIMIT]
                self.log.columns.append(
                    {"column": column.at + 1, "heading": heading, "role": role, "unit": unit}
                )
