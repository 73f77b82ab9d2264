"""Proportions a tower as Appendix IV does, and proves it at every joint.

The report takes the horizontal force for the tension, and a lever arm for the tower's weight that is too
short. Its overturning factor is given as it reckons it. The other checks use the true values.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

import numpy as np
import shapely

from trailbridge.core.checks import Check, factor, limited, with_status
from trailbridge.core.solids import Material
from trailbridge.core.units import KN_PER_KG
from trailbridge.mechanics.cable import SaddleForces
from trailbridge.mechanics.stability import Force, FreeBody
from trailbridge.standards.suspended.data import STRESS, UNIT_WEIGHTS, Ground
from trailbridge.standards.taplejung.data import TOWER, up_to
from trailbridge.standards.taplejung.tower import SLAB_MM, TOP_MM, Tower

_KN_PER_M3 = UNIT_WEIGHTS | {Material.DRY_STONE: TOWER["dry_stone_kn_per_m3"]}
_JOINTS = 8
_MOST_GROWTH = 80
_STOUTER = "Flatten the backstay, use a steel saddle, or widen the tower."


class Stays(NamedTuple):
    """Under full load."""

    true: SaddleForces
    horizontal_kn: float
    wind_kn: float  # across the bridge

    @property
    def reported(self) -> SaddleForces:
        return replace(self.true, forestay_kn=self.horizontal_kn)

    @property
    def both_ways(self) -> list[SaddleForces]:
        """As the load comes on, and as it starts to come off, when friction acts the other way."""
        return [self.true, replace(self.true, friction=-self.true.friction)]

    @property
    def lean(self) -> float:
        """H / N."""
        return self.true.forward_kn / self.true.down_kn


@lru_cache(maxsize=256)
def above(tower: Tower, saddle: SaddleForces, z_mm: float) -> FreeBody:
    """All that stands on a joint. The saddle's own weight is left out. Sizing and checks ask alike."""
    forces = [Force("cables", 0, tower.height_mm / 1000, saddle.down_kn, saddle.forward_kn)]
    for name, material, low_mm, high_mm in (each for each in tower.courses if each[3] > z_mm):
        side = shapely.Polygon(tower.outline(max(low_mm, z_mm), high_mm))
        weight_kn = _KN_PER_M3[material] * side.area * tower.width_mm / 1e9
        forces.append(Force(name, side.centroid.x / 1000, side.centroid.y / 1000, weight_kn))
    toe, heel = ((x / 1000, z_mm / 1000) for x in tower.faces_mm(z_mm))
    return FreeBody(forces, toe, heel, tower.width_mm / 1000)


def base_friction(ground: Ground) -> float:
    """Masonry slides on its lowest joint or on the ground, whichever holds less."""
    return min(TOWER["joint_friction"], math.tan(math.radians(ground.friction_deg)))


def _sliding(body: FreeBody, friction: float) -> float:
    return factor(friction * body.down_kn, abs(body.forward_kn))


def _joints(tower: Tower, stays: Stays, top_mm: float) -> list[FreeBody]:
    levels = np.linspace(top_mm, tower.base_mm, _JOINTS).tolist()
    return [above(tower, each, z) for each in stays.both_ways for z in levels]


def proportioned(least: Tower, stays: Stays, ground: Ground) -> Tower:
    """The report's batters, made flatter if the resultant or the ground needs it."""
    toe_mm = up_to(TOWER["toe_factor"] * least.height_mm * stays.lean, 50)
    tower = replace(least, front_mm=max(round(toe_mm - TOP_MM / 2), least.front_mm))
    for _ in range(_MOST_GROWTH):
        tower = _mortared(tower, stays)
        worst = max(
            _bases(tower, stays) + _joints(tower, stays, tower.top_mm - SLAB_MM), key=FreeBody.kern_ratio
        )
        if not with_status(_resultant_checks(tower, stays, ground), "fail"):
            break
        face = "front_mm" if worst.eccentricity_m > 0 else "back_mm"
        tower = replace(tower, **{face: getattr(tower, face) + 100})
    return tower


def _mortared(tower: Tower, stays: Stays) -> Tower:
    """Down to where friction alone will hold a joint; all of it, if it is too high for dry stone."""
    depth_mm = (
        int(SLAB_MM + TOWER["least_mortared_mm"])
        if tower.height_mm <= 1000 * TOWER["highest_dry_m"]
        else tower.height_mm
    )
    while depth_mm < tower.height_mm and any(
        _sliding(above(tower, each, tower.top_mm - depth_mm), TOWER["joint_friction"]) < TOWER["sliding"]
        for each in stays.both_ways
    ):
        depth_mm += 200
    return replace(tower, mortared_mm=min(depth_mm, tower.height_mm))


def _bases(tower: Tower, stays: Stays) -> list[FreeBody]:
    return [above(tower, each, tower.foundation_mm) for each in stays.both_ways]


