"""QTY: works and materials by bank, the timber list, the sundries, and what is carried."""

from collections.abc import Sequence

from trailbridge.compose.fields import Fields
from trailbridge.core.units import METRIC
from trailbridge.drafting import style, tables
from trailbridge.drafting.sheet import Sheet
from trailbridge.drafting.tables import Column, Table
from trailbridge.standards.hangers.timber import timber_table
from trailbridge.standards.suspended.bill import Bill
from trailbridge.standards.suspended.sheets import quantities
from trailbridge.standards.taplejung import workshop
from trailbridge.standards.taplejung.data import CEMENT_BAG_KG
from trailbridge.standards.taplejung.design import TaplejungDesign
from trailbridge.standards.taplejung.sheets.common import notes


def draw(sheet: Sheet, design: TaplejungDesign, fields: Fields) -> None:
    bills, (left, right) = [workshop.bill(bank) for bank in design.banks], sheet.area.main.columns(1, 1)
    sheet.flow([left], [*quantities.bank_tables(bills, CEMENT_BAG_KG), _transport(design, bills)])
    sheet.flow(
        [right], [timber_table("TIMBER LIST: SAL, IN MM", design.deck.timber, METRIC), _sundries(design)]
    )
    mixes = quantities.mixes_table(any(each.grout_m3 for each in bills), design.file.towers.saddle == "stone")
    sheet.flow([sheet.area.side], [mixes, notes("quantities", fields, text_mm=style.TEXT_MM)])


def _sundries(design: TaplejungDesign) -> Table:
    rows = (
        [e.name, e.detail.partition(", by the")[0], f"{e.number:g}", e.unit]
        for e in workshop.supplies(design)
    )
    columns = [Column("Item", 3), Column("As", 5), Column("Amount", 1.7, "right"), Column("Unit", 1.2)]
    return Table("SUNDRIES", columns, tables.rows(*rows), style.TEXT_MM)


def _transport(design: TaplejungDesign, bills: Sequence[Bill]) -> Table:
    order = workshop.order(design)
    return quantities.transport_table(
        bills,
        CEMENT_BAG_KG,
        {
            "Steel, bars and grips": quantities.steel_kg(design.steel),
            "Cables": [0, 0, sum(each.mass_kg for each in order.cables)],
            "Sundries": [0, 0, sum(each.mass_kg for each in order.supplies)],
        },
    )
