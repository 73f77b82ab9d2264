"""P1: the forks, a joint as it is put together, and each joint's own plate."""

import shapely

from trailbridge.core.solids import Material
from trailbridge.drafting import style, tables
from trailbridge.drafting.part_views import sketch_view
from trailbridge.drafting.sheet import Sheet
from trailbridge.drafting.tables import Column, Sketch, Table
from trailbridge.drafting.view import View
from trailbridge.standards.rod_suspension import workshop
from trailbridge.standards.rod_suspension.data import RodSize
from trailbridge.standards.rod_suspension.design import RodDesign
from trailbridge.standards.rod_suspension.sheets.common import along, draw_fork, notes, view_of
from trailbridge.standards.rod_suspension.sheets.parts import parts_table

_ROW_MM = 58


def draw(sheet: Sheet, design: RodDesign) -> None:
    area, drawing = sheet.area, workshop.joints(design)
    x_mm = area.main.x0 + 0.62 * area.main.width
    sketches = {part.name: Sketch([[_plate(design, n)]], _ROW_MM) for n, part in enumerate(drawing.parts)}
    sheet.flow([area.main._replace(x1=x_mm)], [parts_table(drawing, design.units, sketches)])
    joint, fork = area.main._replace(x0=x_mm + 3).rows(1.3, 1)
    picture, words = area.side.rows(1.15, 1)
    sheet.views(joint._replace(x1=area.side.x1, y0=picture.y0), [[_joint(design)]])
    sheet.views(fork._replace(y1=picture.y0 - 3), [[_fork(design)]])
    sheet.flow([words], [_forks(design), notes("P1", design, text_mm=style.NOTE_MM)])


def _disc(design: RodDesign) -> shapely.Polygon:
    return shapely.Point(0, 0).buffer(design.plates.diameter_mm / 2, quad_segs=18)


def _plate(design: RodDesign, joint: int) -> View:
    view, plates, units = sketch_view(None, design.units.imperial), design.plates, design.units
    left, right, below = pins = plates.pins_mm(joint)
    radius, main, hanger = plates.diameter_mm / 2, design.main.hole_mm(units), design.hanger.hole_mm(units)
    view.geometry(_disc(design).boundary, "SEEN")
    for pin, hole_mm in zip(pins, (main, main, hanger), strict=True):
        view.geometry(shapely.Point(pin).buffer(hole_mm / 2, quad_segs=8).boundary, "SEEN")
        view.line([(0, 0), pin], "CENTRE")
    view.dims("top", left, (0, 0), right)
    view.dims("left", left, (0, 0))
    view.dims("right", right, (0, 0))
    view.dims("right", below, (0, 0))
    view.dims("bottom", (-radius, 0), (radius, 0), text="Ø<>")
    view.label(f"2 holes Ø{units.section(main)}", along(left, 225, main / 2), along(right, 315, main / 2))
    view.label(f"Ø{units.section(hanger)}", along(below, 225, hanger / 2))
    return view


def _joint(design: RodDesign) -> View:
    view, units = view_of(design, "JOINT J1"), design.units
    angles = design.form.angles_deg[0] + 180, design.form.angles_deg[1], 270
    rods, covered = (design.main, design.main, design.hanger), []
    for rod, pin, angle_deg, mark in zip(
        rods, design.plates.pins_mm(0), angles, ("R1", "R2", "H1"), strict=True
    ):
        covered.append(draw_fork(view, rod, pin, angle_deg))
        view.line([(0, 0), along(pin, angle_deg, rod.fork_mm[1] + 35)], "CENTRE")
        view.label(f"{mark}, {rod.name(units)}", along(pin, angle_deg, rod.fork_mm[1] + 15))
    rim = _disc(design).boundary
    view.geometry(rim.difference(shapely.union_all(covered)), "SEEN")
    view.geometry(rim.intersection(shapely.union_all(covered)), "HIDDEN")
    thickness = units.section(design.plates.thickness_mm)
    view.label(
        f"Plate, {thickness} thick; stamp J1 and an arrow to the left anchor",
        *(along((0, 0), a, design.plates.diameter_mm / 2) for a in (90, 75, 60)),
    )
    view.label("Pin, with its retaining ring", design.plates.pins_mm(0)[2])
    return view


def _fork(design: RodDesign) -> View:
    view, rod = view_of(design, "FORK OF A SLOPING ROD"), design.main
    (width, length), jaw, pin = rod.fork_mm, rod.jaw_mm / 2, rod.pin_mm / 2
    outer, plate = jaw + 0.9 * pin, design.plates.thickness_mm / 2
    body = shapely.union_all(
        [
            shapely.box(-width / 2, -outer, 0.6 * length, outer)
            - shapely.box(-width, -jaw, rod.throat_mm, jaw),
            shapely.box(0.6 * length, -0.22 * width, length - width / 2, 0.22 * width),
            shapely.box(0.6 * length, -rod.diameter_mm / 2, length, rod.diameter_mm / 2),
        ]
    )
    through = shapely.box(-pin, -outer - 3, pin, outer + 3)
    view.geometry(body.boundary.difference(through), "SEEN")
    view.area(shapely.box(-width, -plate, rod.edge_mm, plate) - through, Material.STEEL)
    view.geometry(through.boundary, "SEEN")
    view.line([(0, -outer - 8), (0, outer + 8)], "CENTRE")
    view.label("Throat: from the pin's centre to here", (rod.throat_mm, 0))
    view.label("Edge: from the pin's centre to the plate's rim", (rod.edge_mm, -plate))
    view.label("Jaw: the gap between the cheeks", (-width / 2, jaw), (-width / 2, -jaw))
    view.label("Pin", (0.7 * pin, outer + 3), (0.7 * pin, -outer - 3))
    view.label("Threaded bushing", (0.7 * length, 0.22 * width), (0.7 * length, -0.22 * width))
    return view


def _forks(design: RodDesign) -> Table:
    units = design.units

    def cells(rod: RodSize) -> list[str]:
        sizes = (rod.pin_mm, rod.jaw_mm, rod.throat_mm, rod.edge_mm, rod.take_up_mm)
        return [rod.name(units), *(units.figure(each, "mm", 1, 2) for each in sizes)]

    columns = [
        Column("For", 1.6),
        *(Column(e, 1, "right") for e in ("Rod", "Pin", "Jaw", "Throat", "Edge", "Take-up")),
    ]
    rows = tables.rows(["Sloping rod", *cells(design.main)], ["Hanger", *cells(design.hanger)])
    return Table(f"FORKS, IN {'INCHES' if units.imperial else 'MM'} (FIG. 1.25)", columns, rows)
