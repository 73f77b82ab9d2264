"""An office's own drawing, filled, in the place of one of ours."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from trailbridge.compose import free_area, title_strip
from trailbridge.compose.fields import Fields, names_among, render
from trailbridge.compose.frame import Frame, naming
from trailbridge.compose.plans import StandardSheet
from trailbridge.compose.slots import Slots, refuse_unknown, slots_among
from trailbridge.core.errors import InputError
from trailbridge.drafting import dxf, style
from trailbridge.drafting.lettering import Ruler
from trailbridge.drafting.marks import Figure, Logo, Rect
from trailbridge.drafting.paragraphs import Paragraph
from trailbridge.drafting.reading.cells import with_rooms
from trailbridge.drafting.reading.marking import marks
from trailbridge.drafting.reading.paging import PAGE, Template, Window
from trailbridge.drafting.reading.things import Move, Thing
from trailbridge.drafting.sheet import FreeArea, Sheet
from trailbridge.drafting.style import SLOT
from trailbridge.drafting.tables import Block

_LINES_MM = ((330, 4), (220, 4), (120, 7), (70, 12))  # that may hold what its title block does not say
_PRINTABLE_MM = 4


def cautions(template: Template, plan: StandardSheet) -> Iterator[str]:
    """Where it is drawn for something else, or may be another bridge's sheet."""
    own = template.properties
    if plan.bank and own.get("bank", "").strip().lower() in {"left", "right"} - {plan.bank}:
        yield "Drawn for the other bank, and not mirrored: the flow is the other way"
    if own.get("number", plan.number).strip().lower() != plan.number.lower():
        yield f"MADE FROM DRAWING {re.sub(r'[{}]', '', own['number'])[:12]}, AND USED AS {plan.number}"
    used = names_among(template.things)
    if (
        plan.bank
        and "schedules" in plan.schedules
        and not any("level" in name or "windguy" in name for name in used)
    ):
        yield "No level on it is filled for this bridge: take levels from GA and SO"
    for name, value in plan.variant.items():
        if own.get(name, str(value)).strip() != str(value):
            words = name.replace("_", " ")
            yield f"DRAWN FOR {re.sub(r'[{}]', '', own[name])[:9]} {words.upper()}: THIS BRIDGE HAS {value}"


def filled(
    template: Template, plan: StandardSheet, frame: Frame, fields: Fields
) -> tuple[Sheet, Frame, list[str]]:
    """With the frame that it takes, which is its own if it has a border, and any warnings."""
    with naming(template.path):
        placed = template if template.border else in_frame(template, frame)
        slots = slots_among(placed.things)
        refuse_unknown(slots, list(plan.schedules))
        parts = prepared(placed)
        sheet, late = Sheet(frame.area), [each for part in parts for each in part if _is_of_the_set(each)]
        for things, window in zip(parts, (None, *placed.windows), strict=True):
            _add(sheet, [each for each in things if not _is_of_the_set(each)], window, fields)
        # Only a dimension can show that a bare model is at true size.
        proved = template.on_page or bool(sheet.doc.modelspace().query("DIMENSION"))
        if not (proved and all(_is_usual(each.scale) for each in placed.windows)):
            dxf.mark_unscaled(sheet.doc)
        own, said = [each for part in parts for each in part], list(cautions(template, plan))
        if placed.border:
            frame = replace(frame, scale_bar=None, things=[], area=FreeArea(placed.border, frame.area.title))
            said += _identity(own, plan.number)
        late += _in_a_blank_patch(". ".join(said), [*own, *frame.things], slots)
        remarks = [
            each for name, blocks in plan.schedules.items() for each in _flowed(sheet, name, slots, blocks)
        ]
    return (
        sheet,
        replace(frame, things=[*frame.things, *late], path=template.path if late else frame.path),
        remarks,
    )


def prepared(template: Template) -> list[list[Thing]]:
    """What is on its paper, and in each window, with the room that each field has."""
    return [_prepared(template.paper), *(_prepared(each.things, each.scale) for each in template.windows)]


def _prepared(things: Sequence[Thing], scale: float = 1) -> list[Thing]:
    """The lines of a view to scale enclose no cells."""
    shown = with_rooms([each for each in things if each.layer != SLOT])
    return [
        replace(each, room=None)
        if scale > 1.001 and isinstance(each, Paragraph) and not each.is_cell
        else each
        for each in shown
    ]


