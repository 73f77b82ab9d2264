"""Makes an anchor from its entry in the drawing library, and proves it."""

from collections.abc import Mapping, Sequence

from trailbridge.core.checks import Check, governing
from trailbridge.core.resources import DRAWING_LIBRARY
from trailbridge.core.solids import Point2
from trailbridge.standards.sstb import drum_checks, soil_checks, tower_checks
from trailbridge.standards.sstb.anchor import Anchor
from trailbridge.standards.sstb.cables import Combination, LoadCase
from trailbridge.standards.sstb.data import Ground, library
from trailbridge.standards.sstb.drum_anchor import DrumAnchor
from trailbridge.standards.sstb.selection import AnchorType, anchor_types
from trailbridge.standards.sstb.soil_anchor import SoilAnchor
from trailbridge.standards.sstb.tower import Tower, tower_head

SIZES_FOLDER = DRAWING_LIBRARY / "sstb" / "anchors"
TOWER_SIZES = ("front_mm", "toe_mm", "footing_width_mm")


def stored_types() -> list[AnchorType]:
    return [kind for kind in anchor_types().values() if (SIZES_FOLDER / f"{kind.drawing}.toml").exists()]


def stored_sizes(kind: AnchorType, walkway_cm: int) -> dict[str, float] | None:
    if kind not in stored_types() or f"walkway_{walkway_cm}" not in library(f"anchors/{kind.drawing}"):
        return None
    return library(f"anchors/{kind.drawing}").table(f"walkway_{walkway_cm}").numbers()


def make_anchor(kind: AnchorType, walkway_cm: int, cables: Combination, sizes: Mapping[str, float]) -> Anchor:
    tower = Tower(tower_head(walkway_cm), kind.tower_m, kind.on_rock, *(sizes[key] for key in TOWER_SIZES))
    own = {key: size for key, size in sizes.items() if key not in TOWER_SIZES}
    return (DrumAnchor if kind.on_rock else SoilAnchor)(kind, tower, cables, **own)


def prove(anchor: Anchor, cases: Sequence[LoadCase], ground: Ground, behind: Sequence[Point2]) -> list[Check]:
    """Every check of the anchor and its tower, each at its worst load case."""
    checks: list[Check] = []
    for case in cases:
        if isinstance(anchor, SoilAnchor):
            checks += soil_checks.block_checks(anchor, case, ground, behind)
            checks += [*soil_checks.deadman_checks(anchor, case), soil_checks.wall_check(anchor, case)]
        if isinstance(anchor, DrumAnchor):
            checks += [drum_checks.shear_check(anchor, case), drum_checks.bond_check(anchor, case)]
        checks += tower_checks.footing_checks(anchor, case, ground) + tower_checks.head_checks(anchor, case)
    return governing(checks)
