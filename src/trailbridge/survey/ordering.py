"""Puts the axis points in order of chainage. Tells a cliff from a repeated or mistyped chainage."""

from collections.abc import Sequence
from itertools import groupby, pairwise

from trailbridge.survey.columns import in_order
from trailbridge.survey.log import ROUNDING_M, Log, Point
from trailbridge.survey.profile import peg_name

_AGAIN = "the same point again"


def ordered(points: list[Point], log: Log, listed: bool) -> list[Point]:
    """`listed` says that someone wrote the chainages, so that their order means something."""
    points = [
        Point(each.row, round(each.chainage_m, 4) + 0.0, round(each.level_m, 4), each.name) for each in points
    ]
    rises = sum((b.chainage_m > a.chainage_m) - (b.chainage_m < a.chainage_m) for a, b in pairwise(points))
    if listed and rises < 0:
        points.reverse()
        log.notes.append("The points are listed from right to left.")
    steady = in_order([each.chainage_m for each in points])
    position = {id(each): n for n, each in enumerate(points)}
    groups = [
        list(group)
        for _, group in groupby(
            sorted(points, key=lambda each: each.chainage_m), lambda each: each.chainage_m
        )
    ]
    kept: list[Point] = []
    for group in groups:
        consecutive = position[id(group[-1])] - position[id(group[0])] == len(group) - 1
        face = group if len(group) == 1 else _at_one_chainage(group, consecutive or not listed, log)
        # Where the listing does not say which way a cliff faces, the ground before it does.
        if (
            not (listed and steady)
            and kept
            and abs(face[-1].level_m - kept[-1].level_m) < abs(face[0].level_m - kept[-1].level_m)
        ):
            face.reverse()
        kept += face
    again = set(log.left_out.get(_AGAIN, ()))
    once = [each for each in points if each.row not in again]
    if listed and not in_order([each.chainage_m for each in once]):
        _screen_order(once, log)
    if len(kept) < 3 or len(groups) < 2:
        raise log.error(f"a profile needs at least 3 points along the axis, and this has {len(groups)}.")
    return kept


def _at_one_chainage(group: Sequence[Point], may_be_cliff: bool, log: Log) -> list[Point]:
    face = [group[0]]
    for each in group[1:]:
        if abs(each.level_m - face[-1].level_m) > ROUNDING_M:
            face.append(each)
            continue
        log.leave_out(_AGAIN, each.row)
        if each.name and peg_name(face[-1].name) not in map(peg_name, log.keys.survey_axis):
            face[-1] = face[-1]._replace(name=each.name)
    if len(face) == 1:
        return face
    first, second = sorted(face[-2:])
    if not may_be_cliff or not in_order([each.level_m for each in face]):
        raise log.error(
            f"chainage {first.chainage_m:g} has two levels, {first.level_m:g} and {second.level_m:g}. "
            "Correct or remove one. A cliff is its top and its foot, in consecutive rows; "
            'cross-sections need a column headed "offset".',
            first.row,
            second.row,
        )
    height_m = abs(face[0].level_m - face[-1].level_m)
    log.notes.append(f"A cliff {height_m:.2f} m high stands at chainage {first.chainage_m:g}.")
    return face


def _screen_order(points: Sequence[Point], log: Log) -> None:
    """Sorting would hide a mistyped chainage, or shuffle two sections into one."""
    chainages_m = [each.chainage_m for each in points]
    falls = [n for n in range(1, len(points)) if chainages_m[n] < chainages_m[n - 1]]
    if len(falls) == 1:
        turn = falls[0]
        strays = [n for n in (turn, turn - 1) if in_order(chainages_m[:n] + chainages_m[n + 1 :])]
        if slipped := [(n, meant) for n in strays if (meant := _meant_m(chainages_m, n)) is not None]:
            n, meant_m = slipped[0]
            text = f"chainage {chainages_m[n]:g} is out of order. Is it {meant_m:g}?"
            text += "".join(f" Or is {log.row_word} {points[at].row}'s {each:g}?" for at, each in slipped[1:])
            log.doubt(text, points[n].row, grave=True)
        elif strays:
            log.doubt(
                f"chainage {chainages_m[strays[0]]:g} is out of order, and is put in its place.",
                points[strays[0]].row,
                grave=False,
            )
        elif min(turn, len(points) - turn) > 2 and chainages_m[-1] > chainages_m[0]:
            log.doubt(
                "the chainage starts again, as if this were a second section.", points[turn].row, grave=True
            )
        if strays:
            return
    low = chainages_m.index(min(chainages_m))
    turns_once = in_order(chainages_m[: low + 1]) and in_order(chainages_m[low:])
    if turns_once and 0 < low < len(points) - 1 and 0 <= chainages_m[low] < chainages_m[0]:
        text = "the chainage falls to here and rises again. Do those before it lack a minus?"
        log.doubt(text, points[low].row, grave=True)
    log.warn("the rows are not in order of chainage, and have been sorted.", points[falls[0]].row)


def _meant_m(chainages_m: Sequence[float], n: int) -> float | None:
    """The chainage with its point moved or its sign changed, if that puts it between its neighbours."""
    if n == len(chainages_m) - 1:
        return None  # a point that was added afterwards
    low_m, high_m = chainages_m[n - 1] if n else 2 * chainages_m[1] - chainages_m[-1], chainages_m[n + 1]
    trials = (chainages_m[n] * factor for factor in (-1, 10, 0.1, 100, 0.01))
    return next((each for each in trials if low_m < each < high_m), None)
