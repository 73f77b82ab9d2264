"""The parts of an anchor drawing that every family shares."""

import math
from dataclasses import dataclass

import numpy as np

from trailbridge.core import solids
from trailbridge.core.solids import Body, Point3
from trailbridge.drafting import projection
from trailbridge.drafting.requests import Side
from trailbridge.drafting.view import View
from trailbridge.standards.sstb.anchor import BLOCK, Anchor
from trailbridge.standards.sstb.backstays import SIZES, Backstay
from trailbridge.standards.sstb.data import CABLE, EARTHWORKS
from trailbridge.standards.sstb.saddles import placed_saddles
from trailbridge.standards.sstb.sheets.common import both_sides, draw_bars, inner_point, river_and_hill
from trailbridge.standards.sstb.site import hillward
from trailbridge.standards.sstb.site_works import SiteWorks
from trailbridge.standards.sstb.tower import BACK_MM, BASE_TOP_MM, HANDRAIL_MM, PATH_MM, PLATE_MM, RADIUS_MM

AXIS: Point3 = (0, 0, 0)
_FORESTAY_DEG = math.degrees(math.atan(4 / CABLE["deep_sag_ratio"]))
_AHEAD_MM, _BEHIND_MM, _UNDER_MM = 1100, 1200, 350


@dataclass(frozen=True)
class Variant:
    """What a standard anchor drawing is drawn for. `works` adds one site's ground, on its own layers."""

    anchor: Anchor
    side: str
    hoisting: bool
    works: SiteWorks | None = None

    @property
    def river(self) -> Side:
        return river_and_hill(self.side)[0]

    @property
    def hill(self) -> Side:
        return river_and_hill(self.side)[1]

    @property
    def front_mm(self) -> float:
        """Where the views stop, on the river side."""
        return self.anchor.tower.toe_x_mm - _AHEAD_MM


def level_field(name: str, words: str = "") -> str:
    return f"{{{{ bank.levels_m.{name} }}}} {words}".strip()


def cable_name(stay: Backstay) -> str:
    return f"{stay.group.count} {stay.role} cables Ø{{{{ {stay.role}_cable_mm }}}}"


def grips_name(stay: Backstay) -> str:
    return f"{stay.group.rope.grips} grips at {stay.group.rope.grip_spacing_mm:g}"


def forestay(stay: Backstay, to_x_mm: float) -> list[Point3]:
    _, y_mm, crown_mm = stay.path[0]
    radius_mm = RADIUS_MM + PLATE_MM + stay.group.rope.diameter_mm / 2
    over = solids.arc((0, crown_mm - radius_mm), radius_mm, 90 + _FORESTAY_DEG, 90)
    end = (to_x_mm, over[0][1] + (to_x_mm - over[0][0]) * math.tan(math.radians(_FORESTAY_DEG)))
    return [(x, y_mm, z) for x, z in (end, *over[:-1])]


def whole_cable(stay: Backstay, variant: Variant) -> list[Point3]:
    return [*forestay(stay, variant.front_mm), *stay.path]


def long_section(variant: Variant, lowest_mm: float) -> View:
    """On the axis. The backstays lie beside it, and are drawn as if cut."""
    anchor, tower = variant.anchor, variant.anchor.tower
    view = View("SECTION A-A", projection.side(hillward(variant.side)))
    steps = variant.works.steps_line if variant.works else []
    end_mm = max(anchor.back_mm + _BEHIND_MM, steps[-1][0] + 300 if steps else 0)
    view.crop(
        (variant.front_mm, 0, lowest_mm - _UNDER_MM), (min(end_mm, anchor.back_mm + 2 * _BEHIND_MM), 0, 9000)
    )
    if variant.works:
        _site_section(view, variant.works)
    casing = anchor.body("casing")
    view.cut(
        [body for body in anchor.bodies if body is not casing], AXIS, through=[_over_fill(anchor, casing)]
    )
    for stay in anchor.main_backstays:
        view.rod(whole_cable(stay, variant), stay.group.rope.diameter_mm)
        for grip in stay.grips() if not stay.upright_axis else _upright_grips(stay):
            view.line(grip, "CABLE")
    if variant.hoisting:
        draw_bars(view, anchor.hooks)
    view.line([(0, 0, tower.foundation_mm - 200), (0, 0, HANDRAIL_MM + 250)], "CENTRE")
    _section_levels(view, anchor)
    _section_labels(view, variant)
    return view


