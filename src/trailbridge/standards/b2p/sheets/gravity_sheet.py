"""1G60 to 3G120: tiers, a ramp and a deadman."""

import numpy as np

from trailbridge.core.solids import about
from trailbridge.drafting import projection, style
from trailbridge.drafting.sheet import Sheet
from trailbridge.drafting.view import View
from trailbridge.standards.b2p.data import GRAVITY
from trailbridge.standards.b2p.gravity import GravityAnchor
from trailbridge.standards.b2p.sheets import anchor_sheet
from trailbridge.standards.b2p.sheets.anchor_sheet import call_bars
from trailbridge.standards.suspended.data import HOOK
from trailbridge.standards.suspended.sheets import anchor_views as shared
from trailbridge.standards.suspended.sheets.anchor_views import Variant, grips_name
from trailbridge.standards.suspended.sheets.common import draw_bars
from trailbridge.standards.suspended.site import hillward


def draw(sheet: Sheet, variant: Variant) -> None:
    anchor = variant.anchor
    assert isinstance(anchor, GravityAnchor)
    main = [_section(variant, anchor), anchor_sheet.plan(variant, anchor, _cut_mm(anchor))]
    words = anchor_sheet.anchor_notes(
        "gravity", variant, bare=GRAVITY.count("hook_room_mm"), ballast=round(anchor.ballast_mm)
    )
    anchor_sheet.lay_out(
        sheet, variant, main, _cross_section(variant, anchor), _deadman(variant, anchor), words
    )


def _cut_mm(anchor: GravityAnchor) -> float:
    """Just in front of the back wall."""
    return anchor.inside_x_mm[1] - 50


def _section(variant: Variant, anchor: GravityAnchor) -> View:
    knee, (back_mm, top_mm) = (anchor.back_mm - anchor.deadman_mm, 0, anchor.lowest_mm), anchor.top_line[-1]
    view = anchor_sheet.section(variant, anchor, anchor.lowest_mm, knee)
    view.dims(variant.hill, *((back_mm, 0, z) for z in (anchor.lowest_mm, anchor.deadman_top_mm, top_mm)))
    for stay in anchor.main_backstays:
        view.label(grips_name(stay), *(grip[stay.role == "handrail"] for grip in stay.grips()[1:]))
    base = np.array([(x, 0, z) for x, z in anchor.base_line[:2]])
    slope = f"falls {anchor.drop_mm:g}" if anchor.drop_mm else "is level"
    view.label(
        f"Base {slope}, on undisturbed ground", *(base.T @ (1 - share, share) for share in (0.3, 0.5, 0.15))
    )
    return view


def _cross_section(variant: Variant, anchor: GravityAnchor) -> View:
    view, z_mm = (
        shared.cross_section(variant, _cut_mm(anchor), anchor.lowest_mm),
        anchor.centre[1],
    )
    view.dims("bottom", *((0, y, anchor.lowest_mm) for y in about(0, anchor.width_mm)))
    loops_mm = [
        side * (stay.centre[1] + y)
        for stay in anchor.main_backstays
        for y in stay.offsets_mm
        for side in (-1, 1)
    ]
    for y_mm in loops_mm:
        view.rod([(0, y_mm, z) for z in about(z_mm, anchor.cage_mm)], 0)
    for line in anchor.bars[0].lines:
        view.line(line, "LINK")
    view.label("Loops", *((0, y, z_mm - anchor.cage_mm / 2) for y in (min(loops_mm), max(loops_mm))))
    return view


def _deadman(variant: Variant, anchor: GravityAnchor) -> View:
    view = View("DEADMAN", projection.side(hillward(variant.side)), text_mm=style.NOTE_MM)
    (x_mm, z_mm), stay, (bars, rings) = anchor.centre, anchor.backstays["walkway"], anchor.bars
    (x0, x1), (z0, z1) = about(x_mm, anchor.deadman_mm), about(z_mm, anchor.deadman_mm)
    view.crop((x0 - 200, 0, z0 - 10), (x1 + 10, 0, z1 + 200))
    view.geometry(view.shadow([anchor.holder]).boundary, "CUT")
    for placed in (rings, bars):
        draw_bars(view, placed)
    view.rod(stay.path, 0)
    cage_mm = anchor.cage.side_mm
    view.dims("bottom", (x0, 0, z0), *((x, 0, z_mm - cage_mm / 2) for x in about(x_mm, cage_mm)), (x1, 0, z0))
    view.dims(variant.hill, (x1, 0, z0), (x1, 0, z1), text="<> square")
    call_bars(view, bars, *(line[0] for line in bars.lines))
    call_bars(
        view,
        rings,
        *((x_mm + way * cage_mm / 2, 0, z_mm + up * cage_mm / 4) for way in (-1, 1) for up in (-1, 1)),
    )
    view.label("Cable in tubing" if variant.hoisting else "Cable", *stay.loop[::3])
    if variant.hoisting:
        draw_bars(view, anchor.hooks)
        crown = (anchor.hook_seats[0][0], 0, z1 + HOOK["standing_mm"])
        call_bars(view, anchor.hooks, crown)
        view.dims("top", (x0, 0, z1), crown)
    return view
