"""The parts of a bridge file that all standards share."""

import re
from calendar import monthrange
from typing import Annotated, Literal

from pydantic import AfterValidator, BeforeValidator, Field

from trailbridge.core.figures import plain
from trailbridge.core.values import (
    FolderName,
    Section,
    Words,
    date_as_text,
    key,
    whole_number_as_text,
    written_as,
)
from trailbridge.core.workshop import Estimate, Fabrication

_LONGEST_DATE = 24  # characters


class Identity(Section):
    name: Annotated[Words, Field(pattern=r"\S")] = key(..., "Name", "The bridge's name")
    number: Annotated[Words, BeforeValidator(whole_number_as_text), written_as("string", "integer")] = key(
        "", "Number"
    )
    district: Words = key("", "District")
    river: Words = key("", "River")


class TitleBlock(Section):
    organisation: Words = key("", "Organisation", "The office that issues the set")
    date: Annotated[Words, BeforeValidator(date_as_text)] = key(
        "", "Date", "Printed as given, in any calendar"
    )
    designed_by: Words = key("", "Designed by")
    checked_by: Words = key("", "Checked by", absent="The set is PRELIMINARY")
    approved_by: Words = key("", "Approved by", absent="The set is PRELIMINARY")


class Templates(Section):
    folder: FolderName | None = key(
        None,
        "Folder",
        "Beside the bridge file. It holds frame.dxf, and any <drawing number>.dxf",
        absent="Our frame and drawings",
    )
    attributes: dict[str, Words] = key(
        {}, "Attributes", 'The field that fills each block attribute, by its tag: PROJECT = "name"'
    )


class BridgeFile(Section):
    format: Literal[1] = key(..., "Format", "The version of this file's format")
    standard: Annotated[str, AfterValidator(plain)] = key(..., "Standard", "The design standard")
    title_block: TitleBlock = key(TitleBlock(), "Title block")
    fabrication: Fabrication = key(Fabrication(), "Fabrication", "Each default is assumed")
    estimate: Estimate = key(Estimate(), "Estimate")
    templates: Templates = key(Templates(), "Office templates")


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
