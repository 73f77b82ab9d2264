import ctypes

import numpy as np
import pypdfium2
import pytest
from pypdfium2 import raw
from pytest import approx

from trailbridge.compose.plans import Entry, Page
from trailbridge.drafting import dxf
from trailbridge.drafting.lettering import Ruler
from trailbridge.drafting.marks import Figure, Stroke, lettered
from trailbridge.publish.pdf import plot

POINTS_PER_MM = 72 / 25.4


@pytest.fixture
def plotted(tmp_path):
    def first_page(*figures):
        doc = dxf.new_document()
        for figure in figures:
            dxf.add_figure(doc, figure, (0, 0))
        plot([Page(Entry("GA", "Trial", None, 1), doc)], tmp_path / "trial.pdf", "Trial")
        return pypdfium2.PdfDocument((tmp_path / "trial.pdf").read_bytes())[0]

    return first_page


def ink(page, x0, y0, x1, y1):
    """How black each fiftieth of a millimetre is, in a window of the page."""
    crop = [edge * POINTS_PER_MM for edge in (x0, y0, 420 - x1, 297 - y1)]
    return 1 - page.render(scale=50 / POINTS_PER_MM, crop=crop, grayscale=True).to_numpy().squeeze() / 255


def font_of(text):
    font, name = raw.FPDFTextObj_GetFont(text), ctypes.create_string_buffer(100)
    raw.FPDFFont_GetBaseFontName(font, name, len(name))
    return b"Mukta" in name.value, bool(raw.FPDFFont_GetIsEmbedded(font))


def test_every_page_is_a3_landscape(tokre):
    assert {tuple(round(side / POINTS_PER_MM, 1) for side in page.get_size()) for page in tokre.pdf} == {
        (420, 297)
    }


def test_pages_hold_only_paths_and_text(tokre):
    kinds = {each.type for page in tokre.pdf for each in page.get_objects()}
    assert kinds == {raw.FPDF_PAGEOBJ_PATH, raw.FPDF_PAGEOBJ_TEXT}


def test_all_text_is_in_the_bundled_font_and_embedded(tokre):
    fonts = {font_of(each) for page in tokre.pdf for each in page.get_objects([raw.FPDF_PAGEOBJ_TEXT])}
    assert fonts == {(True, True)}


def test_every_page_can_be_found_by_its_title_block(tokre):
    for sheet, words in zip(tokre.data["sheets"], tokre.pages, strict=True):
        wanted = ("Tokre Ghat", sheet["number"], sheet["title"], f"{sheet['page']} of {len(tokre.pages)}")
        assert [each for each in wanted if each not in words] == []


def test_each_sheet_has_a_bookmark_to_its_page(tokre):
    marks = [(each.get_title().split()[0], each.get_dest().get_index() + 1) for each in tokre.pdf.get_toc()]
    assert marks == [(sheet["number"], sheet["page"]) for sheet in tokre.data["sheets"]]


def test_the_document_is_titled_with_the_bridges_name(tokre):
    assert tokre.pdf.get_metadata_value("Title") == "Tokre Ghat"


@pytest.mark.parametrize("scale", [None, 50])
@pytest.mark.parametrize(
    ("layer", "weight"), [("CUT", 0.5), ("SEEN", 0.35), ("LEADER", 0.18), ("HATCH", 0.13)]
)
def test_line_weights_are_true_at_any_scale(plotted, layer, weight, scale):
    page = plotted(Figure([Stroke([(100, 100), (130, 100)], layer)], scale))
    assert ink(page, 110, 99, 111, 101).sum(axis=0).mean() / 50 == approx(weight, abs=0.01)


@pytest.mark.parametrize("scale", [None, 50])
def test_hidden_lines_are_dashed_in_paper_millimetres(plotted, scale):
    page = plotted(Figure([Stroke([(100, 100), (130, 100)], "HIDDEN")], scale))
    dark = ink(page, 99, 99, 131, 101).max(axis=0) > 0.5
    assert np.count_nonzero(dark[1:] & ~dark[:-1]) == 10  # 2 mm on and 1 mm off


@pytest.mark.parametrize("scale", [None, 50])
def test_capitals_are_as_high_as_stated(plotted, scale):
    page = plotted(Figure([lettered(Ruler(), "HE", (100, 100), 2.5)], scale))
    assert (ink(page, 99, 98, 106, 104).max(axis=1) > 0.5).sum() / 50 == approx(2.5, abs=0.05)


def test_text_of_one_view_does_not_appear_in_another(plotted):
    near = Figure([lettered(Ruler(), "Tower", (100, 100), 2.5)], 20)
    far = Figure([lettered(Ruler(), "Deadman", (200, 200), 2.5)], 500)
    assert plotted(near, far).get_textpage().get_text_range().split() == ["Tower", "Deadman"]
