"""The concrete beam that the cables loop round, in either kind of anchor. Its axes are the tower's."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import product

import numpy as np

from trailbridge.core.checks import Check, limited
from trailbridge.core.solids import Body, Material, Point2, about, box
from trailbridge.mechanics.beams import floating_beam, rcc_moment_knm
from trailbridge.standards.suspended.data import STRESS
from trailbridge.standards.taplejung.cables import Ropes
from trailbridge.standards.taplejung.data import ANCHOR
from trailbridge.takeoff.bars import Bar
from trailbridge.takeoff.placed_bars import PlacedBars, spaced

SIDE_MM, LOOP_MM, CAGE_MM = (ANCHOR[key] for key in ("deadman_mm", "loop_radius_mm", "cage_mm"))
_BARS = [(16, 2), (20, 2), (20, 3), (25, 3), (25, 4), (32, 4)]  # size, and count on each face
_LINK_MM = 10


@dataclass(frozen=True)
class Deadman:
    centre: Point2
    length_mm: int
    ropes: Ropes
    cable_y_mm: float
    pull_kn: float
    bars: tuple[int, int] = _BARS[0]

    @property
    def body(self) -> Body:
        x_mm, z_mm = (about(each, SIDE_MM) for each in self.centre)
        return Body("deadman", Material.RCC, box(x_mm, about(0, self.length_mm), z_mm))

    @property
    def hose_mm(self) -> int:
        """Its bore."""
        return 25 * math.ceil((self.ropes.diameter_mm + 12) / 25)

    @property
    def loops_y_mm(self) -> list[float]:
        """Of one side."""
        count = self.ropes.count // 2
        return [self.cable_y_mm + (n - (count - 1) / 2) * (self.hose_mm + 25) for n in range(count)]

    @property
    def _effects(self) -> tuple[float, float]:
        loads = [
            (side * y / 1000, self.pull_kn / self.ropes.count)
            for side, y in product((-1, 1), self.loops_y_mm)
        ]
        return floating_beam(self.length_mm / 1000, loads)

    @property
    def _depth_mm(self) -> float:
        return (SIDE_MM + CAGE_MM) / 2 - _LINK_MM - self.bars[0] / 2

    @property
    def _concrete_n(self) -> float:
        """The shear that it takes by itself."""
        return STRESS["concrete_shear"] * SIDE_MM * self._depth_mm

    @property
    def _links_nmm(self) -> float:
        """The shear that they take, times their spacing."""
        return STRESS["bar_tension"] * 2 * math.pi / 4 * _LINK_MM**2 * self._depth_mm

    @property
    def link_spacing_mm(self) -> int:
        """The links take all the shear that the concrete does not."""
        rest_n = 1000 * self._effects[1] - self._concrete_n
        return int(np.clip(25 * math.floor(self._links_nmm / max(rest_n, 1) / 25), 50, 250))

    def placed(self) -> Iterator[PlacedBars]:
        (x, z), (size, count), half_mm = self.centre, self.bars, self.length_mm / 2 - 50
        reach = np.linspace(-1, 1, count) * (CAGE_MM / 2 - _LINK_MM - size / 2)
        ring = [
            (u, v) for u, v in product(reach.tolist(), repeat=2) if max(abs(u), abs(v)) >= reach[-1] - 1e-6
        ]
        lines = tuple(((x + u, -half_mm, z + v), (x + u, half_mm, z + v)) for u, v in ring)
        yield PlacedBars("Deadman bar", Bar(size, "00", (2 * half_mm,)), lines)
        corners = [
            (x + u * CAGE_MM / 2, z + v * CAGE_MM / 2)
            for u, v in ((-1, -1), (1, -1), (1, 1), (-1, 1), (-1, -1))
        ]
        links = tuple(
            tuple((u, y, v) for u, v in corners)
            for y in spaced(25 - half_mm, half_mm - 25, self.link_spacing_mm)
        )
        yield PlacedBars(
            "Deadman link", Bar(_LINK_MM, "51", (CAGE_MM, CAGE_MM, 125)), links, f"at {self.link_spacing_mm}"
        )

    def checks(self) -> Iterator[Check]:
        (moment_knm, shear_kn), (size, count), depth_mm = self._effects, self.bars, self._depth_mm
        steel_mm2, mend = count * math.pi / 4 * size**2, "Deepen the sag, or shorten the span."
        most_knm = rcc_moment_knm(
            SIDE_MM, depth_mm, steel_mm2, STRESS["concrete_bending"], STRESS["bar_tension"]
        )
        yield limited(
            "deadman_moment",
            "Deadman in bending",
            "kNm",
            moment_knm,
            most_knm,
            "a beam that bears evenly; a cracked section",
            f"T {self.pull_kn:.0f} kN, {self.length_mm} long, d {depth_mm:.0f}, {count} Ø{size}",
            mend,
        )
        yield limited(
            "deadman_shear",
            "Deadman in shear",
            "kN",
            shear_kn,
            (self._concrete_n + self._links_nmm / self.link_spacing_mm) / 1000,
            "τ b d + f A d / s",
            f"b {SIDE_MM:g}, d {depth_mm:.0f}, Ø{_LINK_MM} at {self.link_spacing_mm}",
            mend,
        )
        each_n = 1000 * self.pull_kn / self.ropes.count
        yield limited(
            "deadman_loop",
            "Concrete inside a loop",
            "N/mm²",
            each_n / 2 / (LOOP_MM * self.ropes.diameter_mm),
            3 * STRESS["concrete_bearing"],
            "T / 2 R d; confined, it takes three times the bearing stress",
            f"T {each_n:.0f} N, R {LOOP_MM:g}, d {self.ropes.diameter_mm}",
            "Use more cables, of a smaller size.",
        )


def reinforced(deadman: Deadman) -> Deadman:
    """With the least bars that will do."""
    found = [replace(deadman, bars=each) for each in _BARS]
    return next((each for each in found if next(each.checks()).status == "pass"), found[-1])
