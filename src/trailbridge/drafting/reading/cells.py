"""The cell of a title block that a field stands in, found from the lines and words round it."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from trailbridge.core.solids import Floats
from trailbridge.drafting import style
from trailbridge.drafting.marks import ALIGN_SHARE, Logo, Rect
from trailbridge.drafting.paragraphs import Paragraph
from trailbridge.drafting.reading.things import Move, Thing, segments

_PAD_MM = 0.45
_LARGEST_MM = (400, 45)
_LEAST_SHARE = 0.7
_SEED = "MM"  # as much as any value is sure to take


def with_rooms(things: Sequence[Thing]) -> list[Thing]:
    """A field that no lines enclose has no room of its own, and is printed as it stands."""
    fields = [each for each in things if isinstance(each, Paragraph) and each.has_fields]
    if all(each.is_cell for each in fields):
        return list(things)
    rules = segments(things)
    fixed = [
        np.array(text.corners(descent=0.2))
        for each in things
        if isinstance(each, Paragraph) and not each.has_fields
        for text in replace(each, room=None).texts(each.source)
    ]
    fixed += [np.array(each.bounds.corners) for each in things if isinstance(each, Logo)]

    def roomy(field: Paragraph) -> Paragraph:
        others = [np.array(_seed(each)) for each in fields if each is not field]
        legible = replace(field, height=max(field.height, style.LEAST_TEXT_MM))
        return replace(
            legible, room=_room(legible, rules, np.reshape(fixed, (-1, 4, 2)), np.reshape(others, (-1, 4, 2)))
        )

    return [roomy(e) if isinstance(e, Paragraph) and e.has_fields and not e.is_cell else e for e in things]


def within_rules(things: Sequence[Thing]) -> list[Thing]:
    """A label that was set in a narrower font than ours is squeezed into its cell."""
    rules, none = segments(things), np.empty((0, 4, 2))

    def squeezed(label: Paragraph) -> Paragraph:
        lines, room = label.texts(label.source), _room(label, rules, none, none)
        if len(lines) != 1 or not room:
            return label
        width_mm = 2 * min(-room.x0, room.x1) if label.align == "centre" else room.width
        share = width_mm / lines[0].width
        return replace(label, squeeze=round(label.squeeze * share, 3)) if _LEAST_SHARE <= share < 1 else label

    return [squeezed(e) if isinstance(e, Paragraph) and not e.has_fields else e for e in things]


def _seed(field: Paragraph) -> Sequence[tuple[float, float]]:
    return replace(field, room=None, stretch_mm=0).texts(_SEED)[0].corners(descent=0)


def _room(field: Paragraph, rules: Floats, fixed: Floats, others: Floats) -> Rect | None:
    to_own = Move.of(1, (-field.at[0], -field.at[1])).then(Move.of(turn_deg=-field.angle_deg))

    def boxes(shapes: Floats) -> Floats:
        own = shapes @ to_own.matrix + to_own.shift
        return np.concatenate([own.min(axis=1), own.max(axis=1)], axis=1)

    middle = (field.above - 0.5) * field.height
    x = (0.5 - ALIGN_SHARE[field.align]) * field.height
    seed, lines, shared = (
        Rect(x, middle - 0.3 * field.height, x, middle + 0.3 * field.height),
        boxes(rules),
        boxes(others),
    )
    ruled = _spread(seed, lines)
    if ruled.width > _LARGEST_MM[0] or ruled.height > _LARGEST_MM[1]:
        return None
    # Two fields, one over the other, share the space between them.
    gaps = np.maximum(shared[:, 1] - seed.y1, 0), np.maximum(seed.y0 - shared[:, 3], 0)
    shared[:, 1], shared[:, 3] = shared[:, 1] - gaps[0] / 2, shared[:, 3] + gaps[1] / 2
    beside = (shared[:, 2] > ruled.x0) & (shared[:, 0] < ruled.x1)
    shared[(gaps[0] + gaps[1]) > 0, ::2] = (ruled.x0, ruled.x1)
    room = _spread(seed, np.concatenate([lines, boxes(fixed), shared[beside]])).grown(-_PAD_MM)
    if field.align != "centre":
        room = room._replace(x0=0) if field.align == "left" else room._replace(x1=0)
    # Lines closer than its own letters are those of a drawing, and no cell.
    return room if min(room.width, room.height) >= style.LEAST_TEXT_MM else None


def _spread(seed: Rect, boxes: Floats) -> Rect:
    """Sideways until it meets something, and then up and down."""
    level = boxes[(boxes[:, 1] < seed.y1) & (boxes[:, 3] > seed.y0)]
    x0 = float(level[level[:, 2] <= seed.x0, 2].max(initial=-np.inf))
    x1 = float(level[level[:, 0] >= seed.x1, 0].min(initial=np.inf))
    column = boxes[(boxes[:, 0] < x1 - 0.01) & (boxes[:, 2] > x0 + 0.01)]
    y0 = float(column[column[:, 3] <= seed.y0, 3].max(initial=-np.inf))
    return Rect(x0, y0, x1, float(column[column[:, 1] >= seed.y1, 1].min(initial=np.inf)))
