import errno

import ezdxf
import pytest
from reportlab.pdfgen.canvas import Canvas

import trailbridge
from trailbridge import DesignError, InputError
from trailbridge.compose.frame import standard_frame
from trailbridge.drafting.lint import lint

FLOODED = {"= 92.05": "= 93.0"}
AWKWARD = r"A^B 50%%c C\PD {E} {{ span_m }}"


@pytest.fixture
def built(bridge_file, tmp_path, index_only, read_set):
    def build(replacements=None):
        return read_set(trailbridge.build(bridge_file(replacements), tmp_path / "out").pdf.parent)

    return build


def first_doc(found):
    return ezdxf.readfile(found.folder / found.data["sheets"][0]["dxf"])


def test_a_new_file_builds_as_it_is(tmp_path, read_set):
    result = trailbridge.build(trailbridge.new(tmp_path / "plans" / "first.toml"), tmp_path)
    assert result.passed and result.pdf == tmp_path / "first" / "first.pdf"
    assert {"INDEX", "GA", "CH"} <= set(read_set(result.pdf.parent).words)


def test_checks_that_need_the_ground_are_not_passed_without_a_survey(tmp_path):
    checks = trailbridge.check(trailbridge.new(tmp_path / "first.toml")).data["checks"]
    assert {each["status"] for each in checks if "slope-line" in each["id"]} == {"not-checked"}


def test_a_failing_check_is_a_result_and_not_an_exception(bridge_file):
    result = trailbridge.check(bridge_file(FLOODED))
    assert not result.passed and ["Freeboard" in each for each in result.failures] == [True]


# With a span of 71 m: sag 3.55, lowest point 100.55 − 13.95² / 56.8, and hoisted 100.55 − 13.24² / 53.96.
@pytest.mark.parametrize(
    ("number", "before", "after"),
    [
        ("GA", "Span 70.00", "Span 71.00"),
        ("GA", "97.17", "97.12"),
        ("GA", "69.50", "70.50"),
        ("SO", "68.75", "69.75"),  # the tower's front, 0.75 m ahead of the saddle
        ("SO", "1.65 to hill", "2.65 to hill"),  # from peg B, at 67.10
        ("42Dcon", "70.00 m", "71.00 m"),
        ("CH", "Span 70.00", "Span 71.00"),
        ("CH", "97.35", "97.30"),
    ],
)
def test_sheets_follow_a_saddle_moved_back(tokre, altered, number, before, after):
    assert before in tokre.words[number] and after not in tokre.words[number]
    assert after in altered.words[number] and before not in altered.words[number]


def test_the_anchor_sheets_ground_line_follows_a_saddle_moved_back(tokre, altered):
    def site_lines(found):
        name = next(each["dxf"] for each in found.data["sheets"] if each["number"] == "42Dcon")
        lines = ezdxf.readfile(found.folder / name).modelspace().query('LWPOLYLINE[layer ? "SITE-.*"]')
        return [list(line.vertices()) for line in lines]

    assert site_lines(tokre) != site_lines(altered) != []


@pytest.mark.parametrize(("edit", "error"), [(FLOODED, DesignError), ({"= 92.05": "= high"}, InputError)])
def test_an_earlier_set_survives_a_failed_build(built, snapshot, edit, error):
    out = built().folder.parent
    before = snapshot(out)
    with pytest.raises(error):
        built(edit)
    assert snapshot(out) == before


def test_an_earlier_set_survives_a_disk_that_fills_in_mid_write(built, snapshot, monkeypatch):
    def full(_):
        raise OSError(errno.ENOSPC, "Disk full")

    out = built().folder.parent
    before = snapshot(out)
    monkeypatch.setattr(Canvas, "save", full)
    with pytest.raises(InputError, match="Disk full"):
        built({"Tokre Ghat": "Renamed"})
    assert snapshot(out) == before


def test_building_again_replaces_the_set_and_keeps_users_files(built):
    notes = built().folder / "dxf" / "site notes.txt"
    notes.write_text("mine")
    assert "Renamed" in built({"Tokre Ghat": "Renamed"}).pages[0]
    assert notes.read_text() == "mine"


def test_building_again_gives_the_same_bytes(built, snapshot):
    assert snapshot(built().folder) == snapshot(built().folder)


def test_a_name_full_of_cad_codes_prints_as_typed(built):
    found = built({'"Tokre Ghat"': f"'{AWKWARD}'"})
    stored = [text.dxf.text for text in first_doc(found).query("TEXT")]
    assert found.data["name"] == AWKWARD and AWKWARD in found.pages[0]
    assert r"A^ B 50%%%%%%c C\PD {E} {{ span_m }}" in stored


def test_names_of_the_greatest_length_are_printed_whole_and_clear(built):
    name, district = "Lower Tokre Ghat " * 11 + "Trail Bridges", "Nawalparasi" * 18
    found = built({"Tokre Ghat": name, "Nawalparasi": district})
    assert name in found.pages[0] and district in found.pages[0].replace(" ", "")
    assert lint(first_doc(found), standard_frame().area) == []


def test_a_character_that_the_font_lacks_gets_a_warning_that_names_it(built):
    assert "橋 (U+6A4B)" in "".join(built({"Tokre Ghat": "Tokre 橋"}).data["warnings"])
