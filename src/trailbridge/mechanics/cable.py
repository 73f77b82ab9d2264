"""A parabolic cable under a load that is uniform along the span (SSTB §3.2.3, §3.3.4)."""

import math
from collections.abc import Callable
from dataclasses import dataclass


@dataclass(frozen=True)
class Parabola:
    """x runs from the left saddle, and heights are above that saddle."""

    span_m: float
    sag_m: float
    rise_m: float = 0.0  # the right saddle above the left one

    def height_m(self, x_m: float) -> float:
        share = x_m / self.span_m
        return self.rise_m * share - 4 * self.sag_m * share * (1 - share)

    def slope(self, x_m: float) -> float:
        return (self.rise_m + 4 * self.sag_m * (2 * x_m / self.span_m - 1)) / self.span_m

    @property
    def lowest_x_m(self) -> float:
        vertex_m = self.span_m * (0.5 - self.rise_m / (8 * self.sag_m))
        return min(max(vertex_m, 0.0), self.span_m)

    @property
    def dip_m(self) -> float:
        """f min: the lowest point below the lower saddle, (4b − h)² / 16b."""
        return min(0.0, self.rise_m) - self.height_m(self.lowest_x_m)

    def length_m(self, from_m: float = 0.0, to_m: float | None = None) -> float:
        def integral(slope: float) -> float:
            return slope * math.hypot(1, slope) + math.asinh(slope)

        first, last = self.slope(from_m), self.slope(self.span_m if to_m is None else to_m)
        return (integral(last) - integral(first)) * self.span_m**2 / (16 * self.sag_m)

    def horizontal_kn(self, load_kn_per_m: float) -> float:
        return load_kn_per_m * self.span_m**2 / (8 * self.sag_m)

    def tension_kn(self, load_kn_per_m: float, x_m: float) -> float:
        return self.horizontal_kn(load_kn_per_m) * math.hypot(1, self.slope(x_m))

    def max_tension_kn(self, load_kn_per_m: float) -> float:
        return max(self.tension_kn(load_kn_per_m, x_m) for x_m in (0, self.span_m))

    def stretch_m(self, load_kn_per_m: float, stiffness_kn: float) -> float:
        """H L / EA. The true stretch is 1 % more, which would deepen the sag and ease the cable."""
        return self.horizontal_kn(load_kn_per_m) * self.length_m() / stiffness_kn


def reloaded(cable: Parabola, old_kn_per_m: float, new_kn_per_m: float, stiffness_kn: float) -> Parabola:
    """The same cable under another load: its length changes by the elastic stretch alone."""
    unstressed_m = cable.length_m() - cable.stretch_m(old_kn_per_m, stiffness_kn)
    return _with_length(
        cable, lambda each: each.length_m() - each.stretch_m(new_kn_per_m, stiffness_kn), unstressed_m
    )


def stretched(cable: Parabola, share: float) -> Parabola:
    """The same cable, longer by this share."""
    return _with_length(cable, Parabola.length_m, (1 + share) * cable.length_m())


def _with_length(cable: Parabola, measure: Callable[[Parabola], float], length_m: float) -> Parabola:
    low_m, high_m = cable.sag_m / 100, cable.span_m
    for _ in range(60):
        trial = Parabola(cable.span_m, (low_m + high_m) / 2, cable.rise_m)
        if measure(trial) > length_m:
            high_m = trial.sag_m
        else:
            low_m = trial.sag_m
    return trial


@dataclass(frozen=True)
class SaddleForces:
    """A cable over a saddle. Both stays slope down from it."""

    forestay_kn: float
    forestay_rad: float
    backstay_rad: float
    friction: float

    @property
    def backstay_kn(self) -> float:
        """Tb = Tf (1 − μ sin β) / (1 + μ sin α)."""
        front, back = math.sin(self.forestay_rad), math.sin(self.backstay_rad)
        return self.forestay_kn * (1 - self.friction * front) / (1 + self.friction * back)

    @property
    def pull_kn(self) -> float:
        """The backstay's pull on its anchor, towards the river."""
        return self.backstay_kn * math.cos(self.backstay_rad)

    @property
    def lift_kn(self) -> float:
        return self.backstay_kn * math.sin(self.backstay_rad)

    @property
    def down_kn(self) -> float:
        return self.forestay_kn * math.sin(self.forestay_rad) + self.lift_kn

    @property
    def forward_kn(self) -> float:
        """What the saddle passes to the tower, towards the river."""
        return self.forestay_kn * math.cos(self.forestay_rad) - self.pull_kn
