"""All that a workshop makes or buys for a bridge, whatever its standard."""

import math
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from trailbridge.core.units import METRIC, Units, architectural
from trailbridge.takeoff.bars import Bar, BarLine
from trailbridge.takeoff.members import CurvedPlate, Member
from trailbridge.takeoff.steel import Bought, Part, SteelDrawing


class Cable(NamedTuple):
    role: str
    number: int
    diameter_mm: float
    length_m: float
    kg_per_m: float
    pieces_m: tuple[float, ...] = ()  # where it is cut again on site
    reel_m: float | None = None  # where its own stock says
    grade: str = ""  # tells it from another rope of its diameter

    @property
    def section(self) -> str:
        return f"Cable Ø{self.diameter_mm:g} {self.grade}".strip()

    @property
    def mass_kg(self) -> float:
        return self.number * self.length_m * self.kg_per_m


class Supply(NamedTuple):
    """What is sent with the steel, and is on no steel drawing."""

    name: str
    detail: str
    number: int
    unit_kg: float
    unit: str = "kg"  # that it is priced by
    in_one: float = 1  # of that unit, if it is not kg
    coiled: bool = True

    @property
    def mass_kg(self) -> float:
        return self.number * self.unit_kg

    @property
    def amount(self) -> float:
        """In its unit. `number` counts wires, rolls or pounds."""
        return self.mass_kg if self.unit == "kg" else self.number * self.in_one


class Line(NamedTuple):
    """A part, with its count for the whole bridge."""

    drawing: SteelDrawing
    part: Part

    @property
    def mark(self) -> str:
        return self.drawing.mark(self.part.name)

    @property
    def tag(self) -> str:
        """With its bank, since one mark may differ between the two."""
        return self.mark + (f" ({self.drawing.bank[0].upper()})" if self.drawing.bank else "")

    @property
    def number(self) -> int:
        return self.drawing.units * self.part.count

    @property
    def mass_kg(self) -> float:
        return self.drawing.units * self.part.mass_kg

    @property
    def description(self) -> str:
        shape = self.part.shape
        return f"{self.part.name}: {shape.section}" + (
            "" if isinstance(shape, Bought) else f", {self.cut} long"
        )

    @property
    def cut(self) -> str:
        shape = self.part.shape
        if isinstance(shape, Bought):
            return "–"
        return (
            architectural(shape.length_mm)
            if isinstance(shape, Member) and shape.imperial
            else f"{shape.length_mm:g}"
        )


@dataclass(frozen=True)
class Lot:
    """Like things, from any drawings."""

    name: str
    lines: tuple[Line, ...]

    @property
    def part(self) -> Part:
        """The first, which stands for them all."""
        return self.lines[0].part

    @property
    def marks(self) -> str:
        return ", ".join(dict.fromkeys(each.mark for each in self.lines))

    @property
    def number(self) -> int:
        return sum(each.number for each in self.lines)

    @property
    def mass_kg(self) -> float:
        return sum(each.mass_kg for each in self.lines)

    @property
    def length_m(self) -> float:
        shapes = ((each.number, each.part.shape) for each in self.lines)
        return sum(n * shape.length_mm / 1000 for n, shape in shapes if not isinstance(shape, Bought))

    def spares(self, percent: float) -> int:
        return math.ceil(round(self.number * percent / 100, 6))


def natural(name: str) -> list[str | int]:
    """A key that puts Ø8 before Ø16."""
    return [int(each) if n % 2 else each for n, each in enumerate(re.split(r"(\d+)", name))]


def _lots(named: Iterator[tuple[str, Line]]) -> list[Lot]:
    found: dict[str, list[Line]] = {}
    for name, line in named:
        found.setdefault(name, []).append(line)
    return [Lot(name, tuple(found[name])) for name in sorted(found, key=natural)]


@dataclass(frozen=True)
class Order:
    steel: Sequence[SteelDrawing]
    cables: Sequence[Cable] = ()
    supplies: Sequence[Supply] = ()
    units: Units = METRIC  # of the pack's sheets

    @cached_property
    def lines(self) -> list[Line]:
        return [Line(drawing, part) for drawing in self.steel for part in drawing.parts]

    @property
    def bars(self) -> list[BarLine]:
        return [
            BarLine(
                part.name,
                str(part.number),
                bar,
                each.units,
                part.count,
                each.number,
                each.bank,
                part.unit_mass_kg,
            )
            for each in self.steel
            for part, bar in each.bars
        ]

    @property
    def sections(self) -> list[Lot]:
        """What is cut from stock, but for reinforcement."""
        cut = (each for each in self.lines if not isinstance(each.part.shape, Bought | Bar))
        return _lots((each.part.shape.section, each) for each in cut)

    @property
    def bar_sizes(self) -> list[Lot]:
        return _lots(
            (each.part.shape.section, each) for each in self.lines if isinstance(each.part.shape, Bar)
        )

    @property
    def fixtures(self) -> list[Lot]:
        """Bolts, grips and the like, bought or made."""

        def name(part: Part) -> str:
            if isinstance(part.shape, Bought):
                return part.shape.section + " (bolt black)" * part.is_black
            return f"{part.name}, {part.shape.section[0].lower()}{part.shape.section[1:]}"

        return _lots((name(each.part), each) for each in self.lines if each.part.category in "CD")

    @property
    def bought(self) -> list[Lot]:
        return [each for each in self.fixtures if isinstance(each.part.shape, Bought)]

    @property
    def ready_made(self) -> list[Lot]:
        """What is bought whole, and is no fixture: rods with their forks, and pipes."""
        whole = (e for e in self.lines if isinstance(e.part.shape, Bought) and e.part.category not in "CD")
        return _lots((each.part.shape.section, each) for each in whole)

    @property
    def is_stainless(self) -> bool:
        return all(isinstance(shape := each.part.shape, Bought) and shape.stainless for each in self.bought)

    @property
    def spared(self) -> list[Lot]:
        """What is bought in and sent loose. A black bolt is welded on in the shop."""
        return [each for each in self.bought if not each.part.is_black]

    def spare_kg(self, percent: float) -> float:
        return sum(each.spares(percent) * each.part.unit_mass_kg for each in self.spared)

    def nuts_and_washers(self, spare_percent: float) -> Counter[str]:
        """Counted apart from their bolts, for a shop that sells them so."""
        found: Counter[str] = Counter()
        for lot in self.bought:
            number = lot.number + lot.spares(spare_percent) * (not lot.part.is_black)
            first, *others = lot.part.shape.section.split(", ")
            if thread := re.match(r"M\d+", first):
                names = [f"{thread[0]} {each}" for each in others] + [first] * first.endswith("nut")
                found.update(dict.fromkeys(names, number))
        return found

    @property
    def plates(self) -> list[tuple[Lot, Member]]:
        """Each flat part, as it is cut: before any rolling."""
        found: dict[tuple[str, Member], list[Line]] = {}
        for line in self.lines:
            shape = line.part.shape
            flat = shape.blank if isinstance(shape, CurvedPlate) else shape
            if isinstance(flat, Member) and not flat.is_angle:
                found.setdefault((line.mark, flat), []).append(line)
        marks = Counter(mark for mark, _ in found)
        return [
            (Lot(mark if marks[mark] == 1 else lines[0].tag, tuple(lines)), flat)
            for (mark, flat), lines in found.items()
        ]
