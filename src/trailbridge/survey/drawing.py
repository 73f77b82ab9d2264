"""A profile drawn as a polyline in a DXF file."""

import io
import re
from collections import Counter
from collections.abc import Callable, Iterator
from itertools import pairwise
from typing import Any, NamedTuple

import ezdxf.path
from ezdxf import recover
from ezdxf.document import Drawing
from ezdxf.lldxf.tagger import binary_tags_loader
from ezdxf.math import Vec3

from trailbridge.core.figures import METRES_IN
from trailbridge.survey import finding, waters
from trailbridge.survey.coordinates import projected
from trailbridge.survey.grid import Row
from trailbridge.survey.keys import setting
from trailbridge.survey.log import Log, Point, quoted

_UNITS = {0: "m", 1: "in", 2: "ft", 4: "mm", 5: "cm", 6: "m", 7: "km", 21: "ft"}
_WIDTHS_M = (5, 5000)  # of a believable profile
_ARC_M = 0.02
_TWO_SCALES = re.compile(r"\bv(?:er\w*)?\b[^\d\n]{0,12}1 ?: ?\d|exag", re.IGNORECASE)


class _Line(NamedTuple):
    layer: str
    vertices: list[Vec3]

    def extent(self, axis: int) -> float:
        return float(max(each[axis] for each in self.vertices) - min(each[axis] for each in self.vertices))

    def __str__(self) -> str:
        first, last = self.vertices[0], self.vertices[-1]
        return (
            f"on layer {quoted(self.layer)}, "
            f"of {len(self.vertices)} vertices from x = {first.x:g} to {last.x:g}"
        )


def read_drawing(data: bytes, log: Log) -> tuple[list[Point], list[waters.Mark]]:
    doc = _opened(data, log)
    log.kind, log.row_word = "drawing", "vertex"
    unit = log.keys.survey_units or _UNITS.get(doc.header.get("$INSUNITS", 0), "m")
    lines = list(_lines(doc, _ARC_M / METRES_IN[unit], log))
    flat = [each for each in lines if max(each.extent(1), each.extent(2)) < 1e-6 * each.extent(0)]
    able = [each for each in lines if len(each.vertices) > 2 and not any(each is other for other in flat)]
    if not able:
        raise log.error("model space has no open polyline of 3 or more vertices. Join the ground into one.")
    line = able[finding.chosen([str(each) for each in able], [each.layer for each in able], log, "polyline")]
    log.table = f"the polyline {line}"
    _warn_of_loose_lines(line, lines, log)
    texts = [each.plain_text() for each in doc.modelspace().query("TEXT MTEXT")]  # type: ignore[attr-defined]
    found, level_of = _points(line, unit, texts, log)
    log.rows = [each.row for each in found]
    written_in = "ft" if unit in ("ft", "in") else "m"  # levels are not written in mm or inches
    marks = [each for text in texts for each in waters.in_note(Row(0, [text]), written_in, "point", {})]
    for each in flat:
        if (kind := waters.named(each.layer.replace("_", " ").replace("-", " "))) and not line.extent(2):
            marks.append(
                waters.Mark(kind, f"the line on layer {quoted(each.layer)}", level_of(each.vertices[0].y))
            )
    return found, marks


def _warn_of_loose_lines(taken: _Line, lines: list[_Line], log: Log) -> None:
    """Slanting lines that join end to end, or on to the polyline, may be the ground."""
    loose = [each for each in lines if len(each.vertices) == 2 and min(each.extent(0), each.extent(1)) > 1e-6]
    ends = Counter((each.layer, each.vertices[n].round(3)) for each in (taken, *loose) for n in (0, -1))
    if layer := next((layer for (layer, _), count in ends.items() if count > 1), None):
        log.warn(
            f"lines on layer {quoted(layer)} are not read. If they are ground, join it into one polyline."
        )


def _opened(data: bytes, log: Log) -> Drawing:
    try:
        if data.startswith(b"AutoCAD Binary DXF"):
            return Drawing.load(binary_tags_loader(data))
        return recover.read(io.BytesIO(data))[0]
    except Exception as error:
        raise log.error(f"this DXF cannot be opened ({error}). Save it again from CAD.") from None


def _lines(doc: Drawing, arc: float, log: Log) -> Iterator[_Line]:
    """Closed ones are frames and boxes."""
    entity: Any
    for entity in doc.modelspace().query("LWPOLYLINE POLYLINE LINE"):
        kind = entity.dxftype()
        if kind == "POLYLINE" and not (entity.is_2d_polyline or entity.is_3d_polyline):
            continue
        if kind == "LINE" or not entity.is_closed:
            log.refuse_too_many(0 if kind == "LINE" else len(entity))
            vertices = list(ezdxf.path.make_path(entity).flattening(arc))
            if vertices and not vertices[0].isclose(vertices[-1]):
                yield _Line(entity.dxf.layer, vertices)


def _points(
    line: _Line, unit: str, texts: list[str], log: Log
) -> tuple[list[Point], Callable[[float], float]]:
    """With the level that a y of the drawing stands for."""
    scale, in_plan = METRES_IN[unit], line.extent(2) > 1e-9
    start, end = (complex(each.x, each.y) for each in (line.vertices[0], line.vertices[-1]))
    places = [
        projected(complex(each.x, each.y), start, end) if in_plan else complex(each.x)
        for each in line.vertices
    ]
    heights = [each.z if in_plan else each.y for each in line.vertices]
    width_m = abs(places[-1].real - places[0].real) * scale
    if not log.keys.survey_units and (unit == "in" or not _WIDTHS_M[0] <= width_m <= _WIDTHS_M[1]):
        raise log.error(
            f"in the drawing's unit ({unit}) the profile is {width_m:g} m long. "
            f"Say what one unit of it stands for, as in {setting('units', 'mm' if unit == 'm' else 'm')}."
        )
    rise = scale / (1 if in_plan else _exaggeration(texts, log))
    left = 0 if places[0].real < places[-1].real else -1
    shift_m = 0.0 if log.keys.survey_datum is None else log.keys.survey_datum - heights[left] * rise
    if in_plan:
        log.notes.append(
            "The polyline is in three dimensions. Its first vertex is on the left bank, at chainage 0."
        )
    log.columns += [
        {"column": None, "heading": name, "role": role, "unit": unit}
        for name, role in (("x and y" if in_plan else "x", "chainage"), ("z" if in_plan else "y", "level"))
    ]
    found = [
        Point(n + 1, at.real * scale, height * rise + shift_m, "", at.imag * scale)
        for n, (at, height) in enumerate(zip(places, heights, strict=True))
    ]
    for before, each in pairwise(found):
        if (each.chainage_m - before.chainage_m) * (1 if left == 0 else -1) < -1e-6:
            raise log.error(
                "the polyline turns back on itself. Draw an overhang as an upright cliff.", each.row
            )
    return found, lambda y: y * rise + shift_m


def _exaggeration(texts: list[str], log: Log) -> float:
    """Long sections are often stretched upwards, and nothing in the polyline shows it."""
    if log.keys.survey_exaggeration:
        return log.keys.survey_exaggeration
    mend = f"Give the vertical scale over the horizontal, as in {setting('exaggeration', 1)}"
    if said := next((text for text in texts if _TWO_SCALES.search(text)), None):
        raise log.error(f"the text {quoted(said)} suggests two scales. {mend}.")
    log.warn(f"x and y are taken as true chainages and levels, at one scale. {mend}, to confirm it.")
    return 1.0
