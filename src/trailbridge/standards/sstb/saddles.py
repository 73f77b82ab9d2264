"""The saddles, and the steel of one foundation: 20D2 for soil, 60D2 for rock."""

import math
from functools import cache

from trailbridge.core import solids
from trailbridge.core.solids import Body, Material
from trailbridge.standards.sstb.anchor import Anchor
from trailbridge.standards.sstb.data import Rope
from trailbridge.standards.sstb.panels import angle
from trailbridge.standards.sstb.tower import HANDRAIL_MM, PLATE_MM, RADIUS_MM, SADDLE, TowerHead, spaced
from trailbridge.takeoff.members import CurvedPlate, Hole, Member
from trailbridge.takeoff.steel import Bought, Part, SteelDrawing

PLATE = CurvedPlate(*SADDLE.value("plate_mm"), radius_mm=RADIUS_MM)  # type: ignore[misc]
GUIDE = Member(*SADDLE.value("guide_mm"))
LUG = Member(*SADDLE.value("lug_mm"))
LUG_DEG = math.degrees(SADDLE["lug_from_crown_mm"] / RADIUS_MM)
SPACER_TOP_MM = -PLATE_MM - SADDLE["bolt_head_mm"]

# A bar keeps its mark on every drawing, so that the schedule and the site agree.
BAR_MARKS = {
    "Beam bar": 11,
    "Beam link": 12,
    "Core bar": 13,
    "Core link": 14,
    "Deadman bar": 21,
    "Deadman ring": 22,
    "Anchor rod": 31,
    "Drum ring": 32,
    "Erection hook": 41,
}


def spacer(head: TowerHead) -> Member:
    length_mm, between_mm = head.sizes["spacer_mm"], head.sizes["spacer_holes_mm"]
    places = spaced(*solids.about(length_mm / 2, between_mm), between_mm / (SADDLE["spacer_hole_count"] - 1))
    holes = tuple(Hole(x_mm, SADDLE["spacer_gauge_mm"], SADDLE["spacer_hole_mm"]) for x_mm in places)
    return angle(SADDLE.value("spacer_angle"), length_mm, holes)


@cache
def saddle_bodies() -> tuple[Body, ...]:
    """One saddle, with its crown at the origin."""
    gap_mm = SADDLE["guide_gap_mm"] / 2
    guide = solids.box(
        solids.about(0, GUIDE.length_mm), (gap_mm, gap_mm + GUIDE.thickness_mm), (0, GUIDE.width_mm)
    )
    lug_z = (RADIUS_MM - LUG.length_mm, RADIUS_MM)
    upright = solids.box(solids.about(0, LUG.thickness_mm), solids.about(0, LUG.width_mm), lug_z)
    lugs = solids.union(upright.rotate((0, side * LUG_DEG, 0)) for side in (-1, 1))
    named = (
        ("plate", PLATE.solid),
        ("guides", solids.mirrored_pair(guide)),
        ("lugs", lugs.translate((0, 0, PLATE.centre[1]))),
    )
    return tuple(Body(name, Material.STEEL, solid) for name, solid in named)


def spacer_body(head: TowerHead) -> Body:
    member = spacer(head)
    turned = [
        [0, 1, 0, -SADDLE["spacer_gauge_mm"]],
        [1, 0, 0, -member.length_mm / 2],
        [0, 0, 1, SPACER_TOP_MM],
    ]
    return Body("spacer", Material.STEEL, solids.transformed(member.solid, turned))


def placed_saddles(head: TowerHead, roles: tuple[str, ...] = ("handrail", "walkway")) -> list[Body]:
    crowns = {"handrail": (head.handrail_y_mm, HANDRAIL_MM), "walkway": (head.walkway_y_mm, 0)}
    return [
        body.moved(0, side * crowns[role][0], crowns[role][1])
        for role in roles
        for side in (-1, 1)
        for body in saddle_bodies()
    ]


def _grip(rope: Rope) -> Bought:
    return Bought(f"Bulldog grip Ø{rope.diameter_mm}", rope.grip_kg)


def foundation_steel(anchor: Anchor, with_hooks: bool, bank: str | None) -> SteelDrawing:
    head, (handrail, walkway, fixation) = anchor.tower.head, anchor.cables.groups
    placed = (*head.bars, *anchor.bars, *([anchor.hooks] if with_hooks else []))
    parts = (
        Part(1, "Saddle plate", PLATE, 4, "B", True),
        Part(2, "Cable guide", GUIDE, 8, "B", True),
        Part(3, "Saddle lug", LUG, 8, "B", True),
        Part(4, "Spacer", spacer(head), 1, "B", False, "Cast in"),
        Part(5, "Saddle bolt", Bought("M12×40, nut, washer", SADDLE["bolt_kg"]), 2, "C", True),
        Part(6, "Grip for the first suspender", _grip(handrail.rope), 2, "D", True),
        Part(
            7, "Grip for the fixation cable", _grip(fixation.rope), SADDLE.count("fixation_grips"), "D", True
        ),
        Part(
            8,
            "Grip for the handrail cable",
            _grip(handrail.rope),
            handrail.count * handrail.rope.grips,
            "D",
            True,
        ),
        Part(
            9,
            "Grip for the walkway cable",
            _grip(walkway.rope),
            walkway.count * walkway.rope.grips,
            "D",
            True,
        ),
        *(Part(BAR_MARKS[each.name], each.name, each.bar, len(each.lines), "R") for each in placed),
    )
    series, holder = ("60", "drum rock anchor") if anchor.kind.on_rock else ("20", "deadman soil anchor")
    title = f"Saddles and reinforcement, {holder}, {walkway.count} walkway cables"
    return SteelDrawing(f"{series}D{walkway.count}", title, parts, 1, bank)
