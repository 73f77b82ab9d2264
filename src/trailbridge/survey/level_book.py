"""Reduces a level book by the height of collimation, and makes its arithmetic check."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from trailbridge.core.figures import METRES_IN
from trailbridge.survey import listed
from trailbridge.survey.cells import figure
from trailbridge.survey.grid import Row
from trailbridge.survey.headings import folded
from trailbridge.survey.keys import setting
from trailbridge.survey.log import CHECK_SHOT, ROUNDING_M, WATER_SURFACE, Log, Point, Working
from trailbridge.survey.reading import Reading
from trailbridge.survey.vocabulary import BENCHMARK
from trailbridge.survey.waters import names_water

_CLOSURE_M = 0.012  # assumed, times the root of the number of set-ups
_LONGEST_STAFF_M = 8.0
_ROLES = ("backsight", "intermediate", "foresight")
_HEADINGS = ("Row", "Point", "Chainage", "BS", "IS", "FS", "Collimation", "Level")


class _Line(NamedTuple):
    row: Row
    name: str
    chainage_m: float | None
    downstream_m: float
    back_m: float | None
    between_m: float | None
    fore_m: float | None
    booked_m: float | None
    booked_collimation_m: float | None

    @property
    def on_benchmark(self) -> bool:
        return BENCHMARK.search(folded(self.row.words)) is not None


class _Reduced(NamedTuple):
    line: _Line
    level_m: float  # above the first row
    collimation_m: float


def points(reading: Reading) -> list[Point]:
    log = reading.log
    reading.column("chainage")
    columns = map(reading.lengths, (*_ROLES, "level", "instrument_height"))
    places = (reading.names(), reading.lengths("chainage"), listed.downstream_m(reading))
    lines = [_Line(*each) for each in zip(reading.rows, *places, *columns, strict=True)]
    lines = _check_totals(lines, reading)
    reduced = _reduce(lines, log)
    datum_m = _datum_m(reduced, log)
    closing = _close(reduced, log)
    log.working = _working(reduced, datum_m, log)
    found: list[Point] = []
    for n, (line, level_m, _) in enumerate(reduced):
        if line.chainage_m is not None and n not in closing:
            found.append(
                Point(line.row.number, line.chainage_m, datum_m + level_m, line.name, line.downstream_m)
            )
        elif line.chainage_m is None and names_water(line.row.words):
            log.leave_out(WATER_SURFACE, line.row.number)
            log.unplaced.append(Point(line.row.number, 0.0, datum_m + level_m))
        elif n in closing or line.between_m is None or line.on_benchmark:
            log.leave_out(CHECK_SHOT, line.row.number)
        else:
            log.leave_out("no chainage", line.row.number)
            log.warn("this sight has no chainage, so it is not in the profile.", line.row.number)
    return found


def _sums_m(lines: Sequence[_Line]) -> tuple[float, float]:
    return sum(each.back_m or 0 for each in lines), sum(each.fore_m or 0 for each in lines)


def _check_totals(lines: list[_Line], reading: Reading) -> list[_Line]:
    """The book's own sums prove that each backsight and foresight was copied rightly."""
    last, sums_m = lines[-1], _sums_m(lines[:-1])
    if last.chainage_m is None and math.dist((last.back_m or 0, last.fore_m or 0), sums_m) < ROUNDING_M:
        reading.log.leave_out("a total", last.row.number)
        return lines[:-1]
    start = 0
    for total in reading.table.totals:
        columns = [reading.column(role) for role in _ROLES[::2]]
        cells = [figure(total.cell(each.at)) for each in columns]
        units = [METRES_IN[reading.taken[each.at][1] or "m"] for each in columns]
        booked_m = [each.value(reading.mark) * unit for each, unit in zip(cells, units, strict=True) if each]
        above = [each for each in lines if each.row.number < total.number]
        page = [each for each in above if each.row.number > start]
        if len(booked_m) == 2 and page:
            if min(math.dist(booked_m, _sums_m(each)) for each in (above, page)) > ROUNDING_M:
                text = (
                    "the backsights and foresights are totalled as {:.3f} and {:.3f} m, "
                    "but sum to {:.3f} and {:.3f}."
                )
                reading.log.doubt(text.format(*booked_m, *_sums_m(above)), total.number, grave=True)
            start = total.number
    return lines


def _reduce(lines: Sequence[_Line], log: Log) -> list[_Reduced]:
    found: list[_Reduced] = []
    level_m, collimation_m, set_up = 0.0, 0.0, False
    for line in lines:
        number, read_m = line.row.number, line.between_m if line.fore_m is None else line.fore_m
        _refuse_misbooked(line, set_up, bool(found), log)
        if read_m is not None:
            level_m = collimation_m - read_m
        if line.back_m is not None:
            collimation_m = level_m + line.back_m
        set_up = line.back_m is not None or (set_up and line.fore_m is None)
        places_m = {line.chainage_m, found[-1].line.chainage_m if found else None} - {None}
        if read_m is None and len(places_m) > 1:
            raise log.error("this backsight is not on the point of the foresight before it.", number)
        found.append(_Reduced(line, level_m, collimation_m))
    return found


