"""An SSTB bridge from the side. Each saddle moves along the axis, and up and down."""

from dataclasses import replace

from trailbridge.core.side_view import Handle, Moves, SideView
from trailbridge.standards.sstb.choices import fitting_height_m, tower_heights_m
from trailbridge.standards.sstb.design import Foundation, SstbDesign
from trailbridge.standards.suspended.side_view import saddle_handle, with_handles
from trailbridge.standards.suspended.site import saddle_height_m


def side_view(design: SstbDesign) -> SideView:
    towers_m = {
        f"{bank.side}.tower_height": bank.anchor.kind.tower_m
        for bank in design.banks
        if design.survey and bank.anchor.kind.tower_m != fitting_height_m(_heights_m(bank), bank.site)
    }
    return with_handles(design, [_handle(bank, design.profile.surveyed) for bank in design.banks], towers_m)


def _heights_m(bank: Foundation) -> list[float]:
    return tower_heights_m(bank.site.ground.is_rock, bank.topography)


def _handle(bank: Foundation, surveyed: bool) -> Handle:
    """On a survey, its tower is then the one that suits the ground."""
    handle = saddle_handle(bank, surveyed)
    return replace(
        handle,
        up=Moves(f"{bank.side}.saddle_level", bank.site.saddle_level_m),
        frees=(*handle.frees, *[f"{bank.side}.tower_height"] * surveyed),
        standing_m=[saddle_height_m(each) for each in _heights_m(bank)],
    )
