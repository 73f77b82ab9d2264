"""Solids seen by a camera: their edges, split into what is seen and what is hidden."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from trailbridge.core import solids
from trailbridge.core.solids import Floats, Point2, Point3, Solid

_CREASE = math.cos(math.radians(20))
_DEPTH_MM = 0.2  # a face must be this much nearer to hide an edge
_GRID_MM = 0.05


@dataclass(frozen=True)
class Camera:
    """The directions, in the model, of the paper's right and top, and of the viewer."""

    right: Point3
    up: Point3
    towards: Point3

    def flat(self, point: Sequence[float]) -> Point2:
        """A point of the model on the view's plane. A pair is taken to be there already."""
        if len(point) == 2:
            return float(point[0]), float(point[1])
        x, y, _ = self.space([point])[0]
        return float(x), float(y)

    def space(self, points: Sequence[Sequence[float]]) -> Floats:
        return np.asarray(np.array(points, dtype=float) @ np.array([self.right, self.up, self.towards]).T)

    def solid(self, solid: Solid) -> Solid:
        return solids.transformed(solid, [[*axis, 0] for axis in (self.right, self.up, self.towards)])


def side(sign: int = 1) -> Camera:
    """Looking downstream, with x to the right, or to the left for sign −1."""
    return Camera((sign, 0, 0), (0, 0, 1), (0, -1, 0))


def plan(sign: int = 1) -> Camera:
    return Camera((sign, 0, 0), (0, 1, 0), (0, 0, 1))


def isometric(sign: int = 1) -> Camera:
    """From above, and from the low ends of x and y. Lengths along the three axes are true."""
    across, up = math.sqrt(3) / 2, 0.5
    return Camera((sign * across, -sign * across, 0), (up, up, 1), (-0.5, -0.5, 0.5))


FRONT = Camera((0, 1, 0), (0, 0, 1), (-1, 0, 0))  # looking along x
BACK = Camera((0, 1, 0), (0, 0, 1), (1, 0, 0))
FRONT_PLAN = Camera((0, 1, 0), (1, 0, 0), (0, 0, 1))  # the plan that lines up under FRONT


class Scene:
    """Solids already turned to the camera."""

    def __init__(self, occluders: Iterable[Solid]) -> None:
        meshes = [solids.mesh(solid) for solid in occluders if not solid.is_empty()]
        faces = np.concatenate([np.empty((0, 3, 3)), *(vertices[corners] for vertices, corners in meshes)])
        normals = np.cross(faces[:, 1] - faces[:, 0], faces[:, 2] - faces[:, 0])
        facing = normals[:, 2] > 1e-6 * np.maximum(np.linalg.norm(normals, axis=1), 1)
        self._faces, self._normals = faces[facing], normals[facing]
        self._tree = shapely.STRtree(shapely.polygons(self._faces[:, :, :2]) if facing.any() else [])

    def seen(self, edges: Floats) -> BaseGeometry:
        """Of (n, 2, 3) edges."""
        return _joined(self._pieces(edges)[0])

    def split(self, edges: Floats) -> tuple[BaseGeometry, BaseGeometry]:
        """The seen parts, and the hidden ones that lie under none of them."""
        visible, hidden = map(_joined, self._pieces(edges))
        return visible, shapely.line_merge(without(hidden, visible))

    def _pieces(self, edges: Floats) -> tuple[list[list[Point2]], list[list[Point2]]]:
        edges = edges[np.linalg.norm(edges[:, 1, :2] - edges[:, 0, :2], axis=1) > _GRID_MM]
        covers: list[list[tuple[float, float]]] = [[] for _ in edges]
        for edge, start, end in self._covered(edges):
            covers[edge].append((start, end))
        seen: list[list[Point2]] = []
        hidden: list[list[Point2]] = []
        for ((x0, y0), (x1, y1)), spans in zip(edges[:, :, :2].tolist(), covers, strict=True):
            ends = [(x0 + share * (x1 - x0), y0 + share * (y1 - y0)) for share in (0.0, *_merged(spans), 1.0)]
            for index, pair in enumerate(pairwise(ends)):
                if not spans or math.dist(*pair) > 2 * _DEPTH_MM:
                    (hidden if index % 2 else seen).append(list(pair))
        return seen, hidden

    def _covered(self, edges: Floats) -> Iterable[tuple[int, float, float]]:
        """Each stretch of an edge that is inside a face's outline and behind its plane."""
        if not len(edges):
            return []
        low, high = edges[:, :, :2].min(axis=1) - 0.01, edges[:, :, :2].max(axis=1) + 0.01
        edge, face = self._tree.query(shapely.box(*low.T, *high.T))
        ends, corners, normals = edges[edge], self._faces[face], self._normals[face]
        tests = [np.einsum("nij,nj->ni", corners[:, None, 0] - ends, normals) / normals[:, 2:] - _DEPTH_MM]
        for corner in range(3):
            rim = corners[:, (corner + 1) % 3, :2] - corners[:, corner, :2]
            reach = ends[:, :, :2] - corners[:, None, corner, :2]
            inside = rim[:, None, 0] * reach[:, :, 1] - rim[:, None, 1] * reach[:, :, 0]
            tests.append(inside / np.linalg.norm(rim, axis=1)[:, None] + 0.005)
        at_start, at_end = np.array(tests).transpose(2, 0, 1)
        crossing = at_start / np.where(at_start == at_end, 1, at_start - at_end)
        start = np.where(at_start >= 0, 0, np.where(at_end >= 0, crossing, 1)).max(axis=0)
        end = np.where(at_end >= 0, 1, np.where(at_start >= 0, crossing, 0)).min(axis=0)
        kept = end > start
        return zip(edge[kept].tolist(), start[kept].tolist(), end[kept].tolist(), strict=True)


