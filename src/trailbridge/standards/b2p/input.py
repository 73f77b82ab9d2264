"""The bridge file of a B2P bridge."""

import re
from typing import Annotated, Literal, Self

from pydantic import AfterValidator, model_validator

from trailbridge.core.figures import count_by_size
from trailbridge.core.measures import Diameter, KgPerMetre, Kilonewtons, Millimetres
from trailbridge.core.values import Distance, Metres, Section, Words, key
from trailbridge.core.workshop import Reel
from trailbridge.standards.b2p.data import ROPE, SITING, TIERS
from trailbridge.standards.suspended.input import RiverBank, RiverSite, Spanned, SuspendedFile

_MOST_ROPES = 30
_MASS_RANGE = (0.7, 1.4)  # of the usual


def _count_and_size(counts: tuple[int, ...]) -> AfterValidator:
    def validate(text: str) -> str:
        tidy = count_by_size(text).replace(",", ".")
        found = re.fullmatch(r"(\d)x\d{1,2}(\.\d+)?", tidy)
        if not found or int(found[1]) not in counts:
            examples = " or ".join(f'"{count}x26"' for count in counts)
            raise ValueError(f"must be a count and a diameter in mm, such as {examples}")
        return tidy

    return AfterValidator(validate)


class Bridge(Spanned):
    nailers: bool = key(True, "Nailers", "A plank on each crossbeam, which may then be narrow")
    plank_length: Distance | None = key(
        None, "Plank length", "3.0; or 2.0 on a span of up to 60 m", absent="3.0"
    )
    timber_kg_per_m3: float | None = key(
        None,
        "Timber density",
        "For all the timber",
        absent="400; 600 for crossbeams",
        unit="kg/m³",
        ge=300,
        le=1300,
    )


class Site(RiverSite):
    setting: Literal["flood-plain", "gorge"] = key(
        "gorge", "Setting", "The least freeboard is 2 m on a flood plain, and 5 m in a gorge"
    )

    @property
    def standard_freeboard_m(self) -> float:
        return SITING[f"{self.setting.replace('-', '_')}_freeboard_m"]


class Bank(RiverBank):
    ground_level: Metres | None = key(
        None, "Ground level", "At the foundation's front", absent="From the survey"
    )
    tiers: int | None = key(None, "Tiers", absent="The fewest that will do", ge=1, le=TIERS.count("most"))
    anchor: Words | None = key(
        None,
        "Anchor",
        '"gravity", "drum", or a drawing such as "2G60". '
        "Unless it is stated, hard or fractured rock under one tier takes a drum",
        absent="To suit the ground",
    )


class Stock(Section):
    """A rope that can be had."""

    diameter_mm: Millimetres | None = key(None, "Diameter", "12 to 45. Give this or the next")
    diameter: Diameter | None = key(None, "Or, in any unit", 'Such as "1 1/8 in"')
    breaking_load: Kilonewtons = key(
        ...,
        "Breaking load",
        'Of one rope, in kN, N, daN, MN, kg, t, lb, kips, short tons or long tons: "68343 lb"',
    )
    mass: KgPerMetre | None = key(
        None, "Mass", 'In kg/m, kg/100m, kg/km or lb/ft: "2.8 kg/m"', absent="From the diameter"
    )
    reel_length: Reel | None = key(
        None, "Reel length", "The length on each reel", absent="As under Fabrication"
    )
    reels: int | None = key(None, "Reels", "How many there are", absent="Enough", ge=0)

    @property
    def size_mm(self) -> float:
        return round((self.diameter_mm or self.diameter or 0) + 1e-9, 1)

    @model_validator(mode="after")
    def _plausible(self) -> Self:
        if (self.diameter_mm is None) == (self.diameter is None):
            raise ValueError("needs one of diameter_mm and diameter")
        if not 1 <= self.size_mm <= 150:
            raise ValueError(f'has a diameter of {self.size_mm:g} mm. Name its unit, as in "26 mm"')
        most_kn, usual = (ROPE[key] * self.size_mm**2 for key in ("strongest_kn_per_mm2", "kg_per_m_per_mm2"))
        if self.breaking_load > most_kn:
            raise ValueError(
                f"breaks at {self.breaking_load:.0f} kN, and no steel rope of {self.size_mm:g} mm is "
                f"stronger than about {most_kn:.0f} kN. Check the figure and its unit against the certificate"
            )
        if self.mass and not _MASS_RANGE[0] <= self.mass / usual <= _MASS_RANGE[1]:
            raise ValueError(
                f"weighs {self.mass:.2f} kg/m, and a steel rope of {self.size_mm:g} mm weighs about "
                f"{usual:.2f}. Check the figure and its unit"
            )
        return self


class Cables(Section):
    stock: list[Stock] = key(
        ..., "Ropes in stock", "The ropes that can be had", min_length=1, max_length=_MOST_ROPES
    )
    handrail: Annotated[str, _count_and_size((2,))] | None = key(
        None, "Handrail cables", 'From the stock, such as "2x26"', absent="The lightest that will do"
    )
    walkway: Annotated[str, _count_and_size((2, 4))] | None = key(
        None, "Walkway cables", 'From the stock, such as "4x26"', absent="The lightest that will do"
    )
    clamps: Literal["drop-forged", "malleable"] = key("drop-forged", "Clamps", "The kind that can be had")
    prestretched: bool = key(False, "Pre-stretched", "Rope that has been in use counts as such")


class B2pFile(SuspendedFile):
    bridge: Bridge
    site: Site
    left: Bank
    right: Bank
    cables: Cables
