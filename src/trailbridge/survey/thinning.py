"""Makes a very dense profile fit to design on and to draw."""

import numpy as np
import shapely

from trailbridge.core.solids import Floats
from trailbridge.survey.profile import Profile, Station, peg_name

MOST_STATIONS = 2000
SPACING_M = 0.25
_TOLERANCE_M = 0.02
_CLIFF_M = 0.5


def corners(points: Floats, tolerance_m: float) -> Floats:
    """The points that give a line its shape."""
    return shapely.get_coordinates(
        shapely.simplify(shapely.linestrings(points), tolerance_m, preserve_topology=False)
    )


def telling(points: list[tuple[float, float]], most: int) -> list[tuple[float, float]]:
    """All the points if they are few, or else the chief breaks of slope."""
    tolerance_m = _TOLERANCE_M
    found = points
    while len(found) > most:
        found, tolerance_m = (
            [(x, z) for x, z in corners(np.array(points), tolerance_m).tolist()],
            tolerance_m * 1.5,
        )
    return found


def thinned(profile: Profile) -> Profile:
    """Between points a few millimetres apart, the rounding of a level would pass for the bank's edge."""
    if len(profile.stations) <= MOST_STATIONS:
        return profile
    points = profile.points
    _, starts, counts = np.unique(np.floor(points[:, 0] / SPACING_M), return_index=True, return_counts=True)
    means = np.add.reduceat(points, starts) / counts[:, None]
    rough = np.median(np.abs(np.diff(points[:, 1], 2))) > _TOLERANCE_M * 0.75
    jumps = np.flatnonzero(np.abs(np.diff(points[:, 1])) > _CLIFF_M)
    shape = np.empty((0, 2)) if rough else corners(points, _TOLERANCE_M)
    fixed = {(x, z) for x, z in (*shape.tolist(), *points[[0, -1, *jumps, *(jumps + 1)]].tolist())}
    kept = [each for each in profile.stations if each[:2] in fixed or peg_name(each.name) in ("A", "B")]
    kept_m = np.array([each.chainage_m for each in kept])
    after = np.clip(np.searchsorted(kept_m, means[:, 0]), 1, len(kept) - 1)
    clear = np.minimum(means[:, 0] - kept_m[after - 1], kept_m[after] - means[:, 0]) > SPACING_M * 0.6
    between = [Station(x, z) for x, z in means[clear].round(4).tolist()]
    return Profile(tuple(sorted([*kept, *between], key=lambda each: each.chainage_m)))
