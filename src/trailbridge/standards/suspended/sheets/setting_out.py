"""SO: the pegs and the excavation of each bank (SSTB §6.1, §6.2)."""

import shapely

from trailbridge.compose.fields import Fields
from trailbridge.compose.wording import standard_notes
from trailbridge.core import solids
from trailbridge.core.solids import Body, Material, about
from trailbridge.drafting import projection, style
from trailbridge.drafting.marks import Rect
from trailbridge.drafting.sheet import Sheet
from trailbridge.drafting.tables import Column, Row, Table
from trailbridge.drafting.view import View
from trailbridge.standards.suspended.data import EARTHWORKS
from trailbridge.standards.suspended.design import BankDesign, SuspendedDesign
from trailbridge.standards.suspended.pegs import PegLine, peg_lines
from trailbridge.standards.suspended.sheets.anchor_views import AXIS
from trailbridge.standards.suspended.sheets.common import inner_point, level, river_and_hill
from trailbridge.standards.suspended.site import axis_pegs, hillward
from trailbridge.survey.profile import Station, peg_name


def draw(sheet: Sheet, design: SuspendedDesign, fields: Fields) -> None:
    marks = axis_pegs(design.profile)
    lengths = [(lines := peg_lines(bank.works))[-1].x_mm - lines[0].x_mm + 6000 for bank in design.banks]
    for bank, room in zip(design.banks, sheet.area.upper.columns(*lengths), strict=True):
        sheet.views(room, [[_section(bank)], [_plan(bank, marks.get(bank.side))]])
    lost = [peg_name(peg.name) for side, peg in marks.items() if _in_pit(getattr(design, side), peg)]
    words = standard_notes(
        "suspended",
        "setting_out",
        fields=fields,
        design=design,
        both_pegs=len(marks) == 2,
        lost=lost,
        batter=EARTHWORKS.count("soil_batter"),
    )
    legend = sheet.legend()
    tucked = sheet.tuck(legend, sheet.area.upper, (42, 85))
    sheet.flow(
        sheet.area.lower.columns(1, 1.1), [_peg_table(design, marks), words, *([] if tucked else [legend])]
    )


def _in_pit(bank: BankDesign, peg: Station) -> bool:
    x0, x1 = bank.works.pit_x_mm
    return x0 - 500 <= bank.site.x_mm(peg.chainage_m) <= x1 + 500


def _section(bank: BankDesign) -> View:
    site, works, anchor, tower = bank.site, bank.works, bank.anchor, bank.anchor.tower
    view = View(
        f"{bank.side.upper()} BANK, EXCAVATION A-A",
        projection.side(hillward(bank.side)),
        text_mm=style.NOTE_MM,
    )
    lines, (x0, x1) = peg_lines(works), works.pit_x_mm
    view.crop(
        (lines[0].x_mm, 0, min(anchor.holder.solid.bounding_box()[2], site.ground_mm(lines[0].x_mm)) - 450),
        (lines[-1].x_mm, 0, 20_000),
    )
    view.cut([Body("ground", works.undisturbed.material, works.natural - works.dug)], AXIS, beyond=False)
    view.line([(x, 0, z) for x, z in site.surface(x0, x1)], "PHANTOM")
    for number, solid in works.stages.items():
        stage = Body("stage", Material.BACKFILL, solid)
        if not solid.is_empty() and stage.volume_m3 > 0.05:
            view.geometry(
                projection.tidy(solids.region(view.camera.solid(solid).slice(0))).boundary, "HIDDEN"
            )
            view.note(f"Stage {number}: {stage.volume_m3:.1f} m³", *inner_point(view, stage, AXIS)[:1])
    floors = works.floors
    ends = [floors[0].front, floors[0].back, *(floor.back for floor in floors[1:])]
    view.dims("bottom", *((x, 0, z) for x, z in ends), (-tower.front_mm, 0, tower.foundation_mm))
    for x_mm, z_mm in (floors[0].front, floors[-1].back, (anchor.back_mm / 2, tower.ground_mm)):
        view.level((x_mm, 0, z_mm), level(site.level_m(z_mm)))
    for line in (each for each in lines if each.on_axis):
        ground_mm = site.ground_mm(line.x_mm)
        view.line([(line.x_mm, 0, ground_mm), (line.x_mm, 0, ground_mm + 400)], "CUT")
        words = f"Peg {line.on_axis}" + f": {level(site.level_m(ground_mm))}" * site.profile.surveyed
        view.note(words, (line.x_mm, 0, ground_mm + 400))
    back_x, back_z = floors[-1].back
    face = f"Cut at {EARTHWORKS['soil_batter']:g}:1" if works.batter else "Cut upright"
    view.label(face, *((back_x + works.batter * up_mm, 0, back_z + up_mm) for up_mm in (250, 600)))
    if not anchor.pits.is_empty():
        view.geometry(view.shadow([Body("pits", Material.BACKFILL, anchor.pits)]).boundary, "HIDDEN")
        _, _, foot_mm, x_mm, _, _ = anchor.pits.bounding_box()
        view.level((x_mm, 0, foot_mm), f"{level(site.level_m(foot_mm))} pit")
    _wall_and_drain(view, bank)
    return view


