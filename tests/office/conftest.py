from types import SimpleNamespace

import ezdxf
import pytest
from ezdxf.math import Matrix44

from trailbridge.compose.office import Office, replacing
from trailbridge.compose.plans import SiteSheet, StandardSheet
from trailbridge.drafting.flatten import Line, flatten
from trailbridge.drafting.marks import Rect, Text
from trailbridge.drafting.tables import Column, Table, rows

BARS = Table(
    "BARS", [Column("Mark", 1), Column("Bar", 3)], rows(*([str(n), "Deadman ring"] for n in range(6)))
)


def box(space, x0, y0, x1, y1, **looks):
    """In four lines, which every version has."""
    corners = Rect(x0, y0, x1, y1).corners
    for n in range(4):
        space.add_line(corners[n - 1], corners[n], looks)


def slot(space, name, *rect):
    box(space, *rect, layer="SLOT")
    space.add_text(name, height=2.5, dxfattribs={"layer": "SLOT", "insert": (rect[0] + 1, rect[1] + 1)})


def new(version="R2010", units=4, paper=False):
    """A border, with a title block of two cells from 240, 10 to 410, 46. Returns its document and space."""
    doc = ezdxf.new(version)
    doc.header["$INSUNITS"] = units
    space = doc.layout("Layout1") if paper else doc.modelspace()
    for rect in ((20, 10, 410, 287), (240, 10, 410, 28), (240, 28, 410, 46)):
        box(space, *rect)
    return doc, space


def transform(space, by, dx=0, dy=0):
    for each in space:
        if each.dxftype() != "VIEWPORT":
            each.transform(Matrix44.scale(by) @ Matrix44.translate(dx, dy, 0))


@pytest.fixture
def cad():
    return SimpleNamespace(new=new, box=box, slot=slot, transform=transform)


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "office").mkdir()
    return tmp_path / "office"


@pytest.fixture
def paged(folder, results, pressed):
    """Saves a document in the office's folder, and composes the sheet that takes it."""

    def run(doc, file="frame.dxf", attributes=None, **values):
        if doc:
            doc.saveas(folder / file)
        anchor = StandardSheet(
            "42Dcon",
            "Anchor",
            lambda _: None,
            "right",
            {"schedules": [BARS]},
            {"walkway_cm": 70, "walkway_cables": 2},
        )
        plan, office = (
            SiteSheet("GA", "Arrangement", lambda _: None) if "frame" in file else anchor,
            Office(folder, attributes or {}),
        )
        plans = replacing(office, [plan], results | values, lambda: [anchor])
        pages = pressed(None, plans, results | values, office=office)
        items = [item for group in flatten(pages[0].doc) for item in group.items]
        texts = [each for each in items if isinstance(each, Text)]
        return SimpleNamespace(
            pages=pages,
            doc=pages[0].doc,
            area=pages[0].frame.area,
            items=items,
            texts=texts,
            at={each.string: each for each in texts},
            lines=[each for each in items if isinstance(each, Line)],
            warnings=" ".join(office.warnings),
        )

    return run
