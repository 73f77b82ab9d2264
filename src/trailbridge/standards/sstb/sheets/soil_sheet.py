"""The drawing of a deadman and gravity block: 41Dcon and its family."""

from trailbridge.compose.slots import add_slot
from trailbridge.core.solids import about
from trailbridge.drafting import projection, style
from trailbridge.drafting.marks import Rect
from trailbridge.drafting.sheet import Sheet
from trailbridge.drafting.view import View
from trailbridge.standards.sstb.anchor import BLOCK, HOOK
from trailbridge.standards.sstb.sheets import anchor_views as shared
from trailbridge.standards.sstb.sheets.anchor_views import Variant, grips_name
from trailbridge.standards.sstb.sheets.common import call_bars, draw_bars, notes
from trailbridge.standards.sstb.site import hillward
from trailbridge.standards.sstb.soil_anchor import SoilAnchor
from trailbridge.standards.sstb.tower import BACK_MM

_DETAILS_MM = 104


def draw(sheet: Sheet, variant: Variant) -> None:
    anchor = variant.anchor
    assert isinstance(anchor, SoilAnchor)
    sheet.views(sheet.area.main, [[_section(variant, anchor)], [_plan(variant, anchor)]])
    side = sheet.area.side
    across, detail = side._replace(y0=side.y1 - _DETAILS_MM).columns(50, 64, gap=1)
    sheet.views(across, [[_cross_section(variant, anchor)]])
    sheet.views(detail, [[_deadman(variant, anchor)]])
    words = notes("soil_anchor", hoisting=variant.hoisting, anchor=anchor, tower=anchor.tower.head.drawing)
    legend = sheet.legend()
    tucked = sheet.tuck(legend, sheet.area.main, (130, 85, 42))
    add_slot(
        sheet, "schedules", sheet.flow([side.below(detail.y0 - 2)], [words] if tucked else [legend, words])
    )


def _section(variant: Variant, anchor: SoilAnchor) -> View:
    view = shared.long_section(variant, anchor.lowest_mm)
    draw_bars(view, anchor.bars[0])
    knee = (anchor.back_mm - anchor.deadman_mm, 0, anchor.lowest_mm)
    shared.tower_dimensions(view, variant, knee)
    (back_mm, top_mm), first_mm, last_mm = anchor.top_line[-1], anchor.risers_mm[0], anchor.risers_mm[-1]
    steps = [(first_mm, 0, anchor.top_mm(first_mm - 1)), (last_mm, 0, top_mm), (back_mm, 0, top_mm)]
    goings = f"{len(anchor.risers_mm) - 1} treads of {BLOCK['step_going_mm']:g} = <>"
    order = ["<>", goings, "<>"][:: hillward(variant.side)]
    view.dims("top", (BACK_MM, 0, anchor.top_line[0][1]), *steps, text=order)
    view.dims(variant.hill, *((back_mm, 0, z) for z in (anchor.lowest_mm, anchor.deadman_top_mm, top_mm)))
    view.label(
        f"{len(anchor.risers_mm)} risers of {BLOCK['step_rise_mm']:g}",
        *((x, 0, anchor.top_mm(x - 1) + 75) for x in anchor.risers_mm[1:-1]),
    )
    view.label(
        f"Cap, {BLOCK['cap_mm']:g} or more",
        *((x + 300, 0, anchor.top_mm(x + 300) - 120) for x in anchor.risers_mm[1:]),
        inside=True,
    )
    for stay in anchor.main_backstays:
        view.label(grips_name(stay), *(grip[stay.role == "handrail"] for grip in stay.grips()[1:-1]))
    view.label(
        "Deadman",
        (anchor.back_mm - 60, 0, anchor.lowest_mm + 60),
        (knee[0] + 60, 0, anchor.lowest_mm + 60),
        inside=True,
    )
    slope = [
        (BACK_MM + share * (knee[0] - BACK_MM), 0, anchor.tower.foundation_mm - share * anchor.drop_mm)
        for share in (0.3, 0.5)
    ]
    view.label(f"Base falls {anchor.drop_mm:g}, on undisturbed soil", *slope)
    return view


def _plan(variant: Variant, anchor: SoilAnchor) -> View:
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


def _cross_section(variant: Variant, anchor: SoilAnchor) -> View:
    view = shared.cross_section(
        variant, anchor.back_mm - anchor.deadman_mm + 100, anchor.lowest_mm, style.NOTE_MM
    )
    for stay in anchor.main_backstays:
        for side in (-1, 1):
            view.rod([(0, side * stay.centre[1], z) for z in about(anchor.centre[1], anchor.cage_mm)], 0)
    view.dims("bottom", *((0, y, anchor.lowest_mm) for y in about(0, anchor.width_mm)))
    return view


def _deadman(variant: Variant, anchor: SoilAnchor) -> View:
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
        call_bars(view, anchor.hooks, (x_mm, 0, z1 + HOOK["standing_mm"]))
        view.dim(
            (x_mm + HOOK["width_mm"] / 2, 0, z1),
            (x_mm + HOOK["width_mm"] / 2, 0, z1 + HOOK["standing_mm"]),
            -5 * hillward(variant.side),
        )
    return view
