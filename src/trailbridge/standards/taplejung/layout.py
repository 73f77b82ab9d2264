"""From the bridge file to a design: the cables and walkway, and then each bank's tower and anchor."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

from trailbridge.core.errors import InputError, NoFitError
from trailbridge.mechanics.cable import Parabola, SaddleForces
from trailbridge.standards.suspended.data import GROUNDS
from trailbridge.standards.suspended.site import SIDES
from trailbridge.standards.taplejung import cables, tower_checks, walkway_checks
from trailbridge.standards.taplejung import input as keys
from trailbridge.standards.taplejung.anchors import Anchor, Backstay
from trailbridge.standards.taplejung.block import block
from trailbridge.standards.taplejung.cables import Ropes, Span
from trailbridge.standards.taplejung.data import CABLE, LOAD, SITE, SUSPENDER, TOWER, up_to
from trailbridge.standards.taplejung.deck import Deck, own_kg_per_m
from trailbridge.standards.taplejung.design import Bank, TaplejungDesign
from trailbridge.standards.taplejung.input import TaplejungFile
from trailbridge.standards.taplejung.pinned import pinned
from trailbridge.standards.taplejung.tower import Tower
from trailbridge.standards.taplejung.tower_checks import Stays
from trailbridge.standards.taplejung.walkway import Strap, Walkway, between_eyes_mm

_UNSTATED = keys.Bank(ground="silty-soil", ground_level=100.0)
_LEAST_TOWER_M, _LEAST_GAP_M = 1.5, 3.0
_USUAL_LANDING_M = 2.7  # from a low tower's saddle to its landing's edge


def live_kg_per_m(walkway_cm: int) -> float:
    return max(LOAD["live_kg_per_m2"] * walkway_cm / 100, LOAD["least_live_kg_per_m"])


def least_drop_m(walkway: Walkway, ropes: Ropes) -> float:
    """Of the cables' centre above the planks."""
    return (SUSPENDER["shortest_mm"] - between_eyes_mm(0, walkway, Strap(ropes))) / 1000


def designed(file: TaplejungFile, warnings: Sequence[str]) -> TaplejungDesign:
    _refuse_odd(file)
    stated = file.cables.main and Ropes.named(file.cables.main, file.cables.new)
    for ropes in [stated] if stated else cables.usual(file.cables.new):
        span, walkway, parts_kg_per_m, heights_mm = _hung(file, ropes)
        if span.safety_factor >= CABLE["safety_factor"]:
            break
    if not ropes.can_be_drawn:
        raise NoFitError(
            f'cables.main = "{file.cables.main}" allows {span.allowable_kg_per_m:.0f} kg/m, but cannot be '
            "drawn. A set needs 2, 4, 6 or 8 cables of one size.",
            results=rating(span),
        )
    banks = [_bank(file, side, span, walkway, mm) for side, mm in zip(SIDES, heights_mm, strict=True)]
    # One drawing serves both heads, so both have the dowels of the harder-pushed.
    push_kn = max(each.tower.push_kn for each in banks)
    left, right = (replace(each, tower=replace(each.tower, push_kn=push_kn)) for each in banks)
    deck = Deck(walkway, left.edge_m, right.edge_m, file.bridge.camber)
    if deck.gap_m < _LEAST_GAP_M:
        raise NoFitError(
            f"the towers and landings leave {max(deck.gap_m, 0):.1f} m of the span for the walkway. Lower "
            "the towers, flatten the backstays, or use a steel saddle.",
            results=rating(span),
        )
    return TaplejungDesign(file, span, left, right, deck, parts_kg_per_m, (*warnings, *_remarks(file)))


def rating(span: Span) -> dict[str, Any]:
    return {
        "span_m": span.dead.span_m,
        "dead_load_sag_m": span.dead.sag_m,
        "allowable_load_kg_per_m": span.allowable_kg_per_m,
    }


def _stated(file: TaplejungFile, side: str) -> keys.Bank:
    return getattr(file, side) or file.left or file.right or _UNSTATED


def _sag_m(file: TaplejungFile) -> float:
    return file.bridge.sag or round(CABLE["usual_sag_ratio"] * file.bridge.span, 2)


def _refuse_odd(file: TaplejungFile) -> None:
    span_m, loads, site = file.bridge.span, file.loads, file.site
    (shortest, longest), (flattest, deepest) = CABLE.value("span_m"), CABLE.value("sag_ratio")
    if not shortest <= span_m <= longest:
        raise InputError(f"bridge.span is {span_m:.2f} m; it must be from {shortest} to {longest} m.")
    if not flattest <= round(_sag_m(file) / span_m, 6) <= deepest:
        raise InputError(
            f"bridge.sag is {_sag_m(file):.2f} m; on this span it must be from {flattest * span_m:.2f} to "
            f"{deepest * span_m:.2f} m."
        )
    if abs(file.bridge.camber) > span_m / 10:
        raise InputError(
            f"bridge.camber is {file.bridge.camber:g} m; it must be within {span_m / 10:.2f} m of level."
        )
    if loads.full_kg_per_m and loads.dead_kg_per_m and loads.full_kg_per_m <= loads.dead_kg_per_m:
        raise InputError(
            "loads.full_kg_per_m includes the dead load, so it must be more than loads.dead_kg_per_m."
        )
    if site.min_freeboard and not site.min_freeboard_reason:
        raise InputError("site.min_freeboard needs site.min_freeboard_reason, which is printed. Add it.")
    for side, bank in ((side, _stated(file, side)) for side in SIDES):
        if bank.anchor == "rods" and bank.ground != "hard-rock":
            raise InputError(
                f'{side}.anchor = "rods" needs hard rock, since poor rock crushes before them (§2.5). '
                'Use "gravity".'
            )
        if (height_m := bank.tower_height or file.towers.height) and height_m < _LEAST_TOWER_M:
            raise InputError(
                f"the {side} tower is {height_m:g} m high; it must be {_LEAST_TOWER_M} m or more."
            )


