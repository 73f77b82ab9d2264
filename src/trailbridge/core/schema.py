"""The parts of a bridge file that all standards share."""

import re
from calendar import monthrange
from typing import Annotated, Literal

from pydantic import AfterValidator, BeforeValidator, Field

from trailbridge.core.figures import plain
from trailbridge.core.values import Section, Words, date_as_text, whole_number_as_text
from trailbridge.core.workshop import Estimate, Fabrication

_LONGEST_DATE = 24  # characters


class Identity(Section):
    name: Annotated[Words, Field(pattern=r"\S")] = Field(description="The bridge's name")
    number: Annotated[Words, BeforeValidator(whole_number_as_text)] = Field("", description="Its number")
    district: Words = Field("", description="The district")
    river: Words = Field("", description="The river crossed")


class TitleBlock(Section):
    organisation: Words = Field("", description="The office that issues the set")
    date: Annotated[Words, BeforeValidator(date_as_text)] = Field(
        "", description="A TOML date, or text that is printed as given"
    )
    designed_by: Words = Field("", description="Who designed the bridge")
    checked_by: Words = Field("", description="Who checked the set")
    approved_by: Words = Field("", description="Who approved it. Until both are named, it is PRELIMINARY")


class Templates(Section):
    folder: Words | None = Field(None, description="Holds frame.dxf, and any <drawing number>.dxf")
    attributes: dict[str, Words] = Field({}, description="The field that fills each attribute, by its tag")


class BridgeFile(Section):
    format: Literal[1] = Field(description="The version of this file's format")
    standard: Annotated[str, AfterValidator(plain)] = Field(description="The design standard")
    title_block: TitleBlock = TitleBlock()
    fabrication: Fabrication = Fabrication()
    estimate: Estimate = Estimate()
    templates: Templates = Templates()


def _a_date(text: str) -> str:
    """As given. A Bikram Sambat month may have 32 days, and its years are 57 ahead."""
    if found := re.fullmatch(r"(\d{4})-(\d\d)-(\d\d)", plain(text)):
        year, month, day = map(int, found.groups())
        sound = 1 <= month <= 12 and 1 <= day <= (32 if year >= 2070 else monthrange(year, month)[1])
    else:
        sound = bool(re.search(r"\d{4}", text)) and len(text) <= _LONGEST_DATE
    if not sound:
        raise ValueError("must be a date with its year in full, such as 2027-01-31 or 2083/10/17")
    return text


class IssueKeys(Section):
    description: Annotated[Words, Field(pattern=r"\S")]
    date: Annotated[Words, BeforeValidator(date_as_text), AfterValidator(_a_date)]
