"""The parts of a bridge file that all standards share."""

import datetime
import math
import re
import unicodedata
from typing import Annotated, Any, Literal

from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, Field

TEXT_LIMIT = 200
NOTE_LIMIT = 2000
_METRES_IN = {"m": 1.0, "cm": 0.01, "mm": 0.001, "ft": 0.3048, "in": 0.0254}
_FARTHEST_M = 1e7


def _metres(value: Any) -> float:
    if isinstance(value, str):
        found = re.fullmatch(r"\s*([-+]?(?:\d+\.?\d*|\.\d+))\s*([a-z]+)\s*", value.lower())
        if not found or found[2] not in _METRES_IN:
            raise ValueError(
                "must be a number of metres with no quotes, such as 12.5, "
                f'or a quoted length with a unit ({", ".join(_METRES_IN)}), such as "80 ft"'
            )
        value = float(found[1]) * _METRES_IN[found[2]]
    if isinstance(value, bool) or not isinstance(value, int | float):
        raise ValueError("must be a number of metres, such as 12.5")
    if abs(value) > _FARTHEST_M or not math.isfinite(value):
        raise ValueError("must be a real length or level in metres, such as 12.5")
    return float(value)


def _one_line(text: str) -> str:
    printable = "".join(" " if unicodedata.category(char) == "Cc" else char for char in text)
    return unicodedata.normalize("NFC", " ".join(printable.split()))


def _whole_number_as_text(value: Any) -> Any:
    return str(value) if type(value) is int else value


def _date_as_text(value: Any) -> Any:
    return value.isoformat()[:10] if isinstance(value, datetime.date) else value


Metres = Annotated[float, BeforeValidator(_metres)]
Words = Annotated[str, Field(max_length=TEXT_LIMIT), AfterValidator(_one_line)]
Note = Annotated[str, Field(max_length=NOTE_LIMIT), AfterValidator(_one_line)]


class Section(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, strict=True)


class Identity(Section):
    name: Annotated[Words, Field(pattern=r"\S")] = Field(description="The bridge's name")
    number: Annotated[Words, BeforeValidator(_whole_number_as_text)] = Field("", description="Its number")
    district: Words = Field("", description="The district")
    river: Words = Field("", description="The river crossed")


class TitleBlock(Section):
    organisation: Words = Field("", description="The office that issues the set")
    date: Annotated[Words, BeforeValidator(_date_as_text)] = Field(
        "", description="A TOML date, or text that is printed as given"
    )
    designed_by: Words = Field("", description="Who designed the bridge")
    checked_by: Words = Field("", description="Who checked the set")
    approved_by: Words = Field("", description="Who approved it. Until both are named, it is PRELIMINARY")


class BridgeFile(Section):
    format: Literal[1] = Field(description="The version of this file's format")
    standard: str = Field(description="The design standard")
    title_block: TitleBlock = TitleBlock()
