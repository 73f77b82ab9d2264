import io
import re
from pathlib import Path

import openpyxl
import pytest

from trailbridge import InputError
from trailbridge.takeoff.bar_list import read_bars

HEADINGS = "member,mark,size,shape,members,each,A,B,C,D,E,R,length,points\n"
CLEAN = "member,mark,size,shape,members,each,A,B,C\n"
CLEAN += "Footing,01,12,11,2,10,1000,300,\nBeam,02,16,21,1,8,300,2000,300\n"
LINES = [("Footing", "01", 12, "11", 20, 1300), ("Beam", "02", 16, "21", 8, 2550)]


def workbook(*sheets):
    book = openpyxl.Workbook()
    for n, text in enumerate(sheets):
        sheet = book.create_sheet(f"Bars {n + 1}")
        for line in ("Pier 3", "", *text.splitlines()):
            sheet.append([None, *(int(c) if c.isdigit() and c[0] != "0" else c for c in line.split(","))])
    book.save(saved := io.BytesIO())
    return saved.getvalue()


@pytest.fixture
def read(tmp_path):
    def run(content, *keys):
        (tmp_path / "list.csv").write_bytes(content.encode() if isinstance(content, str) else content)
        return read_bars(tmp_path / "list.csv", *keys)

    return run


def told(listed):
    return [
        (e.member, e.mark, e.bar.diameter_mm, e.bar.shape, e.count, e.bar.length_mm) for e in listed.lines
    ]


FORMS = {
    "clean": CLEAN,
    "tabs in utf-16": CLEAN.replace(",", "\t").encode("utf-16"),
    "byte-order mark": CLEAN.encode("utf-8-sig"),
    "semicolons": CLEAN.replace(",", ";").replace("1000", "1000,0"),
    "thousands": CLEAN.replace("1000", '"1,000"').replace("2000", "2.000"),
    "capitals": CLEAN.replace(
        "member,mark,size,shape,members,each,A,B,C", "MEMBER,Mark,SIZE,Shape,Members,Each,a,b,c"
    ),
    "devanagari": CLEAN.replace("12,11,2,10,1000", "१२,११,२,१०,१०००"),
    "title, notes and total": f"Pier 3\n\n{CLEAN}\nAll bars Fe 415\nTotal,,,,,18\n",
    "typed sizes": CLEAN.replace(",12,", ",T12,").replace(",16,", ",Ø 16 mm,"),
    "metres in the headings": CLEAN.replace("A,B,C", "A (m),B (m),C m")
    .replace("1000,300", "1.000,.3")
    .replace("300,2000,300", "0.3,2,0.300"),
    "units in the cells": CLEAN.replace("1000", "1 m").replace("2000", "200cm"),
    "zeros and dashes": CLEAN.replace("C\n", "C,D\n").replace("300,\n", "300,0,-\n"),
    "the standard's headings": CLEAN.replace(
        "member,mark,size,shape,members,each",
        "Member,Bar mark,Type and size,Shape code,No. of mbrs,No. of bars in each",
    ),
    "headings on two lines": CLEAN.replace(
        "member,mark,size,shape,members,each,A,B,C",
        "Member,Bar,Bar,Shape,No. of,No. in,A,B,C\n,mark,size,code,members,each,,,",
    ),
    "headings repeated": CLEAN.replace("Beam", CLEAN.splitlines()[0] + "\nBeam"),
    "a member over its bars": CLEAN.replace("Beam,", "Beam\n,"),
    "other headings": CLEAN.replace(
        "members,each,A,B,C", "No. of footings,Bars per footing,Dim A,Dim B,Dim C"
    ),
    "serial numbers and masses": "".join(
        f"{n},{line},{kg}\n"
        for n, line, kg in zip(("S.N.", 1, 2), CLEAN.splitlines(), ("Wt", 23, 32), strict=True)
    ),
    "a row of units": CLEAN.replace("C\n", "C\n,,mm,,nos,nos,mm,mm,mm\n"),
    "signatures": CLEAN + "\nPrepared by,,,Checked by\nPage 1 of 1\n",
    "a free leg in brackets": CLEAN.replace("1000,300", "1000,(300)").replace(",10,", ",10 nos,"),
    "workbook": workbook(CLEAN),
}


