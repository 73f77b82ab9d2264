"""What every anchor offers to the checks, the quantities and the sheets."""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from functools import cached_property
from typing import Protocol

import numpy as np

from trailbridge.core import solids
from trailbridge.core.solids import Body, Material, Point2, Point3, Solid, about
from trailbridge.standards.suspended.backstays import Backstay
from trailbridge.standards.suspended.cables import CableGroup, CableSet
from trailbridge.standards.suspended.data import BLOCK, HANDRAIL_MM, HOOK
from trailbridge.standards.suspended.tower import Pier
from trailbridge.takeoff.bars import Bar
from trailbridge.takeoff.placed_bars import PlacedBars


class Kind(Protocol):
    @property
    def block(self) -> str: ...

    @property
    def drawing(self) -> str: ...

    @property
    def title(self) -> str: ...

    @property
    def tower_m(self) -> float: ...

    @property
    def drums(self) -> int: ...


@dataclass(frozen=True)
class Abutment(ABC):
    """A tower, and the anchor behind it."""

    kind: Kind
    tower: Pier
    cables: CableSet

    @property
    @abstractmethod
    def block_width_mm(self) -> float: ...

    @property
    @abstractmethod
    def block_wall_mm(self) -> float: ...

    @property
    @abstractmethod
    def base_line(self) -> list[Point2]:
        """The underside of the block, from the tower's back."""

    @property
    @abstractmethod
    def top_line(self) -> list[Point2]:
        """The path on top of it."""

    @property
    @abstractmethod
    def soffit_line(self) -> list[Point2]:
        """The underside of its cap."""

    @property
    @abstractmethod
    def holder(self) -> Body:
        """The deadman or drums."""

    @property
    @abstractmethod
    def bars(self) -> tuple[PlacedBars, ...]: ...

    @property
    @abstractmethod
    def hook_seats(self) -> list[Point3]: ...

    @abstractmethod
    def backstay(self, group: CableGroup, saddle: Point3) -> Backstay: ...

    @property
    def grout_m3(self) -> float:
        return 0.0

    @property
    def pits(self) -> Solid:
        """What is dug under the block's base."""
        return solids.union([])

    @property
    def drum_circles(self) -> list[tuple[Point2, float]]:
        """The centre and diameter of each drum."""
        return []

    @property
    def back_mm(self) -> float:
        return self.base_line[-1][0]

    @property
    def lowest_mm(self) -> float:
        return self.base_line[-1][1]

    @property
    def inside_x_mm(self) -> Point2:
        """Between the front and back walls. Only the side walls take the fill's bulging."""
        return self.tower.back_mm + BLOCK["least_wall_mm"], self.back_mm - BLOCK["least_wall_mm"]

    def top_mm(self, x_mm: float) -> float:
        return float(np.interp(x_mm, [x for x, _ in self.top_line], [z for _, z in self.top_line]))

    @property
    def crowns(self) -> dict[str, Point3]:
        """Of the downstream saddles, by the cable's role."""
        head = self.tower.head
        return {"handrail": (0.0, head.handrail_y_mm, HANDRAIL_MM), "walkway": (0.0, head.walkway_y_mm, 0.0)}

    @cached_property
    def backstays(self) -> dict[str, Backstay]:
        return {group.role: self.backstay(group, self.crowns[group.role]) for group in self.cables.groups}

    @property
    def main_backstays(self) -> list[Backstay]:
        return [self.backstays[group.role] for group in self.cables.main]

    @cached_property
    def envelope(self) -> Solid:
        return solids.prism_across([*self.base_line, *self.top_line[::-1]], about(0, self.block_width_mm))

    @cached_property
    def block_bodies(self) -> tuple[Body, ...]:
        """Laid stone inside masonry walls and a cap, round the holder and the cased backstays."""
        wall_mm, floor_mm = self.block_wall_mm, self.lowest_mm - 1
        highest_mm = max(z for _, z in self.top_line)
        under_cap = [(self.top_line[0][0], floor_mm), (self.back_mm, floor_mm), *self.soffit_line[::-1]]
        inside = solids.box(
            self.inside_x_mm,
            about(0, self.block_width_mm - 2 * wall_mm),
            (floor_mm, highest_mm),
        ) ^ solids.prism_across(under_cap, about(0, self.block_width_mm))
        casings = solids.mirrored_pair(solids.union(stay.casing() for stay in self.main_backstays))
        return solids.carved(
            [
                self.holder,
                Body("casing", Material.CONCRETE, casings ^ self.envelope),
                Body("fill", Material.STONE_FILL, inside ^ self.envelope),
                Body("walls", Material.MASONRY_1_6, self.envelope),
            ]
        )

    @property
    def bodies(self) -> tuple[Body, ...]:
        return *self.tower.bodies, self.tower.paving, *self.block_bodies

    def body(self, name: str) -> Body:
        return next(body for body in self.bodies if body.name == name)

    @property
    def volume_m3(self) -> float:
        return sum(body.volume_m3 for body in self.bodies)

    @property
    def levels_mm(self) -> dict[str, float]:
        """The named levels of the drawing, above the walkway saddle."""
        return {
            "handrail": HANDRAIL_MM,
            "saddle": 0,
            "path": self.top_line[0][1],
            "top": self.top_line[-1][1],
            "ground": self.tower.ground_mm,
            "footing": self.tower.foundation_mm,
            "base": self.lowest_mm,
        }

    @cached_property
    def hooks(self) -> PlacedBars:
        """Inverted Us for the pulling machine, cast in at the bank where the sag is set."""
        leg_mm, width_mm = HOOK["embedded_mm"] + HOOK["standing_mm"], HOOK["width_mm"]
        bar = Bar(HOOK.count("diameter_mm"), "21", (leg_mm, width_mm, leg_mm), plain=True)
        lines = tuple(
            tuple((x - width_mm / 2 + u, y, z + HOOK["standing_mm"] - v) for u, v in bar.centre_line())
            for x, y, z in self.hook_seats
        )
        return PlacedBars("Erection hook", bar, lines)
