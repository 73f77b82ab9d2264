"""What there is to choose from: the river, the bands of span, and each bank's anchors and places."""

from collections.abc import Iterator
from functools import cache
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from trailbridge.core.errors import InputError
from trailbridge.core.solids import Floats
from trailbridge.standards.sstb import catalogue, choices, selection
from trailbridge.standards.sstb.cables import combinations
from trailbridge.standards.sstb.data import CABLE, GROUNDS, PLACING
from trailbridge.standards.sstb.input import SstbFile
from trailbridge.standards.sstb.placing.pairs import Band
from trailbridge.standards.sstb.placing.stands import FARTHEST_M, Shore, Stands, stands
from trailbridge.standards.sstb.selection import AnchorType
from trailbridge.standards.sstb.site import SIDES, hillward
from trailbridge.survey.reader import Survey

LONGEST_M = CABLE["longest_span_m"]
_COARSE_M = 2  # the step past the longest span, where places only tell by how much a site is too wide
_UNSURVEYED_M = 10  # saddles past the survey's end only tell whether it stops short
_NEAREST_M = 2


class Choices:
    def __init__(self, file: SstbFile, survey: Survey, stated_m: tuple[float | None, float | None]) -> None:
        self.file, self.survey, self.stated_m = file, survey, dict(zip(SIDES, stated_m, strict=True))
        deepest_m = self._deepest_m()
        self.shores = {
            side: Shore(
                side, GROUNDS[getattr(file, side).ground], survey.ground, deepest_m, file.site.flood_m
            )
            for side in SIDES
        }
        self.stands = cache(self._stands)
        self.bands = list(self._bands())

    def _deepest_m(self) -> float:
        """Of ground that a stated saddle can reach, and for choice with dry land on both sides."""
        (x_m, z_m), (left_m, right_m) = self.survey.ground.points.T, self.stated_m.values()
        from_m = (
            left_m + _NEAREST_M if left_m is not None else -np.inf if right_m is None else right_m - LONGEST_M
        )
        to_m = (
            right_m - _NEAREST_M if right_m is not None else np.inf if left_m is None else left_m + LONGEST_M
        )
        banks_m = np.minimum(np.maximum.accumulate(z_m), np.maximum.accumulate(z_m[::-1])[::-1])
        reached = (x_m > from_m) & (x_m < to_m)
        hollow = reached & (banks_m >= self.file.site.flood_m) & (z_m < banks_m)
        for able in (hollow & self._river(x_m, z_m, hollow), hollow, reached):
            if able.any():
                return float(x_m[able][np.argmin(z_m[able])])
        if left_m is not None and right_m is not None:
            return (left_m + right_m) / 2
        side = "right" if left_m is not None else "left"
        raise choices.stops_short(self.survey, side, "it has no point within a span of the stated saddle")

    def _river(self, x_m: Floats, z_m: Floats, hollow: NDArray[np.bool_]) -> NDArray[np.bool_]:
        """A gully may be deeper. The river is the largest flooded channel, between the pegs for choice."""
        wet = hollow & (z_m < self.file.site.flood_m)
        channels = np.cumsum(~wet) * wet + wet
        pegs_m = [peg.chainage_m for name in "AB" if (peg := self.survey.ground.peg(name))]
        between = wet & (x_m >= min(pegs_m)) & (x_m <= max(pegs_m)) if len(pegs_m) == 2 else wet
        areas_m2 = (self.file.site.flood_m - z_m) * np.gradient(x_m) * (between if between.any() else wet)
        return np.asarray(wet & (channels == np.argmax(np.bincount(channels, areas_m2))))

    def _bands(self) -> Iterator[Band]:
        cm = self.file.bridge.walkway_cm
        limits_m = {row.up_to_m[cm] for row in selection.rows() if cm in row.up_to_m}
        limits_m |= {min(each, LONGEST_M) for each, _ in combinations(cm)} | {CABLE["deep_sag_up_to_m"]}
        for above_m, up_to_m in pairwise([CABLE["shortest_span_m"] - 1e-6, *sorted(limits_m)]):
            yield Band(above_m, up_to_m, cm, choices.span_between(self.file, up_to_m).cables)

    def kinds(self, side: str, band: Band) -> list[AnchorType]:
        """The tables' anchor for each topography and tower that the bridge file leaves open."""
        bank, span = getattr(self.file, side), choices.span_between(self.file, band.up_to_m)
        found, refusals = [], []
        for topography in [bank.topography] if bank.topography or bank.anchor else ["slope", "flat"]:
            heights_m = choices.tower_heights_m(self.shores[side].ground.is_rock, topography or "flat")
            for tower_m in [bank.tower_height] if bank.tower_height or bank.anchor else heights_m:
                trial = bank.model_copy(update={"topography": topography, "tower_height": tower_m})
                try:
                    found.append(choices.choose_anchor(side, trial, None, span).kind)
                except InputError as error:
                    refusals.append(error)
        # A stated anchor may suit the short spans alone.
        if not found and band is self.bands[0]:
            raise refusals[-1]
        return list(dict.fromkeys(found))

    def _chainages_m(self, side: str) -> Floats:
        if (stated_m := self.stated_m[side]) is not None:
            return np.array([stated_m])
        shore, step_m, span_m = self.shores[side], PLACING["step_m"], self.file.bridge.span
        # In step with the other saddle, so that a span can be just what a row of the tables allows.
        origin_m = self.stated_m[SIDES[side == "left"]] or (span_m if span_m and side == "right" else 0.0)
        first = np.round((shore.deepest_m - origin_m) / step_m)
        fine_m = np.arange(_NEAREST_M, LONGEST_M + 30, step_m)
        distances_m = np.append(fine_m, np.arange(LONGEST_M + 30, FARTHEST_M - 100, _COARSE_M))
        found = origin_m + step_m * first + hillward(side) * distances_m
        return np.asarray(found[shore.distance_m(found) <= shore.surveyed_m + _UNSURVEYED_M])

    def _stands(self, side: str, kind: AnchorType) -> Stands:
        """An anchor's outline is the same whatever its cables."""
        anchor = catalogue.stored_anchor(kind, self.file.bridge.walkway_cm, self.bands[0].cables)
        return stands(self.shores[side], getattr(self.file, side), anchor, self._chainages_m(side))
