"""What the registry asks of any suspended bridge."""

from collections.abc import Sequence

from trailbridge.core.checks import Check
from trailbridge.standards.suspended.design import SuspendedDesign
from trailbridge.survey.profile import Profile


def checks(bridge: SuspendedDesign) -> Sequence[Check]:
    """Where no placement fits, the rule that blocks the site comes first."""
    blocking = next(iter(bridge.mends), None)
    return sorted(bridge.checks, key=lambda each: each.id != blocking)


def ground(bridge: SuspendedDesign) -> Profile | None:
    """As it was surveyed."""
    return bridge.survey.profile if bridge.survey else None
