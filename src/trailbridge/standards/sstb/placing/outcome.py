"""The search's outcome: the best placements with what limits each, or what blocks them all."""

from dataclasses import replace

import numpy as np

from trailbridge.core.checks import Check, with_status
from trailbridge.core.errors import NoFitError
from trailbridge.standards.sstb import choices
from trailbridge.standards.sstb.design import Placement, SstbDesign
from trailbridge.standards.sstb.input import SstbFile
from trailbridge.standards.sstb.layout import lay_out
from trailbridge.standards.sstb.placing.ground import LONGEST_M, Choices
from trailbridge.standards.sstb.placing.search import Found, Search
from trailbridge.standards.suspended.site import SIDES
from trailbridge.standards.suspended.site_choices import stops_short, unlikely_flood
from trailbridge.standards.suspended.siting import up
from trailbridge.survey.reader import Survey

# A rule limits a placement where its margin is less than one more step forward would use.
_TIGHT = {
    "freeboard": 0.1,
    "level-difference": 0.1,
    "ground-clearance": 0.1,
    "slope-line": 1.0,
    "edge": 0.25,
    "above-flood": 0.15,
    "fill": 0.03,
    "cut": 0.1,
    "founded": 0.1,
    "toe": 0.02,
    "wall-height": 0.2,
    "block-sliding": 0.02,
}
_MENDS = {
    "freeboard": "It needs <> more height: survey higher ground within a span's reach, or choose a site with "
    "higher banks. If less is safe here, give site.min_freeboard and its reason.",
    "level-difference": "The banks differ by <> too much, with the higher one cut down as far as is usual. "
    "Survey the lower bank further uphill, or choose a site with more even banks.",
    "ground-clearance": "The ground in front of a tower is <> too high: see it with --draft. Cut it down and "
    "correct the survey, or choose another axis.",
    "above-flood": "Survey on to ground <> higher on this bank, or choose another site.",
    "edge": "The bank has no ledge wide enough, by <>. Survey further back, or choose another site.",
    "slope-line": "The whole bank is too steep. Survey further back to gentler ground, "
    "or choose another site.",
    "founded": "The ground falls away behind the tower by <> too much. Choose another site.",
    "wall-height": "The wall behind it is <> too high. Choose a site with a gentler hill.",
}
_DEEPER_CUT_M = 2  # the most that is worth suggesting


def placed(file: SstbFile, survey: Survey, stated_m: tuple[float | None, float | None]) -> SstbDesign:
    """The lightest placement. Where none fits, the nearest miss, whose checks say what blocks it."""
    offer = Choices(file, survey, stated_m)
    search = Search(offer).run()
    if search.found:
        found = sorted(search.found, key=lambda each: each.trial.cost_t)
        return replace(found[0].design, placements=tuple(map(_placement, found)))
    further = Search(offer, past_the_survey=True).run(1)
    _refuse_short_survey(search, further)
    if search.nearest is None:
        check = _no_span(search)
        raise NoFitError(f"{check.message()} {_beyond(search, further)}".rstrip(), check)
    design = lay_out(file, survey, *search.nearest.saddles)
    lawless = [side for side in SIDES if search.short_m[side]]
    return replace(design, mends=_mends(design, lawless, _beyond(search, further)))


def _mends(design: SstbDesign, lawless: list[str], beyond: str) -> dict[str, str]:
    """First for the rule that blocks the site: a bank's own, if it has no lawful place, or else the first."""
    failed = with_status(design.checks, "fail")
    own = [each for each in failed if each.bank in lawless and _rule(each) in _TIGHT]
    own.sort(key=lambda each: _rule(each) != "above-flood")
    beyond = " ".join([*unlikely_flood(design.file.site, design.survey), beyond])
    where = " and ".join(
        f"{bank.site.saddle_level_m:.2f} at chainage {bank.site.saddle_chainage_m:.2f}"
        for bank in design.banks
    )
    nearest = f"No placement fits this site; the nearest has its saddles at level {where}."
    found = {each.id: f"{nearest} {_mend(each, design)} {beyond}".rstrip() for each in (own or failed)[:1]}
    return found | {
        each.id: "That is in the nearest placement too." for each in failed if each.id not in found
    }


def _placement(found: Found) -> Placement:
    left, right = (bank.anchor.kind.block for bank in found.design.banks)
    values = {each.id: each.value or 0.0 for each in found.design.checks}
    left_m, right_m = (values[f"{side}-cut"] - values[f"{side}-fill"] for side in SIDES)
    return Placement(
        found.trial.saddles, (left, right), found.mass_t, (left_m, right_m), _limits(found.design)
    )


def _rule(check: Check) -> str:
    return check.id.removeprefix(f"{check.bank}-")


