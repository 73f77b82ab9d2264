"""Which of the ropes in stock to use, and how much to order (§2.7)."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import product

from trailbridge.core.checks import Check
from trailbridge.core.errors import InputError
from trailbridge.standards.b2p.data import CABLE
from trailbridge.standards.b2p.input import Cables
from trailbridge.standards.b2p.ramp import Ramp
from trailbridge.standards.b2p.ropes import StockRope
from trailbridge.standards.b2p.span import Span
from trailbridge.standards.suspended import siting
from trailbridge.standards.suspended.cables import CableGroup, CableSet, CutCable, rounded_up_m
from trailbridge.takeoff import cutting
from trailbridge.takeoff.cutting import Piece

_WALKWAY_COUNTS = (2, 4)


def rope_of(group: CableGroup) -> StockRope:
    assert isinstance(group.rope, StockRope)
    return group.rope


def in_words(cables: CableSet) -> str:
    return " + ".join(f"{each.count} {rope_of(each).name}" for each in cables.main)


def cut_cable(group: CableGroup, span: Span, anchors: Sequence[Ramp]) -> CutCable:
    """By the manual's rule, rounded up to 0.1 m. Where the loops as drawn need more, they get it."""
    backstays_m = CABLE["order_ends_m"] + sum(each.distance_mm for each in anchors) / 1000
    needed_m = span.dead.length_m() + sum(each.backstays[group.role].used_m for each in anchors)
    length_m = max(CABLE["order_share"] * (span.span_m + backstays_m), needed_m + CABLE["spare_m"])
    return CutCable(group, backstays_m, rounded_up_m(length_m))


@dataclass(frozen=True)
class Option:
    """One combination of ropes."""

    span: Span
    cuts: tuple[CutCable, ...]

    @property
    def length_m(self) -> float:
        return sum(each.group.count * each.cutting_length_m for each in self.cuts)

    @property
    def mass_kg(self) -> float:
        return sum(each.mass_kg for each in self.cuts)

    @cached_property
    def reels(self) -> dict[StockRope, int | None]:
        """How many of each rope are cut into. None where a reel is shorter than one cable."""
        found: dict[StockRope, int | None] = {}
        for rope in dict.fromkeys(rope_of(each.group) for each in self.cuts):
            pieces = [
                Piece(e.group.role, round(1000 * e.cutting_length_m), e.group.count)
                for e in self.cuts
                if e.group.rope == rope
            ]
            plan = cutting.plan(rope.name, pieces, round(1000 * rope.reel_m), 0, rope.kg_per_m)
            found[rope] = None if plan.too_long else plan.bars
        return found

    @property
    def shortages(self) -> dict[StockRope, int | None]:
        return {
            rope: n
            for rope, n in self.reels.items()
            if n is None or (rope.reels is not None and n > rope.reels)
        }

    @property
    def is_strong(self) -> bool:
        return self.span.safety_factor >= CABLE["safety_factor"] - 1e-9

    @property
    def works(self) -> bool:
        return self.is_strong and not self.shortages


def _groups(role: str, stated: str | None, ropes: Sequence[StockRope]) -> list[CableGroup]:
    counts = _WALKWAY_COUNTS if role == "walkway" else (2,)
    if stated is None:
        return [CableGroup(role, count, rope) for count in counts for rope in ropes]
    count, size_mm = map(float, stated.split("x"))
    if not (found := [CableGroup(role, int(count), e) for e in ropes if abs(e.diameter_mm - size_mm) < 0.06]):
        sizes = ", ".join(dict.fromkeys(f"{each.diameter_mm:g}" for each in ropes))
        raise InputError(
            f'cables.{role} = "{stated}": cables.stock has no such rope. Its diameters are {sizes} mm.'
        )
    return found


def combinations(stated: Cables, ropes: Sequence[StockRope]) -> list[CableSet]:
    """Those in which the handrails take a share of the load that the drawings allow for."""
    pairs = product(_groups("handrail", stated.handrail, ropes), _groups("walkway", stated.walkway, ropes))
    every, (least, most) = (
        [CableSet(*pair) for pair in pairs],
        (CABLE[f"{e}_handrail_share"] for e in ("least", "greatest")),
    )
    if not (found := [each for each in every if least <= 2 * each.share("handrail") <= most + 1e-9]):
        raise InputError(
            f"cables: in {in_words(every[0])} the handrails take {2 * every[0].share('handrail'):.0%} of "
            f"the load, and the drawings allow for {least:.0%} to {most:.0%}. State ropes that are nearer "
            "in size."
        )
    return found


