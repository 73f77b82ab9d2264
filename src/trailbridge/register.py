"""Reads a register: a table with a bridge in each row, under the bridge file's keys."""

import re
import tomllib
from collections.abc import Iterator, Mapping
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Annotated, Any, Literal, NamedTuple, get_args, get_origin

from pydantic import BaseModel

from trailbridge import standards
from trailbridge.core import textfile
from trailbridge.core.errors import nearest
from trailbridge.core.figures import UNIT_NAMES, Mark, decimal_mark, plain, reads_two_ways
from trailbridge.core.filenames import stem_of
from trailbridge.survey import files
from trailbridge.survey.cells import DASHES, as_text, figure, or_above, proven_mark
from trailbridge.survey.grid import Grid, Row
from trailbridge.survey.keys import SurveyKeys
from trailbridge.survey.lists import SPLIT_ROW
from trailbridge.survey.log import Log, quoted
from trailbridge.survey.vocabulary import SUMS

NAME, FILE = "bridge.name", "file"
_MOST_ROWS, _HEADED_WITHIN = 5000, 200
_FLAGS = {"true": True, "yes": True, "false": False, "no": False}
_SPELLED = {"°": "deg", "degrees": "deg", "%": "percent"}


class Listed(NamedTuple):
    place: str  # its register and row
    stem: str  # of its set
    data: dict[str, Any]  # as a bridge file would hold it
    fault: str = ""


class _Column(NamedTuple):
    at: int
    key: str
    is_text: bool
    unit: str  # that its heading gives


def _leaves(kind: Any) -> set[Any]:
    if get_origin(kind) is Literal:
        return set(map(type, get_args(kind)))
    inner = get_args(kind)[:1] if get_origin(kind) is Annotated else get_args(kind)
    return {leaf for each in inner for leaf in _leaves(each)} if inner else {kind}


def _keys_of(model: type[BaseModel], prefix: str = "") -> Iterator[tuple[str, bool]]:
    for name, field in model.model_fields.items():
        kinds = (
            field.annotation,
            *get_args(field.annotation)[: 2 * (get_origin(field.annotation) is not list)],
        )
        if table := next((e for e in kinds if isinstance(e, type) and issubclass(e, BaseModel)), None):
            yield from _keys_of(table, f"{prefix}{name}.")
        else:
            is_list = list in map(get_origin, kinds)
            yield prefix + name, not is_list and _leaves(field.annotation) <= {str, type(None)}


@cache
def _keys() -> dict[str, bool]:
    """Those of every standard, with whether each holds only text."""
    return {
        FILE: True,
        **dict(e for name in standards.FOLDERS for e in _keys_of(standards.standard(name).FILE)),
    }


def _bare(text: str) -> str:
    return re.sub(r"[\W_]", "", plain(text))


def _column(at: int, heading: str) -> _Column | None:
    words, bracketed = re.findall(r"^([^(\[]*)[(\[]?([^)\]]*)", plain(heading[:100]))[0]
    unit, words = UNIT_NAMES.get(bracketed.strip(), bracketed.strip()), words.strip()
    if key := next((each for each in _keys() if _bare(each) == _bare(words)), None):
        return _Column(at, key, _keys()[key], _unless_in(key, unit))
    # One entry of a key that is itself a table, such as rods.slope_deg.R2.
    owner = words.rpartition(".")[0]
    is_entry = "." in owner and owner in _keys()
    return _Column(at, words, _keys()[owner], _unless_in(owner, unit)) if is_entry else None


def _unless_in(key: str, unit: str) -> str:
    """A key that ends in its unit takes plain numbers. Any other unit goes on, to be read or refused."""
    return "" if key.endswith(f"_{_SPELLED.get(unit, unit).replace('/', '_per_')}") else unit


def _with_unit(value: Any, unit: str) -> Any:
    if isinstance(value, list):
        return [_with_unit(each, unit) for each in value]
    if isinstance(value, dict):
        return {key: _with_unit(each, unit) for key, each in value.items()}
    return (
        f"{value:f}".rstrip("0").rstrip(".") + f" {unit}" if unit and type(value) in (int, float) else value
    )


def _is_heading(row: Row) -> bool:
    return any(_bare(each[:100]) == _bare(NAME) for each in row.cells)


