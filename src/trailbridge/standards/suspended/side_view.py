"""What any suspended bridge shows from the side."""

from collections.abc import Iterator, Sequence
from functools import lru_cache

import numpy as np
import shapely

from trailbridge.core import solids
from trailbridge.core.side_view import Handle, Line, Moves, SideView
from trailbridge.core.solids import Body, Point2
from trailbridge.standards.suspended import siting
from trailbridge.standards.suspended.data import HANDRAIL_MM
from trailbridge.standards.suspended.design import BankDesign, SuspendedDesign
from trailbridge.standards.suspended.site import SIDES

_UP_IS_Y = [[1, 0, 0, 0], [0, 0, 1, 0], [0, -1, 0, 0]]


def placed_keys(*of_a_bank: str) -> tuple[str, ...]:
    return "bridge.span", *(f"{side}.{key}" for side in SIDES for key in of_a_bank)


def saddle_handle(bank: BankDesign, surveyed: bool) -> Handle:
    """One that moves along the axis."""
    site = bank.site
    return Handle(
        bank.side,
        f"{bank.side.capitalize()} saddle",
        (site.saddle_chainage_m, site.saddle_level_m),
        Moves(f"{bank.side}.saddle_chainage", site.saddle_chainage_m),
        frees=("bridge.span",),
        front_m=bank.front_chainage_m - site.saddle_chainage_m if surveyed else None,
    )


def with_handles(design: SuspendedDesign, handles: Sequence[Handle], fixed: dict[str, float]) -> SideView:
    """`fixed` has what else was designed with the saddles' places, and does not follow from them."""
    places = {moves.key: moves.value_m for each in handles for moves in (each.along, each.up) if moves}
    lines = [
        Line("ground", [each[:2] for each in design.profile.stations]),
        *_levels(design),
        *(line for bank in design.banks for line in _bank(design, bank)),
        *_span(design),
    ]
    return SideView(lines, handles, design.profile.surveyed, places | fixed)


def _levels(design: SuspendedDesign) -> Iterator[Line]:
    site, (left_m, right_m) = design.file.site, design.fronts_m
    least_m = site.flood_m + site.freeboard_m
    yield Line("flood", [(left_m, site.flood_m), (right_m, site.flood_m)], f"High flood {site.flood_m:.2f}")
    if (water_m := site.water_level) is not None:
        yield Line("water", [(left_m, water_m), (right_m, water_m)], f"Water {water_m:.2f}")
    yield Line("limit", [(left_m, least_m), (right_m, least_m)], f"Cable no lower than {least_m:.2f}")


@lru_cache(maxsize=16)
def _outlines(bodies: tuple[Body, ...]) -> list[list[Point2]]:
    shadows = (solids.transformed(each.solid, _UP_IS_Y).project() for each in bodies)
    whole = shapely.union_all([solids.region(each) for each in shadows]).buffer(1).simplify(5)
    return [list(each.exterior.coords) for each in shapely.get_parts(whole)]


def _bank(design: SuspendedDesign, bank: BankDesign) -> Iterator[Line]:
    def placed(points_mm: Sequence[Point2]) -> list[Point2]:
        return [(bank.site.chainage_m(x), bank.site.level_m(z)) for x, z in points_mm]

    anchor = bank.anchor
    yield Line("block", placed([*anchor.base_line, *anchor.top_line[::-1]]), anchor.kind.block)
    yield from (
        Line("block", placed(e)) for part in (anchor.tower.bodies, (anchor.holder,)) for e in _outlines(part)
    )
    for stay in anchor.main_backstays:
        yield Line("hanger", placed([(x, z) for x, _, z in (stay.path[0], stay.centre)]))
    top_m = bank.site.level_m(anchor.tower.ground_mm)
    line = siting.slope_line(bank.site, bank.front_chainage_m, design.deepest_chainage_m, top_m)
    if line and design.profile.surveyed:
        yield Line("slope", line, f"{bank.site.ground.slope_line_deg:g}°")


def _span(design: SuspendedDesign) -> Iterator[Line]:
    cable, left = design.span.dead, design.left.site

    def on_cable(x_m: float, above_m: float) -> Point2:
        return left.saddle_chainage_m + x_m, left.saddle_level_m + cable.height_m(x_m) + above_m

    heights_m = (0, HANDRAIL_MM / 1000)
    yield from (Line("hanger", [on_cable(x_m, z_m) for z_m in heights_m]) for x_m in design.crossbeams_m)
    for z_m in heights_m:
        yield Line("cable", [on_cable(x_m, z_m) for x_m in np.linspace(0, cable.span_m, 61).tolist()])
