"""`python -m trailbridge.standards.b2p.sizing [DRAWING...]` sizes the anchors again, least volume first."""

import math
import sys
from collections.abc import Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from functools import cache, partial
from itertools import product

from trailbridge.core.checks import with_status
from trailbridge.core.resources import DRAWING_LIBRARY
from trailbridge.core.solids import Point2
from trailbridge.standards.b2p import catalogue
from trailbridge.standards.b2p.catalogue import plain_cables, usual_cables
from trailbridge.standards.b2p.data import CABLE, DRUM, GRAVITY, HEAD, RAMP, TIERS, TIMBER, WALKWAY_CM
from trailbridge.standards.b2p.deck import Decking
from trailbridge.standards.b2p.gravity import cage_for
from trailbridge.standards.b2p.kinds import AnchorKind, all_kinds
from trailbridge.standards.b2p.ramp import Ramp
from trailbridge.standards.b2p.span import Span
from trailbridge.standards.b2p.tiers import height_m
from trailbridge.standards.b2p.tower import PAD_MM
from trailbridge.standards.suspended import stairs
from trailbridge.standards.suspended.cables import CableSet, LoadCase
from trailbridge.standards.suspended.data import BLOCK, GROUNDS, HOOK, STABILITY
from trailbridge.standards.suspended.site import SIDES

Sizes = dict[str, float]
STEP_MM = 100
DISTANCE_STEP_MM = 500
# The diameters of the handrail cables, and the walkway's count and diameter: light and heavy sets with the
# handrail's greatest share, and a heavy one with a small share.
_CABLES = {
    40: ((19, 2, 19), (29, 2, 29), (16, 4, 26)),
    60: ((22, 2, 22), (35, 2, 35), (19, 4, 32)),
    120: ((32, 2, 32), (45, 2, 45), (27, 4, 43)),
}
_GROWS = {"curtain-wall": ("wall_mm", 50)}
_GROWS |= dict.fromkeys(("deadman-shear", "deadman-bending", "hoisting-sliding"), ("deadman_mm", STEP_MM))
_GOVERNED_BY = {
    "top_width_mm": "Tiers: least volume",
    "front_step_mm": "Tiers: middle third and ground pressure",
    "side_step_mm": "Tiers: middle third and ground pressure, with the wind",
    "length_mm": "Least volume; in 1G60, the 10 m to the anchor that §3.6 implies",
    "drop_mm": "Least volume, within the steepest base",
    "end_mm": "The lowest with which every check passes, within the steepest ramp",
    "wall_mm": "Curtain wall: bulging",
    "deadman_mm": "Cover to the cables; then shear, bending, and sliding at hoisting",
    "axis_mm": "The least with which the tower's checks pass, and the ramp covers the drum",
    "depth_mm": "The manual's 1.50 m rods; or deeper, for the pressure on the pit's side",
}


@cache
def duties(kind: AnchorKind) -> list[LoadCase]:
    """At the longest span, with either saddle higher by l/25: light timber on light cables, else heavy."""
    found = []
    for n, sizes in enumerate(_CABLES[kind.up_to_m]):
        cables, rise_m = plain_cables(*sizes), kind.up_to_m / CABLE["level_difference_ratio"]
        deck = Decking(cables, True, 3000, TIMBER["heaviest_kg_per_m3"] if n else None)
        span = Span(kind.up_to_m, rise_m, WALKWAY_CM, cables, deck.kn_per_m)
        found += [case for side in SIDES for case in span.load_cases(side)]
    return sorted(found, key=lambda case: -case.tension_kn)


def faults(
    kind: AnchorKind, sizes: Sizes, parts: Sequence[str] = ("anchor", "tiers", "head")
) -> Iterator[str]:
    """The checks that fail on the weakest ground, as they are met."""
    ground, anchors = GROUNDS["fractured-rock" if kind.drums else "silty-soil"], dict[CableSet, Ramp]()
    for case in duties(kind):
        anchor = anchors.setdefault(case.cables, catalogue.make_anchor(kind, case.cables, sizes))
        if (
            HEAD["path_mm"] - anchor.end_mm > anchor.greatest_fall_mm
            or anchor.end_mm < anchor.tower.ground_mm
        ):
            yield "ramp"
        checks = {
            "anchor": partial(catalogue.anchor_checks, anchor, case, ground, _behind(anchor)),
            "tiers": partial(catalogue.tier_checks, anchor, case, ground),
            "head": partial(catalogue.head_checks, anchor, case),
        }
        yield from (each.id for part in parts for each in with_status(checks[part](), "fail"))


def _behind(anchor: Ramp) -> list[Point2]:
    rise = math.tan(math.radians(RAMP["hill_deg"]))

    def ground_mm(x_mm: float) -> float:
        return anchor.tower.ground_mm + rise * (x_mm - anchor.tower.toe_x_mm)

    surface = [(x, ground_mm(x)) for x in (anchor.back_mm, anchor.back_mm + 30_000)]
    return stairs.surcharged(surface, stairs.flight(anchor.top_line[-1], ground_mm))


def volume_m3(kind: AnchorKind, sizes: Sizes) -> float:
    return catalogue.make_anchor(kind, usual_cables(kind), sizes).volume_m3


def _least_steps() -> Sizes:
    steps = {f"{key}_step_mm": TIERS[f"least_{key}_step_mm"] for key in ("front", "side")}
    return steps | {"top_width_mm": TIERS["least_width_mm"]}


