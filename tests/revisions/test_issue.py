import datetime
import errno
import json
import multiprocessing
import random
import shutil
import sys
import time
from pathlib import Path

import ezdxf
import pytest

import trailbridge
from trailbridge import InputError
from trailbridge.publish import folder
from trailbridge.revisions import record

LOWER = {"= 100.55": "= 100.45"}
HEAVIER = {'"gravelly-soil"': '"gravelly-soil"\nanchor = "3S"'}
FORMAT_1 = Path(__file__).parent / "format-1"
forks = pytest.mark.skipif(sys.platform == "win32", reason="needs fork and SIGKILL")


@pytest.fixture
def issue(bridge_file, tmp_path):
    def run(edits=None):
        return trailbridge.issue(bridge_file(edits), "Why", tmp_path / "out", date="2027-01-05")

    return run


@pytest.fixture
def issued(issue, only_sheets, tmp_path):
    """The record, once revision A of the index alone is issued."""
    only_sheets()
    issue()
    return tmp_path / "tokre-ghat.revisions.json"


def letters(result):
    return {each["number"]: each["revision"] for each in result.data["sheets"]}


def clouded(result):
    docs = {each["number"]: ezdxf.readfile(result.pdf.parent / each["dxf"]) for each in result.data["sheets"]}
    found = {n: {each.dxf.text for each in doc.query('TEXT[layer=="REVISION"]')} for n, doc in docs.items()}
    return {number: flags for number, flags in found.items() if flags}


def test_the_first_issue_is_a_of_today_with_no_notice_and_no_clouds(cli, bridge_file, only_sheets, tmp_path):
    only_sheets()
    today = datetime.date.today().isoformat()
    run = cli("issue", bridge_file(), "-m", "For tender", "-o", tmp_path)
    (first,) = record.read(tmp_path / "tokre-ghat.revisions.json").issues
    assert run.exit_code == 0 and "Issued revision A" in run.stdout
    assert (first.revision, first.description) == ("A", "For tender") and first.date >= today
    assert first.inputs["right.saddle_level"] == 100.55 and first.results["span_m"] == 70
    assert not (tmp_path / "tokre-ghat/change-notice.pdf").exists()


@pytest.mark.parametrize(
    "edit", [{}, {"2026-12-21": "2027-06-30"}, {"[left]": "# Rock.\n[left]"}, {"100.80": "100.8"}]
)
def test_with_nothing_but_a_date_or_a_comment_changed_nothing_is_recorded(issued, issue, edit):
    before, result = issued.read_bytes(), issue(edit)
    assert result.issued is None and letters(result) == {"INDEX": "A"} and issued.read_bytes() == before


def test_a_new_page_number_is_no_revision(issue, only_sheets, monkeypatch):
    only_sheets("09A")
    issue()
    monkeypatch.undo()
    only_sheets("08A", "09A")
    result = issue()
    assert letters(result) == {"INDEX": "B", "08A": "B", "09A": "A"} and result.data["sheets"][2]["page"] == 3


def test_a_signature_is_a_revision_of_every_sheet(issue, only_sheets):
    only_sheets("09A")
    issue()
    assert letters(issue({"# designed_by,": 'checked_by = "DE" #'})) == {"INDEX": "B", "09A": "B"}


def test_clouds_last_until_the_sheets_next_revision(issue, only_sheets):
    only_sheets("CH")
    issue()
    assert clouded(issue(LOWER)) == {"INDEX": {"B"}, "CH": {"B"}}
    renamed = issue(LOWER | {"Nawalparasi": "Nawalpur"})
    assert letters(renamed)["CH"] == "B" and clouded(renamed) == {"INDEX": {"C"}, "CH": {"B"}}
    assert clouded(issue({"Nawalparasi": "Nawalpur"})) == {"INDEX": {"D"}, "CH": {"D"}}


def test_a_failing_design_cannot_be_issued(issued, cli, bridge_file, snapshot, tmp_path):
    bridge = bridge_file({"= 92.05": "= 93.0"})
    before = snapshot(tmp_path)
    run = cli("issue", bridge, "-m", "Flood", "-o", tmp_path / "out")
    assert run.exit_code == 1 and "Nothing was issued" in run.stderr and snapshot(tmp_path) == before


