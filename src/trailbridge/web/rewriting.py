"""Writes changed keys into a bridge file, and keeps its comments, order and line ends."""

import codecs
import re
import tomllib
from collections.abc import Iterator, Mapping
from difflib import SequenceMatcher
from pathlib import Path
from typing import Any

import tomlkit
from tomlkit.exceptions import TOMLKitError

from trailbridge.core import bridgefile, textfile
from trailbridge.core.errors import InputError

_HEADING = re.compile(r"\s*\[+\s*([\w.]+)\s*\]+\s*(#.*)?", re.IGNORECASE)
_COMMENT = re.compile(r"""(?:[^"'#]|"(?:[^"\\]|\\.)*"|'[^']*')*(#.*)""")
_Place = tuple[str, ...]


def rewritten(content: bytes, wanted: Mapping[str, Any], path: Path) -> bytes:
    """As UTF-8, unless nothing changes. It is read back, so that no slip here is ever saved."""
    had, _ = bridgefile.keys_in(content, path)
    if not (changes := list(_changes(had, wanted))):
        return content
    _, text = bridgefile.parsed(textfile.decoded(content, path, "bridge file").text, path)
    try:
        for place, value in changes:
            text = _with(text.removesuffix("\n") + "\n", place, value)
    except TOMLKitError:
        text = ""
    if _shape(bridgefile.keys_in(text.encode(), path)[0]) != _shape(wanted):
        raise InputError(
            f"{path.name} is laid out in a way that the page cannot rewrite, so it is not saved. "
            "Give each table one [heading], or make this change in an editor."
        )
    mark = codecs.BOM_UTF8 * content.startswith(codecs.BOM_UTF8)
    return mark + (text.replace("\n", "\r\n") if b"\r\n" in content.replace(b"\0", b"") else text).encode()


def _shape(value: Any) -> Any:
    """So that 2 differs from 2.0, as it does for a count, and a table's order does not matter."""
    if isinstance(value, Mapping):
        return {key: _shape(each) for key, each in value.items()}
    return list(map(_shape, value)) if isinstance(value, list) else repr(value)


def _changes(had: Mapping[str, Any], wanted: Mapping[str, Any]) -> Iterator[tuple[_Place, Any]]:
    """None takes a key out. A table's new keys come first, lest one of dotted keys vanish meanwhile."""
    for name in dict.fromkeys((*wanted, *had)):
        old, new = had.get(name), wanted.get(name)
        if isinstance(old, dict) and isinstance(new, dict):
            keys = (
                key for key in dict.fromkeys((*new, *old)) if _shape(old.get(key)) != _shape(new.get(key))
            )
            yield from (((name, key), step) for key in keys for step in _steps(old.get(key), new.get(key)))
        elif _shape(old) != _shape(new):
            yield (name,), new


def _steps(old: Any, new: Any) -> list[Any]:
    """A list first loses the rows that have gone, so that no comment passes to another row."""
    if not (isinstance(old, list) and isinstance(new, list)):
        return [new]
    kept: list[Any] = []
    rest = old
    for row in new:
        likeness = [_likeness(each, row, len(old) == len(new)) for each in rest]
        if max(likeness, default=0) < 0.5:
            break
        kept, rest = [*kept, rest[n := likeness.index(max(likeness))]], rest[n + 1 :]
    return [kept or None, new] if len(kept) < len(old) else [new]


def _likeness(old: Any, new: Any, is_in_place: bool) -> float:
    """The share of their cells that agree."""
    if isinstance(old, dict) and isinstance(new, dict):
        return sum(old.get(key) == each for key, each in new.items()) / max(len(old), len(new), 1)
    return 1 if is_in_place else float(old == new)


def _with(text: str, place: _Place, value: Any) -> str:
    owner = doc = tomlkit.parse(text)
    for name in place[:-1]:
        owner = owner[_spelt(owner, name)]
    old = owner.get(_spelt(owner, place[-1]))
    _put(owner, place[-1], value, inline=len(place) > 1)
    made = tomlkit.dumps(doc)
    is_new = old is None and len(place) > 1
    tidier = _added(text, place, value) if is_new else _keeping_comments(text, made, isinstance(old, list))
    return tidier if _reads_as(tidier, made) else made


