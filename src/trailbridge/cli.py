"""The command line: parse, call, print."""

import io
import json
import os
import sys
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Annotated, Any

import typer

from trailbridge import api, batch, summaries, terminal
from trailbridge.core import crew
from trailbridge.statuses import DONE

Flat = Annotated[bool, typer.Option("--flat", help="Put each DXF sheet whole in model space, for LibreCAD.")]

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

    raise typer.Exit(terminal.reporting(run))


@app.command()
def check(
    bridge: Annotated[Path, typer.Argument(metavar="BRIDGE")],
    as_json: Annotated[bool, typer.Option("--json", help="Print every result as JSON.")] = False,
) -> None:
    """Design and check a bridge; draw nothing."""

    def run() -> int:
        result = api.check(bridge)
        print(json.dumps(result.data, indent=2) if as_json else summaries.design(result.data))
        return terminal.verdict(bridge, result)

    raise typer.Exit(terminal.reporting(run))


@app.command()
def build(
    bridges: Annotated[
        list[Path], typer.Argument(metavar="BRIDGE...", help="Bridge files, folders of them, or registers.")
    ],
    out: Annotated[Path, typer.Option("-o", "--out", metavar="DIR", help="Sets go in DIR/<stem>/.")] = Path(
        "out"
    ),
    draft: Annotated[
        bool, typer.Option("--draft", help="Draw even a failing design, stamped NOT FOR CONSTRUCTION.")
    ] = False,
    flat: Flat = False,
    jobs: Annotated[
        int | None,
        typer.Option(
            metavar="N", min=1, envvar="TRAILBRIDGE_JOBS", help="Processes to use; one a core if absent."
        ),
    ] = None,
    watch: Annotated[bool, typer.Option("--watch", help="Build again whenever a file is saved.")] = False,
) -> None:
    """Write each bridge's construction set."""
    is_batch = len(bridges) > 1 or any(each.is_dir() or batch.is_register(each) for each in bridges)
    run = partial(
        terminal.watch if watch else terminal.build,
        bridges,
        batch.Options(out, draft, flat, is_batch),
        jobs or crew.cores(),
    )
    raise typer.Exit(terminal.reporting(run))


@app.command()
def issue(
    bridge: Annotated[Path, typer.Argument(metavar="BRIDGE")],
    message: Annotated[str, typer.Option("-m", "--message", metavar="TEXT", help="What changed, and why.")],
    date: Annotated[
        str | None, typer.Option("--date", metavar="DATE", help="As 2027-01-31; today if absent.")
    ] = None,
    out: Annotated[Path, typer.Option("-o", "--out", metavar="DIR", help="It goes in DIR/<stem>/.")] = Path(
        "out"
    ),
    flat: Flat = False,
) -> None:
    """Record the next revision, and build it."""

    def run() -> int:
        result = api.issue(bridge, message, out, date=date, flat=flat)
        print(summaries.issued(result.data, result.issued))
        return terminal.built(bridge, result)

    raise typer.Exit(terminal.reporting(run, "Nothing was issued."))


@app.command()
def diff(
    bridge: Annotated[Path, typer.Argument(metavar="BRIDGE")],
    as_json: Annotated[bool, typer.Option("--json", help="Print the lists as JSON.")] = False,
) -> None:
    """Show what differs from the last issued revision."""

    def run() -> int:
        result = api.diff(bridge)
        data = {key: value for key, value in result.data.items() if key != "warnings"}
        print(
            json.dumps(data, indent=2)
            if as_json
            else summaries.difference(data, f"revision {data['revision']}")
        )
        return terminal.verdict(bridge, result)

    raise typer.Exit(terminal.reporting(run, "Nothing was compared."))


def _flag(metavar: str, words: str) -> Any:
    return typer.Option(metavar=metavar, help=words, show_default=False)


@app.command()
def survey(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="A survey, or a bridge file that names one.")],
    as_json: Annotated[bool, typer.Option("--json", help="Print the account and profile as JSON.")] = False,
    table: Annotated[str | None, _flag("N|NAME", "The table's number, title, sheet or layer.")] = None,
    column: Annotated[list[str] | None, _flag("KIND=N|HEADING", "A column, such as level=GL.")] = None,
    units: Annotated[str | None, _flag("m|ft|cm|mm|in", "Of lengths that name no unit.")] = None,
    decimal: Annotated[str | None, _flag("point|comma", "How to read 1,234 or 1.234.")] = None,
    angles: Annotated[str | None, _flag("degrees|gon|d.mmss", "Of angles that name no unit.")] = None,
    distances: Annotated[
        str | None, _flag("cumulative|partial", "From one origin, or point to point.")
    ] = None,
    offsets: Annotated[str | None, _flag("upstream|downstream", "Where a positive offset lies.")] = None,
    axis: Annotated[tuple[str, str] | None, _flag("LEFT RIGHT", "The axis pegs, if not A and B.")] = None,
    corridor: Annotated[str | None, _flag("METRES", "How far off the axis a point may lie.")] = None,
    datum: Annotated[str | None, _flag("LEVEL", "Of the first station, or a polyline's left end.")] = None,
    stadia: Annotated[float | None, _flag("K", "The stadia constant, if not 100.")] = None,
    exaggeration: Annotated[float | None, _flag("K", "A DXF's vertical scale over its horizontal.")] = None,
    confirm: Annotated[list[int] | None, _flag("ROW", "A row that looks wrong, and is right.")] = None,
) -> None:
    """Show how a survey is read. Each flag has a key under [site], such as survey_table."""
    pairs = (each.partition("=") for each in column or ())
    keys = {
        "table": table and _number_or_name(table),
        "columns": {kind.strip().lower(): _number_or_name(name) for kind, _, name in pairs} or None,
        **{"units": units, "decimal": decimal, "angles": angles, "distances": distances, "offsets": offsets},
        **{"axis": axis and list(axis), "corridor": corridor, "datum": datum, "stadia": stadia},
        **{"exaggeration": exaggeration, "confirm": confirm or None},
    }

    def run() -> int:
        data = api.read_survey(file, **{key: value for key, value in keys.items() if value is not None})
        print(json.dumps(data) if as_json else summaries.survey(data))
        terminal.warn(data["warnings"])
        return DONE

    raise typer.Exit(terminal.reporting(run))


