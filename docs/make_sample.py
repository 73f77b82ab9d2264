"""Copies the example's set to out/sample.pdf, and saves the README's pictures from it."""

import json
import shutil
from pathlib import Path

import pypdfium2

ROOT = Path(__file__).resolve().parent.parent
BUILT = ROOT / "out" / "tokre-ghat"
PICTURES = {"GA": "general-arrangement.png", "42Dcon": "anchor.png"}

index = json.loads((BUILT / "design.json").read_text(encoding="utf-8"))
pdf = pypdfium2.PdfDocument(shutil.copy(BUILT / index["pdf"], ROOT / "out" / "sample.pdf"))
for sheet in index["sheets"]:
    if sheet["number"] in PICTURES:
        picture = pdf[sheet["page"] - 1].render(scale=1.6, grayscale=True).to_pil()
        picture.quantize(16).save(ROOT / "docs" / PICTURES[sheet["number"]], optimize=True)
