"""What must never be read silently, and the key that settles it."""

import csv
import re
from pathlib import Path

import pytest

from trailbridge import InputError

ROWS = "P,-12.5,101.25\nA,0,100\n1,18.4,91.7\n2,35,90.15\n3,52.25,96\nB,60,98.5\n"
CLEAN = "point,chainage,level\n" + ROWS
OTHER = "point,chainage,level\nC,0,50\nD,20,41\nE,45,52\n"
TWO = f"Upper site\n{CLEAN}\nLower site\n{OTHER}"
BESIDE = "Upper,,,Lower,\nch,rl,,ch,rl\n0,100,,0,50\n20,90,,20,41\n50,99,,45,52\n"

FAULTS = {
    "a word": (CLEAN.replace("91.7", "rock"), 'row 4: level is "rock". Give a number'),
    "a word at the end": (CLEAN + "C,70,high\n", 'row 8: level is "high"'),
    "a word in the first row": (CLEAN.replace("-12.5", "start"), 'row 2: chainage is "start"'),
    "words in both cells": (CLEAN.replace("35,90.15", "deep,water"), 'row 5: .* is "(deep|water)"'),
    "a letter for a digit": (CLEAN.replace("90.15", "9O.15"), 'row 5: level is "9O.15"'),
    "a doubt": (CLEAN.replace("90.15", "90.15?"), "row 5: level is"),
    "a spreadsheet's error": (CLEAN.replace("90.15", "#REF!"), "row 5: level is"),
    "nan": (CLEAN + "C,NaN,99\n", 'row 8: chainage is "NaN"'),
    "overflow": (CLEAN + "C,70,1e999\n", 'row 8: level is "1e999"'),
    "a short row": (CLEAN + "C,70\n", "row 8: level is empty"),
    "a decimal comma among commas": (CLEAN + "C,70,99,5\n", "row 8: .*decimal point"),
    "another separator": ("ch,rl\n0,100\n10;90\n30,91\n50,99\n", 'row 3: chainage is "10;90"'),
    "feet in a column": ("ch,rl,unit\n0,9,ft\n5,3,ft\n9,8,ft\n", 'row 2: .*a cell says "ft"'),
    "an unknown field book": ("ch,R1,R2,level\n,1.2,,100\n0,,1.5,\n5,,2,\n", 'not known: column 2 "R1"'),
    "a wrong tens digit": (CLEAN.replace("90.15", "10.15"), "row 5: level 10.15 .* Is it 90.15"),
    "a slip beside the end": (CLEAN.replace("0,100", "0,800"), "row 3: level 800 "),
    "an open quote": (CLEAN.replace("1,18.4", '"1,18.4'), "row 4: a quotation mark"),
    "a chainage repeated": (CLEAN + "C,35,95\n", "rows 5 and 8: chainage 35 has two levels, 90.15 and 95"),
    "a slipped point": (CLEAN.replace("90.15", "901.5"), "row 5: level 901.5 .* Is it 90.15"),
    "a dropped digit": (CLEAN.replace("91.7", "9.7"), "row 4: level 9.7 "),
    "swapped digits": (CLEAN.replace("91.7", "19.7"), "row 4: level 19.7 .* Is it 91.7"),
    "a slip in the first level": (CLEAN.replace("101.25", "1012.5"), "row 2: level 1012.5 "),
    "a slip in the last level": (CLEAN.replace("98.5", "9.85"), "row 7: level 9.85 "),
    "a slipped chainage": (CLEAN.replace("18.4", "184"), "row 4: chainage 184 is out of order. Is it 18.4"),
    "feet in one heading": (CLEAN.replace("level", "level (ft)"), 'row 1: .*is in feet.*survey_units = "ft"'),
    "feet in a note": ("All dimensions in feet\n" + CLEAN, "row 1: .*a note says.*--units ft"),
    "yards": (CLEAN.replace("chainage", "chainage (yd)"), "row 1: .*a unit that is not read"),
    "thousands or decimals": ('ch,rl\n0,"1,250"\n9,"1,245"\n30,"1,251"\n', "row 2: .*survey_decimal"),
    "two level columns": ("ch,rl,gl\n0,9,8\n5,3,2\n9,8,7\n", "row 1: .*could each be the level"),
    "unknown headings": ("along,depth\n0,1\n5,4\n9,1\n", 'row 1: the headings "along", "depth"'),
    "three bare columns": ("0,2.5,100\n10,3.5,90\n30,1.5,99\n", "row 1: there are no headings"),
    "distances that fall": ("distance,level\n0,100\n12,90\n8,91\n20,101\n", "row 4: .*survey_distances"),
    "two tables": (TWO, r'(?s)2 tables.*1: "Upper site" in rows 3 to 8.*2: "Lower site".*--table 2'),
    "two tables side by side": (BESIDE, '(?s)2 tables.*"Upper".*"Lower"'),
    "two tables under one heading": (CLEAN + "\nC,0,50\nD,20,41\nE,45,52\n", "2 tables"),
    "a long name": (CLEAN + "n" * 201 + ",70,99\n", "row 8: .*200 characters"),
    "headings alone": ("chainage,level\n", "at least 3 points"),
    "two points": ("chainage,level\n0,1\n5,2\n", "at least 3 points"),
    "nothing": ("", "no table of numbers"),
    "a picture": (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "not a text file"),
    "a dwg": (b"AC1032\0\0\0", "Save it from CAD as DXF"),
}


