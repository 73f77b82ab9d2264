import json
import os
import subprocess
import sys

import pytest

from trailbridge import api

FLOODED = {"= 92.05": "= 93.0"}
STAMP = "NOT FOR CONSTRUCTION"


def process(*arguments, **environment):
    command = [sys.executable, *map(str, arguments)]
    return subprocess.run(command, capture_output=True, text=True, env={**os.environ, **environment})


def test_check_prints_a_summary_and_writes_nothing(cli, bridge_file, snapshot, tmp_path, monkeypatch):
    monkeypatch.chdir(bridge_file().parent)
    before, run = snapshot(tmp_path), cli("check", "tokre-ghat.toml")
    assert (run.exit_code, run.stderr, snapshot(tmp_path)) == (0, "", before)
    assert all(each in run.stdout for each in ("Tokre Ghat", "70.00 m", "5.12 m", "2 Ø32", "42Dcon"))


def test_check_imports_no_cad_or_pdf_library(bridge_file):
    run = process("-X", "importtime", "-m", "trailbridge", "check", bridge_file())
    imported = {line.split("|")[-1].strip().split(".")[0] for line in run.stderr.splitlines()}
    assert run.returncode == 0
    assert imported & {"pydantic", "ezdxf", "reportlab"} == {"pydantic"}


def test_a_console_that_cannot_show_a_name_is_no_fault(bridge_file):
    run = process("-m", "trailbridge", "check", bridge_file({"Tokre": "टोक्रे"}), PYTHONIOENCODING="ascii")
    assert run.returncode == 0 and "Ghat" in run.stdout


def test_json_is_all_that_is_printed(cli, bridge_file):
    run = cli("check", bridge_file(), "--json")
    assert (run.exit_code, json.loads(run.stdout)["span_m"]) == (0, 70)


def test_json_is_all_that_is_printed_when_a_check_fails(cli, bridge_file):
    run = cli("check", bridge_file(FLOODED), "--json")
    failed = [each["id"] for each in json.loads(run.stdout)["checks"] if each["status"] == "fail"]
    assert (run.exit_code, failed) == (1, ["freeboard"])
    assert "Freeboard" in run.stderr


def test_new_writes_a_commented_file_that_passes(cli, tmp_path):
    assert cli("new", tmp_path / "first.toml").exit_code == 0
    assert (tmp_path / "first.toml").read_text(encoding="utf-8").startswith("#")
    assert cli("check", tmp_path / "first.toml").exit_code == 0


def test_new_never_overwrites(cli, tmp_path):
    (tmp_path / "mine.toml").write_text("mine")
    run = cli("new", tmp_path / "mine.toml")
    assert (run.exit_code, (tmp_path / "mine.toml").read_text()) == (2, "mine")
    assert "exists already" in run.stderr


def test_new_refuses_an_unknown_standard(cli, tmp_path):
    run = cli("new", tmp_path / "first.toml", "--standard", "sstv")
    assert (run.exit_code, list(tmp_path.iterdir())) == (2, [])
    assert '"sstv"' in run.stderr and '"sstb"' in run.stderr


def test_build_writes_to_out_by_default(cli, bridge_file, tmp_path, monkeypatch, index_only):
    monkeypatch.chdir(tmp_path)
    run = cli("build", bridge_file())
    assert run.exit_code == 0 and "tokre-ghat.pdf" in run.stdout
    assert (tmp_path / "out/tokre-ghat/tokre-ghat.pdf").is_file()


def test_one_bad_file_does_not_stop_the_others(cli, bridge_file, tmp_path, index_only):
    run = cli("build", tmp_path / "absent.toml", bridge_file(), "-o", tmp_path / "out")
    written = {path.name for path in (tmp_path / "out").iterdir()}
    assert (run.exit_code, written) == (2, {"tokre-ghat", "summary.xlsx", ".cache"})


def test_two_bridges_may_not_share_a_folder(cli, bridge_file, tmp_path):
    run = cli("build", bridge_file(), tmp_path / "old" / "Tokre-Ghat.toml", "-o", tmp_path / "out")
    assert run.exit_code == 2 and "same folder" in run.stderr


def test_a_draft_of_a_failing_design_still_exits_1(altered):
    assert altered.run.exit_code == 1 and "Freeboard" in altered.run.stderr


def test_a_draft_is_stamped_on_every_page_and_in_every_dxf(altered):
    files = [(altered.folder / each["dxf"]).read_text(encoding="utf-8") for each in altered.data["sheets"]]
    assert len(files) >= 17
    # Once across the sheet, and once in the title block.
    assert min(text.count(STAMP) for text in (*altered.pages, *files)) >= 2


def test_a_passing_unsigned_set_is_preliminary_and_not_stamped(tokre):
    assert all("PRELIMINARY" in page and STAMP not in page for page in tokre.pages)


@pytest.mark.parametrize("arguments", [["check"], ["build"], ["draw"], ["check", "a.toml", "--jsn"]])
def test_bad_usage_exits_2(cli, arguments):
    run = cli(*arguments)
    assert run.exit_code == 2 and "Usage" in run.stderr


def test_a_fault_in_the_program_shows_no_traceback(cli, monkeypatch):
    monkeypatch.delenv("TRAILBRIDGE_DEBUG", raising=False)
    monkeypatch.setattr(api, "check", lambda _: 1 / 0)
    run = cli("check", "any.toml")
    assert run.exit_code != 0 and "report it" in run.stderr and "Traceback" not in run.output
