"""A standard's notes, as a block."""

from typing import Any

from trailbridge.compose.fields import Fields, render
from trailbridge.core.notes import note_lines
from trailbridge.drafting import style, tables
from trailbridge.drafting.tables import Block


def standard_notes(
    standard: str,
    name: str,
    title: str = "NOTES",
    text_mm: float = style.NOTE_MM,
    fields: Fields | None = None,
    **variant: Any,
) -> Block:
    """From templates/notes. A site sheet passes `fields`; a template keeps them for the composer."""
    lines = note_lines(f"{standard}/{name}", **variant)
    return tables.notes(title, lines if fields is None else [render(line, fields) for line in lines], text_mm)
