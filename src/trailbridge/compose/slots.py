"""Slots: named rectangles in a template, each of which takes a schedule.

A slot is a rectangle on layer SLOT with its name, on the same layer, inside it.
"""

import re
from collections import defaultdict
from collections.abc import Iterable, Sequence

import shapely
from ezdxf.entities import LWPolyline, Text
from ezdxf.layouts import Layout

from trailbridge.core.errors import InputError, nearest
from trailbridge.core.solids import Point2
from trailbridge.drafting import style
from trailbridge.drafting.marks import Figure, Rect, Stroke, bounds_of, lettered, outline, polygons_of
from trailbridge.drafting.paragraphs import Paragraph
from trailbridge.drafting.reading.things import Thing, segments
from trailbridge.drafting.sheet import Sheet
from trailbridge.drafting.style import SLOT

Slots = dict[str, list[Rect]]
_LEAST_MM = 8


def add_slot(sheet: Sheet, name: str, rooms: Sequence[Rect]) -> None:
    """A schedule runs through the rooms in order."""
    for number, room in enumerate((room for room in rooms if room.height >= _LEAST_MM), 1):
        tag = lettered(sheet.ruler, f"{name} {number}", (room.x0 + 2, room.y1 - 5), style.TEXT_MM, layer=SLOT)
        sheet.add(Figure([outline(room, SLOT), tag]))


def take_slots(layout: Layout) -> Slots:
    """Finds those that add_slot drew, and removes their outlines and names."""
    found = list(layout.query(f'*[layer=="{SLOT}"]'))
    rects = [bounds_of(list(each.vertices())) for each in found if isinstance(each, LWPolyline)]
    slots = _named(
        rects, ((each.dxf.text, each.dxf.insert.xyz[:2]) for each in found if isinstance(each, Text))
    )
    for each in found:
        layout.delete_entity(each)
    return slots


def slots_among(things: Sequence[Thing]) -> Slots:
    """In CAD, a rectangle may be a polyline or four lines."""
    own = [each for each in things if each.layer == SLOT]
    lines = [each for each in own if isinstance(each, Stroke)]
    closed = [each for each in lines if each.points[0] == each.points[-1]]
    loose = segments([each for each in lines if each.points[0] != each.points[-1]]).round(1)
    rects = [each.bounds for each in closed]
    rects += [
        Rect(*each.bounds) for each in polygons_of(shapely.polygonize([*map(shapely.LineString, loose)]))
    ]
    words = [each for each in own if isinstance(each, Paragraph) and each.source.strip()]
    slots = _named(rects, ((each.source, each.texts("M")[0].bounds.centre) for each in words))
    if unnamed := [each for each in rects if not any(each in rooms for rooms in slots.values())]:
        x, y = unnamed[0].centre
        raise InputError(f"the slot at {x:.0f}, {y:.0f} mm has no name. Write it inside, on layer {SLOT}.")
    return slots


def _named(rects: Sequence[Rect], tags: Iterable[tuple[str, Point2]]) -> Slots:
    slots = defaultdict(list)
    for words, at in sorted(tags, key=lambda tag: [int(each) for each in re.findall(r"\d{1,4}", tag[0])]):
        if not (around := [rect for rect in rects if rect.overlaps(Rect(*at, *at))]):
            raise InputError(f'the slot "{words}" has no closed rectangle round its name, on layer {SLOT}.')
        slots[words.split()[0].lower()].append(min(around, key=lambda rect: rect.width * rect.height))
    return dict(slots)


def refuse_unknown(slots: Iterable[str], known: Sequence[str]) -> None:
    if name := next((each for each in slots if each not in known), None):
        close = nearest(name, known, 0.4)
        mend = f"The nearest is {close}." if close else f"It takes: {', '.join(known) or 'none'}."
        raise InputError(f'there is no slot "{name}" for this sheet. {mend}')
