"""Finds a level that leaps from its neighbours, as a slipped digit makes it."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise

from trailbridge.survey.log import Log, Point

# All assumed. A narrow gorge is a leap too, so it is refused only where one slip would explain it.
_STEEP_DEG = 55
_SHEER_DEG = 80
_DOUBTFUL_M = 5
_DOUBTFUL_IF_SHEER_M = 0.9
_GRAVE_M = 15
_PAST_BELIEF_M = 150


def screen(points: Sequence[Point], log: Log) -> None:
    """The greatest leap comes first, since its neighbours leap from it in turn."""
    leaps = sorted(_leaps(points), reverse=True)
    reported: set[int] = set()
    for height_m, slope_deg, n in leaps:
        if {n - 1, n + 1} & reported:
            continue
        reported.add(n)
        point, beside = points[n], _neighbours(points, n)
        meant_m = _meant_m(point.level_m, [each.level_m for each in beside], height_m)
        peak = point.level_m > beside[0].level_m
        grave = height_m > _PAST_BELIEF_M or (
            height_m > _GRAVE_M
            and slope_deg > _STEEP_DEG
            and (meant_m is not None or (peak and len(beside) > 1))
        )
        # The bed of a gorge, and a crag at the survey's end, are ordinary.
        ordinary = (len(beside) == 1 and peak) or (len(beside) > 1 and not peak and _is_bed(points, n))
        if grave or meant_m is not None or not ordinary:
            guess = "" if meant_m is None else f" Is it {meant_m:g}?"
            words = f"{'above' if peak else 'below'} its neighbour{'s' * (len(beside) > 1)}"
            log.doubt(
                f"level {point.level_m:g} lies {height_m:.1f} m {words}.{guess}", point.row, grave=grave
            )
    for before, each in pairwise(points):
        if abs(each.level_m - before.level_m) > _PAST_BELIEF_M and before.row not in log.keys.survey_confirm:
            log.doubt(f"the level jumps from {before.level_m:g} to {each.level_m:g}.", each.row, grave=True)


def _neighbours(points: Sequence[Point], n: int) -> list[Point]:
    return [points[each] for each in (n - 1, n + 1) if 0 <= each < len(points)]


def _is_bed(points: Sequence[Point], n: int) -> bool:
    """Whether the ground falls to it from both sides, and nowhere else is nearly as low."""
    lowest_m = min(each.level_m for each in _neighbours(points, n))
    return all(each.level_m > lowest_m - 1 for at, each in enumerate(points) if at != n)


def _leaps(points: Sequence[Point]) -> Iterator[tuple[float, float, int]]:
    """Each steep peak or pit: its height, its gentler slope, and its index."""
    for n, point in enumerate(points):
        beside = _neighbours(points, n)
        rises_m = [point.level_m - each.level_m for each in beside]
        height_m = min(map(abs, rises_m))
        if height_m < _DOUBTFUL_IF_SHEER_M or rises_m[0] * rises_m[-1] < 0:
            continue
        slope_deg = min(
            math.degrees(math.atan2(abs(rise_m), abs(point.chainage_m - each.chainage_m)))
            for rise_m, each in zip(rises_m, beside, strict=True)
        )
        steep = slope_deg > (_STEEP_DEG if rises_m[0] < 0 else 30) and height_m > _DOUBTFUL_M
        if steep or slope_deg > _SHEER_DEG or height_m > 4 * _GRAVE_M:
            yield height_m, slope_deg, n


def _meant_m(level_m: float, beside_m: Sequence[float], height_m: float) -> float | None:
    """The level that one slip of the pen would put among its neighbours."""
    whole, _, decimals = f"{abs(level_m):.3f}".partition(".")
    places = range(len(whole))
    wholes = [
        *(whole[:n] + whole[n + 1 : n + 2] + whole[n] + whole[n + 2 :] for n in places),
        *(whole[:n] + whole[n + 1 :] for n in places),
        *(whole[:n] + digit + whole[n:] for n in range(len(whole) + 1) for digit in "0123456789"),
        *(whole[:n] + digit + whole[n + 1 :] for n in places[:-2] for digit in "0123456789"),
    ]
    shifted = [level_m * factor for factor in (10, 0.1, 100, 0.01, 0.001, -1)]
    retyped = [math.copysign(float(f"{each or 0}.{decimals}"), level_m) for each in wholes]
    room_m = min(height_m / 10, 8)
    for trials in (shifted, retyped):
        if near := [each for each in trials if min(beside_m) - room_m <= each <= max(beside_m) + room_m]:
            return round(min(near, key=lambda each: abs(each - sum(beside_m) / len(beside_m))), 3)
    return None
