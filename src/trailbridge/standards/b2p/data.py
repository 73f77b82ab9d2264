"""The manual's rules and tables, read from the drawing library."""

from trailbridge.core.library import Entry, entry
from trailbridge.standards.suspended.data import shared


def library(name: str) -> Entry:
    return entry("b2p", name)


CABLE, LOAD, SITING = (
    library("rules").table(name).over(shared("rules").table(name)) for name in ("cable", "load", "siting")
)
ROPE, SUNDRIES = library("rules").table("rope"), library("tables").table("sundries")
TIMBER, FIXINGS = (library("deck").table(name) for name in ("timber", "fixings"))
TIERS, HEAD, SADDLE = (library("tower").table(name) for name in ("tiers", "head", "saddle"))
RAMP, GRAVITY, DRUM = (library("anchors").table(name) for name in ("ramp", "gravity", "drum"))
CEMENT_BAG_KG = SUNDRIES.count("cement_bag_kg")
WALKWAY_CM = TIMBER.count("width_mm") // 10
