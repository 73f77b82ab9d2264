"""The shapes that a workshop cuts. Each gives its own solid and its own mass."""

import math
from dataclasses import dataclass
from functools import cached_property

from shapely import LineString

from trailbridge.core import solids
from trailbridge.core.solids import Point2, Solid
from trailbridge.core.units import Units
from trailbridge.takeoff.bar_sizes import STEEL_KG_PER_M_PER_MM2, area_mm2


@dataclass(frozen=True)
class Hole:
    x_mm: float  # from the left end
    gauge_mm: float  # from an angle's heel, or a flat's edge
    diameter_mm: float
    upright_leg: bool = False


@dataclass(frozen=True)
class Member:
    """A flat, or an equal angle with one leg on top and the other hanging from its heel at y = 0."""

    width_mm: float
    thickness_mm: float
    length_mm: float
    holes: tuple[Hole, ...] = ()
    angle_kg_per_m: float | None = None  # a rolled angle's tabled mass includes its root fillet
    imperial: bool = False
    outline: tuple[Point2, ...] = ()  # of a flat that is cut to a shape, within its blank
    is_disc: bool = False

    @property
    def is_angle(self) -> bool:
        return self.angle_kg_per_m is not None

    @property
    def depth_mm(self) -> float:
        return self.width_mm if self.is_angle else self.thickness_mm

    @property
    def section(self) -> str:
        size = Units(self.imperial).section(*[self.width_mm] * (1 + self.is_angle), self.thickness_mm)
        return f"Angle {size}" if self.is_angle else f"Flat {size}"

    @property
    def mass_kg(self) -> float:
        flat_kg_per_m = STEEL_KG_PER_M_PER_MM2 * self.width_mm * self.thickness_mm
        return (self.angle_kg_per_m or flat_kg_per_m) * self.length_mm / 1000

    @property
    def modulus_mm3(self) -> float:
        """The elastic modulus of an angle about a leg, or of a flat on edge. Fillets are left out."""
        b, t = self.width_mm, self.thickness_mm
        if not self.is_angle:
            return t * b**2 / 6
        area = t * (2 * b - t)
        centre = (b * t * b / 2 + (b - t) * t * t / 2) / area
        inertia = (t * b**3 + (b - t) * t**3) / 3 - area * centre**2
        return inertia / (b - centre)

    @cached_property
    def solid(self) -> Solid:
        """Along x from 0, with its top face at z = 0."""
        b, t = self.width_mm, self.thickness_mm
        flat: list[Point2] = [(0, 0), (b, 0), (b, -t), (0, -t)]
        outline = [*flat[:3], (t, -t), (t, -b), (0, -b)] if self.is_angle else flat
        drilled = solids.union(self._drill(hole) for hole in self.holes)
        if self.is_disc:
            return solids.cylinder((b / 2, b / 2), b, (-t, 0), 72) - drilled
        if self.outline:
            return solids.hull((x, y, z) for x, y in self.outline for z in (-t, 0)) - drilled
        return solids.prism_along(outline, (0, self.length_mm)) - drilled

    def _drill(self, hole: Hole) -> Solid:
        reach = (-self.thickness_mm - 1, 1)
        drill = solids.cylinder((hole.x_mm, hole.gauge_mm), hole.diameter_mm, reach, sides=24)
        turned = [[1, 0, 0, 0], [0, 0, -1, 0], [0, -1, 0, 0]]
        return solids.transformed(drill, turned) if hole.upright_leg else drill


@dataclass(frozen=True)
class CurvedPlate:
    """A flat rolled to a radius, with the top of its crown at the origin."""

    width_mm: float
    thickness_mm: float
    length_mm: float  # before rolling
    radius_mm: float  # inside

    @property
    def section(self) -> str:
        return self.blank.section

    @property
    def blank(self) -> Member:
        return Member(self.width_mm, self.thickness_mm, self.length_mm)

    @property
    def mass_kg(self) -> float:
        return self.blank.mass_kg

    @property
    def half_angle_deg(self) -> float:
        return math.degrees(self.length_mm / 2 / (self.radius_mm + self.thickness_mm / 2))

    @property
    def centre(self) -> Point2:
        return 0, -self.radius_mm - self.thickness_mm

    def face(self, radius_mm: float) -> list[Point2]:
        return solids.arc(self.centre, radius_mm, 90 + self.half_angle_deg, 90 - self.half_angle_deg, 5)

    @cached_property
    def solid(self) -> Solid:
        outline = self.face(self.radius_mm + self.thickness_mm) + self.face(self.radius_mm)[::-1]
        return solids.prism_across(outline, solids.about(0, self.width_mm))


@dataclass(frozen=True)
class Rod:
    """A round bar, bent in one plane."""

    diameter_mm: float
    centre_line: tuple[Point2, ...]

    @property
    def section(self) -> str:
        return f"Round Ø{self.diameter_mm:g}"

    @property
    def length_mm(self) -> float:
        return math.ceil(LineString(self.centre_line).length / 5) * 5

    @property
    def mass_kg(self) -> float:
        return STEEL_KG_PER_M_PER_MM2 * area_mm2(self.diameter_mm) * self.length_mm / 1000
