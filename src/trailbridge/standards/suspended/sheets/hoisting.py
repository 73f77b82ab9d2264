"""CH: cutting the cables, and setting their sag."""

from trailbridge.compose.fields import Fields
from trailbridge.drafting import style
from trailbridge.drafting.sheet import Sheet
from trailbridge.drafting.tables import Column, Row, Table
from trailbridge.drafting.view import View
from trailbridge.standards.suspended.data import BACKSTAY, CABLE, HANDRAIL_MM
from trailbridge.standards.suspended.design import SuspendedDesign
from trailbridge.standards.suspended.sheets import arrangement, whole_bridge
from trailbridge.standards.suspended.sheets.common import level, site_notes, world
from trailbridge.standards.suspended.sheets.grips import grip_detail


def draw(sheet: Sheet, design: SuspendedDesign, fields: Fields) -> None:
    diagram = sheet.area.upper.rows(1, 1.35)[0]
    sheet.views(diagram, [[_diagram(design.as_built, design.is_measured)]])
    rest = sheet.flow([sheet.area.main.below(diagram.y0 - 3)], [_cable_list(design), _sag_table(design)])
    rope = design.span.cables.walkway.rope
    gripped = grip_detail(
        design.GRIP, rope.diameter_mm, rope.grips, rope.grip_spacing_mm, BACKSTAY["tail_mm"]
    )
    sheet.views(rest[0], [[gripped]])
    words = site_notes(
        "hoisting",
        fields,
        "HOISTING",
        text_mm=2.3,
        measured=design.is_measured,
        unmeasured=[key.replace("_", " ") for key, value in design.file.measured if value is None],
        over_pull=CABLE["over_pull_m"],
        design=design,
    )
    sheet.flow([sheet.area.side.below(diagram.y0 - 3)], [words])


def _diagram(design: SuspendedDesign, measured: bool) -> View:
    view = View(f"HOISTING DIAGRAM{', AS MEASURED' * measured}, LOOKING DOWNSTREAM", unit="m")
    cable, (x0, x1), low_m = design.span.hoisting, whole_bridge.extent_mm(design), design.hoisting_level_m
    floor_m = min(low_m - 2, *(bank.site.level_m(bank.anchor.lowest_mm) - 1 for bank in design.banks))
    view.crop((x0, floor_m * 1000), (x1, 1e10))
    arrangement.draw_ground(view, design, (x0, x1))
    arrangement.draw_foundations(view, design.banks)
    for above_mm, role in ((0, "walkway"), (HANDRAIL_MM, "handrail")):
        view.line(arrangement.cable_line(design, cable, above_mm), "CABLE")
        lowest = whole_bridge.on_cable(design, cable, cable.lowest_x_m, above_mm)
        view.level(lowest, f"{level(low_m + above_mm / 1000)} {role} cables")
    _sighting(view, design)
    tops = [world(bank.site, 0, HANDRAIL_MM) for bank in design.banks]
    view.dims("top", *tops, lowest, text="<> to the low point")
    view.dims("top", *tops, text="Span <>")
    for bank in design.banks:
        view.level(world(bank.site, 0, 0), f"{level(bank.site.saddle_level_m)} {bank.side} saddle")
    anchor, site = design.hoisting_bank.anchor, design.hoisting_bank.site
    view.label("Pull from this bank", world(site, anchor.hook_seats[0][0], anchor.hook_seats[0][2]))
    return view


def _sighting(view: View, design: SuspendedDesign) -> None:
    """Where each low point's level meets the banks."""
    for above_mm in (0, HANDRAIL_MM):
        level_m = design.hoisting_level_m + above_mm / 1000
        stretches = design.profile.below(level_m, *design.fronts_m)
        if not stretches:
            continue
        stretch = max(stretches, key=lambda each: each[1] - each[0])
        view.line([(x_m * 1000, level_m * 1000) for x_m in stretch], "CENTRE")
        for x_m in (each for each in stretch if design.profile.surveyed and each not in design.fronts_m):
            view.label(f"Sight mark {level(level_m)}, near ch. {x_m:.1f}", (x_m * 1000, level_m * 1000))


