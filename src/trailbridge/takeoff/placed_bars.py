"""Bars in their places."""

import math
from dataclasses import dataclass

import numpy as np

from trailbridge.core.solids import Point3
from trailbridge.takeoff.bars import Bar


def spaced(from_mm: float, to_mm: float, greatest_mm: float) -> list[float]:
    """Equal spaces from end to end, none greater than the limit."""
    return [
        float(each) for each in np.linspace(from_mm, to_mm, math.ceil((to_mm - from_mm) / greatest_mm) + 1)
    ]


@dataclass(frozen=True)
class PlacedBars:
    """Bars of one mark, each as its centre line in place."""

    name: str
    bar: Bar
    lines: tuple[tuple[Point3, ...], ...]
    spacing: str = ""
