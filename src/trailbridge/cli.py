"""The command line: parse, call, print."""

import io
import json
import os
import sys
from collections import Counter
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Annotated, Any

import typer

from trailbridge import api
from trailbridge.core.errors import DesignError, InputError

DONE, FAILS, BAD_INPUT, FAULT = 0, 1, 2, 3
_FIGURES = (
    ("span_m", "Span", "m"),
    ("level_difference_m", "Level difference", "m"),
    ("dead_load_sag_m", "Dead-load sag", "m"),
    ("lowest_level_m", "Lowest point", "m"),
    ("freeboard_m", "Freeboard", "m"),
    ("hoisting_level_m", "Hoisting level", "m"),
    ("max_tension_kn", "Greatest tension", "kN"),
    ("cable_safety_factor", "Cable safety factor", ""),
)

app = typer.Typer(
    help="Construction drawings for footbridges.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)


@app.command()
def new(
    file: Annotated[Path, typer.Argument(metavar="FILE")],
    standard: Annotated[str, typer.Option(metavar="NAME", help="The design standard.")] = "sstb",
) -> None:
    """Write a commented bridge file that builds as it is."""

    def run() -> int:
        print(f"Wrote {api.new(file, standard=standard)}. Edit it, then run: trailbridge build {file}")
        return DONE

    raise typer.Exit(_reporting(run))


@app.command()
def check(
    bridge: Annotated[Path, typer.Argument(metavar="BRIDGE")],
    as_json: Annotated[bool, typer.Option("--json", help="Print every result as JSON.")] = False,
) -> None:
    """Design and check a bridge; draw nothing."""

    def run() -> int:
        result = api.check(bridge)
        print(json.dumps(result.data, indent=2) if as_json else _summary(result.data))
        return _verdict(bridge, result)

    raise typer.Exit(_reporting(run))


@app.command()
def build(
    bridges: Annotated[list[Path], typer.Argument(metavar="BRIDGE...")],
    out: Annotated[Path, typer.Option("-o", "--out", metavar="DIR", help="Sets go in DIR/<stem>/.")] = Path(
        "out"
    ),
    draft: Annotated[
        bool, typer.Option("--draft", help="Draw even a failing design, stamped NOT FOR CONSTRUCTION.")
    ] = False,
) -> None:
    """Write each bridge's construction set."""
    stems = Counter(bridge.stem.casefold() for bridge in bridges)
    if clashing := [str(bridge) for bridge in bridges if stems[bridge.stem.casefold()] > 1]:
        _tell(f"error: {' and '.join(clashing)} would be written to the same folder. Rename one.")
        raise typer.Exit(BAD_INPUT)
    raise typer.Exit(max(_reporting(partial(_build, bridge, out, draft)) for bridge in bridges))


@app.command()
def library(
    standard: Annotated[str, typer.Option(metavar="NAME", help="The design standard.")] = "sstb",
    out: Annotated[
        Path, typer.Option("-o", "--out", metavar="DIR", help="It goes in DIR/<standard>/.")
    ] = Path("out"),
) -> None:
    """Write every blank template as a DXF, and a PDF catalogue."""

    def run() -> int:
        print(f"Wrote {api.library(out, standard=standard)}, and the templates beside it in dxf.")
        return DONE

    raise typer.Exit(_reporting(run))


def _build(bridge: Path, out: Path, draft: bool) -> int:
    result = api.build(bridge, out, draft=draft)
    print(f"{result.data['name']}: {len(result.data['sheets'])} sheets in {result.pdf}")
    return _verdict(bridge, result)


def _summary(data: dict[str, Any]) -> str:
    rows = [(name, f"{data[key]:.2f} {unit}") for key, name, unit in _FIGURES if key in data]
    for cable in data.get("cables", ()):
        size = f"{cable['count']} Ø{cable['diameter_mm']}, each {cable['cutting_length_m']:.1f} m"
        rows.append((f"{cable['role'].capitalize()} cables", size))
    rows += [
        (f"{side.capitalize()} anchor", f"{data[side]['anchor']} ({data[side]['drawing']})")
        for side in ("left", "right")
    ]
    statuses = Counter(each["status"] for each in data["checks"])
    rows.append(("Checks", ", ".join(f"{count} {status}" for status, count in statuses.items())))
    return "\n".join([data["name"], *(f"  {name:<21}{value}".rstrip() for name, value in rows)])


def _verdict(bridge: Path, result: api.Result) -> int:
    for warning in result.warnings:
        _tell(f"warning: {bridge}: {warning}")
    for failure in result.failures:
        _tell(f"fails: {failure}")
    return DONE if result.passed else FAILS


def _reporting(run: Callable[[], int]) -> int:
    try:
        return run()
    except DesignError as error:
        _tell(*(f"fails: {line}" for line in str(error).splitlines()))
        _tell("No set was written. To see the failing design drawn, add --draft.")
        return FAILS
    except InputError as error:
        _tell(f"error: {error}")
        return BAD_INPUT
    except Exception as error:
        if os.environ.get("TRAILBRIDGE_DEBUG") or isinstance(error, BrokenPipeError):
            raise
        _tell(f"error: a fault in trailbridge itself ({error!r}). Please report it, with the bridge file.")
        return FAULT


def _tell(*lines: str) -> None:
    print(*lines, sep="\n", file=sys.stderr)


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        # A Windows pipe may not hold every character of a name.
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    app(prog_name="trailbridge")
