"""Reduces the Abney level sheet of SSTB §2.5.4."""

import math
from collections.abc import Sequence
from statistics import mean
from typing import NamedTuple

from trailbridge.survey import angles, sights
from trailbridge.survey.log import Log, Point, Working
from trailbridge.survey.profile import peg_name
from trailbridge.survey.reading import Reading
from trailbridge.survey.sights import Booked

# Assumed. The arc reads to 10', which is 0.3 % of a sight, and a tape sags by about as much.
_CLOSURE_M, _CLOSURE_SHARE = 0.05, 0.003
_GREATEST_INDEX_DEG = 2.0
_AGREEMENT_DEG = 0.5
_HEADINGS = ("Row", "From", "To", "d m", "Observed", "Corrected", "D m", "ΔH m", "Chainage", "Level")


class _Sight(NamedTuple):
    row: int
    station: str
    target: str
    angle_deg: float
    slope_m: float  # 0 where only the angle was read
    way: int

    def reduced_m(self, index_deg: float) -> tuple[float, float]:
        angle = math.radians(self.angle_deg - index_deg)
        return self.way * self.slope_m * math.cos(angle), self.slope_m * math.sin(angle)


def points(reading: Reading) -> list[Point]:
    log = reading.log
    every, booked = _read(reading)
    index_deg = _index_error_deg(every, log)
    measured = [each for each in every if each.slope_m]
    if not measured:
        raise log.error("no sight has a slope distance.")
    log.leave_out("an angle alone, for the index error", *(each.row for each in every if not each.slope_m))
    left = peg_name(log.keys.survey_axis[0])
    origin = left if any(left in each[1:3] for each in measured) else measured[0].station
    placed = _traverse(measured, origin, index_deg, log)
    _check_angles_alone(every, placed, index_deg, log)
    limit_m = _CLOSURE_M + _CLOSURE_SHARE * max(each.slope_m for each in measured)
    datum_m = sights.datum_m(booked, {name: each.level_m for name, each in placed.items()}, log, limit_m)
    placed = {name: each._replace(level_m=each.level_m + datum_m) for name, each in placed.items()}
    log.working = _working(measured, placed, index_deg, origin)
    return sorted(placed.values(), key=lambda each: each.row)


def _bare_unit(reading: Reading) -> str | None:
    """The arc is in degrees."""
    read = filter(None, map(angles.angle, reading.texts("vertical_angle")))
    return None if angles.may_be_minutes(read) else "degrees"


def _read(reading: Reading) -> tuple[list[_Sight], list[Booked]]:
    log, found, booked = reading.log, [], []
    reading.column("point"), reading.column("towards")
    for row, station, name, angle_deg, slope_m, towards, level_m in zip(
        reading.rows,
        sights.stations(reading),
        reading.names(),
        reading.degrees("vertical_angle", _bare_unit(reading)),
        reading.lengths("slope_distance"),
        reading.texts("towards"),
        reading.lengths("level"),
        strict=True,
    ):
        sighted = angle_deg is not None or slope_m is not None
        target = peg_name(name) or (sights.lone_target("", row.number) if sighted else station)
        if level_m is not None:
            booked.append(Booked(row.number, target, level_m))
        if not sighted and (target == station or level_m is not None):
            continue
        if angle_deg is None:
            raise reading.missing("vertical_angle", row)
        if abs(angle_deg) > 90 or (slope_m or 0) < 0 or target == station:
            raise log.error(
                "a sight needs two different points, a positive distance, and an angle within 90° of level.",
                row.number,
            )
        way = sights.way(towards, row.number, log) if slope_m else 0
        found.append(_Sight(row.number, station, target, angle_deg, slope_m or 0.0, way))
    return found, booked


