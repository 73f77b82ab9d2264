"""1D60 and 1D120: one tier, and a drum in rock."""

from trailbridge.core import solids
from trailbridge.core.solids import about
from trailbridge.drafting import projection, style
from trailbridge.drafting.sheet import Sheet
from trailbridge.drafting.view import View
from trailbridge.standards.b2p.data import DRUM
from trailbridge.standards.b2p.drum import DrumAnchor
from trailbridge.standards.b2p.sheets import anchor_sheet
from trailbridge.standards.b2p.sheets.anchor_sheet import call_bars
from trailbridge.standards.suspended.sheets.anchor_views import Variant, grips_name
from trailbridge.standards.suspended.site import hillward


def draw(sheet: Sheet, variant: Variant) -> None:
    anchor = variant.anchor
    assert isinstance(anchor, DrumAnchor)
    main = [_section(variant, anchor), anchor_sheet.plan(variant, anchor, anchor.distance_mm)]
    words = anchor_sheet.anchor_notes("drum", variant, published=DRUM.count("rod_cut_mm"))
    anchor_sheet.lay_out(sheet, variant, main, _drum_plan(variant, anchor), _cross_section(anchor), words)


def _section(variant: Variant, anchor: DrumAnchor) -> View:
    drum = anchor.drum
    edges = ((x, 0, drum.foot_mm) for x in about(drum.x_mm, drum.diameter_mm))
    view = anchor_sheet.section(variant, anchor, drum.foot_mm, *edges)
    levels_mm = (drum.foot_mm, drum.base_mm, anchor.top_line[-1][1])
    view.dims(
        variant.hill, *((anchor.back_mm - anchor.block_wall_mm * (z < drum.base_mm), 0, z) for z in levels_mm)
    )
    for stay in anchor.main_backstays:
        view.label(grips_name(stay), *map(stay.at, stay.grips_mm[1:]))
    return view


def _cross_section(anchor: DrumAnchor) -> View:
    """With the concrete left blank, so that the bars show."""
    view, drum = View("DRUM, SECTION B-B", projection.BACK, text_mm=style.NOTE_MM), anchor.drum
    (rods, *rings), half_mm = drum.bars, drum.diameter_mm / 2
    view.geometry(view.shadow([anchor.holder]).boundary, "CUT")
    ends_mm = [z for *_, z in rods.lines[0]]
    for side in (-1, 1):
        view.line([(side * half_mm, drum.base_mm), (side * (half_mm + 250), drum.base_mm)], "CUT")
        view.line(
            [
                (side * half_mm, drum.base_mm),
                (side * drum.inner_mm / 2, drum.base_mm),
                (side * drum.inner_mm / 2, drum.top_mm),
            ],
            "FINE",
        )
        for radius_mm, placed in zip(drum.circles_mm, rings, strict=True):
            view.rod([(side * radius_mm, z) for z in ends_mm], drum.rod_mm, "BAR")
            for line in placed.lines:
                view.rod(
                    [(side * (placed.bar.legs_mm[0] / 2 + 15), line[0][2])], placed.bar.diameter_mm, "LINK"
                )
        for stay in anchor.main_backstays:
            view.rod([(side * (drum.inner_mm / 2 + 40), stay.centre[2])], 60)
    view.dims("right", (half_mm, drum.foot_mm), (half_mm + 250, drum.base_mm), (half_mm, drum.top_mm))
    view.dims("bottom", *((y, drum.foot_mm) for y in about(0, drum.diameter_mm)), text="Ø<> pit")
    view.dims("top", *((y, drum.top_mm) for y in about(0, drum.inner_mm)), text="Ø<> inner drum")
    for stay in anchor.main_backstays:
        words = f"{stay.role.capitalize()} cables, {stay.centre[2] - drum.base_mm:g} up"
        view.label(words, *((side * (drum.inner_mm / 2 + 40), stay.centre[2]) for side in (-1, 1)))
    call_bars(view, rods, *((side * drum.circles_mm[0], drum.base_mm - 500) for side in (-1, 1)))
    return view


def _drum_plan(variant: Variant, anchor: DrumAnchor) -> View:
    view, drum = (
        View("DRUM IN PLAN", projection.plan(hillward(variant.side)), text_mm=style.NOTE_MM),
        anchor.drum,
    )
    (rods, *rings), half_mm = drum.bars, drum.diameter_mm / 2
    view.crop((drum.x_mm - half_mm - 500, -half_mm - 10, 0), (drum.x_mm + half_mm + 10, half_mm + 10, 0))
    for diameter_mm in (drum.inner_mm, drum.diameter_mm):
        view.line([(x, y, 0) for x, y in solids.arc(drum.centres[0], diameter_mm / 2, 0, 360)], "SEEN")
    for placed in rings:
        view.line(placed.lines[0], "FINE")
        call_bars(view, placed, *placed.lines[0][::8])
    for line in rods.lines:
        view.rod(line[:1], drum.rod_mm, "BAR")
    view.line(anchor.backstays["walkway"].path, "LINK")
    view.label("Each cable's loop", *anchor.backstays["walkway"].loop[::6])
    view.label(
        f"{drum.rods // 2} rods in each ring, evenly spaced",
        *(line[0] for line in rods.lines[drum.rods // 2 :]),
    )
    if variant.hoisting:
        for line in anchor.hooks.lines:
            view.line(line, "BAR")
        call_bars(view, anchor.hooks, *anchor.hook_seats)
    return view
