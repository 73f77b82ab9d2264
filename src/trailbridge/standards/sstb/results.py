"""The design as plain data: design.json, and the fields of every template."""

import math
from typing import Any

from trailbridge.standards.sstb.design import Placement, SstbDesign
from trailbridge.standards.sstb.windguys.layout import Windguys
from trailbridge.standards.suspended.results import bank_results, span_results
from trailbridge.standards.suspended.site import SIDES


def results(design: SstbDesign) -> dict[str, Any]:
    guys = design.windguys
    own = {
        "placements": [_placement(each) for each in design.placements],
        "windguys": _windguys(guys) if guys else None,
        "deck": _deck(design),
        **{
            bank.side: bank_results(bank, bank.steel.number)
            | {"windguy": _windguy_anchor(guys, bank.side) if guys else None}
            for bank in design.banks
        },
    }
    return span_results(design, own)


def _placement(found: Placement) -> dict[str, Any]:
    banks = {
        side: {
            "anchor": anchor,
            "tower_height_m": saddle.tower_m,
            "saddle_chainage_m": saddle.chainage_m,
            "saddle_level_m": saddle.level_m,
        }
        for side, anchor, saddle in zip(SIDES, found.anchors, found.saddles, strict=True)
    }
    return {"span_m": found.span_m, "mass_t": found.mass_t, **banks, "limits": list(found.limits)}


def _deck(design: SstbDesign) -> dict[str, Any]:
    deck = design.walkway.deck
    return {
        "length_m": deck.length_mm / 1000,
        "crossbeams": deck.bays + 1,
        "last_bay_mm": round(deck.last_bay_mm),
        **{f"{kind}_panels": deck.count(kind) for kind in ("standard", "half", "special")},
    }


def _windguys(guys: Windguys) -> dict[str, Any]:
    ties = [
        {
            "crossbeam": tie.crossbeam,
            **dict(zip(("chainage_m", "offset_m", "level_m"), tie.clamp, strict=True)),
            "length_m": tie.length_m,
            "cutting_length_m": tie.cut_m,
        }
        for tie in guys.ties
    ]
    return {"sag_m": guys.sag_m, "max_tension_kn": max(guys.tensions_kn), "ties": ties}


def _windguy_anchor(guys: Windguys, side: str) -> dict[str, Any]:
    end = guys.end(side)
    return {
        "drawing": end.anchor.kind.drawing,
        "chainage_m": end.chainage_m,
        "offset_m": guys.anchor_offset_m,
        "skew_deg": math.degrees(guys.skew_rad(side)),
        **{f"{name}_m": end.level_m(z_mm) for name, z_mm in end.anchor.levels_mm.items()},
    }
