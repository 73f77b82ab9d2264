"""What a view asks to have drawn and said, in model millimetres. Nothing here has a place on paper yet."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from shapely.geometry.base import BaseGeometry

from trailbridge.core.solids import Material, Point2

Side = Literal["top", "bottom", "left", "right"]
LabelKind = Literal["edge", "area", "balloon", "note"]
OUTWARDS: dict[Side, Point2] = {"top": (0, 1), "bottom": (0, -1), "left": (-1, 0), "right": (1, 0)}


@dataclass(frozen=True)
class Lines:
    geometry: BaseGeometry
    layer: str


@dataclass(frozen=True)
class Rod:
    """A cable or bar: one line at small scales, its outline at large ones. It hides what was drawn before."""

    geometry: BaseGeometry  # a point where it is seen end on
    diameter_mm: float
    layer: str


@dataclass(frozen=True)
class Hatch:
    area: BaseGeometry
    material: Material
    layer: str
    along: BaseGeometry | None = None  # ground is hatched only in a band along its surface


@dataclass(frozen=True)
class Chain:
    side: Side
    points: tuple[Point2, ...]
    patterns: tuple[str, ...]


@dataclass(frozen=True)
class Between:
    """One dimension beside its own points, not in the tiers round the view."""

    first: Point2
    second: Point2
    angle_deg: float
    offset_mm: float  # on paper, to the left of the direction
    pattern: str


@dataclass(frozen=True)
class Label:
    targets: tuple[Point2, ...]  # any one of them will do
    text: str
    kind: LabelKind
    prefix: str  # of its layers


@dataclass(frozen=True)
class Level:
    point: Point2
    text: str
    prefix: str


@dataclass(frozen=True)
class SectionMark:
    letter: str
    point: Point2
    looking: Side


@dataclass(frozen=True)
class Pointer:
    """A direction, such as the river's flow."""

    point: Point2
    towards: Side
    text: str


@dataclass(frozen=True)
class Band:
    """Rows of figures under a profile."""

    headings: Sequence[str]
    columns: Sequence[tuple[Point2, Sequence[str]]]  # the most important first
    needed: int = 0  # so many of the first stand aside, where others would be dropped


@dataclass(frozen=True)
class EndFigure:
    """Upright under the end of one line among many, as for a contour. It is dropped if it has no room."""

    at: Point2
    text: str


Drawn = Lines | Rod | Hatch
Said = Chain | Between | Label | Level | SectionMark | Pointer | Band | EndFigure
