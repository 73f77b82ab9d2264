"""Dimensions: chains in tiers round a view, and figures that step aside where a space is narrow."""

import math
from dataclasses import dataclass, replace
from itertools import cycle, pairwise

import numpy as np

from trailbridge.core.solids import Floats, Point2
from trailbridge.core.units import Unit, architectural
from trailbridge.drafting.lettering import ASCENT, DESCENT, Ruler
from trailbridge.drafting.marks import Mark, Measure, Rect, Stroke, lettered, point_of
from trailbridge.drafting.placement import Callout
from trailbridge.drafting.requests import OUTWARDS, Between, Chain, Side

GAP_MM = 1.0  # between the thing measured and its extension line
OVERSHOOT_MM = 1.2
TICK_MM = 0.9
_LIFT_MM = 0.55  # of a figure's clear space off its line
_MARGIN_MM = 0.35


def figure(length_mm: float, unit: Unit) -> str:
    if unit == "ft":
        return architectural(length_mm)
    # Half a millimetre goes up, as it does in CAD.
    return f"{length_mm / 1000 + 1e-9:.2f}" if unit == "m" else f"{length_mm + 1e-6:.0f}"


@dataclass(frozen=True)
class Dimension:
    """On paper, with its lines fixed and its figure still to be placed."""

    first: Point2
    second: Point2
    through: Point2
    angle_deg: float
    pattern: str

    @property
    def axes(self) -> tuple[Floats, Floats]:
        cos, sin = math.cos(math.radians(self.angle_deg)), math.sin(math.radians(self.angle_deg))
        return np.array([cos, sin]), np.array([-sin, cos])

    @property
    def length(self) -> float:
        return abs(float(np.subtract(self.second, self.first) @ self.axes[0]))

    @property
    def feet(self) -> list[Floats]:
        along = self.axes[0]
        return [
            self.through + along * (np.subtract(end, self.through) @ along)
            for end in (self.first, self.second)
        ]

    @property
    def strokes(self) -> list[Stroke]:
        (along, across), feet = self.axes, self.feet
        lines = [feet]
        for end, foot in zip((self.first, self.second), feet, strict=True):
            lines.append([foot - (along + across) * TICK_MM, foot + (along + across) * TICK_MM])
            if (reach := math.dist(end, foot)) > GAP_MM:
                outwards = (foot - end) / reach
                lines.append([end + outwards * GAP_MM, foot + outwards * OVERSHOOT_MM])
        return [Stroke([point_of(each) for each in line], "DIMENSION") for line in lines]

    def wording(self, scale: int, unit: Unit) -> str:
        return self.pattern.replace("<>", figure(self.length * scale, unit))


def _spots(length: float, width: float, height: float) -> list[tuple[float, float, float, bool]]:
    """(along, across, cost, needs a leader) for the middle of a figure, from the middle of its line."""
    row = _LIFT_MM + height / 2
    play = max((length - width) / 2 - TICK_MM, 0)
    slides = [share * play for share in (0, 0.25, -0.25, 0.5, -0.5, 0.75, -0.75, 1, -1)] if play else [0.0]
    spots = [
        (slide, side * row, abs(slide) / 8 + 5 * (side < 0), False) for slide in slides for side in (1, -1)
    ]
    beside = (length + width) / 2 + TICK_MM + 0.2
    spots += [(way * beside, side * row, 12 + 2 * (side < 0), False) for way in (1, -1) for side in (1, -1)]
    for lift in (2.0, 2.5 + height, 3.0 + 2 * height, 3.5 + 3 * height, 4.0 + 4 * height):
        for shift in (0, 0.6, -0.6, 1.1, -1.1, 1.7, -1.7, 2.4, -2.4):
            spots += [
                (shift * width, side * (row + lift), 5 + lift + abs(shift) * 4, True) for side in (1, -1)
            ]
    return spots


