"""The round plate that joins two sloping rods and a hanger, and the plate under a hanger's nut."""

import math
from dataclasses import dataclass
from itertools import pairwise

from trailbridge.core.solids import Point2
from trailbridge.core.units import Units
from trailbridge.standards.rod_suspension.data import PLATE, SIZES, RodSize, rounded_up, size_mm, stock_mm
from trailbridge.takeoff.members import Hole, Member


def plate_for_mm(rod: RodSize, units: Units) -> float:
    """The thickest that its fork takes."""
    return max(
        e for e in stock_mm(PLATE, "thicknesses", units) if e <= rod.jaw_mm - PLATE["jaw_clearance_mm"]
    )


def hole_allows_kn(rod: RodSize, thickness_mm: float, units: Units) -> float:
    """The less of bearing on the pin, at 0.9 of yield, and tearing out to the edge, at 0.4."""
    sheared_mm = 2 * (rod.edge_mm - rod.hole_mm(units) / 2)
    return min(0.9 * rod.pin_mm, 0.4 * sheared_mm) * thickness_mm * PLATE["yield_n_per_mm2"] / 1000


@dataclass(frozen=True)
class JointPlates:
    """One size for the bridge. Each has its holes on its own rods' lines, which meet at its centre."""

    units: Units
    main: RodSize
    hanger: RodSize
    angles_deg: tuple[float, ...]  # of the sloping rods

    @property
    def thickness_mm(self) -> float:
        return min(plate_for_mm(each, self.units) for each in (self.main, self.hanger))

    @property
    def diameter_mm(self) -> float:
        """No two forks touch."""
        between = [
            e
            for left, right in pairwise(self.angles_deg)
            for e in (90 - left, 90 + right, 180 + left - right)
        ]
        widest_mm = max(each.fork_mm[0] for each in (self.main, self.hanger)) + PLATE["fork_gap_mm"]
        pins_mm = widest_mm / 2 / math.sin(math.radians(min(between)) / 2)
        return rounded_up(2 * (pins_mm + max(self.main.edge_mm, self.hanger.edge_mm)), 1, 10, self.units)

    def pin_radius_mm(self, rod: RodSize) -> float:
        return self.diameter_mm / 2 - rod.rim_mm(self.units)

    def pins_mm(self, joint: int) -> list[Point2]:
        """Left, right and hanger, from the centre. Joints count from 0."""
        radius_mm, (left, right) = (
            self.pin_radius_mm(self.main),
            map(math.radians, self.angles_deg[joint : joint + 2]),
        )
        return [
            (-radius_mm * math.cos(left), -radius_mm * math.sin(left)),
            (radius_mm * math.cos(right), radius_mm * math.sin(right)),
            (0, -self.pin_radius_mm(self.hanger)),
        ]

    def plate(self, joint: int) -> Member:
        size, rods = self.diameter_mm, (self.main, self.main, self.hanger)
        holes = tuple(
            Hole(size / 2 + x, size / 2 + z, rod.hole_mm(self.units))
            for (x, z), rod in zip(self.pins_mm(joint), rods, strict=True)
        )
        return Member(size, self.thickness_mm, size, holes, imperial=self.units.imperial, is_disc=True)


def bearing_plate(side_mm: float, thread_mm: float, units: Units) -> Member:
    hole = Hole(side_mm / 2, side_mm / 2, rounded_up(thread_mm + 1.5, 1 / 16, 1, units))
    return Member(
        side_mm, size_mm(SIZES, "bearing_thickness", units), side_mm, (hole,), imperial=units.imperial
    )


def bearing_n_per_mm2(plate: Member, force_kn: float) -> float:
    hole_mm = size_mm(SIZES, "hanger_hole", Units(plate.imperial))
    return 1000 * force_kn / (plate.width_mm**2 - math.pi / 4 * hole_mm**2)
