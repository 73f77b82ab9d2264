"""Whether the towers stand where the handbook allows (SSTB §3.3.3)."""

import math
from dataclasses import replace
from itertools import pairwise

import numpy as np

from trailbridge.core.checks import Check
from trailbridge.core.solids import Floats, Point2
from trailbridge.mechanics.cable import Parabola
from trailbridge.standards.suspended.data import CABLE, SITING
from trailbridge.standards.suspended.input import RiverSite
from trailbridge.standards.suspended.site import BankSite, hillward, saddle_height_m
from trailbridge.survey.profile import Profile

_NEEDS_SURVEY = "It needs a survey: name one as site.survey."


def up(value: float) -> str:
    """A shortfall, rounded up so that the mend is enough."""
    return f"{math.ceil(round(value * 100, 6)) / 100:.2f} m"


def needing_ground(checks: list[Check], profile: Profile) -> list[Check]:
    if profile.surveyed:
        return checks
    return [replace(check, value=None, working="", mend=_NEEDS_SURVEY) for check in checks]


def level_difference_check(cable: Parabola) -> Check:
    h_m, limit_m = abs(cable.rise_m), cable.span_m / CABLE["level_difference_ratio"]
    lower, higher = ("left", "right") if cable.rise_m > 0 else ("right", "left")
    return Check(
        "level-difference",
        "Level difference of the saddles",
        h_m,
        "≤",
        limit_m,
        "m",
        "§3.3.3",
        f"{h_m:.2f} against {cable.span_m:.2f} / {CABLE['level_difference_ratio']:g}",
        f"Raise {lower}.saddle_level, or lower {higher}.saddle_level, by {up(h_m - limit_m)} or more.",
        formula=f"h ≤ l / {CABLE['level_difference_ratio']:g}",
    )


def freeboard_check(lowest_level_m: float, site: RiverSite) -> Check:
    limit_m, flood_level_m, stated_m = site.freeboard_m, site.flood_m, site.min_freeboard
    freeboard_m = lowest_level_m - flood_level_m
    return Check(
        "freeboard",
        "Freeboard",
        freeboard_m,
        "≥",
        limit_m,
        "m",
        "§3.3.3" if stated_m is None else "site.min_freeboard",
        f"{lowest_level_m:.2f} − {flood_level_m:.2f}",
        f"Raise left.saddle_level and right.saddle_level by {up(limit_m - freeboard_m)} or more: "
        "with taller towers on flat ground, or by moving them up the slope.",
        formula="lowest point − flood level; at dead load, (4 bd − h)² / (16 bd) below the lower saddle",
    )


def least_clearance(cable: Parabola, left: Point2, ground: Floats) -> tuple[float, float, float]:
    """The least height of a cable over a line of ground, with the chainage and ground level there.

    `left` is the left saddle. Over a straight stretch the least is at an end, or where their slopes agree.
    """
    x_m, z_m = (ground - left).T
    run_m, rise_m = np.diff(x_m), np.diff(z_m)
    slope = rise_m / np.maximum(run_m, 1e-9)
    parallel_m = cable.span_m * (0.5 + (slope * cable.span_m - cable.rise_m) / (8 * cable.sag_m))
    along_m = np.clip(parallel_m - x_m[:-1], 0, run_m)
    x_m, z_m = np.append(x_m, x_m[:-1] + along_m), np.append(z_m, z_m[:-1] + slope * along_m)
    share = x_m / cable.span_m
    clear_m = share * (cable.rise_m - 4 * cable.sag_m * (1 - share)) - z_m
    n = np.argmin(clear_m)
    return float(clear_m[n]), float(x_m[n] + left[0]), float(z_m[n] + left[1])


def clearance_check(cable: Parabola, left: BankSite, fronts_m: tuple[float, float]) -> Check:
    saddle, ground = (left.saddle_chainage_m, left.saddle_level_m), np.array(left.profile.between(*fronts_m))
    clearance_m, worst_m, _ = least_clearance(cable, saddle, ground)
    return Check(
        "ground-clearance",
        "Cable above the ground",
        clearance_m,
        "≥",
        SITING["clearance_m"],
        "m",
        "assumed",
        f"least at chainage {worst_m:.2f}",
        f"It is too low at chainage {worst_m:.2f}: raise the saddles, or move the nearer tower forward.",
        formula="walkway cable's level at dead load − ground level",
    )


