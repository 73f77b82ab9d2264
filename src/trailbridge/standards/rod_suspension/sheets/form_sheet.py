"""FORM: the form diagram and its force polygon, in Bow's notation as the chapter letters it.

Space A lies above the rods. B lies right of the last hanger, and the letters run on clockwise.
"""

from itertools import accumulate, pairwise
from string import ascii_uppercase

from trailbridge.core.solids import Point2
from trailbridge.core.units import MM_PER_INCH
from trailbridge.drafting import style, tables
from trailbridge.drafting.marks import Figure, Rect, bounds_of
from trailbridge.drafting.sheet import Sheet
from trailbridge.drafting.tables import Column, Table
from trailbridge.drafting.view import View
from trailbridge.standards.rod_suspension.design import RodDesign
from trailbridge.standards.rod_suspension.sheets import elevation
from trailbridge.standards.rod_suspension.sheets.common import notes, view_of

_POLYGON_MARGIN_MM = 42


def spaces(design: RodDesign) -> str:
    """Under each rod, from the left."""
    return ascii_uppercase[1 : len(design.hangers) + 2][::-1]


def polygon_kn(design: RodDesign) -> dict[str, Point2]:
    """The load line runs down from b."""
    form, drops = design.form, accumulate(reversed(design.loading.hangers_kn), initial=0.0)
    line = {letter: (0.0, -drop) for letter, drop in zip(spaces(design)[::-1].lower(), drops, strict=True)}
    return {"a": (-form.horizontal_kn, -form.horizontal_kn * form.slopes[-1]), **line}


def draw(sheet: Sheet, design: RodDesign) -> None:
    area = sheet.area
    form, table = area.main.rows(1.75, 1)
    sheet.views(form, [[_form(design)]])
    sheet.flow(table.columns(1.3, 1), [_forces(design), notes("FORM", design)])
    view, scale = _polygon(design, area.side)
    rest = sheet.views(area.side._replace(y0=area.side.y0 + 12), [[view]], (1,))
    title = tables.heading(f"FORCE POLYGON: {scale}", sheet.ruler)
    sheet.add(Figure([title]), (area.side.centre[0] - title.width / 2, max(rest.y1, area.side.y0 + 8)))


def _form(design: RodDesign) -> View:
    view, points, letters = (
        view_of(design, "FORM DIAGRAM", text_mm=style.TEXT_MM),
        elevation.points_mm(design),
        spaces(design),
    )
    view.line(points, "CABLE")
    view.line([(x, 0) for x in design.deck.ends_mm], "PHANTOM")
    for point, hanger in zip(points[1:-1], design.hangers, strict=True):
        view.line([point, (point[0], 0)])
        view.rod([point], design.plates.diameter_mm)
        view.note(design.units.amount(hanger.force_kn, "kN"), (point[0], 0))
    for n, (letter, ((x0, z0), (x1, z1))) in enumerate(zip(letters, pairwise(points), strict=True)):
        view.note(letter, ((x0 + x1) / 2, (z0 + z1) / 4))
        view.note(f"a{letter.lower()}", *elevation.on_rod(design, n))
    top = (points[0][1] + points[-1][1]) / 2
    view.note("A", ((points[0][0] + points[-1][0]) / 2, top))
    view.dims("top", points[0], points[-1])
    view.dims("bottom", *((x, 0) for x, _ in points))
    view.dims("left", (points[0][0], 0), points[0])
    view.dims("right", (points[-1][0], 0), points[-1])
    return view


def _polygon(design: RodDesign, room: Rect) -> tuple[View, str]:
    """Drawn at the paper's own size, to the largest round scale of force that fits."""
    units, points = design.units, polygon_kn(design)
    extent, length_mm = bounds_of(list(points.values())), MM_PER_INCH if units.imperial else 10
    kn_per_mm = max(
        extent.width / (room.width - _POLYGON_MARGIN_MM), extent.height / (room.height - _POLYGON_MARGIN_MM)
    )
    rounds = (each * 10.0**power for power in range(-1, 7) for each in (1, 1.5, 2, 2.5, 3, 4, 5, 8))
    step = next(each for each in rounds if each >= units.number(kn_per_mm * length_mm, "kN"))
    at = {
        name: (units.number(x, "kN") * length_mm / step, units.number(z, "kN") * length_mm / step)
        for name, (x, z) in points.items()
    }
    view, (pole, *line) = view_of(design, ""), at.values()
    view.line(line, "CUT")
    for name, (x, z) in at.items():
        view.note(name, (x, z))
    for (x, z), force_kn in zip(line, reversed(design.form.forces_kn), strict=True):
        view.line([pole, (x, z)])
        view.line([(x - 1.5, z), (x + 1.5, z)], "FINE")
        view.note(
            units.amount(force_kn, "kN"),
            *((x + e * (pole[0] - x), z + e * (pole[1] - z)) for e in (0.3, 0.45, 0.15)),
        )
    foot = min(pole[1], line[-1][1]) - 10
    view.line(
        [
            (pole[0], foot + 1.5),
            (pole[0], foot),
            (pole[0] + length_mm, foot),
            (pole[0] + length_mm, foot + 1.5),
        ]
    )
    force = f"{step:,g} {units.name('kN')}"
    view.note(force, (pole[0] + length_mm, foot))
    return view, f"{'1 INCH' if units.imperial else '10 mm'} IS {force}"


def _forces(design: RodDesign) -> Table:
    units, form, letters = design.units, design.form, spaces(design).lower()

    def row(mark: str, bow: str, slope: str, force_kn: float, allowable_kn: float) -> list[str]:
        return [
            mark,
            bow,
            slope,
            *(units.figure(e, "kN", 2) for e in (force_kn, design.share * force_kn, allowable_kn)),
        ]

    rows = [
        row(
            f"R{n + 1}",
            f"a{letter}",
            f"{form.angles_deg[n]:z.1f}°".replace("-", "−"),
            form.forces_kn[n],
            design.main.allowable_kn,
        )
        for n, letter in enumerate(letters)
    ]
    rows += [
        row(e.mark, b + a, "Plumb", e.force_kn, design.hanger.allowable_kn)
        for e, (a, b) in zip(design.hangers, pairwise(letters), strict=True)
    ]
    names = ("Slope", *(f"{name}, {units.name('kN')}" for name in ("Force", "Sized for", "Allowable")))
    return Table(
        "FORCES OF ONE SIDE: ALL TENSION",
        [Column("Rod", 0.6), Column("Bow", 0.6), *(Column(e, 1, "right") for e in names)],
        tables.rows(*rows),
        2.2,
    )
