"""Sag, loads, the choice of cables and their check (§3.2.1, §3.2.3, §3.3.4)."""

import math
from dataclasses import dataclass, replace

from trailbridge.core.checks import Check
from trailbridge.standards.sstb.data import CABLE, LOAD, ROPES, library
from trailbridge.standards.suspended.cables import CableGroup, CableSet, CableSpan, CutCable, rounded_up_m

FIXATION_ROPE = ROPES[CABLE.count("fixation_mm")]


@dataclass(frozen=True)
class Combination(CableSet):
    @property
    def groups(self) -> tuple[CableGroup, ...]:
        return *self.main, CableGroup("fixation", 2, FIXATION_ROPE)

    def stating(self, role: str, stated: str | None) -> "Combination":
        if stated is None:
            return self
        count, diameter_mm = map(int, stated.split("x"))
        return replace(self, **{role: CableGroup(role, count, ROPES[diameter_mm])})


def combinations(walkway_cm: int) -> list[tuple[float, Combination]]:
    """The table's rows, each with the longest span that it serves at this width."""
    return [
        (
            row["up_to_m"].get(str(walkway_cm), math.inf),
            Combination(
                *(CableGroup(role, row[role][0], ROPES[row[role][1]]) for role in ("handrail", "walkway"))
            ),
        )
        for row in library("tables").value("combinations")
    ]


def tabled_combination(span_m: float, walkway_cm: int) -> Combination:
    return next(cables for up_to_m, cables in combinations(walkway_cm) if span_m <= up_to_m)


def sag_ratio(span_m: float) -> int:
    return CABLE.count("deep_sag_ratio" if span_m <= CABLE["deep_sag_up_to_m"] else "shallow_sag_ratio")


@dataclass(frozen=True)
class Span(CableSpan):
    cables: Combination
    added_kn_per_m: float = 0.0  # dead load that the handbook's tables do not allow for

    @property
    def sag_m(self) -> float:
        return self.span_m / sag_ratio(self.span_m)

    @property
    def sag_rule(self) -> str:
        limit_m = CABLE["deep_sag_up_to_m"]
        return f"L / {sag_ratio(limit_m)} up to {limit_m:g} m; L / {sag_ratio(limit_m + 1)} above"

    @property
    def hoisting_share(self) -> float:
        return CABLE["hoisting_share"]

    @property
    def dead_kn_per_m(self) -> float:
        return LOAD[f"walkway_{self.walkway_cm}_kn_per_m"] + self.cables_kn_per_m + self.added_kn_per_m

    @property
    def wind_kn_per_m(self) -> tuple[float, float]:
        return LOAD["wind_kn_per_m"], LOAD["wind_kn_per_m"] / 3


def cable_check(span: Span) -> Check:
    """The table's own cables fall just short at a few spans: those warn, and any others fail."""
    limit = CABLE["safety_factor"]
    trials = (replace(span, cables=cables) for _, cables in combinations(span.walkway_cm))
    enough = next((trial for trial in trials if trial.safety_factor >= limit), None)
    mend = (
        f"The combination {enough.cables} gives {enough.safety_factor:.2f}; state it under [cables]."
        if enough
        else "The standard has no stronger combination; a shorter span would mend it."
    )
    tabled = span.cables == tabled_combination(min(span.span_m, CABLE["longest_span_m"]), span.walkway_cm)
    return Check(
        "cable-safety-factor",
        "Cable safety factor",
        span.safety_factor,
        "≥",
        limit,
        "",
        "§3.2.3",
        f"{span.cables.total('breaking_kn'):.0f} / {span.max_tension_kn:.1f}, "
        f"with w = {span.full_kn_per_m:.3f} kN/m and the full-load sag b = {span.full.sag_m:.3f} m",
        ("These are the handbook's cables for this span. " if tabled else "") + mend,
        "warning" if tabled else "fail",
        formula="breaking load / T max, where T max = w l² / (8 b) × √(1 + ((4 b + h) / l)²)",
    )


def cut_cable(group: CableGroup, span_m: float, to_anchors_m: float, needed_m: float) -> CutCable:
    """§3.3.4 C, rounded up to 0.1 m. Where the loops as drawn need more, they get it."""
    backstays_m = round(to_anchors_m + CABLE["end_allowance_m"], 2)
    length_m = max(CABLE["span_allowance"] * span_m + backstays_m, needed_m)
    return CutCable(group, backstays_m, rounded_up_m(length_m))
