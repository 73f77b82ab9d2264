"""What there is to choose from: the river, the bands of span, and each bank's anchors and places."""

from collections.abc import Iterator
from functools import cache
from itertools import pairwise

import numpy as np

from trailbridge.core.errors import InputError
from trailbridge.core.solids import Floats
from trailbridge.standards.sstb import catalogue, choices, selection
from trailbridge.standards.sstb.cables import combinations
from trailbridge.standards.sstb.data import CABLE, PLACING
from trailbridge.standards.sstb.input import SstbFile
from trailbridge.standards.sstb.placing.pairs import Band
from trailbridge.standards.sstb.placing.stands import Stands, stands
from trailbridge.standards.sstb.selection import AnchorType
from trailbridge.standards.suspended.data import GROUNDS
from trailbridge.standards.suspended.shores import FARTHEST_M, NEAREST_M, Shore, deepest_m
from trailbridge.standards.suspended.site import SIDES, hillward
from trailbridge.survey.reader import Survey

LONGEST_M = CABLE["longest_span_m"]
_COARSE_M = 2  # the step past the longest span, where places only tell by how much a site is too wide
_UNSURVEYED_M = 10  # saddles past the survey's end only tell whether it stops short


class Choices:
    def __init__(self, file: SstbFile, survey: Survey, stated_m: tuple[float | None, float | None]) -> None:
        self.file, self.survey, self.stated_m = file, survey, dict(zip(SIDES, stated_m, strict=True))
        river_m = deepest_m(survey, file.site.flood_m, *stated_m)
        self.shores = {
            side: Shore(side, GROUNDS[getattr(file, side).ground], survey.ground, river_m, file.site.flood_m)
            for side in SIDES
        }
        self.stands = cache(self._stands)
        self.bands = list(self._bands())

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
        fine_m = np.arange(NEAREST_M, LONGEST_M + 30, step_m)
        distances_m = np.append(fine_m, np.arange(LONGEST_M + 30, FARTHEST_M - 100, _COARSE_M))
        found = origin_m + step_m * first + hillward(side) * distances_m
        return np.asarray(found[shore.distance_m(found) <= shore.surveyed_m + _UNSURVEYED_M])

    def _stands(self, side: str, kind: AnchorType) -> Stands:
        """An anchor's outline is the same whatever its cables."""
        anchor = catalogue.stored_anchor(kind, self.file.bridge.walkway_cm, self.bands[0].cables)
        return stands(self.shores[side], getattr(self.file, side), anchor, self._chainages_m(side))
