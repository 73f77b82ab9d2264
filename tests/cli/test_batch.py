"""Folders, registers, the summary, and Ctrl+C."""

import json
import os
import shutil
import signal
import subprocess
import sys
import time
from contextlib import suppress
from functools import partial
from pathlib import Path

import agreement
import openpyxl
import pytest
from pytest import approx

from trailbridge import InputError, register
from trailbridge.core.filenames import stem_of
from trailbridge.publish import folder

EXAMPLES = Path(__file__).parents[2] / "examples"
HEAD = "bridge.name,standard,bridge.span,rods.left_deg,rods.right_deg\n"


def rows(tmp_path, text):
    (path := tmp_path / "register.csv").write_text(text, encoding="utf-8")
    return register.read(path)


def test_cells_take_the_types_of_their_keys(tmp_path):
    head = "Bridge name;bridge.number;BRIDGE.SPAN (ft);bridge.walkway_cm;left.saddle_level;"
    head += "cables.new;bridge.bays;rods.slope_deg.R2"
    found, _ = rows(
        tmp_path, f"District list\n\n{head}\n1984;012;80;70;1250,4;yes;[6, 7];-2,5\nB;;-;ditto;1.250;;;\n"
    )
    bridge = {"name": "1984", "number": "012", "span": "80 ft", "walkway_cm": 70, "bays": [6, 7]}
    others = {"left": {"saddle_level": 1250.4}, "cables": {"new": True}, "rods": {"slope_deg": {"r2": -2.5}}}
    assert found[0].data == {"format": 1, "standard": "sstb", "bridge": bridge, **others}
    assert (found[1].data["bridge"], found[1].data["left"]) == (
        {"name": "B", "walkway_cm": 70},
        {"saddle_level": 1250},
    )


def test_no_unit_of_a_heading_is_dropped(tmp_path):
    head = "bridge.name,bridge.bays (ft),loads.total (psf),bridge.sag (yards),rods.left_deg (°),"
    head += "loads.dead_kg_per_m (kg/m),bridge.walkway_cm"
    found, warnings = rows(tmp_path, f'{head}\nA,"[20, 20.5]",70,3,45,35,70 cm\nTotal,,70,3\n')
    assert [(e.data["bridge"], e.data["loads"], e.data["rods"]) for e in found] == [
        (
            {"name": "A", "bays": ["20 ft", "20.5 ft"], "sag": "3 yards", "walkway_cm": 70},
            {"total": "70 psf", "dead_kg_per_m": 35},
            {"left_deg": 45},
        )
    ]
    assert "is no bridge" in warnings[0]


def test_a_workbook_reads_as_its_csv_does(tmp_path):
    book = openpyxl.Workbook()
    for line in (EXAMPLES / "register.csv").read_text(encoding="utf-8").splitlines():
        book.active.append([float(each) if each[:1].isdigit() else each or None for each in line.split(",")])
    book.save(tmp_path / "register.xlsx")
    own, plain = (register.read(each)[0] for each in (tmp_path / "register.xlsx", EXAMPLES / "register.csv"))
    assert [each.data for each in own] == [each.data for each in plain] and len(own) == 3


def test_what_is_not_read_is_told(tmp_path):
    found, warnings = rows(tmp_path, "S.N.,bridge.name,bridge.span\n1,A,40\n2,B,40,5\n,Total\n")
    assert [bool(each.fault) for each in found] == [False, True]
    assert '"S.N." is not a key' in warnings[0] and 'row 4: "Total" is no bridge' in warnings[1]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("bridge.name,bridge.spam\nA,4\n", "Did you mean bridge.span"),
        ("bridge.name,walkway_cm\nA,70\n", "Did you mean bridge.walkway_cm"),
        ("bridge.name,bridge.span,Bridge span\nA,4,5\n", "two columns are headed bridge.span"),
        ("bridge.name,bridge.span\nA,4\nbridge.name,bridge.sag\nB,2\n", "row 3: these headings differ"),
        ("chainage,level\n0,100\n", "it lists no bridge"),
    ],
)
def test_a_register_that_could_be_misread_is_refused(tmp_path, text, words):
    with pytest.raises(InputError, match=words):
        rows(tmp_path, text)


@pytest.mark.parametrize(
    ("name", "stem"),
    [
        ("Tokre Ghat (upper)", "tokre-ghat-upper"),
        ("../../x", "x"),
        ("NUL", "nul-bridge"),
        ("टोक्रे घाट", "टोक्रे-घाट"),
    ],
)
def test_a_name_makes_a_safe_folder(name, stem):
    assert stem_of(name) == stem


def test_two_rows_with_one_name_are_refused_before_any_work(cli, tmp_path):
    rows(tmp_path, HEAD + "Mill ford,rod-suspension,12,45,45\nMill Ford!,rod-suspension,14,45,45\n")
    run = cli("build", tmp_path / "register.csv", "-o", tmp_path / "out")
    assert run.exit_code == 2 and "row 2 and " in run.stderr and not (tmp_path / "out").exists()


def test_an_empty_folder_and_a_watched_register_are_refused(cli, tmp_path):
    assert "holds no bridge file" in cli("build", tmp_path, "-o", tmp_path / "out").stderr
    assert "not a register" in cli("build", EXAMPLES / "register.csv", "--watch").stderr


