"""The RCC deadman under a gravity block: the F and S series, and 2FRD (§3.2.3, §6.6.3, §6.8.2)."""

import math
from dataclasses import dataclass
from functools import cached_property

from trailbridge.core import solids
from trailbridge.core.solids import Point2
from trailbridge.standards.sstb.anchor import Anchor
from trailbridge.standards.sstb.data import BLOCK, library
from trailbridge.standards.sstb.tower import BACK_MM, PATH_MM
from trailbridge.standards.suspended.data import EARTHWORKS
from trailbridge.standards.suspended.deadman import DeadmanBlock
from trailbridge.takeoff.bar_sizes import area_mm2
from trailbridge.takeoff.bars import Bar
from trailbridge.takeoff.placed_bars import PlacedBars, spaced

DEADMAN = library("anchors").table("deadman")


@dataclass(frozen=True)
class DeadmanAnchor(Anchor, DeadmanBlock):
    deadman_bars: float
    steps_down: float = 0  # on flat ground, at the block's back

    @property
    def step_mm(self) -> Point2:
        """The going and rise of a step. The top descends to flat ground, and climbs with a hill."""
        if self.kind.family == "flat":
            return EARTHWORKS["step_going_mm"], -EARTHWORKS["step_rise_mm"]
        return BLOCK["step_going_mm"], BLOCK["step_rise_mm"]

    @cached_property
    def risers_mm(self) -> list[float]:
        """The x of each step."""
        (going_mm, rise_mm), first_mm = self.step_mm, BACK_MM + BLOCK["landing_mm"]
        if rise_mm < 0:
            return [self.back_mm - step * going_mm for step in range(int(self.steps_down), 0, -1)]
        return [first_mm + step * going_mm for step in range(int((self.back_mm - first_mm) // going_mm))]

    @cached_property
    def top_line(self) -> list[Point2]:
        line = [(BACK_MM, PATH_MM)]
        for x_mm in self.risers_mm:
            line += [(x_mm, line[-1][1]), (x_mm, line[-1][1] + self.step_mm[1])]
        return [*line, (self.back_mm, line[-1][1])]

    @property
    def soffit_line(self) -> list[Point2]:
        """Straight, under the steps' inner corners."""
        (going_mm, rise_mm), start, end = self.step_mm, self.top_line[0], self.top_line[-1]
        line = [start, end]
        if risers := self.risers_mm:
            first_mm, last_mm = risers[0] - going_mm * (rise_mm < 0), risers[-1] + going_mm * (rise_mm > 0)
            line = [start, (first_mm, start[1]), (last_mm, end[1]), end]
        return [(x, z - BLOCK["cap_mm"]) for x, z in dict.fromkeys(line)]

    @property
    def cage_mm(self) -> float:
        """The outside diameter of the rings."""
        return self.deadman_mm - 2 * DEADMAN["cage_cover_mm"]

    @property
    def bar_circle_mm(self) -> float:
        """The radius to the bars, which lie inside the rings."""
        return self.cage_mm / 2 - DEADMAN["ring_mm"] - DEADMAN["bar_mm"] / 2

    @property
    def section(self) -> tuple[float, float]:
        """Half of the circle of bars, at that half's centroid."""
        depth_mm = self.deadman_mm / 2 + 2 * self.bar_circle_mm / math.pi
        return depth_mm, self.deadman_bars / 2 * area_mm2(DEADMAN["bar_mm"])

    @cached_property
    def bars(self) -> tuple[PlacedBars, ...]:
        (x_mm, z_mm), half_mm = self.centre, self.width_mm / 2 - DEADMAN["end_cover_mm"]
        circle = solids.ring(self.centre, self.bar_circle_mm, int(self.deadman_bars))
        straight = tuple(((x, -half_mm, z), (x, half_mm, z)) for x, z in circle)
        ring = Bar(DEADMAN.count("ring_mm"), "75", (self.cage_mm, DEADMAN["ring_lap_mm"]))
        places = spaced(50 - half_mm, half_mm - 50, DEADMAN["ring_spacing_mm"])
        rings = tuple(tuple((x_mm + u, y, z_mm + v) for u, v in ring.centre_line()) for y in places)
        return (
            PlacedBars("Deadman bar", Bar(DEADMAN.count("bar_mm"), "00", (2 * half_mm,)), straight),
            PlacedBars("Deadman ring", ring, rings, f"at {places[1] - places[0]:.0f}"),
        )
