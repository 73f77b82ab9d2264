"""RODS, the lengths to order; ERECT, the order of work; and QTY."""

from collections.abc import Callable

import numpy as np

from trailbridge.compose.index_tables import pairs_table
from trailbridge.drafting import style, tables
from trailbridge.drafting.sheet import Sheet
from trailbridge.drafting.tables import Column, Row, Table
from trailbridge.drafting.view import View
from trailbridge.standards.hangers.drawing import hanger_table
from trailbridge.standards.hangers.schedule import Hanger
from trailbridge.standards.hangers.timber import timber_table
from trailbridge.standards.rod_suspension import workshop
from trailbridge.standards.rod_suspension.data import TIMBER
from trailbridge.standards.rod_suspension.design import RodDesign
from trailbridge.standards.rod_suspension.sheets import elevation
from trailbridge.standards.rod_suspension.sheets.common import draw_fork, notes, view_of

_STAGES = (
    "A. ANCHORS AND SILLS",
    "B. RODS AND CROSSBEAMS",
    "C. BEAMS, FED OUT",
    "D. BRACING, BOARDS AND RAIL",
)


def draw_rods(sheet: Sheet, design: RodDesign) -> None:
    rest = sheet.flow([sheet.area.main], [_sloping(design), _hangers(design)])
    picture, words = sheet.area.side.rows(1, 1.1)
    key = view_of(design, "KEY")
    elevation.draw_rods(key, design, named=True)
    elevation.draw_beam(key, design)
    for n in range(len(design.pin_to_pin_mm)):
        key.note(f"R{n + 1}", *elevation.on_rod(design, n))
    sheet.views(rest[0] if rest and rest[0].height > picture.height else picture, [[key]])
    if rest and rest[0].height > picture.height:
        sheet.views(picture, [[_measured(design)]])
    sheet.flow([words], [notes("RODS", design)])


def _measured(design: RodDesign) -> View:
    """Shortened, so it has no figures."""
    view, rod = view_of(design, "HOW THEY ARE MEASURED, SHORTENED"), design.main
    length, below = 3.6 * rod.fork_mm[1], -2 * rod.fork_mm[1]
    for x, angle_deg in ((0, 0), (length, 180)):
        draw_fork(view, rod, (x, 0), angle_deg, length / 2 - rod.fork_mm[1] - 5)
    draw_fork(view, design.hanger, (0, below), 0, length / 2 - design.hanger.fork_mm[1] - 5)
    half = design.hanger.diameter_mm / 2
    elevation.outline(view, length / 2 + 5, below - half, 0.7 * length, below + half)
    elevation.outline(view, 0.7 * length, below - 1.3 * half, length, below + 1.3 * half)
    for z, words in ((0, "Sloping rod: pin to pin"), (below, "Hanger: pin to end")):
        top = z + rod.fork_mm[0]
        view.line([(0, z), (0, top), (length, top), (length, z)], "FINE")
        view.note(words, (length / 2, top))
    return view


def _sloping(design: RodDesign) -> Table:
    units, form, count = design.units, design.form, len(design.pin_to_pin_mm)
    ends = ["Left anchor", *(f"J{n}" for n in range(1, count)), "Right anchor"]
    rows = (
        [
            *(f"R{n + 1}", f"{ends[n]} to {ends[n + 1]}", "2", design.main.name(units)),
            *(
                units.amount(form.forces_kn[n], "kN"),
                units.size(1000 * form.lengths_m[n]),
                units.size(length_mm),
                "",
            ),
        ]
        for n, length_mm in enumerate(design.pin_to_pin_mm)
    )
    names = ("Nos", "Rod", "Force", "Between centres", "ORDER: PIN TO PIN")
    columns = [
        Column("Rod", 10),
        Column("From", 28),
        *(Column(e, 9 + len(e), "right") for e in names),
        Column("Made", 11),
    ]
    return Table("SLOPING RODS, WITH A FORK AT EACH END", columns, tables.rows(*rows), style.TEXT_MM)


