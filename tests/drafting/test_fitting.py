import random

import pytest
from pytest import approx

from trailbridge.core.solids import Body, Material, box
from trailbridge.drafting import dxf, projection
from trailbridge.drafting.fitting import fit
from trailbridge.drafting.flatten import flatten
from trailbridge.drafting.lettering import Ruler
from trailbridge.drafting.lint import lint
from trailbridge.drafting.marks import Measure, Rect, Text
from trailbridge.drafting.sheet import FreeArea, Sheet
from trailbridge.drafting.view import View

AREA = FreeArea(Rect(20, 10, 410, 287), Rect(290, 10, 410, 75))


def block(length=4000, camera=None, title="", **options):
    view = View(title, camera, **options)
    view.cut([Body("", Material.RCC, box((0, length), (0, 1500), (0, 2000)))], at=(1, 750, 1000))
    return view


def measures(view):
    figure = fit([[view]], 300, 200, Ruler(), scales=[50]).insets[0][1]
    return [mark for mark in figure.marks if isinstance(mark, Measure)]


def drawn(*views):
    sheet = Sheet(AREA)
    sheet.views(AREA.main, [[view] for view in views])
    return sheet.doc


def words(doc):
    return [item.string for group in flatten(doc) for item in group.items if isinstance(item, Text)]


@pytest.mark.parametrize(("length", "scale"), [(3990, 20), (4010, 25), (5010, 50), (70_000, 400)])
def test_the_largest_usual_scale_that_fits_is_chosen(length, scale):
    assert fit([[block(length)]], 200, 200, Ruler()).insets[0][1].scale == scale


def test_dimensions_count_towards_the_room_that_a_view_needs():
    view = block(3990)
    view.dims("left", (0, 0), (0, 2000))
    assert fit([[view]], 200, 200, Ruler()).insets[0][1].scale == 25


def test_a_view_that_fits_at_no_scale_goes_to_a_further_page_and_takes_the_smallest_there():
    first, further = Sheet(AREA), Sheet(AREA)
    first.views(AREA.side, [[block(300_000)]])
    further.flow([AREA.main], first.overflow)
    doc = further.doc
    assert not dxf.viewports(first.doc)
    assert dxf.viewports(doc)[0].get_scale() == approx(1 / 500)
    assert "leaves the free area" in "".join(lint(doc, AREA))


def test_plan_and_section_share_a_scale_and_line_up():
    section = block()
    section.dims("left", (0, 0), (0, 2000))
    groups = flatten(drawn(section, block(camera=projection.plan())))[:2]
    upper, lower = (next(each.points for each in group.items if each.layer == "CUT") for group in groups)
    assert (upper[:, 0].min(), upper[:, 0].max()) == approx((lower[:, 0].min(), lower[:, 0].max()))
    assert upper[:, 1].min() > lower[:, 1].max()


def test_a_view_is_at_true_size_in_model_space_and_titled_with_its_scale():
    doc = drawn(block(title="SECTION A-A"))
    outline = doc.modelspace().query('LWPOLYLINE[layer=="CUT"]').first
    assert sorted(outline.vertices()) == [(0, 0), (0, 2000), (4000, 0), (4000, 2000)]
    assert words(doc) == ["SECTION A-A", "1:20"]


def test_a_chain_sorts_its_points_and_puts_the_overall_outside():
    view = block()
    view.dims("bottom", (4000, 0), (0, 0), (1500, 0), (1500, 2000), overall=True)
    first, second, overall = found = measures(view)
    assert [each.text.string for each in found] == ["1500", "2500", "4000"]
    assert 0 > first.through[1] == second.through[1] > overall.text.bounds.y1


def test_a_dimension_in_metres_keeps_its_wording():
    view = block(unit="m")
    view.dims("top", (0, 2000), (3505, 2000), text="Span <>")
    assert [each.text.string for each in measures(view)] == ["Span 3.51"]


def test_a_sloping_dimension_measures_along_its_slope():
    view = block()
    view.dim((0, 0), (1200, 1600), offset_mm=5)
    assert [each.text.string for each in measures(view)] == ["2000"]


def test_narrow_spaces_in_a_chain_keep_their_figures_apart():
    view = block()
    view.dims("bottom", *((x, 0) for x in (0, 1900, 1960, 2040, 4000)), overall=True)
    doc = drawn(view)
    assert (sorted(map(int, words(doc))), lint(doc, AREA)) == ([60, 80, 1900, 1960, 4000], [])


@pytest.mark.parametrize("seed", range(8))
def test_crowded_labels_are_all_placed_without_collisions(seed):
    view, chance = block(title="SECTION"), random.Random(seed)
    view.dims("bottom", (0, 0), (chance.randrange(300, 3700), 0), (4000, 0), overall=True)
    view.level((4000, 2000), "100.55")
    view.section_mark("B", (2000, 0), "left")
    for n, x in enumerate(chance.sample(range(200, 3900, 150), 10)):
        view.label(f"Part {n}", (x, chance.randrange(200, 1800)), inside=True)
    doc = drawn(view)
    assert lint(doc, AREA) == []
    assert {"100.55", "B", *(f"Part {n}" for n in range(10))} <= set(words(doc))
