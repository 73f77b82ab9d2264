"""The parts of an anchor drawing that every family shares."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from trailbridge.core import solids
from trailbridge.core.solids import Body, Point2, Point3
from trailbridge.drafting import projection, style
from trailbridge.drafting.marks import Rect
from trailbridge.drafting.requests import Side
from trailbridge.drafting.sheet import Sheet
from trailbridge.drafting.view import View
from trailbridge.standards.suspended import stairs
from trailbridge.standards.suspended.abutment import Abutment
from trailbridge.standards.suspended.backstays import Backstay
from trailbridge.standards.suspended.data import BACKSTAY, BLOCK, EARTHWORKS, HANDRAIL_MM
from trailbridge.standards.suspended.sheets.common import both_sides, draw_bars, river_and_hill
from trailbridge.standards.suspended.site import hillward
from trailbridge.standards.suspended.site_works import SiteWorks

AXIS: Point3 = (0, 0, 0)
_FORESTAY_DEG = math.degrees(math.atan(4 / 20))  # as drawn: that of a level span which sags a twentieth
_STEP = f"tread {EARTHWORKS['step_going_mm']:g}, rise"
_STEPS_SHOWN = 5  # the rest are alike
_AHEAD_MM, _BEHIND_MM, _UNDER_MM, _ABOVE_MM = 900, 900, 300, 750


@dataclass(frozen=True)
class Variant:
    """What a standard anchor drawing is drawn for. `works` adds one site's ground, on its own layers."""

    anchor: Abutment
    side: str
    hoisting: bool
    saddles: Sequence[Body]  # those that the paving leaves in sight
    on_the_flat: bool  # with no site, it steps down to the level of its tower's ground
    works: SiteWorks | None = None
    size_field: str = "Ø{{ ROLE_cable_mm }}"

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

    @property
    def steps_line(self) -> list[Point2]:
        if self.works:
            return self.works.steps_line
        top, ground_mm = self.anchor.top_line[-1], self.anchor.tower.ground_mm
        return stairs.flight(top, lambda _: ground_mm) if self.on_the_flat else []


def level_field(name: str, words: str = "") -> str:
    return f"{{{{ level.{name} }}}} {words}".strip()


def draw_smaller(sheet: Sheet, room: Rect, views: list[View]) -> None:
    """Section and plan that do not fit at 1:50. Smaller letters leave them room."""
    for view in views:
        view.text_mm = style.NOTE_MM
    sheet.views(room, [[view] for view in views], scales=(100, 200))


def cable_name(stay: Backstay, variant: Variant) -> str:
    return f"{stay.group.count} {stay.role} cables {variant.size_field.replace('ROLE', stay.role)}"


def grips_name(stay: Backstay) -> str:
    return f"{{{{ grips.{stay.role} }}}}"


def forestay(stay: Backstay, to_x_mm: float) -> list[Point3]:
    _, y_mm, crown_mm = stay.path[0]
    radius_mm = stay.head.crown_radius_mm + stay.group.rope.diameter_mm / 2
    over = solids.arc((0, crown_mm - radius_mm), radius_mm, 90 + _FORESTAY_DEG, 90)
    end = (to_x_mm, over[0][1] + (to_x_mm - over[0][0]) * math.tan(math.radians(_FORESTAY_DEG)))
    return [(x, y_mm, z) for x, z in (end, *over[:-1])]


def whole_cable(stay: Backstay, variant: Variant) -> list[Point3]:
    return [*forestay(stay, variant.front_mm), *stay.path]


