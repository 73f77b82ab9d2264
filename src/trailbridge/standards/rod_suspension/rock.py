"""The rock at each end of a rod bridge, in millimetres."""

from typing import NamedTuple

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
