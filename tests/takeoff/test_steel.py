from pytest import approx

from trailbridge.takeoff.bars import Bar
from trailbridge.takeoff.steel import Bought, Part, SteelDrawing, grand_totals_kg

PARTS = (
    Part(1, "Plate", Bought("plate", 5.32), 2, "B", galvanized=True),
    Part(2, "Cleat", Bought("cleat", 1.0), 3, "B"),
    Part(3, "Bolt", Bought("bolt", 0.075), 4, "C", galvanized=True),
    Part(4, "Small grip", Bought("Ø26", 1.10), 10, "D"),
    Part(5, "Large grip", Bought("Ø32", 1.30), 12, "D"),
    Part(6, "Core bar", Bar(16, "00", (2500,)), 2, "R"),
)


def test_totals_by_category_with_zinc_on_the_dipped_steel_only():
    expected = {"B": 13.64, "C": 0.3, "D": 11.00 + 15.60, "R": 7.9, "g": 10.64, "A": 48.44 + 0.16}
    assert SteelDrawing("20D2", "", PARTS).totals_kg() == approx(expected, abs=0.001)


def test_grand_totals_count_every_unit_of_every_drawing():
    drawings = [SteelDrawing("02D", "", PARTS, units=70), SteelDrawing("08A", "", PARTS[:1], units=2)]
    assert grand_totals_kg(drawings)["B"] == approx(70 * 13.64 + 2 * 10.64)


def test_a_printed_row_multiplies_out():
    part = Part(1, "Bar", Bar(16, "00", (2100,)), 100, "R")
    assert (part.unit_mass_kg, part.mass_kg) == (3.32, 332)


def test_parts_are_called_by_drawing_and_number():
    drawing = SteelDrawing("20D2", "", PARTS)
    assert drawing.mark("Bolt") == "20D2/3"
    assert [part.name for part, _ in drawing.bars] == ["Core bar"]
