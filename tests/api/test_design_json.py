import pytest
from pytest import approx

import trailbridge

KEYS = """format standard name span_m level_difference_m dead_load_sag_m lowest_level_m freeboard_m
    hoisting_sag_m hoisting_level_m full_load_sag_m max_tension_kn cable_safety_factor cables left right
    checks steel_kg pdf sheets"""
BANK = "anchor drawing tower_height_m saddle_chainage_m saddle_level_m tower_front_chainage_m volume_m3"
SHEETS = "INDEX GA SO 61Dcon 42Dcon 20Dcon70 19Dcon70 CH 02D 08A 09A 10A 60D2 20D2 BBS STEEL QTY"


def test_top_level_keys(tokre):
    assert set(KEYS.split()) <= set(tokre.data)
    assert [tokre.data[key] for key in ("format", "standard", "name")] == [1, "sstb", "Tokre Ghat"]


@pytest.mark.parametrize(
    ("key", "inner"),
    [
        ("left", BANK),
        ("right", BANK),
        ("steel_kg", "A B C D R g"),
        ("cables", "role count diameter_mm cutting_length_m"),
        ("checks", "id value limit status source"),
        ("sheets", "number title bank page dxf revision"),
    ],
)
def test_inner_keys(tokre, key, inner):
    records = tokre.data[key] if isinstance(tokre.data[key], list) else [tokre.data[key]]
    assert records and all(set(inner.split()) <= set(record) for record in records)


@pytest.mark.parametrize(
    ("key", "value"),
    [
        ("span_m", 70.00),
        ("level_difference_m", 0.25),
        ("dead_load_sag_m", 3.50),
        ("lowest_level_m", 97.17),
        ("freeboard_m", 5.12),
        ("hoisting_sag_m", 0.95 * 3.5),
        ("hoisting_level_m", 97.35),
    ],
)
def test_tokre_ghat_geometry(tokre, key, value):
    assert tokre.data[key] == approx(value, abs=0.005)


def test_tokre_ghat_cables(tokre):
    cables = {each["role"]: (each["count"], each["diameter_mm"]) for each in tokre.data["cables"]}
    assert (cables["handrail"], cables["walkway"]) == ((2, 26), (2, 32))
    assert (tokre.data["max_tension_kn"], tokre.data["cable_safety_factor"]) == approx((484, 4.01), rel=0.003)


def test_tokre_ghat_anchors(tokre):
    anchors = [(tokre.data[side]["anchor"], tokre.data[side]["drawing"]) for side in ("left", "right")]
    assert anchors == [("1HRS", "61Dcon"), ("2S", "42Dcon")]


def test_tokre_ghat_passes_every_check_and_no_two_share_an_id(tokre):
    checks = tokre.data["checks"]
    assert {each["status"] for each in checks} == {"pass"}
    assert len({each["id"] for each in checks}) == len(checks)


def test_steel_to_carry_is_the_categories_and_the_zinc(tokre):
    steel = tokre.data["steel_kg"]
    assert steel["A"] == approx(sum(steel[key] for key in "BCDR") + 0.015 * steel["g"], abs=0.01)


def test_the_set_has_every_sheet_with_its_bank(tokre):
    banks = {"61Dcon": "left", "60D2": "left", "42Dcon": "right", "20D2": "right"}
    found = {(each["number"], each["bank"], each["revision"]) for each in tokre.data["sheets"]}
    assert {(number, banks.get(number), "-") for number in SHEETS.split()} <= found


def test_the_index_matches_the_files(tokre):
    sheets = tokre.data["sheets"]
    assert tokre.data["pdf"] == "tokre-ghat.pdf"
    assert [each["page"] for each in sheets] == list(range(1, len(tokre.pdf) + 1))
    assert sorted(tokre.folder / each["dxf"] for each in sheets) == sorted((tokre.folder / "dxf").iterdir())


def test_check_gives_the_same_results_without_the_index(tokre, bridge_file):
    checked = trailbridge.check(bridge_file()).data
    assert checked == {key: tokre.data[key] for key in checked}
    assert set(KEYS.split()) - set(checked) == {"pdf", "sheets"}
