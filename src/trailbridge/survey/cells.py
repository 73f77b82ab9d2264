"""The cells of a survey, list or register: their lengths, blanks and names."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from trailbridge.core.figures import UNIT_NAMES, Mark, decimal_mark, magnitude, plain

DASHES = ("-", "–", "—")
DITTOS = ('"', "〃", "-do-", "do.", "ditto")
_BARE = re.compile(r"(-?)([0-9]+(?:\.[0-9]+)?)")
_LENGTH = re.compile(r"'?(\()?([-+]?) ?([\d.,][\d.,' ]*?(?:e[-+]?\d+)?)(?(1)\)) ?([^\d\s.,+()-]*)\.?")
_STATION = re.compile(r"(?:ch|km?|pk|sta)?[.: ]*(-?)(\d{1,4}) ?([-+]) ?(\d{1,3}(?:[.,]\d+)?) ?([a-z]*)")
_FEET_AND_INCHES = re.compile(
    r"(-?)(?:(\d+) ?(?:'|ft)[ -]*)?(\d+(?:\.\d+)?)??[ -]?(?:(?<!\d)(\d\d?)/([1-9]\d?))? ?(?:\"|''|in)"
)
_FRACTIONS = str.maketrans(
    {"¼": " 1/4", "½": " 1/2", "¾": " 3/4", "⅛": " 1/8", "⅜": " 3/8", "⅝": " 5/8", "⅞": " 7/8"}
)


class Stored(str):
    """A workbook's number, whose point can only be a decimal one."""


class Figure(NamedTuple):
    sign: int
    digits: str
    unit: str | None = None
    whole: int = 0  # what stands before the plus of a station such as 1+067.10, in the same unit
    settled: bool = False  # its mark is known to be the decimal one

    def value(self, mark: Mark = "point") -> float:
        if (self.settled or mark == "point") and self.digits.replace(".", "", 1).isdigit():
            return self.sign * (self.whole + float(self.digits))
        digits = self.digits.replace(",", ".") if self.settled else self.digits
        return self.sign * (self.whole + (magnitude(digits, "point" if self.settled else mark) or 0))


def figure(cell: str, stations: bool = True) -> Figure | None:
    """None where the cell is no number."""
    if found := _BARE.fullmatch(cell):
        return Figure(-1 if found[1] else 1, found[2], settled=isinstance(cell, Stored))
    if len(cell) > 40 or not any(map(str.isdigit, cell)):
        return None
    text = re.sub(r"^\(([-+])\)", r"\1", plain(cell.translate(_FRACTIONS)))
    text += '"' * bool(re.fullmatch(r"\d+' ?- ?[\d./ ]+", text))
    if (found := _LENGTH.fullmatch(text)) and magnitude(found[3]) is not None:
        known = not found[4] or found[4] in UNIT_NAMES
        # Accountants' brackets may mean a minus or a doubt, so they are not read.
        if known and not found[1]:
            return Figure(-1 if found[2] == "-" else 1, found[3], UNIT_NAMES.get(found[4]))
    if (found := _FEET_AND_INCHES.fullmatch(text)) and (found[3] or found[4]):
        inches = float(found[3] or 0) + int(found[4] or 0) / int(found[5] or 1)
        return Figure(-1 if found[1] else 1, f"{inches / 12:.9f}", "ft", int(found[2] or 0), True)
    return _station(text) if stations else None


def _station(text: str) -> Figure | None:
    """0+067.10 counts thousands, 1+25.5 hundreds, and 0-016.83 lies before the origin."""
    found = _STATION.fullmatch(text)
    if not found or (found[5] and found[5] not in UNIT_NAMES):
        return None
    before, places = int(found[2]), len(re.split("[.,]", found[4])[0])
    if (found[3] == "-" and (before or found[1])) or (before and places < 2):
        return None
    sign = -1 if found[1] or found[3] == "-" else 1
    unit = UNIT_NAMES.get(found[5])
    return Figure(sign, found[4], "m" if unit == "km" else unit, before * 10**places, True)


def is_figure(cell: str) -> bool:
    return bool(cell) and (_BARE.fullmatch(cell) or figure(cell)) is not None


def proven_mark(cells: Iterable[str]) -> Mark | None:
    """The decimal mark, where the typed numbers among these prove one."""
    figures = (figure(cell, stations=False) for cell in cells)
    marks = {mark for each in figures if each and not each.settled and (mark := decimal_mark(each.digits))}
    return marks.pop() if len(marks) == 1 else None


def as_text(cell: str) -> str:
    """Less the apostrophe that keeps it text in a spreadsheet."""
    return re.sub(r"^'(?=[-=+@])", "", cell)


def or_above(above: str, cell: str) -> str:
    """The cell, or for a ditto the one above it."""
    return above if cell.lower() in DITTOS else cell
