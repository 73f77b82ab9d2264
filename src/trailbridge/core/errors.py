"""The errors that users see. Each message names the cause and the mend."""

from collections.abc import Iterable, Mapping
from difflib import get_close_matches
from typing import Any

from trailbridge.core.checks import Check


class TrailbridgeError(Exception):
    """Any error whose message is meant for the user."""


class InputError(TrailbridgeError):
    """A file cannot be read or written, or asks for something outside the standard."""


class DesignError(TrailbridgeError):
    """The design fails a check."""


class NoFitError(DesignError):
    """Nothing fits the site, not even well enough to be drawn as a draft."""

    def __init__(self, message: str, *checks: Check, results: Mapping[str, Any] | None = None) -> None:
        """`results` are those that hold all the same."""
        super().__init__(message)
        self.checks, self.results = checks, dict(results or {})


def nearest(word: str, choices: Iterable[str], likeness: float = 0.6) -> str | None:
    """The choice that a mistyped word most likely meant."""
    by_lower = {choice.lower(): choice for choice in choices}
    matches = get_close_matches(word.lower(), by_lower, n=1, cutoff=likeness)
    return by_lower[matches[0]] if matches else None
