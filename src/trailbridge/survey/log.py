"""What was done to a survey on its way to a profile, so that nothing happens to it silently."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from itertools import groupby
from pathlib import Path
from typing import NamedTuple

from trailbridge.core.errors import InputError
from trailbridge.survey.keys import SurveyKeys, setting

MOST_POINTS = 200_000
NOTES_ALLOWED = 5000  # rows of numbers in a file, beyond the most that its table may have
ROUNDING_M = 0.011  # levels are often booked to the centimetre
# Reasons for leaving a row out.
CHECK_SHOT = "a benchmark, change point or check shot"
WATER_SURFACE = "a flood or water level, not ground"
# A misclosure this many times its limit is a blunder, and no longer a want of care.
_BLUNDER = 5


class Point(NamedTuple):
    row: int
    chainage_m: float
    level_m: float
    name: str = ""
    downstream_m: float = 0.0  # off the axis


class Misclosure(NamedTuple):
    row: int
    what: str
    value_m: float
    limit_m: float


class Working(NamedTuple):
    """A reduction, as it would be booked."""

    method: str
    headings: Sequence[str]
    rows: Sequence[Sequence[str]]


@dataclass
class Log:
    path: Path
    keys: SurveyKeys
    sheet: str = ""
    row_word: str = "row"
    noun: str = "survey"
    most: tuple[int, str] = (MOST_POINTS, "points")
    kind: str = ""
    table: str = ""
    columns: list[dict[str, object]] = field(default_factory=list)
    rows: list[int] = field(default_factory=list)  # of the table, with any that are left out
    left_out: dict[str, list[int]] = field(default_factory=dict)  # rows, by the reason
    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    misclosures: list[Misclosure] = field(default_factory=list)
    unplaced: list[Point] = field(default_factory=list)  # levelled, but with no chainage
    formatted_in: str = ""  # a unit that a workbook shows after numbers, and does not store with them
    working: Working | None = None

    def place(self, *rows: int) -> str:
        """Under the file's name alone, since sheets print it."""
        sheet = f', sheet "{self.sheet}"' if self.sheet else ""
        numbers = f", {self.row_word}{'s' * (len(rows) > 1)} {' and '.join(map(str, rows))}" if rows else ""
        return f"{self.path.name}{sheet}{numbers}"

    def error(self, text: str, *rows: int) -> InputError:
        return InputError(f"{self.path}{self.place(*rows).removeprefix(self.path.name)}: {text}")

    def warn(self, text: str, *rows: int) -> None:
        if rows and rows[-1] in self.keys.survey_confirm:
            self.notes.append(f"Confirmed, {self.row_word} {rows[-1]}: {text}")
        else:
            self.warnings.append(f"{self.place(*rows)}: {text}")

    def doubt(self, text: str, row: int, *, grave: bool) -> None:
        """Something that may be right after all, so the user can confirm it."""
        if row in self.keys.survey_confirm:
            self.warn(text, row)
            return
        text += f" Correct it, or if it is right, say so with {setting('confirm', [row])}."
        if grave:
            raise self.error(text, row)
        self.warn(text, row)

    def leave_out(self, reason: str, *rows: int) -> None:
        self.left_out.setdefault(reason, []).extend(rows)

    def misclose(self, row: int, what: str, value_m: float, limit_m: float) -> None:
        self.misclosures.append(Misclosure(row, what, value_m, limit_m))
        if abs(value_m) > limit_m + 1e-9:
            text = f"{what} miscloses by {abs(value_m):.3f} m, where {limit_m:.3f} m is allowed."
            self.doubt(text, row, grave=abs(value_m) > _BLUNDER * limit_m)

    def refuse_too_many(self, points: int) -> None:
        if points > self.most[0]:
            raise self.error(
                f"a {self.noun} may have {self.most[0]:,} {self.most[1]} at most; this has more."
            )


def spans(rows: Iterable[int]) -> list[list[int]]:
    """Each run of consecutive rows, as its first and last."""
    runs = groupby(enumerate(sorted(set(rows))), key=lambda each: each[1] - each[0])
    return [[run[0][1], run[-1][1]] for run in (list(group) for _, group in runs)]


def quoted(text: str) -> str:
    text = " ".join("".join(char if char.isprintable() else " " for char in text[:200]).split())
    return f'"{text}"' if len(text) <= 50 else f'"{text[:47]}..."'
