"""The parts list and totals of a steel drawing (§4.2)."""

from collections.abc import Mapping, Sequence

from trailbridge.drafting import part_views
from trailbridge.drafting.fitting import Grid
from trailbridge.drafting.tables import Column, Row, Sketch, Table
from trailbridge.takeoff.bars import Bar
from trailbridge.takeoff.members import CurvedPlate, Member
from trailbridge.takeoff.steel import CATEGORIES, Bought, Part, SteelDrawing

_BAR_SKETCH_MM = {"00": 12, "11": 20, "21": 27, "51": 23, "75": 26}


def working_drawing(part: Part, tall: float) -> Sketch | None:
    shape = part.shape
    if isinstance(shape, Member):
        legs = 1 + any(hole.upright_leg for hole in shape.holes)
        return Sketch(part_views.member_views(shape), tall * (25 * legs if shape.holes else 18))
    if isinstance(shape, CurvedPlate):
        return Sketch(part_views.curved_plate_views(shape), 24 * tall)
    if isinstance(shape, Bar):
        return Sketch(part_views.bar_views(shape), _BAR_SKETCH_MM[shape.shape] * tall)
    return None


def _described(part: Part) -> str:
    shape = part.shape
    if isinstance(shape, Bought):
        return shape.section
    lines = [part.name, shape.section, f"Cut {shape.length_mm:g}"]
    return "\n".join(lines)


def parts_table(
    parts: Sequence[Part],
    special: Mapping[str, tuple[Grid, float]] = {},
    tall: float = 1.0,
    end_views: bool = False,
    sketch_mm: float = 105,
    title: str = "PARTS",
) -> Table:
    """`special` gives the working drawing, and its height, of parts that have one of their own."""
    columns = [
        Column("Part", 8, "centre"),
        Column("Section, cut length", 33 if sketch_mm < 150 else 48),
        Column("Nos", 8, "right"),
        Column("kg/pc", 11, "right"),
        Column("Total kg", 12, "right"),
        Column("Cat.", 10, "centre"),
        Column("Working drawing", sketch_mm),
        *([Column("End view", 38)] if end_views else []),
    ]
    rows = []
    for part in parts:
        sketch = Sketch(*special[part.name]) if part.name in special else working_drawing(part, tall)
        remark = f"\n{part.remark}" if part.remark else ""
        category = part.category + ", g" * (part.category == "B" and part.galvanized)
        cells: list[str | Sketch] = [
            str(part.number),
            _described(part) + remark,
            str(part.count),
            *(f"{each:.{part.places}f}" for each in (part.unit_mass_kg, part.mass_kg)),
            category,
        ]
        cells.append(
            sketch or f"{part.name}. Bought in, {'galvanized' if part.galvanized else 'black, for welding'}."
        )
        if end_views and sketch:
            cells.append(
                Sketch(part_views.end_view(part.shape), sketch.height_mm)
                if isinstance(part.shape, Member)
                else ""
            )
        rows.append(Row(cells))
    return Table(title, columns, rows)


def totals_table(drawing: SteelDrawing, unit: str) -> Table:
    one, whole = drawing.totals_kg(1), drawing.totals_kg()
    many = drawing.bank is None or drawing.units > 1
    columns = [
        Column("", 6, "centre"),
        Column("Mass, kg", 42),
        Column(f"1 {unit}" if many else "Set", 17, "right"),
    ]
    columns += (
        [Column(f"{'Bank' if drawing.bank else 'Bridge'}: {drawing.units}", 19, "right")] if many else []
    )
    rows = [
        Row([key, name, f"{one[key]:.2f}", *([f"{whole[key]:.2f}"] if many else [])], bold=key == "A")
        for key, name in CATEGORIES.items()
    ]
    return Table(f"TOTALS: MAKE {drawing.units} {unit.upper()}{'S' * (drawing.units != 1)}", columns, rows)


def pieces_table(drawing: SteelDrawing) -> Table:
    """The counts for all the units together."""
    columns = [Column("Part", 3), *(Column(str(part.number), 1, "right") for part in drawing.parts)]
    return Table(
        "", columns, [Row(["Pieces in all", *(str(part.count * drawing.units) for part in drawing.parts)])]
    )
