"""Sizes each anchor type for the worst of its table rows, least volume first.

`python -m trailbridge.standards.sstb.sizing 2S 1HRS` writes the named types to the drawing library;
with no names, it writes all that are there again. Builds only read the result.
"""

import math
import sys
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, fields, replace
from itertools import count, product
from typing import TypeVar

from trailbridge.core.checks import Check
from trailbridge.core.solids import Point2
from trailbridge.standards.sstb import drum_checks, soil_checks, tower_checks
from trailbridge.standards.sstb.anchor import BLOCK, Anchor
from trailbridge.standards.sstb.cables import LoadCase, Span, tabled_combination
from trailbridge.standards.sstb.catalogue import SIZES_FOLDER, TOWER_SIZES, stored_types
from trailbridge.standards.sstb.data import CABLE, STABILITY, Ground
from trailbridge.standards.sstb.drum_anchor import DRUM, DrumAnchor
from trailbridge.standards.sstb.selection import AnchorType, anchor_types, duties
from trailbridge.standards.sstb.soil_anchor import DEADMAN, SoilAnchor
from trailbridge.standards.sstb.tower import BACK_MM, MASONRY, Tower, tower_head

Sized = TypeVar("Sized", bound=Anchor)

_LENGTHS_MM = range(4000, 14001, 100)
_WIDEST_MM = 4000
_DIPS_SHARE = (1.0, 0.8, 0.6)


@dataclass(frozen=True)
class Duty:
    case: LoadCase
    ground: Ground


def worst_duties(kind: AnchorType, walkway_cm: int) -> list[Duty]:
    """Both load cases at the longest span of each row, at the higher saddle and at the lower."""
    found = []
    for span_m, ground in duties(kind, walkway_cm):
        cables = tabled_combination(span_m, walkway_cm)
        span = Span(span_m, span_m / CABLE["level_difference_ratio"], walkway_cm, cables)
        found += [Duty(case, ground) for side in ("right", "left") for case in span.load_cases(side)]
    return sorted(found, key=lambda duty: (-duty.case.tension_kn, duty.ground.friction_deg))


def assumed_hill(anchor: Anchor) -> list[Point2]:
    x_mm, z_mm = anchor.top_line[-1]
    return [(x_mm, z_mm), (x_mm + 30_000, z_mm + 30_000 * math.tan(math.radians(BLOCK["hill_deg"])))]


def _least(
    trials: Iterable[Sized], loads: list[Duty], checks: Callable[[Sized, Duty], Iterable[Check]]
) -> Sized | None:
    """The first trial that passes under every duty."""

    def passes(trial: Sized) -> bool:
        return all(
            check.status == "pass" for duty in loads for check in checks(replace_cables(trial, duty), duty)
        )

    return next(filter(passes, trials), None)


def replace_cables(anchor: Sized, duty: Duty) -> Sized:
    return anchor if anchor.cables == duty.case.cables else replace(anchor, cables=duty.case.cables)


def _footed(anchor: Sized, loads: list[Duty]) -> Sized | None:
    """The smallest footing that passes. It projects no further than it is thick."""
    tower = anchor.tower
    reach = range(0, int(tower.footing_top_mm - tower.foundation_mm) + 1, 50)
    towers = [
        replace(tower, toe_mm=toe, footing_width_mm=2 * (tower.head.outer_mm + side))
        for toe, side in product(reach, reach)
    ]
    towers.sort(key=lambda each: (BACK_MM - each.toe_x_mm) * each.footing_width_mm)
    trials = (replace(anchor, tower=each) for each in towers)
    return _least(
        trials, loads, lambda trial, duty: tower_checks.footing_checks(trial, duty.case, duty.ground)
    )


def _dipped(anchor: SoilAnchor, dip_deg: float, deadman_mm: float) -> SoilAnchor:
    drop_mm = (anchor.length_mm - deadman_mm) * math.tan(math.radians(dip_deg)) // 50 * 50
    trial = replace(anchor, deadman_mm=deadman_mm, drop_mm=drop_mm)
    depth_mm, two_bars_mm2 = soil_checks.deadman_section(replace(trial, deadman_bars=2))
    pairs = math.ceil(DEADMAN["least_steel_share"] * deadman_mm * depth_mm / two_bars_mm2)
    return replace(trial, deadman_bars=2 * pairs)


def _detailed(anchor: SoilAnchor, dip_deg: float, loads: list[Duty]) -> SoilAnchor | None:
    """The least deadman and walls for a block of this length and width."""
    beams = (_dipped(anchor, dip_deg, side_mm) for side_mm in range(600, 1501, 50))
    beam = _least(beams, loads, lambda trial, duty: soil_checks.deadman_checks(trial, duty.case))
    if beam is None:
        return None
    walls = (replace(beam, wall_mm=mm) for mm in range(BLOCK.count("least_wall_mm"), 801, 50))
    return _least(walls, loads, lambda trial, duty: [soil_checks.wall_check(trial, duty.case)])


