import codecs
import re
import tomllib
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from trailbridge import standards
from trailbridge.core import bridgefile
from trailbridge.standards import json_schema
from trailbridge.web import form
from trailbridge.web.rewriting import rewritten

PATH = Path("bridge.toml")
ROPES = """standard = "b2p"
[cables]
stock = [
    # from the port
    { diameter_mm = 26, breaking_load = "400 kN" },  # rusty
    { diameter_mm = 32, breaking_load = "600 kN" },  # new
]
"""


def saved(text, edits):
    content = text if isinstance(text, bytes) else text.encode()
    data, _ = bridgefile.keys_in(content, PATH)
    found = rewritten(content, form.edited(json_schema.of_standard(data["standard"]), data, edits), PATH)
    return found if isinstance(text, bytes) else found.decode()


def comments(text):
    return [each.strip() for each in re.findall(r"#[^#\n]*", text)]


def test_only_the_changed_value_changes(page):
    before = (path := page.folder / "tokre-ghat.toml").read_text()
    page.ask("save", {"right.saddle_level": "100,5"})
    assert path.read_text() == before.replace("= 100.55", "= 100.5")


def test_with_no_change_the_file_is_not_touched(page):
    before = (path := page.folder / "tokre-ghat.toml").stat()
    page.ask("save", {"right.saddle_level": "100.550"})
    assert (path.stat().st_ino, path.stat().st_mtime_ns) == (before.st_ino, before.st_mtime_ns)


def test_a_file_that_changed_on_disk_is_told_of_and_left_alone(page):
    (path := page.folder / "tokre-ghat.toml").write_text(theirs := path.read_text().replace("69.5", "70.0"))
    answer = page.ask("design")
    assert answer["changed_on_disk"] and ["Span", "70.00 m"] in answer["figures"]
    for route in ("save", "start/build"):
        response = page.post(route, {"bridge.river": "Kali"})
        assert (response.status_code, response.json["kind"]) == (409, "changed")
    assert path.read_text() == theirs
    page.open()
    values = page.ask("save", {"bridge.river": "Kali"})["values"]
    assert (values["bridge.river"], values["right.saddle_chainage"]) == ("Kali", "70.0")


def test_a_file_that_is_gone_is_written_again(page):
    before = (path := page.folder / "tokre-ghat.toml").read_bytes()
    path.unlink()
    page.ask("save")
    assert path.read_bytes() == before


def test_a_full_disk_leaves_the_file_as_it_was(page, snapshot, monkeypatch):
    def full(_):
        raise OSError(28, "No space left on device")

    before = snapshot(page.folder)
    monkeypatch.setattr("os.fsync", full)
    assert "No space left" in page.post("save", {"bridge.river": "Kali"}).json["message"]
    assert "No space left" in page.post("new", name="Other", standard="b2p").json["message"]
    assert snapshot(page.folder) == before


def test_unfinished_work_is_saved_as_it_was_typed(page):
    assert page.ask("save", {"bridge.span": "about 70"})["values"]["bridge.span"] == "about 70"


def test_a_new_key_goes_in_its_table_and_not_under_the_next_ones_comments():
    text = 'standard = "sstb"\n[left]\nground = "hard-rock"\n\n# [cables]\n# anchor = 1\n'
    assert saved(text, {"left.anchor": "1HRS"}) == text.replace('rock"\n', 'rock"\nanchor = "1HRS"\n')


def test_a_key_that_goes_leaves_its_comment():
    text = 'standard = "sstb"\n[bridge]\nspan = 60  # taped twice\nriver = "A # B"\n'
    found = saved(text, {"bridge.span": "", "bridge.river": ""})
    assert found == 'standard = "sstb"\n[bridge]\n# span = 60  # taped twice\n'


def test_rows_keep_their_own_comments():
    rusty, new = ["26", "", "400 kN"], ["32", "", "600 kN"]
    assert saved(ROPES, {"cables.stock": [["26", "", "390 kN"], new]}) == ROPES.replace("400", "390")
    less = saved(ROPES, {"cables.stock": [new]})
    assert '\n    { diameter_mm = 32, breaking_load = "600 kN" },  # new\n' in less
    assert comments(less)[-2:] == ["# rusty", "# new"] and "# from the port" in less
    more = saved(ROPES, {"cables.stock": [rusty, new, ["", "1 in", "30 t"]]})
    assert comments(more) == comments(ROPES)
    assert tomllib.loads(more)["cables"]["stock"][2] == {"diameter": "1 in", "breaking_load": "30 t"}


