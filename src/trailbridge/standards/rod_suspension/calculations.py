"""The chapters of calculations.pdf. They are metric, with the rods' forces in the set's own units too."""

from trailbridge.compose.report import Chapter, Listing
from trailbridge.core.notes import note_lines
from trailbridge.standards.rod_suspension import deck_checks, steel_checks
from trailbridge.standards.rod_suspension.data import FILES
from trailbridge.standards.rod_suspension.design import RodDesign


def chapters(design: RodDesign) -> list[Chapter]:
    beam = [*deck_checks.beam_checks(design), *deck_checks.support_checks(design)]
    rods = [*steel_checks.rod_checks(design), *steel_checks.plate_checks(design)]
    assumed = [
        (name.partition("/")[2], str(value), why) for e in FILES for name, value, why in e.marked("assumed")
    ]
    return [
        Chapter(
            "Loads and form",
            _words("form"),
            ("Load", "Value", "From"),
            _loads(design),
            checks=list(steel_checks.form_checks(design)),
            listings=[_forces(design)],
        ),
        Chapter("Rods and plates", _words("rods"), checks=rods),
        Chapter(
            "Rock anchors", _words("anchors"), checks=[*design.anchor.checks(), steel_checks.rock_check()]
        ),
        Chapter("Beams, wind and uplift", _words("beams"), checks=beam),
        Chapter("Boards and handrail", checks=list(deck_checks.walkway_checks(design))),
        Chapter("Assumed values", _words("assumed"), ("Name", "Value", "Why"), assumed),
    ]


def _words(name: str) -> str:
    return " ".join(note_lines("rod-suspension/calculations", part=name))


def _loads(design: RodDesign) -> list[tuple[str, str, str]]:
    loading, stated = design.loading, design.file.loads
    return [
        (
            "Dead",
            f"{loading.dead_kpa:.3f} kN/m²",
            f"The timber list, with beams of {design.framing.plies} plies; rail and fittings",
        ),
        (
            "Total",
            f"{loading.total_kpa:.3f} kN/m²",
            "Stated" if stated.total else "Dead, and the chapter's crowd",
        ),
        ("Wind", f"{loading.wind_kpa:.3f} kN/m²", "Stated" if stated.wind else "Assumed"),
        ("Horizontal force, H", f"{design.form.horizontal_kn:.2f} kN", "The same in every sloping rod"),
    ]


def _forces(design: RodDesign) -> Listing:
    form, units = design.form, design.units
    rows = [
        [f"R{n}", f"{form.angles_deg[n - 1]:z.2f}", f"{form.horizontal_kn * slope:z.2f}", f"{force_kn:.2f}"]
        + [units.figure(force_kn, "kN").replace(",", "")] * units.imperial
        + [f"{design.hangers[n - 1].force_kn:.2f}" if n <= len(design.hangers) else ""]
        for n, (slope, force_kn) in enumerate(zip(form.slopes, form.forces_kn, strict=True), 1)
    ]
    headings = ["Rod", "Slope °", "V, kN", "Force, kN", *["Force, lb"] * units.imperial, "Next hanger, kN"]
    return Listing("Forces of one side", "At each joint, V grows by the hanger's load.", headings, rows)
