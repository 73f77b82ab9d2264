"""From the bridge file's [windguys] to their layout."""

from trailbridge.core.errors import InputError
from trailbridge.standards.sstb import input as file
from trailbridge.standards.sstb.data import ROPES
from trailbridge.standards.sstb.panels import BAY_MM
from trailbridge.standards.sstb.walkway import Walkway
from trailbridge.standards.sstb.windguys.anchors import LAYOUT, make_anchor, select
from trailbridge.standards.sstb.windguys.layout import End, Windguys
from trailbridge.standards.suspended.site import BankSite


def lay_out(
    stated: file.Windguys, walkway: Walkway, sites: list[BankSite], fronts_m: tuple[float, float]
) -> Windguys:
    span_m = walkway.span.span_m
    sag_m, deepest_m = stated.sag or span_m / LAYOUT["sag_ratio"], span_m / LAYOUT["deepest_sag_ratio"]
    if sag_m > deepest_m:
        raise InputError(
            f"windguys.sag = {sag_m:g}: it may be {deepest_m:g} m at most on this span. "
            f"The usual sag is {span_m / LAYOUT['sag_ratio']:g} m."
        )
    kinds = select(stated.cable_mm, sites[0].ground, sites[1].ground)
    left, right = (
        End(site, make_anchor(kind, ROPES[stated.cable_mm]), front_m)
        for site, kind, front_m in zip(sites, kinds, fronts_m, strict=True)
    )
    return Windguys(walkway, (left, right), sag_m, _bays(stated))


def _bays(stated: file.Windguys) -> int:
    """Ties are fixed to crossbeams."""
    return max(1, int((stated.tie_spacing or LAYOUT["tie_spacing_m"]) * 1000 / BAY_MM + 1e-9))


def remarks(stated: file.Windguys | None) -> list[str]:
    if (
        stated is None
        or stated.tie_spacing is None
        or abs(_bays(stated) * BAY_MM - stated.tie_spacing * 1000) < 1
    ):
        return []
    return [
        f"windguys.tie_spacing = {stated.tie_spacing:g} is taken as {_bays(stated) * BAY_MM / 1000:g} m: "
        "ties are fixed to crossbeams."
    ]
