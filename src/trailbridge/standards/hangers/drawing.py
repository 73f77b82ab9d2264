"""A line with its hangers in elevation, and the table of their places and lengths."""

import math
from collections.abc import Callable, Mapping, Sequence

from trailbridge.core.units import Units
from trailbridge.drafting import style
from trailbridge.drafting.tables import Column, Row, Table
from trailbridge.drafting.view import View
from trailbridge.mechanics.funicular import Form
from trailbridge.standards.hangers.schedule import Hanger

_MOST_NAMED = 13


def draw_hangers(
    view: View, form: Form, hangers: Sequence[Hanger], below_mm: float, named: bool = True
) -> None:
    """They reach `below_mm` under the walking surface. Where they are many, every few are named."""
    view.line([(1000 * x, 1000 * z) for x, z in form.points_m], "CABLE")
    every = math.ceil(len(hangers) / _MOST_NAMED)
    for n, each in enumerate(hangers):
        x, top, deck = 1000 * each.x_m, 1000 * each.top_m, 1000 * each.deck_m
        view.line(
            [(x, top), (x, deck - below_mm)], "SEEN" if every == 1 or (named and n % every == 0) else "FINE"
        )
        if named and n % every == 0:
            view.label(
                each.mark,
                *((x, deck + share * (top - deck)) for share in ((0.6, 0.8, 0.4, 1) if every == 1 else (1,))),
            )


def hanger_table(
    title: str,
    hangers: Sequence[Hanger],
    units: Units,
    own: Mapping[str, Callable[[Hanger], str]],
    bold: str,
    text_mm: float = style.TEXT_MM,
) -> Table:
    """`own` are the standard's columns, and `bold` the one that the smith cuts to."""
    cells: dict[str, Callable[[Hanger], str]] = {
        "From the left": lambda each: units.size(1000 * each.x_m),
        "Centre above the deck": lambda each: units.size(1000 * each.drop_m),
        **own,
    }
    columns = [
        Column("Hanger", 12),
        *(Column(name.upper() if name == bold else name, 18, "right") for name in cells),
        Column("Made", 11),
    ]
    rows = [Row([each.mark, *(cell(each) for cell in cells.values()), ""]) for each in hangers]
    return Table(title, columns, rows, text_mm)
