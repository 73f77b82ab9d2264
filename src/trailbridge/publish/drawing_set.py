"""Writes a set: the PDF, a DXF for each page, and design.json."""

import json
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from trailbridge.compose.composer import Entry, Page
from trailbridge.publish import dxf_file, folder, pdf


def write_set(pages: Sequence[Page], results: Mapping[str, Any], target: Path, stem: str) -> dict[str, Any]:
    """Returns what design.json holds."""
    sheets = [{**vars(page.entry), "dxf": _dxf_name(page.entry)} for page in pages]
    index = {**results, "pdf": f"{stem}.pdf", "sheets": sheets}
    with folder.replacing(target) as new:
        (new / "dxf").mkdir()
        for page in pages:
            dxf_file.save(page.doc, new / _dxf_name(page.entry))
        unprintable = pdf.plot(pages, new / index["pdf"], results["name"], results.get("organisation", ""))
        if unprintable:
            listed = ", ".join(f"{char} (U+{ord(char):04X})" for char in sorted(unprintable))
            warning = f"The PDF may not print these characters as typed: {listed}. The DXF files hold them."
            index["warnings"] = [*results["warnings"], warning]
        (new / folder.INDEX).write_text(
            json.dumps(index, indent=2, ensure_ascii=False) + "\n", "utf-8", newline="\n"
        )
    return index


def _dxf_name(entry: Entry) -> str:
    return f"dxf/{entry.page:02}-{entry.number}{f'-{entry.bank}' if entry.bank else ''}.dxf"