def _reads_as(text: str, other: str) -> bool:
    try:
        return bool(_shape(tomllib.loads(text)) == _shape(tomllib.loads(other)))
    except tomllib.TOMLDecodeError:
        return False


def _spelt(table: Any, key: str) -> str:
    """Keys may be in any case."""
    return next((each for each in table if each.lower() == key), key)


def _put(owner: Any, key: str | int, value: Any, inline: bool = True) -> None:
    """In place as far as it can be, since a list's rows may have comments."""
    key = _spelt(owner, key) if isinstance(key, str) else key
    old: Any = owner[key] if isinstance(key, int) or key in owner else None
    if value is None:
        del owner[key]
    elif isinstance(old, dict) and isinstance(value, dict):
        for name in dict.fromkeys((*value, *map(str.lower, old))):
            _put(old, name, value.get(name))
    elif isinstance(old, list) and isinstance(value, list):
        _put_rows(old, value)
    elif _shape(_unwrapped(old)) != _shape(value):
        owner[key] = _item(value) if inline else _table(value)


def _unwrapped(item: Any) -> Any:
    return item.unwrap() if hasattr(item, "unwrap") else item


def _lowered(row: Any) -> Any:
    found = _unwrapped(row)
    return {key.lower(): each for key, each in found.items()} if isinstance(found, dict) else found


def _put_rows(old: Any, rows: list[Any]) -> None:
    for n in range(len(rows) + 1):
        while len(old) > len(rows) and (n == len(rows) or _lowered(old[n]) != rows[n]):
            del old[n]
    for n, row in enumerate(rows):
        if n < len(old):
            _put(old, n, row)
        else:
            old.append(_item(row) if isinstance(old, tomlkit.items.Array) else row)


def _item(value: Any) -> Any:
    """On one line."""
    if isinstance(value, dict):
        (table := tomlkit.inline_table()).update(value)
        return table
    if isinstance(value, list):
        (array := tomlkit.array()).extend(map(_item, value))
        return array
    return tomlkit.item(value)


def _table(keys: Mapping[str, Any]) -> Any:
    (table := tomlkit.table()).update({name: _item(each) for name, each in keys.items()})
    return table


def _added(text: str, place: _Place, value: Any) -> str:
    """Under a comment that shows this key, or else the table's last key.

    tomlkit would put it last of all, under comments that belong to the next table.
    """
    lines, (table, key), at, within = text.split("\n"), place, 0, False
    for n, line in enumerate(lines):
        bare, is_comment = line.strip().lstrip("#").strip(), line.lstrip().startswith("#")
        if heading := _HEADING.fullmatch(bare):
            within = not is_comment and heading[1].lower() == table
        if within and is_comment and re.match(rf"{key}\s*=", bare):
            at = n + 1
            break
        at = n + 1 if within and bare and not is_comment else at
    return "\n".join([*lines[:at], f"{key} = {_item(value).as_string()}", *lines[at:]])


def _keeping_comments(before: str, after: str, are_rows: bool) -> str:
    """Lines that go become comments where one has a comment; and rows do where one stands just above."""
    old, new, found = before.split("\n"), after.split("\n"), list[str]()
    for change, a, b, c, d in SequenceMatcher(None, old, new, autojunk=False).get_opcodes():
        if change == "delete":
            # Of two like headings, it is the first that went.
            ahead = 0
            while ahead < min(a, len(found)) and old[a - ahead - 1] == old[b - ahead - 1] != "":
                ahead += 1
            gone, at = old[a - ahead : b - ahead], len(found) - ahead
            if any(map(_comment, gone)) or (are_rows and at and found[at - 1].lstrip().startswith("#")):
                found[at:at] = map(_as_a_comment, gone)
            continue
        kept = {_comment(line) for line in new[c:d]}
        found += [*(_as_a_comment(e) for e in old[a:b] if _comment(e) and _comment(e) not in kept), *new[c:d]]
    return "\n".join(found)


def _as_a_comment(line: str) -> str:
    return line if not line.strip() or line.lstrip().startswith("#") else f"# {line.strip()}"


def _comment(line: str) -> str:
    return found[1].strip() if (found := _COMMENT.match(line)) else ""
