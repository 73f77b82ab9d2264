"""What the registry asks of a standard."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from trailbridge.standards.b2p import tier_choice
from trailbridge.standards.b2p.data import CABLE, CEMENT_BAG_KG
from trailbridge.standards.b2p.design import B2pDesign
from trailbridge.standards.b2p.input import B2pFile
from trailbridge.standards.b2p.layout import lay_out
from trailbridge.standards.b2p.placing import placed
from trailbridge.standards.b2p.results import results
from trailbridge.standards.b2p.ropes import in_stock
from trailbridge.standards.b2p.side_view import side_view
from trailbridge.standards.b2p.workshop import order, works
from trailbridge.standards.suspended import site_remarks
from trailbridge.standards.suspended.outcome import checks, ground
from trailbridge.standards.suspended.side_view import placed_keys
from trailbridge.standards.suspended.site import SIDES
from trailbridge.standards.suspended.site_choices import (
    Spans,
    refuse_unexplained_freeboard,
    refuse_unsurveyed,
    saddle_chainages_m,
    surveyed,
)

if TYPE_CHECKING:
    from trailbridge.compose.plans import IndexSheet, Plan, StandardSheet
    from trailbridge.compose.report import Chapter

__all__ = [
    "CEMENT_BAG_KG",
    "FILE",
    "PLACED_KEYS",
    "TITLE",
    "calculations",
    "checks",
    "design",
    "ground",
    "order",
    "results",
    "sheets",
    "side_view",
    "templates",
    "works",
]

TITLE = "Bridges to Prosperity (B2P)"
PLACED_KEYS = placed_keys("saddle_chainage", "ground_level", "tiers")
FILE = B2pFile
_SPANS = Spans(CABLE["shortest_span_m"], CABLE["longest_span_m"], "§1.2")


def design(file: B2pFile, path: Path, warnings: Sequence[str] = ()) -> B2pDesign:
    refuse_unexplained_freeboard(file)
    (left_m, right_m), unused = saddle_chainages_m(file, _SPANS, "ground_level"), in_stock(file)[1]
    unbuilt, survey, read = surveyed(file, path)
    for side, chainage_m in zip(SIDES, (left_m, right_m), strict=True):
        if survey:
            refuse_unsurveyed(survey, side, chainage_m)
    if left_m is not None and right_m is not None:
        found = lay_out(unbuilt, survey, tier_choice.fewest(unbuilt, survey, left_m, right_m))
    else:
        assert survey
        found = placed(unbuilt, survey, (left_m, right_m))
    return found.finished(file.measured, [*warnings, *unused, *read, *site_remarks.remarks(found)])


def sheets(bridge: B2pDesign, found: Mapping[str, Any]) -> "tuple[IndexSheet, Sequence[Plan]]":
    # Imported late, so that `check` does not pay for the CAD libraries.
    from trailbridge.standards.b2p.sheets import contents

    return contents.contents(bridge, found)


def calculations(bridge: B2pDesign) -> "Sequence[Chapter]":
    from trailbridge.standards.b2p import calculations

    return calculations.chapters(bridge)


def templates() -> "Sequence[StandardSheet]":
    from trailbridge.standards.b2p.sheets import contents

    return contents.templates()
