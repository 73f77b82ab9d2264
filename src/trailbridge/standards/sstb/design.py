"""An SSTB bridge, designed and checked."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from trailbridge.core.checks import Check, with_status
from trailbridge.standards.sstb import catalogue, selection, walkway_checks
from trailbridge.standards.sstb.anchor import Anchor
from trailbridge.standards.sstb.cables import Span, cable_check, cut_cable
from trailbridge.standards.sstb.data import CABLE
from trailbridge.standards.sstb.input import SstbFile
from trailbridge.standards.sstb.panels import BAY_MM
from trailbridge.standards.sstb.saddles import foundation_steel
from trailbridge.standards.sstb.walkway import LONGEST_BAY_MM, Walkway
from trailbridge.standards.sstb.windguys import checks as windguy_checks
from trailbridge.standards.sstb.windguys import choices as windguy_choices
from trailbridge.standards.sstb.windguys.layout import Windguys
from trailbridge.standards.sstb.windguys.steel import all_steel
from trailbridge.standards.suspended import measured
from trailbridge.standards.suspended.cables import CableGroup, CutCable
from trailbridge.standards.suspended.design import BankDesign, SuspendedDesign, on_bank
from trailbridge.standards.suspended.site import Saddle
from trailbridge.takeoff.steel import SteelDrawing

_SPARE_CABLE_M = 1.0


@dataclass(frozen=True)
class Foundation(BankDesign):
    anchor: Anchor

    @cached_property
    def steel(self) -> SteelDrawing:
        return foundation_steel(self.anchor, self.hoisting, self.side)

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
class SstbDesign(SuspendedDesign):
    TITLE = "Short-Span Trail Bridge Standard, suspended"
    GRIP = "grip"
    HOISTING_SOURCE = "§6.7.1"

    file: SstbFile
    span: Span
    left: Foundation
    right: Foundation
    placements: tuple[Placement, ...] = ()  # where the saddles were left to be placed; the first is this one

    @property
    def banks(self) -> tuple[Foundation, Foundation]:
        return self.left, self.right

    @property
    def is_placed(self) -> bool:
        return bool(self.placements)

    @property
    def crossbeams_m(self) -> Sequence[float]:
        return self.walkway.crossbeams_m

    @property
    def deck_length_m(self) -> float:
        return self.walkway.deck.length_mm / 1000

    @property
    def walkway_drawing(self) -> str:
        return self.walkway.crossbeam.walkway_drawing

    @property
    def windguy_offset_m(self) -> float:
        return self.windguys.anchor_offset_m if self.windguys else 0.0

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
        return super().needed_m(group) + 2 * CABLE["fixation_lap_m"] * (group.role == "fixation")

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
        built = self.as_built.span if self.is_measured else None
        found = [
            *([*self.measured_checks(), self._deck_check()] if self.is_measured else self.span_checks()),
            *walkway_checks.all_checks(self.walkway),
            *(windguy_checks.span_checks(guys, built, site.flood_m, site.freeboard_m) if guys else ()),
            *(check for bank in self.banks for check in self._bank_checks(bank)),
        ]
        return self.mended(found)

    def cable_check(self) -> Check:
        return cable_check(self.span)

    def _deck_check(self) -> Check:
        deck, ordered = self.as_built.walkway.deck, self.walkway.deck
        return measured.deck_check(
            *(deck.length_mm / 1000, ((ordered.bays - 1) * BAY_MM + LONGEST_BAY_MM) / 1000, "§6.9"),
            f"It needs {deck.bays + 1} crossbeams, and panels to suit.",
            "length along the cable ≤ the ordered bays, with the special panels uncut",
        )

    def _bank_checks(self, bank: Foundation) -> list[Check]:
        proved = bank.prove(self.as_built.span)
        mend = _mend(bank, self.as_built.span) if with_status(proved, "fail") else ""
        checks = [
            *self.site_checks(bank),
            *(replace(check, mend=mend) for check in proved),
            *(windguy_checks.bank_checks(self.windguys, bank.side, bank.anchor) if self.windguys else ()),
        ]
        return on_bank(bank.side, checks)


def _mend(bank: Foundation, span: Span) -> str:
    small, larger = f"Anchor {bank.anchor.kind.block} is too small here", bank.larger(span)
    if larger is None:
        return f"{small}, as is the rest of its table: move to gentler ground, or shorten the span."
    return f'{small}. The nearest that works is {bank.side}.anchor = "{larger.anchor.kind.block}".'
