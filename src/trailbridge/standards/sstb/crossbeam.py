"""The crossbeam with its J-bolts and suspenders: 01D, 02D, 02D4, 03D and 03D4.

x runs along the bridge from the beam's middle, y across from the axis, and z up from the beam's top.
"""

import math
from dataclasses import dataclass
from functools import cache, cached_property

from trailbridge.core import solids
from trailbridge.core.solids import Body, Material, Point2, Point3, Solid
from trailbridge.standards.sstb import panels
from trailbridge.standards.sstb.cables import FIXATION_ROPE
from trailbridge.standards.sstb.data import library
from trailbridge.standards.sstb.tower import tower_head
from trailbridge.standards.suspended.data import HANDRAIL_MM
from trailbridge.takeoff.members import Hole, Member, Rod
from trailbridge.takeoff.steel import Bought, Part, SteelDrawing, welded

BEAM, J_BOLT, SUSPENDER = (library("walkway").table(key) for key in ("crossbeam", "j_bolt", "suspender"))
_J_RADIUS_MM = (J_BOLT["throat_mm"] + J_BOLT["diameter_mm"]) / 2
# One crossbeam serves either size of cable, and is drawn for these.
WALKWAY_ROPE_MM, HANDRAIL_ROPE_MM = BEAM["walkway_cable_mm"], BEAM["handrail_cable_mm"]
_BOLT_HOLE_MM = panels.PANEL["hole_mm"]


def _flat(key: str, hole_from_edge_mm: float | None = None, wider_mm: float = 0) -> Member:
    width_mm, thickness_mm, length_mm = BEAM.value(key)
    width_mm += wider_mm
    holes = (
        ()
        if hole_from_edge_mm is None
        else (Hole(length_mm / 2, width_mm - hole_from_edge_mm, _BOLT_HOLE_MM),)
    )
    return Member(width_mm, thickness_mm, length_mm, holes)


