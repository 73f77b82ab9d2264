"""Between a bridge file's keys and what is typed in the form, by way of the file's schema.

A value is text. A list or an inner table is rows of text. A table that may be left out is "yes" or "".
"""

import copy
import datetime
import re
from collections.abc import Iterator, Mapping
from typing import Any

from trailbridge.core.errors import InputError
from trailbridge.core.figures import magnitude, plain, reads_two_ways
from trailbridge.standards.json_schema import Schema

Rows = list[list[str]]
Typed = str | Rows
_FLAGS = {"yes": True, "no": False}
_MOST_DIGITS = 18


def fields(schema: Schema) -> Iterator[tuple[str, Schema]]:
    """Each table, and then its keys."""
    for name, table in schema["properties"].items():
        if "properties" in table:
            yield name, table
            yield from ((f"{name}.{key}", node) for key, node in table["properties"].items())


def values(schema: Schema, data: Mapping[str, Any]) -> dict[str, Typed]:
    found: dict[str, Typed] = {}
    for key, node in fields(schema):
        table, _, name = key.partition(".")
        if name:
            found[key] = _typed(node, own.get(name) if isinstance(own := data.get(table), dict) else None)
        elif "x-absent" in node:
            found[key] = "yes" * (table in data)
    return found


def _typed(node: Schema, value: Any) -> Typed:
    if node.get("type") == "object":
        return [[name, _text(each)] for name, each in value.items()] if isinstance(value, dict) else []
    if node.get("type") != "array":
        return _text(value).strip().lower() if "enum" in node else _text(value)
    columns = node["items"].get("properties")
    return [
        [_text(each.get(name) if isinstance(each, dict) else None) for name in columns]
        if columns
        else [_text(each)]
        for each in (value if isinstance(value, list) else ())
    ]


def _text(value: Any) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    return "" if value is None else value.isoformat()[:10] if isinstance(value, datetime.date) else str(value)


def edited(schema: Schema, data: Mapping[str, Any], edits: Mapping[str, Typed]) -> dict[str, Any]:
    """A blank takes a key out, and may name one that the schema does not know."""
    found, nodes = copy.deepcopy(dict(data)), dict(fields(schema))
    # Tables come last, so that one that is switched off stays off.
    for key, typed in sorted(edits.items(), key=lambda each: "." not in each[0]):
        table, _, name = key.partition(".")
        if (key not in nodes and typed) or key in ("format", "standard"):
            raise InputError(f"{key} is not a key of the form.")
        if not name and typed:
            found.setdefault(table, {})
        elif not name:
            found.pop(table, None)
        elif (value := _value(key, nodes.get(key, {}), typed)) is not None:
            found[table] = own | {name: value} if isinstance(own := found.get(table), dict) else {name: value}
        elif isinstance(own := found.get(table), dict):
            own.pop(name, None)
    return found


def _value(key: str, node: Schema, typed: Typed) -> Any:
    if isinstance(typed, str):
        return _scalar(node, typed)
    rows = [row for row in typed if "".join(row).strip()]
    if node.get("type") == "object":
        named = {row[0].strip().lower(): _scalar(node["additionalProperties"], row[-1]) for row in rows}
        if len(named) < len(rows) or "" in named or None in named.values():
            raise InputError(f"{key} needs a name and a value in each row, and each name only once.")
        return named or None
    if columns := node.get("items", {}).get("properties"):
        cells = (zip(columns.items(), row, strict=False) for row in rows)
        return [{name: _scalar(kind, e) for (name, kind), e in row if e.strip()} for row in cells] or None
    if rows != typed[: len(rows)]:
        # Closing the gap would put a load on the wrong hanger.
        raise InputError(f"{key} has an empty row. Fill it in, or remove it.")
    return [_scalar(node.get("items", {}), row[0]) for row in rows] or None


def _scalar(node: Schema, text: str) -> Any:
    """What cannot be read stays text, for the bridge file's own checks to refuse."""
    text, kinds = text.encode(errors="replace").decode().strip(), node.get("type", "string")
    first = kinds if isinstance(kinds, str) else kinds[0]
    if not text:
        return None
    if first == "boolean":
        return _FLAGS.get(text, text)
    return text if first == "string" or (number := _number(text)) is None else number


def _number(text: str) -> float | None:
    found = re.fullmatch(rf"([-+]?) ?([\d.,]{{1,{_MOST_DIGITS}}})", plain(text))
    if not found or ("," in found[2] and reads_two_ways(found[2])):
        return None
    size = int(found[2]) if found[2].isdecimal() else magnitude(found[2])
    return size and (-size if found[1] == "-" else size)
