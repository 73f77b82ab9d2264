"""Writes marks into a DXF document: views at true size in model space, behind paper-space viewports."""

import math
import re
import zlib
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Any
from weakref import WeakKeyDictionary

import ezdxf
import shapely
from ezdxf import const
from ezdxf.document import Drawing
from ezdxf.layouts import BlockLayout, Layout, Paperspace
from ezdxf.lldxf.validator import fix_one_line_text
from ezdxf.math import Vec3

from trailbridge.core.solids import Point2
from trailbridge.core.units import MM_PER_INCH
from trailbridge.drafting import dimensions, dxftext, hatches, quick_entities, style
from trailbridge.drafting.lettering import FONT_FILES
from trailbridge.drafting.marks import (
    Circle,
    Figure,
    Fill,
    Logo,
    Mark,
    Measure,
    Rect,
    Stroke,
    Text,
    polygons_of,
)
from trailbridge.drafting.paragraphs import Paragraph

LAYOUT = "Sheet"
TEXT_STYLES = {False: "TB", True: "TB_BOLD"}
_ALIGNMENTS = {"left": const.LEFT, "centre": const.CENTER, "right": const.RIGHT}
_FIGURES: dict[str, dict[str, float]] = {
    "mm": {"dimlfac": 1, "dimdec": 0},
    "m": {"dimlfac": 0.001, "dimdec": 2},
    # Architectural, to a sixteenth, with no stacked fractions and no 0 feet.
    "ft": {"dimlfac": 1 / MM_PER_INCH, "dimdec": 4, "dimlunit": 4, "dimfrac": 2, "dimzin": 3},
}
_BETWEEN_VIEWS_MM = 2000
_UNSCALED = "trailbridge.unscaled"
_PICTURES: WeakKeyDictionary[Drawing, dict[str, bytes]] = WeakKeyDictionary()


def new_document() -> Drawing:
    doc = ezdxf.new("R2013", units=ezdxf.units.MM)
    for name, value in (("$MEASUREMENT", 1), ("$LWDISPLAY", 1), ("$PSLTSCALE", 1), ("$TILEMODE", 0)):
        doc.header[name] = value
    for name, dashes in style.LINETYPES.items():
        doc.linetypes.add(name, [sum(map(abs, dashes)), *dashes])
    for bold, name in TEXT_STYLES.items():
        doc.styles.add(name, font=FONT_FILES[bold])
    doc.layouts.rename("Layout1", LAYOUT)
    width, height = style.PAGE_MM
    paper(doc).page_setup(
        size=(int(width), int(height)), margins=(0, 0, 0, 0), units="mm", name="ISO_full_bleed_A3"
    )
    return doc


def paper(doc: Drawing) -> Paperspace:
    return doc.paperspace(LAYOUT)


def layer(doc: Drawing, name: str) -> str:
    """Defines a layer when it is first used."""
    if name not in doc.layers:
        pen = style.LAYERS.get(name, style.OTHER_LAYER)
        added = doc.layers.add(name, linetype=pen.linetype, lineweight=round(pen.weight_mm * 100))
        added.dxf.plot = int(name != "VIEWPORT")
    return name


def _own_pen(doc: Drawing, stroke: Stroke) -> dict[str, object]:
    """As far as it is not its layer's."""
    if stroke.weight_mm is None:
        return {}
    usual = style.LAYERS.get(stroke.layer, style.OTHER_LAYER)
    weight = min(const.VALID_DXF_LINEWEIGHTS[1:], key=lambda each: abs(each - 100 * (stroke.weight_mm or 0)))
    pattern = tuple(round(each, 2) * (-1) ** n for n, each in enumerate(stroke.dashes))
    named = {(): "Continuous", **{dashes: name for name, dashes in style.LINETYPES.items()}}
    linetype = named.get(pattern) or f"TB_{zlib.crc32(repr(pattern).encode()):08X}"
    if linetype not in doc.linetypes:
        doc.linetypes.add(linetype, [sum(map(abs, pattern)), *pattern])
    own = {"lineweight": (weight, round(usual.weight_mm * 100)), "linetype": (linetype, usual.linetype)}
    return {key: value for key, (value, its_layers) in own.items() if value != its_layers}


