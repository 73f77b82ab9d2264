"""What a standard hands over for calculations.pdf: the very checks that decided the design."""

from collections.abc import Sequence
from dataclasses import dataclass

from shapely.geometry.base import BaseGeometry

from trailbridge.core.checks import Check
from trailbridge.mechanics.stability import FreeBody


@dataclass(frozen=True)
class Diagram:
    """A free body over the outlines of its parts, in metres."""

    title: str
    outlines: Sequence[BaseGeometry]
    body: FreeBody


@dataclass(frozen=True)
class Listing:
    """A table of figures, such as a field book."""

    title: str
    words: str
    headings: Sequence[str]
    rows: Sequence[Sequence[str]]


@dataclass(frozen=True)
class Chapter:
    title: str
    words: str = ""
    headings: Sequence[str] = ()  # of its table: a name, a value, and perhaps where that comes from
    rows: Sequence[Sequence[str]] = ()
    diagrams: Sequence[Diagram] = ()
    checks: Sequence[Check] = ()
    listings: Sequence[Listing] = ()
