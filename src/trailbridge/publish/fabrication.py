"""Writes fabrication/: the pack, its workbook, its CSV files and the plates' profiles."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from trailbridge.compose.plans import Entry
from trailbridge.publish import csv_files, folder, profiles, schedule_book, workbook
from trailbridge.takeoff.job import Job
from trailbridge.takeoff.stock import Cutting

FOLDER, PDF = "fabrication", "fabrication.pdf"


def write_pack(target: Path, job: Job, pages: Sequence[Entry], subtitle: str) -> None:
    """All but its PDF."""
    (target / "profiles").mkdir(exist_ok=True)
    workbook.write(target / "schedules.xlsx", schedule_book.for_bridge(job), subtitle)
    csv_files.write_bars(target / "bars.csv", job.order.bars)
    csv_files.write_steel(target / "steel.csv", job.order)
    csv_files.write_cables(target / "cables.csv", job.order)
    for name, (_, flat) in job.profiles.items():
        profiles.save(flat, target / "profiles" / name)
    plates = [
        {"dxf": f"profiles/{name}", "part": lot.marks, "thickness_mm": flat.thickness_mm, "count": lot.number}
        for name, (lot, flat) in job.profiles.items()
    ]
    index = {"format": 1, "pdf": PDF, "sheets": [each.listed for each in pages], "profiles": plates}
    folder.write_index(target / "fabrication.json", index | {"cutting": cutting_data(job.cutting)})


def cutting_data(cutting: Cutting) -> list[dict[str, Any]]:
    def pieces(found: Sequence[Any]) -> list[dict[str, Any]]:
        return [{"mark": each.mark, "length_mm": each.length_mm, "count": each.number} for each in found]

    return [
        {
            **{"section": plan.section, "stock_mm": plan.stock_mm, "kerf_mm": plan.kerf_mm},
            **{"bars": plan.bars, "lower_bound": plan.least_bars},
            "waste_percent": round(plan.waste_percent(plan.bars), 2),
            "patterns": [
                {"bars": e.bars, "pieces": pieces(e.pieces), "offcut_mm": e.offcut_mm} for e in plan.patterns
            ],
            "too_long": pieces(plan.too_long),
        }
        for plan in (*cutting.plans, *cutting.reels)
    ]
