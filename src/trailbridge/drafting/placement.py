"""Places all of a view's words together, so that none touches a line, another word or a leader."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np
import shapely
from shapely import STRtree
from shapely.geometry.base import BaseGeometry

from trailbridge.core.solids import Floats, Point2
from trailbridge.drafting.marks import Mark, Rect, Stroke

# Costs are in millimetres of leader that one would draw to avoid the thing.
CLASH = 1000.0
_CROSSED_LINE = 1.2
_CROSSED_DIMENSION = 5.0
_ON_BODY = 22.0
_ON_GROUND = 3.0
_CROWDED = 6.0
_ROUNDS = 6


@dataclass(frozen=True)
class Callout:
    """One piece of wording and the places where it might go."""

    boxes: Floats  # (n, 4, 2): the clear space that each place needs
    leaders: Floats  # (n, k, 2): from the thing named; of no length where there is none
    costs: Floats
    draw: Callable[[int], list[Mark]]
    anchors: Sequence[Point2] = ()  # which others should leave clear


@dataclass(frozen=True)
class Surroundings:
    ink: Sequence[Stroke]
    dimension_lines: Sequence[Stroke]
    keep_out: Sequence[Rect]  # words that are already placed
    bodies: BaseGeometry
    ground: BaseGeometry
    extent: Rect
    growth_cost: Point2  # for each millimetre by which the view grows wider, and taller


def _tree(strokes: Sequence[Stroke]) -> STRtree:
    arrays = [np.asarray(stroke.points, dtype=float) for stroke in strokes]
    pairs = [np.stack([points[:-1], points[1:]], axis=1) for points in arrays]
    return STRtree(shapely.linestrings(np.concatenate(pairs)) if pairs else [])


def _hits(tree: STRtree, shapes: np.ndarray) -> Floats:
    return np.bincount(tree.query(shapes, "intersects")[0], minlength=len(shapes)).astype(float)


class _Options:
    def __init__(self, callout: Callout) -> None:
        self.boxes, self.leaders = shapely.polygons(callout.boxes), shapely.linestrings(callout.leaders)
        self.has_leader = shapely.length(self.leaders) > 0.01
        self.leaders[~self.has_leader] = shapely.LineString()
        self.box_tree, self.leader_tree = STRtree(self.boxes), STRtree(self.leaders)
        self.costs = np.array(callout.costs, dtype=float)
        self.choice: int | None = None

    def near(self, tree: STRtree, shapes: Sequence[BaseGeometry], distance: float) -> Floats:
        found = tree.query(np.array(shapes, dtype=object), "dwithin", distance=distance)
        return np.bincount(found[1], minlength=len(self.costs)).astype(float)

    def costs_among(self, others: Sequence["_Options"]) -> Floats:
        placed = [(other, other.choice) for other in others if other is not self and other.choice is not None]
        boxes = [other.boxes[choice] for other, choice in placed]
        leaders = [other.leaders[choice] for other, choice in placed]
        clashes = self.near(self.box_tree, boxes + leaders, 0.01) + self.near(
            self.leader_tree, boxes + leaders, 0.15
        )
        crowded = self.near(self.box_tree, boxes, 1.2) + self.near(self.leader_tree, leaders, 1.2)
        return self.costs + CLASH * clashes + _CROWDED * crowded


def _price(options: _Options, callout: Callout, around: Surroundings, trees: Sequence[STRtree]) -> None:
    ink, dimensions, fixed = trees
    on_lines = _hits(ink, options.boxes) + _hits(dimensions, options.boxes)
    options.costs += CLASH * (
        np.minimum(on_lines, 1) + _hits(fixed, options.boxes) + _hits(fixed, options.leaders)
    )
    options.costs += _CROSSED_LINE * np.minimum(_hits(ink, options.leaders), 12)
    options.costs += _CROSSED_DIMENSION * _hits(dimensions, options.leaders)
    options.costs += _ON_BODY * shapely.intersects(around.bodies, options.boxes)
    options.costs += _ON_GROUND * shapely.intersects(around.ground, options.boxes)
    low, high = callout.boxes.min(axis=1), callout.boxes.max(axis=1)
    growth = np.maximum(np.array(around.extent[:2]) - low, 0) + np.maximum(high - around.extent[2:], 0)
    options.costs += growth @ around.growth_cost


def place(callouts: Sequence[Callout], around: Surroundings) -> list[Mark]:
    trees = (
        _tree(around.ink),
        _tree(around.dimension_lines),
        STRtree([shapely.box(*each) for each in around.keep_out]),
    )
    shapely.prepare([around.bodies, around.ground])
    everyone = [_Options(callout) for callout in callouts]
    for options, callout in zip(everyone, callouts, strict=True):
        _price(options, callout, around, trees)
        others = [
            shapely.Point(point) for other in callouts if other is not callout for point in other.anchors
        ]
        options.costs += 40 * (
            options.near(options.box_tree, others, 0.8) + options.near(options.leader_tree, others, 0.6)
        )
    _settle(everyone)
    return [
        mark
        for options, callout in zip(everyone, callouts, strict=True)
        for mark in callout.draw(options.choice or 0)
    ]


def _settle(everyone: Sequence[_Options]) -> None:
    """Each in turn takes its best place among the rest; one that still clashes then chooses first."""
    order = sorted(everyone, key=lambda options: int((options.costs < CLASH).sum()))
    best: tuple[float, list[int | None]] | None = None
    for _ in range(_ROUNDS):
        for options in order:
            options.choice = None
        for options in (*order, *order):
            options.choice = int(np.argmin(options.costs_among(everyone).round(6)))
        paid = {id(options): float(options.costs_among(everyone)[options.choice]) for options in order}
        if best is None or sum(paid.values()) < best[0]:
            best = sum(paid.values()), [options.choice for options in everyone]
        if max(paid.values(), default=0) < CLASH:
            break
        order.sort(key=lambda options: -paid[id(options)])
    for options, choice in zip(everyone, best[1] if best else [], strict=True):
        options.choice = choice
