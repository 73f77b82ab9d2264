import ezdxf
import pypdfium2
import pytest
from pytest import approx

import trailbridge
from trailbridge import InputError
from trailbridge.compose.blanks import blanks
from trailbridge.compose.frame import standard_frame
from trailbridge.drafting import dxf
from trailbridge.drafting.flatten import flatten
from trailbridge.drafting.lint import lint
from trailbridge.drafting.marks import Rect, Text
from trailbridge.publish.dxf_file import save
from trailbridge.standards.sstb import standard

FOLDER = {"[left]": '[templates]\nfolder = "office"\n[left]'}
NAME = "42Dcon.dxf"


@pytest.fixture(scope="module")
def blank():
    """Saves the library's 42Dcon for a 70 cm walkway."""
    (page,) = blanks([next(each for each in standard.templates() if each.number == "42Dcon")])
    return lambda path, flat=False: save(page.doc, path, flat)


def strings(doc):
    return [each.string for group in flatten(doc) for each in group.items if isinstance(each, Text)]


def test_a_library_template_edited_in_cad_gives_that_sheet_filled(
    blank, folder, bridge_file, only_sheets, read_set
):
    only_sheets("42Dcon")
    blank(folder / NAME)
    doc = ezdxf.readfile(folder / NAME)
    (label,) = doc.modelspace().query('TEXT[text=="Cap, 250 or more"]')
    label.dxf.text = "Cap to {{ level.top }}"
    dxf.paper(doc).add_mtext(r"Ask \{\{ district \}\}", {"insert": (236, 140), "char_height": 2.5})
    doc.saveas(folder / NAME)
    found = read_set(trailbridge.build(bridge_file(FOLDER), folder.parent).pdf.parent)
    words, sheet = found.words["42Dcon"], found.data["sheets"][1]
    wanted = (
        "Cap to 101.55",
        "Ask Nawalparasi",
        "100.55 saddle",
        "Deadman ring",
        "2 of 2",
        "Right",
        "not mirrored",
    )
    assert (
        [each for each in wanted if each not in words] == []
        and "{{" not in words
        and "250 or more" not in words
    )
    assert sheet["template"] == NAME and "(OFFICE'S DRAWING)" in found.words["INDEX"]
    filled = ezdxf.readfile(found.folder / sheet["dxf"])
    assert len(filled.modelspace().query("DIMENSION")) == len(doc.modelspace().query("DIMENSION")) > 20
    assert dxf.scales(filled) == dxf.scales(doc) and not filled.audit().fixes
    area = standard_frame().area
    assert [each for each in lint(filled, area) if "Drawn for the other" not in each] == []


def test_a_flat_template_comes_back_with_the_same_words(blank, folder, paged):
    blank(folder / NAME)
    usual = paged(None, NAME)
    blank(folder / NAME, flat=True)
    flat = paged(None, NAME)
    assert sorted(strings(flat.doc)) == sorted(each.replace("–", "-") for each in strings(usual.doc))
    assert flat.at["100.55 saddle"].at == approx(usual.at["100.55 saddle"].at, abs=0.01)


def test_an_office_sheet_keeps_its_own_title_block_in_the_pack_and_its_edits_are_revisions(
    cad, folder, bridge_file, monkeypatch, read_set
):
    sheets = standard.sheets
    monkeypatch.setattr(
        standard,
        "sheets",
        lambda *given: (sheets(*given)[0], [e for e in sheets(*given)[1] if e.number == "09A"]),
    )
    doc, space = cad.new()
    space.add_text(
        "Sheet {{ sheet.page }} rev {{ sheet.revision }}", height=3, dxfattribs={"insert": (243, 34)}
    )
    doc.saveas(folder / "09A.dxf")
    trailbridge.issue(bridge_file(FOLDER), "First", folder.parent)
    space.add_circle((100, 100), 20)
    doc.saveas(folder / "09A.dxf")
    found = read_set(trailbridge.issue(bridge_file(FOLDER), "Hole", folder.parent).pdf.parent)
    pack = pypdfium2.PdfDocument((found.folder / "fabrication/fabrication.pdf").read_bytes())
    assert (
        "Sheet 2 rev B" in found.words["09A"] and "Sheet 3 rev B" in pack[2].get_textpage().get_text_range()
    )


