"""The plan of the general arrangement, with contours where the survey spreads beyond the axis."""

import shapely

from trailbridge.drafting import contours, projection
from trailbridge.drafting.view import View
from trailbridge.standards.suspended.design import BankDesign, SuspendedDesign
from trailbridge.standards.suspended.sheets.common import both_sides, in_place, world
from trailbridge.standards.suspended.sheets.whole_bridge import Overlay, extent_mm, on_cable
from trailbridge.standards.suspended.site import axis_pegs
from trailbridge.survey.profile import peg_name

_RIVER_HALF_MM = 3500
_STRIP_SHARE = 0.08  # of the plan's length, on each side of the axis


def plan(design: SuspendedDesign, overlay: Overlay | None) -> tuple[View, float | None]:
    """With the interval of its contours, if it has any."""
    view = View("PLAN", projection.plan(), unit="m")
    cable, head, (x0, x1) = design.span.dead, design.left.anchor.tower.head, extent_mm(design)
    beams, half_mm = design.crossbeams_m, design.span.walkway_cm * 5
    for x_m in beams:
        view.line([on_cable(design, cable, x_m, 0, side * head.handrail_y_mm) for side in (-1, 1)], "HATCH")
    for y_mm, ends_m, layer in (
        (half_mm, (beams[0], beams[-1]), "SEEN"),
        (head.handrail_y_mm, (0, cable.span_m), "FINE"),
    ):
        for line in both_sides([on_cable(design, cable, x_m, 0, y_mm) for x_m in ends_m]):
            view.line(line, layer)
    for bank in design.banks:
        _bank_plan(view, bank)
    if overlay:
        overlay.in_plan(view)
    view.line([(x0 + 1500, 0), (x1 - 1500, 0)], "CENTRE")
    interval_m = _relief(view, design)
    if interval_m is None:
        _flood_on_axis(view, design)
    for peg in axis_pegs(design.profile).values():
        view.rod([(peg.chainage_m * 1000, 0)], 0)
        view.label(f"Peg {peg_name(peg.name)}", (peg.chainage_m * 1000, 0))
    view.pointer("FLOW", (design.deepest_chainage_m * 1000, 1200), "top")
    view.label(
        f"Walkway: {design.walkway_drawing}",
        on_cable(design, cable, cable.span_m * 0.4, 0, -half_mm),
    )
    return view, interval_m


def _flood_on_axis(view: View, design: SuspendedDesign) -> None:
    stretches = design.profile.below(design.file.site.flood_m, *design.fronts_m) if design.survey else []
    for x_m in (stretches[0][0], stretches[-1][1]) if stretches else ():
        view.line([(x_m * 1000, -_RIVER_HALF_MM), (x_m * 1000, _RIVER_HALF_MM)], "PHANTOM")
        view.label("Edge of high flood", (x_m * 1000, _RIVER_HALF_MM - 1200))


def _relief(view: View, design: SuspendedDesign) -> float | None:
    if not design.survey or not design.survey.surface:
        return None
    (x0, x1), site = extent_mm(design), design.file.site
    # As wide as leaves the profile its scale, but windguy anchors are always within it.
    half_mm = max(
        _STRIP_SHARE * (x1 - x0), design.windguy_offset_m * 1000 + 2000 if design.windguy_offset_m else 0
    )
    surface = design.survey.surface.within((x0 / 1000, x1 / 1000), half_mm / 1000)
    if not len(surface.triangles):
        return None
    deck_mm, (left_m, right_m) = design.left.anchor.tower.head.handrail_y_mm, design.fronts_m
    works = [
        view.shadow(in_place([*bank.anchor.bodies, *bank.works.built], bank.site)) for bank in design.banks
    ]
    covered = shapely.union_all([shapely.box(left_m * 1000, -deck_mm, right_m * 1000, deck_mm), *works])
    relief = contours.Relief(surface, shapely.box(x0, -half_mm, x1, half_mm), covered)
    for name, level_m, layer in (
        ("high flood", site.flood_m, "PHANTOM"),
        ("water", site.water_level, "HIDDEN"),
    ):
        if level_m is not None:
            edge = relief.line(level_m)
            view.geometry(edge.difference(covered), layer)
            tips = sorted(contours.ends(edge, 1))
            for tip in dict.fromkeys(tips[:1] + tips[-1:]):
                view.label(f"Edge of {name}", tip)
    return contours.draw(view, relief)


def _bank_plan(view: View, bank: BankDesign) -> None:
    site, anchor, tower = bank.site, bank.anchor, bank.anchor.tower
    view.show(in_place([*anchor.bodies, *bank.works.built], site), layer="LINK")
    half_mm = anchor.block_width_mm / 2
    view.dims(bank.side, *(world(site, anchor.back_mm, 0, side * half_mm) for side in (-1, 1)))  # type: ignore[arg-type]
    view.dim(world(site, tower.toe_x_mm, 0, -half_mm), world(site, anchor.back_mm, 0, -half_mm), -8)
    view.note(f"{bank.side.upper()} BANK", world(site, anchor.back_mm / 2, 0, half_mm + 1500))
