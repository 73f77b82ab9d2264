import pytest

POINTS = [[-10, 103], [0, 100], [15, 92.5], [25, 90.2], [40, 89], [60, 101]]


def survey(remarks=None, above="", under=""):
    rows = (f"{n},{x},{z},{(remarks or {}).get(n, '')}\n" for n, (x, z) in enumerate(POINTS))
    return f"{above}point,chainage,level,remarks\n{''.join(rows)}{under}"


FLOODS = {
    "a remark": survey({2: "HFL"}),
    "a remark with stops": survey({2: "H.F.L. (left bank)"}),
    "a remark with a level": survey({3: "HFL = 92.50"}),
    "a height over its point": survey({3: "HFL +2.3"}),
    "a height over another point": survey({1: "HFL = El 4 + 3.5 m"}),
    "a numbered label": survey({2: "HFL-1"}),
    "a year": survey({2: "HFL 2017"}),
    "a short year": survey({2: "HFL '98"}),
    "a year and a level": survey(above="HFL 2074 = 92.5\n"),
    "a year, and a level beside": survey(above="HFL 2017,92.5\n"),
    "a return period": survey(above="Design flood level (100 yr) = 92.50\n"),
    "an abbreviation": survey(above="Max. flood level,92.5\n"),
    "a note with a height over a point": survey(under="HFL = El 4 + 3.5\n"),
    "peruvian": survey(above="N.A.M.E. 92.50 msnm\n"),
    "a title": survey(above="High flood level: 92.5 m\n"),
    "two cells": survey(above="HFL,92.5\n"),
    "in feet": survey(above="HFL,303.477 ft\n"),
    "a row under the table": survey(under="HFL,,92.5,\n"),
    "a line under the table": survey(under="\nHFL,15,92.5,\nHFL,46,92.5,\n"),
    "a line with a title": survey(under="\nFlood line\n,15,92.5,\n,46,92.5,\n"),
    "a row among the ground": survey().replace("4,40", "HFL,30,92.5,\n4,40"),
    "spanish": survey(under="Nivel de aguas máximas,,92.5,\n"),
    "french": survey(under="PHE : 92.5\n"),
    "a column": "ch,rl,HFL\n" + "".join(f"{x},{z},92.5\n" for x, z in POINTS),
}


@pytest.mark.parametrize("form", FLOODS)
def test_the_flood_is_found_and_is_not_taken_for_ground(read, form):
    found = read(FLOODS[form])
    assert found["high_flood_level_m"] == pytest.approx(92.5, abs=0.001)
    assert (found["profile"], found["water_level_m"], found["warnings"]) == (POINTS, None, [])


def test_the_water_level_is_no_flood(read):
    found = read(survey({3: "water level"}))
    assert (found["water_level_m"], found["high_flood_level_m"]) == (90.2, None)


def test_high_water_is_a_flood(read):
    found = read(survey({2: "High water level"}))
    assert (found["water_level_m"], found["high_flood_level_m"]) == (None, 92.5)


def test_two_levels_in_one_cell(read):
    found = read(survey(under="WL 90.2 HFL 92.5\n"))
    assert (found["water_level_m"], found["high_flood_level_m"]) == (90.2, 92.5)


@pytest.mark.parametrize(
    "text", [survey({2: "HFL"}, "HFL 93.4\n"), survey(above="HFL = 91.20 (1993) and 93.40 (2017)\n")]
)
def test_of_two_floods_the_higher_is_taken_with_a_warning(read, text):
    found = read(text)
    assert found["high_flood_level_m"] == 93.4 and "The higher is taken" in found["warnings"][0]


@pytest.mark.parametrize("remark", ["well above HFL", "HFL not known"])
def test_a_mention_with_no_figure_is_noted(read, remark):
    found = read(survey({2: remark}))
    assert found["high_flood_level_m"] is None and "Not taken as the flood level" in found["notes"][0]


@pytest.mark.parametrize("remark", ["2 m below HFL", "HFL 9.25", "HFL about 93 by the elders"])
def test_a_figure_that_is_not_taken_warns(read, remark):
    found = read(survey({2: remark}))
    assert found["high_flood_level_m"] is None and "row 4 is not taken as the flood" in found["warnings"][0]


def test_a_flood_line_in_feet_is_taken_with_no_warning(read):
    found = read("point,ch (ft),rl (ft)\nA,0,100\nbed,60,82\nB,150,99\n\nHFL\n,20,90\n,120,90\n")
    assert (found["high_flood_level_m"], found["warnings"]) == (27.432, [])
