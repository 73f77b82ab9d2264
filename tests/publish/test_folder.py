import errno
import json
from pathlib import Path

import pytest

from trailbridge import InputError
from trailbridge.publish.folder import replacing


def write(target, *sheets, then=None):
    with replacing(target) as new:
        (new / "dxf").mkdir()
        for name in ("set.pdf", *sheets):
            (new / name).write_text(str(sheets))
        index = {"pdf": "set.pdf", "sheets": [{"dxf": name} for name in sheets]}
        (new / "design.json").write_text(json.dumps(index))
        if then:
            raise then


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


@pytest.mark.parametrize("index", ["", "[]", '{"pdf": 1, "sheets": []}'])
def test_nothing_is_removed_on_the_word_of_a_damaged_index(earlier, index):
    (earlier / "design.json").write_text(index)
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
    with pytest.raises(InputError, match=r"In use.*Close any program"):
        write(earlier, "dxf/GA.dxf")
    assert snapshot(earlier.parent) == before


def test_a_file_in_the_folders_place_is_left_alone(tmp_path):
    (tmp_path / "set").write_text("mine")
    with pytest.raises(InputError, match="is a file"):
        write(tmp_path / "set")
    assert (tmp_path / "set").read_text() == "mine"
