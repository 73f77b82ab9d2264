import pytest

from trailbridge.drafting import dxf
from trailbridge.drafting.lettering import Ruler
from trailbridge.drafting.marks import Figure, Rect, lettered, outline
from trailbridge.revisions.comparing import compare
from trailbridge.revisions.tracing import traced, unpacked

ROWS = [("Span", "70.00"), ("Sag", "3.50"), ("Left", "100.80"), ("Right", "100.55"), ("Flood", "92.05")]


def sheet(rows=ROWS, width=40, at=(100, 100), label=("Deadman 950", (5, 25)), layer="TEXT", scale=50):
    doc, ruler = dxf.new_document(), Ruler()
    blocks = [
        outline(Rect(0, 0, width, 20), "CUT"),
        outline(Rect(2, 2, 9, 7), "SEEN"),
        outline(Rect(12, 2, 15, 9), "SEEN"),
    ]
    dxf.add_figure(doc, Figure([*blocks, lettered(ruler, *label, 2.5)], scale), at)
    cells = [
        lettered(ruler, words, (300 + 30 * m, 250 - 5 * n), 2.5, layer=layer)
        for n, row in enumerate(rows)
        for m, words in enumerate(row)
    ]
    dxf.add_figure(doc, Figure(cells), (0, 0))
    return traced(doc, [], Rect(290, 10, 410, 74))


def words(found):
    return sorted(each.string for each in found.old_texts), sorted(each.string for each in found.new_texts)


def test_a_tracing_is_stored_without_loss():
    assert unpacked(sheet().packed()) == sheet()


@pytest.mark.parametrize("moved", [{"at": (140, 63)}, {"label": ("Deadman 950", (25, -8))}])
def test_a_view_or_label_that_only_moved_is_no_change(moved):
    assert sheet(**moved) != sheet() and not compare(sheet(), sheet(**moved))


def test_an_edge_that_moved_half_a_millimetre_is_a_change():
    found = compare(sheet(), sheet(width=40.5))
    assert {round(x, 1) for piece in found.new_lines for x, _ in piece} >= {140.5}
    assert min(x for piece in found.new_lines for x, _ in piece) > 139


def test_figures_that_change_places_are_a_change():
    swapped = [*ROWS[:2], ("Left", "100.55"), ("Right", "100.80"), ROWS[4]]
    assert words(compare(sheet(), sheet(swapped))) == (["100.55", "100.80"],) * 2


def test_a_new_row_is_a_change_and_the_rows_that_it_pushes_down_are_not():
    assert words(compare(sheet(), sheet([ROWS[0], ("Wind", "1.00"), *ROWS[1:]]))) == ([], ["1.00", "Wind"])


def test_a_label_with_a_new_figure_and_place_is_one_change_in_the_new_place():
    found = compare(sheet(), sheet(label=("Deadman 1100", (25, -8))))
    assert words(found) == (["950"], ["Deadman 1100"]) and found.old_texts[0].at == found.new_texts[0].at


def test_the_register_is_no_content():
    assert not compare(sheet(layer="REGISTER"), sheet(ROWS[:2], layer="REGISTER"))


def test_a_view_at_another_scale_is_redrawn_whole():
    found = compare(sheet(), sheet(scale=100))
    assert [each.scale for each in found.redrawn] == [100] and not found.old_lines and not found.old_texts


def test_a_figure_in_a_row_that_was_pushed_down_is_paired_with_its_own_old_one():
    rows = [ROWS[0], ("Wind", "1.00"), *ROWS[1:3], ("Right", "100.45"), ROWS[4]]
    found = compare(sheet(), sheet(rows))
    new = next(each for each in found.new_texts if each.string == "100.45")
    assert [(each.string, each.at) for each in found.old_texts] == [("100.55", new.at)]
