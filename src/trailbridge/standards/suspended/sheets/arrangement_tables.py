"""The tables of the general arrangement."""

from trailbridge.drafting import style, tables
from trailbridge.drafting.tables import Block, Column, Table
from trailbridge.standards.suspended.data import HANDRAIL_MM
from trailbridge.standards.suspended.design import BankDesign, SuspendedDesign
from trailbridge.standards.suspended.sheets.common import level


def all_tables(design: SuspendedDesign) -> list[Block]:
    return [_cable_table(design), _bank_table(design), _level_table(design)]


def _cable_table(design: SuspendedDesign) -> Block:
    columns = [
        Column("Cable", 24),
        Column("Nos", 10, "right"),
        Column("Ø mm", 14, "right"),
        Column("Cutting length m", 30, "right"),
        Column("Mass kg", 18, "right"),
    ]
    rows = (
        [
            each.group.role.capitalize(),
            str(each.group.count),
            f"{each.group.rope.diameter_mm:g}",
            f"{each.cutting_length_m:.1f}",
            f"{each.mass_kg:.0f}",
        ]
        for each in design.cut_cables
    )
    return Table("CABLES", columns, tables.rows(*rows), style.NOTE_MM)


def _bank_table(design: SuspendedDesign) -> Block:
    columns = [
        Column("Bank", 11),
        Column("Ground", 25),
        Column("Anchor", 14),
        Column("Tower m", 16, "right"),
        Column("Front at ch.", 20, "right"),
        Column("Centre at ch.", 22, "right"),
    ]
    rows = (
        [
            bank.side.capitalize(),
            bank.site.ground.label,
            bank.anchor.kind.block,
            f"{bank.anchor.kind.tower_m:.1f}",
            level(bank.front_chainage_m),
            level(bank.site.saddle_chainage_m),
        ]
        for bank in design.banks
    )
    return Table("TOWERS AND ANCHORS", columns, tables.rows(*rows))


def _level_table(design: SuspendedDesign) -> Block:
    def cells(bank: BankDesign) -> list[str]:
        tower, base_mm = bank.anchor.tower, bank.anchor.holder.solid.bounding_box()[2]
        heights_mm = (HANDRAIL_MM, 0, tower.ground_mm, tower.foundation_mm, base_mm)
        return [bank.side.capitalize(), *(level(bank.site.level_m(each)) for each in heights_mm)]

    names = ("Handrail", "Saddle", "Tower's foot", "Tower's base", "Anchor's base")
    columns = [Column("Level", 11), *(Column(name, 2 + 1.6 * len(name), "right") for name in names)]
    return Table("", columns, tables.rows(*map(cells, design.banks)))
