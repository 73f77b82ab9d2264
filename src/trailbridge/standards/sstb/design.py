"""An SSTB bridge, designed and checked."""

from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path

from trailbridge.core.checks import Check
from trailbridge.core.errors import InputError
from trailbridge.standards.sstb import catalogue, choices, siting
from trailbridge.standards.sstb.anchor import Anchor
from trailbridge.standards.sstb.cables import CutCable, Span, cable_check, cut_cable, tabled_combination
from trailbridge.standards.sstb.choices import Choice
from trailbridge.standards.sstb.data import GROUNDS, SITING
from trailbridge.standards.sstb.input import SstbFile
from trailbridge.standards.sstb.saddles import foundation_steel
from trailbridge.standards.sstb.site import (
    SIDES,
    BankSite,
    SchematicBank,
    hillward,
    saddle_height_m,
    schematic_profile,
)
from trailbridge.standards.sstb.site_works import SiteWorks
from trailbridge.standards.sstb.walkway import Walkway
from trailbridge.survey.profile import Profile
from trailbridge.takeoff.steel import SteelDrawing

_HILL_REACH_MM = 30_000
_SPARE_CABLE_M = 1.0


@dataclass(frozen=True)
class Foundation:
    """One bank: a standard anchor in its place."""

    site: BankSite
    anchor: Anchor
    topography: str
    hoisting: bool  # the cables are pulled, and their sag set, from this bank

    @property
    def side(self) -> str:
        return self.site.side

    @property
    def front_chainage_m(self) -> float:
        return self.site.chainage_m(-self.anchor.tower.front_mm)

    @cached_property
    def works(self) -> SiteWorks:
        return SiteWorks(self.anchor, self.site)

    @cached_property
    def steel(self) -> SteelDrawing:
        return foundation_steel(self.anchor, self.hoisting, self.side)


@dataclass(frozen=True)
class SstbDesign:
    file: SstbFile
    span: Span
    left: Foundation
    right: Foundation
    remarks: tuple[str, ...]

    @property
    def banks(self) -> tuple[Foundation, Foundation]:
        return self.left, self.right

    @property
    def hoisting_bank(self) -> Foundation:
        return self.left if self.left.hoisting else self.right

    @property
    def profile(self) -> Profile:
        return self.left.site.profile

    @property
    def lower_saddle_m(self) -> float:
        return min(bank.site.saddle_level_m for bank in self.banks)

    @property
    def lowest_level_m(self) -> float:
        return self.lower_saddle_m - self.span.dead.dip_m

    @property
    def hoisting_level_m(self) -> float:
        return self.lower_saddle_m - self.span.hoisting.dip_m

    @property
    def freeboard_m(self) -> float:
        return self.lowest_level_m - self.file.site.high_flood_level

    @property
    def fronts_m(self) -> tuple[float, float]:
        return self.left.front_chainage_m, self.right.front_chainage_m

    @cached_property
    def deepest_chainage_m(self) -> float:
        """Kept off the tower fronts themselves, so that each bank has ground to check."""
        left_m, right_m = self.fronts_m
        return min(self.profile.between(left_m + 0.01, right_m - 0.01), key=lambda point: point[1])[0]

    @cached_property
    def walkway(self) -> Walkway:
        return Walkway(self.span)

    @property
    def steel(self) -> tuple[SteelDrawing, ...]:
        return *self.walkway.steel, self.left.steel, self.right.steel

    @cached_property
    def cut_cables(self) -> list[CutCable]:
        cut = []
        for group in self.span.cables.groups:
            stays = [bank.anchor.backstays[group.role] for bank in self.banks]
            needed_m = self.span.dead.length_m() + sum(stay.used_m for stay in stays) + _SPARE_CABLE_M
            cut.append(cut_cable(group, self.span.span_m, sum(stay.length_m for stay in stays), needed_m))
        return cut

    @cached_property
    def checks(self) -> list[Check]:
        site = self.file.site
        clearance = siting.clearance_check(self.span.dead, self.left.site, self.fronts_m)
        return [
            siting.level_difference_check(self.span.dead),
            siting.freeboard_check(self.lowest_level_m, site.high_flood_level, site.min_freeboard),
            *siting.needing_ground([clearance], self.profile),
            cable_check(self.span),
            *self.walkway.checks(),
            *(check for bank in self.banks for check in self._bank_checks(bank)),
        ]

    def _bank_checks(self, bank: Foundation) -> list[Check]:
        anchor, site, flood_m = bank.anchor, bank.site, self.file.site.high_flood_level
        placed = siting.bank_checks(
            site, anchor.kind.tower_m, anchor.tower.front_mm, self.deepest_chainage_m, flood_m
        )
        behind = site.surface(anchor.back_mm, anchor.back_mm + _HILL_REACH_MM)
        proved = catalogue.prove(anchor, self.span.load_cases(bank.side), site.ground, behind)
        mend = f"Anchor {anchor.kind.block} is too small here: state a larger one as {bank.side}.anchor."
        checks = [
            *siting.needing_ground(placed, self.profile),
            *bank.works.checks(),
            *(replace(check, mend=mend) for check in proved),
        ]
        return [replace(check, id=f"{bank.side}-{check.id}", bank=bank.side) for check in checks]


