"""The bridge file of an SSTB bridge."""

import re
from typing import Annotated, Literal

from pydantic import AfterValidator, Field

from trailbridge.core.values import Distance, Metres, Section, Words
from trailbridge.standards.sstb.data import SITING
from trailbridge.standards.suspended.input import RiverBank, RiverSite, Spanned, SuspendedFile


def _cables(counts: tuple[int, ...]) -> AfterValidator:
    choices = [f"{count}x{diameter}" for count in counts for diameter in (26, 32)]

    def validate(text: str) -> str:
        tidy = re.sub(r"[\sø]", "", text.lower()).replace("×", "x")
        if tidy not in choices:
            raise ValueError("must be " + " or ".join(f'"{choice}"' for choice in choices))
        return tidy

    return AfterValidator(validate)


class Bridge(Spanned):
    walkway_cm: Literal[70, 106] = Field(70, description="The walkway's width")


class Site(RiverSite):
    @property
    def standard_freeboard_m(self) -> float:
        return SITING["freeboard_m"]


class Bank(RiverBank):
    saddle_level: Metres | None = Field(None, description="Of the walkway cable's saddle; placed if absent")
    topography: Literal["flat", "slope"] | None = Field(None, description="From the survey if absent")
    tower_height: Metres | None = Field(None, description="2.4, 3.4 or 4.4 on flat soil")
    drums: Literal["single", "double"] = Field("single", description="For a rock anchor")
    anchor: Words | None = Field(None, description='A block type chosen elsewhere, such as "2S"')


class Cables(Section):
    handrail: Annotated[str, _cables((2,))] | None = Field(None, description='Such as "2x26"')
    walkway: Annotated[str, _cables((2, 4))] | None = Field(None, description='Such as "2x32"')


class Windguys(Section):
    cable_mm: Literal[26, 32] = Field(26, description="The windguys' diameter")
    sag: Distance | None = Field(None, description="In plan; a tenth of the span if absent")
    tie_spacing: Distance | None = Field(None, description="Between windties, in whole bays; 6 m if absent")


class SstbFile(SuspendedFile):
    bridge: Bridge
    site: Site
    left: Bank
    right: Bank
    cables: Cables = Cables()
    windguys: Windguys | None = Field(None, description="Present, even if empty, where the bridge has them")
