"""Writes a set: the PDF, a DXF for each page, the calculations, the estimate, the pack and design.json."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from trailbridge.compose.composer import CHANGED, status
from trailbridge.compose.plans import Page
from trailbridge.compose.report import Chapter
from trailbridge.core.units import Units
from trailbridge.publish import (
    calculations,
    change_notice,
    dxf_file,
    estimate_book,
    fabrication,
    folder,
    pdf,
    workbook,
)
from trailbridge.revisions.record import Record
from trailbridge.revisions.review import Review
from trailbridge.takeoff.job import Job

CALCULATIONS = "calculations.pdf"


class Contents(NamedTuple):
    results: Mapping[str, Any]
    pages: Sequence[Page]
    chapters: Sequence[Chapter]
    job: Job
    estimate: Sequence[workbook.Tab]
    warnings: Sequence[str]  # of the templates, pack and estimate, which the set's own sheets do not print
    draft: bool
    review: Review | None


def write_set(contents: Contents, record: Record, new: Path, stem: str, flat: bool) -> dict[str, Any]:
    """Into an empty folder. Returns what design.json holds."""
    results, pages, draft = contents.results, contents.pages, contents.draft
    sheets = [{**page.entry.listed, "dxf": dxf_file.name(page.entry)} for page in pages]
    # A bridge file named calculations.toml must not have its set written over.
    name = (
        f"{stem}-set.pdf" if f"{stem}.pdf".casefold() in (CALCULATIONS, change_notice.FILE) else f"{stem}.pdf"
    )
    whole = pages[0].entry
    issued = f". Revision {whole.revision}" if record.last and not whole.changed else ""
    standing = CHANGED if whole.changed and not draft else status(results, draft)
    subtitle = f"{results['name']}: span {Units.of(results).length(results['span_m'])}. {standing}{issued}"
    (new / "dxf").mkdir()
    for page in pages:
        dxf_file.save(page.doc, new / dxf_file.name(page.entry), flat)
    unprintable = pdf.plot(pages, new / name, results["name"], results.get("organisation", ""))
    calculations.write(contents.chapters, results, new / CALCULATIONS, f"{standing}{issued}")
    workbook.write(new / estimate_book.FILE, contents.estimate, subtitle)
    history = contents.review.of_the_pack() if contents.review else None
    fabrication.write_pack(new / "fabrication", contents.job, pages, results, draft, subtitle, history)
    if len(record.issues) > 1:
        change_notice.write(record, results, new / change_notice.FILE)
    warnings = [*results["warnings"], *contents.warnings, *pdf.warnings(unprintable)]
    index = {**results, "warnings": warnings, "pdf": name, "sheets": sheets}
    folder.write_index(new / folder.INDEX, index)
    return index
