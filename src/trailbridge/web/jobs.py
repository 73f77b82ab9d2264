"""Long work, in a process of its own, so that the page answers as quickly meanwhile."""

import multiprocessing
import os
import threading
import uuid
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any

from trailbridge import api, statuses, summaries
from trailbridge.building import Stated
from trailbridge.core import crew
from trailbridge.core.errors import InputError, TrailbridgeError
from trailbridge.core.schema import IssueKeys

Work = Callable[[crew.Crew], dict[str, Any]]  # it must be one that can be pickled
_NICENESS = 10
_KEPT = 4  # jobs, each of which may hold a set


def build(source: Stated, out: Path, told: IssueKeys | None, helpers: crew.Crew) -> dict[str, Any]:
    """A failing design is a draft. With `told`, the next revision is issued."""
    from trailbridge.producing import Build
    from trailbridge.publish import folder

    made = Build(source, out, helpers)
    is_draft = bool(made.bridge.failures)
    data, letter = made.issued(told, False) if told else (made.built(is_draft, False)[0], None)
    return {
        "files": folder.files_of(made.target),
        "stem": made.target.name,
        "pdf": data["pdf"],
        "draft": is_draft,
        "warnings": [*summaries.unissued(data), *data["warnings"]],
        "issued": summaries.issued(data, letter) if told else None,
    }


def compare(source: Stated, helpers: crew.Crew) -> dict[str, Any]:
    from trailbridge.producing import Build
    from trailbridge.revisions.tabled import listings

    found = Build(source, None, helpers).difference()
    return {"revision": found["revision"], "tables": [each._asdict() for each in listings(found)]}


def _run(work: Work, pipe: Any) -> None:
    crew.settle_in()
    if hasattr(os, "nice"):
        os.nice(_NICENESS)
    try:
        # One core is left for the page and the browser.
        with api.crew_of(max(crew.cores() - 1, 1)) as helpers:
            helpers.progress = lambda stage, done, of: pipe.send({"stage": stage, "done": done, "of": of})
            pipe.send({"state": "done", "result": work(helpers)})
    except TrailbridgeError as error:
        pipe.send({"state": "failed", "message": str(error)})
    except Exception as error:
        pipe.send({"state": "failed", "message": statuses.trouble(error)[1][0].removeprefix("error: ")})


class Job:
    def __init__(self, work: Work, **known: Any) -> None:
        self.id = uuid.uuid4().hex
        self.status: dict[str, Any] = {"id": self.id, "state": "running", "stage": "Starting", **known}
        context = multiprocessing.get_context("spawn")
        here, there = context.Pipe(duplex=False)
        self._process = context.Process(target=_run, args=(work, there))
        self._process.start()
        there.close()
        threading.Thread(target=self._follow, args=[here], daemon=True).start()

    @property
    def is_running(self) -> bool:
        return bool(self.status["state"] == "running")

    def _follow(self, pipe: Any) -> None:
        with pipe, suppress(EOFError, OSError):
            while self.is_running:
                self.status = self.status | pipe.recv()
        if self.is_running:
            self.status = self.status | {
                "state": "failed",
                "message": "It was stopped. The last set is whole.",
            }
        self._process.join()

    def stop(self) -> None:
        self._process.kill()


class Jobs:
    """One runs at a time."""

    def __init__(self) -> None:
        self._jobs: list[Job] = []
        self._lock = threading.Lock()

    def start(self, work: Work, **known: Any) -> Job:
        with self._lock:
            if any(each.is_running for each in self._jobs):
                raise InputError("Other work is still running. Try again in a few seconds.")
            # Comparisons hold little, and must not push out the set that is on show.
            alike = [each for each in self._jobs if each.status["kind"] == known["kind"]][: 1 - _KEPT]
            self._jobs = [*(each for each in self._jobs if each not in alike), job := Job(work, **known)]
            return job

    def named(self, name: str) -> Job:
        if not (job := next((each for each in self._jobs if each.id == name), None)):
            raise InputError("That set is no longer held. Build it again.")
        return job

    def close(self) -> None:
        for job in self._jobs:
            job.stop()
