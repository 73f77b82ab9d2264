"""Writes a set: the PDF, a DXF for each page, the calculations, the estimate, the pack and design.json."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from trailbridge.compose.composer import Page, status
from trailbridge.compose.report import Chapter
from trailbridge.publish import calculations, dxf_file, estimate_book, fabrication, folder, pdf, workbook
from trailbridge.takeoff.job import Job

CALCULATIONS = "calculations.pdf"


class Contents(NamedTuple):
    pages: Sequence[Page]
    chapters: Sequence[Chapter]
    job: Job
    estimate: Sequence[workbook.Tab]
    warnings: Sequence[str] = ()  # of the pack and the estimate, which the set's own sheets do not print


def write_set(
    contents: Contents, results: Mapping[str, Any], target: Path, stem: str, draft: bool
) -> dict[str, Any]:
    """Returns what design.json holds."""
    pages = contents.pages
    sheets = [{**vars(page.entry), "dxf": dxf_file.name(page.entry)} for page in pages]
    # A bridge file named calculations.toml must not have its set written over.
    name = f"{stem}-set.pdf" if f"{stem}.pdf".casefold() == CALCULATIONS else f"{stem}.pdf"
    subtitle = f"{results['name']}: span {results['span_m']:.2f} m. {status(results, draft)}"
    with folder.replacing(target) as new:
        (new / "dxf").mkdir()
        for page in pages:
            dxf_file.save(page.doc, new / dxf_file.name(page.entry))
        unprintable = pdf.plot(pages, new / name, results["name"], results.get("organisation", ""))
        calculations.write(contents.chapters, results, new / CALCULATIONS, draft)
        workbook.write(new / estimate_book.FILE, contents.estimate, subtitle)
        fabrication.write_pack(new / "fabrication", contents.job, pages, results, draft, subtitle)
        warnings = [*results["warnings"], *contents.warnings, *pdf.warnings(unprintable)]
        index = {**results, "warnings": warnings, "pdf": name, "sheets": sheets}
        folder.write_index(new / folder.INDEX, index)
    return index
