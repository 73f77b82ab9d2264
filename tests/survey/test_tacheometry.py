import math

import pytest

# East, north and level. The axis runs east, so that the river flows north.
GROUND = {
    "P": (-10, 0, 103),
    "A": (0, 0, 100),
    "1": (15, 0, 91),
    "2": (40, 0, 90),
    "B": (60, 0, 101),
    "Q": (72, 0, 104),
    "C": (30, 25, 95),
}
AXIS = [(east, level) for east, north, level in GROUND.values() if not north]
SIGHTS = ("A-B", "A-P", "A-1", "B-A", "B-2", "B-Q")
ZEROS_DEG = {"A": 90, "B": 270, "C": 17}  # the bearing at which each station's circle reads 0
HEADINGS = "station,instrument height,point,horizontal angle,vertical angle,top,middle,bottom,level\n"


def sheet(sights=SIGHTS, written="{:.4f}°".format, zenith=True):
    """What a theodolite 1.3 m high would read on the known ground, with its middle hair at 1.5 m."""
    lines = ["A,1.3,,,,,,,100"]
    for start, end in (each.split("-") for each in sights):
        east, north, rise = (b - a for a, b in zip(GROUND[start], GROUND[end], strict=True))
        run, rise = math.hypot(east, north), rise + 1.5 - 1.3
        up_deg = math.degrees(math.atan2(rise, run))
        half = (run**2 + rise**2) / run / 200
        circle = written((math.degrees(math.atan2(east, north)) - ZEROS_DEG[start]) % 360)
        vertical = written(90 - up_deg if zenith else up_deg)
        lines.append(f"{start},1.3,{end},{circle},{vertical},{1.5 + half:.5f},1.5,{1.5 - half:.5f},")
    return HEADINGS + "\n".join(lines) + "\n"


def in_gon(degrees):
    return f"{degrees / 0.9:.4f}"


@pytest.mark.parametrize("zenith", [True, False])
def test_the_sheet_gives_back_the_ground(read, near, zenith):
    found = read(sheet(zenith=zenith))
    assert (found["kind"], found["profile"], found["warnings"]) == ("tacheometry", near(AXIS, 0.003), [])


def test_the_height_is_by_the_sine_of_twice_the_angle(read, near):
    # l = 0.4 at 30°: D = 40 × 0.75 = 30, V = 20 × 0.866 = 17.32, ΔH = 17.32 − 1.0 + 1.25.
    text = HEADINGS + "A,1.25,,,,,,,100\n,,1,0°,30°,1.2,1.0,0.8,\n,,2,180°,0°,1.3,1.25,1.2,\n"
    assert read(text)["profile"] == near([[-10, 100], [0, 100], [30, 117.571]])


def test_bare_angles_need_their_unit(read, refusal, near):
    text, expected = sheet(SIGHTS[:-1], in_gon), near(AXIS[:-1], 0.003)
    assert "may be in degrees, gon or d.mmss" in refusal(text)
    assert read(text, angles="gon")["profile"] == expected
    assert read(text.replace(" angle", " angle (gon)"))["profile"] == expected


@pytest.mark.parametrize("written", [in_gon, "{:.4f}".format])
def test_sights_back_along_the_axis_show_the_unit(read, near, written):
    assert read(sheet(written=written))["profile"] == near(AXIS, 0.003)


def test_spanish_abbreviations(read, near):
    text = sheet().replace(HEADINGS, "Est,hi,PV,Ang H,Ang V,HS,HM,HI,Cota\n")
    assert read(text)["profile"] == near(AXIS, 0.003)


def test_hairs_may_be_booked_in_centimetres(read, near):
    text = "station,I (cm),point,Hz,vertical angle,top hair (cm),bottom hair (cm)\n"
    text += "A,125,1,0°,60°,120,80\n,,2,180°,90°,130,120\n"
    assert read(text, datum=100)["profile"] == near([[-10, 100], [0, 100], [30, 117.571]])


def test_a_station_off_the_axis_is_set_by_its_backsight(read, near):
    found = read(sheet(("A-B", "A-P", "A-1", "A-C", "C-A", "C-2", "B-Q")))
    assert found["profile"] == near(AXIS, 0.005)
    assert any("25.00 m off the axis" in note for note in found["notes"])


def test_a_station_off_the_axis_with_no_backsight_is_refused(refusal):
    assert "row 5: station C is not axis peg A or B" in refusal(sheet(("A-B", "A-C", "C-2")))


def test_a_stadia_constant_scales_the_distances(read):
    assert read(sheet(), stadia=101)["profile"][-1][0] == pytest.approx(72 * 1.01, abs=0.005)


def test_the_sight_back_gives_the_misclosure(read):
    found = read(sheet().replace("B,1.3", "B,1.5"))
    assert [each["value_m"] for each in found["misclosures"]] == pytest.approx([0, 0.2], abs=0.002)
    assert "row 6: the level B to A miscloses by 0.200 m" in found["warnings"][0]


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ("B,,3,0°,95°,1.7,1.5,1.1,", "row 9: the middle hair reads 1.500, but the other two make it 1.400"),
        ("B,,3,0°,,1.7,1.5,1.3,", "row 9: a sight needs both angles"),
        ("B,13,3,0°,95°,1.7,1.5,1.3,", "row 9: give the instrument's height"),
    ],
)
def test_a_misbooked_sight_is_refused(refusal, row, message):
    assert message in refusal(sheet() + row)
