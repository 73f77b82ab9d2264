"""Packs lengths into the fewest bars that it can find, and proves how few are possible."""

import math
from collections import Counter
from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

import numpy as np

from trailbridge.core.solids import Floats

Wanted = dict[int, int]  # counts by length, longest first
Fills = list[tuple[int, Wanted]]  # how many bars are filled in each way
_MOST_PARTS_TRIED = 30
# With more lengths than this the quick ways waste little, and the linear programme is slow.
_MOST_FOR_LP = 60
_MOST_ROUNDS = 400


def solve(wanted: Wanted, room: int) -> tuple[Fills, int]:
    """The fills, and a lower bound on their count."""
    least = lower_bound(wanted, room)
    best = _quickly(wanted, room, least)
    if _count(best) > least and len(wanted) <= _MOST_FOR_LP:
        whole, bound = _by_programme(wanted, room, [fill for _, fill in best])
        left, least = dict(wanted), max(least, bound)
        kept = [(bars, fill) for most, fill in whole if (bars := _take(left, fill, most))]
        best = min(best, kept + _quickly(left, room, least - _count(kept)), key=_count)
    return best, least


def _quickly(wanted: Wanted, room: int, least: int) -> Fills:
    best = _repeated(wanted, room, _longest_first)
    others: list[Callable[[Wanted, int], Wanted]] = [partial(_in_proportion, slack=n) for n in range(2)]
    for filled in (_fullest, *others):
        if _count(best) > least:
            best = min(best, _repeated(wanted, room, filled), key=_count)
    return best


def _count(fills: Sequence[tuple[int, Wanted]]) -> int:
    return sum(bars for bars, _ in fills)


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


def _take(left: Wanted, fill: Wanted, most: float = math.inf) -> int:
    """Cuts as many bars of this fill as are wanted. Returns how many."""
    bars = int(min(most, *(left.get(size, 0) // n for size, n in fill.items())))
    for size, n in fill.items() if bars else ():
        left[size] -= bars * n
        if not left[size]:
            del left[size]
    return bars


def _repeated(wanted: Wanted, room: int, filled: Callable[[Wanted, int], Wanted]) -> Fills:
    left, found = dict(wanted), []
    while left:
        fill = filled(left, room)
        found.append((_take(left, fill), fill))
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


def _in_proportion(left: Wanted, room: int, slack: int) -> Wanted:
    """With little more than each length's share of one bar, so that none runs out long before the rest."""
    bars = -(-sum(size * n for size, n in left.items()) // room)
    return _fullest({size: min(n, -(-n // bars) + slack) for size, n in left.items()}, room)


def _by_programme(wanted: Wanted, room: int, fills: list[Wanted]) -> tuple[Fills, int]:
    """Gilmore and Gomory's: the whole bars of the best fractional plan, and the bound from its prices."""
    import highspy

    programme: Any = highspy.Highs()  # type: ignore[no-untyped-call]
    counts, bound = np.array(list(wanted.values()), dtype=float), 0.0
    programme.setOptionValue("output_flag", False)
    programme.addRows(len(counts), counts, np.full(len(counts), math.inf), 0, [], [], [])
    rows, new, fills = {size: n for n, size in enumerate(wanted)}, fills, []
    for _ in range(_MOST_ROUNDS):
        for fill in new:
            programme.addCol(1, 0, math.inf, len(fill), [rows[size] for size in fill], list(fill.values()))
        fills += new
        programme.run()
        prices = np.maximum(programme.getSolution().row_dual, 0)
        worth, fill = _dearest(wanted, room, prices)
        # No bar holds more than `worth`, so this is a bound even before the programme is solved.
        bound, new = max(bound, float(prices @ counts) / worth), [fill]
        if worth < 1 + 1e-7:
            break
    amounts = programme.getSolution().col_value
    return [(int(n + 1e-6), fill) for n, fill in zip(amounts, fills, strict=True)], math.ceil(bound - 1e-6)


def _dearest(wanted: Wanted, room: int, prices: Floats) -> tuple[float, Wanted]:
    """The fill that is worth most, as a knapsack."""
    unit = math.gcd(*wanted)
    worth, steps = np.zeros(room // unit + 1), []
    for (size, count), price in zip(wanted.items(), prices, strict=True):
        spare, lot = min(count, room // size) * (price > 0), 1
        while spare > 0:
            width = (lot := min(lot, int(spare))) * size // unit
            trial = worth[:-width] + lot * price
            steps.append((size, lot, width, trial > worth[width:] + 1e-12))
            worth[width:], spare, lot = np.maximum(worth[width:], trial), spare - lot, 2 * lot
    fill, at = Counter[int](), len(worth) - 1
    for size, lot, width, better in reversed(steps):
        if at >= width and better[at - width]:
            fill[size], at = fill[size] + lot, at - width
    return float(worth[-1]), dict(sorted(fill.items(), reverse=True))