@pytest.mark.parametrize("fault", FAULTS)
def test_a_fault_is_refused_with_its_file_and_row(refusal, fault):
    text, message = FAULTS[fault]
    assert re.search(message, refusal(text))


@pytest.mark.parametrize(
    ("fault", "keys", "last"),
    [
        ("two tables", {"table": 1}, [60, 98.5]),
        ("two tables", {"table": "lower"}, [45, 52]),
        ("two tables side by side", {"table": "Lower"}, [45, 52]),
        ("two level columns", {"columns": {"level": "GL"}}, [9, 7]),
        ("unknown headings", {"columns": {"chainage": "along", "level": 2}}, [9, 1]),
        ("three bare columns", {"columns": {"chainage": 1, "level": 3}}, [30, 99]),
        ("thousands or decimals", {"decimal": "point"}, [30, 1251]),
        ("thousands or decimals", {"decimal": "comma"}, [30, 1.251]),
        ("distances that fall", {"distances": "partial"}, [40, 101]),
        ("feet in a note", {"units": "ft"}, [18.288, 30.0228]),
        ("swapped digits", {"confirm": [4]}, [60, 98.5]),
    ],
)
def test_a_key_settles_it(read, fault, keys, last):
    found = read(FAULTS[fault][0], **keys)
    assert (found["profile"][-1], found["warnings"]) == (last, [])


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"table": 3}, '"3" matches 0 of the tables'),
        ({"table": "site"}, '"site" matches 2 of the tables'),
        ({"table": 1, "columns": {"level": "GL"}}, 'no column "GL" for the level'),
        ({"columns": {"depth": 1}}, '"depth" is not a kind of column'),
        ({"unit": "ft"}, "Did you mean survey_units"),
    ],
)
def test_a_key_that_fits_nothing_is_refused(refusal, keys, message):
    assert message in refusal(TWO, **keys)


def test_a_small_spike_warns_with_its_row(read):
    text = "ch,rl\n0,100\n4,98\n8,106.5\n12,95\n30,90\n60,99\n"
    assert re.match(r"survey.csv, row 4: level 106.5 lies 8.5 m above", read(text)["warnings"][0])


@pytest.mark.parametrize(
    "rows",
    [
        "-20,130 0,125 12,101.5 25,124 50,131",
        "-40,160 0,100 8,86 42,86 50,100 90,140",
        "0,120 0,90 30,89 40,99",
    ],
    ids=["gorge", "hillsides", "cliff at the end"],
)
def test_steep_ground_is_no_slip(read, rows):
    assert read("\n".join(["ch,rl", *rows.split()]))["warnings"] == []


def test_every_slip_of_30_m_in_a_level_of_the_example_is_reported_with_its_row(read):
    lines = (Path(__file__).parents[2] / "examples" / "tokre-ghat-survey.csv").read_text().splitlines()
    missed = []
    for n, (point, chainage, level, *_) in enumerate(csv.reader(lines[1:]), 1):
        typed = {
            level[:at] + digit + level[at + 1 :] for at in range(level.index(".")) for digit in "0123456789"
        }
        for slip in (each for each in typed if abs(float(each) - float(level)) > 29):
            try:
                said = " ".join(
                    read("\n".join([*lines[:n], f"{point},{chainage},{slip}", *lines[n + 1 :]]))["warnings"]
                )
            except InputError as error:
                said = str(error)
            missed += [] if f"row {n + 1}:" in said else [(n + 1, slip)]
    assert missed == []


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (CLEAN.replace("60,", "600,"), "row 7: chainage 600 lies 548 m from the next"),
        ("ch,rl,remarks\n0,99.5\n9,91.2\n30,90,75\n50,98.1\n", 'row 4: "90,75" may be one number'),
    ],
)
def test_what_may_be_right_warns_with_its_row(read, text, message):
    assert message in read(text)["warnings"][0]


def test_a_point_added_afterwards_is_put_in_its_place_with_a_warning(read):
    found = read(CLEAN + "4,40,91\n")
    assert found["profile"][4] == [40, 91] and "row 8: chainage 40 is out of order" in found["warnings"][0]


def test_pegs_the_wrong_way_round_warn(read):
    swapped = CLEAN.replace("A,", "X,").replace("B,", "A,").replace("X,", "B,")
    assert "peg A is at a greater chainage" in read(swapped)["warnings"][0]


@pytest.mark.parametrize("rows", [200_001, 300_000])
def test_too_many_points_are_refused(refusal, rows):
    assert "200,000 points at most" in refusal("chainage,level\n" + "1,2\n" * rows)


def test_too_large_a_file_is_refused(refusal):
    assert "20 MB at most" in refusal(CLEAN + " " * 20 * 2**20)


@pytest.mark.parametrize("cell", ["n/a", ""])
def test_with_no_headings_a_spoilt_first_point_is_not_dropped_silently(read, cell):
    assert "row 1: " in read(f"{cell},101.25\n0,100\n18.4,91.7\n60,98.5\n")["warnings"][0]
