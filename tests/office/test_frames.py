import ezdxf
import pytest
from pytest import approx

import trailbridge
from trailbridge import InputError
from trailbridge.drafting.flatten import flatten
from trailbridge.drafting.lint import lint
from trailbridge.drafting.marks import Rect, Text, bounds_of
from trailbridge.drafting.sheet import FreeArea
from trailbridge.publish.dxf_file import save

TITLE = Rect(240, 10, 410, 46)
LONG = "Lower Tokre Ghat " * 11 + "Trail Bridges"


def named(space, text="{{ name }}", at=(243, 34), **looks):
    return space.add_text(text, height=3.5, dxfattribs={"insert": at, **looks})


@pytest.mark.parametrize("paper", [False, True])
@pytest.mark.parametrize("version", ["R12", "R2000", "R2004", "R2007", "R2010", "R2013", "R2018"])
def test_any_version_in_either_space_is_filled_and_needs_no_mending(cad, paged, version, paper, tmp_path):
    doc, space = cad.new(version, paper=paper)
    named(space)
    found = paged(doc)
    assert found.at["Tokre Ghat"].at == approx((243, 34)) and not found.warnings
    save(found.doc, tmp_path / "sheet.dxf")
    audit = ezdxf.readfile(tmp_path / "sheet.dxf").audit()
    assert not audit.errors and not audit.fixes and not found.doc.query('TEXT LINE[layer=="0"]')


@pytest.mark.parametrize(
    ("page", "words"), [("cp1252", "Dirección técnica"), ("cp1250", "Příloha č. 1"), ("cp1252", "नेपाल")]
)
def test_old_code_pages_are_read(cad, paged, page, words):
    doc, space = cad.new("R2000")
    doc.encoding = page
    named(space, words)
    assert words in paged(doc).at


def test_a_binary_file_and_one_that_needs_an_audit_are_read(cad, paged, folder):
    doc, space = cad.new()
    named(space, style="NEVER_DEFINED", linetype="NOR_THIS")
    assert "Tokre Ghat" in paged(doc).at
    doc.saveas(folder / "frame.dxf", fmt="bin")
    assert "Tokre Ghat" in paged(None).at


@pytest.mark.parametrize(("units", "by"), [(1, 1 / 25.4), (0, 1 / 25.4), (6, 1 / 1000), (6, 1), (0, 1)])
@pytest.mark.parametrize("paper", [False, True])
def test_inches_and_missing_or_wrong_units_give_the_same_sheet(cad, paged, units, by, paper):
    doc, space = cad.new(units=units, paper=paper)
    named(space)
    cad.transform(space, by)
    found = paged(doc)
    assert (*found.at["Tokre Ghat"].at, found.at["Tokre Ghat"].height) == approx((243, 34, 3.5), abs=0.01)


@pytest.mark.parametrize(
    ("by", "words"), [(594 / 420, "it is A2"), (297 / 420, "it is A4"), (50, "scaled by 0.02")]
)
def test_another_size_of_the_same_proportions_is_scaled_with_a_warning(cad, paged, by, words):
    doc, space = cad.new()
    named(space)
    cad.transform(space, by)
    found = paged(doc)
    assert (
        found.at["Tokre Ghat"].at == approx((243, 34), abs=0.01)
        and "frame.dxf" in found.warnings
        and words in found.warnings
    )


def test_a_frame_drawn_far_from_the_origin_is_centred_and_strays_are_left_out(cad, paged):
    doc, space = cad.new()
    named(space)
    named(space, "Scrap", (900, 900))
    cad.transform(space, 1, 5000, -3000)
    found = paged(doc)
    assert (
        found.at["Tokre Ghat"].at == approx((238, 34))
        and "Scrap" not in found.at
        and "outside" in found.warnings
    )


