"""The standard's own rules and cables, read from the drawing library."""

from trailbridge.core.library import Entry, entry
from trailbridge.standards.suspended.cables import Rope
from trailbridge.standards.suspended.data import shared


def library(name: str) -> Entry:
    return entry("sstb", name)


CABLE, LOAD, SITING = (
    library("rules").table(name).over(shared("rules").table(name)) for name in ("cable", "load", "siting")
)
BLOCK = library("anchors").table("block").over(shared("anchors").table("block"))
PLACING = library("rules").table("placing")
ROPES = {row["diameter_mm"]: Rope(**row) for row in library("tables").value("ropes")}
CEMENT_BAG_KG = 50
