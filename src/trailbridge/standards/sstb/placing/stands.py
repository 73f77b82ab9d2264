"""Where one anchor may stand on one bank: the bank's own rules, for every trial chainage at once."""

import math
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from trailbridge.core.solids import Floats
from trailbridge.mechanics import earth
from trailbridge.standards.sstb.anchor import Anchor
from trailbridge.standards.sstb.catalogue import stored_mass_t
from trailbridge.standards.sstb.data import SITING
from trailbridge.standards.sstb.input import Bank
from trailbridge.standards.sstb.tower import MASONRY
from trailbridge.standards.suspended.data import EARTHWORKS, STABILITY
from trailbridge.standards.suspended.shores import Shore
from trailbridge.standards.suspended.site import saddle_height_m

_WEDGE_STEP_M = 0.25
_DEEPEST_STATED_CUT_M = 10
# Neither forbids a place, but each draws a warning there. A stated topography outweighs any anchor.
_NEAR_THE_END_T = 0.5
OTHER_TOPOGRAPHY_T = 1000.0
# Of its mass: a tower that only a cut brings under the slope line must save at least this.
_CUT_UNDER_THE_LINE = 0.03
_PER_METRE_SHORT_T = 1000.0


def down(levels_m: Floats) -> Floats:
    """To the centimetre, as levels are given."""
    return np.floor(levels_m * 100 + 1e-7) / 100


def up(levels_m: Floats) -> Floats:
    return -down(-levels_m)


@dataclass(frozen=True, eq=False)
class Stands:
    """The places for one anchor. Levels are its saddle's."""

    shore: Shore
    anchor: Anchor
    chainages_m: Floats
    natural_m: Floats  # with no cut and no fill
    lowest_m: Floats
    highest_m: Floats
    short_m: Floats  # by how much the bank's own rules are broken
    overrun_m: Floats  # how far the anchor's back lies past the survey's end
    extra_t: Floats

    def only(self, kept: NDArray[np.bool_]) -> "Stands":
        arrays: dict[str, Any] = {
            name: each[kept] for name, each in vars(self).items() if isinstance(each, np.ndarray)
        }
        return replace(self, **arrays)

    def no_lower_than(self, levels_m: Floats) -> "Stands":
        lowest_m = np.maximum(self.lowest_m, up(levels_m))
        return replace(self, lowest_m=lowest_m).only(lowest_m <= self.highest_m + 1e-9)

    def thrusts_kn_per_m(self, chainages_m: Floats, levels_m: Floats) -> Floats:
        """The active earth behind the block, closely enough to tell which places bear harder on it."""
        shore, anchor, behind_m = self.shore, self.anchor, np.arange(0, earth.REACH_M, _WEDGE_STEP_M)
        ground_m = shore.level_m(shore.distance_m(chainages_m)[:, None] + anchor.back_mm / 1000 + behind_m)
        steps_m = (
            anchor.top_line[-1][1] / 1000
            - behind_m * EARTHWORKS["step_rise_mm"] / EARTHWORKS["step_going_mm"]
        )
        heights_m = np.maximum(ground_m - levels_m[:, None], steps_m) - anchor.lowest_mm / 1000
        friction_deg = shore.ground.friction_deg
        lean_deg = STABILITY["wall_friction_share"] * friction_deg
        return earth.wedge_thrusts_kn_per_m(
            heights_m, _WEDGE_STEP_M, shore.ground.kn_per_m3, friction_deg, lean_deg
        )

    def bearing_at_most(self, thrust_kn_per_m: float) -> "Stands":
        """The root of a thrust is nearly straight with the wall's height."""
        deep, shallow = (
            np.sqrt(self.thrusts_kn_per_m(self.chainages_m, each))
            for each in (self.lowest_m, self.lowest_m + 1.5)
        )
        return self.no_lower_than(
            self.lowest_m + 1.5 * (deep - math.sqrt(thrust_kn_per_m)) / np.maximum(deep - shallow, 1e-6)
        )


def stands(shore: Shore, bank: Bank, anchor: Anchor, chainages_m: Floats) -> Stands:
    saddles_m, height_m = shore.distance_m(chainages_m), saddle_height_m(anchor.kind.tower_m)
    fronts_m = saddles_m - anchor.tower.front_mm / 1000
    ground_m, line_m = shore.level_m(fronts_m), shore.slope_line_m(fronts_m)
    natural_m = ground_m + height_m
    highest_m = np.minimum(natural_m + SITING["greatest_fill_m"], line_m + height_m)
    highest_m = down(np.minimum(highest_m, shore.founded_m(anchor, saddles_m)))
    lowest_m = up(
        natural_m - (SITING["greatest_cut_m"] if bank.saddle_level is None else _DEEPEST_STATED_CUT_M)
    )
    level_m = lowest_m if bank.saddle_level is None else np.full_like(lowest_m, bank.saddle_level)
    shortfalls_m = (
        shore.ground.edge_m - shore.behind_edge_m(fronts_m),
        10 * (shore.flood_m - ground_m),  # a tower in the river is no near miss
        level_m - highest_m,
        lowest_m - level_m,
    )
    short_m = np.maximum(np.array(shortfalls_m) - 1e-9, 0).sum(axis=0)
    highest_m = np.maximum(highest_m, lowest_m) if bank.saddle_level is None else level_m
    overrun_m = saddles_m + anchor.back_mm / 1000 - shore.surveyed_m
    extra_t = np.where(overrun_m > (-1 if shore.ground.is_rock else -3), _NEAR_THE_END_T, 0.0)
    extra_t += (
        _CUT_UNDER_THE_LINE
        * stored_mass_t(anchor.kind, anchor.tower.head.walkway_cm)
        * (ground_m > line_m + 1e-9)
    )
    extra_t += _PER_METRE_SHORT_T * short_m
    found = Stands(shore, anchor, chainages_m, natural_m, level_m, highest_m, short_m, overrun_m, extra_t)
    if anchor.kind.on_rock:
        return found
    other = _on_slope(shore, saddles_m) != (anchor.kind.family == "slope")
    if bank.topography or bank.anchor:
        return replace(found, extra_t=extra_t + OTHER_TOPOGRAPHY_T * other)
    return found.only(~other)


def _on_slope(shore: Shore, saddles_m: Floats) -> NDArray[np.bool_]:
    fronts_m, reach_m = saddles_m - MASONRY["front_mm"] / 1000, SITING["block_reach_m"]
    rise_m = shore.level_m(fronts_m + reach_m) - shore.level_m(fronts_m)
    return np.degrees(np.arctan2(rise_m, reach_m)) > SITING["flat_up_to_deg"]
