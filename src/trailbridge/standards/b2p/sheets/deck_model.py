"""A stretch of deck laid flat: x along it from its left end, and z from the walkway cables' underside."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import shapely

from trailbridge.core import solids
from trailbridge.core.solids import Body, Material, Point2, Point3, about
from trailbridge.drafting.view import View
from trailbridge.standards.b2p.data import FIXINGS, SUNDRIES, TIMBER
from trailbridge.standards.b2p.deck import PLANK_MM, ROWS, THICK_MM, Deck, Decking
from trailbridge.standards.b2p.fixings import HOLE_Y_MM, SUSPENDER, j_bolt, suspender_line
from trailbridge.standards.b2p.tower import HANDRAIL_Y_MM, tower_head
from trailbridge.standards.suspended.data import HANDRAIL_MM
from trailbridge.standards.suspended.sheets.common import both_sides

_FENCE_LAP_MM = 100  # on the deck


@dataclass(frozen=True)
class Stretch:
    deck: Deck
    x_mm: Point2

    @property
    def decking(self) -> Decking:
        return self.deck.decking

    @property
    def rope_mm(self) -> float:
        return self.decking.cables.walkway.rope.diameter_mm

    @property
    def cables_y_mm(self) -> list[float]:
        return tower_head(self.decking.cables.walkway.count).cables_y_mm

    @property
    def bolt_reach_mm(self) -> float:
        """From a cable to its J-bolt's shank, which is on the side towards the axis."""
        return j_bolt(self.rope_mm).centre_line[0][0]

    @property
    def bolts_y_mm(self) -> list[float]:
        return [y - math.copysign(self.bolt_reach_mm, y) for y in self.cables_y_mm]

    @property
    def beam_top_mm(self) -> float:
        return self.rope_mm + self.decking.crossbeam.thickness_mm

    @property
    def seat_mm(self) -> float:
        """The level that the planks lie on."""
        return self.beam_top_mm + THICK_MM * self.decking.nailers

    @property
    def top_mm(self) -> float:
        return self.seat_mm + THICK_MM

    @property
    def stations_mm(self) -> list[int]:
        return [x for x in self.deck.crossbeams_mm if self.x_mm[0] <= x <= self.x_mm[1]]

    def crossbeam(self, x_mm: float) -> Body:
        beam, (wide_mm, deep_mm), z_mm = (
            self.decking.crossbeam,
            FIXINGS.value("recess_mm"),
            (self.rope_mm, self.beam_top_mm),
        )
        holes = [
            *((y, FIXINGS["suspender_hole_mm"], 0) for y in about(0, 2 * HOLE_Y_MM)),
            *((y, FIXINGS["j_bolt_hole_mm"], 0) for y in self.bolts_y_mm),
            *((y, wide_mm, z_mm[1] - deep_mm) for y in self.bolts_y_mm),
        ]
        drilled = solids.union(
            solids.cylinder((x_mm, y), size, (from_mm, z_mm[1] + 1), 24) for y, size, from_mm in holes
        )
        whole = solids.box(about(x_mm, beam.width_mm), about(0, beam.length_mm), z_mm)
        return Body("crossbeam", Material.TIMBER, whole - drilled)

    def nailers(self, *places_mm: float) -> list[Body]:
        y_mm, z_mm = about(0, TIMBER["width_mm"]), (self.beam_top_mm, self.seat_mm)
        return [
            Body("nailer", Material.TIMBER, solids.box(about(x, PLANK_MM), y_mm, z_mm))
            for x in places_mm
            if self.decking.nailers
        ]

    @cached_property
    def frames(self) -> list[Body]:
        return [*map(self.crossbeam, self.stations_mm), *self.nailers(*self.stations_mm)]

    @cached_property
    def undrilled(self) -> list[Body]:
        """For views that are too small to show holes."""
        return [Body(each.name, each.material, each.solid.hull()) for each in self.frames]

    def row_y_mm(self, row: int) -> Point2:
        return about((row - (ROWS - 1) / 2) * PLANK_MM, PLANK_MM)

    @cached_property
    def planks(self) -> list[Body]:
        (x0, x1), z_mm = self.x_mm, (self.seat_mm, self.top_mm)
        return [
            Body(
                "plank", Material.TIMBER, solids.box((max(start, x0), min(end, x1)), self.row_y_mm(row), z_mm)
            )
            for row, joints in enumerate(self.deck.joints_mm)
            for start, end in pairwise(joints)
            if start < x1 and end > x0
        ]

    def cables(self, role: str) -> list[list[Point3]]:
        size_mm = getattr(self.decking.cables, role).rope.diameter_mm
        across_mm, z_mm = (
            (self.cables_y_mm, 0) if role == "walkway" else (about(0, 2 * HANDRAIL_Y_MM), HANDRAIL_MM)
        )
        return [[(x, y, z_mm + size_mm / 2) for x in self.x_mm] for y in across_mm]

    def suspenders(self, x_mm: float) -> list[list[Point3]]:
        return both_sides([(x_mm, y, z) for y, z in suspender_line(self.decking.cables)])

    def bolts(self, x_mm: float) -> list[list[Point3]]:
        line = j_bolt(self.rope_mm).centre_line
        return [[(x_mm, y - math.copysign(1, y) * u, z) for u, z in line] for y in self.cables_y_mm]

    @property
    def fence(self) -> list[Point2]:
        """Across, on one side: from the planks, over the handrail, and down for what is left of it."""
        edge_mm, half_mm = TIMBER["width_mm"] / 2, self.decking.cables.handrail.rope.diameter_mm / 2
        over = solids.arc((HANDRAIL_Y_MM, HANDRAIL_MM + half_mm), half_mm + 16, 165, 0, 30)
        line = [(edge_mm - _FENCE_LAP_MM, self.top_mm + 5), (edge_mm, self.top_mm + 5), *over]
        return [*line, (over[-1][0], over[-1][1] - SUNDRIES["fence_mm"] + shapely.LineString(line).length)]


def draw_fixings(view: View, stretch: Stretch, x_mm: float) -> None:
    """Across the bridge: cables, J-bolts with their nuts, and suspenders with their twists."""
    for role in ("walkway", "handrail"):
        for line in stretch.cables(role):
            view.rod(line[:1], getattr(stretch.decking.cables, role).rope.diameter_mm)
    seat_mm = stretch.beam_top_mm - FIXINGS.value("recess_mm")[1]
    for line in stretch.bolts(x_mm):
        view.rod(line, FIXINGS["j_bolt_mm"], "BAR")
        view.rod([(x_mm, line[0][1], seat_mm + z) for z in (0, 14)], 21, "BAR")
    for line in stretch.suspenders(x_mm):
        size_mm, inwards = SUSPENDER.diameter_mm, -math.copysign(SUSPENDER.diameter_mm, line[0][1])
        view.rod(line, size_mm, "BAR")
        for (x, y, z), way in ((line[0], 1), (line[-1], -1)):
            for turn in (0, 1):
                view.rod(
                    [
                        (x, y - inwards / 2, z + way * 20 * turn),
                        (x, y + 2.5 * inwards, z + way * (20 * turn + 10)),
                    ],
                    size_mm,
                    "BAR",
                )


def draw_pictorial(view: View, stretch: Stretch, bodies: Sequence[Body]) -> None:
    view.show(bodies)
    lines = [*stretch.cables("walkway"), *stretch.cables("handrail")]
    view.buried(lines, 0, bodies, dashed=False)
    rods = [line for x in stretch.stations_mm for line in (*stretch.suspenders(x), *stretch.bolts(x))]
    view.buried(rods, 0, bodies, dashed=False, layer="LINK")
