"""QTY: works, materials and transport weights by bank."""

from collections.abc import Sequence

from trailbridge.compose.fields import Fields
from trailbridge.drafting import style
from trailbridge.drafting.sheet import Sheet
from trailbridge.drafting.tables import Table
from trailbridge.standards.sstb.data import CEMENT_BAG_KG
from trailbridge.standards.sstb.deadman_anchor import DEADMAN
from trailbridge.standards.sstb.design import SstbDesign
from trailbridge.standards.sstb.walkway import FENCE
from trailbridge.standards.sstb.windguys.steel import all_steel
from trailbridge.standards.sstb.workshop import bill, pipe_m
from trailbridge.standards.suspended.bill import Bill
from trailbridge.standards.suspended.sheets import quantities
from trailbridge.standards.suspended.sheets.common import site_notes
from trailbridge.takeoff.steel import grand_totals_kg


def draw(sheet: Sheet, design: SstbDesign, fields: Fields) -> None:
    bills = [bill(bank, design.windguys) for bank in design.banks]
    sheet.flow([sheet.area.main], [*quantities.bank_tables(bills, CEMENT_BAG_KG), _transport(design, bills)])
    pipe = {"pipe_m": pipe_m(design), "pipe_mm": DEADMAN.count("pipe_mm")}
    words = site_notes("quantities", fields, "NOTES", style.TEXT_MM, **pipe)
    sheet.flow([sheet.area.side], [quantities.mixes_table(), words])


def _transport(design: SstbDesign, bills: Sequence[Bill]) -> Table:
    walkway = design.walkway
    guys_kg = [each.totals_kg()["A"] for each in all_steel(design.windguys)] if design.windguys else []
    fence = f"Fence wire, 12 SWG: {walkway.fence_wires} lengths of {FENCE['cut_length_m']:g} m"
    return quantities.transport_table(
        bills,
        CEMENT_BAG_KG,
        {
            "Saddles, grips and bars": [*(bank.steel.totals_kg()["A"] for bank in design.banks), 0],
            "Crossbeams, suspenders, deck and bolts": [0, 0, grand_totals_kg(walkway.steel)["A"]],
            **({"Windguy anchorages and tie fittings": [*guys_kg[1:], guys_kg[0]]} if guys_kg else {}),
            "Cables": [0, 0, sum(cable.mass_kg for cable in design.cut_cables)],
            fence: [0, 0, walkway.fence_kg],
        },
    )
