"""Solids in millimetres: x along the bridge, y across it, z up.

The same bodies are cut for sections, weighed for stability and measured for quantities.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from enum import Enum
from functools import cached_property
from typing import TypeAlias

import numpy as np
from manifold3d import CrossSection, Manifold, OpType
from numpy.typing import NDArray
from shapely import Polygon, make_valid, union_all
from shapely.geometry.base import BaseGeometry

Solid: TypeAlias = Manifold
Point2 = tuple[float, float]
Point3 = tuple[float, float, float]
Floats = NDArray[np.float64]

MM3_PER_M3 = 1e9


class Material(Enum):
    RCC = "RCC 1:2:4"
    CONCRETE = "Plain concrete 1:3:6"
    MASONRY_1_4 = "Stone masonry 1:4"
    MASONRY_1_6 = "Stone masonry 1:6"
    DRY_STONE = "Dry stone"
    STONE_FILL = "Laid broken stone"
    SOIL = "Soil"
    ROCK = "Rock"
    BACKFILL = "Backfill"
    STEEL = "Steel"
    TIMBER = "Timber"
    GROUT = "Grout"
    DRESSED_STONE = "Dressed stone"


@dataclass(frozen=True, eq=False)
class Body:
    name: str
    material: Material
    solid: Solid

    @property
    def volume_m3(self) -> float:
        return float(self.solid.volume()) / MM3_PER_M3

    @cached_property
    def centroid_mm(self) -> Point3:
        vertices, triangles = mesh(self.solid)
        a, b, c = (vertices[triangles[:, corner]] for corner in range(3))
        volumes = np.einsum("ij,ij->i", a, np.cross(b, c))
        x, y, z = volumes @ (a + b + c) / (4 * volumes.sum())
        return float(x), float(y), float(z)

    def moved(self, x_mm: float = 0, y_mm: float = 0, z_mm: float = 0) -> "Body":
        return Body(self.name, self.material, self.solid.translate((x_mm, y_mm, z_mm)))


def mesh(solid: Solid) -> tuple[Floats, NDArray[np.int64]]:
    found = solid.to_mesh64()
    return np.array(found.vert_properties[:, :3], dtype=float), np.array(found.tri_verts, dtype=np.int64)


def transformed(solid: Solid, rows: Sequence[Sequence[float]]) -> Solid:
    return solid.transform(np.array(rows, dtype=float))


def box(x_mm: Point2, y_mm: Point2, z_mm: Point2) -> Solid:
    (x0, x1), (y0, y1), (z0, z1) = sorted(x_mm), sorted(y_mm), sorted(z_mm)
    return Manifold.cube((x1 - x0, y1 - y0, z1 - z0)).translate((x0, y0, z0))


def about(centre_mm: float, size_mm: float) -> Point2:
    return centre_mm - size_mm / 2, centre_mm + size_mm / 2


def _extruded(outline: Sequence[Point2], length_mm: float) -> Solid:
    return Manifold.extrude(CrossSection.even_odd([np.array(outline, dtype=float)]), length_mm)


def prism_across(outline_xz: Sequence[Point2], y_mm: Point2) -> Solid:
    """A side profile, drawn out across the bridge."""
    y0, y1 = sorted(y_mm)
    return transformed(_extruded(outline_xz, y1 - y0), [[1, 0, 0, 0], [0, 0, -1, y1], [0, 1, 0, 0]])


def prism_along(outline_yz: Sequence[Point2], x_mm: Point2) -> Solid:
    """A cross-section, drawn out along x."""
    x0, x1 = sorted(x_mm)
    return transformed(_extruded(outline_yz, x1 - x0), [[0, 0, 1, x0], [1, 0, 0, 0], [0, 1, 0, 0]])


def cylinder(centre_xy: Point2, diameter_mm: float, z_mm: Point2, sides: int = 48) -> Solid:
    z0, z1 = sorted(z_mm)
    return Manifold.cylinder(z1 - z0, diameter_mm / 2, quality=sides).translate((*centre_xy, z0))


def hull(points: Iterable[Point3]) -> Solid:
    return Manifold.hull_points(np.array(list(points), dtype=float))


def union(solids: Iterable[Solid]) -> Solid:
    return Manifold.batch_boolean(list(solids), OpType.Add)


def mirrored_pair(solid: Solid) -> Solid:
    """The solid and its twin on the other side of the bridge's axis."""
    return solid + solid.mirror((0, 1, 0))


def carved(bodies: Iterable[Body]) -> tuple[Body, ...]:
    """Each body less those listed before it, so that no space is counted twice."""
    result, taken = [], Manifold()
    for body in bodies:
        solid = body.solid - taken
        taken += body.solid
        if solid.volume() > 1:
            result.append(Body(body.name, body.material, solid))
    return tuple(result)


def region(section: CrossSection) -> BaseGeometry:
    """A slice or shadow of a solid as a shapely area."""
    area: BaseGeometry = Polygon()
    rings = [Polygon(ring) for ring in section.to_polygons() if len(ring) > 2]
    for ring in sorted(rings, key=lambda each: -each.area):
        piece = ring if ring.is_valid else make_valid(ring, method="structure", keep_collapsed=False)
        area = union_all([area, piece]) if ring.exterior.is_ccw else area.difference(piece)
    return area


def arc(centre: Point2, radius: float, from_deg: float, to_deg: float, step_deg: float = 6) -> list[Point2]:
    steps = max(2, int(np.ceil(abs(to_deg - from_deg) / step_deg)))
    angles = np.radians(np.linspace(from_deg, to_deg, steps + 1))
    return [(centre[0] + radius * float(np.cos(a)), centre[1] + radius * float(np.sin(a))) for a in angles]


def ring(centre: Point2, radius: float, count: int) -> list[Point2]:
    """Points spaced evenly round a circle, the first on the x axis."""
    angles = np.arange(count) * 2 * np.pi / count
    return [(centre[0] + radius * float(np.cos(a)), centre[1] + radius * float(np.sin(a))) for a in angles]
