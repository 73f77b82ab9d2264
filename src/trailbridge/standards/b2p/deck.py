"""The timber deck: its crossbeams and planks along the cable, its parts, and its weight (§1.1.2, §3.4)."""

import math
from collections import Counter
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from trailbridge.core.solids import MM3_PER_M3
from trailbridge.mechanics.cable import Parabola
from trailbridge.standards.b2p.data import FIXINGS, SUNDRIES, TIMBER
from trailbridge.standards.b2p.fixings import SUSPENDER, j_bolt
from trailbridge.standards.suspended.cables import CableSet
from trailbridge.standards.suspended.data import GRAVITY_KN_PER_KG
from trailbridge.takeoff.steel import Bought, Part, SteelDrawing

PLANK_MM, THICK_MM = map(int, TIMBER.value("plank_mm"))
ROWS = TIMBER.count("width_mm") // PLANK_MM
BAY_MM = TIMBER.count("bay_mm")
END_MM = PLANK_MM // 2  # from the deck's end to the middle of its last crossbeam


class Timber(NamedTuple):
    name: str
    width_mm: int
    thickness_mm: int
    length_mm: int
    number: int
    kg_per_m3: float

    @property
    def volume_m3(self) -> float:
        return self.number * self.width_mm * self.thickness_mm * self.length_mm / MM3_PER_M3

    @property
    def mass_kg(self) -> float:
        return self.volume_m3 * self.kg_per_m3


@dataclass(frozen=True)
class Decking:
    """What is the same in every bay."""

    cables: CableSet
    nailers: bool
    board_mm: int
    kg_per_m3: float | None = None

    @property
    def drawings(self) -> tuple[str, str, str]:
        """Plan, section and detail (§2.8)."""
        series = f"W{self.cables.walkway.count}"
        return f"{series}1", f"{series}2", f"{series}{3 if self.nailers else 4}"

    @property
    def crossbeam(self) -> Timber:
        width_mm = TIMBER.count("narrow_crossbeam_mm" if self.nailers else "wide_crossbeam_mm")
        sizes = (width_mm, TIMBER.count("crossbeam_depth_mm"), TIMBER.count("crossbeam_mm"))
        return Timber("Crossbeam", *sizes, 1, self.kg_per_m3 or TIMBER["crossbeam_kg_per_m3"])

    def board(self, name: str, length_mm: int, number: int) -> Timber:
        return Timber(
            name, PLANK_MM, THICK_MM, length_mm, number, self.kg_per_m3 or TIMBER["plank_kg_per_m3"]
        )

    @property
    def frame(self) -> list[Timber]:
        """The timber at one crossbeam."""
        return [
            self.crossbeam,
            *([self.board("Nailer", TIMBER.count("width_mm"), 1)] if self.nailers else []),
        ]

    @property
    def screws_in_a_nailer(self) -> int:
        return SUNDRIES.count("screws_in_a_nailer") * self.nailers

    def steel(self, crossbeams: int) -> SteelDrawing:
        count = self.cables.walkway.count
        parts = (
            Part(1, "J-bolt", j_bolt(self.cables.walkway.rope.diameter_mm), count, "C", remark="Painted"),
            Part(
                2,
                "Nut",
                Bought(f"M{FIXINGS['j_bolt_mm']:g} nut, washer", FIXINGS["nut_kg"]),
                count,
                "C",
                True,
            ),
            Part(51, "Suspender", SUSPENDER, 2, "R", remark="Painted; bent on site"),
        )
        return SteelDrawing(self.drawings[2], "Suspenders and J-bolts for one crossbeam", parts, crossbeams)

    @cached_property
    def kg_per_m(self) -> dict[str, float]:
        """The manual's table counts one side's suspenders, and no fence."""
        bays, steel = 1000 / BAY_MM, self.steel(1).totals_kg()
        screws = (ROWS * BAY_MM / self.board_mm + self.screws_in_a_nailer) * bays
        return {
            "Planks": self.board("", 1000, ROWS).mass_kg,
            "Crossbeams and nailers": bays * sum(each.mass_kg for each in self.frame),
            "Suspenders and J-bolts": bays * steel["A"],
            "Fence": 2 * SUNDRIES["fence_mm"] / 1000 * SUNDRIES["fence_kg_per_m2"],
            "Nails and screws": SUNDRIES["nails_kg_per_m"]
            + SUNDRIES["u_nails_kg_per_m"]
            + screws * SUNDRIES["screw_kg"],
        }

    @property
    def kn_per_m(self) -> float:
        return sum(self.kg_per_m.values()) * GRAVITY_KN_PER_KG


@dataclass(frozen=True)
class Deck:
    """Distances run along the cable, from the deck's left end."""

    decking: Decking
    length_mm: int

    @cached_property
    def crossbeams_mm(self) -> list[int]:
        """Joints fall on whole metres. A last bay that would be too short shares with the one before."""
        last_mm = self.length_mm - END_MM
        places = [END_MM, *range(BAY_MM, last_mm, BAY_MM), last_mm]
        if last_mm - places[-2] < TIMBER["shortest_bay_mm"]:
            places[-2] = round((places[-3] + last_mm) / 20) * 10
        return places

    @cached_property
    def joints_mm(self) -> list[list[int]]:
        """Of each row of planks, with its ends. Neighbours avoid each other's crossbeams."""
        bays, rows = self.decking.board_mm // BAY_MM, list[list[int]]()
        for row in range(ROWS):
            joints, beside = [0, ((row - 1) % bays + 1) * BAY_MM], rows[-1] if rows else []
            while (reach_mm := joints[-1] + self.decking.board_mm) < self.length_mm:
                able = [each for each in self.crossbeams_mm[:-1] if joints[-1] < each <= reach_mm]
                joints.append(max(able, key=lambda each: (each not in beside, each)))
            rows.append([*joints, self.length_mm])
        return rows

    @cached_property
    def planks(self) -> list[Timber]:
        lengths = Counter(end - start for row in self.joints_mm for start, end in pairwise(row))
        return [self.decking.board("Plank", *each) for each in sorted(lengths.items(), reverse=True)]

    @property
    def timber(self) -> list[Timber]:
        return [*(each._replace(number=len(self.crossbeams_mm)) for each in self.decking.frame), *self.planks]

    @property
    def screws(self) -> int:
        """One in each plank (§3.5), and those of the nailers."""
        return sum(each.number for each in self.planks) + self.decking.screws_in_a_nailer * len(
            self.crossbeams_mm
        )


def laid(decking: Decking, cable: Parabola) -> Deck:
    clear_m = TIMBER["from_saddle_mm"] / 1000
    return Deck(decking, 10 * math.floor(100 * cable.length_m(clear_m, cable.span_m - clear_m)))


def along_span_m(deck: Deck, cable: Parabola) -> list[float]:
    """The crossbeams, measured level from the left saddle."""
    x_m = np.linspace(TIMBER["from_saddle_mm"] / 1000, cable.span_m, 200)
    along_mm = [1000 * cable.length_m(x_m[0], each) for each in x_m]
    return [float(each) for each in np.interp(deck.crossbeams_mm, along_mm, x_m)]
