"""QTY: works and materials by bank; the timber and its cutting list; and the rest of §3's materials."""

from collections.abc import Sequence

from trailbridge.compose.fields import Fields
from trailbridge.drafting import style, tables
from trailbridge.drafting.sheet import Sheet
from trailbridge.drafting.tables import Column, Row, Table
from trailbridge.standards.b2p import workshop
from trailbridge.standards.b2p.data import CEMENT_BAG_KG
from trailbridge.standards.b2p.deck import Timber
from trailbridge.standards.b2p.design import B2pDesign
from trailbridge.standards.suspended.bill import Bill, bank_bill
from trailbridge.standards.suspended.sheets import quantities
from trailbridge.standards.suspended.sheets.common import site_notes

_TEXT_MM = 2.2


def draw(sheet: Sheet, design: B2pDesign, fields: Fields) -> None:
    bills = [bank_bill(bank) for bank in design.banks]
    left, right = sheet.area.main.columns(1, 1)
    sheet.flow([left], [*quantities.bank_tables(bills, CEMENT_BAG_KG), _transport(design, bills)])
    sheet.flow([right], [timber_table(design, _TEXT_MM), _to_buy(design), _sawing(design), _others(design)])
    words = site_notes("quantities", fields, text_mm=style.TEXT_MM, design=design)
    sheet.flow([sheet.area.side], [quantities.mixes_table(grouted=False), words])


def _timber(title: str, pieces: Sequence[Timber], text_mm: float) -> Table:
    columns = [
        Column("Piece", 3),
        *(Column(name, 2, "right") for name in ("Wide", "Thick", "Long", "Nos", "m³")),
    ]
    rows = [Row([each.name, *map(str, each[1:5]), f"{each.volume_m3:.3f}"]) for each in pieces]
    total = Row(["All", *[""] * 4, f"{sum(round(each.volume_m3, 3) for each in pieces):.3f}"], bold=True)
    return Table(title, columns, [*rows, total], text_mm)


def timber_table(design: B2pDesign, text_mm: float = style.NOTE_MM) -> Table:
    return _timber(
        f"TIMBER CUTTING LIST, FOR {design.deck_length_m:.2f} m OF DECK", design.deck.timber, text_mm
    )


def _to_buy(design: B2pDesign) -> Table:
    return _timber("TIMBER TO BUY", workshop.timber_to_buy(design), _TEXT_MM)


def _sawing(design: B2pDesign) -> Table:
    rows = (
        [
            str(each.bars),
            " + ".join(f"{piece.number} × {piece.length_mm} {piece.mark.lower()}" for piece in each.pieces),
            str(each.offcut_mm or "–"),
        ]
        for each in workshop.boards(design).patterns
    )
    columns = [Column("Boards", 1, "right"), Column("Each is sawn into", 5), Column("Offcut", 1, "right")]
    return Table("SAWING THE BOARDS", columns, tables.rows(*rows), _TEXT_MM)


def _others(design: B2pDesign) -> Table:
    order = workshop.order(design)
    cables = (
        [
            each.section,
            f"{each.role.capitalize()}, {each.number} × {each.length_m:.1f} m",
            f"{each.number * each.length_m:.1f}",
            "m",
        ]
        for each in order.cables
    )
    bought = ([each.name, "Galvanized; no spares", str(each.number), "nos"] for each in order.bought)
    bars = ([each.name, "See BBS", f"{each.length_m:.1f}", "m"] for each in order.bar_sizes)
    supplies = (
        [each.name, each.detail.partition(", by the")[0], f"{each.amount:g}", each.unit]
        for each in order.supplies
    )
    columns = [Column("Item", 4.2), Column("As", 5.6), Column("Amount", 1.7, "right"), Column("Unit", 1.4)]
    return Table(
        "CABLE, STEEL AND SUNDRIES", columns, tables.rows(*cables, *bought, *bars, *supplies), _TEXT_MM
    )


def _transport(design: B2pDesign, bills: Sequence[Bill]) -> Table:
    return quantities.transport_table(
        bills,
        CEMENT_BAG_KG,
        {
            "Saddles, clamps, bars and bolts": quantities.steel_kg(design.steel),
            "Cables": [0, 0, sum(each.mass_kg for each in design.cut_cables)],
            "Fence and sundries": [0, 0, sum(each.mass_kg for each in workshop.supplies(design))],
        },
    )
