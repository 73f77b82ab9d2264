"""Tiers, anchors and cables: what is chosen, and what is refused."""

import json

import pytest
from pytest import approx

from trailbridge import InputError

STOCK = 'stock = [{ diameter_mm = 26, breaking_load = "68343 lb" }]'
LEFT, RIGHT = 'ground = "silty-soil"\nground_level = 100.0', 'ground = "silty-soil"\nground_level = 102.0'
ROCK = 'ground = "hard-rock"\nground_level = 100.0'


def stock(*entries, more=""):
    return {STOCK: f"stock = [{', '.join(f'{{ {each} }}' for each in entries)}]\n{more}"}


def drawings(result):
    return result.data["left"]["drawing"], result.data["right"]["drawing"]


@pytest.mark.parametrize(
    ("edits", "wanted"),
    [
        ({"= 96.5": "= 97.31"}, ("1G60", "1G60")),
        ({"= 96.5": "= 97.33"}, ("2G60", "1G60")),
        ({"= 96.5": "= 98.3"}, ("3G60", "1G60")),
        ({"= 96.5": "= 99.3"}, ("3G60", "3G60")),
        ({"= 102.0": "= 102.5"}, ("2G60", "1G60")),
        ({'"flood-plain"  #': '"gorge"  #', "= 96.5": "= 94.3"}, ("1G60", "1G60")),
        ({'"flood-plain"  #': '"gorge"  #', "= 96.5": "= 94.4"}, ("2G60", "1G60")),
        ({"= 60.0": "= 60.1"}, ("1G120", "1G120")),
        ({"# tiers = 1": "tiers = 2"}, ("2G60", "1G60")),
        ({LEFT: ROCK}, ("1D60", "1G60")),
        ({LEFT: ROCK, "= 96.5": "= 97.5"}, ("2G60", "1G60")),
        ({LEFT: ROCK + '\nanchor = "Gravity"'}, ("1G60", "1G60")),
        ({LEFT: ROCK.replace("hard", "soft")}, ("1G60", "1G60")),
        ({LEFT: LEFT + '\nanchor = "2G 120"'}, ("2G120", "1G60")),
    ],
)
def test_the_fewest_tiers_and_the_anchor_for_the_ground(checked, edits, wanted):
    result = checked(edits)
    assert result.passed and drawings(result) == wanted


@pytest.mark.parametrize(
    "entry",
    [
        'diameter = "26 mm", breaking_load = "68,343 lbs"',
        'diameter = "2.6cm", breaking_load = "31 t"',
        'diameter = 0.026, breaking_load = "304 kN"',
        'diameter_mm = "26", breaking_load = "31.000 kg"',
        'Diameter = "Ø26 mm", Breaking_Load = "34.17 short tons"',
        'diameter_mm = 26.0, breaking_load = "68.34 kips", mass = "1.908 lb/ft"',
        'diameter_mm = 26, breaking_load = "31,0 tonnes"',
    ],
)
def test_a_rope_reads_the_same_in_any_units(checked, entry):
    data = checked(stock(entry)).data
    assert data["ropes"]["walkway"]["breaking_kn"] == approx(304, abs=0.1)
    assert (data["walkway_cable_mm"], data["cables"][1]["mass_kg"]) == approx((26, 4 * 97.8 * 2.84))


@pytest.mark.parametrize("size", ['"1 1/8 in"', '"1-1/8 inch"', "'1⅛\"'", '"1.125 in"', '"9/8 in"'])
def test_inches_may_be_fractions(checked, size):
    assert checked(stock(f'diameter = {size}, breaking_load = "50 t"')).data["walkway_cable_mm"] == 28.6


THIN, THICK = 'diameter_mm = 26, breaking_load = "68343 lb"', 'diameter_mm = 30, breaking_load = "108000 lb"'


