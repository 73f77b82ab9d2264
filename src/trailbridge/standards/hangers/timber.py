"""The timber list of a hung deck."""

from collections.abc import Sequence

from trailbridge.core.units import Units
from trailbridge.drafting import style
from trailbridge.drafting.tables import Column, Row, Table
from trailbridge.takeoff.timber import Timber


def timber_table(title: str, pieces: Sequence[Timber], units: Units) -> Table:
    def volume(some: Sequence[Timber]) -> str:
        return units.figure(sum(each.volume_m3 for each in some), "m³", 3, 1)

    columns = [
        Column("Piece", 2),
        *(Column(e, 1, "right") for e in ("Section", "Length", "Nos", units.name("m³"))),
    ]
    rows = [
        Row(
            [
                e.name,
                units.section(e.thickness_mm, e.width_mm),
                units.size(e.length_mm),
                str(e.number),
                volume([e]),
            ]
        )
        for e in pieces
    ]
    return Table(title, columns, [*rows, Row(["All", "", "", "", volume(pieces)], True)], style.TEXT_MM)
