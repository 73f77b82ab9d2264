"""The drawing of one or two drums in rock: 61 to 66Dcon."""

from trailbridge.compose.slots import add_slot
from trailbridge.core import solids
from trailbridge.core.solids import Body, about
from trailbridge.drafting.sheet import Sheet
from trailbridge.drafting.view import View
from trailbridge.standards.sstb.drum import DRUM
from trailbridge.standards.sstb.drum_anchor import DrumAnchor
from trailbridge.standards.sstb.sheets import drum_views
from trailbridge.standards.sstb.sheets.anchor_parts import anchor_notes, tower_dimensions
from trailbridge.standards.sstb.sheets.wording import call_bars
from trailbridge.standards.sstb.tower import BACK_MM, PATH_MM
from trailbridge.standards.suspended.sheets import anchor_views as shared
from trailbridge.standards.suspended.sheets.anchor_isometric import draw_isometric
from trailbridge.standards.suspended.sheets.anchor_views import Variant, grips_name
from trailbridge.standards.suspended.sheets.common import both_sides


def draw(sheet: Sheet, variant: Variant) -> None:
    anchor, area = variant.anchor, sheet.area
    assert isinstance(anchor, DrumAnchor)
    main = [_section(variant, anchor), _plan(variant, anchor)]
    (wide, row), (tall, strip) = area.main.rows(196, 74, gap=1), area.main.rows(217, 53, gap=1)
    taken = next(
        (room for room in (wide, tall) if sheet.views_if_they_fit(room, [[view] for view in main], 50)), None
    )
    if taken is None:
        shared.draw_smaller(sheet, wide, main)
    if taken is tall:
        (picture, details, rest), (text, across) = area.side.rows(75, 80, 53, gap=1), strip.columns(172, 90)
        (drum, rods), words = details.columns(68, 48, gap=1), [text]
    else:
        (picture, rest), (across, drum, rods) = (
            area.side.rows(88, 121, gap=1),
            row.columns(94, 102, 66, gap=1),
        )
        words = [rest]
    draw_isometric(sheet, picture, variant)
    for room, view in (
        (across, _cross_section(variant, anchor)),
        (drum, _drum_section(variant, anchor)),
        (rods, drum_views.plan(anchor.drum)),
    ):
        sheet.views(room, [[view]], scales=(20, 25, 50, 100))
    left = sheet.flow(words, [anchor_notes("drum_anchor", variant, hole=DRUM.count("hole_mm"))])
    add_slot(sheet, "schedules", [rest] if taken is tall else left)
    sheet.tuck_legend()


def _section(variant: Variant, anchor: DrumAnchor) -> View:
    drum, x_mm = anchor.drum, anchor.distance_mm
    view = shared.long_section(variant, drum.foot_mm + 250, anchor.drum_y_mm)
    rods = drum.bars[0]
    for line in (rods.lines[0], rods.lines[drum.rods // 2]):
        view.rod(line, rods.bar.diameter_mm, "BAR")
    step_mm, shelf_mm = anchor.base_line[1]
    tower_dimensions(view, variant, (step_mm, 0, anchor.lowest_mm), (x_mm, 0, anchor.lowest_mm))
    view.line([(x_mm, 0, z) for z in (anchor.lowest_mm - 100, PATH_MM + 100)], "CENTRE")
    view.dims(variant.hill, *((anchor.back_mm, 0, z) for z in (anchor.lowest_mm, PATH_MM)))
    view.level(((BACK_MM + step_mm) / 2, 0, shelf_mm), shared.level_field("ground"))
    words = "Drums, each side of the axis" if anchor.drum_y_mm else "Drum"
    view.label(words, (x_mm + 150, 0, drum.top_mm - 70), inside=True)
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
    if anchor.drum_y_mm:
        view.dims(variant.hill, *((x, y, 0) for x, y in anchor.drum.centres), text="<> drums")
    view.section_mark("B", (anchor.distance_mm, 0, 0), variant.river)
    return view


def _loops(anchor: DrumAnchor) -> drum_views.Loops:
    return [
        (
            f"{stay.role.capitalize()} cables",
            stay.group.count // anchor.kind.drums,
            stay.group.rope.diameter_mm,
            stay.centre[2],
        )
        for stay in anchor.main_backstays
    ]


def _cross_section(variant: Variant, anchor: DrumAnchor) -> View:
    view = shared.cross_section(variant, anchor.distance_mm, anchor.drum.foot_mm + 250)
    for _, y_mm in anchor.drum.centres:
        drum_views.rods_and_loops(view, anchor.drum, y_mm, _loops(anchor))
    return view


def _drum_section(variant: Variant, anchor: DrumAnchor) -> View:
    view = drum_views.section(anchor.drum, anchor.bars, _loops(anchor))
    if variant.hoisting:
        lines = anchor.hooks.lines[anchor.kind.drums - 1 :]
        for line in lines:
            view.rod(line, anchor.hooks.bar.diameter_mm, "BAR")
        call_bars(
            view,
            anchor.hooks,
            *(max(line, key=lambda point: point[2]) for line in lines),
            among=anchor.kind.drums,
        )
    return view
