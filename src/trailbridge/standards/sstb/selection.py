"""The seven anchor selection tables (§3.3.5)."""

from dataclasses import dataclass
from functools import cache

from trailbridge.standards.sstb.data import library
from trailbridge.standards.suspended.data import GROUNDS, Ground


@dataclass(frozen=True)
class AnchorType:
    block: str
    drawing: str
    family: str
    title: str
    tower_m: float
    walkway_cables: int

    @property
    def on_rock(self) -> bool:
        return self.family not in ("flat", "slope")

    @property
    def drums(self) -> int:
        """How many: 0 for a deadman."""
        return {"single": 1, "double": 2}.get(self.family.split("-")[-1], 0)


@dataclass(frozen=True)
class Row:
    anchor: AnchorType
    up_to_m: dict[int, float]
    soils: tuple[str, ...]

    def serves(self, ground: Ground) -> bool:
        if ground.is_rock:
            return self.anchor.family.startswith(ground.column)
        return not self.anchor.on_rock and (not self.soils or ground.column in self.soils)


@cache
def rows() -> list[Row]:
    tables = library("selection")
    return [
        Row(
            AnchorType(
                row["block"],
                row["drawing"],
                family,
                tables.data[family]["title"],
                row["tower_m"],
                row["cables"],
            ),
            {int(width): span_m for width, span_m in row["up_to_m"].items()},
            tuple(row.get("soils", ())),
        )
        for family in tables.data
        for row in tables.value(family)
    ]


def anchor_types() -> dict[str, AnchorType]:
    return {row.anchor.block: row.anchor for row in rows()}


def _serving(walkway_cm: int, ground: Ground, topography: str, tower_m: float, drums: str) -> list[Row]:
    families = (f"{ground.column}-{drums}", f"{ground.column}-deadman") if ground.is_rock else (topography,)
    return [
        row
        for row in rows()
        if row.anchor.family in families
        and row.anchor.tower_m == tower_m
        and walkway_cm in row.up_to_m
        and row.serves(ground)
    ]


def select(
    span_m: float,
    walkway_cm: int,
    ground: Ground,
    topography: str,
    tower_m: float,
    drums: str = "single",
    walkway_cables: int = 2,
) -> AnchorType:
    """The first row that reaches the span and takes that many cables."""
    return next(
        row.anchor
        for row in _serving(walkway_cm, ground, topography, tower_m, drums)
        if span_m <= row.up_to_m[walkway_cm] and row.anchor.walkway_cables >= walkway_cables
    )


def larger_types(anchor: AnchorType) -> list[AnchorType]:
    """Those that follow it in its table, behind the same tower."""
    same = [each for each in anchor_types().values() if each.family == anchor.family]
    return [each for each in same[same.index(anchor) + 1 :] if each.tower_m == anchor.tower_m]


def widths_cm(anchor: AnchorType) -> list[int]:
    return sorted({width for row in rows() if row.anchor == anchor for width in row.up_to_m})


def duties(anchor: AnchorType, walkway_cm: int) -> list[tuple[float, float, Ground]]:
    """Each ground that this block serves, with the span above which and the span up to which it does."""
    found = []
    for ground in GROUNDS.values():
        drums = "double" if anchor.drums == 2 else "single"
        serving = _serving(walkway_cm, ground, anchor.family, anchor.tower_m, drums)
        limits_m = [0.0, *(row.up_to_m[walkway_cm] for row in serving)]
        found += [
            (limits_m[n], limits_m[n + 1], ground) for n, row in enumerate(serving) if row.anchor == anchor
        ]
    return found
