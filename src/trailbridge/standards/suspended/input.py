"""The parts of a bridge file that suspended bridges share."""

from abc import abstractmethod
from typing import Annotated, Literal

from pydantic import AfterValidator, Field

from trailbridge.core.schema import BridgeFile, Identity
from trailbridge.core.values import Distance, Metres, Note, Section, Words
from trailbridge.standards.suspended.data import GROUNDS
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
            "the standard has no anchor for clay (SSTB §3.3.5). Move the anchor to firmer ground, "
            "or have it designed by a geotechnical engineer. "
            'The nearest ground in the tables is "silty-soil": '
            "state it only if the test pit shows it"
        )
    return ground


KnownGround = Annotated[
    GroundName,
    AfterValidator(_within_standard),
    Field(description='The ground at foundation level, such as "gravelly-soil" or "hard-rock"'),
]


class Spanned(Identity):
    span: Distance | None = Field(None, description="Saddle to saddle; from their chainages if absent")


class RiverSite(SurveyKeys):
    survey: Words | None = Field(
        None, description="A text file, workbook or DXF with the ground along the axis"
    )
    high_flood_level: Metres | None = Field(None, description="The highest flood; from the survey if absent")
    water_level: Metres | None = Field(None, description="When surveyed; from the survey if absent")
    min_freeboard: Distance | None = Field(None, description="In place of the standard's")
    min_freeboard_reason: Note = Field("", description="Why; printed on the general arrangement")

    @property
    def flood_m(self) -> float:
        """Once the survey's has been filled in."""
        assert self.high_flood_level is not None
        return self.high_flood_level

    @property
    @abstractmethod
    def standard_freeboard_m(self) -> float: ...

    @property
    def freeboard_m(self) -> float:
        return self.min_freeboard or self.standard_freeboard_m


class RiverBank(Section):
    ground: KnownGround
    saddle_chainage: Metres | None = Field(None, description="The tower's centre; placed if absent")


class Measured(Section):
    span: Distance | None = Field(None, description="Saddle to saddle, on the built towers")
    left_saddle_level: Metres | None = Field(None, description="Of the walkway saddle, as built")
    right_saddle_level: Metres | None = Field(None, description="Of the walkway saddle, as built")


class SuspendedFile(BridgeFile):
    bridge: Spanned
    site: RiverSite
    left: RiverBank
    right: RiverBank
    measured: Measured = Measured()
