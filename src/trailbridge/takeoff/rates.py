"""The user's own rates. Nothing here holds a price."""

import re
from pathlib import Path
from typing import NamedTuple

from trailbridge.core.errors import nearest
from trailbridge.core.figures import plain, reads_two_ways
from trailbridge.survey.cells import figure, is_figure
from trailbridge.survey.headings import folded
from trailbridge.survey.lists import Entry, Listing, ListKind, read_list
from trailbridge.survey.log import quoted
from trailbridge.survey.vocabulary import SUMS

_KIND = ListKind(
    "rate list",
    {
        "item": "item|description|particulars|partida|descripcion|designation|article",
        "unit": "unit|units|per|unidad|unite",
        "rate": "rate|unit rate|price|unit price|rate rs|rate npr|precio|precio unitario|prix|prix unitaire",
    },
    ("item", "unit", "rate"),
    ("rate",),
)
# Each unit's names, the unit that it is measured in, and how many of that it holds.
_UNITS = {
    name: measure
    for names, measure in {
        "kg kgs": ("kg", 1.0),
        "t ton tonne tonnes mt": ("kg", 1000.0),
        "quintal qtl": ("kg", 100.0),
        "m3 cum cbm": ("m³", 1.0),
        "l litre litres liter liters ltr": ("m³", 0.001),
        "cft cuft ft3": ("m³", 0.3048**3),
        "m rm rmt lm ml metre metres meter meters": ("m", 1.0),
        "ft rft": ("m", 0.3048),
        "bag bags saco bolsa sac": ("bag", 1.0),
    }.items()
    for name in names.split()
}
_MONEY = re.compile(r"(?:[a-z]{2,3}\.?|[$€£₹₨]|रु\.?|रू\.?)? ?(.*?) ?(?:/-|[$€£₹]|npr|usd|eur)?")


class Rate(NamedTuple):
    value: float  # for the item's own unit
    source: str


def _key(item: str) -> str:
    return "".join(
        re.findall(
            r"[^\W_]", folded(item).replace("ø", "").replace("dia", "").replace("galvanis", "galvaniz")
        )
    )


def _measure(unit: str) -> tuple[str, float] | None:
    return _UNITS.get(re.sub(r"^per |[\s./^]", "", folded(unit)))


class Rates:
    """Answers for each item of a bill, and then says what the list held besides."""

    def __init__(self, path: Path | None) -> None:
        self.listing = read_list(path, _KIND) if path else None
        self._found: dict[str, tuple[Entry, float]] = {}
        self._asked: dict[str, str] = {}
        if self.listing:
            for entry in self.listing.entries:
                self._take(self.listing, entry)

    def _take(self, listing: Listing, entry: Entry) -> None:
        item = entry("item")
        if not entry("rate") or (SUMS.match(folded(item)) and not entry("unit")):
            return
        if not item:
            listing.fault(entry, "this rate has no item. Name it, or remove the row.")
        elif (value := _money(entry, listing)) is not None:
            other, known = self._found.setdefault(_key(item), (entry, value))
            if (known, _measure(other("unit"))) != (value, _measure(entry("unit"))):
                listing.fault(entry, f"{quoted(item)} has another rate in row {other.row.number}. Keep one.")

    def of(self, item: str, unit: str, kg_each: float | None = None) -> Rate | None:
        """`kg_each` lets what is counted or measured be priced by weight."""
        self._asked[_key(item)] = item
        if not self.listing or _key(item) not in self._found:
            return None
        (entry, value), own = self._found[_key(item)], _measure(unit)
        holds = dict([own] if own else []) | ({"kg": kg_each} if kg_each else {})
        if not (stated := _measure(entry("unit"))) or stated[0] not in holds:
            text = f"{quoted(item)} is priced by {quoted(entry('unit'))}. Give its rate for one {unit}."
            self.listing.fault(entry, text)
            return None
        share = holds[stated[0]] / stated[1]
        return Rate(
            value * share, f"Row {entry.row.number}" + f": {value:.10g} per {entry('unit')}" * (share != 1)
        )

    def close(self) -> list[str]:
        """Refuses a faulty list. An office's list may hold much else, so only a near name warns."""
        if not self.listing:
            return []
        self.listing.refuse_faults()
        unpriced = [key for key in self._asked if key not in self._found]
        for key, (entry, _) in self._found.items():
            close = None if key in self._asked else nearest(key, unpriced, 0.8)
            if close and re.sub(r"\D", "", key) in ("", re.sub(r"\D", "", close)):
                text = f'{quoted(entry("item"))} is not used. Did you mean "{self._asked[close]}"?'
                self.listing.log.warn(text, entry.row.number)
        if not self._found.keys() & self._asked.keys():
            self.listing.log.warn("no rate in it is used. Name the items as in estimate.xlsx.")
        return self.listing.log.warnings


def _money(entry: Entry, listing: Listing) -> float | None:
    cell = entry("rate")
    whole = None if is_figure(cell) else _MONEY.fullmatch(plain(cell[:60]))
    found = figure(whole[1] if whole else cell, stations=False)
    if not found or found.unit or found.sign < 0:
        listing.fault(entry, f"rate is {quoted(cell)}. Give a number, or leave it empty.")
        return None
    if reads_two_ways(found.digits) and not (found.settled or listing.mark) and listing.grid.delimiter != ",":
        listing.fault(
            entry, f"{quoted(cell)} may be in thousands or have decimals. Leave out the thousands' mark."
        )
        return None
    return found.value(listing.mark or "point")
