"""One survey, in the forms that people save it in."""

import pytest

POINTS = [[-12.5, 101.25], [0, 100], [18.4, 91.7], [35, 90.15], [52.25, 96], [60, 98.5]]
NAMES = ["P", "A", "1", "2", "3", "B"]
CLEAN = "point,chainage,level\n" + "".join(f"{n},{x},{z}\n" for n, (x, z) in zip(NAMES, POINTS, strict=True))
ROWS = CLEAN.splitlines(keepends=True)[1:]


def headed(headings, row=lambda x, z: f"{x},{z}"):
    return "\n".join([headings, *(row(x, z) for x, z in POINTS)]) + "\n"


def station(x_m):
    return f"0{'-' if x_m < 0 else '+'}{abs(x_m):06.2f}"


FORMS = {
    "clean": CLEAN,
    "tabs": CLEAN.replace(",", "\t"),
    "bars": CLEAN.replace(",", " | "),
    "spaces": CLEAN.replace(",", " "),
    "spaces round commas": CLEAN.replace(",", " , "),
    "aligned": headed("  Chainage (m)   Ground level (m)", lambda x, z: f"{x:14.2f}{z:19.2f}"),
    "semicolons and decimal commas": CLEAN.replace(",", ";").replace(".", ","),
    "tabs and decimal commas": CLEAN.replace(",", "\t").replace(".", ","),
    "three decimals after a comma": headed("pk;cote", lambda x, z: f"{x:.3f};{z:.3f}".replace(".", ",")),
    "quoted decimal commas": headed("ch,rl", lambda x, z: f'"{x}","{z}"'.replace(".", ",")),
    "a separator line": "sep=;\n" + CLEAN.replace(",", ";"),
    "byte-order mark": CLEAN.encode("utf-8-sig"),
    "utf-16": CLEAN.replace(",", "\t").encode("utf-16"),
    "utf-16 with no mark": CLEAN.encode("utf-16-le"),
    "code page": CLEAN.replace("point,chainage,level", "Punto,Progresiva,Elevación").encode("cp1252"),
    "windows lines": CLEAN.replace("\n", "\r\n"),
    "capitals": CLEAN.upper(),
    "typeset minus": CLEAN.replace("-", "−"),
    "devanagari digits": CLEAN.translate(str.maketrans("0123456789", "०१२३४५६७८९")),
    "title and empty rows": "Tokre Ghat,,\nSurveyed 12/03/2026,,\n\n" + CLEAN.replace("\n", "\n,,\n"),
    "trailing separators": CLEAN.replace("\n", ",,\n"),
    "empty first column": "".join(f",{line}" for line in CLEAN.splitlines(keepends=True)),
    "units in headings": headed("Chainage (m),LEVEL_m"),
    "units in a row of their own": headed("Distance,R.L.\n(m),(m)"),
    "headings on two lines": headed("Cumulative,Reduced\ndistance,level"),
    "units after numbers": headed("ch,gl", lambda x, z: f"{x} m,{z}m"),
    "spanish": headed("Distancia acumulada,Cota terreno"),
    "french": headed("Abscisse,Altitude"),
    "plurals": headed("Distances cumulées,Cotes du terrain naturel"),
    "a section across the river": headed("Offset,Elevation"),
    "numbered columns": CLEAN.replace("level\n", "level\n1,2,3\n"),
    "a minus in brackets": CLEAN.replace("-", "(-)"),
    "mac": headed("Distancia,Elevación").encode("mac_roman"),
    "feet by a mark": headed("ch (usft),RL (')", lambda x, z: f"{x / 0.3048},{z / 0.3048}"),
    "x and y": headed("X,Y"),
    "stations": headed("Station,Elevation", lambda x, z: f"{station(x)},{z}"),
    "level first": headed("level,remarks,chainage", lambda x, z: f'{z},"rock, bare",{x}'),
    "a design level beside": headed("ch,design level,ground level", lambda x, z: f"{x},105,{z}"),
    "right to left": "point,chainage,level\n" + "".join(ROWS[::-1]),
    "a row twice": CLEAN + "A,0,100\n",
    "a total": CLEAN + "Total,153.15,577.6\n",
    "an average in the remarks": headed("ch,rl,remarks", lambda x, z: f"{x},{z},") + "25.5,96.3,AVERAGE:\n",
    "notes under": CLEAN + "\nChecked by the overseer\n",
    "headings repeated": "".join(["point,chainage,level\n", *ROWS[:3], "point,chainage,level\n", *ROWS[3:]]),
    "no headings": headed("").lstrip(),
    "no headings, with names": "".join(ROWS),
    "turned": "\n".join(
        ",".join([name, *(str(each[n]) for each in POINTS)]) for n, name in enumerate(("Chainage", "Level"))
    ),
    "feet in the headings": headed("chainage (ft),level (ft)", lambda x, z: f"{x / 0.3048},{z / 0.3048}"),
    "feet after numbers": headed("ch,rl", lambda x, z: f"{x / 0.3048:.4f} ft,{z / 0.3048:.4f}'"),
    "kilometres": headed("chainage (km),level (m)", lambda x, z: f"{x / 1000:.5f},{z}"),
}


