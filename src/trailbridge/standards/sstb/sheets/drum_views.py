"""The details of a drum, for the main anchors and the windguys'."""

import math
from collections.abc import Sequence

from trailbridge.core import solids
from trailbridge.core.solids import Body, Material, about
from trailbridge.drafting import projection, style
from trailbridge.drafting.view import View
from trailbridge.standards.sstb.drum import DRUM, Drum
from trailbridge.standards.sstb.sheets.wording import call_bars
from trailbridge.standards.sstb.windguys.anchors import WindguyDrum
from trailbridge.takeoff.placed_bars import PlacedBars

# Each has its name, the cables on one drum, their diameter, and their middle's level.
Loops = Sequence[tuple[str, int, float, float]]


def rods_and_loops(view: View, drum: Drum, y_mm: float, loops: Loops) -> None:
    """Looking along the bridge at the drum whose axis is at y."""
    (_, _, foot_mm), (_, _, top_mm) = drum.bars[0].lines[0]
    for side in (-1, 1):
        view.rod([(0, y_mm + side * drum.rod_circle_mm, z) for z in (foot_mm, top_mm)], DRUM["rod_mm"], "BAR")
        for _, count, size_mm, z_mm in loops:
            for index in range(count):
                view.rod(
                    [
                        (
                            0,
                            y_mm + side * (drum.diameter_mm + size_mm) / 2,
                            z_mm + (index - (count - 1) / 2) * size_mm,
                        )
                    ],
                    size_mm,
                )


def section(drum: Drum, bars: Sequence[PlacedBars], loops: Loops) -> View:
    """Of one drum. `bars` are the rods and rings under their names in the schedule."""
    view = View("DRUM" if len(drum.centres) == 1 else "EACH DRUM", projection.BACK, text_mm=style.NOTE_MM)
    (rods, rings), y_mm, base_mm = bars, drum.centres[-1][1], drum.base_mm
    half_mm, head_mm = drum.diameter_mm / 2, drum.head_mm / 2
    one = drum.solid.trim_by_plane((0, 1, 0), y_mm - head_mm - 1)
    view.geometry(view.shadow([Body("drum", Material.RCC, one)]).boundary, "CUT")
    for side in (-1, 1):
        view.line([(0, y_mm + side * reach_mm, base_mm) for reach_mm in (half_mm, head_mm + 100)], "CUT")
    levels_mm = sorted({line[0][2] for line in rings.lines})
    for z_mm in levels_mm:
        view.line([(0, y, z_mm) for y in about(y_mm, rings.bar.legs_mm[0])], "LINK")
    rods_and_loops(view, drum, y_mm, loops)
    edges = (
        (drum.rod_circle_mm, drum.foot_mm),
        (half_mm, base_mm),
        (head_mm, drum.neck_mm),
        (head_mm, drum.top_mm),
    )
    view.dims("right", *((0, y_mm + reach_mm, z) for reach_mm, z in edges))
    view.dims("left", (0, y_mm - half_mm, base_mm), *((0, y_mm - half_mm - 30, z) for *_, z in loops))
    call_bars(
        view,
        rods,
        *((0, y, base_mm - 300) for y in about(y_mm, 2 * drum.rod_circle_mm)),
        among=len(drum.centres),
    )
    call_bars(view, rings, *((0, y_mm + y, levels_mm[0]) for y in (0, -100, 100)), among=len(drum.centres))
    socket = (
        "Pit, cast against the rock" if drum.in_pit else f"Holes Ø{DRUM['hole_mm']:g}, filled with mortar 1:1"
    )
    view.label(
        socket,
        *(
            (0, y, drum.foot_mm + 200)
            for y in about(y_mm, 2 * (half_mm if drum.in_pit else drum.rod_circle_mm))
        ),
    )
    for name, *_, z_mm in loops:
        view.label(name, *((0, y, z_mm) for y in about(y_mm, drum.diameter_mm + 30)))
    return view


def windguy_section(anchor: WindguyDrum) -> View:
    return section(anchor.drum, anchor.bars, [("Windguy", 1, anchor.rope.diameter_mm, anchor.cable_mm)])


def plan(drum: Drum) -> View:
    view = View("DRUM IN PLAN", projection.plan(), text_mm=style.NOTE_MM)
    rods = solids.ring((0, 0), drum.rod_circle_mm, drum.rods)
    circles = (
        (2 * drum.rod_circle_mm, "CENTRE", "rods"),
        (drum.diameter_mm, "HIDDEN", "drum"),
        (drum.head_mm, "SEEN", "head"),
    )
    for diameter_mm, layer, name in circles:
        view.line(solids.arc((0, 0), diameter_mm / 2, 0, 360), layer)
        view.dims("bottom", *((x, 0) for x in about(0, diameter_mm)), text=f"Ø<> {name}")
    for rod in rods:
        view.rod([rod], DRUM["rod_mm"], "BAR")
    quarter = len(rods) // 4
    view.label(f"{len(rods)} rods at {math.dist(*rods[:2]):.0f} centres", *rods[quarter - 1 : quarter + 2])
    return view
