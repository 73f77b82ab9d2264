"""The river in a survey, and the rules of each bank for many trial places at once."""

import math
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from trailbridge.core.solids import Floats
from trailbridge.standards.suspended.abutment import Abutment
from trailbridge.standards.suspended.data import CABLE, SITING, Ground
from trailbridge.standards.suspended.site import axis_pegs, hillward
from trailbridge.standards.suspended.site_choices import stops_short
from trailbridge.survey.profile import Profile
from trailbridge.survey.reader import Survey

NEAREST_M = 2  # from a saddle to the deepest point
_LONGEST_M = CABLE["longest_span_m"]
FARTHEST_M = 600

_GRADED_M = 0.5  # fill at a tower's front runs out within this


def deepest_m(survey: Survey, flood_m: float, left_m: float | None, right_m: float | None) -> float:
    """Of ground that a stated saddle can reach, and for choice with dry land on both sides."""
    x_m, z_m = survey.ground.points.T
    from_m = (
        left_m + NEAREST_M if left_m is not None else -np.inf if right_m is None else right_m - _LONGEST_M
    )
    to_m = right_m - NEAREST_M if right_m is not None else np.inf if left_m is None else left_m + _LONGEST_M
    banks_m = np.minimum(np.maximum.accumulate(z_m), np.maximum.accumulate(z_m[::-1])[::-1])
    reached = (x_m > from_m) & (x_m < to_m)
    hollow = reached & (banks_m >= flood_m) & (z_m < banks_m)
    for able in (hollow & _river(survey, flood_m, hollow), hollow, reached):
        if able.any():
            return float(x_m[able][np.argmin(z_m[able])])
    if left_m is not None and right_m is not None:
        return (left_m + right_m) / 2
    side = "right" if left_m is not None else "left"
    raise stops_short(survey, side, "it has no point within a span of the stated saddle")


def _river(survey: Survey, flood_m: float, hollow: NDArray[np.bool_]) -> NDArray[np.bool_]:
    """A gully may be deeper. The river is the largest flooded channel, between the pegs for choice."""
    x_m, z_m = survey.ground.points.T
    wet = hollow & (z_m < flood_m)
    channels = np.cumsum(~wet) * wet + wet
    pegs_m = [peg.chainage_m for peg in axis_pegs(survey.ground).values()]
    between = wet & (x_m >= min(pegs_m)) & (x_m <= max(pegs_m)) if len(pegs_m) == 2 else wet
    areas_m2 = (flood_m - z_m) * np.gradient(x_m) * (between if between.any() else wet)
    return np.asarray(wet & (channels == np.argmax(np.bincount(channels, areas_m2))))


@dataclass(frozen=True)
class Shore:
    """One bank's ground. Distances run from the river's deepest point to the hill."""

    side: str
    ground: Ground
    profile: Profile
    deepest_m: float
    flood_m: float

    def distance_m(self, chainages_m: Floats) -> Floats:
        return hillward(self.side) * (chainages_m - self.deepest_m)

    @cached_property
    def line(self) -> tuple[Floats, Floats]:
        far_m = self.deepest_m + hillward(self.side) * FARTHEST_M
        chainages_m, levels_m = np.array(self.profile.between(self.deepest_m, far_m)).T
        return self.distance_m(chainages_m), levels_m

    @property
    def surveyed_m(self) -> float:
        return float(self.distance_m(self.profile.points[[0, -1], 0]).max())

    def level_m(self, distances_m: Floats) -> Floats:
        return np.interp(distances_m, *self.line)

    def slope_line_m(self, fronts_m: Floats) -> Floats:
        """The highest that a tower's foot may be."""
        at_m, levels_m = self.line
        steep = math.tan(math.radians(self.ground.slope_line_deg))
        lowest_m = np.minimum.accumulate(levels_m - steep * at_m)
        near, far, farther = (
            np.maximum(np.searchsorted(at_m, fronts_m - n * _GRADED_M) - 1, 0) for n in range(3)
        )
        line_m = steep * fronts_m + lowest_m[near]
        # In a dense survey any fill at all would stand over the next point.
        graded = (near > farther + 1) & (self.level_m(fronts_m) <= line_m)
        return np.where(graded, steep * fronts_m + lowest_m[far], line_m)

    def behind_edge_m(self, fronts_m: Floats) -> Floats:
        at_m, levels_m = self.line
        falls = np.diff(levels_m) > math.tan(math.radians(SITING["edge_fall_deg"])) * np.diff(at_m) + 1e-9
        edges_m = np.maximum.accumulate(np.where(falls, at_m[1:], 0))
        stretch = np.maximum(np.searchsorted(at_m, fronts_m + 1e-9) - 1, 0)
        return np.asarray(fronts_m - edges_m[stretch])

    def least_m(self, from_m: Floats, length_m: float, slope: float) -> Floats:
        """Of the ground less a line of that slope, which is 0 at `from_m`, over each stretch."""
        at_m, levels_m = self.line
        ends = np.minimum(self.level_m(from_m), self.level_m(from_m + length_m) - slope * length_m)
        bounds = np.searchsorted(at_m, np.stack([from_m, from_m + length_m], axis=1))
        inner = np.minimum.reduceat(levels_m - slope * at_m, bounds.ravel())[::2] + slope * from_m
        return np.where(bounds[:, 1] > bounds[:, 0], np.minimum(ends, inner), ends)

    def founded_m(self, anchor: Abutment, saddles_m: Floats) -> Floats:
        """The highest saddle that keeps the anchor's base and the tower's toe in the ground."""
        base = [(x_mm / 1000, z_mm / 1000) for x_mm, z_mm in anchor.base_line]
        room_m, cover_m = self.ground.working_space_mm / 1000, self.ground.embedment_m
        base[-1] = (base[-1][0] + room_m, base[-1][1])
        floors = pairwise(base[-2:] if anchor.kind.drums else base)
        limits_m = [
            self.least_m(saddles_m + x0, x1 - x0, (z1 - z0) / (x1 - x0)) - z0 for (x0, z0), (x1, z1) in floors
        ]
        toe_m = self.level_m(saddles_m + anchor.tower.toe_x_mm / 1000) - anchor.tower.foundation_mm / 1000
        return np.asarray(np.minimum(np.min(limits_m, axis=0) - cover_m, toe_m))
