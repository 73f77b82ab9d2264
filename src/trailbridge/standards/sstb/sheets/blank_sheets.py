"""Every standard drawing of §4.1, in each width, for the left bank."""

from trailbridge.compose.plans import StandardSheet
from trailbridge.standards.sstb import catalogue, selection
from trailbridge.standards.sstb.anchor import Anchor
from trailbridge.standards.sstb.cables import tabled_combination
from trailbridge.standards.sstb.crossbeam import crossbeam
from trailbridge.standards.sstb.data import ROPES
from trailbridge.standards.sstb.panels import NUMBERS, panel
from trailbridge.standards.sstb.selection import AnchorType
from trailbridge.standards.sstb.sheets import standard_sheets
from trailbridge.standards.sstb.sheets.anchor_parts import variant
from trailbridge.standards.sstb.tower import tower_head
from trailbridge.standards.sstb.windguys.anchors import make_anchor, windguy_types

_SIDE, _WIDTHS_CM, _NARROW_CM = "left", (70, 106), 34


def _anchor(kind: AnchorType, walkway_cm: int) -> Anchor:
    """With the cables of its longest span."""
    span_m = max(up_to_m for _, up_to_m, _ in selection.duties(kind, walkway_cm))
    return catalogue.make_anchor(kind, walkway_cm, tabled_combination(span_m, walkway_cm))


def templates() -> list[StandardSheet]:
    kinds = sorted(selection.anchor_types().values(), key=lambda kind: kind.drawing)
    anchors = [_anchor(kind, walkway_cm) for kind in kinds for walkway_cm in selection.widths_cm(kind)]
    guys = [make_anchor(kind, ROPES[max(kind.cable_mm)]) for kind in windguy_types()]
    saddles = {
        (each.number, each.variant["walkway_cm"]): each
        for each in (standard_sheets.saddles(anchor, _SIDE) for anchor in anchors)
    }
    return [
        *(standard_sheets.walkway(crossbeam(walkway_cm, 2), None) for walkway_cm in _WIDTHS_CM),
        *(standard_sheets.tower(tower_head(walkway_cm), 2) for walkway_cm in _WIDTHS_CM),
        *(standard_sheets.anchor(variant(anchor, _SIDE, hoisting=True)) for anchor in anchors),
        *(standard_sheets.windguy_anchor(anchor, _SIDE) for anchor in guys),
        standard_sheets.crossbeam(crossbeam(_NARROW_CM, 2)),
        *(
            standard_sheets.crossbeam(crossbeam(walkway_cm, count))
            for walkway_cm in _WIDTHS_CM
            for count in (2, 4)
        ),
        *(standard_sheets.panel(panel(kind)) for kind in NUMBERS),
        *(saddles[key] for key in sorted(saddles)),
        standard_sheets.windtie(),
        standard_sheets.windguy_end(guys[0], _SIDE),
    ]
