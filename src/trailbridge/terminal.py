"""Runs a command's work in a terminal: its progress, its messages and its exit status."""

import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import closing, suppress
from functools import partial
from pathlib import Path

import typer

from trailbridge import api, batch, statuses, summaries
from trailbridge.core.errors import InputError
from trailbridge.statuses import DONE


def build(paths: list[Path], options: batch.Options, jobs: int) -> int:
    items, warnings = batch.gathered(paths)
    warn(warnings)
    outcomes: dict[int, batch.Outcome] = {}
    try:
        with closing(batch.built(items, options, jobs)) as work:
            _follow(work, len(items), outcomes, options.summed and sys.stderr.isatty())
    except KeyboardInterrupt:
        tell(
            f"Stopped after {len(outcomes)} of {len(items)}. Finished sets are whole; "
            "run it again for the rest."
        )
        return statuses.INTERRUPTED
    found = [outcomes[n] for n in sorted(outcomes)]
    return max(
        *(each.status for each in found),
        reporting(partial(_summary, found, options.out)) if options.summed else DONE,
    )


def _follow(
    work: Iterator[tuple[int, batch.Outcome]],
    count: int,
    outcomes: dict[int, batch.Outcome],
    with_a_bar: bool,
) -> None:
    """Under a bar, warnings wait until the end."""
    if with_a_bar:
        with typer.progressbar(work, count, "Building", show_pos=True, file=sys.stderr) as bar:
            outcomes.update(bar)
        tell(*(line for n in sorted(outcomes) for line in outcomes[n].told))
        return
    for n, outcome in work:
        outcomes[n] = outcome
        if outcome.said:
            print(*outcome.said, sep="\n", flush=True)
        tell(*outcome.told)


def _summary(outcomes: list[batch.Outcome], out: Path) -> int:
    from trailbridge.publish import summary_book

    kept = summary_book.write(out, [each.line for each in outcomes if each.line])
    passing = sum(each.status == DONE for each in outcomes)
    print(f"{passing} of {len(outcomes)} bridges are built, and pass. See {out / summary_book.FILE}")
    warn(kept)
    return DONE


def built(bridge: Path, result: api.Result) -> int:
    print(*summaries.built(result.data, result.pdf), sep="\n")
    return verdict(bridge, result)


def watch(paths: list[Path], options: batch.Options, jobs: int) -> int:
    from trailbridge import watching

    if register := next(filter(batch.is_register, paths), None):
        raise InputError(f"{register}: --watch takes bridge files, and not a register. Build it without.")
    items, _ = batch.gathered(paths)
    if fault := next((each.fault for each in items if each.fault), None):
        raise InputError(fault)

    def rebuild(bridge: watching.Watched, saved: list[Path]) -> None:
        def run() -> int:
            result, difference = bridge.build()
            if difference:
                print(summaries.difference(difference, "the last build"))
            return built(bridge.path, result)

        if saved:
            print(f"\nSaved: {', '.join(each.name for each in saved)}", flush=True)
        reporting(run)
        print("Watching. Press Ctrl+C to stop.", flush=True)

    with suppress(KeyboardInterrupt), api.crew_of(jobs) as helpers:
        watching.watch([watching.Watched(each.path, *options[:3], helpers) for each in items], rebuild)
    return DONE


def verdict(bridge: Path, result: api.Result) -> int:
    status, lines = statuses.verdict(bridge, result)
    tell(*lines)
    return status


def reporting(run: Callable[[], int], if_it_fails: str = "") -> int:
    try:
        return run()
    except Exception as error:
        status, lines = statuses.trouble(error, if_it_fails)
        tell(*lines)
        return status


def warn(warnings: Iterable[str]) -> None:
    tell(*(f"warning: {each}" for each in warnings))


def tell(*lines: str) -> None:
    if lines:
        print(*lines, sep="\n", file=sys.stderr)
