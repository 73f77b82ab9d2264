"""Sag, loads, the choice of cables and their check (§3.2.1, §3.2.3, §3.3.4)."""

import math
from dataclasses import dataclass, replace
from functools import cached_property

from trailbridge.core.checks import Check
from trailbridge.mechanics.cable import Parabola, reloaded
from trailbridge.standards.sstb.data import CABLE, GRAVITY_KN_PER_KG, LOAD, ROPES, Rope, library

FIXATION_ROPE = ROPES[CABLE.count("fixation_mm")]


@dataclass(frozen=True)
class CableGroup:
    role: str
    count: int
    rope: Rope

    def __str__(self) -> str:
        return f"{self.count} Ø{self.rope.diameter_mm}"


@dataclass(frozen=True)
class Combination:
    handrail: CableGroup
    walkway: CableGroup

    def __str__(self) -> str:
        return f"{self.handrail} + {self.walkway}"

    @property
    def main(self) -> tuple[CableGroup, CableGroup]:
        return self.handrail, self.walkway

    @property
    def groups(self) -> tuple[CableGroup, ...]:
        return *self.main, CableGroup("fixation", 2, FIXATION_ROPE)

    def total(self, quantity: str) -> float:
        return float(sum(group.count * getattr(group.rope, quantity) for group in self.main))

    def share(self, role: str) -> float:
        """The load on one cable of this role: cables share by area."""
        group: CableGroup = getattr(self, role)
        return group.rope.area_mm2 / self.total("area_mm2")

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
class LoadCase:
    """What the span puts on one tower."""

    name: str
    tension_kn: float
    forestay_rad: float
    wind_kn: float
    cables: Combination
    hoisting_kn: float  # the tension of the bare cables, before there is any walkway or block


@dataclass(frozen=True)
class Span:
    span_m: float
    rise_m: float  # the right saddle above the left
    walkway_cm: int
    cables: Combination
    added_kn_per_m: float = 0.0  # dead load that the handbook's tables do not allow for

    @cached_property
    def dead(self) -> Parabola:
        return Parabola(self.span_m, self.span_m / sag_ratio(self.span_m), self.rise_m)

    @cached_property
    def hoisting(self) -> Parabola:
        return replace(self.dead, sag_m=CABLE["hoisting_share"] * self.dead.sag_m)

    @cached_property
    def full(self) -> Parabola:
        return reloaded(self.dead, self.dead_kn_per_m, self.full_kn_per_m, self.stiffness_kn)

    @property
    def stiffness_kn(self) -> float:
        return CABLE["modulus_kn_per_mm2"] * self.cables.total("area_mm2")

    @property
    def dead_kn_per_m(self) -> float:
        cables_kn_per_m = self.cables.total("kg_per_m") * GRAVITY_KN_PER_KG
        return LOAD[f"walkway_{self.walkway_cm}_kn_per_m"] + cables_kn_per_m + self.added_kn_per_m

    @property
    def live_kn_per_m2(self) -> float:
        return LOAD["live_base_kn_per_m2"] + min(1, LOAD["short_span_m"] / self.span_m)

    @property
    def full_kn_per_m(self) -> float:
        return self.dead_kn_per_m + self.live_kn_per_m2 * self.walkway_cm / 100

    @property
    def max_tension_kn(self) -> float:
        return self.full.max_tension_kn(self.full_kn_per_m)

    @property
    def safety_factor(self) -> float:
        return self.cables.total("breaking_kn") / self.max_tension_kn

    def hoisting_kn(self, rope: Rope) -> float:
        """The pull on one bare cable, while it is held too high (§6.7.2)."""
        high = replace(
            self.hoisting, sag_m=max(self.hoisting.sag_m - CABLE["over_pull_m"], self.dead.sag_m / 2)
        )
        return high.max_tension_kn(rope.kg_per_m * GRAVITY_KN_PER_KG)

    def load_cases(self, side: str) -> list[LoadCase]:
        """A: dead load and full wind. B: full load and a third of the wind."""
        x_m, outwards = (0.0, -1) if side == "left" else (self.span_m, 1)
        wind_kn = LOAD["wind_kn_per_m"] * self.span_m / 2
        bare_kn = sum(group.count * self.hoisting_kn(group.rope) for group in self.cables.main)
        cases = (
            ("A", self.dead, self.dead_kn_per_m, wind_kn),
            ("B", self.full, self.full_kn_per_m, wind_kn / 3),
        )
        return [
            LoadCase(
                name,
                curve.tension_kn(load, x_m),
                math.atan(outwards * curve.slope(x_m)),
                wind,
                self.cables,
                bare_kn,
            )
            for name, curve, load, wind in cases
        ]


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


@dataclass(frozen=True)
class CutCable:
    group: CableGroup
    backstays_m: float  # both banks, with the handbook's allowance for the ends
    cutting_length_m: float
    pieces_m: tuple[float, ...] = ()  # where it is cut again on site, from left to right

    @property
    def mass_kg(self) -> float:
        return self.group.count * self.cutting_length_m * self.group.rope.kg_per_m


def cut_cable(group: CableGroup, span_m: float, to_anchors_m: float, needed_m: float) -> CutCable:
    """§3.3.4 C, rounded up to 0.1 m. Where the loops as drawn need more, they get it."""
    backstays_m = round(to_anchors_m + CABLE["end_allowance_m"], 2)
    length_m = max(CABLE["span_allowance"] * span_m + backstays_m, needed_m)
    return CutCable(group, backstays_m, math.ceil(round(length_m * 10, 6)) / 10)
