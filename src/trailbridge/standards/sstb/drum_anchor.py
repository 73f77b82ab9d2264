"""One drum on the axis, or one each side of it, under a masonry cover (§3.2.3, §6.6.4)."""

from dataclasses import dataclass
from functools import cached_property

from trailbridge.core.solids import Body, Material, Point2, Point3, Solid
from trailbridge.standards.sstb.anchor import Anchor
from trailbridge.standards.sstb.data import BLOCK
from trailbridge.standards.sstb.drum import DRUM, Drum
from trailbridge.standards.sstb.tower import BACK_MM, PATH_MM
from trailbridge.standards.suspended.backstays import Backstay
from trailbridge.standards.suspended.cables import CableGroup
from trailbridge.takeoff.placed_bars import PlacedBars


@dataclass(frozen=True)
class DrumAnchor(Anchor):
    distance_mm: float  # from the saddle to the drum's axis
    diameter_mm: float
    rods: float  # in each drum
    depth_mm: float

    @cached_property
    def drum(self) -> Drum:
        in_pit = self.kind.family.startswith("fractured")
        gap_mm = DRUM["between_pits_mm"] if in_pit else DRUM["between_heads_mm"] + 2 * DRUM["overhang_mm"]
        half_mm = (self.diameter_mm + gap_mm) / 2
        centres = tuple(
            (self.distance_mm, y) for y in ((0.0,) if self.kind.drums == 1 else (-half_mm, half_mm))
        )
        return Drum(
            centres, self.tower.foundation_mm, self.diameter_mm, int(self.rods), self.depth_mm, in_pit
        )

    @property
    def drum_circles(self) -> list[tuple[Point2, float]]:
        return [(centre, self.diameter_mm) for centre in self.drum.centres]

    @property
    def drum_y_mm(self) -> float:
        return self.drum.centres[-1][1]

    @property
    def block_width_mm(self) -> float:
        return max(
            2 * self.tower.head.outer_mm, 2 * self.drum_y_mm + self.drum.head_mm + 2 * self.block_wall_mm
        )

    @property
    def block_wall_mm(self) -> float:
        return BLOCK["least_wall_mm"]

    @property
    def base_line(self) -> list[Point2]:
        """A step down to the drum's platform, so that little rock is cut."""
        shelf_mm, platform_mm = self.tower.ground_mm, self.drum.base_mm
        step_mm = self.distance_mm - self.drum.head_mm / 2 - 2 * self.block_wall_mm
        back_mm = self.distance_mm + self.drum.head_mm / 2 + self.block_wall_mm
        return [(BACK_MM, shelf_mm), (step_mm, shelf_mm), (step_mm, platform_mm), (back_mm, platform_mm)]

    @property
    def top_line(self) -> list[Point2]:
        return [(BACK_MM, PATH_MM), (self.back_mm, PATH_MM)]

    @property
    def soffit_line(self) -> list[Point2]:
        return [(x, z - BLOCK["cap_mm"]) for x, z in self.top_line]

    @cached_property
    def holder(self) -> Body:
        return Body("drum", Material.RCC, self.drum.solid)

    def backstay(self, group: CableGroup, saddle: Point3) -> Backstay:
        height_mm = DRUM["handrail_cable_mm" if group.role == "handrail" else "walkway_cable_mm"]
        centre = (self.distance_mm, self.drum_y_mm, self.lowest_mm + height_mm)
        return Backstay(group, self.tower.head, saddle, centre, self.diameter_mm / 2, upright_axis=True)

    @property
    def bars(self) -> tuple[PlacedBars, ...]:
        return self.drum.bars

    @property
    def hook_seats(self) -> list[Point3]:
        y_mm = self.drum_y_mm or self.drum.rod_circle_mm / 2
        return [(self.distance_mm, side * y_mm, self.drum.top_mm) for side in (-1, 1)]

    @property
    def grout_m3(self) -> float:
        return self.drum.grout_m3

    @property
    def pits(self) -> Solid:
        return self.drum.pits
