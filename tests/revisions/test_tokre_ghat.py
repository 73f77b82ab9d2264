"""The whole example: issued as A, its right saddle lowered 0.1 m, built, and issued as B."""

import json
import os
import shutil
import subprocess
import sys
from types import SimpleNamespace

import ezdxf
import pypdfium2
import pytest
import shapely

import trailbridge
from trailbridge.compose.frame import standard_frame
from trailbridge.drafting.flatten import Line, flatten
from trailbridge.drafting.lint import lint
from trailbridge.drafting.marks import Text

# Those that print a level of the right bank, or its excavation.
CHANGED = ["INDEX", "GA", "SO", "42Dcon", "CH", "QTY"]
ELSEWHERE = """
import sys, time
real = time.time
time.time = lambda: real() + 4e8
import trailbridge
trailbridge.build(*sys.argv[1:])
"""


@pytest.fixture(scope="module")
def story(tmp_path_factory, example_in, read_set):
    home = tmp_path_factory.mktemp("issued")
    trailbridge.issue(example_in(home), "First issue", home / "out", date="2027-01-05")
    shutil.rmtree(home / "out")
    bridge = example_in(home, {"= 100.55": "= 100.45", "2026-12-21": "2027-02-01"})
    pending = read_set(trailbridge.build(bridge, home / "pending").pdf.parent)
    issued = trailbridge.issue(bridge, "Right saddle lowered", home / "out", date="2027-02-09")
    return SimpleNamespace(home=home, bridge=bridge, pending=pending, b=read_set(issued.pdf.parent))


def doc_of(found, number):
    return ezdxf.readfile(
        found.folder / next(e["dxf"] for e in found.data["sheets"] if e["number"] == number)
    )


def test_only_the_sheets_that_changed_take_the_new_letter(story):
    letters = {each["number"]: each["revision"] for each in story.b.data["sheets"]}
    assert [number for number, letter in letters.items() if letter == "B"] == CHANGED
    assert {letters[number] for number in ("08A", "09A", "10A", "61Dcon", "BBS")} == {"A"}


def test_each_title_block_has_its_own_revisions_date_and_reason(story):
    assert "2027-02-09" in story.b.words["GA"] and "Right saddle lowered" in story.b.words["GA"]
    assert "2027-01-05" in story.b.words["08A"] and "Right saddle lowered" not in story.b.words["08A"]


def test_the_index_carries_the_register(story):
    assert (
        "A 2027-01-05 First issue All B 2027-02-09 Right saddle lowered INDEX, GA, SO"
        in story.b.words["INDEX"]
    )


def test_a_build_that_differs_from_the_issue_says_so_on_each_changed_sheet(story):
    assert [n for n, words in story.pending.words.items() if "CHANGED, NOT ISSUED" in words] == CHANGED
    assert [each["number"] for each in story.pending.data["sheets"] if each.get("changed")] == CHANGED
    assert {each["revision"] for each in story.pending.data["sheets"]} == {"A"}
    assert "NOT ISSUED" not in "".join(story.b.pages)


@pytest.mark.parametrize("state", ["pending", "b"])
def test_changed_sheets_alone_have_clouds_and_all_are_clear(story, state):
    docs = {number: doc_of(getattr(story, state), number) for number in story.b.words}
    assert [number for number, doc in docs.items() if doc.query('*[layer=="REVISION"]')] == CHANGED
    assert [fault for number in CHANGED for fault in lint(docs[number], standard_frame().area)] == []


@pytest.mark.parametrize(
    ("words", "clouded"),
    [
        ("100.45 saddle", True),
        ("Freeboard 5.07", True),
        ("100.80 saddle", False),
        ("87.36 water level", False),
    ],
)
def test_clouds_go_round_what_changed(story, words, clouded):
    items = [item for group in flatten(doc_of(story.b, "GA")) for item in group.items]
    marks = [each for each in items if each.layer == "REVISION"]
    arcs = shapely.MultiLineString([each.points for each in marks if isinstance(each, Line)])
    # Closed again where they break for a word.
    within = shapely.union_all([shapely.Polygon(each.exterior) for each in arcs.buffer(3).geoms])
    text = next(each for each in items if isinstance(each, Text) and each.string == words)
    assert within.contains(shapely.Point(text.bounds.centre)) == clouded
    assert {each.string for each in marks if isinstance(each, Text)} == {"B"}


def test_the_notice_has_the_summary_and_then_each_changed_sheet_old_and_new(story):
    notice = pypdfium2.PdfDocument((story.b.folder / "change-notice.pdf").read_bytes())
    summary, *overlays = (" ".join(page.get_textpage().get_text_range().split()) for page in notice)
    assert "right.saddle_level 100.55 100.45" in summary and "Hoisting level (m) 97.35 97.30" in summary
    assert all(f"{number}: " in words for number, words in zip(CHANGED, overlays, strict=True))
    assert "100.55" in overlays[1] and "100.45 saddle" in overlays[1]
    picture = notice[2].render().to_numpy()
    assert (picture[..., 0] == picture[..., 2]).all(), "it must need no colour"


def test_the_record_is_small_and_in_short_lines(story):
    text = story.bridge.with_suffix(".revisions.json").read_text(encoding="utf-8")
    assert len(text) < 250_000 and max(map(len, text.splitlines())) < 300
    assert [each["date"] for each in json.loads(text)["revisions"]] == ["2027-01-05", "2027-02-09"]


def test_the_same_bytes_in_any_folder_hash_seed_locale_zone_or_year(story, tmp_path, snapshot):
    def named(folder):
        return {path.relative_to(folder): content for path, content in snapshot(folder).items()}

    places = {
        "a b": {"PYTHONHASHSEED": "1", "TZ": "Asia/Kathmandu", "LC_ALL": "C", "PYTHONUTF8": "0"},
        "c": {"PYTHONHASHSEED": "77", "TZ": "America/La_Paz", "LC_ALL": "de_DE.UTF-8"},
    }
    runs = []
    for name, settings in places.items():
        shutil.copytree(story.home, tmp_path / name, ignore=shutil.ignore_patterns("out", "pending"))
        command = [sys.executable, "-c", ELSEWHERE, story.bridge.name, "sets"]
        runs.append(subprocess.Popen(command, cwd=tmp_path / name, env=os.environ | settings))
    assert [run.wait() for run in runs] == [0, 0]
    issued = named(story.b.folder)
    for again in (named(tmp_path / name / "sets/tokre-ghat") for name in places):
        assert [name for name in {*issued, *again} if issued.get(name) != again.get(name)] == []
