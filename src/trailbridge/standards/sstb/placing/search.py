"""Tries pairs of anchors from the lightest up, and proves each placement with the design's own checks."""

import heapq
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from itertools import count, product
from typing import NamedTuple

import numpy as np

from trailbridge.core.checks import Check, with_status
from trailbridge.standards.sstb import catalogue, selection
from trailbridge.standards.sstb.cables import Span
from trailbridge.standards.sstb.data import PLACING
from trailbridge.standards.sstb.deadman_anchor import DeadmanAnchor
from trailbridge.standards.sstb.design import Foundation, SstbDesign
from trailbridge.standards.sstb.layout import lay_out
from trailbridge.standards.sstb.placing.ground import Choices
from trailbridge.standards.sstb.placing.pairs import FITS, FREEBOARD, Group, Trial, best_trial
from trailbridge.standards.sstb.placing.stands import OTHER_TOPOGRAPHY_T, Stands
from trailbridge.standards.sstb.selection import AnchorType
from trailbridge.standards.suspended import deadman_checks
from trailbridge.standards.suspended.site import SIDES

WANTED = 3
_MOST_PROOFS = 150
_THRUST_MARGIN = 0.985
_HIGHEST_LIFT_M = 6.0
_NEARLY = 0.07  # of a limit: about what a shorter span and full fill can make up


class Found(NamedTuple):
    trial: Trial
    design: SstbDesign
    mass_t: float

    @property
    def kinds(self) -> list[AnchorType]:
        return [bank.anchor.kind for bank in self.design.banks]


@dataclass
class Search:
    choices: Choices
    past_the_survey: bool = False  # whether an anchor may lie beyond its end
    found: list[Found] = field(default_factory=list)
    nearest: Trial | None = None  # of those that do not fit
    _queue: list[tuple[float, int, Group, Trial | None]] = field(default_factory=list)
    _fitted: bool = False  # whether any trial has met the siting rules
    _order: Iterator[int] = field(default_factory=count)
    _queued: set[tuple[float, AnchorType, AnchorType]] = field(default_factory=set)

    def __post_init__(self) -> None:
        bands = self.choices.bands
        self._kinds = {(side, band): self.choices.kinds(side, band) for side in SIDES for band in bands}
        # A bank with no lawful place keeps the others, so that the least bad can show what is wrong.
        self.short_m = {
            side: min((float(each.short_m.min(initial=np.inf)) for each in self._all(side)), default=np.inf)
            for side in SIDES
        }

    def _all(self, side: str) -> list[Stands]:
        kinds = dict.fromkeys(kind for band in self.choices.bands for kind in self._kinds[side, band])
        return [self._surveyed(side, kind) for kind in kinds]

    def _surveyed(self, side: str, kind: AnchorType) -> Stands:
        found = self.choices.stands(side, kind)
        return found if self.past_the_survey else found.only(found.overrun_m <= 0)

    def lawful(self, side: str, kind: AnchorType) -> Stands:
        found = self._surveyed(side, kind)
        return found if self.short_m[side] else found.only(found.short_m <= 0)

    def places(self, side: str) -> list[Stands]:
        return [
            found
            for each in self._all(side)
            if len((found := self.lawful(side, each.anchor.kind)).chainages_m)
        ]

    def run(self, wanted: int = WANTED) -> "Search":
        for band in self.choices.bands:
            for left, right in product(*(self._kinds[side, band] for side in SIDES)):
                self._open(Group(band, self.lawful("left", left), self.lawful("right", right)))
        proofs = 0
        while self._queue and len(self.found) < wanted and proofs < _MOST_PROOFS:
            cost_t, _, group, trial = heapq.heappop(self._queue)
            if self.found and cost_t > self.found[0].trial.cost_t + OTHER_TOPOGRAPHY_T / 2:
                break
            if (least_t := self._as_a_variation_t(group, trial)) > cost_t:
                heapq.heappush(self._queue, (least_t, next(self._order), group, trial))
            elif trial is None:
                self._try(group)
            else:
                proofs += 1
                self._prove(group, trial)
                if any(self.short_m.values()) and not self.found:
                    break
        return self

    def _as_a_variation_t(self, group: Group, trial: Trial | None) -> float:
        """Anchors that are found already give way to other ones, unless those are much heavier."""
        kinds = [group.left.anchor.kind, group.right.anchor.kind]
        same = [each for each in self.found if each.kinds == kinds]
        return (trial or same[0].trial).cost_t * (1 + PLACING["variety_share"]) if same else 0.0

    def _open(self, group: Group) -> None:
        key = (group.band.up_to_m, group.left.anchor.kind, group.right.anchor.kind)
        if key not in self._queued:
            self._queued.add(key)
            self._push(group)

    def _push(self, group: Group) -> None:
        """At the least that it could cost."""
        band, left, right = group[:3]
        if len(left.chainages_m) and len(right.chainages_m):
            span_m = max(band.above_m, right.chainages_m.min() - left.chainages_m.max())
            if span_m <= band.up_to_m + 1e-6:
                least_t = group.anchors_t + float(
                    band.mass_t(span_m) + left.extra_t.min() + right.extra_t.min()
                )
                heapq.heappush(self._queue, (least_t, next(self._order), group, None))

    def _try(self, group: Group) -> None:
        file = self.choices.file
        lowest_m = file.site.flood_m + file.site.freeboard_m
        # Only what could fit, or come nearer than the nearest miss, is worth pairing.
        if self.past_the_survey or self._fitted or (self.nearest and self.nearest.stage > FREEBOARD):
            group = group.high_enough(lowest_m)
        elif self.nearest and self.nearest.stage == FREEBOARD:
            group = group.high_enough(lowest_m - self.nearest.short_m - 0.01)
        trial = best_trial(group, lowest_m, file.bridge.span)
        if trial and trial.stage == FITS:
            self._fitted = True
            heapq.heappush(self._queue, (trial.cost_t, next(self._order), group, trial))
        elif trial:
            self._missed(trial)

    def _missed(self, trial: Trial) -> None:
        def distance(each: Trial) -> tuple[float, ...]:
            return -each.stage, round(each.short_m, 2), each.cost_t

        self.nearest = min(filter(None, (self.nearest, trial)), key=distance)

    def _prove(self, group: Group, trial: Trial) -> None:
        design = lay_out(self.choices.file, self.choices.survey, *trial.saddles)
        for bank in design.banks:
            if not self._holds(group, bank, design.span):
                self._missed(trial)
                return
        chainages_m = (trial.saddles[0].chainage_m, trial.saddles[1].chainage_m)
        avoiding = group._replace(avoided_m=(*group.avoided_m, chainages_m))
        if not (failed := with_status(design.checks, "fail")):
            self._accept(group, trial, design)
            self._push(avoiding)
            return
        self._missed(trial)
        if failed[0].bank:
            self._push(_clear_of(group, failed[0], design))
        elif "clearance" in failed[0].id:
            self._push(avoiding)

    def _accept(self, group: Group, trial: Trial, design: SstbDesign) -> None:
        kinds = [bank.anchor.kind for bank in design.banks]
        for other in self.found:
            gaps_m = (
                abs(a.chainage_m - b.chainage_m)
                for a, b in zip(trial.saddles, other.trial.saddles, strict=True)
            )
            if kinds == other.kinds and max(gaps_m) < PLACING["apart_m"] - 1e-6:
                return
        anchors_t = sum(catalogue.stored_mass_t(kind, group.band.walkway_cm) for kind in kinds)
        self.found.append(Found(trial, design, anchors_t + float(group.band.mass_t(design.span.span_m))))

    def _holds(self, group: Group, bank: Foundation, span: Span) -> bool:
        """Whether the group's anchor serves. If not, tries it under less load, and the next of its table."""
        stands: Stands = getattr(group, bank.side)
        larger = selection.larger_types(stands.anchor.kind)
        if bank.anchor.kind not in larger and not with_status(bank.prove(span), "fail"):
            return True
        own = replace(bank, anchor=catalogue.stored_anchor(stands.anchor.kind, span.walkway_cm, span.cables))
        if (level_m := _stable_from_m(own, span)) is not None:
            thrust = stands.thrusts_kn_per_m(np.array([bank.site.saddle_chainage_m]), np.array([level_m]))
            self._push(_with(group, stands.bearing_at_most(_THRUST_MARGIN * float(thrust[0]))))
        failed = with_status(own.prove(span), "fail")
        if not group.shortest and all(-each.margin < _NEARLY * each.limit for each in failed):
            self._push(_with(group, stands.no_lower_than(stands.highest_m))._replace(shortest=True))
        if larger and not getattr(self.choices.file, bank.side).anchor:
            self._open(_with(group, self.lawful(bank.side, larger[0])))
        return False


