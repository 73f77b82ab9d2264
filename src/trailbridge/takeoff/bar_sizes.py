"""Reinforcing bar sizes, metric and US, with what each needs to be bent."""

import math
from typing import NamedTuple

from trailbridge.core.units import MM_PER_INCH

STEEL_KG_PER_M_PER_MM2 = 0.00785

# BS 8666:2005 Table 2, from suppliers' copies: the inside radius r, and the least end leg P.
_TABLED_MM = {
    6: (12, 110),
    8: (16, 115),
    10: (20, 120),
    12: (24, 125),
    16: (32, 130),
    20: (70, 190),
    25: (87, 240),
    32: (112, 305),
    40: (140, 380),
    50: (175, 475),
}
# Sold in South Asia and Europe. They take the table's own rule: 2 d up to Ø16, and 3.5 d above.
_UNTABLED_MM = (4.75, 7, 9, 14, 18, 22, 24, 26, 28, 30, 36)
# ASTM A615's nominal diameters in inches, and ACI 318's inside radii in diameters.
_US = {
    **{number: (number / 8, 3) for number in range(3, 9)},
    **{9: (1.128, 4), 10: (1.270, 4), 11: (1.410, 4), 14: (1.693, 5), 18: (2.257, 5)},
}


def area_mm2(diameter_mm: float) -> float:
    return math.pi * diameter_mm**2 / 4


class Size(NamedTuple):
    name: str
    diameter_mm: float
    radius_mm: float
    usual_end_mm: float = 0.0  # where a table gives one

    @property
    def kg_per_m(self) -> float:
        """To three figures, as bar tables and the SSTB handbook give it."""
        return float(f"{STEEL_KG_PER_M_PER_MM2 * area_mm2(self.diameter_mm):.3g}")

    @property
    def least_end_mm(self) -> float:
        """The bend, and 5 d of straight bar for the former to grip."""
        return self.radius_mm + 6 * self.diameter_mm


_ALL = (
    *(Size(f"Ø{d}", d, *limits) for d, limits in _TABLED_MM.items()),
    *(Size(f"Ø{d}", d, d * (2 if d <= 16 else 3.5)) for d in _UNTABLED_MM),
    *(Size(f"#{n}", round(d * MM_PER_INCH, 2), round(d * r * MM_PER_INCH, 1)) for n, (d, r) in _US.items()),
)
BY_NAME = {each.name: each for each in sorted(_ALL, key=lambda each: (each.name[0] == "#", each.diameter_mm))}
BY_DIAMETER = {each.diameter_mm: each for each in _ALL}
