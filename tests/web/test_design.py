import math

import pytest

import trailbridge
from trailbridge import standards
from trailbridge.core.resources import EXAMPLES

TWO_TABLES = b"chainage,level\n0,100\n30,90\n60,100\n\n\nchainage,level\n0,200\n30,190\n60,200\n"


def figures(answer):
    assert not answer["problems"]
    return dict(answer["figures"])


def lines(answer, kind):
    return [each for each in answer["view"]["lines"] if each["kind"] == kind]


def failing(answer):
    return [each["id"] for each in answer["checks"] if each["status"] == "fail"]


def test_the_profile_is_that_of_the_design(page):
    """The cable dips (4 × 3.5 − 0.25)² / (16 × 3.5) below the lower saddle."""
    answer = page.ask("design")
    cable = lines(answer, "cable")[0]["points"]
    assert (cable[0], cable[-1]) == ([-0.5, 100.8], [69.5, 100.55])
    assert min(z for _, z in cable) == pytest.approx(100.55 - 13.75**2 / 56, abs=0.003)
    assert [lines(answer, kind)[0]["points"][0][1] for kind in ("flood", "limit")] == [92.05, 97.05]
    slopes = [each["points"] for each in lines(answer, "slope")]
    assert [round(math.degrees(math.atan2(z1 - z0, abs(x1 - x0)))) for (x0, z0), (x1, z1) in slopes] == [
        60,
        35,
    ]
    assert [each["label"] for each in lines(answer, "block") if each["label"]] == ["1HRS", "2S"]


def test_a_moved_saddle_changes_the_span_the_anchor_and_the_checks(page):
    answer = page.ask("design", {"left.saddle_chainage": "20", "left.saddle_level": "92.5"})
    assert figures(answer)["Span"] == "49.50 m" and figures(answer)["Right anchor"].startswith("1S")
    assert {"freeboard", "level-difference"} <= set(failing(answer)) and not answer["passed"]


@pytest.mark.parametrize("file", sorted(each.name for each in EXAMPLES.glob("*.toml")))
def test_each_handle_goes_where_its_keys_send_it_and_the_other_stays(page, file):
    page.open(file)
    view = page.ask("design")["view"]
    for n, handle in enumerate(view["handles"]):
        edits = {key: str(each) for key, each in view["fixed"].items()} | dict.fromkeys(handle["frees"], "")
        by = [-0.2 * bool(handle["along"]), -0.1 * bool(handle["up"])]
        for moves, by_m in zip((handle["along"], handle["up"]), by, strict=True):
            edits |= {moves["key"]: f"{moves['value_m'] + moves['way'] * by_m:.4f}"} if moves else {}
        now = [each["at"] for each in page.ask("design", edits)["view"]["handles"]]
        assert now[n][0] == pytest.approx(handle["at"][0] + by[0], abs=1e-3)
        assert not handle["up"] or now[n][1] == pytest.approx(handle["at"][1] + by[1], abs=1e-3)
        assert now[1 - n] == pytest.approx(view["handles"][1 - n]["at"], abs=1e-3)


def test_placing_states_what_the_command_would_design(page):
    page.open("tokre-ghat-auto.toml")
    wanted = trailbridge.check(page.folder / "tokre-ghat-auto.toml").data
    edits = page.ask("place", {"bridge.span": "50", "right.tower_height": "4.4"})["edits"]
    page.ask("save", edits)
    found = trailbridge.check(page.folder / "tokre-ghat-auto.toml").data
    assert not found["placements"] and found["span_m"] == 68
    assert all(found[key] == wanted[key] for key in ("left", "right", "checks"))


def test_where_nothing_fits_placing_says_so_and_states_nothing(page):
    flood = {"site.high_flood_level": "99"}
    edits = page.ask("place", flood)["edits"]
    assert not any(edits.values())
    assert "No placement fits this site" in str(page.ask("design", flood | edits))


def test_placing_needs_a_survey(page):
    page.open("form-2.toml")
    assert "needs a survey" in page.post("place").json["message"]


