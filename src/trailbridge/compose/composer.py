"""Makes the pages of a set: draws or fills each sheet, runs its tables on, numbers and frames them."""

from collections import deque
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple, Protocol

from ezdxf.document import Drawing

from trailbridge.compose import fields as field_tools
from trailbridge.compose.fields import Fields
from trailbridge.compose.frame import Frame, stamp, standard_frame
from trailbridge.compose.slots import take_slots
from trailbridge.core.errors import InputError
from trailbridge.drafting import dxf
from trailbridge.drafting.lettering import Ruler
from trailbridge.drafting.marks import Figure, Mark, Text
from trailbridge.drafting.sheet import Sheet
from trailbridge.drafting.tables import Block, Legend

DRAFT = "NOT FOR CONSTRUCTION"
UNISSUED = "-"
CHANGED = "CHANGED, NOT ISSUED"
_LONGEST_DESCRIPTION = 75  # that the title block holds


@dataclass(frozen=True)
class Entry:
    """A page's line in the index."""

    number: str
    title: str
    bank: str | None
    page: int
    revision: str = UNISSUED
    date: str = ""
    description: str = "Not yet issued"
    changed: bool = False  # since it was issued

    @property
    def letter(self) -> str:
        """As it is printed."""
        return self.revision + "*" * self.changed

    @property
    def listed(self) -> dict[str, Any]:
        names = ("number", "title", "bank", "page", "revision", *(["changed"] if self.changed else []))
        return {name: getattr(self, name) for name in names}


class History(Protocol):
    """What a set was when it was issued."""

    @property
    def register(self) -> Block | None: ...

    def reviewed(self, entry: Entry, doc: Drawing, titles: Sequence[Text]) -> Entry:
        """With its revision. Pages come in order, but the index last."""

    def clouds(self, entry: Entry, doc: Drawing) -> Sequence[Mark]: ...

    def of_the_whole(self, entry: Entry) -> Entry:
        """With the revision of the set itself, as far as it has been reviewed."""


@dataclass(frozen=True)
class SiteSheet:
    """A drawing that exists for this site only. What it draws is final text."""

    number: str
    title: str
    draw: Callable[[Sheet], None]
    bank: str | None = None


@dataclass(frozen=True)
class StandardSheet:
    """A standard drawing: a template, whose fields and slots the composer fills."""

    number: str
    title: str
    draw: Callable[[Sheet], None]
    bank: str | None = None
    schedules: Mapping[str, Sequence[Block]] = field(default_factory=dict)
    variant: Mapping[str, int] = field(default_factory=dict)  # what it is drawn for, besides its bank


@dataclass(frozen=True)
class IndexSheet:
    """Drawn last, since it lists the pages."""

    number: str
    title: str
    draw: Callable[[Sheet, Sequence[Entry]], None]
    bank: None = None


Plan = SiteSheet | StandardSheet


@dataclass(frozen=True)
class Page:
    entry: Entry
    doc: Drawing
    unframed: int = 0  # how many entities of its paper come before the frame's


class Reprint(NamedTuple):
    """A page that is bound again in another set. It loses its first frame, so that set must be written."""

    page: Page

    @property
    def number(self) -> str:
        return self.page.entry.number

    @property
    def title(self) -> str:
        return self.page.entry.title

    @property
    def bank(self) -> str | None:
        return self.page.entry.bank


Listed = Plan | Reprint | IndexSheet


def compose(
    index: IndexSheet | None,
    plans: Sequence[Plan | Reprint],
    results: Fields,
    draft: bool = False,
    frame: Frame | None = None,
    history: History | None = None,
    more_pages: int = 0,
) -> Iterator[Page]:
    """Every page is laid out first. Each is written as it is asked for, and then let go."""
    frame = frame or standard_frame()
    drawn = [(plan, list(_run_on(_draw(plan, frame, results)))) for plan in plans]
    sheets, entries = (
        [sheet for _, own in drawn for sheet in own],
        _entries([(plan, len(own)) for plan, own in drawn]),
    )
    if history:
        entries = _reviewed(history, entries, sheets, frame, results)
    if index:
        own, entries = _index_sheets(index, entries, frame, history)
        sheets = [*own, *sheets]
        if history:
            _reviewed(history, entries[: len(own)], own, frame, results)
            entries[: len(own)] = map(history.of_the_whole, entries[: len(own)])
    waiting = deque(sheets)
    return (
        _framed(entry, waiting.popleft().doc, frame, results, len(entries) + more_pages, draft, history)
        for entry in entries
    )


def _reviewed(
    history: History, entries: Sequence[Entry], sheets: Sequence[Sheet], frame: Frame, results: Fields
) -> list[Entry]:
    return [
        history.reviewed(
            entry, sheet.doc, frame.content(_title_fields(entry, sheet.doc, results, status(results, False)))
        )
        for entry, sheet in zip(entries, sheets, strict=True)
    ]


