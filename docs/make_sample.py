"""Copies the example's set to out/sample.pdf, and saves the manual's pictures."""

import json
import shutil
import tempfile
from pathlib import Path

import ezdxf
import numpy as np
import pypdfium2
from PIL import Image

import trailbridge

ROOT = Path(__file__).resolve().parent.parent
BUILT = ROOT / "out" / "tokre-ghat"
PICTURES = {"GA": "general-arrangement.png", "42Dcon": "anchor.png"}

index = json.loads((BUILT / "design.json").read_text(encoding="utf-8"))
pdf = pypdfium2.PdfDocument(shutil.copy(BUILT / index["pdf"], ROOT / "out" / "sample.pdf"))
for sheet in index["sheets"]:
    if sheet["number"] in PICTURES:
        picture = pdf[sheet["page"] - 1].render(scale=1.6, grayscale=True).to_pil()
        picture.quantize(16).save(ROOT / "docs" / PICTURES[sheet["number"]], optimize=True)

for example, page, name in (
    ("b2p-flood-plain", 4, "b2p-anchor"),
    ("taplejung-50", 3, "taplejung-tower"),
    ("rod-canyon", 2, "rod-form"),
):
    with tempfile.TemporaryDirectory() as folder:
        built = trailbridge.build(ROOT / "examples" / f"{example}.toml", folder)
        picture = (
            pypdfium2.PdfDocument(built.pdf.read_bytes())[page].render(scale=1.6, grayscale=True).to_pil()
        )
    picture.quantize(16).save(ROOT / "docs" / f"{name}.png", optimize=True)

# A small office frame, as `trailbridge template` previews it.
doc = ezdxf.new(units=ezdxf.units.MM)
space = doc.modelspace()
cells = {
    (240, 32, 410, 46): ("PROJECT", "{{ name }}, {{ district }}"),
    (240, 21, 350, 32): ("TITLE", "{{ sheet.title }}"),
    (350, 21, 410, 32): ("SPAN", "{{ span_m }} m"),
    (240, 10, 300, 21): ("DRAWING", "{{ sheet.number }}"),
    (300, 10, 350, 21): ("REVISION", "{{ sheet.revision }}"),
    (350, 10, 410, 21): ("DATE", "{{ date }}"),
}
for x0, y0, x1, y1 in [(20, 10, 410, 287), *cells]:
    space.add_lwpolyline([(x0, y0), (x1, y0), (x1, y1), (x0, y1)], close=True)
for (x0, y0, _, y1), (label, field) in cells.items():
    space.add_text(label, height=2, dxfattribs={"insert": (x0 + 1.5, y1 - 3)})
    space.add_text(field, height=3.5, dxfattribs={"insert": (x0 + 1.5, y0 + 2.2)})
with tempfile.TemporaryDirectory() as folder:
    doc.saveas(frame := Path(folder) / "frame.dxf")
    preview = trailbridge.template(frame, folder, bridge=ROOT / "examples" / "tokre-ghat.toml").pdf
    pages = pypdfium2.PdfDocument(preview.read_bytes())
crop = [each * 72 / 25.4 for each in (230, 6, 6, 228)]
halves = [page.render(scale=1.8, crop=crop, grayscale=True).to_numpy().squeeze() for page in pages]
Image.fromarray(np.hstack(halves)).quantize(16).save(ROOT / "docs" / "template.png", optimize=True)
