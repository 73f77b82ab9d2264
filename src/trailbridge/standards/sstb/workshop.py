"""What this bridge asks of a workshop, and its bill of works."""

import math
from dataclasses import replace

from trailbridge.standards.sstb.deadman_anchor import DEADMAN
from trailbridge.standards.sstb.design import Foundation, SstbDesign
from trailbridge.standards.sstb.tower import BACK_MM, RADIUS_MM
from trailbridge.standards.sstb.walkway import FENCE, WIRE_KG
from trailbridge.standards.sstb.windguys.layout import Windguys
from trailbridge.standards.suspended.bill import Bill, bank_bill, bank_works, ordered_cable
from trailbridge.takeoff.order import Order, Supply
from trailbridge.takeoff.quantities import Work, volumes_m3


def order(design: SstbDesign) -> Order:
    cables = [ordered_cable(each) for each in design.cut_cables]
    detail = f"12 SWG, galvanized, cut to {FENCE['cut_length_m']:g} m"
    return Order(design.steel, cables, [Supply("Fence wire", detail, design.walkway.fence_wires, WIRE_KG)])


def works(design: SstbDesign) -> list[Work]:
    found = [
        *bank_works(*(bill(bank, design.windguys) for bank in design.banks)),
        Work("Cables and walkway", "Bridge erection", "m", {None: design.span.span_m}),
        Work(
            "Cable sleeves", f"PE pipe Ø{DEADMAN.count('pipe_mm')}", "m", {None: pipe_m(design)}, bought=True
        ),
    ]
    return [each for each in found if any(each.amounts.values())]


def bill(bank: Foundation, windguys: Windguys | None) -> Bill:
    own, guys = bank_bill(bank), [windguys.end(bank.side).anchor] * 2 if windguys else []
    return replace(
        own,
        excavation_m3={
            ground: dug_m3 + sum(each.excavation_m3 for each in guys)
            for ground, dug_m3 in own.excavation_m3.items()
        },
        windguy_m3=volumes_m3(body for each in guys for body in each.bodies),
        backfill_m3=own.backfill_m3 + sum(each.backfill.volume_m3 for each in guys),
        grout_m3=own.grout_m3 + sum(each.grout_m3 for each in guys),
    )


def pipe_m(design: SstbDesign) -> int:
    """Through the paving of both towers, and round a deadman where the cables must slide."""
    anchor, cables = design.hoisting_bank.anchor, design.span.cables
    paved_mm = 2 * (RADIUS_MM + BACK_MM) * sum(group.count for group in cables.groups[1:])
    loops_mm = sum(
        stay.group.count * (stay.wrap_rad * stay.core_mm + 2 * stay.throat_mm)
        for stay in anchor.main_backstays
    )
    return math.ceil((paved_mm + loops_mm * (not anchor.kind.drums)) / 1000)
