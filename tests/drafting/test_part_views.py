import math
from itertools import pairwise

import pytest

from trailbridge.drafting.fitting import fit
from trailbridge.drafting.lettering import Ruler
from trailbridge.drafting.marks import Stroke, Text
from trailbridge.drafting.part_views import member_views
from trailbridge.drafting.requests import Chain
from trailbridge.takeoff.members import Hole, Member


@pytest.mark.parametrize("sizes_mm", [(11, 6, 6, 6, 13), (30, 30, 30, 14), (14, 22, 14, 22, 18)])
def test_the_label_of_a_hole_points_at_one_of_its_size(sizes_mm):
    size_at = dict(zip(range(100, 600, 100), sizes_mm, strict=False))
    flat = Member(50, 6, 600, tuple(Hole(x_mm, 25, size_mm) for x_mm, size_mm in size_at.items()))
    marks = fit(member_views(flat), 200, 60, Ruler(), scales=[5]).insets[0][1].marks
    labels = [each for each in marks if isinstance(each, Text)]
    leaders = [each.points for each in marks if isinstance(each, Stroke) and each.layer == "LEADER"]
    assert len(leaders) == len(set(sizes_mm))
    for tip, *_, end in leaders:
        words = min(labels, key=lambda each: math.dist(each.at, end)).string
        assert words.endswith(f" Ø{size_at[round(tip[0] * 5)]}")


@pytest.mark.parametrize(
    ("gauges_mm", "chain"), [((30, 70, 125), [30, 40, 55]), ((30, 30, 95), [30, 65]), ((45, 45, 45), [45])]
)
def test_every_gauge_is_dimensioned(gauges_mm, chain):
    holes = tuple(Hole(100 * n, gauge_mm, 14) for n, gauge_mm in enumerate(gauges_mm, 1))
    ((view,),) = member_views(Member(160, 6, 400, holes))
    (left,) = (each for each in view.said if isinstance(each, Chain) and each.side == "left")
    assert [b[1] - a[1] for a, b in pairwise(left.points)] == pytest.approx(chain)
