"""What the composer is given, and the pages that it makes."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from ezdxf.document import Drawing

from trailbridge.compose.frame import Frame
from trailbridge.drafting.reading.paging import Template
from trailbridge.drafting.sheet import Sheet
from trailbridge.drafting.tables import Block

UNISSUED = "-"


@dataclass(frozen=True)
class Entry:
    """A page's line in the index."""

    number: str
    title: str
    bank: str | None
    page: int
    revision: str = UNISSUED
    date: str = ""
    description: str = "Not yet issued"
    changed: bool = False  # since it was issued
    template: str = ""  # the office's file that it is made from

    @property
    def letter(self) -> str:
        """As it is printed."""
        return self.revision + "*" * self.changed

    @property
    def listed(self) -> dict[str, Any]:
        names = (
            "number",
            "title",
            "bank",
            "page",
            "revision",
            *(e for e in ("changed", "template") if getattr(self, e)),
        )
        return {name: getattr(self, name) for name in names}


@dataclass(frozen=True)
class SiteSheet:
    """A drawing that exists for this site only. What it draws is final text."""

    number: str
    title: str
    draw: Callable[[Sheet], None]
    bank: str | None = None


@dataclass(frozen=True)
class StandardSheet:
    """A standard drawing: a template, whose fields and slots the composer fills."""

    number: str
    title: str
    draw: Callable[[Sheet], None]
    bank: str | None = None
    schedules: Mapping[str, Sequence[Block]] = field(default_factory=dict)
    variant: Mapping[str, int] = field(default_factory=dict)  # what it is drawn for, besides its bank
    office: Template | None = None  # that stands in its place


@dataclass(frozen=True)
class IndexSheet:
    """Drawn last, since it lists the pages."""

    number: str
    title: str
    draw: Callable[[Sheet, Sequence[Entry]], None]
    bank: None = None


Plan = SiteSheet | StandardSheet


@dataclass(frozen=True)
class Page:
    entry: Entry
    doc: Drawing
    frame: Frame | None = None
