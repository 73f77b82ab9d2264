"""The anchors of §2.6: for gravity or drum, tiers and span."""

from dataclasses import dataclass
from functools import cache

from trailbridge.core.errors import InputError
from trailbridge.standards.b2p.data import TIERS, library
from trailbridge.standards.b2p.input import Bank
from trailbridge.standards.b2p.tiers import height_m
from trailbridge.standards.suspended.data import HANDRAIL_MM

CLASSES_M = (60, 120)


@dataclass(frozen=True)
class AnchorKind:
    tiers: int
    drums: int  # 0 for a gravity anchor
    up_to_m: int
    size: str = ""  # of a drum

    @property
    def drawing(self) -> str:
        return f"{self.tiers}{'GD'[self.drums]}{next(each for each in CLASSES_M if each >= self.up_to_m)}"

    @property
    def block(self) -> str:
        return self.drawing

    @property
    def title(self) -> str:
        holder = f"{self.size} drum anchor in rock" if self.drums else "gravity anchor"
        return f"{('One tier', 'Two tiers', 'Three tiers')[self.tiers - 1]} and {holder}, to {self.up_to_m} m"

    @property
    def tower_m(self) -> float:
        return height_m(self.tiers) + HANDRAIL_MM / 1000


@cache
def all_kinds() -> list[AnchorKind]:
    gravity = [AnchorKind(n, 0, up_to_m) for up_to_m in CLASSES_M for n in range(1, TIERS.count("most") + 1)]
    return [
        *gravity,
        *(AnchorKind(1, 1, row["up_to_m"], row["name"]) for row in library("anchors").value("drums")),
    ]


def larger(kind: AnchorKind) -> list[AnchorKind]:
    alike = (each for each in all_kinds() if (each.tiers, each.drums) == (kind.tiers, kind.drums))
    return [each for each in alike if each.up_to_m > kind.up_to_m]


def takes_a_drum(ground: str) -> bool:
    return ground in ("hard-rock", "fractured-rock")


def _stated(side: str, bank: Bank) -> list[AnchorKind]:
    name, drawings = (
        "".join((bank.anchor or "").split()).upper(),
        dict.fromkeys(e.drawing for e in all_kinds()),
    )
    named = [each for each in all_kinds() if name in ("", each.drawing, ("GRAVITY", "DRUM")[each.drums])]
    key = f'{side}.anchor = "{bank.anchor}"'
    if not named:
        raise InputError(
            f'{key} is no anchor of §2.6. Use "gravity", "drum", or one of {", ".join(drawings)}.'
        )
    if all(each.drums for each in named):
        if not takes_a_drum(bank.ground):
            raise InputError(
                f'{key}: a drum needs hard or fractured rock (§2.6), and {side}.ground is "{bank.ground}". '
                'A gravity anchor works in any ground: write "gravity", or remove the key.'
            )
        if (bank.tiers or 1) > 1:
            raise InputError(
                f"{key}: a drum stands behind one tier only (§2.6), and {side}.tiers = {bank.tiers}. "
                f'Write anchor = "gravity", or use one tier, on ground '
                f"{((bank.tiers or 1) - 1) * TIERS['height_mm'] / 1000:g} m higher."
            )
    if bank.tiers and all(each.tiers != bank.tiers for each in named):
        raise InputError(f"{key} does not have {side}.tiers = {bank.tiers}. Remove one of the two keys.")
    return [each for each in named if bank.tiers in (None, each.tiers)]


def on_offer(side: str, bank: Bank, span_m: float) -> list[AnchorKind]:
    """One for each count of tiers that the file leaves open, fewest first. Rock takes a drum if it can."""
    able = [each for each in _stated(side, bank) if takes_a_drum(bank.ground) or not each.drums]

    def preference(kind: AnchorKind) -> tuple[bool, int, float]:
        return kind.up_to_m < span_m, -kind.drums, abs(kind.up_to_m - span_m)

    counts = sorted({each.tiers for each in able})
    return [min((each for each in able if each.tiers == count), key=preference) for count in counts]
