"""schedules.xlsx: the bars, steel, cables, cutting and loads."""

import re
from collections.abc import Sequence

from trailbridge.publish.workbook import Field, Live, Tab, sum_if
from trailbridge.takeoff.bars import Bar, BarLine
from trailbridge.takeoff.job import Job
from trailbridge.takeoff.order import Order
from trailbridge.takeoff.steel import CATEGORIES, ZINC_SHARE
from trailbridge.takeoff.stock import Cutting

_LETTERS = "ABCDER"
_REBUILT = "A change here does not reach the drawings or the cutting plan, and the next build sets it aside."


def for_bridge(job: Job) -> list[Tab]:
    order = job.order
    return [steel(order), *bars(order.bars), cables(order), _bought(job), *_cutting(job.cutting), _loads(job)]


def for_bars(lines: Sequence[BarLine], cutting: Cutting) -> list[Tab]:
    return [*bars(lines), *_cutting(cutting)]


def _cut_length(bar: Bar, cells: dict[str, Live]) -> Live | float:
    """From the very formula that the schedule prints."""
    if bar.stated_mm or bar.shape == "99":
        return bar.length_mm
    text = re.sub(r"(?<=[\dA-Z)π])(?=[A-Zdrπ(√])", "*", bar.formula.replace(" ", ""))
    names = {"−": "-", "π": "PI()", "√": "SQRT", "²": "^2"} | {
        name: cell.text for name, cell in cells.items()
    }
    exact = Live("".join(names.get(char, char) for char in text), bar.exact_length_mm, loose=True)
    stepped = (exact / bar.step_mm).rounded_up() * bar.step_mm
    return stepped.rounded(0) if bar.imperial else stepped


def bars(lines: Sequence[BarLine]) -> list[Tab]:
    drawn = any(each.drawing for each in lines)
    fields = [
        *([Field("Drawing", 9), Field("Bank", 7)] if drawn else []),
        *(Field("Member", 22), Field("Mark", 8), Field("Bar", 16), Field("d mm", 7), Field("r mm", 7)),
        *(Field("Shape", 7), Field("Members", 10, 0), Field("Each", 7, 0), Field("Count", 8, 0)),
        *(Field(f"{letter} mm", 8) for letter in _LETTERS),
        *(
            Field("Cut length mm", 10, 0),
            Field("kg/m", 8, 3),
            Field("Total length m", 11, 2),
            Field("Mass kg", 12, 2),
        ),
    ]
    notes = (
        "Legs are to the outside of the bar, to BS 8666:2005. For shape 77, C is the number of turns.",
        _REBUILT,
    )
    tab = Tab("Bars", "Bar bending schedule", fields, notes)
    for line in lines:
        _bar(tab, line, [line.drawing, line.bank] if drawn else [])
    sizes = Tab(
        "Bar totals", "Bars by size", [Field("Bar", 20), Field("Length m", 14, 2), Field("Mass kg", 14, 2)]
    )
    keys, *amounts = (tab.outside(tab.span(at)) for at in (2 + 2 * drawn, len(fields) - 2, len(fields) - 1))
    for name in dict.fromkeys(
        e.bar.section for e in sorted(lines, key=lambda e: (e.bar.plain, e.bar.diameter_mm))
    ):
        (key,) = sizes.start(name)
        sizes.rows[-1] += [sum_if(keys, key, each) for each in amounts]
    sizes.start("Total", sizes.sum(1), sizes.sum(2), bold=True)
    tab.start(
        "Total", *[None] * (len(fields) - 3), tab.sum(len(fields) - 2), tab.sum(len(fields) - 1), bold=True
    )
    return [tab, sizes]


def _bar(tab: Tab, line: BarLine, lead: Sequence[str | None]) -> None:
    bar = line.bar
    names = (*lead, line.member, line.mark, bar.section)
    *_, d, r, _, members, each = tab.start(
        *names, bar.diameter_mm, bar.radius_mm, bar.shape, line.members, line.each
    )
    count = tab.put(members * each)
    legs = {letter: tab.put(bar.legs.get(letter)) for letter in _LETTERS}
    length_mm, kg_per_m = tab.put(_cut_length(bar, legs | {"d": d, "r": r})), tab.put(bar.size.kg_per_m)
    length_m = tab.put(count * length_mm / 1000)
    # A bridge's drawings give each bar's mass to two places, and all their totals follow from that.
    one_kg = (length_mm * kg_per_m / 1000).rounded(2 if bar.mass_kg >= 0.2 else 3)
    tab.put(count * one_kg if line.rounded_kg else length_m * kg_per_m)


def steel(order: Order) -> Tab:
    """Its last six rows are the totals B, C, D, R, g and A."""
    fields = [
        *(
            Field("Drawing", 9),
            Field("Bank", 7),
            Field("Part", 6),
            Field("Description", 54),
            Field("Category", 9),
        ),
        *(Field("Galvanized", 11), Field("Sets", 7, 0), Field("In one", 7, 0), Field("Count", 8, 0)),
        *(Field("kg each", 9, 3), Field("Mass kg", 12, 2), Field("Of it, g kg", 12, 2)),
    ]
    tab = Tab(
        "Steel", "Steel parts for the whole bridge", fields, ["The bars are in this list too.", _REBUILT]
    )
    for line in order.lines:
        drawing, part = line
        names = (drawing.number, drawing.bank, part.number, line.description, part.category)
        *_, category, dipped, sets, each = tab.start(
            *names, "yes" if part.galvanized else "no", drawing.units, part.count
        )
        mass = tab.put(tab.put(sets * each) * tab.put(part.unit_mass_kg))
        counted = part.category == "B" and part.galvanized
        tab.put(Live(f'IF(AND({category.text}="B",{dipped.text}="yes"),{mass.text},0)', mass.value * counted))
    categories, masses, dipped_kg = tab.span(4), tab.span(10), tab.sum(11)
    for key, name in CATEGORIES.items():
        *_, own = tab.start("Total", None, None, name, key, bold=True)
        tab.rows[-1] += [None] * 5
        if key == "A":
            last = len(tab.rows) - 2
            tab.put(tab.sum(10, last - 4, last - 1) + tab.cell(last, 10) * ZINC_SHARE)
        else:
            tab.put(dipped_kg if key == "g" else sum_if(categories, own, masses))
    return tab


