"""The rules and materials that suspended bridges share, read from the drawing library."""

from dataclasses import dataclass

from trailbridge.core.library import Entry, entry
from trailbridge.core.solids import Material
from trailbridge.takeoff.quantities import Materials

GRAVITY_KN_PER_KG = 0.00981


def shared(name: str) -> Entry:
    return entry("suspended", name)


CABLE, LOAD, SITING, STABILITY, STRESS, EARTHWORKS = (
    shared("rules").table(name)
    for name in ("cable", "load", "siting", "stability", "stress_n_per_mm2", "earthworks")
)
BACKSTAY, BLOCK, HOOK = (shared("anchors").table(name) for name in ("backstay", "block", "hook"))
HANDRAIL_MM = round(SITING["handrail_above_walkway_m"] * 1000)

UNIT_WEIGHTS = {
    Material[name]: weight
    for name, weight in shared("rules").table("unit_weight_kn_per_m3").numbers().items()
}

STEEL_N_PER_MM2 = STRESS["steel_yield"] / STRESS["steel_factor"]

_MIXES = shared("tables").table("mixes")

MIXES: dict[Material, Materials] = {
    material: Materials(**_MIXES.value(material.name))
    for material in Material
    if material.name in _MIXES and material is not Material.GROUT
}

GROUT = Materials(**_MIXES.value("GROUT"))


@dataclass(frozen=True)
class Ground:
    name: str
    bearing_kn_per_m2: float
    friction_deg: float
    column: str  # where it stands in the selection tables
    kn_per_m3: float = 0.0  # rock stands by itself, and presses on nothing

    @property
    def is_rock(self) -> bool:
        return self.column in ("hard", "fractured")

    @property
    def material(self) -> Material:
        """Soft rock holds an anchor only as soil does, but it is drawn and dug as rock."""
        return Material.ROCK if self.name.endswith("rock") else Material.SOIL

    @property
    def edge_m(self) -> float:
        """The least that a foundation stands behind the bank's edge."""
        return SITING["rock_edge_m" if self.is_rock else "soil_edge_m"]

    @property
    def slope_line_deg(self) -> float:
        """The steepest that the bank may fall from a foundation's front foot."""
        return SITING["rock_slope_line_deg" if self.is_rock else "soil_slope_line_deg"]

    @property
    def working_space_mm(self) -> float:
        """Round the work, in its pit. In rock the work is built against the cut."""
        return 0 if self.is_rock else EARTHWORKS["working_space_mm"]

    @property
    def embedment_m(self) -> float:
        """The least depth of an anchor's base."""
        return 0 if self.is_rock else SITING["soil_embedment_m"]

    @property
    def label(self) -> str:
        return self.name.replace("-", " ").capitalize()


GROUNDS = {
    row["name"]: Ground(**row)
    for kind in ("soils", "weathered_rock", "rocks")
    for row in shared("tables").value(kind)
}
