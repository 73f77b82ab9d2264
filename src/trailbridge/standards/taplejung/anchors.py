"""The two anchors: a masonry block that holds by its weight (Appendix IV), and rods in rock (§2.5)."""

import math
from abc import ABC, abstractmethod
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import count, islice
from typing import ClassVar, NamedTuple

import shapely

from trailbridge.core import solids
from trailbridge.core.checks import Check, factor, limited, with_status
from trailbridge.core.solids import Body, Material, Point2, about, box
from trailbridge.core.units import KN_PER_KG
from trailbridge.mechanics.stability import Force, FreeBody
from trailbridge.standards.suspended.data import STRESS, Ground
from trailbridge.standards.taplejung.data import ANCHOR, CABLE, N_PER_MM2, TOWER, up_to
from trailbridge.standards.taplejung.deadman import LOOP_MM, SIDE_MM, Deadman, reinforced
from trailbridge.standards.taplejung.tower import RADIUS_MM, Tower
from trailbridge.takeoff.bars import Bar
from trailbridge.takeoff.placed_bars import PlacedBars
from trailbridge.takeoff.steel import Bought, Part, SteelDrawing

MARKS = {"Deadman bar": 21, "Deadman link": 22, "Anchor rod": 23}
MASONRY_KN_PER_M3 = KN_PER_KG * TOWER["masonry_kg_per_m3"]
ROD_ROWS_MM = 600  # apart
_LEAST_THROAT_MM, _NARROWEST_MM = 1500, 2400
_EASE = "Flatten the backstay, or deepen the sag."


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
        return min(TOWER["joint_friction"], math.tan(math.radians(self.ground.friction_deg)))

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


@dataclass(frozen=True)
class Block(Anchor):
    NAME = "Gravity anchor"
    DRAWING = "AG1"
    length_mm: int
    depth_mm: int

    @property
    def extent_mm(self) -> tuple[float, float, float, float]:
        back, base = self.deadman.centre[0] + SIDE_MM / 2, self.deadman.centre[1] - SIDE_MM / 2
        return back - self.length_mm, base, back, base + self.depth_mm

    @property
    def bodies(self) -> list[Body]:
        front, base, back, top = self.extent_mm
        whole = box((front, back), about(0, self.deadman.length_mm), (base, top))
        return list(solids.carved([self.deadman.body, Body("block", Material.MASONRY_1_6, whole)]))

    @property
    def free_body(self) -> FreeBody:
        front, base, back, top = (each / 1000 for each in self.extent_mm)
        (x, z), width_m = (each / 1000 for each in self.deadman.centre), self.deadman.length_mm / 1000
        weight = Force(
            "block",
            (front + back) / 2,
            (base + top) / 2,
            MASONRY_KN_PER_M3 * (back - front) * (top - base) * width_m,
        )
        return FreeBody(
            [weight, Force("cables", x, z, -self.stay.lift_kn, self.stay.forward_kn)],
            (front, base),
            (back, base),
            width_m,
        )

    def own_checks(self) -> Iterator[Check]:
        body, stay, least = self.free_body, self.stay, TOWER["sliding"]
        weight_kn = body.forces[0].down_kn
        loads = f"W {weight_kn:.0f} kN, V {stay.lift_kn:.1f} kN, H {stay.forward_kn:.1f} kN"
        over = (
            min((self.depth_mm - SIDE_MM / 2) / math.tan(stay.angle_rad) + SIDE_MM / 2, self.length_mm)
            / self.length_mm
        )
        for name, title, value, formula, more in (
            (
                "sliding",
                "Anchor sliding factor",
                factor(stay.friction * body.down_kn, stay.forward_kn),
                "μ (W − V) / H",
                f"μ {stay.friction:.2f}",
            ),
            (
                "overturning",
                "Anchor overturning factor",
                factor(*body.moments_knm()),
                "Σ resisting / Σ driving moments, about the toe",
                f"B {body.base_m:.2f} m",
            ),
            (
                "lifting",
                "Masonry over the cables, lifted",
                factor(over * weight_kn, stay.lift_kn),
                "that part's weight / V",
                f"{over:.2f} of W",
            ),
        ):
            yield Check(
                f"anchor_{name}",
                title,
                value,
                "≥",
                least,
                "",
                "App. V",
                f"{loads}, {more}",
                _EASE,
                formula=formula,
                free_body=body,
            )
        yield limited(
            "anchor_resultant",
            "Anchor's resultant, 6e/B",
            "",
            body.kern_ratio(),
            1,
            "6 e / B",
            f"e {body.eccentricity_m:.3f} m, B {body.base_m:.2f} m",
            _EASE,
            "App. V",
        )
        yield limited(
            "anchor_bearing",
            "Anchor's ground pressure",
            "kN/m²",
            max(body.pressure_kn_per_m2(), weight_kn / body.base_m / body.width_m),
            stay.ground.bearing_kn_per_m2,
            "N (1 + 6 e / B) / A, or W / A if more",
            loads,
            _EASE,
            "SSTB",
        )

    def checks(self) -> Iterator[Check]:
        yield from self.own_checks()
        pressure = 1e6 * self.stay.forward_kn / (SIDE_MM * self.deadman.length_mm)
        yield limited(
            "anchor_masonry",
            "Masonry before the deadman",
            "kN/m²",
            pressure,
            1000 * STRESS["masonry_bearing"],
            "H / its face",
            f"H {self.stay.forward_kn:.1f} kN",
            _EASE,
        )
        yield from self.deadman.checks()


def needed_m3(stay: Backstay) -> float:
    """The report's W = V + H / μ, with its own factor of 1.5 on H."""
    return (stay.lift_kn + TOWER["sliding"] * stay.forward_kn / stay.friction) / MASONRY_KN_PER_M3


def block(stay: Backstay) -> Block:
    """About twice as long as it is deep, and longer if a check needs it."""
    volume_mm3 = 1e9 * needed_m3(stay)
    widest_mm = max(TOWER.count("width_mm"), up_to((volume_mm3 / 2.5) ** (1 / 3), 100))
    # The cables pull near its middle, so a wide deadman bends too much.
    widths = range(widest_mm, _NARROWEST_MM, -100)
    width_mm = next((e for e in widths if next(stay.deadman(0, e).checks()).status == "pass"), _NARROWEST_MM)
    depth_mm = min(
        max(up_to(math.sqrt(volume_mm3 / width_mm / 2), 100), int(SIDE_MM + 600)), ANCHOR.count("deepest_mm")
    )
    deadman = stay.deadman(stay.ground_mm + ANCHOR["above_ground_mm"] - depth_mm + SIDE_MM / 2, width_mm)
    least_mm = max(up_to(volume_mm3 / width_mm / depth_mm, 50), int(2 * SIDE_MM))
    blocks = [Block(stay, deadman, least_mm + 100 * n, depth_mm) for n in range(60)]
    return next((each for each in blocks if not with_status(each.own_checks(), "fail")), blocks[0])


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
                (x + way * ROD_ROWS_MM / 2, y, base - self.rod_depth_mm),
                (x + way * ROD_ROWS_MM / 2, y, top - 60),
                (x + way * (ROD_ROWS_MM / 2 - hook_mm), y, top - 60),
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
        row_n = 1000 * (self.stay.lift_kn / 2 + self.stay.forward_kn * SIDE_MM / 2 / ROD_ROWS_MM)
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
            _EASE,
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
            _EASE,
        )
        spread, rows_m = math.tan(math.radians(30)) * depth_m, ROD_ROWS_MM / 1000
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
            _EASE,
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
            _EASE,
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
