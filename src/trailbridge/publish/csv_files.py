"""bars.csv, steel.csv and cables.csv."""

import csv
from collections.abc import Iterable, Sequence
from pathlib import Path

from trailbridge.takeoff.bars import BarLine
from trailbridge.takeoff.order import Order


def _cell(value: object) -> object:
    """A spreadsheet would take text that starts with one of these for a formula."""
    if isinstance(value, str) and value.startswith(("=", "+", "-", "@")):
        return f"'{value}"
    return f"{round(value, 3):.12g}" if isinstance(value, float) else value


def _write(path: Path, headings: str, rows: Iterable[Sequence[object]]) -> None:
    with path.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows([headings.split(","), *(map(_cell, row) for row in rows)])


def write_bars(path: Path, lines: Iterable[BarLine]) -> None:
    rows = (
        [
            e.drawing,
            e.member,
            e.mark,
            e.bar.diameter_mm,
            e.bar.shape,
            e.count,
            e.bar.length_mm,
            e.mass_kg,
            e.bank,
        ]
        for e in lines
    )
    _write(path, "drawing,member,mark,diameter_mm,shape,count,length_mm,mass_kg,bank", rows)


def write_steel(path: Path, order: Order) -> None:
    """In ASCII, which a spreadsheet shows rightly whatever encoding it guesses."""
    rows = (
        [
            *(
                drawing.number,
                part.number,
                " ".join(line.description.split()).replace("×", "x").replace("Ø", "dia "),
            ),
            *(line.number, part.unit_mass_kg, line.mass_kg, part.category),
            *("true" if part.galvanized else "false", drawing.bank),
        ]
        for line in order.lines
        for drawing, part in [line]
    )
    _write(path, "drawing,part,description,count,unit_mass_kg,mass_kg,category,galvanized,bank", rows)


def write_cables(path: Path, order: Order) -> None:
    rows = ([e.role, e.number, e.diameter_mm, e.length_m, e.mass_kg] for e in order.cables)
    _write(path, "role,count,diameter_mm,cutting_length_m,mass_kg", rows)
