"""Earth and fill pressures."""

import math
from collections.abc import Sequence

import numpy as np

_REACH_M = 30.0
_STEP_M = 0.05


def active_thrust_kn_per_m(
    surface: Sequence[tuple[float, float]], unit_weight: float, friction_deg: float, wall_friction_deg: float
) -> float:
    """Coulomb's trial wedges behind a vertical wall, under ground of any shape.

    `surface` is (distance behind the wall, height above its heel). The thrust leans at the wall friction.
    """
    x_m = np.arange(0, _REACH_M, _STEP_M)
    z_m = np.maximum(np.interp(x_m, [x for x, _ in surface], [z for _, z in surface]), 0)
    under_ground_m2 = np.cumsum((z_m[1:] + z_m[:-1]) / 2) * _STEP_M
    weight_kn = unit_weight * (under_ground_m2 - x_m[1:] * z_m[1:] / 2)
    excess = np.arctan2(z_m[1:], x_m[1:]) - math.radians(friction_deg)
    slides = excess > 0
    lean = np.cos(excess[slides] - math.radians(wall_friction_deg))
    return float(np.max(weight_kn[slides] * np.sin(excess[slides]) / lean, initial=0.0))


def uplift_wedge_m2(beam_width_m: float, cover_m: float) -> float:
    """The fill that a buried beam must lift: (b + B1) H1 / 2, with B1 = b + H1 tan 30° (SSTB §3.2.3)."""
    return (2 * beam_width_m + cover_m * math.tan(math.radians(30))) * cover_m / 2


def bulging_pressure_kn_per_m2(pull_kn: float, block_length_m: float) -> float:
    """The peak of 0.28 T/B² × n² / (0.16 + n²)³, which lies at n² = 0.08 (SSTB §3.2.3)."""
    return 0.28 * pull_kn / block_length_m**2 * 0.08 / (0.16 + 0.08) ** 3