def _at(body: FreeBody) -> str:
    return (
        f"At {body.toe[1]:z.2f} m: N {body.down_kn:.1f} kN, H {body.forward_kn:.1f} kN, B {body.base_m:.2f} m"
    )


def _resultant_checks(tower: Tower, stays: Stays, ground: Ground) -> Iterator[Check]:
    def windy_knm(body: FreeBody) -> float:
        return stays.wind_kn * (tower.height_mm / 1000 - body.toe[1])

    bases, joints = _bases(tower, stays), _joints(tower, stays, tower.top_mm - tower.mortared_mm)
    body = max([*bases, *joints], key=lambda each: each.kern_ratio(windy_knm(each)))
    yield limited(
        "tower_resultant",
        "Tower's resultant, 6e/B",
        "",
        body.kern_ratio(windy_knm(body)),
        1,
        "6 e / B, along plus across with the wind; 1 is the middle third's edge",
        f"{_at(body)}, e {body.eccentricity_m:.3f} m",
        _STOUTER,
        "App. V",
    )
    for name, title, bodies, most, source in (
        ("tower_bearing", "Tower's ground pressure", bases, ground.bearing_kn_per_m2, "SSTB"),
        ("tower_joint", "Tower's joint pressure", joints, 1000 * TOWER["dry_stone_n_per_mm2"], "assumed"),
    ):
        body = max(bodies, key=lambda each: each.pressure_kn_per_m2(windy_knm(each)))
        yield limited(
            name,
            title,
            "kN/m²",
            body.pressure_kn_per_m2(windy_knm(body)),
            most,
            "N (1 + 6 e / B) / A",
            _at(body),
            _STOUTER,
            source,
        )


def reported_overturning(tower: Tower, stays: Stays) -> Check:
    saddle, front_m, back_m = stays.reported, tower.front_mm / 1000, tower.back_mm / 1000
    weight_kn, arm_m = (
        KN_PER_KG * TOWER["masonry_kg_per_m3"] * tower.volume_m3,
        2 * front_m / 3 + (TOP_MM / 2000 + back_m / 3) / 3,
    )
    resisting, driving = (
        weight_kn * arm_m - saddle.down_kn * tower.toe_mm / 1000,
        saddle.forward_kn * tower.height_mm / 1000,
    )
    return Check(
        "tower_overturning",
        "Tower overturning, as the report has it",
        factor(resisting, driving),
        "≥",
        TOWER["overturning"],
        "",
        "App. IV",
        f"({arm_m:.2f} × {weight_kn:.0f} + {-tower.toe_mm / 1000:.2f} × {saddle.down_kn:.1f}) / "
        f"({tower.height_mm / 1000:.2f} × {saddle.forward_kn:.1f})",
        _STOUTER,
        formula="(x W + d N) / h H, with the report's arm x",
    )


def _least(
    name: str, title: str, values: Sequence[tuple[float, FreeBody]], least: float, formula: str
) -> Check:
    value, body = min(values, key=lambda each: each[0])
    return Check(
        name, title, value, "≥", least, "", "App. V", _at(body), _STOUTER, formula=formula, free_body=body
    )


def checks(tower: Tower, stays: Stays, ground: Ground) -> Iterator[Check]:
    bases, friction = _bases(tower, stays), base_friction(ground)
    yield reported_overturning(tower, stays)
    turning = [(factor(*bases[0].moments_knm()), bases[0])]
    yield _least(
        "tower_true_overturning",
        "Tower overturning, on its footing",
        turning,
        TOWER["overturning"],
        "Σ resisting / Σ driving moments, about the toe",
    )
    dry = (
        _joints(tower, stays, tower.top_mm - tower.mortared_mm) if tower.mortared_mm < tower.height_mm else []
    )
    sliding = [(_sliding(each, TOWER["joint_friction"]), each) for each in dry] + [
        (_sliding(each, friction), each) for each in bases
    ]
    yield _least(
        "tower_shear", "Tower's shear, in dry joints and at its base", sliding, TOWER["sliding"], "μ N / H"
    )
    top = max(
        (above(tower, each, tower.top_mm - SLAB_MM) for each in stays.both_ways),
        key=lambda e: abs(e.forward_kn),
    )
    bonded_kn = 1000 * STRESS["interface_shear"] * top.base_m * top.width_m
    held = [(factor(TOWER["joint_friction"] * top.down_kn + bonded_kn, abs(top.forward_kn)), top)]
    yield _least(
        "tower_head_shear",
        "Tower's shear, under its slab",
        held,
        TOWER["sliding"],
        "(μ N + τ A) / H, in mortar",
    )
    yield limited(
        "tower_head",
        "Masonry under the slab",
        "kN/m²",
        top.pressure_kn_per_m2() * tower.width_mm / min(tower.saddle_width_mm + 2 * SLAB_MM, tower.width_mm),
        1000 * STRESS["masonry_bearing"],
        "N (1 + 6 e / B) / A, under the saddle's width",
        _at(top),
        "Use a steel saddle, or a deeper sag.",
    )
    yield from _resultant_checks(tower, stays, ground)
