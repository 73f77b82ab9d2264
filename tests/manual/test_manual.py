"""The manual's commands, examples and links, as they are printed."""

import inspect
import re
import shlex
import shutil
import tomllib
from pathlib import Path

import driving
import make_reference
import pypdfium2
import pytest
import typer

import trailbridge
from trailbridge import standards
from trailbridge.cli import app

ROOT = Path(__file__).parents[2]
PAGES = {
    e.relative_to(ROOT).as_posix(): e.read_text("utf-8")
    for e in (ROOT / "README.md", *sorted(ROOT.glob("docs/*.md")))
}
# test_install.py runs these.
INSTALLING = re.compile(r"python3 -m venv |\. \.venv|pip (install|wheel) ")


def blocks(text, language):
    return re.findall(rf"^```{language}\n(.*?)^```", text, re.M | re.S)


def commands(text):
    lines = re.findall(
        r"^    ((?:trailbridge|make|python3?|pip|\.) .*)", re.sub(r"(?s)```.*?```", "", text), re.M
    )
    return [shlex.split(line, comments=True) for line in lines if not INSTALLING.match(line)]


@pytest.fixture(scope="module")
def clone(tmp_path_factory):
    return shutil.copytree(ROOT / "examples", tmp_path_factory.mktemp("clone") / "examples").parent


@pytest.fixture
def quickly(clone, monkeypatch, only_sheets):
    """Each set is only its index and its estimate, since the sheets have their own tests."""
    monkeypatch.chdir(clone)
    only_sheets()


@pytest.mark.parametrize("page", [name for name, text in PAGES.items() if commands(text)])
def test_its_commands_run(page, cli, clone, quickly):
    for program, *arguments in commands(PAGES[page]):
        if program == "make":
            assert f"\n{arguments[0]}:" in (ROOT / "Makefile").read_text("utf-8")
        elif arguments[0] == "serve":
            with driving.served(clone, *arguments[1:]) as address:
                assert address.startswith("http://127.0.0.1:")
        else:
            run = cli(*arguments)
            assert (program, run.exit_code) == ("trailbridge", 0), run.stderr


def test_its_python_runs(quickly, capsys):
    (code,) = (each for text in PAGES.values() for each in blocks(text, "python"))
    exec(code, {})
    assert capsys.readouterr().out.startswith("True () () 5.12")


def test_its_toml_is_of_real_keys():
    found = [tomllib.loads(each) for text in PAGES.values() for each in blocks(text, "toml")]
    example = tomllib.loads((ROOT / "examples/tokre-ghat.toml").read_text("utf-8"))
    assert len(found) > 1 and all(standards.standard("sstb").FILE.model_validate(example | e) for e in found)


@pytest.mark.parametrize("page", make_reference.PAGES)
def test_a_page_of_reference_is_current(page):
    assert PAGES[f"docs/{page}"] == make_reference.PAGES[page](), "run make sample"


def test_the_sample_set_has_the_words_of_todays(tokre):
    sample = pypdfium2.PdfDocument((ROOT / "out/sample.pdf").read_bytes())
    assert [" ".join(each.get_textpage().get_text_range().split()) for each in sample] == tokre.pages


def test_every_link_leads_somewhere():
    def anchors(text):
        return {
            re.sub(r"[^\w -]", "", e).lower().replace(" ", "-") for e in re.findall(r"(?m)^#+ (.*)", text)
        }

    for page, text in PAGES.items():
        for file, anchor in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", text):
            path = ((ROOT / page).parent / file).resolve() if file else ROOT / page
            assert path.exists() and (not anchor or anchor in anchors(path.read_text("utf-8"))), (
                page,
                file,
                anchor,
            )
    assert all(f"({page})" in PAGES["README.md"] for page in PAGES if page != "README.md")


def test_every_command_and_public_name_is_there():
    assert all(
        f"`trailbridge {e} " in PAGES["docs/commands.md"] for e in typer.main.get_command(app).commands
    )
    for name in trailbridge.__all__:
        if inspect.isfunction(function := getattr(trailbridge, name)):
            signature = inspect.signature(function)
            bare = [each.replace(annotation=each.empty) for each in signature.parameters.values()]
            name += str(inspect.Signature(bare)).replace("'", '"')
        assert f"`{name}`" in PAGES["docs/python.md"]
