"""Reads users' text files, however they were saved."""

import codecs
from pathlib import Path

from trailbridge.core.errors import InputError

MEGABYTE = 1024 * 1024


def read_text(path: Path, what: str, limit_mb: int) -> str:
    try:
        with path.open("rb") as file:
            data = file.read(limit_mb * MEGABYTE + 1)
    except FileNotFoundError:
        raise InputError(f"{path}: there is no such {what}. Check its name and folder.") from None
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", None) or error
        raise InputError(f"{path}: the {what} cannot be read ({reason}).") from None
    if len(data) > limit_mb * MEGABYTE:
        raise InputError(f"{path}: a {what} may be {limit_mb} MB at most, and this one is larger.")
    text = _decode(data, path)
    if "\0" in text:
        raise InputError(f"{path}: this is not a text file. Save the {what} as UTF-8 text.")
    return text.replace("\r\n", "\n").replace("\r", "\n")


def _decode(data: bytes, path: Path) -> str:
    utf16 = data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    try:
        return data.decode("utf-16" if utf16 else "utf-8-sig")
    except UnicodeDecodeError as error:
        # A code page cannot be told from its bytes, and a guess would misspell a name on every sheet.
        line = data[: error.start].count(b"\n") + 1
        raise InputError(f"{path}, line {line}: this is not UTF-8 text. Save it as UTF-8.") from None
