"""The stone tiers under a tower (§2.4). They step out in front and at the sides, and are flush behind."""

from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from trailbridge.core import solids
from trailbridge.core.solids import Body, Material, about
from trailbridge.standards.b2p.data import HEAD, TIERS
from trailbridge.standards.b2p.tower import HALF_MM, OUTER_MM, TIER_TOP_MM, TowerHead


class Course(NamedTuple):
    """A tier, or the foundation."""

    front_mm: float  # ahead of the saddle
    width_mm: float
    top_mm: float
    foot_mm: float


def height_m(tiers: int) -> float:
    """The walkway saddle above the ground at the foundation's front."""
    return (tiers * TIERS["height_mm"] + TIERS["saddle_mm"]) / 1000


@dataclass(frozen=True)
class Tiers:
    head: TowerHead
    count: int
    buried_mm: float  # the foundation's thickness
    front_step_mm: float
    side_step_mm: float
    top_width_mm: float

    @cached_property
    def courses(self) -> list[Course]:
        """From the top down."""
        tops_mm = [TIER_TOP_MM - n * TIERS["height_mm"] for n in range(self.count + 1)]
        return [
            Course(
                TIERS["front_mm"] + n * self.front_step_mm,
                self.top_width_mm + 2 * n * self.side_step_mm,
                *levels,
            )
            for n, levels in enumerate(pairwise([*tops_mm, tops_mm[-1] - self.buried_mm]))
        ]

    @property
    def front_mm(self) -> float:
        return self.courses[-1].front_mm

    @property
    def toe_x_mm(self) -> float:
        return -self.front_mm

    @property
    def back_mm(self) -> float:
        return float(TIERS.value("back_mm")[self.count - 1])

    @property
    def ground_mm(self) -> float:
        return self.courses[-1].top_mm

    @property
    def foundation_mm(self) -> float:
        return self.courses[-1].foot_mm

    @property
    def footing_width_mm(self) -> float:
        return self.courses[-1].width_mm

    @cached_property
    def bodies(self) -> tuple[Body, ...]:
        """The tower, and then a body for each course. The top tier takes the stronger mortar."""
        names = [*(f"tier {n}" for n in range(self.count, 0, -1)), "foundation"]
        top, *lower = (
            solids.box((-each.front_mm, self.back_mm), about(0, each.width_mm), (each.foot_mm, each.top_mm))
            for each in self.courses
        )
        return (
            self.head.frame,
            Body(names[0], Material.MASONRY_1_4, top - self.head.frame.solid),
            *(Body(name, Material.MASONRY_1_6, each) for name, each in zip(names[1:], lower, strict=True)),
        )

    @cached_property
    def paving(self) -> Body:
        """Fills the entrance up to the path once the sag is set."""
        whole = solids.box((-HALF_MM, self.back_mm), about(0, 2 * OUTER_MM), (TIER_TOP_MM, HEAD["path_mm"]))
        return Body("paving", Material.CONCRETE, whole - self.head.frame.solid)
