"""Pits with battered sides, dug in ground that is taken as level across the bridge."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from trailbridge.core import solids
from trailbridge.core.solids import Point2, Point3, Solid

_FAR_MM = 30_000


@dataclass(frozen=True)
class Floor:
    """One plane of a pit's bottom: (x, z) at its two ends."""

    front: Point2
    back: Point2
    width_mm: float

    def level_mm(self, x_mm: float) -> float:
        (x0, z0), (x1, z1) = self.front, self.back
        return z0 + (z1 - z0) * (x_mm - x0) / (x1 - x0)


def ground_solid(surface: Sequence[Point2]) -> Solid:
    lowest_mm = min(z for _, z in surface) - _FAR_MM
    outline = [*surface, (surface[-1][0], lowest_mm), (surface[0][0], lowest_mm)]
    return solids.prism_across(outline, (-_FAR_MM, _FAR_MM))


def above(z_mm: float) -> Solid:
    return solids.box((-2 * _FAR_MM, 2 * _FAR_MM), (-_FAR_MM, _FAR_MM), (z_mm, 2 * _FAR_MM))


def pit(floors: Iterable[Floor], batter: float) -> Solid:
    """The space over the floors, widening by `batter` for each unit of height."""
    return solids.union(solids.hull(_corners(floor, batter)) for floor in floors)


def _corners(floor: Floor, batter: float) -> list[Point3]:
    corners: list[Point3] = []
    for (x, z), outwards in ((floor.front, -1), (floor.back, 1)):
        spread = (_FAR_MM - z) * batter
        for side in (-1, 1):
            corners.append((x, side * floor.width_mm / 2, z))
            corners.append((x + outwards * spread, side * (floor.width_mm / 2 + spread), _FAR_MM))
    return corners