def test_the_lightest_combination_that_reaches_3_is_taken(checked):
    """Four Ø30 weigh 15.1 kg/m, and six Ø26 weigh 17.0."""
    first, second, *_ = checked(stock(THIN, THICK)).data["cable_options"]
    assert (first["cables"], first["reels"]) == ("2 Ø30 + 2 Ø30", {"Ø30": 1})
    assert (second["cables"], second["reels"]) == ("2 Ø26 + 4 Ø26", {"Ø26": 2})
    assert (first["mass_kg"], first["length_m"]) == approx((4 * 97.8 * 3.78, 4 * 97.8))


def test_a_rope_is_not_taken_if_its_reels_are_too_few(checked):
    result = checked(stock(THIN, THICK + ', reel_length = "300 m", reels = 1'))
    assert result.passed and result.data["cable_options"][0]["cables"] == "2 Ø26 + 4 Ø26"


def test_two_ropes_of_one_size_are_told_apart(checked):
    data = checked(stock(THIN, 'diameter_mm = 26, breaking_load = "450 kN"')).data
    assert data["cable_options"][0]["cables"] == "2 Ø26 (stock 2) + 2 Ø26 (stock 2)"


def test_stated_cables_are_used_and_checked(checked):
    assert (
        checked(stock(THIN, THICK, more='handrail = "2x26"\nwalkway = "4 × 30"')).data["cables"][1]["count"]
        == 4
    )
    (failure,) = checked(stock(THIN, THICK, more='walkway = "2x26"')).failures
    assert "2 Ø30 + 2 Ø30 gives" in failure


def test_a_rope_that_the_drawings_do_not_take_is_left_with_a_warning(checked):
    (warning,) = checked(stock(THIN, 'diameter = "2 in", breaking_load = "160 t"')).warnings
    assert "cables.stock[2], Ø50.8, is not used" in warning


def test_rope_that_was_stretched_before_is_hoisted_lower_and_pulls_harder(checked):
    new, used = checked().data, checked(stock(THIN, more="prestretched = true")).data
    assert used["hoisting_sag_m"] == approx(0.95 * 3) and used["max_tension_kn"] > new["max_tension_kn"]


@pytest.mark.parametrize(
    ("edits", "status", "words"),
    [
        ({"= 60.0": "= 19.0"}, 2, ["bridge.span = 19", "1 m too short", "20 m or more"]),
        ({"= 60.0": "= 125.0"}, 2, ["bridge.span = 125", "ends at 120 m", "5 m closer"]),
        (
            {"= 60.0": "= 90.0", "= 96.5": "= 94"},
            1,
            ["Cable safety factor", "kN short", "Six ropes", "or a span of 6"],
        ),
        (
            {"= 96.5": "= 100.0"},
            1,
            ["Freeboard", "Three tiers cannot reach it, by 0.69 m", "shorten the span to"],
        ),
        ({"= 102.0": "= 105.0"}, 1, ["Level difference", "by 0.60 m", "left tower"]),
        ({"# tiers = 1": "tiers = 1", "= 96.5": "= 97.5"}, 1, ["Freeboard is 1.82", 'left.anchor = "2G60"']),
        ({"# tiers = 1": 'anchor = "drum"'}, 2, ["hard or fractured rock", '"silty-soil"', '"gravity"']),
        ({LEFT: ROCK + '\nanchor = "1D60"\ntiers = 2'}, 2, ["one tier only", "1 m higher", '"gravity"']),
        ({LEFT: ROCK + '\nanchor = "drum"', "= 96.5": "= 97.5"}, 1, ["Freeboard", "one tier only", '"2G60"']),
        ({"# tiers = 1": 'anchor = "1G60"', "= 60.0": "= 61.0"}, 1, ["Span for the anchor", '"1G120"']),
        (stock(THIN + ", reel_length = 90"), 1, ["Reel of Ø26", "7.80 m longer"]),
        (stock(THIN + ", reels = 1"), 1, ["Reels of Ø26", "1 more of 500 m"]),
    ],
)
def test_a_refusal_gives_the_cause_the_shortfall_and_what_would_work(
    cli, b2p_file, tmp_path, edits, status, words
):
    run = cli("build", b2p_file(edits), "-o", tmp_path / "out")
    assert run.exit_code == status and [each for each in words if each not in run.stderr] == []
    assert not (tmp_path / "out").exists()


