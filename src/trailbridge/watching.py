"""Builds a bridge again whenever a file that it is made from is saved."""

import time
from collections.abc import Callable, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

from trailbridge import api, building, named_files, producing
from trailbridge.core import bridgefile
from trailbridge.core.crew import Crew, free_old_sheets
from trailbridge.core.errors import InputError
from trailbridge.core.resources import TEMPLATES, record_of
from trailbridge.named_files import Stamps
from trailbridge.revisions import changes
from trailbridge.revisions.record import Issue

# Polled, since that sees a save however an editor makes it, and on a network drive too.
_PAUSE_S = 0.1


class Watched:
    def __init__(self, path: Path, out: Path, draft: bool, flat: bool, crew: Crew | None = None) -> None:
        self.path, self.out, self.draft, self.flat, self.crew = path, out, draft, flat, crew
        self.stamps: Stamps | None = None
        self._named: list[Path] = []  # by the bridge file, when it could last be read
        self._read: tuple[int, int] | None = None
        self._last: Issue | None = None  # the last good build

    def now(self) -> Stamps:
        if (own := named_files.stamps([self.path]).get(self.path)) != self._read:
            self._read = own
            with suppress(InputError):
                self._named = named_files.paths(bridgefile.read_toml(self.path)[0], self.path)
        templates = (each for each in TEMPLATES.rglob("*") if each.suffix in (".dxf", ".txt"))
        return named_files.stamps([self.path, record_of(self.path), *self._named, *templates])

    def build(self) -> tuple[api.Result, dict[str, Any] | None]:
        """With what differs from the build before, if there was one."""
        producing.forget_templates()
        found = (made := producing.Build(building.read(self.path), self.out, self.crew)).bridge
        found.refuse_failing(self.draft)
        contents = made.drawn(review := found.review(issued := found.record()), self.draft)
        data = made.written(contents, issued, self.flat)
        before, self._last = self._last, review.as_traced
        return api.result_of(made, data), changes.between(before, self._last) if before else None


def watch(bridges: Sequence[Watched], rebuild: Callable[[Watched, list[Path]], object]) -> None:
    """Until it is interrupted. `rebuild` is given the files that were saved: none, the first time."""
    while True:
        for each in bridges:
            if (now := each.now()) == each.stamps:
                continue
            # A file may be saved in several steps.
            while each.stamps is not None and (later := _after_a_pause(each)) != now:
                now = later
            before, each.stamps = each.stamps or now, now
            rebuild(each, [path for path in {**before, **now} if before.get(path) != now.get(path)])
            free_old_sheets()  # while nobody is waiting
        time.sleep(_PAUSE_S)


def _after_a_pause(bridge: Watched) -> Stamps:
    time.sleep(_PAUSE_S / 2)
    return bridge.now()
