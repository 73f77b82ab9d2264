"""Contours and water's edges on a plan, as many as can be read."""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from trailbridge.core.solids import Point2
from trailbridge.drafting.marks import lines_of
from trailbridge.drafting.view import View
from trailbridge.survey.surface import Surface

_INTERVALS_M = (0.25, 0.5, 1, 2, 5, 10, 20, 50)
_INDEX_EVERY = {0.25: 4, 0.5: 4, 5: 4, 50: 4}  # otherwise every fifth
_PAPER_MM = 330  # about the width at which a plan is drawn
_MEAN_GAP_MM = 7
_LEAST_MM = 4  # a shorter line is a speck


class Relief(NamedTuple):
    """A surface within a plan's window, in the model's millimetres."""

    surface: Surface
    window: BaseGeometry
    covered: BaseGeometry  # by the works, which hide the ground

    @property
    def scale(self) -> float:
        return float(self.window.bounds[2] - self.window.bounds[0]) / _PAPER_MM

    def line(self, level_m: float) -> BaseGeometry:
        whole = shapely.transform(self.surface.contour(level_m), lambda points: points * 1000)
        seen = whole.simplify(0.15 * self.scale).intersection(self.window)
        return shapely.MultiLineString(
            [each for each in lines_of(seen) if each.length > _LEAST_MM * self.scale]
        )

    def levels_m(self, interval_m: float) -> list[float]:
        low_m, high_m = self.surface.spots[:, 2].min(), self.surface.spots[:, 2].max()
        return [
            n * interval_m for n in range(math.ceil(low_m / interval_m), math.floor(high_m / interval_m) + 1)
        ]

    def interval_m(self) -> float:
        """The finest at which the lines stand apart, on the whole."""
        hull = shapely.MultiPoint(self.surface.spots[:, :2] * 1000).convex_hull
        trial_m = max(float(np.ptp(self.surface.spots[:, 2])), 0.1) / 12
        rise_mm2 = sum(self.line(each).length for each in self.levels_m(trial_m)) * trial_m * 1000
        mean_slope = rise_mm2 / max(hull.intersection(self.window).area, 1)
        return next(
            (each for each in _INTERVALS_M if each * 1000 >= _MEAN_GAP_MM * self.scale * mean_slope),
            _INTERVALS_M[-1],
        )


def draw(view: View, relief: Relief) -> float:
    """Returns the interval. Figures stand at the lines' upstream ends, those of index contours first."""
    interval_m = relief.interval_m()
    every = _INDEX_EVERY.get(interval_m, 5)
    for level_m in sorted(
        relief.levels_m(interval_m), key=lambda each: round(each / interval_m) % every != 0
    ):
        line, index = relief.line(level_m), round(level_m / interval_m) % every == 0
        view.geometry(line.difference(relief.covered), "INDEX_CONTOUR" if index else "CONTOUR")
        for end in ends(line, -1):
            view.end_figure(end, f"{level_m:g}")
        for ring in (each for each in lines_of(line) if each.is_closed and index):
            view.label(f"{level_m:g}", min(ring.coords, key=lambda each: each[1]))
    return interval_m


def ends(line: BaseGeometry, side: int) -> Iterator[Point2]:
    """Where each open part leaves the plan on that side of the axis."""
    for part in lines_of(line):
        x_mm, y_mm = max(part.coords[0], part.coords[-1], key=lambda each: side * each[1])[:2]
        if not part.is_closed and side * y_mm > 0:
            yield x_mm, y_mm
