"""A sheet's old revision over its new one, told apart by weight and dashes, for a photocopy's sake."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np
import shapely
from reportlab.pdfgen.canvas import Canvas

from trailbridge.core.solids import Floats
from trailbridge.drafting import style
from trailbridge.drafting.lettering import Ruler
from trailbridge.drafting.marks import Rect, Text, lettered, lines_of
from trailbridge.drafting.sheet import FreeArea
from trailbridge.publish import pdf
from trailbridge.revisions.comparing import compare
from trailbridge.revisions.tracing import Tracing

_GREY = 0.45
_INSIDE = Rect(0, 0, *style.PAGE_MM).grown(-6)
_NEW_PEN, _OLD_PEN, _SAME_PEN = "0.55 w [] 0 d", "0.3 w [1 0.8] 0 d", "0.13 w [] 0 d"
_REDRAWN_PEN = "0.35 w [] 0 d"


def paint(
    old: Tracing, new: Tracing, titles: Sequence[str], letters: tuple[str, str], canvas: Canvas
) -> None:
    found, area = compare(old, new), FreeArea(_INSIDE, new.title_block)
    panel, changed = area.title, {*found.new_texts, *(each for view in found.redrawn for each in view.texts)}
    canvas.saveState()
    canvas.setStrokeGray(_GREY)
    canvas.setFillGray(_GREY)
    _stroke(canvas, [each.points for view in new.views for each in view.lines], _SAME_PEN)
    same = [
        each
        for view in new.views
        for each in view.texts
        if each not in changed and not each.bounds.overlaps(panel)
    ]
    for text in same:
        pdf.draw_text(canvas, text)
    canvas.restoreState()
    _stroke(canvas, _joined(found.old_lines), _OLD_PEN)
    _stroke(canvas, [each.points for view in found.redrawn for each in view.lines], _REDRAWN_PEN)
    for text in (each for view in found.redrawn for each in view.texts):
        pdf.draw_text(canvas, replace(text, bold=False))
    _stroke(canvas, _joined(found.new_lines), _NEW_PEN)
    come, gone = (
        [each for each in texts if not each.bounds.overlaps(panel)]
        for texts in (found.new_texts, found.old_texts)
    )
    for was, text in zip(gone, _aside(gone, come, same, area.inside, panel), strict=True):
        if abs(text.at[1] - was.at[1]) > 0.1 and not text.angle_deg:
            # Out of its row, it must still be seen whose it is.
            _stroke(canvas, [np.array([text.bounds.centre, was.bounds.centre])], "0.18 w [] 0 d")
        _patch(canvas, text, struck=True)
    for text in come:
        _patch(canvas, text, struck=False)
    retitled = len(come) + len(gone) < len(found.new_texts) + len(found.old_texts)
    _panel(
        canvas,
        area.inside,
        panel,
        [
            *titles,
            *["Its title block changes too."] * retitled,
            *["A view all in black is drawn anew: compare it with the old sheet."] * bool(found.redrawn),
        ],
        letters,
    )


def _stroke(canvas: Canvas, lines: Sequence[Floats], pen: str) -> None:
    if len(lines):
        canvas.addLiteral(f"q 0 J {pen}\n{pdf.paths(lines)} S Q")


def _joined(pieces: Sequence[Floats]) -> list[Floats]:
    """So that dashes run on from one piece to the next."""
    whole = shapely.line_merge(shapely.MultiLineString([each.round(3) for each in pieces]))
    return [np.array(each.coords) for each in lines_of(whole)]


def _smaller(text: Text) -> Text:
    """So that old and new may share a table's cell."""
    height = min(text.height, style.LEAST_TEXT_MM)
    return replace(text, height=height, width=text.width * height / text.height)


