"""The words that sheets and workbooks print, from templates/notes/."""

from functools import cache
from typing import Any

from jinja2 import StrictUndefined, Template
from jinja2.sandbox import SandboxedEnvironment

from trailbridge.core.resources import TEMPLATES


def note_lines(name: str, **variant: Any) -> list[str]:
    """The notes in templates/notes/, one a line.

    What the drawing itself decides, written << so >> or <% so %>, is settled here; fields are not.
    """
    return [line for line in _notes(name).render(variant).splitlines() if line.strip()]


@cache
def _notes(name: str) -> Template:
    environment = SandboxedEnvironment("<%", "%>", "<<", ">>", undefined=StrictUndefined, autoescape=False)
    return environment.from_string((TEMPLATES / "notes" / f"{name}.txt").read_text(encoding="utf-8"))


def forget() -> None:
    """So that notes that were edited are read again."""
    _notes.cache_clear()
