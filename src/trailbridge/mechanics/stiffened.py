"""A beam on its two ends, that also hangs from a funicular line. Linear, so on the safe side.

The line's shape holds its hangers' forces in fixed ratios. Their common factor is the one redundant.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from trailbridge.core.solids import Floats
from trailbridge.mechanics.funicular import simple_moments

_STRIPS = 24  # in a bay


class Envelope(NamedTuple):
    share: float  # the greatest force in any link or hanger, over its force in the form
    moment_knm: float
    shear_kn: float
    deflection_m: float  # under the crowd alone
    bearing_kn: float  # on an end
    lifting_kn: float


@dataclass(frozen=True)
class Stiffened:
    supports_m: Sequence[float]  # an end at 0, each hanger, and the other end
    hangers_kn: Sequence[float]  # in the form
    rigidity_knm2: float
    stretch_knm: float  # Σ F² L / E A of links and hangers, under the form's forces

    @cached_property
    def _edges_m(self) -> Floats:
        count = len(self.supports_m)
        return np.interp(np.linspace(0, count - 1, _STRIPS * (count - 1) + 1), range(count), self.supports_m)

    @cached_property
    def _middles_m(self) -> Floats:
        return (self._edges_m[1:] + self._edges_m[:-1]) / 2

    def _moments(self, loads_at_m: Floats) -> Floats:
        return simple_moments(0, self.supports_m[-1], self._edges_m, loads_at_m)

    def _effects(self, places_m: Floats, stretches: bool) -> tuple[Floats, Floats]:
        """From a unit load at each place: the hangers' factor, and the moment at each strip's edge."""
        lift = self._moments(np.array(self.supports_m[1:-1])) @ np.array(self.hangers_kn)
        work, free = lift * np.gradient(self._edges_m) / self.rigidity_knm2, self._moments(places_m)
        factors = work @ free / (work @ lift + self.stretch_knm * stretches)
        return factors, free - np.outer(lift, factors)

    def envelope(
        self, dead_kn_per_m: float, at_hangers_kn: Sequence[float], crowd_kn_per_m: float
    ) -> Envelope:
        """The crowd stands wherever it does most harm. The stretch from dead load is adjusted out."""
        strips_m = np.diff(self._edges_m)
        places_m = np.append(self._middles_m, self.supports_m[1:-1])
        dead_kn = np.append(dead_kn_per_m * strips_m, at_hangers_kn)
        dead_share, dead = (each @ dead_kn for each in self._effects(places_m, False))
        shares, crowd = (each * strips_m * crowd_kn_per_m for each in self._effects(self._middles_m, True))
        dead_shear, shear = np.diff(dead) / strips_m, np.diff(crowd, axis=0) / strips_m[:, None]
        # A strip's shear is that at its middle, so half of its load is added.
        half_kn = (dead_kn_per_m + crowd_kn_per_m) * strips_m.max() / 2
        ends = _range(dead_shear[[0, -1]] * [1, -1], shear[[0, -1]] * [[1], [-1]])
        sags = self._moments(self._edges_m) * np.gradient(self._edges_m) @ crowd / self.rigidity_knm2
        return Envelope(
            float(dead_share + shares.clip(0).sum()),
            float(np.abs(_range(dead, crowd)).max()),
            float(np.abs(_range(dead_shear, shear)).max() + half_kn),
            float(np.abs(_range(np.zeros(len(sags)), sags)).max()),
            float(ends.max() + half_kn),
            float(max(-ends.min(), 0)),
        )


def _range(always: Floats, by_strip: Floats) -> Floats:
    return np.array([always + by_strip.clip(0).sum(axis=1), always + by_strip.clip(None, 0).sum(axis=1)])
