"""The drawing of a deadman and gravity block: 21 to 35Dcon, 41 to 49Dcon, and 67Dcon."""

from typing import NamedTuple

from trailbridge.compose.slots import add_slot
from trailbridge.core.solids import about
from trailbridge.drafting import projection, style
from trailbridge.drafting.marks import Rect
from trailbridge.drafting.sheet import Sheet
from trailbridge.drafting.view import View
from trailbridge.standards.sstb.data import BLOCK
from trailbridge.standards.sstb.deadman_anchor import DEADMAN, DeadmanAnchor
from trailbridge.standards.sstb.sheets.anchor_parts import anchor_notes, tower_dimensions
from trailbridge.standards.sstb.sheets.wording import call_bars
from trailbridge.standards.sstb.tower import BACK_MM
from trailbridge.standards.suspended.data import HOOK
from trailbridge.standards.suspended.sheets import anchor_views as shared
from trailbridge.standards.suspended.sheets.anchor_isometric import draw_isometric
from trailbridge.standards.suspended.sheets.anchor_views import Variant, grips_name
from trailbridge.standards.suspended.sheets.common import draw_bars
from trailbridge.standards.suspended.site import hillward

_NOTES_MM = 186  # wide


class _Rooms(NamedTuple):
    picture: Rect
    across: Rect
    beam: Rect
    notes: Rect
    slot: list[Rect]


def draw(sheet: Sheet, variant: Variant) -> None:
    anchor = variant.anchor
    assert isinstance(anchor, DeadmanAnchor)
    views = [_section(variant, anchor), _plan(variant, anchor)]
    walls_mm, pipe_mm = BLOCK.count("hoisting_wall_mm"), DEADMAN.count("pipe_mm")
    notes = anchor_notes("deadman_anchor", variant, walls=walls_mm, pipe=pipe_mm)
    rooms = _at_1_to_50(sheet, views, sheet.height_of(notes, _NOTES_MM)) or _smaller(sheet, views)
    draw_isometric(sheet, rooms.picture, variant)
    sheet.views(rooms.across, [[_cross_section(variant, anchor)]])
    sheet.views(rooms.beam, [[_deadman(variant, anchor)]], scales=(20, 25, 50))
    sheet.flow([rooms.notes], [notes])
    add_slot(sheet, "schedules", rooms.slot)
    sheet.tuck_legend()


def _at_1_to_50(sheet: Sheet, views: list[View], notes_mm: float) -> _Rooms | None:
    """Draws section and plan, if they fit over the notes, and shares out what is left."""
    main = sheet.area.main
    strip = main.below(main.y0 + notes_mm)
    for spared_mm in (30, 16):
        whole = Rect(main.x0, strip.y1, main.x1 - spared_mm, main.y1)
        if sheet.views_if_they_fit(whole, [[view] for view in views], 50):
            picture, details, bars = sheet.area.side.rows(108, 76, 25, gap=1)
            across, beam = details._replace(x0=whole.x1 + 2).columns(60, 72, gap=1)
            words, quantities = (
                strip._replace(x1=strip.x0 + _NOTES_MM),
                strip._replace(x0=strip.x0 + _NOTES_MM + 3),
            )
            return _Rooms(picture, across, beam, words, [bars, quantities])
    return None


def _smaller(sheet: Sheet, views: list[View]) -> _Rooms:
    """A large block is drawn at 1:100, which leaves its isometric a wider place."""
    whole, band = sheet.area.main.rows(180, 90, gap=1)
    whole = whole._replace(x1=whole.x0 + 208)
    shared.draw_smaller(sheet, whole, views)
    (across, beam, words), (picture, schedules) = (
        band.columns(74, 80, 106, gap=2),
        sheet.area.side.rows(154, 54),
    )
    return _Rooms(picture._replace(x0=whole.x1 + 2), across, beam, words, [schedules])


def _section(variant: Variant, anchor: DeadmanAnchor) -> View:
    view = shared.long_section(variant, anchor.lowest_mm)
    draw_bars(view, anchor.bars[0])
    knee, (back_mm, top_mm) = (anchor.back_mm - anchor.deadman_mm, 0, anchor.lowest_mm), anchor.top_line[-1]
    tower_dimensions(view, variant, knee)
    _steps(view, variant, anchor)
    view.dims(variant.hill, *((back_mm, 0, z) for z in (anchor.lowest_mm, anchor.deadman_top_mm, top_mm)))
    for stay in anchor.main_backstays:
        view.label(grips_name(stay), *(grip[stay.role == "handrail"] for grip in stay.grips()[1:-1]))
    view.label("Deadman", *((x, 0, anchor.lowest_mm + 60) for x in (back_mm - 60, knee[0] + 60)), inside=True)
    slope = [
        (BACK_MM + share * (knee[0] - BACK_MM), 0, anchor.tower.foundation_mm - share * anchor.drop_mm)
        for share in (0.3, 0.5)
    ]
    view.label(
        f"Base falls {anchor.drop_mm:g}, on undisturbed {'rock' if anchor.kind.on_rock else 'soil'}", *slope
    )
    return view


