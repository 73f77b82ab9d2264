"""The flood and water levels that a survey mentions, in its notes, remarks or columns."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Collection, Iterator, Mapping, Sequence
from typing import NamedTuple

from trailbridge.core import figures
from trailbridge.core.figures import METRES_IN, UNIT_NAMES
from trailbridge.survey.cells import figure
from trailbridge.survey.columns import in_order
from trailbridge.survey.grid import Row
from trailbridge.survey.headings import folded
from trailbridge.survey.log import ROUNDING_M, WATER_SURFACE, Log, Point, quoted
from trailbridge.survey.profile import peg_name
from trailbridge.survey.vocabulary import FLOOD, WATER

_MENTION = re.compile(rf"(?<![a-z])(?:(?P<flood>{FLOOD})|(?P<water>{WATER}))(?![a-z])")
# What may stand round the name, and leave it the level itself.
_IDLE = re.compile(
    r"\((?:[a-z ']*|(?:19|20)\d\d)\)|\(?\b\d+[- ]?(?:yrs?|years?|anos|ans)\b\)?|(?<!\d)'\d\d\b"
    r"|\b(?:left|right|bank|lb|rb|mark|level|observed|design|max|at|is|of|rl|in m|in ft|[ab] ?[ds])\b"
    r"|^[ .]+|[:=@]|\.(?!\d)"
)
_LABEL_NUMBER = re.compile(r"^[-_]?[1-9](?![\d.,]| ?[a-z'])")  # as in HFL-1 and HFL2
_YEAR = re.compile(r"\(?(?<![\d.,])(?:19|20)\d\d(?![\d.,]| ?m)\)?")
_BREAK = re.compile(r"(?:;|, |\n| and )(?! ?\d)")
_NEXT_FIGURE = re.compile(r"(?:;|, | and )(?= ?\d)")
_RELATIVE = re.compile(r"(?:el ?(?P<point>\w+) ?)?(?P<sign>[-+]) ?(?P<height>.+)")
_LETTER = re.compile(r"[^\W\d]")
_AGREEMENT_M = 0.3
_ABOVE_GROUND_M = 15  # how far over the highest point a flood may be believed


class Mark(NamedTuple):
    kind: str  # "flood" or "water"
    source: str
    level_m: float | None  # None where it is not understood
    row: int = 0  # of the point that lies at this level, if any
    figured: bool = True  # whether it has a figure, which must not be passed over quietly


def names_water(text: str) -> bool:
    return _LETTER.search(text) is not None and _MENTION.search(folded(text)) is not None


def named(text: str) -> str | None:
    """The kind of level that a heading or layer is named after."""
    return next((kind for kind, rest in _mentions(text) if not rest), None)


def _mentions(text: str) -> Iterator[tuple[str, str]]:
    """Each level that is named, with what else is said of it. One name may have several levels."""
    for part in _BREAK.split(folded(text[:300].replace("\n", "; "))):
        found = list(_MENTION.finditer(part))
        for n, each in enumerate(found):
            after = part[each.end() : found[n + 1].start() if found[n + 1 :] else None]
            words = f"{'' if n else part[: each.start()]} {_LABEL_NUMBER.sub('', after)}"
            for piece in _NEXT_FIGURE.split(words):
                rest = " ".join(_IDLE.sub(" ", piece).split()).removeprefix("- ")
                undated = " ".join(_YEAR.sub(" ", rest).split())
                yield each.lastgroup or "", undated if any(map(str.isdigit, undated)) else rest


def _length_m(text: str, unit: str, mark: figures.Mark) -> float | None:
    found = figure(text, stations=False)
    return found.value(mark) * METRES_IN[found.unit or unit] if found else None


def _source(row: Row, cell: str) -> str:
    return f"{quoted(cell)} in row {row.number}" if row.number else quoted(cell)


def _beside_m(row: Row, at: int, unit: str, mark: figures.Mark) -> float | None:
    """The number in the next cell that holds anything, in the unit that the label or the cell after names."""
    after = [cell for cell in row.cells[at + 1 :] if cell.strip(":= ")]
    if not after or (len(after) > 1 and figure(after[1])):
        return None
    words = re.findall(r"[a-z]+", folded(" ".join([row.cells[at], *after[1:2]])))
    return _length_m(
        after[0],
        next((UNIT_NAMES[each] for each in words if each in UNIT_NAMES and each != "in"), unit),
        mark,
    )


def _stated_m(
    rest: str, own_m: float | None, levels_m: Mapping[str, float], unit: str, mark: figures.Mark
) -> float | None:
    """A level, or a height over a named point, or over the row's own point at `own_m`."""
    relative = _RELATIVE.fullmatch(rest)
    if not relative or (height_m := _length_m(relative["height"], unit, mark)) is None:
        return _length_m(rest, unit, mark)
    signed_m = height_m if relative["sign"] == "+" else -height_m
    if relative["point"]:
        base_m = levels_m.get(peg_name(relative["point"]))
        return None if base_m is None else base_m + signed_m
    # "+92.05" is a level, and "+1.0" a height over this point.
    return signed_m if own_m is None or abs(signed_m - own_m) < height_m / 2 else own_m + signed_m


