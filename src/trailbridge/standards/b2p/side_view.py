"""A B2P bridge from the side. On a survey a tower stands on the ground, so its saddle only moves along."""

from dataclasses import replace

from trailbridge.core.side_view import Handle, Moves, SideView
from trailbridge.standards.b2p import tier_choice
from trailbridge.standards.b2p.design import B2pDesign, Foundation
from trailbridge.standards.suspended.side_view import saddle_handle, with_handles


def side_view(design: B2pDesign) -> SideView:
    left_m, right_m = (bank.site.saddle_chainage_m for bank in design.banks)
    fewest = tier_choice.fewest(design.file, design.survey, left_m, right_m)
    as_fewest = all(a.kind.tiers == b.anchor.kind.tiers for a, b in zip(fewest, design.banks, strict=True))
    tiers: dict[str, float] = {
        f"{bank.side}.tiers": bank.anchor.kind.tiers for bank in design.banks if not as_fewest
    }
    return with_handles(design, [_handle(bank, design.profile.surveyed) for bank in design.banks], tiers)


def _handle(bank: Foundation, surveyed: bool) -> Handle:
    handle, key = saddle_handle(bank, surveyed), f"{bank.side}.ground_level"
    if surveyed:
        return replace(handle, frees=(*handle.frees, key))
    return replace(handle, up=Moves(key, bank.site.level_m(bank.anchor.tower.ground_mm)))
