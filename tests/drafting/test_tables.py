import pytest

from trailbridge.drafting.lettering import Ruler
from trailbridge.drafting.lint import lint
from trailbridge.drafting.marks import Rect, Text
from trailbridge.drafting.sheet import FreeArea, Sheet
from trailbridge.drafting.tables import Column, Table, notes, rows

AREA = FreeArea(Rect(20, 10, 410, 287), Rect(290, 10, 410, 75))
COLUMNS = [Column("Mark", 1), Column("Member", 3)]
BARS = Table("BARS", COLUMNS, rows(*((str(n), "Deadman bar") for n in range(30))))


def words(figure):
    return [mark.string for mark in figure.marks if isinstance(mark, Text)]


def parts(block, width, height):
    while block:
        figure, block = block.take(width, height, Ruler())
        yield figure


@pytest.mark.parametrize("height", [15, 40, 200])
def test_every_row_appears_once_in_order_and_within_the_room(height):
    figures = list(parts(BARS, 60, height))
    assert [int(word) for each in figures for word in words(each) if word.isdigit()] == list(range(30))
    assert all(each.bounds.height <= height and each.bounds.width <= 60 for each in figures)


def test_a_table_that_runs_on_repeats_its_headings():
    first, *rest = (tuple(words(each)[:3]) for each in parts(BARS, 60, 40))
    assert (first, set(rest)) == (("BARS", "Mark", "Member"), {("BARS (continued)", "Mark", "Member")})


def test_headings_are_never_left_without_a_row():
    assert BARS.take(60, 10, Ruler()) == (None, BARS)


def test_a_column_is_widened_to_keep_a_word_whole():
    table = Table("", COLUMNS, rows(("20Dcon106", "Tower")))
    assert "20Dcon106" in words(table.take(40, 50, Ruler())[0])


def test_a_long_cell_wraps_clear_of_the_rules():
    sheet, text = Sheet(AREA), "laid broken stone " * 12
    sheet.flow([Rect(30, 100, 90, 200)], [Table("", COLUMNS, rows(("1", text), ("2", "sand")))])
    assert lint(sheet.doc, AREA) == []
    assert text in " ".join(each.dxf.text for each in sheet.doc.paperspace("Sheet").query("TEXT"))


def test_notes_keep_their_numbers_when_they_run_on():
    figures = list(parts(notes("NOTES", ["Cure it."] * 6), 60, 16))
    assert len(figures) > 1
    assert [word for each in figures for word in words(each) if word[0].isdigit()] == [
        f"{n}." for n in "123456"
    ]


def test_rows_flow_through_each_room_and_the_rest_waits():
    sheet = Sheet(AREA)
    sheet.flow([Rect(30, 100, 90, 140), Rect(100, 100, 160, 140)], [BARS])
    marks = [each for each in sheet.doc.paperspace("Sheet").query("TEXT") if each.dxf.text.isdigit()]
    assert {each.dxf.insert.x > 100 for each in marks} == {False, True}
    assert sheet.overflow[0].rows == BARS.rows[len(marks) :]


def test_a_title_wider_than_its_table_is_wrapped():
    title = "BARS OF THE DEADMAN AND OF THE TOWER ON EACH BANK"
    figure, _ = Table(title, COLUMNS, BARS.rows).take(60, 200, Ruler())
    assert figure.bounds.width <= 60
    assert " ".join(words(figure)).startswith(title)
