"""The standard's notes, and the call-outs of its bars."""

from collections.abc import Sequence
from functools import partial

from trailbridge.compose.wording import standard_notes
from trailbridge.drafting.view import View
from trailbridge.standards.sstb.saddles import BAR_MARKS
from trailbridge.standards.suspended.sheets.common import call_mark
from trailbridge.takeoff.placed_bars import PlacedBars

notes = partial(standard_notes, "sstb")


def call_bars(view: View, placed: PlacedBars, *targets: Sequence[float], among: int = 1) -> None:
    call_mark(view, BAR_MARKS[placed.name], placed, *targets, among=among)
