"""The walkway from landing to landing: its level, its panels, and its timber and steel."""

import math
from collections import Counter
from dataclasses import dataclass
from itertools import pairwise

from trailbridge.core.solids import Point2
from trailbridge.standards.taplejung.data import SUSPENDER, TOWER, WALKWAY, up_to
from trailbridge.standards.taplejung.walkway import (
    EYE_BOLT_SIZE_MM,
    PLANK_MM,
    PLANK_WIDTH_MM,
    STRINGER_MM,
    Strap,
    Walkway,
)
from trailbridge.takeoff.steel import Bought, Part
from trailbridge.takeoff.timber import Timber

WIRE_KG_PER_M = 0.1  # of Ø4
NAILS_KG_PER_PLANK = 0.04


def bolt(diameter_mm: float, grip_mm: float, washers: str = "washer") -> Bought:
    length_mm = up_to(grip_mm + 2 * diameter_mm, 10)
    mass_kg = 7.85e-6 * math.pi / 4 * diameter_mm**2 * (length_mm + 6 * diameter_mm)
    return Bought(f"M{diameter_mm:g}×{length_mm} bolt, lock nut, {washers}", mass_kg)


def panel_parts(walkway: Walkway) -> tuple[Part, ...]:
    parts = [
        Part(1, "Cross angle" if walkway.is_hybrid else "Cross flat", walkway.support, 1, "B", True),
        Part(
            2,
            "Clamping bolt",
            bolt(walkway.bolt_mm, walkway.clamped_mm, "wide washer"),
            len(walkway.stringers),
            "C",
            True,
        ),
    ]
    if walkway.is_hybrid:
        parts += [
            Part(3, "Upright", walkway.upright, 2, "B", True),
            Part(
                4, "Upright's bolt", bolt(walkway.bolt_mm, walkway.angle[1] + walkway.flat_mm), 2, "C", True
            ),
        ]
    return (*parts, Part(5, "Lap bolt", bolt(8, STRINGER_MM, "2 washers"), 2, "C", True))


def connector_parts(strap: Strap) -> tuple[Part, ...]:
    """Of one suspender."""
    size = EYE_BOLT_SIZE_MM
    return (
        Part(1, "Strap", strap.blank, 1, "B", True),
        Part(2, "Strap's bolt", bolt(size, 2 * SUSPENDER.value("strap_mm")[1] + 3), 1, "C", True),
        Part(
            3, "Eye bolt", Bought(f"M{size}×135 closed eye bolt, Ø25 eye, 2 nuts, washer", 0.19), 1, "C", True
        ),
    )


def own_kg_per_m(walkway: Walkway, strap: Strap, mean_drop_m: float) -> float:
    """Without the cables."""
    planks_mm2 = (
        WALKWAY["planks_in_a_panel"] * PLANK_MM * PLANK_WIDTH_MM * walkway.width_mm / WALKWAY["panel_mm"]
    )
    lapped = 1 + WALKWAY["lap_mm"] / (2 * WALKWAY["panels_in_a_stringer"] * WALKWAY["panel_mm"])
    timber_kg = (
        WALKWAY["sal_kg_per_m3"]
        * (planks_mm2 + lapped * STRINGER_MM * sum(b for _, b in walkway.stringers))
        / 1e6
    )
    rods_kg = 2 * 7.85e-3 * math.pi / 4 * SUSPENDER["rod_mm"] ** 2 * max(mean_drop_m - 0.85, 0.5)
    steel_kg = sum(part.mass_kg for part in (*panel_parts(walkway), *connector_parts(strap) * 2)) + rods_kg
    sundries_kg = 2 * WALKWAY["wires"] * WIRE_KG_PER_M + WALKWAY["planks_in_a_panel"] * NAILS_KG_PER_PLANK
    return float(timber_kg + sundries_kg + steel_kg * 1000 / WALKWAY["panel_mm"])


@dataclass(frozen=True)
class Deck:
    """x runs from the left saddle. Levels are those of the planks' top."""

    walkway: Walkway
    left_m: Point2  # the landing's edge
    right_m: Point2
    camber_m: float

    @property
    def gap_m(self) -> float:
        return self.right_m[0] - self.left_m[0]

    def level_m(self, x_m: float) -> float:
        share = (x_m - self.left_m[0]) / self.gap_m
        return (
            self.left_m[1]
            + share * (self.right_m[1] - self.left_m[1])
            + 4 * self.camber_m * share * (1 - share)
        )

    @property
    def steepest(self) -> float:
        return (abs(self.right_m[1] - self.left_m[1]) + 4 * abs(self.camber_m)) / self.gap_m

    @property
    def panels(self) -> int:
        return math.ceil(1000 * self.gap_m / WALKWAY["panel_mm"] - 1e-6)

    @property
    def panel_m(self) -> float:
        return self.gap_m / self.panels

    @property
    def supports_m(self) -> list[float]:
        return [self.left_m[0] + n * self.panel_m for n in range(1, self.panels)]

    def _along_mm(self, first: int, last: int) -> float:
        places = (self.left_m[0] + n * self.panel_m for n in range(first, last + 1))
        return 1000 * sum(math.dist(*pair) for pair in pairwise((x, self.level_m(x)) for x in places))

    @property
    def length_m(self) -> float:
        return (self._along_mm(0, self.panels) + 2 * TOWER["seat_mm"]) / 1000

    def joints(self, stringer: int) -> list[int]:
        """The cross supports over which it is lapped. No two stringers are lapped over one."""
        return list(range(stringer + 1, self.panels, WALKWAY.count("panels_in_a_stringer")))

    @property
    def planks_in_a_panel(self) -> int:
        return min(WALKWAY.count("planks_in_a_panel"), int(1000 * self.panel_m / (PLANK_WIDTH_MM + 5)))

    @property
    def planks(self) -> int:
        """With one on each seat."""
        return self.planks_in_a_panel * self.panels + 3

    @property
    def timber(self) -> list[Timber]:
        pieces: Counter[tuple[float, int]] = Counter()
        for n, (_, width_mm) in enumerate(self.walkway.stringers):
            for first, last in pairwise([0, *self.joints(n), self.panels]):
                ends_mm = sum(
                    WALKWAY["lap_mm"] / 2 if 0 < e < self.panels else TOWER["seat_mm"] for e in (first, last)
                )
                pieces[width_mm, up_to(self._along_mm(first, last) + ends_mm, 50)] += 1
        stringers = [
            Timber("Stringer", STRINGER_MM, *size, pieces[size]) for size in sorted(pieces, reverse=True)
        ]
        return [*stringers, Timber("Plank", PLANK_MM, PLANK_WIDTH_MM, self.walkway.width_mm, self.planks)]
