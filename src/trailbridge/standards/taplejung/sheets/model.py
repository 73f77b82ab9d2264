"""The steel and timber as solids, for the views. Along the walkway, x runs from a cross support's bolts."""

from collections.abc import Iterable, Iterator

from trailbridge.core import solids
from trailbridge.core.solids import Body, Material, Point2, Solid, about, box
from trailbridge.standards.taplejung.data import TOWER, WALKWAY
from trailbridge.standards.taplejung.tower import POST_MM, Tower
from trailbridge.standards.taplejung.walkway import (
    FLAT_MM,
    LIP_HOLE_MM,
    LIP_MM,
    PLANK_MM,
    PLANK_WIDTH_MM,
    Walkway,
)


def _steel(name: str, pieces: Iterable[Solid]) -> Body:
    return Body(name, Material.STEEL, solids.union(pieces))


def post_mm(tower: Tower) -> Point2:
    """The centre of a fence post, in plan."""
    return tower.edge_mm + TOWER["seat_mm"] / 2, tower.walkway.width_mm / 2 + 75


def posts(tower: Tower) -> list[Body]:
    (x, y), z_mm = post_mm(tower), (WALKWAY["fence_mm"] - POST_MM, WALKWAY["fence_mm"])
    angle = box(about(x, 50), about(y, 50), z_mm) - box(about(x + 5, 50), about(y + 5, 50), z_mm)
    return [_steel("posts", [solids.mirrored_pair(angle)])]


def hanger_x_mm(walkway: Walkway) -> float:
    return LIP_HOLE_MM - walkway.gauge_mm - walkway.flat_mm if walkway.is_hybrid else 0


def support(walkway: Walkway, x_mm: float = 0) -> list[Body]:
    """With its uprights."""
    top, thick, half = walkway.support_top_mm, walkway.flat_mm, walkway.width_mm / 2
    upright, lip = (walkway.foot_mm, walkway.lip_top_mm), (walkway.lip_top_mm - thick, walkway.lip_top_mm)
    if not walkway.is_hybrid:
        along = about(x_mm, FLAT_MM)
        legs = box(along, (half, half + thick), upright) + box(along, (half, half + LIP_MM), lip)
        return [_steel("flat", [solids.mirrored_pair(legs), box(along, (-half, half), (top - thick, top))])]
    (leg, web, _), heel = walkway.angle, x_mm - walkway.gauge_mm
    length, across = about(0, walkway.support.length_mm), about(walkway.hanger_y_mm, FLAT_MM)
    angle = [
        box((heel, heel + leg), length, (top - web, top)),
        box((heel, heel + web), length, (top - leg, top)),
    ]
    legs = box((heel - thick, heel), across, upright) + box(
        (heel - thick, heel - thick + LIP_MM), across, lip
    )
    return [_steel("angle", angle), _steel("uprights", [solids.mirrored_pair(legs)])]


def stringers(walkway: Walkway, x_mm: Point2) -> Iterator[Body]:
    for y_mm, width_mm in walkway.stringers:
        yield Body(
            "stringer", Material.TIMBER, box(x_mm, about(y_mm, width_mm), (walkway.support_top_mm, -PLANK_MM))
        )


def planks(walkway: Walkway, centres_mm: Iterable[float]) -> Iterator[Body]:
    for x_mm in centres_mm:
        yield Body(
            "plank",
            Material.TIMBER,
            box(about(x_mm, PLANK_WIDTH_MM), about(0, walkway.width_mm), (-PLANK_MM, 0)),
        )
