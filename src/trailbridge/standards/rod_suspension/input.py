"""The bridge file of a rod suspension bridge."""

import re
from typing import Annotated, Any, Literal

from pydantic import AfterValidator, BeforeValidator, Field, model_validator

from trailbridge.core.figures import UNIT_NAMES, plain
from trailbridge.core.measures import Diameter, Kilopascals, Load
from trailbridge.core.schema import BridgeFile, Identity
from trailbridge.core.units import MM_PER_INCH, Units
from trailbridge.core.values import Distance, Metres, Section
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
TableRod = Annotated[Diameter, AfterValidator(_in_table)]


class Bridge(Identity):
    span: Distance | None = Field(None, description="Between the sills' centres; from bays if absent")
    bay: Distance | None = Field(None, description="The longest bay; 20 ft, or 6 m")
    bays: list[Distance] | None = Field(None, description="Each bay from the left, where they differ")
    deck_width: Distance | None = Field(None, description="4 ft, or 1.2 m")
    handrails: Literal[1, 2] = Field(1, description="On one side, as the chapter has it, or on both")
    units: Literal["metric", "imperial"] = Field(
        "metric", description="Of the sheets; as the span is written"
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
    total: Kilopascals | None = Field(
        None, description="Dead and live, on the deck; from the parts if absent"
    )
    extra: list[Annotated[Load | None, BeforeValidator(_none_if_nothing)]] | None = Field(
        None, description="A further, lasting load on each hanger of one side, from the left"
    )
    wind: Kilopascals | None = Field(None, description="Sideways and upwards; 1 kN/m² if absent")


class Rods(Section):
    lowest_joint: Metres | None = Field(None, description="Above the deck; 8 ft if no height is stated")
    max_force: Load | None = Field(None, description='The greatest force in a rod, such as "5940 lb"')
    left_deg: Slope | None = Field(None, description="The left rod's slope, rising to its anchor")
    right_deg: Slope | None = Field(None, description="The right rod's slope, rising to its anchor")
    slope_deg: dict[str, Slope] = Field({}, description="Of any rod, rising to the right: { R2 = 0 }")
    main: TableRod | None = Field(None, description="The size of the sloping rods; the least if absent")
    hanger: TableRod | None = Field(None, description="The size of the hangers; the least if absent")


class Anchor(Section):
    anchor_height: Metres | None = Field(None, description="Of the anchor's pin, above the deck")
    anchor_setback: Metres | None = Field(
        None, description="Of that pin, behind the sill's centre; 0 if absent"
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
