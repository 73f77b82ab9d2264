"""Warnings where the survey shows ground that the design does not allow for."""

from collections.abc import Iterator

from trailbridge.standards.suspended.data import SITING
from trailbridge.standards.suspended.design import BankDesign, SuspendedDesign
from trailbridge.survey.surface import Surface

_BEHIND_M = 25
_FAR_M = 1000


def remarks(design: SuspendedDesign) -> Iterator[str]:
    if not design.survey:
        return
    surface = design.survey.surface
    near = surface.within(design.fronts_m, 20) if surface else None
    for bank in design.banks:
        # Where the program chose the channel, any other in the survey may be the one that was meant.
        behind_mm = 1000 * (_FAR_M if design.is_placed else _BEHIND_M)
        ends_m = sorted((bank.front_chainage_m, bank.site.chainage_m(bank.anchor.back_mm + behind_mm)))
        wet = [
            each
            for each in design.profile.below(design.file.site.flood_m, *ends_m)
            if design.profile.covers(each[0]) and design.profile.covers(sum(each) / 2)
        ]
        if wet and not any(bank.front_chainage_m in each for each in wet):
            yield (
                f"Behind the {bank.side} tower the ground lies under the flood level, near chainage "
                f"{sum(wet[0]) / 2:.0f}. Make sure that no flood can pass there."
            )
        if near:
            yield from _across(design, bank, near)


def _across(design: SuspendedDesign, bank: BankDesign, surface: Surface) -> Iterator[str]:
    """The design takes the ground to be level across the bridge."""
    site, anchor = bank.site, bank.anchor
    places = [
        ("side of the block", site.chainage_m(x_mm), anchor.block_width_mm / 2000, 1)
        for x_mm in (-anchor.tower.front_mm, anchor.tower.back_mm, anchor.back_mm)
    ]
    if guys_m := design.windguy_offset_m:
        places += [("windguy anchor", bank.front_chainage_m, guys_m, sign) for sign in (1, -1)]
    worst: dict[str, tuple[float, int, float]] = {}
    for name, chainage_m, offset_m, sign in places:
        for downstream_m in (offset_m, -offset_m):
            if (level_m := surface.level_m(chainage_m, downstream_m)) is not None:
                off_m = sign * (design.profile.level_m(chainage_m) - level_m)
                worst[name] = max(worst.get(name, (0.0, 0, 0.0)), (off_m, sign, downstream_m))
    for name, (off_m, sign, downstream_m) in worst.items():
        if off_m > SITING["greatest_fill_m"]:
            yield (
                f"At the {'down' if downstream_m > 0 else 'up'}stream {name} on the {bank.side} bank "
                f"the surveyed ground is {off_m:.2f} m "
                f"{'lower' if sign > 0 else 'higher'} than on the axis, which is what is drawn. "
                "Have its depth checked."
            )
