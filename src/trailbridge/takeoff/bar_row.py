"""Reads one row of a user's list of bars, and reports all that is wrong with it."""

import math
import re
from collections.abc import Callable, Iterator
from typing import TypeVar

from trailbridge.core.figures import METRES_IN, plain, reads_two_ways
from trailbridge.survey.cells import figure
from trailbridge.survey.lists import FEET_AND_INCHES, Entry, Listing
from trailbridge.survey.log import quoted
from trailbridge.takeoff import bar_faults
from trailbridge.takeoff.bar_shapes import SHAPES
from trailbridge.takeoff.bar_sizes import BY_NAME, Size
from trailbridge.takeoff.bars import Bar, BarLine

Value = TypeVar("Value")
LETTERS = ("A", "B", "C", "D", "E", "R")
_SIZE = re.compile(
    r"(?:(?P<us>#|no\.?)|(?P<plain>r)|[bdhntyøφ⌀]|dia\.?|tmt|tor)?[ -]?(?P<number>\d{1,2}(?:[.,]\d+)?)"
    r" ?(?:mm)? ?(?:[øφ⌀]|dia\.?|tmt)?"
)
_PLAIN = ("r", "ms", "plain", "mild steel", "liso", "lisse")
_POINT = re.compile(r"\(([^()]*)\)|([^;()]+)")
_MOST_POINTS = 20
_MOST_BARS = 1_000_000
# A leg that the code shows, and that the others settle.
_IMPLIED = {"26": "E", "51": "D", "63": "D"}


class _RowError(Exception):
    """What is wrong with a cell, and its mend."""


def size_of(cell: str) -> tuple[Size, bool] | None:
    """With whether it is a plain rod."""
    found = _SIZE.fullmatch(plain(cell))
    name = f"{'#' if found['us'] else 'Ø'}{float(found['number'].replace(',', '.')):g}" if found else ""
    return (BY_NAME[name], bool(found["plain"])) if found and name in BY_NAME else None


def shape_of(cell: str) -> str | None:
    code = re.sub(r"[.,]0+$", "", plain(cell).lstrip("'"))
    return code.zfill(2) if code and code.zfill(2) in SHAPES else None


