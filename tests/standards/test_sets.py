"""Whole sets for bridges other than the example. sweep.py runs many more."""

from pathlib import Path

import ezdxf
import pypdfium2
import pytest
import sweep

import trailbridge
from trailbridge.compose.frame import standard_frame
from trailbridge.drafting.lint import lint

HERE = Path(__file__).parent


@pytest.mark.parametrize("seed", [1, 14])
def test_a_random_bridge_is_drawn_cleanly_and_its_schedules_add_up(seed, tmp_path):
    assert sweep.faults(seed, tmp_path) == []


def test_the_sweep_reaches_every_ground_both_widths_and_either_bank_higher(tmp_path):
    results = [trailbridge.check(sweep.write_bridge(seed, tmp_path)) for seed in range(28)]
    found = {(d["left"]["ground"], d["walkway_cm"]) for d in (each.data for each in results)}
    higher = {
        d["left"]["saddle_level_m"] > d["right"]["saddle_level_m"] for d in (each.data for each in results)
    }
    assert all(each.passed for each in results) and len(found) == 14 and higher == {True, False}


@pytest.fixture(scope="module")
def windy(tmp_path_factory, read_set):
    """The example with no survey, with windguys, and the same anchor on both banks."""
    folder = tmp_path_factory.mktemp("windy")
    text = (HERE.parent.parent / "examples" / "form-2.toml").read_text(encoding="utf-8")
    text = text.replace('"fractured-rock"', '"sandy-soil"\ntower_height = 4.4').replace(
        "Form 2 example", "A <b>& B"
    )
    (folder / "windy.toml").write_text(f"{text}\n[windguys]\n", encoding="utf-8")
    return read_set(trailbridge.build(folder / "windy.toml", folder).pdf.parent)


def test_with_no_survey_the_arrangement_says_that_its_ground_is_schematic(windy):
    assert "SCHEMATIC GROUND" in windy.words["GA"] and "THERE IS NO SURVEY" in windy.words["GA"]


@pytest.mark.parametrize("number", ["31Dcon", "20D4", "51Acon", "50A"])
def test_banks_that_share_a_drawing_have_a_sheet_each(windy, number):
    assert [sheet["bank"] for sheet in windy.data["sheets"] if sheet["number"] == number] == ["left", "right"]


def test_each_banks_sheet_has_its_own_levels(windy):
    left, right = (
        windy.pages[each["page"] - 1] for each in windy.data["sheets"] if each["number"] == "31Dcon"
    )
    assert "1250.40 saddle" in left and "1252.10 saddle" in right and "1252.10" not in left


@pytest.mark.parametrize(
    ("number", "words"),
    [
        ("GA", "Windguys 2 Ø26"),
        ("SO", "WINDTIES"),
        ("CH", "Windtie"),
        ("BBS", "Windguy core"),
        ("STEEL", "11A"),
        ("QTY", "Windguy anchors"),
    ],
)
def test_windguys_reach_the_arrangement_and_the_schedules(windy, number, words):
    assert words in windy.words[number]


def test_anchor_and_tower_sheets_have_isometrics_and_all_pass_the_lint(windy, tokre):
    for built, numbers in (
        (windy, ("31Dcon", "51Acon", "20Dcon106")),
        (tokre, ("61Dcon", "42Dcon", "20Dcon70")),
    ):
        assert all("ISOMETRIC" in built.words[number] for number in numbers)
    docs = (ezdxf.readfile(windy.folder / sheet["dxf"]) for sheet in windy.data["sheets"])
    assert [each for doc in docs for each in lint(doc, standard_frame().area)] == []


def calculations(built):
    pdf = pypdfium2.PdfDocument((built.folder / "calculations.pdf").read_bytes())
    return "".join("".join(page.get_textpage().get_text_range().split()) for page in pdf)


def test_the_calculations_hold_every_check_with_its_working(windy, tokre):
    for built in (windy, tokre):
        text = calculations(built)
        for check in built.data["checks"]:
            assert check["formula"] and (check["working"] or check["status"] == "not-checked"), check["id"]
            plain = [
                check["title"],
                check["source"],
                *(each for each in check["working"].split() if each.isascii()),
            ]
            assert all(
                "".join(each.split()).replace("-", "") in text.replace("-", "").replace("\ufffe", "")
                for each in plain
            ), check["id"]


def test_the_calculations_sketch_each_block_and_list_what_is_assumed(windy, tokre):
    # Two towers and two anchors, and two windguy blocks.
    assert [calculations(built).count("Freebody:") for built in (tokre, windy)] == [4, 6]
    assert "Brokenstonelaidbyhand" in calculations(tokre) and "Clamp" not in calculations(tokre)
    assert "A<b>&B:calculations" in calculations(windy)
