"""Writes a bar bending schedule: the PDF, a DXF for each page, the workbook, bars.csv and schedule.json."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from trailbridge.compose import bar_schedule
from trailbridge.compose.composer import compose
from trailbridge.compose.frame import standard_frame
from trailbridge.compose.plans import Page
from trailbridge.core.errors import InputError
from trailbridge.core.schema import TitleBlock
from trailbridge.core.workshop import Fabrication
from trailbridge.publish import csv_files, dxf_file, folder, pdf, schedule_book, workbook
from trailbridge.publish.fabrication import cutting_data
from trailbridge.takeoff import stock
from trailbridge.takeoff.bar_list import BarList

INDEX, BOOK, BARS = "schedule.json", "schedules.xlsx", "bars.csv"


def write_schedule(
    source: Path, listed: BarList, settings: Fabrication, name: str, target: Path, flat: bool
) -> dict[str, Any]:
    """Returns what schedule.json holds."""
    if any((target / each).exists() and (target / each).samefile(source) for each in (BOOK, BARS)):
        raise InputError(
            f"{source}: the schedule would be written over its own list. Choose another folder with -o."
        )
    lines, cutting = listed.lines, stock.for_bars(listed.lines, settings)
    plans = bar_schedule.sheets(lines, cutting, settings, listed.warnings)
    fields = {"name": name, "number": "", **TitleBlock().model_dump()}
    sheets: list[dict[str, Any]] = []
    index = {"format": 1, "name": name, "bars": sum(each.count for each in lines)}
    index |= {"mass_kg": round(sum(each.mass_kg for each in lines), 3), "cutting": cutting_data(cutting)}
    kept: list[str] = []
    with folder.replacing(target, kept) as new:
        (new / "dxf").mkdir()

        def saved() -> Iterator[Page]:
            for page in compose(plans, fields, standard_frame().for_any_structure()):
                sheets.append({**page.entry.listed, "dxf": dxf_file.name(page.entry)})
                dxf_file.save(page.doc, new / sheets[-1]["dxf"], flat)
                yield page

        unprintable = pdf.plot(saved(), new / f"{source.stem}.pdf", name, subject="Bar bending schedule")
        workbook.write(new / BOOK, schedule_book.for_bars(lines, cutting), name)
        csv_files.write_bars(new / BARS, lines)
        warnings = [*listed.warnings, *map(str, cutting.overlong), *pdf.warnings(unprintable)]
        index |= {"warnings": warnings, "pdf": f"{source.stem}.pdf", "sheets": sheets}
        folder.write_index(new / INDEX, index)
    return index | {"warnings": [*warnings, *kept]}
