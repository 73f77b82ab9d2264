"""An SSTB bridge, designed and checked."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property

from trailbridge.core.checks import Check, with_status
from trailbridge.standards.sstb import catalogue, measured, selection, siting
from trailbridge.standards.sstb.anchor import Anchor
from trailbridge.standards.sstb.cables import (
    CableGroup,
    CutCable,
    Span,
    cable_check,
    cut_cable,
)
from trailbridge.standards.sstb.data import CABLE
from trailbridge.standards.sstb.input import Measured, SstbFile
from trailbridge.standards.sstb.saddles import foundation_steel
from trailbridge.standards.sstb.site import (
    BankSite,
    Saddle,
)
from trailbridge.standards.sstb.site_works import SiteWorks
from trailbridge.standards.sstb.walkway import Walkway
from trailbridge.standards.sstb.windguys import checks as windguy_checks
from trailbridge.standards.sstb.windguys import choices as windguy_choices
from trailbridge.standards.sstb.windguys.layout import Windguys
from trailbridge.standards.sstb.windguys.steel import all_steel
from trailbridge.survey.profile import Profile
from trailbridge.survey.reader import Survey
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

    @cached_property
    def _proofs(self) -> dict[Span, list[Check]]:
        return {}

    def prove(self, span: Span) -> list[Check]:
        if span not in self._proofs:
            cases = span.load_cases(self.side)
            self._proofs[span] = catalogue.prove(self.anchor, cases, self.site.ground, self.works.behind)
        return self._proofs[span]

    def larger(self, span: Span) -> "Foundation | None":
        """With the next anchor of the same table that passes here."""
        trials = (
            replace(self, anchor=catalogue.stored_anchor(kind, span.walkway_cm, span.cables))
            for kind in selection.larger_types(self.anchor.kind)
        )
        return next((trial for trial in trials if not with_status(trial.prove(span), "fail")), None)


@dataclass(frozen=True)
class Placement:
    """One way to stand the bridge on its survey."""

    saddles: tuple[Saddle, Saddle]
    anchors: tuple[str, str]
    mass_t: float
    cuts_m: tuple[float, float]  # at the towers' fronts; fill is negative
    limits: tuple[str, ...]  # the rules that it comes nearest to breaking

    @property
    def span_m(self) -> float:
        return self.saddles[1].chainage_m - self.saddles[0].chainage_m


@dataclass(frozen=True)
class SstbDesign:
    file: SstbFile
    span: Span
    left: Foundation
    right: Foundation
    remarks: tuple[str, ...]
    survey: Survey | None = None
    placements: tuple[Placement, ...] = ()  # where the saddles were left to be placed; the first is this one
    mends: Mapping[str, str] = field(default_factory=dict)  # by check, where no placement fits

    @property
    def banks(self) -> tuple[Foundation, Foundation]:
        return self.left, self.right

    @property
    def hoisting_bank(self) -> Foundation:
        return self.left if self.left.hoisting else self.right

    @property
    def profile(self) -> Profile:
        return self.left.site.profile

    @cached_property
    def as_built(self) -> "SstbDesign":
        """At the measured saddles, with the same parts. Each tower takes half the change of span."""
        stated = self.file.measured
        if stated == Measured():
            return self
        span_m = stated.span or self.span.span_m

        def moved(bank: Foundation, level_m: float | None) -> Foundation:
            chainage_m = bank.site.chainage_m(500 * (span_m - self.span.span_m))
            level_m = bank.site.saddle_level_m if level_m is None else level_m
            return replace(
                bank, site=replace(bank.site, saddle_chainage_m=chainage_m, saddle_level_m=level_m)
            )

        left, right = moved(self.left, stated.left_saddle_level), moved(self.right, stated.right_saddle_level)
        span = replace(self.span, span_m=span_m, rise_m=right.site.saddle_level_m - left.site.saddle_level_m)
        return replace(
            self,
            file=self.file.model_copy(update={"measured": Measured()}),
            span=span,
            left=left,
            right=right,
        )

    @property
    def is_measured(self) -> bool:
        return self.as_built is not self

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
        return self.lowest_level_m - self.file.site.flood_m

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

    def needed_m(self, group: CableGroup) -> float:
        stays_m = sum(bank.anchor.backstays[group.role].used_m for bank in self.banks)
        return self.span.dead.length_m() + stays_m + 2 * CABLE["fixation_lap_m"] * (group.role == "fixation")

    def _cut(self, group: CableGroup) -> CutCable:
        """A short piece anchors a fixation cable on each bank, so that the rest can be threaded."""
        stays, joined = [bank.anchor.backstays[group.role] for bank in self.banks], group.role == "fixation"
        needed_m = self.needed_m(group) + _SPARE_CABLE_M
        cut = cut_cable(group, self.span.span_m, sum(stay.length_m for stay in stays), needed_m)
        left_m, right_m = (round(stay.used_m + CABLE["fixation_stub_m"], 1) for stay in stays)
        return replace(
            cut,
            pieces_m=(left_m, round(cut.cutting_length_m - left_m - right_m, 1), right_m) if joined else (),
        )

    @cached_property
    def checks(self) -> list[Check]:
        site, guys = self.file.site, self.windguys
        least_m = site.freeboard_m
        found = [
            *(self._measured_checks() if self.is_measured else self.span_checks()),
            *self.walkway.checks(),
            *(windguy_checks.span_checks(guys, site.flood_m, least_m) if guys else ()),
            *(check for bank in self.banks for check in self._bank_checks(bank)),
        ]
        return [replace(each, mend=self.mends[each.id]) if each.id in self.mends else each for each in found]

    def span_checks(self) -> list[Check]:
        site = self.file.site
        clearance = siting.clearance_check(self.span.dead, self.left.site, self.fronts_m)
        return [
            siting.level_difference_check(self.span.dead),
            siting.freeboard_check(self.lowest_level_m, site.flood_m, site.min_freeboard),
            *siting.needing_ground([clearance], self.profile),
            cable_check(self.span),
        ]

    def _measured_checks(self) -> list[Check]:
        built, mend = (
            self.as_built,
            "This is on the measured towers: measure again, and if it holds, alter them.",
        )
        again = [
            replace(each, title=f"{each.title}, as built", mend=mend if each.status == "fail" else each.mend)
            for each in built.span_checks()
        ]
        levels_m = (
            a.site.saddle_level_m - b.site.saddle_level_m
            for a, b in zip(built.banks, self.banks, strict=True)
        )
        moved_m = max(map(abs, (built.span.span_m - self.span.span_m, *levels_m)))
        cables = [
            (each, built.needed_m(each.group))
            for each in self.cut_cables
            if each.group in self.span.cables.groups
        ]
        return [*again, *measured.checks(built.span, built.walkway.deck, self.walkway.deck, cables, moved_m)]

    def _bank_checks(self, bank: Foundation) -> list[Check]:
        anchor, site, flood_m = bank.anchor, bank.site, self.file.site.flood_m
        placed = siting.bank_checks(
            site, anchor.kind.tower_m, anchor.tower.front_mm, self.deepest_chainage_m, flood_m
        )
        proved = bank.prove(self.as_built.span)
        mend = _mend(bank, self.as_built.span) if with_status(proved, "fail") else ""
        checks = [
            *siting.needing_ground(placed, self.profile),
            *bank.works.checks(),
            *(replace(check, mend=mend) for check in proved),
            *(windguy_checks.bank_checks(self.windguys, bank.side, anchor) if self.windguys else ()),
        ]
        return [replace(check, id=f"{bank.side}-{check.id}", bank=bank.side) for check in checks]


def _mend(bank: Foundation, span: Span) -> str:
    small, larger = f"Anchor {bank.anchor.kind.block} is too small here", bank.larger(span)
    if larger is None:
        return f"{small}, as is the rest of its table: move to gentler ground, or shorten the span."
    return f'{small}. The nearest that works is {bank.side}.anchor = "{larger.anchor.kind.block}".'
