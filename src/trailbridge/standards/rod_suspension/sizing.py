"""Chooses the fewest plies and the smallest rods that pass, and gathers the checks."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from trailbridge.core.checks import Check, with_status
from trailbridge.standards.rod_suspension import bays, deck_checks, form, steel_checks
from trailbridge.standards.rod_suspension.data import RODS, RodSize
from trailbridge.standards.rod_suspension.deck import LEAST_PLIES, Deck, Framing
from trailbridge.standards.rod_suspension.design import RodDesign, loading_of
from trailbridge.standards.rod_suspension.input import RodFile

_MOST_PLIES = 10


def sized(file: RodFile, warnings: Sequence[str]) -> RodDesign:
    supports_mm = tuple(1000 * each for each in bays.supports_m(file))
    least = Framing(file.units, bays.width_mm(file), LEAST_PLIES, file.bridge.handrails)
    most = min(int((least.width_mm - least["least_between_beams"]) / 2 / least["ply"] + 1e-6), _MOST_PLIES)
    for plies in range(LEAST_PLIES, most + 1):
        deck = Deck(replace(least, plies=plies), supports_mm)
        loading = loading_of(file, deck)
        found = form.find(file, loading.supports_m, loading.hangers_kn)
        design = _with_rods(
            RodDesign(file, deck, loading, found, RODS[0], RODS[0], (*warnings, *_remarks(file)))
        )
        if not with_status(deck_checks.beam_checks(design), "fail"):
            break
    return design


def _choices(stated_mm: float | None) -> list[RodSize]:
    return [each for each in RODS if stated_mm in (None, each.diameter_mm)]


def _with_rods(design: RodDesign) -> RodDesign:
    """A hanger may be larger than its force needs, so that its fork takes a plate that is thick enough."""
    rods = design.file.rods
    for main in _choices(rods.main):
        for hanger in _choices(rods.hanger):
            design = replace(design, main=main, hanger=hanger)
            found = [*steel_checks.rod_checks(design), *steel_checks.plate_checks(design)]
            if not with_status((each for each in found if each.id != "bearing_plate"), "fail"):
                return design
    return design


def _remarks(file: RodFile) -> Iterator[str]:
    if sides := [each for each in ("left", "right") if getattr(file, each).anchor_setback is None]:
        yield (
            f"No {' or '.join(f'{each}.anchor_setback' for each in sides)} is stated, so the pin is taken "
            "to be plumb over the sill. Measure to the rock, and state it, before any rod is ordered."
        )


def checks(design: RodDesign) -> list[Check]:
    return [
        *steel_checks.form_checks(design),
        *steel_checks.rod_checks(design),
        *steel_checks.plate_checks(design),
        *design.anchor.checks(),
        steel_checks.rock_check(),
        *deck_checks.beam_checks(design),
        *deck_checks.support_checks(design),
        *deck_checks.walkway_checks(design),
    ]


def checks_in_own_units(design: RodDesign) -> list[Check]:
    """For messages and INDEX."""
    return [design.units.check(each) for each in checks(design)]