def _hangers(design: RodDesign) -> Table:
    units = design.units
    own: dict[str, Callable[[Hanger], str]] = {
        "Nos": lambda _: "2",
        "Rod": lambda _: design.hanger.name(units),
        "Force": lambda each: units.amount(each.force_kn, "kN"),
        "Order: pin to end": lambda each: units.size(design.pin_to_end_mm(each)),
    }
    return hanger_table(
        "HANGERS, WITH A FORK ABOVE AND A THREAD BELOW", design.hangers, units, own, "Order: pin to end"
    )


def draw_erection(sheet: Sheet, design: RodDesign) -> None:
    beam_kg = TIMBER["kg_per_m3"] * sum(e.volume_m3 for e in design.deck.timber if e.name == "Ply") / 2
    stages = [_stage(design, n) for n in range(len(_STAGES))]
    sheet.views(sheet.area.main, [stages[:2], stages[2:]])
    sheet.flow([sheet.area.side], [notes("ERECT", design, "ORDER OF WORK", style.TEXT_MM, beam_kg=beam_kg)])


def _stage(design: RodDesign, stage: int) -> View:
    view, points, foot = (
        view_of(design, _STAGES[stage]),
        elevation.points_mm(design),
        design.framing.crossbeam_foot_mm,
    )
    elevation.draw_rock(view, design)
    elevation.draw_crossbeams(view, design, sills_only=not stage)
    if not stage:
        view.label("Drill and grout; cure; pull each bolt", points[0], points[-1])
        view.label("Level the sills", (100, foot + 200))
        return view
    elevation.draw_rods(view, design)
    if stage == 1:
        view.line([(0, foot), (design.deck.supports_mm[-1], foot)], "HIDDEN")
        view.label("Ropes tie the crossbeams to both sills", (design.deck.supports_mm[1] / 2, foot))
    elif stage == 2:
        elevation.draw_beam(view, design, 0.6)
        nose, rims = (
            design.deck.ends_mm[0] + 0.6 * design.deck.length_mm,
            [(x, z + 600) for x, z in (points[0], points[-1])],
        )
        view.line(rims, "HIDDEN")
        for x in np.arange(nose, 0, -design.deck.supports_mm[1]).tolist():
            view.line(
                [(x, 0), (x, float(np.interp(x, [e[0] for e in rims], [e[1] for e in rims])))], "HIDDEN"
            )
        view.label("Slings from a high line carry it", (nose, 1500))
    else:
        elevation.draw_beam(view, design)
        elevation.draw_handrail(view, design)
        view.label("Level at the hangers' nuts", (design.deck.supports_mm[1], foot))
    return view


def draw_quantities(sheet: Sheet, design: RodDesign) -> None:
    units, order = design.units, workshop.order(design)
    volume_m3 = sum(each.volume_m3 for each in design.deck.timber)
    timber = timber_table("TIMBER, ROUGH SAWN", design.deck.timber, units)
    masses = [
        ("Timber", volume_m3 * TIMBER["kg_per_m3"]),
        *(
            (f"{each.number}: {each.title.removesuffix(' of one side').lower()}", each.totals_kg()["A"])
            for each in order.steel
        ),
        *(
            (f"{each.name}: {each.detail.rpartition(',')[0].lower()}", each.mass_kg)
            for each in order.supplies
        ),
    ]
    carried = [Row([name, units.figure(kg, "kg")]) for name, kg in masses]
    carried.append(Row(["All", units.figure(sum(kg for _, kg in masses), "kg")], True))
    transport = Table(
        "MATERIALS TO CARRY", [Column("Of", 5), Column(units.name("kg"), 1, "right")], carried, style.TEXT_MM
    )
    drilling = pairs_table(
        "WORKS",
        [
            ("Drilling in rock", f"20 holes; {units.amount(workshop.drilled_mm(design) / 1000, 'm')} in all"),
            ("Erection", units.length(design.span_m)),
        ],
    )
    rest = sheet.flow(sheet.area.main.columns(1.2, 1), [timber])
    sheet.flow([*rest[-1:], sheet.area.side], [transport, drilling])
    sheet.flow([sheet.area.side], [notes("QTY", design, text_mm=style.TEXT_MM)])
