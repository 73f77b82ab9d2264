"""The smallest drum, as near the tower as the checks allow."""

import math
from collections.abc import Callable, Iterable
from dataclasses import replace

from trailbridge.core.checks import Check
from trailbridge.standards.sstb import tower_checks
from trailbridge.standards.sstb.drum import DRUM
from trailbridge.standards.sstb.drum_anchor import DrumAnchor
from trailbridge.standards.sstb.selection import AnchorType
from trailbridge.standards.sstb.sizing import towers
from trailbridge.standards.sstb.sizing.duties import Duty, passes
from trailbridge.standards.sstb.tower import BACK_MM
from trailbridge.standards.suspended import drum_checks

Sizes = dict[str, float]


def least_drum(in_pit: bool, checks: Callable[[Sizes], Iterable[Check]]) -> Sizes | None:
    """The narrowest that holds enough rods, and whose holes or pit need not be too deep."""

    def holds(sizes: Sizes) -> bool:
        return all(check.status == "pass" for check in checks(sizes))

    depths_mm = range(DRUM.count("least_embedment_mm"), DRUM.count("deepest_pit_mm") + 1, 50)
    for diameter_mm in range(DRUM.count("least_pit_mm" if in_pit else "least_diameter_mm"), 2501, 100):
        most = int(
            math.pi / math.asin(DRUM["least_rod_spacing_mm"] / (diameter_mm - 2 * DRUM["rod_cover_mm"]))
        )
        trials: list[Sizes] = [
            {"diameter_mm": diameter_mm, "rods": rods, "depth_mm": depths_mm[-1]}
            for rods in range(DRUM.count("least_rods"), most + 1, 2)
        ]
        if trials and holds(trials[-1]):
            rodded = next(filter(holds, trials))
            return next(filter(holds, (rodded | {"depth_mm": mm} for mm in depths_mm)))
    return None


def _at(start: DrumAnchor, loads: list[Duty]) -> DrumAnchor | None:
    def checks(sizes: Sizes) -> Iterable[Check]:
        trial = replace(start, **sizes)  # type: ignore[arg-type]
        return (
            check
            for duty in loads
            for check in drum_checks.anchor_checks(trial, trial.drum, duty.case, duty.ground)
        )

    sizes = least_drum(start.drum.in_pit, checks)
    if sizes is None:
        return None
    anchor = replace(start, **sizes)  # type: ignore[arg-type]
    ends = [stay.at(stay.end_mm) for stay in anchor.main_backstays]
    grips_clear = all(x >= BACK_MM and z <= anchor.soffit_line[0][1] for x, _, z in ends)
    return (
        anchor
        if grips_clear and passes(loads, lambda duty: tower_checks.head_checks(anchor, duty.case))
        else None
    )


def drum_anchor(kind: AnchorType, walkway_cm: int, loads: list[Duty]) -> DrumAnchor:
    tower = next(towers.bare_towers(kind, walkway_cm))
    for distance_mm in range(3500, 10_001, 100):
        anchor = _at(DrumAnchor(kind, tower, loads[0].cables, distance_mm, 1000, 0, 0), loads)
        if anchor and (footed := towers.footed(anchor, loads)):
            return replace(anchor, tower=footed)
    raise ValueError(f"no drum of {kind.block} passes its checks")
