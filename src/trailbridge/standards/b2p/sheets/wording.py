"""The standard's notes."""

from functools import partial

from trailbridge.compose.wording import standard_notes

notes = partial(standard_notes, "b2p")


def rope_name(role: str) -> str:
    return f"{{{{ ropes.{role}.name }}}}"
