"""The walkway, counted along the cable (§6.9), and the checks of its parts (§3.2.3)."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from trailbridge.core.checks import Check
from trailbridge.mechanics.beams import simple_moment
from trailbridge.standards.sstb.cables import FIXATION_ROPE, Span
from trailbridge.standards.sstb.crossbeam import Crossbeam, crossbeam
from trailbridge.standards.sstb.data import LOAD, library
from trailbridge.standards.sstb.panels import BAY_MM, GAP_MM, LAYOUT, NUMBERS, WIDTH_MM, panel
from trailbridge.standards.suspended.data import GRAVITY_KN_PER_KG, STEEL_N_PER_MM2
from trailbridge.takeoff.bar_sizes import STEEL_KG_PER_M_PER_MM2, area_mm2
from trailbridge.takeoff.steel import SteelDrawing

FENCE = library("walkway").table("fence")
FIRST_CROSSBEAM_MM = LAYOUT["first_crossbeam_mm"]
LONGEST_BAY_MM = panel("special").length_mm + GAP_MM - BAY_MM
WIRE_KG = STEEL_KG_PER_M_PER_MM2 * area_mm2(FENCE["wire_mm"]) * FENCE["cut_length_m"]
_SIDES_KG_PER_M = 2 * (FIXATION_ROPE.kg_per_m + WIRE_KG * 1000 / FENCE["wire_spacing_mm"])
_PORTER = f"{LOAD['porter_kg']:g} kg at the worst place"
_N_PER_KG = GRAVITY_KN_PER_KG * 1000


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
        return (beam_kg + self.deck.row_count * panel_kg / 2) * 1000 / BAY_MM + _SIDES_KG_PER_M

    def checks(self) -> list[Check]:
        limit = LOAD[f"walkway_{self.span.walkway_cm}_kg_per_m"]
        beam_kg, panel_kg = (drawing.totals_kg(1)["A"] for drawing in self.steel[:2])
        working = f"{beam_kg:.2f} + {self.deck.row_count} × {panel_kg:.2f} / 2 + {_SIDES_KG_PER_M:.2f}"
        formula = "crossbeam set + rows × panel / 2 + fence and fixation cables, for one bay"
        mass = Check(
            "walkway-mass",
            "Walkway mass",
            self.kg_per_m,
            "≤",
            limit,
            "kg/m",
            "§3.2.1",
            working,
            formula=formula,
        )
        return [mass, *_panel_stresses(), *self._beam_stresses()]

    def _beam_stresses(self) -> list[Check]:
        """The crossbeam is taken to hang from its suspenders alone, which is its longer span."""
        beam, porter_n = self.crossbeam, LOAD["porter_kg"] * _N_PER_KG
        bay_n = self.kg_per_m * _N_PER_KG * BAY_MM / 1000
        moment = simple_moment(2 * beam.pin_y_mm, porter_n, LOAD["footprint_mm"], bay_n)
        crowd_n = self.span.full_kn_per_m * BAY_MM / 2
        hanging_n, rod_mm2 = max(porter_n + bay_n / 2, crowd_n), area_mm2(beam.suspender.diameter_mm)
        return [
            _bending("crossbeam", moment, 2 * beam.angle.modulus_mm3),
            self._crowd_stress(bay_n),
            _stress(
                "suspender",
                hanging_n / rod_mm2,
                "P / A, with its hook closed",
                f"{hanging_n:.0f} N / {rod_mm2:.0f} mm²",
            ),
        ]

    def _crowd_stress(self, bay_n: float) -> Check:
        """On the walkway cables, with the handrail cables' share hanging from the pins beyond them."""
        beam, span, width_mm = self.crossbeam, self.span, self.span.walkway_cm * 10
        load_n = span.live_kn_per_m2 * width_mm * BAY_MM / 1000 + bay_n
        hung = span.cables.handrail.count * span.cables.share("handrail")
        moment = simple_moment(
            2 * (beam.cable_y_mm + hung * (beam.pin_y_mm - beam.cable_y_mm)), load_n, width_mm
        )
        return _bending(
            "crowded-crossbeam", moment, 2 * beam.angle.modulus_mm3, f"a full bay of {load_n:.0f} N"
        )


def _stress(key: str, stress: float, formula: str, working: str) -> Check:
    title = f"{key.replace('-', ' ').capitalize()} stress"
    return Check(
        f"{key}-stress", title, stress, "≤", STEEL_N_PER_MM2, "N/mm²", "§3.2.3", working, formula=formula
    )


def _bending(key: str, moment_nmm: float, modulus_mm3: float, load: str = "") -> Check:
    formula = f"M / Z, under {load or _PORTER}"
    return _stress(
        key, moment_nmm / modulus_mm3, formula, f"{moment_nmm / 1000:.1f} Nm / {modulus_mm3:.0f} mm³"
    )


def _panel_stresses() -> list[Check]:
    """A porter's foot at the worst place for each part, which is taken as simply supported."""
    standard, special = panel("standard"), panel("special")
    porter_n, foot_mm = LOAD["porter_kg"] * _N_PER_KG, LOAD["footprint_mm"]
    own_n = special.steel(1).totals_kg()["B"] * _N_PER_KG * LONGEST_BAY_MM / special.length_mm
    side = simple_moment(LONGEST_BAY_MM, porter_n * (1 - foot_mm / 2 / WIDTH_MM), foot_mm, own_n / 2)
    tread_n = porter_n * (standard.tread.width_mm + standard.tread_gap_mm) / foot_mm
    tread = max(
        simple_moment(standard.rib_spacing_mm, tread_n, foot_mm), tread_n * special.rib_spacing_mm / 2
    )
    rib = simple_moment(standard.rib.length_mm, porter_n, foot_mm)
    return [
        _bending("panel-side", side, standard.side.modulus_mm3),
        _bending("panel-tread", tread, standard.tread.modulus_mm3),
        _bending("panel-rib", rib, standard.rib.modulus_mm3),
    ]
