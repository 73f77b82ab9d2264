import pytest
import shapely
from pytest import approx

from trailbridge.core import solids
from trailbridge.core.solids import Body, Material, box
from trailbridge.drafting import projection, requests
from trailbridge.drafting.view import View


def body(solid, material=Material.RCC):
    return Body("", material, solid)


WALL = body(box((0, 1000), (0, 100), (0, 600)))
POST = body(box((400, 600), (500, 700), (200, 900)))  # behind the wall, and 300 taller
TROUGH = body(box((0, 1000), (0, 1000), (0, 600)) - box((200, 800), (200, 800), (200, 700)))


def length(view, layer):
    lines = [each.geometry for each in view.drawn if isinstance(each, requests.Lines) and each.layer == layer]
    return shapely.union_all(lines).length


def hatched(view):
    return {each.material: each.area.area for each in view.drawn if isinstance(each, requests.Hatch)}


@pytest.mark.parametrize(
    ("camera", "flat"),
    [(projection.side(), (1, 3)), (projection.side(-1), (-1, 3)), (projection.plan(), (1, 2))],
)
def test_cameras(camera, flat):
    assert camera.flat((1, 2, 3)) == flat


def test_a_box_shows_its_outline_and_no_diagonals_or_dashes():
    view = View("")
    view.show([WALL], hidden=[WALL])
    assert (length(view, "SEEN"), length(view, "HIDDEN")) == approx((3200, 0))


@pytest.mark.parametrize("sign", [1, -1])
def test_edges_are_dashed_just_where_they_pass_behind_a_body(sign):
    view = View("", projection.side(sign))
    view.show([WALL, POST], hidden=[POST])
    assert (length(view, "SEEN"), length(view, "HIDDEN")) == approx((3200 + 800, 1000), abs=2)


def test_a_nearer_body_breaks_the_edge_behind_it():
    view = View("")
    view.show([WALL], behind=[POST.moved(y_mm=-1000)])
    assert length(view, "SEEN") == approx(3200 - 200, abs=1)


def test_a_cylinder_shows_its_outline_and_not_its_facets():
    view = View("")
    view.show([body(solids.cylinder((0, 0), 1000, (0, 600)))])
    assert length(view, "SEEN") == approx(3200, abs=2)


def test_a_section_hatches_the_cut_face_and_draws_what_lies_beyond():
    view = View("")
    view.cut([TROUGH], at=(0, 500, 0))
    assert hatched(view) == approx({Material.RCC: 1000 * 600 - 600 * 400})
    assert (length(view, "CUT"), length(view, "SEEN")) == approx((3200 + 800, 600), abs=2)


def test_a_section_leaves_out_what_lies_in_front_of_its_plane():
    view = View("")
    view.cut([WALL, POST], at=(0, 600, 0))
    assert (length(view, "CUT"), length(view, "SEEN")) == approx((1800, 0), abs=1)


def test_each_material_of_a_section_has_its_own_face():
    view = View("", projection.plan())
    view.cut(solids.carved([TROUGH, body(box((0, 1000), (0, 1000), (0, 600)), Material.SOIL)]), (0, 0, 400))
    assert hatched(view) == approx({Material.RCC: 640_000, Material.SOIL: 360_000})


def test_a_cable_is_dashed_inside_a_body():
    view = View("")
    view.buried([[(-500, 50, 300), (1500, 50, 300)]], 26, within=[WALL])
    assert length(view, "HIDDEN") == approx(1000, abs=2)
