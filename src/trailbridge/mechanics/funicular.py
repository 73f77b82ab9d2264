"""The shape that a weightless line takes under hanging loads, and the conditions that settle it.

Its height is z = a + b·x − M(x) / H, where M is the moment of a simple beam between its ends. So heights
and slopes are linear in (a, b, 1 / H), and three conditions fix them.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from trailbridge.core.solids import Floats, Point2

_FLATTEST = 1e-4  # of the load over H
_STEEPEST = 1e3


@dataclass(frozen=True)
class Form:
    points_m: tuple[Point2, ...]  # an end, each joint, and the other end
    horizontal_kn: float

    @cached_property
    def slopes(self) -> list[float]:
        """Of each link, rising to the right."""
        return [(z1 - z0) / (x1 - x0) for (x0, z0), (x1, z1) in pairwise(self.points_m)]

    @property
    def angles_deg(self) -> list[float]:
        return [math.degrees(math.atan(each)) for each in self.slopes]

    @property
    def forces_kn(self) -> list[float]:
        return [self.horizontal_kn * math.hypot(1, each) for each in self.slopes]

    @property
    def lengths_m(self) -> list[float]:
        return [math.dist(*each) for each in pairwise(self.points_m)]

    @property
    def joints_m(self) -> tuple[Point2, ...]:
        return self.points_m[1:-1]

    @property
    def lowest_joint_m(self) -> float:
        return min(z for _, z in self.joints_m)


class Condition(NamedTuple):
    """The terms times (a, b, 1 / H) come to the value."""

    terms: Floats
    value: float


@dataclass(frozen=True)
class Hanging:
    places_m: Sequence[float]  # an end, each load, and the other end
    loads_kn: Sequence[float]

    @cached_property
    def _terms(self) -> Floats:
        x = np.array(self.places_m)
        moments = simple_moments(x[0], x[-1], x, x[1:-1]) @ np.array(self.loads_kn)
        return np.column_stack([np.ones_like(x), x, -moments])

    def height(self, point: int, height_m: float) -> Condition:
        return Condition(self._terms[point], height_m)

    def slope(self, link: int, angle_deg: float) -> Condition:
        rises = np.diff(self._terms, axis=0) / np.diff(self.places_m)[:, None]
        return Condition(rises[link], math.tan(math.radians(angle_deg)))

    @property
    def level_ends(self) -> Condition:
        return Condition(self._terms[-1] - self._terms[0], 0)

    def form(self, conditions: Sequence[Condition]) -> Form | None:
        """From three conditions, unless one follows from the others. H is negative in an arch."""
        if freedom(conditions):
            return None
        unknowns = np.linalg.solve([each.terms for each in conditions], [each.value for each in conditions])
        points = zip(self.places_m, (self._terms @ unknowns).tolist(), strict=True)
        straight = abs(unknowns[2]) * sum(self.loads_kn) < _FLATTEST / 2
        return Form(tuple(points), math.inf if straight else 1 / float(unknowns[2]))

    def solved(self, conditions: Sequence[Condition], lowest_m: float | None) -> Form | None:
        """With the lowest joint's height as one of the three, if it is given."""
        if lowest_m is None:
            return self.form(conditions)
        tried = (self.form([*conditions, self.height(n, lowest_m)]) for n in range(1, len(self.places_m) - 1))
        found = [each for each in tried if each and each.lowest_joint_m > lowest_m - 1e-6]
        return max(found, key=lambda each: 0 < each.horizontal_kn < math.inf, default=None)

    def _under(
        self, horizontal_kn: float, conditions: Sequence[Condition], lowest_m: float | None
    ) -> Form | None:
        return self.solved([*conditions, Condition(np.array([0.0, 0, 1]), 1 / horizontal_kn)], lowest_m)

    def family(self, conditions: Sequence[Condition], lowest_m: float | None) -> Iterator[Form]:
        """The forms that two conditions leave, from the flattest to the deepest."""
        pulls_kn = sum(self.loads_kn) / np.geomspace(_FLATTEST, _STEEPEST, 240)
        yield from filter(None, (self._under(float(each), conditions, lowest_m) for each in pulls_kn))

    def at_force(
        self, force_kn: float, conditions: Sequence[Condition], lowest_m: float | None
    ) -> Form | None:
        """The flattest of that family whose greatest force is this."""
        for flat, deep in pairwise(self.family(conditions, lowest_m)):
            if max(deep.forces_kn) <= force_kn < max(flat.forces_kn):
                for _ in range(40):
                    middle = self._under((flat.horizontal_kn + deep.horizontal_kn) / 2, conditions, lowest_m)
                    assert middle
                    flat, deep = (middle, deep) if max(middle.forces_kn) > force_kn else (flat, middle)
                return deep
        return None


def freedom(conditions: Sequence[Condition]) -> int:
    """How many more conditions are needed."""
    if not conditions:
        return 3
    terms = np.array([each.terms / np.linalg.norm(each.terms) for each in conditions])
    return 3 - int(np.linalg.matrix_rank(terms, tol=1e-9))


def simple_moments(start: float, end: float, sections: Floats, loads_at: Floats) -> Floats:
    """Of a simple beam, at each section (rows) from a unit load at each place (columns)."""
    near, far = np.minimum.outer(sections, loads_at), np.maximum.outer(sections, loads_at)
    return np.asarray((near - start) * (end - far) / (end - start))
