"""Sawn timber."""

from typing import NamedTuple

from trailbridge.core.solids import MM3_PER_M3


class Timber(NamedTuple):
    name: str
    thickness_mm: float
    width_mm: float
    length_mm: float
    number: int

    @property
    def volume_m3(self) -> float:
        return self.thickness_mm * self.width_mm * self.length_mm * self.number / MM3_PER_M3