def bank_checks(
    site: BankSite, tower_m: float, front_mm: float, deepest_m: float, flood_m: float
) -> list[Check]:
    """The checks of one tower's place. `deepest_m` is the chainage of the river's deepest point."""
    front_m = site.chainage_m(-front_mm)
    to_river = site.profile.between(front_m, deepest_m)
    ground_m, assumed_m = to_river[0][1], site.saddle_level_m - saddle_height_m(tower_m)
    back = f"Move {site.side}.saddle_chainage back from the river"
    return [
        _slope_check(site, min(ground_m, assumed_m), to_river, back),
        _edge(site, to_river, back),
        Check(
            "above-flood",
            "Tower's ground above the flood",
            ground_m - flood_m,
            "≥",
            0,
            "m",
            "§3.3.3",
            f"{ground_m:.2f} − {flood_m:.2f}",
            f"{back}, to higher ground.",
            formula="ground at the tower's front − flood level",
        ),
        *_cut_and_fill(site.side, ground_m, assumed_m),
    ]


def slope_line(site: BankSite, front_m: float, deepest_m: float, top_m: float) -> list[Point2]:
    """Up from the point that lies most steeply under the tower, to the level of its ground; or none."""
    below = [point for point in site.profile.between(front_m, deepest_m)[1:] if point[1] < top_m - 1]
    if not below:
        return []
    foot = min(below, key=lambda point: abs(point[0] - front_m) / (top_m - point[1]))
    run = 1 / math.tan(math.radians(site.ground.slope_line_deg))
    return [foot, (foot[0] + hillward(site.side) * (top_m - foot[1]) * run, top_m)]


def _slope_check(site: BankSite, foot_m: float, to_river: list[tuple[float, float]], back: str) -> Check:
    front_m = to_river[0][0]
    angle_deg, chainage_m = max(
        (math.degrees(math.atan2(foot_m - level, abs(chainage - front_m))), chainage)
        for chainage, level in to_river[1:]
    )
    working = f"steepest to the ground at chainage {chainage_m:.2f}"
    mend = f"{back}: it is in front of the slope line through chainage {chainage_m:.2f}."
    limit = site.ground.slope_line_deg
    return Check(
        "slope-line",
        "Slope below the tower",
        angle_deg,
        "≤",
        limit,
        "°",
        "§3.3.3",
        working,
        mend,
        formula="arctan(fall / distance), from the tower's front foot",
    )


def _edge(site: BankSite, to_river: list[tuple[float, float]], back: str) -> Check:
    steep = math.tan(math.radians(SITING["edge_fall_deg"]))
    falls = (x0 for (x0, z0), (x1, z1) in pairwise(to_river) if z0 - z1 > steep * abs(x1 - x0) + 1e-9)
    edge_m = next(falls, to_river[-1][0])
    distance_m = abs(edge_m - to_river[0][0])
    limit_m = site.ground.edge_m
    working = f"the edge is at chainage {edge_m:.2f}"
    mend = f"{back} by {up(limit_m - distance_m)} or more."
    return Check(
        "edge",
        "Tower behind the bank's edge",
        distance_m,
        "≥",
        limit_m,
        "m",
        "§3.3.3",
        working,
        mend,
        formula="from the tower's front to where the bank falls steeply",
    )


def _cut_and_fill(side: str, ground_m: float, assumed_m: float) -> list[Check]:
    working = f"the ground is at {ground_m:.2f}, and the tower assumes {assumed_m:.2f}"
    fill_m, most_fill_m = max(0.0, assumed_m - ground_m), SITING["greatest_fill_m"]
    cut_m, most_cut_m = max(0.0, ground_m - assumed_m), SITING["greatest_cut_m"]
    lower = f"Lower {side}.saddle_level by {up(fill_m - most_fill_m)} or more, or move to higher ground."
    higher = f"Raise {side}.saddle_level by {up(cut_m - most_cut_m)} to avoid a deep cut."
    return [
        Check(
            "fill",
            "Fill at the tower's front",
            fill_m,
            "≤",
            most_fill_m,
            "m",
            "assumed",
            working,
            lower,
            formula="assumed level − ground level",
        ),
        Check(
            "cut",
            "Cut at the tower's front",
            cut_m,
            "≤",
            most_cut_m,
            "m",
            "assumed",
            working,
            higher,
            "warning",
            formula="ground level − assumed level",
        ),
    ]
