"""A digest of any value that a sheet is drawn from, which is the same in every process."""

import dataclasses
import datetime
import hashlib
from collections.abc import Iterable, Mapping
from enum import Enum
from functools import cached_property, partial
from pathlib import PurePath
from types import FunctionType, MethodType
from typing import Any

import numpy as np
from pydantic import BaseModel
from shapely.geometry.base import BaseGeometry

from trailbridge.core import solids

_PLAIN = {str, int, float, bool, type(None)}
_WRITTEN = (Enum, PurePath, datetime.date, np.generic, range)


class _UnknownError(Exception):
    pass


class Fingerprints:
    """It remembers the objects that it has seen, so they must not change while it is in use."""

    def __init__(self) -> None:
        self._seen: dict[int, tuple[object, bytes]] = {}

    def of(self, *values: object) -> str | None:
        """None if it holds something whose state cannot be read. Nothing is cached for that."""
        try:
            return self._digest(values).hex()
        except (_UnknownError, RecursionError):
            return None

    def _digest(self, value: object) -> bytes:
        if id(value) not in self._seen:
            found = hashlib.blake2b(
                f"{type(value).__module__}.{type(value).__qualname__}".encode(), digest_size=20
            )
            for part in _parts(value):
                if type(part) in _PLAIN:
                    found.update(f"{part!a},".encode())
                elif isinstance(part, bytes):
                    found.update(b"b%d:%s" % (len(part), part))
                else:
                    found.update(b"#" + self._digest(part))
            # The value is kept, so that its id is not used again.
            self._seen[id(value)] = value, found.digest()
        return self._seen[id(value)][1]


def _parts(value: Any) -> Iterable[object]:
    if isinstance(value, _WRITTEN):
        return [repr(value)]
    if isinstance(value, tuple | list):
        return value
    if isinstance(value, Mapping):
        return [each for pair in value.items() for each in pair]
    if isinstance(value, set | frozenset) and all(isinstance(each, str | int | Enum) for each in value):
        return sorted(map(repr, value))
    if isinstance(value, np.ndarray):
        return [
            value.shape,
            *(value.ravel().tolist() if value.dtype.hasobject else (value.dtype.str, value.tobytes())),
        ]
    if isinstance(value, BaseGeometry):
        return [value.wkb]
    if isinstance(value, solids.Solid):
        return solids.mesh(value)
    return _of_code(value) or _of_object(value)


def _of_code(value: Any) -> list[object]:
    """By name and place: the source files have a digest of their own."""
    if isinstance(value, partial):
        return [value.func, value.args, value.keywords]
    if isinstance(value, MethodType):
        return [value.__func__, value.__self__]
    if isinstance(value, FunctionType):
        held = [each.cell_contents for each in value.__closure__ or ()]
        place = value.__module__, value.__qualname__, *value.__code__.co_positions()
        return [*place, value.__code__.co_code, held, value.__defaults__, value.__kwdefaults__]
    return [value.__module__, value.__qualname__] if isinstance(value, type) else []


def _of_object(value: Any) -> Iterable[object]:
    if isinstance(value, BaseModel):
        return [*value, value.model_fields_set]
    if dataclasses.is_dataclass(value):
        return [getattr(value, each.name) for each in dataclasses.fields(value)]
    if not type(value).__module__.startswith("trailbridge."):
        raise _UnknownError(type(value))
    worked_out = {
        name for name in vars(value) if isinstance(getattr(type(value), name, None), cached_property)
    }
    return [pair for pair in vars(value).items() if pair[0] not in worked_out]
