"""The deck as solids, for its sections and pictures. The single handrail is on the far side."""

from collections.abc import Iterator
from itertools import pairwise

from trailbridge.core import solids
from trailbridge.core.solids import Body, Material, Point2, Solid, about, box
from trailbridge.standards.rod_suspension.deck import Deck, Diagonal, Framing
from trailbridge.standards.rod_suspension.design import RodDesign

SIDES = (-1, 1)


def timber(name: str, solid: Solid) -> Body:
    return Body(name, Material.TIMBER, solid)


def steel(name: str, solid: Solid) -> Body:
    return Body(name, Material.STEEL, solid)


def plies(framing: Framing, x_mm: Point2) -> list[Body]:
    edges = [framing.width_mm / 2 - n * framing["ply"] for n in range(framing.plies + 1)]
    z_mm = framing.beam_foot_mm, -framing["board_thickness"]
    return [
        timber("ply", box(x_mm, (side * a, side * b), z_mm)) for side in SIDES for a, b in pairwise(edges)
    ]


def crossbeam(framing: Framing, x_mm: float) -> Body:
    z_mm = framing.crossbeam_foot_mm, framing.beam_foot_mm
    return timber(
        "crossbeam", box(about(x_mm, framing["crossbeam_width"]), about(0, framing.crossbeam_mm), z_mm)
    )


def board(framing: Framing, x_mm: float) -> Body:
    return timber(
        "board",
        box(
            about(x_mm, framing["board_width"]), about(0, framing.width_mm), (-framing["board_thickness"], 0)
        ),
    )


def diagonal_corners(framing: Framing, each: Diagonal) -> list[Point2]:
    y, x0, x1 = each.way * framing.braced_mm / 2, each.x_mm, each.x_mm + each.run_mm
    return [(x0, -y), (x0 + each.foot_mm, -y), (x1 + each.foot_mm, y), (x1, y)]


def diagonal(framing: Framing, each: Diagonal) -> Body:
    z_mm = framing.beam_foot_mm, framing.beam_foot_mm - framing["board_thickness"]
    return timber(
        "diagonal", solids.hull((x, y, z) for x, y in diagonal_corners(framing, each) for z in z_mm)
    )


def rail_y_mm(framing: Framing) -> float:
    return framing.width_mm / 2 + framing["post_head"] / 2


def rail_sides(framing: Framing) -> tuple[int, ...]:
    return (1, -1)[: framing.rails]


def posts(framing: Framing, x_mm: float) -> Iterator[Body]:
    y, foot, head = framing.width_mm / 2, framing["post_foot"], framing["post_head"]
    bottom, top = framing.beam_foot_mm, framing.post_top_mm
    outline = [(y, bottom), (y + foot, bottom), (y + foot, 0), (y + head, top), (y, top)]
    for side in rail_sides(framing):
        solid = solids.prism_along([(side * y, z) for y, z in outline], about(x_mm, framing["post_width"]))
        yield timber(
            "post", solid - solids.union(each.solid.hull() for each in rails(framing, about(x_mm, 500)))
        )


def rails(framing: Framing, x_mm: Point2) -> Iterator[Body]:
    for side in rail_sides(framing):
        centre, radius_mm = (side * rail_y_mm(framing), framing["rail_height"]), framing["rail_diameter"] / 2
        outer, bore = (
            solids.prism_along(solids.ring(centre, radius_mm - mm, 24), x_mm)
            for mm in (0, framing["rail_wall"])
        )
        yield steel("rail", outer - bore)


def cleats(framing: Framing, x_mm: float) -> Iterator[Body]:
    y, z, leg, t = framing.inner_y_mm, framing.beam_foot_mm, framing["cleat_leg"], framing["cleat_thickness"]
    outline = [(y, z), (y, z + leg), (y - t, z + leg), (y - t, z + t), (y - leg, z + t), (y - leg, z)]
    for side in SIDES:
        yield steel(
            "cleat",
            solids.prism_along([(side * y, z) for y, z in outline], about(x_mm, framing["crossbeam_width"])),
        )


def bearing_plates(design: RodDesign, x_mm: float, top_mm: float) -> Iterator[Body]:
    size, z_mm = design.bearing.width_mm, (top_mm - design.bearing.thickness_mm, top_mm)
    for side in SIDES:
        yield steel(
            "bearing plate", box(about(x_mm, size), about(side * design.framing.hanger_y_mm, size), z_mm)
        )


def hangers(design: RodDesign, x_mm: float, top_mm: float) -> Iterator[Body]:
    for side in SIDES:
        at = x_mm, side * design.framing.hanger_y_mm
        yield steel("hanger", solids.cylinder(at, design.hanger.diameter_mm, (design.foot_mm, top_mm), 20))


def stretch(deck: Deck) -> tuple[float, Point2]:
    """The first crossbeam, and a length of deck about it that has a post on each side."""
    at_mm, spare_mm = deck.supports_mm[1], 3 * deck.framing["post_width"]
    before, after = next(pair for pair in pairwise(deck.posts_mm) if pair[1] > at_mm)
    last = next(each for each in deck.diagonals if each.x_mm > at_mm)
    first = deck.diagonals[deck.diagonals.index(last) - 1]
    return at_mm, (
        min(before - spare_mm, first.x_mm),
        max(after + spare_mm, last.x_mm + last.run_mm + last.foot_mm),
    )
