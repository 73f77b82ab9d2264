"""A rod suspension bridge: its loads, its form, and the rods and fittings that carry them."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from trailbridge.core.errors import InputError
from trailbridge.core.units import Units
from trailbridge.mechanics.funicular import Form
from trailbridge.mechanics.stiffened import Envelope, Stiffened
from trailbridge.standards.hangers.schedule import Hanger, hung_from
from trailbridge.standards.rod_suspension import anchor
from trailbridge.standards.rod_suspension.anchor import RockAnchor
from trailbridge.standards.rod_suspension.data import LOADS, ROD, SIZES, TIMBER, RodSize, size_mm, stock_mm
from trailbridge.standards.rod_suspension.deck import Deck, Framing
from trailbridge.standards.rod_suspension.input import RodFile
from trailbridge.standards.rod_suspension.joints import JointPlates, bearing_n_per_mm2, bearing_plate
from trailbridge.takeoff.members import Member


@dataclass(frozen=True)
class Loading:
    """On one side of the bridge."""

    supports_m: Sequence[float]
    half_width_m: float
    dead_kpa: float
    total_kpa: float
    extra_kn: Sequence[float]
    wind_kpa: float

    @property
    def crowd_kpa(self) -> float:
        return self.total_kpa - self.dead_kpa

    def _hangers_kn(self, load_kpa: float) -> list[float]:
        lengths_m = np.gradient(self.supports_m)[1:-1]
        return [float(each) for each in load_kpa * self.half_width_m * lengths_m + self.extra_kn]

    @property
    def hangers_kn(self) -> list[float]:
        return self._hangers_kn(self.total_kpa)

    @property
    def dead_share(self) -> float:
        return sum(self._hangers_kn(self.dead_kpa)) / sum(self.hangers_kn)


def loading_of(file: RodFile, deck: Deck) -> Loading:
    count, width_m = len(deck.supports_mm) - 2, deck.framing.width_mm / 1000
    extra_kn = [each or 0.0 for each in file.loads.extra or [0.0] * count]
    if len(extra_kn) != count:
        raise InputError(
            f"loads.extra lists {len(extra_kn)}, and each side has {count} hangers. List one load for each, "
            "with 0 where there is none."
        )
    dead_kpa, supports_m = deck.dead_kn_per_m / width_m, [each / 1000 for each in deck.supports_mm]
    total_kpa = file.loads.total or dead_kpa + LOADS["crowd_kpa"]
    return Loading(
        supports_m, width_m / 2, dead_kpa, total_kpa, extra_kn, file.loads.wind or LOADS["wind_kpa"]
    )


@dataclass(frozen=True)
class RodDesign:
    file: RodFile
    deck: Deck
    loading: Loading
    form: Form
    main: RodSize
    hanger: RodSize
    remarks: tuple[str, ...] = ()

    @property
    def units(self) -> Units:
        return self.file.units

    @property
    def framing(self) -> Framing:
        return self.deck.framing

    @property
    def span_m(self) -> float:
        return self.loading.supports_m[-1]

    @cached_property
    def hangers(self) -> list[Hanger]:
        return hung_from(self.form, [0.0] * len(self.form.joints_m), self.loading.hangers_kn)

    @cached_property
    def envelope(self) -> Envelope:
        form, loading, below_m = self.form, self.loading, -self.framing.crossbeam_foot_mm / 1000
        stretch_knm = np.square(form.forces_kn) @ np.array(form.lengths_m) / self.main.stiffness_kn
        stretch_knm += (
            sum(e.force_kn**2 * (e.drop_m + below_m) for e in self.hangers) / self.hanger.stiffness_kn
        )
        beam = Stiffened(
            loading.supports_m, loading.hangers_kn, self.framing.rigidity_knm2, float(stretch_knm)
        )
        half_m = loading.half_width_m
        return beam.envelope(loading.dead_kpa * half_m, loading.extra_kn, max(loading.crowd_kpa, 0) * half_m)

    @property
    def share(self) -> float:
        """Of the form's forces, that the steel is sized for: a continuous beam may throw more on it."""
        return max(1.0, self.envelope.share)

    @property
    def main_kn(self) -> float:
        return self.share * max(self.form.forces_kn)

    @property
    def hanger_kn(self) -> float:
        return self.share * max(self.loading.hangers_kn)

    @cached_property
    def plates(self) -> JointPlates:
        return JointPlates(self.units, self.main, self.hanger, tuple(self.form.angles_deg))

    @cached_property
    def bearing(self) -> Member:
        plates = [
            bearing_plate(each, self.hanger.upset_mm, self.units)
            for each in stock_mm(SIZES, "bearing_plates", self.units)
        ]
        most = TIMBER["bearing_n_per_mm2"]
        return next((each for each in plates if bearing_n_per_mm2(each, self.hanger_kn) <= most), plates[-1])

    @cached_property
    def anchor(self) -> RockAnchor:
        pull_kn, slopes = self.share * self.form.horizontal_kn, self.form.slopes
        return anchor.lightest(self.units, self.main, pull_kn, pull_kn * max(abs(slopes[0]), abs(slopes[-1])))

    @property
    def foot_mm(self) -> float:
        """The level of each hanger's lower end."""
        return self.framing.crossbeam_foot_mm - self.bearing.thickness_mm - size_mm(ROD, "tail", self.units)

    def _unloaded_mm(self, length_mm: float, force_kn: float, rod: RodSize) -> float:
        """So that it stretches to that length under the dead load."""
        return self.units.rounded(length_mm / (1 + self.loading.dead_share * force_kn / rod.stiffness_kn))

    @cached_property
    def pin_to_pin_mm(self) -> list[float]:
        """An anchor's pin is the end of the form. At a joint, the pin lies off the plate's centre."""
        radius_mm, last = self.plates.pin_radius_mm(self.main), len(self.hangers)
        return [
            self._unloaded_mm(1000 * length_m - radius_mm * (1 + (0 < n < last)), force_kn, self.main)
            for n, (length_m, force_kn) in enumerate(
                zip(self.form.lengths_m, self.form.forces_kn, strict=True)
            )
        ]

    def pin_to_end_mm(self, hanger: Hanger) -> float:
        length_mm = 1000 * hanger.top_m - self.plates.pin_radius_mm(self.hanger) - self.foot_mm
        return self._unloaded_mm(length_mm, hanger.force_kn, self.hanger)

    @property
    def wind_kn_per_m(self) -> float:
        """On the beam and boards, and on each handrail with its posts."""
        framing = self.framing
        rail_mm = (
            framing["rail_diameter"] + framing["post_width"] * framing.post_top_mm / framing["post_spacing"]
        )
        return self.loading.wind_kpa * (framing.rails * rail_mm - framing.beam_foot_mm) / 1000

    @property
    def uplift_kn_per_m(self) -> float:
        """On the lighter beam: what the factored wind lifts beyond the dead load."""
        loading, no_rail = self.loading, self.deck.rail_kn_per_m * (self.framing.rails == 1)
        return max(
            (LOADS["uplift_factor"] * loading.wind_kpa - loading.dead_kpa) * loading.half_width_m + no_rail, 0
        )
