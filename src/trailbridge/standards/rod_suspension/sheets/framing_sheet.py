"""D2: where each ply's joints, each diagonal and each post lie."""

import math
from itertools import pairwise

from trailbridge.drafting import projection, tables
from trailbridge.drafting.sheet import Sheet
from trailbridge.drafting.tables import Column, Table
from trailbridge.drafting.view import View
from trailbridge.standards.rod_suspension.design import RodDesign
from trailbridge.standards.rod_suspension.sheets import model
from trailbridge.standards.rod_suspension.sheets.common import notes, view_of

_LEAST_SHOWN_MM = 5000


def draw(sheet: Sheet, design: RodDesign) -> None:
    plan, lower = sheet.area.upper.rows(1.35, 1)
    sheet.views(plan, [[_plan(design)]])
    left, right = lower.columns(1, 1.7)
    sheet.views(left, [[_diagonal(design)]])
    rest = sheet.flow([right, sheet.area.lower], [_plies(design), _bays(design)])
    sheet.flow(rest[-1:], [notes("D2", design)])


def _plan(design: RodDesign) -> View:
    framing, deck, view = (
        design.framing,
        design.deck,
        view_of(design, "PLAN OF THE LEFT END, WITHOUT THE BOARDS", projection.plan()),
    )
    last_mm = next((x for x in deck.supports_mm if x > _LEAST_SHOWN_MM), deck.supports_mm[-1])
    (x0, _), x1, half = deck.ends_mm, last_mm + framing["past_sill"], framing.width_mm / 2
    supports, posts = ([x for x in each if x <= last_mm] for each in (deck.supports_mm, deck.posts_mm))
    braces = [each for each in deck.diagonals if each.x_mm < last_mm]
    under = [
        *(model.crossbeam(framing, x) for x in supports),
        *(model.diagonal(framing, each) for each in braces),
    ]
    fixed = [
        *(e for x in supports for e in model.cleats(framing, x)),
        *(e for x in posts for e in model.posts(framing, x)),
    ]
    view.show([*model.plies(framing, (x0, x1 + 500)), *under, *fixed], under)
    joints = [
        (x, half - n * framing["ply"]) for n, ply in enumerate(deck.joints_mm) for x in ply[1:-1] if x < x1
    ]
    for side in model.SIDES:
        for x, y in joints:
            view.line([(x, side * y), (x, side * (y - framing["ply"]))], "CUT")
        for x in supports:
            view.rod([(x, side * framing.hanger_y_mm)], framing["hanger_hole"], "BAR")
    view.line([(x0 - 150, 0), (x1, 0)], "CENTRE")
    view.crop((x0 - 200, -2 * half - 500), (x1, 2 * half + 500))
    end = framing.crossbeam_mm / 2
    view.dims("top", (0, end), *((x, half + framing["post_foot"]) for x in posts), (last_mm, end))
    view.dims("bottom", (x0, -half), *((x, -y) for x, y in joints))
    view.dims("bottom", (x0, -half), *((x, -end) for x in supports))
    view.dims("left", (x0, -half), (x0, half))
    view.label("Sill: see A1", (0, end))
    view.label("Crossbeam", (supports[1], end))
    view.label("Post", *((x, half + framing["post_foot"]) for x in posts))
    view.label("Butt joint in one ply", *((x, -y) for x, y in joints))
    view.label(
        "Diagonal, under the beams", *((e.x_mm + (e.run_mm + e.foot_mm) / 2, 0) for e in braces), inside=True
    )
    return view


def _diagonal(design: RodDesign) -> View:
    framing, each = design.framing, design.deck.diagonals[0]
    view, corners = view_of(design, "DIAGONAL OF BAY 1"), model.diagonal_corners(framing, each)
    view.line([*corners, corners[0]])
    ys = [framing.width_mm / 2 - (n + 0.5) * framing["ply"] for n in range(framing.plies)]
    screws = [
        (each.x_mm + each.foot_mm / 2 + each.run_mm * (0.5 + y / framing.braced_mm), y)
        for e in ys
        for y in (-e, e)
    ]
    for at in screws:
        view.rod([at], framing["bolt"], "BAR")
    view.dims("bottom", *corners[:3])
    view.dims("left", corners[0], corners[3])
    view.label(f"{framing.plies} screws F1/6 at each end: one in each ply", *screws[-2:])
    return view


def _plies(design: RodDesign) -> Table:
    size, last = design.units.size, design.framing.plies
    rows = (
        [
            f"{n}" + ", outside" * (n == 1) + ", inside" * (n == last),
            ";   ".join(size(b - a) for a, b in pairwise(ply)),
        ]
        for n, ply in enumerate(design.deck.joints_mm, 1)
    )
    return Table(
        "PLIES OF EACH BEAM",
        [Column("Ply", 1), Column("Lengths, in order from the left", 8)],
        tables.rows(*rows),
        2.2,
    )


def _bays(design: RodDesign) -> Table:
    deck, size = design.deck, design.units.size
    alike: dict[tuple[str, ...], list[str]] = {}
    for n, (x0, x1) in enumerate(pairwise(deck.supports_mm), 1):
        braces, posts = (
            [e for e in deck.diagonals if x0 < e.x_mm < x1],
            sum(x0 < x < x1 for x in deck.posts_mm),
        )
        one = braces[0]
        cells = (
            size(x1 - x0),
            str(len(braces)),
            size(one.foot_mm),
            size(one.run_mm),
            f"{math.degrees(one.angle_rad):.1f}°",
            f"{posts} at {size((x1 - x0) / posts)}",
            size((x1 - x0) / posts / 2),
        )
        alike.setdefault(cells, []).append(str(n))
    names = ("Length", "Diagonals", "End of each", "Run of each", "To the axis", "Posts", "First post")
    columns = [Column("Bays", 1.3), *(Column(each, 1, "right") for each in names)]
    return Table(
        "BAYS, FROM THE LEFT",
        columns,
        tables.rows(*([", ".join(n), *cells] for cells, n in alike.items())),
        2.2,
    )
