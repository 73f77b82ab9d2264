"""Seeded valleys, and the siting rules written out afresh, with nothing shared with the placing code.

`python tests/standards/valleys.py COUNT [FIRST]` tries many; the tests try a few.
"""

import math
import random
import sys
import tempfile
from functools import cache
from itertools import pairwise, product
from pathlib import Path

import numpy as np

import trailbridge
from trailbridge.standards.sstb import selection
from trailbridge.standards.sstb.catalogue import stored_mass_t
from trailbridge.standards.suspended.data import GROUNDS

SHAPES = ("gorge", "terrace", "flood plain", "one bank far higher")
ROCKS = ("hard-rock", "fractured-rock", "soft-rock")
SOILS = ("gravelly-soil", "sandy-soil", "silty-soil", "weathered-rock")
FLOOD_M = 103.0


def _bank(chance, shape, high):
    """Stretches of (run, angle), from the river's bed to the hill."""
    between = chance.uniform

    def climb(rise_m, angle_deg):
        return rise_m / math.tan(math.radians(angle_deg)), angle_deg

    if shape == "gorge":
        return [
            (between(2, 9), 3),
            climb(between(12, 15), between(50, 88)),
            (between(8, 16), between(8, 24)),
            (45, between(5, 32)),
        ]
    if shape == "terrace":
        first = [(between(5, 16), 2), climb(between(4, 7), between(30, 55)), (between(3, 12), between(0, 5))]
        return [*first, climb(between(2, 6), between(25, 50)), (45, between(0, 14))]
    if shape == "flood plain":
        return [
            (between(4, 10), 8),
            climb(2, 40),
            (between(5, 25), between(0, 4)),
            climb(between(2, 7), between(8, 25)),
            (45, between(0, 6)),
        ]
    if high:
        return [(between(3, 10), 4), climb(between(14, 24), between(40, 70)), (50, between(5, 20))]
    return [(between(3, 10), 4), climb(between(3, 6), between(20, 45)), (75, between(4, 26))]


