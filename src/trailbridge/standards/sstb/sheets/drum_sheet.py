"""The drawing of a drum in hard rock: 61Dcon and its family."""

from trailbridge.compose.slots import add_slot
from trailbridge.core import solids
from trailbridge.core.solids import Body, about
from trailbridge.drafting import projection, style
from trailbridge.drafting.sheet import Sheet
from trailbridge.drafting.view import View
from trailbridge.standards.sstb.drum_anchor import DRUM, DrumAnchor
from trailbridge.standards.sstb.sheets import anchor_views as shared
from trailbridge.standards.sstb.sheets.anchor_views import Variant, grips_name
from trailbridge.standards.sstb.sheets.common import both_sides, call_bars, draw_bars, notes
from trailbridge.standards.sstb.tower import BACK_MM, PATH_MM


def draw(sheet: Sheet, variant: Variant) -> None:
    anchor = variant.anchor
    assert isinstance(anchor, DrumAnchor)
    whole, details = sheet.area.main.rows(186, 83, gap=2)
    sheet.views(whole, [[_section(variant, anchor)], [_plan(variant, anchor)]])
    across, rods, key = details.columns(105, 105, 46)
    sheet.views(across, [[_cross_section(variant, anchor)]])
    sheet.views(rods, [[_drum_plan(anchor)]])
    drum, rest = sheet.area.side.rows(110, 96)
    sheet.views(drum, [[_drum_section(variant, anchor)]])
    sheet.flow([key.below(key.y1 - 10)], [sheet.legend()])
    tower, hole_mm = anchor.tower.head.drawing, DRUM.count("hole_mm")
    words = notes("drum_anchor", hoisting=variant.hoisting, anchor=anchor, tower=tower, hole=hole_mm)
    add_slot(sheet, "schedules", sheet.flow([rest], [words]))