def _with_tiers(kind: AnchorKind, sizes: Sizes) -> Sizes | None:
    least, cables = _least_steps(), usual_cables(kind)
    most_mm = TIERS["greatest_step_share"] * catalogue.make_anchor(kind, cables, sizes).tower.buried_mm
    ranges = [
        range(int(size), int(max(size, 5000 if "width" in key else most_mm)) + 1, STEP_MM)
        for key, size in least.items()
    ]
    trials = [sizes | dict(zip(least, each, strict=True)) for each in product(*ranges)]
    # Beside the pad there is a whole stone, or none.
    trials = [each for each in trials if not 0 < each["top_width_mm"] - PAD_MM[1] < BLOCK["least_wall_mm"]]

    def masonry_mm3(trial: Sizes) -> float:
        tower = catalogue.make_anchor(kind, cables, trial).tower
        return sum((e.front_mm + tower.back_mm) * e.width_mm * (e.top_mm - e.foot_mm) for e in tower.courses)

    if any(faults(kind, trials[-1], ["head", "tiers"])):
        return None
    return next(each for each in sorted(trials, key=masonry_mm3) if not any(faults(kind, each, ["tiers"])))


def _grown(kind: AnchorKind, sizes: Sizes) -> Sizes | None:
    """Each size grows until the check that it governs passes."""
    while fault := next(faults(kind, sizes, ["anchor"]), None):
        key, step_mm = _GROWS.get(fault, ("end_mm", STEP_MM))
        # A deadman grows about its middle.
        sizes = sizes | {
            key: sizes[key] + step_mm,
            "length_mm": sizes["length_mm"] + step_mm / 2 * (key == "deadman_mm"),
        }
        if (
            sizes["end_mm"] > RAMP["highest_end_mm"] - 1000 * height_m(kind.tiers) + 1e-6
            or sizes["wall_mm"] > 700
            or sizes["deadman_mm"] > 1800
        ):
            return None
    # A deadman that grew late may have made some of the ramp's height needless.
    while not any(faults(kind, lower := sizes | {"end_mm": sizes["end_mm"] - STEP_MM}, ["anchor"])):
        sizes = lower
    return sizes


def _gravity_trials(kind: AnchorKind) -> Iterator[Sizes]:
    side_mm = math.ceil((cage_for(kind).diagonal_mm + 2 * GRAVITY["cover_mm"]) / STEP_MM) * STEP_MM
    nearest_mm, farthest_mm = GRAVITY.value("distances_mm")
    if kind.drawing == "1G60":
        nearest_mm = farthest_mm = GRAVITY.count("example_distance_mm")
    for distance_mm in range(nearest_mm, farthest_mm + 1, DISTANCE_STEP_MM):
        length_mm = distance_mm + side_mm / 2 - TIERS.value("back_mm")[kind.tiers - 1]
        steepest_mm = (length_mm - side_mm) * math.tan(math.radians(STABILITY["steepest_base_deg"]))
        for drop_mm in range(0, int(min(steepest_mm, GRAVITY["deepest_drop_mm"])) + 1, 2 * STEP_MM):
            sizes = {
                "length_mm": length_mm,
                "drop_mm": drop_mm,
                "end_mm": -round(1000 * height_m(kind.tiers)),
            }
            yield _least_steps() | sizes | {"wall_mm": BLOCK["least_wall_mm"], "deadman_mm": side_mm}


def _gravity(kind: AnchorKind) -> Sizes:
    grown = (
        _grown(kind, each)
        for each in _gravity_trials(kind)
        if not any(e != "ramp" for e in faults(kind, each, ["head"]))
    )
    best: Sizes | None = None
    for block in sorted(filter(None, grown), key=partial(volume_m3, kind)):
        if best and volume_m3(kind, block) >= volume_m3(kind, best):
            break
        best = min(filter(None, (best, _with_tiers(kind, block))), key=partial(volume_m3, kind), default=None)
    assert best, f"no {kind.drawing} passes"
    return best


def _drum(kind: AnchorKind) -> Sizes:
    """The ramp ends high enough to cover the drum, its hooks and its cap."""
    top_mm = DRUM["height_mm"] - 1000 * height_m(1) - TIERS["rock_foundation_mm"]
    end_mm = top_mm + HOOK["standing_mm"] + BLOCK["cap_mm"]
    least_mm = DRUM.count("rod_cut_mm") + 2 * DRUM.count("cover_mm") - DRUM.count("height_mm")
    for axis_mm, depth_mm in product(range(4000, 10_001, 250), range(least_mm, 2500, 50)):
        sizes = _least_steps() | {"axis_mm": axis_mm, "depth_mm": depth_mm, "end_mm": end_mm}
        if not any(faults(kind, sizes, ["head", "anchor"])) and (whole := _with_tiers(kind, sizes)):
            return whole
    raise AssertionError(f"no {kind.size} drum passes")


def library_text(drawing: str) -> str:
    lines, volumes = ["# Written by trailbridge.standards.b2p.sizing; not the official sizes."], []
    for kind in (each for each in all_kinds() if each.drawing == drawing):
        sizes, name = (_drum if kind.drums else _gravity)(kind), kind.size or "sizes"
        lines += ["", f"# {kind.title}.", f"[{name}]"]
        lines += [
            f'{key} = {{ value = {size:g}, computed = "{_GOVERNED_BY[key]}" }}' for key, size in sizes.items()
        ]
        volumes.append(f'{name} = {{ value = {volume_m3(kind, sizes):.1f}, computed = "From the solids" }}')
    return "\n".join([*lines, "", "[volume_m3]", *volumes, ""])


if __name__ == "__main__":
    wanted = sys.argv[1:] or list(dict.fromkeys(each.drawing for each in all_kinds()))
    with ProcessPoolExecutor() as pool:
        for name, text in zip(wanted, pool.map(library_text, wanted), strict=True):
            (DRAWING_LIBRARY / "b2p" / "anchors" / f"{name}.toml").write_text(text, "utf-8", newline="\n")
