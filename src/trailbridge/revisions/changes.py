"""Two states of a design, old beside new: inputs, results, sheets and steel."""

import hashlib
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from pydantic import BaseModel

from trailbridge.revisions.record import Issue, IssuedSheet, Steel
from trailbridge.survey.profile import Profile
from trailbridge.takeoff.bars import Bar
from trailbridge.takeoff.members import CurvedPlate, Member, Rod
from trailbridge.takeoff.order import Order
from trailbridge.takeoff.steel import Part

SheetKey = tuple[str, str | None, int]  # its number, its bank, and how many of those come before it
DATE = "title_block.date"
_NAMED_BY = ("id", "role")
# Inputs over again, or how the results were come by.
_NO_RESULT = (
    "format",
    "standard",
    "name",
    "number",
    "district",
    "river",
    "organisation",
    "date",
    "survey",
    "placements",
    "cable_options",
)
_SIGNED = ("designed_by", "checked_by", "approved_by")


def _flat(value: Any, key: str = "") -> Iterator[tuple[str, Any]]:
    if isinstance(value, list) and value and isinstance(value[0], dict):
        value = {
            next((each[n] for n in _NAMED_BY if n in each), at): each for at, each in enumerate(value, 1)
        }
    if isinstance(value, dict) and value:
        for name, each in value.items():
            yield from () if name in _NAMED_BY else _flat(each, f"{key}.{name}" if key else str(name))
    elif value is not None:
        yield key, round(value, 4) + 0.0 if isinstance(value, float) else "yes" if value == {} else value


def inputs(file: BaseModel, ground: Profile | None) -> dict[str, Any]:
    """A default is left out, so that a later version's new keys are no change."""
    found = dict(_flat(file.model_dump(exclude_defaults=True)))
    if ground:
        digest = hashlib.sha256(repr([(round(x, 3), round(z, 3)) for x, z, *_ in ground.stations]).encode())
        found["site.survey (its ground)"] = f"{len(ground.stations)} points, {digest.hexdigest()[:8]}"
    return found


def results(data: Mapping[str, Any]) -> dict[str, Any]:
    """Of the checks, only those that do not pass."""
    kept = {key: value for key, value in data.items() if key not in (*_NO_RESULT, *_SIGNED)}
    kept["checks"] = {
        each["id"]: each["status"] for each in data["checks"] if each["status"] != "pass"
    } or None
    return {key: round(value, 3) if isinstance(value, float) else value for key, value in _flat(kept)}


def _made(part: Part) -> list[Any]:
    """Spelt out, since its digest is stored."""
    shape = part.shape
    if isinstance(shape, Member):
        holes = [[hole.x_mm, hole.gauge_mm, hole.diameter_mm, hole.upright_leg] for hole in shape.holes]
        return [*holes, *map(list, shape.outline), *[[shape.width_mm]] * shape.is_disc]
    if isinstance(shape, Rod):
        return [list(point) for point in shape.centre_line]
    if isinstance(shape, Bar):
        return [[int(shape.shape), *shape.legs_mm]]
    return [[shape.radius_mm]] if isinstance(shape, CurvedPlate) else []


def steel(order: Order) -> list[Steel]:
    def digest(part: Part) -> str:
        figures = [[round(each) for each in row] for row in _made(part)]
        return hashlib.sha256(repr((figures, part.galvanized)).encode()).hexdigest()[:8]

    return [
        Steel(
            drawing=line.drawing.number,
            part=line.part.number,
            bank=line.drawing.bank,
            description=line.description,
            shape=digest(line.part),
            count=line.number,
            mass_kg=round(line.mass_kg, 3),
        )
        for line in order.lines
    ]


def keyed(sheets: Iterable[IssuedSheet]) -> dict[SheetKey, IssuedSheet]:
    seen: Counter[tuple[str, str | None]] = Counter()
    found = {}
    for sheet in sheets:
        found[sheet.number, sheet.bank, seen[sheet.number, sheet.bank]] = sheet
        seen[sheet.number, sheet.bank] += 1
    return found


def values(old: Mapping[str, Any], new: Mapping[str, Any]) -> list[dict[str, Any]]:
    keys = dict.fromkeys((*new, *old))
    return [
        {"key": key, "old": old.get(key), "new": new.get(key)} for key in keys if old.get(key) != new.get(key)
    ]


def _sheets(old: Issue, new: Issue) -> Iterator[dict[str, Any]]:
    before, after = keyed(old.sheets), keyed(new.sheets)
    for key, sheet in {**after, **{key: each for key, each in before.items() if key not in after}}.items():
        was = before.get(key)
        if key not in after or not was or (was.tracing, was.revision) != (sheet.tracing, sheet.revision):
            change = "withdrawn" if key not in after else "changed" if was else "added"
            names = {"number": sheet.number, "title": sheet.title, "bank": sheet.bank}
            yield {**names, "change": change, "replaces": was and was.revision}


def _steel(old: Issue, new: Issue) -> Iterator[dict[str, Any]]:
    """A piece that is made the same way still serves under another drawing's number."""

    def piece(line: Steel) -> tuple[Any, ...]:
        return line.description, line.shape, line.bank

    for change, wanted, had in (("add", new, old), ("remove", old, new)):
        spare: Counter[tuple[Any, ...]] = Counter()
        for line in had.steel:
            spare[piece(line)] += line.count
        # Lines that are just as they were come first, so that none of them takes the blame.
        for line in sorted(wanted.steel, key=lambda each: each not in had.steel):
            count = max(line.count - spare[piece(line)], 0)
            spare[piece(line)] -= line.count - count
            if count:
                named = line.model_dump(include={"drawing", "part", "bank", "description"})
                yield {
                    **named,
                    "change": change,
                    "count": count,
                    "mass_kg": round(line.mass_kg * count / line.count, 3),
                }


def between(old: Issue, new: Issue) -> dict[str, Any]:
    return {
        "revision": old.revision or None,
        "inputs": values(old.inputs, new.inputs),
        "results": values(old.results, new.results),
        "sheets": list(_sheets(old, new)),
        "steel": list(_steel(old, new)),
    }
