"""Angles in degrees, minutes and seconds, or in gon."""

import math
import re
from collections.abc import Iterable
from typing import NamedTuple

from trailbridge.core.figures import plain

_PART = r"(\d{1,3}(?:[.,]\d+)?)"
_SIGN = r"'?([-+]?) ?"
_SEXAGESIMAL = re.compile(
    rf"{_SIGN}{_PART} ?(?:°|deg|d|[: -](?=\d)) ?(?:{_PART} ?(?:'|m|[: "
    rf"-](?=\d))? ?(?:(?<!\d){_PART} ?(?:\"|''|s)?)?)?"
)
_DECIMAL = re.compile(rf"{_SIGN}{_PART} ?(gon|grad|g|ᵍ|%)?")


class Angle(NamedTuple):
    value: float
    unit: str | None  # None where the cell names none


def angle(cell: str) -> Angle | None:
    text = plain(cell)
    if found := _DECIMAL.fullmatch(text):
        unit = found[3] and ("%" if found[3] == "%" else "gon")
        return Angle(float(found[1] + found[2].replace(",", ".")), unit)
    if not (found := _SEXAGESIMAL.fullmatch(text)):
        return None
    degrees, minutes, seconds = (float((each or "0").replace(",", ".")) for each in found.groups()[1:])
    if max(minutes, seconds) >= 60:
        return None
    # The sign is read apart, since -0°50' has none in its degrees.
    return Angle((-1 if found[1] == "-" else 1) * (degrees + minutes / 60 + seconds / 3600), "degrees")


def may_be_minutes(read: Iterable[Angle]) -> bool:
    """If no fraction reaches .60, the figures after the point may not be decimals."""
    hundredths = {round(abs(each.value) % 1 * 100) for each in read if not each.unit} - {0, 25, 50}
    return len(hundredths) > 1 and max(hundredths) < 60


def in_degrees(value: float, unit: str) -> float | None:
    """None where minutes or seconds are 60 or more."""
    if unit == "d.mmss":
        degrees, rest = divmod(round(abs(value) * 10_000, 4), 10_000)
        minutes, seconds = divmod(rest, 100)
        whole = degrees + minutes / 60 + seconds / 3600
        return math.copysign(whole, value) if max(minutes, seconds) < 60 else None
    if unit == "%":
        return math.degrees(math.atan(value / 100))
    return value * 0.9 if unit == "gon" else value


def printed(degrees: float) -> str:
    whole, minutes = divmod(round(abs(degrees) * 60, 1), 60)
    return f"{'-' if degrees < 0 else '+'}{whole:.0f}°{round(minutes, 1):02g}'"
