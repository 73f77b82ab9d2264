"""What earlier builds of a bridge drew, in the output folder. A file that is lost or damaged is drawn again.

It holds JSON, and never a pickle, since output folders are passed around.
"""

import hashlib
import json
import sys
import zlib
from collections.abc import Iterable
from contextlib import suppress
from functools import cache
from importlib import metadata
from pathlib import Path
from typing import Any

from trailbridge.core.resources import DRAWING_LIBRARY, PACKAGE, TEMPLATES

FOLDER = ".cache"
_LIBRARIES = (
    "ezdxf",
    "reportlab",
    "shapely",
    "numpy",
    "manifold3d",
    "uharfbuzz",
    "jinja2",
    "xlsxwriter",
    "pillow",
    "fonttools",
)
_CHECK = hashlib.sha256().digest_size


class Cache:
    """With no folder, it lasts for one build."""

    def __init__(self, folder: Path | None = None) -> None:
        self._folder = folder
        self._used: dict[str, Any] = {}
        self._fresh: set[str] = set()

    def get(self, key: str | None) -> Any:
        if key and key not in self._used and self._folder:
            with suppress(OSError, ValueError, zlib.error):
                data = (self._folder / key).read_bytes()
                if data[:_CHECK] == _sealed(key, data[_CHECK:]):
                    self._used[key] = json.loads(zlib.decompress(data[_CHECK:]))
        return self._used.get(key or "")

    def put(self, key: str | None, value: Any) -> None:
        if key:
            self._used[key] = value
            self._fresh.add(key)

    def save(self) -> None:
        """Keeps what this build used, and no more. A cache that cannot be written only costs time."""
        if not (folder := self._folder) or folder.is_symlink() or folder.parent.is_symlink():
            return
        with suppress(OSError):
            folder.mkdir(parents=True, exist_ok=True)
            for path in folder.iterdir():
                if _is_ours(path) and (path.name not in self._used or path.name in self._fresh):
                    path.unlink()
            for key in self._fresh:
                data = zlib.compress(json.dumps(self._used[key]).encode(), 1)
                (folder / key).write_bytes(_sealed(key, data) + data)
            with (folder.parent / ".gitignore").open("x", encoding="ascii") as file:
                file.write("*\n")


def _is_ours(path: Path) -> bool:
    return len(path.name) == 40 and not path.name.strip("0123456789abcdef") and not path.is_dir()


def _sealed(key: str, data: bytes) -> bytes:
    return hashlib.sha256(key.encode() + data).digest()


def files_digest(paths: Iterable[Path]) -> str:
    """Of their names and contents. One that cannot be read counts as that."""
    found = hashlib.sha256()
    for path in sorted(paths):
        try:
            content = hashlib.sha256(path.read_bytes()).hexdigest()
        except OSError:
            content = "unread"
        found.update(f"{path.name!a} {content}".encode())
    return found.hexdigest()


@cache
def _code_digest() -> str:
    """Of what a process reads only once."""
    files = [*PACKAGE.rglob("*.py"), *DRAWING_LIBRARY.rglob("*.toml"), *TEMPLATES.glob("fonts/*.ttf")]
    return " ".join([files_digest(files), sys.version, sys.platform, *map(_version, _LIBRARIES)])


def _version(library: str) -> str:
    try:
        return metadata.version(library)
    except metadata.PackageNotFoundError:
        return "none"


def program_digest() -> str:
    """Of our code, data, fonts, frame and notes, and the libraries that draw."""
    return _code_digest() + files_digest([TEMPLATES / "frame.dxf", *TEMPLATES.glob("notes/**/*.txt")])
