"""The tapered tower of Appendix IV, with its saddle and its landing.

x runs away from the river from the saddle, and z up from the ground.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from trailbridge.core import solids
from trailbridge.core.solids import Body, Material, Point2, Solid, about, box
from trailbridge.standards.suspended.data import STRESS
from trailbridge.standards.taplejung.cables import Ropes
from trailbridge.standards.taplejung.data import TOWER, WALKWAY, up_to
from trailbridge.standards.taplejung.deck import bolt
from trailbridge.standards.taplejung.walkway import WIRE_HOLE_MM, WIRES_MM, Walkway
from trailbridge.takeoff.bars import Bar
from trailbridge.takeoff.members import CurvedPlate, Hole, Member, Rod
from trailbridge.takeoff.placed_bars import PlacedBars, spaced
from trailbridge.takeoff.steel import Part, SteelDrawing, Weldment

TOP_MM, SLAB_MM = TOWER["top_mm"], TOWER["slab_mm"]
SADDLE_LENGTH_MM, SADDLE_MM, RADIUS_MM = TOWER.value("saddle_mm")
LANDING_MM = TOWER["landing_mm"]
POCKET_MM = TOWER["seat_mm"] + 30  # leaves air behind the stringers' ends
DRAWINGS = {"steel": ("TS1", "SD1"), "stone": ("TS2", "SD2")}  # the tower, and its head
MARKS = {"Slab bar, along": 11, "Slab bar, across": 12, "Saddle dowel": 13}
PLATE_MM, GUIDE_MM, POST_MM, STRINGER_BOLT_MM = 6, 16, 1400, 320
LUG = Member(40, 6, 150)
_COVER_MM, _DOWEL_MM = 40, 350


@dataclass(frozen=True)
class Tower:
    height_mm: int  # of the saddle above the ground, and of the masonry itself, which starts below it
    width_mm: int
    front_mm: int  # its batter
    back_mm: int
    mortared_mm: int  # down from its top, with the slab
    saddle: str
    push_kn: float  # at the saddle, either way
    walkway: Walkway
    ropes: Ropes

    @property
    def drawing(self) -> str:
        return DRAWINGS[self.saddle][0]

    @property
    def head_drawing(self) -> str:
        return DRAWINGS[self.saddle][1]

    @property
    def top_mm(self) -> float:
        return float(self.height_mm - SADDLE_MM)

    @property
    def base_mm(self) -> float:
        return float(-SADDLE_MM)

    @property
    def foundation_mm(self) -> float:
        return self.base_mm - TOWER["footing_mm"]

    def faces_mm(self, z_mm: float) -> Point2:
        """The front's x and the back's."""
        share = min((self.top_mm - z_mm) / self.height_mm, 1)
        return -TOP_MM / 2 - share * self.front_mm, TOP_MM / 2 + share * self.back_mm

    @property
    def toe_mm(self) -> float:
        return self.faces_mm(self.base_mm)[0]

    @property
    def heel_mm(self) -> float:
        return self.faces_mm(self.base_mm)[1]

    @property
    def edge_mm(self) -> float:
        """The landing's front."""
        return float(self.toe_mm - LANDING_MM)

    @property
    def volume_m3(self) -> float:
        """As the report counts it: without saddle, footing or landing."""
        return (TOP_MM + (self.front_mm + self.back_mm) / 2) * self.height_mm * self.width_mm / 1e9

    def outline(self, low_mm: float, high_mm: float) -> list[Point2]:
        (x0, x1), (x3, x2) = self.faces_mm(low_mm), self.faces_mm(high_mm)
        return [(x0, low_mm), (x1, low_mm), (x2, high_mm), (x3, high_mm)]

    @property
    def courses(self) -> list[tuple[str, Material, float, float]]:
        """From the top down, each with its foot and its top."""
        slab, head = self.top_mm - SLAB_MM, max(self.top_mm - self.mortared_mm, self.base_mm)
        found = [
            ("slab", Material.RCC, slab, self.top_mm),
            ("head", Material.MASONRY_1_4, head, slab),
            ("shaft", Material.DRY_STONE, self.base_mm, head),
            ("footing", Material.MASONRY_1_6, self.foundation_mm, self.base_mm),
        ]
        return [each for each in found if each[2] < each[3]]

    @property
    def plate_width_mm(self) -> int:
        return max(up_to(self.ropes.count // 2 * self.ropes.diameter_mm + 2 * GUIDE_MM + 15, 25), 100)

    @property
    def saddle_width_mm(self) -> int:
        return up_to(2 * self.walkway.hanger_y_mm + self.plate_width_mm + 300, 50)

    @property
    def plate(self) -> CurvedPlate:
        radius_mm = RADIUS_MM - PLATE_MM
        length_mm = 2 * (radius_mm + PLATE_MM / 2) * math.asin(SADDLE_LENGTH_MM / 2 / RADIUS_MM)
        return CurvedPlate(self.plate_width_mm, PLATE_MM, 10 * math.floor(length_mm / 10), radius_mm)

    @property
    def saddle_outline(self) -> list[Point2]:
        half_deg = math.degrees(math.asin(SADDLE_LENGTH_MM / 2 / RADIUS_MM))
        crown = solids.arc((0, self.height_mm - RADIUS_MM), RADIUS_MM, 90 - half_deg, 90 + half_deg)
        return [(-SADDLE_LENGTH_MM / 2, self.top_mm), (SADDLE_LENGTH_MM / 2, self.top_mm), *crown]

    @cached_property
    def saddle_body(self) -> Body:
        solid = solids.prism_across(self.saddle_outline, about(0, self.saddle_width_mm))
        return Body("saddle", Material.RCC if self.saddle == "steel" else Material.DRESSED_STONE, solid)

    @cached_property
    def landing(self) -> Body:
        """With a seat for the stringers."""
        foot = [
            (self.edge_mm, self.foundation_mm),
            (self.toe_mm, self.foundation_mm),
            (self.toe_mm, self.base_mm),
        ]
        outline = [*foot, (self.faces_mm(0)[0], 0), (self.edge_mm, 0)]
        whole = solids.prism_across(outline, about(0, self.width_mm))
        seat = box(
            (self.edge_mm, self.edge_mm + POCKET_MM),
            about(0, self.walkway.seat_width_mm),
            (self.walkway.support_top_mm, 0),
        )
        return Body("landing", Material.MASONRY_1_6, whole - seat)

    @cached_property
    def bodies(self) -> list[Body]:
        def solid(low_mm: float, high_mm: float) -> Solid:
            return solids.prism_across(self.outline(low_mm, high_mm), about(0, self.width_mm))

        return [
            self.saddle_body,
            *(Body(name, kind, solid(*z)) for name, kind, *z in self.courses),
            self.landing,
        ]

    @property
    def dowels(self) -> int:
        each_kn = STRESS["rod_shear"] * math.pi / 4 * TOWER["dowel_mm"] ** 2 / 1000
        return max(up_to(self.push_kn / each_kn, 2), 6)

    def bars(self) -> Iterator[PlacedBars]:
        size, spacing = TOWER.value("slab_bars_mm")
        half_x, half_y = TOP_MM / 2 - 50, self.width_mm / 2 - 50
        levels = self.top_mm - _COVER_MM - size, self.top_mm - SLAB_MM + _COVER_MM + size
        along = tuple(
            ((-half_x, y, z), (half_x, y, z)) for y in spaced(-half_y, half_y, spacing) for z in levels
        )
        across = tuple(
            ((x, -half_y, z - size), (x, half_y, z - size))
            for x in spaced(-half_x, half_x, spacing)
            for z in levels
        )
        yield PlacedBars(
            "Slab bar, along", Bar(size, "00", (2 * half_x,)), along, f"at {spacing}, top and bottom"
        )
        yield PlacedBars(
            "Slab bar, across", Bar(size, "00", (2 * half_y,)), across, f"at {spacing}, top and bottom"
        )
        reach_mm, foot_mm = self.saddle_width_mm / 2 - 100, self.top_mm - SLAB_MM + 50
        places = (
            (x, y) for x in (-150, 150) for y in np.linspace(-reach_mm, reach_mm, self.dowels // 2).tolist()
        )
        upright = tuple(((x, y, foot_mm), (x, y, foot_mm + _DOWEL_MM)) for x, y in places)
        yield PlacedBars("Saddle dowel", Bar(TOWER.count("dowel_mm"), "00", (_DOWEL_MM,)), upright)

    def steel(self, side: str | None) -> SteelDrawing:
        holes = tuple(Hole(POST_MM - WALKWAY["fence_mm"] + z, 30, WIRE_HOLE_MM) for z in WIRES_MM)
        loose = [
            Part(4, "Fence post", Member(50, 5, POST_MM, holes, 3.8), 2, "B", True),
            Part(
                5,
                "Stringer's bolt",
                bolt(12, STRINGER_BOLT_MM, "wide washer"),
                len(self.walkway.stringers),
                "C",
                True,
            ),
            *(Part(MARKS[each.name], each.name, each.bar, len(each.lines), "R") for each in self.bars()),
        ]
        if self.saddle == "stone":
            return SteelDrawing(self.head_drawing, "Tower head and landing", tuple(loose), 1, side)
        guide = Rod(GUIDE_MM, tuple(self.plate.face(RADIUS_MM + GUIDE_MM / 2)))
        saddle = [
            Part(1, "Saddle plate", self.plate, 2, "B", True),
            Part(2, "Guide", guide, 4, "B", True),
            Part(3, "Lug", LUG, 4, "B", True),
        ]
        whole = Weldment("Saddle", 2, tuple((each.name, each.count // 2) for each in saddle))
        return SteelDrawing(self.head_drawing, "Tower head and landing", (*saddle, *loose), 1, side, (whole,))