@dataclass(frozen=True)
class Pen:
    """Draws paper marks into a layout, enlarged by the scale and then shifted."""

    layout: Layout | BlockLayout
    scale: int = 1
    shift: Point2 = (0, 0)

    @property
    def doc(self) -> Drawing:
        assert self.layout.doc is not None
        return self.layout.doc

    def at(self, point: Iterable[float]) -> Point2:
        x, y = map(float, point)
        return round(x * self.scale + self.shift[0], 4), round(y * self.scale + self.shift[1], 4)

    def _on(self, name: str) -> dict[str, object]:
        return {"layer": layer(self.doc, name)}

    def draw(self, mark: Mark) -> None:
        if isinstance(mark, Stroke):
            self._stroke(mark)
        elif isinstance(mark, Text):
            self._text(mark)
        elif isinstance(mark, Fill):
            self._fill(mark)
        elif isinstance(mark, Circle):
            self.layout.add_circle(self.at(mark.centre), mark.radius * self.scale, self._on(mark.layer))
        else:
            self._measure(mark)

    def _stroke(self, stroke: Stroke) -> None:
        points = [self.at(point) for point in stroke.points]
        looks = self._on(stroke.layer) | _own_pen(self.doc, stroke)
        if len(points) == 2:
            ends = {"start": Vec3(points[0]), "end": Vec3(points[1])}
            quick_entities.added(self.layout, quick_entities.Line(), looks | ends)
            return
        closed, line = points[0] == points[-1], quick_entities.Polyline()  # type: ignore[no-untyped-call]
        line.lwpoints.extend([(x, y, 0, 0, 0) for x, y in points[: len(points) - closed]])
        quick_entities.added(self.layout, line, looks | {"flags": const.LWPOLYLINE_PLINEGEN | int(closed)})

    def _text(self, text: Text) -> None:
        own = {
            "text": fix_one_line_text(dxftext.escaped(text.string)),
            "height": float(text.height * self.scale),
            "style": TEXT_STYLES[text.bold],
            "width": float(text.squeeze),
            "rotation": float(text.angle_deg),
            "halign": _ALIGNMENTS[text.align],
            "insert": Vec3(self.at(text.start)),
            "align_point": Vec3(self.at(text.at)),
        }
        quick_entities.added(self.layout, quick_entities.Text(), self._on(text.layer) | own)

    def _fill(self, fill: Fill) -> None:
        hatch = self.layout.add_hatch(color=const.BYLAYER, dxfattribs=self._on(fill.layer))
        for polygon in polygons_of(fill.area):
            for ring in (polygon.exterior, *polygon.interiors):
                flags = const.BOUNDARY_PATH_EXTERNAL if ring.equals_exact(polygon.exterior, 0) else 0
                hatch.paths.add_polyline_path(
                    [self.at(p) for p in shapely.get_coordinates(ring)[:-1].tolist()], flags=flags
                )
        hatch.dxf.hatch_style = const.HATCH_STYLE_NESTED
        if families := hatches.families(fill.material) if fill.material else fill.families:
            definition = [list(each.scaled(self.scale, self.shift)) for each in families]
            hatch.set_pattern_fill(
                f"TB_{fill.material.name if fill.material else 'OFFICE'}",
                color=const.BYLAYER,
                style=const.HATCH_STYLE_NESTED,
                pattern_type=const.HATCH_TYPE_CUSTOM,
                definition=definition,
            )

    def _measure(self, measure: Measure) -> None:
        """A real DIMENSION. Its block is drawn here, as placed; CAD redraws it from the style if edited."""
        block = self.doc.blocks.new_anonymous_block("D")
        marks: list[Mark] = [*measure.strokes, measure.text]
        for mark in marks:
            Pen(block, self.scale, self.shift).draw(mark)
        attributes = {
            "dimstyle": self._dimension_style(measure),
            "dimtype": const.DIM_LINEAR | const.DIM_BLOCK_EXCLUSIVE | const.DIM_USER_LOCATION_OVERRIDE,
            "geometry": block.name,
            "defpoint": self.at(measure.through),
            "defpoint2": self.at(measure.first),
            "defpoint3": self.at(measure.second),
            "text_midpoint": self.at(measure.text.bounds.centre),
            "angle": measure.angle_deg,
            "text": measure.pattern,
        }
        self.layout.new_entity("DIMENSION", self._on("DIMENSION") | attributes)

    def _dimension_style(self, measure: Measure) -> str:
        ending = "" if measure.unit == "mm" else f"_{measure.unit.upper()}"
        name = f"TB_{self.scale}_{measure.text.height * 10:.0f}{ending}"
        if name not in self.doc.dimstyles:
            sizes = {
                "dimtxt": measure.text.height,
                "dimexo": dimensions.GAP_MM,
                "dimexe": dimensions.OVERSHOOT_MM,
                "dimtsz": dimensions.TICK_MM,
                "dimgap": 0.7,
            }
            figures = {"dimzin": 0, "dimdsep": ord("."), **_FIGURES[measure.unit]}
            placing = {
                "dimscale": self.scale,
                "dimtad": 1,
                "dimtih": 0,
                "dimtoh": 0,
                "dimtofl": 1,
                "dimtmove": 2,
            }
            self.doc.dimstyles.add(
                name, dxfattribs={**sizes, **figures, **placing, "dimtxsty": TEXT_STYLES[False]}
            )
        return name


