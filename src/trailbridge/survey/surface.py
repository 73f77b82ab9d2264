"""The ground in three dimensions, as triangles between the surveyed points."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from trailbridge.core.solids import Floats

_HAIR_M = 1e-6


@dataclass(frozen=True, eq=False)
class Surface:
    spots: Floats  # rows of (chainage, downstream, level)

    @cached_property
    def triangles(self) -> Floats:
        """Each is three rows like the spots'."""
        found = shapely.delaunay_triangles(shapely.multipoints(self.spots))
        return shapely.get_coordinates(found, include_z=True).reshape(-1, 4, 3)[:, :3]

    def _cut(self, axis: int, value: float) -> Floats:
        """Where that coordinate has the value: a segment across each triangle that it meets."""
        above = self.triangles[:, :, axis] > value
        met = above.any(axis=1) & ~above.all(axis=1)
        starts, crossed = self.triangles[met], (above != np.roll(above, -1, axis=1))[met]
        first, second = starts[crossed], np.roll(starts, -1, axis=1)[crossed]
        share = (value - first[:, axis]) / (second[:, axis] - first[:, axis])
        return np.asarray(first + share[:, None] * (second - first)).reshape(-1, 2, 3)

    def section(self, downstream_m: float) -> Floats:
        """Rows of (chainage, level) along a line parallel to the axis, in ascending order."""
        cuts = [self._cut(1, downstream_m + hair).reshape(-1, 3) for hair in (-_HAIR_M, _HAIR_M)]
        points = np.concatenate(cuts)[:, ::2].round(3)
        return np.asarray(points[np.unique(points[:, 0], return_index=True)[1]])

    def level_m(self, chainage_m: float, downstream_m: float) -> float | None:
        """None outside the survey."""
        line = self.section(downstream_m)
        inside = len(line) and line[0, 0] <= chainage_m <= line[-1, 0]
        return float(np.interp(chainage_m, line[:, 0], line[:, 1])) if inside else None

    def contour(self, level_m: float) -> BaseGeometry:
        segments = self._cut(2, level_m + _HAIR_M)[:, :, :2].round(4)
        long = segments[(segments[:, 0] != segments[:, 1]).any(axis=1)]
        return shapely.line_merge(shapely.MultiLineString(list(long)))

    def within(self, x_m: Sequence[float], half_m: float) -> "Surface":
        """The spots in or near a strip along the axis; of a dense cloud, the means of half-metre squares."""
        x, y = self.spots[:, 0], self.spots[:, 1]
        near = self.spots[(x > x_m[0] - 30) & (x < x_m[1] + 30) & (np.abs(y) < half_m + 30)]
        if len(near) <= 5000:
            return Surface(near)
        _, square, counts = np.unique(
            np.floor(near[:, :2] / 0.5), axis=0, return_inverse=True, return_counts=True
        )
        return Surface(np.stack([np.bincount(square.ravel(), each) / counts for each in near.T], axis=1))