def ranked(options: Iterable[Option]) -> list[Option]:
    """Those that work, lightest first; then those that only lack reels; then the rest, strongest first."""

    def rank(option: Option) -> tuple[float, ...]:
        if not option.is_strong:
            return 2, -option.span.safety_factor
        return (
            bool(option.shortages),
            round(option.mass_kg, 3),
            option.span.cables.walkway.count,
            -option.span.safety_factor,
        )

    return sorted(options, key=rank)


def _longest_span_m(span: Span) -> int | None:
    """That these cables carry, at this level difference or the most that is allowed."""
    for span_m in range(math.ceil(span.span_m) - 1, CABLE.count("shortest_span_m") - 1, -1):
        rise_m = min(abs(span.rise_m), span_m / CABLE["level_difference_ratio"])
        if replace(span, span_m=span_m, rise_m=rise_m).safety_factor >= CABLE["safety_factor"]:
            return span_m
    return None


def _stronger(span: Span, is_stated: bool, others: Callable[[], Sequence[Option]]) -> str:
    limit = CABLE["safety_factor"]
    if is_stated and (best := others()[0]).works:
        return (
            f"From this stock, {in_words(best.span.cables)} gives {best.span.safety_factor:.2f}: remove "
            "cables.handrail and cables.walkway."
        )
    needed_kn, reach_m = limit * span.max_tension_kn, _longest_span_m(span)
    # A stronger rope is heavier, and carries itself too.
    each_kn = math.ceil(1.03 * needed_kn / 6 / 5) * 5
    return (
        f"{in_words(span.cables)} is the {'stated' if is_stated else 'strongest'} combination: it holds "
        f"{span.strength_kn:.0f} kN, which is {needed_kn - span.strength_kn:.0f} kN short. Six ropes that "
        "break "
        f"at {each_kn} kN would work" + (f", or a span of {reach_m} m or less." if reach_m else ".")
    )


def strength_check(span: Span, is_stated: bool, others: Callable[[], Sequence[Option]]) -> Check:
    """`others` are the ranked options of the whole stock."""
    limit = CABLE["safety_factor"]
    return Check(
        *("cable-safety-factor", "Cable safety factor", span.safety_factor, "≥", limit, "", "§2.7"),
        f"{span.strength_kn:.0f} / {span.max_tension_kn:.1f}, "
        f"with w = {span.full_kn_per_m:.3f} kN/m and the full-load sag b = {span.full.sag_m:.3f} m",
        _stronger(span, is_stated, others) if span.safety_factor < limit else "",
        formula="load at which the first rope breaks / T max; T max = w l² / (8 b) × √(1 + ((4 b + h) / l)²)",
    )


def stock_checks(option: Option) -> Iterator[Check]:
    """A cable is never joined, so each must come from one reel."""
    for n, (rope, used) in enumerate(option.reels.items(), 1):
        cuts = [each for each in option.cuts if each.group.rope == rope]
        pieces = " and ".join(f"{each.group.count} × {each.cutting_length_m:.1f} m" for each in cuts)
        longest_m = max(each.cutting_length_m for each in cuts)
        yield Check(
            *(f"reel-length-{n}", f"Reel of {rope.name}", rope.reel_m, "≥", longest_m, "m", "§2.7", pieces),
            f"The bridge needs {pieces}, each in one piece: find reels {siting.up(longest_m - rope.reel_m)} "
            "longer.",
            formula="length on a reel ≥ the longest cable",
        )
        if used and rope.reels is not None:
            yield Check(
                *(f"reels-{n}", f"Reels of {rope.name} in stock", rope.reels, "≥", used, "", "§2.7", pieces),
                f"The bridge needs {pieces}: find {used - rope.reels} more of {rope.reel_m:g} m.",
                formula="reels in stock ≥ reels that are cut into",
            )
