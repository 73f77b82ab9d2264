"""From the bridge file to the span, the ground and the anchor types. Refuses what the standard lacks."""

from dataclasses import dataclass

from trailbridge.core.errors import InputError
from trailbridge.standards.sstb import selection
from trailbridge.standards.sstb.cables import Span, tabled_combination
from trailbridge.standards.sstb.data import CABLE, GROUNDS, SITING
from trailbridge.standards.sstb.input import Bank, Site, SstbFile
from trailbridge.standards.sstb.selection import AnchorType
from trailbridge.standards.sstb.site import SIDES, BankSite, saddle_height_m
from trailbridge.standards.sstb.tower import MASONRY
from trailbridge.survey.reader import Survey

_SHORTEST_SPAN_M = CABLE["shortest_span_m"]


@dataclass(frozen=True)
class Choice:
    kind: AnchorType
    topography: str
    warnings: tuple[str, ...]


def with_water_levels(file: SstbFile, survey: Survey | None) -> tuple[SstbFile, list[str]]:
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


def unlikely_flood(site: Site, survey: Survey | None) -> list[str]:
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


def saddle_chainages_m(file: SstbFile) -> tuple[float | None, float | None]:
    """None where the saddle is left to be placed on the survey."""
    left_m, right_m, span_m = file.left.saddle_chainage, file.right.saddle_chainage, file.bridge.span
    if left_m is None and right_m is None and file.site.survey is None:
        left_m = 0.0
    if span_m is not None and left_m is None and right_m is not None:
        left_m = right_m - span_m
    if span_m is not None and right_m is None and left_m is not None:
        right_m = left_m + span_m
    if left_m is not None and right_m is not None:
        _refuse_bad_span(left_m, right_m, file)
    elif span_m is not None:
        _refuse_bad_span(0, span_m, file)
    if file.site.survey is None:
        _refuse_unplaced(file, None in (left_m, right_m))
    return left_m, right_m


def _refuse_unplaced(file: SstbFile, no_span: bool) -> None:
    placed = "or name a survey as site.survey to have the saddles placed"
    if no_span:
        raise InputError(f"bridge.span is missing. Give it, or the saddle_chainage of both banks, {placed}.")
    if side := next((each for each in SIDES if getattr(file, each).saddle_level is None), None):
        raise InputError(f"{side}.saddle_level is missing. Add it under [{side}], in metres, {placed}.")


def _refuse_bad_span(left_m: float, right_m: float, file: SstbFile) -> None:
    span_m, longest_m, stated_m = round(right_m - left_m, 6), CABLE["longest_span_m"], file.bridge.span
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
            f"{source}: the span is {span_m:g} m, and the standard ends at {longest_m:g} m (§3.3.4). "
            f"Bring the saddles {span_m - longest_m:g} m closer together, or use a long-span standard."
        )
    if span_m < _SHORTEST_SPAN_M:
        raise InputError(
            f"{source}: the span is {span_m:g} m. Give a span of {_SHORTEST_SPAN_M:g} m or more."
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
        "Extend it to 25 m behind the anchor (§2.5.1).",
        end.row,
    )


def choose_anchor(side: str, bank: Bank, site: BankSite | None, span: Span) -> Choice:
    """`site` is None where there is no survey."""
    ground, stated = GROUNDS[bank.ground], _stated_anchor(side, bank)
    measured = _measured_topography(site)
    topography = bank.topography or (stated.family if stated and not stated.on_rock else measured or "flat")
    warnings = []
    if measured and topography != measured and not ground.is_rock:
        warnings.append(
            f"The {side} bank is drawn as {topography}, as stated, but the survey makes it {measured}."
        )
    tower_m, cables = _tower_m(side, bank, topography, stated, site), span.cables.walkway.count
    drums = "double" if stated and stated.drums == 2 else bank.drums
    tabled = selection.select(span.span_m, span.walkway_cm, ground, topography, tower_m, drums, cables)
    if stated:
        _refuse_misfit(side, stated, tabled, cables)
    if bank.drums == "double" and (kind := stated or tabled).drums != 2:
        reason = (
            f"{side}.anchor is {kind.block}" if stated else f"the tables give {kind.block}, which has no drum"
        )
        warnings.append(f'{side}.drums = "double" is ignored: {reason}.')
    return Choice(stated or tabled, topography, tuple(warnings))


