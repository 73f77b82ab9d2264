"""The steps from the back of a block down to the ground."""

from collections.abc import Callable, Sequence

import numpy as np

from trailbridge.core.solids import Point2
from trailbridge.standards.suspended.data import EARTHWORKS

_MOST_STEPS = 30


def flight(top: Point2, ground_mm: Callable[[float], float]) -> list[Point2]:
    """Both ends of each tread, with equal risers. There are none where the drop is small enough to grade."""
    (x_mm, z_mm), going_mm = top, EARTHWORKS["step_going_mm"]
    if z_mm - ground_mm(x_mm) <= EARTHWORKS["wall_from_mm"]:
        return []
    for treads in range(_MOST_STEPS + 1):
        rise_mm = (z_mm - ground_mm(x_mm + treads * going_mm)) / (treads + 1)
        if rise_mm <= EARTHWORKS["step_rise_mm"]:
            break
    rise_mm = min(rise_mm, EARTHWORKS["step_rise_mm"])
    return [(x_mm + end * going_mm, z_mm - (n + 1) * rise_mm) for n in range(treads) for end in (n, n + 1)]


def surcharged(surface: Sequence[Point2], treads: Sequence[Point2]) -> list[Point2]:
    """The ground behind a block, with the steps taken as more of it."""
    if not treads:
        return list(surface)
    foot_mm = treads[-1][0]
    foot = (foot_mm, float(np.interp(foot_mm, [x for x, _ in surface], [z for _, z in surface])))
    return [*treads, foot, *(point for point in surface if point[0] > foot_mm)]
