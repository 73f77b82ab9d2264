"""Whole sets, the library, and what works alike for every standard."""

import json
import re

import agreement
import ezdxf
import pytest
import sweep
from pytest import approx

import trailbridge
from trailbridge.compose.frame import standard_frame
from trailbridge.drafting.lint import lint

# §2.8.
DRAWINGS = "1G60 2G60 3G60 1G120 2G120 3G120 1D60 1D120 T1 W21 W22 W23 W24 W41 W42 W43 W44"


@pytest.fixture(scope="module")
def library(tmp_path_factory):
    return trailbridge.library(tmp_path_factory.mktemp("library"), standard="b2p")


def test_the_example_takes_the_drawings_of_2_10(plain):
    numbers = " ".join(each["number"] for each in plain.data["sheets"])
    assert numbers == "INDEX GA SO 1G60 1G60 T1 W41 W42 W43 CH BBS STEEL QTY"
    assert (
        "101.40 saddle" in plain.pages[3]
        and "103.40 saddle" in plain.pages[4]
        and "{{" not in "".join(plain.pages)
    )


def test_the_example_is_clean_and_its_pack_agrees(plain):
    area = standard_frame().area
    assert [
        e for sheet in plain.data["sheets"] for e in lint(ezdxf.readfile(plain.folder / sheet["dxf"]), area)
    ] == []
    assert agreement.faults(plain.folder) == []


def test_the_hoisting_sheet_has_the_level_the_clamps_and_their_torque(plain):
    """(4 × 2.4 − 2)² / (16 × 2.4) = 1.50 under 101.40."""
    assert all(
        each in plain.words["CH"] for each in ("99.90 walkway cables", "6 at 172 mm", "225 ft·lb (305 Nm)")
    )


@pytest.mark.parametrize(
    ("item", "amount"),
    [
        (r"Crossbeam 100 100 1400", 61),  # span + 1
        (r"Nailer 200 50 1000", 61),
        (r"rolls of 10 m", 130),  # twice the span, with laps, in whole rolls
        (r"Nails 125 mm", 60),
        (r"U-nails For the fence", 6),
        (r"clamp 1 in Galvanized; no spares", 6 * 2 * 6),
        (r"Ø50 bore", 6 * (3.5 + 2)),
    ],
)
def test_the_quantities_follow_section_3(plain, item, amount):
    assert float(re.search(rf"{item} ([\d.]+)", plain.words["QTY"])[1]) == amount


def test_the_estimate_has_bags_of_40_kg_and_the_timber(plain):
    book = plain.folder / "estimate.xlsx"
    items = {each["Item"]: (each["Unit"], each["Quantity"]) for each in agreement.table(book, "Estimate")}
    cement_kg, bags = (each["Total"] for each in agreement.table(book, "Materials")[:2])
    assert cement_kg / 40 <= bags < cement_kg / 40 + 2 and re.search(
        rf"40 kg bags \d+ \d+ {bags:g}", plain.words["QTY"]
    )
    assert items["Timber crossbeams"] == ("m³", approx(61 * 0.014)) and items["Fence"] == ("m", 130)


def test_the_pack_has_no_galvanizing_list_and_the_calculations_cite_both_manuals(plain):
    index, _ = agreement.words_by_sheet(plain.folder / "fabrication", "fabrication.json")
    sources = {each["id"]: each["source"] for each in plain.data["checks"]}
    assert "GALV" not in {each["number"] for each in index["sheets"]} >= {"T1", "W43", "1G60"}
    assert (sources["freeboard"], sources["left-block-sliding"]) == ("§2.4", "SSTB §3.2.3")


def test_a_random_bridge_is_drawn_cleanly_and_its_schedules_add_up(tmp_path):
    assert sweep.faults(3, tmp_path, "b2p") == []


def test_a_new_file_passes_as_it_is(tmp_path):
    assert trailbridge.check(trailbridge.new(tmp_path / "new.toml", standard="b2p")).passed


def test_the_library_has_all_17_drawings_clean_and_each_with_an_isometric(library, read_set):
    folder = library.pdf.parent
    index, words = agreement.words_by_sheet(folder, "library.json")
    assert " ".join(words) == DRAWINGS and all(
        "ISOMETRIC" in each and "official drawing" in each for each in words.values()
    )
    assert not any(re.search(r"(SECTION|PLAN)[ A-B-]*1:2\d\d", each) for each in words.values())
    assert [
        e
        for sheet in index["sheets"]
        for e in lint(ezdxf.readfile(folder / sheet["dxf"]), standard_frame().area)
    ] == []


def test_its_templates_come_back_filled_as_the_offices_own(
    library, b2p_file, only_sheets, read_set, tmp_path
):
    only_sheets("1G60", "T1", "W41", "W42", "W43")
    path = b2p_file({"[left]": f"[templates]\nfolder = '{library.pdf.parent / 'dxf'}'\n[left]"})
    result = trailbridge.build(path, tmp_path)
    found = read_set(result.pdf.parent)
    assert sum("template" in each for each in found.data["sheets"]) == 6 == len(found.pages) - 1
    assert "101.40 saddle" in found.words["1G60"] and "{{" not in "".join(found.pages) and not result.warnings


def test_template_knows_a_drawings_standard_by_its_name(library, tmp_path):
    data = trailbridge.template(library.pdf.parent / "dxf" / "2G60.dxf", tmp_path).data
    assert data["number"] == "2G60" and "ropes.handrail.name" in data["fields"] and not data["warnings"]


def test_a_change_of_stock_is_a_revision_of_the_sheets_that_show_it(b2p_file, only_sheets, tmp_path):
    only_sheets("T1", "W43")
    trailbridge.issue(b2p_file(), "First", tmp_path, date="2027-01-05")
    path = b2p_file({"= 26,": "= 28,", "68343": "70000"})
    found = trailbridge.diff(path).data
    assert {"key": "cables.stock.1.diameter_mm", "old": 26, "new": 28} in found["inputs"]
    assert [each["number"] for each in found["sheets"]] == ["INDEX", "W43"]
    assert "clamp 1-1/8 in" in json.dumps([each for each in found["steel"] if each["change"] == "add"])