@pytest.mark.parametrize("form", FORMS)
def test_every_form_reads_the_same(read, form):
    found = read(FORMS[form])
    assert (told(found), found.warnings) == (LINES, [])


def test_the_example_has_the_reference_lengths_and_the_girder_reports_totals():
    lines = read_bars(Path(__file__).parents[2] / "examples" / "bars.csv").lines
    assert [each.bar.length_mm for each in lines] == [1300, 2550, 1550, 2275, 19964, 20015]
    assert [each.mass_kg / 0.45359237 for each in lines[4:]] == pytest.approx([22_400, 2700], rel=0.015)


@pytest.mark.parametrize("typed", ["3'-6½\"", "3' 6 1/2\"", "3 ft 6.5 in", '42.5"', '42 1/2"'])
def test_feet_and_inches_are_rounded_up_to_an_inch(read, typed):
    (line,) = read(f"mark\tsize\tshape\tcount\tA\n1\t#4\t0\t2\t{typed}\n").lines
    assert (line.bar.legs_mm, line.bar.length_mm, line.bar.imperial) == ((1079.5,), round(43 * 25.4), True)


@pytest.mark.parametrize(
    "points", ["0 0; 300 400; 700 100", "(0,0) (300,400) (700,100)", "0, 0; 300, 400; 700, 100"]
)
def test_shape_99_takes_its_points(read, points):
    assert told(read(f'{HEADINGS}Stair,1,R12,99,1,1,,,,,,,,"{points}"'))[0][-1] == 1000


FAULTS = {
    "12,17,1,4,900,300": 'shape "17" is not known. Give one of 00, 11',
    "12,21,1,4,900,300": "C missing. Shape 21 takes A, B, C",
    "12,11,1,4,900,300,200": "C not used",
    "12,11,1,4,900,40": "B = 40 is too short to bend in Ø12. Make it 96 or more",
    "25,21,1,4,900,200,900": "B = 200 is too short to bend in Ø25. Make it 224 or more",
    "12,26,1,4,900,300,900,400": "D = 400 is too long for the slope B",
    "12,12,1,4,900,300,,,,20": "R = 20 is too short",
    "8,51,1,4,250,450,115,90": "D differs from C",
    "8,77,1,4,500,100,six": "number of turns",
    "12,00,1,4,1.2": "check its unit",
    "12,11,1,4,1000,300,,,,,1.28": "the length comes to 1.3, but the legs need 1276",
    "12,00,1,4,long": 'A is "long"',
    "12,00,1,4,-900": "Give a length above 0",
    "11,00,1,4,900": 'size "11" is not known',
    "12,00,1,2.5,900": 'each is "2.5"',
    "12,00,1,,900": "no number of bars",
    "12,99,1,4": 'in a column headed "points"',
    "12,99,1,4,,,,,,,,0 0; 900 0; 900 40": "the leg from point 2 to 3 is 40, too short",
    "12,99,1,4,,,,,,,,0 0; 900 0; 100 0": "doubles back at point 2",
    "12,99,1,4,,,,,,,,0 0; 0 0; 900 0": "the leg from point 1 to 2 is 0",
}


