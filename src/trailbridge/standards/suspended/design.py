"""A suspended bridge, designed and checked, whatever its standard."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import ClassVar, Self

from trailbridge.core.checks import Check
from trailbridge.core.errors import InputError
from trailbridge.standards.suspended import measured, siting
from trailbridge.standards.suspended.abutment import Abutment
from trailbridge.standards.suspended.cables import CableGroup, CableSpan, CutCable
from trailbridge.standards.suspended.input import Measured, SuspendedFile
from trailbridge.standards.suspended.site import BankSite
from trailbridge.standards.suspended.site_choices import stops_short
from trailbridge.standards.suspended.site_works import SiteWorks
from trailbridge.survey.profile import Profile
from trailbridge.survey.reader import Survey
from trailbridge.takeoff.steel import SteelDrawing

_ABSURD_RISE_M = 500  # beyond it, merely to lay the deck along the cable would take seconds


@dataclass(frozen=True)
class BankDesign(ABC):
    """One bank: a standard abutment in its place."""

    site: BankSite
    anchor: Abutment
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
    def _proofs(self) -> dict[CableSpan, list[Check]]:
        """The anchor is proved when it is chosen, and again for the checks."""
        return {}


@dataclass(frozen=True)
class SuspendedDesign(ABC):
    TITLE: ClassVar[str]
    GRIP: ClassVar[str]  # what its standard calls one
    HOISTING_SOURCE: ClassVar[str]

    file: SuspendedFile
    span: CableSpan
    left: BankDesign
    right: BankDesign
    remarks: tuple[str, ...]
    survey: Survey | None = None
    mends: Mapping[str, str] = field(default_factory=dict)  # by check, where no placement fits

    @property
    @abstractmethod
    def is_placed(self) -> bool:
        """Whether the program chose where a tower stands."""

    @property
    @abstractmethod
    def crossbeams_m(self) -> Sequence[float]:
        """From the left saddle, along the span."""

    @property
    @abstractmethod
    def deck_length_m(self) -> float: ...

    @property
    @abstractmethod
    def walkway_drawing(self) -> str: ...

    @cached_property
    @abstractmethod
    def steel(self) -> tuple[SteelDrawing, ...]: ...

    @cached_property
    @abstractmethod
    def cut_cables(self) -> list[CutCable]: ...

    @cached_property
    @abstractmethod
    def checks(self) -> list[Check]: ...

    @abstractmethod
    def cable_check(self) -> Check: ...

    @property
    def windguy_offset_m(self) -> float:
        """From the axis to their anchors, if it has any."""
        return 0.0

    def finished(self, built: Measured, remarks: Sequence[str]) -> Self:
        """Once it is laid out: with what was measured, and with these warnings before its own."""
        if abs(self.span.rise_m) > _ABSURD_RISE_M:
            levels = " and ".join(f"{bank.site.saddle_level_m:.2f}" for bank in self.banks)
            raise InputError(
                f"the saddles are at levels {levels}. Check each bank's level, and its decimal point."
            )
        # Where no placement fits, that is the news, and not where its nearest miss ends.
        for bank in self.banks if self.survey and not self.mends else ():
            back_m = bank.site.chainage_m(bank.anchor.back_mm)
            if self.survey and not self.survey.profile.covers(round(back_m, 6)):
                raise stops_short(self.survey, bank.side, f"the anchor reaches {back_m:.2f}")
        measured.refuse_impossible(built, self.span.span_m)
        file = self.file.model_copy(update={"measured": built})
        return replace(self, file=file, remarks=(*remarks, *self.remarks))

    @property
    def banks(self) -> tuple[BankDesign, BankDesign]:
        return self.left, self.right

    @property
    def hoisting_bank(self) -> BankDesign:
        return self.left if self.left.hoisting else self.right

    @property
    def profile(self) -> Profile:
        return self.left.site.profile

    @cached_property
    def as_built(self) -> Self:
        """At the measured saddles, with the same parts. Each tower takes half the change of span."""
        stated = self.file.measured
        if stated == Measured():
            return self
        span_m = stated.span or self.span.span_m

        def moved(bank: BankDesign, level_m: float | None) -> BankDesign:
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

    def needed_m(self, group: CableGroup) -> float:
        return self.span.dead.length_m() + sum(
            bank.anchor.backstays[group.role].used_m for bank in self.banks
        )

    def span_checks(self) -> list[Check]:
        clearance = siting.clearance_check(self.span.dead, self.left.site, self.fronts_m)
        return [
            siting.level_difference_check(self.span.dead),
            siting.freeboard_check(self.lowest_level_m, self.file.site),
            *siting.needing_ground([clearance], self.profile),
            self.cable_check(),
        ]

    def measured_checks(self) -> list[Check]:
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
        return [*again, *measured.checks(built.span, cables, moved_m)]

    def site_checks(self, bank: BankDesign) -> list[Check]:
        anchor, flood_m = bank.anchor, self.file.site.flood_m
        placed = siting.bank_checks(
            bank.site, anchor.kind.tower_m, anchor.tower.front_mm, self.deepest_chainage_m, flood_m
        )
        return [*siting.needing_ground(placed, self.profile), *bank.works.checks()]

    def mended(self, checks: Iterable[Check]) -> list[Check]:
        return [replace(each, mend=self.mends[each.id]) if each.id in self.mends else each for each in checks]


def on_bank(side: str, checks: Iterable[Check]) -> list[Check]:
    return [replace(check, id=f"{side}-{check.id}", bank=side) for check in checks]
