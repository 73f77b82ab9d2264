"""The least windguy anchor that holds the cable's whole working load."""

import math
from collections.abc import Iterator
from itertools import product

from trailbridge.core.checks import Check
from trailbridge.standards.sstb.data import BLOCK as MAIN_BLOCK
from trailbridge.standards.sstb.data import CABLE, ROPES
from trailbridge.standards.sstb.sizing.drums import Sizes, least_drum
from trailbridge.standards.sstb.windguys.anchor_checks import prove
from trailbridge.standards.sstb.windguys.anchors import (
    BLOCK,
    CORE_LENGTH_MM,
    LAYOUT,
    WindguyType,
    make_anchor,
)
from trailbridge.standards.suspended.data import GROUNDS


def worst_checks(kind: WindguyType, sizes: Sizes) -> Iterator[Check]:
    rope, steepest_rad = ROPES[max(kind.cable_mm)], math.radians(LAYOUT["steepest_deg"])
    anchor, grounds = make_anchor(kind, rope, sizes), [each for each in GROUNDS.values() if kind.serves(each)]
    for ground, way in product(sorted(grounds, key=lambda each: each.friction_deg), (1, -1)):
        yield from prove(anchor, rope.breaking_kn / CABLE["safety_factor"], way * steepest_rad, ground)


def size(kind: WindguyType) -> Sizes:
    def holds(sizes: Sizes) -> bool:
        return all(check.status == "pass" for check in worst_checks(kind, sizes))

    if kind.form == "drum":
        found = least_drum(kind.ground == "fractured", lambda sizes: worst_checks(kind, sizes))
    else:
        lengths_mm = range(int(CORE_LENGTH_MM) + MAIN_BLOCK.count("least_wall_mm"), 4001, 100)
        blocks: list[Sizes] = [
            {"length_mm": length_mm, "width_mm": width_mm}
            for length_mm, width_mm in product(lengths_mm, range(BLOCK.count("least_width_mm"), 2501, 100))
        ]
        blocks.sort(
            key=lambda sizes: round(make_anchor(kind, ROPES[kind.cable_mm[0]], sizes).envelope.volume())
        )
        found = next(filter(holds, blocks), None)
    if found is None:
        raise ValueError(f"no anchor of {kind.drawing} passes its checks")
    return found
