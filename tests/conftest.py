import gc
import json
import os
import shutil
from functools import partial
from pathlib import Path
from types import SimpleNamespace

import ezdxf
import pypdfium2
import pytest
from hypothesis import settings
from typer.testing import CliRunner

import trailbridge
from trailbridge import standards
from trailbridge.cli import app
from trailbridge.compose import composer
from trailbridge.compose.frame import standard_frame
from trailbridge.compose.plans import IndexSheet
from trailbridge.core.crew import Crew
from trailbridge.core.fingerprints import Fingerprints
from trailbridge.publish import fabrication
from trailbridge.publish.bench import Bench, Printing
from trailbridge.publish.cache import Cache
from trailbridge.publish.press import Press
from trailbridge.standards.sstb import standard

EXAMPLES = Path(__file__).parent.parent / "examples"

# Sheets are many small objects, and the collector would spend a tenth of the run on them.
gc.set_threshold(50_000)
# Tests that patch a standard need its sheets drawn in their own process.
os.environ["TRAILBRIDGE_JOBS"] = "1"
settings.register_profile("repeatable", derandomize=True, deadline=None, database=None, max_examples=50)
settings.load_profile("repeatable")


def _edited_example(folder, replacements=None, name="tokre-ghat.toml"):
    text = (EXAMPLES / name).read_text(encoding="utf-8")
    for old, new in (replacements or {}).items():
        assert old in text, f"the example has no {old!r} to replace"
        text = text.replace(old, new)
    for survey in EXAMPLES.glob("tokre*.csv"):
        shutil.copy(survey, folder)
    path = folder / name
    path.write_text(text, encoding="utf-8")
    return path


@pytest.fixture(scope="session")
def example_in():
    return _edited_example


@pytest.fixture
def bridge_file(tmp_path):
    """Writes the example and its survey into tmp_path, with {old: new} text replaced. Returns its path."""
    return partial(_edited_example, tmp_path)


@pytest.fixture(scope="session")
def tokre_set(tmp_path_factory):
    """The folder of one build of the example. Tests must leave it as it is."""
    return trailbridge.build(EXAMPLES / "tokre-ghat.toml", tmp_path_factory.mktemp("tokre")).pdf.parent


@pytest.fixture(scope="session")
def read_set():
    """Opens a set: its design.json, its PDF, and the words of each page on one line."""

    def read(folder):
        data = json.loads((folder / "design.json").read_text(encoding="utf-8"))
        pdf = pypdfium2.PdfDocument((folder / data["pdf"]).read_bytes())
        pages = [" ".join(page.get_textpage().get_text_range().split()) for page in pdf]
        words = {}
        for sheet in data["sheets"]:
            words[sheet["number"]] = f"{words.get(sheet['number'], '')} {pages[sheet['page'] - 1]}"
        return SimpleNamespace(folder=folder, data=data, pdf=pdf, pages=pages, words=words)

    return read


@pytest.fixture(scope="session")
def tokre(tokre_set, read_set):
    return read_set(tokre_set)


@pytest.fixture(scope="session")
def results():
    """The example's fields."""
    return trailbridge.check(EXAMPLES / "tokre-ghat.toml").data


@pytest.fixture(scope="session")
def tokre_docs(tokre):
    """Each DXF of the example's set, by its file name."""
    return {sheet["dxf"]: ezdxf.readfile(tokre.folder / sheet["dxf"]) for sheet in tokre.data["sheets"]}


@pytest.fixture(scope="session")
def cli():
    def run(*arguments):
        return CliRunner().invoke(app, [str(each) for each in arguments], catch_exceptions=False)

    return run


@pytest.fixture(scope="session")
def altered(tmp_path_factory, cli, read_set):
    """A draft of the example with its right saddle 1 m further back, under a flood that is too high.

    One build serves both purposes, since builds are slow and the flood moves nothing.
    """
    folder = tmp_path_factory.mktemp("altered")
    bridge = _edited_example(folder, {"= 69.5": "= 70.5", "= 92.05": "= 93.0"})
    run = cli("build", bridge, "-o", folder, "--draft")
    return SimpleNamespace(run=run, **vars(read_set(folder / bridge.stem)))


@pytest.fixture
def only_sheets(monkeypatch):
    """Makes builds quick, by leaving out the calculations, the pack, and all but INDEX and these sheets."""

    def only(*numbers):
        for own in map(standards.standard, standards.FOLDERS):

            def some(design, results, sheets=own.sheets):
                index, plans = sheets(design, results)
                return index, [each for each in plans if each.number in numbers]

            monkeypatch.setattr(own, "sheets", some)
            monkeypatch.setattr(own, "calculations", lambda _: [])
        monkeypatch.setattr(fabrication, "write_pack", lambda *_: None)
        monkeypatch.setattr("trailbridge.compose.fabrication.plans", lambda *_: [])

    return only


@pytest.fixture
def pressed(monkeypatch):
    """The pages that a build's press makes of these plans, each as it goes to the plotter.

    With no index, a blank one is counted as page 1, and is not finished.
    """

    def run(index, plans, results, draft=False, office=None):
        pages, framed = [], composer.framed
        frame = office.frame if office else standard_frame()
        first = index or IndexSheet("INDEX", "Index", lambda *_: None)
        bench = Bench(results, first, plans, [], frame, office, chapters=[], job=None, estimate=[])
        press = Press(bench, lambda: bench, Crew(), Cache(), Fingerprints())
        leaves = press.set_pages(None)
        wanted = [
            (leaf, Printing(leaf.entry, len(leaves), draft, leaf.clouding, None))
            for leaf in leaves
            if index or leaf.entry.number != "INDEX"
        ]
        with monkeypatch.context() as patch:
            patch.setattr(composer, "framed", lambda *given: pages.append(framed(*given)))
            press.finished(wanted, [])
        return pages

    return run


@pytest.fixture
def index_only(monkeypatch):
    """Makes builds quicker, by leaving out every sheet but the index."""
    sheets = standard.sheets
    monkeypatch.setattr(standard, "sheets", lambda *given: (sheets(*given)[0], []))


@pytest.fixture(scope="session")
def snapshot():
    """Every file under a folder, with its bytes."""
    return lambda folder: {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}
