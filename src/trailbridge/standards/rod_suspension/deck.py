"""The timber deck: two nailed beams on crossbeams, with boards, wind bracing and a handrail.

x runs from the left sill's centre, y from the axis, and z from the top of the boards.
"""

import math
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from trailbridge.core.units import KN_PER_KG, MM_PER_INCH, Units
from trailbridge.standards.rod_suspension.data import (
    LOADS,
    SIZES,
    STEEL_KG_PER_MM3,
    TIMBER,
    rounded_up,
    size_mm,
)
from trailbridge.takeoff.timber import Timber

LEAST_PLIES = 4


@dataclass(frozen=True)
class Framing:
    """The cross-section. Indexing it gives a size of the library, in its own units' stock."""

    units: Units
    width_mm: float
    plies: int
    rails: int

    def __getitem__(self, key: str) -> float:
        return size_mm(SIZES, key, self.units)

    @property
    def beam_mm(self) -> float:
        return self.plies * self["ply"]

    @property
    def inner_y_mm(self) -> float:
        return self.width_mm / 2 - self.beam_mm

    @property
    def beam_centres_mm(self) -> float:
        return self.width_mm - self.beam_mm

    @property
    def braced_mm(self) -> float:
        """Across the diagonals' ends."""
        return self.width_mm + 2 * self["diagonal_overhang"]

    @property
    def hanger_y_mm(self) -> float:
        return self.width_mm / 2 + self["hanger_outside"]

    @property
    def crossbeam_mm(self) -> float:
        return self.width_mm + 2 * self["crossbeam_overhang"]

    @property
    def beam_foot_mm(self) -> float:
        return -self["board_thickness"] - self["beam_depth"]

    @property
    def crossbeam_foot_mm(self) -> float:
        return self.beam_foot_mm - self["crossbeam_depth"]

    @property
    def post_top_mm(self) -> float:
        return self["rail_height"] + self["post_over_rail"]

    @property
    def post_bolts_mm(self) -> tuple[float, float]:
        return self.beam_foot_mm + self["post_bolt_edge"], -self["board_thickness"] - self["post_bolt_edge"]

    @property
    def rail_kg_per_m(self) -> float:
        return (
            1000
            * STEEL_KG_PER_MM3
            * math.pi
            * (self["rail_diameter"] - self["rail_wall"])
            * self["rail_wall"]
        )

    @property
    def sound_beam_mm(self) -> tuple[float, float]:
        """The width and depth that are counted on."""
        return TIMBER["jointed_share"] * self.beam_mm, self["beam_depth"] - 2 * TIMBER["erosion_mm"]

    @property
    def rigidity_knm2(self) -> float:
        width_mm, depth_mm = self.sound_beam_mm
        return TIMBER["modulus_n_per_mm2"] * width_mm * depth_mm**3 / 12 / 1e9


class Diagonal(NamedTuple):
    """It runs under both beams, with its ends cut parallel to them."""

    x_mm: float  # where it starts
    run_mm: float
    foot_mm: float  # along the edge
    way: int  # 1 if it starts on the near edge
    angle_rad: float  # to the axis


