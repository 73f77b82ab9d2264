"""The fabricator's pack: its own sheets, round the steel sheets of the set."""

import math
from functools import partial

from trailbridge.compose import cutting_sheet, order_sheet, packing_sheet
from trailbridge.compose.fields import Fields
from trailbridge.compose.plans import IndexSheet, Plan, SiteSheet
from trailbridge.core.notes import note_lines
from trailbridge.drafting import style, tables
from trailbridge.drafting.sheet import Sheet
from trailbridge.drafting.tables import Block, Column, Row, Table
from trailbridge.takeoff import packing
from trailbridge.takeoff.job import Job
from trailbridge.takeoff.order import Order
from trailbridge.takeoff.steel import ZINC_SHARE, grand_totals_kg

_TEXT_MM = style.TEXT_MM


def index(job: Job, results: Fields) -> IndexSheet:
    return IndexSheet("ORDER", "Order summary", partial(order_sheet.draw, job=job, results=results))


def plans(job: Job, standard: str) -> list[Plan]:
    """The pack's own sheets. Those of the set that it reprints come after the first."""
    dipping = SiteSheet("GALV", "Galvanizing list", partial(_galvanizing, job=job, standard=standard))
    return [
        SiteSheet("PARTS", "Parts for the whole bridge", partial(_parts, job=job)),
        SiteSheet("BUY", "Fixings and supplies to buy", partial(_bought, job=job)),
        *([dipping] if packing.dipped(job.order) else []),
        cutting_sheet.sheet(job.cutting, job.settings),
        SiteSheet("PACK", "Packing list", partial(packing_sheet.draw, job=job)),
    ]


def reprinted(job: Job) -> set[str]:
    return {"BBS", *(each.number for each in job.order.steel)}


def _right(*names: str, share: float = 18) -> list[Column]:
    return [Column(name, share, "right") for name in names]


def _mm(job: Job) -> str:
    return " mm" * (not job.order.units.imperial)


def _notes(job: Job, *names: str) -> Block:
    lines = [
        line
        for name in names
        for line in note_lines(name, job=job, settings=job.settings, zinc=100 * ZINC_SHARE)
    ]
    return tables.notes("NOTES", lines, 2.2)


def _parts(sheet: Sheet, job: Job) -> None:
    rows = []
    for drawing in job.order.steel:
        title = f"{drawing.number}: {drawing.title}" + f", {drawing.bank} bank" * bool(drawing.bank)
        rows.append(Row([f"{title}. Make {drawing.units}."], bold=True, heads=True))
        for line in (each for each in job.order.lines if each.drawing is drawing):
            part, shape = line.part, line.part.shape
            masses = (job.mass(part.unit_mass_kg, part.places), job.mass(line.mass_kg))
            category = part.category + ", g" * (part.category == "B" and part.galvanized)
            cells = [line.tag, part.name, shape.section, line.cut, str(part.count), str(line.number), *masses]
            rows.append(Row([*cells, category, part.remark]))
    total = job.mass(sum(each.mass_kg for each in job.order.lines))
    columns = [
        *(Column("Part", 22), Column("Name", 44), Column("Section", 52)),
        *_right(
            "Cut" + _mm(job),
            "In one",
            "Nos in all",
            f"{job.mass_unit} each",
            f"Mass {job.mass_unit}",
            share=17,
        ),
        *(Column("Cat.", 11, "centre"), Column("Remark", 48)),
    ]
    table = Table(
        "ALL PARTS",
        columns,
        [
            *rows,
            Row(
                [
                    "All",
                    *[""] * 6,
                    total,
                    "",
                    "Before zinc" * any(e.part.galvanized for e in job.order.lines),
                ],
                True,
            ),
        ],
    )
    sheet.flow([sheet.area.main], [table])
    sheet.flow([sheet.area.side], [_plates(job), _notes(job, "parts")])


def _plates(job: Job) -> Table:
    columns = [
        Column("File, in profiles/", 36),
        Column("Size" + _mm(job), 28),
        *_right("Holes", "Nos", share=13),
    ]
    rows = (
        [
            name,
            job.order.units.section(flat.length_mm, flat.width_mm, flat.thickness_mm),
            str(len(flat.holes) or "–"),
            str(lot.number),
        ]
        for name, (lot, flat) in job.profiles.items()
    )
    return Table("PLATES, WITH A 1:1 PROFILE OF EACH", columns, tables.rows(*rows), 2.2)


