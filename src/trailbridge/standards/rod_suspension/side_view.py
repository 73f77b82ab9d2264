"""A rod bridge from the side. Its anchors move back; and up, where a height is one of the conditions."""

from collections.abc import Iterator
from typing import NamedTuple

from trailbridge.core.side_view import Handle, Line, Moves, SideView, in_metres
from trailbridge.core.solids import Point2
from trailbridge.standards.rod_suspension.design import RodDesign


class Rock(NamedTuple):
    """In millimetres."""

    face: list[Point2]
    back: list[Point2]  # closes its outline
    anchor: list[Point2]  # from the face to the pin


def rocks(design: RodDesign) -> list[Rock]:
    points, last_mm = design.form.points_m, design.deck.supports_mm[-1]
    return [_rock(design, points[0], 1, 0), _rock(design, points[-1], -1, last_mm)]


def _rock(design: RodDesign, pin_m: Point2, way: int, sill: float) -> Rock:
    """Only its face at the anchor and its ledge under the sill are known."""
    framing, x, z = design.framing, 1000 * pin_m[0], 1000 * pin_m[1]
    ledge, face = framing.crossbeam_foot_mm - design.anchor["pad"], way * (x - sill) - design.anchor.pin_mm
    back, under = min(face, -framing["past_sill"] - 150), max(z - 500, 100)
    line = [
        (face, z + 600),
        (face, under),
        (back, max(under - 2 * (face - back), 50)),
        (back, ledge),
        (500, ledge),
        (650, ledge - 900),
    ]
    return Rock(
        [(sill + way * u, v) for u, v in line],
        [(sill + way * (back - 700), v) for v in (ledge - 900, z + 600)],
        [(sill + way * face, z), (x, z)],
    )


def side_view(design: RodDesign) -> SideView:
    return SideView(list(_lines(design)), [_handle(design, side) for side in ("left", "right")])


def _lines(design: RodDesign) -> Iterator[Line]:
    deck, framing = design.deck, design.framing
    for rock in rocks(design):
        yield Line("block", in_metres([*rock.face, *rock.back]))
        yield Line("cable", in_metres(rock.anchor))
    yield from (Line("hanger", [(x_m, z_m), (x_m, 0)]) for x_m, z_m in design.form.joints_m)
    yield from (Line("hanger", in_metres([(x, 0), (x, framing.post_top_mm)])) for x in deck.posts_mm)
    yield Line("hanger", in_metres((x, framing["rail_height"]) for x in deck.rail_ends_mm))
    yield Line("deck", in_metres((x, 0) for x in deck.ends_mm))
    yield Line("cable", design.form.points_m)


def _handle(design: RodDesign, side: str) -> Handle:
    stated, is_left = getattr(design.file, side), side == "left"
    return Handle(
        side,
        f"{side.capitalize()} anchor",
        design.form.points_m[0 if is_left else -1],
        Moves(f"{side}.anchor_setback", stated.anchor_setback or 0.0, -1 if is_left else 1),
        None if stated.anchor_height is None else Moves(f"{side}.anchor_height", stated.anchor_height),
    )
