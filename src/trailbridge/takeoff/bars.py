"""Bent bars: shape codes and cut lengths to BS 8666:2005. Dimensions are to the outside of the bar."""

import math
from collections.abc import Callable
from dataclasses import dataclass

from trailbridge.core.solids import Point2, arc

STEEL_KG_PER_M_PER_MM2 = 0.00785
_LARGE_RADII_MM = {20: 70, 25: 87, 32: 112, 40: 140}
_LENGTH_STEP_MM = 25

FORMULAS = {
    "00": "A",
    "11": "A + B − 0.5r − d",
    "21": "A + B + C − r − 2d",
    "51": "2(A + B + C) − 2.5r − 5d",
    "75": "π(A − d) + B",
}
_LENGTHS: dict[str, Callable[..., float]] = {
    "00": lambda d, r, a: a,
    "11": lambda d, r, a, b: a + b - 0.5 * r - d,
    "21": lambda d, r, a, b, c: a + b + c - r - 2 * d,
    "51": lambda d, r, a, b, c: 2 * (a + b + c) - 2.5 * r - 5 * d,
    "75": lambda d, r, a, b: math.pi * (a - d) + b,
}


def area_mm2(diameter_mm: float) -> float:
    return math.pi * diameter_mm**2 / 4


def bend_radius_mm(diameter_mm: int) -> float:
    return 2 * diameter_mm if diameter_mm <= 16 else _LARGE_RADII_MM[diameter_mm]


@dataclass(frozen=True)
class Bar:
    diameter_mm: int
    shape: str
    legs_mm: tuple[float, ...]  # A, B, C
    plain: bool = False

    @property
    def radius_mm(self) -> float:
        return bend_radius_mm(self.diameter_mm)

    @property
    def exact_length_mm(self) -> float:
        return _LENGTHS[self.shape](self.diameter_mm, self.radius_mm, *self.legs_mm)

    @property
    def length_mm(self) -> int:
        return math.ceil(self.exact_length_mm / _LENGTH_STEP_MM - 1e-9) * _LENGTH_STEP_MM

    @property
    def mass_kg(self) -> float:
        """From the mass of a metre to three figures, as bar tables and the handbook give it."""
        return float(f"{STEEL_KG_PER_M_PER_MM2 * area_mm2(self.diameter_mm):.3g}") * self.length_mm / 1000

    @property
    def section(self) -> str:
        return f"{'Plain rod' if self.plain else 'Ribbed bar'} Ø{self.diameter_mm}"

    def centre_line(self) -> list[Point2]:
        """The bar lying flat, with its outside faces on the axes. A ring is centred on the origin."""
        half, legs = self.diameter_mm / 2, self.legs_mm
        if self.shape == "75":
            radius = legs[0] / 2 - half
            lap_deg = math.degrees(legs[1] / radius)
            return arc((0, 0), radius, 90 - lap_deg / 2, 450 + lap_deg / 2)
        return rounded(_corners(self.shape, half, legs), self.radius_mm + half)


def _corners(shape: str, half: float, legs: tuple[float, ...]) -> list[Point2]:
    if shape == "00":
        return [(0, half), (legs[0], half)]
    if shape == "11":
        return [(legs[0], half), (half, half), (half, legs[1])]
    if shape == "21":
        a, b, c = legs
        return [(half, a), (half, half), (b - half, half), (b - half, c)]
    a, b, c = legs
    right, top = a - half, b - half
    return [(c, top), (half, top), (half, half), (right, half), (right, top), (half, top), (half, b - c)]


def rounded(corners: list[Point2], radius: float) -> list[Point2]:
    """A line of right-angled corners, with each one bent to a radius."""
    line = [corners[0]]
    for before, corner, after in zip(corners, corners[1:], corners[2:], strict=False):
        back, on = (
            [(end[axis] - corner[axis]) / math.dist(end, corner) for axis in (0, 1)]
            for end in (before, after)
        )
        centre = (corner[0] + radius * (back[0] + on[0]), corner[1] + radius * (back[1] + on[1]))
        start_deg = math.degrees(math.atan2(-on[1], -on[0]))
        turn_deg = math.copysign(90, on[0] * back[1] - on[1] * back[0])
        line += arc(centre, radius, start_deg, start_deg + turn_deg, step_deg=15)
    return [*line, corners[-1]]
