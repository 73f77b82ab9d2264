"""Places the towers on a survey by the rules of §2.3 to §2.5, for the least masonry and span."""

import heapq
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import islice, product
from typing import NamedTuple

import numpy as np

from trailbridge.core.checks import Check, with_status
from trailbridge.core.errors import NoFitError
from trailbridge.core.solids import Floats
from trailbridge.mechanics.cable import Parabola
from trailbridge.standards.b2p import catalogue, kinds, tier_choice
from trailbridge.standards.b2p.catalogue import usual_cables
from trailbridge.standards.b2p.data import CABLE, SITING
from trailbridge.standards.b2p.design import B2pDesign
from trailbridge.standards.b2p.input import B2pFile
from trailbridge.standards.b2p.kinds import AnchorKind, all_kinds
from trailbridge.standards.b2p.layout import lay_out
from trailbridge.standards.b2p.span import design_sag_m
from trailbridge.standards.b2p.tier_choice import Stand
from trailbridge.standards.b2p.tiers import height_m
from trailbridge.standards.suspended.data import GROUNDS
from trailbridge.standards.suspended.shores import NEAREST_M, Shore, deepest_m
from trailbridge.standards.suspended.site import SIDES, hillward
from trailbridge.standards.suspended.siting import least_clearance
from trailbridge.survey.reader import Survey

_MOST_PROVED = 25
_MOST_TRIED = 20_000
_MISSED_M3_PER_M = 1e4  # any lawful place comes before one that misses a rule
_M3_PER_M_OF_SPAN = 0.2  # about what a metre of cables and deck costs, in masonry
_SAME_PLACE_M = 1.0


@dataclass(frozen=True, eq=False)
class Places:
    """Where one anchor is tried on one bank."""

    side: str
    kind: AnchorKind
    chainages_m: Floats
    grounds_m: Floats
    short_m: Floats  # by how much the bank's own rules are broken
    volumes_m3: Floats

    def stand(self, n: int) -> Stand:
        return Stand(self.side, self.kind, round(float(self.chainages_m[n]), 6), float(self.grounds_m[n]))


def _places(file: B2pFile, shore: Shore, kind: AnchorKind, chainages_m: Floats) -> Places:
    anchor, stated_m = catalogue.make_anchor(kind, usual_cables(kind)), getattr(file, shore.side).ground_level
    saddles_m = shore.distance_m(chainages_m)
    fronts_m, back_m = saddles_m - catalogue.front_m(kind), anchor.back_mm / 1000
    natural_m = shore.level_m(fronts_m)
    grounds_m = (
        np.floor(100 * natural_m + 1e-6) / 100 if stated_m is None else np.full_like(fronts_m, stated_m)
    )
    levels_m = grounds_m + height_m(kind.tiers)
    shortfalls_m = (
        shore.ground.edge_m - shore.behind_edge_m(fronts_m),
        np.minimum(grounds_m, natural_m) - shore.slope_line_m(fronts_m),
        10 * (shore.flood_m - natural_m),  # a tower in the river is no near miss
        grounds_m - natural_m - SITING["greatest_fill_m"],
        natural_m - grounds_m - SITING["greatest_cut_m"],
        levels_m - shore.founded_m(anchor, saddles_m),
        (saddles_m + back_m - shore.surveyed_m) / 100,
    )
    short_m = np.maximum(np.array(shortfalls_m) - 1e-9, 0).sum(axis=0)
    raised_m = np.maximum(shore.level_m(saddles_m + back_m) - levels_m - anchor.end_mm / 1000, 0)
    # The ramp is raised into the hill, which is also dug out.
    volumes_m3 = catalogue.stored_volume_m3(kind) + raised_m * back_m * anchor.block_width_mm / 1000
    return Places(shore.side, kind, chainages_m, grounds_m, short_m, volumes_m3)


class Pair(NamedTuple):
    cost: float
    short_m: float
    left: Stand
    right: Stand


def _pairs(file: B2pFile, left: Places, right: Places) -> Iterator[Pair]:
    """Cheapest first."""
    spans_m = np.round(right.chainages_m[None, :] - left.chainages_m[:, None], 6)
    able = (spans_m >= CABLE["shortest_span_m"]) & (spans_m <= CABLE["longest_span_m"])
    able &= np.abs(spans_m - file.bridge.span) < 0.005 if file.bridge.span else True
    for places in (left, right):
        steps_m, bank = (*sorted({each.up_to_m for each in all_kinds()}),), getattr(file, places.side)
        offered = [places.kind in kinds.on_offer(places.side, bank, each) for each in steps_m]
        able &= np.array([*offered, False])[np.searchsorted(steps_m, spans_m)]
    rows, columns = np.nonzero(able)
    spans_m = spans_m[able]
    levels_m = (
        left.grounds_m[rows] + height_m(left.kind.tiers),
        right.grounds_m[columns] + height_m(right.kind.tiers),
    )
    distinct_m, which = np.unique(spans_m, return_inverse=True)
    h_m, sags_m = (
        np.abs(levels_m[0] - levels_m[1]),
        np.array([design_sag_m(each) for each in distinct_m])[which],
    )
    lowest_m = np.minimum(*levels_m) - np.maximum(4 * sags_m - h_m, 0) ** 2 / (16 * sags_m)
    own_m = (
        h_m - spans_m / CABLE["level_difference_ratio"],
        file.site.flood_m + file.site.freeboard_m - lowest_m,
    )
    short_m = left.short_m[rows] + right.short_m[columns] + np.maximum(np.array(own_m) - 1e-9, 0).sum(axis=0)
    costs = left.volumes_m3[rows] + right.volumes_m3[columns] + _M3_PER_M_OF_SPAN * spans_m
    costs += _MISSED_M3_PER_M * (short_m + (short_m > 0))
    for n in np.argsort(costs, kind="stable")[:_MOST_TRIED]:
        yield Pair(float(costs[n]), float(short_m[n]), left.stand(rows[n]), right.stand(columns[n]))