@pytest.fixture(scope="module")
def district(tmp_path_factory, cli):
    """A folder with a rod bridge, and a register: two that pass, one that fails and one mistyped."""
    home = tmp_path_factory.mktemp("district")
    (home / "files").mkdir()
    shutil.copy(EXAMPLES / "rod-canyon.toml", home / "files")
    listed = [
        "=One,taplejung,30,90",
        "Flooded,taplejung,30,99",
        "Two,taplejung,20,90",
        "Slip,taplejung,3o,90",
    ]
    (home / "list.csv").write_text(
        "\n".join(["bridge.name,standard,bridge.span,site.high_flood_level", *listed])
    )
    return home / "out", lambda: cli(
        "build", home / "files", home / "list.csv", "-o", home / "out", "--jobs", 2
    )


def test_the_summary_has_each_bridge_and_the_exit_status_is_the_worst(district):
    out, build = district
    run = build()
    found = agreement.table(out / "summary.xlsx", "Bridges")[:5]
    assert run.exit_code == 2 and "list.csv, row 5: bridge.span" in run.stderr
    assert [(e["Bridge"], e["Status"]) for e in found] == [
        ("Canyon bridge", "Built"),
        ("=One", "Built"),
        ("Flooded", "Fails"),
        ("Two", "Built"),
        ("Slip", "Bad input"),
    ]
    assert found[2]["Why"].startswith("Freeboard") and found[4]["Why"].startswith('bridge.span = "3o"')
    assert (found[1]["Span m"], found[1]["Left anchor"]) == (30, "Gravity anchor") and "[left]" in found[1][
        "Warnings"
    ]


def test_the_order_is_the_sum_of_the_packs_and_estimates(district):
    out, build = district
    build()
    order = {each["Item"]: each["Amount"] for each in agreement.table(out / "summary.xlsx", "Order")}
    sets = [out / each for each in ("one", "two")]
    bags = sum(agreement.table(each / "estimate.xlsx", "Materials")[1]["Total"] for each in sets)
    cables = [e for each in sets for e in json.loads((each / "design.json").read_text("utf-8"))["cables"]]
    plans = [
        e
        for each in sets
        for e in json.loads((each / "fabrication/fabrication.json").read_text("utf-8"))["cutting"]
    ]
    assert order["Cement, in bags of 50 kg"] == bags
    assert sum(m for item, m in order.items() if str(item).startswith("Cable")) == approx(
        sum(e["count"] * e["cutting_length_m"] for e in cables)
    )
    assert order["Flat 40×6, 6 m long"] == sum(e["bars"] for e in plans if e["section"] == "Flat 40×6")


def test_a_summary_that_was_edited_is_kept(district):
    out, build = district
    build()
    first = (out / "summary.xlsx").read_bytes()
    assert build().stdout.count("up to date") == 3 and not (out / "summary.edited.xlsx").exists()
    openpyxl.load_workbook(out / "summary.xlsx").save(out / "summary.xlsx")
    assert "kept as summary.edited.xlsx" in build().stderr and (out / "summary.xlsx").read_bytes() == first


def _alive(group):
    """Less those that have ended, and wait to be reaped."""
    found = []
    for path in Path("/proc").glob("[0-9]*/stat"):
        with suppress(OSError):
            state, _, own = path.read_text().rpartition(") ")[2].split()[:3]
            found += [path] * (int(own) == group and state != "Z")
    return found


@pytest.mark.skipif(sys.platform != "linux", reason="it reads /proc")
def test_ctrl_c_leaves_whole_sets_and_no_process_and_the_next_run_does_the_rest(tmp_path):
    rows(tmp_path, HEAD + "".join(f"B{n},rod-suspension,{10 + n / 2},45,45\n" for n in range(5)))
    command = [sys.executable, "-m", "trailbridge", "build", "register.csv", "--jobs", "2"]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True, "cwd": tmp_path}
    heed = partial(signal.signal, signal.SIGINT, signal.SIG_DFL)
    with subprocess.Popen(command, start_new_session=True, preexec_fn=heed, **pipes) as process:
        process.stdout.readline()
        os.killpg(process.pid, signal.SIGINT)
        _, told = process.communicate(timeout=30)
    assert process.returncode == 130 and "Stopped after" in told and "Traceback" not in told
    for _ in range(100):
        time.sleep(0.05 * bool(_alive(process.pid)))
    done = [each for each in (tmp_path / "out").iterdir() if each.name != ".cache"]
    assert not _alive(process.pid) and 1 <= len(done) < 5 and all(map(folder.seal_of, done))
    # The terminal gets a bar, so the sets that were not written again are told by their files.
    before, (reader, writer) = [(each / "design.json").stat().st_ino for each in done], os.openpty()
    again = subprocess.run(command, **pipes | {"stderr": writer}, check=True)
    assert "5 of 5 bridges" in again.stdout and b"5/5" in os.read(reader, 100_000)
    assert any(a == (each / "design.json").stat().st_ino for a, each in zip(before, done, strict=True))


def test_a_whole_process_that_builds_a_sound_bridge_leaves_standard_error_empty(tmp_path):
    command = [sys.executable, "-m", "trailbridge", "build", EXAMPLES / "rod-canyon.toml", "--jobs", "2"]
    run = subprocess.run(command, capture_output=True, text=True, cwd=tmp_path, check=True)
    assert (run.stderr, "sheets in" in run.stdout) == ("", True)
