"""A batch's order, against each bridge's own parts."""

from pathlib import Path

import pytest
from pytest import approx

from trailbridge import building
from trailbridge.publish import summary_book
from trailbridge.takeoff.steel import Bought

EXAMPLES = Path(__file__).parents[2] / "examples"


@pytest.fixture(scope="module", params=["tokre-ghat", "b2p-flood-plain", "taplejung-50", "rod-canyon"])
def ordered(request):
    job = building.designed(EXAMPLES / f"{request.param}.toml").costed[0]
    return job.order, list(summary_book.wanted(job, [], 50, request.param))


def test_every_part_is_ordered_whole_or_as_stock_enough_to_cut_it(ordered):
    order, wanted = ordered
    for section, is_bought in {(e.part.shape.section, isinstance(e.part.shape, Bought)) for e in order.lines}:
        lines = [each for each in order.lines if each.part.shape.section == section]
        if is_bought:
            found = sum(e.amount for e in wanted if e.item in (section, f"{section} (bolt black)"))
            assert found >= sum(each.number for each in lines), section
        else:
            found = sum(e.mass_kg for e in wanted if e.item.startswith(f"{section}, "))
            assert found >= sum(each.mass_kg for each in lines), section


def test_what_is_ordered_by_the_kg_weighs_that_much(ordered):
    by_mass = [each for each in ordered[1] if each.unit == "kg"]
    assert by_mass and [each.amount for each in by_mass] == approx([each.mass_kg for each in by_mass])