def _clears(survey: Survey, left: Stand, right: Stand) -> bool:
    span_m, rise_m = tier_choice.span_and_rise_m(left, right)
    cable, ground = (
        Parabola(span_m, design_sag_m(span_m), rise_m),
        survey.ground.between(left.front_chainage_m, right.front_chainage_m),
    )
    return (
        least_clearance(cable, (left.chainage_m, left.level_m), np.array(ground))[0] >= SITING["clearance_m"]
    )


def _site_failures(design: B2pDesign) -> list[Check]:
    """A stock that is too weak fails at any longer span too, so it is no reason to move."""
    return [each for each in with_status(design.checks, "fail") if not each.id.startswith(("cable-", "reel"))]


def _search(file: B2pFile, survey: Survey, places: Sequence[Sequence[Places]]) -> B2pDesign | None:
    """The first pair that passes every check; or else the nearest miss."""
    pairs = heapq.merge(*(_pairs(file, *each) for each in product(*places)), key=lambda each: each.cost)
    first, refused, proved = None, list[Stand](), 0
    for pair in islice(pairs, _MOST_TRIED):
        first, stands = first or pair, (pair.left, pair.right)
        if pair.short_m or proved == _MOST_PROVED:
            break
        known = any(
            a[:2] == b[:2] and abs(a.chainage_m - b.chainage_m) < _SAME_PLACE_M
            for a in stands
            for b in refused
        )
        if known or not _clears(survey, *stands):
            continue
        found, proved = lay_out(file, survey, stands), proved + 1
        if not (failed := _site_failures(found)):
            return found
        refused += [each for each in stands if any(check.bank == each.side for check in failed)]
    return lay_out(file, survey, (first.left, first.right)) if first else None


def _trial_chainages_m(file: B2pFile, shore: Shore, stated_m: Mapping[str, float | None]) -> Floats:
    """In step with the other saddle, so that a span can be just 60 m."""
    if (own_m := stated_m[shore.side]) is not None:
        return np.array([own_m])
    step_m, other_m = SITING["step_m"], stated_m[SIDES[shore.side == "left"]]
    origin_m = other_m if other_m is not None else (file.bridge.span or 0.0) * (shore.side == "right")
    first_m = origin_m + step_m * round((shore.deepest_m - origin_m) / step_m)
    found = first_m + hillward(shore.side) * np.arange(NEAREST_M, CABLE["longest_span_m"], step_m)
    return np.asarray(found[shore.distance_m(found) <= shore.surveyed_m])


def placed(file: B2pFile, survey: Survey, chainages_m: tuple[float | None, float | None]) -> B2pDesign:
    """The survey's points L and R are the foundations' fronts (§2.3), and are moved only if they must be."""
    river_m, stated_m = (
        deepest_m(survey, file.site.flood_m, *chainages_m),
        dict(zip(SIDES, chainages_m, strict=True)),
    )
    shores = [
        Shore(side, GROUNDS[getattr(file, side).ground], survey.ground, river_m, file.site.flood_m)
        for side in SIDES
    ]
    pegs = {
        side: peg
        for side, name in zip(SIDES, "LR", strict=True)
        if stated_m[side] is None and (peg := survey.ground.peg(name))
    }

    def places(shore: Shore, at_pegs: bool) -> list[Places]:
        bank, peg = getattr(file, shore.side), pegs.get(shore.side) if at_pegs else None
        offered = dict.fromkeys(
            kind for each in all_kinds() for kind in kinds.on_offer(shore.side, bank, each.up_to_m)
        )
        free_m = _trial_chainages_m(file, shore, stated_m)
        return [
            _places(
                file,
                shore,
                kind,
                np.array([peg.chainage_m + hillward(shore.side) * catalogue.front_m(kind)])
                if peg
                else free_m,
            )
            for kind in offered
        ]

    remarks = []
    if pegs:
        found = _search(file, survey, [places(each, True) for each in shores])
        failed = _site_failures(found) if found else []
        if found and not failed:
            return found
        why = (
            f"{failed[0].title.lower()} fails"
            if failed
            else "the span is outside the standard, or not that stated"
        )
        remarks = [
            f"The foundations are moved from the survey's points L and R: there, the {why}. Peg them anew "
            "(§2.5)."
        ]
    return _told(_search(file, survey, [places(each, False) for each in shores]), remarks)


def _told(found: B2pDesign | None, remarks: Sequence[str]) -> B2pDesign:
    limits = f"{CABLE['shortest_span_m']:g} to {CABLE['longest_span_m']:g} m"
    if found is None:
        raise NoFitError(
            f"no span of {limits} joins the banks within the survey. Extend it, or state the saddles."
        )
    failed = _site_failures(found)
    mends = {
        each.id: f"No placement with a span of {limits} keeps every rule; this is the nearest. {each.mend}"
        for each in failed[:1]
    }
    return replace(
        found,
        placed=True,
        remarks=(*(() if failed else remarks), *found.remarks),
        mends={**found.mends, **mends},
    )
