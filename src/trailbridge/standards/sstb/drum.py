"""An upright RCC drum: on rods grouted into hard rock, or cast in a round pit in fractured rock (§6.6.4)."""

import math
from dataclasses import dataclass
from functools import cached_property

from trailbridge.core import solids
from trailbridge.core.solids import MM3_PER_M3, Point2, Solid
from trailbridge.standards.sstb.data import library
from trailbridge.takeoff.bar_sizes import area_mm2
from trailbridge.takeoff.bars import Bar
from trailbridge.takeoff.placed_bars import PlacedBars, spaced

DRUM, _RINGS = (library("anchors").table(key) for key in ("drum", "deadman"))


@dataclass(frozen=True)
class Drum:
    centres: tuple[Point2, ...]  # one drum, or two alike
    base_mm: float  # the level of the rock platform
    diameter_mm: float
    rods: int  # in each
    depth_mm: float  # of the holes or the pit
    in_pit: bool
    rod_mm = DRUM["rod_mm"]

    @property
    def head_mm(self) -> float:
        """The diameter of the head that keeps the cables from riding up."""
        return self.diameter_mm + 2 * DRUM["overhang_mm"]

    @property
    def rod_circle_mm(self) -> float:
        """The radius to the rods."""
        return self.diameter_mm / 2 - DRUM["rod_cover_mm"]

    @property
    def plug_mm2(self) -> float:
        return area_mm2(self.diameter_mm) * self.in_pit

    @property
    def neck_mm(self) -> float:
        return self.base_mm + DRUM["barrel_mm"]

    @property
    def top_mm(self) -> float:
        return self.neck_mm + DRUM["collar_mm"]

    @property
    def foot_mm(self) -> float:
        return self.base_mm - self.depth_mm

    @property
    def embedded_mm(self) -> float:
        """Of a rod, below the platform."""
        return self.depth_mm - DRUM["top_cover_mm"] * self.in_pit

    def _cylinders(self, diameter_mm: float, z_mm: Point2) -> Solid:
        return solids.union(solids.cylinder(centre, diameter_mm, z_mm) for centre in self.centres)

    @cached_property
    def pits(self) -> Solid:
        return (
            self._cylinders(self.diameter_mm, (self.foot_mm, self.base_mm))
            if self.in_pit
            else solids.union([])
        )

    @cached_property
    def solid(self) -> Solid:
        barrel = self._cylinders(
            self.diameter_mm, (self.foot_mm if self.in_pit else self.base_mm, self.neck_mm)
        )
        return barrel + self._cylinders(self.head_mm, (self.neck_mm, self.top_mm))

    @cached_property
    def bars(self) -> tuple[PlacedBars, PlacedBars]:
        foot_mm, top_mm = self.base_mm - self.embedded_mm, self.top_mm - DRUM["top_cover_mm"]
        places = (
            each for centre in self.centres for each in solids.ring(centre, self.rod_circle_mm, self.rods)
        )
        rods = tuple(((x, y, foot_mm), (x, y, top_mm)) for x, y in places)
        outside_mm = math.ceil((2 * self.rod_circle_mm + DRUM["rod_mm"] + 2 * _RINGS["ring_mm"]) / 5) * 5
        ring = Bar(_RINGS.count("ring_mm"), "75", (outside_mm, _RINGS["ring_lap_mm"]))
        levels = spaced((foot_mm if self.in_pit else self.base_mm) + 50, top_mm - 50, DRUM["ring_spacing_mm"])
        rings = tuple(
            tuple((x + u, y + v, z) for u, v in ring.centre_line()) for x, y in self.centres for z in levels
        )
        return (
            PlacedBars("Anchor rod", Bar(DRUM.count("rod_mm"), "00", (top_mm - foot_mm,)), rods),
            PlacedBars("Drum ring", ring, rings, f"at {levels[1] - levels[0]:.0f}"),
        )

    @property
    def grout_m3(self) -> float:
        """The holes are filled before the rods go in."""
        holes = 0 if self.in_pit else self.rods * len(self.centres)
        return holes * area_mm2(DRUM["hole_mm"]) * self.depth_mm / MM3_PER_M3