@pytest.mark.parametrize("size", [(297, 420), (400, 100), (279, 216)])
def test_a_frame_of_other_proportions_is_refused(cad, paged, size):
    doc = ezdxf.new(units=4)
    cad.box(doc.modelspace(), 0, 0, *size)
    with pytest.raises(InputError, match=rf"frame\.dxf: it is {size[0]} × {size[1]} mm, which is not A3"):
        paged(doc)


@pytest.mark.parametrize("stored", [r"\{\{ name \}\}", "{{ name }}", r"{\fArial|b1;\C1;\{\{ na{\Lme} \}\}}"])
def test_a_field_in_mtext_is_filled_however_its_braces_are_stored(cad, paged, stored):
    doc, space = cad.new()
    space.add_mtext(f"Puente\\P{stored}", {"insert": (325, 37), "char_height": 3, "attachment_point": 5})
    found = paged(doc).at
    # Two lines are 3 + 5 mm high, about their middle.
    assert (found["Puente"].at, found["Tokre Ghat"].at) == (approx((325, 38)), approx((325, 33)))


def test_fields_are_filled_in_nested_scaled_and_turned_blocks(cad, paged):
    doc, space = cad.new()
    doc.blocks.new("CELL").add_text("{{ district }}", height=1.5, dxfattribs={"insert": (5, 0)})
    doc.blocks.new("SIDE").add_blockref("CELL", (10, 0), {"xscale": 2, "yscale": 2})
    space.add_blockref("SIDE", (15, 100), {"rotation": 90})
    found = paged(doc).at["Nawalparasi"]
    assert (*found.at, found.height, found.angle_deg) == approx((15, 120, 3, 90))


def with_attributes(cad):
    doc, space = cad.new()
    block = doc.blocks.new("TITLE")
    for tag, at in (("PROJECT", (3, 24)), ("Sheet", (3, 6)), ("OFFICE", (80, 6)), ("RIVER", (120, 6))):
        block.add_attdef(tag, at, "default", height=3)
    space.add_blockref("TITLE", (240, 10)).add_auto_attribs(
        {"PROJECT": "x", "OFFICE": "DTO", "RIVER": "{{ district }}"}
    )
    return doc


def test_attributes_take_their_mapped_fields_or_their_own_and_the_rest_stay(cad, paged):
    found = paged(
        with_attributes(cad), attributes={"project": "name", "sheet": "{{ sheet.page }} / {{ sheet.count }}"}
    )
    assert {"2 / 2", "DTO", "Nawalparasi"} <= set(found.at) and found.at["Tokre Ghat"].at == approx((243, 34))


def test_a_mapped_tag_that_no_template_has_is_an_error_that_names_it(cad, paged):
    with pytest.raises(InputError, match=r"attribute PROYECT\. The nearest is PROJECT"):
        paged(with_attributes(cad), attributes={"proyect": "name"})


def test_an_unknown_field_is_an_error_with_its_file_and_the_nearest_name(cad, paged):
    doc, space = cad.new()
    named(space, "{{ sheet.nubmer }} {{ name }}")
    with pytest.raises(
        InputError, match=r"frame\.dxf.*no field sheet\.nubmer\. The nearest is sheet\.number"
    ):
        paged(doc)


@pytest.mark.parametrize("name", [LONG, "टोक्रे घाट झोलुङ्गे पुल " * 8])
def test_a_long_value_keeps_within_its_cell_and_clear_of_its_label(cad, paged, name):
    doc, space = cad.new()
    named(space)
    space.add_text("Project", height=2, dxfattribs={"insert": (242, 42.5)})
    space.add_line((330, 28), (330, 46))
    found = paged(doc, name=name)
    own = [
        each
        for each in found.texts
        if each.string != "Project" and each.bounds.overlaps(Rect(240, 28, 410, 46))
    ]
    assert " ".join(each.string for each in own) == name.strip()
    assert (
        all(Rect(240, 28, 330, 42.5).holds(each.bounds) for each in own) and lint(found.doc, found.area) == []
    )


