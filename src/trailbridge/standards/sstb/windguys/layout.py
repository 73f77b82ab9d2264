"""The windguy on the downstream side, and its ties. The upstream one is its mirror image."""

import math
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate, pairwise

from trailbridge.core.solids import Point3
from trailbridge.mechanics.stays import stay_levels_m
from trailbridge.standards.sstb.data import LOAD, ROPES
from trailbridge.standards.sstb.walkway import Walkway
from trailbridge.standards.sstb.windguys.anchors import LAYOUT, WindguyAnchor
from trailbridge.standards.suspended.cables import CableGroup, CutCable, Rope, rounded_up_m
from trailbridge.standards.suspended.data import GRAVITY_KN_PER_KG
from trailbridge.standards.suspended.site import BankSite

TIE_ROPE = ROPES[LAYOUT.count("tie_mm")]


@dataclass(frozen=True)
class End:
    """The ground is taken to be level across the bridge, so an anchor stands at the axis's level."""

    site: BankSite
    anchor: WindguyAnchor
    chainage_m: float

    @property
    def ground_m(self) -> float:
        return round(self.site.profile.level_m(self.chainage_m), 2)

    def level_m(self, z_mm: float) -> float:
        return self.ground_m + z_mm / 1000


@dataclass(frozen=True)
class Tie:
    """Points are (chainage, offset, level), in metres."""

    crossbeam: int  # counted from 1 on the left bank
    pin: Point3
    clamp: Point3
    wind_kn: float  # square to the bridge, and level

    @property
    def length_m(self) -> float:
        return math.dist(self.pin, self.clamp)

    @property
    def cut_m(self) -> float:
        return rounded_up_m(self.length_m + 2 * LAYOUT["tie_end_m"])

    @property
    def tension_kn(self) -> float:
        return self.wind_kn * self.length_m / (self.clamp[1] - self.pin[1])


@dataclass(frozen=True)
class Windguys:
    walkway: Walkway
    ends: tuple[End, End]
    sag_m: float
    bays: int  # between ties

    @property
    def rope(self) -> Rope:
        return self.ends[0].anchor.rope

    @property
    def chord_m(self) -> float:
        return self.ends[1].chainage_m - self.ends[0].chainage_m

    @property
    def anchor_offset_m(self) -> float:
        return LAYOUT["vertex_m"] + self.sag_m

    @property
    def along_kn(self) -> float:
        """One windguy takes the whole wind."""
        return LOAD["wind_kn_per_m"] * self.chord_m**2 / (8 * self.sag_m)

    def offset_m(self, chainage_m: float) -> float:
        share = (chainage_m - self.ends[0].chainage_m) / self.chord_m
        return self.anchor_offset_m - 4 * self.sag_m * share * (1 - share)

    @cached_property
    def _pins(self) -> dict[int, Point3]:
        """Of the tied crossbeams, which lie as evenly about midspan as they can."""
        walkway, left = self.walkway, self.ends[0].site
        beam, count = walkway.crossbeam, max(1, round(walkway.deck.bays / self.bays) - 1)
        first, above_m = (
            (walkway.deck.bays - (count - 1) * self.bays) // 2,
            (beam.pin_mm[1] - beam.cable_underside_mm) / 1000,
        )
        return {
            index + 1: (
                left.saddle_chainage_m + walkway.crossbeams_m[index],
                beam.pin_y_mm / 1000,
                left.saddle_level_m + walkway.span.dead.height_m(walkway.crossbeams_m[index]) + above_m,
            )
            for index in range(first, first + count * self.bays, self.bays)
        }

    @cached_property
    def _chainages_m(self) -> list[float]:
        return [self.ends[0].chainage_m, *(pin[0] for pin in self._pins.values()), self.ends[1].chainage_m]

    @cached_property
    def _wind_kn(self) -> list[float]:
        places = self._chainages_m
        return [
            LOAD["wind_kn_per_m"] * (after - before) / 2
            for before, after in zip(places, places[2:], strict=False)
        ]

    @cached_property
    def nodes(self) -> list[Point3]:
        """The ends and the clamps, as they stand under the full wind."""
        pins, (left_m, right_m) = self._pins.values(), (end.level_m(end.anchor.cable_mm) for end in self.ends)
        levels_m = stay_levels_m(
            self._chainages_m,
            (left_m, right_m),
            [level_m for _, _, level_m in pins],
            [kn / (self.offset_m(x_m) - y_m) for kn, (x_m, y_m, _) in zip(self._wind_kn, pins, strict=True)],
            self.along_kn,
            self.rope.kg_per_m * GRAVITY_KN_PER_KG,
        )
        return [(x_m, self.offset_m(x_m), z_m) for x_m, z_m in zip(self._chainages_m, levels_m, strict=True)]

    @cached_property
    def ties(self) -> list[Tie]:
        each = zip(self._pins.items(), self.nodes[1:-1], self._wind_kn, strict=True)
        return [Tie(number, pin, clamp, wind_kn) for (number, pin), clamp, wind_kn in each]

    @property
    def tensions_kn(self) -> list[float]:
        """Of each length between nodes."""
        return [self.along_kn * math.dist(a, b) / (b[0] - a[0]) for a, b in pairwise(self.nodes)]

    @property
    def along_m(self) -> list[float]:
        """Each node's distance along the cable from the left anchor."""
        return [0.0, *accumulate(math.dist(*pair) for pair in pairwise(self.nodes))]

    def end(self, side: str) -> End:
        return self.ends[side == "right"]

    @property
    def pulling_side(self) -> str:
        """A bank with a block, whose flats take the pulling machine. There is always one."""
        return "right" if self.ends[1].anchor.kind.form == "block" else "left"

    def first_length(self, side: str) -> tuple[Point3, Point3]:
        """From that bank's anchor to the nearest clamp."""
        return (self.nodes[0], self.nodes[1]) if side == "left" else (self.nodes[-1], self.nodes[-2])

    def skew_rad(self, side: str) -> float:
        """Between the cable at an anchor and the bridge's axis, in plan."""
        (x0, y0, _), (x1, y1, _) = self.first_length(side)
        return math.atan2(y0 - y1, abs(x1 - x0))

    def pull(self, side: str) -> tuple[float, float]:
        """The tension at an anchor, and its slope up from there."""
        start, end = self.first_length(side)
        return self.tensions_kn[-(side == "right")], math.asin((end[2] - start[2]) / math.dist(start, end))

    @property
    def cut_cables(self) -> list[CutCable]:
        ends_m = round(sum(end.anchor.used_m for end in self.ends) + LAYOUT["spare_m"], 2)
        length_m = rounded_up_m(self.along_m[-1] + ends_m)
        ties_m = tuple(tie.cut_m for tie in self.ties)
        return [
            CutCable(CableGroup("windguy", 2, self.rope), ends_m, length_m),
            CutCable(CableGroup("windtie", 2, TIE_ROPE), 0, round(sum(ties_m), 1), ties_m),
        ]
