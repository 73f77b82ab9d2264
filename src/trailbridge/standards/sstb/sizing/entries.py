"""The text of each sized drawing's file in the library."""

from collections.abc import Mapping
from dataclasses import fields

from trailbridge.standards.sstb.anchor import Anchor
from trailbridge.standards.sstb.catalogue import TOWER_SIZES, make_anchor
from trailbridge.standards.sstb.selection import AnchorType, anchor_types, widths_cm
from trailbridge.standards.sstb.sizing import blocks, drums, windguys
from trailbridge.standards.sstb.sizing.duties import worst_duties
from trailbridge.standards.sstb.windguys.anchors import windguy_types
from trailbridge.standards.suspended.block_checks import weight_kn
from trailbridge.standards.suspended.data import GRAVITY_KN_PER_KG

_GOVERNED_BY = {
    "front_mm": "The least front with which the tower's checks pass",
    "toe_mm": "Tower: middle third and ground pressure",
    "footing_width_mm": "Tower: middle third and ground pressure",
    "footing_mm": "As thick as the footing projects",
    "length_mm": "The least with which every check of the block passes",
    "width_mm": "Least volume",
    "drop_mm": "Least volume, within the steepest base",
    "wall_mm": "Curtain wall: bulging",
    "deadman_mm": "Deadman: shear and bending",
    "deadman_bars": "Deadman: bending and least steel",
    "steps_down": "Least volume, with cover enough over the deadman",
    "distance_mm": "Tower and core checks, and grips that lie under the cap",
    "diameter_mm": "Room for the rods; in a pit, the pressure on its side",
    "rods": "Shear on the drum",
    "depth_mm": "Rod bond; in a pit, the pressure on its side",
    **dict.fromkeys(("walkway_70", "walkway_106"), "Tower and anchor, weighed from their solids"),
}


def size(kind: AnchorType, walkway_cm: int) -> dict[str, float]:
    anchor = (drums.drum_anchor if kind.drums else blocks.deadman_anchor)(
        kind, walkway_cm, worst_duties(kind, walkway_cm)
    )
    own = [field.name for field in fields(anchor)[len(fields(Anchor)) :] if getattr(anchor, field.name)]
    return {key: getattr(anchor.tower, key) for key in TOWER_SIZES} | {
        key: getattr(anchor, key) for key in own
    }


def mass_t(kind: AnchorType, walkway_cm: int, sizes: Mapping[str, float]) -> float:
    cables = worst_duties(kind, walkway_cm)[0].cables
    bodies = make_anchor(kind, walkway_cm, cables, sizes).bodies
    return round(sum(map(weight_kn, bodies)) / GRAVITY_KN_PER_KG / 1000, 1)


def _text(heading: str, tables: Mapping[str, Mapping[str, float]]) -> str:
    lines = [f"# {heading}.", "# Written by trailbridge.standards.sstb.sizing; not the official sizes."]
    for name, sizes in tables.items():
        lines += ["", f"[{name}]"]
        lines += [
            f'{key} = {{ value = {value:g}, computed = "{_GOVERNED_BY[key]}" }}'
            for key, value in sizes.items()
        ]
    return "\n".join(lines) + "\n"


def drawings() -> list[str]:
    return [kind.drawing for kind in anchor_types().values()] + [kind.drawing for kind in windguy_types()]


def library_text(drawing: str) -> str:
    if guy := next((each for each in windguy_types() if each.drawing == drawing), None):
        return _text(guy.title, {"sizes": windguys.size(guy)})
    kind = next(each for each in anchor_types().values() if each.drawing == drawing)
    sizes = {cm: size(kind, cm) for cm in widths_cm(kind)}
    tables = {f"walkway_{cm}": each for cm, each in sizes.items()}
    masses_t = {f"walkway_{cm}": mass_t(kind, cm, each) for cm, each in sizes.items()}
    return _text(f"{kind.block}: {kind.title}", tables | {"mass_t": masses_t})
