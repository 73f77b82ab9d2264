"""Reads a finished DXF sheet as it appears on paper. Plots, lint, tracings and flat copies start here."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace

import numpy as np
import shapely
from ezdxf import const, entities, path
from ezdxf.document import Drawing
from ezdxf.entities import DXFGraphic
from shapely.geometry.base import BaseGeometry

from trailbridge.core.errors import InputError
from trailbridge.core.solids import Floats, Point2
from trailbridge.drafting import dxf, dxftext, lettering
from trailbridge.drafting.hatches import Family
from trailbridge.drafting.marks import Align, Logo, Rect, Text, bounds_of
from trailbridge.drafting.reading import texts

_DEFAULT_WEIGHT_MM = 0.25
_ALIGNS: dict[int, Align] = {1: "centre", 2: "right", 4: "centre"}
_BASELINE_DROPS = {1: -lettering.DESCENT, 2: 0.5, 3: 1.0}


@dataclass(frozen=True)
class Line:
    points: Floats
    layer: str
    weight_mm: float
    dashes: tuple[float, ...]


@dataclass(frozen=True)
class Area:
    rings: list[Floats]  # filled even-odd
    layer: str
    weight_mm: float
    families: list[Family]  # none for a solid fill

    def shape(self) -> BaseGeometry:
        return even_odd(self.rings)


def even_odd(rings: Iterable[Floats]) -> BaseGeometry:
    """Ring by ring, since rounding may leave one touching itself or another."""
    whole: BaseGeometry = shapely.Polygon()
    for ring in rings:
        whole = whole.symmetric_difference(
            shapely.make_valid(shapely.Polygon(ring), method="structure", keep_collapsed=False)
        )
    return whole


Item = Line | Area | Text | Logo


@dataclass(frozen=True)
class Group:
    """What one viewport shows, or, with no clip, what is on the paper itself."""

    clip: Rect | None
    items: list[Item] = field(default_factory=list)
    scale: int = 1


def flatten(doc: Drawing, blank_cells: bool = True) -> list[Group]:
    model = [(item, _bounds(item)) for item in _items(doc, doc.modelspace())]
    groups = []
    for port in dxf.viewports(doc):
        limits, by = Rect(*port.get_modelspace_limits()), port.get_scale()
        clip = Rect(0, 0, port.dxf.width, port.dxf.height)
        clip = clip.moved(port.dxf.center.x - clip.centre[0], port.dxf.center.y - clip.centre[1])
        shift = (clip.x0 - limits.x0 * by, clip.y0 - limits.y0 * by)
        groups.append(
            Group(
                clip,
                [_moved(item, by, shift) for item, rect in model if limits.overlaps(rect)],
                round(1 / by),
            )
        )
    on_paper = (each for each in dxf.paper(doc) if blank_cells or not isinstance(each, entities.MText))
    return [*groups, Group(None, list(_items(doc, on_paper)))]


def _bounds(item: Item) -> Rect:
    if isinstance(item, Text | Logo):
        return item.bounds
    return bounds_of(item.points if isinstance(item, Line) else np.concatenate(item.rings))


def _moved(item: Item, by: float, shift: Point2) -> Item:
    if isinstance(item, Line):
        return replace(item, points=item.points * by + shift)
    if isinstance(item, Area):
        families = [family.scaled(by, shift) for family in item.families]
        return replace(item, rings=[ring * by + shift for ring in item.rings], families=families)
    assert isinstance(item, Text), "a logo is on the paper"
    at = (item.at[0] * by + shift[0], item.at[1] * by + shift[1])
    return replace(item, at=at, height=item.height * by, width=item.width * by)


def _items(doc: Drawing, found: Iterable[DXFGraphic]) -> Iterator[Item]:
    for entity in found:
        if isinstance(entity, entities.Viewport):
            continue
        if isinstance(entity, entities.Dimension):
            yield from _items(doc, entity.get_geometry_block() or [])
        elif isinstance(entity, entities.Text):
            yield _text(entity)
        elif isinstance(entity, entities.MText):
            yield from _blank_cell(entity)
        elif isinstance(entity, entities.Image):
            yield _logo(doc, entity)
        elif isinstance(entity, entities.Hatch):
            yield _area(doc, entity)
        else:
            yield Line(_points(entity), entity.dxf.layer, _weight_mm(doc, entity), _dashes(doc, entity))


def _blank_cell(cell: entities.MText) -> list[Text]:
    """In a blank template's title block. A field that is longer than its cell is shown in short."""
    words = replace(texts.of_mtext(cell), layer=cell.dxf.layer)
    try:
        return words.texts(words.source)
    except InputError:
        return words.texts("{{…}}")


