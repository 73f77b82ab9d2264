"""The one other file that a template may have read: a picture that lies in its own folder."""

import io
import re
import warnings
from pathlib import Path, PureWindowsPath

from PIL import Image

from trailbridge.core.textfile import MEGABYTE

_MOST_MB = 5
_MOST_PIXELS = 25_000_000
_KINDS = ("PNG", "JPEG", "BMP", "GIF", "TIFF")


def picture(named: str, folder: Path) -> tuple[str, bytes, tuple[int, int]]:
    """Its name, its file and its size. Only the name's last part counts. Raises ValueError with the cause."""
    name = PureWindowsPath(named).name
    found = [each for each in sorted(folder.iterdir()) if each.name.casefold() == name.casefold()]
    if not found or not found[0].is_file() or found[0].resolve().parent != folder.resolve():
        raise ValueError("it is not in the template's folder")
    if found[0].stat().st_size > _MOST_MB * MEGABYTE:
        raise ValueError(f"it is over {_MOST_MB} MB")
    try:
        with (
            warnings.catch_warnings(action="ignore"),
            Image.open(io.BytesIO(data := found[0].read_bytes()), formats=_KINDS) as image,
        ):
            if image.width * image.height > _MOST_PIXELS:
                raise ValueError(f"it has over {_MOST_PIXELS:,} pixels")
            image.load()
            # Its own ending, so that it can never take the name of a sheet.
            return (
                f"{re.sub(r'[^A-Za-z0-9_-]', '_', found[0].stem)}.{str(image.format).lower()}",
                data,
                image.size,
            )
    except (OSError, SyntaxError, Image.DecompressionBombError):
        raise ValueError(f"it is not a sound {', '.join(_KINDS[:-1])} or {_KINDS[-1]} file") from None
