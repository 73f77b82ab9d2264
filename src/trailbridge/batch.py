"""Builds bridge files, folders of them, and registers. One bad bridge does not stop the others."""

from collections import defaultdict
from collections.abc import Generator, Sequence
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from trailbridge import api, building, statuses, summaries
from trailbridge.core import crew
from trailbridge.core.errors import InputError

if TYPE_CHECKING:
    from trailbridge.publish.summary_book import Line

_REGISTERS = (".csv", ".tsv", ".xlsx", ".xlsm", ".xls", ".ods")
_RESERVED = (".cache", "summary.xlsx")
_NAMES = {statuses.FAILS: "Fails", statuses.BAD_INPUT: "Bad input", statuses.FAULT: "Fault"}


class Item(NamedTuple):
    path: Path  # for a row, the bridge file that it stands for
    place: str  # as messages name it
    row: dict[str, Any] | None = None
    fault: str = ""

    def stated(self) -> building.Stated:
        if self.fault:
            raise InputError(self.fault)
        return building.read(self.path) if self.row is None else building.stated(self.path, self.row, [])


class Options(NamedTuple):
    out: Path
    draft: bool
    flat: bool
    summed: bool  # whether a summary is wanted


class Outcome(NamedTuple):
    status: int
    said: Sequence[str]  # for standard output
    told: Sequence[str]  # warnings and errors
    line: "Line | None"


def is_register(path: Path) -> bool:
    return path.suffix.lower() in _REGISTERS and not path.is_dir()


def gathered(paths: Sequence[Path]) -> tuple[list[Item], list[str]]:
    """With any warnings. Two bridges with one output name are refused."""
    items, warnings, places = list[Item](), list[str](), defaultdict[str, list[str]](list)
    for path in paths:
        try:
            own = _listed(path, warnings)
        except InputError as error:
            items.append(Item(path, str(path), fault=str(error)))
            continue
        items += own
        for each in own:
            places[each.path.stem.casefold()].append(each.place)
    mend = "Rename one" + ", or give the register a column headed file" * any(map(is_register, paths))
    faults = [
        f"{' and '.join(each)} would be written to the same folder. {mend}."
        for each in places.values()
        if each[1:]
    ]
    faults += [
        f"{places[each][0]} would be written over {each}. Rename it." for each in _RESERVED if each in places
    ]
    if faults:
        raise InputError("\n".join(faults))
    return items, warnings


def _listed(path: Path, warnings: list[str]) -> list[Item]:
    if is_register(path):
        from trailbridge import register

        rows, own = register.read(path)
        warnings += own
        return [
            Item(path.with_name(f"{e.stem}.toml"), e.place, e.data, e.fault and f"{e.place}: {e.fault}")
            for e in rows
        ]
    if not path.is_dir():
        return [Item(path, str(path))]
    if not (
        files := sorted(e for e in path.glob("*") if e.suffix.lower() == ".toml" and e.name[0] not in ".~")
    ):
        raise InputError(f"{path} holds no bridge file. Name a folder of .toml files, or a register itself.")
    return [Item(each, str(each)) for each in files]


def built(items: Sequence[Item], options: Options, jobs: int) -> Generator[tuple[int, Outcome], None, None]:
    """As each is finished, with its place in the list. A lone bridge shares out its sheets."""
    try:
        if len(items) == 1:
            with api.crew_of(jobs) as helpers:
                yield 0, _outcome(items[0], options, helpers)
            return
        work = [partial(_outcome, each, options) for each in items]
        with crew.hired(min(jobs, len(items)) if jobs > 1 else 0) as helpers:
            yield from helpers.as_done([crew.Task(each, each) for each in work], joining_in=False)
    except (KeyboardInterrupt, GeneratorExit):
        from trailbridge.publish.folder import tidy_after

        tidy_after(options.out / each.path.stem for each in items)
        raise


def _outcome(item: Item, options: Options, helpers: crew.Crew | None = None) -> Outcome:
    from trailbridge.producing import Build

    if options.summed:
        crew.free_old_sheets()  # so that memory stays flat
    bridge, said, warnings = None, [], None
    try:
        bridge = (made := Build(item.stated(), options.out, helpers)).bridge
        data, is_new = made.built(options.draft, options.flat)
        result, warnings = api.result_of(made, data), data["warnings"]
        status, told = statuses.verdict(item.path, result)
        said = summaries.built(result.data, result.pdf, is_new)
    except Exception as error:
        status, told = statuses.trouble(error)
    told = [each.replace(str(item.path), item.place) if item.row is not None else each for each in told]
    return Outcome(
        status, said, told, _line(item, bridge, status, told, warnings) if options.summed else None
    )


def _reasons(item: Item, told: Sequence[str]) -> list[str]:
    """Its failures and errors, less its own name."""
    return [
        line.partition(f"{item.place}: ")[2] or line
        for each in told
        if each.startswith(("fails", "error"))
        for line in each.splitlines()
    ]


def _line(
    item: Item,
    bridge: building.Bridge | None,
    status: int,
    told: Sequence[str],
    warnings: Sequence[str] | None,
) -> "Line":
    """There are `warnings`, if only an empty list, where a set was written."""
    from trailbridge.publish.summary_book import Line, wanted

    why, source = _reasons(item, told), item.place.replace(str(item.path.parent / "_")[:-1], "", 1)
    if bridge is None:
        name = ((item.row or {}).get("bridge") or {}).get("name", item.path.stem)
        return Line(str(name), source, _NAMES[status], why)
    data = bridge.results
    standing = _NAMES.get(status, "Built") + ": draft" * (status == statuses.FAILS and warnings is not None)
    anchors = [data.get(side, {}).get("anchor", "") for side in ("left", "right")]
    folder = "" if warnings is None else item.path.stem
    line = Line(
        data["name"],
        source,
        standing,
        why,
        data["standard"],
        data.get("span_m"),
        anchors,
        folder,
        warnings or data["warnings"],
    )
    if status != statuses.DONE:
        return line
    standard = bridge.standard
    order = wanted(bridge.costed[0], standard.works(bridge.design), standard.CEMENT_BAG_KG, data["standard"])
    return line._replace(steel_kg=data["steel_kg"]["A"], wanted=list(order))