def test_only_what_the_frame_does_not_say_is_added_over_its_title_block(cad, paged):
    doc, space = cad.new()
    named(space)
    found = paged(doc)
    added = [each for each in found.texts if each.layer == "FRAME-STRIP"]
    assert {"GA", "Arrangement", "2 of 2", "PRELIMINARY"} <= {each.string for each in added}
    assert all(each.string != "Tokre Ghat" and each.bounds.y0 > TITLE.y1 for each in added)


@pytest.mark.parametrize(
    ("more", "inside"),
    [
        (None, (21, 11, 410, 287)),
        ((20, 262, 120, 287), (21, 11, 410, 262)),  # a box for notes
        ((370, 46, 410, 287), (21, 11, 370, 287)),  # a strip down the side
        ((20, 10, 240, 46), (21, 47, 410, 287)),  # a band along the foot
    ],
)
def test_the_free_area_is_found_clear_of_all_ink(cad, paged, more, inside):
    doc, space = cad.new()
    if more:
        cad.box(space, *more)
    area = paged(doc).area
    assert area.inside == approx(inside, abs=1)
    assert not any(room.overlaps(TITLE) for room in (area.main, area.side, area.upper, area.lower))


def test_the_free_area_is_taken_from_a_slot_which_is_not_plotted(cad, paged):
    doc, space = cad.new()
    cad.slot(space, "Inside", 40, 60, 400, 280)
    found = paged(doc)
    assert found.area.inside == (40, 60, 400, 280) and "SLOT" not in {each.layer for each in found.items}


@pytest.mark.parametrize(
    ("name", "words"), [("inside", "free area is 200 × 100 mm"), ("insde", "The nearest is inside")]
)
def test_a_slot_that_is_too_small_or_unknown_is_refused(cad, paged, name, words):
    doc, space = cad.new()
    cad.slot(space, name, 40, 60, 240, 160)
    with pytest.raises(InputError, match=rf"frame\.dxf.*{words}"):
        paged(doc)


def test_pens_are_kept_and_hidden_layers_are_left_out(cad, paged):
    doc, space = cad.new()
    doc.linetypes.add("FOLD", [4, 3, -1])
    doc.layers.add("Folds", linetype="FOLD", lineweight=70)
    doc.layers.add("Guides").off()
    space.add_line((5, 148), (20, 148), {"layer": "Folds"})
    space.add_line((20, 10), (410, 287), {"layer": "Guides"})
    lines = {each.layer: each for each in paged(doc).lines}
    assert (lines["Folds"].weight_mm, lines["Folds"].dashes) == (0.7, (3, 1)) and "Guides" not in lines


def test_a_frame_with_no_fields_and_boxes_at_its_top_carries_the_whole_set(
    cad, folder, bridge_file, read_set
):
    doc, space = cad.new()
    cad.box(space, 20, 247, 120, 287)
    cad.box(space, 240, 275, 410, 287)
    space.add_mtext("Designed by", {"insert": (243, 43), "char_height": 1.5, "attachment_point": 4})
    doc.saveas(folder / "Frame.DXF")
    result = trailbridge.build(
        bridge_file({"[left]": '[templates]\nfolder = "office"\n[left]'}), folder.parent
    )
    found, taken = read_set(result.pdf.parent), (TITLE, Rect(20, 247, 120, 287), Rect(240, 275, 410, 287))
    assert len(found.words) == 17 and all(number in words for number, words in found.words.items())
    for sheet in found.data["sheets"]:
        page = ezdxf.readfile(found.folder / sheet["dxf"])
        ours = [each for group in flatten(page) for each in group.items if each.layer != "OFFICE"]
        bounds = [
            each.bounds
            if isinstance(each, Text)
            else bounds_of(each.rings[0] if hasattr(each, "rings") else each.points)
            for each in ours
        ]
        assert not any(each.overlaps(rect.grown(-0.1)) for each in bounds for rect in taken), sheet["dxf"]
        assert lint(page, FreeArea(Rect(20, 10, 410, 287), TITLE)) == [], sheet["dxf"]
