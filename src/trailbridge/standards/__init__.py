"""The registry of standards. Each is a folder here, whose `standard` module is a `Standard`."""

from collections.abc import Mapping, Sequence
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING, Any, Protocol, cast

from trailbridge.core.checks import Check
from trailbridge.core.errors import InputError
from trailbridge.core.resources import TEMPLATES
from trailbridge.core.schema import BridgeFile

if TYPE_CHECKING:
    from trailbridge.compose.plans import IndexSheet, Plan, StandardSheet
    from trailbridge.compose.report import Chapter
    from trailbridge.core.side_view import SideView
    from trailbridge.survey.profile import Profile
    from trailbridge.takeoff.order import Order
    from trailbridge.takeoff.quantities import Work

FOLDERS = {"sstb": "sstb", "b2p": "b2p", "taplejung": "taplejung", "rod-suspension": "rod_suspension"}


class Standard(Protocol):
    TITLE: str
    FILE: type[BridgeFile]
    CEMENT_BAG_KG: int
    PLACED_KEYS: Sequence[str]  # that are designed from a survey if they are left out

    def design(self, file: Any, path: Path, warnings: Sequence[str]) -> Any: ...

    def checks(self, design: Any) -> Sequence[Check]: ...

    def results(self, design: Any) -> dict[str, Any]: ...

    def sheets(self, design: Any, results: Mapping[str, Any]) -> "tuple[IndexSheet, Sequence[Plan]]": ...

    def calculations(self, design: Any) -> "Sequence[Chapter]": ...

    def ground(self, design: Any) -> "Profile | None": ...

    def side_view(self, design: Any) -> "SideView": ...

    def order(self, design: Any) -> "Order": ...

    def works(self, design: Any) -> "Sequence[Work]": ...

    def templates(self) -> "Sequence[StandardSheet]": ...


def standard(name: object) -> Standard:
    if not isinstance(name, str) or name.strip().lower() not in FOLDERS:
        known = " or ".join(f'"{each}"' for each in FOLDERS)
        fault = "standard is missing" if name is None else f'standard = "{name}" is not a known standard'
        raise InputError(f"{fault}. Write standard = {known} at the top of the bridge file.")
    return cast(Standard, import_module(f"{__name__}.{FOLDERS[name.strip().lower()]}.standard"))


def blank_file(name: str) -> Path:
    """The commented bridge file that a new bridge starts from."""
    standard(name)
    return TEMPLATES / "new" / f"{name.strip().lower()}.toml"
