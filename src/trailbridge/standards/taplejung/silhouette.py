"""A Taplejung bridge's lines from the side, in millimetres."""

import math

import numpy as np
import shapely

from trailbridge.core.solids import Point2
from trailbridge.mechanics.cable import Parabola
from trailbridge.standards.suspended.site import hillward
from trailbridge.standards.taplejung import workshop
from trailbridge.standards.taplejung.data import SITE
from trailbridge.standards.taplejung.design import Bank, TaplejungDesign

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


def outlines(bank: Bank) -> list[shapely.Polygon]:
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


def backstay(bank: Bank) -> list[Point2]:
    return [saddle(bank), on(bank, *bank.anchor.stay.start), on(bank, *bank.anchor.deadman.centre)]


def walkway_line(design: TaplejungDesign, up_mm: float = 0) -> list[Point2]:
    deck = design.deck
    places = [deck.left_m[0], *deck.supports_m, deck.right_m[0]]
    return [(1000 * x, 1000 * deck.level_m(x) + up_mm) for x in places]


def surface(bank: Bank) -> list[Point2]:
    """Level at the tower and at the anchor, and straight between them."""
    (tower, _), (anchor, anchor_mm) = workshop.floors(bank)
    room_mm = min(1000, (anchor.front[0] - tower.back[0]) / 3)
    return [(tower.back[0] + room_mm, 0), (anchor.front[0] - room_mm, anchor_mm)]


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
