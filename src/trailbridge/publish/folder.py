"""Replaces a set's folder all at once, so that a failed build leaves the earlier set whole."""

import ctypes
import hashlib
import json
import os
import re
import shutil
import sys
import tempfile
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import AbstractContextManager, ExitStack, contextmanager, nullcontext, suppress
from itertools import count
from pathlib import Path
from typing import Any

from trailbridge.core.errors import InputError
from trailbridge.core.locks import locked

INDEX = "design.json"
MANIFEST = ".generated.json"  # each file that was written, with its digest
_AT_FDCWD, _EXCHANGE = -100, 2


@contextmanager
def replacing(
    target: Path,
    messages: list[str] | None = None,
    together: Callable[[], AbstractContextManager[None]] = nullcontext,
) -> Iterator[Path]:
    """Yields an empty folder to write the set in. What the user put in the old one, or edited, is kept.

    `together` is entered just before the swap, and sees any failure of it.
    """
    try:
        target = target.resolve()
        if target.exists() and not target.is_dir():
            raise InputError(
                f"{target} is a file, and the set needs a folder of that name. Move it, or use -o."
            )
        target.parent.mkdir(parents=True, exist_ok=True)
        with _workspace(target) as work:
            yield work / "new"
            seal(work / "new")
            with locked(target.parent):
                kept = list(_keep_users_files(target, work / "new"))
                with together():
                    _swap(work, target)
        if messages is not None:
            messages += kept
    except OSError as error:
        raise InputError(
            f"{target}: the set cannot be written ({error.strerror or error}). The last set is as it was. "
            "Close any program that has its files open, make room on the disk, or choose another "
            "folder with -o."
        ) from None


@contextmanager
def _workspace(target: Path) -> Iterator[Path]:
    """Locked while it is in use, so that one left by a killed build can be told from a live one."""
    with ExitStack() as held:
        with locked(target.parent):
            _clear_dead(target)
            work = Path(tempfile.mkdtemp(".building", f".{target.name}.", target.parent))
            held.enter_context(locked(work))
        try:
            (work / "new").mkdir()
            yield work
        finally:
            with locked(target.parent):
                _clear(work, target)


def _clear_dead(target: Path) -> None:
    for other in target.parent.iterdir():
        if re.fullmatch(rf"\.{re.escape(target.name)}\.\w+\.building", other.name) and other.is_dir():
            with locked(other, wait=False) as dead:
                if dead:
                    _clear(other, target)


def tidy_after(targets: Iterable[Path]) -> None:
    """Builds of these sets that were killed."""
    for target in targets:
        with suppress(OSError), locked(target.parent):
            _clear_dead(target)


def seal_of(target: Path) -> str | None:
    """A digest of the whole set, if every file is as it was written."""
    with suppress(OSError):
        if (ours := _manifest(target)) and all(_digest(target / name) == each for name, each in ours.items()):
            return _digest(target / MANIFEST)
    return None


def files_of(target: Path) -> dict[str, bytes]:
    """Those that were generated, by their names in the set."""
    ours = _manifest(target)
    found = {name: (target / name).read_bytes() for name in ours}
    if not ours or any(hashlib.sha256(found[name]).hexdigest() != each for name, each in ours.items()):
        raise InputError(f"{target} was changed just as it was built. Build it again.")
    return found


def _clear(work: Path, target: Path) -> None:
    """If the old set cannot be put back, this raises, and its only copy stays."""
    if (work / "old").exists() and not target.exists():
        (work / "old").rename(target)
    shutil.rmtree(work, ignore_errors=True)


def _digest(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def seal(new: Path) -> str:
    """Returns the set's digest. It is flushed, since a full disk may not show until then."""
    if (new / MANIFEST).exists():
        return _digest(new / MANIFEST)
    files = sorted((path.relative_to(new).as_posix(), path) for path in new.rglob("*") if path.is_file())
    write_index(new / MANIFEST, {name: _digest(path) for name, path in files})
    for path in (new / MANIFEST, *(path for _, path in files)):
        with path.open("rb+") as file:
            os.fsync(file.fileno())
    return _digest(new / MANIFEST)


def _manifest(folder: Path) -> Mapping[str, Any]:
    """If it is damaged, every file is taken for the user's."""
    try:
        found = json.loads((folder / MANIFEST).read_text(encoding="utf-8"))
    except (OSError, ValueError):
        return {}
    return found if isinstance(found, dict) else {}


def _keep_users_files(old: Path, new: Path) -> Iterator[str]:
    """Yields a message for each that had to take another name."""
    ours = _manifest(old)
    for path in sorted(old.rglob("*")):
        name, kept = path.relative_to(old).as_posix(), new / path.relative_to(old)
        if path.is_dir() and not path.is_symlink():
            kept.mkdir(exist_ok=True)
            continue
        if name in ours or kept.exists():
            known = (ours.get(name), kept.is_file() and _digest(kept))
            if name == MANIFEST or (path.is_file() and _digest(path) in known):
                continue
            names = (f"{path.stem}.edited{f'-{n}' * (n > 1)}{path.suffix}" for n in count(1))
            kept = kept.with_name(next(each for each in names if not os.path.lexists(path.with_name(each))))
            yield f"{name} is not as it was generated, so it is kept as {kept.name}. The set does not use it."
        shutil.copy2(path, kept, follow_symlinks=False)


def _exchanged(first: Path, second: Path) -> bool:
    """In one step, where the system and the disk can."""
    library, names = None if sys.platform == "win32" else ctypes.CDLL(None), (bytes(first), bytes(second))
    if call := getattr(library, "renameat2", None):
        return not call(_AT_FDCWD, names[0], _AT_FDCWD, names[1], _EXCHANGE)
    return bool((call := getattr(library, "renamex_np", None)) and not call(*names, _EXCHANGE))


def _swap(work: Path, target: Path) -> None:
    if target.exists() and _exchanged(work / "new", target):
        return
    try:
        if target.exists():
            target.rename(work / "old")
        (work / "new").rename(target)
    finally:
        if not target.exists() and (work / "old").exists():
            (work / "old").rename(target)


def write_index(path: Path, index: Mapping[str, Any]) -> None:
    path.write_text(json.dumps(index, indent=2, ensure_ascii=False) + "\n", "utf-8", newline="\n")
