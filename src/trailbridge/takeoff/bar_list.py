"""Reads a user's list of bars."""

import re
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from trailbridge.core.figures import UNIT_NAMES
from trailbridge.survey.cells import is_figure
from trailbridge.survey.columns import values
from trailbridge.survey.headings import folded, unit_named
from trailbridge.survey.lists import Entry, Listing, ListKind, read_list
from trailbridge.survey.log import quoted
from trailbridge.survey.table import Column
from trailbridge.survey.vocabulary import SUMS
from trailbridge.takeoff.bar_row import LETTERS, RowReader, shape_of, size_of
from trailbridge.takeoff.bars import Bar, BarLine

_NUMBER_OF = r"(?:nos?|number)(?: of)?"
_KIND = ListKind(
    "bar list",
    {
        "member": "member|element|location|elemento|ouvrage",
        "mark": "mark|bar mark|marca|repere",
        "size": "size|bar size|type (?:and )?size|(?:bar )?dia(?:meter)?(?: of bar)?|ø|diam(?:etro|etre)",
        "type": "type|bar type",
        "shape": "shape|shape code|forma|forme",
        "each": rf"(?:{_NUMBER_OF} )?(?:bars )?(?:(?:in )?each|per \w+)|{_NUMBER_OF} bars|bar qty"
        "|por elemento",
        "count": r"count|total (?:nos?|number|bars|qty)(?: of bars)?|nos|number|quantity|qty|cantidad|nombre",
        "members": rf"members|{_NUMBER_OF} \w+|sets|multiplier|repetitions?|elementos|elements",
        **{letter: f"(?:(?:dim|leg|side) )?{letter.lower()}" for letter in LETTERS},
        "E or R": "er|e r",
        "length": "length|cut(?:ting)? length|length of (?:each )?bar|bar length|longitud|longueur",
        "points": "points|puntos",
    },
    ("mark", "size"),
    (*LETTERS, "length"),
)
# Columns of numbers that follow from the others, or do not bear on the bar.
_DERIVED = re.compile(
    r"total|weight|wt|mass|kg|lb|peso|poids|spacing|cc|rev|remark|drawing|page|grade|^[dr] mm$"
)
_UNIT_NOTE = re.compile(r"\b(?:dimensions?|lengths?|units?|medidas|cotes)\b(?: are| is| in| en|\W)+(\w+)")


class BarList(NamedTuple):
    lines: list[BarLine]
    warnings: list[str]


def read_bars(path: Path, units: str | None = None, sheet: str | None = None) -> BarList:
    listing, lines, member, members = read_list(path, _KIND, sheet), list[BarLine](), "", 1
    first: dict[str, tuple[Bar, int]] = {}
    barred, assumed, bar_type = [], False, ""
    for entry in listing.entries:
        is_bar = _is_bar(entry, listing)
        named = listing.name(entry, "member") if is_bar or _titles_a_member(entry) else ""
        if named not in ("", member):
            member, members = named, lines[-1].members if lines and entry.is_ditto("members") else 1
        barred += [entry] * is_bar
        bar_type = entry("type", above=bar_type) if is_bar else bar_type
        reader = RowReader(listing, entry, units)
        if is_bar and not listing.is_split(entry) and (line := reader.line(member, members, bar_type)):
            bar, row = first.setdefault(line.mark.casefold(), (line.bar, entry.row.number))
            if _as_bent(bar) != _as_bent(line.bar):
                text = f"mark {quoted(line.mark)} is a different bar in row {row}. Give it a mark of its own."
                listing.fault(entry, text)
            lines.append(line)
            members = line.members
        assumed |= reader.assumed
    _settle(listing, barred, assumed)
    return BarList(lines, [*listing.log.notes, *listing.log.warnings])


