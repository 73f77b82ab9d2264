import pytest
import shapely

from trailbridge.compose.frame import standard_frame
from trailbridge.core.solids import Material
from trailbridge.drafting import dxf
from trailbridge.drafting.lettering import Ruler
from trailbridge.drafting.lint import lint
from trailbridge.drafting.marks import Figure, Fill, Rect, Stroke, lettered, outline
from trailbridge.drafting.sheet import FreeArea

AREA = FreeArea(Rect(20, 10, 410, 287), Rect(290, 10, 410, 75))
PATCH = shapely.box(90, 90, 130, 110)


def text(string="Saddle", at=(100, 100), height=2.5, **looks):
    return lettered(Ruler(), string, at, height, **looks)


def line(*points, layer="SEEN"):
    return Stroke(points, layer)


def view(*corners):
    return Figure([outline(Rect(*corners), "SEEN")], scale=50)


def faults(*things):
    doc = dxf.new_document()
    for thing in things:
        dxf.add_figure(doc, thing if isinstance(thing, Figure) else Figure([thing]), (0, 0))
    return lint(doc, AREA)


FAULTY = [
    ("text under 1.8 mm", [text(height=1.7)]),
    ("text under 1.8 mm", [Figure([text(height=1.7)], scale=50)]),
    ("text on text", [text(), text("Tower", (105, 101))]),
    ("text on text", [text(), text("Tower", (105, 95), angle_deg=90)]),
    ("line through text", [text(), line((90, 101), (130, 101))]),
    ("line through text", [Figure([text()], scale=50), line((103, 90), (103, 110))]),
    ("line through text", [text("400"), line((102, 95), (102, 100.2))]),
    ("line through text", [text("Peg"), line((90, 99.6), (130, 99.6))]),
    ("hatch under text", [text(), Fill(PATCH, "HATCH", Material.RCC)]),
    (
        "leaders cross",
        [line((50, 50), (60, 60), layer="LEADER"), line((50, 60), (60, 50), layer="SITE-LEADER")],
    ),
    ("text outside the frame", [text(at=(405, 100))]),
    ("leaves the free area", [view(10, 100, 60, 150)]),
    ("leaves the free area", [view(280, 60, 330, 110)]),
    ("overlaps another", [view(50, 50, 100, 100), view(90, 90, 150, 150)]),
]
CLEAN = {
    "empty sheet": [],
    "smallest text": [text(height=1.8)],
    "lines of text": [text(), text("Tower", (100, 96))],
    "leader that stops short of a figure": [text("400"), line((102, 95), (102, 99.45))],
    "window in a hatch": [text(), Fill(PATCH - shapely.box(99, 98, 115, 104), "HATCH", Material.RCC)],
    "stamp": [text(), text("DRAFT", height=19, layer="STAMP")],
    "edges that cross": [line((50, 50), (60, 60)), line((50, 60), (60, 50))],
    "views side by side": [view(50, 50, 100, 100), view(101, 50, 150, 100)],
}


@pytest.mark.parametrize(("fault", "things"), FAULTY)
def test_each_fault_is_found_once(fault, things):
    assert [fault in each for each in faults(*things)] == [True]


@pytest.mark.parametrize("case", CLEAN)
def test_what_is_no_fault_passes(case):
    assert faults(*CLEAN[case]) == []


def test_a_fault_says_which_text_and_where():
    assert "'Saddle' at 100,100" in faults(text(height=1))[0]


def test_every_sheet_of_tokre_ghat_is_clean(tokre_docs):
    found = {name: lint(doc, standard_frame().area) for name, doc in tokre_docs.items()}
    assert {name: each for name, each in found.items() if each} == {}
