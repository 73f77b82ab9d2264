"""What this bridge asks of a workshop, and its bill of works."""

import math
from itertools import groupby

from trailbridge.core import solids
from trailbridge.core.solids import Solid, about, box
from trailbridge.standards.suspended.bill import Bill, bank_works
from trailbridge.standards.suspended.data import EARTHWORKS
from trailbridge.standards.taplejung.data import WALKWAY
from trailbridge.standards.taplejung.deck import NAILS_KG_PER_PLANK, WIRE_KG_PER_M
from trailbridge.standards.taplejung.design import Bank, TaplejungDesign
from trailbridge.takeoff import earthworks
from trailbridge.takeoff.earthworks import Floor
from trailbridge.takeoff.order import Cable, Order, Supply
from trailbridge.takeoff.quantities import Work, volumes_m3

_HOSE_KG_PER_M_PER_MM = 0.012
_TAR_KG_PER_M, _TIES_KG_PER_M = 0.25, 0.06


def floors(bank: Bank) -> list[tuple[Floor, float]]:
    """The tower's pit and the anchor's, each with its ground. Rock is cut to the work's own size."""
    tower, anchor, (front, base, back, _) = bank.tower, bank.anchor, bank.anchor.extent_mm
    room = bank.ground.working_space_mm
    return [
        (
            Floor(
                (tower.edge_mm - room, tower.foundation_mm),
                (tower.heel_mm + room, tower.foundation_mm),
                tower.width_mm + 2 * room,
            ),
            0,
        ),
        (
            Floor((front, base), (back + room, base), anchor.deadman.length_mm + 2 * room),
            anchor.stay.ground_mm,
        ),
    ]


def batter(bank: Bank) -> float:
    return 0 if bank.ground.is_rock else 1 / EARTHWORKS["soil_batter"]


def pits(bank: Bank) -> list[Solid]:
    return [
        earthworks.pit([floor], batter(bank)) ^ box((-1e5, 1e5), about(0, 6e4), (floor.front[1], ground_mm))
        for floor, ground_mm in floors(bank)
    ]


def bill(bank: Bank) -> Bill:
    dug = solids.union(pits(bank))
    volumes = volumes_m3(bank.tower.bodies), volumes_m3(bank.anchor.bodies)
    dug_m3, backfill_m3 = dug.volume() / 1e9, (dug - bank.built).volume() / 1e9
    return Bill({bank.ground.material: dug_m3}, *volumes, {}, {}, backfill_m3, bank.anchor.grout_m3, 0)


def supplies(design: TaplejungDesign) -> list[Supply]:
    deck, ropes, bore_mm = design.deck, design.span.ropes, design.left.anchor.deadman.hose_mm
    loops_m = ropes.count * sum(each.anchor.loop_m for each in design.banks)
    wire_kg = 1.1 * 2 * WALKWAY["wires"] * (deck.length_m + 2) * WIRE_KG_PER_M
    return [
        Supply("Fence wire", "Galvanized, Ø4, by the kg", math.ceil(wire_kg), 1),
        Supply("Tie wire", "Galvanized, Ø2, by the kg", math.ceil(_TIES_KG_PER_M * deck.length_m), 1),
        Supply(
            "Hose",
            f"Flexible, Ø{bore_mm} bore, by the metre",
            math.ceil(loops_m),
            _HOSE_KG_PER_M_PER_MM * bore_mm,
            "m",
        ),
        Supply(
            "Nails", "90 mm, by the kg", math.ceil(1.1 * deck.planks * NAILS_KG_PER_PLANK), 1, coiled=False
        ),
        Supply(
            "Bituminous paint",
            "For loops, suspenders and stringers' ends, by the kg",
            math.ceil(_TAR_KG_PER_M * (loops_m + deck.length_m / 2)),
            1,
            coiled=False,
        ),
    ]


def order(design: TaplejungDesign) -> Order:
    ropes = design.span.ropes
    cable = Cable(
        "main",
        ropes.count,
        ropes.diameter_mm,
        design.cutting_length_m,
        round(ropes.kg_per_m / ropes.count, 2),
    )
    return Order(design.steel, [cable], supplies(design))


def works(design: TaplejungDesign) -> list[Work]:
    bills = {bank.side: bill(bank) for bank in design.banks}
    found = [
        *bank_works(*bills.values()),
        Work("Cables and walkway", "Bridge erection", "m", {None: design.span.dead.span_m}),
        *(
            Work(
                "Walkway",
                f"Timber {name.lower()}s",
                "m³",
                {None: sum(each.volume_m3 for each in own)},
                bought=True,
            )
            for name, own in groupby(design.deck.timber, lambda each: each.name)
        ),
    ]
    return [each for each in found if any(each.amounts.values())]
