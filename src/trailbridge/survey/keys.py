"""The keys under [site] that settle what a survey leaves open. Each has a flag of `trailbridge survey`."""

import json
from typing import Annotated, Any, Literal

from pydantic import AfterValidator, Field

from trailbridge.core.values import Distance, Metres, Section, Words
from trailbridge.survey.vocabulary import ROLES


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
    survey_table: Annotated[Any, AfterValidator(_number_or_name)] = Field(
        None, description="Which table: its number, or words of its title, sheet or layer"
    )
    survey_columns: Annotated[dict[str, Any], AfterValidator(_known_roles)] = Field(
        {}, description='Columns by heading or number, such as { level = "GL" }'
    )
    survey_units: Literal["m", "ft", "cm", "mm", "in"] | None = Field(
        None, description="The unit of lengths that name none"
    )
    survey_decimal: Literal["point", "comma"] | None = Field(None, description="How to read 1,234 or 1.234")
    survey_angles: Literal["degrees", "gon", "d.mmss"] | None = Field(
        None, description="The unit of angles that name none"
    )
    survey_distances: Literal["cumulative", "partial"] | None = Field(
        None, description="Whether distances run from one origin, or each from the point before"
    )
    survey_offsets: Literal["upstream", "downstream"] = Field(
        "upstream", description="Where a positive offset lies"
    )
    survey_axis: list[Words] = Field(
        ["A", "B"], min_length=2, max_length=2, description="The left and right axis pegs' names"
    )
    survey_corridor: Distance = Field(0.5, description="How far off the axis a point of the profile may lie")
    survey_datum: Metres | None = Field(
        None, description="The level of a field book's first station, or of a polyline's left end"
    )
    survey_stadia: float = Field(100, ge=50, le=200, description="The stadia constant, as checked by tape")
    survey_exaggeration: float | None = Field(
        None, ge=0.01, le=100, description="A DXF profile's vertical scale over its horizontal"
    )
    survey_confirm: list[int] = Field([], description="Rows that look wrong, and have been checked")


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