def _refuse_misbooked(line: _Line, set_up: bool, started: bool, log: Log) -> None:
    readings = [each for each in (line.back_m, line.between_m, line.fore_m) if each is not None]
    sighted = line.between_m is not None or line.fore_m is not None
    no_backsight = (
        "there is no backsight for this reading. A change point needs both its foresight and its backsight."
        if started
        else "a level book starts with a backsight alone."
    )
    second_backsight = set_up and line.back_m is not None and not sighted
    faults = {
        "there is no staff reading. Give one, or remove the row.": not readings,
        "an intermediate sight stands alone in its row.": line.between_m is not None and len(readings) > 1,
        no_backsight: sighted and not set_up,
        "this backsight has no foresight to the same point.": second_backsight,
    }
    if fault := next((text for text, found in faults.items() if found), None):
        raise log.error(fault, line.row.number)
    if (longest_m := max(map(abs, readings))) > _LONGEST_STAFF_M:
        log.doubt(f"a reading of {longest_m:g} m is longer than a staff.", line.row.number, grave=True)


def _datum_m(reduced: Sequence[_Reduced], log: Log) -> float:
    """The first row's level. The other booked levels must agree with the readings."""
    booked = [(each, each.line.booked_m - each.level_m) for each in reduced if each.line.booked_m is not None]
    if not booked and log.keys.survey_datum is None:
        raise log.error(
            f"no level is given to start from. Book this row's level, or say {setting('datum', 100.0)}.",
            reduced[0].line.row.number,
        )
    own_m = booked[0][1] if booked else 0.0
    for each, implied_m in booked[1:]:
        line = each.line
        if line.on_benchmark or (each is reduced[-1] and len(booked) == 2):
            log.misclose(
                line.row.number,
                f"the level of {line.name or 'the benchmark'}",
                own_m - implied_m,
                _limit_m(reduced),
            )
        elif abs(implied_m - own_m) > ROUNDING_M:
            text = (
                f"the level is booked as {line.booked_m:.3f}, "
                f"but the readings give {own_m + each.level_m:.3f}."
            )
            log.doubt(text, line.row.number, grave=True)
    if booked:
        _check_collimations(reduced, own_m, log)
    return own_m if log.keys.survey_datum is None else log.keys.survey_datum


def _check_collimations(reduced: Sequence[_Reduced], datum_m: float, log: Log) -> None:
    for line, _, collimation_m in reduced:
        booked_m, found_m = line.booked_collimation_m, datum_m + collimation_m
        if line.back_m is not None and booked_m is not None and abs(booked_m - found_m) > ROUNDING_M:
            text = f"the collimation is booked as {booked_m:.3f}, but the readings give {found_m:.3f}."
            log.doubt(text, line.row.number, grave=True)


def _limit_m(reduced: Sequence[_Reduced]) -> float:
    return _CLOSURE_M * math.sqrt(max(2, sum(each.line.back_m is not None for each in reduced)))


def _close(reduced: Sequence[_Reduced], log: Log) -> set[int]:
    """The lines whose foresight returns to a point that was levelled before."""
    first: dict[tuple[str, float | None], _Reduced] = {}
    closing = set()
    for n, each in enumerate(reduced):
        line = each.line
        # Change points are often all called CP.
        known = line.chainage_m is not None or line.on_benchmark or (each is reduced[-1] and bool(line.name))
        key = (folded(line.name), line.chainage_m)
        before = first.setdefault(key, each) if known or not n else each
        if known and before is not each and line.fore_m is not None and not line.downstream_m:
            if n and before is reduced[n - 1] and line.chainage_m is not None:
                continue  # a cliff
            name = f"the return to {line.name or 'this point'}"
            log.misclose(line.row.number, name, each.level_m - before.level_m, _limit_m(reduced))
            closing.add(n)
    if not log.misclosures:
        log.notes.append("The levelling does not close on a known point, so a misread staff would not show.")
    return closing


def _working(reduced: Sequence[_Reduced], datum_m: float, log: Log) -> Working:
    lines = [each.line for each in reduced]
    back_m, fore_m = _sums_m(lines)
    last = lines[-1]
    # A last backsight leads nowhere, and a last intermediate sight stands for a foresight.
    back_m, fore_m = back_m - (last.back_m or 0), fore_m + (last.between_m or 0)
    first_m, last_m = (datum_m + reduced[n].level_m for n in (0, -1))
    log.notes.append(
        f"Arithmetic check: BS − FS = {back_m:.3f} − {fore_m:.3f} = {back_m - fore_m:z.3f}; "
        f"last level − first = {last_m:.3f} − {first_m:.3f} = {last_m - first_m:z.3f}."
    )
    rows = [
        [
            str(line.row.number),
            line.name,
            *(
                "" if each is None else f"{each:z.3f}"
                for each in (
                    line.chainage_m,
                    *line[4:7],
                    None if line.back_m is None else datum_m + sight_m,
                    datum_m + level_m,
                )
            ),
        ]
        for line, level_m, sight_m in reduced
    ]
    return Working(
        "Collimation = level + backsight. Level = collimation − intermediate or foresight.", _HEADINGS, rows
    )
