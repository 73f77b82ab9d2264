"""Saddles placed by the program. valleys.py tries many more sites."""

import json
import math
from pathlib import Path

import ezdxf
import pypdfium2
import pytest
import valleys

import trailbridge
from trailbridge.compose.frame import standard_frame
from trailbridge.drafting.lint import lint

KEYS = ("saddle_chainage_m", "saddle_level_m", "tower_height_m")


@pytest.fixture
def auto(bridge_file):
    """The example whose saddles are left open: with text replaced, or on other ground."""

    def write(edits=None, ground=None):
        path = bridge_file(edits, "tokre-ghat-auto.toml")
        if ground:
            rows = "".join(f"{x},{z}\n" for x, z in ground)
            path.with_name("tokre-ghat-abney.csv").write_text(f"chainage,level\n{rows}")
        return path

    return write


def test_seeded_valleys_are_placed_lawfully_and_no_coarse_search_does_better(tmp_path):
    # The last three are hillsides where a block only just holds.
    seeds = [*range(32), 55, 155, 335]
    outcomes = {seed: valleys.faults(seed, tmp_path) for seed in seeds}
    assert {seed: found for seed, (_, found) in outcomes.items() if found} == {}
    assert {seed % 4 for seed, (fits, _) in outcomes.items() if fits} == {0, 1, 2, 3}
    assert not all(fits for fits, _ in outcomes.values())


def test_the_coarse_search_does_find_placements(tmp_path):
    assert valleys.lighter(valleys.valley(0), tmp_path, math.inf)


def test_tokre_ghat_is_placed_within_70_m_and_passes_every_check(auto):
    data = trailbridge.check(auto()).data
    assert data["span_m"] <= 70 and {each["status"] for each in data["checks"]} == {"pass"}
    assert (data["left"]["anchor"], data["right"]["anchor"], data["warnings"]) == ("1HRS", "2S", [])


def test_three_placements_are_shown_and_each_passes_when_it_is_stated(auto):
    data = trailbridge.check(auto()).data
    assert len({str(each) for each in data["placements"]}) == 3
    assert [data["placements"][0]["left"][key] for key in KEYS] == [data["left"][key] for key in KEYS]
    for placement in data["placements"]:
        edits = {
            f"[{side}]": f"[{side}]\n" + "".join(f"{key[:-2]} = {placement[side][key]}\n" for key in KEYS)
            for side in ("left", "right")
        }
        stated = trailbridge.check(auto(edits))
        assert stated.passed and stated.data["placements"] == []
        assert placement["limits"][0].startswith(f"freeboard: {stated.data['freeboard_m']:.2f} m")


@pytest.mark.parametrize(
    ("side", "stated"),
    [
        ("left", {"saddle_chainage": -0.5, "saddle_level": 100.8}),
        ("right", {"saddle_chainage": 69.5, "saddle_level": 100.55}),
        ("left", {"saddle_chainage": -2.13}),
        ("left", {"saddle_level": 101.5}),
    ],
)
def test_what_is_stated_is_kept_and_the_rest_is_placed(auto, side, stated):
    lines = "".join(f"\n{key} = {value}" for key, value in stated.items())
    result = trailbridge.check(auto({f"[{side}]": f"[{side}]{lines}"}))
    assert result.passed
    for found in (result.data, *result.data["placements"]):
        assert {key: found[side][f"{key}_m"] for key in stated} == stated


def test_a_stated_span_and_anchor_are_kept(auto):
    result = trailbridge.check(auto({"walkway_cm = 70": "span = 72.1", "[right]": '[right]\nanchor = "3S"'}))
    assert (result.passed, result.data["span_m"], result.data["right"]["anchor"]) == (True, 72.1, "3S")