def cables(order: Order) -> Tab:
    fields = [Field("Cable", 12), Field("Size", 13), Field("Count", 8, 0), Field("Each m", 10, 1)]
    fields += [
        Field("kg/m", 8, 2),
        Field("Length m", 11, 1),
        Field("Mass kg", 11, 2),
        Field("Cut again on site, m", 30),
    ]
    tab = Tab("Cables", "Cables", fields)
    for each in order.cables:
        *_, count, length_m, kg_per_m = tab.start(
            each.role, each.section, each.number, each.length_m, each.kg_per_m
        )
        tab.put(tab.put(count * length_m) * kg_per_m)
        tab.put(" + ".join(f"{piece:g}" for piece in each.pieces_m))
    tab.start("Total", None, None, None, None, tab.sum(5), tab.sum(6), bold=True)
    return tab


def _bought(job: Job) -> Tab:
    fields = [
        Field("Item", 38),
        Field("For parts", 34),
        *(Field(name, 9, 0) for name in ("Needed", "Spare", "Order")),
    ]
    tab = Tab(
        "Bought", "Bolts, nuts, grips and fence", [*fields, Field("kg each", 9, 3), Field("Order kg", 11, 2)]
    )
    items = [(e.name, e.marks, e.number, job.spares(e), e.mass_kg / e.number) for e in job.order.fixtures]
    for name, detail, number, spares, unit_kg in (
        *items,
        *((e.name, e.detail, e.number, 0, e.unit_kg) for e in job.order.supplies),
    ):
        *_, needed, spare = tab.start(name, detail, number, spares)
        tab.put(tab.put(needed + spare) * tab.put(round(unit_kg, 9)))
    tab.start("Total", *[None] * 5, tab.sum(6), bold=True)
    return tab


def _cutting(cutting: Cutting) -> list[Tab]:
    fields = [Field("Section", 18), Field("Pattern", 8, 0), Field("Lengths cut so", 9, 0), Field("Mark", 14)]
    fields += [
        Field("Length mm", 11, 0),
        Field("From each", 7, 0),
        Field("Pieces", 9, 0),
        Field("Net m", 11, 2),
    ]
    cuts = Tab(
        "Cutting", "Cutting plan", [*fields, Field("Offcut mm", 11, 0)], [str(e) for e in cutting.overlong]
    )
    fields = [
        Field("Section", 18),
        Field("Stock m", 9, 2),
        Field("Lengths", 9, 0),
        Field("Lower bound", 9, 0),
    ]
    fields += [
        Field("Net m", 11, 2),
        Field("Waste %", 9, 1),
        Field("Waste at the bound %", 11, 1),
        Field("Bought kg", 12, 1),
    ]
    stock = Tab("Stock", "Stock to buy", fields, ["For a reel, waste is what is left on it.", *cuts.notes])
    for plan in (each for each in (*cutting.plans, *cutting.reels) if each.bars):
        first = len(cuts.rows)
        for n, pattern in enumerate(plan.patterns, 1):
            for piece in pattern.pieces:
                _, _, times, _, length_mm, each = cuts.start(plan.section, n, pattern.bars, *piece)
                cuts.put(cuts.put(times * each) * length_mm / 1000)
            cuts.put(pattern.offcut_mm)
        _, stock_m, used, least = stock.start(plan.section, plan.stock_mm / 1000, plan.bars, plan.least_bars)
        own = cuts.outside(cuts.span(7, first))
        net_m = stock.put(Live(f"SUM({own.text})", sum(own.value)))
        stock.rows[-1] += [(Live("1", 1) - net_m / (count * stock_m)) * 100 for count in (used, least)]
        stock.put(used * stock_m * plan.kg_per_m)
    return [stock, cuts]


def _loads(job: Job) -> Tab:
    fields = [Field("For", 11), Field("First load", 7, 0), Field("Loads", 7, 0), Field("In each load", 60)]
    fields += [
        Field("kg each", 9, 1),
        Field("Porters each", 8, 0),
        Field("Mass kg", 11, 2),
        Field("Porter loads", 8, 0),
    ]
    tab, first = Tab("Loads", "Packing list", [*fields, Field("Take care", 24)]), None
    for load in job.loads:
        contents = "\n".join(load.items)
        _, number, count, _, mass_kg, porters = tab.start(
            load.place, first or 1, load.loads, contents, load.mass_kg, load.porters
        )
        tab.rows[-1] += [count * mass_kg, count * porters, load.flag()]
        first = number + count
    tab.start("Total", None, tab.sum(2), None, None, None, tab.sum(6), tab.sum(7), bold=True)
    return tab
