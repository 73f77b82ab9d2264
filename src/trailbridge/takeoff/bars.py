"""Bent bars, and their cut lengths to BS 8666:2005."""

import math
from dataclasses import dataclass

from trailbridge.core.solids import Point2
from trailbridge.core.units import MM_PER_INCH
from trailbridge.takeoff import bar_shapes
from trailbridge.takeoff.bar_shapes import SHAPES
from trailbridge.takeoff.bar_sizes import BY_DIAMETER, Size

LENGTH_STEP_MM = 25


def bend_radius_mm(diameter_mm: float) -> float:
    return BY_DIAMETER[diameter_mm].radius_mm


def feet_and_inches(length_mm: float) -> str:
    """To a quarter of an inch."""
    feet, quarters = divmod(round(length_mm / MM_PER_INCH * 4), 48)
    inches = f'{quarters // 4}{("", "¼", "½", "¾")[quarters % 4]}"'
    return f"{feet}'-{inches}" if feet else inches


def printed(length_mm: float, imperial: bool) -> str:
    return feet_and_inches(length_mm) if imperial else f"{round(length_mm, 1):.10g}"


@dataclass(frozen=True)
class Bar:
    diameter_mm: float
    shape: str
    legs_mm: tuple[float, ...]  # in the order of its shape's letters
    plain: bool = False
    stated_mm: float | None = None  # a cut length that stands in place of the formula's
    imperial: bool = False  # it is given, rounded and printed in feet and inches

    @property
    def size(self) -> Size:
        return BY_DIAMETER[self.diameter_mm]

    @property
    def radius_mm(self) -> float:
        return self.size.radius_mm

    @property
    def legs(self) -> dict[str, float]:
        return dict(zip(SHAPES[self.shape].letters, self.legs_mm, strict=False))

    @property
    def formula(self) -> str:
        return bar_shapes.formula(self.shape, self.legs_mm)

    @property
    def exact_length_mm(self) -> float:
        return SHAPES[self.shape].length(self.diameter_mm, self.radius_mm, *self.legs_mm)

    @property
    def step_mm(self) -> float:
        return MM_PER_INCH if self.imperial else LENGTH_STEP_MM

    @property
    def length_mm(self) -> int:
        return round(
            self.stated_mm or math.ceil(round(self.exact_length_mm / self.step_mm, 6)) * self.step_mm
        )

    @property
    def mass_kg(self) -> float:
        return self.size.kg_per_m * self.length_mm / 1000

    @property
    def section(self) -> str:
        return f"{'Plain rod' if self.plain else 'Ribbed bar'} {self.size.name}"

    def centre_line(self) -> list[Point2]:
        """The bar lying flat, with its outside faces on the axes. A ring is centred on the origin."""
        return SHAPES[self.shape].line(self.diameter_mm, self.radius_mm, *self.legs_mm)


@dataclass(frozen=True)
class BarLine:
    """A row of a bending schedule."""

    member: str
    mark: str
    bar: Bar
    members: int
    each: int
    drawing: str = ""
    bank: str | None = None
    rounded_kg: float | None = None  # one bar's mass, where a drawing prints it

    @property
    def count(self) -> int:
        return self.members * self.each

    @property
    def mass_kg(self) -> float:
        return self.count * (self.rounded_kg or self.bar.mass_kg)