@pytest.mark.parametrize("form", FORMS)
def test_every_form_reads_the_same_with_no_warning(read, near, form):
    found = read(FORMS[form])
    assert (found["profile"], found["warnings"]) == (near(POINTS), [])


def test_names_stay_with_their_points(read):
    assert read(FORMS["right to left"])["names"] == NAMES


def test_bare_numbers_are_feet_where_the_key_says_so(read, near):
    assert read(CLEAN, units="ft")["profile"] == near([x * 0.3048, z * 0.3048] for x, z in POINTS)


def test_a_heading_outranks_the_key_and_that_is_said(read, near):
    found = read(FORMS["units in headings"], units="ft")
    assert found["profile"] == near(POINTS) and "as headed" in found["warnings"][0]


def test_feet_and_inches(read, near):
    text = "ch,rl\n0 ft,10'6\"\n10 ft,5 ft 3 in\n20 ft,10 ft\n"
    assert read(text)["profile"] == near([[0, 3.2004], [3.048, 1.6002], [6.096, 3.048]])


@pytest.mark.parametrize(
    ("cells", "levels_m"),
    [
        (['"1,250.50"', '"1,240.00"', '"1,251"'], [1250.5, 1240, 1251]),
        (['"1.250,50"', '"1.240,00"', "1.251"], [1250.5, 1240, 1251]),
        (["1 250.5", "1 240", "1 251"], [1250.5, 1240, 1251]),
    ],
)
def test_thousands_are_told_from_decimals_by_the_other_cells(read, cells, levels_m):
    text = "ch,rl\n" + "".join(f"{30 * n},{cell}\n" for n, cell in enumerate(cells))
    assert [z for _, z in read(text)["profile"]] == levels_m


def test_distances_between_points_are_summed(read):
    rows = ",100\n12,90\n8.5,91\n20,101\n"
    expected = [[0, 100], [12, 90], [20.5, 91], [40.5, 101]]
    assert read(f"partial distance,level\n{rows}")["profile"] == expected
    assert read(f"distance,level\n0{rows}", distances="partial")["profile"] == expected


@pytest.mark.parametrize("way", [1, -1])
def test_a_cliff_keeps_its_top_and_foot_in_either_direction(read, way):
    cliff = [[0, 100], [10, 99], [10, 88], [30, 87], [40, 90], [40, 98], [55, 101]]
    found = read("ch,rl\n" + "".join(f"{x},{z}\n" for x, z in cliff[::way]))
    assert (found["profile"], found["warnings"]) == (cliff, [])


def test_a_point_may_be_named_after_a_total_station(read):
    assert read(CLEAN + "Total station,70,99\n")["names"][-1] == "Total station"


@pytest.mark.parametrize("peg", ["A", "Peg A"])
def test_a_peg_keeps_its_name_when_it_is_read_again_under_another(read, peg):
    assert read(CLEAN.replace("A,", f"{peg},") + "7,0,100\n")["names"][1] == peg


def test_the_account_names_the_columns_and_every_row(read):
    found = read("Tokre Ghat\n\n" + headed("ch,rl (m),depth", lambda x, z: f"{x},{z},1") + "Total,577.6,6\n")
    assert [list(each.values()) for each in found["columns"]] == [
        [1, "ch", "chainage", "m"],
        [2, "rl (m)", "level", "m"],
        [3, "depth", None, None],
    ]
    assert found["rows"] == [[4, 9]]
    assert found["left_out"] == [
        {"rows": [[1, 1]], "reason": "above the table"},
        {"rows": [[10, 10]], "reason": "a total"},
    ]
