"""Reads users' files, however they were saved; and replaces them safely."""

import codecs
import os
import re
import shutil
from pathlib import Path
from typing import NamedTuple

from trailbridge.core.errors import InputError

MEGABYTE = 1024 * 1024
# UTF-32's marks begin with UTF-16's, so they come first.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_CODE_PAGES = {"Windows-1252": "cp1252", "DOS 850": "cp850", "Mac Roman": "mac_roman"}
_ACCENTED = "[áéíóúñüèêàâçôîûëïÁÉÍÓÚÑ]"
_USUAL = re.compile(f"(?<=[a-zA-Z]){_ACCENTED}|{_ACCENTED}(?=[a-zA-Z])|[°º’”]|(?<![a-z])[–—]")


class Text(NamedTuple):
    text: str
    # A code page cannot be told from its bytes, so the caller must say that one was assumed.
    guessed: str = ""


def read_bytes(path: Path, what: str, limit_mb: int) -> bytes:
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
    return data


def decoded(data: bytes, path: Path, what: str) -> Text:
    encoding, guessed = _encoding(data), ""
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        if encoding != "utf-8":
            line = data[: error.start].count(b"\n") + 1
            raise InputError(f"{path}, line {line}: the text is damaged. Save it again as UTF-8.") from None
        text, guessed = _in_code_page(data)
    if "\0" in text:
        raise InputError(f"{path}: this is not a text file. Save the {what} as UTF-8 text.")
    lines = text.lstrip("\ufeff").rstrip("\x1a").replace("\r\n", "\n").replace("\r", "\n")
    return Text(lines, guessed)


def _in_code_page(data: bytes) -> Text:
    """The one that gives most of the letters and signs that Spanish and French use."""
    mended = data.decode("utf-8", errors="replace")
    if len(mended) - len(mended.encode("ascii", errors="ignore")) > 2 * mended.count("\ufffd"):
        return Text(mended, "UTF-8 with damaged bytes")
    trials = (Text(data.decode(codec, errors="replace"), name) for name, codec in _CODE_PAGES.items())
    return max(trials, key=lambda each: len(_USUAL.findall(each.text[:100_000])))


def _encoding(data: bytes) -> str:
    if marked := next((name for mark, name in _MARKS if data.startswith(mark)), None):
        return marked
    # With no mark, UTF-16 shows in the zero half of each digit and Latin letter.
    even, odd = data[:2000:2], data[1:2000:2]
    for zeros, others, name in ((odd, even, "utf-16-le"), (even, odd, "utf-16-be")):
        if zeros.count(0) > len(zeros) / 4 and others.count(0) <= len(others) / 50:
            return name
    return "utf-8"


def replace(path: Path, content: bytes) -> None:
    """All at once, so that a full disk leaves the file as it was."""
    partial = path.with_name(f".{path.name}.writing")
    try:
        partial.unlink(missing_ok=True)
        with partial.open("xb") as file:
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        if path.exists():
            shutil.copymode(path, partial)
        partial.replace(path)
    finally:
        partial.unlink(missing_ok=True)
