"""GA: the whole bridge on its ground, in profile and plan."""

from collections.abc import Iterable
from itertools import pairwise

import numpy as np
import shapely

from trailbridge.compose.fields import Fields
from trailbridge.core.solids import Material, Point3
from trailbridge.drafting import tables
from trailbridge.drafting.sheet import Sheet
from trailbridge.drafting.view import View
from trailbridge.mechanics.cable import Parabola
from trailbridge.standards.suspended import siting
from trailbridge.standards.suspended.data import HANDRAIL_MM
from trailbridge.standards.suspended.design import BankDesign, SuspendedDesign
from trailbridge.standards.suspended.sheets import arrangement_tables
from trailbridge.standards.suspended.sheets.arrangement_plan import plan
from trailbridge.standards.suspended.sheets.common import in_place, level, site_notes, world
from trailbridge.standards.suspended.sheets.whole_bridge import Overlay, extent_mm, on_cable
from trailbridge.standards.suspended.site import axis_pegs
from trailbridge.survey.profile import peg_name
from trailbridge.survey.thinning import telling

_MOST_COLUMNS = 30
_LEAST_PROFILE_MM = 55


def draw(sheet: Sheet, design: SuspendedDesign, fields: Fields, overlay: Overlay | None = None) -> None:
    from_above, interval_m = plan(design, overlay)
    sheet.views(sheet.area.upper, [[_profile(design, overlay)], [from_above]])
    warnings = [tables.notes("WARNINGS", fields["warnings"])] if fields["warnings"] else []
    words = site_notes(
        "arrangement",
        fields,
        design=design,
        pegs=[peg_name(each.name) for each in axis_pegs(design.profile).values()],
        interval_m=interval_m,
    )
    first, second = sheet.area.lower.columns(1, 1.15)
    legend = sheet.legend()
    tucked = sheet.tuck(legend, sheet.area.upper, (42, 85, 130, 260))
    warnings = [each for each in warnings if not sheet.tuck(each, sheet.area.upper, (125, 85, 60))]
    sheet.flow(
        [first, second],
        [*warnings, *arrangement_tables.all_tables(design), words, *([] if tucked else [legend])],
    )
    sheet.tuck_overflow(sheet.area.upper)


def cable_line(design: SuspendedDesign, cable: Parabola, above_mm: float = 0) -> list[Point3]:
    return [on_cable(design, cable, float(x_m), above_mm) for x_m in np.linspace(0, cable.span_m, 61)]


def draw_ground(view: View, design: SuspendedDesign, ends_mm: tuple[float, float]) -> None:
    """Each half hatched as its own bank's ground, less what the foundations take."""
    surface = [
        (x * 1000, z * 1000)
        for x, z in design.profile.between(ends_mm[0] / 1000 - 20, ends_mm[1] / 1000 + 20)
    ]
    floor_mm = min(z for _, z in surface) - 30_000
    whole = shapely.Polygon([*surface, (surface[-1][0], floor_mm), (surface[0][0], floor_mm)])
    ground = whole.difference(
        view.shadow(body for bank in design.banks for body in in_place(bank.anchor.bodies, bank.site))
    )
    # What stands over a block is dug away, and is shown only by its surface.
    over = shapely.union_all([_over_the_path(view, bank) for bank in design.banks])
    view.geometry(shapely.LineString(surface).intersection(over.buffer(-1)), "PHANTOM")
    ground = ground.difference(over)
    halves = [
        (shapely.box(design.deepest_chainage_m * 1000, floor_mm, end, 1e10), bank.works.undisturbed.material)
        for bank, (end, _) in zip(design.banks, (surface[0], surface[-1]), strict=True)
    ]
    view.ground(ground, halves)


def _over_the_path(view: View, bank: BankDesign) -> shapely.Polygon:
    line = [view.flat(world(bank.site, x, z)) for x, z in bank.anchor.top_line]
    return shapely.Polygon([*line, (line[-1][0], line[-1][1] + 1e5), (line[0][0], line[-1][1] + 1e5)])


