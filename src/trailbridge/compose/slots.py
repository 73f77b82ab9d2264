"""Slots: named rectangles in a template, each of which takes a schedule.

A slot is a closed polyline on layer SLOT with its name, on the same layer, inside it.
"""

from collections import defaultdict
from collections.abc import Sequence

from ezdxf.entities import LWPolyline, Text
from ezdxf.layouts import Layout

from trailbridge.drafting import style
from trailbridge.drafting.marks import Figure, Rect, bounds_of, lettered, outline
from trailbridge.drafting.sheet import Sheet

_ON_LAYER = '*[layer=="SLOT"]'
_LEAST_MM = 8


def add_slot(sheet: Sheet, name: str, rooms: Sequence[Rect]) -> None:
    """A schedule runs through the rooms in order."""
    for number, room in enumerate((room for room in rooms if room.height >= _LEAST_MM), 1):
        tag = lettered(
            sheet.ruler, f"{name} {number}", (room.x0 + 2, room.y1 - 5), style.TEXT_MM, layer="SLOT"
        )
        sheet.add(Figure([outline(room, "SLOT"), tag]))


def take_slots(layout: Layout) -> dict[str, list[Rect]]:
    """Finds the slots, and removes their outlines and names."""
    found = list(layout.query(_ON_LAYER))
    rects = [bounds_of(list(each.vertices())) for each in found if isinstance(each, LWPolyline)]
    slots = defaultdict(list)
    for tag in sorted((each for each in found if isinstance(each, Text)), key=lambda each: each.dxf.text):
        spot = Rect(*tag.dxf.insert.xyz[:2], *tag.dxf.insert.xyz[:2])
        if around := [rect for rect in rects if rect.overlaps(spot)]:
            slots[tag.dxf.text.split()[0]].append(min(around, key=lambda rect: rect.width * rect.height))
    for each in found:
        layout.delete_entity(each)
    return dict(slots)
