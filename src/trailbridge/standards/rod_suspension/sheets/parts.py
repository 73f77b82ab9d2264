"""The table of a steel drawing's parts, in the set's own units."""

from collections.abc import Mapping

from trailbridge.core.units import Units
from trailbridge.drafting.tables import Column, Row, Sketch, Table
from trailbridge.takeoff.order import Line
from trailbridge.takeoff.steel import SteelDrawing


def parts_table(drawing: SteelDrawing, units: Units, sketches: Mapping[str, Sketch] | None = None) -> Table:
    """With a column of working drawings, if any part has one."""
    columns = [
        Column("Part", 9, "right"),
        Column("Name and size", 75),
        *(
            Column(name, 13, "right")
            for name in ("Nos in all", f"{units.name('kg')} each", f"{units.name('kg')} in all")
        ),
        *[Column("Working drawing", 150)] * bool(sketches),
    ]
    rows = []
    for line in (Line(drawing, part) for part in drawing.parts):
        masses = (units.figure(each, "kg", 2, 2) for each in (line.part.unit_mass_kg, line.mass_kg))
        drawn = [sketches.get(line.part.name, "")] if sketches else []
        rows.append(Row([str(line.part.number), line.description, str(line.number), *masses, *drawn]))
    total = units.figure(drawing.units * sum(part.mass_kg for part in drawing.parts), "kg", 2, 2)
    return Table(
        f"PARTS OF {drawing.number}, FOR THE WHOLE BRIDGE",
        columns,
        [*rows, Row(["", "All", "", "", total, *[""] * bool(sketches)], True)],
    )
