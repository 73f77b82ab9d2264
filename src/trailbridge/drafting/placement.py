"""Places all of a view's words together, so that none touches a line, another word or a leader."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np
import shapely
from shapely import STRtree
from shapely.geometry.base import BaseGeometry

from trailbridge.core.solids import Floats, Point2
from trailbridge.drafting.marks import Mark, Rect, Stroke, enclosing, segments_of

# Costs are in millimetres of leader that one would draw to avoid the thing.
CLASH = 1000.0
_CROSSED_LINE = 1.6
_CROSSED_DIMENSION = 5.0
_ON_BODY = 16.0
_ON_GROUND = 3.0
_CROWDED, _CROWDED_MM = 6.0, 1.2
_ON_ANCHOR = 40.0
_ROUNDS = 8
_EVICTIONS = 40
_SHORTLISTS = (90, 500)  # of places for each callout; the longer only where the shorter leaves a clash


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
    growth_cost: float  # for each millimetre past the extent


def _tree(strokes: Sequence[Stroke]) -> STRtree:
    return STRtree(np.asarray(shapely.linestrings(segments_of(stroke.points for stroke in strokes))))


def _hits(tree: STRtree, shapes: np.ndarray) -> Floats:
    return np.bincount(tree.query(shapes, "intersects")[0], minlength=len(shapes)).astype(float)


def _shortlist(
    callout: Callout, around: Surroundings, trees: Sequence[STRtree], most: int
) -> tuple[np.ndarray, np.ndarray, Floats]:
    """The best places, with their boxes and costs. What a box lies on only adds to its cost.

    So the nearest are tried first, and then only those that could still beat them.
    """
    costs, boxes = callout.costs + _growth(callout.boxes, around), np.empty(len(callout.costs), dtype=object)
    untried = np.ones(len(costs), dtype=bool)
    while True:
        order = np.argsort(costs.round(6), kind="stable")
        if not untried[order[:most]].any():
            return order[:most], boxes[order[:most]], costs[order[:most]]
        now = order[untried[order]][: 2 * most]
        boxes[now], untried[now] = shapely.polygons(callout.boxes[now]), False
        costs[now] += CLASH * np.minimum(sum(_hits(tree, boxes[now]) for tree in trees), 1)
        costs[now] += _ON_BODY * shapely.intersects(around.bodies, boxes[now])
        costs[now] += _ON_GROUND * shapely.intersects(around.ground, boxes[now])


class _Options:
    """A callout's best places, judged by what is fixed, and its present choice among them."""

    def __init__(
        self,
        callout: Callout,
        around: Surroundings,
        trees: Sequence[STRtree],
        anchors: Sequence[Point2],
        most: int,
    ) -> None:
        ink, dimensions, fixed = trees
        self.places, self.boxes, self.costs = _shortlist(callout, around, trees, most)
        self.leaders = np.asarray(shapely.linestrings(callout.leaders[self.places]))
        self.leaders[shapely.length(self.leaders) < 0.01] = shapely.LineString()
        self.box_tree, self.leader_tree = STRtree(self.boxes), STRtree(self.leaders)
        self.costs += CLASH * _hits(fixed, self.leaders) + _CROSSED_DIMENSION * _hits(
            dimensions, self.leaders
        )
        self.costs += _CROSSED_LINE * np.minimum(_hits(ink, self.leaders), 12)
        spots = np.asarray(shapely.points(np.reshape(anchors, (-1, 2)))).tolist()
        self.costs += _ON_ANCHOR * (
            self._near(self.box_tree, spots, 0.8) + self._near(self.leader_tree, spots, 0.6)
        )
        self.extents = [Rect(*each) for each in _extents(self.boxes, self.leaders).tolist()]
        self.reach = enclosing(self.extents).grown(_CROWDED_MM + 0.01)
        self.choice: int | None = None
        self._against: dict[tuple[int, int], Floats] = {}

    def _near(self, tree: STRtree, shapes: Sequence[BaseGeometry], distance: float) -> Floats:
        found = tree.query(np.array(shapes, dtype=object), "dwithin", distance=distance)
        return np.bincount(found[1], minlength=len(self.costs)).astype(float)

    def _cost_beside(self, other: "_Options", choice: int) -> Floats:
        if (id(other), choice) not in self._against:
            box, leader = other.boxes[choice], other.leaders[choice]
            clashes = self._near(self.box_tree, [box, leader], 0.01) + self._near(
                self.leader_tree, [box, leader], 0.15
            )
            crowded = self._near(self.box_tree, [box], _CROWDED_MM) + self._near(
                self.leader_tree, [leader], _CROWDED_MM
            )
            self._against[id(other), choice] = CLASH * clashes + _CROWDED * crowded
        return self._against[id(other), choice]

    def costs_among(self, others: Sequence["_Options"]) -> Floats:
        costs = self.costs.copy()
        for other in others:
            if (
                other is not self
                and other.choice is not None
                and self.reach.overlaps(other.extents[other.choice])
            ):
                costs += self._cost_beside(other, other.choice)
        return costs