def draw_foundations(view: View, banks: Iterable[BankDesign]) -> None:
    """Too small to hatch: the outlines of tower, block and holder, with the backstays."""
    for bank in banks:
        anchor, site = bank.anchor, bank.site
        view.geometry(view.shadow(in_place(anchor.tower.bodies, site)).boundary, "SEEN")
        view.geometry(
            view.shadow(in_place([anchor.tower.paving, *anchor.block_bodies], site))
            .difference(view.shadow(in_place(anchor.tower.bodies, site)))
            .boundary,
            "SEEN",
        )
        view.area(view.shadow(in_place([anchor.holder], site)), Material.RCC)
        for body in in_place(bank.works.built, site):
            view.geometry(view.shadow([body]).boundary, "FINE")
        for stay in anchor.main_backstays:
            view.line([world(site, x, z) for x, _, z in (stay.path[0], stay.centre)], "LINK")


def _profile(design: SuspendedDesign, overlay: Overlay | None) -> View:
    view = View("PROFILE, LOOKING DOWNSTREAM", unit="m")
    view.least_height_mm = _LEAST_PROFILE_MM
    (x0, x1), cable = extent_mm(design), design.span.dead
    lowest_m = min(z for _, z in design.profile.between(x0 / 1000, x1 / 1000))
    bases_m = [bank.site.level_m(bank.anchor.lowest_mm) for bank in design.banks]
    view.crop((x0, (min(lowest_m, *bases_m) - 1.2) * 1000), (x1, 1e10))
    draw_ground(view, design, (x0, x1))
    draw_foundations(view, design.banks)
    for above_mm in (0, HANDRAIL_MM):
        view.line(cable_line(design, cable, above_mm), "CABLE" if not above_mm else "SEEN")
    for x_m in design.crossbeams_m:
        view.line([on_cable(design, cable, x_m, above_mm) for above_mm in (0, HANDRAIL_MM)], "HATCH")
    if overlay:
        overlay.in_profile(view)
    _water(view, design)
    _sag(view, design)
    for bank in design.banks:
        _bank_marks(view, design, bank)
    _profile_dimensions(view, design)
    _band(view, design)
    return view


def _water(view: View, design: SuspendedDesign) -> None:
    site = design.file.site
    for name, level_m in (("High flood", site.flood_m), ("Water", site.water_level)):
        if level_m is None:
            continue
        deepest_m = design.deepest_chainage_m
        stretches = design.profile.below(level_m, *design.fronts_m) or [(deepest_m - 1.5, deepest_m + 1.5)]
        for stretch in stretches:
            view.line([(x * 1000, level_m * 1000) for x in stretch], "PHANTOM")
        x0, x1 = max(stretches, key=lambda each: each[1] - each[0])
        view.level(((0.3 * x0 + 0.7 * x1) * 1000, level_m * 1000), f"{level(level_m)} {name.lower()} level")


def _sag(view: View, design: SuspendedDesign) -> None:
    cable, flood_mm = design.span.dead, design.file.site.flood_m * 1000
    left, right = (world(bank.site, 0, 0) for bank in design.banks)
    view.line([left, right], "CENTRE")
    middle, lowest = on_cable(design, cable, cable.span_m / 2), on_cable(design, cable, cable.lowest_x_m)
    view.dim(middle, (middle[0], 0, middle[2] + cable.sag_m * 1000), text="<>")
    view.label(f"Dead-load sag {cable.sag_m:.2f}", (middle[0], 0, middle[2] + cable.sag_m * 1000))
    view.dim((lowest[0], flood_mm), lowest, text="<>")
    view.label(
        f"Freeboard {design.freeboard_m:.2f}",
        *((lowest[0], flood_mm + share * (lowest[2] - flood_mm)) for share in (0.3, 0.7, 0.15, 0.85)),
    )
    view.level(lowest, f"{level(design.lowest_level_m)} lowest point")
    for group, above_mm in zip(design.span.cables.main, (HANDRAIL_MM, 0), strict=True):
        view.label(
            f"{group.role.capitalize()} cables {group}",
            *(on_cable(design, cable, cable.span_m * share, above_mm) for share in (0.3, 0.7, 0.18, 0.82)),
        )
    if cable.rise_m:
        lower, higher = sorted((left, right), key=lambda point: point[2])
        x_mm = higher[0] + 0.12 * (lower[0] - higher[0])
        view.label(
            f"Level difference {abs(cable.rise_m):.2f}",
            (x_mm, higher[2] + 0.12 * (lower[2] - higher[2])),
        )