def _steps(view: View, variant: Variant, anchor: DeadmanAnchor) -> None:
    risers, (going_mm, rise_mm) = anchor.risers_mm, anchor.step_mm
    places = [BACK_MM + 2000 + (anchor.back_mm - BACK_MM - 2400) * share for share in (0.5, 0.2, 0.8)]
    view.label(
        f"Cap, {BLOCK['cap_mm']:g} or more", *((x, 0, anchor.top_mm(x) - 120) for x in places), inside=True
    )
    if not risers:
        return
    # Steps that descend run to the block's back; those that climb end on a landing.
    edges = [BACK_MM, risers[0], *(risers[-1:] if rise_mm > 0 else []), anchor.back_mm]
    treads = len(risers) - (rise_mm > 0)
    texts = ["<>", f"{treads} × {going_mm:g} = <>" if treads > 1 else "<>", "<>"][: len(edges) - 1]
    view.dims(
        "top",
        *((x, 0, max(anchor.top_mm(x - 1), anchor.top_mm(x + 1))) for x in edges),
        text=texts[:: hillward(variant.side)],
    )
    words = f"{len(risers)} riser{'s' * (len(risers) > 1)} of {abs(rise_mm):g}"
    view.label(words, *((x, 0, anchor.top_mm(x - 1) + rise_mm / 2) for x in risers))


def _plan(variant: Variant, anchor: DeadmanAnchor) -> View:
    view = shared.plan_view(variant, "PLAN", list(anchor.bodies), [anchor.holder])
    view.buried(shared.mirrored_cables(variant), anchor.cables.walkway.rope.diameter_mm, anchor.bodies)
    (x0, x1), half_mm = (
        anchor.inside_x_mm,
        anchor.width_mm / 2 - anchor.wall_mm,
    )
    view.line([(x, y, 0) for x, y in (*Rect(x0, -half_mm, x1, half_mm).corners, (x0, -half_mm))], "HIDDEN")
    shared.wall_dimensions(view, anchor)
    view.label("Inside face of the walls", *((x0 + mm, half_mm, 0) for mm in (300, 900)))
    view.section_mark("B", (anchor.back_mm - anchor.deadman_mm + 100, 0, 0), variant.river)
    return view


def _cross_section(variant: Variant, anchor: DeadmanAnchor) -> View:
    view = shared.cross_section(variant, anchor.back_mm - anchor.deadman_mm + 100, anchor.lowest_mm)
    for stay in anchor.main_backstays:
        for side in (-1, 1):
            view.rod([(0, side * stay.centre[1], z) for z in about(anchor.centre[1], anchor.cage_mm)], 0)
    view.dims("bottom", *((0, y, anchor.lowest_mm) for y in about(0, anchor.width_mm)))
    view.label(
        "Loops",
        *((0, side * anchor.backstays["handrail"].centre[1], anchor.centre[1]) for side in (-1, 1)),
    )
    return view


def _deadman(variant: Variant, anchor: DeadmanAnchor) -> View:
    view = View("DEADMAN", projection.side(hillward(variant.side)), text_mm=style.NOTE_MM)
    (x_mm, z_mm), side_mm, stay = anchor.centre, anchor.deadman_mm, anchor.backstays["walkway"]
    (x0, x1), (z0, z1) = about(x_mm, side_mm), about(z_mm, side_mm)
    view.crop((x0 - 150, 0, z0 - 10), (x1 + 10, 0, z1 + 300))
    view.geometry(view.shadow([anchor.holder]).boundary, "CUT")
    bars, rings = anchor.bars
    draw_bars(view, rings)
    draw_bars(view, bars)
    view.rod(stay.path, 0)
    view.dims(
        "bottom",
        (x0, 0, z0),
        *((x, 0, z_mm) for x in about(x_mm, anchor.cage_mm)),
        (x1, 0, z0),
        text=["<>", "Ø<>"],
    )
    view.dims(variant.hill, (x1, 0, z0), (x1, 0, z1), text="<> square")
    call_bars(view, bars, *(line[0] for line in bars.lines))
    call_bars(view, rings, *rings.lines[0][::7])
    view.label("Cable in PE pipe" if variant.hoisting else "Cable", *stay.loop[::3])
    if variant.hoisting:
        draw_bars(view, anchor.hooks)
        hook_mm, crown_mm = anchor.hook_seats[0][0], z1 + HOOK["standing_mm"]
        call_bars(view, anchor.hooks, (hook_mm, 0, crown_mm))
        view.dims("top", (hook_mm, 0, crown_mm), (x1, 0, z1))
        view.dim((x1, 0, z1), (hook_mm, 0, crown_mm), -2 * hillward(variant.side), angle_deg=90)
    return view
