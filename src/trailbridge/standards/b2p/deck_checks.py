"""The deck's parts under a porter, and under a crowd. The manual gives their sizes, and no checks."""

from trailbridge.core.checks import Check
from trailbridge.mechanics.beams import simple_moment
from trailbridge.standards.b2p.data import FIXINGS, HEAD, LOAD, TIMBER
from trailbridge.standards.b2p.deck import BAY_MM, PLANK_MM, THICK_MM, Decking
from trailbridge.standards.b2p.fixings import HOLE_Y_MM, SUSPENDER
from trailbridge.standards.b2p.span import Span
from trailbridge.standards.suspended.data import GRAVITY_KN_PER_KG, STEEL_N_PER_MM2
from trailbridge.takeoff.bar_sizes import area_mm2

_PORTER_N = LOAD["porter_kg"] * GRAVITY_KN_PER_KG * 1000


def checks(decking: Decking, span: Span) -> list[Check]:
    """The handrail cables take their share of each bay's load through the suspenders."""
    crowd_n = (span.full_kn_per_m - span.cables_kn_per_m) * BAY_MM
    hanger_n = span.cables.share("handrail") * crowd_n
    return [_plank(decking), _crossbeam(decking, crowd_n), *_suspender(hanger_n)]


def _stress(title: str, force: float, section: float, limit: float, how: tuple[str, str]) -> Check:
    """`how` is the formula, and the units of its two figures."""
    working = how[1].format(f"{force:.0f}", f"{section:.0f}")
    name = title.lower().replace(" in ", "-").replace(" ", "-")
    return Check(name, title, force / section, "≤", limit, "N/mm²", "assumed", working, formula=how[0])


def _plank(decking: Decking) -> Check:
    own_n = decking.board("", BAY_MM, 1).mass_kg * GRAVITY_KN_PER_KG * 1000
    moment = simple_moment(BAY_MM, _PORTER_N, LOAD["footprint_mm"], own_n)
    how = ("(P (l / 4 − c / 8) + W l / 8) / Z", f"{LOAD['porter_kg']:g} kg on one plank: {{}} Nmm / {{}} mm³")
    return _stress("Plank in bending", moment, PLANK_MM * THICK_MM**2 / 6, TIMBER["bending_n_per_mm2"], how)


def _crossbeam(decking: Decking, crowd_n: float) -> Check:
    """At its middle, under a crowd or a porter. The whole width of a nut's recess is taken as lost."""
    beam, hung = decking.crossbeam, 2 * decking.cables.share("handrail")
    arm_mm = hung * HOLE_Y_MM + (1 - hung) * HEAD["gauge_mm"] / 2
    spread_mm = arm_mm - TIMBER["width_mm"] / 4
    moment = max(crowd_n * spread_mm, _PORTER_N * arm_mm + decking.kn_per_m * BAY_MM * spread_mm) / 2
    modulus = (beam.width_mm - FIXINGS.value("recess_mm")[0]) * beam.thickness_mm**2 / 6
    formula = "(P a + W (a − deck / 4)) / (2 Z), with a from the axis to the mean of its supports"
    how = (formula, f"a = {arm_mm:.0f}: {{}} Nmm / {{}} mm³")
    return _stress("Crossbeam in bending", moment, modulus, TIMBER["bending_n_per_mm2"], how)


def _suspender(hanger_n: float) -> list[Check]:
    size_mm, units = SUSPENDER.diameter_mm, "{} N / {} mm²"
    seat_mm2 = size_mm * FIXINGS["hole_from_end_mm"]
    return [
        _stress(
            "Suspender in tension",
            hanger_n,
            area_mm2(size_mm),
            STEEL_N_PER_MM2,
            ("S / A, with S one handrail cable's share of a bay's full load", units),
        ),
        _stress(
            "Suspender on the timber",
            hanger_n,
            seat_mm2,
            TIMBER["bearing_n_per_mm2"],
            ("S / (d × seat)", units),
        ),
    ]