@dataclass(frozen=True)
class Crossbeam:
    walkway_cm: int
    cable_count: int  # four lie in two pairs, each under one J-bolt
    cable_y_mm: float
    handrail_y_mm: float

    @property
    def rows_mm(self) -> list[float]:
        """The y of the middle of each row of panels."""
        pitch_mm = panels.WIDTH_MM + panels.GAP_MM
        rows = round((self.walkway_cm * 10 + panels.GAP_MM) / pitch_mm)
        return [(row - (rows - 1) / 2) * pitch_mm for row in range(rows)]

    @property
    def number(self) -> str:
        return f"0{len(self.rows_mm)}D" + "4" * (self.cable_count == 4)

    @property
    def walkway_drawing(self) -> str:
        """The one that shows it fitted."""
        return f"19Dcon{self.walkway_cm}"

    @property
    def pair_mm(self) -> float:
        """Between the centres of the cables on one side."""
        return WALKWAY_ROPE_MM * (self.cable_count // 2 - 1)

    @property
    def cables_y_mm(self) -> list[float]:
        return sorted(set(solids.about(self.cable_y_mm, self.pair_mm)))

    @property
    def bolt_y_mm(self) -> float:
        return self.cables_y_mm[-1] + _J_RADIUS_MM

    @property
    def pin_y_mm(self) -> float:
        return self.cables_y_mm[-1] + BEAM["pin_beyond_cable_mm"]

    @property
    def half_mm(self) -> float:
        return self.pin_y_mm + BEAM["end_beyond_pin_mm"]

    @property
    def deck_holes_mm(self) -> list[float]:
        return [row + side * panels.HOLE_Y_MM for row in self.rows_mm for side in (-1, 1)]

    @cached_property
    def angle(self) -> Member:
        gauge_mm = panels.HOLE_X_MM - BEAM["gap_mm"] / 2
        deck = [Hole(self.half_mm + y_mm, gauge_mm, _BOLT_HOLE_MM) for y_mm in self.deck_holes_mm]
        pins = [
            Hole(
                self.half_mm + side * self.pin_y_mm,
                BEAM["pin_gauge_mm"],
                BEAM["pin_hole_mm"],
                upright_leg=True,
            )
            for side in (-1, 1)
        ]
        return panels.angle(BEAM.value("angle"), 2 * self.half_mm, (*deck, *pins))

    @cached_property
    def seat(self) -> Member:
        return _flat("seat_mm", BEAM["seat_edge_mm"], BEAM["pair_seat_mm"] * (self.cable_count == 4))

    @cached_property
    def washer(self) -> Member:
        return _flat("washer_mm", BEAM.value("washer_mm")[0] / 2)

    @cached_property
    def packer(self) -> Member:
        return _flat("packer_mm")

    @property
    def underside_mm(self) -> float:
        return -self.angle.depth_mm - self.seat.thickness_mm

    @property
    def cable_mm(self) -> Point2:
        """(y, z) of the walkway cable's centre."""
        return self.cable_y_mm, self.underside_mm - WALKWAY_ROPE_MM / 2

    @property
    def cable_underside_mm(self) -> float:
        return self.underside_mm - WALKWAY_ROPE_MM

    @property
    def handrail_mm(self) -> Point2:
        radius_mm = HANDRAIL_ROPE_MM / 2
        return self.handrail_y_mm, self.cable_underside_mm + HANDRAIL_MM + radius_mm

    @property
    def pin_mm(self) -> Point2:
        return self.pin_y_mm, -BEAM["pin_gauge_mm"]

    @property
    def fixation_mm(self) -> Point2:
        return self._on_suspender((FIXATION_ROPE.diameter_mm * 3, 0))

    def _placed(self, flat: Member, top_mm: float) -> Solid:
        """With its hole on the J-bolt."""
        hole = flat.holes[0]
        return flat.solid.translate((-hole.x_mm, self.bolt_y_mm - hole.gauge_mm, top_mm))

    @cached_property
    def bodies(self) -> tuple[Body, ...]:
        turned: list[list[float]] = [[0, 1, 0, BEAM["gap_mm"] / 2], [1, 0, 0, -self.half_mm], [0, 0, 1, 0]]
        one = solids.transformed(self.angle.solid, turned)
        packer_z = solids.about(-self.angle.depth_mm / 2, self.packer.width_mm)
        packer = solids.box(solids.about(0, BEAM["gap_mm"]), solids.about(0, self.packer.length_mm), packer_z)
        named = (
            ("angles", one + one.mirror((1, 0, 0))),
            ("seats", solids.mirrored_pair(self._placed(self.seat, -self.angle.depth_mm))),
            ("packer", packer),
        )
        return tuple(Body(name, Material.STEEL, solid) for name, solid in named)

    @cached_property
    def washers(self) -> Body:
        return Body(
            "washers", Material.STEEL, solids.mirrored_pair(self._placed(self.washer, self.washer.depth_mm))
        )

    @cached_property
    def j_bolt(self) -> Rod:
        """Lying flat, with the cable's centre near the origin and the threaded end to the right."""
        lowest_mm = self.cable_underside_mm + J_BOLT["throat_mm"] / 2
        shank_mm = math.ceil((self.washer.thickness_mm + J_BOLT["above_washer_mm"] - lowest_mm) / 5) * 5
        half_mm = self.pair_mm / 2
        bends = [
            *solids.arc((0, half_mm), _J_RADIUS_MM, 90, 180, 15),
            *solids.arc((0, -half_mm), _J_RADIUS_MM, 180, 270, 15),
        ]
        return Rod(
            J_BOLT["diameter_mm"], ((5, half_mm + _J_RADIUS_MM), *bends, (shank_mm, -half_mm - _J_RADIUS_MM))
        )

    def j_bolt_line(self, side: int) -> list[Point3]:
        centre_mm = self.cable_underside_mm + J_BOLT["throat_mm"] / 2
        return [(0, side * (self.cable_y_mm - v), centre_mm + u) for u, v in self.j_bolt.centre_line]

    @property
    def suspender_mm(self) -> float:
        """Inside, from where the eye bears on the pin to where the hook bears on the handrail cable."""
        ends_mm = (BEAM["pin_mm"] + HANDRAIL_ROPE_MM) / 2
        return round((math.dist(self.pin_mm, self.handrail_mm) + ends_mm) / 5) * 5

    @cached_property
    def suspender(self) -> Rod:
        """Lying flat: the inside of the eye is at the origin, and the shank runs along y = 0 below it."""
        rod_mm, throat_mm = SUSPENDER["diameter_mm"], SUSPENDER["eye_throat_mm"]
        eye_mm, hook_mm = (throat_mm + rod_mm) / 2, (SUSPENDER["hook_throat_mm"] + rod_mm) / 2
        closed_mm = SUSPENDER["eye_length_mm"]
        lap = [
            (closed_mm + SUSPENDER["eye_lap_mm"], rod_mm),
            (closed_mm, rod_mm),
            (closed_mm - throat_mm, 2 * eye_mm),
        ]
        eye = solids.arc((throat_mm / 2, eye_mm), eye_mm, 90, 270, 15)
        hook_x_mm = self.suspender_mm - SUSPENDER["hook_throat_mm"] / 2
        hook = solids.arc((hook_x_mm, hook_mm), hook_mm, -90, 90, 15)
        return Rod(rod_mm, (*lap, *eye, *hook, (hook_x_mm - SUSPENDER["hook_tail_mm"], 2 * hook_mm)))

    def _on_suspender(self, point: Point2) -> Point2:
        """From along and beside the line between pin and handrail cable, to (y, z)."""
        (y0, z0), (y1, z1) = self.pin_mm, self.handrail_mm
        lean = math.atan2(y1 - y0, z1 - z0)
        along, beside = point
        return y0 + along * math.sin(lean) + beside * math.cos(lean), z0 + along * math.cos(
            lean
        ) - beside * math.sin(lean)

    def suspender_line(self, side: int) -> list[Point3]:
        """In place, before its tail is wound round the shank. The tail points away from the walkway."""
        eye_mm = (SUSPENDER["eye_throat_mm"] + SUSPENDER["diameter_mm"]) / 2
        skew = (SUSPENDER["hook_throat_mm"] - SUSPENDER["eye_throat_mm"]) / 2 / self.suspender_mm
        local = ((u - BEAM["pin_mm"] / 2, v - eye_mm - skew * u) for u, v in self.suspender.centre_line)
        return [(0, side * y, z) for y, z in map(self._on_suspender, local)]

    def steel(self, units: int) -> SteelDrawing:
        thread = f"Thread M{J_BOLT['diameter_mm']:g}, then galvanize"
        parts = (
            Part(1, "Crossbeam angle", self.angle, 2, "B", True),
            Part(2, "Seat plate", self.seat, 2, "B", True),
            Part(3, "Packer", self.packer, 1, "B", True),
            Part(4, "Washer plate", self.washer, 2, "B", True, "Loose"),
            Part(5, "Suspender", self.suspender, 2, "B", True, "Loose"),
            Part(6, "J-bolt", self.j_bolt, 2, "C", True, thread),
            Part(7, "J-bolt nuts", Bought("M10 nut", J_BOLT["nut_kg"]), 4, "C", True),
            Part(8, "Suspender pin", Bought("M12×50, lock nut, washer", BEAM["pin_kg"]), 2, "C", True),
        )
        title = f"Crossbeam for {self.cable_count} walkway cables, {self.walkway_cm} cm walkway"
        # §6.4.2: suspenders are bound to their crossbeam, so that they do not bend on the trail.
        beam = welded("Crossbeam", parts[:3], tied=parts[4:5])
        return SteelDrawing(self.number, title, parts, units, weldments=(beam,))


@cache
def crossbeam(walkway_cm: int, cable_count: int) -> Crossbeam:
    if walkway_cm == panels.WIDTH_MM / 10:
        narrow = library("walkway").table("narrow")
        return Crossbeam(
            walkway_cm, cable_count, narrow["cable_gauge_mm"] / 2, narrow["handrail_gauge_mm"] / 2
        )
    head = tower_head(walkway_cm)
    return Crossbeam(walkway_cm, cable_count, head.walkway_y_mm, head.handrail_y_mm)
