"""Places on the whole bridge, in the world's millimetres."""

from trailbridge.core.solids import Point3
from trailbridge.mechanics.cable import Parabola
from trailbridge.standards.sstb.design import SstbDesign
from trailbridge.standards.sstb.sheets.common import world
from trailbridge.survey.profile import Station

_BEYOND_MM = 2000


def pegs(design: SstbDesign) -> dict[str, Station]:
    """The axis pegs by bank, where the survey names them."""
    found = {side: design.profile.peg(name) for side, name in (("left", "A"), ("right", "B"))}
    return {side: peg for side, peg in found.items() if peg}


def extent_mm(design: SstbDesign) -> tuple[float, float]:
    left, right = (bank.site.chainage_m(bank.works.end_mm + _BEYOND_MM) * 1000 for bank in design.banks)
    return left, right


def on_cable(design: SstbDesign, cable: Parabola, x_m: float, above_mm: float = 0, y_mm: float = 0) -> Point3:
    return world(design.left.site, -x_m * 1000, cable.height_m(x_m) * 1000 + above_mm, y_mm)
