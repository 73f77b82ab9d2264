"""The loads and ground that a type of anchor must stand."""

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass

from trailbridge.core.checks import Check
from trailbridge.core.solids import Point2
from trailbridge.standards.sstb import selection
from trailbridge.standards.sstb.anchor import Anchor
from trailbridge.standards.sstb.cables import Combination, Span, combinations, tabled_combination
from trailbridge.standards.sstb.data import BLOCK, CABLE
from trailbridge.standards.sstb.selection import AnchorType
from trailbridge.standards.suspended import stairs
from trailbridge.standards.suspended.cables import LoadCase
from trailbridge.standards.suspended.data import Ground

_REACH_MM = 30_000


@dataclass(frozen=True)
class Duty:
    case: LoadCase
    ground: Ground
    cables: Combination


def _spans_m(above_m: float, up_to_m: float, walkway_cm: int) -> list[float]:
    """Both ends of a row, and both sides of each span within it where the sag or the cables change."""
    changes = [CABLE["deep_sag_up_to_m"], *(span_m for span_m, _ in combinations(walkway_cm))]
    inner = (span_m + step for span_m in changes for step in (0, 0.01) if above_m < span_m < up_to_m)
    return [max(above_m + 0.01, CABLE["shortest_span_m"]), *inner, up_to_m]


def all_duties(kind: AnchorType, walkway_cm: int) -> list[Duty]:
    """Both load cases, at the higher saddle and at the lower; the heaviest first."""
    found = []
    for above_m, up_to_m, ground in selection.duties(kind, walkway_cm):
        for span_m in _spans_m(above_m, up_to_m, walkway_cm):
            span = Span(
                span_m,
                span_m / CABLE["level_difference_ratio"],
                walkway_cm,
                tabled_combination(span_m, walkway_cm),
            )
            found += [
                Duty(case, ground, span.cables)
                for side in ("right", "left")
                for case in span.load_cases(side)
            ]
    return sorted(found, key=lambda duty: (-duty.case.tension_kn, *_strength(duty.ground)))


def _strength(ground: Ground) -> tuple[float, float]:
    return ground.friction_deg, ground.bearing_kn_per_m2


def worst_duties(kind: AnchorType, walkway_cm: int) -> list[Duty]:
    """Each load case on the weakest ground that it meets."""
    weakest: dict[LoadCase, Duty] = {}
    for duty in all_duties(kind, walkway_cm):
        weakest.setdefault(duty.case, duty)
    return list(weakest.values())


def passes(loads: Iterable[Duty], checks: Callable[[Duty], Iterable[Check]]) -> bool:
    return all(check.status == "pass" for duty in loads for check in checks(duty))


def assumed_ground(anchor: Anchor) -> Callable[[float], float]:
    """Flat ground rises gently from the tower's front, and a hill steeply from the block's top."""
    flat = anchor.kind.family == "flat"
    x_mm, z_mm = (-anchor.tower.front_mm, anchor.tower.ground_mm) if flat else anchor.top_line[-1]
    slope = math.tan(math.radians(BLOCK["flat_hill_deg" if flat else "hill_deg"]))
    return lambda at_mm: z_mm + (at_mm - x_mm) * slope


def assumed_surface(anchor: Anchor) -> list[Point2]:
    ground_mm = assumed_ground(anchor)
    natural = [(x, ground_mm(x)) for x in (anchor.back_mm, anchor.back_mm + _REACH_MM)]
    return stairs.surcharged(natural, stairs.flight(anchor.top_line[-1], ground_mm))