def in_note(row: Row, unit: str, mark: figures.Mark, levels_m: Mapping[str, float]) -> Iterator[Mark]:
    for at, cell in enumerate(row.cells):
        for kind, rest in _mentions(cell):
            beside_m = _beside_m(row, at, unit, mark) if not rest or _YEAR.fullmatch(rest) else None
            level_m = _stated_m(rest, None, levels_m, unit, mark) if beside_m is None else beside_m
            yield Mark(kind, _source(row, cell), level_m, figured=any(map(str.isdigit, row.words)))


def in_remarks(
    row: Row, own: Sequence[int], point: Point, levels_m: Mapping[str, float], unit: str, mark: figures.Mark
) -> Iterator[Mark]:
    """`own` are the columns of the point's name and remarks; any others are notes beside the table."""
    for at, cell in enumerate(row.cells):
        for kind, rest in _mentions(cell):
            source = _source(row, cell)
            dated = _YEAR.fullmatch(rest) and abs(int(rest.strip("()")) - point.level_m) > _ABOVE_GROUND_M
            if rest and not dated:
                level_m = _stated_m(rest, point.level_m, levels_m, unit, mark)
                yield Mark(kind, source, level_m, figured=any(map(str.isdigit, rest)))
            elif at not in own and (beside_m := _beside_m(row, at, unit, mark)) is not None:
                yield Mark(kind, source, beside_m)
            else:
                yield Mark(kind, source, point.level_m, row.number)


def settled(kind: str, marks: Sequence[Mark], ground_m: tuple[float, float], log: Log) -> Mark | None:
    """Of those that can be believed: the highest flood, which is safe for freeboard, or the lowest water."""
    good: dict[float, Mark] = {}
    for each in (each for each in marks if each.kind == kind):
        if each.level_m is not None and ground_m[0] - 1 <= each.level_m <= ground_m[1] + _ABOVE_GROUND_M:
            good.setdefault(each.level_m, each)
        elif each.figured and kind == "flood":
            log.warn(
                f'{each.source} is not taken as the flood level. If it is one, write it as "HFL = 92.05".'
            )
        else:
            log.notes.append(f"Not taken as the {kind} level: {each.source}.")
    if not good:
        return None
    low_m, high_m = min(good), max(good)
    if high_m - low_m > _AGREEMENT_M and kind == "flood":
        log.warn(
            f"the flood level is {low_m:.2f} by {good[low_m].source}, "
            f"and {high_m:.2f} by {good[high_m].source}. "
            "The higher is taken, unless site.high_flood_level is given."
        )
    return good[high_m if kind == "flood" else low_m]


def without_water_surface(
    points: list[Point], marked: Collection[int], log: Log, listed: bool
) -> list[Point]:
    """A point marked as a flood or water level is ground only if it lies on a bank."""
    rest = [each for each in points if each.row not in marked]
    if len(rest) == len(points) or len(rest) < 2:
        return points
    steady = listed and in_order([each.chainage_m for each in rest])
    by_chainage = sorted(rest, key=lambda each: each.chainage_m)
    floating = set()
    for n, point in ((n, each) for n, each in enumerate(points) if each.row in marked):
        first = bisect_left(by_chainage, point.chainage_m, key=lambda each: each.chainage_m)
        last = bisect_right(by_chainage, point.chainage_m, key=lambda each: each.chainage_m)
        beside = by_chainage[first:last] or by_chainage[max(first - 1, 0) : first + 1]
        before, after = (
            next((each for each in part if each.row not in marked), None)
            for part in (points[:n][::-1], points[n + 1 :])
        )
        run = [each.chainage_m for each in (rest[0], before, point, after, rest[-1]) if each]
        run = run[1:] if before is None else run[:-1] if after is None else run
        over = (len(beside) > 1 or first < last) and all(
            point.level_m > each.level_m + ROUNDING_M for each in beside
        )
        if over or (steady and not in_order(run)):
            floating.add(point.row)
    if floating:
        log.leave_out(WATER_SURFACE, *floating)
    return [each for each in points if each.row not in floating]
