"""Whole sets of both types, their libraries, and what works alike for every standard."""

import re

import agreement
import ezdxf
import pytest
from pytest import approx

import trailbridge
from trailbridge.compose.frame import standard_frame
from trailbridge.drafting.lint import lint

DRAWINGS = {"taplejung": "AG1 AR1 CS1 CS2 S1 SD1 SD2 TS1 TS2 WH3 WS2 WS3", "rod-suspension": "D1 F1 A1"}
SLOPES = {"left_deg": 45, "right_deg": 45}


def built(name):
    @pytest.fixture(scope="module")
    def one_set(tmp_path_factory, example_in, read_set):
        folder = tmp_path_factory.mktemp("hung")
        return read_set(trailbridge.build(example_in(folder, name=name), folder).pdf.parent)

    return one_set


cable_set, rod_set = built("taplejung-50.toml"), built("rod-canyon.toml")


@pytest.fixture(scope="module", params=DRAWINGS)
def library(request, tmp_path_factory):
    return request.param, trailbridge.library(
        tmp_path_factory.mktemp("library"), standard=request.param
    ).pdf.parent


def clutter(folder, sheets):
    return [e for sheet in sheets for e in lint(ezdxf.readfile(folder / sheet["dxf"]), standard_frame().area)]


def test_the_taplejung_example_is_whole_and_clean_and_its_pack_agrees(cable_set):
    numbers = " ".join(each["number"] for each in cable_set.data["sheets"])
    assert numbers == "INDEX GA SO TS1 TS1 SD1 AG1 AR1 WH3 CS2 S1 HANG CH BBS STEEL QTY"
    assert "104.60" in cable_set.words["TS1"] and "{{" not in "".join(cable_set.pages)
    assert clutter(cable_set.folder, cable_set.data["sheets"]) == [] == cable_set.data["warnings"]
    assert agreement.faults(cable_set.folder) == []


def test_the_suspender_schedule_has_every_length_and_the_part_that_is_cut_to_it(cable_set):
    steel = agreement.rows(cable_set.folder / "fabrication/steel.csv")
    parts = {e["part"]: e["description"] for e in steel if e["drawing"] == "HANG"}
    for each in cable_set.data["suspenders"]:
        row = rf"{each['id']} \d+ \d+ \d+ {each['between_eyes_mm']} {each['cut_mm']} (\d+)"
        described = parts[re.search(row, cable_set.words["HANG"])[1]]
        assert re.search(rf"\b{each['id']}\b.* {each['cut_mm']} long", described)


def test_the_rod_example_is_whole_and_clean_and_in_feet_and_pounds(rod_set):
    assert " ".join(rod_set.words) == "INDEX GA FORM D1 D2 F1 P1 A1 RODS ERECT QTY"
    assert clutter(rod_set.folder, rod_set.data["sheets"]) == [] == rod_set.data["warnings"]
    assert "Span 80'-0\"" in rod_set.words["GA"] and not re.search(
        r"\d (mm|kN|kg)\b", " ".join(rod_set.pages)
    )
    assert agreement.piece_faults(rod_set.folder) == []


def test_a_dimension_in_feet_measures_the_model_in_millimetres(rod_set):
    doc = ezdxf.readfile(rod_set.folder / rod_set.data["sheets"][1]["dxf"])
    span = next(e for layout in doc.layouts for e in layout.query("DIMENSION") if e.dxf.text == "Span <>")
    assert span.get_measurement() * span.override().get("dimlfac") == approx(80 * 12)
    assert span.override().get("dimlunit") == 4


def test_both_estimates_have_their_timber(cable_set, rod_set):
    for each in (cable_set, rod_set):
        rows = agreement.table(each.folder / "estimate.xlsx", "Estimate")
        assert any("imber" in str(row["Item"]) and row["Quantity"] > 0 for row in rows)
        assert (each.folder / "calculations.pdf").stat().st_size > 10_000


@pytest.mark.parametrize("standard", DRAWINGS)
def test_a_new_file_passes_as_it_is(standard, tmp_path):
    result = trailbridge.check(trailbridge.new(tmp_path / "new.toml", standard=standard))
    assert result.passed and not result.warnings


def test_the_library_is_whole_and_clean(library):
    standard, folder = library
    index, words = agreement.words_by_sheet(folder, "library.json")
    assert " ".join(words) == DRAWINGS[standard] and len(index["sheets"]) == len(words)
    assert clutter(folder, index["sheets"]) == []


def test_a_template_for_another_size_is_filled_and_warned_of(
    library, hung_file, only_sheets, read_set, tmp_path
):
    standard, folder = library
    number, changes = {
        "taplejung": ("TS1", {}),
        "rod-suspension": ("D1", {"rods": SLOPES, "bridge": {"handrails": 2}}),
    }[standard]
    only_sheets(number)
    result = trailbridge.build(
        hung_file(standard, templates={"folder": (folder / "dxf").as_posix()}, **changes), tmp_path
    )
    found = read_set(result.pdf.parent)
    assert "template" in found.data["sheets"][1] and "{{" not in found.words[number]
    assert "THIS BRIDGE HAS" in found.words[number]


def test_a_deeper_sag_is_a_revision_of_the_suspenders(hung_file, only_sheets, tmp_path):
    only_sheets("HANG", "S1")
    trailbridge.issue(hung_file("taplejung"), "First", tmp_path, date="2027-01-05")
    found = trailbridge.diff(hung_file("taplejung", bridge={"sag": 3.1})).data
    assert [each["number"] for each in found["sheets"]] == ["INDEX", "HANG"]
    assert {each["change"] for each in found["steel"]} > {"add"}


def test_a_flatter_rod_is_a_revision_of_the_rod_schedule(hung_file, only_sheets, tmp_path):
    only_sheets("RODS", "F1")
    trailbridge.issue(hung_file("rod-suspension", rods=SLOPES), "First", tmp_path, date="2027-01-05")
    found = trailbridge.diff(hung_file("rod-suspension", rods=SLOPES | {"right_deg": 42})).data
    assert [each["number"] for each in found["sheets"]] == ["INDEX", "RODS"]
