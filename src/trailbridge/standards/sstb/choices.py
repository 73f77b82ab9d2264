"""From the bridge file to the span, the ground and the anchor types. Refuses what the standard lacks."""

from dataclasses import dataclass

from trailbridge.core.errors import InputError
from trailbridge.standards.sstb import selection
from trailbridge.standards.sstb.cables import Span, tabled_combination
from trailbridge.standards.sstb.data import SITING
from trailbridge.standards.sstb.input import Bank, SstbFile
from trailbridge.standards.sstb.selection import AnchorType
from trailbridge.standards.sstb.tower import MASONRY
from trailbridge.standards.suspended.data import GROUNDS
from trailbridge.standards.suspended.site import BankSite, saddle_height_m


@dataclass(frozen=True)
class Choice:
    kind: AnchorType
    topography: str
    warnings: tuple[str, ...]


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
        return stated.tower_m if stated and stated.tower_m in heights_m else fitting_height_m(heights_m, site)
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


def fitting_height_m(heights_m: list[float], site: BankSite | None) -> float:
    """The lowest tower that reaches the ground."""
    if site is None:
        return heights_m[0]
    above_m = -site.ground_mm(-MASONRY["front_mm"]) / 1000
    reaching = (
        each for each in heights_m if above_m - saddle_height_m(each) <= SITING["greatest_fill_m"] + 1e-9
    )
    return next(reaching, heights_m[-1])
