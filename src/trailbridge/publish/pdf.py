"""The plotter: DXF sheets to one vector PDF with live text."""

import io
import math
from collections.abc import Callable, Iterable
from itertools import groupby
from pathlib import Path
from typing import Any

import numpy as np
import shapely
from reportlab.lib.units import mm
from reportlab.lib.utils import ImageReader
from reportlab.pdfgen.canvas import Canvas

from trailbridge.compose.plans import Page
from trailbridge.core.solids import Floats
from trailbridge.drafting import hatches, lettering, style
from trailbridge.drafting.flatten import Area, Group, Line, flatten
from trailbridge.drafting.marks import Logo, Text
from trailbridge.publish import typesetting

_STAMP_OPACITY = 0.3
Painted = tuple[str, Callable[[Canvas], None]]  # a page that has no DXF: its title, and what draws it in mm


def plot(
    pages: Iterable[Page],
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
    for page in pages:
        entry, groups = page.entry, flatten(page.doc)
        canvas.bookmarkPage(f"page{entry.page}")
        bank = f", {entry.bank} bank" if entry.bank else ""
        canvas.addOutlineEntry(f"{entry.number}  {entry.title}{bank}", f"page{entry.page}")
        canvas.scale(mm, mm)
        canvas.addLiteral("1 J 1 j")
        for group in groups:
            _group(canvas, group)
        unprintable |= lettering.unprintable(
            "".join(i.string for g in groups for i in g.items if isinstance(i, Text))
        )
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


def _group(canvas: Canvas, group: Group) -> None:
    canvas.saveState()
    if clip := group.clip:
        canvas.addLiteral(f"{clip.x0:.2f} {clip.y0:.2f} {clip.width:.2f} {clip.height:.2f} re W n")
    for item in group.items:
        if isinstance(item, Area):
            canvas.addLiteral(_area(item))
        elif isinstance(item, Logo):
            _logo(canvas, item)
    lines = sorted((item for item in group.items if isinstance(item, Line)), key=_pen)
    for (weight_mm, dashes), same in groupby(lines, key=_pen):
        pattern = " ".join(f"{max(dash, 0.2):.2f}" for dash in dashes)
        cap = 0 if dashes else 1
        canvas.addLiteral(
            f"{weight_mm:.2f} w {cap} J [{pattern}] 0 d\n{paths(line.points for line in same)} S"
        )
    for item in group.items:
        if isinstance(item, Text):
            draw_text(canvas, item)
    canvas.restoreState()


def _logo(canvas: Canvas, logo: Logo) -> None:
    corner, right, top = np.array(logo.points)
    canvas.saveState()
    canvas.transform(*(right - corner).tolist(), *(top - corner).tolist(), *corner.tolist())
    canvas.drawImage(ImageReader(io.BytesIO(logo.data)), 0, 0, 1, 1, mask="auto")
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
    cos, sin = math.cos(math.radians(text.angle_deg)), math.sin(math.radians(text.angle_deg))
    if text.layer == "STAMP":
        canvas.saveState()
        canvas.setFillAlpha(_STAMP_OPACITY)
    matrix = (cos * text.squeeze, sin * text.squeeze, -sin, cos, *text.start)
    typesetting.write(canvas, text.string, matrix, round(lettering.em_mm(text.height), 3), text.bold)
    if text.layer == "STAMP":
        canvas.restoreState()
