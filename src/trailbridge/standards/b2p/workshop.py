"""What this bridge asks of a workshop and a sawmill, and its bill of works (§3)."""

import math

from trailbridge.standards.b2p.cable_choice import rope_of
from trailbridge.standards.b2p.data import FIXINGS, SUNDRIES
from trailbridge.standards.b2p.deck import Timber
from trailbridge.standards.b2p.design import B2pDesign
from trailbridge.standards.b2p.tower import HALF_MM
from trailbridge.standards.suspended.bill import bank_bill, bank_works, ordered_cable
from trailbridge.takeoff import cutting
from trailbridge.takeoff.cutting import CuttingPlan, Piece
from trailbridge.takeoff.order import Order, Supply
from trailbridge.takeoff.quantities import Work

_TUBE_PAST_MM = 100  # the concrete, at each end


def tube_m(design: B2pDesign) -> int:
    """Under both towers' paving, and round a deadman where the cables slide. No less than §3.5's."""
    cables, anchor = design.span.cables, design.hoisting_bank.anchor
    count = sum(each.count for each in cables.main)
    paved_m = cables.walkway.count * sum(HALF_MM + bank.anchor.tower.back_mm for bank in design.banks) / 1000
    loops_m = sum(
        stay.group.count
        * max(
            SUNDRIES["anchor_tube_m"],
            (stay.wrap_rad * stay.core_mm + 2 * (anchor.back_mm - stay.centre[0] + _TUBE_PAST_MM)) / 1000,
        )
        for stay in anchor.main_backstays
    )
    return math.ceil(max(paved_m, count * SUNDRIES["tower_tube_m"]) + loops_m * (not anchor.kind.drums))


def supplies(design: B2pDesign) -> list[Supply]:
    span_m, gallon_kg, roll_m = design.span.span_m, SUNDRIES["gallon_kg"], SUNDRIES["fence_roll_m"]
    rolls = math.ceil(2 * max(span_m, design.deck_length_m) / (roll_m - SUNDRIES["fence_lap_mm"] / 1000))
    roll_kg = roll_m * SUNDRIES["fence_mm"] / 1000 * SUNDRIES["fence_kg_per_m2"]
    wire_kg = SUNDRIES.count("tying_wire_kg") + SUNDRIES.count("fence_wire_kg")

    def by_kg(name: str, detail: str, key: str) -> Supply:
        return Supply(
            name, f"{detail}, by the kg", math.ceil(round(span_m * SUNDRIES[key], 6)), 1, coiled=False
        )

    def by_gallon(name: str, detail: str, gallons: int) -> Supply:
        return Supply(name, f"{detail}, by the gallon", gallons, gallon_kg, "gallon", coiled=False)

    screw = "{} × {} mm".format(*FIXINGS.value("screw_mm"))
    return [
        Supply(
            "Fence",
            f"Galvanized chain link, 50 mesh, 2.5 wire, {SUNDRIES['fence_mm']:g} high, in rolls of "
            f"{roll_m:g} m",
            rolls,
            roll_kg,
            "m",
            roll_m,
        ),
        Supply(
            "Tubing",
            f"Flexible, Ø{SUNDRIES['tube_mm']:g} bore, by the metre",
            tube_m(design),
            SUNDRIES["tube_kg_per_m"],
            "m",
        ),
        Supply("Tying wire", "For bars and fence, by the kg", wire_kg, 1),
        by_kg("Nails", f"{FIXINGS['nail_mm']:g} mm", "nails_kg_per_m"),
        by_kg("U-nails", "For the fence", "u_nails_kg_per_m"),
        Supply(
            "Screws", f"Galvanized, {screw}", design.deck.screws, SUNDRIES["screw_kg"], "nos", coiled=False
        ),
        by_gallon(
            "Anti-rust paint",
            "For suspenders, J-bolts and saddles",
            math.ceil(span_m / SUNDRIES["paint_m_per_gallon"]),
        ),
        by_gallon("Tower paint", "For masonry", SUNDRIES.count("tower_paint_gallons")),
        by_gallon("Roofing tar", "For buried cable and clamps", SUNDRIES.count("tar_gallons")),
    ]


def order(design: B2pDesign) -> Order:
    cables = [
        ordered_cable(each)._replace(reel_m=rope_of(each.group).reel_m, grade=rope_of(each.group).grade)
        for each in design.cut_cables
    ]
    return Order(design.steel, cables, supplies(design))


def boards(design: B2pDesign) -> CuttingPlan:
    """Planks and nailers are sawn from one stock, which comes a little over its length: so no kerf."""
    pieces = [Piece(each.name, each.length_mm, each.number) for each in design.deck.timber[1:]]
    return cutting.plan(
        "Board", pieces, design.decking.board_mm, 0, design.decking.board("", 1000, 1).mass_kg
    )


def timber_to_buy(design: B2pDesign) -> list[Timber]:
    return [
        design.deck.timber[0],
        design.decking.board("Board", design.decking.board_mm, boards(design).bars),
    ]


def works(design: B2pDesign) -> list[Work]:
    found = [
        *bank_works(*map(bank_bill, design.banks)),
        Work("Cables and deck", "Bridge erection", "m", {None: design.span.span_m}),
        *(
            Work("Deck", f"Timber {each.name.lower()}s", "m³", {None: each.volume_m3}, bought=True)
            for each in timber_to_buy(design)
        ),
    ]
    return [each for each in found if any(each.amounts.values())]
