"""The bridge file's JSON Schema. The form and the manual's tables of keys are made from it too."""

import json
from functools import cache
from pathlib import Path
from typing import Any

from trailbridge import standards
from trailbridge.core.errors import InputError
from trailbridge.core.schema import BridgeFile

Schema = dict[str, Any]
_DRAFT = "http://json-schema.org/draft-07/schema#"  # the one that most editors read
_TITLE = "The bridge file of trailbridge: its JSON Schema"
_BANKS = {"left": "Left bank", "right": "Right bank"}
_BOUNDS = {"le": "maximum", "ge": "minimum"}


def _plain(node: Schema, defined: Schema) -> Schema:
    """With its references written out, and without null, which TOML does not have."""
    node = dict(node)
    if "anyOf" in node:
        (kind,) = (each for each in node.pop("anyOf") if each != {"type": "null"})
        node = kind | node
    if "$ref" in node:
        table = defined[node.pop("$ref").rpartition("/")[2]]
        node = {name: each for name, each in table.items() if name not in ("title", "description")} | node
    if node.get("default", 0) is None or ("properties" in node and "default" in node):
        del node["default"]
    if "properties" in node:
        node["properties"] = {name: _plain(each, defined) for name, each in node["properties"].items()}
    for inner in ("items", "additionalProperties"):
        if isinstance(node.get(inner), dict):
            node[inner] = _plain(node[inner], defined)
    return {_BOUNDS.get(name, name): each for name, each in node.items() if name != "propertyNames"}


@cache
def of_standard(name: str) -> Schema:
    """Its own tables come first. Do not change what is returned."""
    made = (standard := standards.standard(name)).FILE.model_json_schema()
    schema = _plain(made, made.pop("$defs"))
    found = schema["properties"]
    last = [each for each in ("measured", *BridgeFile.model_fields) if each in found]
    tables = {
        each: {"title": _BANKS.get(each, each.capitalize())} | found[each]
        for each in (*(each for each in found if each not in last), *last)
    }
    tables["standard"] = {**tables["standard"], "const": name}
    # A table that needs no one key may be left out.
    needed = [e for e in schema["required"] if "properties" not in found[e] or found[e].get("required")]
    return schema | {"title": standard.TITLE, "properties": tables, "required": needed}


def of_every_standard() -> Schema:
    """For editors. It holds the keys' kinds, choices and help; `check` refuses more."""
    names = list(standards.FOLDERS)
    return {
        "$schema": _DRAFT,
        "title": _TITLE,
        "type": "object",
        "properties": {"standard": {"description": "The design standard", "enum": names}},
        "required": ["standard"],
        "allOf": [
            {
                "if": {"properties": {"standard": {"const": name}}, "required": ["standard"]},
                "then": _with_help(of_standard(name)),
            }
            for name in names
        ],
    }


def as_text() -> str:
    return json.dumps(of_every_standard(), indent=2) + "\n"


def write(path: Path) -> None:
    """It replaces only an earlier schema."""
    try:
        if path.exists() and _TITLE not in path.read_text("utf-8", "replace")[:300]:
            raise InputError(f"{path} is some other file, and is left as it is. Choose another name.")
        path.write_text(as_text(), "utf-8", newline="\n")
    except OSError as error:
        raise InputError(f"{path} cannot be written ({error.strerror}). Choose another place.") from None


def _with_help(node: Any) -> Any:
    """An editor shows only the description, so that takes the unit, and what is done without the key."""
    if not isinstance(node, dict):
        return node
    found = {name: _with_help(each) for name, each in node.items() if not name.startswith("x-")}
    unit, absent = node.get("x-unit"), node.get("x-absent")
    if unit or absent:
        words = (node.get("description", node.get("title")), unit and f"({unit})")
        found["description"] = " ".join(filter(None, words)) + (f". If absent: {absent}" if absent else "")
    return found
