"""Beams in working stress."""

from collections.abc import Sequence

import numpy as np


def rcc_moment_knm(
    width_mm: float, depth_mm: float, steel_mm2: float, concrete_n_per_mm2: float, steel_n_per_mm2: float
) -> float:
    """The moment of resistance of a cracked, singly reinforced section. Modular ratio as IS 456."""
    ratio = 280 / (3 * concrete_n_per_mm2) * steel_mm2 / (width_mm * depth_mm)
    neutral_mm = depth_mm * ((ratio**2 + 2 * ratio) ** 0.5 - ratio)
    force_n = min(concrete_n_per_mm2 * width_mm * neutral_mm / 2, steel_n_per_mm2 * steel_mm2)
    return float(force_n * (depth_mm - neutral_mm / 3) / 1e6)


def rcc_column_knm(
    width_mm: float,
    height_mm: float,
    depth_mm: float,
    steel_mm2: float,
    axial_kn: float,
    stresses: tuple[float, float],
) -> float:
    """The same, about the centre, under a light axial load. `stresses` are the concrete's and the steel's."""
    concrete, steel = stresses
    ratio, neutral_mm = 280 / (3 * concrete), np.linspace(0.01, 0.99, 2000) * depth_mm
    edge = np.minimum(concrete, steel / ratio * neutral_mm / (depth_mm - neutral_mm))
    push_n, pull_n = edge * width_mm * neutral_mm / 2, edge * ratio * (depth_mm / neutral_mm - 1) * steel_mm2
    moments = push_n * (height_mm / 2 - neutral_mm / 3) + pull_n * (depth_mm - height_mm / 2)
    return float(np.interp(1000 * axial_kn, np.maximum.accumulate(push_n - pull_n), moments)) / 1e6


def floating_beam(length_m: float, loads: Sequence[tuple[float, float]]) -> tuple[float, float]:
    """The greatest moment (kNm) and shear (kN) of a beam that bears evenly along its length.

    `loads` are symmetrical: (distance from the middle, kN).
    """
    bearing = sum(load for _, load in loads) / length_m
    at_loads = [place + side for place, _ in loads for side in (-1e-9, 1e-9)]
    places = np.append(np.linspace(-length_m / 2, length_m / 2, 201), at_loads)
    shear = bearing * (places + length_m / 2)
    moment = shear * (places + length_m / 2) / 2
    for place, load in loads:
        shear -= load * (places > place)
        moment -= load * np.maximum(places - place, 0)
    return float(np.abs(moment).max()), float(np.abs(shear).max())


def simple_moment(span: float, point_load: float, patch: float = 0.0, spread_load: float = 0.0) -> float:
    """Midspan moment from a load on a short patch, and another spread over the whole span."""
    return point_load * (span / 4 - patch / 8) + spread_load * span / 8
