"""A backstay: over its saddle, straight to the anchor, round it in a loop, and gripped to itself."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from trailbridge.core import solids
from trailbridge.core.solids import Floats, Point3, Solid, about
from trailbridge.standards.suspended.cables import CableGroup
from trailbridge.standards.suspended.data import BACKSTAY
from trailbridge.standards.suspended.tower import Head


def as_point(vector: Floats) -> Point3:
    return float(vector[0]), float(vector[1]), float(vector[2])


def wrap_rad(radius_mm: float, throat_mm: float) -> float:
    """How far a loop goes round a circle, when it closes this far from the centre."""
    return 2 * (math.pi - math.acos(radius_mm / throat_mm))


@dataclass(frozen=True)
class Backstay:
    """The cable on the downstream side, y > 0. Its twin is the mirror image.

    Where there are four walkway cables, this is the line midway between a pair.
    """

    group: CableGroup
    head: Head
    saddle: Point3  # the crown of the saddle plate
    centre: Point3  # of the deadman or drum
    core_mm: float  # the radius of what the loop goes round
    upright_axis: bool  # a drum's axis is upright; a deadman's lies across the bridge

    @property
    def role(self) -> str:
        return self.group.role

    @property
    def offsets_mm(self) -> tuple[float, ...]:
        """Of each cable on this side, across the bridge."""
        return about(0, self.head.pair_mm) if self.group.count == 4 else (0,)

    @property
    def _half_mm(self) -> float:
        return self.group.rope.diameter_mm / 2

    @cached_property
    def _over_saddle(self) -> list[Point3]:
        """The cable's centre line from the crown to where it leaves the plate."""
        _, y_mm, crown_mm = self.saddle
        axis_mm, radius_mm = crown_mm - self.head.crown_radius_mm, self.head.crown_radius_mm + self._half_mm
        run_mm, drop_mm = self.centre[0], axis_mm - self.centre[2]
        leaves = math.atan2(drop_mm, run_mm) + math.asin(radius_mm / math.hypot(run_mm, drop_mm))
        return [(x, y_mm, z) for x, z in solids.arc((0, axis_mm), radius_mm, 90, 90 - math.degrees(leaves))]

    @cached_property
    def direction(self) -> Floats:
        run = np.subtract(self.centre, self._over_saddle[-1])
        return np.asarray(run / np.linalg.norm(run), dtype=float)

    @property
    def slope_rad(self) -> float:
        return math.asin(-self.direction[2])

    @property
    def skew_rad(self) -> float:
        """In plan, towards the bridge's axis."""
        return math.atan2(-self.direction[1], self.direction[0])

    @property
    def straight_mm(self) -> float:
        return math.dist(self._over_saddle[-1], self.centre)

    @property
    def length_m(self) -> float:
        """From the saddle's centre to the anchor's."""
        return (_length(self._over_saddle) + self.straight_mm) / 1000

    def at(self, from_centre_mm: float) -> Point3:
        return as_point(np.subtract(self.centre, from_centre_mm * self.direction))

    @property
    def throat_mm(self) -> float:
        return self.core_mm + BACKSTAY["throat_mm"]

    @property
    def grips_mm(self) -> list[float]:
        rope = self.group.rope
        return [self.throat_mm + index * rope.grip_spacing_mm for index in range(rope.grips)]

    @property
    def end_mm(self) -> float:
        return self.grips_mm[-1] + BACKSTAY["tail_mm"]

    @cached_property
    def _across(self) -> Floats:
        """Square to the cable, in the plane of its loop."""
        axis = (0, 0, -1) if self.upright_axis else (0, 1, 0)
        across = np.cross(self.direction, axis)
        return np.asarray(across / np.linalg.norm(across), dtype=float)

    @property
    def wrap_rad(self) -> float:
        return wrap_rad(self.core_mm + self._half_mm, self.throat_mm)

    @cached_property
    def loop(self) -> list[Point3]:
        reach_deg = math.degrees(self.wrap_rad) / 2
        level = self.direction * (1, 1, 0) / math.hypot(*self.direction[:2])
        along = level if self.upright_axis else self.direction
        ring = solids.arc((0, 0), self.core_mm + self._half_mm, reach_deg, -reach_deg, 10)
        return [as_point(self.centre + u * along + v * self._across) for u, v in ring]

    @cached_property
    def path(self) -> list[Point3]:
        """The centre line from the saddle's crown to the cable's end, which lies beside the live part."""
        beside = -2 * self._half_mm * self._across
        tail = [as_point(self.at(distance) + beside) for distance in (self.throat_mm, self.end_mm)]
        return [*self._over_saddle, self.at(self.throat_mm), *self.loop, *tail]

    @property
    def used_m(self) -> float:
        return _length(self.path) / 1000

    def grips(self) -> list[tuple[Point3, Point3]]:
        """Each grip as a stroke across both parts of the cable."""
        reach = 4 * self._half_mm * self._across
        middles = (np.subtract(self.at(distance), reach / 4) for distance in self.grips_mm)
        return [(as_point(middle - reach), as_point(middle + reach)) for middle in middles]

    def casing(self) -> Solid:
        """The concrete round the tarred cable (SSTB §6.8.1), which fans out over the loop."""
        half_mm = BACKSTAY["casing_mm"] / 2
        square = np.cross(self.direction, self._across)
        corners = [half_mm * (u * self._across + v * square) for u in (-1, 1) for v in (-1, 1)]

        def swept(*points: Point3) -> Solid:
            return solids.hull(as_point(point + corner) for point in points for corner in corners)

        throat = self.at(self.throat_mm)
        return swept(self._over_saddle[-1], throat) + swept(
            self.at(self.throat_mm + 1), self.loop[0], self.loop[-1]
        )


def _length(points: list[Point3]) -> float:
    return float(np.linalg.norm(np.diff(points, axis=0), axis=1).sum())
