"""A stay that is curved in plan, and tied at intervals to a line at other levels."""

from collections.abc import Sequence

import numpy as np


def stay_levels_m(
    x_m: Sequence[float],
    end_levels_m: tuple[float, float],
    tied_to_m: Sequence[float],
    tie_kn_per_m: Sequence[float],
    along_kn: float,
    own_kn_per_m: float,
) -> list[float]:
    """The level of every node, ends included, at which each is in vertical equilibrium.

    `x_m` has the ends and the ties. A tie's force over its length is `tie_kn_per_m`, and the stay's
    force along x is `along_kn` throughout.
    """
    bays_m = np.diff(x_m)
    matrix, loads = np.eye(len(x_m)), np.zeros(len(x_m))
    loads[[0, -1]] = end_levels_m
    for node, (level_m, density) in enumerate(zip(tied_to_m, tie_kn_per_m, strict=True), 1):
        before, after = along_kn / bays_m[node - 1], along_kn / bays_m[node]
        matrix[node, node - 1 : node + 2] = -before, before + after + density, -after
        loads[node] = density * level_m - own_kn_per_m * (bays_m[node - 1] + bays_m[node]) / 2
    return [float(each) for each in np.linalg.solve(matrix, loads)]
