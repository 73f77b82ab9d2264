import datetime
from pathlib import Path

import pytest
from pydantic import Field

from trailbridge import InputError
from trailbridge.core.bridgefile import read_toml, validated
from trailbridge.core.schema import Identity, TitleBlock
from trailbridge.core.values import Metres, Note, Section


class Site(Section):
    level: Metres = Field(description="The flood level")
    reason: Note = ""


class File(Section):
    site: Site
    bridge: Identity | None = None
    title_block: TitleBlock = TitleBlock()


def read(**tables):
    return validated(File, {"site": {"level": 1}, **tables}, Path("b.toml"))


def refusal(**tables):
    with pytest.raises(InputError) as caught:
        read(**tables)
    return str(caught.value)


@pytest.mark.parametrize(
    ("typed", "metres"),
    [
        (12, 12),
        ("80 ft", 24.384),
        ("6in", 0.1524),
        ("-250 CM", -2.5),
        (" .5 m ", 0.5),
        ("12", 12),
        ("1,5 m", 1.5),
        ("−९२.५", -92.5),
    ],
)
def test_lengths_are_metres_unless_they_name_a_unit(typed, metres):
    assert read(site={"level": typed}).site.level == pytest.approx(metres)


@pytest.mark.parametrize("typed", ["1,250", "3 yd", True, [1], float("nan"), float("inf"), 10**400])
def test_what_is_not_a_length_is_refused_with_an_example(typed):
    message = refusal(site={"level": typed})
    assert message.startswith("b.toml: site.level = ") and "such as 12.5" in message


def test_a_mistyped_key_is_one_problem_and_not_also_a_missing_key():
    assert refusal(site={"levle": 1}) == "b.toml: site.levle is not a known key. Did you mean site.level?"


def test_a_key_in_the_wrong_table_is_sent_to_the_right_one():
    assert "Did you mean bridge.river?" in refusal(site={"level": 1, "river": "Kali"})


def test_a_key_like_no_other_gets_the_list_of_keys():
    assert "level, reason" in refusal(site={"level": 1, "xyz": 1})


def test_every_problem_is_reported_at_once():
    message = refusal(site={}, bridge={"name": 5})
    assert "site.level is missing. Add it under [site]" in message
    assert "bridge.name = 5: must be text in quotes" in message


def test_a_name_is_tidied_onto_one_line():
    assert read(bridge={"name": " Ri\u0301o\n\tBlanco\x07"}).bridge.name == "R\u00edo Blanco"


def test_a_blank_name_is_refused():
    assert "must not be empty" in refusal(bridge={"name": "  "})


def test_numbers_and_dates_need_no_quotes():
    file = read(bridge={"name": "A", "number": 42}, title_block={"date": datetime.date(2027, 1, 31)})
    assert (file.bridge.number, file.title_block.date) == ("42", "2027-01-31")


def test_text_may_be_200_characters_and_a_note_2000():
    assert read(bridge={"name": "n" * 200}, site={"level": 1, "reason": "r" * 2000}).bridge.name == "n" * 200
    assert "200 characters at most" in refusal(bridge={"name": "n" * 201})
    assert "2000 characters at most" in refusal(site={"level": 1, "reason": "r" * 2001})


@pytest.mark.parametrize(
    ("text", "shown"),
    [
        ("a = 1\nlevel = 1,250\n", "The line reads: level = 1,250"),
        ("name = Tokre\n", "straight quotes"),
        ("level = 1\nLevel = 2\n", "Level is given twice"),
        ("a = " + "[" * 5000, "not valid TOML"),
        ('["line 99"]\n["line 99"]\n', 'The line reads: ["line 99"]'),
    ],
    ids=[
        "thousands or decimals",
        "no quotes",
        "two cases",
        "deep nesting",
        "key that reads like a line number",
    ],
)
def test_broken_toml_is_explained(tmp_path, text, shown):
    (tmp_path / "b.toml").write_text(text, encoding="utf-8")
    with pytest.raises(InputError) as caught:
        read_toml(tmp_path / "b.toml")
    assert shown in str(caught.value)


@pytest.mark.parametrize(
    ("line", "value"),
    [
        ("key = 92,05  # the flood", 92.05),
        ("key = ९२.०५", 92.05),
        ("key = −0.5", -0.5),
        ("key = 80 ft", "80 ft"),
        ("key = “Tokre Ghat”", "Tokre Ghat"),
        ('KEY = "Tokre, 92,05"', "Tokre, 92,05"),
    ],
)
def test_a_line_typed_in_a_plain_way_is_read(tmp_path, line, value):
    (tmp_path / "b.toml").write_text(f"[Site]\n{line}\n", encoding="utf-8")
    assert read_toml(tmp_path / "b.toml") == ({"site": {"key": value}}, [])


def test_a_name_in_a_code_page_is_read_with_a_warning(tmp_path):
    (tmp_path / "b.toml").write_text('name = "Río"', encoding="cp1252")
    data, (warning,) = read_toml(tmp_path / "b.toml")
    assert data == {"name": "Río"} and 'Windows-1252. Check "Río"' in warning