@pytest.mark.parametrize(
    ("key", "typed", "words"),
    [
        ("bridge.span", "seventy", "must be a number of metres"),
        ("bridge.span", "1,234", "must be a number of metres"),
        ("bridge.span", "60", "are 70 m apart"),
        ("bridge.name", " ", "is needed"),
        ("bridge.river", "x" * 201, "200 characters"),
        ("left.ground", "clay", "no anchor for clay"),
        ("right.tower_height", "9", "The nearest that works is 2.4"),
        ("site.survey", "none.csv", "there is no file none.csv"),
        ("site.survey", "क" * 120, "there is no file"),
        ("templates.folder", "क" * 120, "there is no folder"),
        ("site.survey", "bars.csv", "bars.csv"),
        ("site.high_flood_level", "", "is missing"),
        ("site.survey_confirm", [[""], ["3"]], "an empty row"),
        ("fabrication.stock", [["Flat 30x5", "5"], ["flat 30x5", "6"]], "each name only once"),
        ("fabrication.kerf_mm", "nan", "must be a valid number"),
        ("templates.folder", "none", "there is no folder none"),
    ],
)
def test_a_bad_value_is_told_at_its_field_with_no_results(page, key, typed, words):
    answer = page.ask("design", {key: typed})
    (problem,) = answer["problems"]
    assert problem["key"] == key and words in problem["text"] and "figures" not in answer
    assert str(page.folder) not in problem["text"] and "quote" not in problem["text"]


@pytest.mark.parametrize("typed", ["69.5", " 69,5 ", "६९.५", "69.5 m", "6950 cm", "+69.50"])
def test_a_length_is_read_however_it_is_typed(page, typed):
    edits = {"right.saddle_chainage": typed, "left.saddle_chainage": "−1"}
    assert figures(page.ask("design", edits))["Span"] == "70.50 m"


def test_a_number_in_a_text_field_stays_text(page):
    values = page.ask("save", {"bridge.number": "007", "bridge.name": "1.50", "title_block.date": "2083"})[
        "values"
    ]
    assert [values[key] for key in ("bridge.number", "bridge.name")] == ["007", "1.50"]
    assert trailbridge.check(page.folder / "tokre-ghat.toml").data["date"] == "2083"


def test_an_unknown_key_is_named_and_can_be_removed(page):
    (path := page.folder / "tokre-ghat.toml").write_text(path.read_text() + "colour = 3\n")
    page.open()
    assert [(e["key"], e["unknown"]) for e in page.ask("design")["problems"]] == [("right.colour", True)]
    assert page.ask("design", {"right.colour": ""})["passed"]


def test_a_table_that_is_switched_off_takes_no_keys(page):
    assert "Windguy cables" in figures(page.ask("design", {"windguys": "yes"}))
    assert "Windguy cables" not in figures(page.ask("design", {"windguys": "", "windguys.sag": "6"}))
    assert "Windguy cables" not in figures(page.ask("design", {"windguys.sag": "6"}))


@pytest.mark.parametrize("standard", standards.FOLDERS)
def test_a_new_bridge_of_each_standard_passes(page, standard):
    assert page.ask("new", name="Form 2", standard=standard) == {"file": "form-2-2.toml"}
    assert page.open("form-2-2.toml")["values"]["bridge.name"] == "Form 2"
    assert page.ask("design")["passed"]


def test_a_new_bridge_does_not_take_on_an_old_ones_revisions(page):
    (page.folder / "old.revisions.json").write_text("{}")
    assert page.ask("new", name="Old", standard="sstb") == {"file": "old-2.toml"}


def test_an_example_brings_its_own_survey_where_that_name_is_taken(page):
    (page.folder / "tokre-ghat-survey.csv").write_bytes(TWO_TABLES)
    values = page.open(page.ask("example", file="tokre-ghat.toml")["file"])["values"]
    assert values["site.survey"] == "tokre-ghat-survey-2.csv"
    assert figures(page.ask("design"))["Freeboard"] == "5.12 m"


def test_the_first_page_lists_bridges_and_no_other_toml(page):
    (page.folder / "pyproject.toml").write_text("[project]")
    (page.folder / "broken.toml").write_text("name = ")
    listed = page.client.get("/_page/choices").json["bridges"]
    assert {"broken.toml", "form-2.toml"} <= set(listed) and "pyproject.toml" not in listed
    assert "not valid TOML" in page.post("open", file="broken.toml").json["message"]


def test_a_survey_is_shown_as_the_command_reads_it(page):
    read = page.ask("survey", {"site.survey": "tokre-ghat-abney.csv", "bridge.span": "bad"})
    wanted = trailbridge.read_survey(page.folder / "tokre-ghat-abney.csv")["profile"]
    assert [each[:2] for each in read["ground"]] == wanted and "Abney level" in read["account"][0][1]


def test_a_survey_that_is_saved_again_is_read_again(page):
    before, path = page.ask("design")["stamp"], page.folder / "tokre-ghat-survey.csv"
    path.write_text(path.read_text().replace("87.36", "87.06"))
    after = page.ask("design")
    assert min(z for _, z in lines(after, "ground")[0]["points"]) == 87.06 and after["stamp"] != before


