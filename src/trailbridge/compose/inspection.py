"""What is found in an office's template, and a preview of it."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import Any

from trailbridge.compose import fields as field_tools
from trailbridge.compose import office_sheet, title_strip
from trailbridge.compose.fields import Fields
from trailbridge.compose.frame import SLOTS, Frame, frame_from, naming, standard_frame
from trailbridge.compose.office import FRAME, all_fields, attribute_texts, tags_in
from trailbridge.compose.plans import Entry, Page, Plan, StandardSheet
from trailbridge.compose.slots import Slots, slots_among
from trailbridge.core.errors import InputError, nearest
from trailbridge.drafting import dxf, style
from trailbridge.drafting.lettering import Ruler
from trailbridge.drafting.marks import Figure, Logo, Mark, Rect, Stroke, lettered
from trailbridge.drafting.paragraphs import Paragraph
from trailbridge.drafting.reading import paging
from trailbridge.drafting.reading.marking import marks
from trailbridge.drafting.reading.paging import Template
from trailbridge.drafting.reading.things import Thing
from trailbridge.drafting.style import SLOT

_DRAWING_SLOTS = ("schedules", "parts", "totals")


def inspected(
    path: Path,
    attributes: Mapping[str, str],
    results: Fields,
    plans: Sequence[Plan],
    library: Callable[[], Sequence[StandardSheet]],
) -> tuple[dict[str, Any], list[Page]]:
    """It is taken for a drawing if it is named as one, or has no border; and otherwise for a frame."""
    number = path.stem.lower().partition("-")[0]
    blank = (
        None if number == FRAME else next((each for each in library() if each.number.lower() == number), None)
    )
    found = paging.read(path, attribute_texts(attributes), is_frame=number == FRAME)
    is_frame = number == FRAME or (bool(found.border) and not blank)
    if is_frame and number != FRAME:
        found = paging.read(path, attribute_texts(attributes), is_frame=True)
    with naming(path):
        found = found if is_frame or found.border else office_sheet.in_frame(found, standard_frame())
        slots = slots_among(found.things)
    own = next(
        (each for each in plans if isinstance(each, StandardSheet) and each.number.lower() == number), None
    )
    known = SLOTS if is_frame else tuple(own.schedules) if own else _DRAWING_SLOTS
    frame = _frame(found, slots) if is_frame else None
    fields = all_fields(results)
    data: dict[str, Any] = {
        "file": path.name,
        "kind": FRAME if is_frame else "drawing",
        "number": blank and blank.number,
    }
    data |= _account(found, slots, known, frame, fields)
    for name, blocks in own.schedules.items() if own else ():
        try:
            office_sheet.refuse_small(name, slots.get(name, []), blocks, Ruler())
        except InputError as error:
            data["warnings"].append(f"{path.name}: {error} A build would refuse it.")
    return data, list(_preview(found, slots, frame, fields))


def _frame(found: Template, slots: Slots) -> Frame:
    """Without any slot that it cannot have, so that the rest is still shown."""
    if set(slots) <= set(SLOTS):
        return frame_from(found)
    return frame_from(replace(found, paper=[each for each in found.things if each.layer != SLOT], windows=[]))


def _account(
    found: Template, slots: Slots, known: Sequence[str], frame: Frame | None, fields: Fields
) -> dict[str, Any]:
    words = [each for each in found.things if isinstance(each, Paragraph)]
    used = list(dict.fromkeys(field_tools.names_among(words)))
    unknown = {
        name: field_tools.nearest_name(name, fields)
        for name in used
        if not field_tools.is_known(name, fields)
    }
    strange = {name: nearest(name, known, 0.4) for name in slots if name not in known}
    faults = [*_faults(words, fields), *(f'there is no slot "{name}" for this sheet.' for name in strange)]
    return {
        "properties": found.properties,
        "fields": [name for name in used if name not in unknown],
        "attributes": {tag: next(e.source for e in words if e.tag == tag) for tag in tags_in(found)},
        "slots": {name: [_rounded(each) for each in rooms] for name, rooms in slots.items()},
        "unknown_fields": unknown,
        "unknown_slots": strange,
        "free_area": frame and {"inside": _rounded(frame.area.inside), "title": _rounded(frame.area.title)},
        "added": title_strip.lacking(used) if frame else [],
        "offered_fields": dict(field_tools.offered(fields)),
        "offered_slots": list(known),
        "warnings": [f"{found.path.name}: {each}" for each in dict.fromkeys((*found.remarks, *faults))],
    }


def _rounded(rect: Rect) -> list[float]:
    return [round(each, 1) for each in rect]


def _faults(words: Sequence[Paragraph], fields: Fields) -> Iterator[str]:
    for each in words:
        try:
            field_tools.render(each.source, fields)
        except InputError as error:
            yield f"{error} A build would refuse it."


def _preview(found: Template, slots: Slots, frame: Frame | None, fields: Fields) -> Iterator[Page]:
    def filled(text: str) -> str:
        with suppress(InputError):
            return field_tools.render(text, fields)
        return text

    own = [each for each in found.things if each.layer != SLOT]
    rooms = {name: each for name, rects in slots.items() for each in rects[:1]}
    rooms |= {f"{name} {n}": each for name, rects in slots.items() for n, each in enumerate(rects[1:], 2)}
    shown = [replace(e, source=e.source or e.tag, room=None) if isinstance(e, Paragraph) else e for e in own]
    outlines = [each for name, rect in rooms.items() for each in _outlined(rect.corners, f"Slot: {name}")]
    yield _page(1, "As it is read", shown, str, outlines)
    free = _outlined(_round_the_title(frame), "Free area") if frame else outlines
    things = frame.things if frame else [each for part in office_sheet.prepared(found) for each in part]
    with naming(found.path):
        yield _page(2, "Filled with sample values", things, filled, free)


def _round_the_title(frame: Frame) -> list[tuple[float, float]]:
    inside, title = frame.area.inside.grown(-2), frame.area.title.grown(2)
    corner, _, top_right, top_left = inside.corners
    return [corner, (title.x0, inside.y0), (title.x0, title.y1), (inside.x1, title.y1), top_right, top_left]


def _outlined(corners: Sequence[tuple[float, float]], name: str) -> list[Mark]:
    x, y = corners[-1]
    words = lettered(Ruler(), name, (x + 2, y - 5), style.TEXT_MM, bold=True, layer=SLOT)
    return [Stroke([*corners, corners[0]], SLOT), words]


def _page(
    number: int, title: str, things: Sequence[Thing], printed: Callable[[str], str], more: Sequence[Mark]
) -> Page:
    doc = dxf.new_document()
    for logo in (each for each in things if isinstance(each, Logo)):
        dxf.add_logo(dxf.paper(doc), logo)
    dxf.add_figure(doc, Figure([*marks(things, printed), *more]), (0, 0))
    return Page(Entry("Preview", title, None, number), doc)
