"""One hatch for each material, told apart by shape so that it survives a photocopier."""

import math
from collections.abc import Sequence
from functools import cache
from typing import Any, NamedTuple

import numpy as np
import shapely
from ezdxf.tools import pattern
from shapely.geometry.base import BaseGeometry

from trailbridge.core.solids import Floats, Material, Point2


class Family(NamedTuple):
    """Parallel lines, as DXF defines them: each starts one offset on from the last."""

    angle_deg: float
    base: Point2
    offset: Point2
    dashes: tuple[float, ...] = ()

    def scaled(self, by: float, shift: Point2 = (0, 0)) -> "Family":
        base = (self.base[0] * by + shift[0], self.base[1] * by + shift[1])
        offset = (self.offset[0] * by, self.offset[1] * by)
        return Family(self.angle_deg, base, offset, tuple(dash * by for dash in self.dashes))


def _ruled(angle_deg: float, gap: float, *dashes: float, stagger: float = 0, base: Point2 = (0, 0)) -> Family:
    cos, sin = math.cos(math.radians(angle_deg)), math.sin(math.radians(angle_deg))
    return Family(angle_deg, base, (stagger * cos - gap * sin, stagger * sin + gap * cos), dashes)


def _stock(name: str, scale: float) -> list[Family]:
    rows: list[Any] = pattern.ISO_PATTERN[name]
    return [Family(angle, base, offset, tuple(dashes)).scaled(scale) for angle, base, offset, dashes in rows]


@cache
def families(material: Material) -> Sequence[Family]:
    """In millimetres on paper."""
    return {
        Material.RCC: [_ruled(45, 3.2), _ruled(45, 3.2, 1.5, -1.2, base=(0, 1.6 * math.sqrt(2)))],
        Material.CONCRETE: _stock("AR-CONC", 0.028),
        Material.MASONRY_1_4: [_ruled(45, 2.2), _ruled(135, 2.2)],
        Material.MASONRY_1_6: [_ruled(0, 2.5), _ruled(90, 2.5, 2.5, -2.5, stagger=2.5)],
        Material.DRY_STONE: _stock("HONEY", 0.45),
        Material.STONE_FILL: _stock("GRAVEL", 0.42),
        Material.SOIL: _stock("EARTH", 0.36),
        Material.ROCK: [_ruled(60, 1.6, 3.2, -1.6, stagger=2.1), _ruled(150, 3.2, 1.6, -3.2, stagger=1.6)],
        Material.BACKFILL: [_ruled(0, 1.3, 0.25, -2.35, stagger=1.3)],
        Material.TIMBER: [_ruled(12, 1.3, 7, -1.2, stagger=3.1)],
        Material.GROUT: [_ruled(0, 0.6, 0.15, -0.75, stagger=0.45)],
        Material.DRESSED_STONE: [_ruled(135, 1.6, 3, -0.8, stagger=1.2)],
        Material.STEEL: [_ruled(45, 0.7)],
    }[material]


def segments(family: Family, area: BaseGeometry) -> Floats:
    """The family's strokes that reach the area, as (n, 2, 2). They are still to be clipped to it."""
    angle = math.radians(family.angle_deg)
    along, across = (
        np.array([math.cos(angle), math.sin(angle)]),
        np.array([-math.sin(angle), math.cos(angle)]),
    )
    corners = shapely.get_coordinates(area.envelope) - family.base
    gap = float(np.dot(family.offset, across))
    reach = sorted(each / gap for each in ((corners @ across).min(), (corners @ across).max()))
    origins = np.arange(math.ceil(reach[0]), math.floor(reach[1]) + 1)[:, None] * np.array(family.offset)
    low, high = (corners @ along).min() - origins @ along, (corners @ along).max() - origins @ along
    line, start, end = (
        _dashed(family.dashes, low, high) if family.dashes else (np.arange(len(origins)), low, high)
    )
    found = family.base + origins[line][:, None] + np.stack([start, end], axis=1)[:, :, None] * along
    return np.asarray(found[shapely.intersects(area, shapely.linestrings(found))] if len(found) else found)


def _dashed(dashes: Sequence[float], low: Floats, high: Floats) -> tuple[np.ndarray, Floats, Floats]:
    edges = np.cumsum([0, *map(abs, dashes)])
    period, inked = edges[-1], np.array(dashes) >= 0
    repeats = np.arange(int(np.max(high - low, initial=0) // period) + 2)
    cycle = (np.floor(low / period)[:, None] + repeats)[:, :, None] * period
    start, end = cycle + edges[:-1][inked], cycle + edges[1:][inked]
    kept = (end >= low[:, None, None]) & (start <= high[:, None, None])
    return np.nonzero(kept)[0], start[kept], end[kept]
