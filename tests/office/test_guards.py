import io
import json

import ezdxf
import pypdfium2
import pytest
from PIL import Image
from pypdfium2 import raw

import trailbridge
from trailbridge import InputError
from trailbridge.drafting.marks import Logo

FOLDER = {"[left]": '[templates]\nfolder = "office"\n[left]'}


def text_of(doc):
    doc.write(saved := io.StringIO())
    return saved.getvalue().encode()


BAD = {
    "frame.dwg": (lambda _: b"AC1032\0\0\0", "DWG file.*Save As"),
    "a DWG renamed": (lambda _: b"AC1027\0\0\0", "DWG file.*Save As"),
    "empty": (lambda _: b"", "damaged"),
    "a PDF": (lambda _: b"%PDF-1.4\n%%EOF", "damaged|nothing in it"),
    "cut short": (lambda data: data[: data.index(b"ENTITIES") + 400], "damaged.*cut short"),
    "a line lost": (lambda data: data.replace(b" 10\n240.0\n", b"240.0\n", 1), "damaged"),
    "not a number": (lambda data: data.replace(b" 10\n240.0\n", b" 10\n1e999\n", 1), "damaged"),
    "too large": (lambda data: data + b" " * 21_000_000, "20 MB at most"),
}


@pytest.mark.parametrize("case", BAD)
def test_a_file_that_cannot_be_read_is_refused_by_name(cad, folder, cli, bridge_file, case):
    (spoil, words), name = BAD[case], case if "." in case else "frame.dxf"
    (folder / name).write_bytes(spoil(text_of(cad.new()[0])))
    with pytest.raises(InputError, match=f"{name}: .*({words})"):
        trailbridge.build(bridge_file(FOLDER), folder.parent / "out")
    assert not (folder.parent / "out").exists()


def nested(cad, depth, copies=1):
    doc, space = cad.new()
    doc.blocks.new("B0").add_text("Deep", height=2.5, dxfattribs={"insert": (243, 34)})
    for n in range(1, depth):
        block = doc.blocks.new(f"B{n}")
        for _ in range(copies):
            block.add_blockref(f"B{n - 1}", (0, 0))
    space.add_blockref(f"B{depth - 1}", (0, 0))
    return doc


def test_blocks_may_be_nested_16_deep_and_no_more(cad, paged):
    assert "Deep" in paged(nested(cad, 16)).at
    with pytest.raises(InputError, match=r"frame\.dxf: blocks may be nested 16 deep"):
        paged(nested(cad, 17))


def test_a_block_that_holds_itself_or_multiplies_is_refused(cad, paged):
    doc = nested(cad, 2)
    doc.blocks["B0"].add_blockref("B1", (0, 0))
    with pytest.raises(InputError, match="holds itself"):
        paged(doc)
    with pytest.raises(InputError, match="100,000 entities at most"):
        paged(nested(cad, 12, copies=10))


def test_a_hatch_too_fine_to_plot_leaves_its_outline(cad, paged):
    doc, space = cad.new()
    hatch = space.add_hatch(dxfattribs={"layer": "Shade"})
    hatch.set_pattern_fill("ANSI31", scale=1e-5)
    hatch.paths.add_polyline_path([(250, 12), (300, 12), (300, 26)])
    assert [type(each).__name__ for each in paged(doc).items if each.layer == "Shade"] == ["Line"]


def with_logo(cad, named):
    doc, space = cad.new()
    space.add_image(doc.add_image_def(named, (40, 20)), (380, 12), (28, 14))
    return doc


def test_a_logo_in_the_folder_is_plotted_and_goes_with_the_dxf_files(cad, folder, bridge_file, only_sheets):
    only_sheets()
    Image.new("RGB", (40, 20), "red").save(folder / "Crest.png")
    with_logo(cad, r"C:\Office\Logos\crest.PNG").saveas(folder / "frame.dxf")
    result = trailbridge.build(bridge_file(FOLDER), folder.parent)
    (image,) = pypdfium2.PdfDocument(result.pdf.read_bytes())[0].get_objects([raw.FPDF_PAGEOBJ_IMAGE])
    assert [each * 25.4 / 72 for each in image.get_bounds()] == pytest.approx([380, 12, 408, 26], abs=0.01)
    doc = ezdxf.readfile(result.pdf.parent / result.data["sheets"][0]["dxf"])
    (shown,) = doc.query("IMAGE")
    assert (result.pdf.parent / "dxf" / shown.image_def.dxf.filename).read_bytes() == (
        folder / "Crest.png"
    ).read_bytes()
    assert not doc.audit().fixes and not result.warnings


@pytest.mark.parametrize("way", ["above", "whole path", "link", "not a picture"])
def test_no_other_file_is_read_as_a_logo(cad, paged, folder, way):
    Image.new("RGB", (40, 20)).save(outside := folder.parent / "private.png")
    if way == "link":
        (folder / "private.png").symlink_to(outside)
    if way == "not a picture":
        (folder / "private.png").write_text("words")
    found = paged(with_logo(cad, str(outside) if way == "whole path" else "../private.png"))
    assert not any(isinstance(each, Logo) for each in found.items) and "private.png" in found.warnings


def test_an_external_reference_is_not_read_and_is_named(cad, paged, folder):
    other = ezdxf.new()
    other.modelspace().add_text("Private")
    other.saveas(folder.parent / "other.dxf")
    doc, space = cad.new()
    doc.add_xref_def(str(folder.parent / "other.dxf"), "OTHER")
    space.add_blockref("OTHER", (250, 20))
    found = paged(doc)
    assert "Private" not in found.at and "OTHER is in another file" in found.warnings


def test_a_missing_folder_is_told_by_check(cli, bridge_file):
    run = cli("check", bridge_file(FOLDER))
    assert run.exit_code == 2 and 'templates.folder = "office"' in run.stderr


def test_the_template_command_lists_and_previews(cad, cli, folder, bridge_file):
    doc, space = cad.new()
    space.add_text("{{ name }} {{ spam_m }}", height=3, dxfattribs={"insert": (243, 34)})
    space.add_attdef("PLACE", (243, 15), "Somewhere", height=3)
    cad.slot(space, "inside", 22, 60, 408, 285)
    doc.saveas(folder / "frame.dxf")
    bridge = bridge_file(
        {"[left]": '[templates]\nfolder = "office"\nattributes = {PLACE = "district"}\n[left]'}
    )
    found = json.loads(
        cli("template", folder / "frame.dxf", "--json", "--bridge", bridge, "-o", folder).stdout
    )
    assert (found["fields"], found["unknown_fields"]) == (["name", "district"], {"spam_m": "span_m"})
    assert (
        found["slots"] == {"inside": [[22, 60, 408, 285]]}
        and found["offered_fields"]["level.saddle"] == "100.80"
    )
    preview = pypdfium2.PdfDocument((folder / "frame-preview.pdf").read_bytes())
    as_read, filled = (page.get_textpage().get_text_range() for page in preview)
    assert "{{ district }}" in as_read and "Nawalparasi" in filled
    run = cli("template", folder / "frame.dxf", "-o", folder)
    assert (
        run.exit_code == 0
        and "spam_m: the nearest is span_m" in run.stdout
        and 'PLACE: "Somewhere"' in run.stdout
    )
