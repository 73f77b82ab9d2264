"""The checks that any rigid block takes on its base (SSTB §3.2.3)."""

import math
from collections.abc import Iterable, Sequence

from trailbridge.core.checks import Check, factor
from trailbridge.core.solids import Body, Point2
from trailbridge.mechanics import earth
from trailbridge.mechanics.stability import Force, FreeBody
from trailbridge.standards.suspended.data import STABILITY, UNIT_WEIGHTS, Ground


def weight_kn(body: Body) -> float:
    return body.volume_m3 * UNIT_WEIGHTS[body.material]


def weights(bodies: Iterable[Body]) -> list[Force]:
    return [
        Force(body.name, body.centroid_mm[0] / 1000, body.centroid_mm[2] / 1000, weight_kn(body))
        for body in bodies
    ]


def active_earth(heel_mm: Point2, width_mm: float, ground: Ground, behind: Sequence[Point2]) -> list[Force]:
    """`behind` is the ground's surface from the block's back. Rock stands by itself."""
    if ground.is_rock:
        return []
    x_m, z_m = (each / 1000 for each in heel_mm)
    surface = [(x / 1000 - x_m, z / 1000 - z_m) for x, z in behind]
    lean_deg = STABILITY["wall_friction_share"] * ground.friction_deg
    thrust_kn = (
        earth.active_thrust_kn_per_m(surface, ground.kn_per_m3, ground.friction_deg, lean_deg)
        * width_mm
        / 1000
    )
    lean = math.radians(lean_deg)
    return [
        Force(
            "active earth",
            x_m,
            z_m + max(surface[0][1], 0) / 3,
            thrust_kn * math.sin(lean),
            thrust_kn * math.cos(lean),
        )
    ]


def _id(part: str, what: str) -> str:
    return f"{part} {what}".lower().replace(" ", "-")


def overturning(part: str, body: FreeBody, case: str) -> Check:
    resisting, driving = body.moments_knm()
    return Check(
        _id(part, "overturning"),
        f"{part} overturning factor",
        factor(resisting, driving),
        "≥",
        STABILITY["overturning"],
        "",
        "§3.2.3",
        f"{case}: {resisting:.1f} / {driving:.1f} kNm",
        formula="Σ resisting moments / Σ driving moments, about the toe",
    )


def sliding(part: str, body: FreeBody, dip_rad: float, ground: Ground, case: str) -> Check:
    normal_kn, along_kn = body.on_plane_kn(dip_rad)
    return Check(
        _id(part, "sliding"),
        f"{part} sliding factor",
        factor(max(normal_kn, 0) * math.tan(math.radians(ground.friction_deg)), along_kn),
        "≥",
        STABILITY["sliding"],
        "",
        "§3.2.3",
        f"{case}: {normal_kn:.1f} × tan {ground.friction_deg:g}° / {along_kn:.1f}, "
        f"with V = {body.down_kn:.1f} kN, H = {body.forward_kn:.1f} kN, δ = {math.degrees(dip_rad):.1f}°",
        formula="(V cos δ + H sin δ) tan φ / (H cos δ − V sin δ), up a base that dips at δ",
        free_body=body,
    )


def bearing(
    part: str, body: FreeBody, limit_kn_per_m2: float, case: str, sideways_knm: float = 0, on: str = "ground"
) -> Check:
    return Check(
        _id(part, "bearing"),
        f"{part} {on} pressure",
        body.pressure_kn_per_m2(sideways_knm),
        "≤",
        limit_kn_per_m2,
        "kN/m²",
        "§3.2.3",
        f"{case}: N = {body.normal_kn:.1f} kN, A = {body.base_m:.2f} × {body.width_m:.2f} m, "
        f"k = {body.kern_ratio(sideways_knm):.2f}",
        formula="N (1 + k) / A, or 4 N / ((3 − k) A) if k > 1; k = 6 e / B, along plus across",
    )
