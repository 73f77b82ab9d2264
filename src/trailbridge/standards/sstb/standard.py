"""What the registry asks of a standard."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from trailbridge.standards.sstb.data import CABLE, CEMENT_BAG_KG
from trailbridge.standards.sstb.design import SstbDesign
from trailbridge.standards.sstb.input import SstbFile
from trailbridge.standards.sstb.layout import lay_out
from trailbridge.standards.sstb.placing.outcome import placed
from trailbridge.standards.sstb.results import results
from trailbridge.standards.sstb.side_view import side_view
from trailbridge.standards.sstb.workshop import order, works
from trailbridge.standards.suspended import site_remarks
from trailbridge.standards.suspended.outcome import checks, ground
from trailbridge.standards.suspended.side_view import placed_keys
from trailbridge.standards.suspended.site import SIDES, Saddle
from trailbridge.standards.suspended.site_choices import (
    Spans,
    refuse_unexplained_freeboard,
    refuse_unsurveyed,
    saddle_chainages_m,
    surveyed,
)
from trailbridge.survey.reader import Survey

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

TITLE = "Short-Span Trail Bridge Standard (SSTB)"
PLACED_KEYS = placed_keys("saddle_chainage", "saddle_level", "tower_height", "topography")
FILE = SstbFile
_SPANS = Spans(CABLE["shortest_span_m"], CABLE["longest_span_m"], "§3.3.4")


def design(file: SstbFile, path: Path, warnings: Sequence[str] = ()) -> SstbDesign:
    refuse_unexplained_freeboard(file)
    chainages_m = saddle_chainages_m(file, _SPANS, "saddle_level")
    unbuilt, survey, read = surveyed(file, path)
    found = (
        _on_survey(unbuilt, survey, chainages_m)
        if survey
        else lay_out(unbuilt, None, *_stated(unbuilt, chainages_m))
    )
    found = found.finished(file.measured, [*warnings, *read, *site_remarks.remarks(found)])
    # Laid out now, so that bad input is refused here.
    _ = found.windguys
    return found


def _stated(file: SstbFile, chainages_m: tuple[float | None, float | None]) -> list[Saddle]:
    """The saddles that the file gives in full."""
    return [
        Saddle(chainage_m, bank.saddle_level, bank.tower_height)
        for bank, chainage_m in zip((file.left, file.right), chainages_m, strict=True)
        if chainage_m is not None and bank.saddle_level is not None
    ]


def _on_survey(file: SstbFile, survey: Survey, chainages_m: tuple[float | None, float | None]) -> SstbDesign:
    for side, chainage_m in zip(SIDES, chainages_m, strict=True):
        refuse_unsurveyed(survey, side, chainage_m)
    saddles = _stated(file, chainages_m)
    return lay_out(file, survey, *saddles) if len(saddles) == 2 else placed(file, survey, chainages_m)


def sheets(bridge: SstbDesign, found: Mapping[str, Any]) -> "tuple[IndexSheet, Sequence[Plan]]":
    # Imported late, so that `check` does not pay for the CAD libraries.
    from trailbridge.standards.sstb.sheets.contents import contents

    return contents(bridge, found)


def calculations(bridge: SstbDesign) -> "Sequence[Chapter]":
    from trailbridge.standards.sstb.calculations import chapters

    return chapters(bridge)


def templates() -> "Sequence[StandardSheet]":
    from trailbridge.standards.sstb.sheets import blank_sheets

    return blank_sheets.templates()
