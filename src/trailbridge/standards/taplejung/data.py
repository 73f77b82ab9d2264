"""The standard's values, from drawing_library/."""

import math

from trailbridge.core.library import entry
from trailbridge.core.units import KN_PER_KG

RULES = entry("taplejung", "rules")
ROPES, CABLE, LOAD, SITE, TOWER, ANCHOR, WALKWAY, SUSPENDER = (
    RULES.table(name)
    for name in ("ropes", "cable", "load", "site", "tower", "anchor", "walkway", "suspender")
)
AREAS_MM2 = {int(size): area for size, area in ROPES.value("areas_mm2").items()}
N_PER_MM2 = {
    name: 10 * KN_PER_KG * value for name, value in RULES.table("stress_kg_per_cm2").numbers().items()
}
CEMENT_BAG_KG = 50


def up_to(length_mm: float, step_mm: int) -> int:
    return math.ceil(length_mm / step_mm - 1e-9) * step_mm
