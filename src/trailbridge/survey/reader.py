"""From a survey's file, in any form, to the ground."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from trailbridge.core import textfile
from trailbridge.core.errors import InputError, nearest
from trailbridge.survey import (
    abney,
    axis,
    coordinates,
    finding,
    level_book,
    listed,
    ordering,
    slips,
    tacheometry,
    text,
    waters,
    workbook,
)
from trailbridge.survey.blocks import LEVEL_LINE
from trailbridge.survey.cells import figure, is_figure
from trailbridge.survey.grid import Grid
from trailbridge.survey.keys import SurveyKeys, setting
from trailbridge.survey.log import Log, Point, quoted
from trailbridge.survey.profile import Profile, Station, peg_name
from trailbridge.survey.reading import Reading
from trailbridge.survey.surface import Surface
from trailbridge.survey.table import Table
from trailbridge.survey.thinning import SPACING_M, thinned
from trailbridge.survey.water_marks import water_marks

_LIMIT_MB = 20
_MOST_WARNINGS = 5
_REDUCTIONS: dict[str, Callable[[Reading], list[Point]]] = {
    "profile": listed.points,
    "coordinates": coordinates.points,
    "Abney level": abney.points,
    "tacheometry": tacheometry.points,
    "level book": level_book.points,
}
_DXF = re.compile(rb"AutoCAD Binary DXF|(?:\xef\xbb\xbf)?(?:\s*999\r?\n[^\n]*\n)*\s*0\s*\nSECTION")


@dataclass(frozen=True)
class Survey:
    profile: Profile  # every point on the axis
    surface: Surface | None  # where there are cross-sections or scattered points
    flood: waters.Mark | None
    water: waters.Mark | None
    rows: Sequence[int]  # that were read
    log: Log

    @cached_property
    def ground(self) -> Profile:
        """What a bridge is designed on."""
        return thinned(self.profile)

    @property
    def notes(self) -> list[str]:
        count, kept = len(self.profile.stations), len(self.ground.stations)
        dense = (
            f"The design uses {kept:,} of {count:,} points: breaks of slope, and means over {SPACING_M:g} m."
        )
        return [*self.log.notes, *([dense] if kept < count else [])]

    @property
    def warnings(self) -> list[str]:
        """Few enough for a sheet."""
        first, rest = self.log.warnings[:_MOST_WARNINGS], len(self.log.warnings) - _MOST_WARNINGS
        more = f"{self.log.place()}: {rest} more warnings are listed by trailbridge survey."
        return [*first, more] if rest > 0 else first


def located(name: str, bridge: Path) -> Path:
    """The survey that a bridge file names."""
    path = bridge.parent / name.replace("\\", "/")
    if path.is_file():
        return path
    others = sorted(each for each in path.parent.glob("*") if each.suffix.lower() != ".toml")
    # Windows pays no heed to capitals, so a file written there may not either.
    if len(same := [each for each in others if each.name.lower() == path.name.lower()]) == 1:
        return same[0]
    close = nearest(path.name, (each.name for each in others))
    mend = f'The nearest name there is "{close}".' if close else "Correct the name, or put the survey there."
    raise InputError(
        f'site.survey = "{name}": there is no file {path}. Paths are relative to the bridge file. {mend}'
    )


def read_survey(path: Path, keys: SurveyKeys | None = None) -> Survey:
    log, data = Log(path, keys or SurveyKeys()), textfile.read_bytes(path, "survey", _LIMIT_MB)
    if _DXF.match(data[:4000]):
        # Imported late, so that `check` pays for ezdxf only when the survey is a drawing.
        from trailbridge.survey.drawing import read_drawing

        points, marks = read_drawing(data, log)
    elif data.startswith(b"AC10"):
        raise log.error("this is a DWG file. Save it from CAD as DXF.")
    else:
        points, marks = _from_table(_grids(data, log), log)
    on, surface = axis.on_axis(points, log)
    in_turn = log.kind in ("profile", "level book", "drawing")
    on = ordering.without_water_surface(on, {each.row for each in marks if each.row}, log, in_turn)
    on = ordering.ordered(on, log, in_turn)
    slips.screen(on, log)
    ground_m = (min(each.level_m for each in on), max(each.level_m for each in on))
    flood, water = (waters.settled(kind, marks, ground_m, log) for kind in ("flood", "water"))
    left_out = {row for rows in log.left_out.values() for row in rows}
    rows = [each for each in log.rows if each not in left_out]
    return Survey(_profile(on, log), surface, flood, water, rows, log)


def _grids(data: bytes, log: Log) -> list[Grid]:
    if data.startswith(workbook.SIGNATURES):
        return workbook.read_grids(data, log)
    words, guessed = textfile.decoded(data, log.path, "survey")
    if guessed:
        log.notes.append("The text is not Unicode, and is read as Windows-1252. That bears on names alone.")
    return [text.read_grid(words, log)]


def _from_table(grids: Sequence[Grid], log: Log) -> tuple[list[Point], list[waters.Mark]]:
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
    points = _REDUCTIONS[table.kind](reading)
    marks = list(water_marks(reading, points, grids, [each for each in tables if each is not table]))
    reading.account()
    _account_for_rest(table, marks, log)
    return points, marks


def _refuse_unmet_columns(table: Table, log: Log) -> None:
    for role, asked in log.keys.survey_columns.items():
        column = table.column(role)
        if not column or (column.at + 1 != asked and column.rank >= 0):
            headings = ", ".join(str(each) for each in table.columns if each.heading)
            raise log.error(
                f"there is no column {quoted(str(asked))} for the {role}. The table has {headings}."
            )


def _refuse_split_numbers(table: Table, log: Log) -> None:
    """A decimal comma between commas makes two cells of one number."""
    if table.grid.delimiter != ",":
        return
    width = len(table.heading_row.cells) if table.heading_row else min(len(row.cells) for row in table.rows)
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


def _account_for_rest(table: Table, marks: Sequence[waters.Mark], log: Log) -> None:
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
    level = table.column("level")
    for row, reason, warn in table.passed_over:
        log.leave_out(reason, row.number)
        if reason == LEVEL_LINE and level and (cell := figure(row.cell(level.at))):
            warn = not any(
                each.level_m and abs(each.level_m - cell._replace(settled=True).value()) < 0.011
                for each in marks
            )
        if warn:
            log.warn(f"{quoted(row.words)} is left out, as {reason}.", row.number)


def _profile(points: Sequence[Point], log: Log) -> Profile:
    """The axis pegs are A and B on the sheets, whatever the survey calls them."""
    pegs = dict(zip(map(peg_name, log.keys.survey_axis), "AB", strict=True))

    def name(own: str) -> str:
        return (
            own
            if list(pegs) == ["A", "B"]
            else pegs.get(peg_name(own), "" if peg_name(own) in ("A", "B") else own)
        )

    profile = Profile(
        tuple(Station(each.chainage_m, each.level_m, name(each.name), each.row) for each in points)
    )
    left, right = profile.peg("A"), profile.peg("B")
    if left and right and left.chainage_m > right.chainage_m:
        log.warn(
            "peg A is at a greater chainage than peg B. Chainage must grow from the left bank to the right.",
            right.row,
        )
    return profile
