"""The parts of a bridge file that suspended bridges share."""

from abc import abstractmethod
from typing import Annotated, Literal

from pydantic import AfterValidator, Field

from trailbridge.core.schema import BridgeFile, Identity
from trailbridge.core.values import Distance, FileName, Metres, Note, Section, key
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
    Field(
        title="Ground", description='The ground at foundation level, such as "gravelly-soil" or "hard-rock"'
    ),
]


class Spanned(Identity):
    span: Distance | None = key(
        None, "Span", "Saddle to saddle, 120 m at most", absent="From the saddles' chainages"
    )


class RiverSite(SurveyKeys):
    survey: FileName | None = key(
        None,
        "Survey",
        "A text file, workbook or DXF with the ground along the axis",
        absent="Schematic ground",
    )
    high_flood_level: Metres | None = key(
        None, "High flood level", "The highest that is known", absent="From the survey"
    )
    water_level: Metres | None = key(None, "Water level", "When it was surveyed", absent="From the survey")
    min_freeboard: Distance | None = key(
        None, "Least freeboard", "In place of the standard's. It needs a reason", absent="The standard's"
    )
    min_freeboard_reason: Note = key("", "Reason for that", "It is printed on the general arrangement")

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
    saddle_chainage: Metres | None = key(
        None, "Saddle chainage", "Of the tower's centre", absent="From the span, or placed"
    )


class Measured(Section):
    span: Distance | None = key(None, "Span", "Saddle to saddle, on the built towers", absent="As designed")
    left_saddle_level: Metres | None = key(
        None, "Left saddle level", "Of the walkway saddle, as built", absent="As designed"
    )
    right_saddle_level: Metres | None = key(
        None, "Right saddle level", "Of the walkway saddle, as built", absent="As designed"
    )


class SuspendedFile(BridgeFile):
    bridge: Spanned
    site: RiverSite
    left: RiverBank
    right: RiverBank
    measured: Measured = key(
        Measured(), "Towers as built", "For the hoisting level. The checks run again on these"
    )
