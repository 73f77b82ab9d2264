"""The walkway, counted along the cable (§6.9)."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from trailbridge.standards.sstb.cables import FIXATION_ROPE, Span
from trailbridge.standards.sstb.crossbeam import Crossbeam, crossbeam
from trailbridge.standards.sstb.data import library
from trailbridge.standards.sstb.panels import BAY_MM, GAP_MM, LAYOUT, NUMBERS, panel
from trailbridge.takeoff.bar_sizes import STEEL_KG_PER_M_PER_MM2, area_mm2
from trailbridge.takeoff.steel import SteelDrawing

FENCE = library("walkway").table("fence")
FIRST_CROSSBEAM_MM = LAYOUT["first_crossbeam_mm"]
LONGEST_BAY_MM = panel("special").length_mm + GAP_MM - BAY_MM
WIRE_KG = STEEL_KG_PER_M_PER_MM2 * area_mm2(FENCE["wire_mm"]) * FENCE["cut_length_m"]
SIDES_KG_PER_M = 2 * (FIXATION_ROPE.kg_per_m + WIRE_KG * 1000 / FENCE["wire_spacing_mm"])


@dataclass(frozen=True)
class LaidPanel:
    kind: str
    start_mm: float  # along the cable, from the middle of the first crossbeam
    length_mm: float


@dataclass(frozen=True)
class Deck:
    """Crossbeams and panels from the bank where fitting starts."""

    length_mm: float  # between the middles of the end crossbeams
    row_count: int

    @property
    def bays(self) -> int:
        """The last bay is as long as a special panel allows, so that it is never a sliver."""
        return math.ceil((self.length_mm - LONGEST_BAY_MM) / BAY_MM) + 1

    @property
    def last_bay_mm(self) -> float:
        return self.length_mm - (self.bays - 1) * BAY_MM

    @property
    def crossbeams_mm(self) -> list[float]:
        return [*(bay * BAY_MM for bay in range(self.bays)), self.length_mm]

    @cached_property
    def rows(self) -> list[list[LaidPanel]]:
        return [self._row(starts_with_half=row % 2 == 0) for row in range(self.row_count)]

    def _row(self, starts_with_half: bool) -> list[LaidPanel]:
        joints = range(int(starts_with_half), self.bays, 2)
        kinds = [("half", 0)] * starts_with_half + [("standard", bay) for bay in joints[:-1]]
        laid = [LaidPanel(kind, bay * BAY_MM + GAP_MM / 2, panel(kind).length_mm) for kind, bay in kinds]
        start_mm = joints[-1] * BAY_MM + GAP_MM / 2
        return [*laid, LaidPanel("special", start_mm, self.length_mm - GAP_MM / 2 - start_mm)]

    def count(self, kind: str) -> int:
        return sum(laid.kind == kind for row in self.rows for laid in row)


@dataclass(frozen=True)
class Walkway:
    span: Span

    @cached_property
    def crossbeam(self) -> Crossbeam:
        return crossbeam(self.span.walkway_cm, self.span.cables.walkway.count)

    @cached_property
    def deck(self) -> Deck:
        end_m = FIRST_CROSSBEAM_MM / 1000
        length_m = self.span.dead.length_m(end_m, self.span.span_m - end_m)
        return Deck(round(length_m * 100) * 10, len(self.crossbeam.rows_mm))

    @cached_property
    def crossbeams_m(self) -> list[float]:
        """Their distances from the left saddle. Fitting starts on the left bank."""
        places = np.linspace(FIRST_CROSSBEAM_MM / 1000, self.span.span_m, 241)
        along_mm = [self.span.dead.length_m(float(places[0]), float(x_m)) * 1000 for x_m in places]
        return [float(x_m) for x_m in np.interp(self.deck.crossbeams_mm, along_mm, places)]

    @cached_property
    def steel(self) -> tuple[SteelDrawing, ...]:
        decks = (panel(kind).steel(self.deck.count(kind)) for kind in NUMBERS)
        return self.crossbeam.steel(self.deck.bays + 1), *decks

    @property
    def fence_wires(self) -> int:
        return 2 * (math.ceil(self.deck.length_mm / FENCE["wire_spacing_mm"]) + 1)

    @property
    def fence_kg(self) -> float:
        return self.fence_wires * WIRE_KG

    @property
    def kg_per_m(self) -> float:
        """One ordinary bay, galvanized, with fence and fixation cables."""
        beam_kg, panel_kg = (drawing.totals_kg(1)["A"] for drawing in self.steel[:2])
        return (beam_kg + self.deck.row_count * panel_kg / 2) * 1000 / BAY_MM + SIDES_KG_PER_M
