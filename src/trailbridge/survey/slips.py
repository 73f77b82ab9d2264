"""Finds a level that leaps from its neighbours, as a slipped digit makes it."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise
from statistics import mean
from typing import NamedTuple

from trailbridge.survey.log import Log, Point

# All assumed. A narrow gorge is a leap too, so it is refused only where one slip would explain it.
_STEEP_DEG = 55
_CRAG_DEG = 65  # a hillside at the survey's end may be as steep as this
_SHEER_DEG = 80
_DOUBTFUL_M = 5
_DOUBTFUL_IF_SHEER_M = 0.9
_GRAVE_M = 15
_DEEPEST_GORGE_M = 40  # that is surveyed by one point alone
_PAST_BELIEF_M = 150
_FAR_M = 100


class _Leap(NamedTuple):
    """A peak or a pit, or an end of the survey."""

    n: int
    height_m: float  # from the nearer of its neighbours' levels
    slope_deg: float  # the gentler one
    peak: bool
    end: bool


def screen(points: Sequence[Point], log: Log) -> None:
    """The greatest leap comes first, since its neighbours leap from it in turn; an end has but one side."""
    reported: set[int] = set()
    for leap in sorted(_leaps(points), key=lambda each: -each.height_m / (1 + each.end)):
        if not {leap.n - 1, leap.n + 1} & reported:
            reported.add(leap.n)
            _judge(leap, points, log)
    for before, each in pairwise(points):
        if abs(each.level_m - before.level_m) > _PAST_BELIEF_M and before.row not in log.keys.survey_confirm:
            log.doubt(f"the level jumps from {before.level_m:g} to {each.level_m:g}.", each.row, grave=True)
    for end, inner, other in ((points[0], points[1], points[-1]), (points[-1], points[-2], points[0])):
        gap_m = abs(end.chainage_m - inner.chainage_m)
        if len(points) > 4 and gap_m > max(_FAR_M, abs(other.chainage_m - inner.chainage_m)):
            log.doubt(f"chainage {end.chainage_m:g} lies {gap_m:.0f} m from the next.", end.row, grave=False)


def _judge(leap: _Leap, points: Sequence[Point], log: Log) -> None:
    point, beside = points[leap.n], _neighbours(points, leap.n)
    levels_m, high = [each.level_m for each in beside], leap.height_m > _GRAVE_M
    meant_m = _meant_m(point.level_m, levels_m, leap.height_m, tens=False)
    # Any level is within 5 m of one with other tens, so that proves less, and nothing at a cliff.
    cliff = any(each.chainage_m == point.chainage_m for each in beside)
    tens_m = _meant_m(point.level_m, levels_m, leap.height_m, tens=True) if high and not cliff else None
    explained = meant_m is not None or (tens_m is not None and leap.height_m > _DEEPEST_GORGE_M)
    spike = leap.peak and not leap.end
    grave = leap.height_m > _PAST_BELIEF_M or (high and leap.slope_deg > _STEEP_DEG and (explained or spike))
    ordinary = leap.peak if leap.end else not leap.peak and _is_bed(points, leap.n)
    guesses_m = [each for each in (meant_m, tens_m) if each is not None]
    guess_m = min(guesses_m, key=lambda each: abs(each - mean(levels_m)) // _DOUBTFUL_M, default=None)
    if grave or guess_m is not None or not ordinary or (leap.height_m > _DEEPEST_GORGE_M and not cliff):
        words = f"{'above' if leap.peak else 'below'} its neighbour{'' if leap.end else 's'}"
        guess = "" if guess_m is None else f" Is it {guess_m:g}?"
        log.doubt(
            f"level {point.level_m:g} lies {leap.height_m:.1f} m {words}.{guess}", point.row, grave=grave
        )


def _neighbours(points: Sequence[Point], n: int) -> list[Point]:
    return [points[each] for each in (n - 1, n + 1) if 0 <= each < len(points)]


def _is_bed(points: Sequence[Point], n: int) -> bool:
    """Whether the ground falls to it from both sides, and nowhere else is nearly as low."""
    lowest_m = min(each.level_m for each in _neighbours(points, n))
    return all(each.level_m > lowest_m - 1 for at, each in enumerate(points) if at != n)


def _leaps(points: Sequence[Point]) -> Iterator[_Leap]:
    for n, point in enumerate(points):
        beside = _neighbours(points, n)
        rises_m = [point.level_m - each.level_m for each in beside]
        height_m, peak, end = min(map(abs, rises_m)), rises_m[0] > 0, len(beside) == 1
        if height_m < _DOUBTFUL_IF_SHEER_M or rises_m[0] * rises_m[-1] < 0:
            continue
        slopes_deg = sorted(
            math.degrees(math.atan2(abs(rise_m), abs(point.chainage_m - each.chainage_m)))
            for rise_m, each in zip(rises_m, beside, strict=True)
        )
        limit_deg = (_CRAG_DEG if end else 30) if peak else _STEEP_DEG
        # Beside a long level stretch, a deep pit is steep on one side only.
        steep = slopes_deg[-1 if height_m > _GRAVE_M else 0] > limit_deg and height_m > _DOUBTFUL_M
        if steep or slopes_deg[0] > _SHEER_DEG or height_m > (_PAST_BELIEF_M if end and peak else 60):
            yield _Leap(n, height_m, slopes_deg[0], peak, end)


def _meant_m(level_m: float, beside_m: Sequence[float], height_m: float, *, tens: bool) -> float | None:
    """The level that one slip of the pen would put among its neighbours."""
    whole, _, decimals = f"{abs(level_m):.3f}".partition(".")
    places = range(len(whole))
    wholes = [
        *(whole[:n] + whole[n + 1 : n + 2] + whole[n] + whole[n + 2 :] for n in places),
        *(whole[:n] + whole[n + 1 :] for n in places),
        *(whole[:n] + digit + whole[n:] for n in range(len(whole) + 1) for digit in "0123456789"),
        *(whole[:n] + digit + whole[n + 1 :] for n in places[: -1 if tens else -2] for digit in "0123456789"),
    ]
    shifted = [level_m * factor for factor in (10, 0.1, 100, 0.01, 0.001, -1)]
    retyped = [math.copysign(float(f"{each or 0}.{decimals}"), level_m) for each in wholes]
    room_m = min(height_m / 10, 8) if len(beside_m) > 1 else min(height_m / 4, 8)
    for trials in (retyped,) if tens else (shifted, retyped):
        if near := [each for each in trials if min(beside_m) - room_m <= each <= max(beside_m) + room_m]:
            return round(min(near, key=lambda each: abs(each - mean(beside_m))), 3)
    return None
