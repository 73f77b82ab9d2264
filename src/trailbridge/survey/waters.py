"""The flood and water levels that a survey mentions, in its notes, remarks or columns."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from trailbridge.core import figures
from trailbridge.core.figures import METRES_IN, UNIT_NAMES
from trailbridge.survey.cells import figure
from trailbridge.survey.grid import Row
from trailbridge.survey.headings import folded
from trailbridge.survey.log import Log, Point, quoted
from trailbridge.survey.profile import peg_name
from trailbridge.survey.vocabulary import FLOOD, WATER

_MENTION = re.compile(rf"(?<![a-z])(?:(?P<flood>{FLOOD})|(?P<water>{WATER}))(?![a-z])")
# What may stand round the name, and leave it the level itself.
_IDLE = re.compile(
    r"\((?:[a-z ']*|(?:19|20)\d\d)\)|\b(?:left|right|bank|lb|rb|mark|level|observed|at|is|rl|in m|"
    r"in ft)\b|^[ .]+|[:=@]|\.(?!\d)"
)
_RELATIVE = re.compile(r"(?:el ?(?P<point>\w+) ?)?(?P<sign>[-+]) ?(?P<height>.+)")
_LETTER = re.compile(r"[^\W\d]")
_AGREEMENT_M = 0.3
_ABOVE_GROUND_M = 15  # how far over the highest point a flood may be believed


class Mark(NamedTuple):
    kind: str  # "flood" or "water"
    source: str
    level_m: float | None  # None where it is not understood
    row: int = 0  # of the point that lies at this level, if any


def names_water(text: str) -> bool:
    return _LETTER.search(text) is not None and _MENTION.search(folded(text)) is not None


def named(text: str) -> str | None:
    """The kind of level that a heading or layer is named after."""
    return next((kind for kind, rest in _mentions(text) if not rest), None)


def _mentions(text: str) -> Iterator[tuple[str, str]]:
    """Each level that is named, with what else is said of it."""
    for part in re.split(r";|, |\n| and ", folded(text[:300])):
        if found := _MENTION.search(part):
            rest = _IDLE.sub(" ", f"{part[: found.start()]} {part[found.end() :]}")
            yield found.lastgroup or "", " ".join(rest.split()).removeprefix("- ")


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


def in_note(row: Row, unit: str, mark: figures.Mark) -> Iterator[Mark]:
    for at, cell in enumerate(row.cells):
        for kind, rest in _mentions(cell):
            level_m = _length_m(rest, unit, mark) if rest else _beside_m(row, at, unit, mark)
            yield Mark(kind, _source(row, cell), level_m)


def in_remarks(
    row: Row, own: Sequence[int], point: Point, levels_m: dict[str, float], unit: str, mark: figures.Mark
) -> Iterator[Mark]:
    """`own` are the columns of the point's name and remarks; any others are notes beside the table."""
    for at, cell in enumerate(row.cells):
        for kind, rest in _mentions(cell):
            source, relative = _source(row, cell), _RELATIVE.fullmatch(rest)
            if relative and (height_m := _length_m(relative["height"], unit, mark)) is not None:
                base_m = levels_m.get(peg_name(relative["point"])) if relative["point"] else point.level_m
                # "+92.05" is a level, and "+1.0" a height over this point.
                whole = (
                    not relative["point"]
                    and abs(float(f"{relative['sign']}1") * height_m - point.level_m) < height_m / 2
                )
                signed_m = height_m if relative["sign"] == "+" else -height_m
                yield Mark(kind, source, signed_m if whole else None if base_m is None else base_m + signed_m)
            elif rest:
                yield Mark(kind, source, _length_m(rest, unit, mark))
            elif at not in own and (beside_m := _beside_m(row, at, unit, mark)) is not None:
                yield Mark(kind, source, beside_m)
            else:
                yield Mark(kind, source, point.level_m, row.number)


def settled(kind: str, marks: Sequence[Mark], ground_m: tuple[float, float], log: Log) -> Mark | None:
    """The highest that can be believed, which is the safe one for freeboard."""
    good: dict[float, Mark] = {}
    for each in (each for each in marks if each.kind == kind):
        if each.level_m is not None and ground_m[0] - 1 <= each.level_m <= ground_m[1] + _ABOVE_GROUND_M:
            good.setdefault(each.level_m, each)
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
