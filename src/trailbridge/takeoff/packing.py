"""What is dipped and what is carried: finished pieces, and the porters' loads that they make."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

import numpy as np

from trailbridge.core.units import METRIC, Units
from trailbridge.core.workshop import Fabrication
from trailbridge.takeoff.bars import Bar
from trailbridge.takeoff.members import Rod
from trailbridge.takeoff.order import Line, Order
from trailbridge.takeoff.steel import ZINC_SHARE, Bought, Part, SteelDrawing, Weldment

# What may share a load. Small things go in sacks, each size apart, so that none is lost or mixed.
STEEL, BARS, SACKS, COILS, CABLES = _KINDS = ("steel", "bars", "sacks", "coils", "cables")
_CARE = {SACKS: "A sack for each item", COILS: "In coils", CABLES: "In linked coils"}
_FULL_SHARE = 0.95  # the rest is for sacks, and for zinc thicker than is allowed for
_SACKED_MM = 350


class Finished(NamedTuple):
    """A piece as it leaves the workshop."""

    name: str
    mark: str
    number: int
    unit_kg: float  # before galvanizing
    length_mm: float = 0.0  # its greatest dimension
    zinc_kg: float = 0.0  # on each
    dipped: bool = False
    bank: str | None = None
    kind: str = STEEL

    @property
    def carried_kg(self) -> float:
        return self.unit_kg + self.zinc_kg


class Load(NamedTuple):
    loads: int  # how many are packed this way
    contents: tuple[Finished, ...]  # with the numbers in one load
    porters: int = 1  # for each
    heavy: bool = False
    long: bool = False

    @property
    def mass_kg(self) -> float:
        return sum(each.number * each.carried_kg for each in self.contents)

    @property
    def place(self) -> str:
        bank = self.contents[0].bank
        return f"{bank.capitalize()} bank" if bank else "Span"

    @property
    def items(self) -> list[str]:
        return [f"{e.number} × {e.name}" + f" [{e.mark}]" * bool(e.mark) for e in self.contents]

    def flag(self, units: Units = METRIC) -> str:
        longest_m, kind = max(each.length_mm for each in self.contents) / 1000, self.contents[0].kind
        flags = ["HEAVY"] * self.heavy + [f"LONG: {units.amount(longest_m, 'm', 2, 1)}"] * self.long
        return ". ".join(filter(None, (*flags, _CARE.get(kind))))


def _zinc_kg(part: Part) -> float:
    return ZINC_SHARE * part.unit_mass_kg * (part.category == "B" and part.galvanized)


def _reach_mm(part: Part) -> float:
    shape = part.shape
    if isinstance(shape, Bar | Rod):
        line = shape.centre_line() if isinstance(shape, Bar) else shape.centre_line
        return float(np.ptp(line, axis=0).max()) + shape.diameter_mm
    return shape.reach_mm if isinstance(shape, Bought) else shape.length_mm


def _joined(drawing: SteelDrawing, weldment: Weldment, counts: Counter[str]) -> Finished:
    parts = [(drawing.part(name), n) for name, n in counts.items()]
    return Finished(
        weldment.name,
        f"{drawing.number}/{'+'.join(str(part.number) for part, _ in parts)}",
        drawing.units * weldment.number,
        sum(n * part.unit_mass_kg for part, n in parts),
        max(_reach_mm(part) for part, _ in parts),
        sum(n * _zinc_kg(part) for part, n in parts),
        any(part.galvanized for part, _ in parts),
        drawing.bank,
    )


def finished(drawing: SteelDrawing, as_carried: bool) -> Iterator[Finished]:
    """Its weldments, and the parts that stay loose. Some of those travel tied to a weldment."""
    loose = Counter({part.name: part.count for part in drawing.parts})
    for weldment in drawing.weldments:
        tied = dict(weldment.tied if as_carried else ())
        counts = Counter(dict(weldment.parts) | tied)
        loose.subtract({name: n * weldment.number for name, n in counts.items()})
        named = "".join(f", each with {n} {name.lower()}s tied on" for name, n in tied.items())
        yield _joined(drawing, weldment._replace(name=weldment.name + named), counts)
    for part in (each for each in drawing.parts if loose[each.name]):
        bought, reach_mm = isinstance(part.shape, Bought), _reach_mm(part)
        yield Finished(
            part.shape.section if bought else part.name,
            Line(drawing, part).mark,
            drawing.units * loose[part.name],
            part.unit_mass_kg,
            reach_mm,
            _zinc_kg(part),
            part.galvanized and not bought,
            drawing.bank,
            BARS if part.category == "R" else SACKS if reach_mm < _SACKED_MM else STEEL,
        )


def dipped(order: Order) -> list[Finished]:
    return [
        each for drawing in order.steel for each in finished(drawing, False) if each.dipped and each.number
    ]


def _carried(order: Order, spare_percent: float) -> Iterator[Finished]:
    pieces = [each for drawing in order.steel for each in finished(drawing, True)]
    for lot in order.spared:
        shape, unit_kg = lot.part.shape, lot.part.unit_mass_kg
        pieces.append(Finished(shape.section, "spares", lot.spares(spare_percent), unit_kg, kind=SACKS))
    alike: dict[Finished, list[Finished]] = {}
    for each in (each for each in pieces if each.number):
        alike.setdefault(each._replace(mark="", number=0), []).append(each)
    for first, own in alike.items():
        yield first._replace(
            mark=", ".join(each.mark for each in own), number=sum(each.number for each in own)
        )
    for supply in order.supplies:
        name, kind = f"{supply.name}: {supply.detail}", COILS if supply.coiled else SACKS
        yield Finished(name, "", supply.number, supply.unit_kg, kind=kind)
    for cable in order.cables:
        name = f"{cable.role.capitalize()} cable Ø{cable.diameter_mm:g}, {cable.length_m:.1f} m"
        yield Finished(name, "", cable.number, cable.mass_kg / cable.number, kind=CABLES)


def loads(order: Order, settings: Fabrication) -> list[Load]:
    """Each is for one bank, or for the span."""
    pieces = [each for each in _carried(order, settings.spare_percent) if each.number]
    places = list(dict.fromkeys(each.bank for each in pieces))

    def together(piece: Finished) -> tuple[bool, int, int, bool]:
        long = piece.length_mm > 1000 * settings.porter_length
        return piece.bank is None, places.index(piece.bank), _KINDS.index(piece.kind), long

    groups = groupby(sorted(pieces, key=together), together)
    return [load for key, alike in groups for load in _packed(list(alike), settings.porter_load_kg, key[-1])]


def _packed(pieces: Sequence[Finished], most_kg: float, long: bool) -> Iterator[Load]:
    """Full loads of one thing first. What is left of each stays together, in a mixed load."""
    rests = []
    for piece in pieces:
        each = max(math.floor(_FULL_SHARE * most_kg / piece.carried_kg), int(piece.carried_kg <= most_kg))
        if not each or piece.kind == CABLES:
            porters = max(math.ceil(piece.carried_kg / most_kg - 1e-9), 1 + long)
            yield Load(piece.number, (piece._replace(number=1),), porters, not each, long)
            continue
        if piece.number >= each:
            yield Load(piece.number // each, (piece._replace(number=each),), 1 + long, long=long)
        rests += [piece._replace(number=piece.number % each)] if piece.number % each else []
    yield from (Load(1, tuple(each), 1 + long, long=long) for each in _mixed(rests, _FULL_SHARE * most_kg))


def _mixed(lots: Sequence[Finished], most_kg: float) -> list[list[Finished]]:
    """Evenly, among the fewest loads that will take them."""

    def mass_kg(load: Sequence[Finished]) -> float:
        return Load(1, tuple(load)).mass_kg

    for count in range(1, len(lots)):
        shared: list[list[Finished]] = [[] for _ in range(count)]
        for lot in sorted(lots, key=lambda each: -mass_kg([each])):
            min(shared, key=mass_kg).append(lot)
        if max(map(mass_kg, shared)) <= most_kg:
            return shared
    return [[lot] for lot in lots]
