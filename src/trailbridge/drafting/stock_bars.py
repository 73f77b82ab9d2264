"""A stock length drawn as a bar, with its cuts."""

from collections.abc import Iterator
from functools import partial

import shapely

from trailbridge.drafting import style
from trailbridge.drafting.lettering import Ruler
from trailbridge.drafting.marks import Fill, Mark, Rect, Stroke, lettered, outline
from trailbridge.drafting.tables import Picture
from trailbridge.takeoff.cutting import CuttingPlan, Pattern

_HEIGHT_MM = 7.6
_FINEST_MM = 0.9  # cuts closer than this would merge on a photocopy


def picture(pattern: Pattern, plan: CuttingPlan) -> Picture:
    return Picture(partial(_drawn, pattern, plan), _HEIGHT_MM)


def _drawn(pattern: Pattern, plan: CuttingPlan, cell: Rect, ruler: Ruler) -> Iterator[Mark]:
    """Each mark is written over its pieces, if it fits. The offcut is black."""
    foot = cell.centre[1] - _HEIGHT_MM / 2 + 1
    bar = Rect(cell.x0 + 1.5, foot, cell.x1 - 1.5, foot + 2.2)
    scale, x = bar.width / plan.stock_mm, bar.x0
    yield outline(bar, "MARK")
    for piece in pattern.pieces:
        pitch = (piece.length_mm + plan.kerf_mm) * scale
        end = min(x + piece.number * pitch, bar.x1)
        for n in range(1, piece.number) if pitch > _FINEST_MM else ():
            yield Stroke([(x + n * pitch, bar.y0), (x + n * pitch, bar.y1)], "TABLE")
        yield Stroke([(end, bar.y0), (end, bar.y1 + 1.2)], "MARK")
        words = f"{piece.number} × " * (piece.number > 1) + f"[{piece.mark}]"
        if ruler.width_mm(words, style.LEAST_TEXT_MM) + 1.4 < end - x:
            yield lettered(ruler, words, ((x + end) / 2, bar.y1 + 0.95), style.LEAST_TEXT_MM, "centre")
        x = end
    if bar.x1 - x > 0.2:
        yield Fill(shapely.box(x, bar.y0, bar.x1, bar.y1), "MARK")