@app.command()
def schedule(
    bars: Annotated[Path, typer.Argument(metavar="BARS", help="A list of bars, as text or a workbook.")],
    out: Annotated[Path, typer.Option("-o", "--out", metavar="DIR", help="It goes in DIR/<stem>/.")] = Path(
        "out"
    ),
    name: Annotated[str | None, _flag("TEXT", "For the title block; the file's stem if absent.")] = None,
    units: Annotated[
        str | None, _flag("mm|cm|m|in|ft", "Of lengths that name no unit; mm if absent.")
    ] = None,
    sheet: Annotated[str | None, _flag("NAME", "The workbook's sheet, if several hold bars.")] = None,
    stock: Annotated[str | None, _flag("LENGTH", 'As sold, in metres or as "40 ft"; 12 if absent.')] = None,
    kerf_mm: Annotated[float | None, _flag("MM", "What each cut takes; 3 if absent.")] = None,
    lap_diameters: Annotated[float | None, _flag("N", "For a bar longer than stock; 50 if absent.")] = None,
    flat: Flat = False,
) -> None:
    """Write a bar bending schedule and its cutting plan, for any structure."""
    keys = {"name": name, "units": units, "sheet": sheet, "stock": stock}
    figures = {"kerf_mm": kerf_mm, "lap_diameters": lap_diameters}

    def run() -> int:
        stated = {key: value for key, value in (*keys.items(), *figures.items()) if value is not None}
        result = api.schedule(bars, out, flat=flat, **stated)
        data = result.data
        print(
            f"{data['bars']:,} bars, {data['mass_kg']:,.1f} kg: {len(data['sheets'])} sheets in {result.pdf}"
        )
        terminal.warn(result.warnings)
        return DONE

    raise typer.Exit(terminal.reporting(run))


def _number_or_name(text: str) -> int | str:
    return int(text) if text.strip().isdecimal() else text


@app.command()
def library(
    standard: Annotated[str, typer.Option(metavar="NAME", help="The design standard.")] = "sstb",
    out: Annotated[
        Path, typer.Option("-o", "--out", metavar="DIR", help="It goes in DIR/<standard>/.")
    ] = Path("out"),
    flat: Flat = False,
) -> None:
    """Write every blank template as a DXF, and a PDF catalogue."""

    def run() -> int:
        result = api.library(out, standard=standard, flat=flat)
        print(f"Wrote {result.pdf}, and the templates beside it in dxf.")
        terminal.warn(result.warnings)
        return DONE

    raise typer.Exit(terminal.reporting(run))


@app.command()
def template(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="A frame or a standard drawing, as DXF.")],
    bridge: Annotated[Path | None, _flag("BRIDGE", "Whose values and attributes to fill it with.")] = None,
    out: Annotated[Path, typer.Option("-o", "--out", metavar="DIR", help="The preview goes in DIR.")] = Path(
        "out"
    ),
    as_json: Annotated[bool, typer.Option("--json", help="Print the lists as JSON.")] = False,
) -> None:
    """List a template's fields and slots, and plot a preview."""

    def run() -> int:
        result = api.template(file, out, bridge=bridge)
        print(
            json.dumps(result.data, indent=2)
            if as_json
            else f"{summaries.template(result.data)}\nPreview: {result.pdf}"
        )
        terminal.warn(result.warnings)
        return DONE

    raise typer.Exit(terminal.reporting(run))


@app.command()
def serve(
    bridge: Annotated[
        Path | None,
        typer.Argument(metavar="[BRIDGE]", help="A bridge file, or a folder; this one if absent."),
    ] = None,
    port: Annotated[
        int | None,
        typer.Option(metavar="N", min=0, max=65535, help="The first free one from 8750 if absent."),
    ] = None,
    no_browser: Annotated[bool, typer.Option("--no-browser", help="Only print the address.")] = False,
) -> None:
    """Open the page, which goes from a survey to a set, on this computer."""

    def run() -> int:
        from trailbridge.web import serving

        serving.serve(bridge or Path(), port, not no_browser)
        return DONE

    raise typer.Exit(terminal.reporting(run))


@app.command()
def schema(
    out: Annotated[
        Path | None, typer.Option("-o", "--out", metavar="FILE", help="Write it there, and do not print it.")
    ] = None,
) -> None:
    """Print the bridge file's JSON Schema, for editors."""

    def run() -> int:
        from trailbridge.standards import json_schema

        if out:
            json_schema.write(out)
            print(f"Wrote {out}. Name it on a bridge file's first line: #:schema {out.as_posix()}")
        else:
            print(json_schema.as_text(), end="")
        return DONE

    raise typer.Exit(terminal.reporting(run))


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        # A Windows pipe may not hold every character of a name.
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    crew.tune_this_process()
    try:
        app(prog_name="trailbridge")
    except SystemExit as end:
        if end.code == DONE:
            _leave_at_once()
        raise


def _leave_at_once() -> None:
    """Every file is closed by now, and Python would spend half a second freeing the sheets one by one."""
    with suppress(OSError, AttributeError):
        sys.stdout.flush()
        sys.stderr.flush()
        os._exit(DONE)