def _over_fill(anchor: Anchor, casing: Body) -> Body:
    """The casing's outline, stopped at the holder's."""
    x0, _, z0, x1, _, z1 = anchor.holder.solid.bounding_box()
    return Body(
        casing.name, casing.material, casing.solid - solids.box((x0, x1), (-9000, 9000), (z0 - 200, z1))
    )


def _upright_grips(stay: Backstay) -> list[tuple[Point3, Point3]]:
    reach_mm = 2 * stay.group.rope.diameter_mm
    return [((x, y, z - reach_mm), (x, y, z + reach_mm)) for x, y, z in map(stay.at, stay.grips_mm)]


def _site_section(view: View, works: SiteWorks) -> None:
    site, anchor = works.site, works.anchor
    with view.site():
        view.cut([works.undisturbed, works.backfill, *works.built], AXIS, beyond=False)
        view.line([(x, 0, z) for x, z in site.surface(*works.pit_x_mm)], "PHANTOM")
        ground = "Existing ground" if site.profile.surveyed else "Schematic ground"
        view.label(
            ground, *((x, 0, site.ground_mm(x)) for x in (anchor.tower.toe_x_mm - 500, anchor.back_mm + 900))
        )
        for body in works.built:
            rise_mm, going_mm = EARTHWORKS["step_rise_mm"], EARTHWORKS["step_going_mm"]
            steps = f"Dry stone steps to the ground: rise {rise_mm:g}, tread {going_mm:g}"
            targets = (
                inner_point(view, body, AXIS)
                if body.name == "wall"
                else [(works.steps_line[0][0] + 150, 0, works.steps_line[0][1] - 40)]
            )
            view.label("Dry stone wall: see SO" if body.name == "wall" else steps, *targets, inside=True)


def _section_levels(view: View, anchor: Anchor) -> None:
    tower = anchor.tower
    view.level((0, 0, HANDRAIL_MM), level_field("handrail_saddle", "handrail saddle"))
    view.level((0, 0, 0), level_field("walkway_saddle", "saddle"))
    view.level((BACK_MM + 150, 0, PATH_MM), level_field("path", "path"))
    view.level((tower.toe_x_mm, 0, tower.foundation_mm), level_field("tower_foundation"))
    view.level((anchor.back_mm, 0, anchor.lowest_mm), level_field("anchor_foundation"))
    if anchor.top_line[-1][1] != PATH_MM:
        view.level((anchor.back_mm - 300, 0, anchor.top_line[-1][1]), level_field("block_top"))


def _section_labels(view: View, variant: Variant) -> None:
    anchor, casing_mm = variant.anchor, SIZES["casing_mm"]
    handrail, walkway = anchor.main_backstays
    ahead = np.array(forestay(walkway, variant.front_mm))
    view.label(
        cable_name(handrail),
        *(np.array(forestay(handrail, variant.front_mm)[:2]).T @ (1 - share, share) for share in (0.3, 0.6)),
        handrail.at(handrail.straight_mm - 400),
    )
    view.label(cable_name(walkway), *(ahead[0] + share * (ahead[1] - ahead[0]) for share in (0.1, 0.3, 0.5)))
    view.label(
        f"Tar the cables; case in concrete {casing_mm:g} × {casing_mm:g}",
        *(
            stay.at(stay.straight_mm * share)
            for stay, share in ((handrail, 0.5), (handrail, 0.4), (walkway, 0.7), (walkway, 0.5))
        ),
    )
    view.label(f"Tower: see {anchor.tower.head.drawing}", (-400, 0, 400), (400, 0, 400), inside=True)
    view.pointer("RIVER", (anchor.tower.toe_x_mm + 200, 0, HANDRAIL_MM + 650), variant.river)