def _section(variant: Variant, anchor: DrumAnchor) -> View:
    foot_mm = anchor.lowest_mm - anchor.embedment_mm
    view = shared.long_section(variant, foot_mm + 250)
    rods = anchor.bars[0]
    for line in (rods.lines[0], rods.lines[len(rods.lines) // 2]):
        view.rod(line, rods.bar.diameter_mm, "BAR")
    step_mm, shelf_mm = anchor.base_line[1]
    shared.tower_dimensions(
        view, variant, (step_mm, 0, anchor.lowest_mm), (anchor.distance_mm, 0, anchor.lowest_mm)
    )
    view.line([(anchor.distance_mm, 0, z) for z in (anchor.lowest_mm - 100, PATH_MM + 100)], "CENTRE")
    view.dims(variant.hill, *((anchor.back_mm, 0, z) for z in (anchor.lowest_mm, PATH_MM)))
    view.level(((BACK_MM + step_mm) / 2, 0, shelf_mm), shared.level_field("tower_ground"))
    view.label("Drum", (anchor.distance_mm + 200, 0, anchor.drum_top_mm - 70), inside=True)
    return view


def _plan(variant: Variant, anchor: DrumAnchor) -> View:
    walls = anchor.envelope - solids.box(
        anchor.inside_x_mm,
        about(0, anchor.block_width_mm - 2 * anchor.block_wall_mm),
        (anchor.lowest_mm - 1, PATH_MM + 1),
    )
    bodies = [*anchor.tower.bodies, anchor.holder, Body("walls", anchor.body("walls").material, walls)]
    view = shared.plan_view(variant, "PLAN, WITHOUT CAP AND FILL", bodies, [])
    for line in shared.mirrored_cables(variant):
        view.rod(line, 0)
    for stay in anchor.main_backstays:
        for grip in stay.grips():
            for line in both_sides(grip):
                view.line(line, "CABLE")
        side = 1 if stay.role == "handrail" else -1
        view.label(
            f"{stay.role.capitalize()} cable: {grips_name(stay)}",
            *((x, side * y, z) for (x, y, z), _ in stay.grips()[-2:]),
        )
    shared.wall_dimensions(view, anchor, (anchor.distance_mm, 0, 0))
    view.section_mark("B", (anchor.distance_mm, 0, 0), variant.river)
    return view


def _cross_section(variant: Variant, anchor: DrumAnchor) -> View:
    view = shared.cross_section(
        variant, anchor.distance_mm, anchor.lowest_mm - anchor.embedment_mm + 250, style.TEXT_MM
    )
    _rods_and_cables(view, anchor)
    view.level((0, -anchor.block_width_mm / 2, anchor.lowest_mm), shared.level_field("anchor_foundation"))
    return view


def _rods_and_cables(view: View, anchor: DrumAnchor) -> None:
    rods = anchor.bars[0]
    (_, _, foot_mm), (_, _, top_mm) = rods.lines[0]
    for side in (-1, 1):
        view.rod(
            [(0, side * anchor.rod_circle_mm, z) for z in (foot_mm, top_mm)], rods.bar.diameter_mm, "BAR"
        )
        for stay in anchor.main_backstays:
            size_mm = stay.group.rope.diameter_mm
            for z_mm in about(stay.centre[2], size_mm):
                view.rod([(0, side * (anchor.diameter_mm + size_mm) / 2, z_mm)], size_mm)


def _drum_section(variant: Variant, anchor: DrumAnchor) -> View:
    view = View("DRUM", projection.BACK, text_mm=style.NOTE_MM)
    rods, rings = anchor.bars
    base_mm, half_mm, collar_mm = anchor.lowest_mm, anchor.diameter_mm / 2, anchor.collar_mm / 2
    view.geometry(view.shadow([anchor.holder]).boundary, "CUT")
    view.line([(0, y, base_mm) for y in about(0, anchor.collar_mm + 200)], "CUT")
    draw_bars(view, rings)
    _rods_and_cables(view, anchor)
    neck_mm, foot_mm = base_mm + DRUM["barrel_mm"], base_mm - anchor.embedment_mm
    view.dims(
        "right",
        (0, anchor.rod_circle_mm, foot_mm),
        (0, half_mm, base_mm),
        (0, collar_mm, neck_mm),
        (0, collar_mm, anchor.drum_top_mm),
    )
    view.dims(
        "left",
        (0, -half_mm, base_mm),
        *((0, -half_mm - 30, stay.centre[2]) for stay in anchor.main_backstays),
    )
    call_bars(view, rods, *((0, side * anchor.rod_circle_mm, base_mm - 300) for side in (-1, 1)))
    call_bars(view, rings, *((0, y, rings.lines[0][0][2]) for y in (0, -200, 200)))
    view.label(
        f"Holes Ø{DRUM['hole_mm']:g}, filled with mortar 1:1",
        *((0, side * anchor.rod_circle_mm, foot_mm + 200) for side in (1, -1)),
    )
    for stay in anchor.main_backstays:
        view.label(
            f"{stay.role.capitalize()} cables",
            *((0, side * (half_mm + 15), stay.centre[2]) for side in (-1, 1)),
        )
    if variant.hoisting:
        draw_bars(view, anchor.hooks)
        call_bars(view, anchor.hooks, *(max(line, key=lambda point: point[2]) for line in anchor.hooks.lines))
    return view


def _drum_plan(anchor: DrumAnchor) -> View:
    view = View("DRUM IN PLAN", projection.plan(), text_mm=style.NOTE_MM)
    rods = solids.ring((0, 0), anchor.rod_circle_mm, int(anchor.rods))
    circles = (
        (2 * anchor.rod_circle_mm, "CENTRE", "rods"),
        (anchor.diameter_mm, "HIDDEN", "drum"),
        (anchor.collar_mm, "SEEN", "head"),
    )
    for diameter_mm, layer, name in circles:
        view.line(solids.arc((0, 0), diameter_mm / 2, 0, 360), layer)
        view.dims("bottom", *((x, 0) for x in about(0, diameter_mm)), text=f"Ø<> {name}")
    for rod in rods:
        view.rod([rod], DRUM["rod_mm"], "BAR")
    quarter = len(rods) // 4
    view.dim(rods[quarter], rods[quarter + 1], -5)
    call_bars(view, anchor.bars[0], *rods[1:quarter])
    return view
