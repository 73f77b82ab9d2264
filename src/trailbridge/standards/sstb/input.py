"""The bridge file of an SSTB bridge."""

import re
from typing import Annotated, Literal

from pydantic import AfterValidator, Field

from trailbridge.core.schema import BridgeFile, Identity
from trailbridge.core.values import Distance, Metres, Note, Section, Words
from trailbridge.standards.sstb.data import GROUNDS, SITING
from trailbridge.survey.keys import SurveyKeys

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


class Bridge(Identity):
    walkway_cm: Literal[70, 106] = Field(70, description="The walkway's width")
    span: Distance | None = Field(None, description="Saddle to saddle; from their chainages if absent")


class Site(SurveyKeys):
    survey: Words | None = Field(
        None, description="A text file, workbook or DXF with the ground along the axis"
    )
    high_flood_level: Metres | None = Field(None, description="The highest flood; from the survey if absent")
    water_level: Metres | None = Field(None, description="When surveyed; from the survey if absent")
    min_freeboard: Distance | None = Field(None, description="In place of the standard's 5 m")
    min_freeboard_reason: Note = Field("", description="Why; printed on the general arrangement")

    @property
    def flood_m(self) -> float:
        """Once the survey's has been filled in."""
        assert self.high_flood_level is not None
        return self.high_flood_level

    @property
    def freeboard_m(self) -> float:
        return self.min_freeboard or SITING["freeboard_m"]


class Bank(Section):
    ground: Annotated[GroundName, AfterValidator(_within_standard)] = Field(
        description='The ground at foundation level, such as "gravelly-soil" or "hard-rock"'
    )
    saddle_chainage: Metres | None = Field(None, description="The tower's centre; placed if absent")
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


class Measured(Section):
    span: Distance | None = Field(None, description="Saddle to saddle, on the built towers")
    left_saddle_level: Metres | None = Field(None, description="Of the walkway saddle, as built")
    right_saddle_level: Metres | None = Field(None, description="Of the walkway saddle, as built")


class SstbFile(BridgeFile):
    bridge: Bridge
    site: Site
    left: Bank
    right: Bank
    cables: Cables = Cables()
    measured: Measured = Measured()
    windguys: Windguys | None = Field(None, description="Present, even if empty, where the bridge has them")
