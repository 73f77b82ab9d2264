"""The tables that go in the slots of construction drawings."""

from trailbridge.drafting import tables
from trailbridge.drafting.tables import Column, Table
from trailbridge.standards.sstb.design import SstbDesign
from trailbridge.standards.sstb.panels import NUMBERS
from trailbridge.standards.sstb.windguys.anchors import WindguyAnchor
from trailbridge.standards.suspended.sheets.quantities import volume_table
from trailbridge.takeoff.quantities import volumes_m3


def walkway_counts(design: SstbDesign) -> Table:
    beams, *decks = design.walkway.steel
    items = [
        (f"Crossbeams {beams.number}", beams.units),
        ("Suspenders; J-bolts", beams.units * beams.part("Suspender").count),
        *(
            (f"{kind.capitalize()} panels {each.number}", each.units)
            for kind, each in zip(NUMBERS, decks, strict=True)
        ),
        ("Fence wires", design.walkway.fence_wires),
    ]
    cells = [cell for name, count in items for cell in (name, str(count))]
    columns = [Column("", 4), Column("", 1.2, "right")] * 2
    title = f"FOR {design.walkway.deck.length_mm / 1000:.2f} m OF DECK, ALONG THE CABLE"
    return Table(title, columns, tables.rows(*(cells[n : n + 4] for n in range(0, len(cells), 4))))


def windguy_quantities(anchor: WindguyAnchor) -> Table:
    return volume_table("QUANTITIES", {"One anchor": volumes_m3(anchor.bodies)})