def tower_dimensions(view: View, variant: Variant, *under_block: Point3) -> None:
    """Along the base and up the tower's face, with the block's own points in the same chain."""
    anchor, tower = variant.anchor, variant.anchor.tower
    base_mm, front_mm = tower.foundation_mm, -tower.front_mm
    along = [
        (tower.toe_x_mm, 0, base_mm),
        (front_mm, 0, tower.footing_top_mm),
        (0, 0, base_mm),
        (BACK_MM, 0, base_mm),
    ]
    heel = (anchor.back_mm, 0, anchor.lowest_mm)
    view.dims("bottom", *along, *under_block, heel)
    view.dims("bottom", along[0], along[-1], heel)
    up = [
        (tower.toe_x_mm, 0, tower.footing_top_mm),
        (front_mm, 0, BASE_TOP_MM),
        (front_mm, 0, 0),
        (0, 0, HANDRAIL_MM),
    ]
    view.dims(variant.river, along[0], *up)


def plan_view(variant: Variant, title: str, bodies: list[Body], hidden: list[Body]) -> View:
    anchor, tower, head = variant.anchor, variant.anchor.tower, variant.anchor.tower.head
    view = View(title, projection.plan(hillward(variant.side)))
    view.show([*bodies, *placed_saddles(head, ("handrail",))], hidden)
    view.line([(variant.front_mm, 0, 0), (anchor.back_mm + 200, 0, 0)], "CENTRE")
    half_mm, foot_mm = anchor.block_width_mm / 2, tower.footing_width_mm / 2
    cables = [
        (variant.front_mm, side * y, 0) for y in (head.handrail_y_mm, head.walkway_y_mm) for side in (-1, 1)
    ]
    limbs = [(-tower.front_mm, side * head.outer_mm, 0) for side in (-1, 1)]
    view.dims(variant.river, *cables, *limbs)
    view.dims(variant.river, (tower.toe_x_mm, -foot_mm, 0), (tower.toe_x_mm, foot_mm, 0), text="<> footing")
    walls = [
        (x, side * (half_mm - wall), 0)
        for x, wall in ((anchor.back_mm, 0), (anchor.inside_x_mm[1], anchor.block_wall_mm))
        for side in (-1, 1)
    ]
    view.dims(variant.hill, *walls, overall=True)
    if variant.works and variant.works.wall_outline:
        with view.site():
            view.label(
                "The trail leaves the top step at either side",
                *((anchor.back_mm - 300, side * half_mm, 0) for side in (1, -1)),
            )
    view.section_mark("A", AXIS, "top")
    view.pointer("FLOW", (variant.front_mm + 350, head.handrail_y_mm + 250, 0), "top")
    return view


def wall_dimensions(view: View, anchor: Anchor, *between: Point3) -> None:
    half_mm = anchor.block_width_mm / 2
    inner = [(x, anchor.block_wall_mm - half_mm, 0) for x in anchor.inside_x_mm]
    view.dims("bottom", (BACK_MM, -half_mm, 0), *inner, (anchor.back_mm, -half_mm, 0), *between)


def cross_section(variant: Variant, x_mm: float, lowest_mm: float, text_mm: float) -> View:
    anchor = variant.anchor
    view = View("SECTION B-B", projection.BACK, text_mm=text_mm)
    half_mm, at, top_mm = anchor.block_width_mm / 2, (x_mm, 0, 0), anchor.top_mm(x_mm)
    view.crop((0, -half_mm - 300, lowest_mm - _UNDER_MM), (0, half_mm + 300, 9000))
    if variant.works:
        with view.site():
            view.cut([variant.works.undisturbed, variant.works.backfill], at, beyond=False)
    view.cut(anchor.bodies, at, beyond=False)
    walls = [(0, side * (half_mm - wall), top_mm) for wall in (0, anchor.block_wall_mm) for side in (-1, 1)]
    view.dims("top", *walls)
    holder_mm = anchor.holder.solid.bounding_box()[5]
    view.dims(
        "right", *((0, half_mm, z) for z in (anchor.lowest_mm, holder_mm, top_mm - BLOCK["cap_mm"], top_mm))
    )
    return view


def mirrored_cables(variant: Variant) -> list[list[Point3]]:
    return [line for stay in variant.anchor.main_backstays for line in both_sides(whole_cable(stay, variant))]
