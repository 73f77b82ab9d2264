"""AG1: a masonry block that holds by its weight (Appendix IV)."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from trailbridge.core import solids
from trailbridge.core.checks import Check, factor, limited, with_status
from trailbridge.core.solids import Body, Material, about, box
from trailbridge.core.units import KN_PER_KG
from trailbridge.mechanics.stability import Force, FreeBody
from trailbridge.standards.suspended.data import STRESS
from trailbridge.standards.taplejung.anchors import EASE, Anchor, Backstay
from trailbridge.standards.taplejung.data import ANCHOR, TOWER, up_to
from trailbridge.standards.taplejung.deadman import SIDE_MM

_MASONRY_KN_PER_M3 = KN_PER_KG * TOWER["masonry_kg_per_m3"]
_NARROWEST_MM = 2400


@dataclass(frozen=True)
class Block(Anchor):
    NAME = "Gravity anchor"
    DRAWING = "AG1"
    length_mm: int
    depth_mm: int

    @property
    def extent_mm(self) -> tuple[float, float, float, float]:
        back, base = self.deadman.centre[0] + SIDE_MM / 2, self.deadman.centre[1] - SIDE_MM / 2
        return back - self.length_mm, base, back, base + self.depth_mm

    @property
    def bodies(self) -> list[Body]:
        front, base, back, top = self.extent_mm
        whole = box((front, back), about(0, self.deadman.length_mm), (base, top))
        return list(solids.carved([self.deadman.body, Body("block", Material.MASONRY_1_6, whole)]))

    @property
    def free_body(self) -> FreeBody:
        front, base, back, top = (each / 1000 for each in self.extent_mm)
        (x, z), width_m = (each / 1000 for each in self.deadman.centre), self.deadman.length_mm / 1000
        weight = Force(
            "block",
            (front + back) / 2,
            (base + top) / 2,
            _MASONRY_KN_PER_M3 * (back - front) * (top - base) * width_m,
        )
        return FreeBody(
            [weight, Force("cables", x, z, -self.stay.lift_kn, self.stay.forward_kn)],
            (front, base),
            (back, base),
            width_m,
        )

    def _factors(self, body: FreeBody, weight_kn: float, loads: str) -> Iterator[Check]:
        stay, least = self.stay, TOWER["sliding"]
        over = (
            min((self.depth_mm - SIDE_MM / 2) / math.tan(stay.angle_rad) + SIDE_MM / 2, self.length_mm)
            / self.length_mm
        )
        for name, title, value, formula, more in (
            (
                "sliding",
                "Anchor sliding factor",
                factor(stay.friction * body.down_kn, stay.forward_kn),
                "μ (W − V) / H",
                f"μ {stay.friction:.2f}",
            ),
            (
                "overturning",
                "Anchor overturning factor",
                factor(*body.moments_knm()),
                "Σ resisting / Σ driving moments, about the toe",
                f"B {body.base_m:.2f} m",
            ),
            (
                "lifting",
                "Masonry over the cables, lifted",
                factor(over * weight_kn, stay.lift_kn),
                "that part's weight / V",
                f"{over:.2f} of W",
            ),
        ):
            yield Check(
                f"anchor_{name}",
                title,
                value,
                "≥",
                least,
                "",
                "App. V",
                f"{loads}, {more}",
                EASE,
                formula=formula,
                free_body=body,
            )

    def own_checks(self) -> Iterator[Check]:
        """Those that its length can mend."""
        body, stay = self.free_body, self.stay
        weight_kn = body.forces[0].down_kn
        loads = f"W {weight_kn:.0f} kN, V {stay.lift_kn:.1f} kN, H {stay.forward_kn:.1f} kN"
        yield from self._factors(body, weight_kn, loads)
        yield limited(
            "anchor_resultant",
            "Anchor's resultant, 6e/B",
            "",
            body.kern_ratio(),
            1,
            "6 e / B",
            f"e {body.eccentricity_m:.3f} m, B {body.base_m:.2f} m",
            EASE,
            "App. V",
        )
        yield limited(
            "anchor_bearing",
            "Anchor's ground pressure",
            "kN/m²",
            max(body.pressure_kn_per_m2(), weight_kn / body.base_m / body.width_m),
            stay.ground.bearing_kn_per_m2,
            "N (1 + 6 e / B) / A, or W / A if more",
            loads,
            EASE,
            "SSTB",
        )

    def checks(self) -> Iterator[Check]:
        yield from self.own_checks()
        pressure = 1e6 * self.stay.forward_kn / (SIDE_MM * self.deadman.length_mm)
        yield limited(
            "anchor_masonry",
            "Masonry before the deadman",
            "kN/m²",
            pressure,
            1000 * STRESS["masonry_bearing"],
            "H / its face",
            f"H {self.stay.forward_kn:.1f} kN",
            EASE,
        )
        yield from self.deadman.checks()


def needed_m3(stay: Backstay) -> float:
    """The report's W = V + H / μ, with its own factor of 1.5 on H."""
    return (stay.lift_kn + TOWER["sliding"] * stay.forward_kn / stay.friction) / _MASONRY_KN_PER_M3


def block(stay: Backstay) -> Block:
    """About twice as long as it is deep, and longer if a check needs it."""
    volume_mm3 = 1e9 * needed_m3(stay)
    widest_mm = max(TOWER.count("width_mm"), up_to((volume_mm3 / 2.5) ** (1 / 3), 100))
    # The cables pull near its middle, so a wide deadman bends too much.
    widths = range(widest_mm, _NARROWEST_MM, -100)
    width_mm = next((e for e in widths if next(stay.deadman(0, e).checks()).status == "pass"), _NARROWEST_MM)
    depth_mm = min(
        max(up_to(math.sqrt(volume_mm3 / width_mm / 2), 100), int(SIDE_MM + 600)), ANCHOR.count("deepest_mm")
    )
    deadman = stay.deadman(stay.ground_mm + ANCHOR["above_ground_mm"] - depth_mm + SIDE_MM / 2, width_mm)
    least_mm = max(up_to(volume_mm3 / width_mm / depth_mm, 50), int(2 * SIDE_MM))
    blocks = [Block(stay, deadman, least_mm + 100 * n, depth_mm) for n in range(60)]
    return next((each for each in blocks if not with_status(each.own_checks(), "fail")), blocks[0])