@pytest.mark.parametrize(
    "text",
    [
        'bridge.name = "A"  # kept\nbridge.span = 60\nleft.ground = "clay"',
        'bridge = { name = "A", span = 60 }  # kept\n',
        '[Bridge]  # kept\nNAME = "A"\n"span" = 60',
        "[bridge]\nname = “A”\nspan = 60,5  # kept\n",
        '[cables]\n[bridge]\nname = """A\n[left]\n"""  # kept\nspan = 60\n[[cables.stock]]\nreels = 1\n',
    ],
)
def test_any_layout_is_rewritten(text):
    edits = {"bridge.name": "B", "bridge.span": "", "bridge.river": "C", "cables.stock": [["26"], ["32"]]}
    found = saved(f'standard = "b2p"\n{text}', edits)
    data, _ = bridgefile.keys_in(found.encode(), PATH)
    assert data["bridge"] == {"name": "B", "river": "C"} and "# kept" in found
    assert data["cables"] == {"stock": [{"diameter_mm": 26}, {"diameter_mm": 32}]}


@pytest.mark.parametrize(
    ("encoding", "mark"), [("utf-8-sig", codecs.BOM_UTF8), ("utf-16", b""), ("cp1252", b"")]
)
def test_a_windows_file_keeps_its_line_ends_and_letters(encoding, mark):
    text = 'standard = "sstb"\r\n# Río Pequeño\r\n[bridge]\r\nspan = 60\r\n'
    assert saved(text.encode(encoding), {"bridge.span": "61"}) == mark + text.replace("60", "61").encode()


def typed(node):
    text = st.sampled_from(["", "3", "2.5", "80 ft", "yes", 'a "b" \\ # c', "गाउँ", "[left]"])
    if "properties" in node:
        return st.sampled_from(["", "yes"])
    if node.get("type") == "object":
        return st.dictionaries(st.sampled_from(["r2", "flat 30x5"]), text.filter(bool)).map(
            lambda each: list(map(list, each.items()))
        )
    if node.get("type") == "array":
        cells = len(node["items"].get("properties", [0]))
        return st.lists(st.lists(text.filter(bool), min_size=cells, max_size=cells), max_size=3)
    return text


@given(st.data())
def test_any_edits_of_a_new_file_are_read_back_with_every_comment(data):
    name = data.draw(st.sampled_from(list(standards.FOLDERS)))
    schema, before = json_schema.of_standard(name), standards.blank_file(name).read_text(encoding="utf-8")
    nodes = dict(form.fields(schema))
    keys = data.draw(st.lists(st.sampled_from(list(form.values(schema, {}))), max_size=8, unique=True))
    edits = {key: data.draw(typed(nodes[key])) for key in keys}
    values = form.values(schema, tomllib.loads(after := saved(before, edits)))
    assert set(comments(before)) <= set(comments(after))
    off = {key for key in values if "." not in key and not edits.get(key, key in tomllib.loads(before))}
    assert all(values[key] == each for key, each in edits.items() if key.split(".")[0] not in off - {key})


def test_a_removed_rows_comment_never_passes_to_an_edited_row():
    found = saved(ROPES, {"cables.stock": [["32", "", "610 kN"]]})
    assert found == ROPES.replace("    { diameter_mm = 26", "# { diameter_mm = 26").replace("600", "610")
    other = saved(ROPES, {"cables.stock": [["26", "", "400 kN"], ["19", "", "200 kN"]]})
    assert next(line for line in other.splitlines() if "200 kN" in line).count("#") == 0 and "# new" in other


def test_a_comment_over_a_removed_table_stays_over_it():
    ropes = [f"# {why}\n[[cables.stock]]\ndiameter_mm = {mm}\n" for why, mm in (("rusty", 26), ("new", 32))]
    found = saved('standard = "b2p"\n[cables]\n' + "".join(ropes), {"cables.stock": [["32"]]})
    assert found.endswith("# rusty\n# [[cables.stock]]\n# diameter_mm = 26\n" + ropes[1])


def test_a_heading_that_is_a_number_stays_a_heading():
    text = 'standard = "sstb"\n[site]\nsurvey_columns = { level = "2024" }\n'
    found = tomllib.loads(saved(text, {"site.survey_columns": [["level", "2024"], ["chainage", "2"]]}))
    assert found["site"]["survey_columns"] == {"level": "2024", "chainage": 2}


def test_a_line_break_in_a_text_is_shown_as_a_space():
    values = form.values(
        json_schema.of_standard("sstb"), {"site": {"min_freeboard_reason": "was 2\n5 years ago"}}
    )
    assert values["site.min_freeboard_reason"] == "was 2 5 years ago"


def test_edits_that_are_not_saved_are_not_built(page):
    assert "not saved" in page.post("start/build", {"bridge.river": "Kali"}).json["message"]