@dataclass(frozen=True)
class Deck:
    framing: Framing
    supports_mm: tuple[float, ...]

    @property
    def ends_mm(self) -> tuple[float, float]:
        return -self.framing["past_sill"], self.supports_mm[-1] + self.framing["past_sill"]

    @property
    def length_mm(self) -> float:
        return self.ends_mm[1] - self.ends_mm[0]

    @cached_property
    def joints_mm(self) -> list[list[float]]:
        """Of each ply from the outside in, with its two ends. No two plies are jointed at one place."""
        framing, (start, end), plies = self.framing, self.ends_mm, self.framing.plies
        count = math.ceil(self.length_mm * plies / (framing["plank_length"] - MM_PER_INCH))
        places = [
            start + rounded_up(self.length_mm * n / count, 1, 10, framing.units) for n in range(1, count)
        ]
        turns = [*range(0, plies, 2), *range(1, plies, 2)]
        return [[start, *places[turns.index(ply) :: plies], end] for ply in range(plies)]

    @cached_property
    def diagonals(self) -> list[Diagonal]:
        framing, found = self.framing, list[Diagonal]()
        board_mm, width_mm = framing["board_width"], framing.braced_mm
        for start, end in pairwise(self.supports_mm):
            clear_mm = end - start - framing["crossbeam_width"]
            count = max(1, math.ceil(clear_mm / (width_mm + board_mm * math.sqrt(2)) - 0.25))
            pitch_mm = clear_mm / count
            # The board's own diagonal is that of its panel.
            angle = math.atan2(width_mm, pitch_mm) + math.asin(board_mm / math.hypot(width_mm, pitch_mm))
            foot_mm, first_mm = board_mm / math.sin(angle), start + framing["crossbeam_width"] / 2
            for n in range(count):
                found.append(
                    Diagonal(first_mm + n * pitch_mm, pitch_mm - foot_mm, foot_mm, (-1) ** len(found), angle)
                )
        return found

    @cached_property
    def posts_mm(self) -> list[float]:
        """Half a space from each crossbeam, which would be in the way."""
        found = []
        for start, end in pairwise(self.supports_mm):
            count = math.ceil((end - start) / self.framing["post_spacing"] - 1e-6)
            found += [start + (n + 0.5) * (end - start) / count for n in range(count)]
        return found

    @property
    def rail_ends_mm(self) -> tuple[float, float]:
        return self.posts_mm[0] - self.framing["past_sill"], self.posts_mm[-1] + self.framing["past_sill"]

    @property
    def rail_pieces(self) -> int:
        """Of stock pipe, with every splice in a post."""
        (start, end), count = self.rail_ends_mm, 1
        while end - start > self.framing["plank_length"]:
            start = max(each for each in self.posts_mm if each <= start + self.framing["plank_length"] + 1e-6)
            count += 1
        return count

    @property
    def boards(self) -> int:
        width_mm, gap_mm = self.framing["board_width"], self.framing["board_gap"]
        return math.ceil((self.length_mm + gap_mm) / (width_mm + gap_mm))

    @cached_property
    def timber(self) -> list[Timber]:
        framing = self.framing
        board = framing["board_thickness"], framing["board_width"]
        crossbeam = framing["crossbeam_width"], framing["crossbeam_depth"], framing.crossbeam_mm
        post = framing["post_width"], framing["post_foot"], framing.post_top_mm - framing.beam_foot_mm
        return [
            *self._counted("Ply", (framing["ply"], framing["beam_depth"]), self._plies_mm()),
            Timber("Crossbeam", *crossbeam, len(self.supports_mm) - 2),
            Timber("Sill", *crossbeam, 2),
            Timber("Deck board", *board, framing.width_mm, self.boards),
            *self._counted("Diagonal", board, map(self._blank_mm, self.diagonals)),
            Timber("Post", *post, framing.rails * len(self.posts_mm)),
        ]

    def _plies_mm(self) -> Iterator[float]:
        return (end - start for ply in self.joints_mm * 2 for start, end in pairwise(ply))

    def _blank_mm(self, diagonal: Diagonal) -> float:
        length_mm = math.hypot(diagonal.run_mm, self.framing.braced_mm)
        return rounded_up(
            length_mm + diagonal.foot_mm * abs(math.cos(diagonal.angle_rad)), 1, 10, self.framing.units
        )

    def _counted(self, name: str, section: tuple[float, float], lengths_mm: Iterator[float]) -> list[Timber]:
        counts = Counter(map(self.framing.units.rounded, lengths_mm))
        return [Timber(name, *section, each, counts[each]) for each in sorted(counts, reverse=True)]

    def _kn_per_m(self, *names: str) -> float:
        volume_m3 = sum(each.volume_m3 for each in self.timber if each.name in names)
        return KN_PER_KG * TIMBER["kg_per_m3"] * volume_m3 * 1000 / self.length_mm

    @cached_property
    def rail_kn_per_m(self) -> float:
        """Of one handrail, with its posts."""
        return self._kn_per_m("Post") / self.framing.rails + KN_PER_KG * self.framing.rail_kg_per_m

    @cached_property
    def dead_kn_per_m(self) -> float:
        """Twice that of a side with a handrail: both are made alike. The sills rest on the rock."""
        timber = self._kn_per_m("Ply", "Crossbeam", "Deck board", "Diagonal")
        return timber + 2 * self.rail_kn_per_m + LOADS["fittings_kn_per_m"]
