"""What several sheets share."""

from collections.abc import Iterable, Sequence
from typing import Any

import shapely

from trailbridge.compose.fields import Fields
from trailbridge.compose.wording import standard_notes
from trailbridge.core import solids
from trailbridge.core.solids import Body, Point3
from trailbridge.drafting import style
from trailbridge.drafting.requests import Side
from trailbridge.drafting.tables import Block, Column, Row, Table
from trailbridge.drafting.view import View
from trailbridge.standards.suspended.site import BankSite, hillward
from trailbridge.takeoff.bars import Bar
from trailbridge.takeoff.placed_bars import PlacedBars
from trailbridge.takeoff.steel import Part


def site_notes(
    name: str, fields: Fields, title: str = "NOTES", text_mm: float = style.NOTE_MM, **variant: Any
) -> Block:
    """In the words of the bridge's own standard."""
    return standard_notes(fields["standard"], name, title, text_mm, fields, **variant)


def river_and_hill(side: str) -> tuple[Side, Side]:
    return ("right", "left") if side == "left" else ("left", "right")


def both_sides(points: Sequence[Point3]) -> list[list[Point3]]:
    return [[(x, side * y, z) for x, y, z in points] for side in (1, -1)]


def inner_point(view: View, body: Body, at: Point3) -> list[tuple[float, float]]:
    """Places well inside a body as a view shows it, cut at `at`: one for each large piece."""
    turned = view.camera.solid(body.solid)
    area = solids.region(turned.slice(float(view.camera.space([at])[0, 2])))
    pieces = sorted(shapely.get_parts(area.buffer(-1)), key=lambda piece: -piece.area)[:2]
    return [
        shapely.maximum_inscribed_circle(piece, 10).coords[0][:2] for piece in pieces if not piece.is_empty
    ]


def in_place(bodies: Iterable[Body], site: BankSite) -> list[Body]:
    """From a bank's own axes to chainage and level."""
    rows: list[list[float]] = [
        [hillward(site.side), 0, 0, site.saddle_chainage_m * 1000],
        [0, 1, 0, 0],
        [0, 0, 1, site.saddle_level_m * 1000],
    ]
    return [Body(body.name, body.material, solids.transformed(body.solid, rows)) for body in bodies]


def world(site: BankSite, x_mm: float, z_mm: float, y_mm: float = 0) -> Point3:
    return site.chainage_m(x_mm) * 1000, y_mm, site.level_m(z_mm) * 1000


def level(value_m: float) -> str:
    return f"{value_m + 1e-9:.2f}"


def draw_bars(view: View, placed: PlacedBars) -> None:
    for line in placed.lines:
        view.rod(line, placed.bar.diameter_mm, "LINK" if placed.spacing else "BAR")


def call_mark(view: View, mark: int, placed: PlacedBars, *targets: Sequence[float], among: int = 1) -> None:
    """The call-out of a mark: its number in the schedule, the count, the size and any spacing.

    `among` is how many like members share the bars, where the view shows one of them.
    """
    count = len(placed.lines) // among
    text = f"Mark {mark}: {count} Ø{placed.bar.diameter_mm} {placed.spacing}"
    view.label(text.strip(), *targets)


def bar_table(title: str, bars: Sequence[tuple[Part, Bar]]) -> Table:
    columns = [
        Column("Mark", 10, "centre"),
        Column("Bar", 26),
        Column("Ø", 7, "right"),
        Column("Nos", 9, "right"),
        Column("Shape", 12, "centre"),
        Column("A, B, C", 25),
        Column("Cut", 11, "right"),
        Column("kg", 12, "right"),
    ]
    rows = [
        Row(
            [
                str(part.number),
                part.name,
                str(bar.diameter_mm),
                str(part.count),
                bar.shape,
                ", ".join(f"{leg:g}" for leg in bar.legs_mm),
                str(bar.length_mm),
                f"{part.mass_kg:.2f}",
            ]
        )
        for part, bar in bars
    ]
    return Table(title, columns, rows)