def _logo(doc: Drawing, image: entities.Image) -> Logo:
    data, name = image.dxf, image.image_def.dxf.filename if image.image_def else ""
    pixels = int(data.image_size.x), int(data.image_size.y)
    return Logo(name, dxf.pictures(doc).get(name, b""), pixels, corners_of(image), data.layer)


def corners_of(image: entities.Image) -> tuple[Point2, Point2, Point2]:
    """Its bottom left, bottom right and top left."""
    data = image.dxf
    right, top = (
        data.insert + data.u_pixel * data.image_size.x,
        data.insert + data.v_pixel * data.image_size.y,
    )
    return (data.insert.x, data.insert.y), (right.x, right.y), (top.x, top.y)


def _points(entity: DXFGraphic) -> Floats:
    if isinstance(entity, entities.Line):
        return np.array([entity.dxf.start.xyz[:2], entity.dxf.end.xyz[:2]])
    if isinstance(entity, entities.LWPolyline) and not entity.has_arc:
        points = np.array(entity.lwpoints.values)[:, :2]
        return np.concatenate([points, points[:1]]) if entity.closed else points
    try:
        return np.array([(each.x, each.y) for each in path.make_path(entity).flattening(1e6, segments=8)])
    except TypeError:
        raise InputError(
            f"a {entity.dxftype()} entity cannot be plotted. Explode it into lines and text."
        ) from None


def _text(entity: entities.Text) -> Text:
    data = entity.dxf
    string, bold = dxftext.plain(data.text), data.style == dxf.TEXT_STYLES[True]
    point = data.align_point if data.halign in _ALIGNS or data.valign else data.insert
    drop = data.height * _BASELINE_DROPS.get(2 if data.halign == 4 else data.valign, 0)
    turn = np.radians(data.rotation)
    at = (point.x + drop * float(np.sin(turn)), point.y - drop * float(np.cos(turn)))
    width = lettering.width_mm(string, data.height, bold) * data.width
    return Text(
        string,
        at,
        data.height,
        width,
        _ALIGNS.get(data.halign, "left"),
        data.rotation,
        bold,
        data.layer,
        data.width,
    )


def _area(doc: Drawing, hatch: entities.Hatch) -> Area:
    rings = [
        np.array(each.vertices)[:, :2]
        if isinstance(each, entities.PolylinePath) and not each.has_bulge()
        else np.array([(p.x, p.y) for p in path.from_hatch_boundary_path(each).flattening(1e6, segments=8)])
        for each in hatch.paths
    ]
    return Area(rings, hatch.dxf.layer, _weight_mm(doc, hatch), families_of(hatch))


def families_of(hatch: entities.Hatch) -> list[Family]:
    lines = hatch.pattern.lines if hatch.pattern and not hatch.dxf.solid_fill else []
    return [
        Family(
            each.angle,
            (each.base_point.x, each.base_point.y),
            (each.offset.x, each.offset.y),
            tuple(each.dash_length_items),
        )
        for each in lines
    ]


def _weight_mm(doc: Drawing, entity: DXFGraphic) -> float:
    hundredths = entity.dxf.lineweight
    if hundredths == const.LINEWEIGHT_BYLAYER and entity.dxf.layer in doc.layers:
        hundredths = doc.layers.get(entity.dxf.layer).dxf.lineweight
    return float(hundredths) / 100 if hundredths > 0 else _DEFAULT_WEIGHT_MM


def _dashes(doc: Drawing, entity: DXFGraphic) -> tuple[float, ...]:
    """In paper millimetres at every scale, as $PSLTSCALE has it."""
    name = entity.dxf.linetype
    if name.upper() == "BYLAYER" and entity.dxf.layer in doc.layers:
        name = doc.layers.get(entity.dxf.layer).dxf.linetype
    if name.upper() == "CONTINUOUS" or name not in doc.linetypes:
        return ()
    return tuple(doc.linetypes.get(name).simplified_line_pattern())
