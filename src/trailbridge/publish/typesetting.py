"""Writes a line of text in a PDF: shaped where its script needs that, and searchable as it was typed."""

from typing import Any

from reportlab import rl_config
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont, shapeStr
from reportlab.pdfgen.canvas import Canvas

from trailbridge.drafting import lettering, shaping

Matrix = tuple[float, float, float, float, float, float]


def fresh_fonts() -> None:
    """For each document. Shaping adds characters to a font, which would change the next one's bytes."""
    rl_config.useA85 = 0  # it is slow, and makes the file a quarter larger
    for bold in lettering.FONT_FILES:
        file = lettering.font_file(bold)
        (font := TTFont(file.stem, str(file))).unregister()
        pdfmetrics.registerFont(font)


def write(canvas: Canvas, line: str, matrix: Matrix, size: float, bold: bool) -> None:
    name, (a, b, c, d, x, y) = lettering.font_file(bold).stem, matrix
    if not shaping.has_devanagari(line):
        canvas.addLiteral(
            f"BT {a:z.6f} {b:z.6f} {c:z.6f} {d:z.6f} {x:.2f} {y:.2f} Tm {_shown(canvas, line, name, size)} ET"
        )
        return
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


def _shown(canvas: Any, line: str, name: str, size: float) -> str:
    """As a text object of reportlab's would put it, in a fifth of the time."""
    font: Any = pdfmetrics.getFont(name)
    return " ".join(
        f"{font.getSubsetInternalName(subset, canvas._doc)} {size:g} Tf <{codes.hex()}> Tj"
        for subset, codes in font.splitString(line, canvas._doc)
    )
