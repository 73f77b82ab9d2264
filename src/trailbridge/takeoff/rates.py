"""The user's own rates. Nothing here holds a price."""

import math
import re
from collections.abc import Mapping
from pathlib import Path
from typing import NamedTuple

from trailbridge.core.errors import nearest
from trailbridge.core.figures import plain, reads_two_ways
from trailbridge.core.units import KG_PER_LB, M_PER_FOOT
from trailbridge.survey.cells import figure, is_figure
from trailbridge.survey.headings import folded
from trailbridge.survey.lists import Entry, Listing, ListKind, read_list
from trailbridge.survey.log import quoted

_KIND = ListKind(
    "rate list",
    {
        "item": r"item|(?:item )?description(?: of \w+)?|particulars"
        "|partida|descripcion|designation|article|विवरण",
        "unit": "unit|units|per|unidad|unite|एकाइ|इकाई|एकाई",
        "rate": r"(?:\w+ )?(?:rate|price)(?: .*)?|precio(?: unitario)?|prix(?: unitaire)?|दर(?: .*)?",
    },
    ("item", "unit", "rate"),
    ("rate",),
)
# Each unit's names, the unit that it is measured in, and how many of that it holds.
_UNITS = {
    name: measure
    for names, measure in {
        "kg kgs केजी किलो": ("kg", 1.0),
        "t ton tons tonne tonnes metricton metrictons": ("kg", 1000.0),
        "shortton shorttons uston ustons": ("kg", 2000 * KG_PER_LB),
        "longton longtons": ("kg", 2240 * KG_PER_LB),
        "quintal qtl": ("kg", 100.0),
        "m3 cum cbm घमि घनमिटर": ("m³", 1.0),
        "l litre litres liter liters ltr": ("m³", 0.001),
        "cft cuft ft3": ("m³", M_PER_FOOT**3),
        "m rm rmt lm ml metre metres meter meters": ("m", 1.0),
        "ft rft": ("m", M_PER_FOOT),
        "bag bags saco bolsa sac बोरा": ("bag", 1.0),
        "50kgbag bag50kg": ("kg", 50.0),
    }.items()
    for name in names.split()
}
_BARE_TON = re.compile(r"\d*tons?")
_MONEY = re.compile(r"(?:[a-z]{2,3}\.?|[$€£₹₨]|रु\.?|रू\.?)? ?(.*?) ?(?:/-|[$€£₹]|npr|usd|eur)?")
_CURRENCIES = {
    "rupees": r"\b(?:n?rs|npr|inr|rupees?)(?![a-z])|[₹₨]|रु|रू",
    "dollars": r"\busd(?![a-z])|\$",
    "euros": r"\beur(?![a-z])|€",
    "pounds": r"\bgbp(?![a-z])|£",
}
_SCALED = re.compile(r"(?<![\d,.])'?000\b|\b(?:thousands?|lakhs?|millions?)\b")


class Rate(NamedTuple):
    value: float  # for the item's own unit
    source: str


def _key(item: str) -> str:
    return "".join(
        re.findall(
            r"[^\W_]", folded(item).replace("ø", "").replace("dia", "").replace("galvanis", "galvaniz")
        )
    )


def _unit_name(unit: str) -> str:
    return re.sub(r"^per |[\s./^()]", "", folded(unit))


def _measure(unit: str) -> tuple[str, float] | None:
    """Such as "100 cft", too."""
    name = _unit_name(unit)
    times, bare = re.findall(r"^(\d*)(.*)", name)[0] if name not in _UNITS else ("", name)
    found = _UNITS.get(bare)
    return (found[0], found[1] * int(times or 1)) if found and int(times or 1) else None


def _currencies(text: str) -> set[str]:
    return {name for name, pattern in _CURRENCIES.items() if re.search(pattern, plain(text))}


class Rates:
    """Answers for each item of a bill. An office's list may hold much else, which is not looked at."""

    def __init__(self, path: Path | None, currency: str = "") -> None:
        self.listing = read_list(path, _KIND) if path else None
        self._currencies = _currencies(currency)
        self._found: dict[str, list[Entry]] = {}
        self._asked: dict[str, str] = {}
        for entry in self.listing.entries if self.listing else ():
            if entry("rate") and entry("item"):
                self._found.setdefault(_key(entry("item")), []).append(entry)
        if self.listing:
            _refuse_scaled(self.listing)

    def of(self, item: str, unit: str, kg_each: float | None = None) -> Rate | None:
        """`kg_each` lets what is counted or measured be priced by weight."""
        self._asked[_key(item)] = item
        if not self.listing or _key(item) not in self._found:
            return None
        own = _measure(unit)
        holds = dict([own] if own else []) | ({"kg": kg_each} if kg_each else {})
        first, *others = self._found[_key(item)]
        rate = self._rate(self.listing, first, holds, unit)
        for entry in others:
            other = self._rate(self.listing, entry, holds, unit)
            if rate and other and not math.isclose(rate.value, other.value):
                self.listing.fault(
                    entry, f"{quoted(item)} has another rate in row {first.row.number}. Keep one."
                )
        return rate

    def _rate(self, listing: Listing, entry: Entry, holds: Mapping[str, float], unit: str) -> Rate | None:
        named = _currencies(entry("rate")) or _currencies(entry.columns["rate"].heading)
        if named and self._currencies and named != self._currencies:
            listing.fault(
                entry,
                f"this rate is in {min(named)}, and the estimate in {min(self._currencies)}. Convert it.",
            )
        self._currencies = self._currencies or named
        if not (stated := _measure(entry("unit"))) or stated[0] not in holds:
            text = (
                f"{quoted(entry('item'))} is priced by {quoted(entry('unit'))}. Give its rate for one {unit}."
            )
            listing.fault(entry, text)
        elif not listing.is_split(entry) and (value := _money(entry, listing)) is not None:
            share = holds[stated[0]] / stated[1]
            return Rate(
                value * share,
                f"Row {entry.row.number}" + f": {value:.10g} per {entry('unit')}" * (share != 1),
            )
        return None

    def close(self) -> list[str]:
        """Refuses a list with faults in the rates that were asked for. What may be a slip warns."""
        if not self.listing:
            return []
        self.listing.refuse_faults()
        used = (entry for key, entries in self._found.items() if key in self._asked for entry in entries)
        for entry in (each for each in used if _BARE_TON.fullmatch(_unit_name(each("unit")))):
            text = 'a ton is taken as 1000 kg. Write "tonne", "short ton" or "long ton".'
            self.listing.log.warn(text, entry.row.number)
        unpriced = [key for key in self._asked if key not in self._found]
        for key, (entry, *_) in self._found.items():
            close = None if key in self._asked else nearest(key, unpriced, 0.8)
            if close and re.sub(r"\D", "", key) in ("", re.sub(r"\D", "", close)):
                text = f'{quoted(entry("item"))} is not used. Did you mean "{self._asked[close]}"?'
                self.listing.log.warn(text, entry.row.number)
        if not self._found.keys() & self._asked.keys():
            self.listing.log.warn("no rate in it is used. Name the items as in estimate.xlsx.")
        return self.listing.log.warnings


def _refuse_scaled(listing: Listing) -> None:
    for row in (each for each in listing.grid.rows if each.number < listing.entries[0].row.number):
        if _SCALED.search(plain(row.words)):
            raise listing.log.error(
                "the rates seem to be in thousands, or the like. Give them in full.", row.number
            )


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
