"""A built set, as pictures and downloads. It is held in memory, so a later build cannot change it."""

import io
import threading
import zipfile
from collections.abc import Mapping
from contextlib import closing
from typing import Any

import pypdfium2

from trailbridge.core.errors import InputError

Files = Mapping[str, bytes]
WIDTHS_PX = (240, 1800, 4800)
_PACK = "fabrication/"
_OTHERS = {
    f"{_PACK}fabrication.pdf": "Fabricator's pack",
    "calculations.pdf": "Calculations",
    "change-notice.pdf": "Change notice",
}
_PDFIUM = threading.Lock()  # it is not safe in two threads


def documents(files: Files, pdf: str) -> list[dict[str, Any]]:
    named = {pdf: "Construction set", **_OTHERS}
    return [
        {"file": e, "title": title, "pages": _pages(files[e])} for e, title in named.items() if e in files
    ]


def _pages(content: bytes) -> list[dict[str, Any]]:
    """Each takes the name of its first bookmark."""
    with _PDFIUM, closing(pypdfium2.PdfDocument(content)) as pdf:
        marks = reversed(list(pdf.get_toc()))
        titles = {each.get_dest().get_index(): each.get_title() for each in marks}
        sizes = [pdf.get_page_size(n) for n in range(len(pdf))]
    return [{"title": titles.get(n, f"Page {n + 1}"), "shape": h / w} for n, (w, h) in enumerate(sizes)]


def picture(files: Files, name: str, page: int, width_px: int) -> bytes:
    """Pages are counted from 1."""
    if not name.endswith(".pdf") or name not in files or width_px not in WIDTHS_PX:
        raise InputError("The set has no such picture.")
    with _PDFIUM, closing(pypdfium2.PdfDocument(files[name])) as pdf:
        if not 1 <= page <= len(pdf):
            raise InputError("The set has no such page.")
        sheet = pdf[page - 1]
        # No line is drawn under a pixel wide, so a thumbnail that is not drawn larger comes out black.
        times = max(WIDTHS_PX[1] // width_px // 2, 1)
        with closing(sheet.render(scale=times * width_px / max(sheet.get_size()))) as bitmap:
            image = bitmap.to_pil().reduce(times)
    image.save(found := io.BytesIO(), "PNG", compress_level=1)
    return found.getvalue()


def download(files: Files, stem: str, name: str) -> tuple[str, bytes]:
    """One file, `pack.zip` or `all.zip`, with the name to save it under."""
    if name == "all.zip":
        return f"{stem}.zip", _zipped({f"{stem}/{each}": data for each, data in files.items()})
    if name == "pack.zip":
        own = {f"{stem}-{each}": data for each, data in files.items() if each.startswith(_PACK)}
        return f"{stem}-fabrication.zip", _zipped(own)
    if name not in files:
        raise InputError("The set has no such file.")
    last = name.rpartition("/")[2]
    return last if last.startswith(stem) else f"{stem}-{last}", files[name]


def _zipped(files: Files) -> bytes:
    """Undated, so that one set always gives the same bytes."""
    with zipfile.ZipFile(found := io.BytesIO(), "w") as archive:
        for name, content in files.items():
            (entry := zipfile.ZipInfo(name)).external_attr = 0o100644 << 16
            archive.writestr(entry, content, zipfile.ZIP_DEFLATED)
    return found.getvalue()
