"""Helper processes. They are always spawned, as on Windows, since a fork is not safe beside threads."""

import gc
import multiprocessing
import os
import signal
import sys
import threading
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from contextlib import contextmanager, suppress
from queue import Empty, SimpleQueue
from typing import Any, Generic, NamedTuple, TypeVar

T = TypeVar("T")
_MOST_ON_WINDOWS = 61
_SWITCH_S = 0.0005  # while this process works, the threads that feed the helpers wait this long for a turn
_FAILED: Any = object()


class Task(NamedTuple, Generic[T]):
    here: Callable[[], T]
    there: Callable[[], T]  # the same work, in a form that can be pickled


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def tune_this_process() -> None:
    """For a process of our own, before it imports numpy."""
    # Sheets are many small objects, and the collector would spend a tenth of a build on them.
    gc.set_threshold(50_000)
    # Our matrices are small, and idle BLAS threads spin on the helpers' cores.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")


def free_old_sheets() -> None:
    """Ctrl+C is held back meanwhile, since Python drops an exception that is raised in a finalizer."""
    if threading.current_thread() is not threading.main_thread():
        return
    held: list[int] = []
    before = signal.signal(signal.SIGINT, lambda number, _: held.append(number))
    gc.collect()
    signal.signal(signal.SIGINT, before)
    if held:
        signal.raise_signal(signal.SIGINT)


class Crew:
    """With no helpers, it does all its work in this process."""

    def __init__(self, pool: ProcessPoolExecutor | None = None, helpers: int = 0) -> None:
        self._pool, self.helpers = pool, helpers
        self.progress: Callable[[str, int, int], None] = lambda *_: None  # the stage, tasks done, and all

    def tell(self, prepare: Callable[[], object]) -> None:
        """Gives the helpers something to get ready with. Nothing waits for it."""
        with suppress(RuntimeError, OSError), _sheltered():
            for _ in range(self.helpers if self._pool else 0):
                assert self._pool
                self._pool.submit(prepare)

    def run(self, stage: str, tasks: Sequence[Task[T]]) -> list[T]:
        found: dict[int, T] = {}
        self.progress(stage, 0, len(tasks))
        for n, result in self.as_done(tasks, joining_in=True):
            found[n] = result
            self.progress(stage, len(found), len(tasks))
        return [found[n] for n in range(len(tasks))]

    def as_done(self, tasks: Sequence[Task[T]], joining_in: bool) -> Iterator[tuple[int, T]]:
        """What fails in a helper is done again here, so that its error is raised as it always is."""
        waiting, done = deque(enumerate(tasks)), SimpleQueue[tuple[int, T]]()
        own = _taken(waiting)
        for _ in range(self.helpers):
            threading.Thread(target=self._feed, args=(waiting, done), daemon=True).start()
        try:
            for _ in tasks:
                if (joining_in or not self.helpers) and done.empty() and (mine := next(own, None)):
                    yield mine[0], mine[1].here()
                else:
                    n, result = _next(done)
                    yield n, tasks[n].here() if result is _FAILED else result
        finally:
            waiting.clear()

    def _feed(self, waiting: deque[tuple[int, Task[T]]], done: SimpleQueue[tuple[int, T]]) -> None:
        """One at a time, so that no task waits for a busy helper while another process is idle."""
        assert self._pool
        for n, task in _taken(waiting):
            try:
                done.put((n, self._pool.submit(task.there).result()))
            except Exception:
                done.put((n, _FAILED))


def _taken(waiting: deque[T]) -> Iterator[T]:
    with suppress(IndexError):
        while True:
            yield waiting.popleft()


def _next(done: SimpleQueue[T]) -> T:
    """Windows would not see Ctrl+C during one long wait."""
    while True:
        with suppress(Empty):
            return done.get(timeout=0.2)


@contextmanager
def hired(helpers: int, prepare: Callable[[], object] = int) -> Iterator[Crew]:
    """The helpers are stopped at its end, whatever they are doing."""
    helpers = min(helpers, _MOST_ON_WINDOWS)
    try:
        pool = (
            ProcessPoolExecutor(helpers, multiprocessing.get_context("spawn"), settle_in) if helpers else None
        )
    except (OSError, NotImplementedError):
        pool = None  # some systems have no semaphores
    if not pool:
        yield Crew()
        return
    others, interval_s = set(multiprocessing.active_children()), sys.getswitchinterval()
    try:
        sys.setswitchinterval(_SWITCH_S)
        (crew := Crew(pool, helpers)).tell(prepare)
        yield crew
    finally:
        sys.setswitchinterval(interval_s)
        for each in set(multiprocessing.active_children()) - others:
            each.kill()
        pool.shutdown(cancel_futures=True)


@contextmanager
def _sheltered() -> Iterator[None]:
    """A process that is started here never gets Ctrl+C, which this one gets afterwards."""
    if sys.platform == "win32":
        yield
        return
    before = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


def settle_in() -> None:
    """For a process that was spawned."""

    def leave_with_the_parent() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=leave_with_the_parent, daemon=True).start()
    tune_this_process()
