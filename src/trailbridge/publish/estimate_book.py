"""estimate.xlsx: the works, what they take, what must be carried, and the cost at the user's rates."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from trailbridge.core.notes import note_lines
from trailbridge.publish import schedule_book
from trailbridge.publish.workbook import Field, Live, Tab, total
from trailbridge.takeoff.job import Job
from trailbridge.takeoff.quantities import Work
from trailbridge.takeoff.rates import Rates
from trailbridge.takeoff.steel import CATEGORIES

FILE = "estimate.xlsx"
UNPRICED = "unpriced"
_PLACES = {"left": "Left bank", "right": "Right bank", None: "Span"}
_MATERIALS = {
    "cement_kg": ("Cement", "kg"),
    "sand_m3": ("Sand", "m³"),
    "gravel_m3": ("Gravel", "m³"),
    "stone_m3": ("Stone", "m³"),
}
_STEEL = {
    "B": "Structural steel, fabricated",
    "g": "Galvanizing",
    "C": "Bolts, nuts and washers",
    "D": "Grips and thimbles",
    "R": "Reinforcement, cut and bent",
}


class _Item(NamedTuple):
    group: str
    name: str
    unit: str
    quantity: Live
    kg_each: float | None = None


def tabs(
    job: Job, works: Sequence[Work], rates: Rates, span_m: float, currency: str, bag_kg: int
) -> list[Tab]:
    measured, steel, cables = _works(works), schedule_book.steel(job.order), schedule_book.cables(job.order)
    materials = _materials(measured, bag_kg)
    steel_kg = {
        key: steel.outside(steel.cell(len(steel.rows) - len(CATEGORIES) + n, 10))
        for n, key in enumerate(CATEGORIES)
    }
    transport = _transport(job, materials, steel_kg["A"], cables, bag_kg)
    items = [
        *_labour(works, measured),
        *(
            _Item(
                "Materials",
                name,
                unit,
                materials.outside(materials.cell(n, 5)),
                bag_kg if unit == "bag" else None,
            )
            for n, (name, unit) in enumerate([("Cement", "bag"), *list(_MATERIALS.values())[1:]], 1)
        ),
        *(
            _Item("Materials", e.item, e.unit, measured.outside(measured.cell(n, 6)))
            for n, e in enumerate(works)
            if e.bought
        ),
        *(_Item("Steel", name, "kg", steel_kg[key]) for key, name in _STEEL.items()),
        *_sent(job, cables, transport),
    ]
    priced = _estimate([each for each in items if each.quantity.value], rates, span_m, currency)
    return [priced, measured, materials, steel, cables, transport]


def _works(works: Sequence[Work]) -> Tab:
    fields = [
        Field("Part", 19),
        Field("Work", 24),
        Field("Unit", 6),
        *(Field(n, 10, 2) for n in (*_PLACES.values(), "Total")),
    ]
    fields += [Field(f"{name} {unit} in one", 10, 2) for name, unit in _MATERIALS.values()]
    tab = Tab("Works", "Works by bank, with their mixes", fields, note_lines("works"))
    for work in works:
        amounts = (round(each, 6) if (each := work.amounts.get(place)) else None for place in _PLACES)
        _, _, _, left, _, span = tab.start(work.part, work.item, work.unit, *amounts)
        tab.put(
            Live(
                f"SUM({left.text}:{span.text})",
                sum(each for each in tab.rows[-1][3:] if isinstance(each, int | float)),
            )
        )
        tab.rows[-1] += [round(getattr(work.mix, name, 0), 9) or None for name in _MATERIALS]
    return tab


def _materials(works: Tab, bag_kg: int) -> Tab:
    """Cement in kg and then in bags, sand, gravel and stone."""
    fields = [
        Field("Material", 22),
        Field("Unit", 6),
        *(Field(name, 12, 2) for name in (*_PLACES.values(), "Total")),
    ]
    tab = Tab("Materials", "Materials by bank", fields, ["Cement is rounded up to whole bags on each bank."])

    def taken(place: int, mix: int) -> Live:
        amounts, shares = (works.outside(works.span(each)) for each in (place, mix))
        value = sum((a or 0) * (b or 0) for a, b in zip(amounts.value, shares.value, strict=True))
        return Live(f"SUMPRODUCT({amounts.text},{shares.text})", value)

    for mix, (name, unit) in enumerate(_MATERIALS.values(), 7):
        amounts = tab.start(name, unit, *(taken(place, mix) for place in (3, 4, 5)))[2:]
        tab.put(total(amounts))
        if unit == "kg":
            bags = ((each / bag_kg).rounded_up() for each in amounts)
            tab.put(total(tab.start(f"{name}, {bag_kg} kg a bag", "bag", *bags)[2:]))
    return tab


def _transport(job: Job, materials: Tab, steel_kg: Live, cables: Tab, bag_kg: int) -> Tab:
    """Its last rows are the spares and the total."""
    fields = [Field("To carry from the road", 36), Field("Mass kg", 14, 1)]
    words = (
        f"Sand, gravel and stone are taken to be local. Without the cement, this is {job.porter_loads} "
        f"porter loads."
    )
    tab = Tab("Transport", "Transport weights", fields, [words])
    for each in job.order.supplies:
        tab.start(each.name, round(each.mass_kg, 6))
    tab.start("Cement", materials.outside(materials.cell(1, 5)) * bag_kg)
    tab.start("Steel, with its zinc", steel_kg)
    tab.start("Cables", cables.outside(cables.cell(len(cables.rows) - 1, 6)))
    tab.start("Spare bolts and grips", round(job.spare_kg, 6))
    tab.start("Total", tab.sum(1), bold=True)
    return tab


def _labour(works: Sequence[Work], tab: Tab) -> Iterator[_Item]:
    for item, unit in dict.fromkeys((each.item, each.unit) for each in works if not each.bought):
        own = (tab.outside(tab.cell(n, 6)) for n, each in enumerate(works) if each.item == item)
        yield _Item("Works: labour and tools only", item, unit, total(own))


def _sent(job: Job, cables: Tab, transport: Tab) -> Iterator[_Item]:
    def carried(row: int) -> Live:
        return transport.outside(transport.cell(row % len(transport.rows), 1))

    yield _Item("Steel", "Spare bolts and grips", "kg", carried(-2))
    for plan in job.cutting.reels:
        own = (
            cables.outside(cables.cell(n, 5))
            for n, e in enumerate(job.order.cables)
            if e.section == plan.section
        )
        yield _Item("Cables and fence", plan.section, "m", total(own), plan.kg_per_m)
    for n, each in enumerate(job.order.supplies):
        amount = (
            carried(n)
            if each.unit == "kg"
            else Live(f"{each.number}*{each.in_one:g}", each.number * each.in_one)
        )
        yield _Item("Cables and fence", each.name, each.unit, amount)
    yield from (_Item("Transport", name, "kg", carried(-1)) for name in ("Road transport", "Portering"))


def _estimate(items: Sequence[_Item], rates: Rates, span_m: float, currency: str) -> Tab:
    money = f" ({currency})" if currency else ""
    fields = [Field("Item", 40), Field("Unit", 6), Field("Quantity", 11, 2), Field(f"Rate{money}", 12, 2)]
    fields += [Field(f"Amount{money}", 15, 2), Field("Subtotal", 15, 2), Field("From the list", 17)]
    tab = Tab("Estimate", "Cost estimate", fields, note_lines("estimate"))
    for group, own in groupby(items, lambda each: each.group):
        tab.start(group, *[None] * 4, bold=True)
        first = len(tab.rows)
        for item in own:
            rate = rates.of(item.name, item.unit, item.kg_each)
            _, _, quantity, price = tab.start(
                item.name, item.unit, item.quantity, rate.value if rate else None
            )
            text = f'IF(ISNUMBER({price.text}),{quantity.text}*{price.text},"{UNPRICED}")'
            amount = Live(text, (quantity * price).value if rate else UNPRICED)
            tab.rows[-1] += [amount, None, rate.source if rate else None]
        tab.rows[first - 1].append(_if_whole(tab.span(4, first), tab.sum(4, first), "incomplete"))
    _totals(tab, len(items), span_m)
    return tab


def _unpriced(amounts: Live) -> Live:
    return Live(f'COUNTIF({amounts.text},"{UNPRICED}")', amounts.value.count(UNPRICED))


def _if_whole(amounts: Live, then: Live, otherwise: str) -> Live:
    count = _unpriced(amounts)
    return Live(f'IF({count.text}=0,{then.text},"{otherwise}")', otherwise if count.value else then.value)


def _totals(tab: Tab, items: int, span_m: float) -> None:
    amounts, priced = tab.span(4), tab.sum(4)
    count, words = _unpriced(amounts), ("Total so far: INCOMPLETE, with ", f" of {items} items unpriced")
    label = f'IF({count.text}=0,"Total","{words[0]}"&{count.text}&"{words[1]}")'
    # With no rate at all, a total of 0 would pass for a price.
    amount = Live(
        f'IF(COUNT({amounts.text})=0,"{UNPRICED}",{priced.text})',
        UNPRICED if count.value == items else priced.value,
    )
    tab.start(
        Live(label, str(count.value).join(words) if count.value else "Total"),
        None,
        None,
        None,
        amount,
        bold=True,
    )
    _, _, span = tab.start("Total for each metre of span", "m", span_m)
    tab.rows[-1] += [None, _if_whole(amounts, priced / span, "incomplete")]
