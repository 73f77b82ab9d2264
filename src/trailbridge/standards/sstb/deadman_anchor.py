"""The RCC deadman under a gravity block: the F and S series, and 2FRD (§3.2.3, §6.6.3, §6.8.2)."""

import math
from dataclasses import dataclass
from functools import cached_property

from trailbridge.core import solids
from trailbridge.core.solids import Body, Material, Point2, Point3, about
from trailbridge.standards.sstb.anchor import BLOCK, HOOK, Anchor
from trailbridge.standards.sstb.backstays import Backstay
from trailbridge.standards.sstb.cables import CableGroup
from trailbridge.standards.sstb.data import EARTHWORKS, library
from trailbridge.standards.sstb.tower import BACK_MM, PATH_MM, PlacedBars, spaced
from trailbridge.takeoff.bars import Bar

DEADMAN = library("anchors").table("deadman")


@dataclass(frozen=True)
class DeadmanAnchor(Anchor):
    length_mm: float
    width_mm: float
    drop_mm: float  # the deadman's underside below the tower's
    wall_mm: float
    deadman_mm: float  # the side of its square section
    deadman_bars: float
    steps_down: float = 0  # on flat ground, at the block's back

    @property
    def block_width_mm(self) -> float:
        return self.width_mm

    @property
    def block_wall_mm(self) -> float:
        return self.wall_mm

    @property
    def base_line(self) -> list[Point2]:
        back_mm, front_mm = BACK_MM + self.length_mm, self.tower.foundation_mm
        low_mm = front_mm - self.drop_mm
        return [(BACK_MM, front_mm), (back_mm - self.deadman_mm, low_mm), (back_mm, low_mm)]

    @property
    def dip_rad(self) -> float:
        return math.atan2(self.drop_mm, self.length_mm - self.deadman_mm)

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
    def centre(self) -> Point2:
        return self.back_mm - self.deadman_mm / 2, self.lowest_mm + self.deadman_mm / 2

    @property
    def deadman_top_mm(self) -> float:
        return self.lowest_mm + self.deadman_mm

    @property
    def cage_mm(self) -> float:
        """The outside diameter of the rings."""
        return self.deadman_mm - 2 * DEADMAN["cage_cover_mm"]

    @property
    def bar_circle_mm(self) -> float:
        """The radius to the bars, which lie inside the rings."""
        return self.cage_mm / 2 - DEADMAN["ring_mm"] - DEADMAN["bar_mm"] / 2

    @cached_property
    def holder(self) -> Body:
        x_mm, z_mm = (about(centre, self.deadman_mm) for centre in self.centre)
        return Body("deadman", Material.RCC, solids.box(x_mm, about(0, self.width_mm), z_mm))

    def backstay(self, group: CableGroup, saddle: Point3) -> Backstay:
        x_mm, z_mm = self.centre
        return Backstay(group, saddle, (x_mm, saddle[1], z_mm), self.cage_mm / 2, upright_axis=False)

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

    @property
    def hook_seats(self) -> list[Point3]:
        """Between the cables, and clear of the back wall."""
        head = self.tower.head
        x_mm = min(self.centre[0], self.inside_x_mm[1] - HOOK["width_mm"] / 2 - 50)
        between_mm = round((head.walkway_y_mm + head.handrail_y_mm) / 20) * 10
        return [(x_mm, side * between_mm, self.deadman_top_mm) for side in (-1, 1)]

    @cached_property
    def at_hoisting(self) -> tuple[Body, ...]:
        """The deadman, and the walls that stand on it when the cables are hoisted."""
        z_mm = (self.deadman_top_mm, self.deadman_top_mm + BLOCK["hoisting_wall_mm"])
        over = solids.box(about(self.centre[0], self.deadman_mm), about(0, self.width_mm), z_mm)
        walls = self.block_bodies[-1]
        return self.holder, Body(walls.name, walls.material, walls.solid ^ over)
