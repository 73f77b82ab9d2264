"""51 to 54Acon, 57Acon and 58Acon: the anchor of one windguy end."""

from trailbridge.compose.slots import add_slot
from trailbridge.core.solids import Body, Material, Point3, about
from trailbridge.drafting import projection, style
from trailbridge.drafting.marks import Rect
from trailbridge.drafting.sheet import Sheet
from trailbridge.drafting.view import View
from trailbridge.standards.sstb.drum import DRUM
from trailbridge.standards.sstb.sheets import drum_views
from trailbridge.standards.sstb.sheets.wording import call_bars, notes
from trailbridge.standards.sstb.windguys.anchors import (
    ANCHORAGE,
    BLOCK,
    FLAT,
    WindguyAnchor,
    WindguyBlock,
    WindguyDrum,
)
from trailbridge.standards.suspended.sheets.anchor_views import AXIS
from trailbridge.standards.suspended.sheets.common import draw_bars, river_and_hill
from trailbridge.standards.suspended.site import hillward
from trailbridge.takeoff import earthworks

_MARGIN_MM = 350


def draw(sheet: Sheet, anchor: WindguyAnchor, side: str) -> None:
    area = sheet.area
    left, right = area.main.columns(178, 84, gap=2)
    sheet.views(left, [[_section(anchor, side)], [_plan(anchor, side)]])
    details = _details(anchor)
    for room, view in zip(right.rows(*[1] * len(details)), details, strict=True):
        sheet.views(room, [[view]])
    picture, rest = area.side.rows(92, 116, gap=1)
    sheet.views(picture, [[_isometric(anchor, side)]])
    words = notes("windguy_anchor", anchor=anchor, hole=DRUM.count("hole_mm"))
    add_slot(sheet, "schedules", sheet.flow([rest], [words, sheet.legend()]))


def _level(name: str) -> str:
    return f"{{{{ bank.windguy.{name}_m }}}} {name}"


def _cable(anchor: WindguyAnchor) -> list[Point3]:
    return [(anchor.path[-1][0] - 200, 0, anchor.cable_mm), *anchor.path]


def _grips(anchor: WindguyAnchor, upright: bool) -> list[list[Point3]]:
    reach_mm, z_mm = about(-anchor.rope.diameter_mm / 2, 4 * anchor.rope.diameter_mm), anchor.cable_mm
    return [
        [(x, 0, z_mm + across) if upright else (x, across, z_mm) for across in reach_mm]
        for x in anchor.grips_mm
    ]


def _ground(view: View, anchor: WindguyAnchor, at: Point3) -> None:
    level = earthworks.ground_solid([(-9000, 0), (9000, 0)]) - anchor.dug
    material = Material.SOIL if anchor.kind.ground == "soil" else Material.ROCK
    with view.site():
        view.cut([Body("ground", material, level), anchor.backfill], at, beyond=False)


def _lowest_mm(anchor: WindguyAnchor) -> float:
    return anchor.drum.foot_mm if isinstance(anchor, WindguyDrum) else anchor.levels_mm["base"]


