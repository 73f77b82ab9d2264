"""An SSTB bridge, designed and checked."""

from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path

from trailbridge.core.checks import Check, with_status
from trailbridge.core.errors import InputError
from trailbridge.standards.sstb import catalogue, choices, selection, siting
from trailbridge.standards.sstb.anchor import Anchor
from trailbridge.standards.sstb.cables import (
    CableGroup,
    CutCable,
    Span,
    cable_check,
    cut_cable,
    tabled_combination,
)
from trailbridge.standards.sstb.choices import Choice
from trailbridge.standards.sstb.data import CABLE, GROUNDS, SITING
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
from trailbridge.standards.sstb.windguys import checks as windguy_checks
from trailbridge.standards.sstb.windguys import choices as windguy_choices
from trailbridge.standards.sstb.windguys.layout import Windguys
from trailbridge.standards.sstb.windguys.steel import all_steel
from trailbridge.survey.profile import Profile
from trailbridge.takeoff.steel import SteelDrawing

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

    def prove(self, span: Span) -> list[Check]:
        return catalogue.prove(self.anchor, span.load_cases(self.side), self.site.ground, self.works.behind)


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

    @cached_property
    def windguys(self) -> Windguys | None:
        stated, sites = self.file.windguys, [bank.site for bank in self.banks]
        return None if stated is None else windguy_choices.lay_out(stated, self.walkway, sites, self.fronts_m)

    @cached_property
    def steel(self) -> tuple[SteelDrawing, ...]:
        return (
            *self.walkway.steel,
            self.left.steel,
            self.right.steel,
            *(all_steel(self.windguys) if self.windguys else ()),
        )

    @cached_property
    def cut_cables(self) -> list[CutCable]:
        return [
            *map(self._cut, self.span.cables.groups),
            *(self.windguys.cut_cables if self.windguys else ()),
        ]

    def _cut(self, group: CableGroup) -> CutCable:
        """A short piece anchors a fixation cable on each bank, so that the rest can be threaded."""
        stays, joined = [bank.anchor.backstays[group.role] for bank in self.banks], group.role == "fixation"
        needed_m = self.span.dead.length_m() + sum(stay.used_m for stay in stays) + _SPARE_CABLE_M
        needed_m += 2 * CABLE["fixation_lap_m"] * joined
        cut = cut_cable(group, self.span.span_m, sum(stay.length_m for stay in stays), needed_m)
        left_m, right_m = (round(stay.used_m + CABLE["fixation_stub_m"], 1) for stay in stays)
        return replace(
            cut,
            pieces_m=(left_m, round(cut.cutting_length_m - left_m - right_m, 1), right_m) if joined else (),
        )

    @cached_property
    def checks(self) -> list[Check]:
        site, guys = self.file.site, self.windguys
        least_m = site.min_freeboard or SITING["freeboard_m"]
        clearance = siting.clearance_check(self.span.dead, self.left.site, self.fronts_m)
        return [
            siting.level_difference_check(self.span.dead),
            siting.freeboard_check(self.lowest_level_m, site.high_flood_level, site.min_freeboard),
            *siting.needing_ground([clearance], self.profile),
            cable_check(self.span),
            *self.walkway.checks(),
            *(windguy_checks.span_checks(guys, site.high_flood_level, least_m) if guys else ()),
            *(check for bank in self.banks for check in self._bank_checks(bank)),
        ]

    def _bank_checks(self, bank: Foundation) -> list[Check]:
        anchor, site, flood_m = bank.anchor, bank.site, self.file.site.high_flood_level
        placed = siting.bank_checks(
            site, anchor.kind.tower_m, anchor.tower.front_mm, self.deepest_chainage_m, flood_m
        )
        proved = bank.prove(self.span)
        mend = _mend(bank, self.span) if with_status(proved, "fail") else ""
        checks = [
            *siting.needing_ground(placed, self.profile),
            *bank.works.checks(),
            *(replace(check, mend=mend) for check in proved),
            *(windguy_checks.bank_checks(self.windguys, bank.side, anchor) if self.windguys else ()),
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
        side: choices.choose_anchor(side, getattr(file, side), site(side, survey) if survey else None, span)
        for side in SIDES
    }
    anchors = {
        side: catalogue.make_anchor(choice.kind, span.walkway_cm, span.cables)
        for side, choice in chosen.items()
    }
    profile = survey or _schematic(file, chainages_m, chosen, anchors)
    # A cable slides in its pipe round a deadman more easily than round a drum.
    hoisting = "left" if anchors["right"].kind.on_rock and not anchors["left"].kind.on_rock else "right"
    banks, remarks = [], [text for choice in chosen.values() for text in choice.warnings]
    for side in SIDES:
        bank = Foundation(site(side, profile), anchors[side], chosen[side].topography, side == hoisting)
        failed = [] if getattr(file, side).anchor else with_status(bank.prove(span), "fail")
        if failed and (larger := _larger(bank, span)):
            remarks.append(
                f"The {side} bank takes {larger.anchor.kind.block}: here the tables' "
                f"{bank.anchor.kind.block} fails a check ({failed[0].title.lower()})."
            )
            bank = larger
        banks.append(bank)
    found = SstbDesign(file, span, banks[0], banks[1], (*remarks, *windguy_choices.remarks(file.windguys)))
    # Laid out now, so that bad input is refused here.
    _ = found.windguys
    return found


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


def _larger(bank: Foundation, span: Span) -> Foundation | None:
    """The next anchor of the same table that passes here."""
    kinds = selection.larger_types(bank.anchor.kind)
    trials = (
        replace(bank, anchor=catalogue.make_anchor(kind, span.walkway_cm, span.cables)) for kind in kinds
    )
    return next((trial for trial in trials if not with_status(trial.prove(span), "fail")), None)


def _mend(bank: Foundation, span: Span) -> str:
    small, larger = f"Anchor {bank.anchor.kind.block} is too small here", _larger(bank, span)
    if larger is None:
        return f"{small}, as is the rest of its table: move to gentler ground, or shorten the span."
    return f'{small}. The nearest that works is {bank.side}.anchor = "{larger.anchor.kind.block}".'


def _schematic(
    file: SstbFile, chainages_m: tuple[float, float], chosen: dict[str, Choice], anchors: dict[str, Anchor]
) -> Profile:
    left, right = (
        SchematicBank(
            side,
            chainage_m - hillward(side) * anchors[side].tower.front_mm / 1000,
            getattr(file, side).saddle_level - saddle_height_m(chosen[side].kind.tower_m),
            chosen[side].topography == "slope"
            or anchors[side].top_line[-1][1] > anchors[side].top_line[0][1],
        )
        for side, chainage_m in zip(SIDES, chainages_m, strict=True)
    )
    return schematic_profile(left, right, file.site.high_flood_level)
