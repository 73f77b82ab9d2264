"""The cables of a suspended span: their curves, tensions and loads on the towers."""

import math
from abc import ABC, abstractmethod
from dataclasses import dataclass, replace
from functools import cached_property

from trailbridge.mechanics.cable import Parabola, reloaded
from trailbridge.standards.suspended.data import CABLE, GRAVITY_KN_PER_KG, LOAD


@dataclass(frozen=True)
class Rope:
    diameter_mm: float
    kg_per_m: float
    area_mm2: float
    breaking_kn: float
    grips: int
    grip_spacing_mm: float
    grip_kg: float


@dataclass(frozen=True)
class CableGroup:
    role: str
    count: int
    rope: Rope

    def __str__(self) -> str:
        return f"{self.count} Ø{self.rope.diameter_mm:g}"


@dataclass(frozen=True)
class CableSet:
    handrail: CableGroup
    walkway: CableGroup

    def __str__(self) -> str:
        return f"{self.handrail} + {self.walkway}"

    @property
    def main(self) -> tuple[CableGroup, CableGroup]:
        return self.handrail, self.walkway

    @property
    def groups(self) -> tuple[CableGroup, ...]:
        """With any that carry no load."""
        return self.main

    def total(self, quantity: str) -> float:
        return float(sum(group.count * getattr(group.rope, quantity) for group in self.main))

    def share(self, role: str) -> float:
        """The load on one cable of this role: cables share by area."""
        group: CableGroup = getattr(self, role)
        return group.rope.area_mm2 / self.total("area_mm2")


@dataclass(frozen=True)
class LoadCase:
    """What the span puts on one tower."""

    name: str
    tension_kn: float
    forestay_rad: float
    wind_kn: float
    cables: CableSet
    hoisting_kn: float  # the tension of the bare cables, before there is any walkway or block


@dataclass(frozen=True)
class CableSpan(ABC):
    span_m: float
    rise_m: float  # the right saddle above the left
    walkway_cm: int
    cables: CableSet

    @property
    @abstractmethod
    def sag_m(self) -> float: ...

    @property
    @abstractmethod
    def sag_rule(self) -> str: ...

    @property
    @abstractmethod
    def hoisting_share(self) -> float: ...

    @property
    @abstractmethod
    def dead_kn_per_m(self) -> float: ...

    @property
    @abstractmethod
    def wind_kn_per_m(self) -> tuple[float, float]:
        """At dead load, and at full load."""

    @cached_property
    def dead(self) -> Parabola:
        return Parabola(self.span_m, self.sag_m, self.rise_m)

    @cached_property
    def hoisting(self) -> Parabola:
        return replace(self.dead, sag_m=self.hoisting_share * self.sag_m)

    @cached_property
    def full(self) -> Parabola:
        return reloaded(self.dead, self.dead_kn_per_m, self.full_kn_per_m, self.stiffness_kn)

    @property
    def stiffness_kn(self) -> float:
        return CABLE["modulus_kn_per_mm2"] * self.cables.total("area_mm2")

    @property
    def cables_kn_per_m(self) -> float:
        return self.cables.total("kg_per_m") * GRAVITY_KN_PER_KG

    @property
    def live_kn_per_m2(self) -> float:
        return LOAD["live_base_kn_per_m2"] + min(1, LOAD["short_span_m"] / self.span_m)

    @property
    def full_kn_per_m(self) -> float:
        return self.dead_kn_per_m + self.live_kn_per_m2 * self.walkway_cm / 100

    @property
    def loads_in_words(self) -> str:
        return f"Dead {self.dead_kn_per_m:.2f} kN/m; live {self.live_kn_per_m2:.2f} kN/m²"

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
        """A is at dead load, and B at full load."""
        x_m, outwards = (0.0, -1) if side == "left" else (self.span_m, 1)
        winds_kn = [each * self.span_m / 2 for each in self.wind_kn_per_m]
        bare_kn = sum(group.count * self.hoisting_kn(group.rope) for group in self.cables.main)
        cases = (
            ("A", self.dead, self.dead_kn_per_m, winds_kn[0]),
            ("B", self.full, self.full_kn_per_m, winds_kn[1]),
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


def rounded_up_m(length_m: float) -> float:
    """A length to cut, to the next 0.1 m."""
    return math.ceil(round(length_m * 10, 6)) / 10


@dataclass(frozen=True)
class CutCable:
    group: CableGroup
    backstays_m: float  # both banks, with the handbook's allowance for the ends
    cutting_length_m: float
    pieces_m: tuple[float, ...] = ()  # where it is cut again on site, from left to right

    @property
    def mass_kg(self) -> float:
        return self.group.count * self.cutting_length_m * self.group.rope.kg_per_m
