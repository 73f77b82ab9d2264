"""Towers as they were built (SSTB §6.7.1): the checks that only they need."""

from collections.abc import Sequence

from trailbridge.core.checks import Check
from trailbridge.core.errors import InputError
from trailbridge.standards.suspended.cables import CableSpan, CutCable
from trailbridge.standards.suspended.data import CABLE
from trailbridge.standards.suspended.input import Measured

# Assumed. Towers further out than this were more likely mistyped, or levelled from another datum.
_LIKELY_M = 0.5


def refuse_impossible(measured: Measured, span_m: float) -> None:
    if measured.span is not None and not 0.8 < measured.span / span_m < 1.25:
        raise InputError(
            f"measured.span = {measured.span:g}, and the design's is {span_m:g} m. "
            "Check it. If the towers do stand there, design the bridge again."
        )


def checks(built: CableSpan, cables: Sequence[tuple[CutCable, float]], moved_m: float) -> list[Check]:
    """The steel is made by now, so it must still reach. Each cable comes with the length that it needs."""
    cut, needed_m = min(cables, key=lambda each: each[0].cutting_length_m - each[1])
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
    ]


def deck_check(deck_m: float, reach_m: float, source: str, mend: str, formula: str) -> Check:
    return Check(
        *(
            "measured-deck",
            "Deck, as built",
            deck_m,
            "≤",
            reach_m,
            "m",
            source,
            f"{deck_m:.2f} against {reach_m:.2f}",
        ),
        *(f"The deck as ordered is too short. {mend}", "warning"),
        formula=formula,
    )
