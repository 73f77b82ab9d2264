"""The whole bridge from the side, for the sheets that show it."""

import math

import numpy as np
import shapely

from trailbridge.core.solids import Point2
from trailbridge.drafting.view import View
from trailbridge.mechanics.cable import Parabola
from trailbridge.standards.suspended.site import hillward
from trailbridge.standards.taplejung.data import SITE
from trailbridge.standards.taplejung.design import Bank, TaplejungDesign
from trailbridge.standards.taplejung.sheets.common import ground_material, surface

_BEHIND_MM = 1500


def on(bank: Bank, x_mm: float, z_mm: float) -> Point2:
    """From a bank's own axes to chainage and level."""
    return 1000 * bank.chainage_m(x_mm), 1000 * bank.level_m(z_mm)


def saddle(bank: Bank) -> Point2:
    return on(bank, 0, bank.tower.height_mm)


def on_cable(design: TaplejungDesign, cable: Parabola, x_m: float) -> Point2:
    return 1000 * x_m, 1000 * design.cable_level_m(x_m, cable)


def cable_line(design: TaplejungDesign, cable: Parabola) -> list[Point2]:
    return [on_cable(design, cable, x) for x in np.linspace(0, cable.span_m, 61).tolist()]


def _outlines(bank: Bank) -> list[shapely.Polygon]:
    tower, (front, base, back, top) = bank.tower, bank.anchor.extent_mm
    shapes = [
        [
            (tower.toe_mm, tower.foundation_mm),
            (tower.heel_mm, tower.foundation_mm),
            *tower.outline(tower.base_mm, tower.top_mm)[1:],
            (tower.toe_mm, tower.base_mm),
        ],
        tower.saddle_outline,
        [
            (tower.edge_mm, 0),
            (tower.faces_mm(0)[0], 0),
            (tower.toe_mm, tower.foundation_mm),
            (tower.edge_mm, tower.foundation_mm),
        ],
        [(front, base), (back, base), (back, top), (front, top)],
    ]
    return [shapely.Polygon([on(bank, *point) for point in each]) for each in shapes]


def draw_banks(view: View, design: TaplejungDesign) -> None:
    """Towers, anchors and backstays."""
    for bank in design.banks:
        for each in _outlines(bank):
            view.geometry(each.boundary, "SEEN")
        view.line(
            [saddle(bank), on(bank, *bank.anchor.stay.start), on(bank, *bank.anchor.deadman.centre)], "CABLE"
        )


def draw_walkway(view: View, design: TaplejungDesign) -> None:
    deck = design.deck
    places = [deck.left_m[0], *deck.supports_m, deck.right_m[0]]
    for up_mm, layer in ((0, "CUT"), (deck.walkway.lip_top_mm, "FINE")):
        view.line([(1000 * x, 1000 * deck.level_m(x) + up_mm) for x in places], layer)


def ground_line(design: TaplejungDesign) -> list[Point2]:
    """Schematic: each bank falls at the report's 30°, or faster if the flood lies deep."""
    flood_m, lowest_m = design.file.site.high_flood_level, min(each.ground_level_m for each in design.banks)
    deepest_m = lowest_m - max(design.span.dead.span_m / 3, 10)
    bed_m = min(max((lowest_m - 5 if flood_m is None else flood_m) - 1, deepest_m), design.lowest_m[1] - 1)

    def half(bank: Bank) -> list[Point2]:
        drop_mm, edge_mm = 1000 * (bank.ground_level_m - bed_m), bank.tower.edge_mm - 500
        run_mm = min(drop_mm / math.tan(math.radians(SITE["slope_line_deg"])), 330 * design.deck.gap_m)
        behind = bank.anchor.extent_mm[2] + _BEHIND_MM, bank.anchor.stay.ground_mm
        own = [
            (edge_mm - run_mm, -drop_mm),
            (edge_mm, -150),
            (bank.tower.edge_mm, -150),
            (bank.tower.toe_mm, 0),
            *surface(bank),
            behind,
        ]
        return [on(bank, *each) for each in own][:: hillward(bank.side)]

    return [*half(design.left), *half(design.right)]


def draw_ground(view: View, design: TaplejungDesign, floor_mm: float | None = None) -> None:
    line, built = (
        ground_line(design),
        shapely.union_all([e for bank in design.banks for e in _outlines(bank)]),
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
        view.ground(area, zip(zones, map(ground_material, design.banks), strict=True))


def foundations_mm(design: TaplejungDesign) -> float:
    """The level of the lowest."""
    return min(each.bounds[1] for bank in design.banks for each in _outlines(bank))
