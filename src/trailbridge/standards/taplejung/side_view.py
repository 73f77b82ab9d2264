"""A Taplejung bridge from the side. Its saddles move with the span and the towers' heights."""

from collections.abc import Iterator

from trailbridge.core.side_view import Handle, Line, Moves, SideView, in_metres
from trailbridge.standards.taplejung.design import Bank, TaplejungDesign
from trailbridge.standards.taplejung.silhouette import (
    backstay,
    cable_line,
    ground_line,
    outlines,
    walkway_line,
)


def side_view(design: TaplejungDesign) -> SideView:
    return SideView(list(_lines(design)), [_handle(design, bank) for bank in design.banks])


def _lines(design: TaplejungDesign) -> Iterator[Line]:
    yield Line("ground", in_metres(ground_line(design)))
    if (flood_m := design.file.site.high_flood_level) is not None:
        ends_m, least_m = [bank.edge_m[0] for bank in design.banks], flood_m + design.least_freeboard_m
        yield Line("flood", [(x, flood_m) for x in ends_m], f"High flood {flood_m:.2f}")
        yield Line("limit", [(x, least_m) for x in ends_m], f"Walkway no lower than {least_m:.2f}")
    for bank in design.banks:
        yield from (Line("block", in_metres(each.exterior.coords)) for each in outlines(bank))
        yield Line("cable", in_metres(backstay(bank)))
    for x_m in design.deck.supports_m:
        yield Line("hanger", [(x_m, design.cable_level_m(x_m)), (x_m, design.deck.level_m(x_m))])
    yield Line("deck", in_metres(walkway_line(design)))
    yield Line("cable", in_metres(cable_line(design, design.span.dead)))


def _handle(design: TaplejungDesign, bank: Bank) -> Handle:
    """Chainage runs from the left saddle, so only the right one moves along."""
    height = f"{bank.side}.tower_height" if getattr(design.file, bank.side) else "towers.height"
    return Handle(
        bank.side,
        f"{bank.side.capitalize()} saddle",
        (bank.saddle_chainage_m, bank.saddle_level_m),
        Moves("bridge.span", design.span.dead.span_m) if bank.side == "right" else None,
        Moves(height, bank.tower.height_mm / 1000),
    )
