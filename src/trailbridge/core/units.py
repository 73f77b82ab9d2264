"""Figures as a sheet prints them: metric, or in feet, inches and pounds. All else is metric."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Any, Literal

from trailbridge.core.checks import Check

Unit = Literal["mm", "m", "ft"]  # of a view's dimensions

MM_PER_INCH = 25.4
M_PER_FOOT = 0.3048
KG_PER_LB = 0.45359237
KN_PER_KG = 0.00980665
KN_PER_LB = KG_PER_LB * KN_PER_KG
# Each metric unit's counterpart, and how much of the metric one it is.
_IMPERIAL = {
    "m": ("ft", M_PER_FOOT),
    "mm": ("in", MM_PER_INCH),
    "m³": ("cu ft", M_PER_FOOT**3),
    "kg": ("lb", KG_PER_LB),
    "kN": ("lb", KN_PER_LB),
    "kN/m²": ("psf", KN_PER_LB / M_PER_FOOT**2),
    "kPa": ("psf", KN_PER_LB / M_PER_FOOT**2),
    "N/mm²": ("psi", 1000 * KN_PER_LB / MM_PER_INCH**2),
}


def _inches(sixteenths: int, after_feet: bool = False) -> str:
    """The gap is wide, lest 1 1/4 be read as 11/4, and no line breaks at it."""
    whole, part = divmod(sixteenths, 16)
    figures = [str(whole)] * bool(whole or after_feet or not part) + [str(Fraction(part, 16))] * bool(part)
    return "\u00a0\u00a0".join(figures)


def architectural(length_mm: float) -> str:
    """To a sixteenth of an inch, as CAD writes it."""
    feet, sixteenths = divmod(int(abs(length_mm) / MM_PER_INCH * 16 + 0.500001), 12 * 16)
    sign = "−" * (length_mm < 0 and bool(feet or sixteenths))
    return sign + f"{feet}'-" * bool(feet) + _inches(sixteenths, bool(feet)) + '"'


@dataclass(frozen=True)
class Units:
    imperial: bool = False

    @classmethod
    def of(cls, results: Mapping[str, Any]) -> "Units":
        return cls(results.get("units") == "imperial")

    @property
    def dimension(self) -> Unit:
        return "ft" if self.imperial else "mm"

    def name(self, metric: str) -> str:
        return _IMPERIAL[metric][0] if self.imperial and metric in _IMPERIAL else metric

    def number(self, value: float, metric: str) -> float:
        return value / _IMPERIAL[metric][1] if self.imperial and metric in _IMPERIAL else value

    def figure(self, value: float, metric: str, places: int = 1, imperial_places: int = 0) -> str:
        return f"{self.number(value, metric):z,.{imperial_places if self.imperial else places}f}"

    def amount(self, value: float, metric: str, places: int = 1, imperial_places: int = 0) -> str:
        return f"{self.figure(value, metric, places, imperial_places)} {self.name(metric)}"

    def size(self, length_mm: float) -> str:
        """As a dimension has it."""
        return architectural(length_mm) if self.imperial else f"{length_mm + 1e-6:z.0f}".replace("-", "−")

    def length(self, length_m: float) -> str:
        return architectural(1000 * length_m) if self.imperial else f"{length_m + 1e-9:z.2f} m"

    def section(self, *sizes_mm: float) -> str:
        """Stock, which is named in inches however large."""
        if not self.imperial:
            return "×".join(f"{each:g}" for each in sizes_mm)
        return " × ".join(_inches(round(each / MM_PER_INCH * 16)) for each in sizes_mm) + '"'

    def rounded(self, length_mm: float) -> float:
        """To what can be printed."""
        step_mm = MM_PER_INCH / 16 if self.imperial else 1
        return int(length_mm / step_mm + 0.500001) * step_mm

    def check(self, check: Check) -> Check:
        if not self.imperial or check.unit not in _IMPERIAL:
            return check
        value = None if check.value is None else self.number(check.value, check.unit)
        return replace(
            check, value=value, limit=self.number(check.limit, check.unit), unit=self.name(check.unit)
        )


METRIC = Units()