def test_a_sheet_that_does_not_say_what_it_is_gets_a_line_that_does(cad, paged):
    doc, space = cad.new()
    space.add_text("{{ level.saddle }}", height=2.5, dxfattribs={"insert": (50, 200)})
    (line,) = (each for each in paged(doc, NAME).texts if each.string != "100.55")
    assert line.string == "Tokre Ghat. 42Dcon. Bank: Right. Revision -. PRELIMINARY" and line.bounds.y1 < 10


def recorded(cad, **properties):
    doc, _ = cad.new()
    for name, value in properties.items():
        doc.header.custom_vars.append(f"trailbridge.{name}", value)
    return doc


def test_a_drawing_for_another_width_is_refused_and_one_named_for_this_width_comes_first(cad, paged):
    with pytest.raises(InputError, match=r"42Dcon\.dxf: it is drawn for a 106 cm walkway"):
        paged(recorded(cad, walkway_cm="106"), NAME)
    assert paged(recorded(cad, walkway_cm="70"), "42Dcon-70.dxf").pages[0].entry.template == "42Dcon-70.dxf"


def test_a_drawing_for_other_cables_says_so_on_the_sheet(cad, paged):
    found = paged(recorded(cad, walkway_cables="4"), NAME)
    assert "walkway_cables = 4" in found.warnings and "DRAWN FOR 4 WALKWAY CABLES" in " ".join(found.at)


@pytest.mark.parametrize(
    ("name", "words"), [("42Dcom.dxf", "The nearest is 42Dcon.dxf"), ("fram.dxf", "The nearest is frame.dxf")]
)
def test_a_file_that_nothing_takes_gets_a_warning(cad, paged, name, words):
    assert words in paged(cad.new()[0], name).warnings


def test_a_schedule_goes_in_its_slot_and_runs_on_with_a_warning(cad, paged):
    doc, space = cad.new()
    cad.slot(space, "schedules", 300, 100, 400, 125)
    found = paged(doc, NAME)
    rows = [each for each in found.texts if each.string == "Deadman ring"]
    assert rows and all(Rect(300, 100, 400, 125).holds(each.bounds) for each in rows)
    assert len(rows) + strings(found.pages[1].doc).count("Deadman ring") == 6 and "run on" in found.warnings


@pytest.mark.parametrize(
    ("name", "rect", "words"),
    [
        ("schedules", (300, 100, 312, 200), "12 mm wide, too small"),
        ("schedules", (300, 100, 400, 108), "8 mm high, too small"),
        ("shedule", (300, 100, 400, 200), "The nearest is schedules"),
    ],
)
def test_a_slot_that_cannot_take_its_table_is_refused(cad, paged, name, rect, words):
    doc, space = cad.new()
    cad.slot(space, name, *rect)
    with pytest.raises(InputError, match=rf"42Dcon\.dxf: .*{words}"):
        paged(doc, NAME)


def block_at_true_size(text="<>"):
    doc = ezdxf.new(units=4)
    space = doc.modelspace()
    space.add_lwpolyline([(0, 0), (5600, 0), (5600, 3000)], close=True)
    sizes = {"dimtxt": 125, "dimasz": 100, "dimlfac": 1, "dimdec": 0}
    space.add_linear_dim((0, -500), (0, 0), (5600, 0), text=text, override=sizes).render()
    space.add_text("{{ level.saddle }}", height=125, dxfattribs={"insert": (4000, 3200)})
    return doc


def test_a_bare_model_goes_in_the_sets_frame_at_the_largest_usual_scale(paged):
    found = paged(block_at_true_size(), NAME)
    (dimension,) = found.doc.modelspace().query("DIMENSION")
    assert dxf.scales(found.doc) == [20] and dimension.get_measurement() == approx(5600, abs=0.01)
    assert {"5600", "100.55", "1:20", "Tokre Ghat"} <= set(found.at)


def test_a_figure_that_was_typed_is_shown_but_is_no_dimension(paged):
    found = paged(block_at_true_size("5900"), NAME)
    assert "5900" in found.at and not found.doc.modelspace().query("DIMENSION") and "1:20" not in found.at


