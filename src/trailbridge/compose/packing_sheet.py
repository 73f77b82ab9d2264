"""PACK: the porters' loads, numbered, with a box to tick at each end."""

from collections.abc import Sequence
from itertools import groupby

from trailbridge.core.notes import note_lines
from trailbridge.drafting import tables
from trailbridge.drafting.sheet import Sheet
from trailbridge.drafting.tables import Column, Row, Table
from trailbridge.takeoff.job import Job
from trailbridge.takeoff.packing import Load

_TEXT_MM = 2.2


def draw(sheet: Sheet, job: Job) -> None:
    columns = [
        *(Column("Load nos", 18, "centre"), Column("Loads", 13, "right"), Column("In each load", 128)),
        *(
            Column(f"{job.mass_unit} each", 16, "right"),
            Column("Porters each", 15, "right"),
            Column("Take care", 45),
        ),
        *(Column("Loads sent", 14), Column("Loads arrived", 16)),
    ]
    rows, summary, first = [], [], 1
    for place, group in groupby(job.loads, lambda each: each.place):
        loads = list(group)
        rows.append(Row([f"For the {place.lower()}"], bold=True, heads=True))
        summary.append(Row([place, *_sums(loads, job)]))
        for load in loads:
            numbers = str(first) + f"–{first + load.loads - 1}" * (load.loads > 1)
            figures = (job.mass(load.mass_kg, 1), str(load.porters))
            rows.append(
                Row(
                    [
                        numbers,
                        str(load.loads),
                        "\n".join(load.items),
                        *figures,
                        load.flag(job.order.units),
                        "",
                        "",
                    ]
                )
            )
            first += load.loads
    sheet.flow([sheet.area.main], [Table("LOADS", columns, rows, _TEXT_MM)])
    names = [
        Column("For", 1.2),
        *(Column(name, 1, "right") for name in ("Loads", "Porter loads", job.mass_unit)),
    ]
    totals = Table("TOTALS", names, [*summary, Row(["All", *_sums(job.loads, job)], True)], _TEXT_MM)
    words = tables.notes("NOTES", note_lines("packing", settings=job.settings, order=job.order), _TEXT_MM)
    sheet.flow([sheet.area.side], [totals, words])


def _sums(loads: Sequence[Load], job: Job) -> list[str]:
    count, porters = sum(each.loads for each in loads), sum(each.loads * each.porters for each in loads)
    return [str(count), str(porters), job.mass(sum(each.loads * each.mass_kg for each in loads))]