def _cable_list(design: SuspendedDesign) -> Table:
    headings = (
        "Nos",
        "Ø mm",
        "Backstays m",
        "Cut each to, m",
        "Total m",
        "kg/m",
        "Mass kg",
        f"{design.GRIP.capitalize()}s at each end",
        "Hoisting pull kN",
    )
    columns = [Column("Cable", 18), *(Column(each, 6 + 1.6 * len(each), "right") for each in headings)]
    rows = [
        Row(
            [
                each.group.role.capitalize(),
                str(each.group.count),
                f"{each.group.rope.diameter_mm:g}",
                f"{each.backstays_m:.2f}" if each.backstays_m else "–",
                f"{each.cutting_length_m:.1f}",
                f"{each.group.count * each.cutting_length_m:.1f}",
                f"{each.group.rope.kg_per_m:.2f}",
                f"{each.mass_kg:.1f}",
                f"{each.group.rope.grips} at {each.group.rope.grip_spacing_mm:g} mm",
                f"{design.as_built.span.hoisting_kn(each.group.rope):.1f}"
                if each.group in design.span.cables.main
                else "–",
            ]
        )
        for each in design.cut_cables
    ]
    total = Row(
        ["Total", *[""] * 6, f"{sum(each.mass_kg for each in design.cut_cables):.1f}", "", ""], bold=True
    )
    return Table(
        "CABLE LIST" + ", AS CUT FOR THE DESIGN SPAN" * design.is_measured,
        columns,
        [*rows, total],
        style.TEXT_MM,
    )


def _steps(design: SuspendedDesign) -> list[tuple[str, str, float]]:
    span, cable, low_m = design.span, design.span.hoisting, design.lower_saddle_m
    h_m = abs(span.rise_m)
    return [
        ("Span, saddle to saddle", "L", span.span_m),
        ("Walkway saddle on the higher side", "EH", low_m + h_m),
        ("Walkway saddle on the lower side", "EL", low_m),
        ("Difference in level", "h = EH − EL", h_m),
        ("Dead-load sag", f"bd = {span.sag_rule}", span.dead.sag_m),
        ("Hoisting sag", f"bh = {span.hoisting_share:g} × bd", cable.sag_m),
        ("Low point below the lower saddle", "fmin = (4 bh − h)² / (16 bh)", cable.dip_m),
        ("Low point below the higher saddle", "fmax = fmin + h", cable.dip_m + h_m),
        ("Level of the low point, walkway cables", "EL − fmin", design.hoisting_level_m),
        (
            "Level of the low point, handrail cables",
            f"EL − fmin + {HANDRAIL_MM / 1000:.2f}",
            design.hoisting_level_m + HANDRAIL_MM / 1000,
        ),
    ]


def _sag_table(design: SuspendedDesign) -> Table:
    columns = [
        Column("", 8, "right"),
        Column("Quantity", 80),
        Column("Rule", 80),
        Column("Design, m", 30, "right"),
        Column("Measured on site, m", 45, "right"),
    ]
    stated, left_is_higher = design.file.measured, design.as_built.span.rise_m < 0
    levels = (stated.left_saddle_level, stated.right_saddle_level)
    taken = (stated.span, *(levels if left_is_higher else levels[::-1]))

    def found(row: int, value: float) -> str:
        unmeasured = row <= len(taken) and taken[row - 1] is None
        return ("Not measured: " * unmeasured + level(value)) * design.is_measured

    rows = [
        Row([str(n), name, rule, level(value), found(n, built[2])], bold=n == 9, least_mm=6)
        for n, ((name, rule, value), built) in enumerate(
            zip(_steps(design), _steps(design.as_built), strict=True), 1
        )
    ]
    how = "USE THE MEASURED COLUMN" if design.is_measured else "WORK IT AGAIN FROM THE BUILT TOWERS"
    return Table(f"HOISTING LEVEL: {how} ({design.HOISTING_SOURCE})", columns, rows, style.TEXT_MM)
