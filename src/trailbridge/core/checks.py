"""A design check: one object holds the verdict and the working, so that reports cannot drift from it."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any, Literal

Status = Literal["pass", "warning", "fail", "not-checked"]
Sense = Literal["≥", "≤"]

VERDICTS = {"pass": "OK", "warning": "WARNING", "fail": "FAILS", "not-checked": "Not checked"}

# Levels are typed in decimals, so a value exactly on its limit may miss it by a rounding error.
_TOLERANCE = 1e-9
# A factor of safety with nothing driving it is infinite, which JSON cannot hold.
LARGEST_FACTOR = 99.0


@dataclass(frozen=True)
class Check:
    id: str
    title: str
    value: float | None
    sense: Sense
    limit: float
    unit: str
    source: str
    working: str = ""
    mend: str = ""
    breach: Status = "fail"
    bank: str | None = None
    formula: str = ""  # in symbols; `working` has the numbers
    free_body: Any = field(default=None, compare=False, repr=False)  # the forces that it was made on

    @property
    def margin(self) -> float:
        """How far the value lies on the safe side of its limit."""
        if self.value is None:
            return math.inf
        return self.value - self.limit if self.sense == "≥" else self.limit - self.value

    @property
    def status(self) -> Status:
        if self.value is None:
            return "not-checked"
        return "pass" if self.margin >= -_TOLERANCE else self.breach

    def figure(self, number: float | None) -> str:
        if number is None:
            return "–"
        if number == LARGEST_FACTOR and not self.unit:
            return f"over {number:g}"
        places = 0 if (abs(self.limit) >= 100 and self.unit != "m") or self.unit == "kN/m²" else 2
        # A near miss must not print as its own limit.
        while self.value is not None and -(10.0**-places) < self.margin < -_TOLERANCE and places < 5:
            places += 1
        gap = "" if self.unit in ("", "°") else " "
        return f"{number:.{places}f}{gap}{self.unit}"

    @property
    def bound(self) -> str:
        """A dash, for what can only be seen on site."""
        return (
            "–"
            if self.value is None and not (self.limit or self.unit)
            else f"{self.sense} {self.figure(self.limit)}"
        )

    def message(self) -> str:
        title = f"{self.title} on the {self.bank} bank" if self.bank else self.title
        if self.value is None:
            return f"{title}: not checked. {self.mend}".strip()
        bound = "at least" if self.sense == "≥" else "at most"
        verb = "must" if self.breach == "fail" else "should"
        found, wanted = self.figure(self.value), self.figure(self.limit)
        return f"{title} is {found}; it {verb} be {bound} {wanted} ({self.source}). {self.mend}".strip()

    def as_json(self) -> dict[str, Any]:
        return {
            "id": self.id,
            "title": self.title,
            "bank": self.bank,
            "value": None if self.value is None else round(self.value, 4),
            "sense": self.sense,
            "limit": round(self.limit, 4),
            "unit": self.unit,
            "status": self.status,
            "source": self.source,
            "formula": self.formula,
            "working": self.working,
        }


def limited(
    name: str,
    title: str,
    unit: str,
    value: float,
    most: float,
    formula: str,
    working: str,
    mend: str = "",
    source: str = "assumed",
) -> Check:
    """A stress or a load that has a greatest value."""
    return Check(name, title, value, "≤", most, unit, source, working, mend, formula=formula)


def factor(resisting: float, driving: float) -> float:
    return min(resisting / driving, LARGEST_FACTOR) if driving > 0 else LARGEST_FACTOR


def governing(checks: Iterable[Check]) -> list[Check]:
    """Of each check made under several load cases, the worst."""
    worst: dict[str, Check] = {}
    for check in checks:
        if check.id not in worst or check.margin < worst[check.id].margin:
            worst[check.id] = check
    return list(worst.values())


def with_status(checks: Iterable[Check], status: Status) -> list[Check]:
    return [check for check in checks if check.status == status]