def _is_of_the_set(thing: Thing) -> bool:
    """Its fields are known only when the pages are numbered and lettered, or they are no revision."""
    used = names_among([thing])
    return any(each == "date" or each.startswith("sheet.") for each in used) or (
        isinstance(thing, Paragraph) and thing.is_cell and bool(used)
    )


def _is_usual(scale: float) -> bool:
    return scale >= 0.999 and abs(scale - round(scale)) < 1e-3 * scale


def _add(sheet: Sheet, things: Sequence[Thing], window: Window | None, fields: Fields) -> None:
    scale = round(window.scale) if window and _is_usual(window.scale) else 1
    for logo in (each for each in things if isinstance(each, Logo)):
        dxf.add_logo(dxf.paper(sheet.doc), logo)
    if drawn := list(marks(things, lambda text: render(text, fields), scale)):
        sheet.add(Figure(drawn, scale if window else None))


def in_frame(template: Template, frame: Frame) -> Template:
    """One with no border. A model is shown at the largest usual scale."""
    mask, area = free_area.blank(template.things, PAGE), frame.area
    is_clear = area.inside.grown(0.5).holds(template.bounds) and free_area.is_blank(
        mask, area.title.grown(-1.5)
    )
    if is_clear:
        return template
    if template.on_page:
        raise InputError(
            f"it runs over the frame. Keep it within {_named(area.inside)}, and clear of "
            f"{_named(area.title)}; "
            "or give it a border and title block of its own."
        )
    size = template.bounds
    for scale in style.SCALES:
        for room in (area.upper, area.main):
            if size.width <= room.width * scale and size.height <= room.height * scale:
                shift = (room.centre[0] - size.centre[0] / scale, room.centre[1] - size.centre[1] / scale)
                true_size = replace(template, windows=[Window(template.windows[0].things, float(scale > 1))])
                return true_size.moved(Move.of(1 / scale, shift))
    raise InputError(
        f"it is {size.width:.0f} × {size.height:.0f} mm, too large for A3 at 1:{style.SCALES[-1]}. "
        f"Erase what lies far off."
    )


def _named(rect: Rect) -> str:
    return f"x {rect.x0:.0f} to {rect.x1:.0f}, y {rect.y0:.0f} to {rect.y1:.0f} mm"


def _identity(things: Sequence[Thing], number: str) -> list[str]:
    """A sheet that does not say which revision it is could pass for another."""
    words = [each.source for each in things if isinstance(each, Paragraph)]
    said = names_among(things) + ["sheet.number"] * (number in words)
    return title_strip.words(said)


def _in_a_blank_patch(text: str, things: Sequence[Thing], slots: Slots) -> list[Thing]:
    if not text:
        return []
    mask = free_area.blank(things, PAGE.grown(-_PRINTABLE_MM))
    for room in (each for rooms in slots.values() for each in rooms):
        mask[int(room.y0) : int(room.y1) + 1, int(room.x0) : int(room.x1) + 1] = False
    if not (patch := next(filter(None, (free_area.lowest_patch(mask, *size) for size in _LINES_MM)), None)):
        raise InputError(f"it has no blank patch for these, so put them in its title block: {text}")
    return [title_strip.line(text, patch)]


def _flowed(sheet: Sheet, name: str, slots: Slots, blocks: Sequence[Block]) -> Iterator[str]:
    rooms, waiting = slots.get(name, []), len(sheet.overflow)
    refuse_small(name, rooms, blocks, sheet.ruler)
    sheet.flow(rooms, blocks)
    if rooms and len(sheet.overflow) > waiting:
        yield f"the slot {name} is too small for all its rows, so they run on to a further page."


def refuse_small(name: str, rooms: Sequence[Rect], blocks: Sequence[Block], ruler: Ruler) -> None:
    needed_mm = max((each.least_width_mm(ruler) for each in blocks), default=0)
    for room in rooms:
        if room.width < needed_mm:
            raise InputError(
                f"the slot {name} is {room.width:.0f} mm wide, too small for its table, which needs "
                f"{needed_mm + 0.5:.0f}. Widen it."
            )
    if rooms and not any(blocks[0].take(each.width, each.height, ruler)[0] for each in rooms):
        raise InputError(
            f"the slot {name} is {max(each.height for each in rooms):.0f} mm high, too small for its "
            f"table's first row. "
            "Enlarge it; or erase it, and the table goes on a further page."
        )
