"""The anchor of one windguy end: a gravity block, or a drum.

x runs back from the pin or the drum's axis, in line with the cable; z is up from the ground there.
"""

import math
from abc import ABC, abstractmethod
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache, cached_property
from itertools import pairwise

from trailbridge.core import solids
from trailbridge.core.solids import MM3_PER_M3, Body, Material, Point2, Point3, Solid, about
from trailbridge.standards.sstb.data import library
from trailbridge.standards.sstb.drum import Drum
from trailbridge.standards.sstb.tower import RCC, link_in
from trailbridge.standards.suspended.backstays import wrap_rad
from trailbridge.standards.suspended.cables import Rope
from trailbridge.standards.suspended.data import BACKSTAY, EARTHWORKS, STABILITY, Ground
from trailbridge.takeoff import earthworks
from trailbridge.takeoff.bars import Bar
from trailbridge.takeoff.members import Hole, Member, Rod
from trailbridge.takeoff.placed_bars import PlacedBars, spaced

LAYOUT, BLOCK, ANCHORAGE, COVER = (
    library("windguys").table(key) for key in ("layout", "block", "anchorage", "drum")
)


def _flat() -> Member:
    (width_mm, thickness_mm, length_mm), (hook_mm, hook_hole_mm) = (
        ANCHORAGE.value("flat_mm"),
        ANCHORAGE.value("hook_hole_mm"),
    )
    holes = ((0, ANCHORAGE["pin_hole_mm"]), (hook_mm, hook_hole_mm))
    return Member(
        width_mm,
        thickness_mm,
        length_mm,
        tuple(Hole(ANCHORAGE["end_mm"] + x_mm, width_mm / 2, size) for x_mm, size in holes),
    )


FLAT = _flat()
PIN = Rod(ANCHORAGE.value("pin_mm")[0], ((0, 0), (ANCHORAGE.value("pin_mm")[1], 0)))
EMBEDDED_MM = FLAT.length_mm - ANCHORAGE["end_mm"] - ANCHORAGE["standing_mm"]
CORE_LENGTH_MM = EMBEDDED_MM + 130


@dataclass(frozen=True)
class WindguyType:
    drawing: str
    form: str
    ground: str
    cable_mm: tuple[int, ...]
    title: str

    def serves(self, ground: Ground) -> bool:
        return self.ground in (("rock", ground.column) if ground.is_rock else ("soil",))


@cache
def windguy_types() -> list[WindguyType]:
    return [
        WindguyType(**row | {"cable_mm": tuple(row["cable_mm"])})
        for row in library("windguys").value("selection")
    ]


def select(cable_mm: int, left: Ground, right: Ground) -> list[WindguyType]:
    """Rock takes a drum. Where both banks are rock, the right one takes a block, to pull from."""
    forms = ("drum" if left.is_rock else "block", "drum" if right.is_rock and not left.is_rock else "block")
    return [
        next(
            each
            for each in windguy_types()
            if each.form == form and cable_mm in each.cable_mm and each.serves(ground)
        )
        for form, ground in zip(forms, (left, right), strict=True)
    ]


@dataclass(frozen=True)
class WindguyAnchor(ABC):
    kind: WindguyType
    rope: Rope

    @property
    @abstractmethod
    def cable_mm(self) -> float:
        """The cable's height above the ground."""

    @property
    @abstractmethod
    def envelope(self) -> Solid: ...

    @property
    @abstractmethod
    def holder(self) -> Body: ...

    @property
    @abstractmethod
    def bars(self) -> tuple[PlacedBars, ...]: ...

    @property
    @abstractmethod
    def dug(self) -> Solid: ...

    @property
    @abstractmethod
    def loop_mm(self) -> Point2:
        """The radius of the cable's loop, and how far in front of x = 0 it closes."""

    @property
    def grout_m3(self) -> float:
        return 0.0

    @cached_property
    def bodies(self) -> tuple[Body, ...]:
        return solids.carved([self.holder, Body("masonry", Material.MASONRY_1_6, self.envelope)])

    @property
    def excavation_m3(self) -> float:
        return float(self.dug.volume()) / MM3_PER_M3

    @property
    def backfill(self) -> Body:
        return Body("backfill", Material.BACKFILL, self.dug - self.envelope - self.holder.solid)

    @property
    def levels_mm(self) -> dict[str, float]:
        _, _, base_mm, _, _, top_mm = self.envelope.bounding_box()
        return {"ground": 0, "cable": self.cable_mm, "top": top_mm, "base": base_mm}

    @property
    def grips_mm(self) -> list[float]:
        return [-self.loop_mm[1] - index * self.rope.grip_spacing_mm for index in range(self.rope.grips)]

    @cached_property
    def path(self) -> list[Point3]:
        """The cable from its first grip, round the loop, to its free end."""
        (radius_mm, throat_mm), beside_mm = self.loop_mm, -self.rope.diameter_mm
        reach_deg = math.degrees(wrap_rad(radius_mm, throat_mm)) / 2
        tail = [(-throat_mm, beside_mm), (self.grips_mm[-1] - BACKSTAY["tail_mm"], beside_mm)]
        line = [(-throat_mm, 0.0), *solids.arc((0, 0), radius_mm, reach_deg, -reach_deg, 10), *tail]
        return [self.on_loop(point) for point in line]

    def on_loop(self, point: Point2) -> Point3:
        """A loop lies flat round a drum, and stands upright on a pin."""
        x_mm, across_mm = point
        return (
            (x_mm, across_mm, self.cable_mm)
            if self.kind.form == "drum"
            else (x_mm, 0, self.cable_mm + across_mm)
        )

    @property
    def used_m(self) -> float:
        """The cable that this end takes, beyond the line to x = 0."""
        return (sum(math.dist(*pair) for pair in pairwise(self.path)) - self.loop_mm[1]) / 1000