def long_section(variant: Variant, lowest_mm: float, holder_y_mm: float = 0) -> View:
    """On the axis. The backstays, and a holder that lies beside the axis, are drawn as if cut."""
    anchor, tower, steps = variant.anchor, variant.anchor.tower, variant.steps_line
    view = View("SECTION A-A", projection.side(hillward(variant.side)))
    end_mm = max([anchor.back_mm + _BEHIND_MM, *(x + 200 for x, _ in steps[: 2 * _STEPS_SHOWN])])
    # The hill and its wall are on SO, and must not cost the anchor its scale.
    top_mm = max(HANDRAIL_MM, anchor.top_line[-1][1]) + _ABOVE_MM
    view.crop((variant.front_mm, 0, lowest_mm - _UNDER_MM), (end_mm, 0, top_mm))
    if variant.works:
        _site_section(view, variant.works, holder_y_mm)
    elif steps:
        view.line([(x, 0, z) for x, z in (*steps, (steps[-1][0], tower.ground_mm))], "PHANTOM")
        view.label(
            f"Steps to the ground: {_STEP} {EARTHWORKS['step_rise_mm']:g} at most",
            *((x, 0, z) for x, z in steps[1 : 2 * _STEPS_SHOWN : 2]),
        )
    casing = anchor.body("casing")
    beside = [anchor.holder] if holder_y_mm else []
    view.cut(
        [body for body in anchor.bodies if body is not casing], AXIS, [_over_fill(anchor, casing), *beside]
    )
    for stay in anchor.main_backstays:
        _cable_in_section(view, stay, variant)
    if variant.hoisting:
        draw_bars(view, anchor.hooks)
    view.line([(0, 0, tower.foundation_mm - 200), (0, 0, HANDRAIL_MM + 250)], "CENTRE")
    _section_levels(view, anchor)
    _section_labels(view, variant)
    return view


def _cable_in_section(view: View, stay: Backstay, variant: Variant) -> None:
    line = whole_cable(stay, variant)
    if stay.upright_axis:
        line = line[: line.index(stay.loop[0]) + 1]
        view.line([stay.loop[0], max(stay.loop)], "HIDDEN")
    view.rod(line, stay.group.rope.diameter_mm)
    for grip in _upright_grips(stay) if stay.upright_axis else stay.grips():
        view.line(grip, "SEEN")


def _over_fill(anchor: Abutment, casing: Body) -> Body:
    """The casing's outline, stopped at the holder's."""
    x0, _, z0, x1, _, z1 = anchor.holder.solid.bounding_box()
    return Body(
        casing.name, casing.material, casing.solid - solids.box((x0, x1), (-9000, 9000), (z0 - 200, z1))
    )


def _upright_grips(stay: Backstay) -> list[tuple[Point3, Point3]]:
    reach_mm = 2 * stay.group.rope.diameter_mm
    return [((x, y, z - reach_mm), (x, y, z + reach_mm)) for x, y, z in map(stay.at, stay.grips_mm)]


def _site_section(view: View, works: SiteWorks, y_mm: float) -> None:
    site, anchor, window = works.site, works.anchor, view.window
    assert window is not None
    with view.site():
        view.cut([works.undisturbed, works.backfill, works.packing, *works.built], (0, y_mm, 0), beyond=False)
        view.line([(x, 0, z) for x, z in site.surface(*works.pit_x_mm)], "PHANTOM")
        places = [
            (x, 0, site.ground_mm(x))
            for x in (anchor.tower.toe_x_mm - 500, anchor.back_mm + 700, anchor.back_mm / 2)
        ]
        if shown := [place for place in places if window.y0 < place[2] < window.y1][:2]:
            view.label("Existing ground" if site.profile.surveyed else "Schematic ground", *shown)
        if wall := works.wall:
            view.label(
                f"{wall.kind.capitalize()} wall: see SO",
                (wall.toe[0] + 450, 0, wall.toe[1] + 450),
                inside=True,
            )
        if treads := works.steps_line[1::2]:
            rise_mm = anchor.top_line[-1][1] - treads[0][1]
            count = f"{len(treads)} step{'s' * (len(treads) > 1)}, {2 * anchor.tower.head.outer_mm:g} wide,"
            view.label(
                f"{count} to the ground: {_STEP} {rise_mm:.0f}",
                *((x - 100, 0, z) for x, z in treads[:_STEPS_SHOWN]),
            )


def _section_levels(view: View, anchor: Abutment) -> None:
    tower = anchor.tower
    view.level((0, 0, HANDRAIL_MM), level_field("handrail", "handrail"))
    view.level((0, 0, 0), level_field("saddle", "saddle"))
    path_x_mm, path_mm = anchor.top_line[0]
    view.level((path_x_mm + 150, 0, path_mm), level_field("path", "path"))
    view.level((tower.toe_x_mm, 0, tower.foundation_mm), level_field("footing"))
    view.level((anchor.back_mm, 0, anchor.lowest_mm), level_field("base"))
    if anchor.top_line[-1][1] != path_mm:
        view.level((anchor.back_mm - 150, 0, anchor.top_line[-1][1]), level_field("top"))


