"""A Taplejung bridge as designed: its span, its two banks, and what hangs between them."""

import math
from dataclasses import dataclass
from functools import cached_property
from itertools import groupby, pairwise

import numpy as np

from trailbridge.core import solids
from trailbridge.core.checks import Check
from trailbridge.core.solids import Point2, Solid
from trailbridge.core.units import KN_PER_KG
from trailbridge.mechanics.cable import Parabola, reloaded, stretched
from trailbridge.mechanics.funicular import Form
from trailbridge.standards.hangers.schedule import Hanger, hung_from
from trailbridge.standards.suspended.data import Ground
from trailbridge.standards.suspended.site import hillward
from trailbridge.standards.taplejung import tower_checks
from trailbridge.standards.taplejung.anchors import Anchor
from trailbridge.standards.taplejung.cables import Span
from trailbridge.standards.taplejung.data import CABLE, SITE, SUSPENDER, up_to
from trailbridge.standards.taplejung.deck import Deck, connector_parts, panel_parts
from trailbridge.standards.taplejung.input import TaplejungFile
from trailbridge.standards.taplejung.tower import Tower
from trailbridge.standards.taplejung.tower_checks import Stays
from trailbridge.standards.taplejung.walkway import Strap, between_eyes_mm, cut_mm
from trailbridge.takeoff.members import Rod
from trailbridge.takeoff.steel import Part, SteelDrawing


@dataclass(frozen=True)
class Bank:
    side: str
    ground: Ground
    ground_level_m: float
    saddle_chainage_m: float
    tower: Tower
    stays: Stays
    anchor: Anchor

    def level_m(self, z_mm: float) -> float:
        return self.ground_level_m + z_mm / 1000

    def chainage_m(self, x_mm: float) -> float:
        return self.saddle_chainage_m + hillward(self.side) * x_mm / 1000

    @property
    def built(self) -> Solid:
        return solids.union(each.solid for each in (*self.tower.bodies, *self.anchor.bodies))

    @cached_property
    def proofs(self) -> tuple[list[Check], list[Check]]:
        """Of its tower, and of its anchor."""
        return list(tower_checks.checks(self.tower, self.stays, self.ground)), list(self.anchor.checks())

    @property
    def saddle_level_m(self) -> float:
        return self.level_m(self.tower.height_mm)

    @property
    def edge_m(self) -> Point2:
        """The chainage and level at which the walkway leaves the landing."""
        return self.chainage_m(self.tower.edge_mm), self.ground_level_m

    @property
    def levels_m(self) -> dict[str, float]:
        tower, (_, base_mm, _, top_mm) = self.tower, self.anchor.extent_mm
        heights = {
            "saddle": tower.height_mm,
            "slab": tower.top_mm,
            "ground": 0,
            "footing": tower.foundation_mm,
        }
        heights |= {"anchor_ground": self.anchor.stay.ground_mm, "top": top_mm, "base": base_mm}
        return {name: self.level_m(z_mm) for name, z_mm in heights.items()}


