"""The RCC drum on rods grouted into hard rock, under a masonry cover (§3.2.3, §6.6.4)."""

import math
from dataclasses import dataclass
from functools import cached_property

from trailbridge.core import solids
from trailbridge.core.solids import MM3_PER_M3, Body, Material, Point2, Point3
from trailbridge.standards.sstb.anchor import BLOCK, Anchor
from trailbridge.standards.sstb.backstays import Backstay
from trailbridge.standards.sstb.cables import CableGroup
from trailbridge.standards.sstb.data import library
from trailbridge.standards.sstb.soil_anchor import DEADMAN
from trailbridge.standards.sstb.tower import BACK_MM, PATH_MM, PlacedBars, spaced
from trailbridge.takeoff.bars import Bar, area_mm2

DRUM = library("anchors").table("drum")


@dataclass(frozen=True)
class DrumAnchor(Anchor):
    distance_mm: float  # from the saddle to the drum's axis
    diameter_mm: float
    rods: float
    embedment_mm: float

    @property
    def block_width_mm(self) -> float:
        return max(2 * self.tower.head.outer_mm, self.collar_mm + 2 * self.block_wall_mm)

    @property
    def block_wall_mm(self) -> float:
        return BLOCK["least_wall_mm"]

    @property
    def collar_mm(self) -> float:
        """The diameter of the drum's head."""
        return self.diameter_mm + 2 * DRUM["overhang_mm"]

    @property
    def rod_circle_mm(self) -> float:
        """The radius to the rods."""
        return self.diameter_mm / 2 - DRUM["rod_cover_mm"]

    @property
    def drum_top_mm(self) -> float:
        return self.lowest_mm + DRUM["barrel_mm"] + DRUM["collar_mm"]

    @property
    def base_line(self) -> list[Point2]:
        """A step down to the drum's platform, so that little rock is cut."""
        shelf_mm, platform_mm = self.tower.ground_mm, self.tower.foundation_mm
        step_mm = self.distance_mm - self.collar_mm / 2 - 2 * self.block_wall_mm
        back_mm = self.distance_mm + self.collar_mm / 2 + self.block_wall_mm
        return [(BACK_MM, shelf_mm), (step_mm, shelf_mm), (step_mm, platform_mm), (back_mm, platform_mm)]

    @property
    def top_line(self) -> list[Point2]:
        return [(BACK_MM, PATH_MM), (self.back_mm, PATH_MM)]

    @property
    def soffit_line(self) -> list[Point2]:
        return [(x, z - BLOCK["cap_mm"]) for x, z in self.top_line]

    @cached_property
    def holder(self) -> Body:
        centre, neck_mm = (self.distance_mm, 0.0), self.lowest_mm + DRUM["barrel_mm"]
        barrel = solids.cylinder(centre, self.diameter_mm, (self.lowest_mm, neck_mm))
        return Body(
            "drum",
            Material.RCC,
            barrel + solids.cylinder(centre, self.collar_mm, (neck_mm, self.drum_top_mm)),
        )

    def backstay(self, group: CableGroup, saddle: Point3) -> Backstay:
        height_mm = DRUM["handrail_cable_mm" if group.role == "handrail" else "walkway_cable_mm"]
        centre = (self.distance_mm, 0.0, self.lowest_mm + height_mm)
        return Backstay(group, saddle, centre, self.diameter_mm / 2, upright_axis=True)

    @property
    def holes(self) -> list[Point2]:
        return solids.ring((self.distance_mm, 0), self.rod_circle_mm, int(self.rods))

    @cached_property
    def bars(self) -> tuple[PlacedBars, ...]:
        foot_mm, top_mm = self.lowest_mm - self.embedment_mm, self.drum_top_mm - DRUM["top_cover_mm"]
        rods = tuple(((x, y, foot_mm), (x, y, top_mm)) for x, y in self.holes)
        outside_mm = math.ceil((2 * self.rod_circle_mm + DRUM["rod_mm"] + 2 * DEADMAN["ring_mm"]) / 5) * 5
        ring = Bar(DEADMAN.count("ring_mm"), "75", (outside_mm, DEADMAN["ring_lap_mm"]))
        places = spaced(self.lowest_mm + 50, top_mm - 50, DRUM["ring_spacing_mm"])
        rings = tuple(tuple((self.distance_mm + u, v, z) for u, v in ring.centre_line()) for z in places)
        return (
            PlacedBars("Anchor rod", Bar(DRUM.count("rod_mm"), "00", (top_mm - foot_mm,)), rods),
            PlacedBars("Drum ring", ring, rings, f"at {places[1] - places[0]:.0f}"),
        )

    @property
    def hook_seats(self) -> list[Point3]:
        return [(self.distance_mm, side * self.rod_circle_mm / 2, self.drum_top_mm) for side in (-1, 1)]

    @property
    def grout_m3(self) -> float:
        """The holes are filled before the rods go in."""
        return self.rods * area_mm2(DRUM["hole_mm"]) * self.embedment_mm / MM3_PER_M3
