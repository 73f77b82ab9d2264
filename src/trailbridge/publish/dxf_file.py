"""Saves a sheet as a DXF file that opens on its drawing."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import ezdxf
from ezdxf.document import CREATED_BY_EZDXF, Drawing, ezdxf_marker_string

from trailbridge.compose.plans import Entry
from trailbridge.drafting import dxf, style
from trailbridge.drafting.flat import flat_copy
from trailbridge.drafting.marks import Rect, enclosing


def save(doc: Drawing, path: Path, flat: bool = False) -> None:
    doc = flat_copy(doc) if flat else doc
    for name, data in dxf.pictures(doc).items():
        path.with_name(name).write_bytes(data)
    shown = [Rect(*port.get_modelspace_limits()) for port in dxf.viewports(doc)]
    page = Rect(0, 0, *style.PAGE_MM)
    dxf.paper(doc).reset_extents((page.x0, page.y0, 0), (page.x1, page.y1, 0))
    save_showing(doc, enclosing(shown) if shown else page, path)


def save_showing(doc: Drawing, model: Rect, path: Path) -> None:
    doc.modelspace().reset_extents((model.x0, model.y0, 0), (model.x1, model.y1, 0))
    # ezdxf leaves out extents that start at the origin.
    doc.header["$EXTMIN"], doc.header["$EXTMAX"] = (model.x0, model.y0, 0), (model.x1, model.y1, 0)
    doc.set_modelspace_vport(max(model.height, model.width / 1.5), model.centre)
    # ezdxf would list the classes in the order of the hash seed.
    for name in sorted(doc.entitydb.dxf_types_in_use()):
        doc.classes.add_class(name)
    with _without_the_clock():
        doc.ezdxf_metadata()[CREATED_BY_EZDXF] = ezdxf_marker_string()  # type: ignore[no-untyped-call]
        doc.saveas(path)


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
