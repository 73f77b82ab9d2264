"""Writes a set: the PDF, a DXF for each page, the calculations, the estimate, the pack and design.json."""

import base64
from collections.abc import Sequence
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

from trailbridge.compose.composer import CHANGED, status
from trailbridge.compose.plans import Entry
from trailbridge.core.crew import Task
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
from trailbridge.publish.bench import Bench, Printing, Stored
from trailbridge.publish.press import Leaf, Press
from trailbridge.revisions.record import Record
from trailbridge.revisions.review import Review

CALCULATIONS = "calculations.pdf"


class Contents(NamedTuple):
    press: Press
    pages: Sequence[Leaf]
    warnings: Sequence[str]  # of the templates, pack and estimate, which the set's own sheets do not print
    draft: bool
    review: Review | None


def write_set(contents: Contents, record: Record, new: Path, stem: str, flat: bool) -> dict[str, Any]:
    """Into an empty folder. Returns what design.json holds."""
    press, pages, results = contents.press, contents.pages, contents.press.bench.results
    # A bridge file named calculations.toml must not have its set written over.
    name = (
        f"{stem}-set.pdf" if f"{stem}.pdf".casefold() in (CALCULATIONS, change_notice.FILE) else f"{stem}.pdf"
    )
    pack = press.pack_pages(pages, contents.review)
    wanted = [
        (leaf, Printing(leaf.entry, len(leaves), contents.draft, leaf.clouding, as_dxf))
        for leaves, as_dxf in ((pages, flat), (pack, None))
        for leaf in leaves
    ]
    for each in ("dxf", fabrication.FOLDER):
        (new / each).mkdir()
    done = press.finished(wanted, _documents(contents, record, new, [each.entry for each in pack]))
    for leaf, stored in zip(pages, done, strict=False):
        _write_dxf(new / dxf_file.name(leaf.entry), stored)
    plots = [(leaf.entry, stored["plot"]) for (leaf, _), stored in zip(wanted, done, strict=True)]
    whose = results["name"], results["organisation"]
    binding = (
        partial(pdf.bind, plots[: len(pages)], new / name, *whose),
        partial(
            pdf.bind, plots[len(pages) :], new / fabrication.FOLDER / fabrication.PDF, *whose, "Fabrication"
        ),
    )
    unprintable, _ = press.crew.run("Binding", [Task(each, each) for each in binding])
    warnings = [*results["warnings"], *contents.warnings, *pdf.warnings(unprintable)]
    sheets = [{**page.entry.listed, "dxf": dxf_file.name(page.entry)} for page in pages]
    index = {**results, "warnings": warnings, "pdf": name, "sheets": sheets}
    folder.write_index(new / folder.INDEX, index)
    return index


def _write_dxf(path: Path, stored: Stored) -> None:
    pictures = {Path(name).name: base64.b64decode(data) for name, data in stored["pictures"].items()}
    dxf_file.write(path, stored["dxf"], pictures)


def _documents(contents: Contents, record: Record, new: Path, pack: Sequence[Entry]) -> list[Task[Any]]:
    """All that is not a sheet."""
    press, results, whole = contents.press, contents.press.bench.results, contents.pages[0].entry
    standing = CHANGED if whole.changed and not contents.draft else status(results, contents.draft)
    standing += f". Revision {whole.revision}" if record.last and not whole.changed else ""
    subtitle = f"{results['name']}: span {Units.of(results).length(results['span_m'])}. {standing}"
    notice = partial(change_notice.write, record, results, new / change_notice.FILE)
    return [
        *[Task(notice, notice)] * (len(record.issues) > 1),
        press.task(_write_calculations, new / CALCULATIONS, standing),
        press.task(_write_lists, new, subtitle, pack),
    ]


def _write_calculations(bench: Bench, path: Path, standing: str) -> None:
    calculations.write(bench.chapters, bench.results, path, standing)


def _write_lists(bench: Bench, new: Path, subtitle: str, pack: Sequence[Entry]) -> None:
    workbook.write(new / estimate_book.FILE, bench.estimate, subtitle)
    fabrication.write_pack(new / fabrication.FOLDER, bench.job, pack, subtitle)