@dataclass(frozen=True)
class TaplejungDesign:
    file: TaplejungFile
    span: Span
    left: Bank
    right: Bank
    deck: Deck
    parts_kg_per_m: float  # the dead load that the parts come to, whatever is stated
    remarks: tuple[str, ...] = ()

    @property
    def banks(self) -> tuple[Bank, Bank]:
        return self.left, self.right

    @cached_property
    def strap(self) -> Strap:
        return Strap(self.span.ropes)

    def cable_level_m(self, x_m: float, cable: Parabola | None = None) -> float:
        """Of the cables' underside at the saddles, and so of their line."""
        return self.left.saddle_level_m + (cable or self.span.dead).height_m(x_m)

    def _hung(self, new_kg_per_m: float) -> Parabola:
        """The backstays stretch too, and the cables slide over the saddles."""
        dead, stays_m = (
            self.span.dead,
            sum(each.anchor.free_m + each.anchor.loop_m / 4 for each in self.banks),
        )
        stiffness_kn = self.span.ropes.stiffness_kn * dead.length_m() / (dead.length_m() + stays_m)
        return reloaded(dead, KN_PER_KG * self.parts_kg_per_m, KN_PER_KG * new_kg_per_m, stiffness_kn)

    @cached_property
    def hoisting(self) -> Parabola:
        """The bare cables. A new rope is hung shorter, by what it will stretch as it beds."""
        bare = self._hung(self.span.ropes.kg_per_m)
        slack = bare.length_m() / math.hypot(bare.span_m, bare.rise_m) - 1
        return stretched(bare, -min(CABLE["bedding"], slack / 2)) if self.span.ropes.new else bare

    @cached_property
    def loaded(self) -> Parabola:
        return self._hung(max(self.span.full_kg_per_m, self.parts_kg_per_m))

    @property
    def hoisting_level_m(self) -> float:
        return self.cable_level_m(self.hoisting.lowest_x_m, self.hoisting)

    @cached_property
    def form(self) -> Form:
        """The cables' centre, at each suspender."""
        places, up_m = [0, *self.deck.supports_m, self.span.dead.span_m], self.span.ropes.diameter_mm / 2000
        points = tuple((x, self.cable_level_m(x) + up_m) for x in places)
        return Form(points, self.span.dead.horizontal_kn(KN_PER_KG * self.parts_kg_per_m) / 2)

    @cached_property
    def hangers(self) -> list[Hanger]:
        places, load_kn = self.deck.supports_m, KN_PER_KG * self.span.full_kg_per_m * self.deck.panel_m / 2
        return hung_from(self.form, [self.deck.level_m(x) for x in places], [load_kn] * len(places))

    def along_cable_m(self, hanger: Hanger) -> float:
        """From the left saddle's crown."""
        return sum(math.dist(*pair) for pair in pairwise(self.form.points_m) if pair[1][0] <= hanger.x_m)

    def between_eyes_mm(self, hanger: Hanger) -> int:
        return 5 * round(between_eyes_mm(1000 * hanger.drop_m, self.deck.walkway, self.strap) / 5)

    def cut_mm(self, hanger: Hanger) -> int:
        """A draft may have one that cannot be made."""
        return cut_mm(max(self.between_eyes_mm(hanger), 0))

    @cached_property
    def lowest_m(self) -> Point2:
        """The place and level of the walkway's underside."""
        x_m = min(
            np.linspace(self.deck.left_m[0], self.deck.right_m[0], 201).tolist(),
            key=lambda x: (round(self.deck.level_m(x), 6), abs(2 * x - self.span.dead.span_m)),
        )
        return x_m, self.deck.level_m(x_m) - self.deck.walkway.depth_mm / 1000

    @property
    def freeboard_m(self) -> float | None:
        flood_m = self.file.site.high_flood_level
        return None if flood_m is None else self.lowest_m[1] - flood_m

    @property
    def least_freeboard_m(self) -> float:
        return self.file.site.min_freeboard or SITE["freeboard_m"]

    @property
    def cutting_length_m(self) -> float:
        ends_m = sum(each.anchor.cable_m for each in self.banks) + CABLE["spare_m"]
        return up_to(1000 * (self.span.dead.length_m() + ends_m), 500) / 1000

    def part_of(self, hanger: Hanger) -> int:
        """Those of one length are one part, which takes the number of the first."""
        return self._cuts_mm.index(self.cut_mm(hanger)) + 1

    @cached_property
    def _cuts_mm(self) -> list[int]:
        return [self.cut_mm(each) for each in self.hangers]

    @cached_property
    def suspenders(self) -> SteelDrawing:
        parts = []
        for n, alike in groupby(sorted(self.hangers, key=self.part_of), self.part_of):
            marks, rod = (
                [each.mark for each in alike],
                Rod(SUSPENDER["rod_mm"], ((0, 0), (self._cuts_mm[n - 1], 0))),
            )
            parts.append(Part(n, f"Suspender {', '.join(marks)}", rod, len(marks), "B"))
        return SteelDrawing("HANG", "Suspenders of one side", tuple(parts), 2)

    @cached_property
    def steel(self) -> list[SteelDrawing]:
        walkway, count = self.deck.walkway, len(self.hangers)
        return [
            *(each.steel(bank.side) for bank in self.banks for each in (bank.tower, bank.anchor)),
            SteelDrawing(walkway.support_drawing, "Cross support", panel_parts(walkway), count),
            SteelDrawing("S1", "Connectors of one suspender", connector_parts(self.strap), 2 * count),
            self.suspenders,
        ]
