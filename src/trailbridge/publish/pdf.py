"""The plotter: DXF sheets to one vector PDF with live text."""

import base64
import io
import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import groupby
from pathlib import Path
from typing import Any, TypeGuard

import numpy as np
import shapely
from ezdxf.document import Drawing
from reportlab.lib.units import mm
from reportlab.lib.utils import ImageReader
from reportlab.pdfgen.canvas import Canvas

from trailbridge.compose.plans import Entry, Page
from trailbridge.core.solids import Floats, Point2
from trailbridge.drafting import hatches, lettering, style
from trailbridge.drafting.flatten import Area, Group, Line, flatten
from trailbridge.drafting.marks import Logo, Text
from trailbridge.publish import typesetting

_STAMP_OPACITY = 0.3
# A page before it is bound: PDF operators, and the texts and pictures that need its document. It suits JSON.
Step = str | dict[str, Any]
Plot = list[Step]
Painted = tuple[str, Callable[[Canvas], None]]  # a page that has no DXF: its title, and what draws it in mm


def plot(
    pages: Iterable[Page],
    path: Path,
    title: str,
    author: str = "",
    subject: str = "Construction set",
    painted: Iterable[Painted] = (),
) -> set[str]:
    return bind(((page.entry, plotted(page.doc)) for page in pages), path, title, author, subject, painted)


def bind(
    pages: Iterable[tuple[Entry, Plot]],
    path: Path,
    title: str,
    author: str = "",
    subject: str = "Construction set",
    painted: Iterable[Painted] = (),
) -> set[str]:
    """Returns the characters that could not be printed as typed."""
    typesetting.fresh_fonts()
    size = (style.PAGE_MM[0] * mm, style.PAGE_MM[1] * mm)
    # Named at the start, or reportlab would list Helvetica, which is not embedded, on every page.
    first_font: Any = lettering.font(False).fontName
    canvas = Canvas(str(path), size, invariant=1, pageCompression=1, initialFontName=first_font)
    canvas.setTitle(title)
    canvas.setAuthor(author)
    canvas.setSubject(subject)
    canvas.setCreator("trailbridge")
    unprintable: set[str] = set()
    for entry, steps in pages:
        canvas.bookmarkPage(f"page{entry.page}")
        bank = f", {entry.bank} bank" if entry.bank else ""
        canvas.addOutlineEntry(f"{entry.number}  {entry.title}{bank}", f"page{entry.page}")
        canvas.scale(mm, mm)
        canvas.addLiteral("1 J 1 j")
        for step in steps:
            _paint(canvas, step)
        unprintable |= lettering.unprintable("".join(each["string"] for each in steps if _is_text(each)))
        canvas.showPage()
    for n, (name, paint) in enumerate(painted):
        canvas.bookmarkPage(f"painted{n}")
        canvas.addOutlineEntry(name, f"painted{n}")
        canvas.scale(mm, mm)
        paint(canvas)
        canvas.showPage()
    canvas.showOutline()
    canvas.save()
    return unprintable


def warnings(unprintable: set[str]) -> list[str]:
    listed = ", ".join(f"{char} (U+{ord(char):04X})" for char in sorted(unprintable))
    return [f"The PDF may not print these characters as typed: {listed}. The DXF files hold them."] * bool(
        listed
    )


def plotted(doc: Drawing) -> Plot:
    return [step for group in flatten(doc) for step in _group(group)]


def _group(group: Group) -> Iterator[Step]:
    clip = group.clip
    yield f"q {clip.x0:.2f} {clip.y0:.2f} {clip.width:.2f} {clip.height:.2f} re W n" if clip else "q"
    for item in group.items:
        if isinstance(item, Area):
            yield _area(item)
        elif isinstance(item, Logo):
            yield {"corners": item.points, "picture": base64.b64encode(item.data).decode()}
    lines = sorted((item for item in group.items if isinstance(item, Line)), key=_pen)
    for (weight_mm, dashes), same in groupby(lines, key=_pen):
        pattern = " ".join(f"{max(dash, 0.2):.2f}" for dash in dashes)
        cap = 0 if dashes else 1
        yield f"{weight_mm:.2f} w {cap} J [{pattern}] 0 d\n{paths(line.points for line in same)} S"
    yield from (_words(item) for item in group.items if isinstance(item, Text))
    yield "Q"


def _is_text(step: Step) -> TypeGuard[dict[str, Any]]:
    return not isinstance(step, str) and "string" in step


def _paint(canvas: Canvas, step: Step) -> None:
    if isinstance(step, str):
        canvas.addLiteral(step)
    elif _is_text(step):
        _write(canvas, **step)
    else:
        _logo(canvas, **step)


def _logo(canvas: Canvas, corners: Sequence[Point2], picture: str) -> None:
    corner, right, top = np.array(corners)
    canvas.saveState()
    canvas.transform(*(right - corner).tolist(), *(top - corner).tolist(), *corner.tolist())
    canvas.drawImage(ImageReader(io.BytesIO(base64.b64decode(picture))), 0, 0, 1, 1, mask="auto")
    canvas.restoreState()


def _pen(line: Line) -> tuple[float, tuple[float, ...]]:
    return line.weight_mm, line.dashes


def paths(lines: Iterable[Floats], close: str = "") -> str:
    return "\n".join(
        ("%.2f %.2f m" + " %.2f %.2f l" * (len(points) - 1)) % tuple(points.ravel().tolist()) + close
        for points in lines
    )


def _area(area: Area) -> str:
    boundary = paths(area.rings, " h")
    if not area.families:
        return f"{boundary} f*"
    shape = area.shape()
    if shape.is_empty:
        return ""
    shapely.prepare(shape)
    strokes = np.concatenate([hatches.segments(family, shape) for family in area.families])
    return f"q {boundary} W* n {area.weight_mm:.2f} w\n{paths(strokes)} S Q" if len(strokes) else ""


def draw_text(canvas: Canvas, text: Text) -> None:
    _write(canvas, **_words(text))


def _words(text: Text) -> dict[str, Any]:
    cos, sin = math.cos(math.radians(text.angle_deg)), math.sin(math.radians(text.angle_deg))
    matrix = [float(each) for each in (cos * text.squeeze, sin * text.squeeze, -sin, cos, *text.start)]
    size = round(float(lettering.em_mm(text.height)), 3)
    return {
        "string": text.string,
        "matrix": matrix,
        "size": size,
        "bold": text.bold,
        "faint": text.layer == style.STAMP,
    }


def _write(
    canvas: Canvas, string: str, matrix: typesetting.Matrix, size: float, bold: bool, faint: bool
) -> None:
    if faint:
        canvas.saveState()
        canvas.setFillAlpha(_STAMP_OPACITY)
    typesetting.write(canvas, string, matrix, size, bold)
    if faint:
        canvas.restoreState()
