"""What a site adds to an anchor: the pit, backfill, steps, a wall and a drain (SSTB §3.3.6, §6.2)."""

import math
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

from trailbridge.core import solids
from trailbridge.core.checks import Check
from trailbridge.core.solids import MM3_PER_M3, Body, Material, Point2, Solid, about
from trailbridge.standards.suspended import stairs
from trailbridge.standards.suspended.abutment import Abutment
from trailbridge.standards.suspended.data import EARTHWORKS, SITING
from trailbridge.standards.suspended.site import BankSite
from trailbridge.standards.suspended.siting import needing_ground
from trailbridge.standards.suspended.walls import Wall, wall_behind
from trailbridge.takeoff import earthworks
from trailbridge.takeoff.earthworks import Floor

_REACH_MM = 29_000
_HILL_REACH_MM = 30_000


@dataclass(frozen=True)
class Drain:
    x_mm: float
    length_mm: float


@dataclass(frozen=True)
class SiteWorks:
    anchor: Abutment
    site: BankSite

    @property
    def batter(self) -> float:
        """Rock is cut upright, and the work is built against it."""
        return 0.0 if self.site.ground.is_rock else 1 / EARTHWORKS["soil_batter"]

    @cached_property
    def floors(self) -> list[Floor]:
        anchor, tower = self.anchor, self.anchor.tower
        room_mm = self.site.ground.working_space_mm
        base = [*anchor.base_line[:-1], (anchor.back_mm + room_mm, anchor.lowest_mm)]
        toe, heel = (tower.toe_x_mm - room_mm, tower.foundation_mm), (tower.back_mm, tower.foundation_mm)
        block = [Floor(a, b, anchor.block_width_mm + 2 * room_mm) for a, b in pairwise(base) if a[0] < b[0]]
        return [Floor(toe, heel, tower.footing_width_mm + 2 * room_mm), *block]

    @cached_property
    def natural(self) -> Solid:
        return earthworks.ground_solid(self.site.surface(-_REACH_MM / 2, _REACH_MM))

    @cached_property
    def dug(self) -> Solid:
        cuts = [earthworks.pit(self.floors, self.batter), self.anchor.pits]
        if self.wall:
            cuts.append(solids.prism_across(self.wall.cutting, about(0, self.wall_length_mm)))
        return solids.union(cuts) ^ self.natural

    @cached_property
    def wall(self) -> Wall | None:
        return wall_behind(self.anchor.top_line[-1], self.site)

    @property
    def depth_mm(self) -> float:
        """From the lowest floor to the crest of the cut, which on a hill lies above the pit's own ground."""
        if self.dug.is_empty():
            return 0.0
        _, _, floor_mm, _, _, crest_mm = self.dug.bounding_box()
        return float(crest_mm - floor_mm)

    @property
    def behind(self) -> list[Point2]:
        """The surface of what presses on the block's back."""
        back_mm = self.anchor.back_mm
        return stairs.surcharged(self.site.surface(back_mm, back_mm + _HILL_REACH_MM), self.steps_line)

    @cached_property
    def stages(self) -> dict[int, Solid]:
        """§6.2: down to the tower's ground; the tower's pit; and, once the tower stands, the anchor's."""
        first = self.dug ^ earthworks.above(self.anchor.tower.ground_mm)
        below, tower_pit = self.dug - first, earthworks.pit(self.floors[:1], self.batter)
        return {1: first, 2: below ^ tower_pit, 4: below - tower_pit}

    @property
    def excavation_m3(self) -> float:
        return float(self.dug.volume()) / MM3_PER_M3

    @property
    def pit_x_mm(self) -> Point2:
        if self.dug.is_empty():
            return self.floors[0].front[0], self.floors[-1].back[0]
        x0, _, _, x1, _, _ = self.dug.bounding_box()
        return min(x0, self.floors[0].front[0]), max(x1, self.floors[-1].back[0])

    @property
    def pit_half_mm(self) -> float:
        floors_mm = max(floor.width_mm for floor in self.floors) / 2
        return floors_mm if self.dug.is_empty() else max(floors_mm, self.dug.bounding_box()[4])

    @property
    def wall_length_mm(self) -> float:
        depth_mm = self.site.ground_mm(self.anchor.back_mm) - self.anchor.lowest_mm
        return math.ceil((self.floors[-1].width_mm + 2 * self.batter * depth_mm) / 100) * 100

    @cached_property
    def steps_line(self) -> list[Point2]:
        return stairs.flight(self.anchor.top_line[-1], self.site.ground_mm)

    @property
    def end_mm(self) -> float:
        """The back of the block, or the foot of its steps."""
        return self.steps_line[-1][0] if self.steps_line else self.anchor.back_mm

    @cached_property
    def built(self) -> tuple[Body, ...]:
        found = []
        if self.wall:
            wall = solids.prism_across(self.wall.outline, about(0, self.wall_length_mm))
            found.append(Body("wall", self.wall.material, wall))
        if self.steps_line:
            flight = _under(self.steps_line, 2 * self.anchor.tower.head.outer_mm)
            high = (
                self.steps_line[0][1] - self.site.ground_mm(self.anchor.back_mm) > EARTHWORKS["dry_steps_mm"]
            )
            found.append(
                Body("steps", Material.MASONRY_1_6 if high else Material.DRY_STONE, flight - self.natural)
            )
        return tuple(found)

    @cached_property
    def packing(self) -> Body:
        """Soil would settle under a wall or steps, so there the pit is filled with stone."""
        loads = [_under(self.wall.outline[:2], self.wall_length_mm)] if self.wall else []
        loads += [_under(self.steps_line, 2 * self.anchor.tower.head.outer_mm)] if self.steps_line else []
        return Body("packing", Material.STONE_FILL, solids.union(loads) ^ self.dug)

    @cached_property
    def backfill(self) -> Body:
        """Back to the natural ground, but not above the path, nor above the tower's ground in front of it."""
        anchor, tower = self.anchor, self.anchor.tower
        front = [
            (-_REACH_MM, tower.ground_mm),
            (-tower.front_mm, tower.ground_mm),
            (-tower.front_mm, anchor.top_line[0][1]),
        ]
        face = [anchor.top_line[-1], *(self.wall.face if self.wall else [])]
        sky = [*front, *anchor.top_line[:-1], *face, (face[-1][0], _REACH_MM), (-_REACH_MM, _REACH_MM)]
        entrance = solids.box(
            (-tower.front_mm, tower.back_mm),
            about(0, 2 * tower.head.outer_mm),
            (tower.ground_mm, anchor.top_line[0][1]),
        )
        works = [
            anchor.envelope,
            anchor.pits,
            entrance,
            *(body.solid for body in (*tower.bodies, *self.built, self.packing)),
        ]
        taken = solids.union([solids.prism_across(sky, about(0, 2 * _REACH_MM)), *works])
        return Body("backfill", Material.BACKFILL, self.dug - taken)

    @cached_property
    def undisturbed(self) -> Body:
        material = self.site.ground.material
        return Body(
            "ground", material, self.natural - self.dug - solids.union(body.solid for body in self.built)
        )

    @cached_property
    def drain(self) -> Drain | None:
        """A catch drain, where a soil hill sheds its water towards the pit (§6.10.1)."""
        back_mm = self.pit_x_mm[1]
        if self.site.ground.is_rock or self.site.mean_slope_deg(back_mm, 3000) <= SITING["flat_up_to_deg"]:
            return None
        return Drain(
            math.ceil((back_mm + 500) / 100) * 100, math.ceil(2 * (self.pit_half_mm + 500) / 500) * 500
        )

    def checks(self) -> list[Check]:
        walls = [_wall_height(self.wall)] if self.wall else []
        return needing_ground([self._toe(), self._founded(), self._survey_reach(), *walls], self.site.profile)

    def _toe(self) -> Check:
        """Fill is measured at the tower's front, but the footing reaches further down the slope."""
        tower = self.anchor.tower
        ground_m, base_m = (
            self.site.level_m(each) for each in (self.site.ground_mm(tower.toe_x_mm), tower.foundation_mm)
        )
        return Check(
            "toe",
            "Tower's toe below the ground",
            ground_m - base_m,
            "≥",
            0,
            "m",
            "assumed",
            f"{ground_m:.2f} − {base_m:.2f}",
            f"Carry the footing down to firm ground, or lower {self.site.side}.saddle_level.",
            "warning",
            formula="ground level − base level, at the footing's front",
        )

    def _founded(self) -> Check:
        """A standard anchor assumes that the ground does not fall away behind its tower."""
        floors = self.floors[-1:] if self.anchor.kind.drums else self.floors[1:]
        depth_mm, x_mm = min(
            (z - floor.level_mm(x), x)
            for floor in floors
            for x, z in self.site.surface(floor.front[0], floor.back[0])
        )
        where = f"chainage {self.site.chainage_m(x_mm):.2f}"
        mend = f"The ground falls away at {where}: lower {self.site.side}.saddle_level, or move the tower."
        return Check(
            "founded",
            "Anchor's base below the ground",
            depth_mm / 1000,
            "≥",
            self.site.ground.embedment_m,
            "m",
            "assumed",
            f"least at {where}",
            mend,
            formula="ground level − base level",
        )

    def _survey_reach(self) -> Check:
        reach_mm = max(
            self.site.x_mm(end)
            for end in (self.site.profile.chainages_m[0], self.site.profile.chainages_m[-1])
        )
        mend = "The ground beyond is taken to keep its last gradient. Survey 25 m behind the anchor."
        beyond_m = (reach_mm - self.pit_x_mm[1]) / 1000
        return Check(
            "survey-reach",
            "Survey beyond the pit",
            beyond_m,
            "≥",
            0,
            "m",
            "§2.5.1",
            f"{reach_mm / 1000:.2f} − {self.pit_x_mm[1] / 1000:.2f}",
            mend,
            "warning",
            formula="survey's end − pit's edge, from the saddle",
        )


def _under(line: list[Point2], width_mm: float) -> Solid:
    return solids.prism_across(
        [*line, (line[-1][0], -_REACH_MM), (line[0][0], -_REACH_MM)], about(0, width_mm)
    )


def _wall_height(wall: Wall) -> Check:
    return Check(
        "wall-height",
        "Wall's height",
        wall.height_mm / 1000,
        "≤",
        wall.highest_m,
        "m",
        "§3.3.6 B",
        f"a {wall.kind} wall, {wall.base_mm:g} at its base",
        "The anchor is too deep in the hill: raise its saddle.",
        formula="from the wall's toe to the ground behind its top",
    )
