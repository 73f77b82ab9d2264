"""From the bridge file and its survey to the water levels and the saddles' places."""

from pathlib import Path
from typing import NamedTuple, TypeVar

from trailbridge.core.errors import InputError
from trailbridge.standards.suspended.input import Measured, RiverSite, SuspendedFile
from trailbridge.standards.suspended.site import SIDES
from trailbridge.survey.files import located
from trailbridge.survey.reader import Survey, read_survey

File = TypeVar("File", bound=SuspendedFile)


def with_water_levels(file: File, survey: Survey | None) -> tuple[File, list[str]]:
    """The survey's levels, where the file gives none; and a warning if its flood is the higher."""
    site, (flood, water) = file.site, (survey.flood, survey.water) if survey else (None, None)
    flood_m = flood.level_m if flood else None
    if site.high_flood_level is None and flood_m is None:
        unmarked = ", and the survey marks none that can be used" if survey else ""
        raise InputError(f"site.high_flood_level is missing{unmarked}. Add it under [site], in metres.")
    warnings = []
    if survey and flood and flood_m and site.high_flood_level and flood_m > site.high_flood_level + 0.011:
        warnings.append(
            f"site.high_flood_level = {site.high_flood_level:.2f} is used, but {survey.log.place()} gives "
            f"{flood_m:.2f}: {flood.source}."
        )
    found = {"high_flood_level": flood_m, "water_level": water.level_m if water else None}
    absent = {
        key: round(each, 2) for key, each in found.items() if getattr(site, key) is None and each is not None
    }
    site = site.model_copy(update=absent)
    return file.model_copy(update={"site": site}), [*warnings, *unlikely_flood(site, survey)]


def unlikely_flood(site: RiverSite, survey: Survey | None) -> list[str]:
    levels_m = survey.ground.points[:, 1] if survey else ()
    faults = {
        "below the water level": site.water_level is not None and site.flood_m < site.water_level,
        "below the river's bed": len(levels_m) and site.flood_m < min(levels_m),
        "above all the surveyed ground": len(levels_m) and site.flood_m > max(levels_m),
    }
    where = [words for words, found in faults.items() if found][:1]
    return [
        f"The high flood level {site.flood_m:.2f} is {each}. Check it, its unit and its datum."
        for each in where
    ]


class Spans(NamedTuple):
    """What a standard covers."""

    shortest_m: float
    longest_m: float
    source: str


def saddle_chainages_m(
    file: SuspendedFile, spans: Spans, level_key: str
) -> tuple[float | None, float | None]:
    """None where the saddle is left to be placed. With no survey, each bank needs its `level_key`."""
    left_m, right_m, span_m = file.left.saddle_chainage, file.right.saddle_chainage, file.bridge.span
    if left_m is None and right_m is None and file.site.survey is None:
        left_m = 0.0
    if span_m is not None and left_m is None and right_m is not None:
        left_m = right_m - span_m
    if span_m is not None and right_m is None and left_m is not None:
        right_m = left_m + span_m
    if left_m is not None and right_m is not None:
        _refuse_bad_span(left_m, right_m, file, spans)
    elif span_m is not None:
        _refuse_bad_span(0, span_m, file, spans)
    if file.site.survey is None:
        _refuse_unplaced(file, None in (left_m, right_m), level_key)
    return left_m, right_m


def _refuse_unplaced(file: SuspendedFile, no_span: bool, key: str) -> None:
    placed = "or name a survey as site.survey to have the saddles placed"
    if no_span:
        raise InputError(f"bridge.span is missing. Give it, or the saddle_chainage of both banks, {placed}.")
    if side := next((each for each in SIDES if getattr(getattr(file, each), key) is None), None):
        raise InputError(f"{side}.{key} is missing. Add it under [{side}], in metres, {placed}.")


def _refuse_bad_span(left_m: float, right_m: float, file: SuspendedFile, spans: Spans) -> None:
    span_m, longest_m, stated_m = round(right_m - left_m, 6), spans.longest_m, file.bridge.span
    saddles = f"left.saddle_chainage = {left_m:g} and right.saddle_chainage = {right_m:g}"
    if stated_m is not None and abs(stated_m - span_m) > 0.005:
        raise InputError(
            f"bridge.span = {stated_m:g}, but {saddles} are {span_m:g} m apart. Remove one of them."
        )
    if span_m <= 0:
        raise InputError(
            f"{saddles}: chainage grows from left to right, so the right one must be the greater."
        )
    source = saddles if stated_m is None else f"bridge.span = {stated_m:g}"
    if span_m > longest_m:
        raise InputError(
            f"{source}: the span is {span_m:g} m, and the standard ends at {longest_m:g} m ({spans.source}). "
            f"Bring the saddles {span_m - longest_m:g} m closer together, or use a long-span standard."
        )
    if span_m < spans.shortest_m:
        raise InputError(
            f"{source}: the span is {span_m:g} m, which is {spans.shortest_m - span_m:g} m too short. "
            f"Give a span of {spans.shortest_m:g} m or more."
        )


def refuse_unsurveyed(survey: Survey, side: str, chainage_m: float | None) -> None:
    first, last = survey.profile.stations[0], survey.profile.stations[-1]
    if chainage_m is not None and not survey.profile.covers(chainage_m):
        raise survey.log.error(
            f"{side}.saddle_chainage = {chainage_m:g} is outside the survey, which runs from "
            f"{first.chainage_m:g} to {last.chainage_m:g}. Move the saddle, or extend the survey.",
            (first if chainage_m < first.chainage_m else last).row,
        )


def stops_short(survey: Survey, side: str, needed: str) -> InputError:
    end = survey.profile.stations[0 if side == "left" else -1]
    return survey.log.error(
        f"the survey stops short of the {side} anchor, at chainage {end.chainage_m:.2f}: {needed}. "
        f"Extend it to 25 m behind the anchor (SSTB §2.5.1). Check {side}.ground too, since soil takes a "
        "longer anchor than rock.",
        end.row,
    )


def refuse_unexplained_freeboard(file: SuspendedFile) -> None:
    if file.site.min_freeboard is not None and not file.site.min_freeboard_reason:
        raise InputError(
            f"site.min_freeboard = {file.site.min_freeboard:g} departs from the standard's "
            f"{file.site.standard_freeboard_m:g} m. Say why in site.min_freeboard_reason, which is printed."
        )


def surveyed(file: File, path: Path) -> tuple[File, Survey | None, list[str]]:
    """The file with its water levels, and without what was measured, which has no say in the layout."""
    survey = read_survey(located(file.site.survey, path), file.site) if file.site.survey is not None else None
    file, floods = with_water_levels(file, survey)
    return (
        file.model_copy(update={"measured": Measured()}),
        survey,
        [*survey.warnings, *floods] if survey else [],
    )
