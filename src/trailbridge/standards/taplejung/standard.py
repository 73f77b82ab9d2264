"""What the registry asks of a standard."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from trailbridge.standards.taplejung import layout
from trailbridge.standards.taplejung.checks import checks
from trailbridge.standards.taplejung.data import CEMENT_BAG_KG
from trailbridge.standards.taplejung.design import TaplejungDesign
from trailbridge.standards.taplejung.input import TaplejungFile
from trailbridge.standards.taplejung.results import results
from trailbridge.standards.taplejung.side_view import side_view
from trailbridge.standards.taplejung.workshop import order, works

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

TITLE = "Taplejung cable bridge"
PLACED_KEYS = ()
FILE = TaplejungFile


def design(file: TaplejungFile, path: Path, warnings: Sequence[str] = ()) -> TaplejungDesign:
    return layout.designed(file, warnings)


def ground(bridge: TaplejungDesign) -> None:
    """It is not surveyed: the bridge file states its levels."""


def sheets(bridge: TaplejungDesign, found: Mapping[str, Any]) -> "tuple[IndexSheet, Sequence[Plan]]":
    # Imported late, so that `check` does not pay for the CAD libraries.
    from trailbridge.standards.taplejung.sheets import contents

    return contents.contents(bridge, found)


def calculations(bridge: TaplejungDesign) -> "Sequence[Chapter]":
    from trailbridge.standards.taplejung import calculations

    return calculations.chapters(bridge)


def templates() -> "Sequence[StandardSheet]":
    from trailbridge.standards.taplejung.sheets import contents

    return contents.templates()
