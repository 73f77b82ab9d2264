"""SO: the pegs and the two pits of each bank."""

import shapely

from trailbridge.compose.fields import Fields
from trailbridge.core.solids import about
from trailbridge.drafting import projection, style, tables
from trailbridge.drafting.sheet import Sheet
from trailbridge.drafting.tables import Column, Table
from trailbridge.drafting.view import View
from trailbridge.standards.suspended.data import EARTHWORKS
from trailbridge.standards.suspended.sheets.common import level, river_and_hill
from trailbridge.standards.suspended.site import hillward
from trailbridge.standards.taplejung import workshop
from trailbridge.standards.taplejung.data import up_to
from trailbridge.standards.taplejung.design import Bank, TaplejungDesign
from trailbridge.standards.taplejung.sheets.common import AXIS, at, earth, notes

_CLEAR_MM = 700  # of a peg from the top of a cut


def draw(sheet: Sheet, design: TaplejungDesign, fields: Fields) -> None:
    lengths = [_axis_pegs_mm(bank)[-1] - bank.tower.edge_mm + 5000 for bank in design.banks]
    for bank, room in zip(design.banks, sheet.area.upper.columns(*lengths), strict=True):
        sheet.views(room, [[_section(bank)], [_plan(bank)]])
    table, words = sheet.area.lower.columns(1, 1.1)
    sheet.flow([table], [_table(design)])
    sheet.flow([words], [notes("setting_out", fields, design=design)])
    sheet.tuck_legend()


def _lines_mm(bank: Bank) -> dict[str, float]:
    tower, (front, _, back, _) = bank.tower, bank.anchor.extent_mm
    return {
        "Landing's edge": tower.edge_mm,
        "Saddle's centre": 0,
        "Tower's heel": tower.heel_mm,
        "Anchor's front": front,
        "Anchor's back": back,
    }


def _axis_pegs_mm(bank: Bank) -> tuple[float, float]:
    """Both stand clear of the pits."""
    tower, anchor = (each.bounding_box() for each in workshop.pits(bank))
    return 100 * round((tower[3] + anchor[0]) / 200), up_to(anchor[3] + _CLEAR_MM, 500)


def _offset_mm(bank: Bank) -> int:
    return up_to(max(each.bounding_box()[4] for each in workshop.pits(bank)) + _CLEAR_MM, 500)


def _section(bank: Bank) -> View:
    view = View(
        f"{bank.side.upper()} BANK, EXCAVATION X-X",
        projection.side(hillward(bank.side)),
        text_mm=style.NOTE_MM,
    )
    floors, pegs = workshop.floors(bank), _axis_pegs_mm(bank)
    lowest = min(each.front[1] for each, _ in floors)
    view.crop(*at([(floors[0][0].front[0] - 700, lowest - 500), (pegs[1] + 300, 1e5)]))
    view.cut(earth(bank)[:1], AXIS, beyond=False)
    for (floor, ground_mm), pit, name in zip(floors, workshop.pits(bank), ("Tower", "Anchor"), strict=True):
        x0, _, _, x1, _, _ = pit.bounding_box()
        view.line(at([(x0, ground_mm), (x1, ground_mm)]), "PHANTOM")
        middle = (floor.front[0] + floor.back[0]) / 2
        view.level((middle, 0, floor.front[1]), level(bank.level_m(floor.front[1])))
        view.note(
            f"{name}'s pit, dug from {level(bank.level_m(ground_mm))}",
            (middle, 0, ground_mm + 300),
        )
    view.line(at([(0, lowest - 300), (0, 500)]), "CENTRE")
    view.dims(
        "bottom", *at(end for floor, _ in floors for end in (floor.front, floor.back)), (0, 0, lowest - 300)
    )
    anchor, batter = floors[1][0], workshop.batter(bank)
    face = f"Cut at {EARTHWORKS['soil_batter']:g} up to 1 across" if batter else "Cut upright"
    view.label(face, *at((anchor.back[0] + batter * up, anchor.back[1] + up) for up in (200, 350)))
    return view


def _plan(bank: Bank) -> View:
    view = View(
        f"{bank.side.upper()} BANK, PEGS", projection.plan(hillward(bank.side)), text_mm=style.NOTE_MM
    )
    lines, offset, pegs = list(_lines_mm(bank).values()), _offset_mm(bank), _axis_pegs_mm(bank)
    for floor, _ in workshop.floors(bank):
        (x0, y0), (x1, y1) = (
            view.flat((x, side * floor.width_mm / 2, 0))
            for x, side in ((floor.front[0], -1), (floor.back[0], 1))
        )
        view.geometry(shapely.box(x0, y0, x1, y1).boundary, "SEEN")
        view.label(
            f"Floor {floor.width_mm:g} wide",
            *((0.6 * floor.front[0] + 0.4 * floor.back[0], y, 0) for y in about(0, floor.width_mm)),
        )
    view.line([(lines[0] - 700, 0, 0), (pegs[1], 0, 0)], "CENTRE")
    named = [(name, (x, 0, 0)) for name, x in zip("AB", pegs, strict=True)]
    for n, x in enumerate(lines):
        view.line([(x, y, 0) for y in about(0, 2 * offset)], "FINE")
        named += [(str(2 * n + 1), (x, offset, 0)), (str(2 * n + 2), (x, -offset, 0))]
    for name, place in named:
        view.rod([place], 120)
        view.note(name, place)
    view.dim((lines[2], offset, 0), (lines[3], -offset, 0))
    view.dims("bottom", *((x, -offset, 0) for x in lines), (pegs[1], 0, 0))
    view.dims(river_and_hill(bank.side)[0], *((lines[0], y, 0) for y in (-offset, 0, offset)))
    view.pointer("FLOW", (pegs[1], offset - 1200, 0), "top")
    view.section_mark("X", AXIS, "top")
    return view


def _table(design: TaplejungDesign) -> Table:
    def places(bank: Bank) -> dict[str, float]:
        numbered = {
            f"{name}: {2 * n + 1}, {2 * n + 2}": x for n, (name, x) in enumerate(_lines_mm(bank).items())
        }
        return numbered | dict(zip(("On the axis: A", "On the axis: B"), _axis_pegs_mm(bank), strict=True))

    found = [(bank, places(bank)) for bank in design.banks]
    rows = (
        [
            name,
            *(
                cell
                for bank, own in found
                for cell in (
                    f"{bank.chainage_m(own[name]):z.2f}",
                    f"{(_axis_pegs_mm(bank)[1] - own[name]) / 1000:.2f}",
                )
            ),
        ]
        for name in found[0][1]
    )
    names = (each for bank in design.banks for each in (f"{bank.side.capitalize()}: chainage", "From peg B"))
    return Table(
        "PEGS ALONG THE AXIS, IN METRES",
        [Column("Line and pegs", 2), *(Column(each, 1, "right") for each in names)],
        tables.rows(*rows),
    )
