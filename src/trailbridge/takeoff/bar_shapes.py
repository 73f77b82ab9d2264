"""The shape codes of BS 8666:2005: each one's legs, its cut length, and its centre line.

Legs are measured to the outside of the bar. In the functions, d is the diameter and r the inside radius.
"""

import math
from collections.abc import Callable, Sequence
from itertools import pairwise
from typing import NamedTuple

from trailbridge.core.solids import Point2, arc

_STEEP_HELIX = "C√((π(A − d))² + B²)"


class ShapeCode(NamedTuple):
    letters: str  # in the order that legs are given
    formula: str
    length: Callable[..., float]
    line: Callable[..., list[Point2]]
    ends: str = ""  # legs with a free end
    middles: str = ""  # legs with a right-angled bend at each end


def turns(corners: Sequence[Point2]) -> list[float]:
    """At each inner corner, in radians. Left is positive."""
    headings = [math.atan2(b[1] - a[1], b[0] - a[0]) for a, b in pairwise(corners)]
    return [math.remainder(after - before, math.tau) for before, after in pairwise(headings)]


def set_backs(corners: Sequence[Point2], radius: float) -> list[float]:
    """How far from each corner its bend starts; 0 at the two ends."""
    return [0, *(radius * math.tan(abs(turn) / 2) for turn in turns(corners)), 0]


def rounded(corners: Sequence[Point2], radius: float) -> list[Point2]:
    """With each corner bent to a radius."""
    line = [corners[0]]
    backs = set_backs(corners, radius)[1:]
    for before, (x, y), turn, back in zip(corners, corners[1:], turns(corners), backs, strict=False):
        heading = math.atan2(y - before[1], x - before[0])
        cos, sin, side = math.cos(heading), math.sin(heading), math.copysign(radius, turn)
        centre = (x - back * cos - side * sin, y - back * sin + side * cos)
        start_deg = math.degrees(heading) - math.copysign(90, turn)
        line += (
            arc(centre, radius, start_deg, start_deg + round(math.degrees(turn), 9), 15) if turn else [(x, y)]
        )
    return [*line, corners[-1]]


def as_points(figures: Sequence[float]) -> list[Point2]:
    return list(zip(figures[::2], figures[1::2], strict=True))


def _bent(corners: Callable[..., list[Point2]]) -> Callable[..., list[Point2]]:
    """`corners` takes half the diameter, and the legs."""
    return lambda d, r, *legs: rounded(corners(d / 2, *legs), r + d / 2)


def _angle(h: float, a: float, b: float) -> list[Point2]:
    return [(a, h), (h, h), (h, b)]


def _hairpin(d: float, r: float, a: float, b: float, c: float) -> list[Point2]:
    return [(a, d / 2), *arc((b / 2, b / 2), (b - d) / 2, 270, 90), (c, b - d / 2)]


def _trough(h: float, a: float, b: float, c: float, d: float, e: float) -> list[Point2]:
    left, right = math.asin(c / a), math.asin(d / b)
    return [
        (h * math.sin(left) - a * math.cos(left), c + h * math.cos(left)),
        (h * math.tan(left / 2), h),
        (e - h * math.tan(right / 2), h),
        (e + b * math.cos(right) - h * math.sin(right), d + h * math.cos(right)),
    ]


def _crank(h: float, a: float, b: float, c: float, depth: float) -> list[Point2]:
    run = math.sqrt(b**2 - (depth - 2 * h) ** 2)
    return [(0, h), (a, h), (a + run, depth - h), (a + run + c, depth - h)]


def _double_crank(h: float, a: float, b: float, c: float, depth: float, e: float) -> list[Point2]:
    run, top = math.sqrt(b**2 - (depth - 2 * h) ** 2), depth - h
    return [
        (0, top),
        (a, top),
        (a + run, h),
        (a + run + c, h),
        (a + 2 * run + c, top),
        (a + 2 * run + c + e, top),
    ]


def _oval(d: float, r: float, a: float, b: float, c: float) -> list[Point2]:
    right = arc((a - b / 2, b / 2), (b - d) / 2, -90, 90)
    return [(a - c, d / 2), *right, *arc((b / 2, b / 2), (b - d) / 2, 90, 270), *right, (a - c, b - d / 2)]


def _cup(h: float, b: float, c: float, d: float) -> list[Point2]:
    return [(h, b - h), (h, h), (c - h, h), (c - h, d - h)]


def _loop(h: float, a: float, b: float, c: float) -> list[Point2]:
    """A hook, and once round."""
    return [(c, b - h), *_cup(h, b, a, b), (h, b - h)]


def _bow(d: float, r: float, a: float, radius: float) -> list[Point2]:
    half_deg = math.degrees(a / 2 / (radius + d / 2))
    return arc((0, -radius), radius + d / 2, 90 + half_deg, 90 - half_deg, min(5, half_deg / 4))


def _ring(d: float, r: float, a: float, b: float) -> list[Point2]:
    lap_deg = math.degrees(b / ((a - d) / 2))
    return arc((0, 0), (a - d) / 2, 90 - lap_deg / 2, 450 + lap_deg / 2)


