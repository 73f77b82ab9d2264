"""A table found in a file: its columns by what they hold, and its rows."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from trailbridge.survey.grid import Grid, Row
from trailbridge.survey.log import quoted

# The columns whose numbers make a row part of the table.
READINGS = {
    "profile": ("chainage", "interval", "level"),
    "coordinates": ("easting", "northing", "level"),
    "Abney level": ("slope_distance", "vertical_angle", "level"),
    "tacheometry": ("vertical_angle", "top_hair", "bottom_hair", "intercept", "instrument_height", "level"),
    "level book": ("backsight", "intermediate", "foresight", "level"),
}


class Column(NamedTuple):
    at: int  # from 0
    heading: str = ""
    role: str | None = None
    rank: int = 0  # of several with one role, the lowest is taken
    unit: str | None = None

    def __str__(self) -> str:
        return f"column {self.at + 1}" + (f" {quoted(self.heading)}" if self.heading else "")


@dataclass
class Table:
    grid: Grid
    kind: str
    columns: list[Column]
    heading_row: Row | None
    title: str = ""
    rows: list[Row] = field(default_factory=list)
    totals: list[Row] = field(default_factory=list)
    passed_over: list[tuple[Row, str, bool]] = field(default_factory=list)  # why, and whether to warn

    def rivals(self, role: str) -> list[Column]:
        claims = [each for each in self.columns if each.role == role]
        return [each for each in claims if each.rank == min(claim.rank for claim in claims)]

    def column(self, role: str) -> Column | None:
        return next(iter(self.rivals(role)), None)

    @cached_property
    def readings(self) -> list[Column]:
        roles = [each for each in READINGS[self.kind] if each != "interval" or not self.column("chainage")]
        return [column for role in roles if (column := self.column(role))]

    def __str__(self) -> str:
        word = "columns" if self.grid.transposed else "rows"
        parts = (
            quoted(self.title) if self.title else "",
            f"on sheet {quoted(self.grid.sheet)}" if self.grid.sheet else "",
            f"in {word} {self.rows[0].number} to {self.rows[-1].number}",
            f"from column {min(each.at for each in self.readings) + 1}" * (self.readings[0].at > 2),
        )
        return " ".join(filter(None, parts))
