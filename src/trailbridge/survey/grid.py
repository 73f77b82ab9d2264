"""A file's cells, before anything is known of their meaning."""

from dataclasses import dataclass
from typing import NamedTuple


class Row(NamedTuple):
    number: int  # as a spreadsheet shows it
    cells: list[str]

    def cell(self, index: int) -> str:
        return self.cells[index] if index < len(self.cells) else ""

    @property
    def words(self) -> str:
        return " ".join(filter(None, self.cells))

    def over(self, under: "Row") -> list[str]:
        """Each cell with the one under it, as a heading of two lines."""
        width = max(len(self.cells), len(under.cells))
        return [f"{self.cell(at)} {under.cell(at)}".strip() for at in range(width)]


@dataclass(frozen=True)
class Grid:
    rows: list[Row]  # none is empty
    sheet: str = ""
    delimiter: str = ""
    transposed: bool = False

    def turned(self) -> "Grid":
        """Columns for rows, as in the band under a long section."""
        width = max((len(row.cells) for row in self.rows), default=0)
        rows = (Row(index + 1, [row.cell(index) for row in self.rows]) for index in range(width))
        return Grid([row for row in rows if any(row.cells)], self.sheet, self.delimiter, True)
