"""A rigid block on its base (SSTB §3.2.3). x runs away from the river, and z up."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property


@dataclass(frozen=True)
class Force:
    name: str
    x_m: float
    z_m: float
    down_kn: float = 0.0
    forward_kn: float = 0.0  # towards the river


@dataclass(frozen=True)
class FreeBody:
    forces: Sequence[Force]
    toe: tuple[float, float]  # the base's edge on the river side
    heel: tuple[float, float]
    width_m: float

    @cached_property
    def down_kn(self) -> float:
        return sum(force.down_kn for force in self.forces)

    @cached_property
    def forward_kn(self) -> float:
        return sum(force.forward_kn for force in self.forces)

    @property
    def base_m(self) -> float:
        return math.dist(self.toe, self.heel)

    def on_plane_kn(self, dip_rad: float) -> tuple[float, float]:
        """R'V and R'H: normal to, and up, a plane that dips away from the river."""
        cos, sin = math.cos(dip_rad), math.sin(dip_rad)
        return self.down_kn * cos + self.forward_kn * sin, self.forward_kn * cos - self.down_kn * sin

    @cached_property
    def normal_kn(self) -> float:
        return self.on_plane_kn(math.atan2(self.toe[1] - self.heel[1], self.heel[0] - self.toe[0]))[0]

    def moments_knm(self) -> tuple[float, float]:
        """The resisting and the driving moments about the toe."""
        x_m, z_m = self.toe
        moments = [force.down_kn * (force.x_m - x_m) for force in self.forces]
        moments += [-force.forward_kn * (force.z_m - z_m) for force in self.forces]
        return sum(m for m in moments if m > 0), -sum(m for m in moments if m < 0)

    @cached_property
    def eccentricity_m(self) -> float:
        """How far the resultant meets the base in front of its middle."""
        resisting, driving = self.moments_knm()
        if self.normal_kn <= 0:
            return self.base_m / 2
        return self.base_m / 2 - (resisting - driving) / self.normal_kn

    def kern_ratio(self, sideways_knm: float = 0.0) -> float:
        """6e/B in both directions together: 1 at the edge of the middle third."""
        sideways_m = abs(sideways_knm) / self.normal_kn if self.normal_kn > 0 else self.width_m / 2
        return 6 * abs(self.eccentricity_m) / self.base_m + 6 * sideways_m / self.width_m

    def pressure_kn_per_m2(self, sideways_knm: float = 0.0) -> float:
        """The greatest ground pressure. Outside the middle third, part of the base lifts."""
        mean = abs(self.normal_kn) / (self.base_m * self.width_m)
        ratio = self.kern_ratio(sideways_knm)
        return mean * (1 + ratio) if ratio <= 1 else mean * 4 / max(3 - ratio, 0.01)
