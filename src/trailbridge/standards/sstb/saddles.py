"""The saddles, and the steel of one foundation: the 20D series for a deadman, and 60D for drums."""

import math
from collections.abc import Iterable
from dataclasses import replace
from functools import cache

from trailbridge.core import solids
from trailbridge.core.solids import Body, Material
from trailbridge.standards.sstb.anchor import Anchor
from trailbridge.standards.sstb.panels import angle
from trailbridge.standards.sstb.tower import PAIR_MM, PLATE_MM, RADIUS_MM, SADDLE, TowerHead
from trailbridge.standards.suspended.cables import Rope
from trailbridge.standards.suspended.data import HANDRAIL_MM
from trailbridge.takeoff.members import CurvedPlate, Hole, Member
from trailbridge.takeoff.placed_bars import PlacedBars, spaced
from trailbridge.takeoff.steel import Bought, Part, SteelDrawing, Weldment

PLATE = CurvedPlate(*SADDLE.value("plate_mm"), radius_mm=RADIUS_MM)  # type: ignore[misc]
PAIR_PLATE = replace(PLATE, width_mm=SADDLE["pair_plate_mm"])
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
    "Windguy core bar": 51,
    "Windguy core link": 52,
    "Windguy anchor rod": 53,
    "Windguy drum ring": 54,
}


def spacer(head: TowerHead) -> Member:
    length_mm, between_mm = head.sizes["spacer_mm"], head.sizes["spacer_holes_mm"]
    places = spaced(*solids.about(length_mm / 2, between_mm), between_mm / (SADDLE["spacer_hole_count"] - 1))
    holes = tuple(Hole(x_mm, SADDLE["spacer_gauge_mm"], SADDLE["spacer_hole_mm"]) for x_mm in places)
    return angle(SADDLE.value("spacer_angle"), length_mm, holes)


def guides_mm(cables: int) -> list[float]:
    """The y of each guide on a saddle."""
    return [(index - cables / 2) * PAIR_MM for index in range(cables + 1)]


@cache
def saddle_bodies(cables: int = 1) -> tuple[Body, ...]:
    """One saddle for one cable or a pair, with its crown at the origin."""
    guides = solids.union(
        solids.box(
            solids.about(0, GUIDE.length_mm), solids.about(y_mm, GUIDE.thickness_mm), (0, GUIDE.width_mm)
        )
        for y_mm in guides_mm(cables)
    )
    lug_z = (RADIUS_MM - LUG.length_mm, RADIUS_MM)
    upright = solids.box(solids.about(0, LUG.thickness_mm), solids.about(0, LUG.width_mm), lug_z)
    lugs = solids.union(upright.rotate((0, side * LUG_DEG, 0)) for side in (-1, 1))
    named = (
        ("plate", (PAIR_PLATE if cables == 2 else PLATE).solid),
        ("guides", guides),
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


def placed_saddles(
    head: TowerHead, roles: tuple[str, ...] = ("handrail", "walkway"), walkway_cables: int = 2
) -> list[Body]:
    crowns = {"handrail": (head.handrail_y_mm, HANDRAIL_MM), "walkway": (head.walkway_y_mm, 0)}
    return [
        body.moved(0, side * crowns[role][0], crowns[role][1])
        for role in roles
        for side in (-1, 1)
        for body in saddle_bodies(walkway_cables // 2 if role == "walkway" else 1)
    ]


def grip(rope: Rope) -> Bought:
    return Bought(f"Bulldog grip Ø{rope.diameter_mm}", rope.grip_kg)


def bar_parts(placed: Iterable[PlacedBars]) -> tuple[Part, ...]:
    return tuple(Part(BAR_MARKS[each.name], each.name, each.bar, len(each.lines), "R") for each in placed)


def tower_parts(head: TowerHead, walkway_cables: int) -> tuple[Part, ...]:
    """What is the same for every anchor of one width and number of cables."""
    paired = walkway_cables == 4
    return (
        Part(1, "Saddle plate", PLATE, 2 if paired else 4, "B", True),
        Part(2, "Cable guide", GUIDE, 2 * len(guides_mm(1) + guides_mm(walkway_cables // 2)), "B", True),
        Part(3, "Saddle lug", LUG, 8, "B", True),
        Part(4, "Spacer", spacer(head), 1, "B", False, "Cast in"),
        Part(5, "Saddle bolt", Bought("M12×40, nut, washer", SADDLE["bolt_kg"]), 2, "C", False),
        *([Part(10, "Wide saddle plate", PAIR_PLATE, 2, "B", True)] if paired else []),
        *bar_parts(head.bars),
    )


def _saddles(walkway_cables: int) -> tuple[Weldment, ...]:
    def parts(cables: int) -> tuple[tuple[str, int], ...]:
        plate = "Saddle plate" if cables == 1 else "Wide saddle plate"
        return (plate, 1), ("Cable guide", len(guides_mm(cables))), ("Saddle lug", 2)

    return (
        Weldment("Handrail saddle", 2, parts(1)),
        Weldment("Walkway saddle", 2, (*parts(walkway_cables // 2), ("Saddle bolt", 1))),
    )


def foundation_steel(anchor: Anchor, with_hooks: bool, bank: str) -> SteelDrawing:
    kind, (handrail, walkway, fixation) = anchor.kind, anchor.cables.groups
    parts = (
        *tower_parts(anchor.tower.head, walkway.count),
        Part(6, "Grip for the first suspender", grip(handrail.rope), 2, "D", True),
        Part(
            7, "Grip for the fixation cable", grip(fixation.rope), SADDLE.count("fixation_grips"), "D", True
        ),
        *(
            Part(
                number,
                f"Grip for the {each.role} cable",
                grip(each.rope),
                each.count * each.rope.grips,
                "D",
                True,
            )
            for number, each in ((8, handrail), (9, walkway))
        ),
        *bar_parts((*anchor.bars, *([anchor.hooks] if with_hooks else []))),
    )
    if kind.drums:
        number, holder = f"60D{walkway.count}", "drum rock anchor"
    elif kind.on_rock:
        number, holder = f"20D{walkway.count}S", "deadman in fractured rock"
    else:
        number, holder = f"20D{walkway.count}", "deadman soil anchor"
    title = f"Saddles and reinforcement, {holder}, {walkway.count} walkway cables"
    return SteelDrawing(
        number, title, tuple(sorted(parts, key=lambda part: part.number)), 1, bank, _saddles(walkway.count)
    )
