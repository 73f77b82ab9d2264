"""The deadman block of least volume: a descent over its width, dip and steps, each at its least length."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from trailbridge.core.solids import MM3_PER_M3
from trailbridge.standards.sstb import tower_checks
from trailbridge.standards.sstb.data import BLOCK
from trailbridge.standards.sstb.deadman_anchor import DEADMAN, DeadmanAnchor
from trailbridge.standards.sstb.selection import AnchorType
from trailbridge.standards.sstb.sizing import towers
from trailbridge.standards.sstb.sizing.duties import Duty, assumed_ground, assumed_surface, passes
from trailbridge.standards.sstb.tower import BACK_MM, PATH_MM, Tower
from trailbridge.standards.suspended import deadman_checks, stairs
from trailbridge.standards.suspended.data import BACKSTAY, EARTHWORKS, STABILITY

_SHORTEST_MM, _LONGEST_MM, _GRID_MM = 4000, 15_000, 100


class Form(NamedTuple):
    width_mm: int
    dip_deg: int
    steps_down: int


def _with_deadman(anchor: DeadmanAnchor, dip_deg: float, side_mm: float) -> DeadmanAnchor:
    drop_mm = (anchor.length_mm - side_mm) * math.tan(math.radians(dip_deg)) // 50 * 50
    trial = replace(anchor, deadman_mm=side_mm, drop_mm=drop_mm, deadman_bars=2)
    depth_mm, one_bar_mm2 = trial.section
    return replace(
        trial, deadman_bars=2 * math.ceil(DEADMAN["least_steel_share"] * side_mm * depth_mm / one_bar_mm2)
    )


def _detailed(anchor: DeadmanAnchor, dip_deg: float, loads: list[Duty]) -> DeadmanAnchor | None:
    """The least deadman and walls for a block of this length and width."""

    def strong(trial: DeadmanAnchor) -> bool:
        return passes(loads, lambda duty: deadman_checks.beam_checks(trial, duty.case))

    def thick(trial: DeadmanAnchor) -> bool:
        return passes(loads, lambda duty: [deadman_checks.wall_check(trial, duty.case)])

    beams = (_with_deadman(anchor, dip_deg, mm) for mm in range(DEADMAN.count("least_side_mm"), 1501, 50))
    if (beam := next(filter(strong, beams), None)) is None:
        return None
    walls_mm = range(BLOCK.count("least_wall_mm"), BLOCK.count("thickest_wall_mm") + 1, 50)
    return next(filter(thick, (replace(beam, wall_mm=mm) for mm in walls_mm)), None)


def _buildable(anchor: DeadmanAnchor) -> bool:
    """A landing behind the tower, and the cased cables under the steps and inside the walls."""
    if anchor.risers_mm and anchor.risers_mm[0] < BACK_MM + BLOCK["landing_mm"]:
        return False
    half_mm = BACKSTAY["casing_mm"] / 2
    for stay in anchor.main_backstays:
        (x0, _, z0), (x1, _, z1) = stay.at(stay.straight_mm), stay.centre
        if any(
            np.interp(x, (x0, x1), (z0, z1)) + half_mm > anchor.top_mm(x + 1) for x in anchor.risers_mm[1:]
        ):
            return False
    return anchor.tower.head.handrail_y_mm + half_mm <= anchor.width_mm / 2 - anchor.wall_mm


def _sound(anchor: DeadmanAnchor, loads: list[Duty]) -> bool:
    behind = assumed_surface(anchor)
    return (
        _buildable(anchor)
        and passes(loads, lambda duty: [deadman_checks.uplift_check(anchor, duty.case)])
        and passes(loads, lambda duty: tower_checks.head_checks(anchor, duty.case))
        and passes(
            loads, lambda duty: deadman_checks.stability_checks(anchor, duty.case, duty.ground, behind)
        )
    )


def _shortest(start: DeadmanAnchor, form: Form, loads: list[Duty]) -> DeadmanAnchor | None:
    """Searched from the length of `start`, which is usually near."""

    def trial(length_mm: float) -> DeadmanAnchor | None:
        sized = replace(start, length_mm=length_mm, width_mm=form.width_mm, steps_down=form.steps_down)
        block = _detailed(sized, form.dip_deg, loads) if length_mm >= _SHORTEST_MM else None
        return block if block and _sound(block, loads) else None

    found = next(filter(None, map(trial, range(int(start.length_mm), _LONGEST_MM, 3 * _GRID_MM))), None)
    while found and (shorter := trial(found.length_mm - _GRID_MM)):
        found = shorter
    return found


def _volume_m3(anchor: DeadmanAnchor | None) -> float:
    """With the steps that the site must add behind it."""
    if anchor is None:
        return math.inf
    ground_mm = assumed_ground(anchor)
    steps_mm2 = (
        sum(z - ground_mm(x) for x, z in stairs.flight(anchor.top_line[-1], ground_mm))
        * EARTHWORKS["step_going_mm"]
        / 2
    )
    return round(float(anchor.envelope.volume() + steps_mm2 * 2 * anchor.tower.head.outer_mm) / MM3_PER_M3, 3)


def _neighbours(form: Form, kind: AnchorType, tower: Tower) -> Iterator[Form]:
    narrowest_mm = max(BLOCK["least_width_mm"], 2 * tower.head.outer_mm)
    most_steps = (PATH_MM - tower.ground_mm) // EARTHWORKS["step_rise_mm"] - 2 if kind.family == "flat" else 0
    for wider, steeper, steps in ((300, 0, 0), (100, 0, 0), (0, 3, 0), (0, 0, 3), (0, 0, 1), (100, 0, 1)):
        for way in (1, -1):
            near = Form(
                form.width_mm + way * wider, form.dip_deg + way * steeper, form.steps_down + way * steps
            )
            if (
                narrowest_mm <= near.width_mm <= BLOCK["widest_mm"]
                and 0 < near.dip_deg <= STABILITY["steepest_base_deg"]
                and 0 <= near.steps_down <= most_steps
            ):
                yield near


def _descend(start: DeadmanAnchor, form: Form, loads: list[Duty]) -> tuple[DeadmanAnchor, Form]:
    tried = {form: _shortest(start, form, loads)}
    while True:
        for near in _neighbours(form, start.kind, start.tower):
            if near not in tried:
                tried[near] = _shortest(tried[form] or start, near, loads)
        best = min(tried, key=lambda each: _volume_m3(tried[each]))
        if best == form:
            break
        form = best
    if (found := tried[form]) is None:
        raise ValueError(f"no block of {start.kind.block} passes its checks")
    return found, form


def deadman_anchor(kind: AnchorType, walkway_cm: int, loads: list[Duty]) -> DeadmanAnchor:
    form, length_mm = Form(BLOCK.count("widest_mm"), STABILITY.count("steepest_base_deg"), 0), 5500.0
    for tower in towers.bare_towers(kind, walkway_cm):
        start = DeadmanAnchor(kind, tower, loads[0].cables, length_mm, 0, 0, 0, 0, 0)
        # The descent is slow, so a footing that is too thin even for a first block is passed over.
        first = _shortest(start, form, loads)
        if first and not towers.footed(first, loads):
            length_mm = first.length_mm
            continue
        block, form = _descend(first or start, form, loads)
        if footed := towers.footed(block, loads):
            return replace(block, tower=footed)
    raise ValueError(f"no tower of {kind.block} passes its checks")
