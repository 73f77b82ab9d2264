"""Cuts pieces from stock lengths with little waste, and says how little is possible."""

import math
from collections import Counter, deque
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

# Lengths with a kerf added, by their counts, longest first. A stock length has one kerf added too, since
# the last piece may end flush.
Wanted = dict[int, int]
_MOST_PARTS_TRIED = 30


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
    ordered = [Piece(mark, length, n) for (length, mark), n in sorted(merged.items(), key=lambda e: -e[0][0])]
    queues: dict[int, deque[Piece]] = {}
    for each in (each for each in ordered if each.length_mm <= stock_mm and each.number):
        queues.setdefault(each.length_mm + kerf_mm, deque()).append(each)
    wanted, room = (
        {size: sum(each.number for each in queue) for size, queue in queues.items()},
        stock_mm + kerf_mm,
    )
    least, best = lower_bound(wanted, room), _repeated(wanted, room, _longest_first)
    if sum(bars for bars, _ in best) > least:
        best = min(best, _repeated(wanted, room, _fullest), key=lambda each: sum(bars for bars, _ in each))
    patterns = (
        Pattern(bars, named, max(stock_mm - sum(size * n for size, n in fill.items()), 0))
        for repeats, fill in best
        for bars, named in _named(repeats, fill, queues)
    )
    too_long = tuple(each for each in ordered if each.length_mm > stock_mm)
    return CuttingPlan(section, stock_mm, kerf_mm, kg_per_m, tuple(patterns), least, too_long)


def lower_bound(wanted: Wanted, room: int) -> int:
    """By total length; and by Fekete and Schepers's rounding, which sees that 3 pieces of 0.4 need 2 bars."""
    bounds = [-(-sum(size * n for size, n in wanted.items()) // room)]
    for k in range(1, _MOST_PARTS_TRIED):
        shares = (
            n
            * (size * k * (k + 1) // room if size * (k + 1) % room == 0 else size * (k + 1) // room * (k + 1))
            for size, n in wanted.items()
        )
        bounds.append(-(-sum(shares) // (k * (k + 1))))
    return max(*bounds, _beside_long_ones(wanted, room))


def _beside_long_ones(wanted: Wanted, room: int) -> int:
    """Martello and Toth: for each least size, a piece that leaves less than it takes a whole bar."""
    sizes = list(wanted)
    total, best, first, last = sum(size * n for size, n in wanted.items()), 0, 0, len(sizes) - 1
    while first <= last and 2 * sizes[last] <= room:
        while sizes[first] > room - sizes[last]:
            total, first = total + (room - sizes[first]) * wanted[sizes[first]], first + 1
        best = max(best, -(-total // room))
        total, last = total - sizes[last] * wanted[sizes[last]], last - 1
    return best


def _repeated(wanted: Wanted, room: int, filled: Callable[[Wanted, int], Wanted]) -> list[tuple[int, Wanted]]:
    """Fills one bar, and cuts as many like it as are wanted, until nothing is."""
    left, found = dict(wanted), []
    while left:
        fill = filled(left, room)
        found.append((bars := min(left[size] // n for size, n in fill.items()), fill))
        for size, n in fill.items():
            left[size] -= bars * n
            if not left[size]:
                del left[size]
    return found


def _longest_first(left: Wanted, room: int) -> Wanted:
    fill = {}
    for size, count in left.items():
        if size <= room:
            fill[size] = min(count, room // size)
            room -= fill[size] * size
    return fill


def _fullest(left: Wanted, room: int) -> Wanted:
    """The longest piece, with whichever others leave least. Bit n of `sums` says that n can be made."""
    longest = next(iter(left))
    room -= longest
    sums, mask, steps = 1, (2 << room) - 1, []
    for size, count in left.items():
        spare, lot = min(count - (size == longest), room // size), 1
        while spare > 0 and not sums >> room:
            steps.append((size, lot := min(lot, spare), sums))
            sums, spare, lot = (sums | sums << size * lot) & mask, spare - lot, 2 * lot
    fill, total = Counter({longest: 1}), sums.bit_length() - 1
    # Short pieces are kept back where they can be, since they fill any gap.
    for size, lot, before in reversed(steps):
        if not before >> total & 1:
            fill[size], total = fill[size] + lot, total - size * lot
    return dict(sorted(fill.items(), reverse=True))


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
