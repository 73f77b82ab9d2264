"""The cache and the helpers change how long a build takes, and nothing else."""

import os
import random
import shutil
import signal
from dataclasses import dataclass
from functools import partial

import hung_bridges
import numpy as np
import pytest
import shapely

import trailbridge
from trailbridge import building, producing
from trailbridge.compose import composer
from trailbridge.core import crew, notes, solids
from trailbridge.core.fingerprints import Fingerprints
from trailbridge.core.resources import TEMPLATES
from trailbridge.publish import cache

EXAMPLES = TEMPLATES.parent / "examples"


@pytest.fixture
def drawn(monkeypatch):
    """The plans that this process lays out."""
    found, laid_out = [], composer.laid_out

    def noted(plan, *given):
        found.append(f"{plan.number} {plan.bank or ''}".strip())
        return laid_out(plan, *given)

    monkeypatch.setattr(composer, "laid_out", noted)
    return found


@pytest.fixture
def files(snapshot):
    return lambda result: {
        p.relative_to(result.pdf.parent): e for p, e in snapshot(result.pdf.parent).items()
    }


def test_a_lower_saddle_redraws_its_own_bank_and_gives_the_bytes_of_a_cold_build(
    tokre_set, bridge_file, drawn, files, tmp_path
):
    shutil.copytree(tokre_set.parent, tmp_path / "out")
    path = bridge_file({"= 100.55": "= 100.50"})
    cached = trailbridge.build(path, tmp_path / "out")
    assert {"GA", "CH", "42Dcon right"} <= {*drawn} and not {"61Dcon left", "02D", "PACK"} & {*drawn}
    assert files(cached) == files(trailbridge.build(path, tmp_path / "cold", jobs=2))


def _rods(chance):
    return {
        "bridge": {
            "name": chance.choice(["Upper", "Upper", "Lower"]),
            "span": chance.choice([12, 12, 13]),
            "handrails": 2,
        },
        "rods": {"left_deg": 45, "right_deg": chance.choice([35, 40, 45])},
        "title_block": {"checked_by": "Checker", "approved_by": chance.choice(["", "Approver"])},
        "fabrication": {"porter_load_kg": chance.choice([30, 40])},
    }


def _cables(chance):
    def bank():
        return {
            "ground": chance.choice(["hard-rock", "sandy-soil"]),
            "ground_level": chance.choice([100.0, 100.2]),
        }

    return {
        "bridge": {"name": "Ford", "span": 24},
        "left": bank(),
        "right": bank(),
        "cables": {"main": chance.choice(["2x26", "4x19"])},
        "title_block": {"date": chance.choice(["2027-01-05", "2027-01-06"])},
    }


@pytest.mark.parametrize(
    ("standard", "tables", "seed"), [("rod-suspension", _rods, 1), ("taplejung", _cables, 2)]
)
def test_random_edits_give_the_same_bytes_cached_or_cold_with_any_jobs(
    standard, tables, seed, files, tmp_path
):
    """CACHE_EDITS asks for a longer walk."""
    chance, path = random.Random(seed), tmp_path / "bridge.toml"
    now = tables(chance)
    path.write_text(hung_bridges.toml(standard, **now), encoding="utf-8")
    trailbridge.issue(path, "First", tmp_path / "out", date="2027-01-05")
    for step in range(int(os.environ.get("CACHE_EDITS", "2"))):
        before = now
        while now == before:
            now = before | dict([chance.choice([*tables(chance).items()])])
        path.write_text(hung_bridges.toml(standard, **now), encoding="utf-8")
        if step % 5 == 3:
            trailbridge.issue(path, "Again", tmp_path / "out", date="2027-02-05")
        flags, jobs = {"draft": step % 4 == 2, "flat": step % 7 == 6}, chance.sample([1, 2, 3], 2)
        cached = trailbridge.build(path, tmp_path / "out", jobs=jobs[0], **flags)
        assert files(cached) == files(
            trailbridge.build(path, tmp_path / f"cold{step}", jobs=jobs[1], **flags)
        )


@pytest.fixture
def small(bridge_file, only_sheets, tmp_path):
    """Builds INDEX, BBS and one standard drawing."""
    only_sheets("BBS", "09A")
    path = bridge_file()
    return lambda **flags: trailbridge.build(path, tmp_path / "out", **flags)


def test_with_nothing_changed_nothing_is_drawn_or_written(small, drawn):
    first = small()
    inode, _ = first.pdf.stat().st_ino, drawn.clear()
    assert small() == first and (drawn, first.pdf.stat().st_ino) == ([], inode)


def test_a_file_lost_from_the_set_comes_back_from_the_cache(small, drawn, files):
    whole, _ = files(first := small()), drawn.clear()
    next((first.pdf.parent / "dxf").glob("*09A*")).unlink()
    assert (files(small()), drawn) == (whole, [])