def test_every_faulty_row_is_named_at_once_with_its_mend(read):
    rows = "".join(f"Slab,{n},{row}\n" for n, row in enumerate(FAULTS))
    with pytest.raises(InputError) as caught:
        read(HEADINGS + rows)
    said = dict(re.findall(r"list\.csv, row (\d+): (.*)", str(caught.value)))
    assert [words for n, words in enumerate(FAULTS.values(), 2) if words not in said.get(str(n), "")] == []


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (CLEAN + "Slab,01,12,00,1,4,900\n", 'row 4: mark "01" is a different bar in row 2'),
        (CLEAN + "Slab,,12,00,1,4,900\n", "row 4: the mark is empty"),
        (CLEAN + "Slab,03,12,21,1,4,1,200,300,400\n", "row 4: it has more cells than headings"),
        (
            "mark,size,shape,members,each,count,A\n1,12,00,2,4,9,900\n",
            "count is 9, but 2 members of 4 make 8",
        ),
        ("mark,size,members,qty,A\n1,12,2,10,900\n", 'Head it "each" if it is for one member'),
        (CLEAN + "Slab,03,#REF!,#REF!\n", 'row 4: size "#REF!"'),
        ("mark,size,dia,shape\n1,12,12,00\n", "could each be the size"),
        ("bar,size\n1,12\n", "No column is headed mark"),
        ("All dimensions are in cm\n" + CLEAN, 'row 1 says "All dimensions are in cm"'),
        (CLEAN.replace("A,", "A (cm),"), 'column 7 "A (cm)" is in cm'),
        ("mark,size,count,length (ft-in)\n1,#4,2,10.06\n", "Mark its feet and inches"),
        (workbook(CLEAN.replace(",2,10", ",#REF!,10")), 'members is "#REF!"'),
        (workbook(CLEAN, CLEAN), '"Bars 1" or "Bars 2"'),
        (CLEAN + "Slab,03,12,00,1,4,900\n" * 20_000, "20,000 rows at most"),
    ],
    ids=range(14),
)
def test_a_faulty_list_is_refused(read, text, message):
    with pytest.raises(InputError, match=re.escape(message)):
        read(text)


def test_a_mark_may_be_used_again_for_the_same_bar(read):
    assert len(read(CLEAN + "Pier,01,12,11,1,4,1000,300\n").lines) == 3


def test_a_sheet_and_a_unit_may_be_named(read):
    assert told(read(workbook(CLEAN, CLEAN.replace("00", "0")), "cm", "bars 2")) == LINES


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ("12,11,1,4,900,100", "B under 125, the least end leg"),
        ("12,11,1,4,900,300,,,,,1100", "the stated length 1100 is used, but the legs need 1176"),
        ("#4,00,1,4,240", "its lengths are taken as mm"),
        ("8,00,1,4,20 ft", "If it is a US size, write #8"),
        ("25,46,1,4,900,400,900,390,900", "Shape 99 is exact"),
    ],
)
def test_a_doubtful_bar_warns_with_its_row(read, row, message):
    (warning,) = read(f"{HEADINGS}Slab,1,{row}\n").warnings
    assert warning.startswith("list.csv, row 2: ") and message in warning


@pytest.mark.parametrize("ditto", ["", '"', "-do-"])
def test_a_members_name_and_number_carry_down_until_another_is_named(read, ditto):
    rows = f"Pier,1,12,6,4,900\n{ditto},2,12,,8,800\n{ditto},3,12,,1.000,700\nSlab,4,12,,5,600\n"
    found = told(read("member,mark,size,members,each,length\n" + rows))
    assert [(each[0], each[4]) for each in found] == [("Pier", 24), ("Pier", 48), ("Pier", 6000), ("Slab", 5)]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (CLEAN.replace("members", "Times"), 'not known: column 5 "Times"'),
        ("mark,size,count,length (ft),\n1,#4,2,10,6\n", "not known: column 5"),
        (CLEAN.replace(",2,10", ",,10"), "row 2: members is empty, and is taken as 1"),
        (CLEAN + "Summary,,12\n", 'row 4: "Summary 12" is left out'),
    ],
)
def test_numbers_that_are_not_read_warn(read, text, message):
    assert message in read(text).warnings[0]


def test_a_column_of_types_tells_plain_rod(read):
    lines = read("mark,type,size,count,length\n1,R,8,2,900\n2,T,8,2,900\n").lines
    assert [each.bar.section for each in lines] == ["Plain rod Ø8", "Ribbed bar Ø8"]


@pytest.mark.parametrize("ditto", ['"', "-do-", "do"])
def test_a_ditto_under_a_type_is_that_type(read, ditto):
    rows = "".join(f"{n},{kind},8,2,900\n" for n, kind in enumerate(["R", ditto, ditto, "T", ditto, "R", ""]))
    lines = read("mark,type,size,count,length\n" + rows).lines
    assert [each.bar.plain for each in lines] == [True, True, True, False, False, True, False]


def test_a_ditto_under_members_is_the_number_above_for_a_new_member_too(read):
    found = read("member,mark,size,members,each,length\nPier,1,12,4,3,900\nCap,2,12,-do-,2,800\n")
    assert [each.count for each in found.lines] == [12, 8] and not found.warnings
