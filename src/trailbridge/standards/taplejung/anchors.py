"""What both kinds of anchor share: the backstay, its loop round the deadman, and its grips."""

import math
from abc import ABC, abstractmethod
from collections.abc import Iterator
from dataclasses import dataclass
from typing import ClassVar, NamedTuple

import shapely

from trailbridge.core import solids
from trailbridge.core.checks import Check
from trailbridge.core.solids import Body, Point2
from trailbridge.standards.suspended.data import Ground
from trailbridge.standards.taplejung.data import CABLE, up_to
from trailbridge.standards.taplejung.deadman import LOOP_MM, Deadman, reinforced
from trailbridge.standards.taplejung.tower import RADIUS_MM, Tower
from trailbridge.standards.taplejung.tower_checks import base_friction
from trailbridge.takeoff.placed_bars import PlacedBars
from trailbridge.takeoff.steel import Bought, Part, SteelDrawing

MARKS = {"Deadman bar": 21, "Deadman link": 22, "Anchor rod": 23}
EASE = "Flatten the backstay, or deepen the sag."
_LEAST_THROAT_MM = 1500


class Backstay(NamedTuple):
    tower: Tower
    angle_rad: float
    pull_kn: float
    ground: Ground
    ground_mm: float  # at the anchor

    @property
    def start(self) -> Point2:
        """Where it leaves the saddle."""
        return RADIUS_MM * math.sin(self.angle_rad), self.tower.height_mm - RADIUS_MM * (
            1 - math.cos(self.angle_rad)
        )

    @property
    def forward_kn(self) -> float:
        return self.pull_kn * math.cos(self.angle_rad)

    @property
    def lift_kn(self) -> float:
        return self.pull_kn * math.sin(self.angle_rad)

    @property
    def friction(self) -> float:
        return base_friction(self.ground)

    def deadman(self, z_mm: float, length_mm: int) -> Deadman:
        """On its line, to the next 50 mm further back."""
        x_mm = up_to(self.start[0] + (self.start[1] - z_mm) / math.tan(self.angle_rad), 50)
        return reinforced(
            Deadman((x_mm, z_mm), length_mm, self.tower.ropes, self.tower.walkway.hanger_y_mm, self.pull_kn)
        )


@dataclass(frozen=True)
class Anchor(ABC):
    NAME: ClassVar[str]
    DRAWING: ClassVar[str]
    stay: Backstay
    deadman: Deadman

    @property
    @abstractmethod
    def extent_mm(self) -> tuple[float, float, float, float]:
        """Its front, base, back and top."""

    @property
    @abstractmethod
    def bodies(self) -> list[Body]: ...

    @abstractmethod
    def checks(self) -> Iterator[Check]: ...

    def bars(self) -> Iterator[PlacedBars]:
        return self.deadman.placed()

    @property
    def grout_m3(self) -> float:
        return 0.0

    def along(self, length_mm: float) -> Point2:
        """On the backstay, from the deadman's centre."""
        (x, z), (x0, z0) = self.deadman.centre, self.stay.start
        share = length_mm / math.dist((x, z), (x0, z0))
        return x + share * (x0 - x), z + share * (z0 - z)

    @property
    def throat_mm(self) -> int:
        """From the deadman's centre to the first grip, which stands in the open."""
        (front, _, _, top), (x, z), angle = self.extent_mm, self.deadman.centre, self.stay.angle_rad
        to_top_mm = (top - z) / math.sin(angle)
        clear_mm = (self.stay.ground_mm + 150 - z) / math.sin(angle)
        return up_to(max(min(to_top_mm, (x - front) / math.cos(angle)) + 400, clear_mm, _LEAST_THROAT_MM), 50)

    @property
    def loop(self) -> list[Point2]:
        """From the first grip, round the deadman, and back to it."""
        spread_deg, towards_deg = (
            math.degrees(math.acos(LOOP_MM / self.throat_mm)),
            180 - math.degrees(self.stay.angle_rad),
        )
        arc = solids.arc(
            self.deadman.centre, LOOP_MM, towards_deg - spread_deg, towards_deg + spread_deg - 360, 10
        )
        return [self.along(self.throat_mm), *arc, self.along(self.throat_mm)]

    @property
    def loop_m(self) -> float:
        return float(shapely.LineString(self.loop).length) / 1000

    @property
    def free_m(self) -> float:
        """From the saddle's crown to the first grip."""
        straight_mm = math.dist(self.stay.start, self.along(self.throat_mm))
        return float(RADIUS_MM * self.stay.angle_rad + straight_mm) / 1000

    @property
    def cable_m(self) -> float:
        """All that lies behind the saddle's crown."""
        grips, spacing_mm = self.deadman.ropes.grips
        return self.free_m + self.loop_m + (grips - 1) * spacing_mm / 1000 + CABLE["tail_m"]

    def steel(self, side: str | None) -> SteelDrawing:
        ropes = self.deadman.ropes
        grip = Bought(f"Bulldog grip Ø{ropes.diameter_mm}", CABLE["grip_kg_per_mm2"] * ropes.diameter_mm**2)
        bars = (Part(MARKS[each.name], each.name, each.bar, len(each.lines), "R") for each in self.bars())
        return SteelDrawing(
            self.DRAWING,
            self.NAME,
            (Part(1, "Grip", grip, ropes.count * ropes.grips[0], "D", True), *bars),
            1,
            side,
        )
