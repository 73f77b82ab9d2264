"""The keys under [site] that settle what a survey leaves open. Each has a flag of `trailbridge survey`."""

import json
from typing import Annotated, Any, Literal

from pydantic import AfterValidator

from trailbridge.core.values import Distance, Metres, Section, Words, key, written_as
from trailbridge.survey.vocabulary import ROLES

_NumberOrName = Annotated[Any, written_as("integer", "string")]


def _known_roles(columns: dict[str, Any]) -> dict[str, Any]:
    for role, column in columns.items():
        if role not in ROLES:
            raise ValueError(f'"{role}" is not a kind of column. The kinds are: {", ".join(ROLES)}')
        if not (isinstance(column, str) or (type(column) is int and column > 0)):
            raise ValueError(f"{role} must be a heading in quotes, or a column's number, counted from 1")
    return columns


def _number_or_name(table: Any) -> Any:
    if not (isinstance(table, str) or type(table) is int):
        raise ValueError("must be a table's number, or words of its title, sheet or layer in quotes")
    return table


class SurveyKeys(Section):
    survey_table: Annotated[_NumberOrName, AfterValidator(_number_or_name)] = key(
        None,
        "Table",
        "Which table or polyline: its number, or words of its title, sheet or layer",
        absent="As the survey shows",
    )
    survey_columns: Annotated[dict[str, _NumberOrName], AfterValidator(_known_roles)] = key(
        {},
        "Columns",
        'Each kind of column, by its heading or its number: level = "GL"',
        absent="As the survey shows",
    )
    survey_units: Literal["m", "ft", "cm", "mm", "in"] | None = key(
        None, "Unit of length", "Of lengths that name none", absent="As the survey shows"
    )
    survey_decimal: Literal["point", "comma"] | None = key(
        None, "Decimal mark", "How to read 1,234 or 1.234", absent="As the survey shows"
    )
    survey_angles: Literal["degrees", "gon", "d.mmss"] | None = key(
        None, "Unit of angle", "Of angles that name none", absent="As the survey shows"
    )
    survey_distances: Literal["cumulative", "partial"] | None = key(
        None,
        "Distances",
        "Whether distances run from one origin, or each from the point before",
        absent="As the survey shows",
    )
    survey_offsets: Literal["upstream", "downstream"] = key(
        "upstream", "Offsets", "Where a positive offset lies"
    )
    survey_axis: list[Words] = key(
        ["A", "B"], "Axis pegs", "The left and right pegs' names", min_length=2, max_length=2
    )
    survey_corridor: Distance = key(0.5, "Corridor", "How far off the axis a point of the profile may lie")
    survey_datum: Metres | None = key(
        None,
        "Datum",
        "The level of a field book's first station, or of a polyline's left end",
        absent="As the survey shows",
    )
    survey_stadia: float = key(100, "Stadia constant", "As checked by tape", ge=50, le=200)
    survey_exaggeration: float | None = key(
        None,
        "Exaggeration",
        "A DXF profile's vertical scale over its horizontal",
        absent="1, with a warning",
        ge=0.01,
        le=100,
    )
    survey_confirm: list[int] = key([], "Confirmed rows", "Rows that look wrong, and have been checked")


def setting(key: str, value: object) -> str:
    """How to state a key, in the bridge file and on the command line."""
    if isinstance(value, dict):
        pairs = ", ".join(f"{role} = {_typed(column)}" for role, column in value.items())
        flags = " ".join(f"--column {role}={_typed(column)}" for role, column in value.items())
        return f"site.survey_{key} = {{ {pairs} }} (or {flags})"
    flag = " ".join(map(str, value)) if isinstance(value, list) else value
    return f"site.survey_{key} = {_typed(value)} (or --{key} {flag})"


def _typed(value: object) -> str:
    return json.dumps(value, ensure_ascii=False)
