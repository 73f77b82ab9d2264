"""The best pair of places for two anchors, with their levels: the rules that bind both banks."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from trailbridge.core.solids import Floats
from trailbridge.mechanics.cable import Parabola
from trailbridge.standards.sstb.cables import Combination, sag_ratio
from trailbridge.standards.sstb.catalogue import stored_mass_t
from trailbridge.standards.sstb.data import CABLE, LOAD, PLACING, SITING
from trailbridge.standards.sstb.placing.stands import Stands, down, up
from trailbridge.standards.suspended import siting
from trailbridge.standards.suspended.site import Saddle

# The rules in the order that they are tried. A trial that breaks a later one has come nearer.
LEVEL_DIFFERENCE, FREEBOARD, CLEARANCE, FITS = range(4)
_HAIR_M = 1e-9
_MOST_PROBES = 200
_CABLE_ENDS_M = 20  # both backstays, about
_SHORTEST_T_PER_M = 100.0  # outweighs all else that a pair costs


class Band(NamedTuple):
    """Spans that share their cables, their sag ratio and their rows of the tables."""

    above_m: float
    up_to_m: float
    walkway_cm: int
    cables: Combination

    def mass_t(self, spans_m: Floats | float) -> Floats:
        cables_kg_per_m = sum(group.count * group.rope.kg_per_m for group in self.cables.groups)
        walkway_kg = LOAD[f"walkway_{self.walkway_cm}_kg_per_m"] * spans_m
        cables_kg = cables_kg_per_m * (CABLE["span_allowance"] * spans_m + _CABLE_ENDS_M)
        return np.asarray((walkway_kg + cables_kg) / 1000)


class Group(NamedTuple):
    band: Band
    left: Stands
    right: Stands
    avoided_m: Sequence[tuple[float, float]] = ()  # pairs of chainages, with their surroundings
    shortest: bool = False  # the least pull on the anchors is wanted, and not the least cost

    @property
    def urging_t_per_m(self) -> float:
        return _SHORTEST_T_PER_M * self.shortest

    @property
    def anchors_t(self) -> float:
        return sum(stored_mass_t(each.anchor.kind, self.band.walkway_cm) for each in (self.left, self.right))

    def high_enough(self, lowest_m: float) -> "Group":
        """Without the places whose cable would hang lower than this at midspan, with any partner."""

        def kept(own: Stands, other: Stands) -> Stands:
            if not len(other.chainages_m):
                return own
            nearest_m = other.chainages_m.max() if own.shore.side == "right" else other.chainages_m.min()
            span_m = np.maximum(np.abs(own.chainages_m - nearest_m), self.band.above_m)
            most_m = self.band.up_to_m / CABLE["level_difference_ratio"]
            levels_m = np.minimum(own.highest_m, other.highest_m.max() + most_m)
            partners_m = np.minimum(other.highest_m.max(), levels_m + most_m)
            middle_m = (levels_m + partners_m) / 2 - span_m / sag_ratio(self.band.up_to_m)
            return own.only(
                (middle_m >= lowest_m - _HAIR_M)
                & (span_m <= self.band.up_to_m + 1e-6)
                & (own.lowest_m <= levels_m + _HAIR_M)
            )

        left = kept(self.left, self.right)
        right = kept(self.right, left)
        return self._replace(left=kept(left, right), right=right)


class Trial(NamedTuple):
    saddles: tuple[Saddle, Saddle]
    cost_t: float  # its mass, and what is counted for cut and fill
    stage: int
    short_m: float


@dataclass(frozen=True)
class _Pairs:
    """The last axis runs over the pairs. Levels go up from `low_m` to `high_m` as `lift` goes from 0 to 1."""

    chainages_m: Floats
    natural_m: Floats
    low_m: Floats
    high_m: Floats
    mass_t: Floats
    lift: Floats
    short_m: Floats

    def only(self, kept: NDArray[np.bool_]) -> "_Pairs":
        where = np.flatnonzero(kept)
        return self if kept.all() else _Pairs(*(each.take(where, axis=-1) for each in vars(self).values()))

    @property
    def spans_m(self) -> Floats:
        return np.asarray(self.chainages_m[1] - self.chainages_m[0])

    @property
    def levels_m(self) -> Floats:
        return np.minimum(up(self.low_m + self.lift * (self.high_m - self.low_m)), self.high_m)

    @property
    def costs_t(self) -> Floats:
        return np.asarray(
            self.mass_t + PLACING["cut_t_per_m"] * np.abs(self.levels_m - self.natural_m).sum(axis=0)
        )

    def needing(self, at_low_m: Floats, at_high_m: Floats) -> "_Pairs":
        """Lifted to meet a rule whose margins, at the low and high levels, are these."""
        lift = np.where(at_low_m < -_HAIR_M, -at_low_m / np.maximum(at_high_m - at_low_m, _HAIR_M), 0)
        short_m = np.maximum(self.short_m, -at_high_m - _HAIR_M)
        return replace(self, lift=np.clip(lift, self.lift, 1), short_m=short_m)

    def best(self) -> "_Pairs":
        """The cheapest of those that fall least short, alone."""
        least = self.only(self.short_m <= self.short_m.min())
        return least.only(np.arange(len(least.lift)) == np.argmin(least.costs_t))


def best_trial(group: Group, lowest_m: float, span_m: float | None) -> Trial | None:
    """`lowest_m` is the least level of the cable's low point. Where nothing fits, the nearest miss."""
    if not (len(group.left.chainages_m) and len(group.right.chainages_m)):
        return None
    pairs, ratio = _paired(group, span_m), sag_ratio(group.band.up_to_m)
    if not len(pairs.lift):
        return None
    if pairs.short_m.min() > 0:
        return _trial(pairs, group, LEVEL_DIFFERENCE)
    pairs = pairs.only(pairs.short_m <= 0)
    sags_m = pairs.spans_m / ratio
    # The low point is concave in the levels, so a lift found by proportion is enough.
    pairs = pairs.needing(*(_low_point_m(each, sags_m) - lowest_m for each in (pairs.low_m, pairs.high_m)))
    if pairs.short_m.min() > 0:
        return _trial(pairs, group, FREEBOARD)
    pairs = _clear_of_ground(pairs.only(pairs.short_m <= 0), group, ratio)
    return _trial(pairs, group, CLEARANCE if pairs.short_m.min() > 0 else FITS)


