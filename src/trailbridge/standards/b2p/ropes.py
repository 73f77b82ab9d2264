"""The ropes in stock, each with the clamps that it takes (§3.1)."""

from collections import Counter
from dataclasses import dataclass, replace
from typing import Any

from trailbridge.core.errors import InputError
from trailbridge.standards.b2p.data import ROPE, library
from trailbridge.standards.b2p.input import B2pFile, Stock
from trailbridge.standards.suspended.cables import Rope

_NM_PER_FT_LB = 1.355818


@dataclass(frozen=True)
class StockRope(Rope):
    clamp: str  # its kind and size
    torque_ft_lb: float
    reel_m: float
    reels: int | None = None  # None where there are enough
    grade: str = ""  # tells it from another of its diameter

    @property
    def name(self) -> str:
        return f"Ø{self.diameter_mm:g} {self.grade}".strip()

    @property
    def torque_nm(self) -> float:
        return self.torque_ft_lb * _NM_PER_FT_LB


def rope(stock: Stock, clamps: str = "drop-forged", reel_m: float = 500.0) -> StockRope | None:
    """None where the drawings, or the table of clamps, do not take it."""
    size_mm, rows = stock.size_mm, library("tables").value("clamps")
    row: dict[str, Any] = next((each for each in rows if size_mm <= each["mm"] * (1 + ROPE["clamp_fit"])), {})
    if clamps not in row or not ROPE["thinnest_mm"] <= size_mm <= ROPE["thickest_mm"]:
        return None
    # A rope that is over its clamp's size takes the count and spacing of the next.
    over = next(each for each in rows if size_mm <= each["mm"])
    return StockRope(
        diameter_mm=int(size_mm) if size_mm.is_integer() else size_mm,
        kg_per_m=round(stock.mass or ROPE["kg_per_m_per_mm2"] * size_mm**2, 2),
        area_mm2=ROPE["steel_share"] * size_mm**2,
        breaking_kn=stock.breaking_load,
        grips=over.get(clamps, row[clamps])[0],
        grip_spacing_mm=round(over["spacing_mm"]),
        grip_kg=round(ROPE["clamp_kg_per_mm2"] * row["mm"] ** 2, 2),
        clamp=f"{clamps.capitalize()} clamp {row['inches'].replace(' ', '-')} in",
        torque_ft_lb=row[clamps][1],
        reel_m=stock.reel_length or reel_m,
        reels=stock.reels,
    )


def in_stock(file: B2pFile) -> tuple[list[StockRope], list[str]]:
    """With a warning for each entry that cannot be used."""
    found, unused = [], []
    for n, stock in enumerate(file.cables.stock, 1):
        if made := rope(stock, file.cables.clamps, file.fabrication.reel):
            found.append((n, made))
        else:
            unused.append(f"cables.stock[{n}], Ø{stock.size_mm:g}, is not used: {_why_not(stock)}.")
    if not found:
        raise InputError(" ".join(unused) + " List a rope that can be.")
    sizes = Counter(each.diameter_mm for _, each in found)
    return [replace(each, grade=f"(stock {n})" * (sizes[each.diameter_mm] > 1)) for n, each in found], unused


def _why_not(stock: Stock) -> str:
    if rope(stock):
        return "§3.1 gives no malleable clamps for it"
    return f"the drawings take ropes of {ROPE['thinnest_mm']:g} to {ROPE['thickest_mm']:g} mm"
