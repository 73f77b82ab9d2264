"""An RCC deadman, low at the back of a gravity block whose base dips away from the river."""

import math
from abc import abstractmethod
from dataclasses import dataclass
from functools import cached_property

from trailbridge.core import solids
from trailbridge.core.solids import Body, Material, Point2, Point3, about
from trailbridge.standards.suspended.abutment import Abutment
from trailbridge.standards.suspended.backstays import Backstay
from trailbridge.standards.suspended.cables import CableGroup
from trailbridge.standards.suspended.data import BLOCK, HOOK


@dataclass(frozen=True)
class DeadmanBlock(Abutment):
    length_mm: float
    width_mm: float
    drop_mm: float  # the deadman's underside below the tower's
    wall_mm: float
    deadman_mm: float  # the side of its square section

    @property
    @abstractmethod
    def cage_mm(self) -> float:
        """The diameter that the cables loop round."""

    @property
    @abstractmethod
    def section(self) -> tuple[float, float]:
        """The deadman's effective depth, and its tension steel in mm²."""

    @property
    def block_width_mm(self) -> float:
        return self.width_mm

    @property
    def block_wall_mm(self) -> float:
        return self.wall_mm

    @property
    def base_line(self) -> list[Point2]:
        back_mm, front_mm = self.tower.back_mm + self.length_mm, self.tower.foundation_mm
        low_mm = front_mm - self.drop_mm
        return [(self.tower.back_mm, front_mm), (back_mm - self.deadman_mm, low_mm), (back_mm, low_mm)]

    @property
    def dip_rad(self) -> float:
        return math.atan2(self.drop_mm, self.length_mm - self.deadman_mm)

    @property
    def centre(self) -> Point2:
        return self.back_mm - self.deadman_mm / 2, self.lowest_mm + self.deadman_mm / 2

    @property
    def deadman_top_mm(self) -> float:
        return self.lowest_mm + self.deadman_mm

    @cached_property
    def holder(self) -> Body:
        x_mm, z_mm = (about(centre, self.deadman_mm) for centre in self.centre)
        return Body("deadman", Material.RCC, solids.box(x_mm, about(0, self.width_mm), z_mm))

    def backstay(self, group: CableGroup, saddle: Point3) -> Backstay:
        x_mm, z_mm = self.centre
        return Backstay(
            group, self.tower.head, saddle, (x_mm, saddle[1], z_mm), self.cage_mm / 2, upright_axis=False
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
