"""A1: the anchor on the rock, and the sill under each end of the deck."""

import shapely
from shapely import affinity

from trailbridge.compose.slots import add_slot
from trailbridge.core import solids
from trailbridge.core.solids import Body, Material, about
from trailbridge.drafting import projection, style
from trailbridge.drafting.fasteners import nut
from trailbridge.drafting.sheet import Sheet
from trailbridge.drafting.view import View
from trailbridge.standards.rod_suspension.design import RodDesign
from trailbridge.standards.rod_suspension.sheets import model
from trailbridge.standards.rod_suspension.sheets.common import along, draw_fork, notes, view_of
from trailbridge.standards.rod_suspension.sheets.fittings_sheet import seated_beam
from trailbridge.standards.rod_suspension.workshop import sill_bolt_mm, sill_plate


def draw(sheet: Sheet, design: RodDesign) -> None:
    upper, lower = sheet.area.main.rows(1, 1.15)
    scales = style.usual_scales(design.units.dimension)
    side, picture = upper.columns(2.7, 1)
    sheet.views(side, [[_side(design)]], scales[2:])
    sheet.views(picture, [[_isometric(design)]], scales[2:])
    sill, front, lug = lower.columns(1.15, 1.15, 0.85)
    sheet.views(sill, [[_sill(design)]])
    sheet.views(front, [[_front(design)]], scales[2:])
    sheet.views(lug, [[_lug(design)]], scales[1:])
    words, slot = sheet.area.side.rows(1.3, 1)
    rest = sheet.flow([words], [notes("A1", design), sheet.legend()])
    add_slot(sheet, "schedules", [slot._replace(y1=rest[0].y1) if rest else slot])


def _side(design: RodDesign) -> View:
    anchor, view, units = design.anchor, view_of(design, "ANCHOR, FROM THE SIDE"), design.units
    half, pad, depth, lug = anchor["plate"] / 2, anchor["pad"], anchor.depth_mm, anchor.lug
    face, bolts, pin = pad + anchor.plate_mm, about(0, anchor["bolt_centres"]), (anchor.pin_mm, 0)
    holes = shapely.union_all(
        [shapely.box(-depth, z - anchor.drill_mm / 2, 0, z + anchor.drill_mm / 2) for z in bolts]
    )
    view.area(shapely.box(-depth - 60, -half - 60, 0, half + 60) - holes, Material.ROCK, "FINE")
    view.area(shapely.box(0, -half, pad, half), Material.GROUT)
    view.area(shapely.box(pad, -half, face, half), Material.STEEL)
    for z in bolts:
        view.rod([(-depth, z), (anchor.bolt_length_mm - depth, z)], anchor.bolt_mm, "BAR")
        nut(view, (face, z), 0, anchor.bolt_mm, 2)
    covered = draw_fork(view, anchor.rod, pin, -25, 60)
    outline = affinity.translate(shapely.Polygon(lug.outline), face, -lug.width_mm / 2)
    view.geometry(outline.boundary.difference(covered), "SEEN")
    view.dims("top", (-depth, bolts[1]), (0, half), (pad, half), (face, half), pin)
    view.dims("left", *((-depth, z) for z in bolts))
    view.label(
        f"4 holes Ø{units.section(anchor.drill_mm)}, filled with grout",
        *((-depth * e, bolts[0] - anchor.drill_mm / 2) for e in (0.5, 0.3)),
    )
    view.label("Grout pad", (pad / 2, -half))
    view.label("Rod, at its slope on FORM", along(pin, -25, anchor.rod.fork_mm[1] + 40))
    view.label(f"Fillet {units.section(anchor['weld'])}, all round", (face, lug.width_mm / 2))
    view.balloon(3, (-0.7 * depth, bolts[1]))
    return view


