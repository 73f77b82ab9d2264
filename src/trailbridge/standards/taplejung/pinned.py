"""AR1: a deadman that is held by rods in rock (§2.5)."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import count, islice

from trailbridge.core.checks import Check, factor, limited, with_status
from trailbridge.core.solids import Body, about
from trailbridge.standards.suspended.data import STRESS
from trailbridge.standards.taplejung.anchors import EASE, Anchor, Backstay
from trailbridge.standards.taplejung.data import ANCHOR, N_PER_MM2, TOWER, up_to
from trailbridge.standards.taplejung.deadman import SIDE_MM
from trailbridge.takeoff.bars import Bar
from trailbridge.takeoff.placed_bars import PlacedBars

_ROD_ROWS_MM = 600  # apart


@dataclass(frozen=True)
class Pinned(Anchor):
    """The deadman, half sunk in the rock, on two rows of rods. The rods are counted on for all the pull."""

    NAME = "Anchor with rods in rock"
    DRAWING = "AR1"
    rods_y_mm: tuple[float, ...]  # of each row
    rod_depth_mm: int  # in the rock

    @property
    def extent_mm(self) -> tuple[float, float, float, float]:
        (front, back), (base, top) = (about(each, SIDE_MM) for each in self.deadman.centre)
        return front, base, back, top

    @property
    def bodies(self) -> list[Body]:
        return [self.deadman.body]

    @property
    def drill_mm(self) -> int:
        return ANCHOR.count("rod_mm") + 13

    @property
    def grout_m3(self) -> float:
        return 2 * len(self.rods_y_mm) * math.pi / 4 * self.drill_mm**2 * self.rod_depth_mm / 1e9

    def bars(self) -> Iterator[PlacedBars]:
        yield from self.deadman.placed()
        (x, _), (_, base, _, top), hook_mm = self.deadman.centre, self.extent_mm, 250
        lines = tuple(
            (
                (x + way * _ROD_ROWS_MM / 2, y, base - self.rod_depth_mm),
                (x + way * _ROD_ROWS_MM / 2, y, top - 60),
                (x + way * (_ROD_ROWS_MM / 2 - hook_mm), y, top - 60),
            )
            for way in (-1, 1)
            for y in self.rods_y_mm
        )
        yield PlacedBars(
            "Anchor rod",
            Bar(ANCHOR.count("rod_mm"), "11", (self.rod_depth_mm + SIDE_MM - 50, hook_mm)),
            lines,
        )

    @property
    def _rod_n(self) -> tuple[float, float]:
        """The tension in a rod of the back row, and the shear in any."""
        row_n = 1000 * (self.stay.lift_kn / 2 + self.stay.forward_kn * SIDE_MM / 2 / _ROD_ROWS_MM)
        return row_n / len(self.rods_y_mm), 500 * self.stay.forward_kn / len(self.rods_y_mm)

    def rod_check(self) -> Check:
        tension, shear = (each / (math.pi / 4 * ANCHOR["rod_mm"] ** 2) for each in self._rod_n)
        most_tension, most_shear = N_PER_MM2["steel_tension"], N_PER_MM2["steel_shear"]
        return limited(
            "anchor_rods",
            "Anchor rod, share used",
            "",
            math.hypot(tension / most_tension, shear / most_shear),
            1,
            "√((σ / σ all)² + (τ / τ all)²)",
            f"{tension:.0f} / {most_tension:.0f} and {shear:.0f} / {most_shear:.0f}",
            EASE,
            "App. V",
        )

    def depth_checks(self) -> Iterator[Check]:
        depth_m, row_m, lift_kn = self.rod_depth_mm / 1000, 2 * max(self.rods_y_mm) / 1000, self.stay.lift_kn
        yield limited(
            "anchor_bond",
            "Anchor rod's bond",
            "N/mm²",
            self._rod_n[0] / (math.pi * ANCHOR["rod_mm"] * self.rod_depth_mm),
            STRESS["bond"],
            "T / π d L",
            f"T {self._rod_n[0]:.0f} N, L {self.rod_depth_mm}",
            EASE,
        )
        spread, rows_m = math.tan(math.radians(30)) * depth_m, _ROD_ROWS_MM / 1000
        wedge_kn = (
            ANCHOR["rock_kn_per_m3"]
            * depth_m
            * (row_m * rows_m + (row_m + rows_m) * spread + math.pi / 3 * spread**2)
        )
        yield Check(
            "anchor_lifting",
            "Rock on the rods, lifted",
            factor(wedge_kn, lift_kn),
            "≥",
            TOWER["sliding"],
            "",
            "assumed",
            f"{wedge_kn:.0f} / {lift_kn:.1f} kN",
            EASE,
            formula="the weight of a wedge that spreads at 30° / V",
        )

    def checks(self) -> Iterator[Check]:
        yield self.rod_check()
        yield from self.depth_checks()
        pressure = 1e6 * self.stay.forward_kn / (SIDE_MM / 2 * self.deadman.length_mm)
        yield limited(
            "anchor_crushing",
            "Rock before the deadman",
            "kN/m²",
            pressure,
            self.stay.ground.bearing_kn_per_m2,
            "H / the trench's face",
            f"H {self.stay.forward_kn:.1f} kN",
            EASE,
            "SSTB",
        )
        yield from self.deadman.checks()


def pinned(stay: Backstay) -> Pinned:
    """The rods stand clear of the loops, and as near to them as they can."""
    bare = stay.deadman(stay.ground_mm, 2000)
    pitch_mm, clear_mm = ANCHOR["rod_spacing_mm"], bare.hose_mm / 2 + 50
    places = (pitch_mm * (n + 0.5) for n in count())
    free = list(islice((y for y in places if all(abs(y - loop) > clear_mm for loop in bare.loops_y_mm)), 20))
    for pairs in range(2, len(free) + 1):
        deadman = stay.deadman(
            stay.ground_mm, up_to(2 * max(free[pairs - 1], bare.loops_y_mm[-1]) + 500, 100)
        )
        found = Pinned(stay, deadman, tuple(sorted(side * y for y in free[:pairs] for side in (-1, 1))), 1000)
        if found.rod_check().status == "pass":
            break
    depths = [replace(found, rod_depth_mm=each) for each in range(1000, 4001, 100)]
    return next((each for each in depths if not with_status(each.depth_checks(), "fail")), depths[-1])
