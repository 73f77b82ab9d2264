"""What every anchor of the manual has: a ramp from its tower, down to the ground or up to the hill."""

import math
from abc import abstractmethod
from dataclasses import dataclass, field

from trailbridge.core.solids import Point2
from trailbridge.standards.b2p.data import HEAD, RAMP
from trailbridge.standards.b2p.kinds import AnchorKind
from trailbridge.standards.b2p.tiers import Tiers
from trailbridge.standards.suspended.abutment import Abutment
from trailbridge.standards.suspended.data import BLOCK

_GRID_MM = 50


@dataclass(frozen=True)
class Ramp(Abutment):
    kind: AnchorKind
    tower: Tiers
    end_mm: float = field(kw_only=True)  # the level of its top, at its back
    raised_mm: float = field(default=0, kw_only=True)  # above that, to meet one site's hill

    @property
    @abstractmethod
    def distance_mm(self) -> float:
        """From the saddle to the middle of the deadman or drum."""

    @property
    def landing_x_mm(self) -> float:
        return self.tower.back_mm + RAMP["landing_mm"]

    @property
    def greatest_fall_mm(self) -> float:
        return math.floor((self.back_mm - self.landing_x_mm) / RAMP["steepest"] / _GRID_MM) * _GRID_MM

    @property
    def top_line(self) -> list[Point2]:
        path_mm = HEAD["path_mm"]
        return [
            (self.tower.back_mm, path_mm),
            (self.landing_x_mm, path_mm),
            (self.back_mm, self.end_mm + self.raised_mm),
        ]

    @property
    def soffit_line(self) -> list[Point2]:
        return [(x, z - BLOCK["cap_mm"]) for x, z in self.top_line]

    def raise_for_mm(self, ground_mm: float) -> float:
        """To meet ground at this level behind it, as far as a path may climb."""
        wanted_mm = min(round(ground_mm / _GRID_MM) * _GRID_MM, HEAD["path_mm"] + self.greatest_fall_mm)
        return max(wanted_mm - self.end_mm, 0)
