"""Working drawings of single parts: enough to cut, drill and bend each from its row of a schedule."""

import math
from collections import Counter

import numpy as np

from trailbridge.core.solids import Body, Material, Point2
from trailbridge.core.units import Units
from trailbridge.drafting import projection, style
from trailbridge.drafting.fitting import Grid
from trailbridge.drafting.view import View
from trailbridge.takeoff.bar_shapes import rounded
from trailbridge.takeoff.bars import Bar
from trailbridge.takeoff.members import CurvedPlate, Hole, Member


def sketch_view(camera: projection.Camera | None = None, imperial: bool = False) -> View:
    return View("", camera, unit=Units(imperial).dimension, text_mm=style.NOTE_MM)


def _body(shape: Member | CurvedPlate) -> list[Body]:
    return [Body("part", Material.STEEL, shape.solid)]


def member_views(member: Member) -> Grid:
    """The face with the holes; and the upright leg under it, if that has holes too."""
    top = sketch_view(projection.plan(), member.imperial)
    top.show(_body(member))
    flat = [hole for hole in member.holes if not hole.upright_leg]
    upright = [hole for hole in member.holes if hole.upright_leg]
    _holes(top, member, flat, 1)
    if member.is_angle and flat:
        top.label("Heel", *((member.length_mm * share, 0) for share in (0.3, 0.7, 0.1)))
    if not upright:
        return [[top]]
    leg = sketch_view(None, member.imperial)
    leg.show(_body(member))
    _holes(leg, member, upright, -1)
    leg.label("Heel", *((member.length_mm * share, 0) for share in (0.3, 0.7, 0.1)))
    return [[top], [leg]]


def _holes(view: View, member: Member, holes: list[Hole], way: int) -> None:
    """`way` is the direction, up or down the view, in which gauges run from the heel."""
    centres = [(hole.x_mm, way * hole.gauge_mm) for hole in holes]
    top_mm, end_mm = max(0, way * member.width_mm), member.length_mm
    view.dims("top", (0, top_mm), *centres, (end_mm, top_mm), overall=way > 0 and len(holes) > 1)
    first_on_gauge = {gauge_mm: (x_mm, gauge_mm) for x_mm, gauge_mm in reversed(centres)}
    view.dims("left", (0, 0), *first_on_gauge.values())
    view.dims("right", (end_mm, 0), (end_mm, way * member.width_mm))
    for diameter_mm, count in Counter(hole.diameter_mm for hole in holes).items():
        own = (at for hole, at in zip(holes, centres, strict=True) if hole.diameter_mm == diameter_mm)
        view.label(f"{count} hole{'s' * (count > 1)} Ø{Units(member.imperial).section(diameter_mm)}", *own)


def end_view(member: Member) -> Grid:
    view = sketch_view(projection.FRONT, member.imperial)
    view.cut(_body(member), (0.5, 0, 0), beyond=False)
    b, t = member.width_mm, member.thickness_mm
    view.dims("top", (0, 0), (b, 0))
    view.dims("right", (b, 0), (b, -t))
    if member.is_angle:
        view.dims("left", (0, 0), (0, -b))
    return [[view]]


def curved_plate_views(plate: CurvedPlate) -> Grid:
    view = sketch_view()
    view.show(_body(plate))
    inside = plate.face(plate.radius_mm)
    view.dims("bottom", inside[0], inside[-1], text="<> inside")
    view.dims("right", inside[-1], (0, -plate.thickness_mm))
    view.label(f"Roll to R{plate.radius_mm:g} inside", *inside[3:-3:2])
    return [[view]]


def _opened(bar: Bar) -> list[Point2]:
    """The centre line, with ends that overlap drawn a little apart so that they show."""
    line = bar.centre_line()
    gap = max(bar.legs_mm[:2]) * 0.06
    if bar.shape == "75":
        shrink = np.interp(
            np.arange(len(line)), (len(line) * 0.6, len(line) - 1), (1, 1 - 3 * gap / bar.legs_mm[0])
        )
        return [(x * float(by), y * float(by)) for (x, y), by in zip(line, shrink, strict=True)]
    if bar.shape == "51":
        a, b, c = bar.legs_mm
        return rounded(
            [(c, b - gap), (0, b - gap), (0, 0), (a, 0), (a, b), (gap, b), (gap, b - c)], bar.radius_mm
        )
    return line


def bar_views(bar: Bar, lettered: bool = False) -> Grid:
    """Outside dimensions. `lettered` adds the letters of the shape code."""
    view = sketch_view()
    view.rod(_opened(bar), 0, "BAR")
    a, b, c = (f"{letter} = " * lettered for letter in "ABC")
    first, second, third = (*bar.legs_mm, 0, 0)[:3]
    if bar.shape == "75":
        view.dims("left", (0, -first / 2), (0, first / 2), text=f"{a}Ø<>")
        view.label(f"{b}{second:g} lap, tied", (first / 4, first * math.sqrt(3) / 4))
    elif bar.shape == "21":
        view.dims("left", (0, 0), (0, first), text=f"{a}<>")
        view.dims("top", (0, first), (second, third), text=f"{b}<>")
        view.dims("right", (second, 0), (second, third), text=f"{c}<>")
    elif bar.shape == "51":
        view.dims("bottom", (0, 0), (first, 0), text=f"{a}<>")
        view.dims("right", (first, 0), (first, second), text=f"{b}<>")
        view.label(f"{c}{third:g}, both hooks, at 90°", (0, second - third / 2))
    else:
        view.dims("bottom", (0, 0), (first, 0), text=f"{a}<>")
        view.dims("left", (0, 0), (0, second), text=f"{b}<>")
    return [[view]]