def _wall_and_drain(view: View, bank: BankDesign) -> None:
    works, site = bank.works, bank.site
    if wall := works.wall:
        outline, crest = wall.outline, wall.outline[-1]
        view.area(shapely.Polygon([view.flat((x, 0, z)) for x, z in outline]), wall.material)
        sizes = f"{wall.top_mm:g} at the top, {wall.base_mm:g} at the base, "
        sizes += f"{wall.height_mm:g} high from its toe at {level(site.level_m(wall.toe[1]))}"
        sizes += f", back at {EARTHWORKS['breast_batter']:g}:1" * (wall.kind == "breast")
        view.label(
            f"{wall.material.value} {wall.kind} wall: {sizes}; top at {level(site.level_m(crest[1]))}",
            (crest[0] + 300, 0, crest[1]),
        )
    if drain := works.drain:
        size_mm = EARTHWORKS["drain_mm"]
        (x0, x1), z_mm = about(drain.x_mm, size_mm), site.ground_mm(drain.x_mm) - size_mm
        view.line(
            [(x0, 0, site.ground_mm(x0)), (x0, 0, z_mm), (x1, 0, z_mm), (x1, 0, site.ground_mm(x1))], "CUT"
        )
        view.label(f"Drain {size_mm:g} × {size_mm:g}", (drain.x_mm, 0, z_mm))


def _plan(bank: BankDesign, peg: Station | None) -> View:
    works = bank.works
    view = View(
        f"{bank.side.upper()} BANK, PEGS", projection.plan(hillward(bank.side)), text_mm=style.NOTE_MM
    )
    lines, (river, _) = peg_lines(works), river_and_hill(bank.side)
    ahead, front, *_, back, behind = lines
    (_, edge_mm), (_, outer_mm) = front.pairs
    if not works.dug.is_empty():
        view.geometry(view.shadow([Body("pit", Material.BACKFILL, works.dug)]).boundary, "PHANTOM")
    if works.batter and not works.dug.is_empty():
        widest = max(solids.mesh(works.dug)[0].round().tolist(), key=lambda point: (point[1], point[0]))
        view.label(
            f"Top of the cut, {round(widest[1], -2):g} from the axis", widest, (widest[0], -widest[1], 0)
        )
    floors = [
        shapely.box(
            *view.flat((each.front[0], -each.width_mm / 2, 0)),
            *view.flat((each.back[0], each.width_mm / 2, 0)),
        )
        for each in works.floors
    ]
    view.geometry(shapely.union_all(floors).boundary, "SEEN")
    view.line([(ahead.x_mm, 0, 0), (behind.x_mm, 0, 0)], "CENTRE")
    for side in (-1, 1):
        view.line([(ahead.x_mm, side * edge_mm, 0), (behind.x_mm, side * edge_mm, 0)], "FINE")
    view.dim((front.x_mm, edge_mm, 0), (back.x_mm, -edge_mm, 0))
    view.dim((front.x_mm, -outer_mm, 0), (back.x_mm, outer_mm, 0))
    for line in lines:
        _pegs(view, line)
    view.dims("bottom", *((line.x_mm, -line.pairs[-1][1], 0) for line in lines))
    view.dims(
        river,
        *((front.x_mm, y, 0) for y in (-outer_mm, outer_mm)),
        *((ahead.x_mm, y, 0) for y in (-edge_mm, 0, edge_mm)),
    )
    for floor in (works.floors[0], works.floors[-1]):
        x_mm = floor.front[0] + 0.2 * (floor.back[0] - floor.front[0])
        view.label(
            f"Floor {floor.width_mm:g} wide", (x_mm, floor.width_mm / 2, 0), (x_mm, -floor.width_mm / 2, 0)
        )
    if peg and ahead.x_mm <= (x_mm := bank.site.x_mm(peg.chainage_m)) <= behind.x_mm:
        view.rod([(x_mm, 0, 0)], 0)
        view.label(f"Peg {peg_name(peg.name)}", (x_mm, 0, 0))
    _works_in_plan(view, bank)
    view.pointer("FLOW", (ahead.x_mm + 300, edge_mm + 300, 0), "top")
    view.section_mark("A", AXIS, "top")
    return view


