"""Projects total-station coordinates on the axis from peg A to peg B."""

from collections.abc import Sequence

from trailbridge.survey.keys import setting
from trailbridge.survey.log import CHECK_SHOT, Log, Point, Working, quoted
from trailbridge.survey.profile import peg_name
from trailbridge.survey.reading import Reading

_SHORTEST_AXIS_M = 2.0
_CLOSURE_M = 0.03  # assumed, for a peg shot twice
_HEADINGS = ("Row", "Point", "Easting", "Northing", "Chainage", "Downstream", "Level")


def points(reading: Reading) -> list[Point]:
    log, names = reading.log, reading.names()
    places = list(map(complex, reading.required("easting"), reading.required("northing")))
    levels_m, rows = reading.required("level"), [row.number for row in reading.rows]
    ends, again = [], set()
    for peg in log.keys.survey_axis:
        first, *others = _shots(peg, names, reading.texts("remarks"), log)
        names[first] = peg
        for n in others:
            log.misclose(rows[n], f"the place of peg {peg}", abs(places[n] - places[first]), _CLOSURE_M)
            log.misclose(rows[n], f"the level of peg {peg}", levels_m[n] - levels_m[first], _CLOSURE_M)
            log.leave_out(CHECK_SHOT, rows[n])
        ends.append(first)
        again |= set(others)
    start, end = (places[n] for n in ends)
    if abs(end - start) < _SHORTEST_AXIS_M:
        raise log.error(
            f"the axis pegs are {abs(end - start):.4f} m apart. Give grid coordinates, not degrees.",
            *(rows[n] for n in ends),
        )
    along = [projected(place, start, end) for place in places]
    found = [Point(rows[n], at.real, levels_m[n], names[n], at.imag) for n, at in enumerate(along)]
    log.working = _working(found, places, abs(end - start), log)
    return [each for n, each in enumerate(found) if n not in again]


def projected(place: complex, start: complex, end: complex) -> complex:
    """Chainage + i × distance downstream, which is to the left of one who looks from the left bank."""
    return (place - start) * abs(end - start) / (end - start)


def _shots(peg: str, names: Sequence[str], remarks: Sequence[str], log: Log) -> list[int]:
    for labels in (names, remarks):
        if found := [n for n, label in enumerate(labels) if label and peg_name(label) == peg_name(peg)]:
            return found
    raise log.error(
        f"no point is named {quoted(peg)}, so the axis is not known. Name its pegs A on the left bank and B "
        f"on the right, or give their names, as in {setting('axis', [names[0] or 'P1', names[-1] or 'P2'])}."
    )


def _working(found: Sequence[Point], places: Sequence[complex], length_m: float, log: Log) -> Working:
    left, right = log.keys.survey_axis
    log.notes.append(
        f"The axis runs from {left}, on the left bank at chainage 0, to {right} at {length_m:.3f}."
    )
    rows = [
        [
            str(each.row),
            each.name,
            *(f"{n:z.3f}" for n in (at.real, at.imag, each.chainage_m, each.downstream_m, each.level_m)),
        ]
        for each, at in zip(found, places, strict=True)
    ]
    return Working(
        "Chainage is measured along the axis, and the distance downstream square to it.", _HEADINGS, rows
    )
