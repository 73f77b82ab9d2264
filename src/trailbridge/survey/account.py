"""How a survey was read: as data, and in words."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from trailbridge.survey.log import spans
from trailbridge.survey.reader import Survey

_MOST_SPANS = 12
_MOST_LINES = 20


def as_data(survey: Survey) -> dict[str, Any]:
    stations = survey.profile.stations
    return {
        **summary(survey),
        "columns": survey.log.columns,
        "rows": spans(survey.rows),
        "left_out": [
            {"rows": spans(rows), "reason": why} for why, rows in survey.log.left_out.items() if rows
        ],
        "notes": survey.notes,
        "warnings": survey.log.warnings,
        "names": [each.name for each in stations],
        "profile": [[each.chainage_m, each.level_m] for each in stations],
    }


def summary(survey: Survey) -> dict[str, Any]:
    """What design.json holds of it."""
    log = survey.log
    return {
        "file": log.path.name,
        "kind": log.kind,
        "table": log.table,
        "points": len(survey.profile.stations),
        "misclosures": [
            each._replace(value_m=round(each.value_m, 3) + 0.0, limit_m=round(each.limit_m, 3))._asdict()
            for each in log.misclosures
        ],
        **{
            f"{name}_level_{key}": value
            for name, mark in (("high_flood", survey.flood), ("water", survey.water))
            for key, value in (("m", mark and round(mark.level_m or 0, 3)), ("source", mark and mark.source))
        },
    }


def _rows(found: Sequence[Sequence[int]]) -> str:
    shown = ", ".join(
        str(first) if first == last else f"{first}–{last}" for first, last in found[:_MOST_SPANS]
    )
    return shown + (
        f" and {sum(b - a + 1 for a, b in found[_MOST_SPANS:]):,} more" if found[_MOST_SPANS:] else ""
    )


def _few(label: str, lines: Sequence[str]) -> Iterator[tuple[str, str]]:
    yield from ((label, line) for line in lines[:_MOST_LINES])
    if lines[_MOST_LINES:]:
        yield label, f"and {len(lines) - _MOST_LINES:,} more"


def in_words(data: Mapping[str, Any]) -> Iterator[tuple[str, str]]:
    """Pairs of a subject and what is to be said of it."""
    yield "Read", f"{data['table']}; as {data['kind']}"
    for each in data["columns"]:
        where = " ".join(
            filter(None, (str(each["column"] or ""), each["heading"] and f'"{each["heading"]}"'))
        )
        use = (each["role"] or "not used").replace("_", " ")
        yield "Column", f"{where}: {use}" + (f", in {each['unit']}" if each["unit"] else "")
    yield "Rows taken", _rows(data["rows"])
    yield from (("Left out", f"{_rows(each['rows'])}: {each['reason']}") for each in data["left_out"])
    line = "{what} (row {row}): {value_m:+.3f} m, of {limit_m:.3f} allowed"
    yield from _few("Misclosure", [line.format(**each) for each in data["misclosures"]])
    for name, key in (("High flood level", "high_flood_level"), ("Water level", "water_level")):
        found = data[f"{key}_m"]
        yield name, "none in the survey" if found is None else f"{found:.2f} m, from {data[f'{key}_source']}"
    yield from _few("Note", data["notes"])
    (first, _), (last, _), levels = data["profile"][0], data["profile"][-1], [z for _, z in data["profile"]]
    yield (
        "Profile",
        f"{len(levels):,} points; chainage {first:.2f} to {last:.2f} m; "
        f"levels {min(levels):.2f} to {max(levels):.2f} m",
    )
