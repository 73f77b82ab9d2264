"""The seven anchor selection tables (§3.3.5)."""

from dataclasses import dataclass
from functools import cache

from trailbridge.standards.sstb.data import GROUNDS, Ground, library


@dataclass(frozen=True)
class AnchorType:
    block: str
    drawing: str
    family: str
    title: str
    tower_m: float

    @property
    def on_rock(self) -> bool:
        return self.family not in ("flat", "slope")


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
            AnchorType(row["block"], row["drawing"], family, tables.data[family]["title"], row["tower_m"]),
            {int(width): span_m for width, span_m in row["up_to_m"].items()},
            tuple(row.get("soils", ())),
        )
        for family in tables.data
        for row in tables.value(family)
    ]


def anchor_types() -> dict[str, AnchorType]:
    return {row.anchor.block: row.anchor for row in rows()}


def select(
    span_m: float, walkway_cm: int, ground: Ground, topography: str, tower_m: float, drums: str = "single"
) -> AnchorType:
    families = (f"{ground.column}-{drums}", f"{ground.column}-deadman") if ground.is_rock else (topography,)
    return next(
        row.anchor
        for row in rows()
        if row.anchor.family in families
        and row.anchor.tower_m == tower_m
        and span_m <= row.up_to_m.get(walkway_cm, 0)
        and row.serves(ground)
    )


def duties(anchor: AnchorType, walkway_cm: int) -> list[tuple[float, Ground]]:
    """The longest span of each row that names this block, with each ground that the row serves."""
    return [
        (row.up_to_m[walkway_cm], ground)
        for row in rows()
        if row.anchor == anchor and walkway_cm in row.up_to_m
        for ground in GROUNDS.values()
        if row.serves(ground)
    ]
