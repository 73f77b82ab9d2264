"""A plate's outline and holes at full size, for a cutter. It holds nothing else, since all of it is cut."""

from pathlib import Path

import ezdxf

from trailbridge.drafting.marks import Rect
from trailbridge.publish import dxf_file
from trailbridge.takeoff.members import Member


def save(flat: Member, path: Path) -> None:
    doc = ezdxf.new("R2000", units=ezdxf.units.MM)
    doc.header["$MEASUREMENT"] = 1
    outline = Rect(0, 0, flat.length_mm, flat.width_mm)
    for name, colour in (("OUTLINE", 7), ("HOLES", 1)):
        doc.layers.add(name, color=colour)
    # Holes are cut first, while the plate is still held.
    for hole in flat.holes:
        doc.modelspace().add_circle((hole.x_mm, hole.gauge_mm), hole.diameter_mm / 2, {"layer": "HOLES"})
    # A disc is two half circles, so that it too is one closed polyline.
    middle_mm = flat.width_mm / 2
    points = (
        [(x, middle_mm, 1) for x in (0, flat.length_mm)] if flat.is_disc else flat.outline or outline.corners
    )
    doc.modelspace().add_lwpolyline(points, "xyb", close=True, dxfattribs={"layer": "OUTLINE"})
    dxf_file.save_showing(doc, outline.grown(5), path)