@pytest.mark.parametrize(
    "content", [b"", b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", b"PK\3\4 no workbook", b"Dear Sir,\n"]
)
@pytest.mark.parametrize("key", ["site.survey", "estimate.rates"])
def test_a_wrong_upload_is_refused_and_not_kept(page, snapshot, key, content):
    before, response = snapshot(page.folder), page.upload("photo.png", content, key)
    assert response.status_code == 422 and "/" not in response.json["message"].split(":")[0]
    assert snapshot(page.folder) == before


def test_a_survey_that_leaves_a_doubt_is_kept_once_that_is_asked_for(page):
    refusal = page.upload("two.csv", TWO_TABLES).json
    assert refusal["kind"] == "unsettled" and "--table" not in refusal["message"]
    edits = {
        "site.survey": page.upload("two.csv", TWO_TABLES, regardless=1).json["name"],
        "site.survey_table": "2",
    }
    assert page.ask("survey", edits)["ground"][1][:2] == [30, 190]


def test_a_rate_list_is_taken(page):
    name = page.upload("Rates.csv", b"item,unit,rate\nCement,bag,900\n", "estimate.rates").json["name"]
    assert name == "rates.csv" and page.ask("design", {"estimate.rates": name})["passed"]


def test_a_level_that_has_lost_its_point_is_refused(page):
    page.open("form-2.toml")
    (problem,) = page.ask("design", {"left.saddle_level": "125040"})["problems"]
    assert "125040.00 and 1252.10" in problem["text"]


def test_a_value_of_the_wrong_kind_is_shown_so_and_can_be_entered_again(page):
    text = (path := page.folder / "tokre-ghat.toml").read_text()
    path.write_text(text.replace("= 70", '= "70"').replace("[site]", "[site]\nsurvey_confirm = 5"))
    values = page.open()["values"]
    assert values["bridge.walkway_cm"] == values["site.survey_confirm"][0][0].replace("5", "70") != "70"
    assert page.ask("design", {"bridge.walkway_cm": "70", "site.survey_confirm": [["5"]]})["passed"]


@pytest.mark.parametrize(("typed", "overruled"), [("87,36", []), ("", []), ("87.36 ft", ["water_level"])])
def test_a_stated_level_that_overrules_the_surveys_is_told(page, typed, overruled):
    edits = {"site.survey": "tokre-ghat-abney.csv", "site.water_level": typed}
    assert page.ask("survey", edits)["overruled"] == overruled


def test_a_new_bridge_is_not_issued_until_its_made_up_figures_are_changed_or_accepted(page):
    page.open(page.ask("new", name="Ford", standard="sstb")["file"])
    assert {"site.high_flood_level", "bridge.walkway_cm"} & {*page.ask("design")["invented"]} == {
        "site.high_flood_level"
    }
    page.opened["version"] = page.ask("save", {"site.high_flood_level": "90"})["version"]
    message = page.post("start/issue", description="First").json["message"]
    assert "bridge.span" in message and "flood" not in message
    assert page.ask("save", {"invented": ""})["values"]["invented"] == ""
    assert (
        (page.folder / "ford.toml")
        .read_text()
        .startswith("# A suspended bridge to the Short-Span Trail Bridge Standard.\n")
    )


def test_b2p_is_placed_as_the_command_would_place_it(page):
    page.open("b2p-flood-plain.toml")
    site = {
        "site.survey": "tokre-ghat-survey.csv",
        "site.high_flood_level": "92.05",
        "left.ground": "hard-rock",
    }
    free = page.ask(
        "design", site | dict.fromkeys(("bridge.span", "left.ground_level", "right.ground_level"), "")
    )
    placed = page.ask("design", site | page.ask("place", site)["edits"])
    assert figures(placed) == figures(free) and placed["view"]["surveyed"]


def test_a_stock_is_made_up_while_it_has_a_made_up_rope(page):
    first, _ = page.open(page.ask("new", name="Ford", standard="b2p")["file"])["values"]["cables.stock"]
    own = ["32", "", "650 kN", "", "", ""]
    assert [
        "cables.stock" in page.ask("design", {"cables.stock": e})["invented"] for e in ([own, first], [own])
    ] == [True, False]


def test_on_measured_towers_each_figure_says_which_bridge_it_is_of(page):
    """Both saddles are 0.45 m low, so the freeboard is 5.12 − 0.45."""
    found = figures(
        page.ask("design", {"measured.left_saddle_level": "100.35", "measured.right_saddle_level": "100.1"})
    )
    assert (found["Freeboard, as built"], found["Span, as designed"]) == ("4.67 m", "70.00 m")


def test_a_value_may_be_typed_as_the_page_shows_it(page):
    edits = {"fabrication.kerf_mm": "4 mm", "cables.walkway": "4 Ø26", "cables.handrail": "2 × 26 mm"}
    assert figures(page.ask("design", edits))["Walkway cables"].startswith("4 Ø26")
