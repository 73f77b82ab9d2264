"""One A3 page being drawn: its free space, its views and its blocks."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np
import shapely
from ezdxf.document import Drawing
from shapely.geometry.base import BaseGeometry

from trailbridge.core.solids import Material, Point2
from trailbridge.drafting import dxf, style
from trailbridge.drafting.fitting import Grid, fit, fitting, usual_scales
from trailbridge.drafting.lettering import Ruler
from trailbridge.drafting.marks import Figure, Fill, Mark, Rect, Stroke, Text
from trailbridge.drafting.tables import Block, Legend, Notes, Table

_MARGIN_MM = 3.0
_BLOCK_GAP_MM = 3.0
_SHORT_ROWS = 3
_OVERRUN_MM = 1.0
_WHOLE_PAGE_MM = 180  # in the smallest frame
_LEAST_LOWER_MM = 60


@dataclass(frozen=True)
class FreeArea:
    """The inside of a frame, which is an L round the title block at its bottom right."""

    inside: Rect
    title: Rect

    @property
    def main(self) -> Rect:
        """Left of the title block, at full height."""
        return self.inside._replace(x1=self.title.x0).grown(-_MARGIN_MM)

    @property
    def side(self) -> Rect:
        """Above the title block."""
        return self.inside._replace(y0=self.title.y1 - 1).grown(-_MARGIN_MM)._replace(x0=self.title.x0)

    @property
    def upper(self) -> Rect:
        """Above the title block, at full width."""
        return self.inside._replace(y0=self.lower.y1).grown(-_MARGIN_MM)

    @property
    def lower(self) -> Rect:
        """Left of the title block, and no higher, unless that would hold too little."""
        return self.main._replace(y1=max(self.title.y1, self.inside.y0 + _LEAST_LOWER_MM) - 1)


@dataclass(frozen=True)
class Views:
    """As a block, for a further page."""

    grid: Grid
    scales: Sequence[int]

    def take(self, width: float, height: float, ruler: Ruler) -> tuple[Figure | None, Block | None]:
        figure = fitting(self.grid, width, height, ruler, self.scales)
        if not figure and min(width, height) < _WHOLE_PAGE_MM:
            return None, self
        figure = figure or fit(self.grid, width, height, ruler, self.scales)
        return Figure([], insets=[((-figure.bounds.x0, -figure.bounds.y1), figure)]), None

    def least_width_mm(self, ruler: Ruler) -> float:
        return 0


class Sheet:
    def __init__(self, area: FreeArea, ruler: Ruler | None = None, doc: Drawing | None = None) -> None:
        self.area, self.ruler, self._doc = area, ruler or Ruler(), doc
        self._unwritten: list[tuple[Figure, Point2]] = []
        self.overflow: list[Block] = []
        self._materials: set[Material] = set()
        self._taken: list[tuple[Mark, Point2]] = []

    @property
    def doc(self) -> Drawing:
        """Written when it is asked for, so that a long schedule is paged without holding its documents."""
        self._doc = self._doc or dxf.new_document()
        for figure, at in self._unwritten:
            dxf.add_figure(self._doc, figure, at)
        self._unwritten = []
        return self._doc

    def add(self, figure: Figure, at: Point2 = (0, 0)) -> Rect:
        self._unwritten.append((figure, at))
        self._record(figure, at)
        return figure.bounds.moved(*at)

    def _record(self, figure: Figure, at: Point2) -> None:
        self._taken += [(mark, at) for mark in figure.marks]
        self._materials |= {
            mark.material for mark in figure.marks if isinstance(mark, Fill) and mark.material
        }
        for (dx, dy), inset in figure.insets:
            self._record(inset, (at[0] + dx, at[1] + dy))

    def views(self, room: Rect, grid: Grid, scales: Sequence[int] = (), at_top: bool = False) -> Rect:
        """Centres the views in the room, or hangs them from its top. Returns the room left under them.

        If no scale fits, as may be in an office's frame, they go to `overflow`.
        """
        scales = scales or usual_scales(grid)
        figure = fit(grid, room.width, room.height, self.ruler, scales)
        if figure.bounds.width > room.width + _OVERRUN_MM or figure.bounds.height > room.height + _OVERRUN_MM:
            self.overflow.append(Views(grid, scales))
            return room
        return self._place(figure, room, at_top)

    def views_if_they_fit(self, room: Rect, grid: Grid, scale: int) -> bool:
        figure = fitting(grid, room.width, room.height, self.ruler, (scale,))
        if figure:
            self._place(figure, room, False)
        return figure is not None

    def _place(self, figure: Figure, room: Rect, at_top: bool) -> Rect:
        dy = room.y1 - figure.bounds.y1 if at_top else room.centre[1] - figure.bounds.centre[1]
        return room.below(self.add(figure, (room.centre[0] - figure.bounds.centre[0], dy)).y0 - _BLOCK_GAP_MM)

    def flow(self, rooms: Sequence[Rect], blocks: Iterable[Block]) -> list[Rect]:
        """Stacks blocks down each room in turn. Returns the rooms left; what finds none goes to `overflow`.

        Notes and short tables move whole to the next room where that saves splitting them.
        """
        rooms = list(rooms)
        for block in blocks:
            rest: Block | None = block
            if _kept_whole(block) and len(rooms) > 1:
                splits = [bool(block.take(room.width, room.height, self.ruler)[1]) for room in rooms[:2]]
                rooms = rooms[1:] + rooms[:1] if splits == [True, False] else rooms
            while rest and rooms:
                figure, rest = rest.take(rooms[0].width, rooms[0].height, self.ruler)
                if figure:
                    rooms[0] = rooms[0].below(self.add(figure, (rooms[0].x0, rooms[0].y1)).y0 - _BLOCK_GAP_MM)
                if rest:
                    rooms.pop(0)
            self.overflow += [rest] if rest else []
        return rooms

    def legend(self) -> Legend:
        """Of the hatches drawn so far."""
        return Legend([material for material in Material if material in self._materials])

    def height_of(self, block: Block, width: float) -> float:
        figure, _ = block.take(width, math.inf, self.ruler)
        return 1 - figure.bounds.y0 if figure else 0

    def tuck_legend(self) -> None:
        """Wherever the sheet has a blank patch; failing that, on a further page."""
        legend = self.legend()
        if not any(
            self.tuck(legend, room, (42, 85, 130, 172, 260)) for room in (self.area.upper, self.area.main)
        ):
            self.overflow.append(legend)

    def tuck_overflow(self, within: Rect) -> None:
        """Saves a further page for a few lines."""
        self.overflow = [each for each in self.overflow if not self.tuck(each, within, (125, 85, 60))]

    def tuck_the_rest(self) -> None:
        """Anywhere. A smaller frame than ours leaves a row or two over on many sheets."""
        area, left = self.area, []
        for block in self.overflow:
            widths = (
                area.main.width,
                area.side.width,
                *(e for e in (120, 85) if e >= block.least_width_mm(self.ruler)),
            )
            if not any(
                self.tuck(block, room, [e for e in widths if e <= room.width])
                for room in (area.upper, area.main, area.side)
            ):
                left.append(block)
        self.overflow = left

    def keep_clear_of(self, other: "Sheet") -> None:
        """Of what was drawn on its document before."""
        self._taken += [
            each
            for each in other._taken
            if not isinstance(each[0], Stroke | Text) or each[0].layer != style.SLOT
        ]

    def tuck(self, block: Block, within: Rect, widths: Sequence[float]) -> bool:
        """Puts a small block in the highest blank patch that holds it, if there is one."""
        taken = shapely.STRtree([_hull(mark, at) for mark, at in self._taken])
        for width in widths:
            figure, rest = block.take(width, within.height, self.ruler)
            if figure is None or rest:
                continue
            size = figure.bounds
            xs = sorted(
                range(0, int(within.width - size.x1) + 1, 3), key=lambda x: min(x, within.width - size.x1 - x)
            )
            spots = [
                (within.x0 + x, within.y1 - y) for y in range(0, int(within.height + size.y0), 3) for x in xs
            ]
            if spot := next(
                (
                    at
                    for at in spots
                    if not len(taken.query(shapely.box(*size.moved(*at).grown(2)), "intersects"))
                ),
                None,
            ):
                self.add(figure, spot)
                return True
        return False


def _kept_whole(block: Block) -> bool:
    return isinstance(block, Notes) or (isinstance(block, Table) and len(block.rows) <= _SHORT_ROWS)


def _hull(mark: Mark, at: Point2) -> BaseGeometry:
    """Closer than its bounds, which would fill the corners of a view that lies aslant."""
    if isinstance(mark, Stroke):
        points = np.array(mark.points)
    else:
        points = (
            shapely.get_coordinates(mark.area) if isinstance(mark, Fill) else np.array(mark.bounds.corners)
        )
    return shapely.MultiPoint(points + at).convex_hull
