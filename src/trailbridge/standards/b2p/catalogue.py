"""Makes an anchor from its entry in the drawing library, and proves it with its tiers and tower."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cache, lru_cache

from trailbridge.core.checks import Check, governing
from trailbridge.core.library import Entry
from trailbridge.core.solids import Point2
from trailbridge.mechanics.beams import rcc_column_knm
from trailbridge.standards.b2p.data import DRUM, GRAVITY, HEAD, LOAD, TIERS, library
from trailbridge.standards.b2p.drum import DrumAnchor, RockDrum
from trailbridge.standards.b2p.gravity import GravityAnchor
from trailbridge.standards.b2p.input import Stock
from trailbridge.standards.b2p.kinds import AnchorKind
from trailbridge.standards.b2p.ramp import Ramp
from trailbridge.standards.b2p.ropes import rope
from trailbridge.standards.b2p.tiers import Tiers
from trailbridge.standards.b2p.tower import (
    BAR_INSET_MM,
    BEAM_FOOT_MM,
    GUIDE,
    HALF_MM,
    PAD_MM,
    PLATE,
    SHOULDER_MM,
    tower_head,
)
from trailbridge.standards.suspended import deadman_checks, drum_checks, pier_checks
from trailbridge.standards.suspended.cables import CableGroup, CableSet, LoadCase
from trailbridge.standards.suspended.data import HANDRAIL_MM, STEEL_N_PER_MM2, STRESS, Ground
from trailbridge.standards.suspended.pier_checks import LoadedStay
from trailbridge.takeoff.bar_sizes import area_mm2

_STEPS = ("front_step_mm", "side_step_mm", "top_width_mm")


def stored_sizes(kind: AnchorKind) -> Entry:
    return library(f"anchors/{kind.drawing}").table(kind.size or "sizes")


@cache
def stored_volume_m3(kind: AnchorKind) -> float:
    """It is stored, since placing compares more anchors than it has time to model."""
    return library(f"anchors/{kind.drawing}").table("volume_m3")[kind.size or "sizes"]


@cache
def front_m(kind: AnchorKind) -> float:
    """From the saddle to the foundation's front."""
    return (TIERS["front_mm"] + kind.tiers * stored_sizes(kind)["front_step_mm"]) / 1000


def make_anchor(kind: AnchorKind, cables: CableSet, sizes: Mapping[str, float] | None = None) -> Ramp:
    sizes = sizes or stored_sizes(kind).numbers()
    buried_mm = TIERS["rock_foundation_mm" if kind.drums else "soil_foundation_mm"]
    tower = Tiers(tower_head(cables.walkway.count), kind.tiers, buried_mm, *(sizes[key] for key in _STEPS))
    own = {key: size for key, size in sizes.items() if key not in _STEPS}
    if kind.drums:
        return DrumAnchor(kind, tower, cables, **own)
    return GravityAnchor(kind, tower, cables, width_mm=GRAVITY["width_mm"], **own)


@lru_cache(maxsize=64)
def stored_anchor(kind: AnchorKind, cables: CableSet, raised_mm: float = 0) -> Ramp:
    """Shared, so that its solids are made once however many places are tried."""
    return (
        replace(stored_anchor(kind, cables), raised_mm=raised_mm) if raised_mm else make_anchor(kind, cables)
    )


def anchor_checks(anchor: Ramp, case: LoadCase, ground: Ground, behind: Sequence[Point2]) -> list[Check]:
    if isinstance(anchor, DrumAnchor):
        found = drum_checks.anchor_checks(anchor, anchor.drum, case, ground)
        return [*found, _bond_above(anchor.drum, next(each for each in found if each.id == "rod-bond"))]
    assert isinstance(anchor, GravityAnchor)
    return deadman_checks.all_checks(anchor, case, ground, behind)


def _bond_above(drum: RockDrum, below: Check) -> Check:
    """The same pull on a rod, over the shorter length that stands above the platform."""
    standing_mm = drum.rod_length_mm - drum.embedded_mm
    return replace(
        below,
        id="rod-bond-above",
        title="Rod bond in the drum",
        value=(below.value or 0) * drum.embedded_mm / standing_mm,
        limit=DRUM["bond_n_per_mm2"],
        source="assumed",
        working=below.working.replace(f"{drum.embedded_mm:g})", f"{standing_mm:g})"),
    )


