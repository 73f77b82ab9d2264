"""The sheets of an xlsx, xls or ods workbook."""

import io
import re
import zipfile
from collections.abc import Iterator

from python_calamine import CalamineWorkbook

from trailbridge.core.errors import InputError
from trailbridge.core.textfile import MEGABYTE
from trailbridge.survey.cells import Stored
from trailbridge.survey.grid import Grid, Row
from trailbridge.survey.log import NOTES_ALLOWED, Log

SIGNATURES = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_UNPACKED_MB = 300
_MOST_CELLS = 5_000_000
_XLSX_CELL = re.compile(rb'<(?:\w+:)?c [^>]*?\br="([A-Z]{1,3})(\d+)"[^>]*(?<!/)>')
_XLSX_SHEET = re.compile(r"xl/worksheets/.*\.xml")
_UNCOMPUTED = re.compile(rb'<c r="(\w+)"(?![^>]*t="str")[^>]*><f[^>]*>[^<]*</f>(?:<v ?/>|<v></v>)?</c>')
_UNIT_FORMAT = re.compile(rb'formatCode="[^"]*(ft|feet|cm)\b')
_ODS_TAG = re.compile(rb"<table:(?:covered-)?table(-row|-cell|)((?:\s[^>]*)?)/?>")
_ODS_REPEATS = re.compile(rb"""-repeated=["'](\d{1,12})""")


def read_grids(data: bytes, log: Log) -> list[Grid]:
    try:
        if data.startswith(SIGNATURES[0]):
            archive = zipfile.ZipFile(io.BytesIO(data))
            _refuse_vast(archive, log)
            data = _as_shown(archive, log) or data
        book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        return [_grid(book, name, log) for name in book.sheet_names]
    except (InputError, KeyboardInterrupt):
        raise
    except BaseException as error:  # a damaged file may make the reader panic, which is no Exception
        raise log.error(
            f"this workbook cannot be opened ({error}). If it has a password, remove that; "
            f"or save the {log.noun} as CSV."
        ) from None


def _refuse_vast(archive: zipfile.ZipFile, log: Log) -> None:
    """A small file may unpack to gigabytes, and a sheet is held whole up to its farthest cell."""
    if sum(each.file_size for each in archive.infolist()) > _UNPACKED_MB * MEGABYTE:
        raise log.error(f"a workbook may unpack to {_UNPACKED_MB} MB at most. Save the {log.noun} alone.")
    for name in archive.namelist():
        if name == "content.xml" or _XLSX_SHEET.fullmatch(name):
            width = height = 0
            for column, row in (_ods_cells if name == "content.xml" else _xlsx_cells)(archive.read(name)):
                width, height = max(width, column), max(height, row)
                if width * height > _MOST_CELLS:
                    raise log.error(
                        f"a sheet reaches row {height:,} and column {width:,}, and may span "
                        f"{_MOST_CELLS:,} cells at most. Copy the {log.noun} to a new workbook."
                    )


def _as_shown(archive: zipfile.ZipFile, log: Log) -> bytes | None:
    """A copy with words for any errors and uncomputed formulas, which would pass for blanks."""
    names, changed = archive.namelist(), {}
    if "xl/styles.xml" in names and (unit := _UNIT_FORMAT.search(archive.read("xl/styles.xml"))):
        log.formatted_in = "cm" if unit[1] == b"cm" else "ft"
    for name in filter(_XLSX_SHEET.fullmatch, names):
        xml = archive.read(name)
        if found := _UNCOMPUTED.search(xml):
            log.warn(
                f"the formula in cell {found[1].decode()} has no stored value. "
                "Open the workbook in a spreadsheet program, and save it."
            )
        if found or b' t="e"' in xml:
            worded = _UNCOMPUTED.sub(rb'<c r="\1" t="str"><v>not computed</v></c>', xml)
            changed[name] = worded.replace(b' t="e"', b' t="str"')
    if not changed:
        return None
    with zipfile.ZipFile(saved := io.BytesIO(), "w") as copy:
        for name in names:
            copy.writestr(name, changed.get(name) or archive.read(name))
    return saved.getvalue()


def _xlsx_cells(xml: bytes) -> Iterator[tuple[int, int]]:
    """The column and row of each cell that holds something."""
    for found in _XLSX_CELL.finditer(xml):
        yield sum((char - 64) * 26**n for n, char in enumerate(found[1][::-1])), int(found[2])


def _ods_cells(xml: bytes) -> Iterator[tuple[int, int]]:
    column = row = 0
    for kind, attributes in (found.groups() for found in _ODS_TAG.finditer(xml)):
        times = int(repeated[1]) if (repeated := _ODS_REPEATS.search(attributes)) else 1
        if kind == b"-cell":
            column += times
            yield from [(column, row)] if b"value-type" in attributes else ()
        else:
            column, row = 0, row + times if kind else 0


def _grid(book: CalamineWorkbook, name: str, log: Log) -> Grid:
    values = book.get_sheet_by_name(name).to_python(skip_empty_area=False)
    if len(values) > log.most[0]:
        log.refuse_too_many(
            sum(any(isinstance(each, float) for each in row) for row in values) - NOTES_ALLOWED
        )
    rows = (Row(number, [_cell(each) for each in row]) for number, row in enumerate(values, 1))
    return Grid([row for row in rows if any(row.cells)], name)


def _cell(value: object) -> str:
    if isinstance(value, int | float) and not isinstance(value, bool):
        return Stored(f"{value:.9f}".rstrip("0").rstrip("."))
    return str(value).strip()
