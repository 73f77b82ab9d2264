"""The deck's supports, from the bridge file."""

import math
from itertools import accumulate

from trailbridge.core.errors import InputError
from trailbridge.standards.rod_suspension.data import SIZES, size_mm
from trailbridge.standards.rod_suspension.input import MOST_BAYS, RodFile

_BAY_M = (1.8, 7.4)
_WIDTH_M = (0.9, 2.45)
_SAME_M = 0.005


def supports_m(file: RodFile) -> list[float]:
    """The left sill at 0, each crossbeam, and the right sill."""
    bays, units = file.bridge.bays or _even_bays_m(file), file.units
    span_m = file.bridge.span or sum(bays)
    if file.bridge.bays and file.bridge.bay:
        raise InputError("bridge.bay and bridge.bays are both given. Remove one.")
    if abs(sum(bays) - span_m) > _SAME_M:
        raise InputError(
            f"bridge.bays add up to {units.length(sum(bays))}, and bridge.span is {units.length(span_m)}. "
            "Mend one, or remove the span."
        )
    if len(bays) < 2:
        raise InputError(
            "one bay has no hanger, and is a plain beam bridge. State a bridge.bay of half the span."
        )
    if odd := [each for each in bays if not _BAY_M[0] <= each <= _BAY_M[1]]:
        raise InputError(
            f"a bay of {units.length(odd[0])} is outside {' to '.join(map(units.length, _BAY_M))}. "
            "Change bridge.bay or bridge.bays; a number with no unit is metres."
        )
    _refuse_too_many(len(bays))
    return [0.0, *accumulate(bays)]


def _even_bays_m(file: RodFile) -> list[float]:
    if not (span_m := file.bridge.span):
        raise InputError(
            'bridge.span is missing. Add it under [bridge], such as span = "80 ft", or list the bays.'
        )
    longest_m = file.bridge.bay or size_mm(SIZES, "plank_length", file.units) / 1000
    _refuse_too_many(count := math.ceil((span_m - _SAME_M) / longest_m))
    count = max(count, 1 if file.bridge.bay else 2)
    return [span_m / count] * count


def _refuse_too_many(count: int) -> None:
    if count > MOST_BAYS:
        raise InputError(
            f"the bridge has {count} bays, and may have {MOST_BAYS}. Lengthen bridge.bay, or check the "
            "span: a number with no unit is metres."
        )


def width_mm(file: RodFile) -> float:
    width_m = file.bridge.deck_width or size_mm(SIZES, "width", file.units) / 1000
    if not _WIDTH_M[0] <= width_m <= _WIDTH_M[1]:
        raise InputError(
            f"bridge.deck_width is {file.units.length(width_m)}; it must be from "
            f"{' to '.join(map(file.units.length, _WIDTH_M))}. A number with no unit is metres."
        )
    return file.units.rounded(1000 * width_m)
