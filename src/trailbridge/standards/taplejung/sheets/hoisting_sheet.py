"""CH: cutting the cables, and setting their sag."""

from trailbridge.compose.fields import Fields
from trailbridge.core.units import KN_PER_KG
from trailbridge.drafting import style, tables
from trailbridge.drafting.sheet import Sheet
from trailbridge.drafting.tables import Column, Row, Table
from trailbridge.drafting.view import View
from trailbridge.standards.suspended.sheets.common import level
from trailbridge.standards.suspended.sheets.grips import grip_detail
from trailbridge.standards.taplejung import silhouette, workshop
from trailbridge.standards.taplejung.data import CABLE
from trailbridge.standards.taplejung.design import TaplejungDesign
from trailbridge.standards.taplejung.sheets import elevation
from trailbridge.standards.taplejung.sheets.common import TEXT_MM, notes


def draw(sheet: Sheet, design: TaplejungDesign, fields: Fields) -> None:
    diagram, ropes = sheet.area.upper.rows(1, 1.25)[0], design.span.ropes
    sheet.views(diagram, [[_diagram(design)]])
    rest = sheet.flow([sheet.area.main.below(diagram.y0 - 3)], [_cable_list(design), _sag_table(design)])
    sheet.views(
        rest[0], [[grip_detail("grip", ropes.diameter_mm, *ropes.grips, 1000 * CABLE["tail_m"], "deadman")]]
    )
    dead = design.span.dead
    settled = level(design.cable_level_m(dead.lowest_x_m))
    words = notes("hoisting", fields, "HOISTING", 2.1, design=design, settled=settled)
    sheet.flow([sheet.area.side.below(diagram.y0 - 3)], [words])


def _diagram(design: TaplejungDesign) -> View:
    view, cable = View("HOISTING DIAGRAM, LOOKING DOWNSTREAM", unit="m", text_mm=TEXT_MM), design.hoisting
    elevation.draw_ground(view, design, elevation.foundations_mm(design) - 700)
    elevation.draw_banks(view, design)
    view.line(silhouette.cable_line(design, cable), "CABLE")
    lowest, saddles = (
        silhouette.on_cable(design, cable, cable.lowest_x_m),
        [*map(silhouette.saddle, design.banks)],
    )
    marks = []
    for bank in design.banks:
        z_mm = 1000 * (design.hoisting_level_m - bank.ground_level_m)
        marks.append(silhouette.on(bank, bank.tower.faces_mm(z_mm)[0], z_mm))
        view.level(silhouette.saddle(bank), f"{level(bank.saddle_level_m)} {bank.side} saddle")
        view.label(
            f"Sight mark, {level(bank.saddle_level_m - design.hoisting_level_m)} below the saddle", marks[-1]
        )
    view.line(marks, "CENTRE")
    view.level(lowest, f"{level(design.hoisting_level_m)} bare cables")
    view.dims("top", *saddles, lowest, text="<> to the low point")
    view.dims("top", *saddles, text="Span <>")
    return view


def _cable_list(design: TaplejungDesign) -> Table:
    (cable,), ropes = workshop.order(design).cables, design.span.ropes
    pull_kn = design.hoisting.max_tension_kn(KN_PER_KG * ropes.kg_per_m / ropes.count)
    cells = {
        "Nos": str(cable.number),
        "Ø mm": str(ropes.diameter_mm),
        "Behind the left saddle, m": f"{design.left.anchor.cable_m:.2f}",
        "Between saddles, m": f"{design.span.dead.length_m():.2f}",
        "Behind the right saddle, m": f"{design.right.anchor.cable_m:.2f}",
        "Spare, m": f"{CABLE['spare_m']:.2f}",
        "CUT EACH TO, m": f"{cable.length_m:.1f}",
        "Mass in all, kg": f"{cable.mass_kg:.0f}",
        "Grips at each end": "{} at {} mm".format(*ropes.grips),
        "Hoisting pull, kN": f"{pull_kn:.1f}",
    }
    columns = [Column(name, 4 + len(name), "right") for name in cells]
    return Table("CABLE LIST", columns, tables.rows(list(cells.values())), style.TEXT_MM)


def _sag_table(design: TaplejungDesign) -> Table:
    cable, (low_m, high_m) = design.hoisting, sorted(each.saddle_level_m for each in design.banks)
    steps = [
        ("Span, saddle to saddle", "L", cable.span_m),
        ("The higher saddle's crown", "EH", high_m),
        ("The lower saddle's crown", "EL", low_m),
        ("Difference in level", "h = EH − EL", high_m - low_m),
        ("Hoisting sag", "b, as designed", cable.sag_m),
        ("Low point below the lower saddle", "f = (4 b − h)² / (16 b)", cable.dip_m),
        ("Level of the low point", "EL − f", design.hoisting_level_m),
    ]
    columns = [
        Column("Quantity", 80),
        Column("Rule", 60),
        Column("Design, m", 30, "right"),
        Column("Measured on site, m", 45, "right"),
    ]
    rows = [
        Row([name, rule, level(value), ""], n == len(steps), 6)
        for n, (name, rule, value) in enumerate(steps, 1)
    ]
    return Table("HOISTING LEVEL: WORK IT AGAIN FROM THE BUILT TOWERS", columns, rows, style.TEXT_MM)
