import csv
import math
import re
from pathlib import Path

import agreement
import ezdxf
import openpyxl
import pytest

import trailbridge
from trailbridge.compose.frame import standard_frame
from trailbridge.drafting.lint import lint
from trailbridge.publish.workbook import Live

EXAMPLE = Path(__file__).parents[2] / "examples" / "bars.csv"
NAMES = ["=1+1", "+977", "-Pier", "@home", "{{ 7*7 }} %%c", "A wing wall with a long name " * 3]
# In hundreds of millimetres, or in feet.
LEGS = {
    "00": "A54",
    "11": "A10 B3",
    "12": "A12 B8 R3",
    "13": "A9 B2 C6",
    "21": "A3 B20 C3",
    "25": "A12 B11 C3 D2 E20",
    "26": "A6 B12 C9 D3",
    "31": "A2 B4 C9 D3",
    "33": "A9 B2 C3",
    "41": "A2 B4 C9 D4 E2",
    "44": "A2 B4 C9 D4 E2",
    "46": "A6 B11 C14 D3 E6",
    "51": "A3 B5 C2",
    "63": "A3 B5 C2",
    "67": "A40 R30",
    "75": "A6 B4",
    "77": "A5 B2",
    "99": "",
}


@pytest.fixture(scope="module")
def shapes(tmp_path_factory):
    """The folder of a schedule with every shape, in millimetres and in feet and inches."""
    path = tmp_path_factory.mktemp("shapes") / "shapes.csv"
    with path.open("w", newline="", encoding="utf-8") as file:
        writer = csv.DictWriter(file, ["member", "mark", "size", "shape", "each", *"ABCDER", "points"])
        writer.writeheader()
        for size, written in (("12", "{}05"), ("#4", "{}'-10¾\"")):
            for n, (shape, legs) in enumerate(LEGS.items()):
                row = {
                    "member": NAMES[n % 6],
                    "mark": f"{size}-{shape}",
                    "size": size,
                    "shape": shape,
                    "each": n + 1,
                }
                row |= {leg[0]: written.format(leg[1:]) for leg in legs.split()}
                points = "0 0; 600 0; 2400 1200; 3000 1200; 3000 900"
                writer.writerow(row | {"77": {"C": 6.5}, "99": {"points": points}}.get(shape, {}))
    return trailbridge.schedule(path, path.parent / "out").pdf.parent


def test_every_sheet_passes_the_lint_and_the_audit(shapes):
    index, _ = agreement.words_by_sheet(shapes, "schedule.json")
    docs = [ezdxf.readfile(shapes / each["dxf"]) for each in index["sheets"]]
    assert [each for doc in docs for each in lint(doc, standard_frame().area)] == []
    assert [each for doc in docs for audit in [doc.audit()] for each in audit.errors + audit.fixes] == []


def test_each_sketch_gives_each_of_its_legs(shapes):
    words = agreement.words_by_sheet(shapes, "schedule.json")[1]["BBS"]
    for shape, legs in LEGS.items():
        for size, written in (("12", "{}05"), ("#4", "{}'-10¾\"")):
            row = words.partition(f" {size}-{shape} ")[2].partition(f" {size}-")[0]
            assert row and all(f"{leg[0]} = {written.format(leg[1:])}" in row for leg in legs.split())
    assert "600, bend 34° left 2163, bend 34° right 600, bend 90° right 300 to the end" in words


def test_the_sheet_the_workbook_and_the_csv_have_one_total(shapes):
    index, words = agreement.words_by_sheet(shapes, "schedule.json")
    lines = agreement.rows(shapes / "bars.csv")
    weighed = (
        int(e["count"]) * int(e["length_mm"]) * 7.85e-6 * math.pi * float(e["diameter_mm"]) ** 2 / 4
        for e in lines
    )
    assert index["mass_kg"] == pytest.approx(sum(weighed), rel=0.001)
    totals = (
        sum(float(each["mass_kg"]) for each in lines),
        agreement.table(shapes / "schedules.xlsx", "Bar totals")[-1]["Mass kg"],
        float(re.search(r"All \d+ [\d.]+ ([\d.]+)", words["BBS"])[1]),
    )
    assert totals == pytest.approx([index["mass_kg"]] * 3, abs=0.02)


