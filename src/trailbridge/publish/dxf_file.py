"""Saves a sheet as a DXF file that opens on its drawing."""

import io
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path

import ezdxf
from ezdxf.document import CREATED_BY_EZDXF, Drawing, ezdxf_marker_string

from trailbridge.compose.plans import Entry
from trailbridge.drafting import dxf, style
from trailbridge.drafting.flat import flat_copy
from trailbridge.drafting.marks import Rect, enclosing


def save(doc: Drawing, path: Path, flat: bool = False) -> None:
    write(path, *rendered(doc, flat))


def write(path: Path, text: str, pictures: Mapping[str, bytes] = {}) -> None:
    for name, data in pictures.items():
        path.with_name(name).write_bytes(data)
    path.write_bytes(text.encode("utf-8", "dxfreplace"))


def rendered(doc: Drawing, flat: bool) -> tuple[str, Mapping[str, bytes]]:
    """The file's text, and the pictures that go beside it."""
    doc = flat_copy(doc) if flat else doc
    shown = [Rect(*port.get_modelspace_limits()) for port in dxf.viewports(doc)]
    page = Rect(0, 0, *style.PAGE_MM)
    dxf.paper(doc).reset_extents((page.x0, page.y0, 0), (page.x1, page.y1, 0))
    return _showing(doc, enclosing(shown) if shown else page), dxf.pictures(doc)


def save_showing(doc: Drawing, model: Rect, path: Path) -> None:
    write(path, _showing(doc, model))


def _showing(doc: Drawing, model: Rect) -> str:
    doc.modelspace().reset_extents((model.x0, model.y0, 0), (model.x1, model.y1, 0))
    # ezdxf leaves out extents that start at the origin.
    doc.header["$EXTMIN"], doc.header["$EXTMAX"] = (model.x0, model.y0, 0), (model.x1, model.y1, 0)
    doc.set_modelspace_vport(max(model.height, model.width / 1.5), model.centre)
    # ezdxf would list the classes in the order of the hash seed.
    for name in sorted(doc.entitydb.dxf_types_in_use()):
        doc.classes.add_class(name)
    with _without_the_clock():
        doc.ezdxf_metadata()[CREATED_BY_EZDXF] = ezdxf_marker_string()  # type: ignore[no-untyped-call]
        doc.write(stream := io.StringIO())
    return stream.getvalue()


@contextmanager
def _without_the_clock() -> Iterator[None]:
    before = ezdxf.options.write_fixed_meta_data_for_testing
    ezdxf.options.write_fixed_meta_data_for_testing = True
    try:
        yield
    finally:
        ezdxf.options.write_fixed_meta_data_for_testing = before


def name(entry: Entry) -> str:
    return f"dxf/{entry.page:02}-{entry.number}{f'-{entry.bank}' if entry.bank else ''}.dxf"
