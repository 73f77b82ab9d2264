"""The loads, the form's limits, and the rods with their plates."""

from collections.abc import Iterator
from dataclasses import replace

from trailbridge.core.checks import Check, limited
from trailbridge.standards.hangers.schedule import long_enough
from trailbridge.standards.rod_suspension.anchor import hole_check
from trailbridge.standards.rod_suspension.data import LOADS, PLATE, ROD, RODS
from trailbridge.standards.rod_suspension.design import RodDesign


def _crowd_check(design: RodDesign) -> Check:
    loading, units = design.loading, design.units
    whole = units.amount(loading.dead_kpa + LOADS["crowd_kpa"] + 0.024, "kPa", 2)
    return Check(
        "crowd",
        "Load left for the crowd",
        loading.crowd_kpa,
        "≥",
        LOADS["crowd_kpa"],
        "kPa",
        "Live Load",
        f"{loading.total_kpa:.3f} − {loading.dead_kpa:.3f}",
        f"The deck weighs {units.amount(loading.dead_kpa, 'kPa', 2)} with its bracing and handrail. "
        f"State a loads.total of {whole}, or remove it.",
        "warning" if loading.crowd_kpa >= LOADS["least_crowd_kpa"] else "fail",
        formula="total − dead",
    )


def form_checks(design: RodDesign) -> Iterator[Check]:
    form, units = design.form, design.units
    if design.file.loads.total:
        yield _crowd_check(design)
    yield Check(
        "span",
        "Span",
        design.span_m,
        "≤",
        ROD["longest_span_m"],
        "m",
        "Introduction",
        mend="It is beyond the chapter's series. Have its sway and vibration checked.",
        breach="warning",
    )
    yield Check(
        "lowest_joint",
        "Lowest joint above the deck",
        round(form.lowest_joint_m, 4),
        "≥",
        ROD["lowest_joint_m"],
        "m",
        "Bridge #8",
        mend="Its pins are within reach of vandals.",
        breach="warning",
    )
    yield long_enough(design.hangers, ROD["least_joint_m"], "Raise the joints by {} or more.", units)
    yield limited(
        "anchor_slope",
        "Slope of a rod at its anchor",
        "°",
        max(abs(form.angles_deg[n]) for n in (0, -1)),
        ROD["steepest_deg"],
        "atan(V / H)",
        f"H {form.horizontal_kn:.2f} kN",
        "Lower the anchor, or state a greater rods.max_force.",
    )


def rod_checks(design: RodDesign) -> Iterator[Check]:
    units, share = design.units, design.share
    for name, title, force_kn, rod in (
        ("main", "Sloping rod", design.main_kn, design.main),
        ("hanger", "Hanger", design.hanger_kn, design.hanger),
    ):
        yield limited(
            f"{name}_rod",
            f"{title} in tension",
            "kN",
            force_kn,
            rod.allowable_kn,
            "the form's force × the continuous beam's factor",
            f"{force_kn / share:.2f} × {share:.3f}",
            f"State a larger rods.{name}, or remove it."
            if rod != RODS[-1]
            else _beyond_the_table(design, name),
            "Fig. 1.24",
        )
        yield hole_check(
            f"{name}_hole",
            f"Joint plate at a {title.lower()}'s pin",
            force_kn,
            rod,
            design.plates.thickness_mm,
            units,
        )
    if stated_kn := design.file.rods.max_force:
        found = limited(
            "max_force",
            "Greatest force against the stated one",
            "kN",
            round(design.main_kn, 6),
            round(stated_kn, 6),
            "the form's force × the continuous beam's factor",
            f"{design.main_kn / share:.2f} × {share:.3f}",
            f"A continuous deck throws {100 * (share - 1):.0f} % more on the rods than the chapter's "
            f"jointed beams. The rods of this set, {design.main.name(units)}, are sized for it: do not use "
            "weaker ones.",
            "stated",
        )
        yield replace(found, breach="warning")


def _beyond_the_table(design: RodDesign, name: str) -> str:
    most_kn = RODS[-1].allowable_kn / design.share
    if name == "hanger":
        return "No rod of the table is larger. Shorten the bays."
    if sum(design.loading.hangers_kn) / 2 > 0.9 * most_kn:
        return "No rod of the table is larger, and no slope would do. Shorten the span, or narrow the deck."
    return (
        "No rod of the table is larger. Steepen the rods: leave their form to a rods.max_force of "
        f"{design.units.amount(0.97 * most_kn, 'kN', 0)} or less."
    )


def plate_checks(design: RodDesign) -> Iterator[Check]:
    plates, bearing, most = design.plates, design.bearing, 0.6 * PLATE["yield_n_per_mm2"]
    # The holes lie off the centre, so the section between them is bent as well as pulled.
    pull_n, net_mm = (
        1000 * design.share * design.form.horizontal_kn,
        plates.diameter_mm - design.hanger.hole_mm(design.units),
    )
    force_n = 1000 * design.hanger_kn
    moment = force_n * plates.pin_radius_mm(design.main) / 2
    yield limited(
        "joint_plate",
        "Joint plate across its middle",
        "N/mm²",
        (pull_n / net_mm + 6 * moment / net_mm**2) / plates.thickness_mm,
        most,
        "H / d t + 6 M / d² t",
        f"H {pull_n:.0f} N, M {moment:.0f} Nmm, d {net_mm:.0f}, t {plates.thickness_mm:.1f}",
        "State a larger rods.hanger.",
    )
    side, net_mm = bearing.width_mm, bearing.width_mm - bearing.holes[0].diameter_mm
    yield limited(
        "bearing_plate",
        "Bearing plate in bending",
        "N/mm²",
        6 * force_n * side / 8 / (net_mm * bearing.thickness_mm**2),
        most,
        "6 (P b / 8) / (b − hole) t²",
        f"P {force_n:.0f} N, b {side:.0f}, t {bearing.thickness_mm:.1f}",
        "Shorten the bays.",
    )


def rock_check() -> Check:
    return Check(
        "rock",
        "Rock at anchors and sills",
        None,
        "≥",
        0,
        "",
        "site",
        mend="It must be hard and sound. Have it inspected, and pull each anchor bolt to its proof load.",
    )
