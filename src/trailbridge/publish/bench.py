"""The work on one sheet that any process can do: laying it out, and finishing its pages."""

import base64
import pickle
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from trailbridge.compose import composer, fields
from trailbridge.compose.composer import Clouding, Drawn
from trailbridge.compose.filling import fields_for
from trailbridge.compose.frame import Frame
from trailbridge.compose.office import Office
from trailbridge.compose.plans import Entry, IndexSheet, Page, Plan
from trailbridge.compose.report import Chapter
from trailbridge.drafting import dxf
from trailbridge.publish import dxf_file, pdf, workbook
from trailbridge.revisions.tracing import traced
from trailbridge.takeoff.job import Job

Stored = dict[str, Any]  # what the cache keeps. "fields" has the value of each one that was filled


class Printing(NamedTuple):
    """What a page needs that is known only once all are laid out."""

    entry: Entry
    pages: int
    draft: bool
    clouding: Clouding | None
    flat: bool | None  # None where no DXF is wanted


@dataclass(frozen=True)
class Bench:
    """All that one bridge's set is made from."""

    results: Mapping[str, Any]
    index: IndexSheet
    plans: Sequence[Plan]
    pack_plans: Sequence[Plan]
    frame: Frame
    office: Office | None
    chapters: Sequence[Chapter]
    job: Job
    estimate: Sequence[workbook.Tab]

    @property
    def all_plans(self) -> list[Plan]:
        return [*self.plans, *self.pack_plans]

    def values(self, names: Sequence[str], bank: str | None) -> dict[str, str]:
        own = fields_for(self.results, bank)
        return {name: repr(fields.held(name, own)) for name in names}

    def lay_out(self, n: int, tracing: bool) -> tuple[Stored, list[bytes]]:
        """With each page's document, which is never stored."""
        plan = self.all_plans[n]
        with fields.noting() as used:
            pages, remarks = composer.laid_out(plan, self.frame, self.results)
            entries = composer.entries_of([(plan, len(pages))])
            tracings = [self.traced(*pair) if tracing else "" for pair in zip(entries, pages, strict=True)]
        stored = {"tracings": tracings, "remarks": remarks, "fields": self.values(sorted(used), plan.bank)}
        return stored, list(map(packed, pages))

    def traced(self, entry: Entry, drawn: Drawn) -> str:
        titles = composer.titles(entry, drawn, self.results)
        return traced(drawn.sheet.doc, titles, drawn.frame.area.title).data.decode()

    def finish(self, document: bytes, printing: Printing) -> Stored:
        (doc, frame, pictures), entry = pickle.loads(document), printing.entry
        dxf.pictures(doc).update(pictures)
        with fields.noting() as used:
            composer.framed(
                Page(entry, doc, frame), self.results, printing.pages, printing.draft, printing.clouding
            )
        text, pictures = ("", {}) if printing.flat is None else dxf_file.rendered(doc, printing.flat)
        return {
            "plot": pdf.plotted(doc),
            "dxf": text,
            "pictures": {name: base64.b64encode(data).decode() for name, data in pictures.items()},
            "fields": self.values(sorted(used), entry.bank),
        }


def packed(drawn: Drawn) -> bytes:
    """To pass between our own processes, and to frame twice: in the set, and in the pack."""
    doc = drawn.sheet.doc
    return pickle.dumps((doc, drawn.frame, dxf.pictures(doc)), pickle.HIGHEST_PROTOCOL)
