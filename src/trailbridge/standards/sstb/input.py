"""The bridge file of an SSTB bridge."""

import re
from typing import Annotated, Literal

from pydantic import AfterValidator, Field

from trailbridge.core.schema import BridgeFile, Identity, Metres, Note, Section, Words
from trailbridge.standards.sstb.data import GROUNDS

GroundName = Literal[
    "gravelly-soil",
    "sandy-soil",
    "silty-soil",
    "clay",
    "hard-rock",
    "fractured-rock",
    "soft-rock",
    "weathered-rock",
]


def _within_standard(ground: str) -> str:
    if ground not in GROUNDS:
        raise ValueError(
            "the standard has no anchor for clay (§3.3.5). Move the anchor to firmer ground, "
            "or have it designed by a geotechnical engineer. "
            'The nearest ground in the tables is "silty-soil": '
            "state it only if the test pit shows it"
        )
    return ground


def _cables(counts: tuple[int, ...]) -> AfterValidator:
    choices = [f"{count}x{diameter}" for count in counts for diameter in (26, 32)]

    def validate(text: str) -> str:
        tidy = re.sub(r"[\sø]", "", text.lower()).replace("×", "x")
        if tidy not in choices:
            raise ValueError("must be " + " or ".join(f'"{choice}"' for choice in choices))
        return tidy

    return AfterValidator(validate)


def _positive(length_m: float) -> float:
    if length_m <= 0:
        raise ValueError("must be more than 0")
    return length_m


Distance = Annotated[Metres, AfterValidator(_positive)]


class Bridge(Identity):
    walkway_cm: Literal[70, 106] = Field(70, description="The walkway's width")
    span: Distance | None = Field(None, description="Saddle to saddle; from their chainages if absent")


class Site(Section):
    survey: Words | None = Field(None, description="A CSV file of chainages and levels along the axis")
    high_flood_level: Metres = Field(description="The highest flood level, in metres")
    water_level: Metres | None = Field(None, description="The water level when surveyed")
    min_freeboard: Distance | None = Field(None, description="In place of the standard's 5 m")
    min_freeboard_reason: Note = Field("", description="Why; printed on the general arrangement")


class Bank(Section):
    ground: Annotated[GroundName, AfterValidator(_within_standard)] = Field(
        description='The ground at foundation level, such as "gravelly-soil" or "hard-rock"'
    )
    saddle_chainage: Metres | None = Field(None, description="The tower's centre, along the survey")
    saddle_level: Metres = Field(description="The level of the walkway cable's saddle, in metres")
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


class SstbFile(BridgeFile):
    bridge: Bridge
    site: Site
    left: Bank
    right: Bank
    cables: Cables = Cables()
    windguys: Windguys | None = Field(None, description="Present, even if empty, where the bridge has them")
