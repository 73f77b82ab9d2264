"""Exit statuses, and what is told with each."""

import os
from pathlib import Path

from trailbridge.api import Result
from trailbridge.core.errors import DesignError, InputError, NoFitError, TrailbridgeError

DONE, FAILS, BAD_INPUT, FAULT, INTERRUPTED = 0, 1, 2, 3, 130


def verdict(bridge: Path, result: Result) -> tuple[int, list[str]]:
    lines = [
        *(f"warning: {bridge}: {each}" for each in result.warnings),
        *(f"fails: {each}" for each in result.failures),
    ]
    return DONE if result.passed else FAILS, lines


def trouble(error: Exception, if_it_fails: str = "") -> tuple[int, list[str]]:
    if isinstance(error, DesignError):
        draft = "" if isinstance(error, NoFitError) else " To see the failing design drawn, add --draft."
        return FAILS, [
            *(f"fails: {line}" for line in str(error).splitlines()),
            if_it_fails or f"No set was written.{draft}",
        ]
    return BAD_INPUT if isinstance(error, InputError) else FAULT, [f"error: {message_of(error)}"]


def message_of(error: Exception) -> str:
    if isinstance(error, TrailbridgeError):
        return str(error)
    if os.environ.get("TRAILBRIDGE_DEBUG") or isinstance(error, BrokenPipeError):
        raise error
    return f"a fault in trailbridge itself ({error!r}). Please report it, with the bridge file."
