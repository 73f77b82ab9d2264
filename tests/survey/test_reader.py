import pytest

from trailbridge import InputError
from trailbridge.survey.reader import read_survey

CLEAN = "point,chainage,level\nP,-2.5,101.25\nA,0,100\nB,60,98.5\n"
POINTS = [("P", -2.5, 101.25), ("A", 0, 100), ("B", 60, 98.5)]
FORMS = {
    "clean": CLEAN,
    "tabs": CLEAN.replace(",", "\t"),
    "semicolons and decimal commas": CLEAN.replace(",", ";").replace(".", ","),
    "spaces": CLEAN.replace(",", " , "),
    "typeset minus": CLEAN.replace("-", "−"),
    "title and empty rows": "Tokre Ghat,,\n\n" + CLEAN.replace("\n", "\n,,\n"),
    "units in headings": CLEAN.replace("point,chainage,level", "Point,Chainage (m),LEVEL_m"),
    "other order": 'level,remarks,point,chainage\n98.5,"rock, bare",B,60\n100,,A,0\n101.25,,P,-2.5\n',
    "repeated row": CLEAN + "A,0,100\n",
}
FAULTS = {
    "feet": (CLEAN.replace("level", "level (ft)"), 'headings "chainage" and "level".*metres'),
    "two level columns": (CLEAN.replace("point", "level"), "row 1: keep one"),
    "word": (CLEAN + "C,70,high\n", 'row 5: level is "high". Give a number'),
    "nan": (CLEAN + "C,NaN,99\n", 'row 5: chainage is "NaN"'),
    "overflow": (CLEAN + "C,70,1e999\n", 'row 5: level is "1e999"'),
    "short row": (CLEAN + "C,70\n", 'row 5: level is ""'),
    "decimal comma among commas": (CLEAN + "C,70,99,5\n", "row 5: .*decimal point"),
    "two levels": (CLEAN + "C,60,95\n", "rows 4 and 5: chainage 60 has two levels, 98.5 and 95"),
    "long name": (CLEAN + "n" * 201 + ",70,99\n", "row 5: .*200 characters"),
    "headings alone": ("chainage,level\n", "at least 3 points"),
    "total": (CLEAN + "Total,57.5,299.75\n", 'row 5: "Total" .*Remove'),
    "average in remarks": ("chainage,level,remarks\n0,9,\n1,2,\n5,7,\n2,6,AVERAGE:\n", "row 5: .*Remove"),
}


def read(tmp_path, text):
    (tmp_path / "survey.csv").write_text(text, encoding="utf-8")
    return read_survey(tmp_path / "survey.csv")


@pytest.mark.parametrize("form", FORMS)
def test_the_same_survey_in_many_forms(tmp_path, form):
    stations = read(tmp_path, FORMS[form]).stations
    assert [(each.name, each.chainage_m, each.level_m) for each in stations] == POINTS


@pytest.mark.parametrize("fault", FAULTS)
def test_a_fault_is_named_with_its_file_and_row(tmp_path, fault):
    text, message = FAULTS[fault]
    with pytest.raises(InputError, match=rf"survey\.csv.*{message}"):
        read(tmp_path, text)


def test_a_point_may_be_named_after_a_total_station(tmp_path):
    assert read(tmp_path, CLEAN + "Total station,70,99\n").stations[-1].name == "Total station"


@pytest.mark.parametrize("peg", ["A", "Peg A"])
def test_a_peg_keeps_its_name_when_it_is_read_again_under_another(tmp_path, peg):
    profile = read(tmp_path, CLEAN.replace("A,", f"{peg},") + "7,0,100\n")
    assert profile.stations[1].name == peg


def test_too_many_points_are_refused(tmp_path):
    with pytest.raises(InputError, match="200,000 points at most"):
        read(tmp_path, "chainage,level\n" + "1,2\n" * 200_001)


def test_too_large_a_file_is_refused(tmp_path):
    with pytest.raises(InputError, match="20 MB at most"):
        read(tmp_path, CLEAN + " " * 20 * 2**20)
