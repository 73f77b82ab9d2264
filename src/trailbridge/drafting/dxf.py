"""Writes marks into a DXF document: views at true size in model space, behind paper-space viewports."""

import math
from collections.abc import Iterable
from dataclasses import dataclass

import ezdxf
import shapely
from ezdxf import const
from ezdxf.document import Drawing
from ezdxf.enums import TextEntityAlignment
from ezdxf.layouts import BlockLayout, Layout, Paperspace

from trailbridge.core.solids import Point2
from trailbridge.drafting import dimensions, dxftext, hatches, style
from trailbridge.drafting.lettering import FONT_FILES
from trailbridge.drafting.marks import Circle, Figure, Fill, Mark, Measure, Rect, Stroke, Text, polygons_of

LAYOUT = "Sheet"
TEXT_STYLES = {False: "TB", True: "TB_BOLD"}
_ALIGNMENTS = {
    "left": TextEntityAlignment.LEFT,
    "centre": TextEntityAlignment.CENTER,
    "right": TextEntityAlignment.RIGHT,
}
_BETWEEN_VIEWS_MM = 2000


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
    """Defines one of our layers when it is first used."""
    if name not in doc.layers:
        pen = style.LAYERS[name]
        added = doc.layers.add(name, linetype=pen.linetype, lineweight=round(pen.weight_mm * 100))
        added.dxf.plot = int(name != "VIEWPORT")
    return name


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
        x, y = point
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
        if len(points) == 2:
            self.layout.add_line(points[0], points[1], self._on(stroke.layer))
            return
        closed = points[0] == points[-1]
        line = self.layout.add_lwpolyline([], close=closed, dxfattribs=self._on(stroke.layer))
        line.lwpoints.extend([(x, y, 0, 0, 0) for x, y in points[: len(points) - closed]])
        line.set_flag_state(const.LWPOLYLINE_PLINEGEN, True)

    def _text(self, text: Text) -> None:
        looks = {"style": TEXT_STYLES[text.bold], "width": text.squeeze, "rotation": text.angle_deg}
        entity = self.layout.add_text(
            dxftext.escaped(text.string),
            height=text.height * self.scale,
            dxfattribs=self._on(text.layer) | looks,
        )
        entity.set_placement(self.at(text.at), align=_ALIGNMENTS[text.align])
        entity.dxf.insert = self.at(text.start)

    def _fill(self, fill: Fill) -> None:
        hatch = self.layout.add_hatch(color=const.BYLAYER, dxfattribs=self._on(fill.layer))
        for polygon in polygons_of(fill.area):
            for ring in (polygon.exterior, *polygon.interiors):
                flags = const.BOUNDARY_PATH_EXTERNAL if ring.equals_exact(polygon.exterior, 0) else 0
                hatch.paths.add_polyline_path(
                    [self.at(p) for p in shapely.get_coordinates(ring)[:-1].tolist()], flags=flags
                )
        hatch.dxf.hatch_style = const.HATCH_STYLE_NESTED
        if fill.material is not None:
            definition = [
                list(each.scaled(self.scale, self.shift)) for each in hatches.families(fill.material)
            ]
            hatch.set_pattern_fill(
                f"TB_{fill.material.name}",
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
        name = f"TB_{self.scale}_{measure.text.height * 10:.0f}{'_M' * measure.in_metres}"
        if name not in self.doc.dimstyles:
            sizes = {
                "dimtxt": measure.text.height,
                "dimexo": dimensions.GAP_MM,
                "dimexe": dimensions.OVERSHOOT_MM,
                "dimtsz": dimensions.TICK_MM,
                "dimgap": 0.7,
            }
            figures = {
                "dimlfac": 0.001 if measure.in_metres else 1,
                "dimdec": 2 * measure.in_metres,
                "dimzin": 0,
                "dimdsep": ord("."),
            }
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
