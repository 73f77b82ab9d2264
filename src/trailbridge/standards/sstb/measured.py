"""Towers as they were built (§6.7.1): the checks that only they need."""

from collections.abc import Sequence

from trailbridge.core.checks import Check
from trailbridge.core.errors import InputError
from trailbridge.standards.sstb.cables import CutCable, Span
from trailbridge.standards.sstb.data import CABLE
from trailbridge.standards.sstb.input import Measured
from trailbridge.standards.sstb.panels import BAY_MM
from trailbridge.standards.sstb.walkway import LONGEST_BAY_MM, Deck

# Assumed. Towers further out than this were more likely mistyped, or levelled from another datum.
_LIKELY_M = 0.5


def refuse_impossible(measured: Measured, span_m: float) -> None:
    if measured.span is not None and not 0.8 < measured.span / span_m < 1.25:
        raise InputError(
            f"measured.span = {measured.span:g}, and the design's is {span_m:g} m. "
            "Check it. If the towers do stand there, design the bridge again."
        )


def checks(
    built: Span, deck: Deck, ordered: Deck, cables: Sequence[tuple[CutCable, float]], moved_m: float
) -> list[Check]:
    """The steel is made by now, so it must still reach. Each cable comes with the length that it needs."""
    cut, needed_m = min(cables, key=lambda each: each[0].cutting_length_m - each[1])
    reach_m, deck_m = ((ordered.bays - 1) * BAY_MM + LONGEST_BAY_MM) / 1000, deck.length_mm / 1000
    return [
        Check(
            *(
                "measured-difference",
                "Towers' greatest difference from the design",
                moved_m,
                "≤",
                _LIKELY_M,
                "m",
            ),
            *(
                "assumed",
                f"{moved_m:.2f}",
                "Measure again, and see that the datum is the survey's.",
                "warning",
            ),
            formula="the greatest of span and saddle levels, measured − designed",
        ),
        Check(
            *("measured-span", "Span, as built", built.span_m, "≤", CABLE["longest_span_m"], "m", "§3.3.4"),
            *(f"{built.span_m:.2f}", "It is past the end of the standard: have it reviewed.", "warning"),
            formula="saddle to saddle",
        ),
        Check(
            *(
                "measured-cable-length",
                "Cable as cut, less what is needed",
                cut.cutting_length_m - needed_m,
                "≥",
                0,
                "m",
            ),
            *(
                "§3.3.4 C",
                f"{cut.cutting_length_m:.1f} − {needed_m:.2f}",
                f"Order longer {cut.group.role} cables.",
            ),
            formula="cutting length − (length in the span + both backstays with their loops)",
        ),
        Check(
            *(
                "measured-deck",
                "Deck, as built",
                deck_m,
                "≤",
                reach_m,
                "m",
                "§6.9",
                f"{deck_m:.2f} against {reach_m:.2f}",
            ),
            f"The deck as ordered is too short. It needs {deck.bays + 1} crossbeams, and panels to suit.",
            "warning",
            formula="length along the cable ≤ the ordered bays, with the special panels uncut",
        ),
    ]
