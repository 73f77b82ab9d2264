import errno
import itertools
import json
import multiprocessing
import os
import signal
import sys
import time
from pathlib import Path

import pytest

from trailbridge import InputError
from trailbridge.publish import folder
from trailbridge.publish.folder import replacing

forks = pytest.mark.skipif(sys.platform == "win32", reason="needs fork and SIGKILL")


def write(target, *sheets, then=None):
    messages = []
    with replacing(target, messages) as new:
        (new / "dxf").mkdir()
        for name in ("set.pdf", *sheets):
            (new / name).write_text(str(sheets))
        index = {"pdf": "set.pdf", "sheets": [{"dxf": name} for name in sheets]}
        (new / "design.json").write_text(json.dumps(index))
        if then:
            raise then
    return messages


@pytest.fixture
def earlier(tmp_path):
    write(tmp_path / "set", "dxf/GA.dxf", "dxf/42Dcon.dxf")
    return tmp_path / "set"


def test_sheets_that_a_new_set_lacks_are_removed(earlier):
    write(earlier, "dxf/GA.dxf", "dxf/43Dcon.dxf")
    assert sorted(path.name for path in (earlier / "dxf").iterdir()) == ["43Dcon.dxf", "GA.dxf"]
    assert "43Dcon" in (earlier / "dxf/GA.dxf").read_text()
    assert list(earlier.parent.iterdir()) == [earlier]


@pytest.mark.parametrize("name", ["notes.txt", ".hidden", "dxf/mine.dxf", "photos/left/bank.jpg"])
def test_users_own_files_are_kept(earlier, name):
    (earlier / name).parent.mkdir(parents=True, exist_ok=True)
    (earlier / name).write_text("mine")
    write(earlier, "dxf/GA.dxf")
    assert (earlier / name).read_text() == "mine"


@pytest.mark.parametrize("manifest", ["", "[]", '{"pdf": 1, "sheets": []}'])
def test_nothing_is_removed_on_the_word_of_a_damaged_manifest(earlier, manifest):
    (earlier / folder.MANIFEST).write_text(manifest)
    write(earlier, "dxf/GA.dxf")
    assert (earlier / "dxf/42Dcon.dxf").exists()


@pytest.mark.parametrize(
    ("fault", "raised"),
    [(OSError(errno.ENOSPC, "Disk full"), InputError), (KeyboardInterrupt, KeyboardInterrupt)],
)
def test_a_failure_in_mid_write_leaves_the_earlier_set_and_no_litter(earlier, snapshot, fault, raised):
    before = snapshot(earlier.parent)
    with pytest.raises(raised):
        write(earlier, "dxf/GA.dxf", then=fault)
    assert snapshot(earlier.parent) == before


@pytest.mark.parametrize("locked", ["set", "new"])
def test_a_folder_that_cannot_be_moved_leaves_the_earlier_set(earlier, snapshot, monkeypatch, locked):
    def rename(path, to, rename=Path.rename):
        if path.name == locked:
            raise PermissionError(errno.EACCES, "In use")
        return rename(path, to)

    before = snapshot(earlier.parent)
    monkeypatch.setattr(Path, "rename", rename)
    monkeypatch.setattr(folder, "_exchanged", lambda *_: False)
    with pytest.raises(InputError, match=r"In use.*Close any program"):
        write(earlier, "dxf/GA.dxf")
    assert snapshot(earlier.parent) == before


def test_a_file_in_the_folders_place_is_left_alone(tmp_path):
    (tmp_path / "set").write_text("mine")
    with pytest.raises(InputError, match="is a file"):
        write(tmp_path / "set")
    assert (tmp_path / "set").read_text() == "mine"


@pytest.mark.parametrize("sheet", ["GA", "42Dcon"], ids=["still in the set", "withdrawn"])
def test_an_edited_sheet_is_kept_under_another_name_with_a_message(earlier, sheet):
    (earlier / f"dxf/{sheet}.dxf").write_text("edited")
    (message,) = write(earlier, "dxf/GA.dxf")
    assert f"dxf/{sheet}.dxf" in message and f"{sheet}.edited.dxf" in message
    assert (earlier / f"dxf/{sheet}.edited.dxf").read_text() == "edited"
    assert sorted(path.name for path in (earlier / "dxf").iterdir()) == sorted(
        ["GA.dxf", f"{sheet}.edited.dxf"]
    )
    assert write(earlier, "dxf/GA.dxf") == []


def test_a_second_edit_does_not_replace_the_first(earlier):
    for words in ("first", "second"):
        (earlier / "dxf/GA.dxf").write_text(words)
        write(earlier, "dxf/GA.dxf")
    assert {path.read_text() for path in earlier.glob("dxf/GA.edited*")} == {"first", "second"}


def test_a_users_file_with_a_new_sheets_name_is_kept(earlier):
    (earlier / "dxf/CH.dxf").write_text("mine")
    write(earlier, "dxf/CH.dxf")
    assert (earlier / "dxf/CH.edited.dxf").read_text() == "mine"


def _die_at_step(step, target, in_one_step):
    steps = itertools.count()

    def die(event, _):
        if event.startswith(("open", "os.", "shutil.")) and event != "os.kill" and next(steps) == step:
            os.kill(os.getpid(), signal.SIGKILL)

    if not in_one_step:
        folder._exchanged = lambda *_: False
    sys.addaudithook(die)
    write(target, "dxf/GA.dxf")


def _contents(target):
    return {path.relative_to(target): path.read_bytes() for path in target.rglob("*") if path.is_file()}


@forks
@pytest.mark.parametrize("in_one_step", [True, False])
def test_a_kill_at_any_step_leaves_one_whole_set_and_the_next_build_tidies_up(tmp_path, in_one_step):
    def start(name):
        write(tmp_path / name / "set", "dxf/GA.dxf", "dxf/42Dcon.dxf")
        (tmp_path / name / "set/mine.txt").write_text("mine")
        return tmp_path / name / "set"

    old = _contents(model := start("model"))
    write(model, "dxf/GA.dxf")
    new = _contents(model)
    for step in itertools.count():
        target = start(str(step))
        child = multiprocessing.get_context("fork").Process(
            target=_die_at_step, args=(step, target, in_one_step)
        )
        child.start()
        child.join()
        # Between two renames, the old set waits whole in the working folder.
        aside = [] if in_one_step else target.parent.glob(".set.*/old")
        assert _contents(target if target.exists() else next(iter(aside))) in (old, new)
        write(target, "dxf/GA.dxf")
        assert _contents(target) == new and list(target.parent.iterdir()) == [target]
        if child.exitcode == 0:
            break
    assert step > 20


def _write_often(target, mark):
    for _ in range(15):
        with replacing(target) as new:
            for n in range(5):
                (new / f"{n}.txt").write_text(mark)
                time.sleep(0.001)


@forks
def test_builds_at_once_do_not_mix(tmp_path):
    target, context = tmp_path / "set", multiprocessing.get_context("fork")
    children = [context.Process(target=_write_often, args=(target, mark)) for mark in "abc"]
    for child in children:
        child.start()
    for child in children:
        child.join()
    assert [child.exitcode for child in children] == [0, 0, 0] and list(tmp_path.iterdir()) == [target]
    assert sorted(path.name for path in target.iterdir()) == [
        folder.MANIFEST,
        *(f"{n}.txt" for n in range(5)),
    ]
    assert len({path.read_text() for path in target.glob("*.txt")}) == 1