def _aside(
    gone: Sequence[Text], come: Sequence[Text], same: Sequence[Text], inside: Rect, panel: Rect
) -> Iterator[Text]:
    """Each old text, as near its place as it can be without hiding a new one, and for choice any other."""
    taken, grey = (
        [panel, *(each.bounds.grown(0.5) for each in come)],
        np.array([panel, *(each.bounds for each in same)]),
    )
    for text in map(_smaller, gone):
        box = text.bounds
        steps = [
            (n * (box.width + 2.5) / 2, m * (box.height + 0.7))
            for n in (0, -2, -2.5, 2, -3, 3, -4, 4)
            for m in (0, 1, -1, 2, -2, 3, -3)
        ]

        def cost(step: tuple[float, float], box: Rect = box) -> float:
            at = box.moved(*step)
            hidden = (grey[:, 0] < at.x1) & (at.x0 < grey[:, 2]) & (grey[:, 1] < at.y1) & (at.y0 < grey[:, 3])
            outside = not (
                inside.x0 < at.x0 and at.x1 < inside.x1 and inside.y0 < at.y0 and at.y1 < inside.y1
            )
            # Beside it keeps a table's row.
            return (
                1000 * (outside + sum(map(at.overlaps, taken)))
                + 25 * int(hidden.sum())
                + abs(step[0]) / (3 if step[0] < 0 else 1.5)
                + 2 * abs(step[1])
                + 15 * all(step)
            )

        dx, dy = min(steps, key=cost)
        taken.append(box.moved(dx, dy).grown(0.3))
        yield replace(text, at=(text.at[0] + dx, text.at[1] + dy))


def _patch(canvas: Canvas, text: Text, struck: bool) -> None:
    """On white. What is new is bold and boxed, and what is old is struck through."""
    corners = np.array(text.corners(0.2, descent=0.2))
    ring = np.concatenate([corners, corners[:1]])
    canvas.addLiteral(f"q 1 g 0.18 w {pdf.paths([ring])} {'f' if struck else 'B'} Q")
    bold_mm = Ruler().width_mm(text.string, text.height, True)
    pdf.draw_text(
        canvas,
        replace(text, bold=False)
        if struck
        else replace(text, bold=True, squeeze=text.width / (bold_mm or 1)),
    )
    if struck:
        _stroke(
            canvas, [np.array([corners[[0, 3]].mean(axis=0), corners[[1, 2]].mean(axis=0)])], "0.15 w [] 0 d"
        )


def _panel(
    canvas: Canvas, inside: Rect, panel: Rect, titles: Sequence[str], letters: tuple[str, str]
) -> None:
    ruler, left, y = Ruler(), panel.x0 + 3, panel.y1 - 7
    rings = [np.array([*each.corners, each.corners[0]]) for each in (inside, panel)]
    canvas.addLiteral(f"q 1 g {pdf.paths(rings[1:])} f Q")
    _stroke(canvas, rings, "0.7 w [] 0 d")
    pdf.draw_text(
        canvas,
        lettered(ruler, "FOR COMPARISON ONLY: DO NOT BUILD FROM IT", (left, y), style.TITLE_MM, bold=True),
    )
    size = style.TEXT_MM if sum(map(len, titles)) < 3 * panel.height else style.LEAST_TEXT_MM
    for line in (line for title in titles for line in ruler.wrap(title, panel.width - 6, size)):
        y -= style.LINE_PITCH * size + 0.5
        pdf.draw_text(canvas, lettered(ruler, line, (left, y), size))
    keys = ((_NEW_PEN, f"New, in revision {letters[1]}"), (_OLD_PEN, f"As it was in revision {letters[0]}"))
    for n, (pen, words) in enumerate(keys):
        y = panel.y0 + 17 - 6 * n
        _stroke(canvas, [np.array([(left, y + 1), (left + 16, y + 1)])], pen)
        _patch(canvas, lettered(ruler, "12.34", (left + 21, y), style.TEXT_MM), struck=bool(n))
        pdf.draw_text(canvas, lettered(ruler, words, (left + 36, y), style.TEXT_MM))
    pdf.draw_text(
        canvas,
        lettered(
            ruler,
            "Grey is unchanged. Views are laid where most lines agree, so read the levels.",
            (left, panel.y0 + 5),
            2.2,
        ),
    )