def _pegs(view: View, line: PegLine) -> None:
    view.line([(line.x_mm, y, 0) for y in about(0, 2 * line.pairs[-1][1])], "FINE")
    numbered = [
        (first + n, side * offset_mm) for first, offset_mm in line.pairs for n, side in enumerate((1, -1))
    ]
    for number, y_mm in [*numbered, *([(line.on_axis, 0)] if line.on_axis else [])]:
        view.rod([(line.x_mm, y_mm, 0)], 120)
        view.note(str(number), (line.x_mm, y_mm, 0))


def _works_in_plan(view: View, bank: BankDesign) -> None:
    works = bank.works
    if works.wall:
        x0, x1 = works.wall.toe[0], works.wall.outline[2][0]
        corners = Rect(x0, -works.wall_length_mm / 2, x1, works.wall_length_mm / 2).corners
        view.line([(x, y, 0) for x, y in (*corners, corners[0])], "HIDDEN")
        view.label(
            f"Wall, {works.wall_length_mm:g} long",
            *((x1, side * (works.wall_length_mm / 2 - 400), 0) for side in (-1, 1)),
        )
    if works.steps_line:
        corners = Rect(
            works.anchor.back_mm,
            -works.anchor.tower.head.outer_mm,
            works.end_mm,
            works.anchor.tower.head.outer_mm,
        ).corners
        shown_mm = peg_lines(works)[-1].x_mm
        view.line([(min(x, shown_mm), y, 0) for x, y in corners], "HIDDEN")
        view.label(
            f"Steps, {works.end_mm - works.anchor.back_mm:g} long",
            *((works.anchor.back_mm + 200, y, 0) for _, y in corners[1:3]),
        )
    if circles := works.anchor.drum_circles:
        for centre, diameter_mm in circles:
            view.line([(x, y, 0) for x, y in solids.arc(centre, diameter_mm / 2, 0, 360, 12)], "HIDDEN")
        (x_mm, y_mm), diameter_mm = circles[-1]
        words = f"Drum{'s' * (len(circles) > 1)}, {works.anchor.back_mm - x_mm:g} from peg 2"
        view.label(words, *((x_mm, side * (y_mm + diameter_mm / 2), 0) for side in (-1, 1)))
    if drain := works.drain:
        for x_mm in about(drain.x_mm, EARTHWORKS["drain_mm"]):
            view.line([(x_mm, y, 0) for y in about(0, drain.length_mm)], "SEEN")
        view.label(
            f"Drain, {drain.length_mm:g} long, {drain.x_mm - works.anchor.back_mm:g} behind peg 2",
            *((drain.x_mm, side * (drain.length_mm / 2 - 300), 0) for side in (-1, 1)),
        )


def _peg_table(design: SuspendedDesign, marks: dict[str, Station]) -> Table:
    columns = [Column("Line", 29), Column("Pegs", 20)]
    for bank in design.banks:
        origin = f"From peg {peg_name(marks[bank.side].name)}" if bank.side in marks else "From peg 1"
        columns += [Column(f"{bank.side.capitalize()}: chainage", 15, "right"), Column(origin, 22, "right")]
    rows = []
    for pair in zip(*(peg_lines(bank.works) for bank in design.banks), strict=True):
        firsts = [first for first, _ in pair[0].pairs]
        cells = [
            pair[0].name,
            f"{pair[0].on_axis}, " * bool(pair[0].on_axis) + f"{firsts[0]}–{firsts[-1] + 1}",
        ]
        for bank, line in zip(design.banks, pair, strict=True):
            origin_m = marks[bank.side].chainage_m if bank.side in marks else bank.front_chainage_m
            distance_m = (line.x_mm - bank.site.x_mm(origin_m)) / 1000
            way = "" if abs(distance_m) < 0.005 else " to hill" if distance_m > 0 else " to river"
            cells += [level(bank.site.chainage_m(line.x_mm)), f"{level(abs(distance_m))}{way}"]
        rows.append(Row(cells))
    return Table("PEG LINES ALONG THE AXIS, IN METRES", columns, rows)
