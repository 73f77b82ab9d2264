"""Long work, in a process of its own, so that the page answers as quickly meanwhile."""

import multiprocessing
import os
import threading
import uuid
from collections.abc import Callable
from contextlib import suppress
from typing import Any

from trailbridge import api, statuses
from trailbridge.core import crew
from trailbridge.core.errors import InputError

Work = Callable[[crew.Crew], dict[str, Any]]  # it must be one that can be pickled
_NICENESS = 10
_SETS_KEPT = 3


def _run(work: Work, pipe: Any) -> None:
    crew.settle_in()
    if hasattr(os, "nice"):
        os.nice(_NICENESS)
    try:
        # One core is left for the page and the browser.
        with api.crew_of(max(crew.cores() - 1, 1)) as helpers:
            helpers.progress = lambda stage, done, of: pipe.send({"stage": stage, "done": done, "of": of})
            pipe.send({"state": "done", "result": work(helpers)})
    except Exception as error:
        pipe.send({"state": "failed", "message": statuses.message_of(error)})


class Job:
    def __init__(self, work: Work, **known: Any) -> None:
        self.id, self._is_stopped = uuid.uuid4().hex, False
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
            cause = (
                "It was stopped" if self._is_stopped else "It ended unexpectedly, perhaps for want of memory"
            )
            state = "stopped" if self._is_stopped else "failed"
            self.status = self.status | {"state": state, "message": f"{cause}. The last set is whole."}
        self._process.join()

    def stop(self) -> None:
        self._is_stopped = True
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
            with_sets = [each for each in self._jobs if "files" in each.status.get("result", ())]
            self._jobs = [*with_sets[-_SETS_KEPT:], job := Job(work, **known)]
            return job

    def named(self, name: str) -> Job:
        if not (job := next((each for each in self._jobs if each.id == name), None)):
            raise InputError("That set is no longer held. Build it again.")
        return job

    def close(self) -> None:
        for job in self._jobs:
            job.stop()
