"""Saves a sheet as a DXF file that opens on its drawing."""

from pathlib import Path

from ezdxf.document import Drawing

from trailbridge.drafting import dxf, style
from trailbridge.drafting.marks import Rect, enclosing


def save(doc: Drawing, path: Path) -> None:
    shown = [Rect(*port.get_modelspace_limits()) for port in dxf.viewports(doc)]
    page = Rect(0, 0, *style.PAGE_MM)
    model = enclosing(shown) if shown else page
    for layout, rect in ((doc.modelspace(), model), (dxf.paper(doc), page)):
        layout.reset_extents((rect.x0, rect.y0, 0), (rect.x1, rect.y1, 0))
    doc.set_modelspace_vport(max(model.height, model.width / 1.5), model.centre)
    # ezdxf would list the classes in the order of the hash seed.
    for name in sorted(doc.entitydb.dxf_types_in_use()):
        doc.classes.add_class(name)
    doc.saveas(path)