def _bought(sheet: Sheet, job: Job) -> None:
    order, percent = job.order, job.settings.spare_percent
    columns = [
        Column("Item", 62),
        Column("For parts", 78),
        *_right("Needed", "Spare", "Order", f"Needed, {job.mass_unit}"),
    ]
    rows = [
        Row(
            [
                lot.name,
                lot.marks,
                *map(str, (lot.number, spare)),
                str(lot.number + spare) if lot in order.bought else "Make",
                job.mass(lot.mass_kg),
                "",
            ],
            least_mm=7,
        )
        for lot in order.fixtures
        for spare in [job.spares(lot)]
    ]
    fixtures = Table("BOLTS AND OTHER FIXINGS", [*columns, Column("Counted", 18)], rows, _TEXT_MM)
    sheet.flow([sheet.area.main], [fixtures, *_supplies(job), *_cables(order)])
    loose = tables.rows(*([name, str(n)] for name, n in sorted(order.nuts_and_washers(percent).items())))
    nuts = Table(
        "NUTS AND WASHERS OF THAT LIST", [Column("Item", 4), *_right("With spares", share=2)], loose, _TEXT_MM
    )
    sheet.flow([sheet.area.side], [*([nuts] if loose else []), _notes(job, "bought")])


def _supplies(job: Job) -> list[Table]:
    columns = [
        Column("Item", 62),
        Column("As", 114),
        *_right("Nos", f"Mass {job.mass_unit}"),
        Column("Counted", 18),
    ]
    rows = [
        Row([e.name, e.detail, str(e.number), job.mass(e.mass_kg), ""], least_mm=7)
        for e in job.order.supplies
    ]
    return [Table("OTHER SUPPLIES", columns, rows, _TEXT_MM)] if rows else []


def _cables(order: Order) -> list[Table]:
    columns = [
        *(Column("Cable", 44), Column("Cut again on site, m", 96)),
        *_right("Nos", "Each, m", "In all, m", "Mass kg"),
        Column("Counted", 18),
    ]
    rows = [
        Row(
            [
                f"{each.role.capitalize()} Ø{each.diameter_mm:g}",
                " + ".join(f"{piece:g}" for piece in each.pieces_m) or "No",
                *(str(each.number), f"{each.length_m:.1f}", f"{each.number * each.length_m:.1f}"),
                *(f"{each.mass_kg:.2f}", ""),
            ],
            least_mm=7,
        )
        for each in order.cables
    ]
    return [Table("CABLES", columns, rows, _TEXT_MM)] if rows else []


def _galvanizing(sheet: Sheet, job: Job, standard: str) -> None:
    pieces, totals = packing.dipped(job.order), grand_totals_kg(job.order.steel)
    columns = [
        *(Column("Piece", 52), Column("Of parts", 40), Column("Bank", 14)),
        *_right("About this long, mm", "Nos", "kg each", "Mass kg", share=22),
        *(Column("Sent", 16), Column("Back", 16)),
    ]
    rows = [
        Row(
            [
                *(
                    each.name,
                    each.mark,
                    (each.bank or "").capitalize(),
                    f"{math.ceil(each.length_mm / 10) * 10}",
                    str(each.number),
                ),
                *(
                    f"{each.unit_kg:.{2 if each.unit_kg >= 1 else 3}f}",
                    f"{each.number * each.unit_kg:.2f}",
                    "",
                    "",
                ),
            ],
            least_mm=8,
        )
        for each in pieces
    ]
    mass_kg = sum(each.number * each.unit_kg for each in pieces)
    rows.append(
        Row(["All", "", "", "", str(sum(e.number for e in pieces)), "", f"{mass_kg:.2f}", "", ""], True, 8)
    )
    sheet.flow(
        [sheet.area.main], [Table("TO BE HOT-DIP GALVANIZED, AS FINISHED PIECES", columns, rows, _TEXT_MM)]
    )
    sums = tables.rows(
        ["Structural steel, g", f"{totals['g']:.2f}"],
        ["Bolts of C, made or welded on in the shop", f"{mass_kg - totals['g']:z.2f}"],
        ["Zinc allowed for, on g", f"{ZINC_SHARE * totals['g']:.2f}"],
    )
    masses = Table("MASSES", [Column("Of", 4), *_right("kg", share=1.4)], sums, _TEXT_MM)
    sheet.flow([sheet.area.side], [masses, _notes(job, f"{standard}/zinc", "galvanizing")])
