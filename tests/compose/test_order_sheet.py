"""An order in feet and pounds."""

from trailbridge.compose import cutting_sheet, fabrication
from trailbridge.compose.frame import standard_frame
from trailbridge.core.units import Units
from trailbridge.core.workshop import Fabrication
from trailbridge.drafting.flatten import flatten
from trailbridge.drafting.marks import Text
from trailbridge.drafting.sheet import Sheet
from trailbridge.takeoff.job import Job
from trailbridge.takeoff.members import Member
from trailbridge.takeoff.order import Cable, Order
from trailbridge.takeoff.steel import Part, SteelDrawing


def job(length_mm, *cables):
    strap = Part(1, "Strap", Member(50.8, 6.35, length_mm, imperial=True), 2, "B")
    order = Order([SteelDrawing("ST", "Straps", (strap,))], cables, units=Units(imperial=True))
    return Job(order, Fabrication(section_stock="20 ft"))


def test_a_piece_that_is_too_long_is_told_in_feet():
    (warning,) = job(7620).warnings
    assert "[ST/1], 25'-0\", is longer than the 20'-0\" stock" in warning


def test_cables_are_weighed_in_the_pounds_of_their_heading(results):
    sheet = Sheet(standard_frame().area)
    fabrication.index(job(1000, Cable("main", 2, 26, 20, 2.5)), results).draw(sheet, [])
    words = [each.string for group in flatten(sheet.doc) for each in group.items if isinstance(each, Text)]
    row = words[words.index("Cable Ø26") :]
    assert "Bought, lb" in words and row[3:5] == ["220.5", "220.46"]  # 100 kg


def test_a_piece_is_cut_to_the_sixteenth_of_an_inch():
    sheet, strap = Sheet(standard_frame().area), job(3.1875 * 25.4)
    cutting_sheet.sheet(strap.cutting, Fabrication()).draw(sheet)
    words = " ".join(e.string for group in flatten(sheet.doc) for e in group.items if isinstance(e, Text))
    assert '2 × 3 3/16" [ST/1]' in " ".join(words.split())