def test_towers_on_a_flood_plain_are_as_tall_as_the_freeboard_needs(auto):
    # A span of about 28 m sags 1.4 m, so saddles must be 2.45 m over the plain: 3.4 m towers, filled.
    plain = [(-40, 96), (0, 96), (2, 94.5), (18, 94.5), (20, 96), (60, 96)]
    result = trailbridge.check(auto({"hard-rock": "gravelly-soil"}, plain))
    assert result.passed and [result.data[side]["tower_height_m"] for side in ("left", "right")] == [3.4, 3.4]


def test_the_surveys_flood_is_used_where_the_file_gives_none(auto):
    path = auto({"high_flood_level = 92.05": ""})
    with pytest.raises(trailbridge.InputError, match="the survey marks none"):
        trailbridge.check(path)
    survey = path.with_name("tokre-ghat-abney.csv")
    survey.write_text("HFL 92.3\n" + survey.read_text(encoding="utf-8"), encoding="utf-8")
    data = trailbridge.check(path).data
    assert (data["high_flood_level_m"], data["water_level_m"]) == (92.3, pytest.approx(87.36, abs=0.02))
    path.write_text(path.read_text().replace("[site]", "[site]\nhigh_flood_level = 92.05"))
    stated = trailbridge.check(path)
    assert stated.data["high_flood_level_m"] == 92.05 and "gives 92.30" in stated.warnings[0]


def test_a_flood_level_that_cannot_be_right_warns(auto):
    assert "82.05 is below the water level" in trailbridge.check(auto({"92.05": "82.05"})).warnings[0]
    assert "above all the surveyed ground" in trailbridge.check(auto({"92.05": "920.5"})).failures[0]


def test_the_river_is_bridged_and_not_a_deeper_gully_behind_it(auto):
    gully = [(-140, 101), (-80, 101), (-60, 100), (-55, 83), (-52, 83), (-48, 100)]
    river = [(-12, 101), (0, 99), (8, 86), (30, 85), (52, 86), (60, 99), (100, 104)]
    result = trailbridge.check(auto({"gravelly-soil": "hard-rock"}, gully + river))
    assert (
        result.passed
        and result.data["left"]["saddle_chainage_m"] < 0 < 60 < result.data["right"]["saddle_chainage_m"]
    )
    assert "under the flood level, near chainage -54" in result.warnings[0]


LEDGES = [(-40, 100), (-5, 100), (0, 98), (1, 90), (29, 90), (30, 98), (35, 100), (70, 100)]
ROCK = {"gravelly-soil": "hard-rock"}
# The edits, the ground, and the rule, its shortfall and its mend.
BLOCKED = {
    "freeboard": (ROCK | {"92.05": "96"}, LEDGES, ("Freeboard is 3.", "It needs 1.", "site.min_freeboard")),
    "too wide": (
        ROCK,
        [(x + 100 * (x > 10), z) for x, z in LEDGES],
        ("at most 120.00 m", "too far apart", "narrower crossing"),
    ),
    "uneven": (
        ROCK,
        [(x, z + 15 * (x <= 0)) for x, z in LEDGES],
        ("Level difference", "too much", "more even banks"),
    ),
    "flooded": ({"92.05": "110"}, None, ("above the flood", "m higher on this bank", "csv, row 8")),
    "stated span": ({"walkway_cm = 70": "span = 50"}, None, ("at most 50.00 m", "remove bridge.span")),
    "stated saddle": (
        {"[left]": "[left]\nsaddle_chainage = 4\nsaddle_level = 99.5"},
        None,
        ("edge on the left bank", "back from the river by 1.50 m", "Leaving out left.saddle_chainage"),
    ),
    "higher ground unsurveyed": ({"92.05": "95"}, None, ("Freeboard", "stops short", "csv, row 17")),
}


