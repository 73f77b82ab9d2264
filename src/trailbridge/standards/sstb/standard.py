"""What the registry asks of a standard."""

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any

from trailbridge.core.checks import Check
from trailbridge.standards.sstb.design import SstbDesign, design
from trailbridge.standards.sstb.input import SstbFile
from trailbridge.standards.sstb.results import results

if TYPE_CHECKING:
    from trailbridge.compose.composer import IndexSheet, Plan, StandardSheet
    from trailbridge.compose.report import Chapter

__all__ = ["FILE", "calculations", "checks", "design", "results", "sheets", "templates"]

FILE = SstbFile


def checks(bridge: SstbDesign) -> Sequence[Check]:
    return bridge.checks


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
