"""The drum anchors: the cables loop round an inner drum, and an outer one is then cast round them (§3.2)."""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from trailbridge.core import solids
from trailbridge.core.solids import Body, Material, Point2, Point3, Solid
from trailbridge.standards.b2p.data import DRUM, TIERS, library
from trailbridge.standards.b2p.ramp import Ramp
from trailbridge.standards.suspended.backstays import Backstay
from trailbridge.standards.suspended.cables import CableGroup
from trailbridge.standards.suspended.data import BACKSTAY, BLOCK
from trailbridge.takeoff.bar_sizes import area_mm2
from trailbridge.takeoff.bars import Bar
from trailbridge.takeoff.placed_bars import PlacedBars, spaced


@dataclass(frozen=True)
class RockDrum:
    """Both drums stand on one plug, which is cast in a round pit. Half of the rods are in each."""

    size: str
    x_mm: float
    base_mm: float  # the level of the rock platform
    depth_mm: float  # of the pit
    in_pit = True
    rod_mm = DRUM["rod_mm"]

    @cached_property
    def _row(self) -> dict[str, Any]:
        return dict(next(row for row in library("anchors").value("drums") if row["name"] == self.size))

    @property
    def centres(self) -> list[Point2]:
        return [(self.x_mm, 0.0)]

    @property
    def rods(self) -> int:
        return int(self._row["rods"])

    @cached_property
    def rings(self) -> list[Bar]:
        """Inner and outer. Each laps by what its published length leaves."""
        size_mm = DRUM.count("ring_mm")
        return [
            Bar(size_mm, "75", (across_mm, math.floor(cut_mm - math.pi * (across_mm - size_mm))))
            for across_mm, cut_mm in (self._row["inner"], self._row["outer"])
        ]

    @property
    def inner_mm(self) -> float:
        return self.rings[0].legs_mm[0] + 2 * DRUM["cover_mm"]

    @property
    def diameter_mm(self) -> float:
        return self.rings[1].legs_mm[0] + 2 * DRUM["cover_mm"]

    @property
    def plug_mm2(self) -> float:
        """The outer drum stands on a joint, so only its rods count."""
        return area_mm2(self.inner_mm)

    @property
    def circles_mm(self) -> list[float]:
        """The radii to the rods."""
        return [(ring.legs_mm[0] - self.rod_mm) / 2 - ring.diameter_mm for ring in self.rings]

    @property
    def rod_circle_mm(self) -> float:
        """One circle of this radius would load its rearmost rod as the two do."""
        inner_mm, outer_mm = self.circles_mm
        return (inner_mm**2 + outer_mm**2) / 2 / outer_mm

    @property
    def top_mm(self) -> float:
        return self.base_mm + DRUM["height_mm"]

    @property
    def foot_mm(self) -> float:
        return self.base_mm - self.depth_mm

    @property
    def embedded_mm(self) -> float:
        return self.depth_mm - DRUM["cover_mm"]

    @property
    def rod_length_mm(self) -> float:
        return self.top_mm - self.foot_mm - 2 * DRUM["cover_mm"]

    def cylinder(self, diameter_mm: float, z_mm: Point2) -> Solid:
        return solids.cylinder(self.centres[0], diameter_mm, z_mm)

    def _clear_of_the_loops(self, radius_mm: float, count: int) -> list[Point2]:
        """A ring of rods, with one on the axis or none: whichever is further from a loop's legs."""
        core_mm = self.inner_mm / 2
        touches = math.acos(core_mm / (core_mm + BACKSTAY["throat_mm"]))
        crosses = touches - math.acos(core_mm / self.circles_mm[1])
        leg = (self.x_mm - self.circles_mm[1] * math.cos(crosses), self.circles_mm[1] * math.sin(crosses))
        twice = solids.ring(self.centres[0], radius_mm, 2 * count)
        return max(twice[::2], twice[1::2], key=lambda ring: min(math.dist(leg, each) for each in ring))

    @cached_property
    def bars(self) -> tuple[PlacedBars, ...]:
        z_mm, half = (self.base_mm - self.embedded_mm, self.top_mm - DRUM["cover_mm"]), self.rods // 2
        places = [each for radius in self.circles_mm for each in self._clear_of_the_loops(radius, half)]
        rods = tuple(tuple((x, y, z) for z in z_mm) for x, y in places)
        count = max(DRUM.count("rings"), len(spaced(z_mm[0] + 50, z_mm[1] - 50, DRUM["ring_spacing_mm"])))
        levels = np.linspace(z_mm[0] + 50, z_mm[1] - 50, count).tolist()
        rings = (
            PlacedBars(
                name,
                ring,
                tuple(tuple((self.x_mm + u, v, z) for u, v in ring.centre_line()) for z in levels),
                f"at {levels[1] - levels[0]:.0f}",
            )
            for name, ring in zip(("Inner ring", "Outer ring"), self.rings, strict=True)
        )
        return PlacedBars("Anchor rod", Bar(DRUM.count("rod_mm"), "00", (self.rod_length_mm,)), rods), *rings


@dataclass(frozen=True)
class DrumAnchor(Ramp):
    axis_mm: float  # the drum's, from the saddle
    depth_mm: float

    @cached_property
    def drum(self) -> RockDrum:
        return RockDrum(self.kind.size, self.axis_mm, self.tower.foundation_mm, self.depth_mm)

    @property
    def distance_mm(self) -> float:
        return self.axis_mm

    @property
    def drum_circles(self) -> list[tuple[Point2, float]]:
        return [(self.drum.centres[0], self.drum.diameter_mm)]

    @property
    def block_wall_mm(self) -> float:
        return BLOCK["least_wall_mm"]

    @property
    def block_width_mm(self) -> float:
        return max(TIERS["least_width_mm"], self.drum.diameter_mm + 2 * self.block_wall_mm)

    @property
    def base_line(self) -> list[Point2]:
        back_mm = self.axis_mm + self.drum.diameter_mm / 2 + self.block_wall_mm
        return [(self.tower.back_mm, self.drum.base_mm), (back_mm, self.drum.base_mm)]

    @cached_property
    def holder(self) -> Body:
        drum = self.drum
        return Body("drum", Material.RCC, drum.cylinder(drum.diameter_mm, (drum.foot_mm, drum.top_mm)))

    @cached_property
    def pits(self) -> Solid:
        return self.drum.cylinder(self.drum.diameter_mm, (self.drum.foot_mm, self.drum.base_mm))

    def backstay(self, group: CableGroup, saddle: Point3) -> Backstay:
        centre = (self.axis_mm, 0.0, self.drum.base_mm + DRUM[f"{group.role}_cable_mm"])
        return Backstay(group, self.tower.head, saddle, centre, self.drum.inner_mm / 2, upright_axis=True)

    @property
    def bars(self) -> tuple[PlacedBars, ...]:
        return self.drum.bars

    @property
    def hook_seats(self) -> list[Point3]:
        return [(self.axis_mm, side * self.drum.inner_mm / 5, self.drum.top_mm) for side in (-1, 1)]
