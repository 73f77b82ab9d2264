"""F1: how a beam and a hanger meet a crossbeam, and the fittings of the deck."""

from trailbridge.compose.slots import add_slot
from trailbridge.core import solids
from trailbridge.core.solids import Body
from trailbridge.drafting import part_views, projection, style
from trailbridge.drafting.fasteners import bolt, nut
from trailbridge.drafting.sheet import Sheet
from trailbridge.drafting.view import View
from trailbridge.standards.rod_suspension.data import ROD, size_mm
from trailbridge.standards.rod_suspension.design import RodDesign
from trailbridge.standards.rod_suspension.sheets import model
from trailbridge.standards.rod_suspension.sheets.common import notes, view_of
from trailbridge.standards.rod_suspension.workshop import cleat, sill_plate
from trailbridge.takeoff.members import Member


def draw(sheet: Sheet, design: RodDesign) -> None:
    joint, parts = sheet.area.main.columns(2.1, 1)
    sheet.views(joint, [[_hanger_foot(design)]])
    grids = [
        part_views.member_views(design.bearing),
        part_views.member_views(sill_plate(design)),
        part_views.member_views(angle := cleat(design.framing)),
        part_views.end_view(angle),
    ]
    titles = ("1: BEARING PLATE", "9: SILL PLATE", "2: CLEAT", "2: CLEAT, END")
    for room, grid, title in zip(parts.rows(1, 1, 2.1, 1), grids, titles, strict=True):
        last = grid[-1][0]
        assert last
        last.title = title
        sheet.views(room, grid, style.usual_scales(last.unit)[2:])
    add_slot(sheet, "schedules", sheet.flow([sheet.area.side], [notes("F1", design)]))


def seated_beam(view: View, design: RodDesign, plate_top_mm: float, plate: Member) -> None:
    """The far beam on a crossbeam or a sill, cut through the bolts of its cleat and the hole at its end."""
    framing, foot = design.framing, design.framing.beam_foot_mm
    y, x_mm = framing.hanger_y_mm, (-50, 50)
    hole = solids.cylinder((0, y), framing["hanger_hole"], (framing.crossbeam_foot_mm - 50, 0))
    bodies = [
        *model.plies(framing, x_mm),
        model.crossbeam(framing, 0),
        *model.cleats(framing, 0),
    ]
    seated = model.steel(
        "plate", plate.solid.translate((-plate.width_mm / 2, y - plate.width_mm / 2, plate_top_mm))
    )
    view.cut(
        [*(Body(each.name, each.material, each.solid - hole) for each in bodies), seated],
        (0, 0, 0),
        beyond=False,
    )
    inner, gauge, t = framing.inner_y_mm, framing["cleat_gauge"], framing["cleat_thickness"]
    washers = 0, framing["washer"]
    bolt(view, (inner - t, foot + gauge), (framing.width_mm / 2, foot + gauge), framing["bolt"], washers)
    heads = (inner - gauge, framing.crossbeam_foot_mm), (inner - gauge, foot + t)
    bolt(view, *heads, framing["bolt"], washers[::-1])


def _hanger_foot(design: RodDesign) -> View:
    framing, view = design.framing, view_of(design, "A CROSSBEAM'S END, IN SECTION", projection.FRONT)
    y, end, half, inner = (
        framing.hanger_y_mm,
        framing.crossbeam_mm / 2,
        framing.width_mm / 2,
        framing.inner_y_mm,
    )
    foot, under, tip = framing.beam_foot_mm, framing.crossbeam_foot_mm, design.foot_mm
    seated_beam(view, design, under, design.bearing)
    face, threaded = under - design.bearing.thickness_mm, tip + size_mm(ROD, "thread", design.units)
    upset_mm = design.hanger.upset_mm
    view.rod([(y, 0), (y, threaded)], design.hanger.diameter_mm)
    view.rod([(y, threaded), (y, tip)], upset_mm)
    nut(view, (y, face), 270, upset_mm, 2)
    view.crop((inner - framing["cleat_leg"] - 40, tip - 5), (end + 5, 0))
    bolt_y = inner - framing["cleat_gauge"]
    view.dims("bottom", (bolt_y, under), (half, foot), (y, tip), (end, under))
    view.dims("right", (y, tip), (y, face), (end, under), (end, foot), (half, foot + framing["cleat_gauge"]))
    view.label("Hanger", (y, -150), (y, -250))
    view.label(
        f"Hole Ø{design.units.section(framing['hanger_hole'])}",
        (y + framing["hanger_hole"] / 2, foot - 100),
        (y - framing["hanger_hole"] / 2, foot - 150),
    )
    view.label(
        f"Upset thread, {design.units.size(threaded - tip)} long; washer, nut and lock nut",
        (y, tip + 20),
        (y, tip),
    )
    view.label("Beam", (inner + 20, -200), inside=True)
    view.balloon(1, (y - design.bearing.width_mm / 2, face))
    view.balloon(2, (inner - framing["cleat_thickness"], foot + framing["cleat_leg"]))
    view.balloon(3, (half + 30, foot + framing["cleat_gauge"]))
    view.balloon(4, (bolt_y, under - 30))
    return view
