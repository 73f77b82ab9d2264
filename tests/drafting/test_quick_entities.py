"""ezdxf's own writer is the reference."""

import io

import pytest
from ezdxf import entities

from trailbridge.drafting import dxf, quick_entities
from trailbridge.drafting.marks import Stroke, Text

MARKS = [
    Stroke([(0, 0), (1.5, -2e-4)], "CUT"),
    Stroke([(0, 0), (1, 1), (2, 0), (0, 0)], "CUT", 0.7, (1, 2)),
    Stroke([(0, 0), (1, 1), (2e7, 0)], "HIDDEN"),
    Text("Ø12 at 150", (1, 2), 2.5, 18),
    Text("two\nlines ^", (1, 2), 2, 9, "centre", 90, True, "TABLE", 0.8),
    Text("right", (1, 2), 2, 9, "right"),
]


@pytest.mark.parametrize("colour", [None, 3])
def test_they_write_what_ezdxf_writes(monkeypatch, colour):
    doc = dxf.new_document()
    for layout in (doc.modelspace(), dxf.paper(doc)):
        for mark in MARKS:
            dxf.Pen(layout, 20).draw(mark)
            layout[-1].update_dxf_attribs({"color": colour} if colour else {})

    def written():
        doc.write(stream := io.StringIO())
        return stream.getvalue().partition("ENTITIES")[2].partition("ENDSEC")[0]

    quick = written()
    for kind in (quick_entities.Line, quick_entities.Polyline, quick_entities.Text):
        monkeypatch.setattr(kind, "export_dxf", entities.DXFEntity.export_dxf)
    assert quick == written() and quick.count("AcDbText") == 12
