"""Hangers between a funicular line and a deck: each has its own length."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from trailbridge.core.checks import Check
from trailbridge.core.units import Units
from trailbridge.mechanics.funicular import Form


class Hanger(NamedTuple):
    mark: str
    x_m: float
    top_m: float  # where the line's centre crosses it
    deck_m: float  # the walking surface
    force_kn: float

    @property
    def drop_m(self) -> float:
        return self.top_m - self.deck_m


def hung_from(form: Form, deck_m: Sequence[float], loads_kn: Sequence[float]) -> list[Hanger]:
    """From left to right."""
    rows = zip(form.joints_m, deck_m, loads_kn, strict=True)
    return [Hanger(f"H{n}", x, z, deck, load) for n, ((x, z), deck, load) in enumerate(rows, 1)]


def long_enough(hangers: Sequence[Hanger], least_m: float, mend: str, units: Units) -> Check:
    """`mend` holds {} for the shortfall."""
    shortest = min(hangers, key=lambda each: each.drop_m)
    return Check(
        "shortest_hanger",
        "Shortest hanger, above the deck",
        shortest.drop_m,
        "≥",
        least_m,
        "m",
        "assumed",
        f"{shortest.mark}: {shortest.top_m:.3f} − {shortest.deck_m:z.3f}",
        f"{shortest.mark} is too short for its fittings. "
        + mend.format(units.length(math.ceil(100 * (least_m - shortest.drop_m)) / 100)),
        formula="the line's height − the deck's",
    )
