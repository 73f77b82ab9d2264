"""What a sheet must say of itself, added where an office's title block has no field for it."""

from collections.abc import Collection, Iterator

from trailbridge.drafting import style
from trailbridge.drafting.marks import Rect, outline
from trailbridge.drafting.paragraphs import Paragraph
from trailbridge.drafting.reading.things import Thing

LAYER = "FRAME-STRIP"
_ROW_MM, _LABEL_MM, _PAD_MM = 8.0, 2.9, 1.0
_BANK = "{{ (sheet.bank or 'both') | capitalize }}"
# By the field that stands for it: its label, its text, its share of its row, and its height.
_ROWS = (
    {"name": ("", "{{ name }}", 1, 3.2), "sheet.title": ("", "{{ sheet.title }}", 1, 2.8)},
    {
        "sheet.number": ("Drawing no.", "{{ sheet.number }}", 27, 3.2),
        "sheet.bank": ("Bank", _BANK, 13, 2.5),
        "sheet.page": ("Sheet", "{{ sheet.page }} of {{ sheet.count }}", 19, 2.5),
        "sheet.revision": ("Revision", "{{ sheet.revision }}", 13, 2.8),
        "sheet.status": ("Status", "{{ sheet.status }}", 48, 2.8),
    },
)
_IN_A_LINE = {
    "name": "{{ name }}",
    "sheet.number": "{{ sheet.number }}",
    "sheet.bank": "Bank: " + _BANK,
    "sheet.revision": "Revision {{ sheet.revision }}",
    "sheet.status": "{{ sheet.status }}",
}


def _said(names: Collection[str]) -> set[str]:
    return {*names, *(["sheet.bank"] if "bank.side" in names else [])}


def lacking(names: Collection[str]) -> list[str]:
    return [name for row in _ROWS for name in row if name not in _said(names)]


def strip(names: Collection[str], x0: float, x1: float, y0: float) -> tuple[list[Thing], float]:
    """For a frame that has these fields. With its top."""
    things: list[Thing] = []
    for row in reversed(_ROWS):
        if cells := [cell for name, cell in row.items() if name not in _said(names)]:
            tall_mm = _ROW_MM + 2 * (not cells[0][0])
            rects = Rect(x0, y0, x1, y0 + tall_mm).columns(*(cell[2] for cell in cells), gap=0)
            for (label, text, _, height), rect in zip(cells, rects, strict=True):
                things += _cell(label, text, height, rect)
            y0 += tall_mm
    return things, y0


def _cell(label: str, text: str, height: float, rect: Rect) -> Iterator[Thing]:
    yield outline(rect, LAYER)
    if label:
        yield Paragraph(label, (rect.x0 + _PAD_MM, rect.y1 - 2.5), style.LEAST_TEXT_MM, layer=LAYER)
    room = Rect(_PAD_MM, 0.3, rect.width - _PAD_MM, rect.height - (_LABEL_MM if label else 0.3))
    yield Paragraph(text, (rect.x0, rect.y0), height, bold=True, layer=LAYER, room=room, is_cell=True)


def words(names: Collection[str]) -> list[str]:
    """For a drawing with a title block of its own."""
    return [text for name, text in _IN_A_LINE.items() if name not in _said(names)]


def line(text: str, rect: Rect) -> Paragraph:
    room = Rect(0.5, 0.2, rect.width - 0.5, rect.height - 0.2)
    return Paragraph(
        text, (rect.x0, rect.y0), style.TEXT_MM, "right", bold=True, layer=LAYER, room=room, is_cell=True
    )