@dataclass(frozen=True)
class WindguyBlock(WindguyAnchor):
    length_mm: float
    width_mm: float

    @property
    def cable_mm(self) -> float:
        return BLOCK["cable_mm"]

    @property
    def drop_mm(self) -> float:
        return self.length_mm * math.tan(math.radians(STABILITY["steepest_base_deg"])) // 50 * 50

    @property
    def dip_rad(self) -> float:
        return math.atan2(self.drop_mm, self.length_mm)

    @property
    def outline(self) -> list[Point2]:
        """Toe, heel, and the top's back and front."""
        front_mm, depth_mm = ANCHORAGE["standing_mm"], BLOCK[f"{self.kind.ground}_depth_mm"]
        back_mm, top_mm = front_mm + self.length_mm, BLOCK["above_ground_mm"]
        return [
            (front_mm, -depth_mm),
            (back_mm, -depth_mm - self.drop_mm),
            (back_mm, top_mm),
            (front_mm, top_mm),
        ]

    @cached_property
    def envelope(self) -> Solid:
        return solids.prism_across(self.outline, about(0, self.width_mm))

    @property
    def core_x_mm(self) -> Point2:
        return ANCHORAGE["standing_mm"], ANCHORAGE["standing_mm"] + CORE_LENGTH_MM

    @cached_property
    def holder(self) -> Body:
        side_mm = BLOCK["core_mm"]
        return Body(
            "core", Material.RCC, solids.box(self.core_x_mm, about(0, side_mm), about(self.cable_mm, side_mm))
        )

    @cached_property
    def steel(self) -> tuple[Body, Body]:
        """Two flats on edge, and the pin through them."""
        half_mm, pin_mm = ANCHORAGE["gap_mm"] / 2, PIN.diameter_mm
        on_edge: list[list[float]] = [
            [1, 0, 0, -ANCHORAGE["end_mm"]],
            [0, 0, -1, half_mm],
            [0, 1, 0, self.cable_mm - FLAT.width_mm / 2],
        ]
        pin = solids.prism_across(solids.ring((0, self.cable_mm), pin_mm / 2, 24), about(0, PIN.length_mm))
        flats = solids.mirrored_pair(solids.transformed(FLAT.solid, on_edge))
        return Body("flats", Material.STEEL, flats), Body("pin", Material.STEEL, pin)

    @cached_property
    def bars(self) -> tuple[PlacedBars, ...]:
        cage_mm, (x0, x1) = BLOCK["core_mm"] - 2 * RCC["cover_mm"], self.core_x_mm
        link = link_in(BLOCK["core_mm"], BLOCK["core_mm"])
        places, inside_mm = (
            spaced(x0 + 100, x1 - 100, RCC["link_spacing_mm"]),
            cage_mm - 2 * RCC["link_mm"] - RCC["bar_mm"],
        )
        corners = [(y, z) for y in about(0, inside_mm) for z in about(self.cable_mm, inside_mm)]
        straight = tuple(((x0 + 50, y, z), (x1 - 50, y, z)) for y, z in corners)
        links = tuple(
            tuple((x, u - cage_mm / 2, self.cable_mm + v - cage_mm / 2) for u, v in link.centre_line())
            for x in places
        )
        return (
            PlacedBars("Windguy core bar", Bar(RCC.count("bar_mm"), "00", (x1 - x0 - 100,)), straight),
            PlacedBars("Windguy core link", link, links, f"at {places[1] - places[0]:.0f}"),
        )

    @cached_property
    def dug(self) -> Solid:
        batter = 1 / EARTHWORKS["soil_batter"] if self.kind.ground == "soil" else 0.0
        toe, heel, *_ = self.outline
        return earthworks.pit([earthworks.Floor(toe, heel, self.width_mm)], batter) - earthworks.above(0)

    @property
    def loop_mm(self) -> Point2:
        return 2 * self.rope.diameter_mm, ANCHORAGE["throat_mm"]


@dataclass(frozen=True)
class WindguyDrum(WindguyAnchor):
    diameter_mm: float
    rods: float
    depth_mm: float

    @cached_property
    def drum(self) -> Drum:
        return Drum(
            ((0, 0),), 0, self.diameter_mm, int(self.rods), self.depth_mm, self.kind.ground == "fractured"
        )

    @property
    def cable_mm(self) -> float:
        return COVER["cable_mm"]

    @cached_property
    def envelope(self) -> Solid:
        side = about(0, self.drum.head_mm + 2 * COVER["cover_mm"])
        return solids.box(side, side, (0, self.drum.top_mm + COVER["cover_mm"]))

    @cached_property
    def holder(self) -> Body:
        return Body("drum", Material.RCC, self.drum.solid)

    @cached_property
    def bars(self) -> tuple[PlacedBars, ...]:
        return tuple(
            PlacedBars(f"Windguy {each.name.lower()}", each.bar, each.lines, each.spacing)
            for each in self.drum.bars
        )

    @property
    def dug(self) -> Solid:
        return self.drum.pits

    @property
    def grout_m3(self) -> float:
        return self.drum.grout_m3

    @property
    def loop_mm(self) -> Point2:
        return (self.diameter_mm + self.rope.diameter_mm) / 2, self.diameter_mm / 2 + BACKSTAY["throat_mm"]


def make_anchor(kind: WindguyType, rope: Rope, sizes: Mapping[str, float] | None = None) -> WindguyAnchor:
    sizes = sizes or library(f"anchors/{kind.drawing}").table("sizes").numbers()
    return (WindguyDrum if kind.form == "drum" else WindguyBlock)(kind, rope, **sizes)
