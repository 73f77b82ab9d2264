"""Names for files and folders, made from users' words."""

import re
import unicodedata

_LONGEST_STEM = 80
_WINDOWS_DEVICES = re.compile(r"con|prn|aux|nul|(com|lpt)\d")


def stem_of(name: str) -> str:
    """A name that every system takes."""
    letters = "".join(
        e if unicodedata.category(e)[0] in "LMN" else " " for e in unicodedata.normalize("NFC", name)
    )
    stem = (
        "-".join(letters.lower().split())
        .encode()[: 2 * _LONGEST_STEM]
        .decode(errors="ignore")[:_LONGEST_STEM]
    )
    return f"{stem}-bridge" if _WINDOWS_DEVICES.fullmatch(stem) else stem
