"""<stem>.revisions.json: the user's record of what was issued. A damaged one is never written over."""

import json
import os
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from pydantic import BaseModel, ConfigDict, Field

from trailbridge.core import textfile
from trailbridge.core.errors import InputError
from trailbridge.revisions.tracing import Tracing, unpacked

FORMAT = 1
_LIMIT_MB = 50


class _Stored(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, strict=True)


class IssuedSheet(_Stored):
    number: str
    title: str
    bank: str | None
    revision: str
    tracing: str  # its digest
    before: str | None = None  # that of the sheet's revision before, which its clouds show


class Steel(_Stored):
    drawing: str
    part: int
    bank: str | None
    description: str
    shape: str  # a digest of all that is cut, drilled or bent
    count: int
    mass_kg: float


class Issue(_Stored):
    """A design as it is drawn. It has a letter once it is issued."""

    revision: str = ""
    date: str = ""
    description: str = ""
    inputs: dict[str, Any]
    results: dict[str, Any]
    steel: list[Steel]
    sheets: list[IssuedSheet]


class _File(_Stored):
    format: int
    revisions: list[Issue] = Field(min_length=1)
    tracings: dict[str, list[str]]


@dataclass(frozen=True)
class Record:
    issues: tuple[Issue, ...] = ()
    tracings: Mapping[str, Tracing] = field(default_factory=dict)
    saved: bytes | None = None  # the file, as it was read

    @property
    def last(self) -> Issue | None:
        return self.issues[-1] if self.issues else None

    @property
    def next_letter(self) -> str:
        return _letter(len(self.issues))

    def issuing(self, issue: Issue, tracings: Mapping[str, Tracing]) -> "Record":
        """Only the tracings that this issue needs are kept."""
        known = {**self.tracings, **tracings}
        return Record(
            (*self.issues, issue), {each: known[each] for each in sorted(_needed(issue))}, self.saved
        )


def _letter(n: int) -> str:
    return (_letter(n // 26 - 1) if n >= 26 else "") + chr(ord("A") + n % 26)


def _needed(issue: Issue) -> set[str]:
    return {digest for sheet in issue.sheets for digest in (sheet.tracing, sheet.before) if digest}


def read(path: Path) -> Record:
    if not os.path.lexists(path):
        return Record()
    saved = textfile.read_bytes(path, "revision record", _LIMIT_MB)
    try:
        data = json.loads(textfile.decoded(saved, path, "revision record").text)
        if isinstance(data, dict) and type(data.get("format")) is int and data["format"] > FORMAT:
            raise InputError(
                f"{path}: this record is of format {data['format']}, from a later trailbridge. "
                "It is left as it is. Upgrade trailbridge."
            )
        return _whole(_File.model_validate(data), saved)
    except (ValueError, RecursionError) as error:
        cause = " ".join(str(error).splitlines()[:3])[:160]
        raise InputError(
            f"{path}: this revision record is damaged ({cause}). It is left as it is. "
            "Restore it from a copy or from git; or move it away, to start again at revision A."
        ) from None


def _whole(file: _File, saved: bytes) -> Record:
    letters = [_letter(n) for n in range(len(file.revisions))]
    tracings = {digest: unpacked(lines) for digest, lines in file.tracings.items()}
    faults = {
        f"format {file.format} is not known": file.format != FORMAT,
        "its revisions do not run A, B, C": [each.revision for each in file.revisions] != letters,
        "a sheet has a revision that was never issued": any(
            s.revision not in letters for s in file.revisions[-1].sheets
        ),
        "a sheet's tracing is missing": not _needed(file.revisions[-1]) <= tracings.keys(),
        "a sheet's tracing has been altered": any(each.digest != digest for digest, each in tracings.items()),
    }
    if fault := next((words for words, found in faults.items() if found), None):
        raise ValueError(fault)
    return Record(tuple(file.revisions), tracings, saved)


def _text(value: Any, depth: int = 0) -> str:
    """JSON with one sheet, part or result to a line, for git."""
    nested = isinstance(value, dict | list) and value and depth < 4
    if not nested:
        return json.dumps(value, ensure_ascii=False)
    named = value.items() if isinstance(value, dict) else ((None, each) for each in value)
    lines = (
        f"{' ' * (depth + 1)}{'' if key is None else _text(key) + ': '}{_text(each, depth + 1)}"
        for key, each in named
    )
    first, last = "{}" if isinstance(value, dict) else "[]"
    return "\n".join([first, ",\n".join(lines), " " * depth + last])


@contextmanager
def saving(record: Record, path: Path) -> Iterator[None]:
    """Saved first, so that no set is ever ahead of its record. If what follows fails, it is put back."""
    if (path.read_bytes() if path.exists() else None) != record.saved:
        raise InputError(
            f"{path} has changed since it was read, so nothing is issued. Run the command again."
        )
    tracings = {digest: each.packed() for digest, each in record.tracings.items()}
    data = {
        "format": FORMAT,
        "revisions": [each.model_dump() for each in record.issues],
        "tracings": tracings,
    }
    try:
        textfile.replace(path := path.resolve(), f"{_text(data)}\n".encode())
    except OSError as error:
        raise InputError(f"{path} cannot be written ({error.strerror}), so nothing is issued.") from None
    try:
        yield
    except OSError:
        if record.saved is None:
            path.unlink()
        else:
            textfile.replace(path, record.saved)
        raise
