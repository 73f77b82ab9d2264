"""Writes calculations.pdf."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any
from xml.sax.saxutils import escape

from reportlab.lib import colors
from reportlab.lib.pagesizes import A4
from reportlab.lib.styles import ParagraphStyle
from reportlab.lib.units import mm
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfgen.canvas import Canvas
from reportlab.platypus import (
    CondPageBreak,
    Flowable,
    KeepTogether,
    Paragraph,
    SimpleDocTemplate,
    Spacer,
    Table,
)

from trailbridge.compose.report import Chapter, Diagram, Listing
from trailbridge.core.checks import VERDICTS, Check
from trailbridge.drafting import lettering, shaping
from trailbridge.publish import typesetting
from trailbridge.publish.free_body import sketch

_MARGIN_MM, _WIDTH_MM = 18, 174
# The bundled font has no Greek, which every PDF reader has in its Symbol font.
_GREEK = re.compile("[\u0391-\u03c9]+")


def write(chapters: Sequence[Chapter], results: Mapping[str, Any], path: Path, standing: str) -> None:
    typesetting.fresh_fonts()
    font = lettering.font(False).fontName

    def footer(canvas: Canvas, document: SimpleDocTemplate) -> None:
        canvas.setFont(font, 8)
        canvas.drawString(_MARGIN_MM * mm, 10 * mm, f"Calculations. {standing}")
        canvas.drawRightString((_MARGIN_MM + _WIDTH_MM) * mm, 10 * mm, f"Page {document.page}")

    # A frame pads its content by 6 points.
    margins: dict[str, Any] = {
        f"{side}Margin": _MARGIN_MM * mm - 6 for side in ("left", "right", "top", "bottom")
    }
    document = SimpleDocTemplate(
        str(path),
        pagesize=A4,
        invariant=1,
        title=f"{results['name']}: calculations",
        author=results["organisation"],
        creator="trailbridge",
        initialFontName=font,
        **margins,
    )
    story = [
        *_opening(results),
        *(each for n, chapter in enumerate(chapters, 1) for each in _chapter(n, chapter)),
    ]
    document.build(story, onFirstPage=footer, onLaterPages=footer)


class _Shaped(Flowable):
    """A Paragraph would not keep shaped words searchable."""

    def __init__(self, text: str, size: float, bold: bool, after: float) -> None:
        super().__init__()
        self.text, self.size, self.bold, self.spaceAfter = text, size, bold, after
        self.lines: list[str] = []

    def wrap(self, width: float, _: float) -> tuple[float, float]:
        self.lines = lettering.Ruler().wrap(self.text, width, self.size / lettering.em_mm(1), self.bold)
        return width, len(self.lines) * self.size * 1.3

    def draw(self) -> None:
        for n, line in enumerate(reversed(self.lines)):
            typesetting.write(
                self.canv, line, (1, 0, 0, 1, 0, (n * 1.3 + 0.3) * self.size), self.size, self.bold
            )


def _words(
    text: str, size: float = 8.5, bold: bool = False, after: float = 0, right: bool = False
) -> Flowable:
    if shaping.has_devanagari(text):
        return _Shaped(text, size, bold, after)
    looks = ParagraphStyle(
        "",
        fontName=lettering.font(bold).fontName,
        fontSize=size,
        leading=size * 1.2,
        spaceAfter=after,
        alignment=2 if right else 0,
    )
    return Paragraph(_GREEK.sub(r'<font name="Symbol">\g<0></font>', escape(text)), looks)


def _table(rows: Sequence[Sequence[Any]], widths_mm: Sequence[float]) -> Table:
    looks: list[Any] = [
        ("GRID", (0, 0), (-1, -1), 0.3, colors.grey),
        ("VALIGN", (0, 0), (-1, -1), "TOP"),
        ("FONT", (0, 0), (-1, -1), lettering.font(False).fontName),
        *(
            (f"{side}PADDING", (0, 0), (-1, -1), gap)
            for side, gap in (("TOP", 1.5), ("BOTTOM", 2.5), ("LEFT", 3), ("RIGHT", 3))
        ),
    ]
    cells = [
        [_words(cell, bold=not n) if isinstance(cell, str) else cell for cell in row]
        for n, row in enumerate(rows)
    ]
    return Table(cells, [each * mm for each in widths_mm], style=looks, repeatRows=1, spaceAfter=8)


def _opening(results: Mapping[str, Any]) -> Iterator[Flowable]:
    yield _words(f"{results['name']}: calculations", 18, True, 6)
    people = (
        ("Organisation", "organisation"),
        ("Date", "date"),
        ("Designed", "designed_by"),
        ("Checked", "checked_by"),
        ("Approved", "approved_by"),
    )
    yield _words("; ".join(f"{name}: {results[key] or '–'}" for name, key in people), 10, after=4)
    counts = Counter(VERDICTS[each["status"]] for each in results["checks"])
    yield _words(
        "Checks: " + ", ".join(f"{count} {verdict}" for verdict, count in counts.items()) + ".", 10, True, 4
    )
    yield from (_words(f"Warning: {each}", 10, after=4) for each in results["warnings"])


class _Bookmark(Flowable):
    def __init__(self, title: str) -> None:
        super().__init__()
        self.title = title

    def draw(self) -> None:
        self.canv.bookmarkHorizontal(self.title, 0, 0)
        self.canv.addOutlineEntry(self.title, self.title)


def _chapter(number: int, chapter: Chapter) -> Iterator[Flowable]:
    title = f"{number}. {chapter.title}"
    yield from (CondPageBreak(50 * mm), Spacer(0, 8), _Bookmark(title), _words(title, 13, True, 4))
    yield _words(chapter.words, 9.5, after=6)
    if chapter.rows:
        yield _table(
            [chapter.headings, *chapter.rows], (58, 28, 88) if len(chapter.headings) == 3 else (32, 142)
        )
    for listing in chapter.listings:
        yield from _listing(listing)
    yield from map(_diagram, chapter.diagrams)
    if chapter.checks:
        headings = ("Check", "Formula, and its numbers", "Value", "Limit", "Source", "Result")
        yield _table([headings, *map(_check, chapter.checks)], (32, 71, 20, 22, 15, 14))


def _listing(listing: Listing) -> Iterator[Flowable]:
    """Each column is as wide as its words, and the widest give way if the page is too narrow."""
    columns = list(zip(listing.headings, *listing.rows, strict=True))
    font, figure = lettering.font(True).fontName, re.compile(r"[-+]?[\d.°']*")
    widths_mm = [
        max(pdfmetrics.stringWidth(cell, font, 8.5) for cell in (*each[0].split(), *each[1:])) / mm + 3
        for each in columns
    ]
    while sum(widths_mm) > _WIDTH_MM:
        widths_mm[widths_mm.index(max(widths_mm))] -= 1
    spare_mm = min((_WIDTH_MM - sum(widths_mm)) / len(columns), 12)
    right = [all(map(figure.fullmatch, each[1:])) for each in columns]
    rows = [
        [_words(cell, bold=not n, right=flush) for cell, flush in zip(row, right, strict=True)]
        for n, row in enumerate([listing.headings, *listing.rows])
    ]
    table = _table(rows, [each + spare_mm for each in widths_mm])
    table.hAlign = "LEFT"
    yield from (
        CondPageBreak(35 * mm),
        _words(listing.title, 10, True, 2),
        _words(listing.words, after=4),
        table,
    )


def _check(check: Check) -> list[Any]:
    breached = check.status in ("fail", "warning")
    working = [
        _words(check.formula, bold=True),
        _words(check.working),
        *([_words(check.mend, bold=breached)] if check.status != "pass" else []),
    ]
    value, limit = (_words(text, right=True) for text in (check.figure(check.value), check.bound))
    return [check.title, working, value, limit, check.source, _words(VERDICTS[check.status], 7.5, breached)]


def _diagram(diagram: Diagram) -> Flowable:
    body, (toe_x, toe_z) = diagram.body, diagram.body.toe

    def figures(*numbers: float, places: int = 1) -> list[Flowable]:
        return [_words(f"{round(each, places) + 0:.{places}f}", right=True) for each in numbers]

    rows = [
        [
            f"{n}  {force.name.capitalize()}",
            *figures(force.down_kn, force.forward_kn),
            *figures(force.x_m - toe_x, force.z_m - toe_z, places=2),
        ]
        for n, force in enumerate(body.forces, 1)
    ]
    headings = ("Force", "V down, kN", "H to river, kN", "Behind toe, m", "Above toe, m")
    forces = _table(
        [headings, *rows, ["Sum", *figures(body.down_kn, body.forward_kn), "", ""]], (27, 14, 14, 14, 14)
    )
    looks: list[Any] = [
        ("VALIGN", (0, 0), (-1, -1), "MIDDLE"),
        ("FONT", (0, 0), (-1, -1), lettering.font(False).fontName),
        ("LEFTPADDING", (0, 0), (-1, -1), 0),
    ]
    both = Table([[sketch(diagram, 88 * mm, 68 * mm), forces]], [91 * mm, 83 * mm], style=looks, spaceAfter=6)
    return KeepTogether([_words(f"Free body: {diagram.title}", 10, True, 2), both])
