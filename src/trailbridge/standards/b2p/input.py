"""The bridge file of a B2P bridge."""

import re
from typing import Annotated, Literal, Self

from pydantic import AfterValidator, Field, model_validator

from trailbridge.core.figures import plain
from trailbridge.core.measures import Diameter, KgPerMetre, Kilonewtons, Millimetres
from trailbridge.core.values import Distance, Metres, Section, Words
from trailbridge.core.workshop import Reel
from trailbridge.standards.b2p.data import ROPE, SITING, TIERS
from trailbridge.standards.suspended.input import RiverBank, RiverSite, Spanned, SuspendedFile

_MOST_ROPES = 30
_MASS_RANGE = (0.7, 1.4)  # of the usual


def _count_and_size(counts: tuple[int, ...]) -> AfterValidator:
    def validate(text: str) -> str:
        tidy = re.sub(r"[\sø]|mm$", "", plain(text)).replace("×", "x").replace(",", ".")
        found = re.fullmatch(r"(\d)x\d{1,2}(\.\d+)?", tidy)
        if not found or int(found[1]) not in counts:
            examples = " or ".join(f'"{count}x26"' for count in counts)
            raise ValueError(f"must be a count and a diameter in mm, such as {examples}")
        return tidy

    return AfterValidator(validate)


class Bridge(Spanned):
    nailers: bool = Field(True, description="A plank on each crossbeam, which may then be narrow")
    plank_length: Distance | None = Field(None, description="3.0; or 2.0 on a span of up to 60 m")
    timber_kg_per_m3: float | None = Field(None, ge=300, le=1300, description="The manual's if absent")


class Site(RiverSite):
    setting: Literal["flood-plain", "gorge"] = Field("gorge", description="It sets the least freeboard")

    @property
    def standard_freeboard_m(self) -> float:
        return SITING[f"{self.setting.replace('-', '_')}_freeboard_m"]


class Bank(RiverBank):
    ground_level: Metres | None = Field(
        None, description="At the foundation's front; from the survey if absent"
    )
    tiers: int | None = Field(None, ge=1, le=TIERS.count("most"), description="The fewest if absent")
    anchor: Words | None = Field(None, description='"gravity", "drum", or a drawing such as "2G60"')


class Stock(Section):
    """A rope that can be had."""

    diameter_mm: Millimetres | None = Field(None, description="Or give diameter, with its unit")
    diameter: Diameter | None = Field(None, description='Such as "1 1/8 in"')
    breaking_load: Kilonewtons = Field(description='Of one rope, with its unit, such as "68343 lb"')
    mass: KgPerMetre | None = Field(None, description='Such as "2.8 kg/m"; from the diameter if absent')
    reel_length: Reel | None = Field(None, description="The length on each reel; fabrication.reel if absent")
    reels: int | None = Field(None, ge=0, description="How many there are; enough if absent")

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
    stock: list[Stock] = Field(min_length=1, max_length=_MOST_ROPES, description="The ropes that can be had")
    handrail: Annotated[str, _count_and_size((2,))] | None = Field(None, description='Such as "2x26"')
    walkway: Annotated[str, _count_and_size((2, 4))] | None = Field(None, description='Such as "4x26"')
    clamps: Literal["drop-forged", "malleable"] = Field("drop-forged", description="The kind that can be had")
    prestretched: bool = Field(False, description="True for rope that is pre-stretched, or has been in use")


class B2pFile(SuspendedFile):
    bridge: Bridge
    site: Site
    left: Bank
    right: Bank
    cables: Cables