def _merged(spans: list[tuple[float, float]]) -> list[float]:
    ends: list[float] = []
    for start, end in sorted(spans):
        if ends and start <= ends[-1] + 1e-9:
            ends[-1] = max(ends[-1], end)
        else:
            ends += [start, end]
    return ends


def _joined(pieces: list[list[Point2]]) -> BaseGeometry:
    if not pieces:
        return shapely.MultiLineString()
    noded = shapely.union_all(shapely.linestrings(np.array(pieces)), grid_size=_GRID_MM)
    return shapely.line_merge(noded).simplify(2 * _GRID_MM)


def without(lines: BaseGeometry, others: BaseGeometry) -> BaseGeometry:
    """Less their stretches that run along the others."""
    return lines if lines.is_empty else lines.difference(others.buffer(0.5, quad_segs=1))


def edges_of(turned: Iterable[Solid]) -> Floats:
    """Creases, and the outlines of curved faces, as (n, 2, 3)."""
    found = [np.empty((0, 2, 3))]
    for solid in turned:
        vertices, corners = solids.mesh(solid.as_original().simplify(0.01))
        if not len(corners):
            continue
        faces = vertices[corners]
        normals = np.cross(faces[:, 1] - faces[:, 0], faces[:, 2] - faces[:, 0])
        normals /= np.maximum(np.linalg.norm(normals, axis=1, keepdims=True), 1e-12)
        pairs = np.sort(corners[:, [[0, 1], [1, 2], [2, 0]]].reshape(-1, 2), axis=1)
        # In a closed mesh each edge comes twice, so sorting puts its two faces side by side.
        order = np.lexsort(pairs.T)
        one, other = normals[order[::2] // 3], normals[order[1::2] // 3]
        drawn = (np.einsum("ij,ij->i", one, other) < _CREASE) | ((one[:, 2] > 1e-6) != (other[:, 2] > 1e-6))
        found.append(vertices[pairs[order[::2]][drawn]])
    return np.concatenate(found)


def tidy(area: BaseGeometry) -> BaseGeometry:
    """Without the hairlines that are left where two solids share a sloping face."""
    return area.buffer(-0.1, join_style="mitre").buffer(0.1, join_style="mitre")