def test_a_viewport_shows_its_own_part_of_the_model_less_its_frozen_layers(cad, paged):
    doc, paper = cad.new(paper=True)
    doc.layers.add("Rebar")
    for words, at, layer in (
        ("Seen", (1000, 500), "0"),
        ("Frozen", (1000, 900), "Rebar"),
        ("Beyond", (9000, 500), "0"),
    ):
        doc.modelspace().add_text(words, height=125, dxfattribs={"insert": at, "layer": layer})
    doc.modelspace().add_line((0, 0), (99000, 0))
    paper.add_viewport((150, 150), (100, 80), (0, 0), 4000).frozen_layers = ["Rebar"]
    found = paged(doc, NAME)
    assert (*found.at["Seen"].at, found.at["Seen"].height) == approx((170, 160, 2.5))
    assert not {"Frozen", "Beyond"} & set(found.at)
    assert [each.points[:, 0].max() for each in found.lines if each.points[0, 1] == approx(150)] == [
        approx(200)
    ]


def test_a_layout_with_no_border_must_keep_clear_of_the_title_block(paged):
    doc = ezdxf.new(units=4)
    doc.layout("Layout1").add_line((100, 100), (400, 20))
    with pytest.raises(InputError, match=r"42Dcon\.dxf: it runs over the frame"):
        paged(doc, NAME)


def test_an_attribute_in_a_block_far_from_any_page_can_be_filled(paged):
    doc = ezdxf.new("R2018", units=4)
    doc.blocks.new("INNER").add_line((2400, 5100), (4200, 5500))
    outer = doc.blocks.new("OUTER")
    outer.add_blockref("INNER", (0, 0))
    outer.add_attdef("MARK", (3200, 5400), height=2.5)
    doc.modelspace().add_blockref("OUTER", (0, 0)).add_auto_attribs({"MARK": "old"})
    found = paged(doc, NAME, {"mark": "district"})
    assert found.at["Nawalparasi"].height == approx(1.8) and "old" not in found.at


def test_an_anchor_with_no_level_field_says_that_its_levels_are_not_this_bridges(cad, paged):
    doc, space = cad.new()
    label = space.add_text("100.80 saddle", height=2.5, dxfattribs={"insert": (50, 200)})
    assert any("No level on it is filled" in each for each in paged(doc, NAME).at)
    label.dxf.text = "{{ level.saddle }} saddle"
    assert not any("No level" in each for each in paged(doc, NAME).at)


def test_a_library_drawing_saved_under_another_number_says_so(cad, paged):
    doc, _ = cad.new()
    doc.header.custom_vars.append("trailbridge.number", "43Dcon")
    found = paged(doc, NAME)
    assert "number = 43Dcon" in found.warnings and "MADE FROM DRAWING 43Dcon" in " ".join(found.at)


@pytest.mark.parametrize(
    ("typed", "printed"),
    [(r'1\S1/2;"', '1 1/2"'), (r"25 m\S3^ ;", "25 m³"), (r"1{\H0.7x;\S3#4;}", "1 3/4"), (r"H\S^ 2;O", "H2O")],
)
def test_stacked_text_keeps_its_value(cad, paged, typed, printed):
    doc, space = cad.new()
    space.add_mtext(typed, {"insert": (50, 200), "char_height": 2.5})
    assert printed in paged(doc, NAME).at


def test_a_dark_fill_does_not_hide_its_words_and_a_wipeout_is_told_of(cad, paged):
    doc, space = cad.new()
    space.add_hatch(color=8).paths.add_polyline_path(Rect(40, 190, 100, 210).corners)
    space.add_text("ON GREY", height=2.5, dxfattribs={"insert": (50, 200)})
    space.add_wipeout([(150, 150), (170, 160)])
    found = paged(doc, NAME)
    assert "WIPEOUT" in found.warnings and not [e for e in lint(found.doc, found.area) if "hatch under" in e]


def test_a_mistyped_field_of_an_attribute_is_laid_to_the_bridge_file(cad, paged):
    with pytest.raises(InputError, match=r"templates\.attributes\.SHEET: .*nearest is name"):
        paged(cad.new()[0], NAME, {"sheet": "nmae"})


def test_a_sum_of_what_the_bridge_lacks_prints_as_a_dash(cad, paged):
    doc, space = cad.new()
    space.add_text("Depth {{ level.top - level.base }}", height=2.5, dxfattribs={"insert": (245, 15)})
    assert "Depth –" in paged(doc).at
