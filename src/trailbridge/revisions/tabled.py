"""A difference as tables, for the terminal and for the change notice alike."""

import re
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

_TO_DO = {"added": "Put in the new", "changed": "Take out {}; put in the new", "withdrawn": "Take out {}"}
_UNITS = {"kg_per_m": "kg/m", "m": "m", "mm": "mm", "cm": "cm", "m3": "m³", "kn": "kN", "kg": "kg"}


class Listing(NamedTuple):
    title: str
    headings: tuple[str, ...]
    rows: list[list[str]]


def _shown(value: Any) -> str:
    if isinstance(value, list):
        return "; ".join(map(_shown, value)) or "–"
    if isinstance(value, float):
        return f"{value:.4f}".removesuffix("0").removesuffix("0")
    return "–" if value in (None, "") else str(value)


def _result(key: str, old: Any, new: Any) -> list[str]:
    """In words, and to the sheets' two places where the difference shows in them."""
    unit = next((each for each in _UNITS if re.search(rf"_{each}(\.|$)", key)), None)
    key = key.replace("steel_kg.", "steel_kg.category ").replace("levels_m.", "level_m.at the ")
    words = (re.sub(rf"_{unit}(?=\.|$)", "", key) if unit else key).replace("_", " ").replace(".", ", ")
    shown = [f"{each + 1e-9:.2f}" if isinstance(each, float) else _shown(each) for each in (old, new)]
    named = words[0].upper() + words[1:] + (f" ({_UNITS[unit]})" if unit else "")
    return [named, *(shown if shown[0] != shown[1] else map(_shown, (old, new)))]


def _bank(each: Mapping[str, Any]) -> str:
    return (each["bank"] or "").capitalize()


def listings(difference: Mapping[str, Any]) -> Iterator[Listing]:
    """Those that have rows."""
    sheets = [
        [
            e["number"],
            _bank(e),
            e["title"],
            e["change"].capitalize(),
            _TO_DO[e["change"]].format(e["replaces"] or "").strip(),
        ]
        for e in difference["sheets"]
    ]
    found = [Listing("Sheets", ("Drawing", "Bank", "Title", "Is", "On site"), sheets)]
    for change, title in (("add", "Steel to add"), ("remove", "Steel no longer needed")):
        parts = [each for each in difference["steel"] if each["change"] == change]
        rows = [
            [
                f"{e['drawing']}/{e['part']}",
                _bank(e),
                e["description"],
                str(e["count"]),
                f"{e['mass_kg']:.2f}",
            ]
            for e in parts
        ]
        rows += [["All", "", "", "", f"{sum(each['mass_kg'] for each in parts):.2f}"]] * bool(parts)
        found.append(Listing(title, ("Part", "Bank", "Description", "Nos", "Mass kg"), rows))
    for name in ("inputs", "results"):
        rows = [
            _result(**e) if name == "results" else [e["key"], _shown(e["old"]), _shown(e["new"])]
            for e in difference[name]
        ]
        found.append(
            Listing(name.capitalize(), ("Key" if name == "inputs" else "Result", "Was", "Is now"), rows)
        )
    return (each for each in found if each.rows)
