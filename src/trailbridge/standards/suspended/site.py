"""One bank of the river as its tower sees it: x behind the saddle and z above it, in millimetres."""

import math
from dataclasses import dataclass
from typing import NamedTuple

from trailbridge.core.solids import Point2
from trailbridge.standards.suspended.data import SITING, Ground
from trailbridge.survey.profile import Profile, Station

SIDES = ("left", "right")
_SCHEMATIC_HILL_DEG = 15


def hillward(side: str) -> int:
    """The sign of the chainage as one walks away from the river."""
    return -1 if side == "left" else 1


def saddle_height_m(tower_m: float) -> float:
    """The walkway saddle above the ground at the tower's front."""
    return round(tower_m - SITING["handrail_above_walkway_m"], 3)


class Saddle(NamedTuple):
    chainage_m: float
    level_m: float
    tower_m: float | None = None  # the lowest that reaches the ground, if none


@dataclass(frozen=True)
class BankSite:
    side: str
    ground: Ground
    saddle_chainage_m: float
    saddle_level_m: float
    profile: Profile

    def chainage_m(self, x_mm: float) -> float:
        return self.saddle_chainage_m + hillward(self.side) * x_mm / 1000

    def level_m(self, z_mm: float) -> float:
        return self.saddle_level_m + z_mm / 1000

    def x_mm(self, chainage_m: float) -> float:
        return hillward(self.side) * (chainage_m - self.saddle_chainage_m) * 1000

    def ground_mm(self, x_mm: float) -> float:
        return (self.profile.level_m(self.chainage_m(x_mm)) - self.saddle_level_m) * 1000

    def surface(self, from_mm: float, to_mm: float) -> list[Point2]:
        points = self.profile.between(self.chainage_m(from_mm), self.chainage_m(to_mm))
        return [(self.x_mm(chainage), (level - self.saddle_level_m) * 1000) for chainage, level in points]

    def mean_slope_deg(self, from_mm: float, length_mm: float) -> float:
        rise_mm = self.ground_mm(from_mm + length_mm) - self.ground_mm(from_mm)
        return math.degrees(math.atan2(rise_mm, length_mm))


@dataclass(frozen=True)
class SchematicBank:
    side: str
    front_chainage_m: float
    front_level_m: float
    on_slope: bool


def schematic_profile(left: SchematicBank, right: SchematicBank, flood_level_m: float) -> Profile:
    """Ground for a bridge with no survey: what its towers assume, and a plain valley between them."""
    width_m = right.front_chainage_m - left.front_chainage_m
    bed_m = min(flood_level_m, left.front_level_m, right.front_level_m) - 1.5
    stations = []
    for bank in (left, right):
        hill = math.tan(math.radians(_SCHEMATIC_HILL_DEG)) if bank.on_slope else 0.0
        shelf_m = min(SITING["soil_edge_m"], width_m / 8)
        for behind_m in (30, 0, -shelf_m):
            chainage_m = bank.front_chainage_m + hillward(bank.side) * behind_m
            stations.append(Station(chainage_m, bank.front_level_m + hill * behind_m))
        stations.append(Station(bank.front_chainage_m - hillward(bank.side) * width_m * 0.4, bed_m))
    return Profile(tuple(sorted(stations, key=lambda each: each.chainage_m)), surveyed=False)


def axis_pegs(profile: Profile) -> dict[str, Station]:
    """By bank, where the survey names them: A and B, or else L and R."""
    for names in ("AB", "LR"):
        if found := {
            side: peg for side, name in zip(SIDES, names, strict=True) if (peg := profile.peg(name))
        }:
            return found
    return {}
