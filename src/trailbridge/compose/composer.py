"""Makes the pages of a set: draws or fills each sheet, runs its tables on, numbers and frames them."""

from collections import deque
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from ezdxf.document import Drawing

from trailbridge.compose import filling, office_sheet
from trailbridge.compose.fields import Fields
from trailbridge.compose.filling import fields_for
from trailbridge.compose.frame import Frame, stamp, standard_frame
from trailbridge.compose.office import Office
from trailbridge.compose.plans import (
    Entry,
    History,
    IndexSheet,
    Listed,
    Page,
    Plan,
    Reprint,
    SiteSheet,
    StandardSheet,
)
from trailbridge.core.errors import InputError
from trailbridge.core.notes import note_lines
from trailbridge.drafting import dxf, style, tables
from trailbridge.drafting.marks import Figure
from trailbridge.drafting.sheet import Sheet
from trailbridge.drafting.tables import Block

DRAFT = "NOT FOR CONSTRUCTION"
CHANGED = "CHANGED, NOT ISSUED"
_LONGEST_DESCRIPTION = 75  # that the title block holds


class _Drawn(NamedTuple):
    sheet: Sheet
    frame: Frame


def compose(
    index: IndexSheet | None,
    plans: Sequence[Plan | Reprint],
    results: Fields,
    draft: bool = False,
    frame: Frame | None = None,
    history: History | None = None,
    more_pages: int = 0,
    office: Office | None = None,
) -> Iterator[Page]:
    """Every page is laid out first. Each is written as it is asked for, and then let go."""
    frame = frame or (office.frame if office else standard_frame())
    drawn = [(plan, list(_run_on(_draw(plan, frame, results, office), frame))) for plan in plans]
    sheets = [sheet for _, own in drawn for sheet in own]
    entries = _entries([(plan, len(own)) for plan, own in drawn])
    if history:
        entries = _reviewed(history, entries, sheets, results)
    if index:
        own, entries = _index_sheets(index, entries, frame, history, _office_notes(plans))
        sheets = [*own, *sheets]
        if history:
            _reviewed(history, entries[: len(own)], own, results)
            entries[: len(own)] = map(history.of_the_whole, entries[: len(own)])
    waiting, count = deque(sheets), len(entries) + more_pages
    return (_framed(entry, waiting.popleft(), results, count, draft, history) for entry in entries)


def _reviewed(
    history: History, entries: Sequence[Entry], sheets: Sequence[_Drawn], results: Fields
) -> list[Entry]:
    return [
        history.reviewed(
            entry,
            sheet.doc,
            frame.content(title_fields(entry, sheet.doc, results, status(results, False))),
            frame.area.title,
        )
        for entry, (sheet, frame) in zip(entries, sheets, strict=True)
    ]


def _office_notes(plans: Sequence[Plan | Reprint]) -> list[Block]:
    replaced = [
        (plan, list(office_sheet.cautions(plan.office, plan)))
        for plan in plans
        if isinstance(plan, StandardSheet) and plan.office
    ]
    words = note_lines("office", replaced=replaced)
    return [tables.notes("THE OFFICE'S OWN DRAWINGS", words, 2.2)] if replaced else []


def _index_sheets(
    index: IndexSheet, others: Sequence[Entry], frame: Frame, history: History | None, blocks: Sequence[Block]
) -> tuple[list[_Drawn], list[Entry]]:
    """With every page's entry. The index lists its own pages, so it is drawn again if it runs on."""
    sheets: list[_Drawn] = []
    count, register = 0, history.register if history else None
    while count == 0 or len(sheets) > count:
        count = max(1, len(sheets))
        own = [history.of_the_whole(each) if history else each for each in _entries([(index, count)])]
        entries = [*own, *(replace(each, page=each.page + count) for each in others)]
        sheet = Sheet(frame.area)
        index.draw(sheet, entries)
        for block in (*blocks, *([register] if register else [])):
            if not sheet.tuck(block, frame.area.main, (128, 100)):
                sheet.overflow.append(block)
        sheets = list(_run_on(_Drawn(sheet, frame), frame))
    return sheets, entries


