"""The kinds of value in a bridge file, and the base of its tables."""

import datetime
import math
import re
import unicodedata
from typing import Annotated, Any, get_args

from pydantic import (
    AfterValidator,
    BaseModel,
    BeforeValidator,
    ConfigDict,
    Field,
    ValidationInfo,
    WithJsonSchema,
    field_validator,
)

from trailbridge.core.figures import METRES_IN, UNIT_NAMES, magnitude, plain, reads_two_ways

TEXT_LIMIT = 200
NOTE_LIMIT = 2000
_FARTHEST_M = 1e7


def _metres(value: Any) -> float:
    if isinstance(value, str):
        found = re.fullmatch(r"([-+]?) ?([\d.,]+) ?(\D*)", plain(value))
        if found and "," in found[2] and reads_two_ways(found[2]):
            raise ValueError(
                "must be a number of metres, such as 12.5. This comma may part decimals or thousands"
            )
        size = magnitude(found[2]) if found else None
        if not found or size is None or (found[3] or "m") not in UNIT_NAMES:
            raise ValueError(
                "must be a number of metres with no quotes, such as 12.5, "
                f'or a quoted length with a unit ({", ".join(METRES_IN)}), such as "80 ft"'
            )
        value = (-size if found[1] == "-" else size) * METRES_IN[UNIT_NAMES[found[3] or "m"]]
    if isinstance(value, bool) or not isinstance(value, int | float):
        raise ValueError("must be a number of metres, such as 12.5")
    if abs(value) > _FARTHEST_M or not math.isfinite(value):
        raise ValueError("must be a real length or level in metres, such as 12.5")
    return float(value)


def _positive(length_m: float) -> float:
    if length_m <= 0:
        raise ValueError("must be more than 0")
    return length_m


def one_line(text: str) -> str:
    printable = "".join(" " if unicodedata.category(char) == "Cc" else char for char in text)
    return unicodedata.normalize("NFC", " ".join(printable.split()))


def whole_number_as_text(value: Any) -> Any:
    return str(value) if type(value) is int else value


def date_as_text(value: Any) -> Any:
    return value.isoformat()[:10] if isinstance(value, datetime.date) else value


def key(
    default: Any, title: str, meaning: str = "", *, absent: str = "", unit: str = "", **limits: Any
) -> Any:
    """Declares a key once, for the checks, the JSON Schema, the form and the manual. `...` is no default.

    `absent` says what is done without it, where its default does not.
    """
    more: dict[str, Any] = {name: words for name, words in (("x-absent", absent), ("x-unit", unit)) if words}
    return Field(default, title=title, description=meaning or None, json_schema_extra=more, **limits)


def written_as(*types: str, **more: str) -> WithJsonSchema:
    """What a file may hold for a value that is converted as it is read."""
    kinds = types[0] if len(types) == 1 else list(types)
    return WithJsonSchema({"type": kinds, **{f"x-{name}": words for name, words in more.items()}})


Metres = Annotated[float, BeforeValidator(_metres), written_as("number", "string", unit="m")]
Distance = Annotated[Metres, AfterValidator(_positive)]
Words = Annotated[str, Field(max_length=TEXT_LIMIT), AfterValidator(one_line)]
Note = Annotated[str, Field(max_length=NOTE_LIMIT), AfterValidator(one_line)]
FileName = Annotated[Words, written_as("string", path="file")]
FolderName = Annotated[Words, written_as("string", path="folder")]


class Section(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, strict=True)

    @field_validator("*", mode="before")
    @classmethod
    def _choice_in_any_case(cls, value: Any, info: ValidationInfo) -> Any:
        kind = cls.model_fields[info.field_name or ""].annotation
        choices = [choice for each in (kind, *get_args(kind)) for choice in get_args(each)]
        return value.strip().lower() if isinstance(value, str) and value.strip().lower() in choices else value