def test_the_mends_for_weak_stock_do_work(checked):
    longer = {"= 60.0": "= 90.0", "= 96.5": "= 94"}
    (failure,) = checked(longer).failures
    load_kn, span_m = (failure.split(each)[1].split()[0] for each in ("break at ", "a span of "))
    assert checked(longer | stock(f'diameter_mm = 30, breaking_load = "{load_kn} kN"')).passed
    assert checked({"= 60.0": f"= {span_m}"}).passed


@pytest.mark.parametrize(
    ("edits", "words"),
    [
        (
            stock("diameter_mm = 26, breaking_load = 68343"),
            r"stock\[1\].breaking_load = 68343: must be quoted with its unit",
        ),
        (stock('diameter_mm = 26, breaking_load = "31 tons"'), "A ton alone"),
        (stock('diameter_mm = 26, breaking_load = "68343 kN"'), "no steel rope of 26 mm"),
        (stock('diameter_mm = 26, breaking_load = "1,304 kN"'), "no comma"),
        (stock('diameter = 26, breaking_load = "31 t"'), "Name its unit"),
        (stock('breaking_load = "31 t"'), "needs one of diameter_mm and diameter"),
        (stock("diameter_mm = 26"), r"stock\[1\].breaking_load is missing"),
        (stock('diameter_mm = 26, breaking_lod = "31 t"'), r"Did you mean cables.stock\[1\].breaking_load"),
        (stock(THIN + ', mass = "2.8 lb/ft"'), "weighs about 2.84"),
        (stock('diameter_mm = 8, breaking_load = "40 kN"'), "ropes of 12 to 45 mm"),
        (stock(THIN, more='walkway = "4x32"'), "Its diameters are 26 mm"),
        (stock(THIN, THICK, more='handrail = "2x30"\nwalkway = "2x26"'), "the handrails take 57%"),
        ({STOCK: ""}, "cables.stock is missing"),
        ({"ground_level = 102.0": ""}, "right.ground_level is missing"),
        ({"# tiers = 1": "tiers = 4"}, "left.tiers = 4"),
        ({"# tiers = 1": 'anchor = "2S"'}, "one of 1G60"),
        ({"# tiers = 1": 'anchor = "2G60"\ntiers = 3'}, "Remove one"),
        ({"= 60.0": "= 62.0\nplank_length = 2"}, "bridge.plank_length = 2"),
        ({"[left]": "min_freeboard = 1.5\n[left]"}, "standard's 2 m"),
        ({RIGHT: RIGHT.replace("silty-soil", "clay")}, "clay"),
    ],
)
def test_bad_input_is_named(checked, edits, words):
    with pytest.raises(InputError, match=words):
        checked(edits)


def test_check_prints_only_json_and_the_options_otherwise(cli, b2p_file):
    path = b2p_file(stock(THIN, THICK))
    assert json.loads(cli("check", path, "--json").stdout)["standard"] == "b2p"
    assert "1. 2 Ø30 + 2 Ø30: factor" in cli("check", path).stdout


def test_measured_towers_give_a_new_hoisting_level(checked):
    """With h = 1.9 and bh = 0.8 × 3.01, the low point is (9.632 − 1.9)² / 38.528 under 101.5."""
    data = checked({"[cables]": "[measured]\nspan = 60.2\nleft_saddle_level = 101.5\n[cables]"}).data
    assert data["hoisting_level_m"] == approx(101.5 - 1.5517, abs=0.001) and data["left"]["drawing"] == "1G60"
