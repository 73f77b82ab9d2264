"""Surveys with points off the axis: coordinates, cross-sections and scatters."""

import random

import numpy as np
import pytest

from trailbridge.survey.keys import SurveyKeys
from trailbridge.survey.reader import read_survey
from trailbridge.survey.surface import Surface

AXIS = {"P": (-10, 103), "A": (0, 100), "1": (15, 91), "2": (40, 90), "B": (60, 101)}
HEADINGS = "point,easting,northing,elevation\n"


def shot(name, chainage_m, level_m, downstream_m=0):
    """On an axis that runs 3 east for every 4 north. Downstream is to its left."""
    east, north = 0.6 * chainage_m - 0.8 * downstream_m, 0.8 * chainage_m + 0.6 * downstream_m
    return f"{name},{612_000 + east:.3f},{3_050_000 + north:.3f},{level_m:.3f}\n"


SHOTS = HEADINGS + "".join(shot(name, *AXIS[name]) for name in sorted(AXIS))


def test_coordinates_are_projected_on_the_axis(read, near):
    found = read(SHOTS + shot("3", 50, 95, 0.3) + shot("Tree", 20, 99, -7))
    assert found["profile"] == near(sorted([*AXIS.values(), (50, 95)]))
    assert found["left_out"] == [{"rows": [[8, 8]], "reason": "off the axis by more than 0.5 m"}]


def test_the_corridor_may_be_widened(read):
    assert [20, 92] in read(SHOTS + shot("3", 20, 92, 0.9), corridor=1)["profile"]


def test_pegs_of_other_names_must_be_stated(read, refusal, near):
    text = SHOTS.replace("A,", "LB1,").replace("\nB,", "\nRB1,")
    assert 'no point is named "A"' in refusal(text)
    found = read(text, axis=["LB1", "RB1"])
    assert (found["profile"], found["names"]) == (near(AXIS.values()), list(AXIS))


def test_a_peg_shot_twice_gives_a_misclosure(read, refusal):
    assert [each["value_m"] for each in read(SHOTS + shot("B", 60.02, 100.99))["misclosures"]] == [
        0.02,
        -0.01,
    ]
    assert "row 7: the place of peg B miscloses by 1.000 m" in refusal(SHOTS + shot("B", 61, 101))


def test_degrees_of_latitude_are_refused(refusal):
    assert "not degrees" in refusal(HEADINGS + "A,85.3,27.7,100\n1,85.3002,27.7,90\nB,85.3006,27.7,99\n")


def test_a_scatter_is_cut_along_the_axis(read):
    chance = random.Random(1)
    spots = [(chance.uniform(-20, 80), chance.uniform(-15, 15)) for _ in range(300)]
    text = HEADINGS + shot("A", 0, 100) + shot("B", 60, 106)
    found = read(text + "".join(shot(n, x, 100 + 0.1 * x + 0.2 * y, y) for n, (x, y) in enumerate(spots)))
    assert len(found["profile"]) > 20
    assert [z for _, z in found["profile"]] == pytest.approx(
        [100 + 0.1 * x for x, _ in found["profile"]], abs=0.003
    )


def sections(offsets=(-5, 0, 5), written=str):
    rows = (f"{x},{written(y)},{z + 0.1 * y}\n" for x, z in AXIS.values() for y in offsets)
    return "chainage,offset,level\n" + "".join(rows)


@pytest.mark.parametrize("offsets", [(-5, 0, 5), (-6, 2, 5)], ids=["with offset 0", "interpolated"])
def test_the_axis_of_cross_sections_is_offset_0(read, near, offsets):
    assert read(sections(offsets))["profile"] == near(AXIS.values())


def test_cross_sections_may_follow_the_axis_at_chainages_of_their_own(read, near):
    found = read(sections((0,)) + "5,-4,96\n5,4,98\n50,-4,95\n50,4,95\n")
    assert (found["profile"], found["warnings"]) == (near(sorted([*AXIS.values(), (5, 97), (50, 95)])), [])


@pytest.mark.parametrize(
    ("written", "keys", "downstream_m"),
    [
        (str, {}, 99.5),
        (str, {"offsets": "downstream"}, 100.5),
        (lambda y: {-5: "5 L", 0: "CL", 5: "5 R"}[y], {}, 99.5),
        (lambda y: {-5: "5 U/S", 0: "0", 5: "5 D/S"}[y], {}, 100.5),
    ],
)
def test_which_side_an_offset_lies(tmp_path, written, keys, downstream_m):
    (tmp_path / "s.csv").write_text(sections(written=written))
    survey = read_survey(tmp_path / "s.csv", SurveyKeys(**{f"survey_{k}": v for k, v in keys.items()}))
    assert survey.surface.level_m(0, 5) == pytest.approx(downstream_m, abs=0.002)


