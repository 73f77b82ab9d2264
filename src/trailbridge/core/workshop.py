"""The bridge file's tables for the workshop and the estimate. Every default is assumed."""

import math
from typing import Annotated, Literal

from pydantic import AfterValidator, Field

from trailbridge.core.values import Distance, Section, Words


def _between(least_m: float, most_m: float) -> AfterValidator:
    def validate(length_m: float) -> float:
        if not least_m <= length_m <= most_m:
            raise ValueError(
                f'must be from {least_m:g} to {most_m:g} metres, or name its unit, as in "20 ft"'
            )
        return length_m

    return AfterValidator(validate)


Stock = Annotated[Distance, _between(1, 100)]
Reel = Annotated[Distance, _between(1, 3000)]
Kerf = Annotated[float, Field(ge=0, le=20)]
Lap = Annotated[float, Field(ge=10, le=100)]
_BAR_STOCK_M, _KERF_MM, _LAP_DIAMETERS = 12.0, 3.0, 50.0


class Fabrication(Section):
    section_stock: Stock = Field(6.0, description="The length in which angles, flats and rounds are sold")
    bar_stock: Stock = Field(_BAR_STOCK_M, description="The length in which reinforcement is sold")
    reel: Reel = Field(500.0, description="The length of cable on a reel")
    stock: dict[Words, Reel] = Field({}, description='For one section, such as { "Flat 30x5" = 5.5 }')
    kerf_mm: Kerf = Field(_KERF_MM, description="What the saw takes at each cut")
    lap_diameters: Lap = Field(_LAP_DIAMETERS, description="A lap, for a bar that is longer than stock")
    spare_percent: float = Field(5, ge=0, le=50, description="Spare bolts, nuts and grips")
    porter_load_kg: float = Field(40, ge=10, le=1000, description="The most that one porter carries")
    porter_length: Stock = Field(3.0, description="The longest piece that one porter carries")

    @property
    def whole_kerf_mm(self) -> int:
        return math.ceil(self.kerf_mm)


class ScheduleKeys(Section):
    """The flags of `trailbridge schedule`."""

    name: Words = ""
    units: Literal["mm", "cm", "m", "in", "ft"] | None = None
    sheet: Words | None = None
    stock: Stock = _BAR_STOCK_M
    kerf_mm: Kerf = _KERF_MM
    lap_diameters: Lap = _LAP_DIAMETERS

    @property
    def fabrication(self) -> Fabrication:
        return Fabrication(bar_stock=self.stock, kerf_mm=self.kerf_mm, lap_diameters=self.lap_diameters)


class Estimate(Section):
    rates: Words | None = Field(
        None, description="A text file or workbook with the columns item, unit and rate"
    )
    currency: Words = Field("", description="Of the rates")
