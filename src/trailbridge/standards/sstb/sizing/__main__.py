"""`python -m trailbridge.standards.sstb.sizing [DRAWING...]` sizes those drawings again, or all of them."""

import sys
from concurrent.futures import ProcessPoolExecutor

from trailbridge.core.resources import DRAWING_LIBRARY
from trailbridge.standards.sstb.sizing.entries import drawings, library_text

if __name__ == "__main__":
    wanted = sys.argv[1:] or drawings()
    with ProcessPoolExecutor() as pool:
        for drawing, text in zip(wanted, pool.map(library_text, wanted), strict=True):
            (DRAWING_LIBRARY / "sstb" / "anchors" / f"{drawing}.toml").write_text(text, "utf-8", newline="\n")
