"""Replaces a set's folder all at once, so that a failed build leaves the earlier set whole."""

import json
import shutil
import tempfile
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from trailbridge.core.errors import InputError

INDEX = "design.json"
PACK_INDEX = "fabrication/fabrication.json"


@contextmanager
def replacing(target: Path, index_name: str = INDEX) -> Iterator[Path]:
    """Yields an empty folder to write the set in. Files that the user put in the old one are kept."""
    try:
        target = target.resolve()
        if target.exists() and not target.is_dir():
            raise InputError(
                f"{target} is a file, and the set needs a folder of that name. Move it, or use -o."
            )
        target.parent.mkdir(parents=True, exist_ok=True)
        work = Path(tempfile.mkdtemp(prefix=f".{target.name}-", dir=target.parent))
        try:
            (work / "new").mkdir()
            yield work / "new"
            _keep_users_files(target, work / "new", index_name)
            _swap(work, target)
        finally:
            # If the old set could not be put back, this folder holds its only copy.
            if target.exists() or not (work / "old").exists():
                shutil.rmtree(work, ignore_errors=True)
    except OSError as error:
        raise InputError(
            f"{target}: the set cannot be written ({error.strerror or error}). "
            "Close any program that has its files open, or choose another folder with -o."
        ) from None


def _ours(folder: Path, index_name: str) -> set[Path]:
    try:
        index = json.loads((folder / index_name).read_text(encoding="utf-8"))
        return {
            folder / name for name in (index_name, index["pdf"], *(sheet["dxf"] for sheet in index["sheets"]))
        }
    except (OSError, ValueError, KeyError, TypeError):
        return set()


def _our_profiles(folder: Path) -> set[Path]:
    """A plate that the bridge no longer has must not be left for the cutter."""
    try:
        index = json.loads((folder / PACK_INDEX).read_text(encoding="utf-8"))
        return {(folder / PACK_INDEX).parent / each["dxf"] for each in index["profiles"]}
    except (OSError, ValueError, KeyError, TypeError):
        return set()


def _keep_users_files(old: Path, new: Path, index_name: str) -> None:
    ours = _ours(old, index_name) | _our_profiles(old)
    for path in sorted(old.rglob("*")):
        kept = new / path.relative_to(old)
        if path in ours or kept.exists():
            continue
        if path.is_dir() and not path.is_symlink():
            kept.mkdir()
        else:
            shutil.copy2(path, kept, follow_symlinks=False)


def _swap(work: Path, target: Path) -> None:
    try:
        if target.exists():
            target.rename(work / "old")
        (work / "new").rename(target)
    finally:
        if not target.exists() and (work / "old").exists():
            (work / "old").rename(target)


def write_index(path: Path, index: Mapping[str, Any]) -> None:
    path.write_text(json.dumps(index, indent=2, ensure_ascii=False) + "\n", "utf-8", newline="\n")
