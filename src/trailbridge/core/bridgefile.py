"""Reads a bridge file, and turns whatever is wrong with it into messages that name the mend."""

import json
import re
import tomllib
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any, NamedTuple, TypeVar, get_args

from pydantic import BaseModel, ValidationError

from trailbridge.core import textfile
from trailbridge.core.errors import InputError, nearest
from trailbridge.core.figures import plain, reads_two_ways

Model = TypeVar("Model", bound=BaseModel)
Location = tuple[int | str, ...]

LIMIT_MB = 1
_MOST_REPAIRS = 50
_WANTED = {
    "string_type": 'must be text in quotes, such as "Tokre Ghat"',
    "string_pattern_mismatch": "must not be empty",
    "model_type": "must be a table, headed by its name in square brackets",
    "list_type": "must be a list, in square brackets",
    "bool_type": "must be true or false, with no quotes",
}


class Problem(NamedTuple):
    key: str
    kind: str  # "unknown", "missing" or "wrong"
    words: str  # for a wrong value, what it must be


def read_toml(path: Path) -> tuple[dict[str, Any], list[str]]:
    """The file's keys, in lower case, and any warnings about how it was read."""
    return keys_in(read_bytes(path), path)


def read_bytes(path: Path) -> bytes:
    return textfile.read_bytes(path, "bridge file", LIMIT_MB)


def keys_in(content: bytes, path: Path) -> tuple[dict[str, Any], list[str]]:
    text, guessed = textfile.decoded(content, path, "bridge file")
    data = _lowered(parsed(text, path)[0], path)
    foreign = re.findall(r'"([^"]*[^\x00-\x7f][^"]*)"', json.dumps(data, ensure_ascii=False, default=str))
    if guessed and foreign:
        warning = f"The bridge file is not sound UTF-8, and is read as {guessed}. Check {shown(foreign[0])}."
        return data, [warning]
    return data, []


def parsed(text: str, path: Path) -> tuple[dict[str, Any], str]:
    """With the text as valid TOML. Only a line that TOML refuses is retyped."""
    lines, repairs = text.split("\n"), 0
    while True:
        try:
            return tomllib.loads(text := "\n".join(lines)), text
        except (ValueError, RecursionError) as error:
            found = re.search(r"\(at line (\d+), column \d+\)$", str(error))
            n = int(found[1]) - 1 if found else len(lines) - 1
            if repairs < _MOST_REPAIRS and (mended := _retyped(lines[n])) != lines[n]:
                lines[n], repairs = mended, repairs + 1
                continue
            line = f" The line reads: {lines[n].strip()[:80]}" if found else ""
            raise InputError(
                f"{path}: this is not valid TOML: {error}.{line}\n"
                'Write each key once, text in "straight quotes", and numbers with a decimal point.'
            ) from None


def _retyped(line: str) -> str:
    """With ASCII digits, a decimal point and straight quotes, where the meaning is plain."""
    found = re.fullmatch(r"\s*([\w.]+)\s*=\s*(.*?)\s*(#[^”]*)?", line[:2500])
    if not found:
        return line
    comment = f"  {line[found.start(3) :]}" if found[3] else ""
    if quoted := re.fullmatch(r"[“„”](.*)[”“]", found[2]):
        return f"{found[1]} = {json.dumps(quoted[1], ensure_ascii=False)}{comment}"
    number = re.fullmatch(r"([-+]?) ?(\d+(?:[.,]\d+)?)( ?[a-z]+)?", plain(found[2]))
    if not number or ("," in number[2] and reads_two_ways(number[2])):
        return line
    value = number[1] + re.sub(r"^0+(?=\d)", "", number[2].replace(",", "."))
    return f"{found[1]} = " + (f'"{value}{number[3]}"' if number[3] else value) + comment


def _lowered(table: dict[str, Any], path: Path) -> dict[str, Any]:
    found: dict[str, Any] = {}
    for key, value in table.items():
        if key.lower() in found:
            raise InputError(f"{path}: {key} is given twice, in capitals and without. Remove one.")
        found[key.lower()] = _within(value, path)
    return found


def _within(value: Any, path: Path) -> Any:
    if isinstance(value, list):
        return [_within(each, path) for each in value]
    return _lowered(value, path) if isinstance(value, dict) else value


def _key(location: Location) -> str:
    """The entries of a list are counted from 1."""
    return "".join(f"[{each + 1}]" if isinstance(each, int) else f".{each}" for each in location).lstrip(".")


