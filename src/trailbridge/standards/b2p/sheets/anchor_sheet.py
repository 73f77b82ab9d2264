"""What the drawings of tiers and anchors share: the section, the plan, the tiers, and the sheet's layout."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import takewhile
from typing import Any

from trailbridge.compose.slots import add_slot
from trailbridge.core.solids import Point3, about
from trailbridge.drafting import projection, style
from trailbridge.drafting.arrange import model_extent
from trailbridge.drafting.marks import Rect
from trailbridge.drafting.sheet import Sheet
from trailbridge.drafting.tables import Block
from trailbridge.drafting.view import View
from trailbridge.standards.b2p.data import SUNDRIES
from trailbridge.standards.b2p.design import MARKS
from trailbridge.standards.b2p.ramp import Ramp
from trailbridge.standards.b2p.sheets.wording import notes, rope_name
from trailbridge.standards.b2p.tower import BEAM_FOOT_MM, PAD_MM, TIER_TOP_MM
from trailbridge.standards.suspended.data import BACKSTAY, BLOCK, HANDRAIL_MM
from trailbridge.standards.suspended.sheets import anchor_views as shared
from trailbridge.standards.suspended.sheets.anchor_isometric import isometric
from trailbridge.standards.suspended.sheets.anchor_views import AXIS, Variant, level_field
from trailbridge.standards.suspended.sheets.common import call_mark
from trailbridge.standards.suspended.site import hillward
from trailbridge.standards.suspended.site_works import SiteWorks
from trailbridge.takeoff.placed_bars import PlacedBars

_NOTES_MM = 186  # wide
_MARGINS_MM = (50, 70)  # that section and plan take besides their geometry
_LEAST_WIDTH_MM = 190
_DETAIL_MARGIN_MM = 27
_TABLE_MM = 25  # high
_CORNER_MM = 88  # high


def variant_of(anchor: Ramp, side: str, hoisting: bool, works: SiteWorks | None = None) -> Variant:
    return Variant(anchor, side, hoisting, anchor.tower.head.handrail_saddles, True, works, rope_name("ROLE"))


def call_bars(view: View, placed: PlacedBars, *targets: Sequence[float]) -> None:
    call_mark(view, MARKS[placed.name], placed, *targets)


def lay_out(
    sheet: Sheet, variant: Variant, main: Sequence[View], low: View, tall: View, words: Block
) -> None:
    """Section and plan at 1:100, and the isometric beside them. Details and tables share what those leave."""
    area, anchor = sheet.area, variant.anchor
    assert isinstance(anchor, Ramp)
    strip = area.main.below(area.main.y0 + sheet.height_of(words, _NOTES_MM))._replace(
        x1=area.main.x0 + _NOTES_MM
    )
    whole = _draw_main(sheet, area.main._replace(y0=strip.y1 + 2), main)
    band, beside = strip._replace(y0=strip.y1 + 2, y1=whole.y0 - 2), area.side._replace(x0=whole.x1 + 1)
    corner = area.main._replace(x0=strip.x1 + 2, y1=min(band.y1, area.main.y0 + _CORNER_MM))
    pair = [[_tiers(variant, anchor), low]]
    shelf_mm = max(model_extent(each).height for each in pair[0]) / 100 + _DETAIL_MARGIN_MM
    # A band that is too low for the pair takes tables, and the pair goes under the isometric.
    if band.height < shelf_mm:
        last = area.side._replace(y1=max(area.side.y0 + _TABLE_MM, corner.y1))
        shelf, slots = (
            beside._replace(y0=last.y1 + 1, y1=last.y1 + 1 + shelf_mm),
            [*band.columns(1.2, 1), last],
        )
    else:
        shelf, slots = band, [area.side._replace(y1=area.side.y0 + 3 * _TABLE_MM)]
    picture = beside._replace(y0=max(shelf.y1 if shelf is not band else 0, slots[-1].y1) + 1)
    sheet.views(picture, [[isometric(replace(variant, works=None))]], scales=(100, 200, 250))
    for room, view in zip(shelf.columns(1, 1, gap=1), pair[0], strict=True):
        sheet.views(room, [[view]], scales=(25, 50, 100, 200))
    sheet.views(corner, [[tall]], scales=(25, 50, 100))
    sheet.flow([strip], [words])
    add_slot(sheet, "schedules", slots)
    sheet.tuck_legend()


def _draw_main(sheet: Sheet, most: Rect, views: Sequence[View]) -> Rect:
    """Section and plan, in the smaller letters that suit their scale. Returns the room that they took."""
    for view in views:
        view.text_mm, view.is_crowded = style.NOTE_MM, True
    extents, grid = [model_extent(view) for view in views], [[view] for view in views]
    for more_mm in (0, 8, 20):
        width_mm = max(extents[0].width / 100 + _MARGINS_MM[0], _LEAST_WIDTH_MM) + more_mm
        height_mm = sum(each.height for each in extents) / 100 + _MARGINS_MM[1] + more_mm
        room = most._replace(x1=min(most.x0 + width_mm, most.x1), y0=max(most.y1 - height_mm, most.y0))
        if sheet.views_if_they_fit(room, grid, 100):
            return room
    sheet.views(room, grid, scales=(200,))
    return room


def anchor_notes(name: str, variant: Variant, **sizes: Any) -> Block:
    sizes |= {"throat": BACKSTAY.count("throat_mm"), "tube": SUNDRIES.count("tube_mm")}
    return notes(name, hoisting=variant.hoisting, anchor=variant.anchor, **sizes)


def section(variant: Variant, anchor: Ramp, lowest_mm: float, *under_ramp: Point3) -> View:
    view, tower = shared.long_section(variant, lowest_mm), anchor.tower
    toe, heel = (tower.toe_x_mm, 0, tower.foundation_mm), (anchor.back_mm, 0, anchor.lowest_mm)
    behind, middle = (tower.back_mm, 0, tower.foundation_mm), (anchor.distance_mm, 0, anchor.lowest_mm)
    view.dims("bottom", toe, behind, *under_ramp, heel)
    view.dims(
        "bottom",
        toe,
        (0, 0, tower.foundation_mm),
        middle,
        text=["<>", "<> from tower to anchor"][:: hillward(variant.side)],
    )
    view.dims("top", *((x, 0, z) for x, z in anchor.top_line))
    view.dims(variant.river, toe, (tower.toe_x_mm, 0, tower.ground_mm), AXIS, (0, 0, HANDRAIL_MM))
    view.level((tower.toe_x_mm, 0, tower.ground_mm), level_field("ground", "ground"))
    _ramp_labels(view, anchor)
    return view


def _ramp_labels(view: View, anchor: Ramp) -> None:
    (x0, z0), (x1, z1) = anchor.top_line[1:]
    places = [(x, 0, anchor.top_mm(x)) for x in (x0 + share * (x1 - x0) for share in (0.55, 0.75, 0.4))]
    slope = f"{'falls' if z1 < z0 else 'rises'} {abs(z1 - z0):g}" if z1 != z0 else "is level"
    view.label(f"Ramp {slope}; cap {BLOCK['cap_mm']:g} thick", *places)


def plan(variant: Variant, anchor: Ramp, cut_mm: float) -> View:
    view, tower = View("PLAN", projection.plan(hillward(variant.side))), anchor.tower
    view.show([*anchor.bodies, *variant.saddles], [anchor.holder])
    first, *others = shared.mirrored_cables(variant)
    if anchor.kind.drums:
        # Their loops lie one over another, and would fill each other's dashes.
        others = [list(takewhile(lambda at: at[0] < anchor.distance_mm - 1200, line)) for line in others]
    view.buried([first, *others], 0, anchor.bodies)
    view.line([(variant.front_mm, 0, 0), (anchor.back_mm + 200, 0, 0)], "CENTRE")
    (x0, x1), half_mm = anchor.inside_x_mm, anchor.block_width_mm / 2
    inner_mm = half_mm - anchor.block_wall_mm
    view.line([(x, y, 0) for x, y in (*Rect(x0, -inner_mm, x1, inner_mm).corners, (x0, -inner_mm))], "HIDDEN")
    view.label("Inside face of the walls", *((x0 + mm, inner_mm, 0) for mm in (1500, 2500, 600)))
    shared.wall_dimensions(view, anchor)
    edges = [(-each.front_mm, y, 0) for each in tower.courses for y in about(0, each.width_mm)]
    view.dims(variant.river, *((-PAD_MM[0] / 2, y, 0) for y in about(0, PAD_MM[1])), *edges, overall=True)
    walls = [(x, side * y, 0) for x, y in ((anchor.back_mm, half_mm), (x1, inner_mm)) for side in (-1, 1)]
    view.dims(variant.hill, *walls, overall=True)
    view.section_mark("A", AXIS, "top")
    view.section_mark("B", (cut_mm, 0, 0), variant.river)
    view.pointer("FLOW", (variant.front_mm + 300, tower.head.handrail_y_mm + 250, 0), "top")
    return view


def _tiers(variant: Variant, anchor: Ramp) -> View:
    """Without the tower, so that they keep a larger scale."""
    view, tower = (
        View("TIERS, ON THE AXIS", projection.side(hillward(variant.side)), text_mm=style.NOTE_MM),
        anchor.tower,
    )
    view.cut(tower.bodies[1:], AXIS, beyond=False)
    view.line([(0, 0, tower.foundation_mm - 100), (0, 0, TIER_TOP_MM + 150)], "CENTRE")
    corners = [(-each.front_mm, 0, each.top_mm) for each in tower.courses]
    toe, back = (tower.toe_x_mm, 0, tower.foundation_mm), (tower.back_mm, 0, TIER_TOP_MM)
    view.dims("top", *corners, *((x, 0, TIER_TOP_MM) for x in about(0, PAD_MM[0])), back)
    view.dims("bottom", toe, (0, 0, tower.foundation_mm), (tower.back_mm, 0, tower.foundation_mm))
    view.dims(variant.river, toe, *corners)
    view.dims(variant.hill, back, (PAD_MM[0] / 2, 0, BEAM_FOOT_MM))
    for body, each in zip(tower.bodies[1:], tower.courses, strict=True):
        view.label(body.name.capitalize(), (tower.back_mm - 100, 0, each.foot_mm + 150), inside=True)
    return view
