"""What the registry asks of a standard."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from trailbridge.core.checks import Check
from trailbridge.standards.sstb import choices, measured, site_remarks
from trailbridge.standards.sstb.design import SstbDesign
from trailbridge.standards.sstb.input import Measured, SstbFile
from trailbridge.standards.sstb.layout import lay_out
from trailbridge.standards.sstb.placing.outcome import placed
from trailbridge.standards.sstb.results import results
from trailbridge.standards.sstb.site import SIDES, Saddle
from trailbridge.standards.sstb.workshop import order, works
from trailbridge.survey.files import located
from trailbridge.survey.profile import Profile
from trailbridge.survey.reader import Survey, read_survey

if TYPE_CHECKING:
    from trailbridge.compose.plans import IndexSheet, Plan, StandardSheet
    from trailbridge.compose.report import Chapter

__all__ = [
    "FILE",
    "calculations",
    "checks",
    "design",
    "ground",
    "order",
    "results",
    "sheets",
    "templates",
    "works",
]

FILE = SstbFile


def design(file: SstbFile, path: Path, warnings: Sequence[str] = ()) -> SstbDesign:
    choices.refuse_unexplained_freeboard(file)
    chainages_m = choices.saddle_chainages_m(file)
    survey = read_survey(located(file.site.survey, path), file.site) if file.site.survey is not None else None
    file, floods = choices.with_water_levels(file, survey)
    # What was built has no say in where the saddles are placed, or in which anchors they take.
    built, file = file.measured, file.model_copy(update={"measured": Measured()})
    found = (
        _on_survey(file, survey, chainages_m) if survey else lay_out(file, None, *_stated(file, chainages_m))
    )
    own = (*survey.warnings, *floods, *site_remarks.remarks(found)) if survey else ()
    measured.refuse_impossible(built, found.span.span_m)
    found = replace(found, file=file.model_copy(update={"measured": built}))
    found = replace(found, remarks=(*warnings, *own, *found.remarks))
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
        choices.refuse_unsurveyed(survey, side, chainage_m)
    saddles = _stated(file, chainages_m)
    found = lay_out(file, survey, *saddles) if len(saddles) == 2 else placed(file, survey, chainages_m)
    # Where no placement fits, that is the news, and not where its nearest miss ends.
    for bank in () if found.mends else found.banks:
        if not survey.profile.covers(round(back_m := bank.site.chainage_m(bank.anchor.back_mm), 6)):
            raise choices.stops_short(survey, bank.side, f"the anchor reaches {back_m:.2f}")
    return found


def checks(bridge: SstbDesign) -> Sequence[Check]:
    """Where no placement fits, the rule that blocks the site comes first."""
    blocking = next(iter(bridge.mends), None)
    return sorted(bridge.checks, key=lambda each: each.id != blocking)


def ground(bridge: SstbDesign) -> Profile | None:
    """As it was surveyed."""
    return bridge.survey.profile if bridge.survey else None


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
