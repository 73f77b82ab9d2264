"""Fits views to a space at the largest usual scale, with those in a row or column lined up."""

from collections.abc import Mapping, Sequence

from trailbridge.core.solids import Point2
from trailbridge.drafting import style
from trailbridge.drafting.arrange import TITLE_ROOM_MM, Layout, model_extent, titled
from trailbridge.drafting.lettering import Ruler
from trailbridge.drafting.marks import Figure, Rect, enclosing
from trailbridge.drafting.view import View

Grid = Sequence[Sequence[View | None]]
Cell = tuple[int, int]

_GAP_MM = 3.0
_WIDEST_GAP_MM = 22.0
# Words first spread as they like. If that overflows they are pressed in, and then wrapped short:
# (the cost of a millimetre past the room, the width of a label in ems).
_PRESSES = ((1.0, 18), (40.0, 18), (40.0, 8))


class _Tracks:
    """The room that each row and column takes about the origin that its views share."""

    def __init__(self, extents: Mapping[Cell, Rect], width: float, height: float) -> None:
        rows, columns = (sorted({cell[axis] for cell in extents}) for axis in (0, 1))
        self.rows = {n: enclosing(rect for cell, rect in extents.items() if cell[0] == n) for n in rows}
        self.columns = {n: enclosing(rect for cell, rect in extents.items() if cell[1] == n) for n in columns}
        self.spare_x = width - sum(rect.width + _GAP_MM for rect in self.columns.values()) + _GAP_MM
        self.spare_y = height - sum(rect.height + _GAP_MM for rect in self.rows.values()) + _GAP_MM

    @property
    def fits(self) -> bool:
        return min(self.spare_x, self.spare_y) >= -1e-6

    def room(self, cell: Cell) -> Rect:
        """A view's cell with its share of the spare space."""
        row, column = self.rows[cell[0]], self.columns[cell[1]]
        dx, dy = max(self.spare_x, 0) / len(self.columns) / 2, max(self.spare_y, 0) / len(self.rows) / 2
        return Rect(column.x0 - dx, row.y0 - dy, column.x1 + dx, row.y1 + dy)

    def origin(self, cell: Cell) -> Point2:
        gap_x = _GAP_MM + min(max(self.spare_x, 0) / (len(self.columns) + 1), _WIDEST_GAP_MM)
        gap_y = _GAP_MM + min(max(self.spare_y, 0) / (len(self.rows) + 1), _WIDEST_GAP_MM)
        x = sum(rect.width + gap_x for n, rect in self.columns.items() if n < cell[1])
        y = sum(rect.height + gap_y for n, rect in self.rows.items() if n < cell[0])
        return x - self.columns[cell[1]].x0, -y - self.rows[cell[0]].y1


def fit(grid: Grid, width: float, height: float, ruler: Ruler, scales: Sequence[int] = ()) -> Figure:
    """If no scale fits, the smallest is used, and the lint will say so."""
    scales = scales or usual_scales(grid)
    figure = fitting(grid, width, height, ruler, scales[:-1]) or _at_scale(
        _cells(grid), scales[-1], (width, height), ruler, True
    )
    assert figure is not None
    return figure


def fitting(grid: Grid, width: float, height: float, ruler: Ruler, scales: Sequence[int]) -> Figure | None:
    """At the first of the scales that fits."""
    views = _cells(grid)
    bare = {cell: model_extent(view) for cell, view in views.items()}
    for scale in scales:
        shrunk = {cell: Rect(*(edge / scale for edge in rect)) for cell, rect in bare.items()}
        if _Tracks(shrunk, width, height).fits and (
            figure := _at_scale(views, scale, (width, height), ruler, False)
        ):
            return figure
    return None


def usual_scales(grid: Grid) -> Sequence[int]:
    return style.usual_scales(next(iter(_cells(grid).values())).unit)


def _cells(grid: Grid) -> dict[Cell, View]:
    return {
        (row, column): view for row, cells in enumerate(grid) for column, view in enumerate(cells) if view
    }


def _at_scale(
    views: Mapping[Cell, View], scale: int, size: Point2, ruler: Ruler, anyway: bool
) -> Figure | None:
    layouts = {cell: Layout(view, scale, ruler) for cell, view in views.items()}
    under = {cell: TITLE_ROOM_MM * bool(view.title) for cell, view in views.items()}
    extents = {cell: layout.extent for cell, layout in layouts.items()}
    tracks = _Tracks({cell: rect._replace(y0=rect.y0 - under[cell]) for cell, rect in extents.items()}, *size)
    if not tracks.fits and not anyway:
        return None
    rooms = {cell: tracks.room(cell)._replace(y0=tracks.room(cell).y0 + under[cell]) for cell in views}
    for press in _PRESSES[any(view.is_crowded for view in views.values()) :]:
        plain = {cell: layout.figure(rooms[cell], *press) for cell, layout in layouts.items()}
        feet = {
            row: min(each.bounds.y0 for cell, each in plain.items() if cell[0] == row) for row in tracks.rows
        }
        figures = {
            cell: titled(figure, views[cell].title, ruler, layouts[cell].subject.centre[0], feet[cell[0]])
            for cell, figure in plain.items()
        }
        final = _Tracks({cell: figure.bounds for cell, figure in figures.items()}, *size)
        if final.fits or (anyway and press == _PRESSES[-1]):
            return Figure([], insets=[(final.origin(cell), figure) for cell, figure in figures.items()])
    return None
