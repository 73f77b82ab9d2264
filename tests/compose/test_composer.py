import pytest
from pytest import approx

import trailbridge
from trailbridge import InputError
from trailbridge.compose.frame import scale_bar, standard_frame
from trailbridge.compose.plans import IndexSheet, SiteSheet, StandardSheet
from trailbridge.compose.slots import add_slot, take_slots
from trailbridge.core.units import Units
from trailbridge.drafting import dxf
from trailbridge.drafting.flatten import flatten
from trailbridge.drafting.lint import lint
from trailbridge.drafting.marks import Figure, Rect, Text, lettered
from trailbridge.drafting.sheet import Sheet
from trailbridge.drafting.tables import Column, Row, Table, rows

SLOT = Rect(30, 200, 130, 280)


def table(cells):
    return Table("LIST", [Column("Item", 1)], rows(*([cell] for cell in cells)))


def draw_index(sheet, entries):
    sheet.flow([sheet.area.main], [table(f"{each.number} on {each.page}" for each in entries)])


def template(wording="Anchor {{ bank.anchor }}", **schedules):
    def draw(sheet):
        sheet.add(Figure([lettered(sheet.ruler, wording, (200, 200), 2.5)]))
        add_slot(sheet, "bars", [SLOT])

    return StandardSheet("42Dcon", "Anchor", draw, "right", schedules)


@pytest.fixture
def pages(pressed):
    index = IndexSheet("INDEX", "Index", draw_index)
    return lambda results, *plans, draft=False: pressed(index, plans, results, draft)


def texts(page):
    return [item for group in flatten(page.doc) for item in group.items if isinstance(item, Text)]


def words(page):
    return [each.string for each in texts(page)]


def test_a_template_is_filled_for_its_own_bank_and_framed(pages, results):
    page = pages(results, template())[1]
    assert {"Anchor 2S", "42Dcon", "2 of 2", "Right", "Tokre Ghat", "70.00 m", "2026-12-21"} <= set(
        words(page)
    )


def test_an_unknown_field_stops_the_set(pages, results):
    with pytest.raises(InputError, match="spam_m"):
        pages(results, template("{{ spam_m }}"))


def test_a_schedule_lands_in_its_slot_which_then_vanishes(pages, results):
    page = pages(results, template(bars=[table(["{{ as typed }}"])]))[1]
    assert next(each for each in texts(page) if each.string == "{{ as typed }}").bounds.overlaps(SLOT)
    assert len(dxf.paper(page.doc).query('*[layer=="SLOT"]')) == 0


def test_a_long_schedule_runs_on_under_the_same_number_and_is_indexed(pages, results):
    items = [f"Bar {n}" for n in range(50)]
    index, first, second, _ = pages(
        results, template(bars=[table(items)]), SiteSheet("QTY", "", lambda _: None)
    )
    assert [word for word in words(first) + words(second) if word.startswith("Bar ")] == items
    assert {"Item", "Anchor (continued)", "3 of 4"} <= set(words(second))
    assert {"42Dcon on 2", "42Dcon on 3", "QTY on 4"} <= set(words(index))


def test_a_schedule_with_no_slot_is_not_lost(pages, results):
    assert "Bolt" in words(pages(results, template(parts=[table(["Bolt"])]))[2])


def test_an_index_that_runs_on_counts_its_own_pages(pressed, results):
    def draw(sheet, entries):
        tall = [Row([f"{each.number} on {each.page}"], least_mm=110) for each in entries]
        sheet.flow([sheet.area.main], [Table("", [Column("", 1)], tall)])

    found = pressed(IndexSheet("INDEX", "Index", draw), [template(), template()], results)
    assert [page.entry.number for page in found] == ["INDEX", "INDEX", "42Dcon", "42Dcon"]
    assert {"42Dcon on 3", "42Dcon on 4"} <= set(words(found[1]))


def test_a_row_taller_than_a_sheet_is_refused(pages, results):
    with pytest.raises(InputError, match="taller than a whole sheet"):
        pages(results, template(bars=[table(["line\n" * 100])]))


@pytest.mark.parametrize(
    ("checked", "approved", "draft", "status"),
    [
        ("", "", False, "PRELIMINARY"),
        ("Sita", "", False, "PRELIMINARY"),
        ("", "Ram", False, "PRELIMINARY"),
        ("Sita", "Ram", False, "FOR CONSTRUCTION"),
        ("Sita", "Ram", True, "NOT FOR CONSTRUCTION"),
    ],
)
def test_status_needs_both_signatures_and_no_draft(pages, results, checked, approved, draft, status):
    (page,) = pages(results | {"checked_by": checked, "approved_by": approved}, draft=draft)
    assert {word for word in words(page) if word.endswith(("PRELIMINARY", "CONSTRUCTION"))} == {status}


@pytest.mark.parametrize("name", ["Upper Tokre Ghat Khola " * 8 + "Suspended Bridge", "Tokreghat" * 22])
def test_a_very_long_name_is_whole_and_clear_in_the_title_block(pages, results, name):
    (page,) = pages(results | {"name": name, "organisation": name})
    assert "".join(words(page)).replace(" ", "").count(name.replace(" ", "")) == 2
    assert lint(page.doc, standard_frame().area) == []


def test_text_that_no_cell_could_hold_is_refused_and_not_cut(bridge_file, tmp_path, index_only):
    bridge = bridge_file({"[title_block]": f'[title_block]\ndesigned_by = "{"W" * 200}"'})
    with pytest.raises(InputError, match=r"designed_by.*Shorten it"):
        trailbridge.build(bridge, tmp_path / "out")


def test_a_slot_keeps_the_order_of_its_rooms():
    sheet, rooms = Sheet(standard_frame().area), [SLOT.moved(150, 0), SLOT]
    add_slot(sheet, "bars", rooms)
    assert take_slots(dxf.paper(sheet.doc)) == {"bars": rooms}


def test_the_frame_leaves_20_mm_for_binding_and_10_mm_elsewhere():
    area = standard_frame().area
    assert area.inside == (20, 10, 410, 287)
    assert (area.title.x1, area.title.y0) == (410, 10)


@pytest.mark.parametrize("scale", [1, 5, 25, 100, 250, 500])
def test_the_scale_bar_is_true(scale):
    zero, *_, last, unit = (mark for mark in scale_bar(SLOT, scale, Units()) if isinstance(mark, Text))
    length_mm = float(last.string) * {"m": 1000, "mm": 1}[unit.string.split()[0]]
    assert last.at[0] - zero.at[0] == approx(length_mm / scale)
