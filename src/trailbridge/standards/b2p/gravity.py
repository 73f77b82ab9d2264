"""The gravity anchors: a deadman with the manual's square cage (§3.2), under the ramp."""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from trailbridge.core import solids
from trailbridge.core.solids import Body, Point2, Point3, about
from trailbridge.standards.b2p.data import GRAVITY, library
from trailbridge.standards.b2p.kinds import AnchorKind
from trailbridge.standards.b2p.ramp import Ramp
from trailbridge.standards.suspended.deadman import DeadmanBlock
from trailbridge.takeoff.bar_sizes import area_mm2
from trailbridge.takeoff.bars import Bar
from trailbridge.takeoff.placed_bars import PlacedBars


class Cage(NamedTuple):
    up_to_m: int
    bars: int
    side_mm: int
    cut_mm: int

    @property
    def ring(self) -> Bar:
        """Its hooks take what the published length leaves."""
        size_mm = GRAVITY.count("ring_mm")
        hookless_mm = Bar(size_mm, "51", (self.side_mm, self.side_mm, 0)).exact_length_mm
        return Bar(size_mm, "51", (self.side_mm, self.side_mm, (self.cut_mm - hookless_mm) / 2))

    @property
    def diagonal_mm(self) -> float:
        """Over its bent corners."""
        corner_mm = self.ring.radius_mm + self.ring.diameter_mm
        return (self.side_mm - 2 * corner_mm) * math.sqrt(2) + 2 * corner_mm

    @property
    def reach_mm(self) -> float:
        """From its middle to a row of bars."""
        return self.side_mm / 2 - GRAVITY["ring_mm"] - GRAVITY["bar_mm"] / 2


def cage_for(kind: AnchorKind) -> Cage:
    return next(Cage(**row) for row in library("anchors").value("cages") if row["up_to_m"] == kind.up_to_m)


@dataclass(frozen=True)
class GravityAnchor(Ramp, DeadmanBlock):
    @cached_property
    def cage(self) -> Cage:
        return cage_for(self.kind)

    @property
    def distance_mm(self) -> float:
        return self.centre[0]

    @property
    def cage_mm(self) -> float:
        return self.cage.diagonal_mm

    @property
    def section(self) -> tuple[float, float]:
        """The bars of one face."""
        return self.deadman_mm / 2 + self.cage.reach_mm, (self.cage.bars // 4 + 1) * area_mm2(
            GRAVITY["bar_mm"]
        )

    @property
    def ballast_x_mm(self) -> Point2:
        return self.back_mm - self.deadman_mm + GRAVITY["hook_room_mm"], self.back_mm

    @property
    def inside_x_mm(self) -> Point2:
        """The back wall is the pier that weighs the deadman down while the cables are hoisted."""
        return super().inside_x_mm[0], self.ballast_x_mm[0]

    @property
    def ballast_mm(self) -> float:
        """How high the ramp is built on the deadman before hoisting: to its end, as if it were not raised."""
        return self.end_mm - self.deadman_top_mm

    @property
    def hook_seats(self) -> list[Point3]:
        x_mm = self.ballast_x_mm[0] - GRAVITY["hook_room_mm"] / 2
        return [(x_mm, y, z) for _, y, z in super().hook_seats]

    @cached_property
    def at_hoisting(self) -> tuple[Body, ...]:
        """The deadman, and the end of the ramp, which is built on it beforehand."""
        over = solids.box(self.ballast_x_mm, about(0, self.width_mm), (self.deadman_top_mm, self.end_mm))
        walls = self.block_bodies[-1]
        pier = Body(walls.name, walls.material, walls.solid ^ over)
        return (self.holder, pier) if self.ballast_mm > 0 else (self.holder,)

    @cached_property
    def bars(self) -> tuple[PlacedBars, ...]:
        (x_mm, z_mm), cage, half_mm = self.centre, self.cage, GRAVITY["bar_cut_mm"] / 2
        row = np.linspace(-cage.reach_mm, cage.reach_mm, cage.bars // 4 + 1).tolist()
        places = [(x_mm + u, z_mm + v) for u in row for v in row if u or v]
        straight = tuple(((x, -half_mm, z), (x, half_mm, z)) for x, z in places)
        across = np.linspace(50 - half_mm, half_mm - 50, GRAVITY.count("rings")).tolist()
        x0, z0 = x_mm - cage.side_mm / 2, z_mm - cage.side_mm / 2
        rings = tuple(tuple((x0 + u, y, z0 + v) for u, v in cage.ring.centre_line()) for y in across)
        return (
            PlacedBars("Deadman bar", Bar(GRAVITY.count("bar_mm"), "00", (2 * half_mm,)), straight),
            PlacedBars("Deadman ring", cage.ring, rings, f"at {across[1] - across[0]:.0f}"),
        )
