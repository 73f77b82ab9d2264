"""Keeps two processes from writing in one folder at once. A lock ends with its process."""

import hashlib
import os
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

_PAUSE_S = 0.05

if sys.platform == "win32":
    import msvcrt

    def _opened(folder: Path) -> int:
        """Windows cannot lock a folder, so a file named after it stands in."""
        name = hashlib.sha256(str(folder.resolve()).casefold().encode()).hexdigest()[:32]
        return os.open(Path(tempfile.gettempdir()) / f"trailbridge-{name}.lock", os.O_CREAT | os.O_RDWR)

    def _taken(handle: int) -> bool:
        try:
            msvcrt.locking(handle, msvcrt.LK_NBLCK, 1)
        except OSError:
            return False
        return True

else:
    import fcntl

    def _opened(folder: Path) -> int:
        return os.open(folder, os.O_RDONLY)

    def _taken(handle: int) -> bool:
        try:
            fcntl.flock(handle, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except OSError as error:
            # Some network drives have no locks, and must still be usable.
            return not isinstance(error, BlockingIOError)
        return True


@contextmanager
def locked(folder: Path, wait: bool = True) -> Iterator[bool]:
    """Yields whether it holds the lock, which it always does if it may wait."""
    handle = _opened(folder)
    try:
        while not (taken := _taken(handle)) and wait:
            time.sleep(_PAUSE_S)
        yield taken
    finally:
        os.close(handle)