def _entries(counted: Sequence[tuple[Listed, int]]) -> list[Entry]:
    titled = [(plan, n) for plan, count in counted for n in range(count)]
    return [
        Entry(
            plan.number,
            plan.title + " (continued)" * bool(n),
            plan.bank,
            page,
            template="" if n else _file(plan),
        )
        for page, (plan, n) in enumerate(titled, 1)
    ]


def _file(plan: Listed) -> str:
    if isinstance(plan, Reprint):
        return plan.page.entry.template
    return plan.office.path.name if isinstance(plan, StandardSheet) and plan.office else ""


def _draw(plan: Plan | Reprint, frame: Frame, results: Fields, office: Office | None) -> _Drawn:
    if isinstance(plan, Reprint):
        paper = dxf.paper(plan.page.doc)
        for entity in list(paper)[plan.page.unframed :]:
            paper.delete_entity(entity)
        return _Drawn(Sheet(frame.area, doc=plan.page.doc), plan.page.frame or frame)
    if isinstance(plan, SiteSheet):
        plan.draw(sheet := Sheet(frame.area))
        return _tidied(sheet, frame)
    fields = fields_for(results, plan.bank)
    if not (office and plan.office):
        return _tidied(filling.filled(plan, frame, fields), frame)
    sheet, own, remarks = office_sheet.filled(plan.office, plan, frame, fields)
    office.warn(plan.office.path, *remarks)
    return _Drawn(sheet, own)


def _tidied(sheet: Sheet, frame: Frame) -> _Drawn:
    if frame.path:
        sheet.tuck_the_rest()
    return _Drawn(sheet, frame)


def _run_on(first: _Drawn, frame: Frame) -> Iterator[_Drawn]:
    yield first
    sheet = first.sheet
    while waiting := sheet.overflow:
        sheet = Sheet(frame.area)
        sheet.flow([frame.area.main], waiting)
        if sheet.overflow == waiting:
            raise InputError("a row of a table is taller than a whole sheet. Shorten its text.")
        yield _Drawn(sheet, frame)


def scale_of(doc: Drawing) -> tuple[int | None, str]:
    """The first view's scale, if it is known, and what the title block says."""
    if (scales := dxf.scales(doc)) is None:
        return None, "As shown"
    return (
        (scales[0], style.scale_name(scales[0]) if len(scales) == 1 else "As shown")
        if scales
        else (1, "None")
    )


def status(results: Fields, draft: bool) -> str:
    signed = results.get("checked_by") and results.get("approved_by")
    return DRAFT if draft else "FOR CONSTRUCTION" if signed else "PRELIMINARY"


def title_fields(entry: Entry, doc: Drawing, results: Fields, standing: str, count: int = 0) -> Fields:
    own = {name: getattr(entry, name) for name in ("number", "title", "bank", "page", "date", "description")}
    own |= {"revision": entry.letter, "count": count, "scale": scale_of(doc)[1], "status": standing}
    if len(entry.description) > _LONGEST_DESCRIPTION:
        own["description"] = "See the register on INDEX"
    return fields_for(results, entry.bank) | {"sheet": own}


def _framed(
    entry: Entry, drawn: _Drawn, results: Fields, count: int, draft: bool, history: History | None
) -> Page:
    doc, frame = drawn.sheet.doc, drawn.frame
    page = Page(entry, doc, len(list(dxf.paper(doc))), frame)
    warning = DRAFT if draft else CHANGED if entry.changed else None
    frame.put_on(
        doc, title_fields(entry, doc, results, warning or status(results, draft), count), scale_of(doc)[0]
    )
    if history:
        dxf.add_figure(doc, Figure(history.clouds(entry, doc, frame.area)), (0, 0))
    if warning:
        stamp(doc, warning)
    return page
