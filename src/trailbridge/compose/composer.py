"""Makes the pages of a set: draws or fills each sheet, runs its tables on, numbers and frames them."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from ezdxf.document import Drawing

from trailbridge.compose import fields as field_tools
from trailbridge.compose.fields import Fields
from trailbridge.compose.frame import Frame, stamp, standard_frame
from trailbridge.compose.slots import take_slots
from trailbridge.core.errors import InputError
from trailbridge.drafting import dxf
from trailbridge.drafting.lettering import Ruler
from trailbridge.drafting.sheet import Sheet
from trailbridge.drafting.tables import Block, Legend

DRAFT = "NOT FOR CONSTRUCTION"
UNISSUED = "-"


@dataclass(frozen=True)
class Entry:
    """A page's line in the index."""

    number: str
    title: str
    bank: str | None
    page: int
    revision: str = UNISSUED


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


def compose(index: IndexSheet, plans: Sequence[Plan], results: Fields, draft: bool = False) -> list[Page]:
    frame = standard_frame()
    drawn = [(plan, list(_run_on(_draw(plan, frame, results)))) for plan in plans]
    index_docs: list[Drawing] = []
    count = 0
    # The index lists its own pages, so it is drawn again if it runs on.
    while count == 0 or len(index_docs) > count:
        count = max(1, len(index_docs))
        entries = _entries([(index, count), *((plan, len(docs)) for plan, docs in drawn)])
        sheet = Sheet(frame.area)
        index.draw(sheet, entries)
        index_docs = list(_run_on(sheet))
    docs = [*index_docs, *(doc for _, each in drawn for doc in each)]
    pages = [Page(entry, doc) for entry, doc in zip(entries, docs, strict=True)]
    for page in pages:
        _frame(page, frame, results, len(pages), draft)
    return pages


def _entries(counted: Sequence[tuple[Plan | IndexSheet, int]]) -> list[Entry]:
    titled = [(plan, plan.title + " (continued)" * bool(n)) for plan, count in counted for n in range(count)]
    return [Entry(plan.number, title, plan.bank, page) for page, (plan, title) in enumerate(titled, 1)]


def _fields(results: Fields, bank: str | None) -> dict[str, Any]:
    """`level` is short for bank.levels_m, since a level mark has little room."""
    own = results[bank] if bank else None
    return {**results, "bank": own, "level": own and own.get("levels_m")}


def _draw(plan: Plan, frame: Frame, results: Fields) -> Sheet:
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


def _run_on(sheet: Sheet) -> Iterator[Drawing]:
    yield sheet.doc
    while waiting := sheet.overflow:
        sheet = Sheet(sheet.area)
        sheet.flow([sheet.area.main], waiting)
        if sheet.overflow == waiting:
            raise InputError("a row of a table is taller than a whole sheet. Shorten its text.")
        yield sheet.doc


def _frame(page: Page, frame: Frame, results: Fields, count: int, draft: bool) -> None:
    scale, scale_words = scale_of(page.doc)
    signed = results.get("checked_by") and results.get("approved_by")
    entry = {
        **vars(page.entry),
        "count": count,
        "scale": scale_words,
        "status": DRAFT if draft else "FOR CONSTRUCTION" if signed else "PRELIMINARY",
    }
    frame.put_on(page.doc, _fields(results, page.entry.bank) | {"sheet": entry}, scale)
    if draft:
        stamp(page.doc, DRAFT)
