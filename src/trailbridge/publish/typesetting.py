"""Writes a line of text in a PDF: shaped where its script needs that, and searchable as it was typed."""

from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont, shapeStr
from reportlab.pdfgen.canvas import Canvas

from trailbridge.drafting import lettering, shaping

Matrix = tuple[float, float, float, float, float, float]


def fresh_fonts() -> None:
    """For each document. Shaping adds characters to a font, which would change the next one's bytes."""
    for bold in lettering.FONT_FILES:
        file = lettering.font_file(bold)
        (font := TTFont(file.stem, str(file))).unregister()
        pdfmetrics.registerFont(font)


def write(canvas: Canvas, line: str, matrix: Matrix, size: float, bold: bool) -> None:
    name, (a, b, c, d, x, y) = lettering.font_file(bold).stem, matrix
    for run, shaped in shaping.runs(line):
        words = canvas.beginText()
        words.setFont(name, size)
        words.setTextTransform(a, b, c, d, round(x, 2), round(y, 2))
        words.textOut(shapeStr(run, name, size, force=True) if shaped else run)
        if shaped:
            canvas.addLiteral(f"/Span <</ActualText <FEFF{run.encode('utf-16-be').hex()}>>> BDC")
        canvas.drawText(words)
        if shaped:
            canvas.addLiteral("EMC")
        advance = lettering.width_ems(run, bold) * size
        x, y = x + a * advance, y + b * advance
