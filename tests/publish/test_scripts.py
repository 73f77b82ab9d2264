"""Users' own words, in any script and with any signs, in each file that holds them."""

import json

import ezdxf
import numpy as np
import openpyxl
import pypdfium2
import pytest
from fontTools.ttLib import TTFont
from pytest import approx

import trailbridge
from trailbridge.compose.frame import standard_frame
from trailbridge.compose.plans import Entry, Page
from trailbridge.drafting import dxf, dxftext, lettering, shaping
from trailbridge.drafting.lint import lint
from trailbridge.drafting.marks import Figure, lettered
from trailbridge.publish.pdf import plot
from trailbridge.standards.sstb import standard

NEPALI = "टोक्रे घाट झोलुङ्गे पुल (Ghāṭ)"
CODES = r"{{ 7*7 }} <b>&amp; %%c \P ^J {x}"
DATE = "२०८३ पुस ६"


def plotted(path, *lines):
    doc = dxf.new_document()
    dxf.add_figure(
        doc,
        Figure([lettered(lettering.Ruler(), each, (10, 20 + 30 * n), 12.6) for n, each in enumerate(lines)]),
        (0, 0),
    )
    plot([Page(Entry("GA", "Trial", None, 1), doc)], path, "Trial")
    return path.read_bytes()


def ink(path, words):
    """At 10 pixels a millimetre; an em is 20 mm."""
    page = pypdfium2.PdfDocument(plotted(path, words))[0]
    crop = [each * 72 / 25.4 for each in (0, 5, 320, 252)]
    return page.render(scale=10 * 25.4 / 72, crop=crop, grayscale=True).to_numpy().squeeze() < 128


@pytest.mark.parametrize(("typed", "parts"), [("क्ष", "कष"), ("त्र", "तर"), ("ज्ञ", "जञ"), ("ङ्ग", "ङग")])
def test_a_conjunct_is_one_glyph_on_the_page(tmp_path, typed, parts):
    font = TTFont(lettering.font_file(False))
    apart_mm = sum(font["hmtx"][font.getBestCmap()[ord(each)]][0] for each in parts) / 50
    wide_mm = np.ptp(np.flatnonzero(ink(tmp_path / "a.pdf", typed).any(axis=0))) / 10
    assert wide_mm < 0.75 * apart_mm and len(list(shaping.outlines(typed, lettering.font_file(False)))) == 1
    assert lettering.width_mm(typed, 12.6) == approx(wide_mm, abs=0.7)


def test_a_short_i_is_drawn_before_the_letter_that_it_follows(tmp_path):
    def stem_mm(words):
        return ink(tmp_path / "a.pdf", words)[130:250].sum(axis=0).argmax() / 10 - 10

    # ट has no upright stem, so the only one is the vowel's.
    assert stem_mm("टि") < 4 and stem_mm("टी") > 10


def test_shaping_one_document_does_not_change_the_next(tmp_path):
    first = plotted(tmp_path / "a.pdf", "श्री")
    plotted(tmp_path / "b.pdf", "क्षेत्र द्वार")
    assert plotted(tmp_path / "a.pdf", "श्री") == first


def test_a_long_word_is_not_broken_inside_a_syllable():
    lines = lettering.Ruler().wrap("राष्ट्रिय" * 9, 9, 2.5)
    assert "".join(lines) == "राष्ट्रिय" * 9 and {each[0] for each in lines} <= set("रषय")
    assert not any(each.endswith("्") for each in lines)


@pytest.fixture(scope="module")
def issued(tmp_path_factory, example_in):
    """Revision B, of a few sheets, with such words under every key that takes any."""
    home, words = tmp_path_factory.mktemp("words"), f"'{NEPALI} {CODES}'"
    edits = {
        '"Tokre Ghat"': words,
        '"Nawalparasi"': words,
        '"Example design"': words,
        "2026-12-21": f'"{DATE}"',
    }
    edits["water_level ="] = f"min_freeboard = 4.5\nmin_freeboard_reason = {words}\nwater_level ="
    with pytest.MonkeyPatch.context() as patch:
        sheets = standard.sheets
        patch.setattr(standard, "sheets", lambda *given: (sheets(*given)[0], sheets(*given)[1][:1]))
        trailbridge.issue(example_in(home, edits), "First", home, date=DATE)
        result = trailbridge.issue(example_in(home, edits | {"100.55": "100.5"}), CODES, home, date=DATE)
    assert not [each for each in result.warnings if "print" in each]
    return result.pdf.parent


@pytest.mark.parametrize(
    "name", ["tokre-ghat.pdf", "calculations.pdf", "change-notice.pdf", "fabrication/fabrication.pdf"]
)
def test_each_pdf_has_the_words_as_typed_and_searchable(issued, name):
    page = pypdfium2.PdfDocument((issued / name).read_bytes())[0].get_textpage()
    words = " ".join(page.get_text_range().split())
    assert all(each in words for each in (NEPALI, CODES, DATE)) and page.search("झोलुङ्गे").get_next()


def test_each_dxf_holds_the_words_whole_and_clear(issued):
    for sheet in json.loads((issued / "design.json").read_text(encoding="utf-8"))["sheets"]:
        doc = ezdxf.readfile(issued / sheet["dxf"])
        stored = " ".join(each.dxf.text for each in doc.query("TEXT"))
        assert NEPALI in stored and "^J" not in stored and lint(doc, standard_frame().area) == []
        # The title block's name and organisation, and the register's or the note's.
        assert dxftext.plain(stored).count(CODES) >= 3


@pytest.mark.parametrize("name", ["estimate.xlsx", "fabrication/schedules.xlsx"])
def test_each_workbook_holds_the_words_as_text(issued, name):
    cell = openpyxl.load_workbook(issued / name).worksheets[0]["A2"]
    assert cell.data_type == "s" and cell.value.startswith(f"{NEPALI} {CODES}")
