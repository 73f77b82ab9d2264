"""Parametric CAD drawings for footbridges. The names below are the public API; submodules are not."""

from trailbridge.api import Result, build, check, diff, issue, library, new, read_survey, schedule, template
from trailbridge.core.errors import DesignError, InputError, TrailbridgeError

__all__ = [
    "DesignError",
    "InputError",
    "Result",
    "TrailbridgeError",
    "build",
    "check",
    "diff",
    "issue",
    "library",
    "new",
    "read_survey",
    "schedule",
    "template",
]
