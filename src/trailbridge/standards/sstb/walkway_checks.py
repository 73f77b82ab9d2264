"""The checks of the walkway's mass and of its parts (§3.2.1, §3.2.3)."""

from trailbridge.core.checks import Check
from trailbridge.mechanics.beams import simple_moment
from trailbridge.standards.sstb.data import LOAD
from trailbridge.standards.sstb.panels import BAY_MM, WIDTH_MM, panel
from trailbridge.standards.sstb.walkway import LONGEST_BAY_MM, SIDES_KG_PER_M, Walkway
from trailbridge.standards.suspended.data import GRAVITY_KN_PER_KG, STEEL_N_PER_MM2
from trailbridge.takeoff.bar_sizes import area_mm2

_PORTER = f"{LOAD['porter_kg']:g} kg at the worst place"
_N_PER_KG = GRAVITY_KN_PER_KG * 1000


def all_checks(walkway: Walkway) -> list[Check]:
    limit = LOAD[f"walkway_{walkway.span.walkway_cm}_kg_per_m"]
    beam_kg, panel_kg = (drawing.totals_kg(1)["A"] for drawing in walkway.steel[:2])
    working = f"{beam_kg:.2f} + {walkway.deck.row_count} × {panel_kg:.2f} / 2 + {SIDES_KG_PER_M:.2f}"
    formula = "crossbeam set + rows × panel / 2 + fence and fixation cables, for one bay"
    mass = Check(
        "walkway-mass",
        "Walkway mass",
        walkway.kg_per_m,
        "≤",
        limit,
        "kg/m",
        "§3.2.1",
        working,
        formula=formula,
    )
    return [mass, *_panel_stresses(), *_beam_stresses(walkway)]


def _beam_stresses(walkway: Walkway) -> list[Check]:
    """The crossbeam is taken to hang from its suspenders alone, which is its longer span."""
    beam, porter_n = walkway.crossbeam, LOAD["porter_kg"] * _N_PER_KG
    bay_n = walkway.kg_per_m * _N_PER_KG * BAY_MM / 1000
    moment = simple_moment(2 * beam.pin_y_mm, porter_n, LOAD["footprint_mm"], bay_n)
    crowd_n = walkway.span.full_kn_per_m * BAY_MM / 2
    hanging_n, rod_mm2 = max(porter_n + bay_n / 2, crowd_n), area_mm2(beam.suspender.diameter_mm)
    return [
        _bending("crossbeam", moment, 2 * beam.angle.modulus_mm3),
        _crowd_stress(walkway, bay_n),
        _stress(
            "suspender",
            hanging_n / rod_mm2,
            "P / A, with its hook closed",
            f"{hanging_n:.0f} N / {rod_mm2:.0f} mm²",
        ),
    ]


def _crowd_stress(walkway: Walkway, bay_n: float) -> Check:
    """On the walkway cables, with the handrail cables' share hanging from the pins beyond them."""
    beam, span, width_mm = walkway.crossbeam, walkway.span, walkway.span.walkway_cm * 10
    load_n = span.live_kn_per_m2 * width_mm * BAY_MM / 1000 + bay_n
    hung = span.cables.handrail.count * span.cables.share("handrail")
    moment = simple_moment(2 * (beam.cable_y_mm + hung * (beam.pin_y_mm - beam.cable_y_mm)), load_n, width_mm)
    return _bending("crowded-crossbeam", moment, 2 * beam.angle.modulus_mm3, f"a full bay of {load_n:.0f} N")


def _stress(key: str, stress: float, formula: str, working: str) -> Check:
    title = f"{key.replace('-', ' ').capitalize()} stress"
    return Check(
        f"{key}-stress", title, stress, "≤", STEEL_N_PER_MM2, "N/mm²", "§3.2.3", working, formula=formula
    )


def _bending(key: str, moment_nmm: float, modulus_mm3: float, load: str = "") -> Check:
    formula = f"M / Z, under {load or _PORTER}"
    return _stress(
        key, moment_nmm / modulus_mm3, formula, f"{moment_nmm / 1000:.1f} Nm / {modulus_mm3:.0f} mm³"
    )


def _panel_stresses() -> list[Check]:
    """A porter's foot at the worst place for each part, which is taken as simply supported."""
    standard, special = panel("standard"), panel("special")
    porter_n, foot_mm = LOAD["porter_kg"] * _N_PER_KG, LOAD["footprint_mm"]
    own_n = special.steel(1).totals_kg()["B"] * _N_PER_KG * LONGEST_BAY_MM / special.length_mm
    side = simple_moment(LONGEST_BAY_MM, porter_n * (1 - foot_mm / 2 / WIDTH_MM), foot_mm, own_n / 2)
    tread_n = porter_n * (standard.tread.width_mm + standard.tread_gap_mm) / foot_mm
    tread = max(
        simple_moment(standard.rib_spacing_mm, tread_n, foot_mm), tread_n * special.rib_spacing_mm / 2
    )
    rib = simple_moment(standard.rib.length_mm, porter_n, foot_mm)
    return [
        _bending("panel-side", side, standard.side.modulus_mm3),
        _bending("panel-tread", tread, standard.tread.modulus_mm3),
        _bending("panel-rib", rib, standard.rib.modulus_mm3),
    ]
