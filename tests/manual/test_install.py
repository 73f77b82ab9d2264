"""Installs as the README says, in a new environment, and uses that from outside the checkout.

It needs pip's index. With INSTALL_FROM=git it installs the last commit from a git URL, in place of the wheel.
"""

import json
import os
import shlex
import subprocess
import sys
import urllib.request
from pathlib import Path

import pytest

from trailbridge import standards

ROOT = Path(__file__).parents[2]
FROM_WHEELS = ("pip wheel . -w wheels", "pip install --no-index --find-links wheels trailbridge")
ALONE = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}


def run(*command, cwd):
    done = subprocess.run(command, cwd=cwd, env=ALONE, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr


@pytest.fixture(scope="module")
def command(tmp_path_factory):
    home = tmp_path_factory.mktemp("installed")
    run(sys.executable, "-m", "venv", "venv", cwd=home)
    scripts = home / "venv" / ("Scripts" if os.name == "nt" else "bin")
    if os.environ.get("INSTALL_FROM") == "git":
        run(scripts / "pip", "install", f"git+{ROOT.as_uri()}", cwd=home)
    else:
        assert all(f"    {each}\n" in (ROOT / "README.md").read_text("utf-8") for each in FROM_WHEELS)
        making, installing = (
            [ROOT if e == "." else e for e in shlex.split(line)[1:]] for line in FROM_WHEELS
        )
        run(scripts / "pip", *making, cwd=home)
        run(scripts / "pip", *installing, "--no-compile", cwd=home)
    return scripts / "trailbridge"


@pytest.mark.parametrize("standard", standards.FOLDERS)
def test_new_then_build(command, tmp_path, read_set, standard):
    run(command, "new", "first.toml", "--standard", standard, cwd=tmp_path)
    run(command, "build", "first.toml", cwd=tmp_path)
    built = read_set(tmp_path / "out/first")
    assert built.data["standard"] == standard and len(built.pages) > 8 and "New bridge" in built.words["GA"]


def test_the_page_has_its_scripts_fonts_and_examples(command, tmp_path):
    direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    serving = [command, "serve", "--no-browser", "--port", "0"]
    with subprocess.Popen(serving, cwd=tmp_path, env=ALONE, stdout=subprocess.PIPE, text=True) as server:
        try:
            address = server.stdout.readline().split()[-1] + "_page/"
            for path in (ROOT / "src/trailbridge/web/static").iterdir():
                assert direct.open(f"{address}static/{path.name}").read() == path.read_bytes()
            assert direct.open(f"{address}font/Bold").status == 200
            examples = json.load(direct.open(f"{address}choices"))["examples"]
            assert {each["file"] for each in examples} == {each.name for each in ROOT.glob("examples/*.toml")}
        finally:
            server.kill()
