"""The bridge file of a rod suspension bridge."""

import re
from typing import Annotated, Any, Literal

from pydantic import AfterValidator, BeforeValidator, Field, model_validator

from trailbridge.core.figures import UNIT_NAMES, plain
from trailbridge.core.measures import Diameter, Kilopascals, Load
from trailbridge.core.schema import BridgeFile, Identity
from trailbridge.core.units import MM_PER_INCH, Units
from trailbridge.core.values import Distance, Metres, Section, key, written_as
from trailbridge.standards.rod_suspension.data import RODS

MOST_BAYS = 25  # since Bow's notation has a letter for each
_IN_FEET = re.compile(r"[\d.,]+ ?(\D+)")


def _in_table(diameter_mm: float) -> float:
    if not (found := [each for each in RODS if abs(each.diameter_mm - diameter_mm) < 0.15]):
        sizes = ", ".join(f"{each.diameter_mm / MM_PER_INCH:.3f}" for each in RODS)
        raise ValueError(f'must be a rod of the table, such as "0.375 in" or "9.5 mm". In inches: {sizes}')
    return found[0].diameter_mm


def _none_if_nothing(value: Any) -> Any:
    return (
        None
        if value == 0 or (isinstance(value, str) and re.match(r"0+(\.0*)?\s*([a-zA-Z]|$)", value))
        else value
    )


Slope = Annotated[float, Field(gt=-90, lt=90)]
LoadOrNone = Annotated[
    Load | None, BeforeValidator(_none_if_nothing), written_as("number", "string", unit="with its unit")
]
TableRod = Annotated[Diameter, AfterValidator(_in_table)]


class Bridge(Identity):
    span: Distance | None = key(
        None,
        "Span",
        'Between the sills\' centres. In feet, as "80 ft", it gives sheets in feet',
        absent="The sum of the bays",
    )
    bay: Distance | None = key(None, "Longest bay", absent="20 ft, or 6 m")
    bays: list[Distance] | None = key(
        None,
        "Bays",
        "Each from the left, where they differ: 2 to 25 of them, of 1.8 to 7.4 m",
        absent="Equal",
    )
    deck_width: Distance | None = key(None, "Deck width", "0.9 to 2.45 m", absent="4 ft, or 1.2 m")
    handrails: Literal[1, 2] = key(1, "Handrails", "On one side, as the chapter has it, or on both")
    units: Literal["metric", "imperial"] = key(
        "metric", "Units", "Of the sheets", absent="As the span is written"
    )

    @model_validator(mode="before")
    @classmethod
    def _units_as_written(cls, data: Any) -> Any:
        if not isinstance(data, dict):
            return data
        bays = data.get("bays")
        length = data.get("span", bays[0] if isinstance(bays, list) and bays else None)
        found = _IN_FEET.fullmatch(plain(length)) if isinstance(length, str) else None
        return {"units": "imperial", **data} if found and UNIT_NAMES.get(found[1]) in ("ft", "in") else data


class Loads(Section):
    total: Kilopascals | None = key(
        None,
        "Total load",
        'Dead and live, on the deck: "70 psf" or "3.4 kPa"',
        absent="The parts, plus 47.5 psf",
    )
    extra: list[LoadOrNone] | None = key(
        None,
        "Extra loads",
        'A further, lasting load on each hanger of one side, from the left: "300 lb", or 0',
        absent="None",
    )
    wind: Kilopascals | None = key(None, "Wind", "Sideways and upwards", absent="1 kN/m²")


class Rods(Section):
    lowest_joint: Metres | None = key(
        None, "Lowest joint", "Above the deck", absent="8 ft, if no height is stated"
    )
    max_force: Load | None = key(
        None, "Greatest force", 'In any rod, such as "5940 lb"', absent="From the other conditions"
    )
    left_deg: Slope | None = key(
        None, "Left rod's slope", "Rising to its anchor", absent="From the other conditions", unit="°"
    )
    right_deg: Slope | None = key(
        None, "Right rod's slope", "Rising to its anchor", absent="From the other conditions", unit="°"
    )
    slope_deg: dict[str, Slope] = key({}, "Other slopes", "Of any rod, rising to the right: R2 = 0", unit="°")
    main: TableRod | None = key(
        None,
        "Sloping rods",
        'A diameter of the chapter\'s table, from 1/4 in: "0.375 in"',
        absent="The least that will do",
    )
    hanger: TableRod | None = key(
        None, "Hangers", "A diameter of the same table", absent="The least that will do"
    )


class Anchor(Section):
    anchor_height: Metres | None = key(
        None, "Anchor height", "Of the anchor's pin, above the deck", absent="From the other conditions"
    )
    anchor_setback: Metres | None = key(
        None, "Anchor setback", "Of that pin, behind the sill's centre", absent="0, with a warning"
    )


class RodFile(BridgeFile):
    bridge: Bridge
    loads: Loads = Loads()
    rods: Rods = Rods()
    left: Anchor = Anchor()
    right: Anchor = Anchor()

    @property
    def units(self) -> Units:
        return Units(self.bridge.units == "imperial")