def _with(group: Group, stands: Stands) -> Group:
    return group._replace(left=stands) if stands.shore.side == "left" else group._replace(right=stands)


def _stable_from_m(bank: Foundation, span: Span) -> float | None:
    """The saddle level that would take enough earth off a block's back, if earth is what fails it."""
    anchor, site = bank.anchor, bank.site
    if not isinstance(anchor, DeadmanAnchor) or site.ground.is_rock:
        return None

    def stable(level_m: float) -> bool:
        behind = replace(bank, site=replace(site, saddle_level_m=level_m)).works.behind
        checks = deadman_checks.stability_checks(anchor, span.load_cases(bank.side)[-1], site.ground, behind)
        return not with_status(checks, "fail")

    low_m = site.saddle_level_m
    lifts_m = (low_m + lift_m for lift_m in (0.2, 0.5, 1, 2, 3.5, _HIGHEST_LIFT_M))
    if stable(low_m) or (high_m := next(filter(stable, lifts_m), None)) is None:
        return None
    while high_m - low_m > 0.02:
        middle_m = (low_m + high_m) / 2
        low_m, high_m = (low_m, middle_m) if stable(middle_m) else (middle_m, high_m)
    return high_m


def _clear_of(group: Group, failed: Check, design: SstbDesign) -> Group:
    """Without the places round one that fails, or with them higher where a wall is too high."""
    site = (design.left if failed.bank == "left" else design.right).site
    stands: Stands = getattr(group, site.side)
    away_m = np.abs(stands.chainages_m - site.saddle_chainage_m)
    if not failed.id.endswith("wall-height"):
        return _with(group, stands.only(away_m > 0.3))
    # Further into the same hill the wall would be higher still.
    behind_m = stands.shore.level_m(
        stands.shore.distance_m(stands.chainages_m) + stands.anchor.back_mm / 1000 + 1
    )
    deep_m = behind_m[np.argmin(away_m)] - site.saddle_level_m
    return _with(group, stands.no_lower_than(behind_m - deep_m + max(-failed.margin / 2, 0.05)))
