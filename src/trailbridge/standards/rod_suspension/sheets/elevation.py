"""The bridge from the side, in as much detail as each small view needs."""

import shapely

from trailbridge.core.solids import Material, Point2, about
from trailbridge.drafting.view import View
from trailbridge.standards.hangers.drawing import draw_hangers
from trailbridge.standards.rod_suspension.design import RodDesign
from trailbridge.standards.rod_suspension.rock import rocks


def outline(view: View, x0: float, z0: float, x1: float, z1: float, layer: str = "SEEN") -> None:
    view.geometry(shapely.box(x0, z0, x1, z1).boundary, layer)


def points_mm(design: RodDesign) -> list[Point2]:
    return [(1000 * x, 1000 * z) for x, z in design.form.points_m]


def draw_rock(view: View, design: RodDesign) -> None:
    for rock in rocks(design):
        view.area(shapely.Polygon([*rock.face, *rock.back]), Material.ROCK, "FINE")
        view.line(rock.face)
        view.line(rock.anchor, "CABLE")


def draw_rods(view: View, design: RodDesign, named: bool = False) -> None:
    draw_hangers(view, design.form, design.hangers, -design.framing.beam_foot_mm, named)
    for point in points_mm(design):
        view.rod([point], design.plates.diameter_mm)


def draw_crossbeams(view: View, design: RodDesign, sills_only: bool = False) -> None:
    framing, supports = design.framing, design.deck.supports_mm
    for x in (supports[0], supports[-1]) if sills_only else supports:
        x0, x1 = about(x, framing["crossbeam_width"])
        outline(view, x0, framing.crossbeam_foot_mm, x1, framing.beam_foot_mm)


def draw_beam(view: View, design: RodDesign, share: float = 1) -> None:
    x0 = design.deck.ends_mm[0]
    outline(view, x0, design.framing.beam_foot_mm, x0 + share * design.deck.length_mm, 0)


def draw_handrail(view: View, design: RodDesign) -> None:
    view.line([(x, design.framing["rail_height"]) for x in design.deck.rail_ends_mm], "FINE")
    for x in design.deck.posts_mm:
        view.line([(x, 0), (x, design.framing.post_top_mm)], "FINE")


def on_rod(design: RodDesign, rod: int) -> list[Point2]:
    (x0, z0), (x1, z1) = points_mm(design)[rod : rod + 2]
    return [(x0 + share * (x1 - x0), z0 + share * (z1 - z0)) for share in (0.5, 0.35, 0.65)]