@pytest.mark.parametrize("case", BLOCKED)
def test_where_nothing_fits_the_rule_comes_first_with_its_shortfall_and_mend(cli, auto, tmp_path, case):
    edits, ground, words = BLOCKED[case]
    run = cli("build", auto(edits, ground), "-o", tmp_path / "out")
    first = run.stderr.splitlines()[0]
    assert (run.exit_code, (tmp_path / "out").exists()) == (1, False)
    assert [each for each in ("No placement fits", *words) if each not in first] == [], first
    run = cli("check", auto(edits, ground), "--json")
    assert run.exit_code == 1 and "fail" in {each["status"] for each in json.loads(run.stdout)["checks"]}


def test_the_shortfall_in_freeboard_is_what_would_mend_it(auto):
    short_m = 5 - trailbridge.check(auto(ROCK | {"92.05": "96"}, LEDGES)).data["freeboard_m"]
    floods = (auto(ROCK | {"92.05": f"{96 - short_m + more_m:.3f}"}, LEDGES) for more_m in (-0.01, 0.03))
    assert [trailbridge.check(each).passed for each in floods] == [True, False]


def test_a_survey_with_no_room_for_an_anchor_is_named_with_its_last_row(cli, auto):
    run = cli("check", auto(ground=[(-20, 104), (0, 100), (9, 90), (50, 88), (65, 99), (68, 99.5)]))
    assert run.exit_code == 2 and "abney.csv, row 7: the survey stops short of the right anchor" in run.stderr


def test_a_survey_that_ends_under_a_stated_anchor_is_refused(cli, bridge_file):
    survey = (bridge := bridge_file()).with_name("tokre-ghat-survey.csv")
    survey.write_text("".join(survey.read_text().splitlines(keepends=True)[:-1]))
    run = cli("check", bridge)
    assert (
        run.exit_code == 2 and "survey.csv, row 15: the survey stops short of the right anchor" in run.stderr
    )


@pytest.fixture(scope="module")
def contoured(tmp_path_factory, read_set):
    """A placed set with windguys, from cross-sections of a valley that has a cliff on its axis."""
    folder = tmp_path_factory.mktemp("contoured")
    axis = [(-35, 105), (0, 100.5), (0, 92), (20, 88), (38, 90), (50, 98), (85, 101)]
    rows = [f"{x},0,{z}\n" for x, z in axis]
    rows += [f"{x},{y},{z + 0.05 * y}\n" for y in (-15, 15) for x, z in axis]
    (folder / "tokre-ghat-abney.csv").write_text("WL 89\nchainage,offset,level\n" + "".join(rows))
    text = (Path(__file__).parents[2] / "examples" / "tokre-ghat-auto.toml").read_text(encoding="utf-8")
    (folder / "site.toml").write_text(f"{text}[windguys]\n", encoding="utf-8")
    return read_set(trailbridge.build(folder / "site.toml", folder).pdf.parent)


def test_the_arrangement_shows_contours_the_rivers_edges_and_both_levels_of_a_cliff(contoured):
    expected = ("Contours are every", "Edge of high flood", "Edge of water", "100.50", "92.00", "WARNINGS")
    assert [each for each in expected if each not in contoured.words["GA"]] == []
    sheet = next(each for each in contoured.data["sheets"] if each["number"] == "GA")
    doc = ezdxf.readfile(contoured.folder / sheet["dxf"])
    assert len(doc.modelspace().query('*[layer ? ".*CONTOUR"]')) > 10
    assert lint(doc, standard_frame().area) == []


def test_the_calculations_hold_the_reduction_and_the_placements(auto, tmp_path, index_only):
    result = trailbridge.build(auto(), tmp_path)
    pdf = pypdfium2.PdfDocument((result.pdf.parent / "calculations.pdf").read_bytes())
    words = " ".join(" ".join(page.get_textpage().get_text_range() for page in pdf).split())
    # The handbook's row for point 4: 34.90 m at -19°40', less 20', is 32.80 m along and 11.94 m down.
    assert "A 4 34.90 -19°40' -20°00' 32.80 -11.94 32.80 88.06" in words
    assert all(f"{each['span_m']:.2f}" in words for each in result.data["placements"])
