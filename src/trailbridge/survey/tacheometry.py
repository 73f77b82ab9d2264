"""Reduces the tacheometry sheet of SSTB §2.5.5. Places are complex: chainage + i × distance downstream."""

import cmath
import math
from collections import defaultdict
from collections.abc import Sequence
from statistics import median
from typing import NamedTuple

from trailbridge.survey import angles, sights
from trailbridge.survey.headings import folded
from trailbridge.survey.log import Log, Point, Working
from trailbridge.survey.profile import peg_name
from trailbridge.survey.reading import Reading
from trailbridge.survey.sights import Booked

# Assumed. A millimetre on the staff is 0.1 m of distance.
_DISTANCE_M, _DISTANCE_SHARE = 0.1, 0.0025
_LEVEL_M, _LEVEL_SHARE = 0.05, 0.001
_HAIRS_M = 0.01
_TALLEST_TRIPOD_M = 2.5
_HEADINGS = (
    "Row",
    "From",
    "To",
    "Circle",
    "φ",
    "Staff m",
    "D m",
    "V m",
    "ΔH m",
    "Chainage",
    "Down- stream",
    "Level",
)


class _Sight(NamedTuple):
    row: int
    station: str
    target: str  # a name stands for one point only where it is a station's or a peg's
    circle_deg: float
    angle_deg: float  # above level
    intercept_m: float
    distance_m: float
    vertical_m: float
    rise_m: float


def points(reading: Reading) -> list[Point]:
    log = reading.log
    every, booked = _read(reading)
    if not every:
        raise log.error("no sight has its stadia readings.")
    left, right = map(peg_name, log.keys.survey_axis)
    origin = left if any(each.station == left for each in every) else every[0].station
    placed = _traverse(every, origin, (left, right), reading.has("horizontal_angle"), log)
    limit_m = _LEVEL_M + _LEVEL_SHARE * max(each.distance_m for each in every)
    datum_m = sights.datum_m(booked, {name: each.level_m for name, each in placed.items()}, log, limit_m)
    start_m = placed[left].chainage_m if left in placed else 0.0
    placed = {
        name: each._replace(chainage_m=each.chainage_m - start_m, level_m=each.level_m + datum_m)
        for name, each in placed.items()
    }
    log.working = _working(every, placed, log.keys.survey_stadia)
    return sorted(placed.values(), key=lambda each: each.row)


def _bare_unit(reading: Reading) -> str | None:
    """One instrument has one unit. Only gon run past 360, and a sight back along the axis is half a turn."""
    roles = ("horizontal_angle", "vertical_angle")
    read = [each for role in roles for each in map(angles.angle, reading.texts(role)) if each]
    headed = (reading.column(role).unit for role in roles if reading.has(role))
    named = next(filter(None, (*headed, *(each.unit for each in read))), None)
    if named or any(each.value > 360 for each in read):
        return named or "gon"
    circles = [each.value for each in map(angles.angle, reading.texts("horizontal_angle")) if each]
    halves = [unit for unit, half in (("degrees", 180), ("gon", 200)) if circles.count(half) > 1]
    return (
        halves[0]
        if len(halves) == 1 and not (halves[0] == "degrees" and angles.may_be_minutes(read))
        else None
    )


def _above_level_deg(reading: Reading, unit: str | None) -> list[float | None]:
    """The circle may read from the zenith, on either face, or from level."""
    read, heading = reading.degrees("vertical_angle", unit), folded(reading.column("vertical_angle").heading)
    steepness = [abs(math.sin(math.radians(each))) for each in read if each is not None] or [0]
    zenith = "zenit" in heading or "cenit" in heading or median(steepness) > math.sqrt(0.5)
    reading.log.notes.append(f"Vertical angles are read from {'the zenith' if zenith else 'level'}.")
    turn = math.cos if zenith else math.sin
    return [None if each is None else math.degrees(math.asin(turn(math.radians(each)))) for each in read]


def _circles_deg(reading: Reading, unit: str | None) -> list[float | None]:
    """A survey of the axis alone may say only which way each sight looks."""
    if reading.has("horizontal_angle") or not reading.has("towards"):
        return reading.degrees("horizontal_angle", unit)
    cells = zip(reading.rows, reading.texts("towards"), strict=True)
    return [90.0 - 90 * sights.way(cell, row.number, reading.log) if cell else None for row, cell in cells]


def _staffs(reading: Reading) -> list[tuple[float, float] | None]:
    """Each row's intercept and middle hair."""
    found: list[tuple[float, float] | None] = []
    columns = map(reading.lengths, ("top_hair", "middle_hair", "bottom_hair", "intercept"))
    for row, top, middle, bottom, intercept in zip(reading.rows, *columns, strict=True):
        if top is not None and bottom is not None:
            mean_m = (top + bottom) / 2
            if middle is not None and abs(middle - mean_m) > _HAIRS_M + 1e-9:
                text = f"the middle hair reads {middle:.3f}, but the other two make it {mean_m:.3f}."
                reading.log.doubt(text, row.number, grave=abs(middle - mean_m) > 3 * _HAIRS_M)
            found.append((abs(top - bottom), mean_m if middle is None else middle))
        elif middle is not None and (outer := bottom if top is None else top) is not None:
            found.append((2 * abs(outer - middle), middle))
            reading.log.warn("one hair is not read, so the other's interval is doubled.", row.number)
        else:
            found.append(None if middle is None or intercept is None else (intercept, middle))
    return found


