"""A bridge laid out at given saddles: its cables, and the anchor that each bank takes."""

from trailbridge.core.checks import with_status
from trailbridge.standards.sstb import catalogue, choices
from trailbridge.standards.sstb.anchor import Anchor
from trailbridge.standards.sstb.choices import Choice
from trailbridge.standards.sstb.design import Foundation, SstbDesign
from trailbridge.standards.sstb.input import SstbFile
from trailbridge.standards.sstb.windguys import choices as windguy_choices
from trailbridge.standards.suspended.data import GROUNDS
from trailbridge.standards.suspended.site import (
    SIDES,
    BankSite,
    Saddle,
    SchematicBank,
    hillward,
    saddle_height_m,
    schematic_profile,
)
from trailbridge.survey.profile import Profile
from trailbridge.survey.reader import Survey


def lay_out(file: SstbFile, survey: Survey | None, left: Saddle, right: Saddle) -> SstbDesign:
    span = choices.span_between(file, right.chainage_m - left.chainage_m, right.level_m - left.level_m)
    saddles = {"left": left, "right": right}

    def site(side: str, profile: Profile) -> BankSite:
        return BankSite(side, GROUNDS[getattr(file, side).ground], *saddles[side][:2], profile)

    chosen = {
        side: choices.choose_anchor(
            side,
            getattr(file, side).model_copy(update={"tower_height": saddle.tower_m}),
            site(side, survey.ground) if survey else None,
            span,
        )
        for side, saddle in saddles.items()
    }
    anchors = {
        side: catalogue.stored_anchor(chosen[side].kind, span.walkway_cm, span.cables) for side in SIDES
    }
    profile = survey.ground if survey else _schematic(file, saddles, chosen, anchors)
    # A cable slides in its pipe round a deadman more easily than round a drum.
    hoisting = "left" if anchors["right"].kind.on_rock and not anchors["left"].kind.on_rock else "right"
    banks, remarks = [], [text for choice in chosen.values() for text in choice.warnings]
    for side in SIDES:
        bank = Foundation(site(side, profile), anchors[side], chosen[side].topography, side == hoisting)
        failed = [] if getattr(file, side).anchor else with_status(bank.prove(span), "fail")
        if failed and (larger := bank.larger(span)):
            remarks.append(
                f"The {side} bank takes {larger.anchor.kind.block}: here the tables' "
                f"{bank.anchor.kind.block} fails a check ({failed[0].title.lower()})."
            )
            bank = larger
        banks.append(bank)
    return SstbDesign(
        file, span, banks[0], banks[1], (*remarks, *windguy_choices.remarks(file.windguys)), survey
    )


def _schematic(
    file: SstbFile, saddles: dict[str, Saddle], chosen: dict[str, Choice], anchors: dict[str, Anchor]
) -> Profile:
    left, right = (
        SchematicBank(
            side,
            saddle.chainage_m - hillward(side) * anchors[side].tower.front_mm / 1000,
            saddle.level_m - saddle_height_m(chosen[side].kind.tower_m),
            chosen[side].topography == "slope"
            or anchors[side].top_line[-1][1] > anchors[side].top_line[0][1],
        )
        for side, saddle in saddles.items()
    )
    return schematic_profile(left, right, file.site.flood_m)