def design(file: SstbFile, path: Path) -> SstbDesign:
    _refuse_unexplained_freeboard(file)
    chainages_m = choices.saddle_chainages_m(file)
    span = _span(file, round(chainages_m[1] - chainages_m[0], 6))
    survey = choices.read_profile(file, path)
    if survey:
        choices.refuse_unsurveyed(survey, chainages_m)

    def site(side: str, profile: Profile) -> BankSite:
        bank = getattr(file, side)
        return BankSite(
            side, GROUNDS[bank.ground], chainages_m[SIDES.index(side)], bank.saddle_level, profile
        )

    chosen = {
        side: choices.choose_anchor(
            side, getattr(file, side), site(side, survey) if survey else None, span.span_m, span.walkway_cm
        )
        for side in SIDES
    }
    anchors = {side: _anchor(side, choice, span) for side, choice in chosen.items()}
    profile = survey or _schematic(file, chainages_m, chosen, anchors)
    # A cable slides in its pipe round a deadman more easily than round a drum.
    hoisting = "left" if anchors["right"].kind.on_rock and not anchors["left"].kind.on_rock else "right"
    left, right = (
        Foundation(site(side, profile), anchors[side], chosen[side].topography, side == hoisting)
        for side in SIDES
    )
    return SstbDesign(
        file, span, left, right, tuple(text for choice in chosen.values() for text in choice.warnings)
    )


def _span(file: SstbFile, span_m: float) -> Span:
    cables = tabled_combination(span_m, file.bridge.walkway_cm)
    cables = cables.stating("handrail", file.cables.handrail).stating("walkway", file.cables.walkway)
    return Span(
        span_m, round(file.right.saddle_level - file.left.saddle_level, 6), file.bridge.walkway_cm, cables
    )


def _refuse_unexplained_freeboard(file: SstbFile) -> None:
    if file.site.min_freeboard is not None and not file.site.min_freeboard_reason:
        raise InputError(
            f"site.min_freeboard = {file.site.min_freeboard:g} departs from the standard's "
            f"{SITING['freeboard_m']:g} m. Say why in site.min_freeboard_reason, which is printed."
        )


def _anchor(side: str, choice: Choice, span: Span) -> Anchor:
    kind, sizes = choice.kind, catalogue.stored_sizes(choice.kind, span.walkway_cm)
    if sizes is None or span.cables.walkway.count != 2:
        held = ", ".join(each.block for each in catalogue.stored_types())
        raise InputError(
            f"the {side} bank takes anchor {kind.block} ({kind.drawing}) with {span.cables.walkway} cables, "
            f"which the drawing library does not hold. It holds {held}, for 2 walkway cables."
        )
    return catalogue.make_anchor(kind, span.walkway_cm, span.cables, sizes)


def _schematic(
    file: SstbFile, chainages_m: tuple[float, float], chosen: dict[str, Choice], anchors: dict[str, Anchor]
) -> Profile:
    left, right = (
        SchematicBank(
            side,
            chainage_m - hillward(side) * anchors[side].tower.front_mm / 1000,
            getattr(file, side).saddle_level - saddle_height_m(chosen[side].kind.tower_m),
            chosen[side].topography == "slope",
        )
        for side, chainage_m in zip(SIDES, chainages_m, strict=True)
    )
    return schematic_profile(left, right, file.site.high_flood_level)
