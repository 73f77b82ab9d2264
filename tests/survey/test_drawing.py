import io

import ezdxf
import pytest

POINTS = [[-12.5, 101.25], [0, 100], [18.4, 91.7], [60, 98.5]]


def drawing(*lines, units=6, version="R2010", binary=False, words=""):
    doc = ezdxf.new(version)
    doc.header["$INSUNITS"] = units
    space = doc.modelspace()
    space.add_polyline2d([(-20, 80), (70, 80), (70, 110), (-20, 110)], close=True)
    space.add_text(words)
    for layer, points in lines:
        flat = space.add_polyline2d if version == "R12" else space.add_lwpolyline
        (space.add_polyline3d if len(points[0]) == 3 else flat)(points, dxfattribs={"layer": layer})
    doc.write(saved := io.BytesIO() if binary else io.StringIO(), fmt="bin" if binary else "asc")
    return saved.getvalue()


@pytest.mark.parametrize("form", [{}, {"version": "R12"}, {"binary": True}, {"units": 0}])
@pytest.mark.parametrize("way", [1, -1])
def test_the_open_polyline_is_the_ground(read, form, way):
    assert read(drawing(("GROUND", POINTS[::way]), **form), "section.dxf")["profile"] == POINTS


def test_the_drawings_unit_is_heeded(read):
    in_mm = [(1000 * x, 1000 * z) for x, z in POINTS]
    assert read(drawing(("0", in_mm), units=4), "section.dxf")["profile"] == POINTS


def test_a_unit_that_makes_no_sense_is_refused_until_it_is_stated(read, refusal):
    content = drawing(("0", POINTS), units=4)
    assert "0.0725 m long" in refusal(content, "section.dxf")
    assert read(content, "section.dxf", units="m")["profile"] == POINTS


def test_one_scale_is_assumed_with_a_warning_until_it_is_stated(read):
    content = drawing(("0", POINTS))
    assert "at one scale" in read(content, "section.dxf")["warnings"][0]
    assert read(content, "section.dxf", exaggeration=1)["warnings"] == []


def test_a_stretched_section_needs_its_exaggeration_and_datum(read, refusal, near):
    content = drawing(("0", [(x, 5 * (z - 90)) for x, z in POINTS]), words="H 1:500  V 1:100")
    assert "two scales" in refusal(content, "section.dxf")
    assert read(content, "section.dxf", exaggeration=5, datum=101.25)["profile"] == near(POINTS)


def test_of_two_polylines_one_is_chosen_by_its_layer(read, refusal):
    content = drawing(("CABLE", [(0, 101), (30, 98), (60, 100)]), ("GROUND", POINTS))
    assert '1: on layer "CABLE"' in refusal(content, "section.dxf")
    assert read(content, "section.dxf", table="ground")["profile"] == POINTS


def test_a_level_line_on_a_flood_layer_is_the_flood(read):
    found = read(drawing(("GROUND", POINTS), ("HFL", [(5, 94.5), (20, 94.5), (45, 94.5)])), "section.dxf")
    assert (found["profile"], found["high_flood_level_m"]) == (POINTS, 94.5)


def test_a_polyline_in_three_dimensions_is_measured_along_its_plan(read, near):
    line = [(500 + 0.6 * x, 900 + 0.8 * x, z) for x, z in POINTS]
    assert read(drawing(("0", line)), "site.dxf")["profile"] == near([x + 12.5, z] for x, z in POINTS)


def test_an_overhang_is_refused_with_its_vertex(refusal):
    line = [(0, 100), (10, 99), (8, 90), (40, 98)]
    assert "vertex 3: the polyline turns back" in refusal(drawing(("0", line)), "section.dxf")


def test_a_drawing_with_no_polyline_is_refused(refusal):
    assert "no open polyline" in refusal(drawing(), "section.dxf")


def test_a_line_that_carries_the_ground_on_is_not_dropped_silently(read):
    content = drawing(("GROUND", POINTS), ("GROUND", [POINTS[-1], (80, 104)]))
    assert (
        'lines on layer "GROUND" are not read' in read(content, "section.dxf", exaggeration=1)["warnings"][0]
    )


@pytest.mark.parametrize(("words", "flood_m"), [("HFL = 18", 5.486), ("HFL = 6 m", 6)])
def test_a_flood_level_written_on_a_drawing_in_feet_is_in_feet(read, words, flood_m):
    content = drawing(("0", [(0, 30), (50, 5), (200, 32)]), units=2, words=words)
    assert read(content, "section.dxf")["high_flood_level_m"] == flood_m
