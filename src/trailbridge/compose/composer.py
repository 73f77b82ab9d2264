"""Makes the pages of a set: draws or fills each sheet, runs its tables on, numbers and frames them."""

from collections import deque
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from ezdxf.document import Drawing

from trailbridge.compose import filling, office_sheet
from trailbridge.compose.fields import Fields
from trailbridge.compose.filling import fields_for
from trailbridge.compose.frame import Frame, stamp, standard_frame
from trailbridge.compose.office import Office
from trailbridge.compose.plans import Entry, IndexSheet, Page, Plan, SiteSheet, StandardSheet
from trailbridge.core.errors import InputError
from trailbridge.core.notes import note_lines
from trailbridge.drafting import dxf, style, tables
from trailbridge.drafting.marks import Figure, Mark, Text
from trailbridge.drafting.sheet import FreeArea, Sheet
from trailbridge.drafting.tables import Block

DRAFT = "NOT FOR CONSTRUCTION"
CHANGED = "CHANGED, NOT ISSUED"
_LONGEST_DESCRIPTION = 75  # that the title block holds
Lettering = Callable[[Entry], Entry]
Clouding = Callable[[Drawing, FreeArea], Sequence[Mark]]


class Drawn(NamedTuple):
    """A page that has no number yet, with the frame that it is to take."""

    sheet: Sheet
    frame: Frame


def unlettered(entry: Entry) -> Entry:
    return entry


def compose(
    plans: Sequence[Plan],
    results: Fields,
    frame: Frame,
    lettered: Lettering = unlettered,
    more_pages: int = 0,
) -> Iterator[Page]:
    """A document that is no set: it has no index, and is made in one process.

    Every page is laid out first; each is written as it is asked for, and then let go.
    """
    counted, waiting = [], deque[Drawn]()
    for plan in plans:
        own, _ = laid_out(plan, frame, results)
        counted.append((plan, len(own)))
        waiting += own
    entries = list(map(lettered, entries_of(counted)))

    def page(entry: Entry, drawn: Drawn) -> Page:
        return framed(
            Page(entry, drawn.sheet.doc, drawn.frame), results, len(entries) + more_pages, draft=False
        )

    return (page(entry, waiting.popleft()) for entry in entries)


def warn_of(plan: Plan, remarks: Sequence[str], office: Office | None) -> None:
    if office and isinstance(plan, StandardSheet) and plan.office:
        office.warn(plan.office.path, *remarks)


def office_notes(plans: Sequence[Plan]) -> list[Block]:
    replaced = [
        (plan, list(office_sheet.cautions(plan.office, plan)))
        for plan in plans
        if isinstance(plan, StandardSheet) and plan.office
    ]
    words = note_lines("office", replaced=replaced)
    return [tables.notes("THE OFFICE'S OWN DRAWINGS", words, 2.2)] if replaced else []


def index_pages(
    index: IndexSheet, others: Sequence[Entry], frame: Frame, lettered: Lettering, blocks: Sequence[Block]
) -> tuple[list[Drawn], list[Entry]]:
    """With every page's entry. The index lists its own pages, so it is drawn again if it runs on."""
    sheets: list[Drawn] = []
    count = 0
    while count == 0 or len(sheets) > count:
        count = max(1, len(sheets))
        entries = [
            *map(lettered, entries_of([(index, count)])),
            *(replace(each, page=each.page + count) for each in others),
        ]
        sheet = Sheet(frame.area)
        index.draw(sheet, entries)
        for block in blocks:
            if not sheet.tuck(block, frame.area.main, (128, 100)):
                sheet.overflow.append(block)
        sheets = list(_run_on(Drawn(sheet, frame), frame))
    return sheets, entries


def entries_of(counted: Sequence[tuple[Plan | IndexSheet, int]]) -> list[Entry]:
    """From each plan, and how many pages it takes."""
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


def _file(plan: Plan | IndexSheet) -> str:
    return plan.office.path.name if isinstance(plan, StandardSheet) and plan.office else ""


def laid_out(plan: Plan, frame: Frame, results: Fields) -> tuple[list[Drawn], list[str]]:
    """Its pages, and any remarks on the office's template."""
    own, remarks = frame, list[str]()
    if isinstance(plan, StandardSheet) and plan.office:
        sheet, own, remarks = office_sheet.filled(plan.office, plan, frame, fields_for(results, plan.bank))
    else:
        if isinstance(plan, SiteSheet):
            plan.draw(sheet := Sheet(frame.area))
        else:
            sheet = filling.filled(plan, frame, fields_for(results, plan.bank))
        if frame.path:
            sheet.tuck_the_rest()
    return list(_run_on(Drawn(sheet, own), frame)), remarks


def _run_on(first: Drawn, frame: Frame) -> Iterator[Drawn]:
    yield first
    sheet = first.sheet
    while waiting := sheet.overflow:
        sheet = Sheet(frame.area)
        sheet.flow([frame.area.main], waiting)
        if sheet.overflow == waiting:
            raise InputError("a row of a table is taller than a whole sheet. Shorten its text.")
        yield Drawn(sheet, frame)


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


def titles(entry: Entry, drawn: Drawn, results: Fields) -> list[Text]:
    """The words of its title block whose change is a revision."""
    return drawn.frame.content(title_fields(entry, drawn.sheet.doc, results, status(results, False)))


def framed(page: Page, results: Fields, count: int, draft: bool, clouding: Clouding | None = None) -> Page:
    entry, doc, frame = page.entry, page.doc, page.frame or standard_frame()
    warning = DRAFT if draft else CHANGED if entry.changed else None
    frame.put_on(
        doc, title_fields(entry, doc, results, warning or status(results, draft), count), scale_of(doc)[0]
    )
    if clouding:
        dxf.add_figure(doc, Figure(clouding(doc, frame.area)), (0, 0))
    if warning:
        stamp(doc, warning)
    return page
