"""A bridge laid out at given saddles: its tiers, its cables, and each bank's anchor (§2.4 to §2.7)."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from trailbridge.core.checks import with_status
from trailbridge.core.errors import InputError
from trailbridge.standards.b2p import cable_choice, catalogue, kinds, tier_choice
from trailbridge.standards.b2p.cable_choice import Option
from trailbridge.standards.b2p.data import SITING, TIMBER, WALKWAY_CM
from trailbridge.standards.b2p.deck import Decking
from trailbridge.standards.b2p.design import B2pDesign, Foundation
from trailbridge.standards.b2p.input import B2pFile, Cables
from trailbridge.standards.b2p.ropes import in_stock
from trailbridge.standards.b2p.span import Span
from trailbridge.standards.b2p.tier_choice import Stand
from trailbridge.standards.suspended.cables import CableSet
from trailbridge.standards.suspended.data import GROUNDS
from trailbridge.standards.suspended.site import SIDES, BankSite, SchematicBank, schematic_profile
from trailbridge.survey.profile import Profile
from trailbridge.survey.reader import Survey


def _board_mm(file: B2pFile, span_m: float) -> int:
    long_m, short_m, up_to_m = (
        TIMBER[f"{key}_m"] for key in ("long_board", "short_board", "short_board_up_to")
    )
    stated_m = round(file.bridge.plank_length or long_m, 3)
    if stated_m not in (long_m, short_m) or (stated_m == short_m and span_m > up_to_m):
        raise InputError(
            f"bridge.plank_length = {stated_m:g}: planks are {long_m:g} m long, or {short_m:g} m on a span "
            f"of up to {up_to_m:g} m (§3.4), and this one is {span_m:g} m. Write {long_m:.1f}, or remove "
            "the key."
        )
    return round(1000 * stated_m)


def _decking(file: B2pFile, cables: CableSet, span_m: float) -> Decking:
    return Decking(cables, file.bridge.nailers, _board_mm(file, span_m), file.bridge.timber_kg_per_m3)


def _options(file: B2pFile, stated: Cables, stands: Sequence[Stand]) -> list[Option]:
    span_m, rise_m = tier_choice.span_and_rise_m(*stands)

    def option(cables: CableSet) -> Option:
        deck_kn_per_m = _decking(file, cables, span_m).kn_per_m
        span = Span(span_m, rise_m, WALKWAY_CM, cables, deck_kn_per_m, stated.prestretched)
        anchors = [catalogue.stored_anchor(each.kind, cables) for each in stands]
        return Option(span, tuple(cable_choice.cut_cable(group, span, anchors) for group in cables.main))

    return cable_choice.ranked(map(option, cable_choice.combinations(stated, in_stock(file)[0])))


def _schematic(file: B2pFile, stands: Sequence[Stand]) -> Profile:
    left, right = (SchematicBank(each.side, each.front_chainage_m, each.ground_m, False) for each in stands)
    return schematic_profile(left, right, file.site.flood_m)


def _founded(file: B2pFile, stand: Stand, cables: CableSet, profile: Profile, hoisting: bool) -> Foundation:
    ground = GROUNDS[getattr(file, stand.side).ground]
    site, anchor = (
        BankSite(stand.side, ground, stand.chainage_m, stand.level_m, profile),
        catalogue.stored_anchor(stand.kind, cables),
    )
    if raised_mm := anchor.raise_for_mm(site.ground_mm(anchor.back_mm)):
        anchor = catalogue.stored_anchor(stand.kind, cables, raised_mm)
    steep = (
        site.mean_slope_deg(anchor.tower.toe_x_mm, anchor.back_mm - anchor.tower.toe_x_mm)
        > SITING["flat_up_to_deg"]
    )
    return Foundation(site, anchor, "slope" if steep else "flat", hoisting)


def _at(file: B2pFile, survey: Survey | None, stands: Sequence[Stand]) -> B2pDesign:
    options, profile = (
        _options(file, file.cables, stands),
        survey.ground if survey else _schematic(file, stands),
    )
    span = options[0].span
    # A cable slides in its tube round a deadman more easily than round a drum.
    hoisting = "left" if stands[1].kind.drums and not stands[0].kind.drums else "right"
    left, right = (_founded(file, each, span.cables, profile, each.side == hoisting) for each in stands)
    unstated = file.cables.model_copy(update={"handrail": None, "walkway": None})
    return B2pDesign(
        *(file, span, left, right, (), survey),
        decking=_decking(file, span.cables, span.span_m),
        options=options,
        from_all_stock=partial(_options, file, unstated, stands),
    )


def lay_out(file: B2pFile, survey: Survey | None, stands: Sequence[Stand]) -> B2pDesign:
    """Where the anchor for its span fails on the real ground, a bank takes the next that passes."""
    found, stands, remarks = _at(file, survey, stands), list(stands), []
    for n, side in enumerate(SIDES):
        named = (getattr(file, side).anchor or "")[:1].isdigit()
        failed = [] if named else with_status(found.banks[n].prove(found.span, file.site.flood_m), "fail")
        for kind in kinds.larger(stands[n].kind) if failed else ():
            moved = [
                *stands[:n],
                tier_choice.stand(file, survey, side, kind, stands[n].chainage_m),
                *stands[n + 1 :],
            ]
            if not with_status(
                (trial := _at(file, survey, moved)).banks[n].prove(trial.span, file.site.flood_m), "fail"
            ):
                remarks.append(
                    f"The {side} bank takes the anchor for spans up to {kind.up_to_m} m: here that for "
                    f"{stands[n].kind.up_to_m} m fails a check ({failed[0].title.lower()})."
                )
                found, stands = trial, moved
                break
    return replace(found, remarks=tuple(remarks), mends=tier_choice.mends(file, *stands))
