"""The whole bridge from the side, for the sheets that show it."""

import shapely

from trailbridge.drafting.view import View
from trailbridge.standards.taplejung.design import TaplejungDesign
from trailbridge.standards.taplejung.silhouette import backstay, ground_line, outlines, walkway_line


def draw_banks(view: View, design: TaplejungDesign) -> None:
    """Towers, anchors and backstays."""
    for bank in design.banks:
        for each in outlines(bank):
            view.geometry(each.boundary, "SEEN")
        view.line(backstay(bank), "CABLE")


def draw_walkway(view: View, design: TaplejungDesign) -> None:
    for up_mm, layer in ((0, "CUT"), (design.deck.walkway.lip_top_mm, "FINE")):
        view.line(walkway_line(design, up_mm), layer)


def draw_ground(view: View, design: TaplejungDesign, floor_mm: float | None = None) -> None:
    line, built = (
        ground_line(design),
        shapely.union_all([e for bank in design.banks for e in outlines(bank)]),
    )
    (x0, _), (x1, _), middle = line[0], line[-1], 500 * design.span.dead.span_m
    bottom = min(built.bounds[1], *(z for _, z in line)) - 700
    view.crop((x0, bottom if floor_mm is None else floor_mm), (x1, 1e8))
    # It runs on past the view, so that the view's edges are not outlined.
    x0, x1, bottom = x0 - 5000, x1 + 5000, bottom - 5000
    outline = [(x0, line[0][1]), *line, (x1, line[-1][1]), (x1, bottom), (x0, bottom)]
    area = shapely.Polygon(outline).buffer(0).difference(built)
    zones = (shapely.box(x0, bottom, middle, 1e8), shapely.box(middle, bottom, x1, 1e8))
    with view.site():
        view.ground(area, zip(zones, (bank.ground.material for bank in design.banks), strict=True))


def foundations_mm(design: TaplejungDesign) -> float:
    """The level of the lowest."""
    return min(each.bounds[1] for bank in design.banks for each in outlines(bank))