@pytest.mark.parametrize("harm", ["deleted", "cut short", "flipped", "swapped", "a file", "folders"])
def test_a_damaged_cache_is_drawn_again(small, drawn, files, tmp_path, harm):
    whole, folder, _ = files(small()), tmp_path / "out" / cache.FOLDER, drawn.clear()
    stored = {path: path.read_bytes() for path in folder.glob("*/*")}
    shutil.rmtree(folder)
    if harm == "a file":
        folder.write_text("in the way")
    for (path, data), other in zip(stored.items(), np.roll(list(stored), 1), strict=True):
        if harmed := {
            "cut short": data[:-9],
            "flipped": data[:-1] + bytes([data[-1] ^ 1]),
            "swapped": stored[other],
        }.get(harm):
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(harmed)
        elif harm == "folders":
            path.mkdir(parents=True)
    assert (files(small()), sorted(drawn)) == (whole, ["09A", "BBS"])


def test_other_code_or_an_edited_note_draws_again(small, drawn, monkeypatch, tmp_path, read_set, request):
    small()
    monkeypatch.setattr(cache, "_code_digest", lambda: "another release")
    small()
    assert drawn.count("09A") == 2
    note = shutil.copytree(TEMPLATES, tmp_path / "templates") / "notes/sstb/bars.txt"
    note.write_text("Count the bars twice.", encoding="utf-8")
    for module in (cache, notes):
        monkeypatch.setattr(module, "TEMPLATES", tmp_path / "templates")
    notes.forget()
    request.addfinalizer(notes.forget)
    assert "Count the bars twice" in read_set(small().pdf.parent).words["BBS"]


def test_the_code_digest_reads_source_data_and_fonts(monkeypatch):
    read = []
    monkeypatch.setattr(cache, "files_digest", lambda paths: read.extend(each.name for each in paths) or "")
    cache._code_digest.__wrapped__()
    assert {"placement.py", "rules.toml", "Mukta-Bold.ttf"} <= {*read}


@pytest.mark.parametrize("example", sorted(EXAMPLES.glob("*.toml")), ids=lambda each: each.stem)
def test_every_sheet_of_every_example_can_be_cached(example):
    made = producing.Build(building.read(example))
    assert made.digest and all(made._press._keys)


@dataclass
class Pair:
    first: object
    second: object = None


def _held(value):
    return lambda: value


def test_values_that_differ_have_different_fingerprints():
    def values():
        plain = [
            1,
            1.0,
            True,
            "1",
            b"1",
            (1,),
            [1],
            (1, 2),
            (12,),
            ("1,2",),
            {1: 2},
            {1},
            np.array([1]),
            np.array([[1]]),
        ]
        shapes = [
            shapely.Point(0, 1),
            shapely.Point(1, 0),
            *(solids.box((0, n), (0, 1), (0, 1)) for n in (1, 2)),
        ]
        return [
            *plain,
            *shapes,
            Pair(1),
            Pair(None, 1),
            _held(1),
            _held(2),
            partial(_held, 1),
            partial(_held, value=1),
        ]

    found = [Fingerprints().of(each) for each in values()]
    assert len({*found} - {None}) == len(found) and found == [Fingerprints().of(each) for each in values()]
    assert Fingerprints().of(Pair(iter([1]))) is None


def test_helpers_work_in_other_processes_and_what_fails_there_is_done_here():
    with crew.hired(1) as helpers:

        def run(there):
            return next(helpers.as_done([crew.Task(os.getpid, there)], joining_in=False))[1]

        assert run(os.getpid) != os.getpid()
        assert run(partial(int, "no number")) == run(partial(os._exit, 1)) == run(os.getpid) == os.getpid()


def test_a_helper_refuses_a_bridge_whose_survey_was_saved_meanwhile(bridge_file, tmp_path):
    made = producing.Build(building.read(bridge_file()))
    elsewhere, survey = made._press.elsewhere, tmp_path / "tokre-ghat-survey.csv"
    survey.write_text(survey.read_text(encoding="utf-8") + "X,75.0,101.9\n", encoding="utf-8")
    with pytest.raises(RuntimeError, match="another bridge"):
        elsewhere()


def test_ctrl_c_is_not_lost_while_old_sheets_are_freed(request):
    class Sheet:
        def __del__(self):
            signal.raise_signal(signal.SIGINT)

    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    request.addfinalizer(partial(signal.signal, signal.SIGINT, before))
    sheet = Sheet()
    sheet.itself = sheet
    with pytest.raises(KeyboardInterrupt):
        del sheet
        crew.free_old_sheets()