def _least_tower_mm(span_m: float, sag_m: float, middle_m: float) -> int:
    """For the shortest suspender, and for headroom on a landing of the usual size, under full load."""
    share = _USUAL_LANDING_M / span_m
    at_landing_m = SITE["headroom_m"] + 4 * 1.25 * sag_m * share * (1 - share)
    return up_to(1000 * max(sag_m + middle_m + 0.05, at_landing_m), 100)


def _hung(file: TaplejungFile, ropes: Ropes) -> tuple[Span, Walkway, float, list[int]]:
    """With the parts' own dead load, and the towers' heights."""
    bridge, loads, sag_m = file.bridge, file.loads, _sag_m(file)
    live, strap = (
        live_kg_per_m(bridge.walkway_cm),
        Strap(ropes if ropes.can_be_drawn else Ropes((ropes.diameter_mm,) * 2)),
    )
    # A panel is sized for the guideline's load whatever is stated, since a crowd may stand on one.
    walkway = walkway_checks.lightest(
        bridge.walkway, 10 * bridge.walkway_cm, max(loads.full_kg_per_m or 0, 1.3 * live)
    )
    banks = [_stated(file, side) for side in SIDES]
    least_mm = _least_tower_mm(bridge.span, sag_m, bridge.camber + least_drop_m(walkway, strap.ropes))
    heights_mm = [
        round(1000 * h) if (h := each.tower_height or file.towers.height) else least_mm for each in banks
    ]
    left_m, right_m = (each.ground_level + mm / 1000 for each, mm in zip(banks, heights_mm, strict=True))
    mean_drop_m = sum(heights_mm) / 2000 - 2 * (sag_m + bridge.camber) / 3
    parts = own_kg_per_m(walkway, strap, mean_drop_m) + ropes.kg_per_m
    dead = loads.dead_kg_per_m or parts
    full = max(loads.full_kg_per_m or max(dead, parts) + live, dead)
    span = Span(ropes, Parabola(bridge.span, sag_m, right_m - left_m), dead, full)
    if abs(right_m - left_m) >= 3 * sag_m:
        raise NoFitError(
            f"the saddles differ in level by {abs(right_m - left_m):.2f} m, so the cables would barely "
            "press on the lower one. Raise it with a tower_height on that bank, or deepen the sag.",
            results=rating(span),
        )
    return span, walkway, parts, heights_mm


def _bank(file: TaplejungFile, side: str, span: Span, walkway: Walkway, height_mm: int) -> Bank:
    stated, towers, x_m = _stated(file, side), file.towers, span.dead.span_m * (side == "right")
    ground, backstay_rad = GROUNDS[stated.ground], math.radians(towers.backstay_deg)
    forestay_rad = math.atan(span.full.slope(x_m) * (1 if side == "right" else -1))
    saddle = SaddleForces(
        span.horizontal_kn / math.cos(forestay_rad),
        forestay_rad,
        backstay_rad,
        TOWER[f"{towers.saddle}_friction"],
    )
    stays, batter_mm = (
        Stays(saddle, span.horizontal_kn, LOAD["wind_kn_per_m"] * span.dead.span_m / 2),
        TOWER.count("least_batter_mm"),
    )
    push_kn = max(abs(each.forward_kn) for each in stays.both_ways)
    least = Tower(
        height_mm,
        up_to(1000 * towers.width, 10),
        batter_mm,
        batter_mm,
        height_mm,
        towers.saddle,
        push_kn,
        walkway,
        span.ropes,
    )
    if least.width_mm < least.saddle_width_mm + 400:
        raise InputError(
            f"towers.width is {towers.width:g} m; this walkway's saddle needs "
            f"{(least.saddle_width_mm + 400) / 1000:g} m or more."
        )
    tower = tower_checks.proportioned(least, stays, ground)
    anchor = _anchor(side, stated, tower, stays)
    return Bank(side, ground, stated.ground_level, x_m, tower, stays, anchor)


def _anchor(side: str, stated: keys.Bank, tower: Tower, stays: Stays) -> Anchor:
    height_mm, saddle = tower.height_mm, stays.true
    ground_mm = (
        0 if stated.anchor_level is None else round(1000 * (stated.anchor_level - stated.ground_level))
    )
    if not -2 * height_mm <= ground_mm <= height_mm - 1000:
        low_m, high_m = (stated.ground_level + mm / 1000 for mm in (-2 * height_mm, height_mm - 1000))
        raise InputError(
            f"{side}.anchor_level must be from {low_m:.2f} to {high_m:.2f}, a metre below the saddle."
        )
    # The report gives the anchor the span's horizontal force, which is usually more than the backstay's.
    pull_kn = max(stays.horizontal_kn, saddle.backstay_kn)
    stay = Backstay(tower, saddle.backstay_rad, pull_kn, GROUNDS[stated.ground], ground_mm)
    is_pinned = (stated.anchor or ("rods" if stated.ground == "hard-rock" else "gravity")) == "rods"
    return pinned(stay) if is_pinned else block(stay)


def _remarks(file: TaplejungFile) -> Iterator[str]:
    for side in (each for each in SIDES if getattr(file, each) is None):
        bank = _stated(file, side)
        yield (
            f"There is no [{side}] table, so that bank is taken as {bank.ground} at level "
            f"{bank.ground_level:g}. State it before building."
        )
    if file.site.high_flood_level is None:
        yield "There is no site.high_flood_level, so the freeboard is not checked."
