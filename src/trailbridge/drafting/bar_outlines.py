"""The outline that stands for each shape code in a schedule, in millimetres on paper."""

import math
from collections.abc import Mapping
from typing import NamedTuple, cast

from trailbridge.core.solids import Point2, arc
from trailbridge.drafting.marks import Align
from trailbridge.drafting.requests import Side
from trailbridge.takeoff.bar_shapes import as_points, rounded
from trailbridge.takeoff.bars import Bar

_TALL, _SHORT = 9, 6
_RING = [(x * (1 - n / 450), y * (1 - n / 450)) for n, (x, y) in enumerate(arc((0, 0), 7, 50, 490))]
# The two upright legs, of which the lesser is drawn shorter.
_UPRIGHTS = {"21": "AC", "25": "CD", "31": "BD", "41": "BD", "44": "BD"}
# The corners, the radius, and each letter's side and two points. L and R are the uprights' heights.
_BENT: dict[str, tuple[str, float, str]] = {
    "00": ("0,0 50,0", 1, "A top 0,0 50,0"),
    "11": ("0,9 0,0 45,0", 1, "A bottom 0,0 45,0; B left 0,0 0,9"),
    "12": ("0,9 0,0 45,0", 7, "A bottom 0,0 45,0; B left 0,0 0,9"),
    "13": ("45,0 0,0 0,9 28,9", 4.5, "A bottom 0,0 45,0; B left 0,0 0,9; C top 0,9 28,9"),
    "21": ("0,L 0,0 44,0 44,R", 1, "A left 0,0 0,L; B bottom 0,0 44,0; C right 44,0 44,R"),
    "25": ("0,L 7,0 53,0 60,R", 1, "C left 7,0 0,L; D right 53,0 60,R; E bottom 7,0 53,0"),
    "26": ("0,0 22,0 34,9 54,9", 1, "A bottom 0,0 22,0; C top 34,9 54,9; D right 22,0 54,9"),
    "31": (
        "18,L 0,L 0,0 44,0 44,R",
        1,
        "A top 0,L 18,L; B left 0,0 0,L; C bottom 0,0 44,0; D right 44,0 44,R",
    ),
    "33": (
        "26,1.3 42.7,1.3 42.7,9 0,9 0,0 44,0 44,10.3 26,10.3",
        3.8,
        "A bottom 0,0 44,0; B left 0,0 0,9; C top 26,10.3 44,10.3",
    ),
    "41": (
        "16,L 0,L 0,0 52,0 52,R 36,R",
        1,
        "A top 0,L 16,L; B left 0,0 0,L; C bottom 0,0 52,0; D right 52,0 52,R; E top 36,R 52,R",
    ),
    "44": (
        "0,L 15,L 15,0 41,0 41,R 56,R",
        1,
        "A top 0,L 15,L; B left 15,0 0,L; C bottom 15,0 41,0; D right 41,0 56,R; E top 41,R 56,R",
    ),
    "46": (
        "0,9 13,9 20,0 46,0 53,9 66,9",
        1,
        "A top 0,9 13,9; C bottom 20,0 46,0; D left 20,0 0,9; E top 53,9 66,9",
    ),
    "51": (
        "14,7.7 0,7.7 0,0 30,0 30,9 1.3,9 1.3,2.5",
        1,
        "A bottom 0,0 30,0; B right 30,0 30,9; C top 0,9 14,9",
    ),
    "63": (
        "14,7.7 1.3,7.7 1.3,0 30,0 30,9 0,9 0,1.3 14,1.3",
        1,
        "A bottom 0,0 30,0; B right 30,0 30,9; C top 0,9 14,9",
    ),
    "77": ("0,0 3,9 6,0 9,9 12,0 15,9 18,0 21,9 24,0 27,9 30,0", 0.1, "A left 0,0 3,9; B top 9,9 15,9"),
}
# A link lies on its longer side.
_TURNED = {
    "51": (_BENT["51"][0], 1.0, "B bottom 0,0 30,0; A right 30,0 30,9; C top 0,9 14,9"),
    "63": (
        "1.3,5.5 1.3,1.3 30,1.3 30,9 0,9 0,0 28.7,0 28.7,5.5",
        1.0,
        "B top 0,9 30,9; A left 0,0 0,9; C right 28.7,0 28.7,5.5",
    ),
}
# Where, how aligned, and what follows the figure. {} is the slope.
_LABELS: dict[str, dict[str, tuple[Point2, Align, str]]] = {
    "12": {"R": ((4, 4), "left", " inside")},
    "25": {"A": ((5, 6.5), "left", ", at {}"), "B": ((51, 2), "right", ", at {}")},
    "26": {"B": ((26, 5.5), "right", ", at {}")},
    "46": {"B": ((33, 6.3), "centre", ", both at {}")},
    "67": {"A": ((0, 1.8), "centre", " along the bar"), "R": ((0, -6.5), "centre", " inside")},
    "75": {"B": ((8, 4.5), "left", " lap")},
    "77": {"C": ((32, 3.5), "left", " turns")},
}


class Outline(NamedTuple):
    line: list[Point2]
    dims: Mapping[str, tuple[Side, Point2, Point2]]  # by letter
    labels: Mapping[str, tuple[Point2, Align, str]]


def outline(bar: Bar) -> Outline:
    labels = {
        letter: (at, align, more.format(_slope(bar, letter)) if "{}" in more else more)
        for letter, (at, align, more) in _LABELS.get(bar.shape, {}).items()
    }
    if bar.shape == "67":
        return Outline(arc((0, -60), 60, 120, 60, 3), {}, labels)
    if bar.shape == "75":
        return Outline(_RING, {"A": ("left", (0, -7), (0, 7))}, labels)
    turned = bar.shape in _TURNED and bar.legs["B"] > bar.legs["A"]
    corners, radius, dimensions = (_TURNED if turned else _BENT)[bar.shape]
    left, right = (bar.legs[letter] for letter in _UPRIGHTS.get(bar.shape, "AA"))
    heights = {"L": _SHORT if left < right else _TALL, "R": _SHORT if right < left else _TALL}

    def path(text: str) -> list[Point2]:
        return as_points([float(heights.get(each, each)) for each in text.replace(",", " ").split()])

    parts = (each.split(" ", 2) for each in dimensions.split("; "))
    dims = {letter: (cast(Side, side), path(ends)[0], path(ends)[1]) for letter, side, ends in parts}
    return Outline(rounded(path(corners), radius), dims, labels)


def _slope(bar: Bar, letter: str) -> str:
    """A crank's depth includes the bar, and a trough's rise does not."""
    rise_mm = bar.legs["C" if letter == "A" else "D"] - bar.diameter_mm * (bar.shape != "25")
    return f"{math.degrees(math.asin(rise_mm / bar.legs[letter])):.0f}°"
