"""The bridge file of a Taplejung bridge."""

import re
from typing import Annotated, Literal

from pydantic import AfterValidator, Field

from trailbridge.core.figures import plain
from trailbridge.core.schema import BridgeFile, Identity
from trailbridge.core.values import Distance, Metres, Note, Section
from trailbridge.standards.suspended.input import KnownGround
from trailbridge.standards.taplejung.data import AREAS_MM2, TOWER


def _ropes(text: str) -> str:
    tidy = re.sub(r"[\sø]|mm", "", plain(text)).replace("×", "x")
    one = rf"[1-9]\d?x({'|'.join(map(str, AREAS_MM2))})"
    if not re.fullmatch(rf"{one}(\+{one}){{0,3}}", tidy):
        sizes = ", ".join(map(str, AREAS_MM2))
        raise ValueError(
            f'must be a count and a diameter, such as "4x19". The report gives areas for {sizes} mm'
        )
    return tidy


Height = Annotated[Distance, Field(le=20)]


class Bridge(Identity):
    span: Distance = Field(description="Saddle to saddle")
    sag: Distance | None = Field(None, description="Under dead load, at midspan; 0.06 of the span if absent")
    walkway: Literal["two-stringer", "three-stringer", "hybrid"] = Field(
        "hybrid", description="Its kind (§2.4)"
    )
    walkway_cm: int = Field(80, ge=50, le=120, description="Its width")
    camber: Metres = Field(0.0, description="The walkway's rise at midspan; less than 0 for a sagging one")


class Site(Section):
    high_flood_level: Metres | None = Field(None, description="The highest flood")
    min_freeboard: Distance | None = Field(None, description="In place of the report's 5 m")
    min_freeboard_reason: Note = Field("", description="Why; printed on the general arrangement")


class Loads(Section):
    dead_kg_per_m: float | None = Field(None, ge=5, le=1000, description="From the parts if absent")
    full_kg_per_m: float | None = Field(
        None, ge=5, le=3000, description="Dead and live; by Appendix V if absent"
    )


class Cables(Section):
    main: Annotated[str, AfterValidator(_ropes)] | None = Field(
        None, description='Such as "4x19"; the lightest if absent'
    )
    new: bool = Field(False, description="True for rope that has not been used. The report takes used rope")


class Towers(Section):
    height: Height | None = Field(None, description="The saddles above the ground; the least if absent")
    width: Annotated[Distance, Field(le=8)] = Field(TOWER["width_mm"] / 1000, description="Across the bridge")
    backstay_deg: float = Field(TOWER["backstay_deg"], ge=10, le=45, description="Below the horizontal")
    saddle: Literal["steel", "stone"] = Field(
        "steel", description="Stone has more friction, and needs a larger tower"
    )


class Bank(Section):
    ground: KnownGround
    ground_level: Metres = Field(description="At the tower, where the walkway lands")
    anchor_level: Metres | None = Field(
        None, description="Of the ground at the anchor; as at the tower if absent"
    )
    tower_height: Height | None = Field(None, description="In place of towers.height")
    anchor: Literal["gravity", "rods"] | None = Field(
        None, description="Rods in hard rock, and else gravity, if absent"
    )


class TaplejungFile(BridgeFile):
    bridge: Bridge
    site: Site = Site()
    loads: Loads = Loads()
    cables: Cables = Cables()
    towers: Towers = Towers()
    left: Bank | None = None
    right: Bank | None = None