def _section(anchor: WindguyAnchor, side: str) -> View:
    view = View("SECTION A-A", projection.side(hillward(side)))
    (river, hill), cable = river_and_hill(side), _cable(anchor)
    x0, _, base_mm, x1, _, top_mm = anchor.envelope.bounding_box()
    view.crop((cable[0][0], 0, _lowest_mm(anchor) - 200), (x1 + _MARGIN_MM, 0, 9000))
    _ground(view, anchor, AXIS)
    view.cut(anchor.bodies, AXIS, beyond=False)
    if isinstance(anchor, WindguyBlock):
        _block_in_section(view, anchor, side)
    elif isinstance(anchor, WindguyDrum):
        cable = cable[:3]
        view.line([cable[-1], max(anchor.path)], "HIDDEN")
        for line in (anchor.bars[0].lines[index] for index in (0, anchor.drum.rods // 2)):
            view.rod(line, anchor.bars[0].bar.diameter_mm, "BAR")
        view.dims(hill, *((x1, 0, z) for z in (anchor.drum.foot_mm, 0, anchor.drum.top_mm, top_mm)))
        view.dims("top", (x0, 0, top_mm), (0, 0, anchor.drum.top_mm), (x1, 0, top_mm))
        view.label("Tar the cable; build the cover last", (x0 + 100, 0, top_mm - 100), inside=True)
    view.rod(cable, 0)
    for grip in _grips(anchor, upright=True):
        view.line(grip, "CABLE")
    view.dims(river, (cable[0][0], 0, 0), cable[0])
    for name, x_mm in (("ground", cable[0][0] + 300), ("cable", cable[0][0] + 100), ("top", x0 + 300)):
        view.level((x_mm, 0, anchor.levels_mm[name]), _level(name))
    if base_mm:
        view.level((x1, 0, base_mm), _level("base"))
    return view


def _block_in_section(view: View, block: WindguyBlock, side: str) -> None:
    (toe, heel, back, front), (river, hill) = ([(x, 0, z) for x, z in block.outline], river_and_hill(side))
    bars, links = block.bars
    for placed in (links, bars):
        draw_bars(view, placed)
    view.area(view.shadow(block.steel[:1]), Material.STEEL)
    view.dims(
        "top",
        (0, 0, block.cable_mm),
        front,
        (block.core_x_mm[1], 0, block.cable_mm + BLOCK["core_mm"] / 2),
        back,
    )
    view.dims("bottom", toe, heel)
    view.dims(hill, heel, (heel[0], 0, 0), back)
    view.dim(toe, (toe[0], 0, 0), 8 if river == "left" else -8)
    call_bars(view, links, *((line[0][0], 0, block.cable_mm - 120) for line in links.lines[2:-2]))
    call_bars(view, bars, *((x, 0, bars.lines[1][0][2]) for x in (800, 1200)))
    view.label(f"Base falls {block.drop_mm:g}", ((toe[0] + heel[0]) / 2, 0, (toe[2] + heel[2]) / 2))


def _plan(anchor: WindguyAnchor, side: str) -> View:
    view = View("PLAN, CUT AT THE CABLE", projection.plan(hillward(side)))
    (river, hill), cable, at = river_and_hill(side), _cable(anchor), (0, 0, anchor.cable_mm)
    x0, y0, _, x1, y1, _ = anchor.envelope.bounding_box()
    core_x0, core_y0, _, _, core_y1, _ = anchor.holder.solid.bounding_box()
    view.cut(anchor.bodies, at, beyond=False)
    view.line([(cable[0][0], 0, 0), (x1 + 150, 0, 0)], "CENTRE")
    if isinstance(anchor, WindguyBlock):
        view.area(view.shadow(anchor.steel), Material.STEEL)
        view.label("Flats and pin, 50A/1 and 2", *((150, y, 0) for y in about(0, 80)))
        view.dims(
            hill,
            (x1, y0, 0),
            (anchor.core_x_mm[1], core_y0, 0),
            (anchor.core_x_mm[1], core_y1, 0),
            (x1, y1, 0),
            overall=True,
        )
    else:
        draw_bars(view, anchor.bars[0])
        view.dims(hill, (x1, y0, 0), (x1, 0, 0), (x1, y1, 0), overall=True)
    view.rod(cable, 0)
    for grip in _grips(anchor, upright=False):
        view.line(grip, "CABLE")
    view.dims("bottom", (anchor.grips_mm[0], 0, 0), (0, 0, 0), (x0, y0, 0), (x1, y0, 0))
    view.label("{{ grips.windguy }}", *(grip[1] for grip in _grips(anchor, upright=False)[1:-1]))
    view.label("Windguy Ø{{ windguy_cable_mm }}", (cable[0][0] + 80, 0, 0))
    view.label("Setting-out point: see SO", (0, 0, 0))
    view.pointer("RIVER", (cable[0][0] + 700, y1, 0), river)
    view.section_mark("A", AXIS, "top")
    if isinstance(anchor, WindguyBlock):
        view.section_mark("B", (core_x0 + 700, 0, 0), hill)
    return view


def _details(anchor: WindguyAnchor) -> list[View]:
    if isinstance(anchor, WindguyDrum):
        return [drum_views.windguy_section(anchor), drum_views.plan(anchor.drum)]
    assert isinstance(anchor, WindguyBlock)
    return [_cross_section(anchor), _core(anchor)]


def _cross_section(block: WindguyBlock) -> View:
    view, at = View("SECTION B-B", projection.FRONT, text_mm=style.NOTE_MM), (block.core_x_mm[0] + 700, 0, 0)
    half_mm, top_mm = block.width_mm / 2, block.levels_mm["top"]
    view.crop((0, -half_mm - _MARGIN_MM, block.levels_mm["base"]), (0, half_mm + _MARGIN_MM, 9000))
    _ground(view, block, at)
    view.cut(block.bodies, at, beyond=False)
    view.dims("top", *((0, y, top_mm) for y in about(0, block.width_mm)))
    view.dims("right", *((0, half_mm, z) for z in (0, *about(block.cable_mm, BLOCK["core_mm"]), top_mm)))
    return view


def _core(block: WindguyBlock) -> View:
    view, (bars, links) = View("CORE", projection.FRONT, text_mm=style.NOTE_MM), block.bars
    view.geometry(view.shadow([block.holder]).boundary, "CUT")
    view.cut(block.steel[:1], (block.core_x_mm[0] + 100, 0, 0), beyond=False)
    draw_bars(view, links)
    draw_bars(view, bars)
    (z0, z1), half_mm = about(block.cable_mm, BLOCK["core_mm"]), BLOCK["core_mm"] / 2
    feet = [(0, y, block.cable_mm - FLAT.width_mm / 2) for y in about(0, ANCHORAGE["gap_mm"])]
    view.dims("bottom", (0, -half_mm, z0), *feet, (0, half_mm, z0), overall=True)
    view.dims(
        "right",
        (0, half_mm, z0),
        feet[1],
        (0, feet[1][1], block.cable_mm + FLAT.width_mm / 2),
        (0, half_mm, z1),
    )
    view.label(
        "Flats, 50A/1",
        *((0, y, block.cable_mm) for y in about(0, ANCHORAGE["gap_mm"] + 2 * FLAT.thickness_mm)),
    )
    call_bars(view, bars, *(line[0] for line in bars.lines))
    call_bars(view, links, (0, 0, max(z for _, _, z in links.lines[0])))
    return view


def _isometric(anchor: WindguyAnchor, side: str) -> View:
    view = View("ISOMETRIC, CUT OPEN", projection.isometric(hillward(side)), text_mm=style.NOTE_MM)
    holder, masonry = anchor.bodies
    drawn = view.cutaway([holder, *(anchor.steel if isinstance(anchor, WindguyBlock) else ())], [masonry])
    rods = anchor.bars[0].lines
    _ground_line(view, anchor, drawn)
    view.buried([_cable(anchor), *rods, *_grips(anchor, upright=True)], 0, drawn, dashed=False)
    x0, y0, _, x1, _, z1 = holder.solid.bounding_box()
    view.label(f"RCC {holder.name}", ((x0 + x1) / 2, y0 / 2, z1), inside=True)
    _, _, _, back_mm, half_mm, top_mm = anchor.envelope.bounding_box()
    view.label("Masonry 1:6", (back_mm - 200, half_mm / 2, top_mm), inside=True)
    view.label("To the nearest tie", _cable(anchor)[0])
    return view


def _ground_line(view: View, anchor: WindguyAnchor, drawn: list[Body]) -> None:
    x0, y0, _, x1, y1, _ = anchor.envelope.bounding_box()
    corners = [(x, y, 0.0) for x, y in Rect(x0, y0, x1, y1).corners]
    view.buried([[*corners, corners[0]]], 0, drawn, dashed=False, layer="PHANTOM")
    view.label("Ground level", ((x0 + x1) / 2, y0, 0))