def _settle(listing: Listing, barred: Sequence[Entry], assumed: bool) -> None:
    """What is wrong with the list as a whole, and then with its rows."""
    if not barred:
        raise listing.log.error("there are no bars under its headings.")
    if assumed and (hint := next(_other_units(listing, barred), None)):
        raise listing.log.error(
            f"some lengths name no unit, and {hint}. Give it in each heading, or as --units."
        )
    unread = ", ".join(map(str, _unread_columns(barred)))
    words = (
        f"not read, as the heading is not known: {unread}. If it counts members or bars, or is a length, "
        f"rename it."
    )
    listing.refuse_faults(f"{listing.log.place()}: {words}" if unread else "")
    if unread:
        listing.log.warn(words)
    blank = [each for each in barred if each("member") and not (each("members") or each.is_ditto("members"))]
    counted = {each("member") for each in barred if each("members")}
    if counted and (first := next((each for each in blank if each("member") not in counted), None)):
        listing.log.warn("members is empty, and is taken as 1.", first.row.number)


def _as_bent(bar: Bar) -> tuple[object, ...]:
    return bar.section, bar.shape, bar.length_mm, [round(each) for each in bar.legs_mm]


def _is_bar(entry: Entry, listing: Listing) -> bool:
    """A row with too few of a bar's cells is a note. If it has any, that is said."""
    if SUMS.match(folded(next(filter(None, entry.row.cells)))) and not shape_of(entry("shape")):
        return False
    kinds = [size_of(entry("size")) is not None, shape_of(entry("shape")) is not None]
    figures = [
        any(is_figure(entry(role)) for role in roles) for roles in (("each", "count"), (*LETTERS, "length"))
    ]
    broken = any(re.fullmatch(r"#[A-Z/0]{3,}[!?]?|not computed", entry(role)) for role in entry.columns)
    if broken or sum(kinds) + sum(figures) + (bool(entry("mark")) and any(kinds)) > 1:
        return True
    if any((*kinds, *figures, is_figure(entry("mark")))):
        listing.log.warn(f"{quoted(entry.row.words)} is left out, as it is not a bar.", entry.row.number)
    return False


def _titles_a_member(entry: Entry) -> bool:
    name = entry("member")
    return name == entry.row.words and not (
        SUMS.match(folded(name)) or re.search(r"(?i):|^(?:notes?|page)\b|-total", name)
    )


def _other_units(listing: Listing, barred: Sequence[Entry]) -> Iterator[str]:
    """Reasons to doubt that bare lengths are millimetres."""
    own = {entry.row.number for entry in barred}
    for row in (each for each in listing.grid.rows if each.number not in own):
        for cell in (each for each in row.cells if not _KIND.column(0, each).role):
            said = _UNIT_NOTE.search(folded(cell))
            if said and UNIT_NAMES.get(said[1], "mm") != "mm" and not _DERIVED.search(folded(cell)):
                yield f"row {row.number} says {quoted(cell)}"
    legs = (barred[0].columns.get(letter) for letter in LETTERS)
    yield from (f"{each} is in {each.unit}" for each in legs if each and each.unit not in (None, "mm"))
    known = {each.at for each in barred[0].columns.values()}
    cells = (cell for at, cell in enumerate(barred[0].row.cells) if at not in known)
    yield from (f"a cell says {quoted(cell)}" for cell in cells if unit_named(cell) in ("cm", "m", "ft"))
    if listing.log.formatted_in:
        yield f"the workbook has a number format in {listing.log.formatted_in}"


def _unread_columns(barred: Sequence[Entry]) -> Iterator[Column]:
    """Those with numbers, which may be a multiplier or the inches of a length. A serial number is neither."""
    first, rows = barred[0], [entry.row for entry in barred if entry.columns is barred[0].columns]
    known = {each.at for each in first.columns.values()}
    for at in range(min(max(len(row.cells) for row in rows), 100)):
        heading = first.headings[at] if at < len(first.headings) else ""
        numbers = [] if at in known or _DERIVED.search(folded(heading)) else values(rows, at)
        if numbers and (at > min(known) or numbers != sorted(set(numbers))):
            yield Column(at, heading)
