"""The main cables: their stretch under load, and the load that they allow (Appendix III A)."""

from dataclasses import dataclass
from functools import cached_property

from trailbridge.core.units import KN_PER_KG
from trailbridge.mechanics.cable import Parabola, reloaded, stretched
from trailbridge.standards.taplejung.data import AREAS_MM2, CABLE, ROPES

DRAWN_COUNTS = (2, 4, 6, 8)


@dataclass(frozen=True)
class Ropes:
    diameters_mm: tuple[int, ...]
    new: bool = False

    @classmethod
    def named(cls, text: str, new: bool) -> "Ropes":
        groups = (map(int, each.split("x")) for each in text.split("+"))
        return cls(tuple(size for count, size in groups for _ in range(count)), new)

    @property
    def can_be_drawn(self) -> bool:
        return len(set(self.diameters_mm)) == 1 and self.count in DRAWN_COUNTS

    @property
    def count(self) -> int:
        return len(self.diameters_mm)

    @property
    def diameter_mm(self) -> int:
        return max(self.diameters_mm)

    @property
    def area_mm2(self) -> float:
        return float(sum(AREAS_MM2[each] for each in self.diameters_mm))

    @property
    def kg_per_m(self) -> float:
        return CABLE["kg_per_m_per_mm2"] * self.area_mm2

    @property
    def breaking_kn(self) -> float:
        return KN_PER_KG * CABLE["new_kg_per_mm2"] * (1 if self.new else CABLE["used_share"]) * self.area_mm2

    @property
    def stiffness_kn(self) -> float:
        return KN_PER_KG * CABLE[f"{'new' if self.new else 'used'}_modulus_kg_per_mm2"] * self.area_mm2

    @property
    def grips(self) -> tuple[int, int]:
        """The count and spacing at each end of one cable."""
        count, spacing_mm = ROPES.value("grips")[str(self.diameter_mm)]
        return count, spacing_mm

    def __str__(self) -> str:
        return f"{self.count} Ø{self.diameter_mm}"


def usual(new: bool) -> list[Ropes]:
    """The lightest first; and no more than two on a side, unless nothing else will do."""
    found = (Ropes((size,) * count, new) for size in AREAS_MM2 for count in DRAWN_COUNTS)
    return sorted(found, key=lambda each: (each.count > 4, each.area_mm2))


@dataclass(frozen=True)
class Span:
    ropes: Ropes
    dead: Parabola
    dead_kg_per_m: float
    full_kg_per_m: float

    @cached_property
    def full(self) -> Parabola:
        """The backstays' stretch is left out, as in the report: it would ease the cables."""
        loads = KN_PER_KG * self.dead_kg_per_m, KN_PER_KG * self.full_kg_per_m
        return reloaded(self.dead, *loads, self.ropes.stiffness_kn)

    @property
    def horizontal_kn(self) -> float:
        """Which the report takes for the tension."""
        return self.full.horizontal_kn(KN_PER_KG * self.full_kg_per_m)

    @property
    def max_tension_kn(self) -> float:
        return self.full.max_tension_kn(KN_PER_KG * self.full_kg_per_m)

    @property
    def safety_factor(self) -> float:
        return self.ropes.breaking_kn / self.max_tension_kn

    @property
    def allowable_kg_per_m(self) -> float:
        """Dead load included. It brings the horizontal force to a third of the breaking load."""
        allowed_kn, dead_kn = self.ropes.breaking_kn / CABLE["safety_factor"], KN_PER_KG * self.dead_kg_per_m
        share = (allowed_kn - self.dead.horizontal_kn(dead_kn)) / self.ropes.stiffness_kn
        # A cable that is over that already is rated as it hangs.
        return allowed_kn / stretched(self.dead, max(share, 0)).horizontal_kn(KN_PER_KG)
