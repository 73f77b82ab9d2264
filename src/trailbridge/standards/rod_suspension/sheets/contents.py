"""Which sheets a bridge has, in order, and what goes in each template's slot; and the blank library."""

from collections.abc import Callable
from functools import partial

from trailbridge.compose.fields import Fields
from trailbridge.compose.index_tables import pairs_table
from trailbridge.compose.plans import IndexSheet, Plan, SiteSheet, StandardSheet
from trailbridge.drafting.tables import Table
from trailbridge.standards.hangers import index
from trailbridge.standards.rod_suspension import sizing, workshop
from trailbridge.standards.rod_suspension.design import RodDesign
from trailbridge.standards.rod_suspension.input import RodFile
from trailbridge.standards.rod_suspension.sheets import (
    anchor_sheet,
    arrangement,
    fittings_sheet,
    form_sheet,
    framing_sheet,
    plates_sheet,
    schedules,
    section_sheet,
)
from trailbridge.standards.rod_suspension.sheets.common import notes
from trailbridge.standards.rod_suspension.sheets.parts import parts_table

# The library's drawings are those of the chapter's bridge 5.
_TYPICAL = {
    "format": 1,
    "standard": "rod-suspension",
    "bridge": {"name": "Typical", "span": "60 ft"},
    "rods": {"left_deg": 45, "right_deg": 45},
}


def contents(design: RodDesign, fields: Fields) -> tuple[IndexSheet, list[Plan]]:
    def site(number: str, title: str, draw: Callable[..., None]) -> SiteSheet:
        return SiteSheet(number, title, partial(draw, design=design))

    section, fittings, anchor = _standard_sheets(design)
    plans: list[Plan] = [
        site("GA", "General arrangement", arrangement.draw),
        site("FORM", "Form diagram and force polygon", form_sheet.draw),
        section,
        site("D2", "Deck framing", framing_sheet.draw),
        fittings,
        site("P1", "Forks and joint plates", plates_sheet.draw),
        anchor,
        site("RODS", "Rod schedule", schedules.draw_rods),
        site("ERECT", "Order of erection", schedules.draw_erection),
        site("QTY", "Quantities and timber", schedules.draw_quantities),
    ]
    words = [notes("general", design, "GENERAL NOTES", 2.5), notes("materials", design, "MATERIALS", 2.5)]
    checks = sizing.checks_in_own_units(design)
    draw = partial(index.draw, fields=fields, data=_data(design), words=words, checks=checks)
    return IndexSheet("INDEX", "Index, design data and general notes", draw), plans


def _data(design: RodDesign) -> list[tuple[str, str]]:
    units, loading, framing = design.units, design.loading, design.framing
    dead, total, wind = (
        units.amount(e, "kPa", 2, 1) for e in (loading.dead_kpa, loading.total_kpa, loading.wind_kpa)
    )
    extra = "; ".join(
        f"{e.mark} {units.amount(kn, 'kN')}"
        for e, kn in zip(design.hangers, loading.extra_kn, strict=True)
        if kn
    )
    return [
        ("Standard", "Rod suspension, after Designing a Series of Suspension Footbridges"),
        (
            "Span; deck",
            f"{units.length(design.span_m)} in {len(design.hangers) + 1} bays; "
            f"{units.length(framing.width_mm / 1000)} wide",
        ),
        ("Loads", f"Dead {dead}; with the crowd {total}; wind {wind}"),
        ("Extra, on each side", extra),
        ("Rods", f"Sloping {design.main.name(units)}; hangers {design.hanger.name(units)}"),
        (
            "Greatest force",
            f"{units.amount(max(design.form.forces_kn), 'kN')}; horizontally "
            f"{units.amount(design.form.horizontal_kn, 'kN')}. "
            f"The checks take {design.share:.3f} times these",
        ),
        ("Beams", f"2, each of {framing.plies} plies {units.section(framing['ply'], framing['beam_depth'])}"),
    ]


def _standard_sheets(design: RodDesign) -> list[StandardSheet]:
    framing, anchor, units = design.framing, design.anchor, design.units
    deck = {
        "plies": framing.plies,
        "mm_width": round(framing.width_mm),
        "mm_plates": round(design.bearing.width_mm),
    }
    section = deck | {"handrails": framing.rails, "mm_hangers": round(design.hanger.diameter_mm)}
    held = {
        "mm_rods": anchor.rod.diameter_mm,
        "mm_bolts": anchor.bolt_mm,
        "mm_depth": anchor.depth_mm,
        "mm_thickness": anchor.plate_mm,
    }
    return [
        StandardSheet(
            "D1", "Deck section and handrail", partial(section_sheet.draw, design=design), variant=section
        ),
        StandardSheet(
            "F1",
            "Deck fittings",
            partial(fittings_sheet.draw, design=design),
            schedules={"schedules": [parts_table(workshop.fittings(design), units)]},
            variant=deck,
        ),
        StandardSheet(
            "A1",
            "Rock anchors and sills",
            partial(anchor_sheet.draw, design=design),
            schedules={"schedules": [parts_table(workshop.rock_anchor(design), units), _proof(design)]},
            variant={name: round(size) for name, size in held.items()},
        ),
    ]


def _proof(design: RodDesign) -> Table:
    anchor, amount = design.anchor, design.units.amount
    pull = (
        f"{amount(anchor.pull_kn, 'kN')} out of the rock, and up to {amount(anchor.shear_kn, 'kN')} along it"
    )
    return pairs_table(
        "LOADS", [("On each anchor", pull), ("Pull each bolt to", amount(anchor.proof_kn, "kN"))]
    )


def templates() -> list[StandardSheet]:
    return _standard_sheets(sizing.sized(RodFile.model_validate(_TYPICAL), ()))
