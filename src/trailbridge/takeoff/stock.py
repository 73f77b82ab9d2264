"""The cutting plans of an order or a bar list, from the stock that the user states."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from trailbridge.core.errors import InputError, nearest
from trailbridge.core.figures import plain
from trailbridge.core.workshop import Fabrication
from trailbridge.takeoff import cutting
from trailbridge.takeoff.bars import Bar, BarLine, printed
from trailbridge.takeoff.cutting import CuttingPlan, Piece
from trailbridge.takeoff.order import Order, natural
from trailbridge.takeoff.steel import Bought


class Overlong(NamedTuple):
    """A piece that no stock length holds."""

    section: str
    piece: Piece
    stock_mm: int
    laps: int | None = None  # None where it may not be lapped
    lap_mm: float = 0.0
    imperial: bool = False

    @property
    def remedy(self) -> str:
        if self.laps is None and self.lap_mm:
            return "This stock is too short to lap. Order it in one length, or use longer stock."
        if self.laps is None:
            return "Order it in one length: do not join it."
        laps = f"{self.laps} lap{'s' * (self.laps > 1)} of {printed(self.lap_mm, self.imperial)}"
        return f"It would need {laps}, placed by the engineer; or order it in one length."

    def __str__(self) -> str:
        length, stock = (printed(each, self.imperial) for each in (self.piece.length_mm, self.stock_mm))
        unit = "" if self.imperial else " mm"
        return (
            f"{self.section} [{self.piece.mark}], {length}{unit}, is longer than the {stock}{unit} stock. "
            f"{self.remedy}"
        )


class Cutting(NamedTuple):
    plans: Sequence[CuttingPlan]  # of sections and bars
    reels: Sequence[CuttingPlan] = ()
    overlong: Sequence[Overlong] = ()
    imperial: frozenset[str] = frozenset()  # the sections that are printed in feet and inches


def _key(section: str) -> str:
    return "".join(plain(section).replace("×", "x").replace("ø", "").replace("dia", "").split())


def _stated_m(order: Order, settings: Fabrication) -> Mapping[str, float]:
    names = [*(each.name for each in (*order.sections, *order.bar_sizes)), *(c.section for c in order.cables)]
    known = {_key(name): name for name in names}
    for name in (each for each in settings.stock if _key(each) not in known):
        close = nearest(_key(name), known)
        mend = f'Did you mean "{known[close]}"?' if close else f"It has: {', '.join(known.values())}."
        raise InputError(f'fabrication.stock: this bridge has no section "{name}". {mend}')
    return {known[_key(name)]: length_m for name, length_m in settings.stock.items()}


def for_order(order: Order, settings: Fabrication) -> Cutting:
    stated_m, plans, reels = _stated_m(order, settings), [], []
    for lots, usual_m in ((order.sections, settings.section_stock), (order.bar_sizes, settings.bar_stock)):
        for lot in lots:
            cut = [(each, shape) for each in lot.lines if not isinstance(shape := each.part.shape, Bought)]
            pieces = [Piece(each.tag, round(shape.length_mm), each.number) for each, shape in cut]
            stock_mm, shape = round(1000 * stated_m.get(lot.name, usual_m)), cut[0][1]
            kg_per_m = 1000 * shape.mass_kg / shape.length_mm
            plans.append(cutting.plan(lot.name, pieces, stock_mm, settings.whole_kerf_mm, kg_per_m))
    for section in sorted({each.section for each in order.cables}, key=natural):
        cables = [each for each in order.cables if each.section == section]
        pieces = [Piece(each.role, round(1000 * each.length_m), each.number) for each in cables]
        reel_mm = round(1000 * stated_m.get(section, cables[0].reel_m or settings.reel))
        reels.append(cutting.plan(section, pieces, reel_mm, 0, cables[0].kg_per_m))
    bars = {each.bar.section: each.bar for each in order.bars}
    imperial = frozenset(each.section for each in plans if order.units.imperial)
    return Cutting(plans, reels, list(_overlong([*plans, *reels], bars, settings, imperial)), imperial)


def for_bars(lines: Sequence[BarLine], settings: Fabrication) -> Cutting:
    by_section: dict[str, list[BarLine]] = {}
    for line in sorted(lines, key=lambda each: (each.bar.plain, each.bar.diameter_mm)):
        by_section.setdefault(line.bar.section, []).append(line)
    plans = [
        cutting.plan(
            section,
            [Piece(each.mark, each.bar.length_mm, each.count) for each in own],
            round(1000 * settings.bar_stock),
            settings.whole_kerf_mm,
            own[0].bar.size.kg_per_m,
        )
        for section, own in by_section.items()
    ]
    # A section is in feet and inches only if all its bars are.
    bars = {
        name: min((each.bar for each in own), key=lambda bar: bar.imperial)
        for name, own in by_section.items()
    }
    imperial = frozenset(name for name, bar in bars.items() if bar.imperial)
    return Cutting(plans, (), list(_overlong(plans, bars, settings, imperial)), imperial)


def _overlong(
    plans: Sequence[CuttingPlan], bars: Mapping[str, Bar], settings: Fabrication, imperial: frozenset[str]
) -> Iterator[Overlong]:
    for plan in plans:
        for piece in plan.too_long:
            found = Overlong(plan.section, piece, plan.stock_mm, imperial=plan.section in imperial)
            if bar := bars.get(plan.section):
                lap_mm = -(-settings.lap_diameters * bar.diameter_mm // bar.step_mm) * bar.step_mm
                laps = cutting.laps(piece.length_mm, plan.stock_mm, lap_mm)
                found = found._replace(laps=laps, lap_mm=lap_mm)
            yield found
