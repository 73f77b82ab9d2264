"""change-notice.pdf: what the last revision changed, from the record alone."""

from collections.abc import Iterator, Mapping
from functools import partial
from pathlib import Path
from typing import Any

from trailbridge.compose.composer import compose
from trailbridge.compose.frame import standard_frame
from trailbridge.compose.plans import SiteSheet
from trailbridge.core.notes import note_lines
from trailbridge.drafting import style, tables
from trailbridge.drafting.sheet import Sheet
from trailbridge.drafting.tables import Column, Table
from trailbridge.publish import overlay, pdf
from trailbridge.revisions import changes, tabled
from trailbridge.revisions.record import Issue, Record
from trailbridge.revisions.review import Review

FILE = "change-notice.pdf"
_SHARES = {"Title": 6, "Description": 7, "On site": 3, "Is": 1.4, "Key": 1.3}


def write(record: Record, results: Mapping[str, Any], path: Path) -> None:
    old, new = record.issues[-2:]
    summary = SiteSheet(
        "NOTICE", f"Change notice: revision {new.revision}", partial(_summary, old=old, new=new)
    )
    # The title block is as it was at that issue, whatever has changed since.
    stated = {
        key.partition(".")[2]: value
        for key, value in new.inputs.items()
        if key.startswith(("bridge.", "title_block."))
    }
    fields = {**dict.fromkeys(results, ""), **stated, **new.results}
    review, overlays = Review(Record(record.issues[:-1]), new), list(_overlays(record, fields["name"]))
    pages = compose(
        [summary], fields, standard_frame(), lettered=review.of_the_whole, more_pages=len(overlays)
    )
    pdf.plot(pages, path, fields["name"], fields["organisation"], "Change notice", overlays)


def _overlays(record: Record, name: str) -> Iterator[pdf.Painted]:
    old, new = record.issues[-2:]
    before = changes.keyed(old.sheets)
    for key, sheet in changes.keyed(new.sheets).items():
        if sheet.revision == new.revision and sheet.before:
            title = f"{sheet.number}: {sheet.title}" + f", {sheet.bank} bank" * bool(sheet.bank)
            tracings = (record.tracings[sheet.before], record.tracings[sheet.tracing])
            yield (
                title,
                partial(overlay.paint, *tracings, (name, title), (before[key].revision, new.revision)),
            )


def _summary(sheet: Sheet, old: Issue, new: Issue) -> None:
    difference = changes.between(old, new)
    said = [
        ["Revision", f"{new.revision}, of {new.date}"],
        ["Why", new.description],
        ["Follows", f"{old.revision}, of {old.date}"],
    ]
    blocks = [Table("THIS REVISION", [Column("", 1), Column("", 8)], tables.rows(*said), style.TEXT_MM)]
    for title, headings, rows in tabled.listings(difference):
        columns = [
            Column(each, _SHARES.get(each, 1), "right" if each in ("Nos", "Mass kg") else "left")
            for each in headings
        ]
        blocks.append(
            Table(title.upper(), columns, tables.rows(*rows), 2.2 if title == "Results" else style.TEXT_MM)
        )
    sheet.flow([sheet.area.main], blocks)
    cables = [each for each in difference["results"] if each["key"].startswith("cables.")]
    lengths = [
        f"{each['key'].split('.')[1]} {each['old']:.1f} to {each['new']:.1f} m"
        for each in cables
        if each["key"].endswith(".cutting_length_m") and each["old"] and each["new"]
    ]
    words = note_lines(
        "notice", steel=difference["steel"], cables=cables, lengths=lengths, letter=new.revision
    )
    sheet.flow([sheet.area.side], [tables.notes("WHAT TO DO", words, style.TEXT_MM)])
