"""Makes an anchor from its entry in the drawing library, and proves it."""

from collections.abc import Mapping, Sequence
from functools import cache, lru_cache

from trailbridge.core.checks import Check, governing
from trailbridge.core.library import Entry
from trailbridge.core.solids import Point2
from trailbridge.standards.sstb import tower_checks
from trailbridge.standards.sstb.anchor import Anchor
from trailbridge.standards.sstb.cables import Combination
from trailbridge.standards.sstb.data import library
from trailbridge.standards.sstb.deadman_anchor import DeadmanAnchor
from trailbridge.standards.sstb.drum_anchor import DrumAnchor
from trailbridge.standards.sstb.selection import AnchorType, widths_cm
from trailbridge.standards.sstb.tower import Tower, tower_head
from trailbridge.standards.suspended import deadman_checks, drum_checks
from trailbridge.standards.suspended.cables import LoadCase
from trailbridge.standards.suspended.data import Ground
from trailbridge.standards.suspended.pier_checks import footing_checks, loaded_stays

TOWER_SIZES = ("front_mm", "toe_mm", "footing_width_mm", "footing_mm")


def _width_key(kind: AnchorType, walkway_cm: int) -> str:
    """A type that the tables give only for the wide walkway keeps those sizes under the narrow one."""
    width_cm = next(each for each in widths_cm(kind) if each >= walkway_cm)
    return f"walkway_{width_cm}"


def stored_sizes(kind: AnchorType, walkway_cm: int) -> Entry:
    return library(f"anchors/{kind.drawing}").table(_width_key(kind, walkway_cm))


def make_anchor(
    kind: AnchorType, walkway_cm: int, cables: Combination, sizes: Mapping[str, float] | None = None
) -> Anchor:
    sizes = sizes or stored_sizes(kind, walkway_cm).numbers()
    tower = Tower(tower_head(walkway_cm), kind.tower_m, kind.on_rock, *(sizes[key] for key in TOWER_SIZES))
    own = {key: size for key, size in sizes.items() if key not in TOWER_SIZES}
    return (DrumAnchor if kind.drums else DeadmanAnchor)(kind, tower, cables, **own)


@lru_cache(maxsize=32)
def stored_anchor(kind: AnchorType, walkway_cm: int, cables: Combination) -> Anchor:
    """Shared, so that its solids are made once however many places are tried."""
    return make_anchor(kind, walkway_cm, cables)


@cache
def stored_mass_t(kind: AnchorType, walkway_cm: int) -> float:
    """Of tower and anchor. It is stored, since placing compares more anchors than it has time to model."""
    return library(f"anchors/{kind.drawing}").table("mass_t")[_width_key(kind, walkway_cm)]


def prove(anchor: Anchor, cases: Sequence[LoadCase], ground: Ground, behind: Sequence[Point2]) -> list[Check]:
    """Every check of the anchor and its tower, each at its worst load case."""
    checks: list[Check] = []
    for case in cases:
        if isinstance(anchor, DeadmanAnchor):
            checks += deadman_checks.all_checks(anchor, case, ground, behind)
        if isinstance(anchor, DrumAnchor):
            checks += drum_checks.anchor_checks(anchor, anchor.drum, case, ground)
        stays = loaded_stays(anchor, case)
        checks += footing_checks(anchor.tower, stays, case, ground)
        checks += tower_checks.joint_checks(anchor.tower, stays, case) + tower_checks.head_checks(
            anchor, case
        )
    return governing(checks)
