"""Walls that hold the hill behind a block (SSTB §3.3.6 B)."""

import math
from dataclasses import dataclass

from trailbridge.core.solids import Material, Point2
from trailbridge.standards.suspended.data import EARTHWORKS, Ground
from trailbridge.standards.suspended.site import BankSite

_GRID_MM = 50
_SKY_MM = 25_000


@dataclass(frozen=True)
class Wall:
    """A retaining wall stands upright and holds loose soil; a breast wall leans on a cut face."""

    kind: str
    toe: Point2
    height_mm: float

    @property
    def top_mm(self) -> float:
        return EARTHWORKS["breast_top_mm" if self.kind == "breast" else "wall_top_mm"]

    @property
    def banded(self) -> bool:
        """Too high for dry stone. The handbook allows that of a retaining wall only under a gentle hill."""
        return self.kind == "breast" and self.height_mm >= 1000 * EARTHWORKS["wall_highest_m"]

    @property
    def highest_m(self) -> float:
        return EARTHWORKS["banded_highest_m" if self.kind == "breast" else "wall_highest_m"]

    @property
    def material(self) -> Material:
        return Material.MASONRY_1_6 if self.banded else Material.DRY_STONE

    @property
    def base_mm(self) -> float:
        share = EARTHWORKS[
            f"{'banded' if self.banded else 'breast' if self.kind == 'breast' else 'wall'}_base_share"
        ]
        return max(self.top_mm, math.ceil(round(share * self.height_mm) / _GRID_MM) * _GRID_MM)

    @property
    def outline(self) -> list[Point2]:
        """Toe, heel, and the top's back and front."""
        (x_mm, z_mm), dip_mm = self.toe, self.base_mm / EARTHWORKS["wall_dip"]
        back_mm = x_mm + self.top_mm
        if self.kind == "breast":
            back_mm = x_mm + self.base_mm + round((self.height_mm + dip_mm) / EARTHWORKS["breast_batter"], -1)
        crest_mm = z_mm + self.height_mm
        return [
            self.toe,
            (x_mm + self.base_mm, z_mm - dip_mm),
            (back_mm, crest_mm),
            (back_mm - self.top_mm, crest_mm),
        ]

    @property
    def face(self) -> list[Point2]:
        """Its front, from the level of the block's top up."""
        (x0, z0), (x1, z1), buried_mm = self.toe, self.outline[-1], EARTHWORKS["wall_foundation_mm"]
        return [(x0 + (x1 - x0) * buried_mm / self.height_mm, z0 + buried_mm), (x1, z1)]

    @property
    def cutting(self) -> list[Point2]:
        """What must be dug to build it."""
        toe, heel, back, _ = self.outline
        reach = max(heel, back)
        return [toe, heel, *([back] if back[0] > heel[0] else []), (reach[0], _SKY_MM), (toe[0], _SKY_MM)]


def _kind(ground: Ground, hill_deg: float) -> str:
    steep = hill_deg >= EARTHWORKS["breast_from_deg"]
    return "breast" if steep or ground.name.endswith("rock") else "retaining"


def wall_behind(top: Point2, site: BankSite) -> Wall | None:
    """The lowest that reaches the ground. Hard rock needs none, nor does a face low enough to grade."""
    x_mm, z_mm = top
    if site.ground_mm(x_mm) - z_mm <= EARTHWORKS["wall_from_mm"] or site.ground.name == "hard-rock":
        return None
    kind, toe = (
        _kind(site.ground, site.mean_slope_deg(x_mm, 3000)),
        (x_mm, z_mm - EARTHWORKS["wall_foundation_mm"]),
    )
    walls = [Wall(kind, toe, mm) for mm in range(1000, 2000 * EARTHWORKS.count("wall_highest_m"), _GRID_MM)]
    return next(
        (each for each in walls if each.outline[2][1] >= site.ground_mm(each.outline[2][0])), walls[-1]
    )
