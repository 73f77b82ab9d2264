"""The one folder that the page works in: what it may read there, and how it adds to it."""

import hashlib
import os
import threading
from collections.abc import Iterator, Mapping
from contextlib import suppress
from itertools import count
from pathlib import Path
from typing import Any, NamedTuple

from trailbridge import named_files
from trailbridge.core import bridgefile, textfile
from trailbridge.core.errors import InputError
from trailbridge.core.filenames import stem_of
from trailbridge.core.resources import beside, record_of

_VERSIONS_KEPT = 50


class ChangedOnDiskError(InputError):
    def __init__(self, name: str) -> None:
        super().__init__(f"{name} has changed on disk since the page opened it.")


class Opened(NamedTuple):
    """A bridge file, as it was when the page read it."""

    path: Path
    content: bytes
    data: dict[str, Any]
    warnings: list[str]

    @property
    def version(self) -> str:
        return hashlib.sha256(self.content).hexdigest()


class Desk:
    def __init__(self, folder: Path) -> None:
        self.folder = folder.resolve()
        self._versions: dict[tuple[str, str], Opened] = {}
        self._lock = threading.RLock()

    def holds(self, path: Path) -> bool:
        """The name is tested first, since on Windows resolving one may call on another computer."""
        with suppress(OSError, ValueError, RuntimeError):
            if Path(os.path.normpath(path)).is_relative_to(self.folder):
                return path.resolve().is_relative_to(self.folder)
        return False

    def inside(self, path: Path) -> Path:
        if not self.holds(path):
            raise InputError(f"{path} leads out of this folder, which the page keeps to. Copy it in.")
        return path

    def strays(self, data: Mapping[str, Any], bridge: Path) -> dict[str, str]:
        """A message for each key that names something outside the folder."""

        def stays(name: str) -> bool:
            if not self.holds(beside(bridge, name)):
                return False
            path = named_files.path_of(name, bridge)
            return all(map(self.holds, [path, *named_files.stamps([path])]))

        return {
            key: f'{key} = "{name}" leads out of the bridge\'s folder, which the page keeps to. '
            "Copy it in, or build with the command."
            for key, name in named_files.names(data).items()
            if not stays(name)
        }

    def bridges(self) -> Iterator[Opened]:
        for path in sorted(self.folder.glob("*.[tT][oO][mM][lL]")):
            try:
                if "standard" in (found := self._read(path.name)).data:
                    yield found
            except InputError:
                # It is listed, so that opening it tells what is wrong.
                yield Opened(path, b"", {}, [])

    def _read(self, name: str) -> Opened:
        if (path := self.folder / name).name != name or path.suffix.lower() != ".toml":
            raise InputError(f"{name} is not a bridge file in this folder. Their names end in .toml.")
        content = bridgefile.read_bytes(self.inside(path))
        return Opened(path, content, *bridgefile.keys_in(content, path))

    def opened(self, name: str, version: str | None = None) -> Opened:
        """As it is now, unless an earlier version is named."""
        with self._lock:
            found = self._versions.pop((name, version or ""), None) or self._read(name)
            self._versions[name, found.version] = found
            if len(self._versions) > _VERSIONS_KEPT:
                del self._versions[next(iter(self._versions))]
        if version not in (None, found.version):
            raise ChangedOnDiskError(name)
        return found

    def has_changed(self, bridge: Opened) -> bool:
        """One that is gone can be written again, and nothing is lost."""
        try:
            return bridgefile.read_bytes(self.inside(bridge.path)) != bridge.content
        except InputError:
            return os.path.lexists(bridge.path)

    def refuse_changed(self, bridge: Opened) -> None:
        if self.has_changed(bridge):
            raise ChangedOnDiskError(bridge.path.name)

    def save(self, bridge: Opened, content: bytes) -> Opened:
        name = bridge.path.name
        with self._lock:
            self.refuse_changed(bridge)
            if len(content) > bridgefile.LIMIT_MB * textfile.MEGABYTE:
                raise InputError(
                    f"A bridge file may be {bridgefile.LIMIT_MB} MB at most, so it is not saved."
                )
            if content != bridge.content or not bridge.path.exists():
                if bridge.path.exists() and not os.access(bridge.path, os.W_OK):
                    raise InputError(f"{name} is read-only, so it is not saved. The form keeps your changes.")
                try:
                    textfile.replace(bridge.path.resolve(), content)
                except OSError as error:
                    raise InputError(
                        f"{name} cannot be written ({error.strerror}). The form keeps your changes."
                    ) from None
            return self.opened(name)

    def add(self, stem: str, suffix: str, content: bytes) -> str:
        """Returns its name. It never overwrites, and a new bridge never takes an old one's revisions."""
        stem, is_bridge = stem_of(stem) or "unnamed", suffix == ".toml"
        for n in count(1):
            path = self.folder / f"{stem}{f'-{n}' * (n > 1)}{suffix}"
            if not (os.path.lexists(path) or (is_bridge and os.path.lexists(record_of(path)))):
                _create(path, content)
                break
            if not is_bridge and self._has(path, content):
                break
        return path.name

    def _has(self, path: Path, content: bytes) -> bool:
        with suppress(OSError):
            return self.holds(path) and path.stat().st_size == len(content) and path.read_bytes() == content
        return False


def _create(path: Path, content: bytes) -> None:
    try:
        path.touch(exist_ok=False)
        try:
            textfile.replace(path, content)
        except OSError:
            path.unlink()
            raise
    except OSError as error:
        raise InputError(
            f"{path.name} cannot be written ({error.strerror}). Make room, or use another folder."
        ) from None
