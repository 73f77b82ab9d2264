"""A table of chainages and levels, with or without offsets."""

import re
from collections.abc import Callable
from itertools import accumulate, pairwise

from trailbridge.core.figures import plain
from trailbridge.survey.cells import DASHES, or_above
from trailbridge.survey.columns import STATED, in_order
from trailbridge.survey.keys import setting
from trailbridge.survey.log import Log, Point, quoted
from trailbridge.survey.reading import Reading
from trailbridge.survey.vocabulary import TOWARDS

_SIDE = re.compile(
    r"^(?:([ud])/?s|([lr])t?(?![a-z])|(l)eft|(r)ight)\.? ?|(?<![a-z])(?:([ud])/?s|([lr])t?|(l)eft|(r)ight)$"
)
_ON_AXIS = ("cl", "c", "c/l", "axis", "eje", "axe")
_SIDE_WORDS = {"upstream": "u", "downstream": "d"} | {
    word: "r" if way > 0 else "l" for word, way in TOWARDS.items()
}


def points(reading: Reading) -> list[Point]:
    chainages_m, levels_m = _chainages_m(reading), reading.required("level")
    numbers = (row.number for row in reading.rows)
    return list(map(Point, numbers, chainages_m, levels_m, reading.names(), downstream_m(reading)))


def _chainages_m(reading: Reading) -> list[float]:
    keys, log = reading.log.keys, reading.log
    role = "chainage" if reading.has("chainage") else "interval"
    if keys.survey_distances == "partial" or role == "interval":
        log.notes.append("Each distance is from the point before; they are summed from the first row.")
        return list(accumulate(_filled(reading, role, lambda n, _: 0.0 if n == 0 else None)))
    if reading.has("offset"):
        # A cross-section gives its chainage once.
        return _filled(reading, role, lambda _, before: before)
    found, column = reading.required(role), reading.column(role)
    steps = sum(a == b for a, b in pairwise(found))
    doubtful = not in_order(found) or steps > len(found) / 2
    if doubtful and column.rank not in (0, STATED) and min(found) >= 0 and not keys.survey_distances:
        turn = next((n for n in range(1, len(found)) if found[n] <= found[n - 1]), 0)
        raise log.error(
            f"{column} does not grow steadily. If each distance is from the point before, say "
            f'{setting("distances", "partial")}; if all are from one origin, "cumulative".',
            reading.rows[turn].number,
        )
    return found


def _filled(reading: Reading, role: str, blank: Callable[[int, float | None], float | None]) -> list[float]:
    found: list[float] = []
    for n, (row, each) in enumerate(zip(reading.rows, reading.lengths(role), strict=True)):
        value = blank(n, found[-1] if found else None) if each is None else each
        if value is None:
            raise reading.missing(role, row)
        found.append(value)
    return found


def downstream_m(reading: Reading) -> list[float]:
    """An offset is positive to the right, looking along the chainage, and that is upstream."""
    if not reading.has("offset"):
        return [0.0] * len(reading.rows)
    positive = reading.log.keys.survey_offsets
    right = -1 if positive == "upstream" else 1
    reading.log.notes.append(f"Offset 0 is the axis. A positive or right offset lies {positive}.")
    signs = {"u": -1, "d": 1, "r": right, "l": -right}
    offsets, sides = (list(accumulate(reading.texts(role), or_above)) for role in ("offset", "towards"))
    letters = [_letter(_SIDE.search(plain(cell))) for cell in offsets]
    cells = [
        "0" if plain(cell) in _ON_AXIS else _SIDE.sub("", plain(cell)).strip(" -") if letter else cell
        for cell, letter in zip(offsets, letters, strict=True)
    ]
    found, has_plus = [], "+" in sides
    lengths_m = reading.lengths("offset", cells)
    for row, letter, side, offset_m in zip(reading.rows, letters, sides, lengths_m, strict=True):
        if offset_m and side and not letter:
            letter = _side(side, has_plus, offset_m, row.number, reading.log)
        found.append(signs[letter] * abs(offset_m or 0.0) if letter else right * (offset_m or 0.0))
    return found


def _letter(found: re.Match[str] | None) -> str | None:
    return next(filter(None, found.groups())) if found else None


def _side(cell: str, has_plus: bool, offset_m: float, row: int, log: Log) -> str:
    """Its letter. A dash is a minus only in a column that has a plus, since it may stand for a blank."""
    word = plain(cell).removesuffix(".")
    letter = _SIDE_WORDS.get(word) or _letter(_SIDE.fullmatch(word))
    if not letter or (cell in DASHES and not has_plus):
        raise log.error(
            f"side is {quoted(cell)}. Give the side of the axis that the offset lies on: L, R, U/S or D/S.",
            row,
        )
    if letter == "r" and offset_m < 0:
        raise log.error(
            f"the offset is negative, which is to the left, and its side is {quoted(cell)}. "
            "Correct one, or remove the column if it names the river's bank.",
            row,
        )
    return letter
