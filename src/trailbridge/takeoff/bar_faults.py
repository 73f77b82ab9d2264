"""Whether a bar can be bent as it is dimensioned."""

import math
from collections.abc import Iterator
from itertools import pairwise

from shapely import LineString

from trailbridge.takeoff.bar_shapes import SHAPES, as_points, set_backs, turns
from trailbridge.takeoff.bars import Bar, printed

_SHORTEST_MM = 50
_LONGEST_MM = 1_000_000
_SHARPEST_DEG = 170


def faults(bar: Bar) -> list[str]:
    """Each with its mend."""
    if found := list(_free_faults(bar)) if bar.shape == "99" else _leg_faults(bar):
        return found
    stated_mm, exact_mm = bar.stated_mm or bar.exact_length_mm, bar.exact_length_mm
    if max(stated_mm, exact_mm) > _LONGEST_MM:
        return [f"the bar is {max(stated_mm, exact_mm) / 1000:.0f} m long. Check its units."]
    # Rules of thumb differ from the formulas by less than this.
    if not 0.85 < stated_mm / exact_mm < 1.3:
        stated, exact = (printed(each, bar.imperial) for each in (stated_mm, exact_mm))
        return [f"the length comes to {stated}, but the legs need {exact}. Check its unit, or leave it out."]
    return []


def _leg_faults(bar: Bar) -> list[str]:
    return [
        f"{letter} = {printed(bar.legs[letter], bar.imperial)} is too {'short' if way > 0 else 'long'} "
        f"{why}. Make it {printed(_inside(limit_mm, way, bar), bar.imperial)} or "
        f"{'more' if way > 0 else 'less'}."
        for letter, (limit_mm, way, why) in _broken_limits(bar).items()
    ]


def _inside(limit_mm: float, way: int, bar: Bar) -> float:
    step_mm = bar.step_mm / 4 if bar.imperial else 1
    return way * math.ceil(round(way * limit_mm / step_mm, 6)) * step_mm


def _broken_limits(bar: Bar) -> dict[str, tuple[float, int, str]]:
    """The strictest for each leg: the limit, 1 for a least or -1 for a greatest, and the reason."""
    code, size, legs = SHAPES[bar.shape], bar.size, bar.legs
    bend = f"to bend in {size.name}"
    limits = [
        *((letter, size.least_end_mm, 1, bend) for letter in code.ends),
        *((letter, 2 * (size.radius_mm + size.diameter_mm), 1, bend) for letter in code.middles),
        *((letter, size.radius_mm, 1, bend) for letter in "R" if letter in legs),
        *_own_limits(bar, bend),
    ]
    broken = (each for each in limits if each[2] * (legs[each[0]] - each[1]) < -1e-6)
    return {letter: (limit, way, why) for letter, limit, way, why in sorted(broken, key=lambda each: each[1])}


def _own_limits(bar: Bar, bend: str) -> list[tuple[str, float, int, str]]:
    d, (a, b, radius) = bar.diameter_mm, (bar.legs.get(letter, 0.0) for letter in "ABR")
    crank = [("D", b, -1, "for the slope B"), ("D", d + 1, 1, "for a crank, as it includes the bar")]
    hooks = [("C", min(a, b), -1, "to lie within the link")]
    limits: dict[str, list[tuple[str, float, int, str]]] = {
        "00": [("A", _SHORTEST_MM, 1, "for a bar, so check its unit")],
        "12": [(letter, radius + 6 * d, 1, "for the radius R") for letter in "AB"],
        "13": [(letter, b / 2 + 5 * d, 1, bend) for letter in "AC"],
        "25": [("C", a, -1, "for the slope A"), ("D", b, -1, "for the slope B")],
        "26": crank,
        "33": [("A", max(b, 12 * d + 30), 1, bend), ("C", b / 2 + 5 * d, 1, bend), ("C", a, -1, "for A")],
        "46": crank,
        "51": hooks,
        "63": hooks,
        "67": [("A", _SHORTEST_MM, 1, "for a bar, so check its unit"), ("A", math.tau * radius, -1, "for R")],
        "75": [("B", math.pi * a, -1, "for a lap")],
        "77": [("B", d, 1, "for the pitch of this bar")],
    }
    return limits.get(bar.shape, [])


def _free_faults(bar: Bar) -> Iterator[str]:
    corners, d = as_points(bar.legs_mm), bar.diameter_mm
    for n, turn in enumerate(turns(corners), 2):
        if abs(math.degrees(turn)) > _SHARPEST_DEG:
            yield f"the bar doubles back at point {n}. Give a U as two right angles."
            return
    backs_mm = set_backs(corners, bar.radius_mm + d / 2)
    for n, (leg, backs) in enumerate(zip(pairwise(corners), pairwise(backs_mm), strict=True), 1):
        least_mm = max(sum(backs) + 5 * d * (n in (1, len(corners) - 1)), d)
        if math.dist(*leg) < least_mm - 1e-6:
            own, least = (printed(e, bar.imperial) for e in (math.dist(*leg), _inside(least_mm, 1, bar)))
            yield (
                f"the leg from point {n} to {n + 1} is {own}, too short to bend in {bar.size.name}. "
                f"Make it {least} or more."
            )


def doubts(bar: Bar) -> Iterator[str]:
    """Of a bar that can be bent."""
    usual_mm, exact_mm = bar.size.usual_end_mm, bar.exact_length_mm
    if short := [letter for letter in SHAPES[bar.shape].ends if bar.legs[letter] < usual_mm]:
        yield f"{' and '.join(short)} under {usual_mm:g}, the least end leg of BS 8666. Ask the bender."
    if bar.stated_mm and not -bar.step_mm < bar.stated_mm - exact_mm < 2 * bar.step_mm:
        stated, exact = (printed(each, bar.imperial) for each in (bar.stated_mm, exact_mm))
        yield f"the stated length {stated} is used, but the legs need {exact}."
    if bar.shape in ("25", "26", "46") and (over_mm := exact_mm - LineString(bar.centre_line()).length) > 25:
        yield f"with bends so steep, the formula cuts {over_mm:.0f} mm long. Shape 99 is exact."