def _bank_marks(view: View, design: SuspendedDesign, bank: BankDesign) -> None:
    site, anchor, tower = bank.site, bank.anchor, bank.anchor.tower
    view.level(world(site, 0, 0), f"{level(site.saddle_level_m)} saddle")
    view.level(world(site, 0, HANDRAIL_MM), f"{level(site.level_m(HANDRAIL_MM))} handrail")
    base = f"{level(site.level_m(tower.foundation_mm))} base"
    view.level(world(site, tower.toe_x_mm, tower.foundation_mm), base)
    if anchor.lowest_mm != tower.foundation_mm:
        view.level(world(site, anchor.back_mm - 400, anchor.lowest_mm), level(site.level_m(anchor.lowest_mm)))
    x_mm = anchor.back_mm - 1200
    view.label(
        ", ".join(dict.fromkeys((anchor.kind.block, anchor.kind.drawing))),
        world(site, x_mm, anchor.top_mm(x_mm)),
    )
    if design.profile.surveyed:
        _slope_line(view, design, bank)
    if peg := axis_pegs(design.profile).get(bank.side):
        view.rod([(peg.chainage_m * 1000, peg.level_m * 1000)], 0)
        view.label(
            f"Peg {peg_name(peg.name)} {level(peg.level_m)}",
            (peg.chainage_m * 1000, peg.level_m * 1000),
        )


def _slope_line(view: View, design: SuspendedDesign, bank: BankDesign) -> None:
    site, top_m = bank.site, bank.site.level_m(bank.anchor.tower.ground_mm)
    if ends := siting.slope_line(site, bank.front_chainage_m, design.deepest_chainage_m, top_m):
        line = np.array(ends) * 1000
        view.line(line, "HIDDEN")
        view.label(
            f"Slope line {site.ground.slope_line_deg:g}°",
            *(line[0] + share * (line[1] - line[0]) for share in (0.75, 0.55, 0.3)),
        )


def _profile_dimensions(view: View, design: SuspendedDesign) -> None:
    saddles = [world(bank.site, 0, HANDRAIL_MM) for bank in design.banks]
    backs = [world(bank.site, *bank.anchor.top_line[-1]) for bank in design.banks]
    marks = [(peg.chainage_m * 1000, 0, peg.level_m * 1000) for peg in axis_pegs(design.profile).values()]
    if marks:
        ordered = sorted([*saddles, *marks])
        names = " to peg ".join(peg_name(peg.name) for peg in axis_pegs(design.profile).values())
        texts = [
            f"Peg {names} <>" if {a, b} == set(marks) else "<>"
            for a, b in pairwise(ordered)
            if b[0] - a[0] > 0.1
        ]
        view.dims("top", *ordered, text=texts)
    view.dims("top", *backs, *saddles, text=["<>", "Span <>"])
    view.dims("top", *backs, text="Overall <>")


def _band(view: View, design: SuspendedDesign) -> None:
    x0, x1 = extent_mm(design)
    shown = [each[:2] for each in design.profile.stations if x0 <= each.chainage_m * 1000 <= x1]
    important = [
        *(bank.site.saddle_chainage_m for bank in design.banks),
        *(peg.chainage_m for peg in axis_pegs(design.profile).values()),
    ]
    if design.profile.surveyed:
        backs_m = (bank.site.chainage_m(bank.anchor.back_mm) for bank in design.banks)
        places_m = (*important, design.deepest_chainage_m, *backs_m)
        columns = [(x, design.profile.level_m(x, from_left)) for x in places_m for from_left in (True, False)]
        needed = 2 * len(important)
        columns += telling(shown, _MOST_COLUMNS)
        view.band(
            ["Ground", "Chainage"],
            [((x * 1000, round(z * 1000)), [level(z), level(x)]) for x, z in columns],
            needed,
        )
    else:
        view.band(
            ["Saddle", "Chainage"],
            [
                (world(b.site, 0, 0), [level(b.site.saddle_level_m), level(b.site.saddle_chainage_m)])
                for b in design.banks
            ],
        )
        view.note(
            "SCHEMATIC GROUND: NOT SURVEYED",
            (
                design.deepest_chainage_m * 1000,
                min(design.profile.level_m(design.deepest_chainage_m) + 4.5, design.lowest_level_m - 1.5)
                * 1000,
            ),
        )
