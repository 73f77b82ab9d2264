"""A rod bridge from the side. Its anchors move back; and up, where a height is one of the conditions."""

from collections.abc import Iterator

from trailbridge.core.side_view import Handle, Line, Moves, SideView, in_metres
from trailbridge.standards.rod_suspension.design import RodDesign
from trailbridge.standards.rod_suspension.rock import rocks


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
