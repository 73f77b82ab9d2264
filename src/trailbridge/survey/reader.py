"""From a survey's file, in any form, to the ground."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from trailbridge.core import textfile
from trailbridge.survey import (
    axis,
    files,
    ordering,
    slips,
    waters,
)
from trailbridge.survey.keys import SurveyKeys
from trailbridge.survey.log import Log, Point
from trailbridge.survey.profile import Profile, Station, peg_name
from trailbridge.survey.surface import Surface
from trailbridge.survey.tabular import read_table
from trailbridge.survey.thinning import SPACING_M, thinned

_MOST_WARNINGS = 5
_DXF = re.compile(rb"AutoCAD Binary DXF|(?:\xef\xbb\xbf)?(?:\s*999\r?\n[^\n]*\n)*\s*0\s*\nSECTION")


@dataclass(frozen=True)
class Survey:
    profile: Profile  # every point on the axis
    surface: Surface | None  # where there are cross-sections or scattered points
    flood: waters.Mark | None
    water: waters.Mark | None
    rows: Sequence[int]  # that were read
    log: Log

    @cached_property
    def ground(self) -> Profile:
        """What a bridge is designed on."""
        return thinned(self.profile)

    @property
    def notes(self) -> list[str]:
        count, kept = len(self.profile.stations), len(self.ground.stations)
        dense = (
            f"The design uses {kept:,} of {count:,} points: breaks of slope, and means over {SPACING_M:g} m."
        )
        return [*self.log.notes, *([dense] if kept < count else [])]

    @property
    def warnings(self) -> list[str]:
        """Few enough for a sheet."""
        first, rest = self.log.warnings[:_MOST_WARNINGS], len(self.log.warnings) - _MOST_WARNINGS
        more = f"{self.log.place()}: {rest} more warnings are listed by trailbridge survey."
        return [*first, more] if rest > 0 else first


_last: list[tuple[object, Survey]] = []


def read_survey(path: Path, keys: SurveyKeys | None = None) -> Survey:
    """The last one is kept, since a bridge is designed on it again at each move of a saddle."""
    keys, data = keys or SurveyKeys(), textfile.read_bytes(path, "survey", files.LIMIT_MB)
    asked = path, data, keys.model_dump(include=set(SurveyKeys.model_fields), exclude_unset=True)
    if known := next((survey for each, survey in _last if each == asked), None):
        return known
    _last[:] = [(asked, survey := survey_in(data, Log(path, keys)))]
    return survey


def survey_in(data: bytes, log: Log) -> Survey:
    if _DXF.match(data[:4000]):
        # Imported late, so that `check` pays for ezdxf only when the survey is a drawing.
        from trailbridge.survey.drawing import read_drawing

        points, marks = read_drawing(data, log)
    elif data.startswith(b"AC10"):
        raise log.error("this is a DWG file. Save it from CAD as DXF.")
    else:
        points, marks = read_table(files.grids(data, log), log)
    on, surface = axis.on_axis(points, log)
    in_turn = log.kind in ("profile", "level book", "drawing")
    on = waters.without_water_surface(on, {each.row for each in marks if each.row}, log, in_turn)
    on = ordering.ordered(on, log, in_turn)
    slips.screen(on, log)
    ground_m = (min(each.level_m for each in on), max(each.level_m for each in on))
    flood, water = (waters.settled(kind, marks, ground_m, log) for kind in ("flood", "water"))
    left_out = {row for rows in log.left_out.values() for row in rows}
    rows = [each for each in log.rows if each not in left_out]
    return Survey(_profile(on, log), surface, flood, water, rows, log)


def _profile(points: Sequence[Point], log: Log) -> Profile:
    """The axis pegs are A and B on the sheets, whatever the survey calls them."""
    pegs = dict(zip(map(peg_name, log.keys.survey_axis), "AB", strict=True))

    def name(own: str) -> str:
        return (
            own
            if list(pegs) == ["A", "B"]
            else pegs.get(peg_name(own), "" if peg_name(own) in ("A", "B") else own)
        )

    profile = Profile(
        tuple(Station(each.chainage_m, each.level_m, name(each.name), each.row) for each in points)
    )
    left, right = profile.peg("A"), profile.peg("B")
    if left and right and left.chainage_m > right.chainage_m:
        log.warn(
            "peg A is at a greater chainage than peg B. Chainage must grow from the left bank to the right.",
            right.row,
        )
    return profile