def tower_heights_m(on_rock: bool, topography: str) -> list[float]:
    kinds = selection.anchor_types().values()
    return sorted(
        {kind.tower_m for kind in kinds if (kind.on_rock if on_rock else kind.family == topography)}
    )


def span_between(file: SstbFile, span_m: float, rise_m: float = 0.0) -> Span:
    cables = tabled_combination(span_m, file.bridge.walkway_cm)
    cables = cables.stating("handrail", file.cables.handrail).stating("walkway", file.cables.walkway)
    return Span(round(span_m, 6), round(rise_m, 6), file.bridge.walkway_cm, cables)


def _tower_m(
    side: str, bank: Bank, topography: str, stated: AnchorType | None, site: BankSite | None
) -> float:
    on_rock = GROUNDS[bank.ground].is_rock
    heights_m = tower_heights_m(on_rock, topography)
    if bank.tower_height is None:
        return (
            stated.tower_m if stated and stated.tower_m in heights_m else _fitting_height_m(heights_m, site)
        )
    tower_m = round(bank.tower_height, 3)
    if tower_m not in heights_m:
        where = "rock" if on_rock else "a soil slope" if topography == "slope" else "flat soil"
        closest_m = min(heights_m, key=lambda each: abs(each - tower_m))
        raise InputError(
            f"{side}.tower_height = {bank.tower_height:g}: a tower on {where} is "
            f"{' or '.join(map(str, heights_m))} m high (§3.3.5). The nearest that works is {closest_m}."
        )
    return tower_m


def _stated_anchor(side: str, bank: Bank) -> AnchorType | None:
    if bank.anchor is None:
        return None
    known = selection.anchor_types()
    if bank.anchor.upper() not in known:
        raise InputError(
            f'{side}.anchor = "{bank.anchor}" is not a block type. Use one of {", ".join(known)}.'
        )
    return known[bank.anchor.upper()]


def _refuse_misfit(side: str, stated: AnchorType, tabled: AnchorType, cables: int) -> None:
    if stated.family.split("-")[0] != tabled.family.split("-")[0] or stated.tower_m != tabled.tower_m:
        raise InputError(
            f'{side}.anchor = "{stated.block}" is an {stated.title}, behind a {stated.tower_m} m tower, '
            f'which does not suit this bank. The nearest that works is "{tabled.block}".'
        )
    if stated.walkway_cables < cables:
        raise InputError(
            f'{side}.anchor = "{stated.block}" is made for {stated.walkway_cables} walkway cables (§4.1), '
            f'and this bridge has {cables}. The nearest that works is "{tabled.block}".'
        )


def _measured_topography(site: BankSite | None) -> str | None:
    if site is None:
        return None
    slope_deg = site.mean_slope_deg(-MASONRY["front_mm"], SITING["block_reach_m"] * 1000)
    return "slope" if slope_deg > SITING["flat_up_to_deg"] else "flat"


def _fitting_height_m(heights_m: list[float], site: BankSite | None) -> float:
    """The lowest tower that reaches the ground."""
    if site is None:
        return heights_m[0]
    above_m = -site.ground_mm(-MASONRY["front_mm"]) / 1000
    reaching = (
        each for each in heights_m if above_m - saddle_height_m(each) <= SITING["greatest_fill_m"] + 1e-9
    )
    return next(reaching, heights_m[-1])


def refuse_unexplained_freeboard(file: SstbFile) -> None:
    if file.site.min_freeboard is not None and not file.site.min_freeboard_reason:
        raise InputError(
            f"site.min_freeboard = {file.site.min_freeboard:g} departs from the standard's "
            f"{SITING['freeboard_m']:g} m. Say why in site.min_freeboard_reason, which is printed."
        )
