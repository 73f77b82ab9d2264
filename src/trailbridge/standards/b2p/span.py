"""Sag, loads and the cables' factor of safety (§1.1, §2.4, §2.7)."""

import math
from bisect import bisect_left
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from trailbridge.mechanics.cable import Parabola, reloaded, stretched
from trailbridge.standards.b2p.data import CABLE, LOAD
from trailbridge.standards.suspended.cables import CableSpan, LoadCase


def design_sag_m(span_m: float) -> float:
    """As the chart of §2.4 has it."""
    if span_m <= CABLE["deep_sag_up_to_m"]:
        return span_m / CABLE["deep_sag_ratio"]
    return max(CABLE["least_long_sag_m"], span_m / CABLE["shallow_sag_ratio"])


@dataclass(frozen=True)
class Span(CableSpan):
    deck_kn_per_m: float  # all that the cables carry at dead load, but themselves
    prestretched: bool = False

    @property
    def sag_m(self) -> float:
        return design_sag_m(self.span_m)

    @property
    def sag_rule(self) -> str:
        keys = ("deep_sag_ratio", "deep_sag_up_to_m", "shallow_sag_ratio", "least_long_sag_m")
        return "L / {:g} to {:g} m; then L / {:g}, but at least {:g} m".format(*(CABLE[key] for key in keys))

    @property
    def hoisting_share(self) -> float:
        return CABLE["prestretched_hoisting_share" if self.prestretched else "hoisting_share"]

    @property
    def dead_kn_per_m(self) -> float:
        return self.deck_kn_per_m + self.cables_kn_per_m

    @property
    def wind_kn_per_m(self) -> tuple[float, float]:
        """Groups II and III of §1.1.4, without their allowance of 1.25, which does nothing for stability."""
        return LOAD["wind_kn_per_m"], LOAD["wind_kn_per_m"] * LOAD["wind_with_live_share"]

    def load_cases(self, side: str) -> list[LoadCase]:
        """This wind is several times the deck's weight, so it swings the cables out and pulls on them."""
        dead, full = super().load_cases(side)
        load_kn_per_m = math.hypot(self.dead_kn_per_m, self.wind_kn_per_m[0])
        along_kn, down_kn = self.full.horizontal_kn(load_kn_per_m), self.dead_kn_per_m * self.span_m / 2
        down_kn += along_kn * self.rise_m / self.span_m * (1 if side == "right" else -1)
        return [
            replace(
                dead, tension_kn=math.hypot(along_kn, down_kn), forestay_rad=math.atan2(down_kn, along_kn)
            ),
            full,
        ]

    @property
    def own_kn_per_m(self) -> float:
        """Group I of §1.1.4."""
        return self.dead_kn_per_m + LOAD["live_kn_per_m2"] * self.walkway_cm / 100

    @property
    def look_up_kn_per_m(self) -> float:
        """What the look-up tool of §2.7 allows for: the SSTB handbook's crowd, on its steel deck."""
        decks = [LOAD[f"walkway_{width_cm}_kn_per_m"] for width_cm in (70, 106)]
        deck = float(np.interp(self.walkway_cm, (70, 106), decks))
        return deck + self.cables_kn_per_m + self.live_kn_per_m2 * self.walkway_cm / 100

    @property
    def full_kn_per_m(self) -> float:
        return max(self.own_kn_per_m, self.look_up_kn_per_m)

    @property
    def loads_in_words(self) -> str:
        return f"Dead {self.dead_kn_per_m:.2f} kN/m; full load {self.full_kn_per_m:.2f} kN/m"

    @cached_property
    def full(self) -> Parabola:
        """Rope that was stretched before may give less than the manual allows, and then pulls harder."""
        curves = [stretched(self.dead, CABLE["live_stretch"])]
        if self.prestretched:
            curves.append(reloaded(self.dead, self.dead_kn_per_m, self.full_kn_per_m, self.stiffness_kn))
        return min(curves, key=lambda each: each.sag_m)

    @property
    def strength_kn(self) -> float:
        """Ropes stretch alike, so they share by area, and the weakest for its area breaks first."""
        return min(each.rope.breaking_kn / self.cables.share(each.role) for each in self.cables.main)

    @property
    def safety_factor(self) -> float:
        return self.strength_kn / self.max_tension_kn

    @cached_property
    def least_sag_m(self) -> float:
        """To which the cables must settle, if they are to have their factor of safety."""

        def is_enough(sag_m: float) -> bool:
            loaded = stretched(replace(self.dead, sag_m=sag_m), self._live_stretch)
            return self.strength_kn >= CABLE["safety_factor"] * loaded.max_tension_kn(self.full_kn_per_m)

        sags_m: list[float] = np.arange(self.hoisting.sag_m, self.sag_m, 0.01).tolist()
        return [*sags_m, self.sag_m][bisect_left(sags_m, True, key=is_enough)]

    @property
    def _live_stretch(self) -> float:
        return self.full.length_m() / self.dead.length_m() - 1
