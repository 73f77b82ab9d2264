"""A view's geometry at one scale, as strokes and hatched areas on paper."""

from collections.abc import Callable
from dataclasses import dataclass, field

import numpy as np
import shapely
from shapely import LineString, Point
from shapely.geometry.base import BaseGeometry

from trailbridge.core.solids import Floats, Material
from trailbridge.drafting.marks import Fill, Rect, Stroke, lines_of, points_of, polygons_of
from trailbridge.drafting.requests import Hatch, Lines, Rod
from trailbridge.drafting.view import View

_GROUND_BAND_MM = 4.5
_OUTLINED_FROM_MM = 0.95  # a thinner rod is one line
_LEAST_DOT_MM = 0.9
_HALO_MM = 0.7  # hatching stands back from a rod
_LEAST_STROKE_MM = 0.12
_SOLID_STEEL_MM = 1.3  # thinner steel is filled black


@dataclass
class Ink:
    lines: list[tuple[BaseGeometry, str]] = field(default_factory=list)
    fills: list[Fill] = field(default_factory=list)
    rods: list[BaseGeometry] = field(default_factory=list)

    def strokes(self) -> list[Stroke]:
        return [
            Stroke(points_of(line.simplify(0.01)), layer)
            for geometry, layer in self.lines
            for line in lines_of(geometry)
            if line.length > _LEAST_STROKE_MM
        ]

    def hatched(self, windows: list[BaseGeometry]) -> list[Fill]:
        """The fills, with hatching cleared round rods and words."""
        halos = (rod.buffer(_HALO_MM, quad_segs=2) for rod in self.rods)
        is_hatched = any(fill.material is not None for fill in self.fills)
        clear = shapely.union_all([*windows, *halos] if is_hatched else [])
        found = []
        for fill in self.fills:
            area = fill.area if fill.material is None else fill.area.difference(clear)
            if parts := [part for part in polygons_of(area.simplify(0.01)) if part.area > 0.05]:
                found.append(Fill(shapely.MultiPolygon(parts), fill.layer, fill.material))
        return found


def ink(view: View, scale: int) -> Ink:
    window = shapely.box(*Rect(*(edge / scale for edge in view.window))) if view.window else None

    def on_paper(geometry: BaseGeometry) -> BaseGeometry:
        return shapely.transform(geometry, lambda points: points / scale)

    def clipped(geometry: BaseGeometry) -> BaseGeometry:
        return geometry if window is None else geometry.intersection(window)

    found = Ink()
    for item in view.drawn:
        if isinstance(item, Lines):
            found.lines.append((clipped(on_paper(item.geometry)), item.layer))
        elif isinstance(item, Hatch):
            area = _sound(on_paper(item.area))
            if item.along is not None:
                area = _sound(area.intersection(on_paper(item.along).buffer(_GROUND_BAND_MM, quad_segs=3)))
            thin = item.material is Material.STEEL and area.buffer(-_SOLID_STEEL_MM / 2).is_empty
            found.fills.append(Fill(clipped(area), item.layer, None if thin else item.material))
        else:
            _rod(found, item, on_paper(item.geometry), item.diameter_mm / scale, clipped)
    found.fills = [fill for fill in found.fills if not fill.area.is_empty]
    return found


def _sound(area: BaseGeometry) -> BaseGeometry:
    """Where faces meet at a point, rounding may make an outline cross itself."""
    return area if area.is_valid else shapely.make_valid(area, method="structure", keep_collapsed=False)


def _rod(
    found: Ink,
    rod: Rod,
    shape: BaseGeometry,
    diameter: float,
    clipped: Callable[[BaseGeometry], BaseGeometry],
) -> None:
    if isinstance(shape, Point):
        dot = clipped(shape.buffer(max(diameter, _LEAST_DOT_MM) / 2, quad_segs=5))
        found.fills.append(Fill(dot, rod.layer, Material.STEEL if diameter > 3 else None))
        found.lines.append((shapely.boundary(dot), rod.layer.replace("CABLE", "SEEN").replace("BAR", "LINK")))
    elif diameter < _OUTLINED_FROM_MM:
        found.lines.append((clipped(shape), rod.layer))
        found.rods.append(clipped(shape))
    else:
        body = shape.buffer(diameter / 2, cap_style="flat", quad_segs=4)
        found.lines = [(lines.difference(body), layer) for lines, layer in found.lines]
        sides = shapely.MultiLineString([_sides(line, diameter / 2) for line in lines_of(shape)])
        found.lines.append((clipped(sides), "SEEN" if diameter > 1.5 else "LINK"))
        found.rods.append(clipped(body.buffer(-_HALO_MM / 2)))


def _sides(line: LineString, half: float) -> Floats:
    """Round a rod's outline. Unlike a buffer's, it keeps both faces where the rod lies against itself."""
    points = shapely.get_coordinates(shapely.remove_repeated_points(line, 1e-6))
    runs = np.diff(points, axis=0)
    normals = (runs / np.linalg.norm(runs, axis=1, keepdims=True)) @ [[0, 1], [-1, 0]]
    before, after = np.concatenate([normals[:1], normals]), np.concatenate([normals, normals[-1:]])
    mitres = half * (before + after) / np.maximum(1 + np.einsum("ij,ij->i", before, after), 0.5)[:, None]
    return np.concatenate([points + mitres, (points - mitres)[::-1], (points + mitres)[:1]])