@pytest.mark.parametrize(
    ("words", "date"), [(" ", "2027-01-05"), ("Why", "5/1/27"), ("Why", "2027-13-01"), ("Why", "2027-02-30")]
)
def test_an_issue_needs_a_reason_and_a_date(cli, bridge_file, words, date, tmp_path):
    run = cli("issue", bridge_file(), "-m", words, "--date", date, "-o", tmp_path)
    assert run.exit_code == 2 and ("date" if words.strip() else "description") in run.stderr
    assert not list(tmp_path.glob("*.json"))


def test_diff_lists_inputs_results_sheets_and_steel(issue, only_sheets, cli, bridge_file):
    only_sheets("42Dcon", "43Dcon", "09A")
    issue()
    bridge = bridge_file(HEAVIER)
    found = json.loads(cli("diff", bridge, "--json").stdout)
    assert found["inputs"] == [{"key": "right.anchor", "old": None, "new": "3S"}]
    assert {"key": "right.anchor", "old": "2S", "new": "3S"} in found["results"]
    changes = {each["number"]: each["change"] for each in found["sheets"]}
    assert changes == {"INDEX": "changed", "43Dcon": "added", "42Dcon": "withdrawn"}
    steel = {(each["change"], each["part"]): each for each in found["steel"]}
    # 14 bars Ø16 of 3.3 m, at 1.578 kg/m.
    assert (steel["remove", 21]["count"], steel["remove", 21]["mass_kg"]) == (
        14,
        pytest.approx(72.9, abs=0.1),
    )
    net_kg = sum(each["mass_kg"] * (1 if each["change"] == "add" else -1) for each in found["steel"])
    total = next(each for each in found["results"] if each["key"] == "steel_kg.R")
    assert net_kg == pytest.approx(total["new"] - total["old"], abs=0.01)
    table = " ".join(cli("diff", bridge).stdout.split())
    assert "Right, anchor 2S 3S" in table and "Steel no longer needed" in table
    assert [path.name for path in issue(HEAVIER).pdf.parent.glob("dxf/*Dcon*")] == ["02-43Dcon-right.dxf"]


def test_diff_sees_a_survey_that_was_edited(issued, tmp_path):
    survey = tmp_path / "tokre-ghat-survey.csv"
    survey.write_text(survey.read_text().replace("91.05", "91.15"))
    (changed,) = trailbridge.diff(tmp_path / "tokre-ghat.toml").data["inputs"]
    assert changed["key"].startswith("site.survey")


def test_diff_says_when_nothing_differs_and_when_nothing_was_issued(issued, cli, bridge_file):
    assert cli("diff", bridge_file()).stdout == "Nothing differs from revision A.\n"
    issued.unlink()
    run = cli("diff", bridge_file())
    assert run.exit_code == 2 and "has not been issued" in run.stderr


