"""Turns a view into a figure at one scale: geometry, then dimensions, then all the words together."""

import shapely
from shapely.geometry.base import BaseGeometry

from trailbridge.core.solids import Material
from trailbridge.drafting import callouts, dimensions, placement, requests, style, symbols
from trailbridge.drafting.dimensions import Dimension, Tiers
from trailbridge.drafting.inking import Ink, ink
from trailbridge.drafting.lettering import Ruler
from trailbridge.drafting.marks import (
    Circle,
    Figure,
    Mark,
    Measure,
    Rect,
    Stroke,
    Text,
    enclosing,
    lettered,
    outline,
)
from trailbridge.drafting.placement import Callout
from trailbridge.drafting.view import View

_SOFT = (Material.SOIL, Material.ROCK, Material.BACKFILL)
TITLE_ROOM_MM = 7.5


def model_extent(view: View) -> Rect:
    """Of the geometry alone, in model millimetres."""
    shapes = [item.geometry for item in view.drawn if not isinstance(item, requests.Hatch)]
    whole = shapely.GeometryCollection(shapes)
    return Rect(*(whole.intersection(shapely.box(*view.window)) if view.window else whole).bounds)


class Layout:
    """A view at one scale with everything placed but its words."""

    def __init__(self, view: View, scale: int, ruler: Ruler) -> None:
        self.view, self.scale, self.ruler = view, scale, ruler
        self.ink: Ink = ink(view, scale)
        self.strokes = self.ink.strokes()
        self.fixed: list[Mark] = []
        self.dimensions: list[tuple[Dimension, tuple[bool, bool]]] = []
        self.labels = [item for item in view.said if isinstance(item, requests.Label)]
        own = [stroke.bounds for stroke in self.strokes if not stroke.layer.startswith(style.SITE)]
        self.subject = enclosing(own or [stroke.bounds for stroke in self.strokes])
        spare_mm = max(view.least_height_mm - self.subject.height, 0)
        roomy = self.subject._replace(
            y0=self.subject.y0 - 0.6 * spare_mm, y1=self.subject.y1 + 0.4 * spare_mm
        )
        self.tiers = Tiers(roomy, view.text_mm)
        self._lay_out()

    def _lay_out(self) -> None:
        view, scale = self.view, self.scale
        for item in view.said:
            if isinstance(item, requests.Chain):
                chain = self.tiers.chain(item, scale, view.unit, view.text_mm, self.ruler)
                self.dimensions += [(each, (n > 0, n < len(chain) - 1)) for n, each in enumerate(chain)]
            elif isinstance(item, requests.Between):
                self.dimensions.append((dimensions.between(item, scale), (False, False)))
        for item in view.said:
            if isinstance(item, requests.SectionMark):
                self._add(*symbols.section_mark(item, scale, self.tiers))
            elif isinstance(item, requests.Pointer):
                self._add(*symbols.pointer(item, scale))
            elif isinstance(item, requests.Band):
                drawn: list[Mark] = [*self.strokes, *self.ink.fills]
                extent = enclosing(mark.bounds for mark in drawn)
                self.tiers.edges["bottom"] = max(self.tiers.edges["bottom"], -extent.y0)
                self.fixed += symbols.band(item, scale, extent, self.tiers, self.ruler)
        ends = [item for item in view.said if isinstance(item, requests.EndFigure)]
        lines = [*self.strokes, *self._dimension_lines]
        self.fixed += symbols.end_figures(ends, scale, lines, self.ruler)

    def _add(self, marks: list[Mark], labels: list[requests.Label]) -> None:
        self.fixed += marks
        self.labels += labels

    @property
    def _dimension_lines(self) -> list[Stroke]:
        return [stroke for each, _ in self.dimensions for stroke in each.strokes]

    @property
    def extent(self) -> Rect:
        edges = self.tiers.edges
        tiers = Rect(-edges["left"], -edges["bottom"], edges["right"], edges["top"])
        return enclosing(
            [
                tiers,
                *(
                    mark.bounds
                    for mark in (*self.strokes, *self.ink.fills, *self.fixed, *self._dimension_lines)
                ),
            ]
        )

    def _callouts(self, wrap_ems: float) -> list[Callout]:
        view, scale, ruler = self.view, self.scale, self.ruler
        found = [
            dimensions.callout(each, scale, view.unit, view.text_mm, ruler, ends)
            for each, ends in self.dimensions
        ]
        found += [
            callouts.level(each, scale, view.text_mm, ruler)
            for each in view.said
            if isinstance(each, requests.Level)
        ]
        for label in self.labels:
            if label.kind == "balloon":
                found.append(callouts.balloon(label, scale, view.text_mm, ruler))
            else:
                found.append(callouts.label(label, scale, view.text_mm, ruler, wrap_ems))
        return found

    def figure(self, room: Rect, growth_cost: float, wrap_ems: float) -> Figure:
        """Words may go anywhere in `room` for nothing; past it they pay for each millimetre."""
        solid = [fill for fill in self.ink.fills if fill.material is None]
        rims = [outline(fill.bounds, "") for fill in solid if fill.bounds.width < 5]
        around = placement.Surroundings(
            ink=[*self.strokes, *rims, *(mark for mark in self.fixed if isinstance(mark, Stroke))],
            dimension_lines=self._dimension_lines,
            keep_out=[mark.bounds.grown(0.2) for mark in self.fixed if not isinstance(mark, Stroke)],
            bodies=shapely.union_all([fill.area for fill in self.ink.fills if fill.material not in _SOFT]),
            ground=shapely.union_all([fill.area for fill in self.ink.fills if fill.material in _SOFT]),
            extent=room,
            growth_cost=growth_cost,
        )
        words = [*self.fixed, *placement.place(self._callouts(wrap_ems), around)]
        return Figure([*self.ink.hatched(_windows(words)), *self.strokes, *words], self.scale)


def _windows(marks: list[Mark]) -> list[BaseGeometry]:
    texts = [mark.text if isinstance(mark, Measure) else mark for mark in marks]
    windows: list[BaseGeometry] = [
        shapely.Polygon(text.corners(style.CLEAR_MM)) for text in texts if isinstance(text, Text)
    ]
    return windows + [
        shapely.Point(mark.centre).buffer(mark.radius) for mark in marks if isinstance(mark, Circle)
    ]


def titled(figure: Figure, title: str, ruler: Ruler, middle_x: float, under_y: float) -> Figure:
    """With its title and scale underlined beneath it."""
    if not title:
        return figure
    scale = style.scale_name(figure.scale or 1)
    title_mm = ruler.width_mm(title, style.TITLE_MM, True) + 3
    width = title_mm + ruler.width_mm(scale, style.TEXT_MM)
    x = max(
        min(middle_x - width / 2, figure.bounds.x1 - width),
        min(figure.bounds.x0, figure.bounds.centre[0] - width / 2),
    )
    y = under_y - TITLE_ROOM_MM + 1.6
    marks: list[Mark] = [
        lettered(ruler, title, (x, y), style.TITLE_MM, bold=True),
        lettered(ruler, scale, (x + title_mm, y), style.TEXT_MM),
        Stroke([(x, y - 1.6), (x + width, y - 1.6)], "BORDER"),
    ]
    return Figure(marks, insets=[((0, 0), figure)])