def add_cell(doc: Drawing, cell: Paragraph, layout: Layout | None = None) -> None:
    """An MTEXT, whose width and defined height keep the cell's size through CAD."""
    rect, source = cell.bounds, re.sub(r"[\\{}]", r"\\\g<0>", cell.source)
    size = {
        "char_height": cell.height,
        "width": round(rect.width, 4),
        "defined_height": round(rect.height, 4),
    }
    looks = {"layer": layer(doc, cell.layer), "style": TEXT_STYLES[cell.bold], "insert": (rect.x0, rect.y1)}
    (paper(doc) if layout is None else layout).add_mtext(source, size | looks)


def pictures(doc: Drawing) -> dict[str, bytes]:
    """A DXF only names its images, so their files go with it."""
    return _PICTURES.setdefault(doc, {})


def add_logo(layout: Layout, logo: Logo) -> None:
    doc, (corner, right, top) = Pen(layout).doc, map(Vec3, logo.points)
    pictures(doc)[logo.name] = logo.data
    known = (each for each in doc.objects.query("IMAGEDEF") if each.dxf.filename == logo.name)
    definition: Any = next(known, None) or doc.add_image_def(
        logo.name, logo.pixels, name=Path(logo.name).stem
    )
    image = layout.add_image(definition, corner, (1, 1), dxfattribs={"layer": layer(doc, logo.layer)})
    image.dxf.u_pixel, image.dxf.v_pixel = (right - corner) / logo.pixels[0], (top - corner) / logo.pixels[1]


def mark_unscaled(doc: Drawing) -> None:
    """Its viewports do not tell the scales of what they show."""
    doc.header.custom_vars.append(_UNSCALED, "yes")


def scales(doc: Drawing) -> list[int] | None:
    if doc.header.custom_vars.has_tag(_UNSCALED):
        return None
    return list(dict.fromkeys(round(1 / port.get_scale()) for port in viewports(doc)))


def viewports(doc: Drawing) -> list[ezdxf.entities.Viewport]:
    """Without the first, which is the paper itself."""
    return paper(doc).viewports()[1:]


def add_figure(doc: Drawing, figure: Figure, at: Point2) -> None:
    if figure.scale is None:
        pen = Pen(paper(doc), shift=at)
    else:
        pen = Pen(
            doc.modelspace(), figure.scale, _open_viewport(doc, figure.bounds.grown(0.6), figure.scale, at)
        )
    for mark in figure.marks:
        pen.draw(mark)
    for (dx, dy), inset in figure.insets:
        add_figure(doc, inset, (at[0] + dx, at[1] + dy))


def _open_viewport(doc: Drawing, window: Rect, scale: int, at: Point2) -> Point2:
    """Returns the view's shift in model space. The first keeps its true coordinates; the rest follow it."""
    taken = [Rect(*port.get_modelspace_limits()) for port in viewports(doc)]
    free_x = max((rect.x1 for rect in taken), default=0) + _BETWEEN_VIEWS_MM
    shift_x = math.ceil((free_x - window.x0 * scale) / 1000) * 1000 if taken else 0
    shift_y = round((taken[0].centre[1] - window.centre[1] * scale) / 1000) * 1000 if taken else 0
    centre = (window.centre[0] * scale + shift_x, window.centre[1] * scale + shift_y)
    port = paper(doc).add_viewport(
        window.moved(*at).centre,
        (window.width, window.height),
        centre,
        window.height * scale,
        status=len(taken) + 2,
    )
    port.dxf.layer = layer(doc, "VIEWPORT")
    port.dxf.flags |= const.VSF_VIEWPORT_ZOOM_LOCKING
    return shift_x, shift_y
