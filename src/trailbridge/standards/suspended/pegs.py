"""The pegs that set out a foundation, as in SSTB §6.1. Pegs 21 and 22 are added, to fix the span."""

import math
from dataclasses import dataclass

from trailbridge.standards.suspended.data import EARTHWORKS
from trailbridge.standards.suspended.site_works import SiteWorks


@dataclass(frozen=True)
class PegLine:
    """Pegs on one line square to the axis. Of each pair, the first is downstream."""

    name: str
    x_mm: float
    on_axis: int | None
    pairs: tuple[tuple[int, float], ...]  # the first peg's number, and the offset


def peg_lines(works: SiteWorks) -> list[PegLine]:
    """From the river to the hill. The outer pegs stand clear of the pit, and outlast the digging."""
    anchor, tower, clear_mm = works.anchor, works.anchor.tower, EARTHWORKS["peg_clearance_mm"]

    def clear_of(distance_mm: float) -> float:
        return math.ceil((distance_mm + clear_mm) / 100) * 100

    (x0, x1), edge_mm = works.pit_x_mm, anchor.block_width_mm / 2
    outer_mm = clear_of(works.pit_half_mm)
    ahead_mm, behind_mm = (
        -tower.front_mm - clear_of(-tower.front_mm - x0),
        anchor.back_mm + clear_of(x1 - anchor.back_mm),
    )
    return [
        PegLine("Reference, in front", ahead_mm, 3, ((17, edge_mm),)),
        PegLine("Tower's front", -tower.front_mm, 1, ((5, edge_mm), (7, outer_mm))),
        PegLine("Saddles", 0, None, ((21, outer_mm),)),
        PegLine("Tower's back", tower.back_mm, None, ((13, edge_mm), (15, outer_mm))),
        PegLine("Block's back", anchor.back_mm, 2, ((9, edge_mm), (11, outer_mm))),
        PegLine("Reference, behind", behind_mm, 4, ((19, edge_mm),)),
    ]
