"""Reads a profile from a CSV file with chainage and level columns, in metres."""

import csv
import io
import re
from itertools import pairwise
from pathlib import Path

from trailbridge.core.errors import InputError
from trailbridge.core.schema import TEXT_LIMIT
from trailbridge.core.textfile import read_text
from trailbridge.survey.profile import Profile, Station

_LIMIT_MB = 20
_LIMIT_POINTS = 200_000
_NUMBER = re.compile(r"[-+]?(\d{1,7}\.?\d*|\.\d+)([eE]-\d+|[eE]\+?0*[0-6])?")
_SUMMARY = re.compile(r"(grand |sub ?)?(total|sum|average|mean|min(imum)?|max(imum)?)s?:?", re.IGNORECASE)
_NEEDED = {"chainage", "level"}

Row = tuple[int, list[str]]


def read_survey(path: Path) -> Profile:
    headings, rows, delimiter = _table(read_text(path, "survey", _LIMIT_MB), path)
    if len(rows) > _LIMIT_POINTS:
        raise InputError(f"{path}: a survey may have {_LIMIT_POINTS:,} points at most; this has more.")
    stations = [(line, _station(headings, cells, delimiter, f"{path}, row {line}")) for line, cells in rows]
    return Profile(_in_order(stations, path))


def _table(text: str, path: Path) -> tuple[list[str], list[Row], str]:
    """The headings and the rows under them, with whichever delimiter reveals the two columns."""
    for delimiter in ",;\t":
        reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
        try:
            rows = [(reader.line_num, [cell.strip() for cell in cells]) for cells in reader]
        except csv.Error as error:
            raise InputError(f"{path}, row {reader.line_num}: this is not CSV ({error}).") from None
        for index, (line, cells) in enumerate(rows):
            headings = [re.sub(r"[ _]*(\(m\)|\[m\]|[ _]m)$", "", cell.lower()) for cell in cells]
            if set(headings) >= _NEEDED:
                if any(headings.count(name) > 1 for name in _NEEDED):
                    raise InputError(f"{path}, row {line}: keep one chainage column and one level column.")
                return headings, [row for row in rows[index + 1 :] if any(row[1])], delimiter
    raise InputError(
        f'{path}: no row has the headings "chainage" and "level". '
        "Head the survey's columns so, and give both in metres."
    )


def _station(headings: list[str], cells: list[str], delimiter: str, place: str) -> Station:
    if any(cells[len(headings) :]):
        raise InputError(
            f"{place}: there are more cells than headings. "
            "Write numbers with a decimal point, and put quotes round text that holds a comma."
        )
    if summary := next(filter(_SUMMARY.fullmatch, cells), None):
        raise InputError(f'{place}: "{summary}" marks a row that is no point of the ground. Remove the row.')
    row = dict(zip(headings, cells, strict=False))

    def number(heading: str) -> float:
        typed = row.get(heading, "")
        text = typed.replace("−", "-")
        # Semicolons are what spreadsheets save where the comma is the decimal mark.
        text = text.replace(",", ".") if delimiter == ";" else text
        if not _NUMBER.fullmatch(text):
            raise InputError(f'{place}: {heading} is "{typed[:40]}". Give a number of metres, such as 98.30.')
        return float(text)

    name = " ".join(row.get("point", "").split())
    if len(name) > TEXT_LIMIT:
        raise InputError(f"{place}: a point's name may be {TEXT_LIMIT} characters at most. Shorten it.")
    return Station(number("chainage"), number("level"), name)


def _in_order(stations: list[tuple[int, Station]], path: Path) -> tuple[Station, ...]:
    ordered = sorted(stations, key=lambda each: each[1].chainage_m)
    kept = [station for _, station in ordered[:1]]
    for (first_row, first), (second_row, second) in pairwise(ordered):
        if first.chainage_m != second.chainage_m:
            kept.append(second)
        elif first.level_m != second.level_m:
            raise InputError(
                f"{path}, rows {first_row} and {second_row}: chainage {first.chainage_m:g} has two levels, "
                f"{first.level_m:g} and {second.level_m:g}. Remove one, or for a cliff set them 0.01 m apart."
            )
        elif second.name and kept[-1].name.upper().removeprefix("PEG ") not in ("A", "B"):
            kept[-1] = second
    if len(kept) < 3:
        raise InputError(f"{path}: a profile needs at least 3 points, and this has {len(kept)}.")
    return tuple(kept)
