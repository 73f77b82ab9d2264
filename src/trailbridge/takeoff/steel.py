"""Steel parts, and their totals by the categories of SSTB §4.2."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal, NamedTuple

from trailbridge.takeoff.bars import Bar
from trailbridge.takeoff.members import CurvedPlate, Member, Rod

Category = Literal["B", "C", "D", "R"]
CATEGORIES: dict[str, str] = {
    "B": "Structural steel, raw",
    "C": "Nuts, bolts, washers",
    "D": "Bulldog grips, thimbles",
    "R": "Reinforcement and rods",
    "g": "Part of B to galvanize",
    "A": "To carry: B+C+D+R+zinc",
}
ZINC_SHARE = 0.015  # §4.2: 0.16 kg on 10.64


@dataclass(frozen=True)
class Bought:
    """A stock item, such as a bolt or a grip."""

    section: str
    mass_kg: float
    reach_mm: float = 0.0  # its length, if it is too long for a sack
    stainless: bool = False


Shape = Member | CurvedPlate | Rod | Bar | Bought


@dataclass(frozen=True)
class Part:
    number: int
    name: str
    shape: Shape
    count: int  # in one unit of its drawing
    category: Category
    galvanized: bool = False
    remark: str = ""

    @property
    def mass_kg(self) -> float:
        """From the rounded mass of one piece, so that each printed row multiplies out."""
        return round(self.unit_mass_kg * self.count, 3)

    @property
    def unit_mass_kg(self) -> float:
        # A half goes up, as in a spreadsheet.
        return round(self.shape.mass_kg + 1e-9, self.places)

    @property
    def is_black(self) -> bool:
        return not (self.galvanized or (isinstance(self.shape, Bought) and self.shape.stainless))

    @property
    def places(self) -> int:
        return 2 if self.shape.mass_kg >= 0.2 else 3


class Weldment(NamedTuple):
    """Parts that leave the workshop as one piece."""

    name: str
    number: int  # in one unit of its drawing
    parts: tuple[tuple[str, int], ...]  # each one's name, and its count in one piece
    tied: tuple[tuple[str, int], ...] = ()  # loose parts that travel with it


def welded(name: str, parts: Iterable[Part], tied: Iterable[Part] = ()) -> Weldment:
    """One piece, of all these parts."""
    counts, loose = (tuple((part.name, part.count) for part in each) for each in (parts, tied))
    return Weldment(name, 1, counts, loose)


@dataclass(frozen=True)
class SteelDrawing:
    """The parts of one unit, and how many units the bridge needs."""

    number: str
    title: str
    parts: tuple[Part, ...]
    units: int = 1
    bank: str | None = None
    weldments: tuple[Weldment, ...] = ()

    def part(self, name: str) -> Part:
        return next(part for part in self.parts if part.name == name)

    def mark(self, name: str) -> str:
        """How construction drawings call a part: 02D/3."""
        return f"{self.number}/{self.part(name).number}"

    @property
    def bars(self) -> list[tuple[Part, Bar]]:
        return [(part, part.shape) for part in self.parts if isinstance(part.shape, Bar)]

    def totals_kg(self, units: int | None = None) -> dict[str, float]:
        times = self.units if units is None else units
        totals = {key: times * sum(p.mass_kg for p in self.parts if p.category == key) for key in "BCDR"}
        dipped = times * sum(part.mass_kg for part in self.parts if part.category == "B" and part.galvanized)
        return {**totals, "g": dipped, "A": sum(totals.values()) + ZINC_SHARE * dipped}


def grand_totals_kg(drawings: Iterable[SteelDrawing]) -> dict[str, float]:
    totals = [drawing.totals_kg() for drawing in drawings]
    return {key: sum(each[key] for each in totals) for key in CATEGORIES}
