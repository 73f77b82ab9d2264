"""The A3 frame and title block: templates/frame.dxf, or an office's own."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path

import shapely
from ezdxf.document import Drawing

from trailbridge.compose import free_area, title_strip
from trailbridge.compose.fields import Fields, names, names_among, render
from trailbridge.compose.slots import Slots, refuse_unknown, slots_among
from trailbridge.core.errors import InputError
from trailbridge.core.resources import TEMPLATES
from trailbridge.core.units import MM_PER_INCH, Units
from trailbridge.drafting import dxf, style
from trailbridge.drafting.lettering import Ruler
from trailbridge.drafting.marks import Figure, Fill, Logo, Mark, Rect, Text, lettered, outline
from trailbridge.drafting.paragraphs import Paragraph
from trailbridge.drafting.reading import paging
from trailbridge.drafting.reading.cells import with_rooms, within_rules
from trailbridge.drafting.reading.marking import marks
from trailbridge.drafting.reading.paging import PAGE, Template
from trailbridge.drafting.reading.things import Thing
from trailbridge.drafting.sheet import FreeArea
from trailbridge.drafting.style import SLOT

SLOTS = ("inside", "title", "scale_bar")
_SIZES = ("span_m", "span_text", "walkway_cm", "walkway_text")
# The span and the walkway's width are the content of other sheets, and only label this one.
_NO_REVISION = {"date", *_SIZES}
_NO_REVISION |= {f"sheet.{each}" for each in ("scale", "page", "count", "revision", "date", "description")}
_STAMP_MM = 19.0
_LEAST_AREA_MM = (330, 200)
_LEAST_TITLE_MM = (120, 44)  # the sheets' side column, and the change notice's key
_BAR_MM = 7
_SMALL_MM = 1.2  # from which a label is raised to the least size that photocopies


@contextmanager
def naming(path: Path | None) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        raise InputError(f"{path}: {error}" if path else str(error)) from None


@dataclass(frozen=True)
class Frame:
    area: FreeArea
    scale_bar: Rect | None
    things: Sequence[Thing]
    path: Path | None = None  # if it is an office's

    @property
    def cells(self) -> list[Paragraph]:
        return [each for each in self.things if isinstance(each, Paragraph) and each.has_fields]

    def for_any_structure(self) -> "Frame":
        """With a dash in the cells that only a bridge can fill."""

        def general(words: Paragraph) -> Paragraph:
            bridges = {*_SIZES, "sheet.bank"} & {*names(words.source)}
            return replace(words, source="–" if bridges else words.source.replace("Bridge", "Job"))

        return replace(self, things=[general(e) if isinstance(e, Paragraph) else e for e in self.things])

    def put_on(self, doc: Drawing, fields: Fields, scale: int | None) -> None:
        with naming(self.path):
            self._put_on(doc, self.things, lambda text: render(text, fields), scale, Units.of(fields))

    def content(self, fields: Fields) -> list[Text]:
        """The cells whose change is a revision of the sheet."""
        cells = (each for each in self.cells if not _NO_REVISION.intersection(names(each.source)))
        with naming(self.path):
            return [text for cell in cells for text in cell.texts(render(cell.source, fields))]

    def put_on_blank(self, doc: Drawing, known: Fields, scale: int | None) -> None:
        """A cell that needs more than is known stays a cell, to be filled when the template comes back."""

        def is_known(cell: Paragraph) -> bool:
            return {*names(cell.source)} <= {f"sheet.{name}" for name in known}

        waiting = [each for each in self.cells if not is_known(each)]
        rest = [each for each in self.things if not any(each is cell for cell in waiting)]
        self._put_on(
            doc, rest, lambda text: render(text, {"sheet": known}), scale, Units(scale not in style.SCALES)
        )
        for cell in waiting:
            dxf.add_cell(doc, cell)

    def _put_on(
        self,
        doc: Drawing,
        things: Sequence[Thing],
        printed: Callable[[str], str],
        scale: int | None,
        units: Units,
    ) -> None:
        for logo in (each for each in things if isinstance(each, Logo)):
            dxf.add_logo(dxf.paper(doc), logo)
        bar = scale_bar(self.scale_bar, scale, units) if self.scale_bar and scale else []
        dxf.add_figure(doc, Figure([*marks(things, printed), *bar]), (0, 0))


@cache
def standard_frame() -> Frame:
    return replace(frame_from(paging.read(TEMPLATES / "frame.dxf", {}, is_frame=True)), path=None)


def frame_from(template: Template) -> Frame:
    with naming(template.path):
        slots = slots_among(template.things)
        refuse_unknown(slots, SLOTS)
        things = with_rooms(within_rules([_legible(each) for each in template.things if each.layer != SLOT]))
        found = _area(things, slots, template.border)
    used = names_among(things)
    inside, title = found.inside, found.title
    x0 = min(title.x0, inside.x1 - _LEAST_TITLE_MM[0])
    strip, top = title_strip.strip(used, x0, inside.x1, title.y1)
    bar = slots["scale_bar"][0] if "scale_bar" in slots else Rect(x0, top + 0.5, x0 + 110, top + _BAR_MM)
    top = max(top + _BAR_MM * ("scale_bar" not in slots), inside.y0 + _LEAST_TITLE_MM[1])
    return Frame(FreeArea(inside, title._replace(x0=x0, y1=top)), bar, [*things, *strip], template.path)


def _legible(thing: Thing) -> Thing:
    """It grows no wider."""
    if (
        isinstance(thing, Paragraph)
        and not thing.has_fields
        and _SMALL_MM <= thing.height < style.LEAST_TEXT_MM
    ):
        return replace(
            thing,
            height=style.LEAST_TEXT_MM,
            squeeze=round(thing.squeeze * thing.height / style.LEAST_TEXT_MM, 3),
        )
    return thing


def _area(things: Sequence[Thing], slots: Slots, border: Rect | None) -> FreeArea:
    stated: Mapping[str, Rect] = {
        name: Rect(*(round(each, 3) for each in rooms[0])) for name, rooms in slots.items()
    }
    if "inside" in stated and "title" in stated:
        inside = stated["inside"]
        found: FreeArea | None = FreeArea(inside, stated["title"]._replace(x1=inside.x1, y0=inside.y0))
    else:
        kept_clear = [Fill(shapely.box(*rect), SLOT) for name, rect in stated.items() if name != "inside"]
        within = stated.get("inside") or PAGE.grown(-5 if border else -10)
        found = free_area.free_area(free_area.blank([*things, *kept_clear], within))
    if not found or found.inside.width < _LEAST_AREA_MM[0] or found.inside.height < _LEAST_AREA_MM[1]:
        size = f"{found.inside.width:.0f} × {found.inside.height:.0f}" if found else "0"
        mend = (
            "Enlarge the slot named inside."
            if "inside" in stated
            else "Clear its middle, or mark slots named inside and title."
        )
        raise InputError(
            f"its free area is {size} mm, and the sheets need {_LEAST_AREA_MM[0]} × "
            f"{_LEAST_AREA_MM[1]}. {mend}"
        )
    return found


def scale_bar(room: Rect, scale: int, units: Units) -> list[Mark]:
    """It stays true on a photocopy of any size."""
    ruler, size = Ruler(), style.LEAST_TEXT_MM
    step_mm, unit, per_unit = _bar_step(room.width / 7.5 * scale, units)
    step, x0, y0 = step_mm / scale, room.x0 + 1, room.y0 + 1
    marks: list[Mark] = [outline(Rect(x0, y0, x0 + 5 * step, y0 + 1.3), "TABLE")]
    marks += [Fill(shapely.box(x0 + n * step, y0, x0 + (n + 1) * step, y0 + 1.3), "MARK") for n in (0, 2, 4)]
    marks += [
        lettered(ruler, f"{n * step_mm / per_unit:g}", (x0 + n * step, y0 + 2.3), size, "centre")
        for n in range(6)
    ]
    return [
        *marks,
        lettered(ruler, f"{unit} at {style.scale_name(scale)} on A3", (x0 + 5 * step + 4, y0), size),
    ]


def _bar_step(most_mm: float, units: Units) -> tuple[float, str, float]:
    """One division, the unit that it is figured in, and that unit's millimetres."""
    whole = [each * 10**power for power in range(6) for each in (1, 2, 5)]
    if not units.imperial:
        step_mm = max(each for each in whole if each <= most_mm)
        return (step_mm, "m", 1000) if step_mm >= 500 else (step_mm, "mm", 1)
    inches = (0.25, 0.5, 1, 2, 3, 6, *(12 * each for each in whole))
    step_in = max(each for each in inches if each * MM_PER_INCH <= most_mm or each == inches[0])
    return step_in * MM_PER_INCH, *(("ft", 12 * MM_PER_INCH) if step_in >= 12 else ("in", MM_PER_INCH))


def stamp(doc: Drawing, words: str) -> None:
    text = lettered(
        Ruler(),
        words,
        (style.PAGE_MM[0] / 2, style.PAGE_MM[1] / 2),
        _STAMP_MM,
        "centre",
        28,
        True,
        style.STAMP,
    )
    dxf.add_figure(doc, Figure([text]), (0, 0))
