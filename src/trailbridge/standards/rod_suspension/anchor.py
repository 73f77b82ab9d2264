"""A rock anchor: a lug on a square plate, held by four grouted bolts. One design serves all four."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import product

from trailbridge.core import solids
from trailbridge.core.checks import Check, limited, with_status
from trailbridge.core.solids import about
from trailbridge.core.units import Units
from trailbridge.standards.rod_suspension.data import (
    ANCHOR,
    PLATE,
    ROD,
    RodSize,
    rounded_up,
    size_mm,
    stock_mm,
)
from trailbridge.standards.rod_suspension.joints import hole_allows_kn, plate_for_mm
from trailbridge.takeoff.members import Hole, Member

_THREAD_SHARE = 0.75  # of a bolt's area


@dataclass(frozen=True)
class RockAnchor:
    """The rock's face is upright, and square to the bridge."""

    units: Units
    rod: RodSize
    pull_kn: float  # out of the face
    shear_kn: float  # along it
    bolt_mm: float
    plate_mm: float

    def __getitem__(self, key: str) -> float:
        return size_mm(ANCHOR, key, self.units)

    @property
    def pin_mm(self) -> float:
        """From the rock."""
        return self["pad"] + self.plate_mm + self["pin_standoff"]

    @property
    def bolt_kn(self) -> float:
        """On each of the upper two."""
        return self.pull_kn / 4 + self.shear_kn * self.pin_mm / (2 * self["bolt_centres"])

    @property
    def proof_kn(self) -> float:
        return ANCHOR["proof_factor"] * self.bolt_kn

    @property
    def depth_mm(self) -> float:
        bond_mm = 1000 * self.proof_kn / (math.pi * self.bolt_mm * ANCHOR["bond_n_per_mm2"])
        rock_mm = 1000 * self.pull_kn / (4 * self["bolt_centres"] * ANCHOR["rock_shear_n_per_mm2"])
        return rounded_up(max(bond_mm, rock_mm, self["least_depth"]), 6, 100, self.units)

    @property
    def bolt_length_mm(self) -> float:
        return rounded_up(self.depth_mm + self["pad"] + self.plate_mm + 2.5 * self.bolt_mm, 1, 10, self.units)

    @property
    def drill_mm(self) -> float:
        return rounded_up(self.bolt_mm + 12, 1 / 4, 2, self.units)

    @property
    def plate(self) -> Member:
        side, hole_mm = self["plate"], rounded_up(self.bolt_mm + 3, 1 / 8, 2, self.units)
        holes = tuple(
            Hole(x, y, hole_mm) for x, y in product(about(side / 2, self["bolt_centres"]), repeat=2)
        )
        return Member(side, self.plate_mm, side, holes, imperial=self.units.imperial)

    @property
    def nose_mm(self) -> float:
        return self.rod.rim_mm(self.units)

    @property
    def lug(self) -> Member:
        """Its nose is round for as far as a rod may slope, so that the fork's throat clears it."""
        out_mm, taper_deg = self["pin_standoff"], 90 - ROD["steepest_deg"]
        taper = math.radians(taper_deg)
        root_mm = self.units.rounded(2 * (self.nose_mm / math.cos(taper) + out_mm * math.tan(taper)))
        nose = solids.arc((out_mm, root_mm / 2), self.nose_mm, taper_deg - 90, 90 - taper_deg, 5)
        hole, thickness_mm = (
            Hole(out_mm, root_mm / 2, self.rod.hole_mm(self.units)),
            plate_for_mm(self.rod, self.units),
        )
        blank = Member(root_mm, thickness_mm, out_mm + self.nose_mm, (hole,), imperial=self.units.imperial)
        return replace(blank, outline=((0, 0), *nose, (0, root_mm)))

    def checks(self) -> Iterator[Check]:
        yield from self._bolt_checks()
        lug, yield_n, centres = self.lug, PLATE["yield_n_per_mm2"], self["bolt_centres"]
        pull, shear, moment = (
            1000 * self.pull_kn,
            1000 * self.shear_kn,
            1000 * self.shear_kn * self["pin_standoff"],
        )
        root, force_kn = lug.width_mm, math.hypot(self.pull_kn, self.shear_kn)
        per_mm, loads = (
            pull / root + 6 * moment / root**2,
            f"H {pull:.0f} N, V {shear:.0f} N, M {moment:.0f} Nmm",
        )
        yield limited(
            "anchor_plate",
            "Anchor plate in bending",
            "N/mm²",
            6000 * self.bolt_kn * centres / (self["plate"] * self.plate_mm**2),
            0.6 * yield_n,
            "2 T × s / 2 ÷ (b t² / 6)",
            f"T {self.bolt_kn:.1f} kN, s {centres:.0f}, b {self['plate']:.0f}, t {self.plate_mm:.1f}",
        )
        yield limited(
            "lug_root",
            "Lug at its root",
            "N/mm²",
            per_mm / lug.thickness_mm,
            0.6 * yield_n,
            "H / d t + 6 M / d² t",
            f"{loads}, d {root:.0f}, t {lug.thickness_mm:.1f}",
        )
        yield limited(
            "lug_weld",
            "Lug's welds",
            "N/mm²",
            math.hypot(per_mm, shear / root) / (2 * 0.7 * self["weld"]),
            0.4 * yield_n,
            "√((H / d + 6 M / d²)² + (V / d)²) ÷ 1.4 a",
            f"{loads}, d {root:.0f}, a {self['weld']:.1f}",
        )
        yield hole_check("lug_hole", "Lug at the pin", force_kn, self.rod, lug.thickness_mm, self.units)

    def _bolt_checks(self) -> Iterator[Check]:
        area_mm2, yield_n = _THREAD_SHARE * math.pi / 4 * self.bolt_mm**2, ANCHOR["bolt_yield_n_per_mm2"]
        tension, shear = 1000 * self.bolt_kn / area_mm2, 250 * self.shear_kn / area_mm2
        yield limited(
            "anchor_bolt",
            "Anchor bolt, share used",
            "",
            tension / (0.6 * yield_n) + shear / (0.4 * yield_n),
            1,
            "σ / 0.6 fy + τ / 0.4 fy",
            f"{tension:.0f} / {0.6 * yield_n:.0f} + {shear:.0f} / {0.4 * yield_n:.0f}",
        )
        yield limited(
            "anchor_bond",
            "Anchor bolt's bond, at its proof load",
            "N/mm²",
            1000 * self.proof_kn / (math.pi * self.bolt_mm * self.depth_mm),
            ANCHOR["bond_n_per_mm2"],
            "P / π d L",
            f"{1000 * self.proof_kn:.0f} / (π × {self.bolt_mm:.1f} × {self.depth_mm:.0f})",
        )
        yield limited(
            "anchor_rock",
            "Rock in shear round the bolts",
            "N/mm²",
            1000 * self.pull_kn / (4 * self["bolt_centres"] * self.depth_mm),
            ANCHOR["rock_shear_n_per_mm2"],
            "H / 4 s L",
            f"{1000 * self.pull_kn:.0f} / (4 × {self['bolt_centres']:.0f} × {self.depth_mm:.0f})",
        )


def hole_check(
    name: str, title: str, force_kn: float, rod: RodSize, thickness_mm: float, units: Units
) -> Check:
    sizes = (
        f"pin {rod.pin_mm:.1f}, edge {rod.edge_mm:.1f}, hole {rod.hole_mm(units):.1f}, t {thickness_mm:.1f}"
    )
    return limited(
        name,
        title,
        "kN",
        force_kn,
        hole_allows_kn(rod, thickness_mm, units),
        "t fy × the less of 0.9 pin and 0.8 (edge − hole / 2)",
        sizes,
        "State larger rods, whose forks take a thicker plate.",
    )


def lightest(units: Units, rod: RodSize, pull_kn: float, shear_kn: float) -> RockAnchor:
    """The heaviest, if none passes."""
    sizes = product(stock_mm(ANCHOR, "bolts", units), stock_mm(PLATE, "thicknesses", units)[2:])
    anchors = [RockAnchor(units, rod, pull_kn, shear_kn, *each) for each in sizes]
    return next((each for each in anchors if not with_status(each.checks(), "fail")), anchors[-1])
