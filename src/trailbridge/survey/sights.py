"""What the Abney and tacheometry sheets share: sights from stations, tied together and to a datum."""

from collections import defaultdict, deque
from collections.abc import Iterator, Sequence
from typing import NamedTuple, Protocol, TypeVar

from trailbridge.core.figures import plain
from trailbridge.survey.keys import setting
from trailbridge.survey.log import Log, quoted
from trailbridge.survey.profile import peg_name
from trailbridge.survey.reading import Reading
from trailbridge.survey.vocabulary import TOWARDS


class Link(Protocol):
    @property
    def row(self) -> int: ...

    @property
    def station(self) -> str: ...

    @property
    def target(self) -> str: ...


Sight = TypeVar("Sight", bound=Link)


class Booked(NamedTuple):
    """A level written on the sheet."""

    row: int
    point: str
    level_m: float


def lone_target(name: str, row: int) -> str:
    """A key for a point that is sighted once, and whose name may be blank or used again."""
    return f"{name}\n{row}"


def name_of(target: str) -> str:
    return target.partition("\n")[0]


def stations(reading: Reading) -> list[str]:
    """A blank station is the one above."""
    reading.column("station")
    found: list[str] = []
    for row, name in zip(reading.rows, reading.names("station"), strict=True):
        if not name and not found:
            raise reading.log.error(
                "station is empty. Name the point where the instrument stood.", row.number
            )
        found.append(peg_name(name) or found[-1])
    return found


def way(cell: str, row: int, log: Log) -> int:
    """1 towards the right bank, and -1 towards the left."""
    if plain(cell) not in TOWARDS:
        raise log.error(
            f'towards is {quoted(cell)}. Give the bank that the sight looks to: "left" or "right".', row
        )
    return TOWARDS[plain(cell)]


def outwards(sights: Sequence[Sight], origin: str, log: Log) -> Iterator[Sight]:
    """Each sight once, in such an order that one of its ends is always fixed already."""
    touching: dict[str, list[int]] = defaultdict(list)
    for n, sight in enumerate(sights):
        touching[sight.station].append(n)
        touching[sight.target].append(n)
    queue, done = deque([origin]), set[int]()
    while queue:
        name = queue.popleft()
        # A station's own sights come before those on to it.
        for n in sorted(touching.pop(name, ()), key=lambda each: sights[each].station != name):
            if n not in done:
                done.add(n)
                queue += (sights[n].station, sights[n].target)
                yield sights[n]
    if loose := next((each for n, each in enumerate(sights) if n not in done), None):
        raise log.error(
            f"no measured sight ties station {quoted(loose.station)} to {quoted(origin)}. "
            "Check the names, or add the sight.",
            loose.row,
        )


def datum_m(booked: Sequence[Booked], above_m: dict[str, float], log: Log, limit_m: float) -> float:
    """The origin's level: from the key, or the first booked level. The other booked levels check it."""
    tied = [each for each in booked if each.point in above_m]
    if not tied and log.keys.survey_datum is None:
        raise log.error(
            "no level is given to start from. Book the first station's level, "
            f"or say {setting('datum', 100.0)}."
        )
    own_m = tied[0].level_m - above_m[tied[0].point] if tied else 0.0
    for each in tied[1:]:
        name = name_of(each.point)
        log.misclose(
            each.row, f"the booked level of {name}", own_m + above_m[each.point] - each.level_m, limit_m
        )
    return own_m if log.keys.survey_datum is None else log.keys.survey_datum
