"""Finds the sheet in a file, in paper or model space and in any unit, and lays it on the A3 page."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import shapely
from ezdxf import path as outlines
from ezdxf.document import Drawing

from trailbridge.core.errors import InputError
from trailbridge.drafting import style
from trailbridge.drafting.marks import Rect, enclosing
from trailbridge.drafting.reading.entities import Reader
from trailbridge.drafting.reading.opening import opened
from trailbridge.drafting.reading.things import Move, Thing, moved, segments, within
from trailbridge.drafting.style import SLOT

PAGE = Rect(0, 0, *style.PAGE_MM)
_MM_IN = {1: 25.4, 2: 304.8, 4: 1.0, 5: 10.0, 6: 1000.0}  # by $INSUNITS
_SHEETS_MM = {"A3": (420, 297), "A4": (297, 210), "A2": (594, 420), "A1": (841, 594), "A0": (1189, 841)}
_MARGINS_MM = (52, 42)  # the most that a border may be smaller than its sheet
_A_SERIES = (1.37, 1.47)  # √2, as margins alter it
_PROPERTY = "trailbridge."


class Window(NamedTuple):
    """What a viewport shows, on the paper."""

    things: list[Thing]
    scale: float  # of the real thing to the paper, or 0 if nothing in the file says


@dataclass(frozen=True)
class Template:
    path: Path
    paper: list[Thing]
    windows: list[Window]
    border: Rect | None = None
    on_page: bool = True  # if not, it is a model with no border, in mm at its own size
    remarks: list[str] = field(default_factory=list)
    properties: dict[str, str] = field(default_factory=dict)

    @property
    def things(self) -> list[Thing]:
        return [*self.paper, *(each for window in self.windows for each in window.things)]

    @property
    def bounds(self) -> Rect:
        return enclosing(each.bounds for each in self.things)

    def moved(self, move: Move) -> "Template":
        windows = [
            Window([moved(each, move) for each in things], scale / move.by) for things, scale in self.windows
        ]
        border = self.border and Rect(*np.ravel(move.points(self.border.corners[::2])).tolist())
        return replace(self, paper=[moved(each, move) for each in self.paper], windows=windows, border=border)


def read(path: Path, attributes: Mapping[str, str], is_frame: bool) -> Template:
    doc = opened(path)
    reader = Reader(doc, path, attributes)
    try:
        found = _sheet(reader, is_frame)
    except InputError:
        raise
    except Exception as error:
        raise InputError(
            f"{path}: this DXF is damaged ({error}). Run AUDIT in CAD, and save it again."
        ) from None
    own = {
        name.removeprefix(_PROPERTY): value
        for name, value in doc.header.custom_vars
        if name.startswith(_PROPERTY)
    }
    return replace(found, remarks=[*found.remarks, *reader.left_out], properties=own)


def _sheet(reader: Reader, is_frame: bool) -> Template:
    """A layout with a border comes first, then a model with one, and then whichever has anything."""
    doc, model_mm = reader.doc, _MM_IN.get(reader.doc.units, 1.0)
    layouts: list[Any] = [each for each in doc.layouts if not each.is_modelspace]
    papers = [
        (each, list(reader.things(each)))
        for each in sorted(layouts, key=lambda e: not e.is_active_paperspace)
    ]
    papers = sorted((each for each in papers if each[1]), key=lambda each: not _border(each[1]))
    model = [] if papers and _border(papers[0][1]) else list(reader.things(doc.modelspace()))
    seen_through = bool(papers) and not is_frame and bool(_viewports(papers[0][0]))
    if (
        papers
        and (_border(papers[0][1]) or seen_through or not _border(model))
        and (is_frame or seen_through or not model)
    ):
        layout, things = papers[0]
        paper_mm = (
            25.4 if layout.dxf_layout.dxf.plot_paper_units == 0 and max(_extent(things)[2:]) < 60 else 1.0
        )
        windows = [] if is_frame else list(_windows(reader, layout, model_mm if doc.units else paper_mm))
        others = [f"only the layout {layout.name} is used."] * (len(papers) > 1)
        return _on_page(
            Template(reader.file, things, windows, _border(things), remarks=others), paper_mm, is_frame
        )
    if not model:
        raise InputError(f"{reader.file}: there is nothing in it to plot. See that its layers are on.")
    # Many programs mark a file as in metres whatever is drawn in it.
    model_mm = 1.0 if model_mm == 1000 and _extent(model).width > 100 else model_mm
    found = Template(reader.file, [], [Window(model, 0)], _border(model), on_page=False)
    return _on_page(found, model_mm, is_frame)


def _extent(things: Sequence[Thing]) -> Rect:
    return enclosing(each.bounds for each in things)


def _border(things: Sequence[Thing]) -> Rect | None:
    """Round its long level and upright lines, if they close a rectangle that holds nearly all the rest."""
    lines = segments([each for each in things if each.layer != SLOT])
    runs = np.abs(lines[:, 1] - lines[:, 0])
    sides = []
    for axis in (0, 1):
        straight = runs[:, 1 - axis] < 1e-3 * runs[:, axis]
        sides.append(
            lines[straight & (runs[:, axis] > 0.6 * runs[straight, axis].max(initial=0))].reshape(-1, 2)
        )
    if min(map(len, sides)) < 4:
        return None
    level, upright = (np.array([*each.min(axis=0), *each.max(axis=0)]) for each in sides)
    rect = enclosing([Rect(*level.tolist()), Rect(*upright.tolist())])
    near = rect.grown(0.04 * rect.width)
    held = sum(near.overlaps(each.bounds) for each in things)
    closed = np.abs(level - upright).max() < 0.07 * rect.width
    return rect if closed and held >= 0.7 * len(things) else None


def _viewports(layout: Any) -> list[Any]:
    """Without the first, which is the paper itself."""
    ports = list(layout.query("VIEWPORT"))
    main = next((each for each in ports if each.dxf.id == 1), ports[0] if len(ports) > 1 else None)
    return [
        each
        for each in ports
        if each is not main and each.dxf.view_height > 0 and not each.dxf.flags & 0x20000
    ]


def _windows(reader: Reader, layout: Any, model_mm: float) -> Iterator[Window]:
    models: dict[frozenset[str], list[tuple[Thing, Rect]]] = {}
    for port in _viewports(layout):
        frozen = frozenset(each.upper() for each in port.frozen_layers)
        if frozen not in models:
            things = replace(reader, frozen=frozen).things(reader.doc.modelspace())
            models[frozen] = [(each, each.bounds) for each in things]
        data, by = port.dxf, port.get_scale()
        move = (
            Move.of(1, (-data.view_target_point.x, -data.view_target_point.y))
            .then(Move.of(1, (-data.view_center_point.x, -data.view_center_point.y), data.view_twist_angle))
            .then(Move.of(by, (data.center.x, data.center.y)))
        )
        window = _outline(reader.doc, port)
        near = Rect(*window.bounds)
        shown = (
            each
            for each, rect in models[frozen]
            if near.overlaps(enclosing(Rect(*at, *at) for at in move.points(rect.corners)))
        )
        dashes_by = 1 if reader.doc.header.get("$PSLTSCALE", 1) else by
        if things_shown := [part for each in shown for part in within(moved(each, move, dashes_by), window)]:
            yield Window(things_shown, model_mm / by)


def _outline(doc: Drawing, port: Any) -> Any:
    edge = (
        doc.entitydb.get(port.dxf.get("clipping_boundary_handle", "0"))
        if port.has_extended_clipping_path
        else None
    )
    points = outlines.make_path(edge).flattening(0.1) if edge else port.clipping_rect_corners()
    return shapely.make_valid(shapely.Polygon([(each.x, each.y) for each in points]), method="structure")


def _is_sheet(size: tuple[float, float], name: str) -> bool:
    return all(
        -1.5 <= full - own <= margin
        for own, full, margin in zip(size, _SHEETS_MM[name], _MARGINS_MM, strict=True)
    )


def _on_page(found: Template, unit_mm: float, is_frame: bool) -> Template:
    if not (border := found.border) or not (sized := _factor(border, unit_mm)):
        if border and (is_frame or found.on_page):
            raise _not_a3(found.path, border, unit_mm)
        found = replace(found, border=None).moved(Move.of(unit_mm))
        if (is_frame or found.on_page) and not shapely.box(*PAGE.grown(1)).contains(
            shapely.box(*found.bounds)
        ):
            raise _not_a3(found.path, found.bounds, 1)
        return replace(found, on_page=found.on_page or is_frame)
    by, words = sized
    placed = Rect(*(each * by for each in border))
    # A border keeps its own margins, unless it was drawn somewhere else than on the page.
    stays = min(placed.x0, placed.y0, PAGE.x1 - placed.x1, PAGE.y1 - placed.y1) >= (
        3 if placed.width < 412 else -1.5
    )
    shift = (0.0, 0.0) if stays else (PAGE.centre[0] - placed.centre[0], PAGE.centre[1] - placed.centre[1])
    if not found.on_page and not is_frame and (scale := round(unit_mm / by, 3)) in style.SCALES[1:]:
        # A model at true size, with its border enlarged to suit.
        found, words = replace(found, windows=[Window(found.windows[0].things, scale * by)]), ""
    return _trimmed(
        replace(found, on_page=True, remarks=[*found.remarks, *[words] * bool(words)]).moved(
            Move.of(by, shift)
        )
    )


def _factor(border: Rect, unit_mm: float) -> tuple[float, str] | None:
    """From the file's units to the page's millimetres, and what to say of it."""
    for name, (width_mm, _) in _SHEETS_MM.items():
        for unit in (unit_mm, 1.0, 25.4):
            if _is_sheet((border.width * unit, border.height * unit), name):
                said = (
                    f"it is {name}, and is scaled by {PAGE.width / width_mm:.2f} to A3. Any scale written "
                    f"on it is then wrong."
                )
                return unit * PAGE.width / width_mm, said * (name != "A3")
    if not _A_SERIES[0] <= border.width / border.height <= _A_SERIES[1]:
        return None
    usual = (unit_mm / each for each in style.SCALES)
    by = next((each for each in usual if _is_sheet((border.width * each, border.height * each), "A3")), None)
    by = by or min((PAGE.width - 20) / border.width, (PAGE.height - 20) / border.height)
    return (
        by,
        (
            f"its border is {border.width * unit_mm:.0f} × {border.height * unit_mm:.0f} mm, and is "
            f"scaled by {by / unit_mm:.3g} to A3."
        ),
    )


def _not_a3(path: Path, rect: Rect, unit_mm: float) -> InputError:
    return InputError(
        f"{path}: it is {rect.width * unit_mm:.0f} × {rect.height * unit_mm:.0f} mm, which is not A3 "
        f"landscape "
        "(420 × 297), nor of those proportions. Draw it on A3, with a border."
    )


def _trimmed(found: Template) -> Template:
    page = shapely.box(*PAGE.grown(1.5))

    def kept(things: Sequence[Thing]) -> list[Thing]:
        return [part for each in things for part in within(each, page)]

    outside = any(not PAGE.grown(1.5).overlaps(each.bounds) for each in found.things)
    windows = [Window(own, scale) for things, scale in found.windows if (own := kept(things))]
    remarks = [*found.remarks, *["what lies outside its sheet is left out."] * outside]
    return replace(found, paper=kept(found.paper), windows=windows, remarks=remarks)
