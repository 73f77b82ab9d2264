"""A B2P bridge, designed and checked."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

from trailbridge.core.checks import Check
from trailbridge.standards.b2p import cable_choice, catalogue, deck_checks
from trailbridge.standards.b2p.cable_choice import Option
from trailbridge.standards.b2p.deck import BAY_MM, Deck, Decking, along_span_m, laid
from trailbridge.standards.b2p.gravity import GravityAnchor
from trailbridge.standards.b2p.input import B2pFile
from trailbridge.standards.b2p.kinds import larger
from trailbridge.standards.b2p.ramp import Ramp
from trailbridge.standards.b2p.site_checks import flood_check, hook_check, pit_check
from trailbridge.standards.b2p.span import Span
from trailbridge.standards.suspended import measured, siting
from trailbridge.standards.suspended.cables import CutCable
from trailbridge.standards.suspended.design import BankDesign, SuspendedDesign, on_bank
from trailbridge.takeoff.steel import Bought, Part, SteelDrawing

MARKS = {
    "Deadman bar": 21,
    "Deadman ring": 22,
    "Anchor rod": 31,
    "Inner ring": 32,
    "Outer ring": 33,
    "Erection hook": 41,
}
# The manual's own, among the checks that the standards share.
_SOURCES = {"level-difference": "§2.4", "freeboard": "§2.4", "slope-line": "§2.5", "edge": "§2.5"}
_SOURCES |= {"measured-span": "§1.2", "measured-cable-length": "§2.7"}


def anchor_steel(anchor: Ramp, with_hooks: bool, side: str) -> SteelDrawing:
    clamps = (
        Part(
            n,
            f"Clamp for the {each.role} cable",
            Bought(rope.clamp, rope.grip_kg),
            each.count * rope.grips,
            "D",
            True,
        )
        for n, each in enumerate(anchor.cables.main, 1)
        for rope in [cable_choice.rope_of(each)]
    )
    placed = (*anchor.bars, *([anchor.hooks] if with_hooks else []))
    bars = (Part(MARKS[each.name], each.name, each.bar, len(each.lines), "R") for each in placed)
    return SteelDrawing(anchor.kind.drawing, "Clamps and bars of the anchor", (*clamps, *bars), 1, side)


@dataclass(frozen=True)
class Foundation(BankDesign):
    anchor: Ramp

    @cached_property
    def steel(self) -> SteelDrawing:
        return anchor_steel(self.anchor, self.hoisting, self.side)

    def prove(self, span: Span, flood_m: float) -> list[Check]:
        if span not in self._proofs:
            cases = span.load_cases(self.side)
            self._proofs[span] = catalogue.prove(self.anchor, cases, self.site.ground, self.works.behind)
        found = list(self._proofs[span])
        flood_mm = 1000 * (flood_m - self.site.saddle_level_m)
        if isinstance(self.anchor, GravityAnchor) and flood_mm > self.anchor.lowest_mm:
            found.append(flood_check(self.anchor, found, flood_mm, self.site.ground))
        return [*found, *([hook_check(span)] if self.hoisting else [])]


@dataclass(frozen=True)
class B2pDesign(SuspendedDesign):
    TITLE = "Bridges to Prosperity, suspended (2009)"
    GRIP = "clamp"
    HOISTING_SOURCE = "§2.4"

    file: B2pFile
    span: Span
    left: Foundation
    right: Foundation
    decking: Decking = field(kw_only=True)
    options: Sequence[Option] = field(kw_only=True)  # of cables; the first is this one
    from_all_stock: Callable[[], Sequence[Option]] = field(kw_only=True, compare=False)
    placed: bool = field(default=False, kw_only=True)

    @property
    def banks(self) -> tuple[Foundation, Foundation]:
        return self.left, self.right

    @property
    def is_placed(self) -> bool:
        return self.placed

    @cached_property
    def deck(self) -> Deck:
        return laid(self.decking, self.span.dead)

    @property
    def deck_length_m(self) -> float:
        return self.deck.length_mm / 1000

    @cached_property
    def crossbeams_m(self) -> Sequence[float]:
        return along_span_m(self.deck, self.span.dead)

    @property
    def walkway_drawing(self) -> str:
        return ", ".join(self.decking.drawings)

    @cached_property
    def steel(self) -> tuple[SteelDrawing, ...]:
        towers = (bank.anchor.tower.head.steel(bank.side) for bank in self.banks)
        return self.left.steel, self.right.steel, *towers, self.decking.steel(len(self.deck.crossbeams_mm))

    @cached_property
    def cut_cables(self) -> list[CutCable]:
        return list(self.options[0].cuts)

    def cable_check(self) -> Check:
        stated = self.file.cables
        return cable_choice.strength_check(
            self.span, bool(stated.handrail or stated.walkway), self.from_all_stock
        )

    @cached_property
    def checks(self) -> list[Check]:
        built = self.as_built
        span = [*self.measured_checks(), self._deck_check()] if self.is_measured else self.span_checks()
        return self.mended(
            [
                *(each if each.id == "cable-safety-factor" else _cited(each) for each in span),
                *cable_choice.stock_checks(self.options[0]),
                *deck_checks.checks(self.decking, built.span),
                *(check for bank in self.banks for check in on_bank(bank.side, self._bank_checks(bank))),
            ]
        )

    def _deck_check(self) -> Check:
        deck = self.as_built.deck
        spare_mm = BAY_MM - (self.deck.crossbeams_mm[-1] - self.deck.crossbeams_mm[-2])
        return measured.deck_check(
            *(deck.length_mm / 1000, (self.deck.length_mm + spare_mm) / 1000, "assumed"),
            f"It needs {len(deck.crossbeams_mm)} crossbeams, and planks to suit.",
            "length along the cable ≤ the ordered bays, with the last one whole",
        )

    def _bank_checks(self, bank: Foundation) -> list[Check]:
        kind, span_m = bank.anchor.kind, self.span.span_m
        next_up = (
            f'Write {bank.side}.anchor = "{larger(kind)[-1].drawing}", or remove that key.'
            if larger(kind)
            else ""
        )
        reach = Check(
            *(
                "anchor-span",
                "Span for the anchor",
                span_m,
                "≤",
                kind.up_to_m,
                "m",
                "§2.6",
                kind.drawing,
                next_up,
            ),
            formula="span ≤ that of its drawing",
        )
        stated = getattr(self.file, bank.side).anchor
        mend = f"Anchor {kind.drawing} is too small here. " + (
            next_up
            if stated and next_up
            else "Move to gentler ground, shorten the span, or use lighter timber or rope."
        )
        proved = (replace(each, mend=mend) for each in bank.prove(self.as_built.span, self.file.site.flood_m))
        pit = siting.needing_ground([pit_check(bank)], self.profile)
        return [*map(_cited, self.site_checks(bank)), *pit, reach, *map(_cited, proved)]


def _cited(check: Check) -> Check:
    """A shared check names a section of the SSTB handbook, and its mend the keys of that standard."""
    source = _SOURCES.get(check.id, f"SSTB {check.source}") if check.source.startswith("§") else check.source
    return replace(check, source=source, mend=check.mend.replace("saddle_level", "ground_level"))
