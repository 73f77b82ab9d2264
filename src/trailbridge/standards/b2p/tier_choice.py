"""The fewest tiers that give the freeboard, within the greatest level difference (§2.4)."""

import math
from collections.abc import Sequence
from itertools import product
from typing import NamedTuple

from trailbridge.mechanics.cable import Parabola
from trailbridge.standards.b2p import catalogue, kinds
from trailbridge.standards.b2p.data import CABLE
from trailbridge.standards.b2p.input import B2pFile
from trailbridge.standards.b2p.kinds import AnchorKind
from trailbridge.standards.b2p.span import design_sag_m
from trailbridge.standards.b2p.tiers import height_m
from trailbridge.standards.suspended.site import SIDES, hillward
from trailbridge.standards.suspended.siting import up
from trailbridge.survey.reader import Survey

_TOLERANCE_M = 1e-9


class Stand(NamedTuple):
    """A tower in its place."""

    side: str
    kind: AnchorKind
    chainage_m: float  # of its saddle
    ground_m: float  # at its foundation's front

    @property
    def level_m(self) -> float:
        return round(self.ground_m + height_m(self.kind.tiers), 6)

    @property
    def front_chainage_m(self) -> float:
        return self.chainage_m - hillward(self.side) * catalogue.front_m(self.kind)


def stand(file: B2pFile, survey: Survey | None, side: str, kind: AnchorKind, chainage_m: float) -> Stand:
    """On the surveyed ground, to the centimetre under it, unless the file states a level."""
    found = Stand(side, kind, chainage_m, getattr(file, side).ground_level)
    if survey and found.ground_m is None:
        return found._replace(
            ground_m=math.floor(100 * survey.ground.level_m(found.front_chainage_m) + 1e-6) / 100
        )
    return found


def span_and_rise_m(left: Stand, right: Stand) -> tuple[float, float]:
    return round(right.chainage_m - left.chainage_m, 6), round(right.level_m - left.level_m, 6)


def shortfalls_m(file: B2pFile, left: Stand, right: Stand) -> tuple[float, float]:
    """By how much the level difference is too great, and the freeboard too small."""
    span_m, rise_m = span_and_rise_m(left, right)
    lowest_m = min(left.level_m, right.level_m) - Parabola(span_m, design_sag_m(span_m), rise_m).dip_m
    over_m = (
        abs(rise_m) - span_m / CABLE["level_difference_ratio"],
        file.site.freeboard_m - lowest_m + file.site.flood_m,
    )
    return max(over_m[0] - _TOLERANCE_M, 0), max(over_m[1] - _TOLERANCE_M, 0)


def _best(file: B2pFile, lefts: Sequence[Stand], rights: Sequence[Stand]) -> tuple[Stand, Stand]:
    """If none will do, the nearest. A rule that can be kept is kept."""

    def rank(pair: tuple[Stand, Stand]) -> tuple[float, ...]:
        level_m, freeboard_m = shortfalls_m(file, *pair)
        return (
            round(level_m, 6),
            round(freeboard_m, 6),
            sum(e.kind.tiers for e in pair),
            abs(span_and_rise_m(*pair)[1]),
        )

    return min(product(lefts, rights), key=rank)


def fewest(file: B2pFile, survey: Survey | None, left_m: float, right_m: float) -> tuple[Stand, Stand]:
    lefts, rights = (
        [
            stand(file, survey, side, kind, at_m)
            for kind in kinds.on_offer(side, getattr(file, side), round(right_m - left_m, 6))
        ]
        for side, at_m in zip(SIDES, (left_m, right_m), strict=True)
    )
    return _best(file, lefts, rights)


def _unstated(file: B2pFile, left: Stand, right: Stand) -> tuple[Stand, Stand]:
    """On the same ground, if the file said nothing of tiers or anchors."""
    free, span_m = {"tiers": None, "anchor": None}, span_and_rise_m(left, right)[0]
    lefts, rights = (
        [
            each._replace(kind=kind)
            for kind in kinds.on_offer(each.side, getattr(file, each.side).model_copy(update=free), span_m)
        ]
        for each in (left, right)
    )
    return _best(file, lefts, rights)


def _shorter(file: B2pFile, left: Stand, right: Stand) -> str:
    spans_m = range(math.ceil(span_and_rise_m(left, right)[0]) - 1, CABLE.count("shortest_span_m") - 1, -1)
    trials = (
        (each, _unstated(file, left, right._replace(chainage_m=left.chainage_m + each))) for each in spans_m
    )
    span_m = next((each for each, pair in trials if not any(shortfalls_m(file, *pair))), None)
    return f", or shorten the span to {span_m} m" if span_m else ""


def mends(file: B2pFile, left: Stand, right: Stand) -> dict[str, str]:
    """For whichever of the two rules these towers break."""
    broken = dict(zip(("level-difference", "freeboard"), shortfalls_m(file, left, right), strict=True))
    if not any(broken.values()):
        return {}
    best = _unstated(file, left, right)
    level_m, freeboard_m = shortfalls_m(file, *best)
    would = " and ".join(f'{each.side}.anchor = "{each.kind.drawing}"' for each in best)
    if not level_m and not freeboard_m:
        drum = ", since a drum stands behind one tier only" * any(
            a.kind.drums and not b.kind.drums for a, b in zip((left, right), best, strict=True)
        )
        words = f"It would work with {would}{drum}: remove the stated tiers and anchors to have those."
        return {name: f"That is {up(by_m)} out. {words}" for name, by_m in broken.items() if by_m}
    lower, higher = sorted(best, key=lambda each: each.level_m)
    found = {
        "level-difference": f"The tiers cannot make it up, by {up(level_m)}. "
        f"Stand the {lower.side} tower on ground that much higher, or the {higher.side} one that much lower.",
        "freeboard": f"Three tiers cannot reach it, by {up(freeboard_m)}. "
        f"Stand both towers on ground that much higher{_shorter(file, left, right)}.",
    }
    unmendable = {"level-difference": level_m, "freeboard": freeboard_m}
    partly = f"Remove the stated tiers and anchors, to have {would}."
    return {name: found[name] if unmendable[name] else partly for name, by_m in broken.items() if by_m}
