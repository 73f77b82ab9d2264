"""The bridge file of a Taplejung bridge."""

import re
from typing import Annotated, Literal

from pydantic import AfterValidator, Field

from trailbridge.core.figures import count_by_size
from trailbridge.core.schema import BridgeFile, Identity
from trailbridge.core.values import Distance, Metres, Note, Section, key
from trailbridge.standards.suspended.input import KnownGround
from trailbridge.standards.taplejung.data import AREAS_MM2, TOWER


def _ropes(text: str) -> str:
    tidy = count_by_size(text)
    one = rf"[1-9]\d?x({'|'.join(map(str, AREAS_MM2))})"
    if not re.fullmatch(rf"{one}(\+{one}){{0,3}}", tidy):
        sizes = ", ".join(map(str, AREAS_MM2))
        raise ValueError(
            f'must be a count and a diameter, such as "4x19". The report gives areas for {sizes} mm'
        )
    return tidy


Height = Annotated[Distance, Field(le=20)]


class Bridge(Identity):
    span: Distance = key(..., "Span", "Saddle to saddle, 10 to 120 m")
    sag: Distance | None = key(
        None, "Sag", "Under dead load, at midspan: 0.02 to 0.125 of the span", absent="0.06 of the span"
    )
    walkway: Literal["two-stringer", "three-stringer", "hybrid"] = key("hybrid", "Walkway", "Its kind (§2.4)")
    walkway_cm: int = key(80, "Walkway width", unit="cm", ge=50, le=120)
    camber: Metres = key(0.0, "Camber", "The walkway's rise at midspan; less than 0 for a sagging one")


class Site(Section):
    high_flood_level: Metres | None = key(
        None, "High flood level", "The highest that is known", absent="Freeboard is not checked"
    )
    min_freeboard: Distance | None = key(
        None, "Least freeboard", "In place of the report's. It needs a reason", absent="5"
    )
    min_freeboard_reason: Note = key("", "Reason for that", "It is printed on the general arrangement")


class Loads(Section):
    dead_kg_per_m: float | None = key(
        None, "Dead load", absent="The parts' weight", unit="kg/m", ge=5, le=1000
    )
    full_kg_per_m: float | None = key(
        None,
        "Full load",
        "Dead and live. Appendix V adds 300 kg/m² or 150 kg/m to the dead load",
        absent="By Appendix V",
        unit="kg/m",
        ge=5,
        le=3000,
    )


class Cables(Section):
    main: Annotated[str, AfterValidator(_ropes)] | None = key(
        None, "Main cables", 'Such as "4x19", in 19, 26, 32 or 44 mm', absent="The lightest that will do"
    )
    new: bool = key(False, "New rope", "The report takes rope that has been used")


class Towers(Section):
    height: Height | None = key(
        None, "Height", "Of the saddles, above the ground", absent="The least that will do"
    )
    width: Annotated[Distance, Field(le=8)] = key(TOWER["width_mm"] / 1000, "Width", "Across the bridge")
    backstay_deg: float = key(
        TOWER["backstay_deg"], "Backstay slope", "Below the horizontal", unit="°", ge=10, le=45
    )
    saddle: Literal["steel", "stone"] = key(
        "steel", "Saddle", "Stone has more friction, and needs a larger tower"
    )


class Bank(Section):
    ground: KnownGround
    ground_level: Metres = key(..., "Ground level", "At the tower, where the walkway lands")
    anchor_level: Metres | None = key(
        None, "Anchor level", "Of the ground at the anchor", absent="As at the tower"
    )
    tower_height: Height | None = key(None, "Tower height", "For this bank alone", absent="As under Towers")
    anchor: Literal["gravity", "rods"] | None = key(
        None, "Anchor", "Rods need hard rock, and are taken there", absent="To suit the ground"
    )


class TaplejungFile(BridgeFile):
    bridge: Bridge
    site: Site = Site()
    loads: Loads = Loads()
    cables: Cables = Cables()
    towers: Towers = Towers()
    left: Bank | None = key(None, "Left bank", absent="As the other bank, with a warning")
    right: Bank | None = key(None, "Right bank", absent="As the other bank, with a warning")
