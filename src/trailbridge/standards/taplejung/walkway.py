"""One panel of the walkway (§2.4), with its suspenders' connectors (§2.3). z runs from the planks' top."""

import math
from dataclasses import dataclass
from functools import cached_property

import shapely

from trailbridge.core.solids import Point2
from trailbridge.standards.taplejung.cables import Ropes
from trailbridge.standards.taplejung.data import SUSPENDER, WALKWAY, up_to
from trailbridge.takeoff.members import Hole, Member

DRAWINGS = {"two-stringer": "WS2", "three-stringer": "WS3", "hybrid": "WH3"}
PLANK_MM, PLANK_WIDTH_MM = WALKWAY.value("plank_mm")
STRINGER_MM = WALKWAY.value("wide_stringer_mm")[1]
FLAT_MM = WALKWAY.count("flat_width_mm")
LIP_MM, LIP_HOLE_MM = WALKWAY.value("lip_mm")
EYE_BOLT_MM, ADJUSTMENT_MM = SUSPENDER.value("eye_bolt_mm")
EYE_BOLT_SIZE_MM = 10
WIRE_HOLE_MM = 6
STRAP_HOLE_MM = 11
WIRES_MM = [150.0 * n for n in range(1, WALKWAY.count("wires") + 1)]


@dataclass(frozen=True)
class Walkway:
    kind: str
    width_mm: int
    flat_mm: int  # thick
    bolt_mm: int
    angle: tuple[float, float, float]  # a hybrid's leg, thickness and kg/m

    @property
    def is_hybrid(self) -> bool:
        return self.kind == "hybrid"

    @property
    def drawing(self) -> str:
        return DRAWINGS[self.kind]

    @property
    def support_drawing(self) -> str:
        return "CS2" if self.is_hybrid else "CS1"

    @property
    def stringers(self) -> list[tuple[float, float]]:
        """Each one's centre and width. The outer ones lie hard against the uprights."""
        wide_mm, side_mm = WALKWAY.value("wide_stringer_mm")[0], WALKWAY.value("side_stringer_mm")[0]
        outer_mm = wide_mm if self.kind == "two-stringer" else side_mm
        y_mm = (self.width_mm - outer_mm) / 2
        return [(-y_mm, outer_mm), *[(0, wide_mm)] * (self.kind != "two-stringer"), (y_mm, outer_mm)]

    @property
    def seat_width_mm(self) -> int:
        """Of the recess in a landing, that takes the walkway's end."""
        return self.width_mm + 20

    @property
    def support_top_mm(self) -> float:
        return float(-PLANK_MM - STRINGER_MM)

    @property
    def clamped_mm(self) -> float:
        """What a clamping bolt holds: plank, stringer and support."""
        return (self.angle[1] if self.is_hybrid else self.flat_mm) - self.support_top_mm

    @property
    def depth_mm(self) -> float:
        return (self.angle[0] if self.is_hybrid else self.flat_mm) - self.support_top_mm

    @property
    def hanger_y_mm(self) -> float:
        """A flat's lip turns outwards; a hybrid's turns along the bridge."""
        return self.width_mm / 2 + (FLAT_MM / 2 + 5 if self.is_hybrid else LIP_HOLE_MM)

    @property
    def lip_top_mm(self) -> float:
        return WALKWAY["fence_mm"]

    @property
    def hole_mm(self) -> int:
        return self.bolt_mm + 1

    @property
    def gauge_mm(self) -> float:
        return up_to(0.55 * self.angle[0], 5)

    @property
    def foot_mm(self) -> float:
        """Of an upright."""
        return self.support_top_mm - (self.gauge_mm + 20 if self.is_hybrid else self.flat_mm)

    def _upright_holes(self) -> list[tuple[float, float]]:
        """From the lip's end, along the blank. A bend takes one thickness off the outside sizes."""
        corner_mm = LIP_MM - self.flat_mm
        wires = [(corner_mm + self.lip_top_mm - z, WIRE_HOLE_MM) for z in reversed(WIRES_MM)]
        return [(LIP_MM - LIP_HOLE_MM, EYE_BOLT_SIZE_MM + 1), *wires]

    @property
    def _upright_mm(self) -> float:
        return float(LIP_MM - self.flat_mm + self.lip_top_mm - self.foot_mm)

    @property
    def bends_mm(self) -> list[float]:
        """The middle of each, from a lip's end along the blank."""
        return [each - self.flat_mm / 2 for each in (LIP_MM, self._upright_mm)][: 1 if self.is_hybrid else 2]

    def _flat(self, length_mm: float, holes: list[tuple[float, float]]) -> Member:
        return Member(
            FLAT_MM, self.flat_mm, length_mm, tuple(Hole(x, FLAT_MM / 2, size) for x, size in sorted(holes))
        )

    @property
    def upright(self) -> Member:
        """A hybrid's, before its lip is bent."""
        return self._flat(self._upright_mm, [*self._upright_holes(), (self._upright_mm - 20, self.hole_mm)])

    @property
    def support(self) -> Member:
        """The angle; or the flat that is bent to a U, as a blank."""
        if self.is_hybrid:
            (leg, thickness, kg_per_m), half = self.angle, self.hanger_y_mm + 25
            holes = [Hole(half + y, self.gauge_mm, self.hole_mm) for y, _ in self.stringers]
            holes += [
                Hole(half + side * self.hanger_y_mm, self.gauge_mm, self.hole_mm, True) for side in (-1, 1)
            ]
            return Member(leg, thickness, 2 * half, tuple(holes), kg_per_m)
        length_mm = 2 * self._upright_mm + self.width_mm
        legs = [(at, size) for x, size in self._upright_holes() for at in (x, length_mm - x)]
        return self._flat(length_mm, [*legs, *((length_mm / 2 + y, self.hole_mm) for y, _ in self.stringers)])


