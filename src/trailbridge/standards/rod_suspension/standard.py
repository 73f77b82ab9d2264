"""What the registry asks of a standard."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from trailbridge.core.checks import Check
from trailbridge.standards.rod_suspension import sizing
from trailbridge.standards.rod_suspension.design import RodDesign
from trailbridge.standards.rod_suspension.input import RodFile
from trailbridge.standards.rod_suspension.results import results
from trailbridge.standards.rod_suspension.side_view import side_view
from trailbridge.standards.rod_suspension.workshop import order, works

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

TITLE = "Rod suspension bridge"
PLACED_KEYS = ()
FILE = RodFile
CEMENT_BAG_KG = 50


def design(file: RodFile, path: Path, warnings: Sequence[str] = ()) -> RodDesign:
    return sizing.sized(file, warnings)


def checks(bridge: RodDesign) -> list[Check]:
    return sizing.checks_in_own_units(bridge)


def ground(bridge: RodDesign) -> None:
    """It is not surveyed: the bridge file states the anchors' places."""


def sheets(bridge: RodDesign, found: Mapping[str, Any]) -> "tuple[IndexSheet, Sequence[Plan]]":
    # Imported late, so that `check` does not pay for the CAD libraries.
    from trailbridge.standards.rod_suspension.sheets import contents

    return contents.contents(bridge, found)


def calculations(bridge: RodDesign) -> "Sequence[Chapter]":
    from trailbridge.standards.rod_suspension import calculations

    return calculations.chapters(bridge)


def templates() -> "Sequence[StandardSheet]":
    from trailbridge.standards.rod_suspension.sheets import contents

    return contents.templates()