def _extents(boxes: np.ndarray, leaders: np.ndarray) -> Floats:
    first, second = shapely.bounds(boxes), shapely.bounds(leaders)
    return np.hstack([np.fmin(first[:, :2], second[:, :2]), np.fmax(first[:, 2:], second[:, 2:])])


def _growth(boxes: Floats, around: Surroundings) -> Floats:
    corners = np.ascontiguousarray(boxes.swapaxes(0, 1))  # numpy is slow along a short middle axis
    low, high = np.array(around.extent[:2]) - corners.min(axis=0), corners.max(axis=0) - around.extent[2:]
    return np.asarray((np.maximum(low, 0) + np.maximum(high, 0)).sum(axis=1) * around.growth_cost)


def place(callouts: Sequence[Callout], around: Surroundings) -> list[Mark]:
    fixed = STRtree([shapely.box(*each) for each in around.keep_out])
    trees = (_tree(around.ink), _tree(around.dimension_lines), fixed)
    shapely.prepare([around.bodies, around.ground])
    anchors = [
        [at for other in callouts if other is not callout for at in other.anchors] for callout in callouts
    ]
    for most in _SHORTLISTS:
        everyone = [
            _Options(callout, around, trees, spots, most)
            for callout, spots in zip(callouts, anchors, strict=True)
        ]
        if _settle(everyone):
            break
    chosen = (int(options.places[options.choice or 0]) for options in everyone)
    return [mark for callout, choice in zip(callouts, chosen, strict=True) for mark in callout.draw(choice)]


def _settle(everyone: Sequence[_Options]) -> bool:
    """Each in turn takes its best place among the rest; one that still clashes then chooses first.

    Returns whether all are clear.
    """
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
    for options in _clashing(everyone):
        _make_way(options, everyone)
    return not _clashing(everyone)


def _clashing(everyone: Sequence[_Options]) -> list[_Options]:
    return [options for options in everyone if options.costs_among(everyone)[options.choice] >= CLASH]


def _make_way(stuck: _Options, everyone: Sequence[_Options]) -> None:
    """It takes a place that is clear of the drawing, if those that it displaces can all go elsewhere."""
    before, clashes = [options.choice for options in everyone], len(_clashing(everyone))
    places = [
        int(each)
        for each in np.argsort(stuck.costs_among(everyone).round(6), kind="stable")
        if stuck.costs[each] < CLASH
    ]
    for place in places[:_EVICTIONS] if stuck in _clashing(everyone) else []:
        stuck.choice = place
        for other in (each for each in _clashing(everyone) if each is not stuck):
            other.choice = int(np.argmin(other.costs_among(everyone).round(6)))
        if len(_clashing(everyone)) < clashes:
            return
        for options, choice in zip(everyone, before, strict=True):
            options.choice = choice