def validated(model: type[Model], data: Mapping[str, Any], path: Path) -> Model:
    try:
        return model.model_validate({**_may_be_empty(model), **data})
    except ValidationError as error:
        lines = dict.fromkeys(line for _, line in _problems(model, error))
        raise InputError("\n".join(f"{path}: {line}" for line in lines)) from None


def problems(model: type[BaseModel], data: Mapping[str, Any]) -> list[Problem]:
    """What `validated` would refuse, key by key."""
    try:
        model.model_validate({**_may_be_empty(model), **data})
    except ValidationError as error:
        return list(dict.fromkeys(problem for problem, _ in _problems(model, error)))
    return []


def _may_be_empty(model: type[BaseModel]) -> dict[str, Any]:
    """Tables that need no one key. If one is left out, the design names the value that it lacks."""
    tables = {name: _table(model, name) for name, field in model.model_fields.items() if field.is_required()}
    return {
        name: {}
        for name, table in tables.items()
        if table and not any(each.is_required() for each in table.model_fields.values())
    }


def shown(value: Any) -> str:
    text = json.dumps(value, ensure_ascii=False, default=str)
    return text if len(text) <= 60 else f"{text[:57]}..."


def _problems(model: type[BaseModel], error: ValidationError) -> Iterator[tuple[Problem, str]]:
    """Each with its message."""
    details = error.errors()
    unknown = [each["loc"] for each in details if each["type"] == "extra_forbidden"]
    meant = {_meant(model, location) for location in unknown}
    for detail in details:
        key = _key(detail["loc"])
        if detail["type"] == "extra_forbidden":
            yield Problem(key, "unknown", words := _unknown_key(model, detail["loc"])), words
        elif detail["type"] != "missing":
            yield (
                Problem(key, "wrong", _wanted(detail)),
                f"{key} = {shown(detail['input'])}: {_wanted(detail)}.",
            )
        elif key not in meant:
            yield Problem(key, "missing", ""), f"{key} is missing. {_how_to_add(model, detail['loc'])}"


def _wanted(detail: Mapping[str, Any]) -> str:
    context = detail.get("ctx", {})
    if detail["type"] == "value_error":
        return str(context["error"])
    if detail["type"] == "string_too_long":
        return f"may be {context['max_length']} characters at most. Shorten it"
    if detail["type"] == "literal_error":
        choices = context["expected"].replace("'", '"')
        close = nearest(str(detail["input"]), re.findall(r'"([^"]+)"', choices))
        quotes = ", with no quotes" if isinstance(detail["input"], str) and '"' not in choices else ""
        return f"must be {choices}{quotes}" + (f'. The nearest is "{close}"' if close else "")
    return _WANTED.get(detail["type"], detail["msg"].replace("Input should", "must"))


def _table(model: type[BaseModel], name: int | str) -> type[BaseModel] | None:
    if name not in model.model_fields:
        return None
    annotation = model.model_fields[str(name)].annotation
    kinds = (annotation, *get_args(annotation))
    return next((kind for kind in kinds if isinstance(kind, type) and issubclass(kind, BaseModel)), None)


def _owner(model: type[BaseModel], location: Location) -> type[BaseModel]:
    for name in location[:-1]:
        model = _table(model, name) or model
    return model


def _meant(model: type[BaseModel], location: Location) -> str | None:
    """The key that was most likely meant: this very name in another table, or a near one in its own."""
    name = str(location[-1])
    for other in model.model_fields:
        if (table := _table(model, other)) and name in table.model_fields:
            return f"{other}.{name}"
    close = nearest(name, _owner(model, location).model_fields)
    return _key((*location[:-1], close)) if close else None


def _unknown_key(model: type[BaseModel], location: Location) -> str:
    meant = _meant(model, location)
    known = ", ".join(_owner(model, location).model_fields)
    mend = f"Did you mean {meant}?" if meant else f"Remove it. The keys here are: {known}."
    return f"{_key(location)} is not a known key. {mend}"


def _how_to_add(model: type[BaseModel], location: Location) -> str:
    owner, name = _owner(model, location), str(location[-1])
    if table := _table(owner, name):
        needed = [key for key, field in table.model_fields.items() if field.is_required()]
        return f"Add a [{name}] table with {' and '.join(needed)}."
    place = ("at the top", f"under [{location[0]}]", "to that entry")[min(len(location), 3) - 1]
    return f"Add it {place}. {owner.model_fields[name].description}."