def _limits(design: SstbDesign) -> tuple[str, ...]:
    def slack(check: Check) -> float:
        return check.margin / _TIGHT[_rule(check)]

    # Fill is always near its small limit, but is no limit where there is none.
    ranked = sorted(
        (each for each in design.checks if _rule(each) in _TIGHT and (_rule(each) != "fill" or each.value)),
        key=slack,
    )
    found = [
        f"{each.title.lower()}{f', {each.bank} bank' * bool(each.bank)}: {each.figure(each.value)}, "
        f"{'at least' if each.sense == '≥' else 'at most'} {each.figure(each.limit)}"
        for each in [each for each in ranked if slack(each) < 1] or ranked[:1]
    ]
    return tuple(found)


def _overruns_m(further: Search) -> dict[str, float]:
    """Where an anchor would end, on each bank where the survey's end is all that keeps one from fitting."""
    banks = further.found[0].design.banks if further.found else ()
    backs_m = {bank.side: bank.site.chainage_m(bank.anchor.back_mm) for bank in banks}
    return {side: each for side, each in backs_m.items() if not further.choices.survey.profile.covers(each)}


def _beyond(search: Search, further: Search) -> str:
    """Where the survey ends, if that may be what is wrong."""
    survey, overrun = search.choices.survey, list(_overruns_m(further))
    lawless = [side for side in SIDES if search.short_m[side] and search.choices.stated_m[side] is None]
    ends = (survey.profile.stations[0 if side == "left" else -1] for side in overrun or lawless)
    where = " and ".join(f"{each.chainage_m:.2f} ({survey.log.place(each.row)})" for each in ends)
    if overrun:
        return f"The survey stops short, at {where}: if the ground keeps its gradient, a bridge fits beyond."
    return f"The survey ends at {where}." if where else ""


def _refuse_short_survey(search: Search, further: Search) -> None:
    """Where a bank has no lawful place but past the last point, it is the survey that is wanting."""
    offer = search.choices
    for side, back_m in _overruns_m(further).items():
        if search.short_m[side]:
            needed = f"if the ground keeps its last gradient, one fits that reaches {back_m:.2f}"
            raise stops_short(offer.survey, side, needed)
    for side in SIDES:
        if (
            not further.places(side)
            and getattr(offer.file, side).tower_height
            and not offer.shores[side].ground.is_rock
        ):
            bank = getattr(offer.file, side).model_copy(update={"topography": "slope"})
            choices.choose_anchor(side, bank, None, choices.span_between(offer.file, LONGEST_M))
        if not search.places(side):
            raise stops_short(offer.survey, side, "there is no room for one between the river and there")


def _no_span(search: Search) -> Check:
    """The banks each have places, but no span that the standard or the bridge file allows joins them."""
    left_m, right_m = (np.concatenate([each.chainages_m for each in search.places(side)]) for side in SIDES)
    file, shortest_m = search.choices.file, float(right_m.min() - left_m.max())
    where = (
        f"The edges and slope lines keep the saddles back to chainages {left_m.max():.2f} and "
        f"{right_m.min():.2f}"
    )
    if file.bridge.span or shortest_m <= LONGEST_M:
        stated = [f"{side}.anchor" for side in SIDES if getattr(file, side).anchor]
        keys = " or ".join(["bridge.span"] * bool(file.bridge.span) + stated) or "the stated saddle"
        mend = f"No placement fits this site as stated. {where}. Change or remove {keys}."
        if file.bridge.span and shortest_m > file.bridge.span:
            return Check(
                "span", "Shortest span here", shortest_m, "≤", file.bridge.span, "m", "bridge.span", mend=mend
            )
        return Check("placements", "The count of placements", 0, "≥", 1, "", "§3.3.3", mend=mend)
    mend = (
        f"No placement fits this site. {where}, {up(shortest_m - LONGEST_M)} too far apart. "
        "Choose a narrower crossing, or use a long-span standard."
    )
    return Check("span", "Shortest span here", shortest_m, "≤", LONGEST_M, "m", "§3.3.4", mend=mend)


def _mend(check: Check, design: SstbDesign) -> str:
    """What would mend it, since moving the saddles has been tried."""
    file, short = design.file, up(-check.margin)
    keys = ("saddle_chainage", "saddle_level", "tower_height", "anchor")
    stated = [
        f"{side}.{key}" for side in SIDES for key in keys if getattr(getattr(file, side), key) is not None
    ]
    stated += ["bridge.span"] * bool(file.bridge.span)
    fixed = {f"{check.bank}.{key}" for key in keys[:2]} <= set(stated)
    mend = check.mend if fixed else _MENDS.get(_rule(check), check.mend).replace("<>", short)
    higher = max(design.banks, key=lambda bank: bank.site.saddle_level_m)
    if check.id == "level-difference" and -check.margin <= _DEEPER_CUT_M:
        level_m = higher.site.saddle_level_m + check.margin - 0.005
        mend += f" Or accept a deeper cut, by stating {higher.side}.saddle_level = {level_m:.2f}."
    return mend + (f" Leaving out {' or '.join(stated)} may also help." if stated else "")
