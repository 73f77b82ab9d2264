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
from trailbridge.core.values import one_line
from trailbridge.standards.json_schema import Schema

Rows = list[list[str]]
Typed = str | Rows
_FLAGS = {"yes": True, "no": False}
_MOST_DIGITS = 18
_RETYPE = "{} (enter this again)"


def fields(schema: Schema) -> Iterator[tuple[str, Schema]]:
    """Each table, and then its keys."""
    for name, table in schema["properties"].items():
        if "properties" in table:
            yield name, table
            yield from ((f"{name}.{key}", node) for key, node in table["properties"].items())


def values(schema: Schema, data: Mapping[str, Any]) -> dict[str, Typed]:
    found: dict[str, Typed] = {}
    for key, node in fields(schema):
        if "." in key:
            found[key] = _typed(node, _stated(data, key))
        elif "x-absent" in node:
            found[key] = "yes" * (key in data)
    return found


def _typed(node: Schema, value: Any) -> Typed:
    columns = node.get("items", {}).get("properties")
    if not (kind := {"object": dict, "array": list}.get(str(node.get("type")))):
        return _one(node, value)
    if not isinstance(value, kind):
        return [[_RETYPE.format(_text(value)), *[""] * (len(columns or ()) - 1 if kind is list else 1)]] * (
            value is not None
        )
    if isinstance(value, dict):
        return [[name, _text(each)] for name, each in value.items()]
    return [
        [_text(each.get(name) if isinstance(each, dict) else None) for name in columns]
        if columns
        else [_text(each)]
        for each in value
    ]


def _one(node: Schema, value: Any) -> str:
    """A value of the wrong kind, such as "70" for 70, must not look as if it were right."""
    text, kinds = _text(value).lower() if "enum" in node else _text(value), node.get("type")
    kept = _scalar(node, text) if text else value
    is_other = (
        isinstance(kinds, str) and type(kept) is not type(value) and not isinstance(value, datetime.date)
    )
    return _RETYPE.format(text) if is_other else text


def _text(value: Any) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, datetime.date):
        return value.isoformat()[:10]
    return "" if value is None else one_line(str(value))


def edited(schema: Schema, data: Mapping[str, Any], edits: Mapping[str, Typed]) -> dict[str, Any]:
    """A blank takes a key out, and may name one that the schema does not know."""
    found, nodes = copy.deepcopy(dict(data)), dict(fields(schema))
    if strange := [
        e for e, typed in edits.items() if (typed and e not in nodes) or e in ("format", "standard")
    ]:
        raise InputError(f"{strange[0]} is not a key of the form.")
    for key in (each for each in edits if "." not in each):
        if edits[key]:
            found.setdefault(key, {})
        else:
            found.pop(key, None)
    for key, typed in edits.items():
        table, _, name = key.partition(".")
        is_off = table not in found and "x-absent" in nodes.get(table, {})
        if name and not is_off:
            _state(found, table, name, _value(key, nodes.get(key, {}), typed, _stated(data, key)))
    return found


def _stated(data: Mapping[str, Any], key: str) -> Any:
    table, _, name = key.partition(".")
    return own.get(name) if isinstance(own := data.get(table), dict) else None


def _state(data: dict[str, Any], table: str, name: str, value: Any) -> None:
    own = data.get(table)
    if value is not None:
        data[table] = own | {name: value} if isinstance(own, dict) else {name: value}
    elif isinstance(own, dict):
        own.pop(name, None)


def _value(key: str, node: Schema, typed: Typed, was: Any) -> Any:
    if isinstance(typed, str):
        return _scalar(node, typed)
    rows = [row for row in typed if "".join(row).strip()]
    if node.get("type") == "object":
        named = {row[0].strip().lower(): _scalar(node["additionalProperties"], row[-1]) for row in rows}
        if len(named) < len(rows) or "" in named or None in named.values():
            raise InputError(f"{key} needs a name and a value in each row, and each name only once.")
        # A heading such as "2024" must not become a column's number when another row is edited.
        same = (
            {name: e for name, e in was.items() if [name, _text(e)] in rows} if isinstance(was, dict) else {}
        )
        return named | same or None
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
    # A plain number may be typed with the unit that stands beside its field.
    bare = text.removesuffix(node.get("x-unit", "")) if isinstance(kinds, str) else text
    return text if first == "string" or (number := _number(bare)) is None else number


def _number(text: str) -> float | None:
    found = re.fullmatch(rf"([-+]?) ?([\d.,]{{1,{_MOST_DIGITS}}})", plain(text))
    if not found or ("," in found[2] and reads_two_ways(found[2])):
        return None
    size = int(found[2]) if found[2].isdecimal() else magnitude(found[2])
    return size and (-size if found[1] == "-" else size)