def _is_steep(diameter: float, pitch: float) -> bool:
    return pitch > diameter / 5


def _free_length(d: float, r: float, *figures: float) -> float:
    corners, radius = as_points(figures), r + d / 2
    straight = sum(math.dist(*leg) for leg in pairwise(corners)) - 2 * sum(set_backs(corners, radius))
    return straight + radius * sum(map(abs, turns(corners)))


SHAPES = {
    "00": ShapeCode("A", "A", lambda d, r, a: a, _bent(lambda h, a: [(0, h), (a, h)])),
    "11": ShapeCode("AB", "A + B − 0.5r − d", lambda d, r, a, b: a + b - 0.5 * r - d, _bent(_angle), "AB"),
    "12": ShapeCode(
        "ABR",
        "A + B − 0.43R − 1.2d",
        lambda d, r, a, b, radius: a + b - 0.43 * radius - 1.2 * d,
        lambda d, r, a, b, radius: _bent(_angle)(d, radius, a, b),
        "AB",
    ),
    "13": ShapeCode(
        "ABC", "A + 0.57B + C − 1.6d", lambda d, r, a, b, c: a + 0.57 * b + c - 1.6 * d, _hairpin, "AC", "B"
    ),
    "21": ShapeCode(
        "ABC",
        "A + B + C − r − 2d",
        lambda d, r, a, b, c: a + b + c - r - 2 * d,
        _bent(lambda h, a, b, c: _cup(h, a + h, b, c + h)),
        "AC",
        "B",
    ),
    "25": ShapeCode("ABCDE", "A + B + E", lambda d, r, a, b, _c, _d, e: a + b + e, _bent(_trough), "AB", "E"),
    "26": ShapeCode("ABCD", "A + B + C", lambda d, r, a, b, c, _: a + b + c, _bent(_crank), "AC", "B"),
    "31": ShapeCode(
        "ABCD",
        "A + B + C + D − 1.5r − 3d",
        lambda d, r, *legs: sum(legs) - 1.5 * r - 3 * d,
        _bent(lambda h, a, b, c, d: [(a, b - h), *_cup(h, b, c, d + h)]),
        "AD",
        "BC",
    ),
    "33": ShapeCode(
        "ABC", "2A + 1.7B + 2C − 4d", lambda d, r, a, b, c: 2 * a + 1.7 * b + 2 * c - 4 * d, _oval, "C", "AB"
    ),
    "41": ShapeCode(
        "ABCDE",
        "A + B + C + D + E − 2r − 4d",
        lambda d, r, *legs: sum(legs) - 2 * r - 4 * d,
        _bent(lambda h, a, b, c, d, e: [(a, b - h), *_cup(h, b, c, d), (c - e, d - h)]),
        "AE",
        "BCD",
    ),
    "44": ShapeCode(
        "ABCDE",
        "A + B + C + D + E − 2r − 4d",
        lambda d, r, *legs: sum(legs) - 2 * r - 4 * d,
        _bent(lambda h, a, b, c, d, e: [(2 * h - a, b - h), *_cup(h, b, c, d), (c - 2 * h + e, d - h)]),
        "AE",
        "BCD",
    ),
    "46": ShapeCode(
        "ABCDE",
        "A + 2B + C + E",
        lambda d, r, a, b, c, _, e: a + 2 * b + c + e,
        _bent(_double_crank),
        "AE",
        "BC",
    ),
    "51": ShapeCode(
        "ABC",
        "2(A + B + C) − 2.5r − 5d",
        lambda d, r, a, b, c: 2 * (a + b + c) - 2.5 * r - 5 * d,
        _bent(lambda h, a, b, c: [*_loop(h, a, b, c), (h, b - c)]),
        "C",
        "AB",
    ),
    "63": ShapeCode(
        "ABC",
        "2A + 3B + 2C − 3r − 6d",
        lambda d, r, a, b, c: 2 * a + 3 * b + 2 * c - 3 * r - 6 * d,
        _bent(lambda h, a, b, c: [*_loop(h, a, b, c), (h, h), (c, h)]),
        "C",
        "AB",
    ),
    "67": ShapeCode("AR", "A", lambda d, r, a, _: a, _bow),
    "75": ShapeCode("AB", "π(A − d) + B", lambda d, r, a, b: math.pi * (a - d) + b, _ring, "", "A"),
    # A is the outside diameter, B the pitch and C the turns. Its line is the helix unrolled.
    "77": ShapeCode(
        "ABC",
        "Cπ(A − d)",
        lambda d, r, a, b, c: c * math.hypot(math.pi * (a - d), b * _is_steep(a, b)),
        lambda d, r, a, b, c: [(0, 0), (c * math.pi * (a - d), c * b)],
        "",
        "A",
    ),
    # Its legs are the x and y of each corner of its centre line.
    "99": ShapeCode("", "Along the centre line", _free_length, _bent(lambda h, *figures: as_points(figures))),
}


def formula(shape: str, legs: Sequence[float]) -> str:
    return _STEEP_HELIX if shape == "77" and _is_steep(*legs[:2]) else SHAPES[shape].formula