class RowReader:
    def __init__(self, listing: Listing, entry: Entry, units: str | None) -> None:
        self.listing, self.entry, self.units = listing, entry, units
        self.seen: set[str] = set()  # the units of its lengths
        self.assumed = False  # whether any of them is taken as mm for want of a unit

    def line(self, member: str, members: int, bar_type: str) -> BarLine | None:
        """None where the row has faults. Each part of it is tried, so that all are reported."""
        listing, entry, before = self.listing, self.entry, len(self.listing.faults)
        if not (mark := listing.name(entry, "mark")):
            listing.fault(entry, "the mark is empty. Give each bar a mark.")
        size, counts = self._tried(lambda: self._size(bar_type)), self._tried(lambda: self._counts(members))
        shape, stated_mm = self._tried(self._shape), self._tried(lambda: self._length_mm("length"))
        legs = self._tried(lambda: self._legs(shape, stated_mm)) if shape else None
        if size and shape and legs:
            bar = Bar(size[0].diameter_mm, shape, legs, size[1], stated_mm, self.seen <= {"ft", "in"})
            faults = bar_faults.faults(bar)
            listing.faults += [(entry.row.number, each) for each in faults]
            for doubt in () if faults else (*bar_faults.doubts(bar), *self._mixed_systems(bar)):
                listing.log.warn(doubt, entry.row.number)
            if counts and len(listing.faults) == before:
                return BarLine(member, mark, bar, *counts)
        return None

    def _tried(self, read: Callable[[], Value]) -> Value | None:
        try:
            return read()
        except _RowError as error:
            self.listing.faults += [(self.entry.row.number, each) for each in error.args]
            return None

    def _mixed_systems(self, bar: Bar) -> Iterator[str]:
        us, cell = bar.size.name.startswith("#"), self.entry("size")
        if bar.imperial and cell.isdigit() and f"#{int(cell)}" in BY_NAME:
            yield f"size {cell} is taken as {cell} mm. If it is a US size, write #{cell}; if not, Ø{cell}."
        if us and self.assumed:
            yield "the size is a US one, and its lengths are taken as mm. Give their unit, or --units."

    def _size(self, bar_type: str) -> tuple[Size, bool]:
        if not (found := size_of(self.entry("size"))):
            sizes = ", ".join(each.removeprefix("Ø") for each in BY_NAME)
            raise _RowError(f"size {quoted(self.entry('size'))} is not known. Give one of {sizes}.")
        return found[0], found[1] or plain(bar_type) in _PLAIN

    def _shape(self) -> str:
        """A list with no column of shapes is of straight bars."""
        if not (code := shape_of(self.entry("shape")) if "shape" in self.entry.columns else "00"):
            raise _RowError(
                f"shape {quoted(self.entry('shape'))} is not known. Give one of {', '.join(SHAPES)}; "
                "99 takes any shape, as points."
            )
        return code

    def _count(self, role: str) -> int | None:
        if not (cell := self.entry(role)):
            return None
        found = figure(
            re.sub(r"(?i) ?(?:nos?|pcs)\.?$", "", cell) if cell[-1] not in "0123456789" else cell,
            stations=False,
        )
        # No count has decimals, so a mark before three figures parts the thousands.
        value = found.value("point" if "," in found.digits else "comma") if found and not found.unit else 0
        if value != int(value) or not 1 <= value <= _MOST_BARS:
            raise _RowError(f"{role} is {quoted(cell)}. Give a whole number from 1 to {_MOST_BARS:,}.")
        return int(value)

    def _counts(self, members_above: int) -> tuple[int, int]:
        members, each, count = (
            self._count("members") or members_above,
            self._count("each"),
            self._count("count"),
        )
        if each is None and count is None:
            raise _RowError('there is no number of bars. Give one, under "each" or "count".')
        if each is None and count is not None and members > 1:
            heading = self.entry.columns["count"].heading
            if count % members or not re.search("count|total", plain(heading)):
                raise _RowError(
                    f"{quoted(heading)} is {count}, with {members} members. "
                    'Head it "each" if it is for one member, or "count" if it is for all.'
                )
        each = each or (count or 0) // members
        if count not in (None, members * each):
            raise _RowError(
                f"count is {count}, but {members} members of {each} make {members * each}. Correct one."
            )
        return members, each

    def _mm(self, cell: str, role: str) -> float:
        # The standard brackets the leg that takes up the error in cutting.
        if not (found := figure(cell[1:-1] if cell[:1] + cell[-1:] == "()" else cell, stations=False)):
            raise _RowError(f"{role} is {quoted(cell)}. Give a length, such as 1200 or 3'-11\".")
        unit, mark = found.unit or self.entry.columns[role].unit or self.units, self.listing.mark
        if unit == FEET_AND_INCHES:
            raise _RowError(f"{role} is {quoted(cell)}. Mark its feet and inches, as in 10'-6\".")
        self.assumed |= unit is None
        self.seen.add(unit := unit or "mm")
        if reads_two_ways(found.digits) and not found.settled:
            # No bar is dimensioned to a thousandth of a millimetre, or in thousands of metres.
            mark = "point" if ("," in found.digits) == (unit == "mm") else "comma"
        return round(found.value(mark or "point") * METRES_IN[unit] * 1000, 4)

    def _length_mm(self, role: str) -> float | None:
        """A zero is a blank, as schedules often have it."""
        cell = self.entry(role)
        length_mm = self._mm(cell, role) if plain(cell).strip("0.,") else 0
        if length_mm < 0:
            raise _RowError(f"{role} is {quoted(cell)}. Give a length above 0.")
        return length_mm or None

    def _legs(self, shape: str, stated_mm: float | None) -> tuple[float, ...]:
        if shape == "99":
            return tuple(self._points())
        letters = SHAPES[shape].letters
        roles = {letter: letter for letter in LETTERS}
        roles |= {"R" if "R" in letters else "E": "E or R"} if self.entry("E or R") else {}
        legs = {
            letter: self._length_mm(role) for letter, role in roles.items() if (shape, letter) != ("77", "C")
        }
        if shape == "77":
            legs["C"] = self._turns()
        elif shape in ("00", "67"):
            legs["A"] = legs["A"] or stated_mm
        missing = [letter for letter in letters if not legs[letter]]
        unused = [each for each in legs if legs[each] and each not in letters + _IMPLIED.get(shape, "")]
        takes = f"Shape {shape} takes {', '.join(letters)}"
        faults = [f"{' and '.join(missing)} missing. {takes}: give each."] if missing else []
        faults += [f"{' and '.join(unused)} not used. {takes}: check the shape."] if unused else []
        if shape in ("51", "63") and legs["D"] not in (None, legs["C"]):
            faults.append(
                f"D differs from C. The hooks of shape {shape} are equal: correct one, or use shape 99."
            )
        if faults:
            raise _RowError(*faults)
        return tuple(legs[letter] or 0 for letter in letters)

    def _turns(self) -> float | None:
        found = figure(cell := self.entry("C"), stations=False)
        turns = found._replace(settled=True).value() if found and not found.unit else math.nan
        if cell and not turns >= 1:
            raise _RowError(f"C is {quoted(cell)}. For shape 77 it is the number of turns: give 1 or more.")
        return turns if cell else None

    def _points(self) -> Iterator[float]:
        text = self.entry("points")
        pairs = [
            pair for each in _POINT.finditer(text[:2000]) if (pair := (each[1] or each[2] or "").strip(" ,"))
        ]
        split = [re.split(r",? +" if " " in pair else ",", pair) for pair in pairs]
        if not 2 <= len(pairs) <= _MOST_POINTS or any(len(each) != 2 for each in split):
            raise _RowError(
                f"points is {quoted(text)}. Shape 99 takes the x and y of 2 to {_MOST_POINTS} corners of the "
                'centre line, in a column headed "points", such as "0 0; 500 0; 800 300".'
            )
        return (self._mm(cell, "points") for pair in split for cell in pair)
