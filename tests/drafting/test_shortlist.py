"""The search for a label's best places stops early, and must find what a full one would."""

import numpy as np
import pytest
import shapely

from trailbridge.drafting import placement
from trailbridge.drafting.marks import Rect


@pytest.mark.parametrize("seed", range(6))
def test_the_shortlist_is_that_of_trying_every_place(seed):
    chance = np.random.default_rng(seed)
    corners = chance.uniform(0, 90, (300, 1, 2)) + np.array([(0, 0), (9, 0), (9, 3), (0, 3)])
    costs, lines = chance.integers(0, 60, 300).astype(float), chance.uniform(0, 100, (3 * seed + 1, 2, 2))
    ink, body = shapely.linestrings(lines), shapely.box(20, 20, 70, 60)
    around = placement.Surroundings([], [], [], body, shapely.Polygon(), Rect(0, 0, 100, 100), 1)
    callout = placement.Callout(corners, corners[:, :2], costs, list)
    whole = [
        cost + placement.CLASH * box.intersects(ink).any() + placement._ON_BODY * box.intersects(body)
        for cost, box in zip(costs, shapely.polygons(corners), strict=True)
    ]
    best = sorted(range(300), key=whole.__getitem__)[:20]
    places, _, found = placement._shortlist(callout, around, [shapely.STRtree(ink)], 20)
    assert (places.tolist(), found.tolist()) == (best, [whole[n] for n in best])
