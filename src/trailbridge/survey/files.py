"""Finds a file of tables, and opens it as cells, whatever its form."""

from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from trailbridge.core import textfile
from trailbridge.core.errors import InputError, nearest
from trailbridge.core.resources import beside
from trailbridge.survey import text, workbook
from trailbridge.survey.grid import Grid
from trailbridge.survey.log import Log

LIMIT_MB = 20


def located(name: str, bridge: Path, key: str = "site.survey") -> Path:
    """The file that a bridge file names."""
    path, others = beside(bridge, name), []
    with suppress(OSError):
        if path.is_file():
            return path
        others = sorted(each for each in path.parent.glob("*") if each.suffix.lower() != ".toml")
    # Windows pays no heed to capitals, so a file written there may not either.
    if len(same := [each for each in others if each.name.lower() == path.name.lower()]) == 1:
        return same[0]
    close = nearest(path.name, (each.name for each in others))
    mend = f'The nearest name there is "{close}".' if close else "Correct the name, or put the file there."
    raise InputError(
        f'{key} = "{name}": there is no file {path}. Paths are relative to the bridge file. {mend}'
    )


def grids(data: bytes, log: Log, is_heading: Callable[[str], bool] | None = None) -> list[Grid]:
    if data.startswith(workbook.SIGNATURES):
        return workbook.read_grids(data, log)
    words, guessed = textfile.decoded(data, log.path, log.noun)
    if guessed:
        log.notes.append(
            f"The text is not sound Unicode, and is read as {guessed}. That bears on names alone."
        )
    return [text.read_grid(words, log, is_heading)]