@dataclass(frozen=True)
class Strap:
    """A flat with three holes, bent round the cables of one side. Their centre is its origin."""

    ropes: Ropes

    @property
    def centres_mm(self) -> list[Point2]:
        count, size = self.ropes.count // 2, self.ropes.diameter_mm
        if count == 1:
            return [(0, 0)]
        radius_mm, first = size / 2 / math.sin(math.pi / count), {2: 0, 3: -90, 4: 45}[count]
        angles = (math.radians(first + 360 * n / count) for n in range(count))
        return [(radius_mm * math.cos(each), radius_mm * math.sin(each)) for each in angles]

    def round_them(self, clear_mm: float) -> shapely.Polygon:
        return shapely.MultiPoint(self.centres_mm).convex_hull.buffer(self.ropes.diameter_mm / 2 + clear_mm)

    @cached_property
    def under_mm(self) -> int:
        """From the cables' centre to where its legs come together."""
        return round(-self.round_them(SUSPENDER.value("strap_mm")[1]).bounds[1])

    @property
    def bearing_mm(self) -> float:
        """From the cables' centre to the bottom of its third hole, on which the suspender's eye rests."""
        return float(self.under_mm + SUSPENDER.value("strap_holes_mm")[1] + STRAP_HOLE_MM / 2)

    @property
    def blank(self) -> Member:
        (width, thickness), (bolt, rod, end) = SUSPENDER.value("strap_mm"), SUSPENDER.value("strap_holes_mm")
        # It is a little short of going round, so that its bolt pinches it.
        loop_mm = round(self.round_them(thickness / 2).length - 3 - thickness)
        places = (end - rod, end - bolt, end + loop_mm + bolt)
        return Member(
            width, thickness, places[-1] + end - rod, tuple(Hole(x, width / 2, STRAP_HOLE_MM) for x in places)
        )


def between_eyes_mm(drop_mm: float, walkway: Walkway, strap: Strap) -> float:
    """The suspender's own length, where the cables' centre is `drop_mm` above the planks."""
    return float(drop_mm - strap.bearing_mm - walkway.lip_top_mm - EYE_BOLT_MM)


def cut_mm(between_mm: float) -> int:
    return up_to(between_mm - SUSPENDER["eye_mm"] + 2 * SUSPENDER["eye_allowance_mm"], 5)
