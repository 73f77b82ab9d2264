"""A sheet whole in model space, at paper size, for CAD programs that know no viewports, dashes or hatches."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import numpy as np
import shapely
from ezdxf.document import Drawing
from ezdxf.enums import TextEntityAlignment
from shapely.geometry.base import BaseGeometry

from trailbridge.core.solids import Floats
from trailbridge.drafting import dxf, hatches, lettering, shaping, style
from trailbridge.drafting.flatten import Area, Group, Item, Line, even_odd, flatten
from trailbridge.drafting.marks import Fill, Logo, Mark, Rect, Stroke, Text, lines_of, points_of
from trailbridge.drafting.reading import texts

UNICODE = "TEXT-UNICODE"  # switched off: it holds as text what is drawn as outlines
_HYPHENS = str.maketrans("–−", "--")  # which LibreCAD's fonts lack
_TRIM_MM = 3


def flat_copy(doc: Drawing) -> Drawing:
    flat = dxf.new_document()
    flat.header["$TILEMODE"] = 1
    for name, value in doc.header.custom_vars:
        flat.header.custom_vars.append(name, value)
    pen = dxf.Pen(flat.modelspace())
    for group in flatten(doc, blank_cells=False):
        for item in group.items:
            _write(pen, item, group)
    # With these, a plot that is fitted to the page is true to scale.
    for x, y in Rect(0, 0, *style.PAGE_MM).corners:
        inwards = [(abs(x - _TRIM_MM), y), (x, y), (x, abs(y - _TRIM_MM))]
        pen.draw(Stroke(inwards, "TRIM"))
    for cell in dxf.paper(doc).query("MTEXT"):
        dxf.add_cell(flat, replace(texts.of_mtext(cell), layer=cell.dxf.layer), flat.modelspace())
    if UNICODE in flat.layers:
        flat.layers.get(UNICODE).freeze()
    return flat


def _write(pen: dxf.Pen, item: Item, group: Group) -> None:
    if isinstance(item, Logo):
        dxf.add_logo(pen.doc.modelspace(), item)
    elif isinstance(item, Text):
        _text(pen, item)
    else:
        for mark in _plain(item, shapely.box(*(group.clip or (-50, -50, 500, 400)))):
            pen.draw(mark)


def _text(pen: dxf.Pen, text: Text) -> None:
    if shaping.has_devanagari(text.string) and "{{" not in text.string:
        pen.draw(replace(text, layer=UNICODE))
        pen.draw(Fill(_outlines(text), text.layer))
        return
    pen.draw(replace(text, string=text.string.translate(_HYPHENS)))
    # Fitted between two points, it keeps its width in whatever font stands in for ours.
    if len(text.string) > 1 and "{{" not in text.string and text.layer != style.SLOT:
        end = replace(text, at=text.start, align="left").corners(descent=0)[1]
        pen.layout[-1].set_placement(pen.at(text.start), pen.at(end), TextEntityAlignment.FIT)


def _outlines(text: Text) -> BaseGeometry:
    letters, x = [], 0.0
    for run, _ in shaping.runs(text.string):
        letters += [
            even_odd(ring + np.array([x, 0]) for ring in rings)
            for rings in shaping.outlines(run, lettering.font_file(text.bold))
        ]
        x += lettering.width_ems(run, text.bold)
    em_mm, turn = lettering.em_mm(text.height), np.radians(text.angle_deg)
    axes = np.array(
        [[np.cos(turn) * text.squeeze, np.sin(turn) * text.squeeze], [-np.sin(turn), np.cos(turn)]]
    )
    return shapely.transform(shapely.union_all(letters), lambda points: points @ axes * em_mm + text.start)


def _plain(item: Line | Area, clip: BaseGeometry) -> Iterator[Mark]:
    if isinstance(item, Area):
        shape = item.shape().intersection(clip)
        if shape.area and not item.families:
            yield Fill(shape, item.layer)
        elif shape.area:
            strokes = np.concatenate([hatches.segments(family, shape) for family in item.families])
            yield from _strokes(shapely.intersection(shapely.linestrings(_dotted(strokes)), shape), item)
    elif item.dashes and item.layer != style.SLOT:
        yield from _strokes(shapely.intersection(np.array(_dashes(item), dtype=object), clip), item)
    elif clip.contains(line := shapely.LineString(item.points)):
        yield Stroke(points_of(line), item.layer, item.weight_mm)
    else:
        yield from _strokes(np.array([line.intersection(clip)]), item)


def _dotted(strokes: Floats) -> Floats:
    """A line of no length would be lost."""
    dots = (strokes[:, 0] == strokes[:, 1]).all(axis=1)
    strokes[dots, 1, 0] += 0.05
    return strokes.reshape(-1, 2, 2)


def _strokes(lines: Any, item: Line | Area) -> Iterator[Stroke]:
    return (Stroke(points_of(each), item.layer, item.weight_mm) for line in lines for each in lines_of(line))


def _dashes(line: Line) -> list[BaseGeometry]:
    along = np.concatenate([[0], np.cumsum(np.hypot(*np.diff(line.points, axis=0).T))])
    pattern = np.tile([max(each, 0.2) for each in line.dashes], 2)
    edges = np.concatenate([[0], np.cumsum(np.tile(pattern, int(along[-1] // pattern.sum()) + 1))])
    found = []
    for start, end in zip(edges[:-1:2], np.minimum(edges[1::2], along[-1]), strict=True):
        if start < end:
            places = [start, *along[(along > start) & (along < end)], end]
            found.append(
                shapely.LineString(
                    np.stack([np.interp(places, along, each) for each in line.points.T], axis=1)
                )
            )
    return list(found)