def _shortest_block(start: SoilAnchor, dip_deg: float, loads: list[Duty]) -> SoilAnchor | None:
    def checks(trial: SoilAnchor, duty: Duty) -> Iterator[Check]:
        yield from tower_checks.head_checks(trial, duty.case)
        yield from soil_checks.block_checks(trial, duty.case, duty.ground, assumed_hill(trial))

    def first(lengths_mm: Iterable[int]) -> SoilAnchor | None:
        blocks = (_detailed(replace(start, length_mm=mm), dip_deg, loads) for mm in lengths_mm)
        footed = (_least([block], loads, checks) for block in blocks if block)
        return next(filter(None, (_footed(block, loads) for block in footed if block)), None)

    coarse = first(_LENGTHS_MM[::5])
    return coarse and first(mm for mm in _LENGTHS_MM if mm > coarse.length_mm - 500)


def _soil_anchor(kind: AnchorType, tower: Tower, loads: list[Duty]) -> SoilAnchor:
    narrowest_mm = max(BLOCK.count("least_width_mm"), int(2 * tower.head.outer_mm))
    found: list[SoilAnchor] = []
    for share in _DIPS_SHARE:
        for width_mm in range(narrowest_mm, _WIDEST_MM + 1, 100):
            start = SoilAnchor(kind, tower, loads[0].case.cables, 0, width_mm, 0, 0, 0, 0)
            if block := _shortest_block(start, share * STABILITY["steepest_base_deg"], loads):
                found.append(block)
                # Volume rises with width once it is well past the least.
                if block.volume_m3 > 1.05 * min(each.volume_m3 for each in found):
                    break
    return min(found, key=lambda each: round(each.volume_m3, 3))


def _rodded(anchor: DrumAnchor, rods: int) -> DrumAnchor:
    circle_mm = DRUM["least_rod_spacing_mm"] / math.sin(math.pi / rods)
    return replace(
        anchor, rods=rods, diameter_mm=math.ceil((circle_mm + 2 * DRUM["rod_cover_mm"]) / 100) * 100
    )


def _drum_anchor(kind: AnchorType, tower: Tower, loads: list[Duty]) -> DrumAnchor:
    def rodded(distance_mm: int) -> DrumAnchor | None:
        start = DrumAnchor(kind, tower, loads[0].case.cables, distance_mm, 0, 0, 0)
        drums = (_rodded(start, rods) for rods in count(8, 2))
        drum = _least(drums, loads, lambda trial, duty: [drum_checks.shear_check(trial, duty.case)])
        assert drum is not None
        depths = (replace(drum, embedment_mm=mm) for mm in count(DRUM.count("least_embedment_mm"), 50))
        drum = _least(depths, loads, lambda trial, duty: [drum_checks.bond_check(trial, duty.case)])
        assert drum is not None
        ends = [stay.at(stay.end_mm) for stay in drum.main_backstays]
        grips_clear = all(x >= BACK_MM and z <= drum.soffit_line[0][1] for x, _, z in ends)
        sound = _least([drum], loads, lambda trial, duty: tower_checks.head_checks(trial, duty.case))
        return _footed(drum, loads) if grips_clear and sound else None

    return next(filter(None, map(rodded, range(3000, 9001, 100))))


def size(kind: AnchorType, walkway_cm: int) -> dict[str, float]:
    head = tower_head(walkway_cm)
    tower = Tower(head, kind.tower_m, kind.on_rock, MASONRY["front_mm"], 0, 2 * head.outer_mm)
    anchor = (_drum_anchor if kind.on_rock else _soil_anchor)(kind, tower, worst_duties(kind, walkway_cm))
    own = [field.name for field in fields(anchor)[len(fields(Anchor)) :]]
    return {key: getattr(anchor.tower, key) for key in TOWER_SIZES} | {
        key: getattr(anchor, key) for key in own
    }


_GOVERNED_BY = {
    "front_mm": "The least front with which the tower's checks pass",
    "toe_mm": "Tower: middle third and ground pressure",
    "footing_width_mm": "Tower: middle third and ground pressure",
    "length_mm": "Block: sliding, overturning, uplift, ground pressure, backstay slope",
    "width_mm": "Least volume",
    "drop_mm": "Least volume, within the steepest base",
    "wall_mm": "Curtain wall: bulging",
    "deadman_mm": "Deadman: shear and bending",
    "deadman_bars": "Deadman: bending and least steel",
    "distance_mm": "Tower and core checks, and grips that lie under the cap",
    "diameter_mm": "Room for the rods",
    "rods": "Rod shear",
    "embedment_mm": "Rod bond",
}


def library_text(kind: AnchorType) -> str:
    lines = [
        f"# {kind.block}: {kind.title}.",
        "# Written by trailbridge.standards.sstb.sizing; not the official sizes.",
    ]
    for walkway_cm in (70, 106):
        if duties(kind, walkway_cm):
            lines += ["", f"[walkway_{walkway_cm}]"]
            sizes = size(kind, walkway_cm).items()
            lines += [
                f'{key} = {{ value = {value:g}, computed = "{_GOVERNED_BY[key]}" }}' for key, value in sizes
            ]
    return "\n".join(lines) + "\n"


if __name__ == "__main__":
    for each in [anchor_types()[block] for block in sys.argv[1:]] or stored_types():
        (SIZES_FOLDER / f"{each.drawing}.toml").write_text(library_text(each), encoding="utf-8", newline="\n")
