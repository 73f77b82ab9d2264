"""The bridge file of an SSTB bridge."""

from typing import Annotated, Literal

from pydantic import AfterValidator

from trailbridge.core.figures import count_by_size
from trailbridge.core.values import Distance, Metres, Section, Words, key
from trailbridge.standards.sstb.data import SITING
from trailbridge.standards.suspended.input import RiverBank, RiverSite, Spanned, SuspendedFile


def _cables(counts: tuple[int, ...]) -> AfterValidator:
    choices = [f"{count}x{diameter}" for count in counts for diameter in (26, 32)]

    def validate(text: str) -> str:
        tidy = count_by_size(text)
        if tidy not in choices:
            raise ValueError("must be " + " or ".join(f'"{choice}"' for choice in choices))
        return tidy

    return AfterValidator(validate)


class Bridge(Spanned):
    walkway_cm: Literal[70, 106] = key(70, "Walkway width", unit="cm")


class Site(RiverSite):
    @property
    def standard_freeboard_m(self) -> float:
        return SITING["freeboard_m"]


class Bank(RiverBank):
    saddle_level: Metres | None = key(
        None, "Saddle level", "The top of the walkway saddle's plate", absent="Placed on the survey"
    )
    topography: Literal["flat", "slope"] | None = key(None, "Topography", absent="From the survey, or flat")
    tower_height: Metres | None = key(
        None,
        "Tower height",
        "2.4, 3.4 or 4.4 on flat soil; 2.4 on a slope; 2.0 on rock",
        absent="To suit the ground",
    )
    drums: Literal["single", "double"] = key("single", "Drums", "For a rock anchor")
    anchor: Words | None = key(
        None,
        "Anchor",
        'A block type chosen elsewhere, such as "5F", "2S" or "1HRD"',
        absent="From the tables",
    )


class Cables(Section):
    handrail: Annotated[str, _cables((2,))] | None = key(
        None, "Handrail cables", '"2x26" or "2x32"', absent="From the table"
    )
    walkway: Annotated[str, _cables((2, 4))] | None = key(
        None, "Walkway cables", '"2x26", "2x32", "4x26" or "4x32"', absent="From the table"
    )


class Windguys(Section):
    cable_mm: Literal[26, 32] = key(26, "Diameter", unit="mm")
    sag: Distance | None = key(
        None, "Sag", "In plan, up to a quarter of the span", absent="A tenth of the span"
    )
    tie_spacing: Distance | None = key(None, "Tie spacing", "Rounded down to whole 1 m bays", absent="6")


class SstbFile(SuspendedFile):
    bridge: Bridge
    site: Site
    left: Bank
    right: Bank
    cables: Cables = Cables()
    windguys: Windguys | None = key(
        None, "Windguys", "For very windy sites. Each key may be left out", absent="None"
    )
