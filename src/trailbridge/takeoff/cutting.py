"""Cuts pieces from stock lengths with little waste, and says how little is possible."""

import math
from collections import Counter, deque
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from trailbridge.takeoff.bin_packing import Wanted, solve


class Piece(NamedTuple):
    mark: str
    length_mm: int
    number: int  # how many


class Pattern(NamedTuple):
    bars: int  # how many are cut this way
    pieces: tuple[Piece, ...]
    offcut_mm: int


@dataclass(frozen=True)
class CuttingPlan:
    section: str
    stock_mm: int
    kerf_mm: int
    kg_per_m: float
    patterns: tuple[Pattern, ...]
    least_bars: int  # no plan can use fewer
    too_long: tuple[Piece, ...]  # for the stock, so not in the plan

    @property
    def bars(self) -> int:
        return sum(each.bars for each in self.patterns)

    @property
    def net_mm(self) -> int:
        return sum(
            each.bars * piece.length_mm * piece.number for each in self.patterns for piece in each.pieces
        )

    def waste_percent(self, bars: int) -> float:
        """Kerfs and offcuts, if that many stock lengths are bought."""
        return 100 * (1 - self.net_mm / (bars * self.stock_mm)) if bars else 0.0

    @property
    def stock_kg(self) -> float:
        return self.bars * self.stock_mm / 1000 * self.kg_per_m


def plan(section: str, pieces: Sequence[Piece], stock_mm: int, kerf_mm: int, kg_per_m: float) -> CuttingPlan:
    merged: Counter[tuple[int, str]] = Counter()
    for each in pieces:
        merged[each.length_mm, each.mark] += each.number
    # Each piece takes a kerf, and the stock is given one more, since its last piece may end flush.
    ordered = [Piece(mark, length, n) for (length, mark), n in sorted(merged.items(), key=lambda e: -e[0][0])]
    queues: dict[int, deque[Piece]] = {}
    for each in (each for each in ordered if each.length_mm <= stock_mm and each.number):
        queues.setdefault(each.length_mm + kerf_mm, deque()).append(each)
    wanted, room = (
        {size: sum(each.number for each in queue) for size, queue in queues.items()},
        stock_mm + kerf_mm,
    )
    best, least = solve(wanted, room)
    patterns = (
        Pattern(bars, named, max(stock_mm - sum(size * n for size, n in fill.items()), 0))
        for repeats, fill in best
        for bars, named in _named(repeats, fill, queues)
    )
    too_long = tuple(each for each in ordered if each.length_mm > stock_mm)
    return CuttingPlan(section, stock_mm, kerf_mm, kg_per_m, tuple(patterns), least, too_long)


def _named(
    bars: int, fill: Wanted, queues: dict[int, deque[Piece]]
) -> Iterator[tuple[int, tuple[Piece, ...]]]:
    """Several marks may share a length, and then one way of cutting is several patterns."""
    while bars:
        alike = max(1, min(bars, *(queues[size][0].number // n for size, n in fill.items())))
        yield alike, tuple(piece for size, n in fill.items() for piece in _taken(queues[size], n, alike))
        bars -= alike


def _taken(queue: deque[Piece], each: int, bars: int) -> Iterator[Piece]:
    while each:
        first = queue.popleft()
        number = min(each, first.number // bars)
        if first.number > number * bars:
            queue.appendleft(first._replace(number=first.number - number * bars))
        each -= number
        yield first._replace(number=number)


def laps(length_mm: float, stock_mm: float, lap_mm: float) -> int | None:
    """How many a bar needs if it is made up from stock. None where the stock is too short to lap."""
    return math.ceil((length_mm - lap_mm) / (stock_mm - lap_mm)) - 1 if stock_mm > 2 * lap_mm else None
