"""From the bridge file to the span, the ground and the anchor types. Refuses what the standard lacks."""

from dataclasses import dataclass
from pathlib import Path

from trailbridge.core.errors import InputError, nearest
from trailbridge.standards.sstb import selection
from trailbridge.standards.sstb.cables import Span
from trailbridge.standards.sstb.data import CABLE, GROUNDS, SITING
from trailbridge.standards.sstb.input import Bank, SstbFile
from trailbridge.standards.sstb.selection import AnchorType
from trailbridge.standards.sstb.site import SIDES, BankSite, saddle_height_m
from trailbridge.standards.sstb.tower import MASONRY
from trailbridge.survey.profile import Profile
from trailbridge.survey.reader import read_survey

_SHORTEST_SPAN_M = CABLE["shortest_span_m"]


@dataclass(frozen=True)
class Choice:
    kind: AnchorType
    topography: str
    warnings: tuple[str, ...]


def read_profile(file: SstbFile, path: Path) -> Profile | None:
    if file.site.survey is None:
        return None
    survey = path.parent / file.site.survey.replace("\\", "/")
    if not survey.is_file():
        close = nearest(survey.name, (each.name for each in survey.parent.glob("*.csv")))
        mend = (
            f'The nearest name there is "{close}".' if close else "Correct the name, or put the survey there."
        )
        raise InputError(
            f'site.survey = "{file.site.survey}": there is no file {survey}. '
            f"Paths are relative to the bridge file. {mend}"
        )
    return read_survey(survey)


def saddle_chainages_m(file: SstbFile) -> tuple[float, float]:
    left_m, right_m, span_m = file.left.saddle_chainage, file.right.saddle_chainage, file.bridge.span
    if left_m is None and right_m is None and file.site.survey is None:
        left_m = 0.0
    if span_m is not None and left_m is None and right_m is not None:
        left_m = right_m - span_m
    if span_m is not None and right_m is None and left_m is not None:
        right_m = left_m + span_m
    if left_m is None or right_m is None:
        if file.site.survey is None:
            raise InputError("bridge.span is missing. Give it, or the saddle_chainage of both banks.")
        missing = "left" if left_m is None else "right"
        raise InputError(f"{missing}.saddle_chainage is missing. Give the chainage of the tower's centre.")
    _refuse_bad_span(left_m, right_m, file)
    return left_m, right_m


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


def refuse_unsurveyed(profile: Profile, chainages_m: tuple[float, float]) -> None:
    first_m, last_m = profile.chainages_m[0], profile.chainages_m[-1]
    for side, chainage_m in zip(SIDES, chainages_m, strict=True):
        if not profile.covers(chainage_m):
            raise InputError(
                f"{side}.saddle_chainage = {chainage_m:g} is outside the survey, which runs from "
                f"{first_m:g} to {last_m:g}. Move the saddle, or extend the survey."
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


def _tower_m(
    side: str, bank: Bank, topography: str, stated: AnchorType | None, site: BankSite | None
) -> float:
    on_rock = GROUNDS[bank.ground].is_rock
    heights_m = sorted(
        {
            kind.tower_m
            for kind in selection.anchor_types().values()
            if (kind.on_rock if on_rock else kind.family == topography)
        }
    )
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