def _index_sheets(
    index: IndexSheet, others: Sequence[Entry], frame: Frame, history: History | None
) -> tuple[list[Sheet], list[Entry]]:
    """With every page's entry. The index lists its own pages, so it is drawn again if it runs on."""
    sheets: list[Sheet] = []
    count = 0
    while count == 0 or len(sheets) > count:
        count = max(1, len(sheets))
        own = [history.of_the_whole(each) if history else each for each in _entries([(index, count)])]
        entries = [*own, *(replace(each, page=each.page + count) for each in others)]
        sheet = Sheet(frame.area)
        index.draw(sheet, entries)
        if (
            history
            and (register := history.register)
            and not sheet.tuck(register, frame.area.main, (128, 100))
        ):
            sheet.overflow.append(register)
        sheets = list(_run_on(sheet))
    return sheets, entries


def _entries(counted: Sequence[tuple[Listed, int]]) -> list[Entry]:
    titled = [(plan, plan.title + " (continued)" * bool(n)) for plan, count in counted for n in range(count)]
    return [Entry(plan.number, title, plan.bank, page) for page, (plan, title) in enumerate(titled, 1)]


def _fields(results: Fields, bank: str | None) -> dict[str, Any]:
    """`level` is short for bank.levels_m, since a level mark has little room."""
    own = results[bank] if bank else None
    return {**results, "bank": own, "level": own and own.get("levels_m")}


def _draw(plan: Plan | Reprint, frame: Frame, results: Fields) -> Sheet:
    if isinstance(plan, Reprint):
        paper = dxf.paper(plan.page.doc)
        for entity in list(paper)[plan.page.unframed :]:
            paper.delete_entity(entity)
        return Sheet(frame.area, doc=plan.page.doc)
    if isinstance(plan, SiteSheet):
        sheet = Sheet(frame.area)
        plan.draw(sheet)
        return sheet
    fields = _fields(results, plan.bank)
    template = draw_template(plan, frame, lambda text: field_tools.render(text, fields))
    sheet = fill_template(template.doc, frame, fields, plan.schedules)
    sheet.overflow += template.overflow
    return sheet


def draw_template(plan: StandardSheet, frame: Frame, printed: Callable[[str], str]) -> Sheet:
    """`printed` gives each text as it will appear, so that room is left for it."""
    template = Sheet(frame.area, Ruler(printed, holds_fields=True))
    plan.draw(template)
    # A legend has no fields, so it alone may run on.
    if not all(isinstance(block, Legend) for block in template.overflow):
        raise InputError(f"the notes of {plan.number} do not fit its sheet. Shorten them in templates/notes.")
    return template


def scale_of(doc: Drawing) -> tuple[int, str]:
    """The first view's scale, and what the title block says."""
    scales = list(dict.fromkeys(round(1 / port.get_scale()) for port in dxf.viewports(doc)))
    return scales[0] if scales else 1, "None" if not scales else f"1:{scales[0]}" if len(
        scales
    ) == 1 else "As shown"


def fill_template(
    doc: Drawing, frame: Frame, fields: Fields, schedules: Mapping[str, Sequence[Block]]
) -> Sheet:
    """Works from the DXF alone. Fields go first, so that nothing in a schedule is taken for one."""
    field_tools.fill([*doc.modelspace(), *dxf.paper(doc)], fields)
    sheet, slots = Sheet(frame.area, doc=doc), take_slots(dxf.paper(doc))
    for name, blocks in schedules.items():
        sheet.flow(slots.get(name, []), blocks)
    return sheet


def _run_on(sheet: Sheet) -> Iterator[Sheet]:
    yield sheet
    while waiting := sheet.overflow:
        sheet = Sheet(sheet.area)
        sheet.flow([sheet.area.main], waiting)
        if sheet.overflow == waiting:
            raise InputError("a row of a table is taller than a whole sheet. Shorten its text.")
        yield sheet


def status(results: Fields, draft: bool) -> str:
    signed = results.get("checked_by") and results.get("approved_by")
    return DRAFT if draft else "FOR CONSTRUCTION" if signed else "PRELIMINARY"


def _title_fields(entry: Entry, doc: Drawing, results: Fields, standing: str, count: int = 0) -> Fields:
    own = {
        **vars(entry),
        "revision": entry.letter,
        "count": count,
        "scale": scale_of(doc)[1],
        "status": standing,
    }
    if len(entry.description) > _LONGEST_DESCRIPTION:
        own["description"] = "See the register on INDEX"
    return _fields(results, entry.bank) | {"sheet": own}


def _framed(
    entry: Entry,
    doc: Drawing,
    frame: Frame,
    results: Fields,
    count: int,
    draft: bool,
    history: History | None,
) -> Page:
    page = Page(entry, doc, len(list(dxf.paper(doc))))
    warning = DRAFT if draft else CHANGED if entry.changed else None
    frame.put_on(
        doc, _title_fields(entry, doc, results, warning or status(results, draft), count), scale_of(doc)[0]
    )
    if history:
        dxf.add_figure(doc, Figure(history.clouds(entry, doc)), (0, 0))
    if warning:
        stamp(doc, warning)
    return page
