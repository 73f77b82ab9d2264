"""A whole bridge from the side, simple enough to be redrawn as it is moved. It is in metres."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from trailbridge.core.solids import Point2

Kind = Literal["ground", "flood", "water", "limit", "slope", "block", "deck", "cable", "hanger"]


class Line(NamedTuple):
    kind: Kind  # the ground runs from left to right, and a block is closed
    points: Sequence[Point2]
    label: str = ""


class Moves(NamedTuple):
    """A key that follows a handle."""

    key: str
    value_m: float  # where the handle is now
    way: int = 1


@dataclass(frozen=True)
class Handle:
    side: str
    name: str
    at: Point2
    along: Moves | None
    up: Moves | None = None
    frees: Sequence[str] = ()  # keys that no longer hold once it is moved
    front_m: float | None = None  # from it to where its tower meets a surveyed ground
    standing_m: Sequence[float] = ()  # its heights over that ground, with neither cut nor fill


@dataclass(frozen=True)
class SideView:
    lines: Sequence[Line]
    handles: Sequence[Handle]
    surveyed: bool = False
    # What to state, so that the rest stays where it is when a handle is moved.
    fixed: Mapping[str, float] = field(default_factory=dict)


def in_metres(points_mm: Iterable[Sequence[float]]) -> list[Point2]:
    return [(x / 1000, z / 1000) for x, z in points_mm]