def tier_checks(anchor: Ramp, case: LoadCase, ground: Ground) -> list[Check]:
    """The foundation on the ground, and each tier on the course under it."""
    tower, stays = anchor.tower, pier_checks.loaded_stays(anchor, case)
    found = pier_checks.footing_checks(tower, stays, case, ground)
    for n, tier in enumerate(tower.courses[:-1]):
        joint = ((-tier.front_mm, tier.foot_mm), tower.back_mm)
        found += pier_checks.joint_checks(stays, tower.bodies[: n + 2], joint, tier.width_mm, case)
    return found


def head_checks(anchor: Ramp, case: LoadCase) -> list[Check]:
    stays = pier_checks.loaded_stays(anchor, case)
    bed = ((-PAD_MM[0] / 2, BEAM_FOOT_MM), PAD_MM[0] / 2)
    return [
        pier_checks.slope_check(stays),
        _limb_bending(stays[0], case),
        *pier_checks.joint_checks(stays, [anchor.tower.head.frame], bed, PAD_MM[1], case),
        _guide(stays[0], case),
        pier_checks.saddle_check(stays, PLATE.thickness_mm, case),
    ]


def _guide(handrail: LoadedStay, case: LoadCase) -> Check:
    """A handrail cable presses sideways on one guide. Its friction on the plate is not counted."""
    push_kn, lever_mm = pier_checks.sideways_kn(handrail), handrail.stay.group.rope.diameter_mm / 2
    modulus = GUIDE.length_mm * GUIDE.thickness_mm**2 / 6
    return Check(
        *(
            "guide-bending",
            "Saddle guide in bending",
            1000 * push_kn * lever_mm / modulus,
            "≤",
            STEEL_N_PER_MM2,
            "N/mm²",
        ),
        *("assumed", f"Case {case.name}: {push_kn:.1f} kN × {lever_mm:g} mm / {modulus:.0f} mm³"),
        formula="(wind + Tb cos α sin skew) / 2 × the cable's radius / Z",
    )


def _limb_bending(handrail: LoadedStay, case: LoadCase) -> Check:
    """One limb, bent both ways where it leaves the sill. The cable's pressure on it helps."""
    down_kn, lever_m = handrail.forces.down_kn / 2, (HANDRAIL_MM - SHOULDER_MM) / 1000
    pushes_kn = (pier_checks.sideways_kn(handrail), abs(pier_checks.forward_kn(handrail)) / 2)
    sides_mm, steel_mm2 = (2 * HALF_MM, HEAD["limb_width_mm"]), HEAD["bars"] / 2 * area_mm2(HEAD["bar_mm"])
    stresses = (STRESS["concrete_bending"], STRESS["bar_tension"])
    pairs = [
        (push_kn * lever_m, rcc_column_knm(b_mm, h_mm, h_mm - BAR_INSET_MM, steel_mm2, down_kn, stresses))
        for push_kn, (b_mm, h_mm) in zip(pushes_kn, (sides_mm, sides_mm[::-1]), strict=True)
    ]
    limit = LOAD["wind_allowance"] if case.name == "A" else 1
    sums = " + ".join(f"{moment:.1f} / {most:.1f}" for moment, most in pairs)
    return Check(
        *(
            "limb-bending",
            "Limb in bending, share used",
            sum(moment / most for moment, most in pairs),
            "≤",
            limit,
            "",
        ),
        *("assumed", f"Case {case.name}: {sums} kNm, with N = {down_kn:.1f} kN and As = {steel_mm2:.0f} mm²"),
        formula="M / M allowed, across plus along; each of the cracked section under N. Case A takes 1.25",
    )


def prove(anchor: Ramp, cases: Sequence[LoadCase], ground: Ground, behind: Sequence[Point2]) -> list[Check]:
    """Each check at its worst load case."""
    return governing(
        check
        for case in cases
        for check in (
            *anchor_checks(anchor, case, ground, behind),
            *tier_checks(anchor, case, ground),
            *head_checks(anchor, case),
        )
    )


def plain_cables(handrail_mm: int, count: int, walkway_mm: int) -> CableSet:
    """Their strength has no say in what they do to an anchor."""
    handrail, walkway = (
        rope(Stock.model_validate({"diameter_mm": each, "breaking_load": "1 kN"}))
        for each in (handrail_mm, walkway_mm)
    )
    assert handrail and walkway
    return CableSet(CableGroup("handrail", 2, handrail), CableGroup("walkway", count, walkway))


def usual_cables(kind: AnchorKind) -> CableSet:
    """For a blank drawing, or an outline."""
    return plain_cables(26, 4, 32 if kind.up_to_m > 60 else 26)