def _low_point_m(levels_m: Floats, sags_m: Floats) -> Floats:
    dip_m = np.maximum(4 * sags_m - np.abs(levels_m[1] - levels_m[0]), 0) ** 2 / (16 * sags_m)
    return np.asarray(np.minimum(*levels_m) - dip_m)


def _paired(group: Group, span_m: float | None) -> _Pairs:
    band, left, right, avoided_m = group[:4]
    spans_m = (right.chainages_m - left.chainages_m[:, None]).round(6)
    wanted = (spans_m > band.above_m) & (spans_m <= band.up_to_m)
    if span_m is not None:
        wanted &= np.abs(spans_m - span_m) < 1e-5
    for left_m, right_m in avoided_m:
        near = (
            np.abs(each.chainages_m - at_m) < PLACING["apart_m"] - 1e-6
            for each, at_m in ((left, left_m), (right, right_m))
        )
        wanted &= ~np.outer(*near)
    i, j = np.nonzero(wanted)
    chainages_m, natural_m, lowest_m, highest_m, extra_t = (
        np.stack([getattr(left, name)[i], getattr(right, name)[j]])
        for name in ("chainages_m", "natural_m", "lowest_m", "highest_m", "extra_t")
    )
    most_m = spans_m[i, j] / CABLE["level_difference_ratio"]
    # Raising either saddle raises the whole cable, so the highest levels allowed are the safest.
    high_m = np.minimum(highest_m, highest_m[::-1] + down(most_m))
    high_m = np.maximum(np.where(high_m < highest_m, down(high_m), high_m), lowest_m)
    short_m = np.maximum(np.abs(high_m[1] - high_m[0]) - most_m - _HAIR_M, 0)
    # From the natural levels, the higher bank is cut down before the lower is filled.
    low_m = np.clip(natural_m.round(2), lowest_m, high_m)
    low_m = np.maximum(np.minimum(low_m, low_m[::-1] + down(most_m)), lowest_m)
    low_m = np.minimum(np.maximum(low_m, low_m[::-1] - down(most_m)), high_m)
    mass_t = group.anchors_t + band.mass_t(spans_m[i, j]) + extra_t.sum(axis=0)
    mass_t += group.urging_t_per_m * spans_m[i, j]
    return _Pairs(chainages_m, natural_m, low_m, high_m, mass_t, np.zeros(len(i)), short_m)


def _clear_of_ground(pairs: _Pairs, group: Group, ratio: int) -> _Pairs:
    """Tests the best pair on all the ground, and all pairs on the point where it fails, until one stands."""
    profile, needed_m = group.left.shore.profile, SITING["clearance_m"]
    aheads_m = np.array([[group.left.anchor.tower.front_mm], [-group.right.anchor.tower.front_mm]]) / 1000
    worst_m = np.inf
    for _ in range(_MOST_PROBES):
        one = pairs.best()
        (left_m, _), span_m, fronts_m = (
            one.chainages_m[:, 0],
            one.spans_m[0],
            (one.chainages_m + aheads_m)[:, 0],
        )
        ground = np.array(profile.between(*fronts_m))
        (clear_m, chainage_m, level_m), (at_high_m, _, _) = (
            siting.least_clearance(Parabola(span_m, span_m / ratio, z1 - z0), (left_m, z0), ground)
            for (z0,), (z1,) in (one.levels_m, one.high_m)
        )
        if clear_m >= needed_m - _HAIR_M or (
            one.short_m[0] > 0 and needed_m - clear_m < one.short_m[0] + 0.005
        ):
            return one
        worst_m = min(worst_m, max(needed_m - at_high_m + 0.002, 0))
        pairs = _over(pairs, ratio, aheads_m, chainage_m, level_m + needed_m + 0.001)
        pairs = pairs.only(pairs.short_m <= max(worst_m, pairs.short_m.min()))
    return pairs


def _over(pairs: _Pairs, ratio: int, aheads_m: Floats, chainage_m: float, level_m: float) -> _Pairs:
    """Each pair that spans this point, with its cable lifted over it."""
    fronts_m, share = pairs.chainages_m + aheads_m, (chainage_m - pairs.chainages_m[0]) / pairs.spans_m
    spanned = (fronts_m[0] - 1e-6 <= chainage_m) & (chainage_m <= fronts_m[1] + 1e-6)
    floor_m = np.where(spanned, level_m + 4 * pairs.spans_m / ratio * share * (1 - share), -1e9)
    return pairs.needing(*(z[0] + share * (z[1] - z[0]) - floor_m for z in (pairs.low_m, pairs.high_m)))


def _trial(pairs: _Pairs, group: Group, stage: int) -> Trial:
    pairs = pairs.best()
    places = zip(pairs.chainages_m[:, 0].tolist(), pairs.levels_m[:, 0].tolist(), group[1:3], strict=True)
    left, right = (
        Saddle(round(x_m, 6), round(z_m, 6), each.anchor.kind.tower_m) for x_m, z_m, each in places
    )
    cost_t = float(pairs.costs_t[0] - group.urging_t_per_m * pairs.spans_m[0])
    return Trial((left, right), cost_t, stage, float(pairs.short_m[0]))
