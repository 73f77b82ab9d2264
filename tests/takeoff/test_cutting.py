from collections import Counter
from functools import cache

import pytest
from hypothesis import given
from hypothesis import strategies as st

from trailbridge.takeoff.cutting import Piece, laps, plan


def planned(wanted, stock_mm=6000, kerf_mm=3):
    return plan("Bar", [Piece(f"m{n}", *each) for n, each in enumerate(wanted)], stock_mm, kerf_mm, 1.0)


def fewest(lengths, stock_mm, kerf_mm):
    """By trying every order of cutting."""

    @cache
    def best(left, room):
        def after(n):
            rest = left[:n] + left[n + 1 :]
            if left[n] <= room:
                return best(rest, room - left[n] - kerf_mm)
            return 1 + best(rest, stock_mm - left[n] - kerf_mm)

        return min(map(after, range(len(left))), default=0)

    return best(tuple(sorted(lengths)), 0)


@given(
    st.lists(
        st.tuples(st.integers(30, 7000) | st.sampled_from([1000, 2997]), st.integers(1, 90)),
        min_size=1,
        max_size=12,
    ),
    st.integers(0, 6),
)
def test_every_piece_is_cut_once_or_flagged_and_no_bar_is_overfilled(wanted, kerf_mm):
    found, cut = planned(wanted, kerf_mm=kerf_mm), Counter()
    for pattern in found.patterns:
        used_mm = sum(each.number * (each.length_mm + kerf_mm) for each in pattern.pieces)
        assert used_mm - kerf_mm <= 6000 and pattern.offcut_mm == max(6000 - used_mm, 0)
        for each in pattern.pieces:
            cut[each.mark, each.length_mm] += pattern.bars * each.number
    assert all(each.length_mm > 6000 for each in found.too_long)
    cut.update({each[:2]: each.number for each in found.too_long})
    assert cut == {(f"m{n}", length): count for n, (length, count) in enumerate(wanted)}
    assert found.least_bars <= found.bars <= found.least_bars + 1


@given(st.lists(st.integers(900, 4500), min_size=1, max_size=8))
def test_the_lower_bound_is_never_above_the_true_least(lengths):
    found = planned([(each, 1) for each in lengths])
    assert found.least_bars <= fewest(lengths, 6000, 3) <= found.bars


def test_the_kerf_costs_a_piece_but_the_last_may_end_flush():
    assert [planned([(2000, 3)], kerf_mm=kerf).bars for kerf in (0, 3)] == [1, 2]
    assert planned([(1998, 3)]).bars == 1


def test_a_mix_is_found_that_longest_first_would_miss():
    # Five bars of 4 + 2, and two of 1 + 7.
    assert planned([(2250, 22), (1350, 24)], 12_000).bars == 7


def test_many_lengths_are_cut_within_3_per_cent_of_their_total():
    wanted = [(400 + 25 * n, 1 + n * 7 % 13) for n in range(200)]
    assert planned(wanted, 12_000).bars * 12_000 < 1.03 * sum(length * count for length, count in wanted)


def test_waste_is_the_share_of_the_stock_that_is_not_in_a_piece():
    found = planned([(2400, 5)])
    assert (found.bars, found.least_bars, found.waste_percent(3)) == (3, 3, pytest.approx(100 / 3))


@pytest.mark.parametrize(("length_m", "count"), [(12.1, 1), (23, 1), (23.1, 2), (34, 2), (34.1, 3)])
def test_each_lap_takes_its_length_from_the_stock(length_m, count):
    assert laps(1000 * length_m, 12_000, 1000) == count