DAMAGE = {
    "empty": (lambda text: "", "damaged"),
    "cut short": (lambda text: text[: len(text) // 2], "damaged"),
    "not a record": (lambda text: "[]", "damaged"),
    "in conflict": (lambda text: f"<<<<<<< HEAD\n{text}", "damaged"),
    "a letter changed": (lambda text: text.replace('"revision": "A"', '"revision": "C"', 1), "A, B, C"),
    "a tracing spoilt": (lambda text: text[:-400] + text[-400:].swapcase(), "damaged"),
    "later": (lambda text: text.replace('"format": 1', '"format": 2', 1), "format 2, from a later"),
}


def test_a_damaged_or_later_record_is_refused_and_left_alone(issued, cli, bridge_file, snapshot, tmp_path):
    whole, bridge = issued.read_text(encoding="utf-8"), bridge_file(LOWER)
    for damage, words in DAMAGE.values():
        issued.write_text(damage(whole), encoding="utf-8")
        before = snapshot(tmp_path)
        for command in (["issue", "-m", "Why", "-o", tmp_path], ["build", "-o", tmp_path], ["diff"]):
            run = cli(*command, bridge)
            assert run.exit_code == 2 and issued.name in run.stderr and words in run.stderr
        assert snapshot(tmp_path) == before


def test_a_record_as_git_on_windows_saves_it_reads_the_same(issued):
    before = record.read(issued)
    issued.write_bytes(b"\xef\xbb\xbf" + issued.read_bytes().replace(b"\n", b"\r\n"))
    assert (record.read(issued).issues, record.read(issued).tracings) == (before.issues, before.tracings)


@pytest.mark.parametrize(
    ("owner", "name", "number"),
    [(folder, "seal", errno.ENOSPC), (Path, "replace", errno.ENOSPC), (folder, "_swap", errno.EACCES)],
    ids=["disk full for the set", "disk full for the record", "a file held open"],
)
def test_an_issue_that_cannot_be_written_leaves_set_and_record(
    issued, bridge_file, snapshot, tmp_path, monkeypatch, owner, name, number
):
    def fail(*_):
        raise OSError(number, "Refused")

    bridge = bridge_file(LOWER)
    before = snapshot(tmp_path)
    monkeypatch.setattr(owner, name, fail)
    with pytest.raises(InputError, match="Refused"):
        trailbridge.issue(bridge, "Why", tmp_path / "out")
    assert snapshot(tmp_path) == before


def _issuing(home, why="Why"):
    def run():
        try:
            trailbridge.issue(home / "tokre-ghat.toml", why, home / "out", date="2027-02-09")
        except InputError:
            sys.exit(2)

    child = multiprocessing.get_context("fork").Process(target=run)
    child.start()
    return child


@forks
def test_an_issue_killed_at_any_moment_leaves_a_whole_set_and_record(
    issued, bridge_file, snapshot, tmp_path, tmp_path_factory
):
    def state(home):
        files = {path.relative_to(home): data for path, data in snapshot(home / "out/tokre-ghat").items()}
        return files, (home / issued.name).read_bytes()

    def started():
        home = shutil.copytree(tmp_path, tmp_path_factory.mktemp("killed") / "home")
        child = _issuing(home)
        # Until then nothing is written, so a kill would prove nothing.
        while child.is_alive() and not list(home.glob("out/.*.building")):
            time.sleep(0.002)
        return home, child, time.monotonic()

    bridge_file(LOWER)
    home, child, start = started()
    child.join()
    writing_s, (set_a, record_a), (set_b, record_b) = time.monotonic() - start, state(tmp_path), state(home)
    assert set_a != set_b and record_a != record_b
    chance = random.Random(6)
    for _ in range(8):
        home, child, _ = started()
        time.sleep(writing_s * chance.random() ** 0.4)
        child.kill()
        child.join()
        assert state(home) in [(set_a, record_a), (set_a, record_b), (set_b, record_b)]
    _issuing(home).join()
    assert state(home) == (set_b, record_b)
    assert {path.name for path in (home / "out").iterdir()} == {"tokre-ghat", ".cache"}


@forks
def test_two_issues_at_once_record_one_revision_and_its_set(issued, bridge_file, tmp_path, read_set):
    bridge_file(LOWER)
    children = [_issuing(tmp_path, why) for why in ("By one hand", "By another")]
    for child in children:
        child.join()
    _, second = record.read(issued).issues
    assert second.description in read_set(tmp_path / "out/tokre-ghat").words["INDEX"]
    assert {child.exitcode for child in children} in ({0}, {0, 2})


def test_a_bridge_file_and_record_of_format_1_open_whole(tmp_path, only_sheets, read_set):
    only_sheets("GA")
    home = shutil.copytree(FORMAT_1, tmp_path / "home")
    stored = json.loads((home / "bridge.revisions.json").read_text(encoding="utf-8"))
    found = trailbridge.diff(home / "bridge.toml").data
    assert (found["revision"], found["inputs"]) == ("B", [])
    result = trailbridge.issue(home / "bridge.toml", "Later", tmp_path, date="2030-01-01")
    assert (
        "A 2027-01-05 First issue All B 2027-02-09 Towers measured INDEX, GA, CH C"
        in read_set(result.pdf.parent).words["INDEX"]
    )
    assert [each.model_dump() for each in record.read(home / "bridge.revisions.json").issues[:2]] == stored[
        "revisions"
    ]