def test_the_workbooks_cut_lengths_recalculate_to_those_of_the_csv(shapes):
    sheet = openpyxl.load_workbook(shapes / "schedules.xlsx")["Bars"]
    names = {"PI": lambda: math.pi, "SQRT": math.sqrt, "ROUND": round, "ROUNDUP": lambda x, _: math.ceil(x)}
    for row, line in zip(sheet.iter_rows(min_row=4), agreement.rows(shapes / "bars.csv"), strict=False):
        text = str(row[15].value).lstrip("=").replace("^", "**")
        assert eval(text, names | {cell.coordinate: cell.value for cell in row}) == int(line["length_mm"])
        assert (row[15].data_type == "f") == (line["shape"] != "99")


def test_names_stay_text_everywhere(shapes):
    cells = [row[0] for row in openpyxl.load_workbook(shapes / "schedules.xlsx")["Bars"].iter_rows(4, 8)]
    assert [(each.value, each.data_type) for each in cells] == [(name, "s") for name in NAMES[:5]]
    assert [each["member"] for each in agreement.rows(shapes / "bars.csv")[:4]] == [
        f"'{name}" for name in NAMES[:4]
    ]
    assert all(name in agreement.words_by_sheet(shapes, "schedule.json")[1]["BBS"] for name in NAMES[:5])


def test_a_bar_longer_than_stock_is_flagged_with_its_laps(cli, tmp_path):
    run = cli(
        "schedule", EXAMPLE, "-o", tmp_path, "--stock", "30 ft", "--lap-diameters", 40, "--name", "Pier 3"
    )
    index, words = agreement.words_by_sheet(tmp_path / "bars", "schedule.json")
    # 40 × 1.41 in is 4'-9", so two 30 ft lengths make 55'-3" and three make 80'-6".
    assert run.exit_code == 0 and "#11 [05], 65'-6\", is longer than the 30'-0\" stock" in run.stderr
    assert "2 laps of 4'-9\"" in run.stderr and "2 laps of 4'-9\"" in words["CUT"]
    assert "TOO LONG 2 laps" in words["BBS"] and "Pier 3" in words["BBS"]
    assert [each["too_long"][0]["count"] for each in index["cutting"] if each["too_long"]] == [12, 65]


def test_a_faulty_list_exits_2_and_writes_nothing(cli, tmp_path):
    (tmp_path / "b.csv").write_text("mark,size,shape,count,A\n1,12,17,2,900\n2,12,11,2,900\n")
    run = cli("schedule", tmp_path / "b.csv", "-o", tmp_path / "out")
    assert (run.exit_code, (tmp_path / "out").exists()) == (2, False)
    assert "row 2: shape" in run.stderr and "row 3: B missing" in run.stderr


def test_a_list_is_never_written_over(cli, tmp_path):
    (tmp_path / "bars").mkdir()
    (source := tmp_path / "bars/bars.csv").write_bytes(EXAMPLE.read_bytes())
    assert (
        cli("schedule", source, "-o", tmp_path).exit_code == 2 and source.read_bytes() == EXAMPLE.read_bytes()
    )


def test_a_formula_has_the_brackets_that_its_value_had():
    a, b, c = (Live(name, value) for name, value in (("a", 7), ("b", 3), ("c", 2)))
    for each in (a - (b - c), a - b - c, (a + b) * c, a / (b * c), a / b * c, a * (b - c), a / (b + c)):
        assert eval(each.text, {"a": 7, "b": 3, "c": 2}) == pytest.approx(each.value)


def test_the_same_list_gives_the_same_bytes(shapes, tmp_path, snapshot):
    again = trailbridge.schedule(shapes.parents[1] / "shapes.csv", tmp_path).pdf.parent
    assert sorted(snapshot(again).values()) == sorted(snapshot(shapes).values())