def _section_labels(view: View, variant: Variant) -> None:
    anchor, casing_mm = variant.anchor, BACKSTAY["casing_mm"]
    handrail, walkway = anchor.main_backstays
    ahead = np.array(forestay(walkway, variant.front_mm))
    view.label(
        cable_name(handrail, variant),
        *(np.array(forestay(handrail, variant.front_mm)[:2]).T @ (1 - share, share) for share in (0.3, 0.6)),
        handrail.at(handrail.straight_mm - 400),
    )
    view.label(
        cable_name(walkway, variant),
        *(ahead[0] + share * (ahead[1] - ahead[0]) for share in (0.1, 0.4)),
        *(walkway.at(walkway.straight_mm * share) for share in (0.6, 0.75)),
    )
    view.label(
        f"Tar the cables; case in concrete {casing_mm:g} × {casing_mm:g}",
        *(
            stay.at(stay.straight_mm * share)
            for stay, share in ((handrail, 0.5), (handrail, 0.4), (walkway, 0.7), (walkway, 0.5))
        ),
    )
    view.label(
        f"Tower: see {anchor.tower.head.drawing}",
        (-400, 0, 400),
        (400, 0, 400),
        (-250, 0, 850),
        (250, 0, 850),
        inside=True,
    )
    view.pointer("RIVER", (anchor.tower.toe_x_mm + 200, 0, HANDRAIL_MM + 650), variant.river)


def plan_view(variant: Variant, title: str, bodies: list[Body], hidden: list[Body]) -> View:
    anchor, tower, head = variant.anchor, variant.anchor.tower, variant.anchor.tower.head
    view = View(title, projection.plan(hillward(variant.side)))
    view.show([*bodies, *variant.saddles], hidden)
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
    if variant.works and variant.works.wall:
        with view.site():
            view.label(
                "Cut the trail in from either side",
                *((anchor.back_mm - 300, side * half_mm, 0) for side in (1, -1)),
            )
    view.section_mark("A", AXIS, "top")
    view.pointer("FLOW", (variant.front_mm + 350, head.handrail_y_mm + 250, 0), "top")
    return view


def wall_dimensions(view: View, anchor: Abutment, *between: Point3) -> None:
    half_mm = anchor.block_width_mm / 2
    inner = [(x, anchor.block_wall_mm - half_mm, 0) for x in anchor.inside_x_mm]
    view.dims("bottom", (anchor.tower.back_mm, -half_mm, 0), *inner, (anchor.back_mm, -half_mm, 0), *between)


def cross_section(variant: Variant, x_mm: float, lowest_mm: float) -> View:
    anchor = variant.anchor
    view = View("SECTION B-B", projection.BACK, text_mm=style.NOTE_MM)
    half_mm, at, top_mm = anchor.block_width_mm / 2, (x_mm, 0, 0), anchor.top_mm(x_mm)
    view.crop((0, -half_mm - 300, lowest_mm - _UNDER_MM), (0, half_mm + 300, top_mm + 200))
    if variant.works:
        with view.site():
            view.cut([variant.works.undisturbed, variant.works.backfill], at, beyond=False)
    view.cut(anchor.bodies, at, beyond=False)
    walls = [(0, side * (half_mm - wall), top_mm) for wall in (0, anchor.block_wall_mm) for side in (-1, 1)]
    view.dims("top", *walls)
    holder_mm = anchor.holder.solid.bounding_box()[5]
    # Under steps the cap's thickness varies, and the long section gives the least.
    cap = [top_mm - BLOCK["cap_mm"]] if len(anchor.top_line) == 2 else []
    top = [top_mm] if anchor.top_mm(x_mm + 1) == top_mm else []  # and the height of a sloping one
    view.dims("right", *((0, half_mm, z) for z in (anchor.lowest_mm, holder_mm, *cap, *top)))
    return view


def mirrored_cables(variant: Variant) -> list[list[Point3]]:
    """Every handrail and walkway cable. A pair shares one line once it meets a drum."""
    return [
        line
        for stay in variant.anchor.main_backstays
        for offset_mm in stay.offsets_mm
        for line in both_sides(
            [
                (x, y + offset_mm * (not stay.upright_axis or x < variant.anchor.tower.back_mm), z)
                for x, y, z in whole_cable(stay, variant)
            ]
        )
    ]
