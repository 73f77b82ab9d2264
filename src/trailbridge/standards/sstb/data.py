"""The standard's rules and tables of materials, read from the drawing library."""

from dataclasses import dataclass

from trailbridge.core.library import Entry, entry
from trailbridge.core.solids import Material
from trailbridge.takeoff.quantities import Materials

GRAVITY_KN_PER_KG = 0.00981


def library(name: str) -> Entry:
    return entry("sstb", name)


CABLE, LOAD, SITING, STABILITY, STRESS, EARTHWORKS = (
    library("rules").table(name)
    for name in ("cable", "load", "siting", "stability", "stress_n_per_mm2", "earthworks")
)
PLACING = library("rules").table("placing")
UNIT_WEIGHTS = {
    Material[name]: weight
    for name, weight in library("rules").table("unit_weight_kn_per_m3").numbers().items()
}
STEEL_N_PER_MM2 = STRESS["steel_yield"] / STRESS["steel_factor"]

_MIXES = library("tables").table("mixes")
MIXES = {
    material: Materials(**_MIXES.value(material.name)) for material in Material if material.name in _MIXES
}
GROUT = Materials(**_MIXES.value("GROUT"))


@dataclass(frozen=True)
class Rope:
    diameter_mm: int
    kg_per_m: float
    area_mm2: float
    breaking_kn: float
    grips: int
    grip_spacing_mm: float
    grip_kg: float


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
    def label(self) -> str:
        return self.name.replace("-", " ").capitalize()


ROPES = {row["diameter_mm"]: Rope(**row) for row in library("tables").value("ropes")}
GROUNDS = {
    row["name"]: Ground(**row)
    for kind in ("soils", "weathered_rock", "rocks")
    for row in library("tables").value(kind)
}