def _columns(row: Row, log: Log) -> list[_Column]:
    """A heading that is nearly a key is refused, since a default would take its place unseen."""
    found: dict[str, _Column] = {}
    for at, heading in ((at, each) for at, each in enumerate(row.cells) if each):
        if column := _column(at, heading):
            if found.setdefault(column.key, column) is not column:
                raise log.error(f"two columns are headed {column.key}. Remove one.", row.number)
            continue
        words = plain(heading[:100]).partition("(")[0].strip()
        alike = [key for key in _keys() if _bare(key.partition(".")[2]) == _bare(words) != ""]
        if alike or re.fullmatch(r"[a-z_]{3,}\.\w{2,}", words):
            meant = " or ".join(alike) or nearest(words, _keys())
            mend = f"Did you mean {meant}?" if meant else "Rename it or remove it."
            raise log.error(f"the heading {quoted(heading)} is not a key. {mend}", row.number)
        log.warn(f"the column {quoted(heading)} is not a key, and is not read.")
    return list(found.values())


def _value(cell: str, column: _Column, mark: Mark | None) -> Any:
    """What is not plainly anything else stays text, for the bridge file's own rules to read or refuse."""
    if cell.startswith(("[", "{")) and (not column.is_text or "=" in cell):
        with suppress(ValueError, RecursionError):
            return _with_unit(tomllib.loads(f"value = {cell}")["value"], column.unit)
    if column.is_text:
        return as_text(cell)
    found = figure(cell, stations=False)
    if (
        not found
        or (found.unit and _unless_in(column.key, found.unit))
        or (not mark and "," in found.digits and reads_two_ways(found.digits))
    ):
        return _FLAGS.get(plain(cell), str(cell))
    number = found.value(mark or decimal_mark(found.digits) or "point")
    return _with_unit(int(number) if number.is_integer() else number, "" if found.unit else column.unit)


def _nested(values: Mapping[str, Any]) -> dict[str, Any]:
    data: dict[str, Any] = {"format": 1, "standard": next(iter(standards.FOLDERS))}
    for key, value in sorted(values.items()):
        *tables, last = key.split(".")
        own = data
        for name in tables:
            own = own.setdefault(name, {}) if isinstance(own.get(name, {}), dict) else {}
        own[last] = value
    return data


def _bridges(grid: Grid, start: int, log: Log) -> Iterator[Listed]:
    headings, rows = grid.rows[start], [each for each in grid.rows[start + 1 :] if not _is_heading(each)]
    log.refuse_too_many(len(rows))
    columns = _columns(headings, log)
    if again := next((e for e in grid.rows[start:] if _is_heading(e) and e.words != headings.words), None):
        raise log.error(
            "these headings differ from the first. Put this table in a register of its own.", again.number
        )
    mark = proven_mark(row.cell(each.at) for row in rows for each in columns if not each.is_text)
    above: dict[str, str] = {}
    for row in rows:
        cells = {e: or_above(above.get(e.key, ""), row.cell(e.at)) for e in columns}
        values = {
            each.key: _value(cell, each, mark) for each, cell in cells.items() if cell and cell not in DASHES
        }
        if len(values) < 2 or SUMS.fullmatch(plain(str(values.get(NAME, ""))).strip(":= ")):
            log.warn(f"{quoted(row.words)} is no bridge, and is left out.", row.number)
            continue
        above = {each.key: cell for each, cell in cells.items()}
        named = str(values.pop(FILE, "")).removesuffix(".toml") or str(values.get(NAME, ""))
        fault = SPLIT_ROW * any(row.cells[len(headings.cells) :])
        place = str(log.error("", row.number)).removesuffix(": ")
        yield Listed(place, stem_of(named) or f"row-{row.number}", _nested(values), fault)


def read(path: Path) -> tuple[list[Listed], list[str]]:
    """Its bridges, from every sheet that has some, and any warnings."""
    log = Log(path, SurveyKeys(), noun="register", most=(_MOST_ROWS, "rows"))
    data, found = textfile.read_bytes(path, log.noun, files.LIMIT_MB), list[Listed]()
    for grid in files.grids(data, log, lambda cell: _column(0, cell) is not None):
        start = next((n for n, row in enumerate(grid.rows[:_HEADED_WITHIN]) if _is_heading(row)), None)
        if start is not None:
            log.sheet = grid.sheet
            found += _bridges(grid, start, log)
    if not found:
        log.sheet = ""
        raise log.error(
            f"it lists no bridge. Put one in each row, under the keys: {NAME}, bridge.span and so on."
        )
    return found, [*log.warnings, *(f"{path.name}: {each}" for each in log.notes)]
