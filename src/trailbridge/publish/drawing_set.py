"""Writes a set: the PDF, a DXF for each page, the calculations, and design.json."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from trailbridge.compose.composer import Entry, Page
from trailbridge.compose.report import Chapter
from trailbridge.publish import calculations, dxf_file, folder, pdf

CALCULATIONS = "calculations.pdf"


def write_set(
    pages: Sequence[Page],
    chapters: Sequence[Chapter],
    results: Mapping[str, Any],
    target: Path,
    stem: str,
    draft: bool,
) -> dict[str, Any]:
    """Returns what design.json holds."""
    sheets = [{**vars(page.entry), "dxf": _dxf_name(page.entry)} for page in pages]
    # A bridge file named calculations.toml must not have its set written over.
    name = f"{stem}-set.pdf" if f"{stem}.pdf".casefold() == CALCULATIONS else f"{stem}.pdf"
    index = {**results, "pdf": name, "sheets": sheets}
    with folder.replacing(target) as new:
        (new / "dxf").mkdir()
        for page in pages:
            dxf_file.save(page.doc, new / _dxf_name(page.entry))
        unprintable = pdf.plot(pages, new / index["pdf"], results["name"], results.get("organisation", ""))
        if unprintable:
            listed = ", ".join(f"{char} (U+{ord(char):04X})" for char in sorted(unprintable))
            warning = f"The PDF may not print these characters as typed: {listed}. The DXF files hold them."
            index["warnings"] = [*results["warnings"], warning]
        calculations.write(chapters, results, new / CALCULATIONS, draft)
        folder.write_index(new / folder.INDEX, index)
    return index


def _dxf_name(entry: Entry) -> str:
    return f"dxf/{entry.page:02}-{entry.number}{f'-{entry.bank}' if entry.bank else ''}.dxf"
