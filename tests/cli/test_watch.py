import queue
import shutil
import signal
import subprocess
import sys
import threading

import pytest

from trailbridge.core.resources import TEMPLATES

# The real command, on its own copy of the templates, and on the index alone to be quick.
COMMAND = """
import pathlib, signal, sys, trailbridge
signal.signal(signal.SIGINT, signal.default_int_handler)
for name, module in list(sys.modules.items()):
    if name.startswith("trailbridge") and hasattr(module, "TEMPLATES"):
        module.TEMPLATES = pathlib.Path("templates").resolve()
from trailbridge import cli
from trailbridge.publish import fabrication
from trailbridge.standards.sstb import standard
sheets = standard.sheets
standard.sheets = lambda *given: (sheets(*given)[0], [])
fabrication.write_pack = lambda *_: None
from trailbridge.compose import fabrication
fabrication.plans = lambda *_: []
cli.main()
"""


@pytest.fixture
def watching(bridge_file, tmp_path):
    """The process, and a function that gives what it prints up to its next wait."""
    shutil.copytree(TEMPLATES, tmp_path / "templates")
    command = [sys.executable, "-c", COMMAND, "build", bridge_file().name, "--watch"]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT}
    with subprocess.Popen(command, cwd=tmp_path, text=True, **pipes) as process:
        lines = queue.Queue()
        threading.Thread(target=lambda: [lines.put(each) for each in process.stdout], daemon=True).start()

        def printed():
            return " ".join(
                "".join(iter(lambda: lines.get(timeout=90), "Watching. Press Ctrl+C to stop.\n")).split()
            )

        yield process, printed
        process.kill()


def edit(path, old, new):
    """As many editors save: to another name, and then over the file."""
    text = path.read_text(encoding="utf-8")
    assert old in text
    path.with_name("saving").write_text(text.replace(old, new), encoding="utf-8")
    path.with_name("saving").replace(path)


@pytest.mark.skipif(sys.platform == "win32", reason="needs SIGINT")
def test_it_rebuilds_on_each_save_says_what_changed_and_outlives_an_error(watching, tmp_path, read_set):
    process, printed = watching
    bridge = tmp_path / "tokre-ghat.toml"
    assert "1 sheets" in printed()
    edit(bridge, "= 100.55", "= oops")
    assert "error: tokre-ghat.toml" in printed()
    edit(bridge, "= oops", "= 100.45")
    assert "right.saddle_level 100.55 100.45" in printed()
    edit(tmp_path / "tokre-ghat-survey.csv", "91.05", "91.15")
    assert "Saved: tokre-ghat-survey.csv" in (words := printed()) and "site.survey" in words
    edit(tmp_path / "templates/frame.dxf", "Bridge no.", "Job number")
    assert "Saved: frame.dxf" in printed()
    assert all(each in read_set(tmp_path / "out/tokre-ghat").pages[0] for each in ("100.45", "Job number"))
    (tmp_path / "office").mkdir()
    edit(bridge, "[left]", '[templates]\nfolder = "office"\n[left]')
    assert "holds no DXF" in printed()
    shutil.copy(TEMPLATES / "frame.dxf", tmp_path / "office")
    assert (
        "Saved: frame.dxf" in printed() and "Job number" not in read_set(tmp_path / "out/tokre-ghat").pages[0]
    )
    process.send_signal(signal.SIGINT)
    assert process.wait(30) == 0
