"""Works measured from the solids, and the materials that they take."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import NamedTuple

from trailbridge.core.solids import Body, Material


@dataclass(frozen=True)
class Materials:
    cement_kg: float = 0.0
    sand_m3: float = 0.0
    gravel_m3: float = 0.0
    stone_m3: float = 0.0

    def plus(self, mix: "Materials", volume_m3: float = 1.0) -> "Materials":
        return Materials(
            self.cement_kg + mix.cement_kg * volume_m3,
            self.sand_m3 + mix.sand_m3 * volume_m3,
            self.gravel_m3 + mix.gravel_m3 * volume_m3,
            self.stone_m3 + mix.stone_m3 * volume_m3,
        )


def volumes_m3(bodies: Iterable[Body]) -> dict[Material, float]:
    totals = dict.fromkeys(Material, 0.0)
    for body in bodies:
        totals[body.material] += body.volume_m3
    return {material: volume for material, volume in totals.items() if volume > 0}


def materials(volumes: Mapping[Material, float], mixes: Mapping[Material, Materials]) -> Materials:
    total = Materials()
    for material, volume_m3 in volumes.items():
        total = total.plus(mixes[material], volume_m3)
    return total


class Work(NamedTuple):
    """A line of the bill."""

    part: str  # of the bridge
    item: str  # what it is priced as
    unit: str
    amounts: Mapping[str | None, float]  # by bank; None is the span
    mix: Materials | None = None  # for one unit of it
    bought: bool = False  # a material, and no work
