import datetime
import json
import tomllib

import pytest
from jsonschema import Draft7Validator

from trailbridge import standards
from trailbridge.core.resources import EXAMPLES
from trailbridge.standards import json_schema
from trailbridge.web import form

FILES = [*sorted(EXAMPLES.glob("*.toml")), *map(standards.blank_file, standards.FOLDERS)]


@pytest.fixture(scope="module")
def validator(cli):
    Draft7Validator.check_schema(schema := json.loads(cli("schema").stdout))
    return Draft7Validator(schema)


def as_an_editor_reads(text):
    return json.loads(json.dumps(tomllib.loads(text), default=datetime.date.isoformat))


@pytest.mark.parametrize("path", FILES, ids=lambda each: each.name)
def test_every_shipped_file_meets_it(validator, path):
    assert not list(validator.iter_errors(as_an_editor_reads(path.read_text("utf-8"))))


@pytest.mark.parametrize(
    ("old", "new", "place"),
    [
        ("walkway_cm = 70", "walkway_cm = 80", "$.bridge.walkway_cm"),
        ("walkway_cm = 70", "nailers = true", "$.bridge"),
        ('"hard-rock"', '"granite"', "$.left.ground"),
        ("= 100.80", "= true", "$.left.saddle_level"),
        ('name = "Tokre Ghat"', "", "$.bridge"),
        ('"sstb"', '"arch"', "$.standard"),
    ],
)
def test_a_slip_is_found_at_its_key(validator, old, new, place):
    text = (EXAMPLES / "tokre-ghat.toml").read_text("utf-8").replace(old, new)
    assert [each.json_path for each in validator.iter_errors(as_an_editor_reads(text))] == [place]


@pytest.mark.parametrize("standard", standards.FOLDERS)
def test_a_key_that_names_a_unit_shows_it(standard):
    units = {
        "_mm": "mm",
        "_cm": "cm",
        "_deg": "°",
        "_kg": "kg",
        "_kg_per_m": "kg/m",
        "_level": "m",
        "span": "m",
    }
    named = [
        (node.get("x-unit"), unit)
        for key, node in form.fields(json_schema.of_standard(standard))
        for ending, unit in units.items()
        if key.endswith(ending)
    ]
    assert len(named) > 3 and all(shown == unit for shown, unit in named)


def test_it_is_written_over_an_earlier_one_and_nothing_else(cli, tmp_path, bridge_file):
    assert [cli("schema", "-o", tmp_path / "s.json").exit_code for _ in range(2)] == [0, 0]
    before = (bridge := bridge_file()).read_bytes()
    assert cli("schema", "-o", bridge).exit_code == 2 and bridge.read_bytes() == before
