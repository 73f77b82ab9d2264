import json
import os
import re

import ezdxf
import pypdfium2
import pytest

import trailbridge
from trailbridge.compose.frame import standard_frame
from trailbridge.drafting.lint import lint
from trailbridge.standards.sstb import standard

# §4.1.
CONSTRUCTION = [f"{n}Dcon" for n in (*range(21, 36), *range(41, 50), *range(61, 68))]
CONSTRUCTION += [f"{n}Dcon{width}" for n in (19, 20) for width in (70, 106)] + [
    f"{n}Acon" for n in (51, 52, 53, 54, 57, 58)
]
STEEL = "01D 02D 02D4 03D 03D4 08A 09A 10A 20D2 20D4 20D4S 60D2 60D4 11A 50A"


@pytest.fixture(scope="module")
def folder(tmp_path_factory, cli):
    """Anchors of one family are one piece of code, so only `make sweep` draws them all."""
    out, whole = tmp_path_factory.mktemp("library"), standard.templates()
    alike = [each.number for each in whole if re.fullmatch(r"[2-6]\d[AD]con", each.number)]
    skipped = {*alike} - {
        "21Dcon",
        "35Dcon",
        "42Dcon",
        "49Dcon",
        "61Dcon",
        "66Dcon",
        "67Dcon",
        "51Acon",
        "58Acon",
    }
    with pytest.MonkeyPatch.context() as patch:
        if not os.environ.get("WHOLE_LIBRARY"):
            patch.setattr(
                standard, "templates", lambda: [each for each in whole if each.number not in skipped]
            )
        assert cli("library", "-o", out).exit_code == 0
    return out / "sstb"


@pytest.fixture(scope="module")
def index(folder):
    return json.loads((folder / "library.json").read_text(encoding="utf-8"))


def test_it_holds_all_56_drawings():
    assert len(CONSTRUCTION) == 41
    assert {each.number for each in standard.templates()} == {*CONSTRUCTION, *STEEL.split()}


def test_the_catalogue_has_a_bookmarked_page_for_each_template(folder, index):
    pdf = pypdfium2.PdfDocument((folder / index["pdf"]).read_bytes())
    assert len(pdf) == len(list(pdf.get_toc())) == len({sheet["dxf"] for sheet in index["sheets"]})
    for sheet in index["sheets"]:
        words = pdf[sheet["page"] - 1].get_textpage().get_text_range()
        assert sheet["number"] in words and "{{ name }}" in words
        assert ("ISOMETRIC" in words) == (
            sheet["number"] in CONSTRUCTION and not sheet["number"].startswith("19")
        )
        assert "LEGEND" in words or "ISOMETRIC" not in words, sheet["dxf"]
        assert not re.search(r"1:[2-5]\d\d", words), f"a view of {sheet['dxf']} has shrunk"
        assert "not the official" in " ".join(words.split()), sheet["number"]


def test_every_template_passes_the_lint(folder, index):
    found = {
        sheet["dxf"]: lint(ezdxf.readfile(folder / sheet["dxf"]), standard_frame().area)
        for sheet in index["sheets"]
    }
    assert {name: faults for name, faults in found.items() if faults} == {}


def test_a_template_records_its_variant_and_holds_no_site(folder):
    doc = ezdxf.readfile(folder / "dxf" / "42Dcon-106.dxf")
    assert [doc.header.custom_vars.get(f"trailbridge.{name}") for name in ("walkway_cm", "bank")] == [
        "106",
        "left",
    ]
    assert not [layer for layer in doc.layers if layer.dxf.name.startswith("SITE")]


def test_a_whole_set_can_be_made_from_the_library(folder, bridge_file, tmp_path, read_set):
    bridge = bridge_file({"[left]": f"[templates]\nfolder = '{folder / 'dxf'}'\n[left]"})
    result = trailbridge.build(bridge, tmp_path)
    found = read_set(result.pdf.parent)
    assert sum("template" in each for each in found.data["sheets"]) == 10 and len(found.pages) == 17
    assert (
        "100.80 saddle" in found.words["61Dcon"] and "{{" not in "".join(found.pages) and not result.warnings
    )


def test_an_unknown_standard_is_refused(cli, tmp_path):
    run = cli("library", "--standard", "other", "-o", tmp_path)
    assert run.exit_code == 2 and '"sstb"' in run.stderr and not list(tmp_path.iterdir())
