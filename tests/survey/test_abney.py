import csv
import math
from pathlib import Path

import pytest

EXAMPLES = Path(__file__).parents[2] / "examples"
GROUND = {"P": (-10, 103), "A": (0, 100), "1": (12, 91), "2": (40, 90), "B": (60, 101), "Q": (70, 104)}
SIGHTS = ("A-B", "B-A", "A-P", "A-1", "A-2", "B-2", "B-Q")
HEADINGS = "station,point,slope distance,vertical angle,towards,level\n"


def sheet(index_deg=0.0, written="{:.4f}°".format, sights=SIGHTS):
    """What an instrument with this error would read on the known ground."""
    lines = ["A,,,,,100"]
    for start, end in (each.split("-") for each in sights):
        run_m, rise_m = (b - a for a, b in zip(GROUND[start], GROUND[end], strict=True))
        angle = written(math.degrees(math.atan2(rise_m, abs(run_m))) + index_deg)
        taped = "" if {start, end} == {"A", "B"} else f"{math.hypot(run_m, rise_m):.3f}"
        lines.append(f"{start},{end},{taped},{angle},{'right' if run_m > 0 else 'left'},")
    return HEADINGS + "\n".join(lines) + "\n"


def test_the_handbooks_sheet_reduces_to_its_own_profile(read, near):
    with (EXAMPLES / "tokre-ghat-survey.csv").open(encoding="utf-8") as file:
        published = [(float(row["chainage"]), float(row["level"])) for row in csv.DictReader(file)]
    found = read((EXAMPLES / "tokre-ghat-abney.csv").read_bytes())
    assert (found["profile"], found["warnings"]) == (near(published, 0.02), [])
    assert "The index error +0°20' is subtracted from every angle." in found["notes"]
    assert found["rows"] == [[4, 19]] and found["left_out"][0]["rows"] == [[2, 3]]


@pytest.mark.parametrize("index_deg", [0, 0.75, -1.2])
def test_the_index_error_is_taken_out(read, near, index_deg):
    found = read(sheet(index_deg))
    assert (found["profile"], found["warnings"]) == (near(GROUND.values(), 0.002), [])


@pytest.mark.parametrize(
    ("written", "keys"),
    [
        (lambda deg: f"{deg / 0.9:.4f} gon", {}),
        (lambda deg: f"{100 * math.tan(math.radians(deg)):.3f}%", {}),
        (lambda deg: f"{'-' * (deg < 0)}{int(abs(deg))}° {abs(deg) % 1 * 60:.2f}\u2032", {}),
        (lambda deg: f"{deg / 0.9:.4f}", {"angles": "gon"}),
    ],
    ids=["gon", "per cent", "minutes", "gon by the key"],
)
def test_angles_in_any_unit(read, near, written, keys):
    assert read(sheet(written=written), **keys)["profile"] == near(GROUND.values(), 0.002)


def test_figures_that_may_be_minutes_are_not_taken_for_decimals(read, refusal, near):
    text = HEADINGS + "A,,,,,100\nA,1,10,-30.20,right,\nA,2,20,-20.40,right,\nA,P,5,10.10,left,\n"
    assert "degrees, gon or d.mmss" in refusal(text)
    # 10 m at 30°20' down.
    assert read(text, angles="d.mmss")["profile"][2:3] == near([[8.631, 94.950]])


def test_with_no_sight_both_ways_the_error_is_unknown_and_that_warns(read):
    assert "index error is unknown" in read(sheet(sights=SIGHTS[2:]))["warnings"][0]


def test_a_second_sight_to_a_point_gives_its_misclosure(read):
    # B to 1 is 48 m along and 10 m down, so 49.03 m. It is booked 0.40 m long.
    found = read(sheet() + "B,1,49.431,-11.768°,left,\n")
    missed_m = {each["what"]: abs(each["value_m"]) for each in found["misclosures"] if each["value_m"]}
    assert max(missed_m.values()) == pytest.approx(0.4 * 48 / 49.03, abs=0.003)
    assert "miscloses by 0.39" in found["warnings"][0]


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("B,A,,-0.9548°", "B,A,,+5°", "row 4: A and B, read both ways as +0°57.3' and +5°00', give"),
        ("-36.8699°", "-36°70'", "row 6: vertical angle is"),
        ("-36.8699°,right", "-36.8699°,down", 'row 6: towards is "down"'),
        ("B,Q", "C,Q", 'row 9: no measured sight ties station "C"'),
        (",100\n", ",n/a\n", 'row 2: level is "n/a"'),
        ("A,,,,,100\n", "", "no level is given to start from"),
        ("-28.8108°", "28.8108°", "miscloses by"),
    ],
)
def test_a_misbooked_sheet_is_refused(refusal, old, new, message):
    assert old in sheet() and message in refusal(sheet().replace(old, new))


def test_the_datum_may_be_stated(read):
    assert read(sheet(), datum=850)["profile"][1] == [0, 850]


@pytest.mark.parametrize("headings", ["angle,", "Vertical angle (deg),Vertical angle (min)"])
def test_an_angle_in_two_cells_does_not_lose_its_minutes(refusal, headings):
    text = f"station,point,slope distance,{headings},towards,level\n"
    text += "A,,,,,,100\nA,1,9,-7,20,right,\nA,2,20,-9,40,right,\n"
    assert "Give each angle in one cell" in refusal(text)
