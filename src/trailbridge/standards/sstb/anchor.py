"""What every SSTB anchor has besides: the fixation cables, and the recess for its tower's beam."""

from dataclasses import dataclass

from trailbridge.core.solids import Point3
from trailbridge.standards.sstb.cables import Combination
from trailbridge.standards.sstb.crossbeam import crossbeam
from trailbridge.standards.sstb.selection import AnchorType
from trailbridge.standards.sstb.tower import BEAM_Z_MM, Tower
from trailbridge.standards.suspended.abutment import Abutment


@dataclass(frozen=True)
class Anchor(Abutment):
    kind: AnchorType
    tower: Tower
    cables: Combination

    @property
    def crowns(self) -> dict[str, Point3]:
        pin_y_mm = crossbeam(self.tower.head.walkway_cm, self.cables.walkway.count).pin_y_mm
        return super().crowns | {"fixation": (0.0, pin_y_mm, 0.0)}

    @property
    def levels_mm(self) -> dict[str, float]:
        return super().levels_mm | {"beam": BEAM_Z_MM[0]}
