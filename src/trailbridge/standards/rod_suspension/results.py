"""The design as plain data: design.json, and the fields of every template. It is metric."""

from collections.abc import Iterator
from typing import Any

from trailbridge.core.checks import with_status
from trailbridge.standards.rod_suspension import sizing, workshop
from trailbridge.standards.rod_suspension.design import RodDesign
from trailbridge.takeoff.steel import grand_totals_kg


def results(design: RodDesign) -> dict[str, Any]:
    file, form, loading, checks = design.file, design.form, design.loading, sizing.checks(design)
    warnings = [design.units.check(each).message() for each in with_status(checks, "warning")]
    return {
        "format": file.format,
        "standard": file.standard,
        **file.bridge.model_dump(exclude={"span", "bay", "bays", "deck_width"}),
        **file.title_block.model_dump(),
        "span_m": design.span_m,
        "walkway_cm": design.framing.width_mm / 10,
        "bays": len(design.hangers) + 1,
        "plies": design.framing.plies,
        "dead_load_kpa": loading.dead_kpa,
        "total_load_kpa": loading.total_kpa,
        "horizontal_force_kn": form.horizontal_kn,
        "max_tension_kn": max(form.forces_kn),
        "continuity_factor": design.share,
        "lowest_joint_m": form.lowest_joint_m,
        "rods": list(_rods(design)),
        "joints": [{"x_m": x, "height_m": z} for x, z in form.joints_m],
        **{side: _anchor(design, side, end) for side, end in (("left", 0), ("right", -1))},
        "timber_m3": sum(each.volume_m3 for each in design.deck.timber),
        "checks": [each.as_json() for each in checks],
        "warnings": [*design.remarks, *warnings],
        "steel_kg": grand_totals_kg(workshop.order(design).steel),
    }


def _rods(design: RodDesign) -> Iterator[dict[str, Any]]:
    """From left to right, each hanger between the rods that it joins."""
    form = design.form
    for n, length_mm in enumerate(design.pin_to_pin_mm):
        sizes = {"diameter_mm": design.main.diameter_mm, "length_m": length_mm / 1000}
        yield {
            "id": f"R{n + 1}",
            "role": "main",
            "force_kn": form.forces_kn[n],
            **sizes,
            "slope_deg": form.angles_deg[n],
        }
        for each in design.hangers[n : n + 1]:
            sizes = {"diameter_mm": design.hanger.diameter_mm, "length_m": design.pin_to_end_mm(each) / 1000}
            yield {"id": each.mark, "role": "hanger", "force_kn": each.force_kn, **sizes}


def _anchor(design: RodDesign, side: str, end: int) -> dict[str, Any]:
    x_m, height_m = design.form.points_m[end]
    return {
        "side": side,
        "anchor": "Plate on rock",
        "drawing": "A1",
        "pin_x_m": x_m,
        "pin_height_m": height_m,
    }