def valley(seed):
    chance, shape = random.Random(seed), SHAPES[seed % 4]
    points, grounds = [(0.0, 100.0)], []
    for way in (-1, 1):
        x, z = 0.0, 100.0
        for run_m, angle_deg in _bank(chance, shape, way == (-1) ** (seed // 4)):
            x, z = x + way * run_m, z + run_m * math.tan(math.radians(angle_deg))
            points.append((round(x, 2), round(z, 2)))
        grounds.append(
            chance.choice(ROCKS if chance.random() < (0.7 if shape == "gorge" else 0.25) else SOILS)
        )
    return {"points": sorted(points), "grounds": grounds, "walkway_cm": chance.choice([70, 106])}


def write(site, folder, saddles=((), ())):
    (folder / "valley.csv").write_text("chainage,level\n" + "".join(f"{x},{z}\n" for x, z in site["points"]))
    text = f'format = 1\nstandard = "sstb"\n[bridge]\nname = "Valley"\nwalkway_cm = {site["walkway_cm"]}\n'
    text += f'[site]\nsurvey = "valley.csv"\nhigh_flood_level = {FLOOD_M}\n'
    for side, ground, saddle in zip(("left", "right"), site["grounds"], saddles, strict=True):
        keys = zip(("saddle_chainage", "saddle_level", "tower_height"), saddle, strict=False)
        text += f'[{side}]\nground = "{ground}"\n' + "".join(f"{key} = {value}\n" for key, value in keys)
    (folder / "valley.toml").write_text(text)
    return folder / "valley.toml"


def _ground(site, x):
    return np.interp(x, *zip(*site["points"], strict=True))


def bank_faults(site, side, front, level, tower):
    on_rock, ground, foot = site["grounds"][side] in ROCKS, _ground(site, front), level - tower + 1.1
    down = sorted((abs(x - front), z) for x, z in site["points"] if min(front, 0) <= x <= max(front, 0))
    falls = pairwise([(0, ground), *down])
    edge = next(
        (a for (a, za), (b, zb) in falls if za - zb > math.tan(math.radians(35)) * (b - a) + 1e-9), math.inf
    )
    steepest = max(math.degrees(math.atan2(foot - z, run)) for run, z in down if run > 1e-6)
    rules = {
        "slope line": steepest <= (60 if on_rock else 35) + 1e-6,
        "edge": edge >= (1.5 if on_rock else 3) - 1e-6,
        "above the flood": ground >= FLOOD_M,
        "fill": foot - ground <= 0.3 + 1e-6,
        "cut": ground - foot <= 1.5 + 1e-6,
    }
    return [name for name, holds in rules.items() if not holds]


def span_faults(site, left, right):
    """Each bank is its saddle's chainage and level, and its tower's front."""
    span, rise = right[0] - left[0], right[1] - left[1]
    sag = span / (20 if span <= 80 else 22)
    if span > 120 or abs(rise) > span / 25 + 1e-6:
        return ["span or level difference"]
    if min(left[1], right[1]) - (4 * sag - abs(rise)) ** 2 / (16 * sag) < FLOOD_M + 5 - 1e-6:
        return ["freeboard"]
    x = np.append(
        np.linspace(left[2], right[2], 500), [x for x, _ in site["points"] if left[2] < x < right[2]]
    )
    cable = left[1] + rise * (x - left[0]) / span - 4 * sag * (x - left[0]) * (right[0] - x) / span**2
    return ["clearance"] if (cable - _ground(site, x)).min() < 0.3 - 1e-6 else []


def mass_t(data):
    """Stone and concrete at one density, and the steel: a rougher measure than the program's."""
    steel_kg = data["steel_kg"]["A"] + sum(each["mass_kg"] for each in data["cables"])
    return 2.0 * (data["left"]["volume_m3"] + data["right"]["volume_m3"]) + steel_kg / 1000


def _stands(site, side):
    """(chainage, level, front, tower, topography), every metre and at three depths."""
    way = 1 if side else -1
    for x in range(3 * way, 118 * way, way):
        front = x - 0.75 * way
        slope = _ground(site, front + 8 * way) - _ground(site, front) > 8 * math.tan(math.radians(10))
        towers = [2.0] if site["grounds"][side] in ROCKS else [2.4] if slope else [2.4, 3.4, 4.4]
        for tower, lift in product(towers, (0.25, -0.5, -1.4)):
            level = round(float(_ground(site, front)) + tower - 1.1 + lift, 2)
            if site["points"][0][0] + 5 < x < site["points"][-1][0] - 5 and not bank_faults(
                site, side, front, level, tower
            ):
                yield x, level, front, tower, "slope" if slope else "flat"


@cache
def _tabled_t(ground, walkway_cm, span, tower, topography):
    return stored_mass_t(selection.select(span, walkway_cm, GROUNDS[ground], topography, tower), walkway_cm)


def lighter(site, folder, than_t):
    """A placement of the coarse search that passes every check, and is lighter than this."""
    candidates = []
    for left, right in product(*(list(_stands(site, side)) for side in (0, 1))):
        span = right[0] - left[0]
        if 5 <= span <= 120 and abs(right[1] - left[1]) <= span / 25:
            anchors_t = sum(
                _tabled_t(site["grounds"][n], site["walkway_cm"], span, *each[3:])
                for n, each in enumerate((left, right))
            )
            if anchors_t < than_t and not span_faults(site, left, right):
                candidates.append((anchors_t + 0.05 * span, left, right))
    # Each is designed in full, which is slow, so of many alike a spread is taken.
    candidates.sort()
    for _, left, right in candidates[:: 1 + len(candidates) // 40]:
        try:
            result = trailbridge.check(write(site, folder, [(*each[:2], each[3]) for each in (left, right)]))
        except trailbridge.InputError:
            continue
        if result.passed and not placement_faults(site, result.data) and mass_t(result.data) < than_t:
            return left, right, mass_t(result.data)
    return None


def placement_faults(site, data):
    keys = ("saddle_chainage_m", "saddle_level_m", "tower_front_chainage_m", "tower_height_m")
    banks = [[data[side][key] for key in keys] for side in ("left", "right")]
    own = [
        fault
        for n, (_, level, front, tower) in enumerate(banks)
        for fault in bank_faults(site, n, front, level, tower)
    ]
    return own + span_faults(site, *banks)


def faults(seed, folder):
    """Whether a placement was found, and what is wrong with that answer."""
    site = valley(seed)
    try:
        result = trailbridge.check(write(site, folder))
    except trailbridge.InputError as error:
        assert "stops short" in str(error)
        result = None
    fits = bool(result and result.passed)
    found = placement_faults(site, result.data) if fits else []
    if better := lighter(site, folder, 0.95 * mass_t(result.data) if fits else math.inf):
        found.append(f"missed {better}")
    return fits, found


if __name__ == "__main__":
    count, first = int(sys.argv[1]), int((sys.argv[2:] or [0])[0])
    with tempfile.TemporaryDirectory() as temporary:
        outcomes = {seed: faults(seed, Path(temporary)) for seed in range(first, first + count)}
    wrong = {seed: found for seed, (_, found) in outcomes.items() if found}
    print(*(f"seed {seed}: {found}" for seed, found in wrong.items()), sep="\n")
    print(
        f"{sum(fits for fits, _ in outcomes.values())} of {count} valleys take a bridge; "
        f"{len(wrong)} answers are wrong"
    )
    sys.exit(bool(wrong))
