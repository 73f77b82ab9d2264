"""Forces, diameters and masses in a bridge file, in whatever units a supplier gave them."""

import re
import unicodedata
from collections.abc import Mapping
from typing import Annotated, Any

from pydantic import BeforeValidator

from trailbridge.core.figures import METRES_IN, UNIT_NAMES, magnitude, plain, reads_two_ways
from trailbridge.core.units import KG_PER_LB, KN_PER_KG, KN_PER_LB, M_PER_FOOT
from trailbridge.core.values import written_as

_KN_IN = {
    name: kn
    for names, kn in {
        "kn kilonewton": 1.0,
        "n newton": 0.001,
        "dan": 0.01,
        "mn": 1000.0,
        "kg kgf kp": KN_PER_KG,
        "t tf tonne metricton tonelada": 1000 * KN_PER_KG,
        "lb lbf pound libra": KN_PER_LB,
        "kip klb": 1000 * KN_PER_LB,
        "shortton uston": 2000 * KN_PER_LB,
        "longton": 2240 * KN_PER_LB,
    }.items()
    for name in names.split()
}
_KG_PER_M_IN = {"kg/m": 1.0, "kg/100m": 0.01, "kg/km": 0.001, "lb/ft": KG_PER_LB / M_PER_FOOT}
_KPA_IN = {
    **dict.fromkeys(("kpa", "kn/m2", "kn/m²"), 1.0),
    **dict.fromkeys(("kg/m2", "kg/m²"), KN_PER_KG),
    **dict.fromkeys(("psf", "lb/ft2", "lb/ft²", "lb/sqft"), KN_PER_LB / M_PER_FOOT**2),
}
_MM_IN = {name: 1000 * METRES_IN[unit] for name, unit in UNIT_NAMES.items()}
_MEASURE = re.compile(r"(?:(\d+)[ -](?=\d+/))?(?:(\d+)/([1-9]\d*)|(\d[\d., ']*?|[.,]\d+)) ?([^\d.,].*)?")
_FRACTION = re.compile("[¼-¾⅐-⅞]")
_LARGEST = 1e9


def _measured(text: str, units: Mapping[str, float], counted_in_thousands: float = 0) -> float | None:
    """In a unit under `counted_in_thousands`, such as the pound, 68,343 and 68.343 are both thousands."""
    spelt = _FRACTION.sub(
        lambda each: " " + unicodedata.normalize("NFKC", each[0]).replace("\u2044", "/"), text
    )
    if not (found := _MEASURE.fullmatch(plain(spelt).lstrip("ø "))):
        return None
    name = re.sub(r"[ .-]", "", found[5] or "")
    if (unit := units.get(name) or units.get(name.removesuffix("s"))) is None:
        return None
    if found[2]:
        return (int(found[1] or 0) + int(found[2]) / int(found[3])) * unit
    digits = found[4].strip()
    if reads_two_ways(digits) and unit < counted_in_thousands:
        digits = re.sub("[.,]", "", digits)
    elif reads_two_ways(digits) and "," in digits:
        raise ValueError("has a comma that may part the decimals or the thousands. Write it with no comma")
    return None if (size := magnitude(digits)) is None else size * unit


def _quantity(
    units: Mapping[str, float], bare: float | None, wanted: str, thousands: float = 0
) -> BeforeValidator:
    """`bare` is the unit of a number that names none, if that can be told."""

    def read(value: Any) -> float:
        size = None
        if isinstance(value, str):
            size = _measured(value, {**units, **({"": bare} if bare else {})}, thousands)
        elif bare and type(value) in (int, float) and abs(value) < _LARGEST:
            size = value * bare
        if size is None or not 0 < size < _LARGEST:
            raise ValueError(wanted)
        return size

    return BeforeValidator(read)


_FORCE = (
    'must be quoted with its unit, such as "304 kN", "31 t", "31000 kg", "68343 lb" or "34.2 short tons". '
    "A ton alone could be any of three"
)
_DIAMETER = 'must be a diameter, such as "26 mm" or "1 1/8 in"'
_QUOTED = written_as("string", unit="with its unit")
Kilonewtons = Annotated[float, _quantity(_KN_IN, None, _FORCE, 0.1), _QUOTED]
Millimetres = Annotated[
    float,
    _quantity(_MM_IN, 1, "must be a number of millimetres, such as 26"),
    written_as("number", "string", unit="mm"),
]
# In mm, though a bare number is metres.
Diameter = Annotated[
    float, _quantity(_MM_IN, 1000, _DIAMETER), written_as("number", "string", unit="with its unit")
]
KgPerMetre = Annotated[
    float, _quantity(_KG_PER_M_IN, None, 'must be quoted, as "2.8 kg/m" or "1.9 lb/ft"'), _QUOTED
]
Load = Annotated[
    float, _quantity(_KN_IN, None, 'must be quoted with its unit, such as "26 kN" or "5940 lb"', 0.1), _QUOTED
]
Kilopascals = Annotated[
    float, _quantity(_KPA_IN, None, 'must be quoted, as "3.4 kN/m2", "340 kg/m2" or "70 psf"'), _QUOTED
]
