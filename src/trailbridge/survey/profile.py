"""The ground along the bridge's axis."""

import re
from bisect import bisect_left, bisect_right
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from trailbridge.core.figures import plain
from trailbridge.core.solids import Floats

_PEG_WORDS = re.compile(r"^(?:axis )?(?:peg|point|station|stn|pt|punto|estaca|piquet)[ .-]+")


class Station(NamedTuple):
    chainage_m: float
    level_m: float
    name: str = ""
    row: int = 0  # in the survey's file


def peg_name(name: str) -> str:
    """A point's name, however it is written: "Peg a" is A."""
    return _PEG_WORDS.sub("", plain(name)).upper() if name else ""


@dataclass(frozen=True)
class Profile:
    stations: tuple[Station, ...]  # in ascending chainage; those at one chainage are a cliff
    surveyed: bool = True

    @cached_property
    def chainages_m(self) -> list[float]:
        return [station.chainage_m for station in self.stations]

    @cached_property
    def points(self) -> Floats:
        return np.array([each[:2] for each in self.stations], dtype=float)

    def level_m(self, chainage_m: float, from_left: bool = False) -> float:
        """Straight between stations. Past either end the last gradient carries on, or level after a cliff."""
        after = (bisect_left if from_left else bisect_right)(self.chainages_m, chainage_m)
        index = min(max(after, 1), len(self.stations) - 1)
        first, second = self.stations[index - 1], self.stations[index]
        if first.chainage_m == second.chainage_m:
            return second.level_m if after else first.level_m
        share = (chainage_m - first.chainage_m) / (second.chainage_m - first.chainage_m)
        return first.level_m + share * (second.level_m - first.level_m)

    def covers(self, chainage_m: float) -> bool:
        return self.chainages_m[0] <= chainage_m <= self.chainages_m[-1]

    def between(self, from_m: float, to_m: float) -> list[tuple[float, float]]:
        """(chainage, level) at both ends and every station between, in the direction given.

        A cliff at the start is included, from its far side, so that it is not missed.
        """
        low_m, high_m = sorted((from_m, to_m))
        first = (bisect_left if from_m <= to_m else bisect_right)(self.chainages_m, low_m)
        last = (bisect_left if from_m <= to_m else bisect_right)(self.chainages_m, high_m)
        inner = [(each.chainage_m, each.level_m) for each in self.stations[first:last]]
        start = [] if inner and inner[0][0] == low_m else [(low_m, self.level_m(low_m))]
        end = [] if inner and inner[-1][0] == high_m else [(high_m, self.level_m(high_m, from_left=True))]
        points = [*start, *inner, *end]
        return points if from_m <= to_m else points[::-1]

    def peg(self, name: str) -> Station | None:
        return next((each for each in self.stations if each.name and peg_name(each.name) == name), None)

    def below(self, level_m: float, from_m: float, to_m: float) -> list[tuple[float, float]]:
        """The stretches of chainage that water at this level covers."""
        points = self.between(from_m, to_m)
        edges = [from_m] if points[0][1] < level_m else []
        for (x0, z0), (x1, z1) in pairwise(points):
            if (z0 < level_m) != (z1 < level_m):
                edges.append(x0 + (x1 - x0) * (level_m - z0) / (z1 - z0))
        if len(edges) % 2:
            edges.append(to_m)
        return list(zip(edges[::2], edges[1::2], strict=True))
