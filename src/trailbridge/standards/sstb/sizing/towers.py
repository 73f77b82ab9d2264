"""The least base and footing for a tower whose backstays are settled."""

from collections.abc import Iterator
from dataclasses import replace

from trailbridge.standards.sstb import tower_checks
from trailbridge.standards.sstb.anchor import Anchor
from trailbridge.standards.sstb.selection import AnchorType
from trailbridge.standards.sstb.sizing.duties import Duty, passes
from trailbridge.standards.sstb.tower import BACK_MM, BASE_TOP_MM, FOOTING, MASONRY, Tower, tower_head
from trailbridge.standards.suspended.pier_checks import footing_checks, loaded_stays

_THICKEST_MM = 1500


def bare_towers(kind: AnchorType, walkway_cm: int) -> Iterator[Tower]:
    """With no projections yet, on ever thicker footings."""
    head, least_mm = (
        tower_head(walkway_cm),
        FOOTING.count("rock_thickness_mm" if kind.on_rock else "soil_thickness_mm"),
    )
    for footing_mm in range(least_mm, _THICKEST_MM + 1, 100):
        yield Tower(head, kind.tower_m, kind.on_rock, MASONRY["front_mm"], 0, 2 * head.outer_mm, footing_mm)


def footed(anchor: Anchor, loads: list[Duty]) -> Tower | None:
    """Only a tall tower's front is moved forward."""
    tower, stays = anchor.tower, {duty: loaded_stays(anchor, duty.case) for duty in loads}
    lean_mm = MASONRY["flattest_face"] * (BASE_TOP_MM - tower.ground_mm) * (tower.height_m > 2.4)

    def stands(trial: Tower) -> bool:
        return passes(loads, lambda duty: footing_checks(trial, stays[duty], duty.case, duty.ground))

    def holds(trial: Tower) -> bool:
        return passes(loads, lambda duty: tower_checks.joint_checks(trial, stays[duty], duty.case))

    faces = (replace(tower, front_mm=tower.front_mm + mm) for mm in range(0, int(lean_mm) + 1, 100))
    for face in filter(holds, faces):
        widest_mm = face.footing_width_mm + 2 * face.footing_mm
        reach = range(0, int(face.footing_mm) + 1, 50)
        toes = [mm for mm in reach if stands(replace(face, toe_mm=mm, footing_width_mm=widest_mm))]
        trials = [
            replace(face, toe_mm=toe, footing_width_mm=face.footing_width_mm + 2 * side)
            for toe in toes
            for side in reach
        ]
        trials.sort(key=lambda each: (BACK_MM - each.toe_x_mm) * each.footing_width_mm)
        if found := next(filter(stands, trials), None):
            return found
    return None
