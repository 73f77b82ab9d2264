"""Parts the points on the bridge's axis from those beside it."""

from collections import defaultdict
from collections.abc import Sequence
from itertools import pairwise

import numpy as np
import shapely

from trailbridge.core.solids import Floats
from trailbridge.survey.columns import in_order
from trailbridge.survey.keys import setting
from trailbridge.survey.log import Log, Point
from trailbridge.survey.profile import peg_name
from trailbridge.survey.surface import Surface

_LEAST_SPOTS = 6  # off the axis, to make a surface
_NEAR_M = 2.0
_LEAN_M = 0.005


def on_axis(points: list[Point], log: Log) -> tuple[list[Point], Surface | None]:
    """The profile's points, and the ground round them where enough of it was surveyed."""
    if not any(abs(each.downstream_m) > 1e-6 for each in points):
        return points, None
    booked = log.kind in ("profile", "level book")
    corridor_m = (
        0.0 if booked and "survey_corridor" not in log.keys.model_fields_set else log.keys.survey_corridor
    )
    on = [each for each in points if abs(each.downstream_m) <= corridor_m]
    off = [each for each in points if abs(each.downstream_m) > corridor_m]
    if booked:
        on = _merged(on, _across_sections(on, off, log))
    enough = len(off) >= _LEAST_SPOTS
    surface = Surface(_spots(points))
    if enough and not _was_walked(on, off, corridor_m):
        log.notes.append(
            "Few points follow the axis, so the profile is cut through triangles between them all."
        )
        return _cut(surface, points, log), surface
    _doubt_near_misses(on, off, log)
    if off:
        use = "; used for contours" if enough else ""
        log.leave_out(
            f"off the axis{f' by more than {corridor_m:g} m' * bool(corridor_m)}{use}",
            *(each.row for each in off),
        )
    if off and not enough:
        log.notes += [
            f"{each.name or 'The point'} in {log.row_word} {each.row} is "
            f"{abs(each.downstream_m):.2f} m off the axis, and is left out."
            for each in off
        ]
    return on, surface if enough else None


def _spots(points: Sequence[Point]) -> Floats:
    """Triangles need one level at one place, so a cliff's top is set a hair back from the river."""
    spots = np.array([(each.chainage_m, each.downstream_m, each.level_m) for each in points])
    order = np.lexsort(spots.T[::-1])
    tops = order[1:][(np.diff(spots[order, :2], axis=0) == 0).all(axis=1)]
    spots[tops, 0] += np.copysign(_LEAN_M, spots[tops, 0] - spots[spots[:, 2].argmin(), 0])
    return spots


def _doubt_near_misses(on: Sequence[Point], off: Sequence[Point], log: Log) -> None:
    """A walker who strays at the bank's edge would otherwise leave the edge out of the profile."""
    near = [each for each in off if abs(each.downstream_m) <= _NEAR_M]
    if not near or not on:
        return
    x_m, z_m = np.array(sorted(each[1:3] for each in on)).T
    at_m, levels_m, aside_m = np.array([(*each[1:3], abs(each.downstream_m)) for each in near]).T
    after = np.clip(np.searchsorted(x_m, at_m), 0, len(x_m) - 1)
    alone = np.minimum(np.abs(x_m[after] - at_m), np.abs(x_m[np.maximum(after - 1, 0)] - at_m)) > 1
    # Ground may fall across the axis, but hardly at more than 45°.
    apart_m = np.abs(levels_m - np.interp(at_m, x_m, z_m)) * alone * (at_m > x_m[0]) * (at_m < x_m[-1])
    if (apart_m - aside_m)[worst := int(np.argmax(apart_m - aside_m))] > 0.5:
        log.warn(
            f"this point is left out, {aside_m[worst]:.2f} m off the axis, but its level differs from the "
            f"profile by {apart_m[worst]:.1f} m. To take it, say {setting('corridor', _NEAR_M)}.",
            near[worst].row,
        )


def _merged(booked: Sequence[Point], between: Sequence[Point]) -> list[Point]:
    """Cross-sections may be listed after the axis. Axis rows out of order stay so, to be reported."""
    chainages_m = [each.chainage_m for each in booked]
    if not in_order(chainages_m):
        return sorted([*booked, *between], key=lambda each: each.row)
    way = -1 if booked and chainages_m[-1] < chainages_m[0] else 1
    return sorted([*booked, *between], key=lambda each: way * each.chainage_m)


def _across_sections(on: Sequence[Point], off: Sequence[Point], log: Log) -> list[Point]:
    """The axis level of each cross-section that has none, between its nearest points on either side."""
    sections: dict[float, list[Point]] = defaultdict(list)
    for each in off:
        sections[each.chainage_m].append(each)
    found = []
    for chainage_m in sorted(sections.keys() - {each.chainage_m for each in on}):
        ordered = sorted(sections[chainage_m], key=lambda each: each.downstream_m)
        offsets_m, levels_m = [each.downstream_m for each in ordered], [each.level_m for each in ordered]
        if offsets_m[0] < 0 < offsets_m[-1]:
            found.append(Point(ordered[0].row, chainage_m, float(np.interp(0, offsets_m, levels_m))))
    if found:
        log.notes.append(f"Cross-sections with no point at offset 0, where it is interpolated: {len(found)}.")
    return found


def _was_walked(on: Sequence[Point], off: Sequence[Point], corridor_m: float) -> bool:
    """Whether the axis was surveyed as a line, from end to end, and is not just met by a scatter."""
    beside = sum(abs(each.downstream_m) <= 3 * corridor_m for each in off)
    all_m = [each.chainage_m for each in (*on, *off)]
    stops_m = sorted([min(all_m), *(each.chainage_m for each in on), max(all_m)])
    gap_m = max(b - a for a, b in pairwise(stops_m))
    gapped = gap_m > (stops_m[-1] - stops_m[0]) / 3 and len(off) > 3 * len(on)
    return len(on) >= max(3, 2 * beside) and not gapped


def _cut(surface: Surface, points: Sequence[Point], log: Log) -> list[Point]:
    line = surface.section(0.0)
    if len(line) < 3:
        raise log.error("the points do not cover the axis. Survey along it, or on both sides of it.")
    names = set(map(peg_name, log.keys.survey_axis))
    pegs = {round(each.chainage_m, 3): each.name for each in points if peg_name(each.name) in names}
    # Each takes the row of the nearest surveyed point, so that a message can lead to it.
    tree = shapely.STRtree(np.asarray(shapely.points(surface.spots[:, :2])))
    nearest = np.asarray(tree.nearest(shapely.points(line[:, 0], 0.0)))
    return [
        Point(points[n].row, x, z, pegs.get(x, "")) for n, (x, z) in zip(nearest, line.tolist(), strict=True)
    ]