def test_a_contour_of_a_cone_is_a_circle():
    spots = [(x, y, np.hypot(x, y)) for x in range(-10, 11) for y in range(-10, 11)]
    ring = Surface(np.array(spots, dtype=float)).contour(6.5)
    assert ring.is_closed and ring.length == pytest.approx(2 * np.pi * 6.5, rel=0.01)


def test_a_dense_profile_is_thinned_for_design_and_keeps_its_shape(tmp_path):
    corners = np.array([(-20, 104), (0, 100), (0.001, 92), (30, 90), (55.13, 99), (80, 101)])
    x_m = np.union1d(np.arange(-20, 80, 0.02).round(3), corners[:, 0])
    rows = "".join(f"{x},{np.interp(x, *corners.T):.3f}\n" for x in x_m)
    (tmp_path / "s.csv").write_text("ch,rl\n" + rows)
    survey = read_survey(tmp_path / "s.csv")
    assert len(survey.profile.stations) == len(x_m) > 10 * len(survey.ground.stations)
    assert np.interp(x_m, *survey.ground.points.T) == pytest.approx(np.interp(x_m, *corners.T), abs=0.02)


def test_a_break_of_slope_just_off_the_axis_is_not_dropped_silently(read):
    assert (
        "row 7: this point is left out, 0.80 m off" in read(SHOTS + shot("Edge", 10, 99, 0.8))["warnings"][0]
    )


def test_a_cliff_stands_upright_in_the_surface(tmp_path):
    rows = (
        f"{x},{y},{z}\n" for y in (0, -9, 9) for x, z in ((-20, 100), (0, 100), (0, 90), (20, 88), (40, 99))
    )
    (tmp_path / "s.csv").write_text("chainage,offset,level\n" + "".join(rows))
    surface = read_survey(tmp_path / "s.csv").surface
    assert [surface.level_m(x, 4) for x in (-1, 1)] == pytest.approx([100, 89.9], abs=0.01)


@pytest.mark.parametrize("ditto", ['"', "-do-"])
def test_a_ditto_under_an_offset_does_not_put_its_point_on_the_axis(read, ditto):
    found = read(f"ch,offset,rl\n0,0,100\n20,{ditto},92\n35,5,90\n40,{ditto},88\n50,0,99\n")
    assert found["profile"] == [[0, 100], [20, 92], [50, 99]]


def test_a_ditto_under_a_side_keeps_its_point_on_that_side(tmp_path):
    rows = (f'{x},0,,{z}\n{x},5,L,{z - 1}\n{x},10,",{z - 2}\n{x},5,R,{z + 1}\n' for x, z in AXIS.values())
    (tmp_path / "s.csv").write_text("ch,offset,side,rl\n" + "".join(rows))
    surface = read_survey(tmp_path / "s.csv").surface
    assert (surface.level_m(0, 10), surface.level_m(0, -10)) == (pytest.approx(98, abs=0.002), None)


def test_an_axis_peg_of_another_name_is_kept_when_its_point_is_booked_again(read):
    found = read("point,ch,rl\nP1,0,100\nTP,0,100\nbed,20,92\nP2,50,99\n", axis=["P1", "P2"])
    assert found["names"] == ["A", "bed", "B"]


def sided(left, right, axis="", offsets=(5, 5)):
    """The ground is 1 m lower on the left than on the axis, and 1 m higher on the right."""
    rows = (
        f"{x},0,{axis},{z}\n{x},{offsets[0]},{left},{z - 1}\n{x},{offsets[1]},{right},{z + 1}\n"
        for x, z in AXIS.values()
    )
    return "ch,offset,side,rl\n" + "".join(rows)


@pytest.mark.parametrize(
    "text",
    [
        sided("izq", "der"),
        sided("Left bank", "Right bank", "CL"),
        sided("gauche", "droite", "-"),
        sided("Izq.", "Der.", "centro"),
        sided("downstream", "upstream"),
        sided("D/S", "U/S"),
        sided("Lt.", "Rt."),
        sided("-", "+"),
        sided("L", "R", offsets=(-5, 5)),
        sided("", "", offsets=(-5, 5)),
    ],
    ids=lambda text: text.splitlines()[2],
)
def test_a_side_may_be_named_in_its_own_column(tmp_path, text):
    (tmp_path / "s.csv").write_text(text)
    surface = read_survey(tmp_path / "s.csv").surface
    assert [surface.level_m(0, y) for y in (5, -5)] == pytest.approx([99, 101], abs=0.002)


@pytest.mark.parametrize("word", ["north", "बायाँ", "CL", "-"])
def test_a_side_that_is_not_known_is_refused(refusal, word):
    assert f'row 3: side is "{word}"' in refusal(sided(word, "R"))


def test_a_negative_offset_to_the_right_is_refused(refusal):
    """As when the column names the river's bank, and the signs give the sides."""
    assert "row 3: the offset is negative" in refusal(sided("right bank", "right bank", offsets=(-5, 5)))
