"""Earth and fill pressures."""

import math
from collections.abc import Sequence

import numpy as np

from trailbridge.core.solids import Floats

REACH_M = 30.0
_STEP_M = 0.05


def active_thrust_kn_per_m(
    surface: Sequence[tuple[float, float]], unit_weight: float, friction_deg: float, wall_friction_deg: float
) -> float:
    """Coulomb's trial wedges behind a vertical wall, under ground of any shape.

    `surface` is (distance behind the wall, height above its heel). The thrust leans at the wall friction.
    """
    x_m = np.arange(0, REACH_M, _STEP_M)
    z_m = np.interp(x_m, [x for x, _ in surface], [z for _, z in surface])
    return float(wedge_thrusts_kn_per_m(z_m, _STEP_M, unit_weight, friction_deg, wall_friction_deg))


def wedge_thrusts_kn_per_m(
    heights_m: Floats, step_m: float, unit_weight: float, friction_deg: float, wall_friction_deg: float
) -> Floats:
    """The same for many surfaces at once: the last axis holds each one's heights, `step_m` apart."""
    z_m = np.maximum(heights_m, 0)
    x_m, far_m = step_m * np.arange(1, z_m.shape[-1]), z_m[..., 1:]
    under_ground_m2 = np.cumsum((far_m + z_m[..., :-1]) / 2, axis=-1) * step_m
    weight_kn = unit_weight * (under_ground_m2 - x_m * far_m / 2)
    excess = np.maximum(np.arctan2(far_m, x_m) - math.radians(friction_deg), 0)
    thrust_kn = weight_kn * np.sin(excess) / np.cos(excess - math.radians(wall_friction_deg))
    return np.asarray(np.max(thrust_kn, axis=-1, initial=0.0))


def uplift_wedge_m2(beam_width_m: float, cover_m: float) -> float:
    """The fill that a buried beam must lift: (b + B1) H1 / 2, with B1 = b + H1 tan 30° (SSTB §3.2.3)."""
    return (2 * beam_width_m + cover_m * math.tan(math.radians(30))) * cover_m / 2


def bulging_pressure_kn_per_m2(pull_kn: float, block_length_m: float) -> float:
    """The peak of 0.28 T/B² × n² / (0.16 + n²)³, which lies at n² = 0.08 (SSTB §3.2.3)."""
    return 0.28 * pull_kn / block_length_m**2 * 0.08 / (0.16 + 0.08) ** 3