def _read(reading: Reading) -> tuple[list[_Sight], list[Booked]]:
    log, unit, stations = reading.log, _bare_unit(reading), sights.stations(reading)
    reading.column("instrument_height")
    fixed = {*stations, *map(peg_name, log.keys.survey_axis)}
    found, booked, heights_m = [], [], dict[str, float]()
    for row, station, name, height_m, circle_deg, angle_deg, staff, level_m in zip(
        reading.rows,
        stations,
        map(peg_name, reading.names()),
        reading.lengths("instrument_height"),
        _circles_deg(reading, unit),
        _above_level_deg(reading, unit),
        _staffs(reading),
        reading.lengths("level"),
        strict=True,
    ):
        heights_m |= {} if height_m is None else {station: height_m}
        sighted = angle_deg is not None or staff is not None
        target = (
            name if name in fixed else sights.lone_target(name, row.number) if sighted or name else station
        )
        booked += [] if level_m is None else [Booked(row.number, target, level_m)]
        if not sighted and target == station:
            continue
        if angle_deg is None or circle_deg is None or staff is None or not staff[0]:
            raise log.error("a sight needs both angles, and the readings of the hairs.", row.number)
        if not 0 < heights_m.get(station, 0) <= _TALLEST_TRIPOD_M:
            raise log.error("give the instrument's height above its station, such as 1.25 m.", row.number)
        along_m, angle = log.keys.survey_stadia * staff[0], math.radians(angle_deg)
        distance_m, vertical_m = along_m * math.cos(angle) ** 2, along_m / 2 * math.sin(2 * angle)
        rise_m = vertical_m - staff[1] + heights_m[station]
        found.append(
            _Sight(
                row.number, station, target, circle_deg, angle_deg, staff[0], distance_m, vertical_m, rise_m
            )
        )
    return found, booked


def _at(point: Point) -> complex:
    return complex(point.chainage_m, point.downstream_m)


def _ray(sight: _Sight, zero_rad: float) -> complex:
    """The circle reads clockwise from its zero."""
    return cmath.rect(sight.distance_m, zero_rad - math.radians(sight.circle_deg))


def _traverse(
    every: Sequence[_Sight], origin: str, pegs: tuple[str, str], circled: bool, log: Log
) -> dict[str, Point]:
    made: dict[str, list[_Sight]] = defaultdict(list)
    for sight in every:
        made[sight.station].append(sight)
    placed = {origin: Point(made[origin][0].row, 0.0, 0.0, origin)}
    zeros_rad: dict[str, float] = {}
    for sight in sights.outwards(every, origin, log):
        if sight.station not in zeros_rad:
            zeros_rad[sight.station] = _zero_rad(made[sight.station], placed, pegs, log) if circled else 0.0
        ray, start, end = (
            _ray(sight, zeros_rad[sight.station]),
            placed.get(sight.station),
            placed.get(sight.target),
        )
        if start and end:
            name, run_m = f"{sight.station} to {sight.target}", sight.distance_m
            missed_m = abs(_at(start) + ray - _at(end))
            log.misclose(sight.row, f"the distance {name}", missed_m, _DISTANCE_M + _DISTANCE_SHARE * run_m)
            missed_m = start.level_m + sight.rise_m - end.level_m
            log.misclose(sight.row, f"the level {name}", missed_m, _LEVEL_M + _LEVEL_SHARE * run_m)
        elif known := start or end:
            name, sign = (sight.target, 1) if start else (sight.station, -1)
            at, level_m = _at(known) + sign * ray, known.level_m + sign * sight.rise_m
            placed[name] = Point(sight.row, at.real, level_m, sights.name_of(name), at.imag)
    return placed


def _zero_rad(made: Sequence[_Sight], placed: dict[str, Point], pegs: tuple[str, str], log: Log) -> float:
    """Where a station's circle reads 0. At a peg that is towards the other peg, unless a sight says not."""
    station = made[0].station
    if station in pegs:
        other, along_rad = (pegs[1], 0.0) if station == pegs[0] else (pegs[0], math.pi)
        return along_rad + next((math.radians(each.circle_deg) for each in made if each.target == other), 0.0)
    if station in placed and (back := next((each for each in made if each.target in placed), None)):
        return cmath.phase(_at(placed[back.target]) - _at(placed[station])) + math.radians(back.circle_deg)
    raise log.error(
        f"station {station} is not axis peg {' or '.join(pegs)}, so its circle must be set by sights "
        "both to it from a known station, and back.",
        made[0].row,
    )


def _working(every: Sequence[_Sight], placed: dict[str, Point], stadia: float) -> Working:
    def line(sight: _Sight) -> list[str]:
        end = placed[sight.target]
        figures = (
            *sight[-3:],
            end.chainage_m,
            end.downstream_m,
            placed[sight.station].level_m + sight.rise_m,
        )
        return [
            *(str(sight.row), sight.station, end.name, angles.printed(sight.circle_deg).lstrip("+")),
            *(
                angles.printed(sight.angle_deg),
                f"{sight.intercept_m:.3f}",
                *(f"{each:z.2f}" for each in figures),
            ),
        ]

    method = (
        f"With the staff intercept l and the angle φ above level, D = {stadia:g} l cos²φ, "
        f"V = {stadia / 2:g} l sin 2φ, and ΔH = V − middle hair + instrument height (§2.5.5). "
        "The circle reads clockwise. Angles are shown in degrees."
    )
    return Working(method, _HEADINGS, [line(each) for each in every])
