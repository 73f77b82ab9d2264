"""Reads drawing_library/, where every value says whether it is published, computed or assumed.

A value is written ``name = { value = 1100, published = "§3.3.5" }``. A table of rows carries one mark
for all of them.
"""

import tomllib
from dataclasses import dataclass
from functools import cache
from typing import Any

from trailbridge.core.resources import DRAWING_LIBRARY

ORIGINS = ("published", "computed", "assumed")


@dataclass(frozen=True)
class Entry:
    """One table of a library file."""

    name: str
    data: dict[str, Any]

    def __getitem__(self, key: str) -> float:
        return float(self.value(key))

    def __contains__(self, key: str) -> bool:
        return key in self.data

    def count(self, key: str) -> int:
        return int(self.value(key))

    def value(self, key: str) -> Any:
        marked = self.data[key]
        if sum(origin in marked for origin in ORIGINS) != 1:
            raise ValueError(f"{self.name}: {key} must be marked as one of {', '.join(ORIGINS)}")
        return marked["value"]

    def table(self, key: str) -> "Entry":
        return Entry(f"{self.name}.{key}", self.data[key])

    def over(self, shared: "Entry") -> "Entry":
        """With the shared values that this table does not give itself."""
        return Entry(self.name, shared.data | self.data)

    def numbers(self) -> dict[str, float]:
        return {key: self[key] for key in self.data}

    def marked(self, origin: str) -> list[tuple[str, Any, str]]:
        """The name, value and reason of each value of this origin, here and in the tables under this one."""
        if "value" in self.data:
            return [(self.name, self.data["value"], self.data[origin])] if origin in self.data else []
        return [each for key in self.data for each in self.table(key).marked(origin)]


@cache
def entry(standard: str, name: str) -> Entry:
    text = (DRAWING_LIBRARY / standard / f"{name}.toml").read_text(encoding="utf-8")
    return Entry(f"{standard}/{name}", tomllib.loads(text))