def _index_error_deg(every: Sequence[_Sight], log: Log) -> float:
    """E = (φAB + φBA) / 2, with signs: from the axis pegs, or else from the other sights made both ways."""
    by_ends = {(each.station, each.target): each for each in every}
    pairs = [
        (one, other)
        for one in by_ends.values()
        if (other := by_ends.get(one[2:0:-1])) and one.row < other.row
    ]
    if not pairs:
        log.warn("no sight is read both ways, so the index error is unknown and is taken as 0 (§2.5.4).")
        return 0.0
    errors_deg = {pair: (pair[0].angle_deg + pair[1].angle_deg) / 2 for pair in pairs}
    axis = set(map(peg_name, log.keys.survey_axis))
    used = [pair for pair in pairs if set(pair[0][1:3]) == axis] or pairs
    index_deg = mean(errors_deg[pair] for pair in used)
    for (one, other), own_deg in errors_deg.items():
        words = (
            f"{one.station} and {one.target}, read both ways as {angles.printed(one.angle_deg)} and "
            f"{angles.printed(other.angle_deg)}, "
            f"give an index error of {angles.printed(own_deg)}"
        )
        log.notes.append(f"{words} (rows {one.row} and {other.row}).")
        if abs(own_deg) > _GREATEST_INDEX_DEG:
            log.doubt(f"{words}. Is a sign missing, here or in row {one.row}?", other.row, grave=True)
        elif abs(own_deg - index_deg) > _AGREEMENT_DEG:
            log.doubt(f"{words}, but {angles.printed(index_deg)} is used.", other.row, grave=False)
    log.notes.append(f"The index error {angles.printed(index_deg)} is subtracted from every angle.")
    return index_deg


def _traverse(measured: Sequence[_Sight], origin: str, index_deg: float, log: Log) -> dict[str, Point]:
    """The first sight to a point fixes it, and any others check it."""
    first_row = next(each.row for each in measured if origin in each[1:3])
    placed = {origin: Point(first_row, 0.0, 0.0, origin)}
    for sight in sights.outwards(measured, origin, log):
        along_m, up_m = sight.reduced_m(index_deg)
        start, end = placed.get(sight.station), placed.get(sight.target)
        if start and end:
            limit_m, name = _CLOSURE_M + _CLOSURE_SHARE * sight.slope_m, f"{sight.station} to {sight.target}"
            log.misclose(
                sight.row, f"the distance {name}", start.chainage_m + along_m - end.chainage_m, limit_m
            )
            log.misclose(sight.row, f"the level {name}", start.level_m + up_m - end.level_m, limit_m)
        elif known := start or end:
            name, sign = (sight.target, 1) if start else (sight.station, -1)
            chainage_m, level_m = known.chainage_m + sign * along_m, known.level_m + sign * up_m
            placed[name] = Point(sight.row, chainage_m, level_m, sights.name_of(name))
    return placed


def _check_angles_alone(
    every: Sequence[_Sight], placed: dict[str, Point], index_deg: float, log: Log
) -> None:
    """The angle between the pegs checks the levels carried across the river."""
    for sight in (each for each in every if not each.slope_m):
        start, end = placed.get(sight.station), placed.get(sight.target)
        if not start or not end:
            raise log.error("slope distance is empty, and no other sight fixes this point.", sight.row)
        run_m = abs(end.chainage_m - start.chainage_m)
        seen_m = start.level_m + run_m * math.tan(math.radians(sight.angle_deg - index_deg))
        name = f"the level {sight.station} to {sight.target}"
        log.misclose(sight.row, name, seen_m - end.level_m, _CLOSURE_M + _CLOSURE_SHARE * run_m)


def _working(measured: Sequence[_Sight], placed: dict[str, Point], index_deg: float, origin: str) -> Working:
    def line(sight: _Sight) -> list[str]:
        (along_m, up_m), start = sight.reduced_m(index_deg), placed[sight.station]
        figures = (abs(along_m), up_m, start.chainage_m + along_m, start.level_m + up_m)
        return [
            *(str(sight.row), sight.station, placed[sight.target].name, f"{sight.slope_m:.2f}"),
            *map(angles.printed, (sight.angle_deg, sight.angle_deg - index_deg)),
            *(f"{each:z.2f}" for each in figures),
        ]

    method = (
        "The corrected angle is φ' = φ − E, where E = (φAB + φBA) / 2 with signs. D = d cos φ' and "
        f"ΔH = d sin φ' (§2.5.4). {origin} is at chainage 0 and level {placed[origin].level_m:.2f}."
    )
    return Working(method, _HEADINGS, [line(each) for each in measured])
