"""Writes a standard's library: a DXF for each blank template, the PDF catalogue, and library.json."""

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

from trailbridge.compose.blanks import blanks, has_twin
from trailbridge.compose.plans import Page, StandardSheet
from trailbridge.publish import dxf_file, folder, pdf

INDEX = "library.json"


def write_catalogue(
    standard: str, templates: Sequence[StandardSheet], target: Path, flat: bool
) -> dict[str, Any]:
    """Returns what library.json holds, with a warning for each edited file that was set aside."""
    kept: list[str] = []
    sheets: list[dict[str, Any]] = []
    index = {"format": 1, "standard": standard, "pdf": "catalogue.pdf", "sheets": sheets}
    with folder.replacing(target, kept) as new:
        (new / "dxf").mkdir()

        def saved() -> Iterator[Page]:
            for template, page in zip(templates, blanks(templates), strict=True):
                width = f"-{template.variant['walkway_cm']}" if has_twin(template, templates) else ""
                sheets.append(
                    {**page.entry.listed, **template.variant, "dxf": f"dxf/{template.number}{width}.dxf"}
                )
                dxf_file.save(page.doc, new / sheets[-1]["dxf"], flat)
                yield page

        pdf.plot(saved(), new / "catalogue.pdf", f"Standard drawings: {standard}", subject="Catalogue")
        folder.write_index(new / INDEX, index)
    return index | {"warnings": kept}
