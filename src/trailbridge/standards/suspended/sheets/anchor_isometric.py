"""The isometric of any main anchor: the block is cut open on the axis, to show what holds the cables."""

from dataclasses import replace

from trailbridge.core.solids import Body, Point3
from trailbridge.drafting import projection, style
from trailbridge.drafting.marks import Rect
from trailbridge.drafting.sheet import Sheet
from trailbridge.drafting.view import View
from trailbridge.standards.suspended.abutment import Abutment
from trailbridge.standards.suspended.sheets.anchor_views import Variant, mirrored_cables
from trailbridge.standards.suspended.site import hillward


def draw_isometric(sheet: Sheet, room: Rect, variant: Variant) -> None:
    """With the site's steps, unless they would cost it its scale."""
    has_steps = variant.works is not None and bool(variant.works.steps_line)
    if not (has_steps and sheet.views_if_they_fit(room, [[isometric(variant)]], 100)):
        sheet.views(room, [[isometric(replace(variant, works=None))]])


def isometric(variant: Variant) -> View:
    anchor, (holder, *rest) = variant.anchor, variant.anchor.block_bodies
    view = View(
        "ISOMETRIC, CUT OPEN",
        projection.isometric(hillward(variant.side)),
        text_mm=style.NOTE_MM,
    )
    drawn = view.cutaway(
        [*anchor.tower.bodies, anchor.tower.paving, *variant.saddles, holder], _without_casing(rest)
    )
    if variant.works and variant.works.steps_line:
        with view.site():
            view.cutaway([], variant.works.built, behind=drawn)
            view.label("Steps down", *((x, 500, z) for x, z in variant.works.steps_line[-1::-4]))
    view.buried(mirrored_cables(variant), 0, drawn, dashed=False)
    for stay in anchor.main_backstays:
        for grip in stay.grips():
            view.buried([[(x, -y, z) for x, y, z in grip]], 0, drawn, dashed=False, layer="LINK")
    _labels(view, variant)
    return view


def _without_casing(bodies: list[Body]) -> list[Body]:
    """It would hide the cables on the near side, and is buried on the far one."""
    return [body for body in bodies if body.name != "casing"]


def _on_holder(anchor: Abutment) -> Point3:
    x0, y0, _, x1, _, z1 = anchor.holder.solid.bounding_box()
    return (x0 + x1) / 2, y0 + 200, z1


def _labels(view: View, variant: Variant) -> None:
    anchor, tower, half_mm = variant.anchor, variant.anchor.tower, variant.anchor.block_width_mm / 2
    walkway = anchor.backstays["walkway"]
    view.label("Tower", (0, -tower.head.outer_mm, 300), (-350, tower.head.outer_mm - 200, 300), inside=True)
    view.label("Footing", (0, -tower.footing_width_mm / 2, tower.foundation_mm + 150), inside=True)
    view.label(
        "Path",
        *((x, half_mm / 2, anchor.top_mm(x)) for x in (tower.back_mm + 1200, anchor.back_mm - 150)),
        inside=True,
    )
    view.label(
        anchor.holder.name.capitalize() + "s" * (anchor.kind.drums > 1), _on_holder(anchor), inside=True
    )
    view.label(
        "Backstays, before casing",
        *((x, -y, z) for x, y, z in (walkway.at(walkway.straight_mm * share) for share in (0.55, 0.7))),
    )
    view.label("To the river", *(line[0] for line in mirrored_cables(variant)))