def callout(
    dimension: Dimension,
    scale: int,
    unit: Unit,
    text_mm: float,
    ruler: Ruler,
    chained: tuple[bool, bool],
) -> Callout:
    """`chained` says which ends have a neighbour, whose space a figure must not borrow without a leader."""
    text = lettered(
        ruler,
        dimension.wording(scale, unit),
        (0, 0),
        text_mm,
        "centre",
        dimension.angle_deg,
        layer="DIMENSION",
    )
    width, height = text.width + 2 * _MARGIN_MM, text_mm * (ASCENT + DESCENT / 2) + _MARGIN_MM
    (along, across), middle = dimension.axes, np.mean(dimension.feet, axis=0)
    before, after = chained
    spots = [
        spot
        for spot in _spots(dimension.length, width, height)
        if spot[3] or abs(spot[0]) <= dimension.length / 2 or not (after if spot[0] > 0 else before)
    ]
    u, v, costs, led = np.array(spots).T[:, :, None]
    centres = middle + u * along + v * across
    corners = np.array(
        [u * along * width / 2 + v * across * height / 2 for u, v in Rect(-1, -1, 1, 1).corners]
    )
    tails = DESCENT * text_mm / 2 * any(each in "gjpqy/" for each in text.string)
    tips = middle + (u * along + (v - np.copysign(height / 2, v) - tails * (v > 0)) * across) * led

    def draw(choice: int) -> list[Mark]:
        placed = replace(text, at=point_of(centres[choice] - across * text_mm * (ASCENT - DESCENT / 2) / 2))
        strokes = dimension.strokes
        if spots[choice][3]:
            strokes.append(Stroke([point_of(middle), point_of(tips[choice])], "DIMENSION"))
        d = dimension
        return [Measure(d.first, d.second, d.through, d.angle_deg, d.pattern, unit, tuple(strokes), placed)]

    leaders = np.stack([np.broadcast_to(middle, tips.shape), tips], axis=1)
    # A figure's place matters more than a label's, so its costs count for more.
    return Callout(centres[:, None] + corners, leaders, 4 * costs[:, 0], draw)


class Tiers:
    """Hands out the next free line on each side of a view."""

    def __init__(self, extent: Rect, text_mm: float) -> None:
        self.edges: dict[Side, float] = {
            "left": -extent.x0,
            "bottom": -extent.y0,
            "right": extent.x1,
            "top": extent.y1,
        }
        self._row_mm = text_mm * (ASCENT + DESCENT) + _LIFT_MM

    def take(self, side: Side, before_mm: float, after_mm: float = 0) -> float:
        """The coordinate of a line this far beyond the last one."""
        distance = self.edges[side] + before_mm
        self.edges[side] = distance + after_mm
        return distance * sum(OUTWARDS[side])

    def chain(self, chain: Chain, scale: int, unit: Unit, text_mm: float, ruler: Ruler) -> list[Dimension]:
        points = [(x / scale, y / scale) for x, y in chain.points]
        upright = chain.side in ("left", "right")
        found = [
            Dimension(first, second, first, 90 * upright, pattern)
            for (first, second), pattern in zip(pairwise(points), cycle(chain.patterns))
        ]
        narrow = [ruler.width_mm(each.wording(scale, unit), text_mm) + 1 > each.length for each in found]
        # Figures stand above or left of their line, which is outwards on two sides and inwards on the others.
        inwards = chain.side in ("bottom", "right")
        extra_mm = self._row_mm + 1.5 if any(narrow[1:-1]) else 0
        line = self.take(
            chain.side, 2.5 + self._row_mm * inwards, max(self._row_mm * (not inwards), extra_mm)
        )
        return [
            replace(each, through=(line, each.first[1]) if upright else (each.first[0], line))
            for each in found
        ]


def between(request: Between, scale: int) -> Dimension:
    first, second = ((x / scale, y / scale) for x, y in (request.first, request.second))
    found = Dimension(first, second, first, request.angle_deg, request.pattern)
    return replace(found, through=point_of(first + found.axes[1] * request.offset_mm))
