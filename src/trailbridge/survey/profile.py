"""The ground along the bridge's axis."""

from bisect import bisect_right
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise


@dataclass(frozen=True)
class Station:
    chainage_m: float
    level_m: float
    name: str = ""


@dataclass(frozen=True)
class Profile:
    stations: tuple[Station, ...]  # in ascending chainage
    surveyed: bool = True

    @cached_property
    def chainages_m(self) -> list[float]:
        return [station.chainage_m for station in self.stations]

    def level_m(self, chainage_m: float) -> float:
        """Straight between stations. Past either end, the last gradient carries on."""
        index = min(max(bisect_right(self.chainages_m, chainage_m), 1), len(self.stations) - 1)
        first, second = self.stations[index - 1], self.stations[index]
        share = (chainage_m - first.chainage_m) / (second.chainage_m - first.chainage_m)
        return first.level_m + share * (second.level_m - first.level_m)

    def covers(self, chainage_m: float) -> bool:
        return self.chainages_m[0] <= chainage_m <= self.chainages_m[-1]

    def between(self, from_m: float, to_m: float) -> list[tuple[float, float]]:
        """(chainage, level) at both ends and every station between, in the direction given."""
        low_m, high_m = sorted((from_m, to_m))
        inner = [chainage for chainage in self.chainages_m if low_m < chainage < high_m]
        points = [(chainage, self.level_m(chainage)) for chainage in (low_m, *inner, high_m)]
        return points if from_m <= to_m else points[::-1]

    def peg(self, name: str) -> Station | None:
        named = (each for each in self.stations if each.name.upper() in (name, f"PEG {name}"))
        return next(named, None)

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
