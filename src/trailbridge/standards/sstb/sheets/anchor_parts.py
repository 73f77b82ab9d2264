"""What the anchor drawings of this standard add to the shared views."""

from typing import Any

import numpy as np

from trailbridge.core.solids import Point3
from trailbridge.drafting.tables import Block
from trailbridge.drafting.view import View
from trailbridge.standards.sstb.anchor import Anchor
from trailbridge.standards.sstb.saddles import placed_saddles
from trailbridge.standards.sstb.sheets.wording import notes
from trailbridge.standards.sstb.tower import BACK_MM, BASE_TOP_MM, RCC, Tower
from trailbridge.standards.suspended.data import BACKSTAY, HANDRAIL_MM
from trailbridge.standards.suspended.sheets.anchor_views import Variant
from trailbridge.standards.suspended.site_works import SiteWorks


def variant(anchor: Anchor, side: str, hoisting: bool, works: SiteWorks | None = None) -> Variant:
    """With no site, a block on flat ground steps down to the level of its tower's ground."""
    flat = anchor.kind.family == "flat"
    saddles = placed_saddles(anchor.tower.head, ("handrail",))
    return Variant(anchor, side, hoisting, saddles, flat, works)


def anchor_notes(name: str, variant: Variant, **sizes: Any) -> Block:
    sizes |= {"throat": BACKSTAY.count("throat_mm"), "recess": RCC.count("beam_length_mm")}
    return notes(name, hoisting=variant.hoisting, anchor=variant.anchor, **sizes)


def tower_dimensions(view: View, variant: Variant, *under_block: Point3) -> None:
    """Along the base and up the tower's face, with the block's own points in the same chain."""
    anchor, tower = variant.anchor, variant.anchor.tower
    assert isinstance(tower, Tower)
    base_mm, front_mm, shoulder_mm = tower.foundation_mm, -tower.front_mm, tower.face[-1][0]
    along = [
        (tower.toe_x_mm, 0, base_mm),
        (front_mm, 0, tower.footing_top_mm),
        (0, 0, base_mm),
        (BACK_MM, 0, base_mm),
    ]
    heel = (anchor.back_mm, 0, anchor.lowest_mm)
    view.dims("bottom", *along, *under_block, heel)
    view.dims("bottom", along[0], along[-1], heel)
    up = [
        (tower.toe_x_mm, 0, tower.footing_top_mm),
        (shoulder_mm, 0, BASE_TOP_MM),
        (shoulder_mm, 0, 0),
        (0, 0, HANDRAIL_MM),
    ]
    view.dims(variant.river, along[0], *up)
    view.dims(variant.river, along[0], (front_mm, 0, tower.ground_mm), up[-1], text=["<>", "Tower <>"])
    if shoulder_mm != front_mm:
        face = [(x, 0, z) for x, z in tower.face[-2:]]
        view.label(
            f"Battered: {BACK_MM - shoulder_mm:g} long at the top",
            *(np.array(face).T @ (1 - share, share) for share in (0.3, 0.6)),
        )