def _bodies(design: RodDesign) -> list[Body]:
    """Standing on the plane x = 0, and facing the viewer."""
    plate, lug = design.anchor.plate, design.anchor.lug
    half, t = plate.width_mm / 2, plate.thickness_mm
    upright = solids.transformed(plate.solid, [[0, 0, 1, t], [1, 0, 0, -half], [0, 1, 0, -half]])
    standing = solids.transformed(
        lug.solid, [[-1, 0, 0, 0], [0, 0, 1, lug.thickness_mm / 2], [0, 1, 0, -lug.width_mm / 2]]
    )
    return [model.steel("plate", upright), model.steel("lug", standing)]


def _isometric(design: RodDesign) -> View:
    view, anchor = view_of(design, "ISOMETRIC", projection.isometric()), design.anchor
    view.show(_bodies(design))
    view.balloon(1, (0, 0, anchor["plate"] / 2))
    view.balloon(2, (-anchor.lug.length_mm, 0, 0))
    return view


def _front(design: RodDesign) -> View:
    view, anchor = view_of(design, "1: ANCHOR PLATE", projection.FRONT), design.anchor
    view.show(_bodies(design))
    edges, bolts, hole_mm = (
        about(0, anchor["plate"]),
        about(0, anchor["bolt_centres"]),
        anchor.plate.holes[0].diameter_mm,
    )
    view.dims("top", *((y, edges[1]) for y in edges), *((y, bolts[1]) for y in bolts), overall=True)
    view.dims("left", *((edges[0], z) for z in edges), *((bolts[0], z) for z in bolts))
    view.label(f"4 holes Ø{design.units.section(hole_mm)}", *((y, bolts[0] - hole_mm / 2) for y in bolts))
    view.label("Lug upright, at the centre", (0, -anchor.lug.width_mm / 2))
    return view


def _lug(design: RodDesign) -> View:
    view, lug, units = view_of(design, "2: LUG", projection.plan()), design.anchor.lug, design.units
    view.show([model.steel("lug", lug.solid)])
    hole = lug.holes[0]
    centre = hole.x_mm, hole.gauge_mm
    view.dims("top", (0, lug.width_mm), centre, (lug.length_mm, hole.gauge_mm))
    view.dims("left", (0, 0), (0, lug.width_mm))
    view.label(f"Ø{units.section(hole.diameter_mm)}", along(centre, 250, hole.diameter_mm / 2))
    view.label(f"R{units.section(design.anchor.nose_mm)}", along(centre, -40, design.anchor.nose_mm))
    return view


def _sill(design: RodDesign) -> View:
    framing, anchor, view = design.framing, design.anchor, view_of(design, "A SILL'S END", projection.FRONT)
    y, end, top, under = (
        framing.hanger_y_mm,
        framing.crossbeam_mm / 2,
        framing.beam_foot_mm,
        framing.crossbeam_foot_mm,
    )
    face, rock, (bolt_mm, length_mm) = (
        top + design.bearing.thickness_mm,
        under - anchor["pad"],
        sill_bolt_mm(design),
    )
    bottom, inner = rock - anchor["least_depth"], framing.inner_y_mm - framing["cleat_leg"] - 40
    seated_beam(view, design, face, sill_plate(design))
    view.area(shapely.box(inner, rock, end, under), Material.GROUT)
    hole = shapely.box(y - anchor.drill_mm / 2, bottom, y + anchor.drill_mm / 2, rock)
    view.area(shapely.box(inner, bottom - 60, end + 100, rock) - hole, Material.ROCK, "FINE")
    view.rod([(y, bottom), (y, bottom + length_mm)], bolt_mm, "BAR")
    nut(view, (y, face), 90, bolt_mm, 2)
    view.crop((inner, bottom - 70), (end + 110, 0))
    view.dims(
        "right",
        (y, bottom),
        (end, rock),
        (end, under),
        (end, top),
        (framing.width_mm / 2, -framing["board_thickness"]),
    )
    view.label(
        f"Sill bolt F1/7, grouted in Ø{design.units.section(anchor.drill_mm)}",
        (y, bottom + 200),
        (y, bottom + 350),
    )
    view.label("Plate F1/9", (y + design.bearing.width_mm / 2, face))
    view.label("Grout pad", (inner, rock + 10), (inner + 100, rock + 10))
    return view
