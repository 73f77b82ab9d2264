"""The bridge file's tables for the workshop and the estimate. Every default is assumed."""

import math
from typing import Annotated, Literal

from pydantic import AfterValidator, Field

from trailbridge.core.values import Distance, FileName, Section, Words, key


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
    section_stock: Stock = key(6.0, "Section stock", "The length in which angles, flats and rounds are sold")
    bar_stock: Stock = key(_BAR_STOCK_M, "Bar stock", "The length in which reinforcement is sold")
    reel: Reel = key(500.0, "Reel", "The length of cable on a reel")
    stock: dict[Words, Reel] = key(
        {}, "Other stock lengths", 'For single sections, named as on the order: "Flat 30x5" = 5.5'
    )
    kerf_mm: Kerf = key(_KERF_MM, "Kerf", "What a cut takes, rounded up to a millimetre", unit="mm")
    lap_diameters: Lap = key(_LAP_DIAMETERS, "Lap", "For a bar that is longer than stock", unit="diameters")
    spare_percent: float = key(
        5,
        "Spares",
        "Of loose bolts, nuts and grips. They are packed and priced, and are not in the steel's totals",
        unit="%",
        ge=0,
        le=50,
    )
    porter_load_kg: float = key(
        40,
        "Porter's load",
        "The most that one carries. Bundles are packed to 95 % of it",
        unit="kg",
        ge=10,
        le=1000,
    )
    porter_length: Stock = key(3.0, "Porter's length", "The longest piece that one carries")

    @property
    def whole_kerf_mm(self) -> int:
        return math.ceil(self.kerf_mm)


class ScheduleKeys(Section):
    """The flags of `trailbridge schedule`."""

    name: Words = ""
    units: Literal["m", "ft", "cm", "mm", "in"] | None = None
    sheet: Words | None = None
    stock: Stock = _BAR_STOCK_M
    kerf_mm: Kerf = _KERF_MM
    lap_diameters: Lap = _LAP_DIAMETERS

    @property
    def fabrication(self) -> Fabrication:
        return Fabrication(bar_stock=self.stock, kerf_mm=self.kerf_mm, lap_diameters=self.lap_diameters)


class Estimate(Section):
    rates: FileName | None = key(
        None, "Rate list", "A text file or workbook with the columns item, unit and rate", absent="Unpriced"
    )
    currency: Words = key("", "Currency", "Of the rates")
