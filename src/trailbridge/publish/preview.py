"""Plots a template's preview."""

from collections.abc import Sequence
from pathlib import Path

from trailbridge.compose.plans import Page
from trailbridge.core.errors import InputError
from trailbridge.publish import pdf


def write_preview(pages: Sequence[Page], path: Path) -> Path:
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        pdf.plot(pages, path, path.stem, subject="Preview of a template")
    except OSError as error:
        raise InputError(f"{path} cannot be written ({error.strerror}). Close it, or use -o.") from None
    return path
