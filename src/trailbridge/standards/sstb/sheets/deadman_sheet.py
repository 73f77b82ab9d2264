"""The drawing of a deadman and gravity block: 21 to 35Dcon, 41 to 49Dcon, and 67Dcon."""

from trailbridge.compose.slots import add_slot
from trailbridge.core.solids import about
from trailbridge.drafting import projection, style
from trailbridge.drafting.marks import Rect
from trailbridge.drafting.sheet import Sheet
from trailbridge.drafting.view import View
from trailbridge.standards.sstb.anchor import BLOCK, HOOK
from trailbridge.standards.sstb.deadman_anchor import DEADMAN, DeadmanAnchor
from trailbridge.standards.sstb.sheets import anchor_views as shared
from trailbridge.standards.sstb.sheets.anchor_isometric import isometric
from trailbridge.standards.sstb.sheets.anchor_views import Variant, grips_name
from trailbridge.standards.sstb.sheets.common import call_bars, draw_bars
from trailbridge.standards.sstb.site import hillward
from trailbridge.standards.sstb.tower import BACK_MM

_NOTES_MM = 180


def draw(sheet: Sheet, variant: Variant) -> None:
    anchor, area = variant.anchor, sheet.area
    assert isinstance(anchor, DeadmanAnchor)
    views = [_section(variant, anchor), _plan(variant, anchor)]
    notes = shared.anchor_notes(
        "deadman_anchor", variant, walls=BLOCK.count("hoisting_wall_mm"), pipe=DEADMAN.count("pipe_mm")
    )
    strip_mm = sheet.height_of(notes, _NOTES_MM)
    whole, strip = (
        area.main._replace(y0=area.main.y0 + strip_mm + 1),
        area.main.below(area.main.y0 + strip_mm),
    )
    rooms = (whole._replace(x1=whole.x1 - spared_mm) for spared_mm in (30, 0))
    if taken := next(
        (room for room in rooms if sheet.views_if_they_fit(room, [[view] for view in views], 50)), None
    ):
        picture, details, bars = area.side.rows(108, 76, 25, gap=1)
        picture, details = (room._replace(x0=taken.x1 + 2) for room in (picture, details))
        across, beam = details._replace(x1=details.x0 + 56), details._replace(x0=details.x0 + 57)
        words, quantities = (
            strip._replace(x1=strip.x0 + _NOTES_MM),
            strip._replace(x0=strip.x0 + _NOTES_MM + 3),
        )
        slot = [bars, quantities]
    else:
        # A large block is drawn smaller, which leaves its isometric a wider place.
        whole, band = area.main.rows(180, 90, gap=1)
        whole = whole._replace(x1=whole.x0 + 208)
        shared.draw_smaller(sheet, whole, views)
        across, beam, words = band.columns(74, 80, 106, gap=2)
        picture, schedules = area.side.rows(154, 54)
        picture, slot = picture._replace(x0=whole.x1 + 2), [schedules]
    sheet.views(picture, [[isometric(variant)]])
    sheet.views(across, [[_cross_section(variant, anchor)]])
    sheet.views(beam, [[_deadman(variant, anchor)]], scales=(20, 25, 50))
    sheet.flow([words], [notes])
    add_slot(sheet, "schedules", slot)
    sheet.tuck_legend()


def _section(variant: Variant, anchor: DeadmanAnchor) -> View:
    view = shared.long_section(variant, anchor.lowest_mm)
    draw_bars(view, anchor.bars[0])
    knee, (back_mm, top_mm) = (anchor.back_mm - anchor.deadman_mm, 0, anchor.lowest_mm), anchor.top_line[-1]
    shared.tower_dimensions(view, variant, knee)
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
    view = shared.cross_section(
        variant, anchor.back_mm - anchor.deadman_mm + 100, anchor.lowest_mm, style.NOTE_MM
    )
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
